keys:
  crane.Inputs:
    capacity: {as: crane.capacity, symbol: m_u, help: "La charge utile, ou charge maximale d'utilisation."}
    span: {as: crane.span, symbol: L, help: La distance entre les rails du chemin de roulement.}
    lift_height: {as: crane.lift_height, symbol: H_L, help: La course du crochet.}
    lift_speed: {as: crane.lift_speed, symbol: v_L, help: La vitesse de levage.}
    travel_speed: {as: crane.travel_speed, symbol: v, help: La vitesse du pont sur le chemin de roulement.}
    girders:
      as: crane.girders
      help: "Par défaut : 1. Le palan roule alors sous la poutre ; 2 poutres portent un chariot sur rails."
    service:
      fr: Conditions de service
      en: Service
      help: L'intensité du service, qui fixe les groupes FEM, et les charges d'essai.
    hoist: {fr: Palan, en: Hoist, help: Le palan et son chariot.}
    girder: {fr: Poutre maîtresse, en: Main girder, help: La poutre maîtresse.}
    wheel: {fr: Galets et rail, en: Wheels and rail, help: "Les quatre galets du pont, et leur rail."}
    carriage: {fr: Sommiers, en: End carriages, help: Les deux sommiers.}
    joint:
      fr: Assemblage poutre-sommier
      en: Girder joint
      help: L'assemblage boulonné de la poutre sur chaque sommier.
    end_plate:
      fr: Plaques d'about
      en: End plates
      help: Les plaques d'about de la poutre avec leurs soudures, et les parois des sommiers qui reçoivent leurs boulons.
    buffer: {fr: Tampons, en: Buffers, help: Les quatre tampons du pont.}
    actions: {as: crane.title_actions, help: "Les actions du pont sur son chemin de roulement, selon l'EN 1991-3."}
    runway:
      as: crane.title_runway
      help: Les poutres du chemin de roulement, vérifiées selon l'EN 1993-6 si leur `span` est donnée.
    bridge_mass:
      as: crane.bridge_mass
      symbol: m_b
      help: "La masse de tout ce qui roule, sauf le palan et sa charge. Par défaut : celle des pièces."
    equipment_mass:
      fr: Masse des équipements
      en: Mass of the equipment
      help: "La masse des boulons et de l'équipement électrique, et des plaques d'about et des tampons exclus du calcul. Par défaut : estimée."
    catalogues:
      fr: Catalogues du projet
      en: The project's catalogues
      help: Les catalogues propres au projet, en fichiers CSV, XLSX ou ODS de son dossier.

  crane.TravelInputs:
    drive:
      fr: Motorisation de la translation
      en: Travel drive
      help: Les moteurs et les freins de translation du pont, et ce qui leur résiste.
    reducer:
      fr: Réducteur de translation
      en: Travel reducer
      help: Le réducteur à deux étages hélicoïdaux de chaque galet moteur.
    intermediate_shaft:
      fr: Arbre intermédiaire
      en: Intermediate shaft
      help: L'arbre du réducteur, entre ses deux étages.
    output_shaft:
      fr: Arbre de sortie
      en: Output shaft
      help: L'arbre creux du réducteur, monté en bout de l'arbre de galet.
    axle: {fr: Arbre de galet, en: Axle, help: L'arbre d'un galet moteur.}
    key: {fr: Clavette, en: Key, help: La clavette parallèle entre l'arbre creux et l'arbre de galet.}
    bearings: {fr: Roulements, en: Bearings, help: Les deux roulements de chacun des trois arbres.}

  crane.CatalogueInputs:
    sections:
      fr: Profilés
      en: Sections
      suggests: spreadsheets
      help: Une table de profilés en I à deux axes de symétrie, qui s'ajoutent aux séries IPN, IPE, HEA et HEB.
    hoists:
      fr: Palans
      en: Hoists
      suggests: spreadsheets
      help: Un fichier CSV, XLSX ou ODS de palans, dont le plus léger qui convient est choisi.

  crane.TravelCatalogues:
    motors:
      fr: Moteurs
      en: Motors
      suggests: spreadsheets
      help: Un fichier CSV, XLSX ou ODS de moteurs de translation, dont le moins puissant qui convient est choisi.
    bearings:
      fr: Roulements
      en: Bearings
      suggests: spreadsheets
      help: Un fichier CSV, XLSX ou ODS de roulements, essayés avant ceux qui sont fournis.

  crane.ServiceInputs:
    load_spectrum:
      as: crane.spectrum
      help: >-
        La fréquence à laquelle la charge utile est levée : `light`, `medium`, `heavy` ou `very_heavy`. Par
        défaut : `medium`.
    daily_time:
      as: crane.t_d
      symbol: t_d
      help: "La durée moyenne de fonctionnement d'un mécanisme par jour. Par défaut : 4 h."
    cycles:
      as: crane.N_c
      symbol: N_c
      help: "Le nombre de cycles de levage sur la vie du pont. Par défaut : 250 000."
    group:
      as: crane.group
      help: "Le groupe de l'appareil, de A1 à A8. Par défaut : d'après les cycles et l'état de sollicitation."
    dynamic_test:
      as: crane.rho_1
      symbol: rho_1
      help: "La charge de l'essai dynamique, rapportée à la charge utile. Par défaut : 1,2."
    static_test:
      as: crane.rho_2
      symbol: rho_2
      help: "La charge de l'essai statique, rapportée à la charge utile. Par défaut : 1,4."
    beyond_range:
      fr: Hors du domaine de la méthode
      en: Beyond the method's range
      help: >-
        Pour un pont de plus de 50 t (16 t en monopoutre) ou de 32 m : vérification non satisfaite (`fail`), ou simple avertissement (`warn`).
        Par défaut : `fail`.

  crane.GirderInputs:
    section:
      as: crane.girder_section
      suggests: sections
      help: >-
        Un profilé laminé (`IPN 400`), ou soudé, par sa hauteur, sa largeur, son âme et ses semelles en mm (`I
        1200x500x10x30`, `box 1000x400x6x10`, ou `box 1000x400x6x8/20` si la semelle inférieure est plus épaisse).
        Par défaut : choisi selon `shape`.
    shape:
      fr: Forme de la poutre
      en: Shape of the girder
      help: >-
        La forme d'une section choisie : `rolled` (laminé), `welded_i` (I soudé) ou `box` (caisson). `rolled_first` ne
        prend un I soudé que si aucun laminé ne convient. Par défaut : `lightest`, la plus légère.
    rolled_margin:
      as: crane.rolled_margin
      symbol: k_m
      help: "Le surcroît de masse admis pour préférer un laminé à la poutre la plus légère. Par défaut : 20 %."
    steel: {as: crane.steel, help: "L'acier de la poutre et des sommiers. Par défaut : S235."}
    deflection_limit:
      as: crane.k_f
      symbol: k_f
      help: "La flèche maximale, écrite `L/800` ou `800`. Par défaut : L/800."
    E: {as: crane.E_steel, symbol: E, help: "Le module de Young. Par défaut : 210 GPa."}
    wheel_offset:
      fr: Distance du galet au bord de l'aile
      en: Distance from the wheel to the flange's edge
      help: >-
        Du point de contact d'un galet du chariot au bord de l'aile. Par défaut : 10 % du débord de l'aile, ou 15 %
        sur une aile inclinée.
    local_stress_factor:
      as: crane.k_loc
      symbol: k_loc
      help: "La part des contraintes locales de l'aile qui s'ajoute à la contrainte d'ensemble. Par défaut : 0,75, et 1 pour un caisson."
    properties:
      fr: Caractéristiques du profilé
      en: Properties of the section
      help: >-
        Les caractéristiques de la section, qui n'est alors pas cherchée au catalogue. Par défaut : celles du
        catalogue.
    outstand:
      as: crane.box_c_f
      symbol: c_f
      help: "Le débord des semelles d'un caisson sur ses âmes. Par défaut : 50 mm, ou ce que demande le rail du chariot."
    diaphragm_spacing:
      as: crane.box_a_d
      symbol: a_d
      help: "La distance entre les diaphragmes pleins d'un caisson. Par défaut : la plus grande que permet la CMAA 70."
    diaphragm_thickness:
      as: crane.box_t_d
      symbol: t_d
      help: "Leur épaisseur. Par défaut : celle des âmes, ou plus s'ils portent le rail."
    rail_span:
      as: crane.box_s_d
      symbol: s_d
      help: "La distance entre les diaphragmes, pleins ou courts, sous un rail central. Par défaut : choisie."
    web_stiffeners:
      as: crane.box_n_s
      symbol: n_s
      help: "Le nombre de raidisseurs longitudinaux de chaque âme d'un caisson : 0, 1 ou 2. Par défaut : choisi."
    stiffener_thickness:
      as: crane.box_t_s
      symbol: t_s
      help: "L'épaisseur de ces plats, dix fois plus larges qu'épais. Par défaut : choisie."
    crab: {as: crane.girder_crab, help: "Les galets et les rails du chariot, sur deux poutres."}
    welds: {as: crane.girder_welds, help: Les cordons entre les âmes et les semelles d'une poutre soudée.}
    stiffness: {as: crane.girder_stiffness, help: "La flèche horizontale, les fréquences propres et la contre-flèche."}

  crane.CrabInputs:
    wheel_diameter:
      as: crane.crab_D
      symbol: D_c
      help: "Le diamètre des quatre galets du chariot. Par défaut : le plus petit qui convient, à partir de 125 mm."
    rail:
      as: crane.crab_rail
      help: "Le plat soudé sur chaque poutre, par sa largeur et sa hauteur en mm : `50x30`. Par défaut : choisi."
    rail_position:
      as: crane.rail_position
      help: "Sur un caisson : au droit de l'âme intérieure (`web`), ou au milieu, sur des diaphragmes (`centre`). Par défaut : `web`."
    tensile_strength:
      as: crane.crab_R_m
      symbol: R_m
      help: "La résistance à la traction du métal des galets. Par défaut : 600 MPa."

  crane.WeldInputs:
    throat:
      as: crane.seam_a
      symbol: a
      help: "La gorge de chaque cordon. Par défaut : la moitié de l'épaisseur de l'âme (0,7 pour un caisson), et 4 mm au moins."

  crane.StiffnessInputs:
    horizontal_limit:
      as: crane.k_fh
      symbol: k_fh
      help: "La flèche horizontale maximale sous la force horizontale de calcul. Par défaut : L/600."
    vertical_frequency:
      as: crane.nu_v_min
      unit: Hz
      help: "La fréquence verticale minimale, avec la charge utile. Aucune source ne confirme cette limite. Par défaut : 2 Hz."
    horizontal_frequency:
      as: crane.nu_h_min
      unit: Hz
      help: "La fréquence horizontale minimale, sans la charge, qui se balance. Aucune source ne confirme cette limite. Par défaut : 1 Hz."

  crane.SectionProperties:
    h: {as: crane.section_h, symbol: h, help: La hauteur.}
    b: {as: crane.section_b, symbol: b, help: La largeur des ailes.}
    t_w: {as: crane.section_t_w, symbol: t_w, help: L'épaisseur de l'âme.}
    t_f:
      as: crane.section_t_f
      symbol: t_f
      help: L'épaisseur des ailes, au quart de la largeur si elles sont inclinées.
    mass: {as: crane.linear_mass, symbol: m_lin, help: La masse par unité de longueur.}
    I_y: {as: crane.I_y, symbol: I_y, unit: cm^4, help: Le moment quadratique par rapport à l'axe fort.}
    I_z: {as: crane.I_z, symbol: I_z, unit: cm^4, help: Celui par rapport à l'axe faible.}
    I_t: {as: crane.I_t, symbol: I_t, unit: cm^4, help: Le moment d'inertie de torsion.}
    I_w: {as: crane.I_w, symbol: I_w, help: Le moment d'inertie de gauchissement.}
    W_y: {as: crane.W_y, symbol: W_y, unit: cm^3, help: Le module élastique par rapport à l'axe fort.}
    W_pl: {as: crane.W_pl, symbol: W_pl, unit: cm^3, help: Le module plastique par rapport à l'axe fort.}
    W_z: {as: crane.W_z, symbol: W_z, unit: cm^3, help: Le module élastique par rapport à l'axe faible.}
    r:
      fr: Rayon du congé
      en: Root radius
      help: "Le rayon du congé de raccordement, pour les plans. Par défaut : aucun."
    slope:
      fr: Pente des ailes
      en: Slope of the flanges
      unit: "%"
      help: "La pente de la face intérieure des ailes. Par défaut : aucune."

  crane.WheelInputs:
    diameter:
      as: crane.wheel_D
      symbol: D
      unit: mm
      help: "Le diamètre de roulement. Par défaut : le plus petit de la série R10 qui convient, à partir de 160 mm."
    rail:
      as: crane.rail
      suggests: rails
      help: "A45, A55, A65, A75, A100, A120 ou A150, ou un nom quelconque avec une `rail_width`. Par défaut : choisi."
    rail_width:
      as: crane.rail_width
      symbol: b_r
      unit: mm
      help: "La largeur utile du champignon du rail. Par défaut : celle du `rail`."
    tensile_strength:
      as: crane.wheel_R_m
      symbol: R_m
      help: "La résistance à la traction du métal du galet. Par défaut : 600 MPa."

  crane.CarriageInputs:
    wheelbase:
      as: crane.wheelbase
      symbol: e
      unit: m
      help: "La distance entre les deux galets d'un sommier. Par défaut : le sixième de la portée, et au moins 1,2 m ; plus si deux poutres le demandent."
    height:
      as: crane.box_height
      symbol: H_c
      help: "La hauteur des âmes du caisson, entre ses semelles. Par défaut : le caisson est choisi."
    width: {as: crane.box_width, symbol: B_c, help: La largeur du caisson.}
    flange: {as: crane.box_flange, symbol: t_1, help: L'épaisseur des semelles supérieure et inférieure.}
    web: {as: crane.box_web, symbol: t_2, help: L'épaisseur de l'âme extérieure.}
    joint_web: {as: crane.box_joint_web, symbol: t_3, help: L'épaisseur de l'âme sur laquelle la poutre est boulonnée.}
    fatigue: {fr: Fatigue, en: Fatigue, help: "`false` écarte les vérifications en fatigue, du caisson et des soudures de l'about. Par défaut : `true`."}
    deflection: {fr: Flèche, en: Deflection, help: La vérification de la flèche du sommier.}
    weld: {fr: Soudures, en: Welds, help: Les quatre cordons qui longent le caisson.}

  crane.JointInputs:
    size: {as: bolted_joint.size, help: "Le diamètre des boulons, par exemple `M16`. Par défaut : choisi."}
    count:
      as: bolted_joint.count
      symbol: n
      help: "Le nombre de boulons à chaque bout de la poutre, en deux files égales. Par défaut : choisi."
    property_class: {as: bolted_joint.property_class, help: "La classe de qualité des boulons. Par défaut : 10.9."}
    surfaces:
      as: crane.surfaces
      help: "La préparation des faces : `untreated`, `brushed` ou `blasted`. Par défaut : `brushed`, et `blasted` pour deux poutres."
    slip_friction:
      as: crane.mu_s
      symbol: mu_s
      help: >-
        Le frottement des faces sous la charge statique, et aussi dans le cas I si leur préparation n'est pas
        indiquée. Par défaut : d'après leur préparation.
    yield_strength:
      as: bolted_joint.R_e
      symbol: R_e
      help: "La limite d'élasticité d'un boulon. Par défaut : le minimum de sa classe."
    tightening_torque:
      as: bolted_joint.M_A
      symbol: M_A
      help: >-
        Le couple sur chaque boulon. Par défaut : celui qui l'amène à 90 % de sa limite d'élasticité. Sous un couple
        imposé, les contraintes sont prises sur le noyau, ce qui va dans le sens de la sécurité.
    tightening_factor:
      as: bolted_joint.alpha_A
      symbol: alpha_A
      help: "Le rapport de la précharge à la plus faible que peut laisser le serrage. Par défaut : 1,6, clé dynamométrique."
    thread_friction:
      as: bolted_joint.mu_G
      symbol: mu_G
      help: "Le coefficient de frottement dans le filet et sous l'écrou. Par défaut : 0,12."
    thread_diameter:
      as: bolted_joint.d_2
      symbol: d_2
      help: "Le diamètre de frottement du filet. Par défaut : le diamètre sur flancs."
    friction_diameter:
      as: bolted_joint.d_m
      symbol: d_m
      help: "Le diamètre de frottement sous l'écrou. Par défaut : le milieu de sa face d'appui."

  crane.OptionalPart:
    include:
      fr: Calculer cette partie
      en: Calculate this part
      help: "`false` l'omet, et la note la range parmi ce qu'elle ne vérifie pas. Par défaut : `true`."
