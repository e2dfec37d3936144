sentences:
  drive_part_inverter: {fr: Variateur, en: Inverter}
  drive_part_resistor: {fr: Résistance de freinage, en: Braking resistor}
  inverter_layout_choice:
    fr: >-
      On retient la solution d, avec deux moteurs-freins à cage et deux réducteurs à deux étages et à arbre de
      sortie creux. Chaque moteur a son variateur de fréquence, et les deux variateurs suivent la même consigne
      de vitesse : ils tiennent lieu d'arbre de transmission. Ils assurent les démarrages et les arrêts ; les
      freins ne servent qu'à l'arrêt d'urgence et au maintien.
    en: >-
      Layout d is adopted, with two squirrel-cage brake motors and two hollow-shaft, two-stage reducers. Each
      motor has its own frequency inverter, and both inverters follow the same speed reference, which does the
      work of a cross shaft. They make the starts and the stops; the brakes serve only in an emergency and at
      rest.

  inverter_ramps: {fr: Rampes, en: Ramps}
  inverter_ramps_intro:
    fr: >-
      Le variateur impose une accélération constante, quelle que soit la charge. Sauf indication du projet, la
      rampe est la plus courte qui respecte l'accélération du calcul de la charpente, {crane.girder.a_p=}, et
      laisse une marge sur l'adhérence. Le cas le plus défavorable est le pont à vide, dont le galet moteur le plus
      éloigné du chariot est supposé transmettre la moitié de l'effort.
    en: >-
      The inverter imposes a constant acceleration, whatever the load. Unless the project states it, the ramp is the
      shortest that keeps within the acceleration for which the structure is calculated, {crane.girder.a_p=}, and
      leaves some adhesion in reserve. Adhesion is least on the unloaded crane, at the driven wheel farther from the
      trolley, which is taken to transmit half of the force.
  inverter_ramps_hold:
    fr: >-
      Le pont atteint sa vitesse en {t_start}, sur {s_start}, et s'arrête en {t_stop}, sur {s_stop}, sans que
      ses galets patinent ni glissent.
    en: >-
      The crane reaches its speed in {t_start}, over {s_start}, and stops in {t_stop}, over {s_stop}, and its
      wheels neither spin nor skid.
  inverter_ramps_fail:
    fr: "Ces rampes ne conviennent pas : trop courtes, elles font patiner ou glisser les galets ; trop longues, elles dépassent la durée admise."
    en: These ramps are not suitable. If too short, they make the wheels spin or skid; if too long, they exceed the time allowed.

  inverter_motor_intro:
    fr: >-
      La puissance du régime établi, partagée entre les deux moteurs, n'est qu'un minimum. Un moteur sur
      variateur se choisit sur les couples de la section suivante.
    en: >-
      The power of steady travel, shared between the two motors, is only a minimum. A motor on an inverter is
      chosen for the torques of the next section.
  inverter_speed:
    fr: >-
      Le moteur garde son couple à toute vitesse jusqu'à sa vitesse nominale [@inverter_manual]. Sur un pont lent, on peut donc le faire tourner moins vite, pour que deux étages de réduction suffisent.
    en: >-
      The motor keeps its torque at any speed up to its rated speed [@inverter_manual]. A slow crane can
      therefore run it more slowly, so that two stages of reduction suffice.
  inverter_fan:
    fr: >-
      À {n_run}, le ventilateur en bout d'arbre ne refroidit plus assez le moteur. Le calcul suppose une
      ventilation forcée, à commander avec lui.
    en: >-
      At {n_run}, the fan on the motor's shaft no longer cools it enough. The calculation assumes a separately
      driven fan, to be ordered with the motor.
  inverter_motor_holds:
    fr: Chaque moteur, de {P_m}, tourne à {n_run} quand le pont est à sa vitesse.
    en: Each motor, of {P_m}, turns at {n_run} when the crane is at full speed.
  inverter_motor_fails:
    fr: >-
      Le moteur ne convient pas : il doit fournir {P_req} au moins, sans dépasser sa vitesse nominale, au-delà de
      laquelle cette méthode ne s'applique pas.
    en: >-
      The motor is not adequate; it must give at least {P_req} without exceeding its rated speed, beyond which
      this method does not apply.

  inverter_torques: {fr: Couples du moteur, en: Motor torques}
  inverter_torques_intro:
    fr: >-
      Les deux moteurs suivent la même rampe. Quand le chariot chargé est en butée, celui de ce côté entraîne
      seul la masse que porte son sommier : c'est lui que l'on calcule. Au couple résistant s'ajoute, ou se
      retranche, celui qui accélère cette masse et les pièces tournantes [@nord_drives].
    en: >-
      Both motors follow the same ramp. When the loaded trolley is at its stop, the motor on that side alone
      moves the mass that its carriage bears, and it is the one calculated. The torque that accelerates that
      mass and the rotating parts is added to the resisting torque, or taken from it [@nord_drives].
  inverter_free_rolling:
    fr: >-
      Pour le freinage, le cas défavorable est un pont qui roule librement. On prend alors le frottement des
      paliers à roulements, sans majoration pour les boudins.
    en: >-
      In braking, the worst case is a crane that rolls freely. The friction is then that of rolling bearings,
      with nothing for the flanges.
  inverter_cycle:
    fr: >-
      L'échauffement dépend du couple efficace sur un cycle, fait d'un déplacement et d'un repos (figure
      [#inverter_cycle_figure]). Par sécurité, tous les déplacements se font en charge, chariot en butée. Le
      repos ne compte que pour la part {k_c=}, car un moteur arrêté se refroidit moins bien.
    en: >-
      Heating depends on the r.m.s. torque over a cycle of one move and one rest (figure
      [#inverter_cycle_figure]). Conservatively, every move is made under load, with the trolley at its stop.
      The rest counts only for the share {k_c=}, since a motor at rest cools less well.
  inverter_cycle_figure:
    fr: Vitesse du pont et couple du moteur le plus chargé au cours d'un cycle ; les durées ne sont pas à l'échelle
    en: Speed of the crane and torque of the more heavily loaded motor over one cycle; times are not to scale
  inverter_torque: {fr: Couple, en: Torque}
  inverter_torques_hold:
    fr: >-
      Le moteur convient : son couple nominal de {M_nom} couvre le régime établi et l'échauffement, et la pointe
      de {M_peak} reste dans sa surcharge.
    en: >-
      The motor is adequate: its rated torque of {M_nom} covers steady travel and heating, and the peak of
      {M_peak} is within its overload.
  inverter_torques_fail:
    fr: "Le moteur manque de couple : il faut un moteur plus puissant ou, si seule la pointe est en cause, des rampes plus longues."
    en: The motor lacks torque. It must be more powerful or, if only the peak is at fault, the ramps longer.

  inverter_rating: {fr: Variateur et freinage électrique, en: Inverter and electrical braking}
  inverter_rating_intro:
    fr: >-
      Un variateur se désigne par la puissance du moteur qu'il alimente, et admet une surcharge pendant {t_o}
      [@inverter_manual]. Sa limitation de couple protège le réducteur, même si le pont pousse contre ses butoirs.
    en: >-
      An inverter is rated by the power of the motor that it feeds, and allows an overload for {t_o}
      [@inverter_manual]. Its torque limit protects the reducer, even if the crane pushes against its end stops.
  inverter_resistor:
    fr: >-
      Sur la rampe d'arrêt, le moteur fonctionne en génératrice. Une résistance dissipe l'énergie qu'il renvoie,
      ses pertes étant négligées. Elle doit supporter la puissance moyenne en permanence, et la puissance
      initiale pendant un arrêt, avec une surcharge {k_R=}. Sa valeur ohmique est celle que prescrit le
      fabricant du variateur.
    en: >-
      On the ramp down, the motor acts as a generator. A resistor dissipates the energy that it returns, none of
      its losses being relied on. The resistor has to bear the mean power continuously, and the initial power
      during one stop, at an overload {k_R=}. Its resistance is that which the inverter's maker prescribes.
  inverter_rating_holds:
    fr: Chaque moteur reçoit un variateur de {P_inv}, limité à {M_lim}, et une résistance de {P_R}.
    en: Each motor has an inverter of {P_inv}, limited to {M_lim}, and a resistor of {P_R}.
  inverter_rating_fails:
    fr: Le variateur, son réglage ou sa résistance ne permettent pas de suivre les rampes.
    en: The inverter, its setting or its resistor does not allow the ramps to be followed.

  inverter_brake: {fr: Frein mécanique, en: Mechanical brake}
  inverter_brake_intro:
    fr: >-
      En cas d'arrêt d'urgence ou de coupure de courant, les freins se serrent après {t_0} et arrêtent seuls le
      pont en charge. Sauf indication du projet, ils disposent de la distance parcourue en six secondes à pleine
      vitesse [@cmaa_70_travel].
    en: >-
      In an emergency stop or a power cut, the brakes close after {t_0} and stop the loaded crane unaided.
      Unless the project states otherwise, they have the distance run in six seconds at full speed
      [@cmaa_70_travel].
  inverter_brake_setting:
    fr: >-
      On règle les freins pour arrêter le pont aussi vite que la rampe, et pour le tenir à l'arrêt, tant que les galets
      du pont à vide ne glissent pas.
    en: >-
      They are set to stop the crane as quickly as the ramp does, and to hold it at rest, so long as the wheels
      of the unloaded crane do not skid.
  inverter_brake_fails:
    fr: Le frein ne convient pas ; son réglage doit couvrir le couple nécessaire sans dépasser son couple nominal.
    en: The brake is not adequate; its setting must cover the torque required without exceeding its rating.

  inverter_emergency: {fr: Arrêt d'urgence, en: Emergency stop}
  inverter_emergency_intro:
    fr: La distance d'arrêt est la plus longue en charge, quand le pont roule librement.
    en: The stopping distance is longest under load, when the crane rolls freely.
  inverter_emergency_holds:
    fr: Sur ses freins, le pont en charge s'arrête en {s_brake}, et les galets du pont à vide ne glissent pas.
    en: On its brakes, the loaded crane stops within {s_brake}, and the wheels of the unloaded crane do not skid.
  inverter_emergency_fails:
    fr: >-
      L'arrêt d'urgence n'est pas assuré : un réglage plus fort raccourcit la distance, un réglage plus faible évite
      le glissement. Si aucun réglage ne satisfait les deux, il faut réduire la vitesse.
    en: >-
      The emergency stop is not adequate. A higher setting shortens the distance, and a lower one prevents
      skidding. If no setting does both, the speed must be reduced.

  inverter_jolts_intro:
    fr: >-
      La poutre a été calculée avec l'accélération que donnent les règles, {crane.girder.a_p=}. On la compare
      d'abord à celle des rampes.
    en: >-
      The girder was calculated with the acceleration that the rules give, {crane.girder.a_p=}. It is first
      compared with that of the ramps.
  inverter_ramps_covered:
    fr: Le calcul de la poutre couvre donc les rampes.
    en: The girder's calculation therefore covers the ramps.
  inverter_jolts_emergency:
    fr: >-
      L'arrêt d'urgence n'a pas de rampe. Il est le plus brutal quand toute la résistance au roulement, boudins
      compris, s'ajoute aux freins.
    en: >-
      The emergency stop has no ramp. It is hardest when the whole rolling resistance, flanges included, adds to
      the brakes.
  inverter_jolts_beyond:
    fr: >-
      Cette force dépasse celle du calcul de la poutre, et le supplément s'ajoute aux effets du cas I. Un tel
      arrêt étant exceptionnel, on lui applique la sécurité du cas III, comme à un tamponnement. Chaque rail
      reçoit alors au plus l'effort longitudinal $H_x_e$.
    en: >-
      This force exceeds that for which the girder is calculated, and the excess is added to the effects of case
      I. Since such a stop is exceptional, it is given the safety factor of case III, as a buffer impact is. Each
      rail then takes at most the longitudinal force $H_x_e$.
  inverter_jolts_covered:
    fr: La force horizontale du calcul de la poutre, {crane.girder.H=}, couvre les rampes et l'arrêt d'urgence.
    en: >-
      The horizontal force for which the girder is calculated, {crane.girder.H=}, covers the ramps and the
      emergency stop.
  inverter_jolts_hold:
    fr: La poutre supporte les rampes et l'arrêt d'urgence.
    en: The girder withstands the ramps and the emergency stop.
  inverter_jolts_fail:
    fr: >-
      La poutre ne supporte pas les rampes ou l'arrêt d'urgence : il faut allonger les rampes, réduire le couple de
      freinage ou renforcer la section.
    en: >-
      The girder does not withstand the ramps or the emergency stop. The ramps must be longer, the braking torque
      lower, or the section made stronger.
  inverter_unchecked:
    fr: >-
      Le courant des variateurs de translation et la valeur ohmique de leurs résistances ; la marche prolongée à
      petite vitesse ; l'énergie que les freins admettent par arrêt ; l'effet du balancement de la charge sur
      les moteurs ; celui d'un arrêt d'urgence sur les soudures, le voilement, les sommiers et leurs assemblages ;
      le glissement des galets du pont en charge lors d'un tel arrêt.
    en: >-
      The current of the travel inverters and the resistance of their resistors; long running at creep speed;
      the energy that the brakes can take in one stop; the effect of the load's swing on the motors; that of an
      emergency stop on the welds, on plate buckling, and on the end carriages and their joints; the skidding
      of the loaded crane's wheels in such a stop.

  inverter_gears:
    fr: >-
      Les dentures sont calculées pour le plus grand couple qui les traverse, celui des rampes ou celui du frein,
      comme s'il agissait en permanence. Sous la limitation du variateur, on leur admet la même brève surcharge
      qu'au moteur.
    en: >-
      The teeth are rated for the greatest torque that passes through them, of the ramps or of the brake, as
      though it acted all the time. At the inverter's limit they are allowed the same brief overload as the motor.
  inverter_iso_intro:
    fr: >-
      Les deux étages sont vérifiés une seconde fois, à la même puissance, par la méthode en usage aujourd'hui.
      Ses limites de contrainte ne sont pas comparables à celles de Henriot. Le tableau [#reducer_iso_factors]
      réunit les facteurs de la norme [@iso_6336] : les facteurs $K$ majorent l'effort, les facteurs $Z$
      concernent la pression de contact, et les facteurs $Y$ le pied des dents.
    en: >-
      Both stages are checked a second time, at the same power, by the method in use today. Its stress limits
      cannot be compared with Henriot's. Table [#reducer_iso_factors] gathers the factors of the standard
      [@iso_6336]: the $K$ factors increase the load, the $Z$ factors concern the contact stress, and the $Y$
      factors the root of the teeth.
  inverter_forces:
    fr: >-
      Les efforts qui chargent les arbres et les roulements sont calculés pour la puissance des dentures, majorée
      selon le groupe du mécanisme, et au moins pour la limitation de couple du variateur. Les pertes du premier
      étage sont négligées, par sécurité.
    en: >-
      The forces that load the shafts and the bearings are calculated for the power of the teeth, increased for
      the mechanism's group, and at least for the inverter's torque limit. Conservatively, the losses of the
      first stage are neglected.
  inverter_axle_intro:
    fr: >-
      Il reçoit du rail, en F, la plus grande charge d'un galet et la résistance au roulement du sommier le plus
      chargé. Le motoréducteur, en porte-à-faux, applique en H son poids et son couple. Les deux sens de marche
      sont équivalents. Les arbres des galets fous sont les mêmes, sans le bout d'arbre.
    en: >-
      At F it takes, from the rail, the maximum wheel load and the rolling resistance of the more heavily loaded
      carriage. The overhung geared motor applies its weight and its torque at H. Both directions of travel are
      alike. The axles of the idle wheels are the same, without the keyed end.
  inverter_key_intro:
    fr: >-
      Une clavette parallèle transmet le couple de l'arbre creux à l'arbre de galet. On la vérifie en régime
      établi, chariot en butée, puis sous la limitation de couple du variateur ou sous le couple du frein,
      supposés lui parvenir tout entiers.
    en: >-
      A parallel key transmits the torque from the hollow shaft to the axle. It is checked in steady travel with
      the trolley at its stop, then at the inverter's torque limit or the brake's torque, all of which is taken
      to reach it.
  bill_cooled_motor: {fr: Moteur-frein de translation à ventilation forcée, en: Travel brake motor with separate fan}
  bill_inverter: {fr: Variateur de fréquence, en: Frequency inverter}
  bill_resistor: {fr: Résistance de freinage, en: Braking resistor}

problems:
  inverter_needed:
    fr: "Cette clé ne vaut qu'avec un variateur. Écrivez `control: inverter` sous `drive`, sans volant, ou retirez-la."
    en: "This key applies only with an inverter. Write `control: inverter` under `drive`, with no flywheel, or remove it."
  flywheel_on_inverter:
    fr: "Un moteur sur variateur n'a pas de volant. Retirez `flywheel`, ou écrivez `control: direct`."
    en: "A motor on an inverter has no flywheel. Remove `flywheel`, or write `control: direct`."
  no_direct_start:
    fr: "`starting_share` ne sert pas, car un variateur démarre le moteur. Retirez-le, ou écrivez `control: direct` sous `drive`."
    en: "`starting_share` is not used, since an inverter starts the motor. Remove it, or write `control: direct` under `drive`."
  short_move:
    fr: >-
      Un déplacement de {distance} est plus court que les deux rampes, de {up} et {down} : le pont n'y atteint pas
      sa vitesse. Le cycle est calculé avec les rampes entières.
    en: >-
      A move of {distance} is shorter than the two ramps, of {up} and {down}, so the crane does not reach its
      speed. The cycle is calculated with the whole ramps.
  no_room_to_stop:
    fr: Le pont parcourt {distance} avant que ses freins ne se serrent, en {delay}. Augmentez `distance`, ou réduisez `delay`.
    en: The crane runs {distance} before its brakes close, in {delay}. Increase `distance`, or reduce `delay`.

sources:
  nord_drives:
    fr: NORD, formules de détermination des entraînements.
    en: NORD, formulas for drive selection.
  inverter_manual:
    fr: Manuel de variateur de fréquence MEH407b, chapitre 10.
    en: Frequency inverter manual MEH407b, chapter 10.
  cmaa_70_travel:
    fr: CMAA, spécification 70, freins de translation (citée de seconde main).
    en: CMAA, Specification 70, travel brakes (quoted at second hand).
