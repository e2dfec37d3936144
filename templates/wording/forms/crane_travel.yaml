keys:
  crane.DriveInputs:
    control:
      fr: Commande des moteurs
      en: Control of the motors
      help: >-
        `inverter` impose des rampes aux moteurs ; `direct` les couple au réseau. Par défaut : `inverter`, mais
        `direct` au format 1 ou avec un volant.
    motor: {as: forms.group_motor, help: Chacun des deux moteurs à cage.}
    brake: {as: forms.group_brake, help: Le frein de chaque moteur.}
    inverter:
      fr: Variateur
      en: Inverter
      help: >-
        Le variateur de fréquence de chaque moteur, avec sa résistance de freinage.
    cycle:
      fr: Cycle de marche
      en: Duty cycle
      help: >-
        Avec un variateur, le déplacement et le repos sur lesquels se calcule l'échauffement des moteurs.
    flywheel:
      as: travel.J_f
      symbol: J_f
      help: >-
        L'inertie ajoutée à chaque moteur pour adoucir démarrages directs et arrêts. Par défaut : selon le besoin, ou aucune
        si la puissance et l'inertie du moteur sont données.
    bearing_friction:
      as: travel.mu
      symbol: mu
      help: "Le coefficient de frottement dans les roulements des galets. Par défaut : 0,015."
    least_bearing_friction:
      as: travel.mu_min
      symbol: mu_min
      help: >-
        Avec un variateur, sa plus faible valeur, pour le freinage. Par défaut : 0,005.
    rolling_arm:
      as: travel.f
      symbol: f_r
      help: "Le bras de levier du frottement de roulement entre galet et rail. Par défaut : 0,5 mm."
    flange_factor:
      as: travel.k_f
      symbol: k_f
      help: >-
        La majoration de la résistance au roulement pour les boudins et les défauts d'alignement. Par défaut : 2,5.
    efficiency: {as: travel.eta, symbol: eta, help: "Le rendement du moteur au galet. Par défaut : 0,95."}
    grip:
      as: travel.mu_0
      symbol: mu_0
      help: >-
        Le coefficient d'adhérence entre galet et rail. Par défaut : 0,14 avec un variateur, sinon 0,15.
    rotating_factor:
      as: travel.delta
      symbol: delta
      help: "La majoration de l'inertie du rotor pour les engrenages et les galets. Par défaut : 1,2."
    longest_time:
      as: travel.t_adm
      symbol: t_adm
      help: >-
        La plus longue durée admise pour un démarrage ou un arrêt. Par défaut : aucune avec un variateur ; sinon 10 s,
        ou plus pour un pont très rapide.

  crane.MotorInputs:
    designation:
      fr: Désignation
      en: Designation
      help: Son nom, cherché dans le catalogue de moteurs du projet, sauf si sa puissance et sa vitesse sont données.
    power:
      as: travel.P_m
      symbol: P_m
      help: >-
        La puissance nominale de chacun des deux moteurs. Par défaut : la plus faible qui satisfait à toutes les
        vérifications.
    speed:
      as: travel.n_m
      symbol: n_m
      help: "La vitesse nominale. Par défaut : estimée pour 4, 6 ou 8 pôles à 50 Hz, selon le rapport nécessaire."
    inertia:
      as: travel.J_rot
      symbol: J_rot
      help: "Le moment d'inertie du rotor et de son frein. Par défaut : estimé d'après le couple nominal."
    torque_ratio: {as: travel.k_max, symbol: k_max, help: "Le rapport du couple maximal au couple nominal. Par défaut : 1,7."}
    starting_share:
      as: travel.k_start
      symbol: k_start
      help: "Le rapport du couple moyen de démarrage au couple maximal, en démarrage direct. Par défaut : 0,8."
    mass:
      as: travel.m_motor
      symbol: m_motor
      help: "La masse du moteur et de son frein. Par défaut : estimée d'après le couple nominal."

  crane.BrakeInputs:
    time:
      as: travel.t_b
      symbol: t_b
      help: >-
        Le temps dont disposent les freins pour arrêter le pont en charge. Par défaut : avec un variateur, le plus long
        que permet `distance` ; sinon 15 % de plus que la vitesse divisée par l'accélération.
    torque:
      as: travel.M_brake_nom
      symbol: M_b_nom
      help: "Le couple nominal de chaque frein. Par défaut : un quart de plus que le réglage, arrondi par excès."
    setting:
      as: travel.M_brake
      symbol: M_b
      help: "Le couple auquel chaque frein est réglé. Par défaut : le couple nécessaire, arrondi par excès."
    distance:
      as: travel.s_adm
      symbol: s_adm
      help: >-
        Avec un variateur, la plus grande longueur d'un arrêt d'urgence. Par défaut : ce que le pont parcourt en 6 s.
    delay:
      as: travel.t_0
      symbol: t_0
      help: >-
        Avec un variateur, le temps que le frein met à se serrer. Par défaut : 0,2 s.

  crane.InverterInputs:
    starting_time:
      as: travel.t_ramp_up
      symbol: t_start
      help: >-
        La rampe jusqu'à la pleine vitesse. Par défaut : la plus courte que permettent l'accélération de la charpente
        et l'adhérence.
    stopping_time:
      as: travel.t_stop
      symbol: t_stop
      help: >-
        La rampe jusqu'à l'arrêt. Par défaut : la même.
    motor_speed:
      as: travel.n_run
      symbol: n_run
      help: >-
        La vitesse du moteur en régime établi. Par défaut : sa vitesse nominale, ou moins si le rapport dépassait 71.
    power:
      as: travel.P_inv
      symbol: P_inv
      help: >-
        Le calibre de chaque variateur, en puissance du moteur qu'il alimente. Par défaut : le plus petit qui
        convient.
    overload:
      as: travel.k_o
      symbol: k_o
      help: >-
        Le couple qu'il donne pendant un temps court, rapporté au couple nominal. Par défaut : 1,5.
    overload_time:
      as: travel.t_o
      symbol: t_o
      help: >-
        La durée pendant laquelle il donne ce couple. Par défaut : 60 s.
    torque_limit:
      as: travel.M_lim
      symbol: M_lim
      help: >-
        Le couple auquel il limite le moteur. Par défaut : une marge au-dessus de la pointe du
        cycle.
    resistor_power:
      as: travel.P_R
      symbol: P_R
      help: >-
        La puissance permanente de chaque résistance de freinage. Par défaut : un quart de plus que le besoin, arrondi
        par excès.
    resistor_overload:
      as: travel.k_R
      symbol: k_R
      help: >-
        La puissance que la résistance admet pendant un arrêt, rapportée à sa puissance permanente. Par défaut : 5.

  crane.CycleInputs:
    distance:
      as: travel.s_move
      symbol: s_move
      help: >-
        La longueur d'un déplacement. Par défaut : 10 m, ou le double de celle des deux rampes.
    duty_factor:
      as: travel.ED
      symbol: ED
      help: >-
        La part du temps pendant laquelle le pont roule. Par défaut : `service.daily_time` sur 8 h, et 40 % au moins.
    cooling_at_rest:
      as: travel.k_c
      symbol: k_c
      help: >-
        Le refroidissement d'un moteur arrêté, rapporté à celui d'un moteur qui tourne. Par défaut : 0,5.

  crane.ReducerInputs:
    stage1: {fr: Premier étage, en: First stage, help: L'engrenage qu'entraîne le moteur.}
    stage2: {fr: Second étage, en: Second stage, help: L'engrenage qui entraîne l'arbre creux.}
    design_power:
      as: travel.P_d
      symbol: P_d
      help: >-
        La puissance retenue pour les efforts de denture, les arbres et les roulements. Par défaut : celle du moteur
        au démarrage.
    mass:
      as: travel.m_reducer
      symbol: m_reducer
      help: "La masse d'un réducteur, sans son moteur. Par défaut : estimée d'après ses roues."

  crane.StageInputs:
    teeth:
      as: gear_pair.row_z
      symbol: z
      help: >-
        Les nombres de dents du pignon et de la roue. Par défaut : choisis pour la part du rapport qui revient à
        l'étage.
    module:
      as: gear_pair.m_n
      symbol: m_n
      help: "Le module réel. Par défaut : le plus petit avec lequel la denture résiste et les pièces se logent."
    centre_distance:
      as: gear_pair.a
      symbol: a
      help: "Il donne l'angle d'hélice. Par défaut : le nombre entier de millimètres qui donne un peu plus de 15 deg."
    helix_angle: {as: gear_pair.beta, symbol: beta, help: "Par défaut : ce que donne l'entraxe."}
    face_width: {as: gear_pair.b, symbol: b, help: "Par défaut : 0,8 fois le diamètre du pignon, arrondi par excès."}
    width_ratio:
      as: gear_pair.psi_d
      symbol: psi_d
      help: Le rapport de la largeur de denture au diamètre du pignon, au lieu de la `face_width`.
    henriot:
      fr: Méthode de Henriot
      en: Henriot's rating
      help: >-
        Les aciers et les facteurs de la méthode de Henriot. Par défaut : les aciers les plus courants qui
        conviennent.
    iso:
      fr: Méthode ISO 6336
      en: Rating by ISO 6336
      help: "Les aciers et les facteurs du calcul selon l'ISO 6336. Par défaut : les limites des aciers de Henriot."

  crane.ShaftInputs:
    diameter:
      fr: Diamètre
      en: Diameter
      help: >-
        Le diamètre sous les roues dentées ou le galet. Par défaut : le plus petit qui convient, avec ses roulements.
    allowable_stress:
      as: travel.sigma_adm
      symbol: sigma_adm
      help: "La limite de la contrainte idéale. Par défaut : 60 MPa."
    ultimate_strength:
      as: travel.sigma_R
      symbol: sigma_R
      help: >-
        La résistance à la traction de l'acier, pour la fatigue. Par défaut : celle du 42CrMo4 trempé et revenu, de
        900 MPa jusqu'à 100 mm à 750 MPa pour 250 mm. Au format 1, 900 MPa.
    shape_factor:
      as: travel.k_s
      symbol: k_s
      help: "Le coefficient des épaulements et des rainures de clavette, en fatigue. Par défaut : 2."

  crane.IntermediateInputs:
    journals:
      fr: Diamètres des portées
      en: Diameters of the journals
      help: "Les diamètres dans les roulements A et B. Par défaut : l'alésage des roulements imposés, sinon choisis."
    spacing:
      fr: Distances le long de l'arbre
      en: Distances along the shaft
      help: "Du roulement A au pignon, puis à la roue, puis au roulement B. Par défaut : d'après leurs largeurs."

  crane.OutputInputs:
    bore:
      fr: Alésage
      en: Bore
      help: >-
        L'alésage, qui est aussi le diamètre du bout de l'arbre de galet. Par défaut : le plus petit dont la clavette résiste.
    spacing:
      fr: Distances le long de l'arbre
      en: Distances along the shaft
      help: "Du roulement A à la roue, puis au roulement B. Par défaut : d'après les largeurs."

  crane.AxleInputs:
    journal:
      as: travel.d_j
      symbol: d_j
      help: "Le diamètre dans les deux roulements, qui intervient dans la résistance au roulement. Par défaut : choisi."
    spacing:
      fr: Distances le long de l'arbre
      en: Distances along the axle
      help: "Du roulement E au galet, puis au roulement G. Par défaut : d'après leurs largeurs."
    overhang:
      as: travel.overhang
      symbol: l_3
      help: "Du roulement G au centre de gravité du motoréducteur. Par défaut : jusqu'au milieu de l'arbre creux."
    overhung_load:
      as: travel.Q_m
      symbol: Q_m
      help: "Le poids du motoréducteur. Par défaut : d'après les masses de ses pièces."

  crane.KeyInputs:
    length:
      as: key.L
      symbol: L
      help: "La longueur totale. Par défaut : la plus petite longueur normalisée qui convient."
    form: {as: key.form, help: "`A` a deux bouts ronds, `B` des bouts droits et `C` un seul bout rond. Par défaut : A."}
    contact:
      as: key.k
      symbol: k
      help: >-
        La hauteur qui porte : ce qui dépasse de la rainure, ou la moitié de la hauteur de la clavette. Par défaut :
        `keyway`.
    allowable_pressure:
      as: key.p_adm
      symbol: p_adm
      help: "La pression de matage admise en translation établie. Par défaut : 40 MPa."
    allowable_peak_pressure:
      as: key.p_adm_max
      symbol: p_adm_max
      help: >-
        Celle admise au couple maximal du moteur. Par défaut : `allowable_pressure` si elle est donnée, sinon 80
        MPa.

  crane.BearingsInputs:
    intermediate_A:
      fr: Arbre intermédiaire, roulement A
      en: Intermediate shaft, bearing A
      help: Près du pignon. Il reprend l'effort axial de l'arbre.
    intermediate_B:
      fr: Arbre intermédiaire, roulement B
      en: Intermediate shaft, bearing B
      help: Près de la roue.
    output_A: {fr: "Arbre de sortie, roulement A", en: "Output shaft, bearing A", help: Près de la roue.}
    output_B:
      fr: Arbre de sortie, roulement B
      en: Output shaft, bearing B
      help: Du côté du moteur. Il reprend l'effort axial de l'arbre.
    axle_E: {fr: "Arbre de galet, roulement E", en: "Axle, bearing E", help: Du côté opposé au réducteur.}
    axle_G: {fr: "Arbre de galet, roulement G", en: "Axle, bearing G", help: Du côté du réducteur.}
    rollers:
      fr: Rouleaux admis
      en: Rollers allowed
      help: >-
        Indique si les roulements à rotule sur rouleaux fournis peuvent être choisis. Par défaut : `true` ; au format 1,
        `false`.
    static_safety:
      as: travel.s_0
      symbol: s0_min
      help: >-
        Le rapport minimal de la charge statique de base à la plus grande charge. Par défaut : 2 dans le réducteur, et
        1,5 sur l'arbre de galet.

  crane.BearingInputs:
    designation:
      as: bearing.designation
      suggests: bearings
      help: >-
        Un roulement d'un catalogue, ou un nom quelconque avec son type et sa charge dynamique de base. Par défaut :
        le plus petit qui convient.
    kind: {as: bearing.kind, help: "`ball` ou `roller`. Par défaut : celui du catalogue."}
    bore: {as: bearing.d, symbol: d, help: "Par défaut : celui du catalogue, sinon le diamètre de sa portée."}
    outside_diameter: {as: bearing.D, symbol: D, help: "Par défaut : celui du catalogue."}
    width: {as: bearing.B, symbol: B, help: "Par défaut : celle du catalogue."}
    C: {as: bearing.C, symbol: C, unit: kN, help: "La charge dynamique de base. Par défaut : celle du catalogue."}
    C0: {as: bearing.C0, symbol: C0, unit: kN, help: "La charge statique de base. Par défaut : celle du catalogue."}
    f0:
      as: bearing.f0
      symbol: f0
      help: "Le facteur f0 d'un roulement rigide à billes. Par défaut : celui du catalogue."
    e:
      as: bearing.e
      symbol: e
      help: >-
        Le rapport de la charge axiale à la charge radiale au-delà duquel s'appliquent le `X` et le `Y`. Par défaut :
        celui du catalogue.
    X: {as: bearing.X, symbol: X, help: "Le facteur radial au-delà de e. Par défaut : celui du catalogue."}
    Y: {as: bearing.Y, symbol: Y, help: "Le facteur axial au-delà de e. Par défaut : celui du catalogue."}
    Y1:
      as: bearing.Y1
      symbol: Y1
      help: "Le facteur axial jusqu'à e, d'un roulement à rotule sur rouleaux. Par défaut : celui du catalogue."
    X0:
      as: bearing.X0
      symbol: X0
      help: "Le facteur radial statique, à donner avec le `Y0`. Par défaut : celui du catalogue."
    Y0: {as: bearing.Y0, symbol: Y0, help: "Le facteur axial statique. Par défaut : celui du catalogue."}
