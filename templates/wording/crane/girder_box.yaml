# Box girders: their plates, diaphragms and stiffeners.
labels:
  box_b: {fr: Largeur des semelles, en: Width of the flanges}
  box_t_w: {fr: Épaisseur des âmes, en: Thickness of the webs}
  box_t_f: {fr: Épaisseur de la semelle supérieure, en: Thickness of the top flange}
  box_t_b: {fr: Épaisseur de la semelle inférieure, en: Thickness of the bottom flange}
  box_c_f: {fr: Débord des semelles, en: Outstand of the flanges}
  box_h_w: {fr: Hauteur des âmes, en: Depth of the webs}
  box_b_w: {fr: Entraxe des âmes, en: Distance between the webs' mid-lines}
  box_girder_A: {fr: Aire de la section, en: Area of the section}
  box_z_G: {fr: Hauteur du centre de gravité, en: Height of the centroid}
  box_h_m: {fr: Entraxe des semelles, en: Distance between the flanges' mid-lines}
  box_A_m: {fr: Aire enclose par la ligne moyenne, en: Area within the mid-lines}
  box_W_b: {fr: Module de flexion à la semelle inférieure, en: Section modulus at the bottom flange}
  box_S_y: {fr: Moment statique au-dessus de l'axe neutre, en: First moment of area above the neutral axis}
  box_tau_t: {fr: Cisaillement de torsion, en: Torsional shear stress}
  box_sigma_b: {fr: "Flexion verticale, semelle inférieure", en: "Vertical bending, in the bottom flange"}
  box_a_max: {fr: Plus grand écartement des diaphragmes, en: Greatest spacing of the diaphragms}
  box_a_d: {fr: Écartement des diaphragmes, en: Spacing of the diaphragms}
  box_n_d: {fr: Nombre de diaphragmes d'une poutre, en: Number of diaphragms in a girder}
  box_t_d: {fr: Épaisseur des diaphragmes, en: Thickness of the diaphragms}
  box_m_d: {fr: Masse d'un diaphragme, en: Mass of a diaphragm}
  box_tau_d: {fr: Cisaillement d'un diaphragme sous tout le couple, en: Shear in a diaphragm under the whole torque}
  box_tau_d_adm: {fr: Cisaillement admissible d'un diaphragme, en: Allowable shear in a diaphragm}
  box_s_max: {fr: Plus grande portée du rail, en: Greatest span of the rail}
  box_s_d: {fr: Portée du rail entre diaphragmes, en: Span of the rail between diaphragms}
  box_n_sd: {fr: Nombre de diaphragmes courts d'une poutre, en: Number of short diaphragms in a girder}
  box_l_d: {fr: Longueur d'appui sur un diaphragme, en: Length of bearing on a diaphragm}
  box_sigma_d_adm: {fr: Pression admissible sur un diaphragme, en: Allowable bearing stress on a diaphragm}
  box_sigma_d: {fr: Pression sur un diaphragme, en: Bearing stress on a diaphragm}
  box_M_d: {fr: Moment dans un diaphragme court, en: Moment in a short diaphragm}
  box_h_d: {fr: Hauteur d'un diaphragme court, en: Depth of a short diaphragm}
  box_m_sd: {fr: Masse d'un diaphragme court, en: Mass of a short diaphragm}
  box_n_s: {fr: Raidisseurs longitudinaux par âme, en: Longitudinal stiffeners on each web}
  box_k_s: {fr: Coefficient de rigidité des raidisseurs, en: Coefficient of the stiffeners' rigidity}
  box_t_s: {fr: Épaisseur d'un raidisseur, en: Thickness of a stiffener}
  box_b_s: {fr: Largeur d'un raidisseur, en: Width of a stiffener}
  box_I_0: {fr: Moment quadratique requis du raidisseur, en: Second moment that a stiffener needs}
  box_I_s:
    fr: "Moment quadratique du raidisseur, à la face de l'âme"
    en: "Second moment of a stiffener, about the web's face"
  box_m_s: {fr: Masse d'un raidisseur, en: Mass of a stiffener}
  girder_t_max: {fr: Épaisseur de la plus forte tôle, en: Thickness of the thickest plate}
  girder_bare_mass: {fr: Masse de la section seule, en: Mass of the section alone}
  panel_sigma_p: {fr: Compression retenue pour le voilement, en: Compression taken for plate buckling}
  panel_tau_p: {fr: Cisaillement retenu pour le voilement, en: Shear taken for plate buckling}
  panel_sigma_p_h: {fr: Part de la flexion horizontale, en: Share of horizontal bending}
  panel_h_c: {fr: Hauteur d'âme au-dessus de l'axe neutre, en: Depth of web above the neutral axis}
  panel_z_s:
    fr: "Distance du raidisseur {number} à la semelle"
    en: "Distance of stiffener {number} from the flange"
  panel_b: {fr: Largeur du panneau, en: Width of the panel}
  panel_sigma: {fr: Compression au bord le plus chargé, en: Compression at the more loaded edge}
  panel_tau: {fr: Cisaillement, en: Shear stress}
  panel_psi: {fr: Rapport des contraintes aux bords, en: Ratio of the edge stresses}
  panel_alpha: {fr: Allongement du panneau, en: Aspect ratio of the panel}
  panel_sigma_E: {fr: Contrainte d'Euler, en: Euler stress}
  panel_K_1: {fr: Coefficient en compression uniforme, en: Coefficient for uniform compression}
  panel_K_2: {fr: Coefficient en flexion pure, en: Coefficient for pure bending}
  panel_K_sigma: {fr: Coefficient sous la contrainte normale, en: Coefficient for the direct stress}
  panel_K_tau: {fr: Coefficient en cisaillement, en: Coefficient for shear}
  panel_r_sigma: {fr: Compression sur sa valeur critique, en: Compression over its critical value}
  panel_r_tau: {fr: Cisaillement sur sa valeur critique, en: Shear over its critical value}
  panel_sigma_eq: {fr: Contrainte de comparaison, en: Comparison stress}
  panel_sigma_cr: {fr: Contrainte critique de comparaison, en: Critical comparison stress}
  panel_sigma_red: {fr: Contrainte critique réduite, en: Reduced critical stress}
  panel_nu_V: {fr: Coefficient de sécurité au voilement, en: Safety factor against plate buckling}

checks:
  diaphragm_spacing: {fr: Écartement des diaphragmes, en: Spacing of the diaphragms}
  diaphragm_shear: {fr: Voilement d'un diaphragme, en: Buckling of a diaphragm}
  rail_bending: {fr: Flexion du rail entre diaphragmes, en: Bending of the rail between diaphragms}
  diaphragm_bearing: {fr: Appui du rail sur un diaphragme, en: Bearing of the rail on a diaphragm}
  diaphragm_bending: {fr: Flexion d'un diaphragme court, en: Bending of a short diaphragm}
  stiffener_rigidity: {fr: Rigidité des raidisseurs, en: Rigidity of the stiffeners}
  diaphragm_weld_fatigue: {fr: Fatigue au pied des soudures des diaphragmes, en: Fatigue at the diaphragms' welds}
  top_flange_buckling: {fr: Voilement de la semelle supérieure, en: Buckling of the top flange}
  web_1_buckling: {fr: "Voilement de l'âme, premier panneau", en: "Buckling of the web, first panel"}
  web_2_buckling: {fr: "Voilement de l'âme, deuxième panneau", en: "Buckling of the web, second panel"}
  web_3_buckling: {fr: "Voilement de l'âme, troisième panneau", en: "Buckling of the web, third panel"}

sentences:
  part_diaphragm: {fr: Diaphragme, en: Diaphragm}
  part_short_diaphragm: {fr: Diaphragme court, en: Short diaphragm}
  part_web_stiffener: {fr: Raidisseur d'âme, en: Web stiffener}
  box_text:
    fr: >-
      Le caisson est fait de quatre tôles. Sa désignation donne en millimètres la hauteur, la largeur, les
      âmes et les semelles, la supérieure en premier si elles diffèrent. Les galets du palan roulent sur les
      débords de la semelle inférieure, dont la largeur est à confirmer auprès de son constructeur. Les
      raidisseurs ne sont pas comptés dans la section.
    en: >-
      The box is made of four plates. Its designation gives the depth, the width, the webs and the flanges in
      millimetres, the top one first where they differ. The hoist's wheels run on the outstands of the bottom
      flange, whose width is to be confirmed with its maker. The stiffeners do not count in the section.
  box_text_twin:
    fr: >-
      Chaque caisson est fait de quatre tôles. Sa désignation donne en millimètres la hauteur, la largeur, puis
      l'épaisseur des âmes et celle des semelles. Ni le rail, qui s'use, ni les raidisseurs ne sont comptés dans la section.
    en: >-
      Each box is made of four plates. Its designation gives the depth, the width, and the thicknesses of the
      webs and of the flanges, in millimetres. Neither the rail, which wears, nor the stiffeners count in the section.
  girder_diaphragms: {fr: Diaphragmes et raidisseurs, en: Diaphragms and stiffeners}
  box_diaphragms_text:
    fr: >-
      Des diaphragmes pleins maintiennent la forme du caisson et divisent ses parois en panneaux (figure
      [#box_elevation_figure]). Leur écartement ne dépasse pas la plus grande de deux longueurs : la hauteur
      des âmes et 1,83 m [@cmaa_70]. Les plaques d'about ferment les extrémités.
    en: >-
      Full diaphragms keep the box in shape and divide its plates into panels (figure
      [#box_elevation_figure]). They are no further apart than the greater of the webs' depth and 1.83 m
      [@cmaa_70]. The end plates close its ends.
  box_elevation_figure:
    fr: "Coupe longitudinale du caisson, en partie courante"
    en: "Longitudinal section of the box, away from its ends"
  box_rail_text:
    fr: >-
      Le rail est posé entre les âmes. Il franchit seul, sans l'aide de la semelle, l'intervalle entre deux
      diaphragmes ; des diaphragmes courts réduisent cette portée. Sa contrainte est limitée sous la charge
      statique d'un galet [@cmaa_70].
    en: >-
      The rail lies between the webs. It spans from one diaphragm to the next with no help from the flange,
      and short diaphragms reduce that span. Its stress is limited under the static load of a wheel
      [@cmaa_70].
  box_short_text:
    fr: >-
      Un diaphragme reçoit toute la charge d'un galet, diffusée à 45° dans la semelle, et la porte aux âmes
      comme une poutre sur deux appuis. La pression est limitée par ses cordons, en résistance et en fatigue
      (entaille K4).
    en: >-
      A diaphragm takes the whole load of a wheel, spread at 45° through the flange, and carries it to the
      webs as a simply supported beam. The bearing stress is limited by its fillets, in strength and in
      fatigue (notch case K4).
  box_stiffeners_text:
    fr: >-
      Des plats continus, soudés à l'intérieur, raidissent la partie comprimée de chaque âme. Ils doivent
      rester droits quand les panneaux voilent ; la rigidité exigée suit une règle attribuée à la CMAA,
      qu'aucune source disponible ne confirme. Un plat est dix fois plus large qu'épais. Sauf indication
      du projet, son épaisseur est tirée de cette règle, en y supposant sa section égale à 40 fois $t_w$^{2}.
    en: >-
      Continuous flats, welded inside, stiffen the compressed part of each web. They must stay straight as the
      panels buckle; the rigidity that is asked of them follows a rule attributed to the CMAA, which no source at hand confirms. A flat is ten times as wide as it is thick. Unless the project states it, its
      thickness is found from that rule, with its area taken there as 40 times $t_w$^{2}.
  box_no_stiffeners:
    fr: Les âmes n'ont pas de raidisseur longitudinal.
    en: The webs have no longitudinal stiffener.
  box_fittings_hold:
    fr: Le raidissage du caisson respecte ces règles.
    en: The stiffening of the box meets these rules.
  box_fittings_fail:
    fr: "Le raidissage du caisson est insuffisant : il faut des pièces plus fortes ou plus rapprochées."
    en: "The stiffening of the box falls short: its parts must be stronger or closer together."
  girder_torque:
    fr: >-
      Appliquée à la semelle inférieure, la force horizontale tord aussi la poutre. Le centre de gravité est
      pris pour centre de cisaillement.
    en: >-
      Since it acts on the bottom flange, the horizontal force also twists the girder. The centroid is taken
      for the shear centre.
  box_torsion_text:
    fr: >-
      La section fermée reprend ce couple par un flux de cisaillement constant (formule de Bredt). Il est
      compté en entier dans toutes les sections, et dans la paroi la plus mince.
    en: >-
      The closed section takes this torque as a constant shear flow (Bredt's formula). All of it is counted at
      every section, and in the thinnest plate.
  box_outstand_text:
    fr: >-
      Les débords des semelles doivent être de classe 3 au plus [@en_1993_1_1]. Le voilement des autres
      parois est vérifié plus loin, panneau par panneau.
    en: >-
      The outstands of the flanges must be of class 3 or better [@en_1993_1_1]. The other plates are checked
      for buckling further on, panel by panel.
  box_outstand_holds: {fr: Les débords ne voilent pas., en: The outstands do not buckle.}
  box_mid_text:
    fr: >-
      Les deux flexions s'ajoutent au bord de la semelle la plus éloignée de l'axe neutre. Par sécurité, le
      cisaillement maximal des âmes, torsion comprise, leur est combiné.
    en: >-
      The two bending stresses add at the edge of the flange that is further from the neutral axis.
      Conservatively, the webs' greatest shear stress, with that of torsion, is combined with them.
  box_buckling_text:
    fr: >-
      Un caisson, très raide en torsion, ne déverse que s'il est haut et étroit. Son gauchissement est
      négligé, et sa résistance n'est pas réduite tant que son élancement réduit ne dépasse pas 0,4. Les
      coefficients $C_1$ et $C_2$ sont ceux d'une charge répartie.
    en: >-
      A box is very stiff in torsion, and buckles sideways only if it is deep and narrow. Its warping is
      neglected, and its resistance is not reduced up to a relative slenderness of 0.4. The
      coefficients $C_1$ and $C_2$ are those of a distributed load.
  box_flange_text:
    fr: >-
      La norme ne traite que les sections en I. Chaque débord du caisson est assimilé à une demi-aile de même
      largeur. Comme il est moins bien encastré, ses contraintes locales sont comptées en entier, sauf
      indication du projet.
    en: >-
      The standard covers I sections only. Each outstand of the box is taken as that of an I, of the same
      width. Since it is held less firmly, its local stresses count in full, unless the project says
      otherwise.
  girder_fatigue_welds_box:
    fr: >-
      Chaque âme est soudée à la semelle inférieure par un cordon d'angle continu. Son pied est tendu
      longitudinalement (entaille K0), et transversalement par la flexion locale, pour laquelle on retient
      l'entaille la plus sévère, K4.
    en: >-
      Each web is joined to the bottom flange by a continuous fillet weld. Its toe is in tension lengthwise
      (notch case K0), and crosswise from local bending, for which the severest case, K4, is taken.
  box_fatigue_text:
    fr: >-
      Les diaphragmes sont soudés en travers de la zone tendue des âmes, et ne le sont pas sur la semelle
      inférieure. Leurs cordons sont classés en K3, sous la plus forte contrainte d'ensemble.
    en: >-
      The diaphragms are welded across the webs' tension zone, and not to the bottom flange. Their fillets are
      put in notch case K3, under the greatest global stress.
  girder_panels: {fr: Voilement des parois, en: Buckling of the plates}
  panel_text:
    fr: >-
      Chaque panneau est une plaque articulée sur ses quatre bords, vérifiée selon l'annexe A-3.4 des règles
      FEM 1.001 [@fem_1001] ; la compression est comptée positive. Par sécurité, la plus forte flexion et le
      plus fort cisaillement sont supposés agir ensemble. Les contraintes d'essai sont ramenées au cas I par
      le rapport des coefficients de sécurité, 0,89 au plus. Au-delà de la limite de proportionnalité, la
      contrainte critique est réduite.
    en: >-
      Each panel is a plate that is simply supported on its four edges, and is checked to appendix A-3.4 of
      FEM 1.001 [@fem_1001]; compression is positive. Conservatively, the greatest bending and the greatest
      shear are taken to act together. The stresses under test are brought to case I by the ratio of the
      safety factors, 0.89 at most. Above the limit of proportionality the critical stress is reduced.
  panel_worked:
    fr: >-
      Le calcul est détaillé pour le premier panneau d'âme, entre la semelle supérieure et le raidisseur. Le
      tableau [#panel_table] donne tous les panneaux, ceux de l'âme étant numérotés de haut en bas.
    en: >-
      The working is shown for the first panel of the web, between the top flange and the stiffener. Table
      [#panel_table] gives all the panels; those of the web are numbered from the top.
  panel_worked_alone:
    fr: >-
      Le calcul est détaillé pour l'âme, qui forme un seul panneau. Le tableau [#panel_table] donne aussi la
      semelle supérieure, entre les âmes.
    en: >-
      The working is shown for the web, which is a single panel. Table [#panel_table] also gives the top
      flange, between the webs.
  panel_table: {fr: Voilement des panneaux du caisson, en: Buckling of the box's panels}
  title_top_flange: {fr: Semelle supérieure, en: Top flange}
  title_web_1: {fr: Panneau d'âme 1, en: Web panel 1}
  title_web_2: {fr: Panneau d'âme 2, en: Web panel 2}
  title_web_3: {fr: Panneau d'âme 3, en: Web panel 3}
  box_diaphragm_shear_text:
    fr: Un diaphragme est enfin vérifié en cisaillement, comme s'il transmettait seul au caisson tout le couple de torsion.
    en: Lastly, a diaphragm is checked in shear, as if it alone passed the whole torque into the box.
  panels_hold:
    fr: "Aucun panneau ne voile : toute la section est efficace."
    en: "No panel buckles, so the whole section is effective."
  panels_fail:
    fr: >-
      La sécurité au voilement est insuffisante : il faut une tôle plus épaisse, un raidisseur d'âme ou des
      diaphragmes plus rapprochés.
    en: >-
      The safety against plate buckling is too low: a thicker plate, a web stiffener or closer diaphragms are
      needed.

problems:
  not_a_box:
    fr: >-
      {typed} n'est pas un caisson réalisable. Donnez la hauteur, la largeur, les âmes et les semelles, dans
      cet ordre et en mm, comme dans `box 1000x400x6x10`, ou `box 1000x400x6x8/20` si la semelle inférieure
      diffère ; une tôle a 100 mm au plus.
    en: >-
      {typed} is not a box that can be made. Give the depth, the width, the webs and the flanges, in that
      order and in mm, as in `box 1000x400x6x10`, or `box 1000x400x6x8/20` where the bottom flange differs; a
      plate is 100 mm thick at most.
  no_room_between_webs:
    fr: >-
      Avec des débords de {outstand}, un caisson large de {width} n'a plus de place entre ses âmes.
      Élargissez-le, ou réduisez `girder.outstand`.
    en: >-
      With outstands of {outstand}, a box {width} wide has no room left between its webs. Widen it, or reduce
      `girder.outstand`.

sources:
  cmaa_70:
    fr: "CMAA, spécification n° 70, *Electric overhead traveling cranes*, 1983, citée de seconde main."
    en: "CMAA, specification 70, *Electric overhead traveling cranes*, 1983, quoted at second hand."
