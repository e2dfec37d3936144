labels:
  steel: {fr: Acier de la charpente, en: Structural steel}
  E_steel: {fr: Module d'élasticité de l'acier, en: Young's modulus of the steel}
  G_s: {fr: Module de cisaillement de l'acier, en: Shear modulus of the steel}
  k_f: {fr: Rapport de la portée à la flèche admissible, en: Ratio of span to allowable deflection}
  Q: {fr: "Charge roulante : palan et charge utile", en: "Moving load: hoist and rated load"}
  f_adm: {fr: Flèche admissible, en: Allowable deflection}
  I_req: {fr: Moment quadratique minimal, en: Minimum second moment of area}
  girder_section: {fr: Section de la poutre, en: Section of the girder}
  section_h: {fr: Hauteur de la section, en: Depth of the section}
  section_b: {fr: Largeur des ailes, en: Width of the flanges}
  section_t_w: {fr: Épaisseur de l'âme, en: Thickness of the web}
  section_t_f: {fr: Épaisseur des ailes, en: Thickness of the flanges}
  linear_mass: {fr: Masse linéique, en: Mass per unit length}
  I_y: {fr: "Moment quadratique, axe fort", en: "Second moment of area, major axis"}
  W_y: {fr: "Module de flexion élastique, axe fort", en: "Elastic section modulus, major axis"}
  W_pl: {fr: "Module de flexion plastique, axe fort", en: "Plastic section modulus, major axis"}
  I_z: {fr: "Moment quadratique, axe faible", en: "Second moment of area, minor axis"}
  W_z: {fr: "Module de flexion élastique, axe faible", en: "Elastic section modulus, minor axis"}
  I_t: {fr: Moment d'inertie de torsion, en: Torsion constant}
  I_w: {fr: Moment d'inertie de gauchissement, en: Warping constant}
  girder_mass: {fr: Masse de la poutre, en: Mass of the girder}
  girder_weight: {fr: Poids propre de la poutre, en: Weight of the girder}
  xi:
    fr: Coefficient expérimental de levage des ponts roulants
    en: Experimental hoisting coefficient for overhead cranes
  v_psi: {fr: Vitesse de levage prise en compte, en: Hoisting speed taken into account}
  psi: {fr: Coefficient dynamique, en: Dynamic coefficient}
  S_service: {fr: Charge de service amplifiée, en: Amplified working load}
  M_Q_x: {fr: Moment sous le premier essieu, en: Moment under the first axle}
  x_max: {fr: Abscisse de la section la plus sollicitée, en: Position of the most heavily loaded section}
  M_Q: {fr: Moment dû au chariot chargé, en: Moment due to the loaded trolley}
  M_G:
    fr: "Moment dû au poids propre, à la même abscisse"
    en: "Moment due to the girder's weight, at the same section"
  M_v: {fr: Moment vertical total, en: Total vertical moment}
  a_p: {fr: Accélération du pont, en: Acceleration of the bridge}
  a_c: {fr: Accélération du chariot, en: Acceleration of the trolley}
  F_h: {fr: Force d'inertie moyenne en translation, en: Mean inertia force in travel}
  M_h: {fr: Moment dû à la force d'inertie moyenne, en: Moment due to the mean inertia force}
  mu_h: {fr: Rapport de la masse suspendue aux masses rigides, en: Ratio of the suspended mass to the rigid masses}
  psi_h: {fr: Coefficient de balancement de la charge, en: Coefficient for the swing of the load}
  H_d: {fr: Force d'inertie de pointe, en: Peak inertia force}
  H_min: {fr: Borne inférieure de la force horizontale, en: Lower bound of the horizontal force}
  H_max: {fr: "Borne supérieure, due à l'adhérence", en: "Upper bound, set by grip"}
  H_design: {fr: Force horizontale de calcul, en: Design horizontal force}
  k_H: {fr: Force horizontale rapportée aux poids, en: Horizontal force as a share of the weights}
  M_H_design: {fr: Moment horizontal de calcul, en: Design horizontal moment}
  l_w: {fr: Longueur caractéristique de torsion, en: Characteristic length in torsion}
  a_w: {fr: Bras de levier du gauchissement, en: Lever arm of the warping}
  M_w: {fr: Moment horizontal équivalent au gauchissement, en: Horizontal moment equivalent to the warping}
  T_c: {fr: Force d'inertie moyenne en direction, en: Mean inertia force of the trolley}
  M_c: {fr: Moment dû au freinage du chariot, en: Moment due to the trolley's braking}
  bridge_mass: {fr: "Masse du pont, sans le palan", en: "Mass of the bridge, without the hoist"}
  bridge_weight: {fr: "Poids du pont, sans le palan", en: "Weight of the bridge, without the hoist"}
  wheelbase: {fr: Empattement des sommiers, en: Wheelbase of the end carriages}
  lambda_0: {fr: Coefficient de marche en crabe avant ses bornes, en: Skewing coefficient before its bounds}
  lambda_s: {fr: Coefficient de marche en crabe, en: Skewing coefficient}
  F_s: {fr: Effort transversal sur un galet, en: Transverse force on a wheel}
  M_s: {fr: Couple de marche en crabe, en: Skewing couple}
  M_s_mid: {fr: Moment de marche en crabe à mi-portée, en: Skewing moment at mid-span}
  f_y: {fr: "Limite d'élasticité, à l'épaisseur considérée", en: Yield strength at this thickness}
  f_u: {fr: Résistance à la traction, en: Tensile strength}
  f_ref: {fr: Résistance de référence, en: Reference strength}
  nu_I: {fr: Coefficient de sécurité du cas I, en: Safety factor of case I}
  nu_III: {fr: Coefficient de sécurité du cas III, en: Safety factor of case III}
  sigma_adm: {fr: "Contrainte admissible, cas I", en: "Allowable stress, case I"}
  sigma_adm_III: {fr: "Contrainte admissible, cas III", en: "Allowable stress, case III"}
  eps_steel: {fr: Coefficient de nuance, en: Coefficient of the steel grade}
  lambda_f: {fr: Élancement d'une demi-aile, en: Slenderness of a flange's outstand}
  lambda_w: {fr: Élancement de l'âme, en: Slenderness of the web}
  chi_w:
    fr: Réduction pour le voilement de l'âme par cisaillement
    en: Reduction for shear buckling of the web
  A_v: {fr: Aire de cisaillement efficace, en: Effective shear area}
  sigma_v: {fr: Contrainte de flexion verticale, en: Stress from vertical bending}
  sigma_h: {fr: Contrainte de flexion horizontale, en: Stress from horizontal bending}
  sigma_I: {fr: "Contrainte normale maximale, cas I", en: "Maximum direct stress, case I"}
  tau_I: {fr: Contrainte de cisaillement à mi-portée, en: Shear stress at mid-span}
  sigma_eq_mid: {fr: Contrainte équivalente à mi-portée, en: Equivalent stress at mid-span}
  V_max: {fr: Effort tranchant maximal, en: Maximum shear force}
  tau_web: {fr: Contrainte de cisaillement dans l'âme, en: Shear stress in the web}
  tau_web_adm: {fr: Contrainte de cisaillement admissible, en: Allowable shear stress}
  M_v_end: {fr: Moment vertical sous le chariot en butée, en: Vertical moment under the trolley at its stop}
  M_h_end: {fr: "Moment horizontal, chariot en butée", en: "Horizontal moment, trolley at its stop"}
  sigma_end: {fr: "Contrainte normale, chariot en butée", en: "Direct stress, trolley at its stop"}
  sigma_eq_end: {fr: "Contrainte équivalente, chariot en butée", en: "Equivalent stress, trolley at its stop"}
  S_III: {fr: Charge d'essai la plus défavorable, en: Governing test load}
  M_III: {fr: Moment vertical en essai, en: Vertical moment under test}
  sigma_III: {fr: Contrainte normale en essai, en: Direct stress under test}
  tau_III: {fr: Contrainte de cisaillement en essai, en: Shear stress under test}
  sigma_eq_III: {fr: Contrainte équivalente en essai, en: Equivalent stress under test}
  f_Q: {fr: Flèche sous la charge roulante, en: Deflection under the moving load}
  f_G: {fr: Flèche sous le poids propre, en: Deflection under the girder's weight}
  f_total: {fr: Flèche totale, en: Total deflection}
  z_g:
    fr: Hauteur des charges au-dessus du centre de cisaillement
    en: Height of the loads above the shear centre
  C_1: {fr: Coefficient du diagramme des moments, en: Coefficient for the moment diagram}
  C_2: {fr: Coefficient de la hauteur des charges, en: Coefficient for the height of the loads}
  N_z: {fr: "Charge critique d'Euler, axe faible", en: Euler load about the minor axis}
  M_cr: {fr: Moment critique élastique, en: Elastic critical moment}
  alpha_LT: {fr: Facteur d'imperfection, en: Imperfection factor}
  k_c_LT: {fr: Facteur de correction du diagramme des moments, en: Correction factor for the moment diagram}
  lambda_LT: {fr: Élancement réduit de déversement, en: Relative slenderness for lateral-torsional buckling}
  Phi_LT: {fr: Paramètre de la courbe de déversement, en: Parameter of the buckling curve}
  chi_max: {fr: Plafond du coefficient de réduction, en: Upper bound of the reduction factor}
  chi_LT: {fr: Coefficient de réduction, en: Reduction factor}
  f_LT: {fr: Facteur de distribution des moments, en: Factor for the distribution of moments}
  chi_LT_mod: {fr: Coefficient de réduction modifié, en: Modified reduction factor}
  M_b_Rd: {fr: Moment résistant au déversement, en: Buckling resistance moment}
  M_y_Ed: {fr: Moment vertical pondéré, en: Factored vertical moment}
  M_z_Ed: {fr: Moment horizontal pondéré, en: Factored horizontal moment}
  u_LT: {fr: Critère d'interaction au déversement, en: Interaction criterion for lateral-torsional buckling}
  n_f:
    fr: Distance du contact du galet au bord de l'aile
    en: Distance from a wheel's contact to the flange's edge
  mu_f: {fr: Position relative du galet sur l'aile, en: Relative position of the wheel on the flange}
  c_x_flange:
    fr: "Coefficient longitudinal au point {point}"
    en: "Longitudinal coefficient at point {point}"
  c_y_flange: {fr: "Coefficient transversal au point {point}", en: "Transverse coefficient at point {point}"}
  t_n: {fr: Épaisseur de l'aile sous le galet, en: Thickness of the flange under the wheel}
  F_w: {fr: "Charge d'un galet du chariot, cas I", en: "Load on one trolley wheel, case I"}
  k_w: {fr: Facteur de superposition des galets voisins, en: Factor for the overlap of neighbouring wheels}
  k_loc: {fr: Part des contraintes locales prise en compte, en: Share of the local stresses that is counted}
  sigma_local: {fr: Contrainte locale de référence, en: Local reference stress}
  sigma_edge: {fr: Contrainte d'ensemble au bord de l'aile, en: Global stress at the flange's edge}
  sigma_x_flange:
    fr: "Contrainte longitudinale au point {point}"
    en: "Longitudinal stress at point {point}"
  sigma_y_flange: {fr: "Contrainte transversale au point {point}", en: "Transverse stress at point {point}"}
  sigma_eq_flange: {fr: "Contrainte équivalente au point {point}", en: "Equivalent stress at point {point}"}
  sigma_flange: {fr: Contrainte maximale dans l'aile, en: Maximum stress in the flange}
  sigma_f_III:
    fr: "Contrainte dans l'aile en essai, par excès"
    en: Upper bound on the flange's stress under test
  sigma_fat: {fr: "Contrainte maximale en fatigue", en: "Maximum stress in fatigue"}
  sigma_fat_min: {fr: "Contrainte minimale, chariot éloigné", en: "Minimum stress, with the trolley away"}
  kappa_0: {fr: Rapport des contraintes extrêmes, en: Ratio of the extreme stresses}
  kappa: {fr: Rapport retenu, en: Ratio taken into account}
  sigma_w_fat:
    fr: "Contrainte alternée admissible, entaille {notch}"
    en: Allowable alternating stress, notch case {notch}
  sigma_t_fat:
    fr: "Traction admissible en fatigue, entaille {notch}"
    en: Allowable tension in fatigue, notch case {notch}
  tau_fat: {fr: Cisaillement admissible des cordons en fatigue, en: Allowable shear in the fillet welds in fatigue}
  u_weld: {fr: Critère de fatigue des cordons, en: Fatigue criterion of the fillet welds}

checks:
  flange_fatigue: {fr: Fatigue de l'aile inférieure, en: Fatigue of the bottom flange}
  weld_fatigue: {fr: Fatigue des soudures de l'âme sur l'aile, en: Fatigue of the web-to-flange welds}
  flange_slenderness: {fr: Élancement des semelles, en: Slenderness of the flanges}
  outstand_slenderness: {fr: Élancement des ailes, en: Slenderness of the flanges}
  web_slenderness: {fr: Élancement de l'âme, en: Slenderness of the web}
  combined_stress: {fr: "Contrainte équivalente à mi-portée, cas I", en: "Equivalent stress at mid-span, case I"}
  web_shear: {fr: Cisaillement de l'âme, en: Shear in the web}
  skewing: {fr: "Marche en crabe, chariot en butée", en: "Skewing, with the trolley at its stop"}
  test_load: {fr: "Charges d'essai, cas III", en: "Test loads, case III"}
  deflection: {fr: Flèche de la poutre, en: Girder deflection}
  buckling: {fr: Déversement, en: Lateral-torsional buckling}
  box_wheel_room:
    fr: Place sur le débord pour un galet de position inconnue
    en: Room on the outstand for a wheel whose position is not known
  wheel_on_flange: {fr: Appui du galet sur l'aile, en: Seating of the wheel on the flange}
  flange_bending: {fr: "Flexion locale de l'aile, cas I", en: "Local bending of the flange, case I"}
  flange_test: {fr: "Flexion locale de l'aile, cas III", en: "Local bending of the flange, case III"}

subscripts:
  mid: {fr: mil, en: mid}
  top: {fr: sup, en: top}
  end: {fr: ext, en: end}

problems:
  not_an_I:
    fr: >-
      {typed} n'est pas une section en I réalisable. Donnez la hauteur, la largeur, l'âme et les ailes, dans
      cet ordre et en mm, comme dans `I 1200x500x10x30` ; une tôle a 100 mm au plus.
    en: >-
      {typed} is not an I section that can be made. Give the depth, the width, the web and the flanges, in
      that order and in mm, as in `I 1200x500x10x30`; a plate is 100 mm thick at most.
  other_series:
    fr: >-
      « {typed} » n'appartient à aucune série du catalogue ({series}). Un autre profilé en I doublement
      symétrique se décrit sous `girder.properties` ou `catalogues.sections`, et une poutre soudée s'écrit `I
      800x400x8x20`. Les profilés en U, les cornières et les tubes ne sont pas calculés.
    en: >-
      “{typed}” belongs to no series of the catalogue ({series}). Describe another doubly symmetric I section
      under `girder.properties` or `catalogues.sections`, or write a welded one as `I 800x400x8x20`. Channels,
      angles and hollow sections are not calculated.
  unlike_its_name:
    fr: >-
      La poutre est calculée avec les caractéristiques de `girder.properties`, qui ne sont pas celles du profilé
      {name}. Supprimez-les pour calculer ce profilé, ou donnez un autre nom à la section.
    en: >-
      The girder is calculated with the figures of `girder.properties`, which are not those of the {name}.
      Remove them to calculate that section, or give the section another name.
  section_unnamed:
    fr: Ces caractéristiques sont celles d'une section sans nom. Ajoutez `section`, avec sa désignation.
    en: These properties are those of a section with no name. Add `section`, with its designation.
  unlike_an_I:
    fr: >-
      Les caractéristiques de {name} ne concordent pas avec ses dimensions. Vérifiez l'unité et l'ordre des
      colonnes ; y est l'axe fort.
    en: >-
      The properties of {name} do not agree with its dimensions. Check the units and the order of the columns;
      y is the major axis.
  wheel_near_end:
    fr: >-
      Avec le crochet à {approach} du rail, un galet du chariot vient à moins d'une largeur d'aile ({width})
      de l'extrémité de la poutre, où la flexion locale n'est pas calculée. Soudez l'aile à la plaque d'about,
      ou reculez la butée.
    en: >-
      With the hook {approach} from the rail, a trolley wheel comes within one flange width ({width}) of the
      girder's end, where local bending is not calculated. Weld the flange to the end plate, or move the stop
      inwards.

sources:
  en_1993_1_5:
    fr: "EN 1993-1-5, *Eurocode 3 : calcul des structures en acier. Plaques planes*."
    en: "EN 1993-1-5, *Eurocode 3: design of steel structures. Plated structural elements*."
  sx001:
    fr: "Access Steel, exemple SX001a : poutre sur appuis simples non maintenue latéralement."
    en: "Access Steel, example SX001a: a simply supported, laterally unrestrained beam."
