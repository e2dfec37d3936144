labels:
  d: {fr: Diamètre de l'arbre, en: Shaft diameter}
  T: {fr: Couple transmis, en: Torque transmitted}
  T_max: {fr: Couple maximal, en: Maximum torque}
  b: {fr: Largeur de la clavette, en: Key width}
  h: {fr: Hauteur de la clavette, en: Key height}
  t_1: {fr: Profondeur de la rainure de l'arbre, en: Depth of the keyway in the shaft}
  t_2: {fr: Profondeur de la rainure du moyeu, en: Depth of the keyway in the hub}
  k: {fr: Hauteur portante de la clavette, en: Contact height of the key}
  form: {fr: Forme de la clavette, en: Key form}
  L_min: {fr: Plus petite longueur normalisée, en: Shortest standard length}
  L_max: {fr: Plus grande longueur normalisée, en: Longest standard length}
  L_hub: {fr: Longueur du moyeu, en: Hub length}
  R_e: {fr: Limite d'élasticité, en: Yield strength}
  S: {fr: Coefficient de sécurité, en: Safety factor}
  p_adm: {fr: Pression de matage admissible, en: Allowable bearing pressure}
  p_adm_max: {fr: Pression admissible au couple maximal, en: Allowable pressure at maximum torque}
  tau_adm: {fr: Contrainte de cisaillement admissible, en: Allowable shear stress}
  tau_adm_max: {fr: Cisaillement admissible au couple maximal, en: Allowable shear at maximum torque}
  F: {fr: Effort sur la clavette, en: Force on the key}
  F_max: {fr: Effort sur la clavette au couple maximal, en: Force on the key at maximum torque}
  l_p: {fr: Longueur nécessaire au matage, en: Length needed for bearing pressure}
  l_s: {fr: Longueur nécessaire au cisaillement, en: Length needed for shear}
  l_p_max:
    fr: Longueur nécessaire au matage, sous le couple maximal
    en: Length needed for bearing pressure at maximum torque
  l_s_max:
    fr: Longueur nécessaire au cisaillement, sous le couple maximal
    en: Length needed for shear at maximum torque
  l_req: {fr: Longueur portante nécessaire, en: Effective length needed}
  L_req: {fr: Longueur totale nécessaire, en: Overall length needed}
  L: {fr: Longueur de la clavette, en: Key length}
  l_u: {fr: Longueur portante de la clavette, en: Effective length of the key}
  p: {fr: Pression de matage, en: Bearing pressure}
  p_max: {fr: Pression de matage au couple maximal, en: Bearing pressure at maximum torque}
  tau: {fr: Contrainte de cisaillement, en: Shear stress}
  tau_max: {fr: Cisaillement au couple maximal, en: Shear stress at maximum torque}

checks:
  pressure: {fr: Matage de la clavette, en: Pressure on the key}
  shear: {fr: Cisaillement de la clavette, en: Shear of the key}
  pressure_max: {fr: Matage de la clavette au couple maximal, en: Pressure on the key at maximum torque}
  shear_max: {fr: Cisaillement de la clavette au couple maximal, en: Shear of the key at maximum torque}
  hub: {fr: Logement de la clavette dans le moyeu, en: Fit of the key within the hub}

sentences:
  title: {fr: Clavette parallèle, en: Parallel key}
  joint: {fr: Assemblage et données, en: Joint and data}
  length: {fr: Longueur nécessaire, en: Length needed}
  stresses: {fr: Vérification, en: Verification}
  intro:
    fr: >-
      Le couple passe de l'arbre au moyeu par une clavette parallèle. Celle-ci est vérifiée au matage de ses
      flancs, généralement déterminant, et au cisaillement de sa section longitudinale. La pression est
      supposée uniforme, et le frottement du moyeu sur l'arbre est négligé.
    en: >-
      A parallel key carries the torque between the shaft and the hub. It is checked for the bearing pressure
      on its flanks, which usually governs, and for shear along its length. The pressure is taken as uniform,
      and friction between hub and shaft is neglected.
  standard_section:
    fr: Pour un arbre de {d}, la section normalisée est de {b} × {h} [@din_6885]. {ends} {contact}
    en: For a shaft of {d}, the standard section is {b} × {h} [@din_6885]. {ends} {contact}
  stated_section:
    fr: La clavette a une section de {b} × {h}, pour un arbre de {d}. {ends} {contact}
    en: The key is {b} × {h} in section, on a shaft of {d}. {ends} {contact}
  ends_A:
    fr: "La clavette est de forme A : ses deux bouts ronds ne portent pas."
    en: "The key is form A: its two round ends carry nothing."
  ends_B:
    fr: "La clavette est de forme B, à bouts droits : elle porte sur toute sa longueur."
    en: "The key is form B, with square ends: it bears over its whole length."
  ends_C:
    fr: "La clavette est de forme C : son unique bout rond ne porte pas."
    en: "The key is form C: its one round end carries nothing."
  contact_keyway:
    fr: La hauteur portante est la plus faible des deux, côté arbre et côté moyeu.
    en: The contact height is the lesser of those in the shaft and in the hub.
  contact_half:
    fr: On admet qu'elle porte sur la moitié de sa hauteur.
    en: It is taken to bear over half its height.
  keyed_joint:
    fr: "Clavette sur l'arbre de {d}, en coupe et vue de dessus sans le moyeu"
    en: "The key on the shaft of {d}, in section and from above without the hub"
  length_intro:
    fr: >-
      Le couple exerce sur la clavette un effort tangent à l'arbre. Le matage et le cisaillement exigent
      chacun une longueur portante, et on retient la plus grande.
    en: >-
      The torque loads the key with a force at the surface of the shaft. Pressure and shear each call for an
      effective length, and the longest governs.
  length_adopted:
    fr: On adopte la première longueur normalisée qui suffit.
    en: The first standard length that suffices is adopted.
  length_longest:
    fr: "Aucune longueur normalisée ne suffit : le calcul se poursuit avec la plus grande."
    en: No standard length suffices, so the calculation goes on with the longest.
  stresses_intro:
    fr: "Les contraintes sont calculées pour une clavette longue de {L}."
    en: "The stresses are calculated for a key {L} long."
  peak_intro:
    fr: "La clavette doit aussi supporter le couple maximal {T_max=}."
    en: The key must also withstand the maximum torque, {T_max=}.
  key_holds:
    fr: La clavette de {b} × {h}, longue de {L}, convient.
    en: The {b} × {h} key, {L} long, is adequate.
  key_fails:
    fr: >-
      La clavette de {b} × {h}, longue de {L}, ne convient pas. Il faut loger dans le moyeu une clavette d'au
      moins {L_req}, ou bien prendre un arbre plus gros ou des cannelures.
    en: >-
      The {b} × {h} key, {L} long, is not adequate. The hub must hold a key of at least {L_req}; failing that,
      use a larger shaft or splines.
  not_checked:
    fr: "Clavettes : résistance du moyeu, usure et fatigue sous un couple alterné."
    en: "Keys: the strength of the hub, and wear and fatigue under a reversing torque."

problems:
  outside_table:
    fr: >-
      La table des clavettes va de {low} (exclu) à {high}, et le diamètre de l'arbre est de {diameter}. Donnez
      `width` et `height`.
    en: >-
      The table of keys runs from over {low} to {high}, and the shaft is {diameter}. Give `width` and
      `height`.
  half_a_section:
    fr: "`width` et `height` vont ensemble. Donnez les deux, ou aucune pour la section normalisée."
    en: "`width` and `height` go together. Give both, or neither for the standard section."
  larger_than_shaft:
    fr: "Une clavette de {size} dépasse le rayon d'un arbre de {diameter}. Vérifiez les dimensions et leurs unités."
    en: "A key of {size} exceeds the radius of a shaft of {diameter}. Check the sizes and their units."
  keyway_too_deep:
    fr: "Une rainure de {depth} noie la clavette, haute de {height}. Donnez une profondeur plus faible."
    en: A keyway {depth} deep would bury the key, which is {height} high. Give a smaller depth.
  depth_needed:
    fr: Cette section n'est pas normalisée, et sa rainure est inconnue. Donnez `keyway_depth`, ou prenez `half`.
    en: This section is not a standard one, so its keyway is unknown. Give `keyway_depth`, or use `half`.
  all_round_ends:
    fr: "Une clavette de {length} n'a plus de partie droite entre ses bouts ronds. Allongez-la, ou prenez la forme B."
    en: "A key of {length} has no straight part left between its round ends. Make it longer, or use form B."
  yield_needed:
    fr: "`safety` s'applique à la limite d'élasticité. Donnez `yield_strength`, ou retirez `safety`."
    en: "`safety` applies to the yield strength. Give `yield_strength`, or remove `safety`."
  peak_torque_needed:
    fr: Cette pression s'applique au couple maximal. Donnez `peak_torque`, ou retirez-la.
    en: This pressure applies to the maximum torque. Give `peak_torque`, or remove it.
  peak_below_steady:
    fr: "Le couple maximal ({peak}) est inférieur au couple transmis ({steady}). Vérifiez qu'ils ne sont pas intervertis."
    en: The maximum torque ({peak}) is below the steady one ({steady}). Check that they are not swapped.
  unusual_length:
    fr: "Une clavette de {length} sort de la plage normalisée pour sa section, de {low} à {high}."
    en: "A key of {length} is outside the standard range for its section, {low} to {high}."
  too_long:
    fr: >-
      La clavette doit porter sur {length}, soit plus de 1,5 fois le diamètre de l'arbre ({diameter}) : la
      pression n'y est plus uniforme. Préférez un arbre plus gros ou des cannelures.
    en: >-
      The key must bear over {length}, more than 1.5 times the shaft's diameter ({diameter}), so the pressure
      is no longer uniform. A larger shaft or splines would be better.

subscripts:
  hub: {fr: moyeu, en: hub}
