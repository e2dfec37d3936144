problems:
  mechanism:
    fr: >-
      La poutre est un mécanisme : avec {count} {count?appui simple|appuis simples}, rien ne l'empêche de
      basculer. Donnez sous `supports` deux appuis, ou un seul avec `fixed: true`.
    en: >-
      The beam is a mechanism: with {count} simple {count?support|supports}, nothing keeps it from tipping.
      Under `supports`, give two, or one with `fixed: true`.
  supports_coincide:
    fr: >-
      Les appuis {first} et {second} sont à la même abscisse : ils n'en font qu'un, et seuls laisseraient un
      mécanisme. Écartez-les, ou retirez-en un.
    en: >-
      The supports {first} and {second} are at the same position: they act as one, and alone would leave a
      mechanism. Move them apart, or remove one.
  no_load:
    fr: "La poutre ne porte aucune charge. Ajoutez `loads`, `moving` ou `self_weight: true`."
    en: "The beam carries no load. Add `loads`, `moving` or `self_weight: true`."
  name_used_twice:
    fr: Le nom {place} désigne déjà un point situé à une autre abscisse. Choisissez un autre nom.
    en: The name {place} is already that of a place at another position. Choose another name.
  reserved_name:
    fr: Le nom {place} est réservé aux résultats de la poutre. Choisissez un autre nom.
    en: The name {place} is reserved for the beam's own results. Choose another name.
  too_many_places:
    fr: La poutre compte plus de {most} appuis, charges et sections. Regroupez les charges voisines.
    en: The beam has more than {most} supports, loads and sections. Group neighbouring loads.
  off_the_beam:
    fr: >-
      {place} atteint l'abscisse {x}, hors de la poutre, qui va de 0 à {length}. Mesurez depuis son
      extrémité gauche, ou corrigez `length`.
    en: >-
      {place} reaches the position {x}, off the beam, which runs from 0 to {length}. Measure from its left
      end, or correct `length`.
  keys_clash:
    fr: La charge {place} ne peut avoir à la fois *{first}* et *{second}*. Faites-en deux charges.
    en: The load {place} cannot have both *{first}* and *{second}*. Make two loads of it.
  load_incomplete:
    fr: >-
      La charge {place} nécessite `Fy` ou `Mz`, ou bien `to` et `qy` (par exemple -2 kN/m). Complétez-la.
    en: The load {place} needs `Fy` or `Mz`, or else `to` and `qy` (such as -2 kN/m). Complete it.
  spread_backwards:
    fr: La charge répartie {place} commence à {start} et finit à {end}. Donnez un `to` supérieur à `at`.
    en: The distributed load {place} starts at {start} and ends at {end}. Give a `to` beyond `at`.
  wheel_count:
    fr: Donnez de 1 à {most} charges de galet sous `moving.wheels`.
    en: Give from 1 to {most} wheel loads under `moving.wheels`.
  spacing_count:
    fr: >-
      Avec {wheels} {wheels?galet|galets}, `spacing` doit compter {needed} {needed?distance|distances}, et non
      {found} : une de chaque galet au suivant.
    en: >-
      With {wheels} {wheels?wheel|wheels}, `spacing` must have {needed} {needed?distance|distances}, not
      {found}: one from each wheel to the next.
  stops_too_close:
    fr: Le convoi ne tient pas entre les butées, à {start} et à {end}. Écartez-les, ou corrigez `spacing`.
    en: >-
      The train does not fit between the stops, at {start} and {end}. Move them apart, or correct `spacing`.
  two_sections:
    fr: "*{first}* et *{second}* décrivent chacun la section. N'en gardez qu'un."
    en: "*{first}* and *{second}* each describe the section. Keep only one."
  key_needed:
    fr: "*{key}* nécessite ici *{needed}*. Ajoutez la seconde clé, ou retirez la première."
    en: "*{key}* needs *{needed}* here. Add the latter, or remove the former."
  no_overhang:
    fr: La poutre n'a pas de porte-à-faux, et `overhang_ratio` ne limiterait rien. Donnez `span_ratio`.
    en: The beam has no overhang, so `overhang_ratio` would limit nothing. Give `span_ratio`.
  too_many_parts:
    fr: La section compte plus de {most} éléments. Regroupez-les, ou donnez `I` et `W`.
    en: The section has more than {most} parts. Group them, or give `I` and `W`.
  plate_sizes:
    fr: La tôle {part} se décrit par `width` et `height`, sans autre dimension.
    en: The plate {part} takes `width` and `height`, and no other size.
  bar_sizes:
    fr: La barre {part} se décrit par `diameter`, ou bien par `width` et `height`.
    en: The bar {part} takes `diameter`, or else `width` and `height`.
  tube_sizes:
    fr: Le tube {part} se décrit par `thickness`, avec `diameter` ou bien `width` et `height`.
    en: The tube {part} takes `thickness`, with `diameter` or else `width` and `height`.
  wall_too_thick:
    fr: >-
      Une paroi de {thickness} ne laisse aucun vide dans le tube {part}. Corrigez-la, ou écrivez `shape: bar`.
    en: "A wall of {thickness} leaves no hollow in the tube {part}. Correct it, or write `shape: bar`."
  parts_overlap:
    fr: >-
      Les éléments {first} et {second} se recouvrent, et leur matière compterait deux fois. Placez le centre
      de chacun par `y` et `z`.
    en: >-
      The parts {first} and {second} overlap, so their material would count twice. Place the centre of each
      with `y` and `z`.
  oblique_bending:
    fr: >-
      La verticale n'est pas un axe principal de cette section, qui fléchirait aussi de côté, comme une
      cornière. La flexion déviée n'est pas calculée : rendez la section symétrique, ou corrigez les `z`.
    en: >-
      The vertical is not a principal axis of this section, which would also bend sideways, as an angle does.
      Unsymmetrical bending is not calculated: make the section symmetric, or correct the `z` values.
  parts_apart:
    fr: >-
      L'élément {part} n'est relié à {first} ni directement ni par d'autres éléments. Le calcul les suppose pourtant
      solidaires : vérifiez `y` et `z`, ou justifiez à part le treillis qui les relie.
    en: >-
      The part {part} is not joined to {first}, directly or through others, yet they are taken to act as one.
      Check `y` and `z`, or verify separately the lacing that joins them.
