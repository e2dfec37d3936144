keys:
  crane.ActionInputs:
    hoisting_class:
      as: crane.hoisting_class
      help: "HC1 à HC4. Par défaut : HC2 jusqu'au groupe A2, HC3 jusqu'à A5, et HC4 au-delà."
    fatigue_class:
      as: crane.fatigue_class
      help: "S0 à S9. Par défaut : selon le groupe, les cycles et l'état de sollicitation du pont."
    phi_4:
      fr: Coefficient dynamique de roulement
      en: Dynamic factor for travel
      symbol: phi_4
      help: "Le coefficient dynamique de roulement. Par défaut : 1, pour des rails dans les tolérances."
    phi_5:
      fr: Coefficient dynamique d'entraînement
      en: Dynamic factor for drives
      symbol: phi_5
      help: "Le coefficient dynamique des efforts d'entraînement. Par défaut : 1,5."
    friction:
      fr: Frottement galet-rail
      en: Friction of wheel on rail
      symbol: mu
      help: "Le frottement entre galet et rail, qui limite l'effort d'entraînement. Par défaut : 0,2."
    clearance:
      fr: Jeu entre rail et boudins
      en: Clearance between rail and flanges
      symbol: x
      unit: mm
      help: "Le jeu entre le rail et les boudins d'un galet. Par défaut : 15 mm."
    skew_angle:
      fr: Angle de marche en crabe
      en: Skew angle
      symbol: alpha
      unit: rad
      help: "L'angle sous lequel le pont avance en biais. Par défaut : selon le jeu et le rail."
    buffer_stiffness:
      fr: Raideur du tampon
      en: Stiffness of the buffer
      symbol: S_B
      unit: kN/m
      help: "La raideur d'un tampon. Par défaut : celle de ceux du pont."

  crane.RunwayInputs:
    actions:
      fr: Actions du pont
      en: Actions of the crane
      help: "Le chapitre qui donne les actions : un `crane_actions`, ou `crane.actions` d'un pont."
    wheels:
      fr: Charges des galets
      en: Wheel loads
      help: "À la place de `actions` : les charges des galets, telles qu'un constructeur les donne."
    rail:
      as: runway_beam.rail
      suggests: rails
      help: >-
        A45 à A150, ou un plat, par sa largeur et sa hauteur en mm, comme `50x30`. Par défaut : le premier aussi large
        que le rail des `actions`, sinon A55.

  crane.BeamInputs:
    span: {as: runway_beam.span, symbol: L, unit: m, help: La distance entre deux poteaux. Chaque travée est isostatique.}
    section:
      as: runway_beam.section
      suggests: sections
      help: >-
        Un IPE, un HEA, un HEB, ou un I soudé comme `I 900x400x12x25`. Par défaut : le laminé le plus léger qui
        convient, sinon le soudé le plus léger.
    families:
      fr: Séries de profilés
      en: Series of sections
      help: "Les séries dans lesquelles le profilé est choisi. Par défaut : HEA, HEB et `welded`."
    steel: {as: runway_beam.steel, help: "La nuance de l'acier. Par défaut : S235."}
    stiffener_spacing:
      as: runway_beam.a_s
      symbol: a_s
      unit: m
      help: "La distance entre les raidisseurs de l'âme. Par défaut : elle n'en a qu'aux appuis."
    eccentricity:
      as: runway_beam.e
      symbol: e
      unit: mm
      help: "La distance de l'appui du galet au plan de l'âme. Par défaut : le quart du champignon du rail."
    span_ratio:
      as: runway_beam.span_ratio
      help: "La poutre peut fléchir de sa portée divisée par ce nombre. Par défaut : 600."
    allowable_deflection:
      as: runway_beam.f_lim
      unit: mm
      help: "Sa plus grande flèche, quelle que soit sa portée. Par défaut : 25 mm."
    lateral_ratio:
      as: runway_beam.lateral_ratio
      help: "La semelle supérieure peut s'écarter de la portée divisée par ce nombre. Par défaut : 600."
    flange_category:
      as: runway_beam.flange_category
      help: "La catégorie de fatigue des semelles. Par défaut : 71 MPa, ce qui admet des crapauds soudés."
    web_category:
      as: runway_beam.web_category
      help: >-
        Celle du haut de l'âme sous le galet. Par défaut : 160 MPa pour un laminé, et 71 MPa pour une soudure à pleine
        pénétration.
    web_bending:
      fr: Flexion de l'âme en fatigue
      en: Web bending in fatigue
      help: "Indique si le calcul en fatigue compte la flexion de l'âme sous le galet excentré. Par défaut : `true`."
    buffer_height:
      as: runway_beam.h_B
      symbol: h_B
      unit: mm
      help: >-
        La hauteur de l'axe du tampon au-dessus du rail. Par défaut : celle de l'axe du sommier, pour un pont de la
        même note ; sinon 200 mm.
    gamma_G: {as: runway_beam.gamma_G, symbol: gamma_G, help: "Le coefficient partiel du poids de la poutre. Par défaut : 1,35."}
    gamma_Q: {as: runway_beam.gamma_Q, symbol: gamma_Q, help: "Le coefficient partiel des actions du pont. Par défaut : 1,35."}
    gamma_M0: {as: runway_beam.gamma_M0, symbol: gamma_M0, help: "Le coefficient partiel de résistance. Par défaut : 1."}
    gamma_M1: {as: runway_beam.gamma_M1, symbol: gamma_M1, help: "Le coefficient partiel d'instabilité. Par défaut : 1."}
    gamma_Mf: {as: runway_beam.gamma_Mf, symbol: gamma_Mf, help: "Le coefficient partiel de fatigue. Par défaut : 1,15."}

  crane.RunwayWheelInputs:
    load:
      as: runway_beam.Q
      symbol: Q_r_max
      unit: kN
      help: La plus forte charge statique d'un galet, sans aucun coefficient.
    spacing: {as: runway_beam.a, symbol: a, unit: m, help: La distance entre les deux galets d'un rail.}
    dynamic_factor: {as: runway_beam.phi, symbol: phi, help: "Le coefficient sur cette charge. Par défaut : 1,25."}
    transverse_force:
      as: runway_beam.H_T
      symbol: H_T
      unit: kN
      help: "L'effort en travers du rail à chaque galet, dans le même sens. Par défaut : le dixième de `load`."
    longitudinal_force:
      as: runway_beam.H_L
      symbol: H_L
      unit: kN
      help: "L'effort d'entraînement le long d'un rail. Par défaut : il n'est pas vérifié."
    buffer_force:
      as: runway_beam.H_B
      symbol: H_B
      unit: kN
      help: "L'effort sur un butoir. Par défaut : il n'est pas vérifié."
    fatigue_class: {as: runway_beam.fatigue_class, help: "S0 à S9. Par défaut : S4."}
