keys:
  beam.Inputs:
    length: {as: beam.length, symbol: l, unit: m, help: "La longueur totale, porte-à-faux compris."}
    supports: {fr: Appuis, en: Supports, help: "Les appuis, par nom : deux ou plus, ou un encastrement."}
    loads: {fr: Charges fixes, en: Stationary loads, help: "Les charges qui restent en place, par nom."}
    moving:
      fr: Charge roulante
      en: Moving load
      help: Un convoi de galets qui roule sur la poutre. Les résultats sont alors des enveloppes.
    self_weight:
      fr: Poids propre
      en: Self-weight
      help: "Indique si la poutre est chargée par son propre poids. Par défaut : `false`."
    section:
      as: beam.section
      suggests: sections
      help: "Un profilé laminé, comme IPE 300, fléchi autour de son axe fort. Par défaut : le plus léger qui convient."
    families:
      fr: Séries de profilés
      en: Series of sections
      help: "Les séries dans lesquelles le profilé est choisi. Par défaut : IPE."
    allowable_stress:
      as: beam.sigma_adm
      symbol: sigma_adm
      help: >-
        La limite des contraintes de flexion et équivalente ; divisée par √3, celle du cisaillement. Par défaut : non
        vérifiée.
    span_ratio:
      as: beam.span_ratio
      symbol: k
      help: >-
        Chaque travée peut fléchir de sa longueur divisée par ce nombre, par exemple 500. Par défaut : non vérifié.
    overhang_ratio:
      as: beam.overhang_ratio
      symbol: k_c
      help: "De même pour un porte-à-faux ou une console, sur sa propre longueur. Par défaut : comme le `span_ratio`."
    allowable_deflection:
      as: beam.f_adm
      symbol: f_adm
      help: "La limite de la flèche maximale. Par défaut : non vérifiée."
    sections: {fr: Sections étudiées, en: Sections to report, help: "D'autres sections à étudier, par nom."}
    built_up:
      fr: Section reconstituée
      en: Built-up section
      help: "Au lieu d'un profilé : les plats, tubes et ronds qui composent la section, par nom."
    I: {as: beam.I, symbol: I, unit: cm^4, help: "Au lieu d'un profilé : le moment quadratique."}
    W: {as: beam.W, symbol: W, unit: cm^3, help: "Au lieu d'un profilé : le module de flexion élastique."}
    shear_area:
      as: beam.shear_area
      help: >-
        Avec le `W` : l'effort tranchant divisé par le cisaillement maximal. Par défaut : le cisaillement n'est pas
        vérifié.
    linear_mass:
      as: beam.linear_mass
      symbol: m_lin
      help: "Avec le `I` ou le `W` : la masse par unité de longueur, pour le `self_weight`."
    E: {as: beam.E, symbol: E, help: "Le module de Young. Par défaut : 210 GPa."}
    density:
      as: beam.rho
      symbol: rho
      help: "La masse volumique d'une section reconstituée. Par défaut : 7850 kg/m^3."

  beam.PlaceInputs:
    at: {fr: Position, en: Position, symbol: x, unit: m, help: "La position, depuis l'extrémité gauche de la poutre."}

  beam.SupportInputs:
    fixed:
      fr: Encastrement
      en: Built in
      help: "Indique si la poutre est encastrée ici, donc sans rotation. Par défaut : `false`."

  beam.LoadInputs:
    Fy: {fr: Force, en: Force, symbol: F_y, unit: kN, help: "La force, positive vers le haut. Par défaut : 0."}
    Mz:
      fr: Couple
      en: Couple
      symbol: M_z
      unit: kN.m
      help: "Le couple, positif dans le sens trigonométrique. Par défaut : 0."
    to:
      fr: Fin de la charge répartie
      en: End of the distributed load
      unit: m
      help: La position où finit une charge répartie. Elle commence en `at`.
    qy:
      fr: Charge répartie
      en: Distributed load
      symbol: q_y
      unit: kN/m
      help: La charge par unité de longueur, entre `at` et `to`, positive vers le haut.
    qy_end:
      fr: Charge répartie à la fin
      en: Distributed load at its end
      unit: kN/m
      help: "Sa valeur en `to`, si elle varie linéairement. Par défaut : uniforme."

  beam.MovingInputs:
    wheels:
      fr: Charges des galets
      en: Wheel loads
      unit: kN
      help: La charge de chaque galet, vers le bas, de gauche à droite.
    spacing: {fr: Entraxes, en: Spacing, unit: m, help: La distance de chaque galet au suivant.}
    at:
      as: beam.x_min
      symbol: x_min
      unit: m
      help: "Une butée, que le galet de gauche ne franchit pas. Par défaut : le convoi sort de ce côté."
    to:
      as: beam.x_max
      symbol: x_max
      unit: m
      help: "Une butée, que le galet de droite ne franchit pas. Par défaut : le convoi sort de ce côté."

  beam.PartInputs:
    shape:
      fr: Forme
      en: Shape
      help: Un plat a une largeur et une hauteur, un rond un diamètre, et un tube l'un ou l'autre, avec une épaisseur.
    width: {fr: Largeur, en: Width, help: La dimension horizontale.}
    height: {fr: Hauteur, en: Height, help: La dimension verticale.}
    diameter: {fr: Diamètre, en: Diameter, help: Le diamètre extérieur.}
    thickness: {fr: Épaisseur, en: Thickness, help: La paroi d'un tube.}
    y:
      fr: Hauteur du centre
      en: Height of the centre
      symbol: y
      help: "La hauteur du centre de la pièce, au-dessus d'un même niveau pour toutes. Par défaut : 0."
    z:
      fr: Position latérale du centre
      en: Sideways position of the centre
      symbol: z
      help: "La position latérale de son centre. Par défaut : 0."
