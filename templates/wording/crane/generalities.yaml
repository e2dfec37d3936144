# Chapters 1 and 2 of the crane, and the words of its overall views.
sentences:
  general_introduction: {fr: Introduction, en: Introduction}
  general_history: {fr: Historique, en: Historical background}
  general_history_text:
    fr: |
      Lever une charge est l'un des plus vieux problèmes du constructeur. Pendant des millénaires, il n'a disposé que de la force des hommes et des animaux, et de quelques machines simples pour la multiplier : le levier, le plan incliné, puis la poulie et le treuil. Au dix-neuvième siècle, la charpente métallique et le câble d'acier permettent de franchir toute la largeur d'un atelier. Le moteur électrique donne ensuite à chaque mouvement sa propre commande, et le pont roulant prend la forme que nous lui connaissons. Les progrès ont porté depuis sur la construction soudée, sur les composants de série et sur les règles de calcul, qui proportionnent l'appareil au service qu'on attend de lui.
    en: |
      Lifting a load is one of the oldest problems in engineering. For thousands of years the only power at hand was that of people and animals, with a few simple machines to multiply it: the lever, the inclined plane, and later the pulley and the winch. In the nineteenth century, metal structures and steel wire rope made it possible to span the whole width of a workshop. The electric motor then gave each motion a drive of its own, and the overhead crane took the form that it has today. Progress since has been in welded construction, in standard components, and in design rules that suit a crane to the service expected of it.
  general_role: {fr: Rôle des appareils de levage, en: The role of lifting appliances}
  general_role_text:
    fr: |
      Entre la réception des matières et l'expédition des produits, une pièce est déplacée bien plus souvent qu'elle n'est transformée. Les appareils de levage chargent les machines, présentent les ensembles au montage, desservent les stocks et rendent possible l'entretien des équipements lourds. Leur arrêt est souvent celui de tout l'atelier. Ils travaillent aussi à proximité des personnes : leur calcul obéit donc à des règles, qui fixent les sollicitations à considérer, leurs combinaisons et les marges à conserver.
    en: |
      Between goods inwards and dispatch, a part is moved far more often than it is worked on. Lifting appliances load machines, offer up assemblies, serve stores and make it possible to maintain heavy plant. When they stop, the whole workshop often stops with them. They also work close to people, so their design follows rules, which lay down the loads to be considered, how they combine and what margins are to be kept.
  general_subject: {fr: Objet de l'étude, en: Purpose of the study}
  general_subject_text:
    fr: |
      La présente note dimensionne un pont roulant monopoutre posé, d'une charge utile de {capacity} et d'une portée de {span}, destiné au service intérieur. Le crochet parcourt une hauteur de {lift_height} à la vitesse de {lift_speed}, et le pont se déplace à {travel_speed}.

      Le calcul est conduit aux contraintes admissibles, d'après les règles de la Fédération européenne de la manutention (FEM) [@fem_1001]. Son plan reprend celui du projet de fin d'études de M. Karek [@karek], complété par des vérifications de stabilité, de flexion locale et de fatigue.
    en: |
      This note presents the design of a top-running single-girder overhead crane for indoor service, with a rated load of {capacity} and a span of {span}. The hook travels through a height of {lift_height} at {lift_speed}, and the bridge runs at {travel_speed}.

      The calculation uses allowable stresses, in accordance with the rules of the European Materials Handling Federation (FEM) [@fem_1001]. Its outline follows M. Karek's final-year dissertation [@karek], to which it adds checks of stability, local bending and fatigue.
  general_approach: {fr: Démarche, en: Approach}
  general_approach_text:
    fr: "L'étude part de la charge, et chaque chapitre fournit des données aux suivants :"
    en: "The study starts from the load, and each chapter supplies data to those that follow:"
  general_step_hoist:
    fr: "le **palan** et le classement de l'appareil, qui fixent la charge roulante et les coefficients de calcul ;"
    en: "the **hoist** and the classification of the crane, which set the moving load and the design coefficients;"
  general_step_girder:
    fr: "la **poutre maîtresse**, vérifiée en rigidité, en résistance et en stabilité ;"
    en: "the **main girder**, checked for stiffness, strength and stability;"
  general_step_travel:
    fr: "le **mécanisme de translation** : galets, moteurs, freins et adhérence ;"
    en: "the **travel mechanism**: wheels, motors, brakes and adhesion;"
  general_step_reducer:
    fr: "le **réducteur**, dont les dentures sont vérifiées à la pression superficielle et à la rupture ;"
    en: the **reducer**, whose teeth are checked for pitting and for tooth breakage;
  general_step_shafts:
    fr: "les **arbres**, leur clavetage et leurs roulements ;"
    en: "the **shafts**, with their key and bearings;"
  general_step_carriage:
    fr: "les **sommiers** et leur assemblage boulonné avec la poutre."
    en: "the **end carriages** and their bolted joint with the girder."
  general_reading:
    fr: >-
      Chaque résultat est donné par sa formule, puis par son application numérique ; il n'est arrondi qu'à
      l'impression. Chaque vérification indique son taux d'utilisation, rapport de la valeur demandée à la
      valeur admissible : elle est satisfaite tant que ce taux ne dépasse pas 100 %.
    en: >-
      Each result is given by its formula and then with the values substituted; it is rounded only in print.
      Each check states its utilisation, the ratio of demand to capacity, and holds as long as that ratio does
      not exceed 100 %.

  general_cranes: {fr: Généralités sur les ponts roulants, en: Overview of overhead cranes}
  general_cranes_text:
    fr: >-
      Un pont roulant circule en hauteur, sur deux rails parallèles portés par le bâtiment. Il laisse donc le
      sol libre pour les machines et les allées, tout en couvrant presque toute la halle : c'est la raison de
      son emploi dès que l'on manutentionne régulièrement des charges lourdes sous un toit.
    en: >-
      An overhead crane runs at height, on two parallel rails carried by the building. It therefore leaves the
      floor free for machines and gangways while covering nearly the whole bay, which is why it is used
      wherever heavy loads are regularly handled indoors.
  general_parts: {fr: Constitution d'un pont roulant, en: The parts of an overhead crane}
  general_parts_text:
    fr: "La figure [#general_three_motions] montre les ensembles que traverse l'effort, du crochet au bâtiment :"
    en: "Figure [#general_three_motions] shows the assemblies that the load passes through, from the hook to the building:"
  general_parts_hoist:
    fr: "le **palan** réunit le moteur de levage, son frein, son réducteur et le tambour du câble ; un chariot le déplace le long de la poutre ;"
    en: "the **hoist** combines the lifting motor, its brake, its reducer and the rope drum; a trolley carries it along the girder;"
  general_parts_girder:
    fr: "la **poutre maîtresse** franchit la portée et sert de voie au chariot ;"
    en: "the **main girder** crosses the span and is the trolley's track;"
  general_parts_carriages:
    fr: "les deux **sommiers** reçoivent les extrémités de la poutre et reposent chacun sur deux **galets**, dont l'un est moteur ;"
    en: "the two **end carriages** take the ends of the girder, and each stands on two **wheels**, one of which is driven;"
  general_parts_runway:
    fr: "le **chemin de roulement**, formé des rails et de leurs poutres, appartient au bâtiment ; la note ne le dimensionne pas, mais donne les charges qu'il reçoit."
    en: "the **runway**, made up of the rails and their beams, belongs to the building; this note does not design it, but gives the loads that it receives."
  general_three_motions:
    fr: Le pont roulant monopoutre et ses trois mouvements (vue schématique)
    en: The single-girder crane and its three motions (schematic view)
  general_types: {fr: Principaux types, en: Main types}
  general_types_text:
    fr: "Les ponts se distinguent par le nombre de leurs poutres et par leur façon de prendre appui (figure [#general_kinds]) :"
    en: "Cranes differ in the number of their girders and in the way that they are supported (figure [#general_kinds]):"
  general_types_single:
    fr: "dans le **pont monopoutre posé**, le chariot roule sur l'aile inférieure d'une poutre unique ; c'est la construction la plus simple pour des charges et des portées modérées ;"
    en: "in the **top-running single-girder crane**, the trolley runs on the bottom flange of one girder; it is the simplest construction for moderate loads and spans;"
  general_types_double:
    fr: "dans le **pont bipoutre**, le chariot roule sur deux poutres, entre lesquelles le crochet peut remonter ; plus lourd, il convient aux fortes charges et aux grandes portées ;"
    en: >-
      in the **double-girder crane**, the trolley runs on top of two girders, between which the hook can rise;
      it is heavier, and suits heavy loads and long spans;
  general_types_underslung:
    fr: "le **pont suspendu** roule sous des voies accrochées à la toiture ; il se passe de poteaux, mais sa charge est limitée par ce que la charpente peut porter."
    en: "the **underslung crane** runs beneath tracks hung from the roof; it needs no columns, but its load is limited by what the roof can carry."
  general_kinds: {fr: Trois types de ponts roulants, en: Three types of overhead crane}
  general_kind_single: {fr: (a) Monopoutre posé, en: "(a) Single girder, top-running"}
  general_kind_double: {fr: (b) Bipoutre posé, en: "(b) Double girder, top-running"}
  general_kind_underslung: {fr: (c) Monopoutre suspendu, en: "(c) Single girder, underslung"}
  general_choice:
    fr: "Le pont étudié est du premier type. Il compte peu de pièces, demande peu de hauteur au-dessus des rails et charge peu le bâtiment. En contrepartie, sa poutre à section ouverte est souple latéralement, et son aile inférieure reçoit directement les galets du chariot : le déversement et la flexion locale de l'aile sont donc à vérifier."
    en: >-
      The crane designed here is of the first type. It has few parts, needs little headroom above the rails
      and loads the building lightly. In return, its open-section girder is flexible sideways, and its bottom
      flange takes the trolley's wheels directly, so lateral-torsional buckling and local bending of the
      flange have to be checked.
  general_choice_rolled:
    fr: "Pour {capacity} sur {span}, la poutre étudiée est un profilé laminé {section}."
    en: "For {capacity} over {span}, the girder studied is a rolled {section} section."
  general_choice_welded:
    fr: "Pour {capacity} sur {span}, la poutre étudiée est un profilé reconstitué soudé {section}."
    en: "For {capacity} over {span}, the girder studied is a welded plate girder, {section}."
  general_motions: {fr: Mouvements et mécanismes, en: Motions and mechanisms}
  general_motions_text:
    fr: "Trois mouvements perpendiculaires, ayant chacun son mécanisme et son frein, amènent le crochet au point voulu :"
    en: "Three motions at right angles, each with its own mechanism and brake, bring the hook to the point required:"
  general_motions_hoisting:
    fr: "le **levage**, vertical, suivant $z$ : le tambour du palan enroule le câble ;"
    en: "**hoisting**, vertically along $z$: the hoist's drum winds in the rope;"
  general_motions_cross:
    fr: "la **direction**, suivant $x$ : le chariot parcourt la poutre ;"
    en: "**cross travel**, along $x$: the trolley runs along the girder;"
  general_motions_long:
    fr: "la **translation**, suivant $y$ : le pont tout entier roule sur ses rails."
    en: "**long travel**, along $y$: the whole bridge runs on its rails."
  general_motions_supply:
    fr: "Les moteurs sont électriques. Le courant parvient au pont par une ligne de contact qui longe la voie, puis au palan par un câble souple en guirlande. Les mécanismes de levage et de direction sont achetés avec le palan ; celui de translation est calculé dans cette note."
    en: "The motors are electric. Current reaches the bridge through a conductor line along the runway, and the hoist through a festoon cable. The hoisting and cross-travel mechanisms are bought with the hoist; the long-travel mechanism is designed in this note."
  general_characteristics: {fr: Caractéristiques, en: Characteristics}
  general_characteristics_text:
    fr: >-
      Un pont se définit par sa *charge utile*, la plus grande qu'il est permis de suspendre au crochet ; par
      sa *portée*, distance entre les axes des rails ; par sa *hauteur de levage*, course verticale du
      crochet ; et par les vitesses de ses trois mouvements. Pour le pont étudié :
    en: "A crane is defined by its *rated load*, the greatest that may be hung from the hook; by its *span*, the distance between the centres of the rails; by its *height of lift*, the vertical travel of the hook; and by the speeds of its three motions. For this crane:"

  general_motion_hoisting: {fr: Levage, en: Hoisting}
  general_motion_cross_travel: {fr: Direction, en: Cross travel}
  general_motion_long_travel: {fr: Translation, en: Long travel}
  general_part_girder: {fr: Poutre maîtresse, en: Main girder}
  general_part_carriage: {fr: Sommier, en: End carriage}
  general_part_geared_motor: {fr: Motoréducteur, en: Geared motor}
  general_part_hoist: {fr: Palan, en: Hoist}
  general_part_wheel: {fr: Galet, en: Wheel}
  general_part_runway: {fr: Chemin de roulement, en: Runway}
  general_part_drum: {fr: Tambour, en: Drum}
  general_part_rope: {fr: Câble, en: Rope}
  general_part_block: {fr: Moufle, en: Hook block}
  general_part_hook: {fr: Crochet, en: Hook}
  general_part_dead_end: {fr: Point fixe, en: Dead end}
  general_falls: {fr: "Brins porteurs : {falls}", en: "Falls of rope: {falls}"}
