labels:
  span: {fr: Portée entre poteaux, en: Span between columns}
  Q: {fr: Plus forte charge statique d'un galet, en: Greatest static wheel load}
  a: {fr: Écartement des galets, en: Wheel spacing}
  phi: {fr: Coefficient dynamique, en: Dynamic factor}
  Q_dyn: {fr: Charge dynamique d'un galet, en: Dynamic wheel load}
  H_T: {fr: Effort transversal par galet, en: Transverse force at each wheel}
  H_L: {fr: Effort longitudinal d'entraînement, en: Longitudinal drive force}
  H_B: {fr: Effort de tamponnement, en: Buffer force}
  h_B: {fr: Hauteur du tampon au-dessus du rail, en: Height of the buffer above the rail}
  H_skew: {fr: "Marche en crabe, rail {rail}", en: "Skewing, rail {rail}"}
  H_T_F: {fr: "Entraînement, sur un galet fixe", en: "Drive, on a fixed wheel"}
  H_6: {fr: "Effort du chariot, par galet", en: "The trolley's force, at each wheel"}
  H_ser: {fr: Plus fort effort transversal isolé, en: Greatest single transverse force}
  fatigue_class: {fr: Classe de fatigue du pont, en: Fatigue class of the crane}
  S: {fr: Rang de cette classe, en: Number of that class}
  Q_e: {fr: "Charge équivalente, contraintes normales", en: "Equivalent load, normal stress"}
  Q_e_tau: {fr: "Charge équivalente, cisaillement", en: "Equivalent load, shear"}
  rail: {fr: Rail, en: Rail}
  b_r: {fr: Largeur du champignon, en: Width of the rail's head}
  b_fr: {fr: Largeur du patin, en: Width of the rail's foot}
  h_r: {fr: Hauteur du rail, en: Height of the rail}
  m_r: {fr: Masse linéique du rail, en: Mass per length of the rail}
  I_r_0: {fr: Moment quadratique du rail neuf, en: Second moment of the new rail}
  I_r: {fr: Moment quadratique du rail usé, en: Second moment of the worn rail}
  e: {fr: Excentrement du galet, en: Eccentricity of the wheel}
  a_s: {fr: Écartement des raidisseurs, en: Spacing of the stiffeners}
  steel: {fr: Acier de la poutre de roulement, en: Steel of the runway beam}
  E: {fr: Module d'élasticité, en: Modulus of elasticity}
  G: {fr: Module de cisaillement, en: Shear modulus}
  gamma_G: {fr: "Coefficient partiel, poids propre", en: "Partial factor, self-weight"}
  gamma_Q: {fr: "Coefficient partiel, actions du pont", en: "Partial factor, crane actions"}
  gamma_test: {fr: "Coefficient partiel, épreuve", en: "Partial factor, test"}
  gamma_A: {fr: "Coefficient partiel, tamponnement", en: "Partial factor, buffer impact"}
  gamma_M0: {fr: Coefficient partiel de résistance, en: Partial factor for strength}
  gamma_M1: {fr: Coefficient partiel d'instabilité, en: Partial factor for buckling}
  gamma_Mf: {fr: Coefficient partiel de fatigue, en: Partial factor for fatigue}
  m: {fr: Moment par unité de charge de galet, en: Moment for a unit wheel load}
  k_V: {fr: Effort tranchant par unité de charge, en: Shear force for a unit wheel load}
  section: {fr: Profilé de la poutre de roulement, en: Section of the runway beam}
  h: {fr: Hauteur, en: Depth}
  b: {fr: Largeur des semelles, en: Width of the flanges}
  t_w: {fr: Épaisseur de l'âme, en: Thickness of the web}
  t_f: {fr: Épaisseur des semelles, en: Thickness of the flanges}
  r: {fr: Rayon de congé, en: Root radius}
  linear_mass: {fr: Masse linéique, en: Mass per length}
  I_y: {fr: "Moment quadratique, axe fort", en: "Second moment, major axis"}
  W_y: {fr: "Module élastique, axe fort", en: "Elastic section modulus, major axis"}
  W_pl: {fr: "Module plastique, axe fort", en: "Plastic section modulus, major axis"}
  I_z: {fr: "Moment quadratique, axe faible", en: "Second moment, minor axis"}
  W_z: {fr: "Module élastique, axe faible", en: "Elastic section modulus, minor axis"}
  I_t: {fr: Constante de torsion, en: Torsion constant}
  I_w: {fr: Constante de gauchissement, en: Warping constant}
  h_w: {fr: Hauteur de l'âme, en: Depth of the web}
  A: {fr: Aire de la section, en: Area of the section}
  f_y: {fr: Limite d'élasticité, en: Yield strength}
  eps_steel: {fr: Coefficient de nuance, en: Factor of the grade}
  lambda_f: {fr: Élancement de la semelle, en: Slenderness of the flange}
  lambda_w: {fr: Élancement de l'âme, en: Slenderness of the web}
  C_f: {fr: Classe de la semelle, en: Class of the flange}
  C_w: {fr: Classe de l'âme, en: Class of the web}
  section_class: {fr: Classe de la section, en: Class of the section}
  g: {fr: Poids de la poutre et du rail, en: Weight of beam and rail}
  M_g: {fr: Moment pondéré de ce poids, en: Its factored moment}
  V_g: {fr: Effort tranchant pondéré de ce poids, en: Its factored shear force}
  z_L: {fr: Hauteur du rail au-dessus des appuis, en: Height of the rail above the bearings}
  z_B: {fr: Hauteur du tampon au-dessus des appuis, en: Height of the buffer above the bearings}
  beta: {fr: Paramètre de torsion, en: Torsion parameter}
  k_t: {fr: Part du couple prise par les semelles, en: The flanges' share of the torque}
  c_H: {fr: Effet de la hauteur du rail, en: Effect of the rail's height}
  c_F: {fr: Effet de l'excentrement, en: Effect of the eccentricity}
  F_z_Ed: {fr: Charge pondérée d'un galet, en: Factored wheel load}
  H_Ed: {fr: Effort transversal pondéré, en: Factored transverse force}
  N_Ed: {fr: Effort longitudinal pondéré, en: Factored longitudinal force}
  M_y_Ed: {fr: Moment de flexion verticale, en: Vertical bending moment}
  M_z_Ed: {fr: Moment latéral dans la semelle supérieure, en: Lateral moment in the top flange}
  V_Ed: {fr: Effort tranchant, en: Shear force}
  F_z_Ed_max: {fr: Plus forte charge pondérée, en: Greatest factored wheel load}
  N_Ed_max: {fr: Plus fort effort longitudinal, en: Greatest longitudinal force}
  M_y_Ed_max: {fr: Plus fort moment vertical, en: Greatest vertical moment}
  M_z_Ed_max: {fr: Plus fort moment latéral, en: Greatest lateral moment}
  V_Ed_max: {fr: Plus fort effort tranchant, en: Greatest shear force}
  W_f: {fr: Module élastique latéral d'une semelle, en: Lateral section modulus of one flange}
  sigma: {fr: Contrainte au bord de la semelle supérieure, en: Stress at the edge of the top flange}
  sigma_max: {fr: Plus forte contrainte normale, en: Greatest normal stress}
  z_g: {fr: Hauteur de la charge au-dessus du centre de cisaillement, en: Height of the load above the shear centre}
  C_1: {fr: Coefficient du diagramme des moments, en: Factor for the moment diagram}
  C_2: {fr: Coefficient du niveau de la charge, en: Factor for the level of the load}
  N_z: {fr: "Charge d'Euler, axe faible", en: "Euler load, minor axis"}
  M_cr: {fr: Moment critique de déversement, en: Elastic critical moment}
  alpha_LT: {fr: Facteur d'imperfection, en: Imperfection factor}
  W: {fr: "Module de flexion, selon la classe", en: "Section modulus, by class"}
  lambda_LT: {fr: Élancement réduit, en: Relative slenderness}
  Phi_LT: {fr: Terme auxiliaire, en: Auxiliary term}
  chi_LT: {fr: Coefficient de réduction, en: Reduction factor}
  M_b_Rd: {fr: Moment résistant au déversement, en: Buckling resistance moment}
  M_z_Rk: {fr: Moment résistant latéral de la semelle, en: Lateral resistance moment of the flange}
  K: {fr: Coefficient de longueur de flambement, en: Effective length factor}
  u: {fr: Interaction des efforts, en: Interaction of the forces}
  u_max: {fr: Plus forte interaction, en: Greatest interaction}
  chi_w: {fr: Réduction pour le voilement de l'âme, en: Reduction for shear buckling}
  V_Rd: {fr: Effort tranchant résistant, en: Shear resistance}
  sigma_x: {fr: Compression en haut de l'âme, en: Compression at the top of the web}
  tau: {fr: Cisaillement moyen de l'âme, en: Mean shear stress in the web}
  R_g: {fr: Poids de la poutre et du rail sur un poteau, en: Weight of beam and rail on one column}
  R_up: {fr: Soulèvement d'un appui au tamponnement, en: Uplift at a bearing under the buffer}
  R_z: {fr: Réaction verticale, en: Vertical reaction}
  R_y: {fr: Réaction transversale, en: Transverse reaction}
  R_x: {fr: Réaction longitudinale, en: Longitudinal reaction}
  f_Q: {fr: Flèche sous les galets, en: Deflection under the wheels}
  f_z: {fr: Flèche avec le poids propre, en: Deflection with the self-weight}
  span_ratio: {fr: Rapport de la portée à la flèche verticale admissible, en: Span over allowable vertical deflection}
  f_lim: {fr: Plafond de la flèche verticale, en: Cap on the vertical deflection}
  f_z_adm: {fr: Flèche verticale admissible, en: Allowable vertical deflection}
  Delta_f: {fr: Différence de flèche entre les deux rails, en: Difference in deflection between the two rails}
  I_f: {fr: Moment quadratique latéral d'une semelle, en: Lateral second moment of one flange}
  f_h: {fr: Flèche horizontale, en: Horizontal deflection}
  lateral_ratio: {fr: Rapport de la portée à la flèche horizontale admissible, en: Span over allowable horizontal deflection}
  f_h_adm: {fr: Flèche horizontale admissible, en: Allowable horizontal deflection}
  lambda_b: {fr: Élancement latéral de la semelle inférieure, en: Lateral slenderness of the bottom flange}
  rho: {fr: Étendue relative du second cycle, en: Relative range of the second cycle}
  Delta_sigma_x: {fr: Étendue équivalente dans les semelles, en: Equivalent range in the flanges}
  flange_category: {fr: Catégorie de détail des semelles, en: Detail category of the flanges}
  web_category:
    fr: "Catégorie du haut de l'âme, sous le galet"
    en: "Category of the top of the web, under the wheel"
  Delta_sigma_C_x: {fr: "Catégorie du haut de l'âme, en long", en: "Category of the top of the web, lengthwise"}
  Delta_tau_C: {fr: "Catégorie du haut de l'âme, en cisaillement", en: "Category of the top of the web, in shear"}
  sigma_oz_E: {fr: Compression locale équivalente, en: Equivalent local compression}
  I_t_f: {fr: Constante de torsion de la semelle, en: Torsion constant of the flange}
  kappa: {fr: Proportion du panneau d'âme, en: Proportion of the web panel}
  eta: {fr: Raideur de l'âme rapportée à celle de la semelle, en: Stiffness of the web relative to the flange's}
  sigma_T_E:
    fr: Flexion équivalente de l'âme sous le galet excentré
    en: Equivalent web bending under the eccentric wheel
  Delta_sigma_z: {fr: Étendue équivalente en haut de l'âme, en: Equivalent range at the top of the web}
  Delta_tau: {fr: Étendue équivalente de cisaillement, en: Equivalent range of shear stress}
  D: {fr: Dommage cumulé en haut de l'âme, en: Damage sum at the top of the web}

checks:
  rail_seat: {fr: Assise du rail sur la semelle, en: Seat of the rail on the flange}
  flange_class: {fr: Semelle de classe 3 au plus, en: Flange of class 3 or better}
  web_class: {fr: Âme de classe 3 au plus, en: Web of class 3 or better}
  bending: {fr: Flexion déviée, en: Biaxial bending}
  buckling: {fr: Déversement en flexion déviée, en: Lateral-torsional buckling with biaxial bending}
  shear: {fr: Effort tranchant, en: Shear}
  deflection: {fr: Flèche verticale, en: Vertical deflection}
  level: {fr: Dénivelé entre les rails, en: Difference in level of the rails}
  sway: {fr: Flèche horizontale, en: Horizontal deflection}
  vibration: {fr: Vibration de la semelle inférieure, en: Vibration of the bottom flange}
  flange_fatigue: {fr: Fatigue des semelles, en: Fatigue of the flanges}
  web_fatigue: {fr: Fatigue de l'âme sous le galet, en: Fatigue of the web under the wheel}
  damage: {fr: "Fatigue du haut de l'âme, contraintes réunies", en: "Fatigue of the top of the web, all stresses"}

methods:
  envelope: {fr: enveloppe des positions du pont, en: envelope of the crane's positions}

subscripts:
  test: {fr: essai, en: test}
  up: {fr: soul, en: up}

problems:
  actions_or_wheels:
    fr: >-
      Donnez les charges d'une seule façon : `actions`, avec le nom d'un chapitre `crane_actions` ou `crane`, ou bien
      `wheels`, avec `load` et `spacing`.
    en: >-
      Give the loads in one way: either `actions`, with the name of a `crane_actions` or `crane` chapter, or `wheels`,
      with `load` and `spacing`.
  no_actions:
    fr: >-
      « {name} » ne donne pas les actions d'un pont. Nommez un chapitre `crane_actions`, ou un `crane` qui a ses
      `actions`, placé avant celui-ci ; s'il a des `cases`, ajoutez le nom de l'un d'eux, comme dans `pont.service`.
    en: >-
      “{name}” does not give a crane's actions. Name a `crane_actions` chapter, or a `crane` that has its `actions`,
      placed before this one; if it has `cases`, add the name of one, as in `crane.service`.
  no_fatigue_class:
    fr: La fatigue de la poutre dépend de la classe du pont. Ajoutez `fatigue_class` (S0 à S9) à « {name} ».
    en: The beam's fatigue depends on the crane's class. Add `fatigue_class` (S0 to S9) to “{name}”.
  unknown_rail:
    fr: >-
      Le rail « {typed} » est inconnu. Donnez A45, A55, A65, A75, A100, A120 ou A150, ou la largeur et la hauteur
      d'un plat en mm, comme `50x30`.
    en: >-
      The rail “{typed}” is not known. Give A45, A55, A65, A75, A100, A120 or A150, or the width and height of a flat
      bar in mm, such as `50x30`.
  unfit_section:
    fr: >-
      « {typed} » ne convient pas ici. Donnez un IPE, un HEA, un HEB, ou un I soudé par sa hauteur, sa largeur, son
      âme et ses semelles en mm, comme `I 900x400x12x25` ; une tôle a 100 mm au plus.
    en: >-
      “{typed}” will not do here. Give an IPE, an HEA, an HEB, or a welded I by its depth, width, web and flanges in
      mm, such as `I 900x400x12x25`; a plate is 100 mm thick at most.

sources:
  din_536:
    fr: "DIN 536-1, *Rails de roulement pour appareils de levage, forme A* (en allemand)."
    en: "DIN 536-1, *Crane rails: hot rolled flat bottom crane rails (type A)*."
