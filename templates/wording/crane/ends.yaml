labels:
  carriage_arm: {fr: Distance d'un galet à la charge d'une poutre, en: Distance from a wheel to a girder's load}
  box_A: {fr: Aire du caisson, en: Area of the box}
  box_sigma_T: {fr: Contrainte du sommier au choc, en: Stress in the carriage at the impact}
  carriage_k_f: {fr: Rapport de l'empattement à la flèche admissible, en: Ratio of wheelbase to allowable deflection}
  carriage_f: {fr: Flèche du sommier, en: Deflection of the carriage}
  carriage_flow: {fr: Effort de glissement sur un cordon, en: Shear flow in one fillet}
  carriage_throat: {fr: Gorge des cordons du caisson, en: Throat of the box's fillets}
  fillet_allowed: {fr: Contrainte admissible d'un cordon, en: Allowable stress in a fillet}
  joint_M_z_frame: {fr: "Moment en plan, cas I", en: "Moment in plan, case I"}
  joint_offset: {fr: Excentrement du rail sur la poutre, en: Offset of the rail on the girder}
  joint_T: {fr: "Torsion de la poutre, cas I", en: "Torque on the girder, case I"}
  joint_N: {fr: Effort normal du cadre dans une poutre, en: Axial force of the frame in a girder}
  joint_M_N: {fr: "Moment en plan équivalent, effort normal compris", en: "Equivalent moment in plan, with the axial force"}
  joint_T_T: {fr: Torsion de la poutre au choc, en: Torque on the girder at the impact}
  joint_M_yT: {fr: Moment d'excentrement statique, en: Static moment from the eccentricity}
  joint_V_b: {fr: "Cisaillement des boulons, torsion comprise", en: "Shear on the bolts, with the torque"}
  plate_thickness: {fr: Épaisseur de la plaque d'about, en: Thickness of the end plate}
  plate_depth: {fr: Hauteur de la poutre à son about, en: Depth of the girder at its end}
  plate_side: {fr: Épaisseur des flancs, en: Thickness of the sides}
  plate_side_length: {fr: Longueur des flancs, en: Length of the sides}
  plate_throat: {fr: Gorge des cordons de l'about, en: Throat of the end's fillets}
  plate_doubler: {fr: Épaisseur de la doublure, en: Thickness of the doubler}
  plate_diaphragm: {fr: Épaisseur des diaphragmes, en: Thickness of the diaphragms}
  plate_diaphragm_throat: {fr: Gorge de leurs cordons, en: Throat of their fillets}
  plate_width: {fr: Largeur de la plaque, en: Width of the plate}
  plate_height: {fr: Hauteur de la plaque, en: Height of the plate}
  plate_mass: {fr: Masse d'une plaque et de ses flancs, en: Mass of a plate and its sides}
  plate_wall_mass: {fr: Masse des renforts du sommier, en: Mass of the carriage's stiffening}
  plate_k_T: {fr: Rapport des coefficients de sécurité, en: Ratio of the safety factors}
  plate_M_z: {fr: Moment en plan retenu, en: Moment in plan used}
  plate_T: {fr: Torsion retenue, en: Torque used}
  plate_pull: {fr: Traction retenue par boulon, en: Tension used for a bolt}
  plate_pitch: {fr: Pas des boulons, en: Pitch of the bolts}
  plate_share: {fr: Longueur de tôle par boulon, en: Length of plate for each bolt}
  plate_edge: {fr: Pince, en: Edge distance}
  plate_grade: {fr: Classe retenue pour les boulons, en: Class taken for the bolts}
  plate_F_Ed: {fr: Traction pondérée d'un tronçon en T, en: Factored tension on a T-stub}
  plate_t_eq: {fr: Épaisseur équivalente de la paroi, en: Equivalent thickness of the wall}
  plate_m_plate: {fr: Porte-à-faux de la plaque, en: Overhang of the plate}
  plate_m_wall: {fr: Porte-à-faux de la paroi, en: Overhang of the wall}
  plate_F_r: {fr: Traction d'un diaphragme par boulon, en: Pull on a diaphragm for each bolt}
  plate_sigma_r: {fr: Contrainte d'un diaphragme, en: Stress in a diaphragm}
  plate_h_w: {fr: Hauteur utile d'un flanc, en: Effective height of a side}
  plate_b_s: {fr: Écartement des flancs, en: Distance between the sides}
  plate_V_s: {fr: "Effort tranchant, torsion comprise", en: "Shear force, with the torque"}
  plate_sigma_s: {fr: Contrainte normale d'un flanc, en: Normal stress in a side}
  plate_tau_s: {fr: Cisaillement d'un flanc, en: Shear stress in a side}
  plate_sigma_b: {fr: Flexion d'un flanc entre les ailes, en: Bending of a side between the flanges}
  plate_F_f: {fr: Effort d'un flanc sur une aile, en: Force of a side on a flange}
  plate_tau_e: {fr: Cisaillement de l'âme à l'about, en: Shear stress in the web at the end}
  cycle_q_max: {fr: Plus forte traction linéique en fatigue, en: Greatest pull per unit length in fatigue}
  cycle_q_min: {fr: Plus faible traction linéique en fatigue, en: Least pull per unit length in fatigue}
  cycle_sigma_max: {fr: Plus forte traction de l'aile en fatigue, en: Greatest tension in the flange in fatigue}
  cycle_sigma_min: {fr: Plus faible traction de l'aile en fatigue, en: Least tension in the flange in fatigue}
  cycle_q_l: {fr: Effort de glissement en fatigue, en: Shear flow in fatigue}
  cycle_throat: {fr: Gorge nécessaire en fatigue, en: Throat needed in fatigue}
  m_e_rest:
    fr: Masse de l'équipement électrique et des petites pièces
    en: Mass of the electrical equipment and small parts

checks:
  carriage_deflection: {fr: Flèche du sommier, en: Deflection of the carriage}
  carriage_fatigue: {fr: "Fatigue au droit d'un diaphragme, cas K3", en: "Fatigue at a diaphragm, case K3"}
  carriage_weld_fatigue: {fr: "Fatigue des cordons du caisson, cas K0", en: "Fatigue of the box's fillets, case K0"}
  girders_fit: {fr: Place des deux poutres entre les galets, en: Room for both girders between the wheels}
  plate_sides: {fr: Contrainte équivalente des flancs, en: Equivalent stress in the sides}
  plate_side_bending: {fr: Flexion des flancs, en: Bending of the sides}
  plate_side_reach: {fr: Longueur des âmes épaissies, en: Length of the thickened webs}
  plates_apart: {fr: Place entre les plaques d'about, en: Room between the end plates}
  plate_slenderness: {fr: Élancement des flancs, en: Slenderness of the sides}
  plate_shear: {fr: Cisaillement de l'about, en: Shear of the girder's end}
  plate_diaphragms: {fr: Traction des diaphragmes, en: Tension in the diaphragms}
  cycle_girder: {fr: "Gorge en fatigue, poutre sur plaque (K4 supposé)", en: "Throat in fatigue, girder to plate (K4 assumed)"}
  cycle_side: {fr: "Gorge en fatigue, flanc sur aile (K0 supposé)", en: "Throat in fatigue, side to flange (K0 assumed)"}
  cycle_flange: {fr: "Aile en fatigue, au bout d'un flanc (K4 supposé)", en: "Flange in fatigue, at a side's end (K4 assumed)"}
  cycle_diaphragm: {fr: "Gorges en fatigue, diaphragme (K4 supposé)", en: "Throats in fatigue, diaphragm (K4 assumed)"}
  plate_nut_room: {fr: Place des rondelles le long des cordons, en: Room for the washers beside the fillets}

sentences:
  title_end_plate: {fr: Plaque d'about, en: End plate}
  title_plate: {fr: Plaque, en: Plate}
  title_wall: {fr: Paroi, en: Wall}
  title_bolts: {fr: Boulons après glissement, en: Bolts after a slip}
  title_weld: {fr: Cordons du caisson, en: Fillets of the box}
  title_girder_weld: {fr: Poutre sur plaque, en: Girder to plate}
  title_side_weld: {fr: Flanc sur aile, en: Side to flange}
  title_diaphragm_weld: {fr: Diaphragme sur paroi, en: Diaphragm to wall}
  part_end_plate: {fr: Plaque d'about et flancs, en: End plate and sides}
  part_diaphragms: {fr: Paire de diaphragmes de sommier, en: Pair of carriage diaphragms}
  part_doubler: {fr: Diaphragmes et doublure de sommier, en: Carriage diaphragms and doubler}
  part_sundries: {fr: Équipement électrique et petites pièces, en: Electrical equipment and small parts}
  ends_check: {fr: Vérification, en: Check}
  ends_demand: {fr: Valeur, en: Value}
  ends_limit: {fr: Limite, en: Limit}
  ends_use: {fr: Taux, en: Utilisation}
  carriage_general_text_double:
    fr: >-
      Chaque sommier est un caisson soudé, du même acier que les poutres, porté par deux galets. Son
      empattement, qui vaut ici {e}, guide le pont et doit loger les deux poutres entre les galets. Elles sont
      boulonnées contre son flanc, {flush}.
    en: >-
      Each end carriage is a welded box, of the same steel as the girders, carried on two wheels. Its
      wheelbase, here {e}, guides the bridge and must leave room for both girders between the wheels. They are
      bolted against its side with {flush}.
  tops_flush: {fr: faces supérieures affleurantes, en: their tops flush}
  either_flush:
    fr: faces supérieures affleurantes (inférieures s'il faut dégager la poutre de roulement)
    en: their tops flush (or their undersides, where the runway beam must be cleared)
  carriage_static_text_double:
    fr: >-
      Le sommier est le plus chargé quand le chariot est en butée de son côté. Il travaille comme une poutre
      sur deux appuis, sous deux charges égales (figure [#carriage_figure]). Celles-ci sont comptées au droit
      des rails du chariot, ce qui couvre la torsion des poutres. En plan, poutres et sommiers forment un cadre
      dont les angles sont supposés rigides.
    en: >-
      The carriage is most heavily loaded when the trolley is at its stop on that side. It acts as a beam on two
      supports, under two equal loads (figure [#carriage_figure]). These are counted at the trolley's rails, which
      covers the girders' torque. In plan, the girders and carriages make a frame whose corners are taken as
      rigid.
  joint_static_text_double:
    fr: "Avec le chariot en butée, chacun des deux assemblages d'un sommier transmet au plus la charge d'un galet."
    en: With the trolley at its stop, each of a carriage's two joints transmits at most the load of one wheel.
  joint_frame_text:
    fr: >-
      Chaque poutre reprend la moitié de ce couple. Il s'y ajoute le moment d'angle du cadre, dû à l'inertie de
      translation, l'effort normal qui l'équilibre, et la torsion de la poutre.
    en: >-
      Each girder takes half of that couple. To it are added the frame's corner moment, from the inertia in
      travel, the axial force that balances it, and the girder's torque.
  carriage_service: {fr: Tenue du sommier en service, en: The end carriage in service}
  carriage_stiffness_text:
    fr: "La flèche du sommier est prise sous les charges statiques. Aucune source n'en confirme la limite."
    en: The carriage's deflection is taken under the static loads. No source confirms its limit.
  carriage_fatigue_text:
    fr: >-
      En fatigue, la contrainte du cas I, prise sans $gamma_c$, varie depuis le pont à vide, et les efforts
      horizontaux changent de sens. Le détail le plus sévère est le cordon d'un diaphragme, perpendiculaire à la
      contrainte ; il est rangé dans le cas d'entaille K3.
    en: >-
      In fatigue the stress of case I, taken without $gamma_c$, rises from that of the unloaded crane, and
      the horizontal forces reverse. The severest detail is a diaphragm's fillet, which crosses the stress; it
      is put in notch case K3.
  carriage_weld_text:
    fr: >-
      Quatre cordons continus lient les âmes aux semelles. Leur effort de glissement est le plus fort au droit
      d'une poutre, dont le moment en plan passe sur sa seule largeur.
    en: >-
      Four continuous fillets join the webs to the flanges. Their shear flow is greatest at a girder, whose
      moment in plan enters within its own width.
  carriage_service_table: {fr: Le sommier en service, en: The end carriage in service}
  plate_section: {fr: Plaque d'about et paroi du sommier, en: The end plate and the carriage's wall}
  plate_text_open:
    fr: >-
      Les boulons étant hors des ailes, deux flancs soudés ferment l'about de la poutre et reprennent leur
      traction (figure [#plate_figure]). La butée du chariot doit les laisser libres.
    en: >-
      As the bolts stand outside the flanges, two welded sides close the girder's end and take their pull
      (figure [#plate_figure]). The trolley's stop must keep clear of them.
  plate_text_box:
    fr: >-
      Les âmes du caisson forment les flancs de l'about, et reprennent la traction des boulons (figure
      [#plate_figure]). Là où il est plus haut que son about, le caisson s'y raccorde par une pente de 45°.
    en: >-
      The box's webs are the sides of its end, and take the pull of the bolts (figure [#plate_figure]). Where
      it is deeper than its end, the box tapers to it at 45°.
  plate_text_shallow:
    fr: La poutre étant moins haute que le sommier, les flancs descendent jusqu'au pied de la plaque.
    en: As the girder is shallower than the carriage, the sides are carried down to the foot of the plate.
  plate_text_wall:
    fr: Dans le sommier, deux diaphragmes font face aux bords des ailes. Les efforts sont les plus forts de l'assemblage, ramenés au cas I.
    en: Within the carriage, two diaphragms face the flanges' edges. The loads are the joint's greatest, brought to case I.
  plate_text_doubler:
    fr: Trop mince pour les boulons, la paroi reçoit une doublure, soudée sur son pourtour et aux diaphragmes.
    en: The wall is too thin for the bolts, and is backed by a doubler, welded all round and to the diaphragms.
  plate_figure: {fr: "Coupe horizontale de l'assemblage, la poutre en haut", en: "Horizontal section of the joint, with the girder above"}
  figure_doubler: {fr: "Doublure, {thickness=}", en: "Doubler, {thickness=}"}
  figure_diaphragm: {fr: "Diaphragme, {thickness=}", en: "Diaphragm, {thickness=}"}
  figure_side: {fr: "Flanc, {thickness=}", en: "Side, {thickness=}"}
  figure_side_length: {fr: "Flanc, {length=}", en: "Side, {length=}"}
  figure_plate: {fr: "Plaque, {thickness=}", en: "Plate, {thickness=}"}
  plate_stub_text:
    fr: >-
      Chaque boulon forme, avec la plaque comme avec la paroi, un demi-tronçon en T, calculé avec et sans effet
      de levier selon l'EN 1993-1-8. Les efforts y sont multipliés par le coefficient de
      sécurité de la FEM, et les résistances des boulons divisées par 1,25. Si l'assemblage glissait, les boulons porteraient sur la plus mince des deux tôles.
    en: >-
      With the plate as with the wall, each bolt makes half a T-stub, which is calculated with and without
      prying to EN 1993-1-8. The loads are multiplied there by FEM's safety factor, and the bolts'
      resistances divided by 1.25. Should
      the joint slip, the bolts would bear on the thinner of the two.
  plate_class_text:
    fr: "Cette norme ne couvre pas la classe {stated} : les boulons sont comptés en classe {grade}."
    en: "That standard does not cover class {stated}: the bolts are counted as class {grade}."
  plate_stub_table: {fr: Tronçons en T de la plaque et de la paroi, en: T-stubs of the plate and of the wall}
  plate_checks_table: {fr: Vérifications de l'about et des boulons, en: Checks of the girder's end and of the bolts}
  plate_weld_text:
    fr: >-
      Les cordons sont traités comme des lignes, sous la contrainte admissible de la FEM.
      Ceux des flancs sont seuls comptés sur la plaque ; tout le pourtour de la poutre a la même gorge.
    en: >-
      The fillets are treated as lines, under FEM's allowable stress. Only those of the
      sides are counted on the plate; the girder's whole outline has the same throat.
  plate_weld_table: {fr: Soudures de l'assemblage, en: Welds of the joint}
  plate_holds:
    fr: "Une plaque de {t_p}, soudée par des cordons de {a_p} de gorge, convient, ainsi que la paroi qui la reçoit."
    en: "A plate of {t_p}, welded with a throat of {a_p}, is adequate, and so is the wall that takes it."
  plate_fails:
    fr: "L'about ou la paroi ne satisfait pas à toutes ses vérifications : tôles, cordons ou boulons sont à revoir."
    en: "The girder's end or the wall does not pass all its checks: its plates, fillets or bolts must be revised."
  unchecked_joint_fatigue:
    fr: "La fatigue des plaques d'about, de leurs soudures et de leurs boulons."
    en: "Fatigue of the end plates, of their welds and of their bolts."
  unchecked_plate_fatigue:
    fr: "La fatigue des boulons, et des tôles d'about en flexion."
    en: "Fatigue of the bolts, and of the end's plates in bending."
  unchecked_housings:
    fr: "Les logements de roulements des sommiers, les trous d'accès aux écrous, et l'arrachement lamellaire des plaques d'about."
    en: "The carriages' bearing housings, the hand holes for the nuts, and lamellar tearing of the end plates."
  unchecked_girder_welds: {fr: Les dimensions des soudures le long de la poutre., en: The sizes of the welds along the girder.}
  unchecked_brittle:
    fr: Le choix de la qualité de l'acier contre la rupture fragile.
    en: The choice of steel sub-grade against brittle fracture.
  unchecked_girder_vibration:
    fr: "Les fréquences propres et la flèche horizontale de la poutre."
    en: "The girder's natural frequencies and horizontal deflection."
  unchecked_carriage_welds: {fr: Les dimensions des soudures des sommiers., en: The sizes of the carriages' welds.}
  unchecked_joint_welds: {fr: Les dimensions des soudures des plaques d'about., en: The sizes of the end plates' welds.}

problems:
  wheelbase_within_gauge:
    fr: "L'empattement de {wheelbase} ne dépasse pas l'écartement des rails du chariot, {gauge}. Les deux poutres doivent tenir entre les galets."
    en: "The wheelbase of {wheelbase} does not exceed the trolley's gauge of {gauge}. Both girders must stand between the wheels."
  end_depth:
    fr: "La hauteur à l'about doit dépasser trois épaisseurs d'aile, de {flange}, sans dépasser celle de la poutre, {depth}."
    en: "The depth at the end must exceed three flange thicknesses, of {flange}, and not exceed the girder's, {depth}."
  solid_end:
    fr: "Les deux flancs occupent toute la largeur de la poutre, {width}. Vérifiez `end_plate.side`."
    en: "The two sides take up the girder's whole width of {width}. Check `end_plate.side`."
  bolts_beyond_end_plate:
    fr: "Le calcul de la plaque d'about ne couvre pas les boulons {size}. Prenez-en de M10 à M30 ou des M36, ou indiquez `end_plate.include: false`."
    en: "The end plate's calculation does not cover {size} bolts. Take M10 to M30 or M36, or state `end_plate.include: false`."
