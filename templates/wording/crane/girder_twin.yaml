# Two girders, and the trolley that runs on them.
labels:
  girder_Q_1: {fr: Charge roulante sur une poutre, en: Moving load on one girder}
  girder_P_1: {fr: Charge roulante amplifiée sur une poutre, en: Amplified moving load on one girder}
  girder_P_1_III: {fr: Charge roulante d'essai sur une poutre, en: Moving test load on one girder}
  girder_M_t: {fr: Couple de torsion, en: Torque on the girder}
  axis_spacing: {fr: Entraxe des poutres, en: Distance between the girders' axes}
  rail_position: {fr: Position du rail sur le caisson, en: Position of the rail on the box}
  crab_z_H: {fr: Hauteur du sommet du rail au-dessus du centre de gravité, en: Height of the rail's top above the centroid}
  crab_e_y: {fr: Excentricité des galets du chariot, en: Offset of the trolley's wheels}
  crab_P_max: {fr: Charge statique d'un galet du chariot, en: Static load on a wheel of the trolley}
  crab_P_III: {fr: Charge d'un galet du chariot en essai, en: Load on a wheel of the trolley under test}
  crab_R_m: {fr: Résistance du métal des galets du chariot, en: Tensile strength of the trolley's wheels}
  crab_pair: {fr: Galet et rail du chariot, en: Wheel and rail of the trolley}
  crab_D: {fr: Diamètre des galets du chariot, en: Diameter of the trolley's wheels}
  crab_rail: {fr: Rail du chariot, en: Rail of the trolley}
  crab_b_r: {fr: Largeur du rail du chariot, en: Width of the trolley's rail}
  crab_h_r: {fr: Hauteur du rail du chariot, en: Height of the trolley's rail}
  crab_b_u:
    fr: "Largeur utile du rail du chariot, arrondis déduits"
    en: "Effective width of the trolley's rail, less its corners"
  crab_n: {fr: Vitesse de rotation des galets du chariot, en: Speed of the trolley's wheels}
  crab_rail_mass: {fr: Masse d'un rail du chariot, en: Mass of one rail of the trolley}
  crab_W_r: {fr: Module de flexion du rail, en: Section modulus of the rail}
  crab_b_1: {fr: Largeur de semelle qui revient à l'âme, en: Width of flange that belongs to the web}
  crab_h_u: {fr: Hauteur du rail usé, en: Height of the worn rail}
  crab_A_r: {fr: Aire du rail usé, en: Area of the worn rail}
  crab_A_f: {fr: Aire de semelle associée au rail, en: Area of flange that acts with the rail}
  crab_I_r: {fr: Moment quadratique apporté par le rail soudé, en: Second moment that the welded rail adds}
  crab_sigma_top: {fr: Compression de flexion en haut de l'âme, en: Bending compression at the top of the web}
  crab_sigma_z:
    fr: "Compression de l'âme sous un galet, cas I"
    en: "Compression of the web under a wheel, case I"
  sigma_c_fat:
    fr: "Compression admissible en fatigue, entaille {notch}"
    en: "Allowable compression in fatigue, notch case {notch}"
  crab_u_x: {fr: Part de la contrainte longitudinale, en: Share of the lengthwise stress}
  crab_u_z: {fr: Part de la contrainte transversale, en: Share of the crosswise stress}
  crab_u_top: {fr: Critère de fatigue du haut de l'âme, en: Fatigue criterion of the top of the web}

checks:
  crab_speed: {fr: Vitesse des galets du chariot, en: Speed of the trolley's wheels}
  crab_pressure: {fr: Pression des galets du chariot, en: Pressure under the trolley's wheels}
  crab_test_load: {fr: Pression des galets du chariot en essai, en: Pressure under the trolley's wheels in the test}
  rail_on_flange: {fr: Assise du rail sur la semelle, en: Seating of the rail on the flange}
  girders_apart: {fr: Place entre les poutres, en: Room between the girders}
  web_top_fatigue: {fr: Fatigue du haut de l'âme, en: Fatigue of the top of the web}

sentences:
  figure_crab_rail: {fr: "Rail {rail}", en: "Rail {rail}"}
  title_crab: {fr: Chariot, en: Trolley}
  part_crab_rail: {fr: Rail du chariot, en: Rail of the trolley}
  girder_chapter_twin: {fr: Calcul des poutres maîtresses, en: The main girders}
  title_web_top: {fr: Âme sous le rail, en: Web under the rail}
  girder_role_text_twin:
    fr: >-
      Deux poutres identiques franchissent la portée et portent chacune un rail, sur lequel roule le chariot.
      Le crochet est supposé à mi-distance des rails : chaque poutre reçoit la moitié de la charge roulante,
      et ce chapitre en calcule une seule, en élasticité, sur deux appuis simples. Elle doit être assez rigide
      pour que le chariot ne dérive pas vers le milieu, résister en service comme en essai, rester stable et
      supporter les galets. Elle ne porte pas de passerelle.
    en: >-
      Two identical girders cross the span, each with a rail on which the trolley runs. The hook is taken to hang
      midway between the rails, so each girder takes half of the moving load. This chapter calculates one of
      them, elastically, on two simple supports. It must be stiff enough for the trolley not to drift towards the
      middle, be strong enough in service and under test, stay stable, and bear the trolley's wheels. It carries
      no walkway.
  girder_dead_text_twin:
    fr: >-
      À l'arrêt, une poutre porte sa part {Q_1=} de la charge roulante et son propre poids, rail compris,
      uniformément réparti.
    en: >-
      At rest one girder carries its share {Q_1=} of the moving load and its own weight, with its rail,
      uniformly distributed.
  girder_horizontal_shared:
    fr: >-
      Chaque poutre reprend sa propre inertie et la moitié de celle du chariot chargé. L'encastrement dans les
      sommiers, favorable, est négligé.
    en: >-
      Each girder takes its own inertia and half that of the loaded trolley. The restraint that the carriages
      give would help, and is neglected.
  girder_torque_twin:
    fr: >-
      La poutre travaille aussi en torsion. La force horizontale s'applique au sommet du rail, et les galets sont
      supposés décalés du quart de sa largeur ; un rail posé au droit d'une âme de caisson est lui-même excentré. Le centre de gravité est pris pour centre de cisaillement.
    en: >-
      The girder is twisted too: by the horizontal force, which acts at the top of the rail, and by the wheels, which
      are taken to run a quarter of the rail's width off its axis. A rail over the web of a box is itself off centre.
      The centroid is taken for the shear centre.
  girder_warping_text_twin:
    fr: >-
      Une section ouverte résiste à ce couple en gauchissant. La contrainte qui en résulte au bord des ailes
      est évaluée, par excès, à l'aide d'un moment horizontal équivalent.
    en: >-
      An open section resists this torque by warping. The stress that this adds at the edges of the flanges is
      bounded by that of an equivalent horizontal moment.
  girder_trolley_text_twin:
    fr: >-
      Enfin, au freinage, le chariot exerce sur chaque rail la moitié de son effort, au-dessus de l'axe de la
      poutre.
    en: "Lastly, as it brakes, the trolley puts half of its force on each rail, above the girder's axis."
  girder_skew_shared:
    fr: Les deux poutres se partagent ce couple à parts égales.
    en: The two girders take equal shares of this couple.
  girder_buckling_text_twin:
    fr: >-
      Rien ne maintient l'aile comprimée entre les sommiers : la poutre peut se dérober de côté en se tordant.
      Ses extrémités sont supposées maintenues en torsion et libres de gauchir. Le chariot, posé au-dessus du
      centre de cisaillement, aggrave le déversement ; toutes les charges sont placées au sommet du rail, et
      le gauchissement s'ajoute à la flexion horizontale. Les coefficients $C_1$ et $C_2$ sont ceux d'une
      charge répartie.
    en: >-
      Nothing restrains the compression flange between the carriages, so the girder may give way sideways and
      twist. Its ends are taken as restrained against twisting and free to warp. The trolley stands above the
      shear centre, which makes buckling worse; all the loads are placed at the top of the rail, and warping
      adds to the horizontal bending. The coefficients $C_1$ and $C_2$ are those of a distributed load.
  girder_crab: {fr: Galets et rails du chariot, en: The trolley's wheels and rails}
  crab_text:
    fr: >-
      Le chariot roule sur quatre galets également chargés. Chaque rail est un plat soudé en continu sur la
      semelle supérieure. La pression de contact est limitée par les règles FEM 1.001 [@fem_1001], sous une
      charge moyenne qui combine le chariot vide et le chariot chargé, et sous la charge d'essai. Cette charge et le coefficient dynamique $psi$ sont expliqués avec les sollicitations de la poutre.
    en: >-
      The trolley runs on four equally loaded wheels. Each rail is a flat bar, continuously welded to the top
      flange. FEM 1.001 [@fem_1001] limits the contact pressure, under a mean load that combines the empty
      trolley and the loaded one, and under the test load. That load and the dynamic coefficient $psi$ are explained with the loads on the girder.
  crab_gauge_text:
    fr: >-
      L'écartement des rails du chariot fixe l'entraxe des poutres. Chaque rail est posé dans l'axe de sa poutre.
    en: >-
      The trolley's gauge sets the distance between the girders. Each rail lies on its girder's axis.
  crab_holds: {fr: Les galets et les rails conviennent à ce chariot., en: The wheels and rails suit this trolley.}
  crab_gauge_text_box:
    fr: L'écartement des rails du chariot fixe l'entraxe des poutres. Chaque rail est posé au droit de l'âme intérieure.
    en: The trolley's gauge sets the distance between the girders. Each rail lies over the inner web.
  crab_fails:
    fr: >-
      Les galets ou les rails ne conviennent pas à ce chariot : il faut un galet plus grand ou un rail plus
      large.
    en: "The wheels or the rails do not suit this trolley: a larger wheel or a wider rail is needed."
  crab_no_room:
    fr: "La place manque : les poutres se touchent, ou le rail déborde de la semelle."
    en: "There is not enough room: the girders touch, or the rail overhangs the flange."
  girder_web: {fr: Appui du chariot sur les poutres, en: Bearing of the trolley on the girders}
  crab_web_text:
    fr: >-
      Le rail et la semelle répartissent la charge d'un galet sur une courte longueur d'âme [@en_1993_6]. Le
      rail, usé du quart de sa hauteur, fléchit d'un bloc avec la semelle. Le coefficient $k_Ed$ porte les
      sollicitations du cas I au niveau des résistances de l'Eurocode : c'est le coefficient de sécurité de la
      FEM, augmenté si l'essai l'exige.
    en: >-
      The rail and the flange spread a wheel's load over a short length of web [@en_1993_6]. The rail has lost
      a quarter of its height to wear, and bends as one with the flange. The factor $k_Ed$ takes the loads of
      case I to the level of the Eurocode's resistances: it is FEM's safety factor, raised if the test calls
      for it.
  crab_bearing_text:
    fr: >-
      L'âme ne doit pas non plus s'enfoncer ni voiler sous le galet [@en_1993_1_5]. Les raidisseurs
      longitudinaux, favorables, sont négligés.
    en: >-
      Nor must the web cripple or buckle under the wheel [@en_1993_1_5]. Longitudinal stiffeners would help, and
      are neglected.
  crab_web_holds: {fr: L'âme supporte les galets du chariot., en: The web bears the trolley's wheels.}
  crab_web_fails:
    fr: "L'âme ne supporte pas les galets du chariot : il faut une âme plus épaisse ou un rail plus haut."
    en: "The web does not bear the trolley's wheels: a thicker web or a taller rail is needed."
  girder_fatigue_welds_twin:
    fr: >-
      Les cordons continus qui lient l'âme à la semelle inférieure sont tendus longitudinalement (entaille K0)
      et cisaillés.
    en: >-
      The continuous fillets that join the web to the bottom flange are in tension lengthwise (notch case K0),
      and in shear.
  crab_fatigue_text:
    fr: >-
      Chaque galet comprime le haut de l'âme, sans entaille dans un profilé laminé (W0). La flexion comprime
      la même zone, près des cordons du rail (K0) ; elle n'est pas comptée quand elle soulage.
    en: >-
      Each wheel compresses the top of the web, which has no notch in a rolled section (W0). Bending
      compresses the same place, near the rail's fillets (K0); it is not counted where it relieves.
  crab_fatigue_text_welded:
    fr: >-
      Chaque galet comprime le haut de l'âme en travers de ses cordons (entaille K4). La flexion comprime la
      même zone (K0, ou K3 près des diaphragmes d'un caisson) ; elle n'est pas comptée quand elle soulage.
    en: >-
      Each wheel compresses the top of the web across its fillets (notch case K4). Bending compresses the same
      place (K0, or K3 beside the diaphragms of a box); it is not counted where it relieves.
  girder_fatigue_fails_twin:
    fr: "La poutre ne résiste pas à la fatigue dans ce service : il faut des tôles plus épaisses."
    en: The girder does not withstand fatigue in this service; thicker plates are needed.

problems:
  not_a_flat_bar:
    fr: >-
      « {typed} » n'est pas un plat utilisable comme rail. Donnez sa largeur et sa hauteur, de 20 à 200 mm,
      comme dans `50x30`.
    en: >-
      “{typed}” is not a flat bar that can serve as a rail. Give its width and its height, from 20 to 200 mm,
      as in `50x30`.
  crab_of_one_girder:
    fr: "Seul un pont bipoutre a un chariot sur rails. Ajoutez `girders: 2`, ou supprimez `girder.crab`."
    en: "Only a double-girder crane has a trolley on rails. Add `girders: 2`, or remove `girder.crab`."

options:
  web: {fr: au droit de l'âme, en: over the web}
  centre: {fr: au milieu, en: in the middle}
