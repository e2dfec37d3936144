keys:
  shaft.Inputs:
    speed:
      as: shaft.n
      symbol: n
      help: La vitesse en service. Avec des `segments`, elle est comparée à la première vitesse critique.
    supports:
      fr: Paliers
      en: Supports
      help: "Les paliers, par nom : deux ou plus, ou un encastrement. Un `rule_of_thumb` seul n'en demande aucun."
    loads: {fr: Charges, en: Loads, help: "Les charges, par nom."}
    segments:
      fr: Tronçons
      en: Segments
      help: Le profil de l'arbre, depuis x = 0. Il ne sert qu'aux contraintes et aux flèches.
    sections: {fr: Sections étudiées, en: Sections to report, help: "D'autres sections à étudier, par nom."}
    allowable_stress:
      as: shaft.sigma_adm
      symbol: sigma_adm
      help: Elle donne les diamètres minimaux, et les vérifications de contrainte.
    criterion: {as: shaft.criterion, help: "La façon de combiner flexion et torsion. Par défaut : `tresca`."}
    alpha_0:
      as: shaft.alpha_0
      symbol: alpha_0
      help: "La pondération de la contrainte tangentielle, quand elle ne varie pas comme celle de flexion. Par défaut : 1."
    allowable_deflection:
      as: shaft.f_adm
      symbol: f_adm
      help: "La limite de la flèche maximale. Par défaut : non vérifiée."
    allowable_slope:
      as: shaft.phi_adm
      symbol: phi_adm
      unit: mrad
      help: "La limite de la pente aux paliers. Par défaut : non vérifiée."
    critical_margin:
      as: shaft.k_cr
      symbol: k_cr
      help: "Le rapport minimal de la première vitesse critique à la `speed`. Par défaut : 1,25."
    self_weight:
      fr: Poids propre
      en: Self-weight
      help: "Indique si l'arbre est chargé par son propre poids. Par défaut : `false`."
    reverse:
      fr: Rotation inverse
      en: Reverse rotation
      help: "Indique si l'arbre tourne de +z vers +y, ce qui inverse le couple dû à une puissance. Par défaut : `false`."
    E: {as: shaft.E, symbol: E, help: "Le module de Young. Par défaut : 210 GPa."}
    density:
      as: shaft.rho
      symbol: rho
      help: "La masse volumique, pour le poids de l'arbre et sa vitesse critique. Par défaut : 7850 kg/m^3."
    series:
      fr: Série de Renard
      en: Renard series
      help: "La série de Renard dans laquelle les diamètres sont arrondis par excès. Par défaut : pas d'arrondi."
    rule_of_thumb:
      fr: Prédimensionnement
      en: Rule of thumb
      help: Un premier diamètre, d'après la puissance et la `speed` seules.
    fatigue: {fr: Fatigue, en: Fatigue, help: La vérification à la fatigue selon la FEM 1.001.}

  shaft.SupportInputs:
    thrust: {fr: Butée axiale, en: Takes the thrust, help: "Indique si ce palier reprend l'effort axial. Par défaut : `false`."}
    fixed: {fr: Encastrement, en: Built in, help: "Indique si l'arbre est encastré ici, donc sans rotation. Par défaut : `false`."}

  shaft.LoadInputs:
    Fx: {fr: Force axiale, en: Axial force, symbol: F_x, help: "La force suivant l'axe. Par défaut : 0."}
    Fy:
      fr: Force verticale
      en: Vertical force
      symbol: F_y
      help: "La force verticale, positive vers le haut. Par défaut : 0."
    Fz: {fr: Force horizontale, en: Horizontal force, symbol: F_z, help: "La force horizontale. Par défaut : 0."}
    Mx:
      fr: Couple de torsion
      en: Torque
      symbol: M_x
      help: "Le couple sur l'arbre. Avec une `gear` ou une `pulley`, celui qu'elle transmet à l'arbre. Par défaut : 0."
    power:
      fr: Puissance
      en: Power
      help: >-
        Au lieu du `Mx` : la puissance qui entre ici dans l'arbre, ou qui en sort si elle est négative. Il faut la
        vitesse de rotation.
    balance:
      fr: Équilibre les couples
      en: Balances the torques
      help: "Au lieu du `Mx` : cette charge prend le couple qui équilibre tous les autres. Par défaut : `false`."
    gear:
      fr: Roue dentée
      en: Gear
      help: Une roue à denture extérieure, dont les efforts de denture se déduisent du couple.
    pulley: {fr: Poulie, en: Pulley, help: "Une poulie à brins parallèles, dont la traction se déduit du couple."}
    mass:
      fr: Masse portée
      en: Mass carried
      help: Une masse portée ici. Son poids agit vers le bas, et elle compte dans la vitesse critique.
    My: {fr: Couple autour de y, en: Couple about y, symbol: M_y, help: "Le couple autour de y. Par défaut : 0."}
    Mz: {fr: Couple autour de z, en: Couple about z, symbol: M_z, help: "Le couple autour de z. Par défaut : 0."}
    y:
      fr: Hauteur du point d'application
      en: Height of the point of action
      symbol: y
      help: "La hauteur, au-dessus de l'axe, du point où agissent les forces. Par défaut : 0."
    z: {fr: Décalage latéral, en: Sideways offset, symbol: z, help: "Le décalage latéral de ce point. Par défaut : 0."}
    to:
      fr: Fin de la charge répartie
      en: End of the distributed load
      help: La position où finit une charge répartie. Elle commence en `at`.
    qy:
      fr: Charge répartie verticale
      en: Vertical distributed load
      symbol: q_y
      help: "La charge verticale par unité de longueur, entre `at` et `to`, positive vers le haut. Par défaut : 0."
    qz:
      fr: Charge répartie horizontale
      en: Horizontal distributed load
      symbol: q_z
      help: "La charge horizontale par unité de longueur, entre `at` et `to`. Par défaut : 0."

  shaft.PlaceInputs:
    at: {fr: Position, en: Position, symbol: x, help: La position le long de l'arbre.}
    fillet:
      fr: Rayon du congé
      en: Fillet radius
      help: Le rayon du congé, s'il s'agit d'un épaulement. Il donne les coefficients de concentration de contrainte.
    K_t:
      fr: Concentration de contrainte normale
      en: Stress concentration, normal
      symbol: K_t
      help: >-
        Le coefficient de concentration de la contrainte normale. Par défaut : d'après le `fillet`, sinon pas
        d'entaille.
    K_ts:
      fr: Concentration de contrainte en torsion
      en: Stress concentration, torsion
      symbol: K_ts
      help: >-
        Le coefficient de concentration de contrainte en torsion. Par défaut : d'après le `fillet`, sinon comme `K_t`.
    k_s:
      as: shaft.k_s
      symbol: k_s_
      help: >-
        Le coefficient de forme de cette entaille en fatigue. Par défaut : son plus grand coefficient de concentration
        de contrainte.

  shaft.SegmentInputs:
    length: {fr: Longueur, en: Length, help: La longueur du tronçon.}
    diameter: {fr: Diamètre, en: Diameter, help: Le diamètre extérieur.}
    bore: {fr: Alésage, en: Bore, help: "Le diamètre intérieur. Par défaut : arbre plein."}

  shaft.GearInputs:
    diameter: {fr: Diamètre primitif, en: Pitch diameter, help: Le diamètre primitif.}
    mesh:
      fr: Position de l'engrènement
      en: Position of the mesh
      help: "La position angulaire du contact avec la roue conjuguée, de +y vers +z : 0 deg en haut, 180 deg en bas."
    pressure_angle: {as: gear_pair.alpha_n, symbol: alpha, help: "L'angle de pression réel. Par défaut : 20 deg."}
    helix_angle: {as: gear_pair.beta, symbol: beta, help: "L'angle d'hélice. Par défaut : denture droite."}
    hand:
      fr: Sens de l'hélice
      en: Hand of the helix
      help: Le sens de l'hélice de cette roue. Il accompagne un angle d'hélice.

  shaft.PulleyInputs:
    diameter: {fr: Diamètre primitif, en: Pitch diameter, help: Le diamètre primitif.}
    pull:
      fr: Direction de la traction
      en: Direction of the pull
      help: "La direction dans laquelle tire la courroie, de +y vers +z : 180 deg vers le bas."
    tension_ratio:
      fr: Rapport des tensions
      en: Ratio of the tensions
      help: "Le rapport de la tension du brin tendu à celle du brin mou. Par défaut : 3."

  shaft.RuleInputs:
    power: {as: shaft.rule_power, symbol: P, help: La plus grande puissance que transmet l'arbre.}
    coefficient:
      as: shaft.c_rule
      symbol: c
      help: "Le diamètre pour une `power_unit` à 1 tr/min. Par défaut : 130 mm."
    power_unit:
      as: shaft.P_0
      symbol: P_0
      help: "L'unité dans laquelle la règle compte la puissance, par exemple 736 W. Par défaut : 1 kW."

  shaft.FatigueInputs:
    ultimate_strength: {as: shaft.sigma_R, symbol: sigma_R, help: La résistance minimale à la traction de l'acier.}
    group:
      fr: Groupe de l'élément
      en: Component group
      help: Le groupe de l'élément selon la FEM 1.001, de E1 à E8.
    cycles:
      as: shaft.n_eq
      symbol: n_eq
      help: Le nombre de cycles à pleine charge qui cause le même dommage. Il abaisse la résistance dans le groupe E8.
    shape:
      as: shaft.k_s
      symbol: k_s_
      help: "Le coefficient de forme k_s de tout l'arbre. Par défaut : 1 si ses entailles sont décrites, sinon 2."
    size: {as: shaft.k_d, symbol: k_d_, help: "Le coefficient de dimension k_d. Par défaut : d'après le diamètre."}
    surface:
      as: shaft.k_u
      symbol: k_u
      help: "Le coefficient d'état de surface k_u. Par défaut : 1,15, surface tournée."
    corrosion: {as: shaft.k_c, symbol: k_c, help: "Le coefficient de corrosion k_c. Par défaut : 1."}
    torque:
      as: shaft.torque_cycle
      help: "Indique si le couple change de signe en service, ou retombe seulement à zéro. Par défaut : `reversing`."
