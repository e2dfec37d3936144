sentences:
  drive_layout: {fr: Choix du schéma cinématique, en: Choice of the drive layout}
  drive_layout_intro:
    fr: >-
      Le pont repose sur quatre galets, dont un par sommier est moteur. La figure [#drive_layouts] montre les
      quatre façons usuelles de les entraîner.
    en: >-
      The bridge stands on four wheels, of which one in each end carriage is driven. Figure [#drive_layouts]
      shows the four usual ways to drive them.
  drive_layouts:
    fr: Schémas d'entraînement de la translation, vus de dessus ; la solution retenue est encadrée en gras
    en: Layouts of the travel drive, seen from above; the one adopted has the heavy frame
  drive_layout_a_title: {fr: Arbre lent, en: Slow cross shaft}
  drive_layout_b_title: {fr: Galets à couronne dentée, en: Wheels with gear rings}
  drive_layout_c_title: {fr: Arbre rapide, en: Fast cross shaft}
  drive_layout_d_title: {fr: "Motoréducteurs séparés : solution retenue", en: "Separate geared motors: adopted"}
  drive_part_wheel: {fr: Galet, en: Wheel}
  drive_part_gear_ring: {fr: Pignon et couronne, en: Pinion and gear ring}
  drive_part_bearing: {fr: Palier, en: Bearing}
  drive_part_coupling: {fr: Accouplement, en: Coupling}
  drive_part_reducer: {fr: Réducteur, en: Reducer}
  drive_part_brake: {fr: Frein, en: Brake}
  drive_part_motor: {fr: Moteur, en: Motor}
  drive_layout_a:
    fr: >-
      **Solution a.** Un motoréducteur central attaque un arbre lent en son milieu. Les deux moitiés se tordent
      du même angle et les galets partent ensemble, mais l'arbre transmet tout leur couple.
    en: >-
      **Layout a.** A central geared motor drives a slow shaft at its middle. Both halves twist by the same
      angle and the wheels start together, but the shaft carries their whole torque.
  drive_layout_b:
    fr: >-
      **Solution b.** L'arbre entraîne chaque galet par un pignon et une couronne. Il est plus léger, au prix
      de deux engrenages à l'air libre.
    en: >-
      **Layout b.** The shaft drives each wheel through a pinion and a gear ring. It is lighter, at the cost
      of two open gear pairs.
  drive_layout_c:
    fr: >-
      **Solution c.** L'arbre tourne à la vitesse du moteur et mène un réducteur à chaque bout. Son couple est
      faible, mais il demande un alignement soigné.
    en: >-
      **Layout c.** The shaft turns at motor speed and drives a reducer at each end. Its torque is small, but
      it must be carefully aligned.
  drive_layout_d:
    fr: >-
      **Solution d.** Chaque galet moteur porte son motoréducteur. Aucun arbre ne traverse la portée : le
      montage est simple et la flexion de la poutre ne gêne pas la transmission.
    en: >-
      **Layout d.** Each driven wheel carries its own geared motor. No shaft crosses the span, so assembly is
      simple and the bending of the girder does not disturb the drive.
  drive_layout_choice:
    fr: >-
      Un pont monopoutre n'a pas de passerelle pour porter un arbre de transmission : on retient la solution d,
      avec deux moteurs-freins à cage et deux réducteurs à deux étages et à arbre de sortie creux.
    en: >-
      A single-girder crane has no walkway to carry a cross shaft, so layout d is adopted, with two
      squirrel-cage brake motors and two hollow-shaft, two-stage reducers.
  drive_layout_choice_double:
    fr: >-
      On retient la solution d, la plus simple à monter, avec deux moteurs-freins à cage et deux réducteurs à deux
      étages et à arbre de sortie creux.
    en: >-
      Layout d is adopted as the simplest to assemble, with two squirrel-cage brake motors and two hollow-shaft,
      two-stage reducers.

  drive_resistance: {fr: Résistance au roulement, en: Rolling resistance}
  drive_resistance_intro:
    fr: >-
      Le pont circule à l'abri du vent, sur une voie droite et horizontale. Seuls s'opposent à son mouvement le
      roulement des galets sur le rail et le frottement dans leurs paliers, majorés pour tenir compte des
      boudins et des défauts de montage [@karek].
    en: >-
      The crane runs indoors on a straight, level track. All that resists it is the rolling of the wheels on
      the rail and the friction in their bearings, increased to allow for the flanges and for misalignment
      [@karek].

  drive_motor: {fr: Moteur, en: Motor}
  drive_motor_intro:
    fr: >-
      Les deux moteurs se partagent la puissance du régime établi. Ce sont des moteurs-freins à cage : le frein
      se serre dès que le courant est coupé.
    en: >-
      The two motors share the power of steady travel. They are squirrel-cage brake motors, whose brake is
      applied as soon as the supply is cut.
  drive_motor_estimates:
    fr: >-
      Faute de catalogue de constructeur, les caractéristiques du moteur que le projet ne donne pas sont
      estimées par les règles ci-dessous. Elles sont à confirmer sur le moteur acheté.
    en: >-
      In the absence of a manufacturer's catalogue, the motor's figures that the project does not give are
      estimated by the rules below. They are to be confirmed for the motor purchased.
  drive_motor_holds:
    fr: "Chaque moteur fournit {P_m} pour {P_req} demandés : sa puissance suffit."
    en: Each motor gives {P_m} where {P_req} is required, so its power is sufficient.
  drive_motor_fails:
    fr: "Chaque moteur ne fournit que {P_m} pour {P_req} demandés : il faut un moteur plus puissant."
    en: Each motor gives only {P_m} where {P_req} is required, so a more powerful motor is needed.

  drive_starting: {fr: Démarrage, en: Starting}
  drive_starting_intro:
    fr: >-
      Les efforts et les masses sont ramenés à l'arbre d'un moteur, avec le rapport de réduction nécessaire.
      L'excédent du couple moyen de démarrage sur le couple résistant accélère l'ensemble.
    en: >-
      Forces and masses are referred to the shaft of one motor, with the reduction ratio required. The excess
      of the mean starting torque over the resisting torque accelerates the crane.
  drive_flywheel:
    fr: >-
      Un volant sur l'arbre du moteur adoucit le démarrage direct et l'arrêt. Il doit maintenir l'accélération
      en charge sous celle du calcul de la charpente, même avec le frein le plus faible qui tienne le pont à
      l'arrêt, et laisser à vide une marge sur l'adhérence. Un variateur de fréquence peut le remplacer.
    en: >-
      A flywheel on the motor shaft softens the direct-on-line start and the stop. It has to keep the loaded
      acceleration under that for which the structure is calculated, even with the weakest brake that holds
      the crane at rest, and to leave the unloaded crane some adhesion in reserve. A frequency inverter can
      take its place.
  drive_starting_holds:
    fr: Le pont en charge atteint sa vitesse en {t_start}, avec une accélération moyenne de {a_mean}.
    en: The loaded crane reaches its speed in {t_start}, at a mean acceleration of {a_mean}.
  drive_starting_fails:
    fr: >-
      Le pont en charge met {t_start} à atteindre sa vitesse, pour {t_adm} admises : il faut plus de couple ou
      moins d'inertie.
    en: The loaded crane takes {t_start} to reach its speed, where {t_adm} is allowed; it needs more torque or less inertia.
  drive_stalls:
    fr: "Le couple de démarrage ne dépasse pas le couple résistant : le pont en charge ne démarre pas."
    en: The starting torque does not exceed the resisting torque, so the loaded crane does not start.
  drive_starting_near:
    fr: >-
      Aucun arbre ne relie les deux moteurs. Quand le chariot chargé est en butée, celui de ce côté doit
      démarrer seul son sommier, sans quoi le pont se met en travers.
    en: >-
      No shaft joins the two motors. When the loaded trolley is at its stop, the motor on that side must start
      its own carriage unaided, or the bridge skews.
  drive_slews:
    fr: "Chariot en butée, le moteur de ce côté ne démarre pas son sommier : il faut plus de couple."
    en: With the trolley at its stop, the motor on that side cannot start its carriage; it needs more torque.
  drive_inverter:
    fr: >-
      Ce volant est volumineux pour un tel moteur. En pratique, on lui préférera un variateur de fréquence,
      réglé sur les temps de démarrage et d'arrêt de ce chapitre.
    en: >-
      This flywheel is large for such a motor. In practice a frequency inverter is the better choice, set to
      the starting and stopping times of this chapter.

  drive_spin: {fr: Non-patinage au démarrage, en: No wheel spin at starting}
  drive_spin_intro:
    fr: >-
      Le cas défavorable est le pont à vide, dont les deux galets moteurs portent la moitié du poids. Leur
      adhérence doit vaincre la résistance au roulement et l'inertie, hormis le frottement de leurs propres
      paliers, qui ne passe pas par le rail.
    en: >-
      The worst case is the unloaded crane, half of whose weight is on the two driven wheels. Their adhesion
      has to overcome the rolling resistance and the inertia, but not the friction in their own bearings,
      which does not pass through the rail.
  drive_spin_peak:
    fr: >-
      À vide, le pont accélère plus vite qu'en charge. On vérifie donc aussi l'accélération que le couple
      maximal lui donne réellement. Les deux moteurs ayant le même couple, c'est le galet le plus éloigné du
      palan qui patine le premier.
    en: >-
      The crane accelerates faster unloaded than loaded. The acceleration that the maximum torque actually
      gives it is therefore checked as well. Since both motors give the same torque, the wheel farther from
      the hoist spins first.
  drive_spin_holds:
    fr: Les galets moteurs ne patinent pas au démarrage.
    en: The driven wheels do not spin at starting.
  drive_spin_fails:
    fr: >-
      Les galets moteurs patinent au démarrage : il faut l'adoucir par un volant ou un moteur à plus faible
      couple de démarrage.
    en: >-
      The driven wheels spin at starting, which must be softened by a flywheel or a motor with less starting
      torque.

  drive_brake: {fr: Frein, en: Brake}
  drive_brake_intro:
    fr: >-
      Les freins doivent arrêter le pont en charge et les pièces tournantes dans le temps visé. La résistance au
      roulement les aide, mais on ne compte pas sur le frottement des boudins.
    en: >-
      The brakes have to stop the loaded crane and the rotating parts in the time intended. The rolling
      resistance helps them, but flange friction is not relied on.
  drive_brake_holds:
    fr: Un frein de {M_brake_nom}, réglé à {M_brake}, convient.
    en: A brake rated at {M_brake_nom} and set to {M_brake} is adequate.
  drive_brake_fails:
    fr: Le frein de {M_brake_nom} ne convient pas ; son couple nominal doit couvrir le couple nécessaire et le réglage.
    en: The brake rated at {M_brake_nom} is not adequate; its rating must cover both the torque required and the setting.

  drive_skid: {fr: Non-glissement au freinage, en: No skidding at braking}
  drive_skid_intro:
    fr: >-
      Le frein donne le même couple quelle que soit la charge. C'est donc à vide, quand ils sont le moins
      chargés, que les deux galets freinés risquent de glisser, et d'abord le plus éloigné du palan.
    en: >-
      The brake gives the same torque whatever the load. It is therefore when the crane is unloaded, and
      they carry least, that the two braked wheels may skid, the one farther from the hoist first.
  drive_skid_holds:
    fr: Les galets ne glissent pas au freinage à vide, ni, à plus forte raison, en charge.
    en: The wheels do not skid when the unloaded crane brakes, still less when it is loaded.
  drive_skid_fails:
    fr: "Les galets glissent au freinage à vide : il faut régler le frein à un couple plus faible."
    en: The wheels skid when the unloaded crane brakes, so the brake must be set to a lower torque.

  drive_stopping: {fr: Arrêt en charge, en: Stopping under load}
  drive_stopping_intro:
    fr: >-
      Le même calcul, avec la charge utile, donne le temps et la distance d'arrêt. La figure [#drive_motion]
      résume un déplacement.
    en: >-
      The same calculation with the rated load gives the stopping time and distance. Figure [#drive_motion]
      shows one complete movement.
  drive_stopping_holds:
    fr: Le pont en charge s'arrête en {t_brake}, sur {s_brake}.
    en: The loaded crane stops in {t_brake}, over {s_brake}.
  drive_stopping_fails:
    fr: >-
      Le pont en charge met {t_brake} à s'arrêter, pour {t_adm} admises : il faut un couple de freinage plus
      élevé.
    en: The loaded crane takes {t_brake} to stop, where {t_adm} is allowed; it needs a higher braking torque.
  drive_motion:
    fr: Vitesse du pont au cours d'un déplacement ; la durée du régime établi est arbitraire
    en: Speed of the crane during one movement; the duration of steady travel is arbitrary
  drive_time: {fr: Temps, en: Time}
  drive_speed: {fr: Vitesse, en: Speed}
  drive_loaded: {fr: En charge, en: Loaded}
  drive_unloaded: {fr: À vide, en: Unloaded}
  drive_jolts: {fr: Effet sur la poutre, en: Effect on the girder}
  drive_jolts_intro:
    fr: >-
      La poutre a été calculée avec l'accélération que donnent les règles, {crane.girder.a_p=}. On la compare
      à celle que produisent les moteurs et les freins retenus.
    en: >-
      The girder was calculated with the acceleration that the rules give, {crane.girder.a_p=}. It is now
      compared with that of the motors and brakes adopted.
  drive_jolts_covered:
    fr: La force horizontale du calcul de la poutre, {crane.girder.H=}, couvre le démarrage et le freinage réels.
    en: >-
      The horizontal force for which the girder is calculated, {crane.girder.H=}, covers the actual start and
      stop.
  drive_jolts_beyond:
    fr: >-
      La force horizontale dépasse celle du calcul de la poutre. Le supplément s'ajoute à la plus forte
      contrainte du cas I et au critère de déversement ; l'effort longitudinal du tableau du chemin de roulement
      est à remplacer par $H_x_r$.
    en: >-
      The horizontal force exceeds that for which the girder is calculated. The excess is added to the maximum
      stress of case I and to the buckling criterion, and the longitudinal force in the runway's table is to
      be replaced by $H_x_r$.
  drive_jolts_hold:
    fr: La poutre supporte le démarrage et le freinage réels.
    en: The girder withstands the actual start and stop.
  drive_jolts_fail:
    fr: >-
      La poutre ne supporte pas le démarrage ou le freinage réels : il faut les adoucir, par un volant ou un
      couple de freinage plus faible, ou renforcer la section.
    en: >-
      The girder does not withstand the actual start or stop. They must be softened, by a flywheel or a lower braking
      torque, or the section made stronger.
  drive_unchecked_heating:
    fr: L'échauffement des moteurs et l'usure des freins de translation, qui dépendent du nombre de démarrages par heure.
    en: >-
      The heating of the travel motors and the wear of their brakes, which depend on the number of starts per
      hour.
  drive_unchecked_sharing:
    fr: L'écart de vitesse entre les deux moteurs de translation quand le chariot est en butée.
    en: The difference in speed between the two travel motors when the trolley is at its stop.
