# What the general chapters and the conclusion say otherwise of two girders, or of a box.
sentences:
  title_twin: {fr: Pont roulant bipoutre, en: Double-girder overhead crane}
  general_subject_text_twin:
    fr: |
      La présente note dimensionne un pont roulant bipoutre posé, d'une charge utile de {capacity} et d'une portée de {span}, destiné au service intérieur. Le crochet parcourt une hauteur de {lift_height} à la vitesse de {lift_speed}, et le pont se déplace à {travel_speed}.

      Le calcul est conduit aux contraintes admissibles, d'après les règles de la Fédération européenne de la manutention (FEM) [@fem_1001]. Son plan reprend celui du projet de fin d'études de M. Karek [@karek], complété par des vérifications de stabilité, de torsion et de fatigue.
    en: |
      This note presents the design of a top-running double-girder overhead crane for indoor service, with a rated load of {capacity} and a span of {span}. The hook travels through a height of {lift_height} at {lift_speed}, and the bridge runs at {travel_speed}.

      The calculation uses allowable stresses, in accordance with the rules of the European Materials Handling Federation (FEM) [@fem_1001]. Its outline follows M. Karek's final-year dissertation [@karek], to which it adds checks of stability, torsion and fatigue.
  general_step_girder_twin:
    fr: "les deux **poutres maîtresses**, vérifiées en rigidité, en résistance et en stabilité ;"
    en: "the two **main girders**, checked for stiffness, strength and stability;"
  general_step_carriage_twin:
    fr: "les **sommiers** et leurs assemblages boulonnés avec les poutres."
    en: "the **end carriages** and their bolted joints with the girders."
  general_parts_text_twin:
    fr: >-
      La figure [#general_three_motions_twin] montre les ensembles que traverse l'effort, du crochet au
      bâtiment :
    en: >-
      Figure [#general_three_motions_twin] shows the assemblies that the load passes through, from the hook to
      the building:
  general_parts_hoist_twin:
    fr: >-
      le **chariot** porte le moteur de levage, son frein, son réducteur et le tambour du câble, et roule sur
      quatre galets ;
    en: >-
      the **trolley**, or crab, carries the lifting motor, its brake, its reducer and the rope drum, and runs on four
      wheels;
  general_parts_girder_twin:
    fr: "les deux **poutres maîtresses** franchissent la portée et portent les rails du chariot ;"
    en: "the two **main girders** cross the span and carry the trolley's rails;"
  general_parts_carriages_twin:
    fr: >-
      les deux **sommiers** reçoivent les extrémités des poutres et reposent chacun sur deux **galets**, dont
      l'un est moteur ;
    en: >-
      the two **end carriages** take the ends of the girders, and each stands on two **wheels**, one of which
      is driven;
  general_three_motions_twin:
    fr: Le pont roulant bipoutre et ses trois mouvements (vue schématique)
    en: The double-girder crane and its three motions (schematic view)
  general_choice_twin:
    fr: >-
      Le pont étudié est du deuxième type. Chaque poutre ne porte que la moitié de la charge, et le crochet
      remonte entre elles. En contrepartie, le chariot demande de la hauteur au-dessus des rails, et ses
      galets chargent les poutres par le haut : la torsion, la stabilité et l'appui des galets sont donc à
      vérifier.
    en: >-
      The crane designed here is of the second type. Each girder carries only half of the load, and the hook
      rises between them. In return, the trolley needs headroom above the rails, and its wheels load the girders
      from above, so torsion, stability and the bearing of the wheels have to be checked.
  general_choice_of_box:
    fr: >-
      Le pont étudié est du premier type. Il compte peu de pièces, demande peu de hauteur au-dessus des rails
      et charge peu le bâtiment. Sa poutre en caisson est raide latéralement et en torsion, mais ses parois
      sont minces et sa semelle inférieure reçoit directement les galets du chariot : le voilement et la
      flexion locale sont donc à vérifier.
    en: >-
      The crane designed here is of the first type. It has few parts, needs little headroom above the rails
      and loads the building lightly. Its box girder is stiff sideways and in torsion, but its plates are thin
      and its bottom flange takes the trolley's wheels directly, so plate buckling and local bending have to
      be checked.
  general_choice_box:
    fr: "Pour {capacity} sur {span}, la poutre étudiée est faite de quatre tôles soudées : {section}."
    en: "For {capacity} over {span}, the girder studied is welded from four plates: {section}."
  general_choice_box_twin:
    fr: "Pour {capacity} sur {span}, chaque poutre est faite de quatre tôles soudées : {section}."
    en: "For {capacity} over {span}, each girder is welded from four plates: {section}."
  general_choice_rolled_twin:
    fr: "Pour {capacity} sur {span}, chaque poutre est un profilé laminé {section}."
    en: "For {capacity} over {span}, each girder is a rolled {section} section."
  general_choice_welded_twin:
    fr: "Pour {capacity} sur {span}, chaque poutre est un profilé reconstitué soudé {section}."
    en: "For {capacity} over {span}, each girder is a welded plate girder, {section}."
  general_motions_cross_twin:
    fr: "la **direction**, suivant $x$ : le chariot parcourt les poutres ;"
    en: "**cross travel**, along $x$: the trolley runs along the girders;"
  general_part_crab: {fr: Chariot, en: Trolley}
  outcome_text_twin:
    fr: >-
      L'étude porte sur un pont roulant bipoutre de {capacity} et de {span} de portée, classé dans le groupe
      {service.group}. Chacune de ses poutres, de section {section}, est assemblée à chaque sommier par
      {count} boulons {size}. Le pont roule sur quatre galets de {diameter} de diamètre, dont deux sont
      entraînés chacun par un motoréducteur-frein, et pèse environ {mass} avec son chariot.
    en: >-
      This study concerns a double-girder crane of {capacity} with a span of {span}, in group {service.group}.
      Each of its girders, of section {section}, is joined to each end carriage by {count} × {size} bolts. The
      crane runs on four {diameter} wheels, two of which each have a geared motor with a brake, and weighs
      about {mass} with its trolley.
  unchecked_other_welds:
    fr: >-
      Les dimensions des soudures autres que celles des âmes de la poutre, et le choix de la qualité de
      l'acier contre la rupture fragile.
    en: >-
      The sizes of the welds other than those of the girder's webs, and the choice of steel sub-grade against
      brittle fracture.
  unchecked_carriage_deflection: {fr: La flèche des sommiers., en: The deflection of the end carriages.}
  unchecked_box:
    fr: >-
      La distorsion du caisson entre ses diaphragmes, la flexion de ses âmes et de leurs cordons près des
      galets, les cordons des diaphragmes et des raidisseurs, le raboutage des tôles, et les pliures de la
      semelle d'un about aminci. Le voilement des parois lors d'un arrêt d'urgence, ou d'un démarrage plus
      brutal que celui du calcul.
    en: >-
      Distortion of the box between its diaphragms, bending of its webs and of their fillets near the wheels,
      the fillets of the diaphragms and stiffeners, the splices of the plates, and the kinks in the flange of
      a tapered end. Buckling of the plates in an emergency stop, or in a start harder than the design's.
  unchecked_twin:
    fr: >-
      Un chariot dont les galets sont inégalement chargés, deux de ses galets sur un même panneau d'âme, la
      flexion de l'âme sous un galet excentré, la nuance, les cordons et les butées de ses rails, et une
      éventuelle passerelle.
    en: >-
      A trolley whose wheels are unequally loaded, two of its wheels on one panel of a web, bending of the web
      under a wheel off its axis, the grade, fillets and end stops of its rails, and any walkway.
