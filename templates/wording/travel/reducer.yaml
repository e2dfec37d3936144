labels:
  P_d: {fr: Puissance de calcul du réducteur, en: Design power of the reducer}
  size: {fr: "Module et nombres de dents de l'étage {stage}", en: "Module and numbers of teeth of stage {stage}"}
  steels: {fr: "Aciers du pignon et de la roue de l'étage {stage}", en: "Steels of the pinion and wheel of stage {stage}"}
  stage_u: {fr: "Rapport de l'étage {stage}", en: "Ratio of stage {stage}"}
  stage_a: {fr: "Entraxe de l'étage {stage}", en: "Centre distance of stage {stage}"}
  stage_b: {fr: "Largeur de denture de l'étage {stage}", en: "Face width of stage {stage}"}
  stage_d_1: {fr: "Diamètre primitif du pignon de l'étage {stage}", en: "Reference diameter of the pinion of stage {stage}"}
  stage_d_2: {fr: "Diamètre primitif de la roue de l'étage {stage}", en: "Reference diameter of the wheel of stage {stage}"}
  stage_d_f1: {fr: "Diamètre de pied du pignon de l'étage {stage}", en: "Root diameter of the pinion of stage {stage}"}
  stage_d_a2: {fr: "Diamètre de tête de la roue de l'étage {stage}", en: "Tip diameter of the wheel of stage {stage}"}
  stage_n_2: {fr: "Vitesse de la roue de l'étage {stage}", en: "Speed of the wheel of stage {stage}"}
  stage_F_t: {fr: "Effort tangentiel de l'étage {stage}", en: "Tangential force of stage {stage}"}
  stage_F_r: {fr: "Effort radial de l'étage {stage}", en: "Radial force of stage {stage}"}
  stage_F_a: {fr: "Effort axial de l'étage {stage}", en: "Axial force of stage {stage}"}
  i_r: {fr: Rapport du réducteur, en: Ratio of the reducer}
  deviation: {fr: Écart au rapport nécessaire, en: Deviation from the ratio required}
  v_r: {fr: Vitesse de translation obtenue, en: Travel speed obtained}
  m_reducer: {fr: Masse d'un réducteur, en: Mass of one reducer}
  m_flywheel: {fr: Masse d'un volant, en: Mass of one flywheel}
  m_unit: {fr: Masse d'un motoréducteur, en: Mass of one geared motor}
  m_axle: {fr: Masse d'un arbre de galet et de ses paliers, en: Mass of one axle with its bearings}
  m_travel: {fr: "Masse du mécanisme de translation, sans les galets", en: "Mass of the travel mechanism, without the wheels"}

checks:
  design_power: {fr: Puissance de calcul du réducteur, en: Design power of the reducer}
  ratio: {fr: Rapport de réduction, en: Reduction ratio}

options:
  case_hardened: {fr: acier cémenté, en: case-hardened steel}
  through_hardened: {fr: acier traité, en: through-hardened steel}
  by_limits: {fr: selon leurs limites, en: by their limits}

subscripts:
  reducer: {fr: réd, en: red}
  flywheel: {fr: vol, en: fw}
  unit: {fr: mr, en: gm}
  axle: {fr: ag, en: ax}
  travel: {fr: tr, en: tr}

sentences:
  reducer_title: {fr: Réducteur, en: Reducer}
  reducer_first: {fr: Premier étage, en: First stage}
  reducer_second: {fr: Second étage, en: Second stage}
  reducer_layout: {fr: Disposition et choix des dentures, en: Arrangement and choice of the gears}
  reducer_layout_intro:
    fr: >-
      Le réducteur a deux étages cylindriques à denture hélicoïdale (figure [#reducer_scheme]). Plusieurs
      dents y sont en prise à la fois, d'où une marche régulière et silencieuse, et l'angle d'hélice permet
      d'obtenir une valeur ronde de l'entraxe. En contrepartie, les paliers reprennent une poussée axiale ;
      les deux dentures de l'arbre intermédiaire ont des hélices de même sens, afin que leurs poussées se
      retranchent. L'arbre de sortie est creux et s'emmanche sur l'arbre du galet. Les paliers A et B portent
      l'indice de leur arbre, intermédiaire ou de sortie.
    en: >-
      The reducer has two stages of helical gears (figure [#reducer_scheme]). Several teeth are in mesh at
      once, which makes them run smoothly and quietly, and the helix angle allows the centre distance to be a
      round figure. In return the bearings have to take a thrust; both gears of the intermediate shaft have
      helices of the same hand, so that their thrusts oppose each other. The output shaft is hollow, and
      slides on to the wheel's axle. Bearings A and B carry the subscript of their shaft, intermediate or
      output.
  reducer_scheme:
    fr: Schéma cinématique, à l'échelle sauf le moteur ; les engrenages sont figurés par leurs cylindres primitifs
    en: Kinematic diagram, to scale except for the motor; the gears are shown by their reference cylinders
  reducer_motor: {fr: Moteur-frein, en: Brake motor}
  reducer_wheel: {fr: Galet, en: Crane wheel}
  reducer_pinion_I: {fr: "Pignon I, Ø {d}", en: "Pinion I, Ø {d}"}
  reducer_wheel_I: {fr: "Roue I, Ø {d}", en: "Wheel I, Ø {d}"}
  reducer_pinion_II: {fr: "Pignon II, Ø {d}", en: "Pinion II, Ø {d}"}
  reducer_wheel_II: {fr: "Roue II, Ø {d}", en: "Wheel II, Ø {d}"}
  reducer_sizes_stated:
    fr: Les dentures sont données par le projet ; ce chapitre les vérifie.
    en: The gears are given by the project, and this chapter checks them.
  reducer_sizes_chosen:
    fr: >-
      Le premier étage, moins chargé, prend la plus grande part du rapport. Pour ce que le projet ne fixe pas,
      on retient la plus petite denture qui résiste et qui laisse la place des arbres et de leurs roulements.
    en: >-
      The first stage, which is less loaded, takes the greater share of the ratio. Where the project leaves
      them open, the gears are the smallest that are strong enough and that leave room for the shafts and
      their bearings.
  reducer_steels_chosen:
    fr: On retient ensuite les aciers les plus courants qui suffisent à cette denture.
    en: The most ordinary steels that suffice for those gears are then chosen.
  reducer_case_hardened:
    fr: >-
      On ne dispose pas des limites de Henriot pour l'acier cémenté. On lui attribue, par sécurité, les plus
      élevées de celles des aciers traités ; la vérification selon l'ISO 6336 utilise ses limites propres.
    en: >-
      Henriot's limits for case-hardened steel are not available. Conservatively, it is given the highest
      limits of the through-hardened steels; the check to ISO 6336 uses its own limits.

  reducer_geometry: {fr: Caractéristiques géométriques, en: Geometry}
  reducer_geometry_intro:
    fr: >-
      Les principales grandeurs sont calculées en détail pour le premier étage. Le tableau
      [#reducer_geometry_table] les donne toutes pour les deux étages, et vérifie que les dents peuvent être
      taillées et engrènent sans interruption.
    en: >-
      The main quantities are worked for the first stage. Table [#reducer_geometry_table] gives all of them
      for both stages, and checks that the teeth can be cut and mesh continuously.
  reducer_geometry_table: {fr: Géométrie des deux étages, en: Geometry of both stages}
  reducer_geometry_holds:
    fr: Les deux engrenages sont réalisables et engrènent correctement.
    en: Both gear pairs can be made, and mesh properly.
  reducer_geometry_fails:
    fr: "Un engrenage ne remplit pas ces conditions : il faut revoir ses nombres de dents."
    en: A gear pair does not meet these conditions, and its numbers of teeth must be changed.

  reducer_ratio: {fr: Rapport de réduction, en: Reduction ratio}
  reducer_ratio_intro:
    fr: Les nombres de dents étant entiers, le rapport obtenu s'écarte un peu de celui que demande la vitesse du pont.
    en: Since numbers of teeth are whole, the ratio obtained differs somewhat from that which the crane's speed requires.
  reducer_ratio_holds:
    fr: Le pont roule à {v}, ce qui convient ; le calcul du démarrage et du freinage reste valable.
    en: The crane travels at {v}, which is acceptable; the calculation of starting and braking stands.
  reducer_ratio_fails:
    fr: >-
      Le pont roulerait à {v} : il faut changer les nombres de dents, la vitesse du moteur ou le diamètre des
      galets.
    en: The crane would travel at {v}; the numbers of teeth, the motor's speed or the wheels' diameter must be changed.

  reducer_henriot_first: {fr: Premier étage par la méthode de Henriot, en: First stage by Henriot's method}
  reducer_henriot_second: {fr: Second étage par la méthode de Henriot, en: Second stage by Henriot's method}
  reducer_henriot_second_intro:
    fr: Le calcul est le même, à la vitesse de l'arbre intermédiaire ; on n'en donne que les résultats.
    en: The calculation is the same, at the speed of the intermediate shaft, so only its results are given.
  reducer_iso: {fr: Vérification selon l'ISO 6336, en: Check to ISO 6336}
  reducer_iso_intro:
    fr: >-
      Les deux étages sont vérifiés une seconde fois, à la puissance du moteur, par la méthode en usage
      aujourd'hui. Ses limites de contrainte ne sont pas celles de Henriot et ne leur sont pas comparables. Le
      tableau [#reducer_iso_factors] réunit les facteurs de la norme [@iso_6336] : les facteurs $K$, au moins
      égaux à 1, majorent l'effort ; les facteurs $Z$ concernent la pression de contact, et les facteurs $Y$
      le pied des dents.
    en: >-
      Both stages are checked a second time, at the motor's power, by the method in use today. Its stress limits
      are not Henriot's, and cannot be compared with them. Table [#reducer_iso_factors] gathers the factors of the
      standard [@iso_6336]: the $K$ factors, at least 1, increase the load; the $Z$ factors concern the contact
      stress, and the $Y$ factors the root of the teeth.
  reducer_iso_limits:
    fr: >-
      Sauf indication du projet, les limites des aciers traités sont déduites de leur dureté minimale, par les
      droites de la partie 5 de la norme pour la qualité MQ [@iso_6336].
    en: >-
      Unless the project states them, the limits of through-hardened steels follow from their minimum
      hardness, by the straight lines of part 5 of the standard for quality MQ [@iso_6336].
  reducer_iso_factors: {fr: Facteurs et limites selon l'ISO 6336, en: Factors and limits to ISO 6336}
  reducer_iso_worked:
    fr: >-
      Le calcul est détaillé pour le premier pignon ; le tableau [#reducer_iso_results] le donne pour les
      quatre roues.
    en: The calculation is worked for the first pinion; table [#reducer_iso_results] gives it for all four gears.
  reducer_iso_results:
    fr: Contraintes et coefficients de sécurité selon l'ISO 6336
    en: Stresses and safety factors to ISO 6336
  reducer_iso_holds:
    fr: Les quatre roues ont la sécurité demandée, à la pression de contact comme au pied des dents.
    en: All four gears have the required safety factors, against pitting and against root breakage.
  reducer_iso_unrated:
    fr: >-
      La norme ne s'applique pas à un engrenage dont les dents interfèrent : il faut plus de dents à son
      pignon.
    en: The standard does not apply to a pair whose teeth interfere; its pinion needs more teeth.
  reducer_iso_fails:
    fr: "Une roue au moins n'a pas la sécurité demandée : il faut un module plus grand ou un acier plus dur."
    en: At least one gear lacks the required safety factor; it needs a larger module or a harder steel.

  reducer_forces: {fr: Efforts sur les dentures, en: Tooth forces}
  reducer_forces_stated:
    fr: >-
      Les efforts qui chargent les arbres et les roulements sont calculés pour la puissance que le projet adopte,
      et non pour celle du moteur. Les pertes du premier étage sont négligées, par sécurité.
    en: >-
      The forces that load the shafts and the bearings are calculated for the power that the project adopts,
      rather than the motor's. Conservatively, the losses of the first stage are neglected.
  reducer_forces_starting:
    fr: >-
      Un mécanisme de translation démarre fréquemment. Les efforts qui chargent les arbres et les roulements
      sont donc calculés sous le couple moyen de démarrage. Les pertes du premier étage sont négligées, par
      sécurité.
    en: >-
      A travel mechanism starts frequently. The forces that load the shafts and the bearings are therefore
      calculated at the mean starting torque. Conservatively, the losses of the first stage are neglected.
  reducer_beyond_teeth:
    fr: >-
      Cette puissance dépasse la capacité des dentures. Elle ne sert qu'à dimensionner largement les arbres et les
      roulements : le réducteur n'est vérifié que pour son moteur.
    en: >-
      This power exceeds the capacity of the teeth. It serves only to size the shafts and bearings generously:
      the reducer is checked for its own motor alone.
  reducer_forces_table: {fr: "Vitesses, couples et efforts à la puissance de calcul", en: "Speeds, torques and forces at the design power"}

  reducer_mass: {fr: Masse du motoréducteur, en: Mass of the geared motor}
  reducer_mass_intro:
    fr: >-
      Le motoréducteur est porté par l'arbre de galet et compte dans la masse du pont. À défaut de plan, la
      masse d'un réducteur s'estime d'après ses deux roues, prises comme des disques pleins.
    en: >-
      The geared motor is carried by the wheel's axle, and counts in the mass of the bridge. In the absence of
      a drawing, the mass of a reducer is estimated from its two wheels, taken as solid discs.
  reducer_unchecked:
    fr: >-
      Le carter du réducteur, son bras de couple, sa lubrification et son échauffement ; le bout d'arbre du
      moteur, qui porte le premier pignon ; la fixation des roues sur leurs arbres ; l'affaiblissement des dents
      par l'inversion du sens de marche.
    en: >-
      The reducer's housing, its torque arm, its lubrication and its heating; the motor's shaft end, which
      carries the first pinion; the fixing of the gears on their shafts; the weakening of the teeth by reversals
      of direction.

  bill_motor: {fr: Moteur-frein de translation, en: Travel brake motor}
  bill_flywheel: {fr: Volant d'inertie, en: Flywheel}
  bill_reducer: {fr: Réducteur à arbre creux (entraxes), en: Hollow-shaft reducer (centre distances)}
  bill_axle: {fr: Arbre de galet et ses paliers, en: Wheel axle with its bearing housings}
  bill_key: {fr: Clavette parallèle, en: Parallel key}
  bill_intermediate_bearing: {fr: Roulement d'arbre intermédiaire, en: Bearing of an intermediate shaft}
  bill_output_bearing: {fr: Roulement d'arbre de sortie, en: Bearing of an output shaft}
  bill_axle_bearing: {fr: Roulement d'arbre de galet, en: Bearing of a wheel axle}

problems:
  no_such_motor:
    fr: >-
      Le moteur {designation} n'est pas dans {catalogue}. Corrigez son nom, ou indiquez sa puissance (`power`)
      et sa vitesse (`speed`).
    en: The motor {designation} is not in {catalogue}. Correct its name, or state its `power` and `speed`.
  long_days:
    fr: >-
      Le facteur de service de Henriot pris par défaut ne vaut que jusqu'à {most} par jour : pour {time}, il
      surestime la capacité des dentures. Donnez `henriot.K_A` aux deux étages du réducteur.
    en: >-
      The default of Henriot's service factor holds only up to {most} a day: at {time}, it overrates the
      teeth. Give `henriot.K_A` for both stages of the reducer.
