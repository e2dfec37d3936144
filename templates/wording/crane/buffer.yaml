labels:
  buffer: {fr: Tampon, en: Buffer}
  buffer_kind: {fr: Type de tampon, en: Kind of buffer}
  buffer_diameter: {fr: Diamètre du tampon, en: Diameter of the buffer}
  buffer_stroke: {fr: Course du tampon, en: Stroke of the buffer}
  buffer_threshold: {fr: Vitesse à partir de laquelle le choc compte, en: Speed from which the impact counts}
  buffer_drive: {fr: Effort moteur sur un tampon, en: Drive force on one buffer}
  buffer_push: {fr: Poussée maximale d'un moteur, en: Greatest push of one motor}
  buffer_mass: {fr: Masse d'un tampon, en: Mass of a buffer}
  buffer_phi: {fr: Coefficient dynamique du choc, en: Dynamic factor for the impact}
  buffer_force: {fr: Effort d'un tampon sur la charpente, en: Force of one buffer on the steelwork}
  buffer_deceleration: {fr: Décélération du pont, en: Deceleration of the bridge}
  buffer_M_v: {fr: Moment vertical statique, en: Static vertical moment}
  buffer_M_T: {fr: Moment horizontal du choc, en: Horizontal moment of the impact}
  buffer_M_f: {fr: Moment d'angle du cadre, en: Corner moment of the frame}
  buffer_couple: {fr: Moment en plan à l'assemblage, en: Moment in plan at the joint}
  buffer_sigma: {fr: Contrainte de la poutre au choc, en: Stress in the girder at the impact}
  buffer_sigma_f: {fr: Contrainte sous les galets au choc, en: Stress under the wheels at the impact}
  buffer_u: {fr: Déversement au choc, en: Buckling at the impact}

checks:
  buffer_girder: {fr: Poutre au tamponnement, en: Girder at the buffer impact}
  buffer_flange: {fr: Aile sous les galets au tamponnement, en: Flange under the wheels at the impact}
  buffer_buckling: {fr: Déversement au tamponnement, en: Buckling at the buffer impact}
  buffer_carriage: {fr: Sommier au tamponnement, en: Carriage at the buffer impact}
  buffer_room: {fr: Place du tampon au bout du sommier, en: Room for the buffer on the carriage's end}

options:
  cellular: {fr: cellulaire, en: cellular}
  rubber: {fr: en caoutchouc, en: rubber}
  elastic: {fr: élastique, en: elastic}
  hydraulic: {fr: hydraulique, en: hydraulic}

sentences:
  title_buffer: {fr: Tamponnement, en: Buffers}
  title_impact: {fr: Choc, en: Impact}
  part_cellular_buffer: {fr: Tampon cellulaire, en: Cellular buffer}
  part_rubber_buffer: {fr: Tampon en caoutchouc, en: Rubber buffer}
  part_elastic_buffer: {fr: Tampon élastique, en: Elastic buffer}
  part_hydraulic_buffer: {fr: Tampon hydraulique, en: Hydraulic buffer}
  buffer_section: {fr: Tampons, en: Buffers}
  buffer_text:
    fr: >-
      Chaque extrémité de sommier porte un tampon sur son axe, qui absorbe le travail du moteur et l'énergie
      cinétique du pont et du chariot en butée, sans la charge, libre de se balancer [@fem_1001].
    en: >-
      Each end of a carriage has a buffer on its axis. It absorbs the work of the drive and the kinetic energy of
      the bridge and of the trolley at its stop, without the load, which is free to swing [@fem_1001].
  buffer_chosen:
    fr: >-
      Sauf type imposé, on essaie le plus petit tampon cellulaire qui absorbe cette énergie, puis des tampons
      hydrauliques de course croissante.
    en: >-
      Unless the kind is stated, the smallest cellular buffer that takes this energy is tried, then hydraulic
      buffers of rising stroke.
  buffer_text_range:
    fr: >-
      Les valeurs nominales sont celles de Conductix-Wampfler. La longueur du tampon majore sa course, et un
      ressort linéaire majore son effort.
    en: >-
      The ratings are Conductix-Wampfler's. The buffer's length is an upper bound on its stroke, and a linear
      spring on its force.
  buffer_text_elastic:
    fr: Un ressort linéaire majore l'effort d'un tampon progressif ; tout autre est compté à son effort nominal.
    en: A linear spring is an upper bound on the force of a progressive buffer; any other counts at its rated force.
  buffer_text_hydraulic:
    fr: "Un tampon hydraulique est à commander pour cette masse et cette vitesse : son rendement en dépend."
    en: "A hydraulic buffer is to be ordered for this mass and speed: its efficiency depends on them."
  buffer_steel_text:
    fr: >-
      La charpente est vérifiée dans le cas III, sous ses charges statiques et la décélération, le chariot à
      mi-portée (figure [#buffer_figure]). La FEM le demande au-delà de 0,7 m/s (cahier 2) ou de 0,4 m/s
      (cahier 9) ; on retient le seuil de {v_0}.
    en: >-
      The steelwork is checked in case III, under its static loads and the deceleration, with the trolley at mid-span
      (figure [#buffer_figure]). FEM asks for this above 0.7 m/s (booklet 2) or 0.4 m/s (booklet 9); the threshold
      here is {v_0}.
  buffer_dynamic_text:
    fr: Le choc fait osciller la poutre. Par défaut, l'effort est majoré selon l'EN 1991-3, à la différence de la FEM.
    en: The impact sets the girder oscillating. By default the force is raised to EN 1991-3, since FEM does not raise it.
  buffer_panels_text:
    fr: Le voilement des parois de la poutre est vérifié de nouveau sous ces contraintes, ramenées à la sécurité du cas I.
    en: The buckling of the girder's plates is checked again under these stresses, brought to the safety of case I.
  buffer_slow_text:
    fr: >-
      Le pont roule à moins de {v_0}, seuil sous lequel l'effet du choc sur la charpente est négligé. La FEM le
      fixe à 0,7 m/s dans son cahier 2, et à 0,4 m/s dans son cahier 9.
    en: >-
      The bridge travels below {v_0}, the threshold under which the impact's effect on the steelwork is
      neglected. FEM sets it at 0.7 m/s in its booklet 2, and at 0.4 m/s in its booklet 9.
  buffer_figure: {fr: "Le pont contre ses butoirs, vu de dessus", en: "The bridge on its end stops, from above"}
  buffer_table: {fr: Vérifications au tamponnement, en: Checks at the buffer impact}
  buffer_holds:
    fr: "Les tampons arrêtent le pont, chacun avec un effort final de {force}."
    en: "The buffers stop the bridge, each with an end force of {force}."
  buffer_fails:
    fr: "Une vérification au tamponnement n'est pas satisfaite : il faut un tampon plus grand ou plus doux, ou une vitesse moindre."
    en: "A check at the buffer impact does not hold: a larger or gentler buffer is needed, or a lower speed."
  joint_impact_text:
    fr: >-
      Le même calcul est repris dans le cas III, avec la réaction statique, l'effort du tampon et les moments
      qu'il cause.
    en: >-
      The same calculation is repeated in case III, with the static reaction, the buffer's force and the moments
      that it causes.
  joint_impact_table: {fr: L'assemblage au tamponnement, en: The joint at the buffer impact}
  unchecked_stops:
    fr: "La fixation des tampons, les butoirs, les tampons du chariot, et la rencontre de deux ponts."
    en: "The fixing of the buffers, the end stops, the trolley's buffers, and two cranes that meet."
  unchecked_push:
    fr: >-
      Un tamponnement sous la pleine poussée des moteurs, qui peut atteindre {pushed} par tampon : le calcul en
      compte {counted}.
    en: >-
      An impact under the motors' full push, which may reach {pushed} on each buffer: the calculation counts
      {counted}.
  unchecked_rotors:
    fr: "L'énergie des rotors lors d'un tamponnement, faible sur variateurs."
    en: "The rotors' energy at an impact, which is small on inverters."
  unchecked_slow_impact:
    fr: "L'effet d'un choc des tampons sur la charpente, négligé à cette vitesse."
    en: "The effect of the buffers' impact on the steelwork, which is neglected at this speed."

problems:
  buffer_sheet_needed:
    fr: "Un tampon élastique se donne par `energy`, `force` et `stroke`. Pour un tampon hydraulique, indiquez `kind: hydraulic`."
    en: "An elastic buffer is given by `energy`, `force` and `stroke`. For a hydraulic one, state `kind: hydraulic`."
