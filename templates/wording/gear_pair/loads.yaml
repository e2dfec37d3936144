labels:
  n: {fr: "Vitesse de rotation {gear}", en: "Speed {gear}"}
  v: {fr: Vitesse tangentielle, en: Pitch-line speed}
  P: {fr: Puissance transmise, en: Power transmitted}
  P_design: {fr: Puissance de calcul, en: Design power}
  T: {fr: "Couple {gear}", en: "Torque {gear}"}
  F_t: {fr: Effort tangentiel, en: Tangential force}
  F_tw:
    fr: Effort tangentiel au primitif de fonctionnement
    en: Tangential force at the working pitch circle
  F_t_service: {fr: Effort tangentiel en service, en: Tangential force in service}
  F_r: {fr: Effort radial, en: Radial force}
  F_a: {fr: Effort axial, en: Axial force}
  F: {fr: Effort total sur la dent, en: Total force on the tooth}
  sigma_adm: {fr: Contrainte admissible au pied de dent, en: Allowable root stress}
  b_min: {fr: Largeur de denture nécessaire, en: Face width needed}
  psi_m: {fr: "Largeur de denture, en modules", en: "Face width, in modules"}
  sigma: {fr: Contrainte au pied de dent, en: Root stress}
  L_h: {fr: Durée de fonctionnement, en: Running time}
  N: {fr: "Nombre de cycles {gear}", en: "Number of cycles {gear}"}
  row_N: {fr: Nombre de cycles, en: Number of cycles}

checks:
  quick_bending:
    fr: Flexion de la dent, par la formule simplifiée
    en: Tooth bending, by the simplified formula

sentences:
  speeds: {fr: Vitesses, en: Speeds}
  forces: {fr: "Vitesses, couples et efforts", en: "Speeds, torques and forces"}
  forces_text:
    fr: >-
      Le frottement est négligé : la puissance se transmet tout entière, et l'effort entre les dents est
      normal aux flancs. On le décompose au point primitif (figure [#tooth_forces]).
    en: >-
      Friction is neglected: all the power is transmitted, and the force between the teeth is normal to the
      flanks. It is resolved at the pitch point (figure [#tooth_forces]).
  forces_design:
    fr: >-
      Les couples et les efforts, qui servent aux arbres et aux roulements, sont pris à la puissance de calcul
      de {P_design}. La denture est vérifiée à la puissance transmise de {P}.
    en: >-
      The torques and forces, which are used for the shafts and bearings, are taken at the design power of
      {P_design}. The teeth are checked at the transmitted power of {P}.
  tooth_forces:
    fr: Effort de la roue menante sur la roue menée
    en: Force of the driving gear on the driven gear
  forces_table: {fr: "Vitesses, couples et efforts", en: "Speeds, torques and forces"}
  gear_1: {fr: menante, en: driving}
  gear_2: {fr: menée, en: driven}
  tooth: {fr: dent menante, en: driving tooth}
  transverse_plane: {fr: Plan apparent, en: Transverse plane}
  tangent_plane: {fr: Plan tangent aux cylindres primitifs, en: Plane tangent to the pitch cylinders}
  quick: {fr: Largeur de denture, en: Face width}
  quick_text:
    fr: >-
      En avant-projet, la dent est assimilée à une poutre encastrée qui reçoit seule, à son sommet, tout
      l'effort tangentiel. Avec les proportions d'une denture normale, sa contrainte de flexion vaut environ
      5,5 fois cet effort, divisé par la largeur et par le module.
    en: >-
      For preliminary sizing, the tooth is taken as a cantilever that alone bears the whole tangential force
      at its tip. With the proportions of a standard tooth, its bending stress is about 5.5 times that force,
      divided by the face width and the module.
  quick_holds: {fr: "La largeur {b=} suffit.", en: "The face width {b=} is sufficient."}
  quick_fails:
    fr: "La largeur {b=} ne suffit pas : il faut au moins {b_min}, ou un module plus grand."
    en: "The face width {b=} is not sufficient: at least {b_min} is needed, or a larger module."
  unrated_pitting:
    fr: La résistance de la denture à la pression superficielle.
    en: The strength of the teeth against pitting.
  unrated_root:
    fr: La résistance de la denture à la rupture.
    en: The strength of the teeth against breakage.
  other_damage:
    fr: Le grippage, l'usure et l'échauffement des engrenages, et la tenue du corps des roues.
    en: Scuffing, wear and heating of the gears, and the strength of the gear bodies.
