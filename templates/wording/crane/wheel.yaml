labels:
  E_buffer: {fr: Énergie à absorber par un tampon, en: Energy for one buffer to absorb}
  wheel_P_max: {fr: Charge maximale d'un galet, en: Maximum wheel load}
  wheel_P_min: {fr: "Charge minimale d'un galet, pont en charge", en: Minimum wheel load of the loaded crane}
  wheel_P_mean: {fr: Charge moyenne d'un galet, en: Mean wheel load}
  P_dyn_max:
    fr: "Charge maximale d'un galet, avec le coefficient dynamique"
    en: Maximum wheel load, with the dynamic coefficient
  P_dyn_min:
    fr: "Charge minimale d'un galet, avec le coefficient dynamique"
    en: Minimum wheel load, with the dynamic coefficient
  P_III_max: {fr: Charge maximale d'un galet en essai, en: Maximum wheel load under test}
  P_III_min: {fr: Charge minimale d'un galet en essai, en: Minimum wheel load under test}
  P_0_max: {fr: Charge maximale d'un galet à vide, en: Maximum wheel load with no load on the hook}
  P_0_min: {fr: Charge minimale d'un galet à vide, en: Minimum wheel load with no load on the hook}
  H_x: {fr: Effort longitudinal d'un galet moteur, en: Longitudinal force at a driven wheel}
  H_y:
    fr: Effort transversal d'un galet au freinage du chariot
    en: Transverse force at a wheel as the trolley brakes
  wheel_and_rail: {fr: Galet et rail, en: Wheel and rail}
  wheel_D: {fr: Diamètre du galet, en: Diameter of the wheel}
  rail: {fr: Rail, en: Rail}
  rail_width: {fr: Largeur utile du rail, en: Effective width of the rail}
  wheel_R_m: {fr: Résistance à la traction du métal du galet, en: Tensile strength of the wheel's metal}
  P_L: {fr: Pression limite du galet, en: Limiting pressure of the wheel}
  c_1: {fr: Coefficient lié à la vitesse de rotation, en: Coefficient for the wheel's speed}
  c_2: {fr: Coefficient lié au groupe du mécanisme, en: Coefficient for the mechanism's group}
  wheel_n: {fr: Vitesse de rotation du galet, en: Rotational speed of the wheel}
  wheel_D_min: {fr: Diamètre minimal du galet, en: Minimum diameter of the wheel}
  p_III: {fr: Pression diamétrale en essai, en: Diametral pressure under test}
  wheel_width: {fr: "Largeur du galet, boudins compris", en: Width of the wheel over its flanges}
  wheel_mass: {fr: "Masse d'un galet, supposé plein", en: "Mass of a wheel, taken as solid"}

checks:
  wheel_speed: {fr: Vitesse de rotation du galet, en: Rotational speed of the wheel}
  wheel_pressure:
    fr: "Pression du galet sur le rail, cas I"
    en: "Pressure of the wheel on the rail, case I"
  wheel_test_load:
    fr: "Pression du galet sur le rail, cas III"
    en: "Pressure of the wheel on the rail, case III"
  bearing_room: {fr: Logement des roulements de l'arbre de galet, en: Room for the axle's bearings}

sentences:
  title_wheel: {fr: Galets et rail, en: Wheels and rail}
  translation_chapter: {fr: Calcul du mécanisme de translation, en: The travel mechanism}
  translation_data: {fr: Données de départ, en: Design data}
  translation_data_text:
    fr: >-
      Le mécanisme de translation déplace le pont entier le long de la voie. Il est du groupe
      {service.mechanism_group}. Ce chapitre en arrête la disposition, dimensionne les galets, puis choisit
      les moteurs et les freins en s'assurant que les galets ne patinent ni ne glissent.
    en: >-
      The travel mechanism moves the whole bridge along the runway. It is in group {service.mechanism_group}.
      This chapter fixes its layout, sizes the wheels, then chooses the motors and brakes and makes sure that
      the wheels neither spin nor skid.
  translation_data_table: {fr: Données du mécanisme de translation, en: Data of the travel mechanism}
  wheel_loads: {fr: Charges des galets, en: Wheel loads}
  wheel_loads_text:
    fr: >-
      Le pont repose sur deux galets à chaque extrémité, et son poids agit au milieu. Les galets d'un côté
      sont les plus chargés quand le chariot est en butée de ce côté (figure [#wheel_loads_figure]) ;
      l'équilibre des moments autour de chaque rail donne la charge des galets de l'autre. La charge moyenne,
      qui conditionne l'usure, se calcule sans coefficient dynamique.
    en: >-
      The bridge stands on two wheels at each end, and its weight acts in the middle. The wheels of one side
      are most heavily loaded when the trolley is at its stop beside them (figure [#wheel_loads_figure]);
      moments about each rail give the load on the wheels of the other. The mean load, which governs wear, is
      taken without the dynamic coefficient.
  wheel_loads_figure:
    fr: "Charges des galets, chariot en butée"
    en: "Wheel loads, with the trolley at its stop"
  wheel_cases_text:
    fr: >-
      Le même équilibre vaut pour la charge amplifiée et pour la charge d'essai. L'effort de démarrage ou de
      freinage d'un côté passe par son seul galet moteur ; celui du chariot, par les deux galets d'un même
      sommier.
    en: >-
      The same equilibrium holds for the amplified load and for the test load. One side's starting or braking
      force passes through its one driven wheel, and the trolley's through the two wheels of one carriage.
  wheel_runway_text:
    fr: >-
      Le tableau [#runway_table] réunit, pour le concepteur du chemin de roulement, les efforts avec lesquels
      le pont est calculé. Ils sont donnés par galet, sans $gamma_c$ ni coefficient de sécurité ; chaque rail
      porte deux galets distants de {crane.carriage.e}.
    en: >-
      Table [#runway_table] gathers, for the runway's designer, the forces with which the crane is calculated.
      They are for one wheel, without $gamma_c$ or any safety factor; each rail carries two wheels
      {crane.carriage.e} apart.
  runway_table:
    fr: >-
      Efforts d'un galet selon la FEM 1.001 (et non actions de l'EN 1991-3)
    en: >-
      Forces at one wheel by FEM 1.001 (not the actions of EN 1991-3)
  runway_caution:
    fr: >-
      **Ce sont les efforts de la FEM sur le pont, et non les actions de l'EN 1991-3 pour lesquelles un chemin
      de roulement se calcule.** Cette norme a ses propres coefficients dynamiques et groupes de charges, et
      ses efforts de marche en crabe et d'entraînement peuvent être de l'ordre du double de ceux-ci. Le
      concepteur du chemin de roulement doit les établir à partir des charges statiques, de la géométrie et
      des vitesses du pont.
    en: >-
      **These are FEM's forces on the crane, and not the EN 1991-3 actions that a runway is designed for.**
      That standard has its own dynamic factors and load groups, and its skewing and drive forces can be about
      twice these. The runway's designer must derive them from the crane's static loads, geometry and speeds.
  runway_case: {fr: Effort, en: Force}
  runway_near: {fr: Côté chariot (kN), en: Trolley side (kN)}
  runway_far: {fr: Côté opposé (kN), en: Far side (kN)}
  runway_empty: {fr: "Vertical, à vide", en: "Vertical, with no load"}
  runway_rated: {fr: "Vertical, sous la charge utile", en: "Vertical, with the rated load"}
  runway_dynamic:
    fr: "Vertical, avec le coefficient dynamique"
    en: "Vertical, with the dynamic coefficient"
  runway_test: {fr: "Vertical, en essai", en: "Vertical, under test"}
  runway_skew: {fr: "Transversal, marche en crabe", en: "Transverse, from skewing"}
  runway_trolley: {fr: "Transversal, freinage du chariot", en: "Transverse, from the trolley's braking"}
  runway_braking: {fr: "Longitudinal, galet moteur", en: "Longitudinal, at the driven wheel"}
  wheel_buffer_text:
    fr: >-
      Un tampon doit arrêter, à 70 % de la vitesse de translation, la masse que portent à vide les deux galets de son
      sommier ; la charge, libre de se balancer, n'est pas comptée [@fem_1001]. L'effort sur le butoir dépend du
      tampon choisi.
    en: >-
      A buffer must stop, from 70 % of the travel speed, the mass that the two wheels of its carriage bear with no
      load on the hook; the load, being free to swing, is not counted [@fem_1001]. The force on the end stop depends
      on the buffer chosen.
  wheel_section: {fr: Galet et rail, en: Wheel and rail}
  wheel_text:
    fr: >-
      Un galet doit assurer le service sans usure anormale, et supporter sans dommage sa plus forte charge.
      Les règles de la FEM [@fem_1001] limitent pour cela la charge rapportée au diamètre et à la largeur
      utile du rail. La limite dépend du métal du galet, de sa vitesse de rotation et du groupe du mécanisme.
    en: >-
      A wheel must run without undue wear, and bear its maximum load without damage. To that end the FEM rules
      [@fem_1001] limit the load divided by the diameter and by the rail's effective width. The limit depends
      on the wheel's metal, on its rotational speed and on the mechanism's group.
  wheel_chosen:
    fr: >-
      On essaie les galets par diamètre croissant, chacun sur les rails adaptés à sa taille : un petit galet
      demande moins de couple et de réduction.
    en: >-
      Wheels are tried in order of diameter, each on the rails suited to its size: a small wheel needs less
      torque and less reduction.
  wheel_figure: {fr: Galet sur son rail, en: Wheel on its rail}
  wheel_test_text:
    fr: >-
      En essai, la vitesse et l'usure n'interviennent plus, et la limite est relevée. Elle est comparée ici à
      la charge maximale.
    en: >-
      Under test, speed and wear no longer matter and the limit is raised. It is compared here with the
      maximum load.
  wheel_holds:
    fr: "Le galet de {D} convient : la tenue à l'usure exige au moins {D_min}."
    en: "The {D} wheel is adequate: wear calls for at least {D_min}."
  wheel_fails:
    fr: >-
      Le galet de {D} ne convient pas sur ce rail : il faut un galet plus grand ou plus dur, ou un rail plus
      large.
    en: "The {D} wheel is not adequate on this rail: a larger or harder wheel, or a wider rail, is needed."
  figure_rail: {fr: "Rail {rail}", en: "{rail} rail"}
