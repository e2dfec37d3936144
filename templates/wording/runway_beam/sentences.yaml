sentences:
  title: {fr: Poutre de roulement, en: Runway beam}
  title_beam: {fr: Charges roulantes, en: Moving loads}
  title_strut: {fr: Effort longitudinal, en: Longitudinal force}
  title_web: {fr: Âme, en: Web}

  data: {fr: Données et hypothèses, en: Data and assumptions}
  model:
    fr: >-
      La poutre de roulement porte un rail du pont d'un poteau à l'autre. Elle est vérifiée suivant l'EN 1993-6
      [@en_1993_6]. Chaque travée est isostatique : elle repose sur deux appuis raidis, qui maintiennent sa semelle
      supérieure et l'empêchent de tourner autour de son axe. Elle n'a aucun maintien latéral entre eux, et un seul pont y roule.
    en: >-
      The runway beam carries one of the crane's rails from column to column. It is checked to EN 1993-6
      [@en_1993_6]. Each span is simply supported on two stiffened bearings, which hold its top flange and keep it from
      twisting. Nothing holds it between them, and one crane alone runs on it.
  from_actions:
    fr: >-
      Les actions sont celles de l'EN 1991-3 [@en_1991_3], établies plus haut. Le chariot peut venir d'un côté ou de
      l'autre : la même poutre reçoit donc tour à tour les efforts du rail 1, le plus chargé, et ceux du rail 2.
    en: >-
      The actions are those of EN 1991-3 [@en_1991_3], found above. The trolley can come to either side, so the same
      beam takes in turn the forces of rail 1, the more loaded, and those of rail 2.
  from_wheels:
    fr: >-
      Les charges des galets sont des données. Elles forment un seul cas de service, où les deux galets poussent le
      rail dans le même sens ; la marche en crabe et l'épreuve ne sont couvertes que si ces valeurs les enveloppent.
    en: >-
      The wheel loads are given. They make one service case, in which both wheels push the rail the same way; skewing
      and the test are covered only if those values cover them.
  rail_text:
    fr: >-
      Le rail ne compte pas dans la résistance de la poutre : il ne fait que répartir la charge du galet. On le prend
      usé du quart de son champignon, soit environ le quart de son moment quadratique pour un rail de la série A.
      Le galet ne porte pas exactement dans le plan de l'âme.
    en: >-
      The rail does not count towards the beam's strength: it only spreads the wheel's load. It is taken with a quarter
      of its head worn away, which is about a quarter of its second moment for a rail of the A series. The wheel does
      not bear exactly in the plane of the web.

  forces: {fr: Efforts sous les charges roulantes, en: Forces under the moving loads}
  forces_text:
    fr: >-
      Les deux galets, sous leur charge statique, parcourent toute la travée. La figure [#diagrams] les montre à la
      position du plus fort moment, avec les enveloppes de l'effort tranchant, du moment et de la flèche du profilé retenu.
    en: >-
      The two wheels run the whole span, under their static load. Figure [#diagrams] shows them where the moment is
      greatest, with the envelopes of the shear force, the moment, and the deflection of the section adopted.
  diagrams:
    fr: Position la plus défavorable des galets, et enveloppes sous charges statiques
    en: The wheels' worst position, and the envelopes under static loads
  worst_position:
    fr: >-
      Dans cette position, {count?un seul galet est sur la travée, en son milieu|le milieu de la travée est à égale
      distance d'un galet et de la résultante des deux (théorème de Barré)}. L'équilibre de la poutre redonne ce moment.
    en: >-
      In that position, {count?one wheel alone is on the span, at its middle|mid-span lies halfway between one wheel and
      the resultant of the two}. The beam's equilibrium gives that moment again.
  per_wheel:
    fr: Ces efforts sont proportionnels à la charge des galets, si bien que deux coefficients servent à tous les cas.
    en: These forces are proportional to the wheel load, so two factors serve every case.

  section_title: {fr: Section, en: Section}
  section_given:
    fr: Le profilé est imposé (figure [#cross_section]).
    en: The section is given (figure [#cross_section]).
  section_chosen:
    fr: >-
      On retient le plus léger des profilés essayés qui satisfait à toutes les vérifications de ce chapitre
      (figure [#cross_section]). Un profilé soudé n'est pris qu'à défaut de laminé.
    en: >-
      Of the sections tried, the lightest that passes every check of this chapter is adopted (figure [#cross_section]).
      A welded one is taken only for want of a rolled one.
  section_least_bad:
    fr: >-
      Aucun des profilés essayés ne satisfait à toutes les vérifications. Le calcul est mené avec l'un des plus lourds
      (figure [#cross_section]).
    en: >-
      None of the sections tried passes every check. The calculation goes on with one of the heaviest
      (figure [#cross_section]).
  cross_section:
    fr: La section, son rail, et les efforts pondérés du cas déterminant
    en: The section, its rail, and the factored forces of the governing case
  figure_rail: {fr: "Rail {rail}", en: "Rail {rail}"}
  class_text:
    fr: >-
      La classe de la section indique si les parois peuvent se plastifier avant de voiler [@en_1993_1_1]. Les élancements limites des
      classes 1, 2 et 3 sont 9, 10 et 14 pour la semelle, 72, 83 et 124 pour l'âme. La classe 4 n'est pas admise ici.
    en: >-
      The class tells whether the plates can yield before they buckle [@en_1993_1_1]. The limits of slenderness of
      classes 1, 2 and 3 are 9, 10 and 14 for the flange, and 72, 83 and 124 for the web. Class 4 is not allowed here.

  groups: {fr: Sollicitations de calcul, en: Design forces}
  groups_text:
    fr: >-
      Chaque groupe de charges est une action variable, qui s'ajoute seule au poids propre avec son coefficient partiel.
      Les plus forts moments de toutes les charges sont additionnés, bien qu'ils ne soient pas dans la même section.
      Un effort longitudinal agit au-dessus des appuis : il comprime la poutre, et la fléchit aussi.
    en: >-
      Each load group is one variable action, which is added alone to the self-weight, with its partial factor. The
      greatest moments of all the loads are added together, though they are not at the same section. A longitudinal
      force acts above the bearings: it compresses the beam, and bends it too.
  transverse_text:
    fr: >-
      À l'accélération, les efforts transversaux des deux galets sont opposés, et en crabe un seul galet pousse : on prend
      alors un effort unique à mi-portée, sur le rail qui guide ou sur l'autre. L'effort du chariot est mis tout entier
      sur un rail, dont les deux galets poussent dans le même sens. Le groupe 7, moindre que le 4, est omis.
    en: >-
      Under acceleration the transverse forces of the two wheels are opposed, and in skewing one wheel alone pushes: a
      single force is then taken at mid-span, on the guiding rail or on the other. The whole of the trolley's force is put
      on one rail, whose two wheels push the same way. Group 7, which is less than group 4, is left out.
  torsion_text:
    fr: >-
      La semelle supérieure reprend seule les efforts transversaux. Comme ils agissent en haut du rail, et que le galet est
      excentré, la poutre travaille aussi en torsion ; la part de ce couple que la torsion uniforme ne reprend pas fléchit
      encore la semelle.
    en: >-
      The top flange alone takes the transverse forces. As they act at the top of the rail, and the wheel is eccentric, the
      beam is also twisted; the share of that torque which uniform torsion does not take bends the flange further.
  worst_group:
    fr: >-
      Le calcul est détaillé pour le groupe {group} sur le rail {side}, qui est déterminant au déversement. Le
      tableau [#forces_table] donne tous les cas.
    en: >-
      The working is shown for group {group} on rail {side}, which governs buckling. Table [#forces_table] gives every case.
  worst_case:
    fr: Le calcul est détaillé pour le cas déterminant au déversement, et résumé au tableau [#forces_table].
    en: The working is shown for the case that governs buckling, and summed up in table [#forces_table].
  forces_table: {fr: Sollicitations pondérées, en: Factored forces}
  group: {fr: Groupe, en: Group}
  rail_column: {fr: Rail, en: Rail}
  greatest: {fr: Maximum, en: Greatest}
  group_1: {fr: "1, levage", en: "1, hoisting"}
  group_2: {fr: "2, lâcher", en: "2, release"}
  group_3: {fr: "3, à vide", en: "3, no load"}
  group_4: {fr: "4, translation", en: "4, travel"}
  group_5: {fr: "5, crabe", en: "5, skewing"}
  group_6: {fr: "6, chariot", en: "6, trolley"}
  group_8: {fr: "8, épreuve", en: "8, test"}
  group_9: {fr: "9, tampons", en: "9, buffers"}
  typed_1: {fr: Service, en: Service}
  typed_9: {fr: Tamponnement, en: Buffer impact}

  bending: {fr: Flexion déviée et déversement, en: Biaxial bending and lateral-torsional buckling}
  bending_text:
    fr: >-
      Les deux flexions s'ajoutent au bord de la semelle supérieure. La contrainte doit y rester élastique, quelle que soit
      la classe, pour qu'aucun passage du pont ne laisse la poutre déformée.
    en: >-
      The two bending stresses add up at the edge of the top flange. The stress there must stay elastic, whatever the
      class, so that no passage of the crane leaves the beam bent.
  buckling_text:
    fr: >-
      La semelle comprimée peut se dérober latéralement, d'autant plus facilement que la charge agit en haut du rail,
      au-dessus du centre de cisaillement. Le cas de deux galets est intermédiaire entre une charge répartie et une
      charge centrée : par sécurité, on prend $C_1$ de la première et $C_2$ de la seconde.
    en: >-
      The compressed flange may give way sideways, all the sooner because the load acts at the top of the rail, above
      the shear centre. Two wheels lie between a uniform load and a central one: $C_1$ is that of the first and $C_2$
      that of the second, which is the worse of each.
  strut_text:
    fr: Sous l'effort longitudinal, la poutre est aussi une barre comprimée, articulée sur ses deux appuis. Par sécurité, on retient
      la courbe de flambement la plus sévère.
    en: Under the longitudinal force the beam is also a strut, pinned at its two supports. To be safe, the most
      severe buckling curve is taken.
  bending_table: {fr: Contrainte et interaction dans chaque cas, en: Stress and interaction in each case}
  bending_holds:
    fr: La poutre reste élastique et ne déverse pas.
    en: The beam stays elastic, and does not buckle.
  bending_fails:
    fr: La poutre ne résiste pas à la flexion déviée. Il lui faut des semelles plus fortes, ou une portée moindre.
    en: The beam does not resist the biaxial bending. It needs stronger flanges, or a shorter span.

  shear: {fr: Effort tranchant, en: Shear}
  shear_text:
    fr: L'effort tranchant est le plus fort quand un galet arrive sur l'appui. L'âme le reprend seule.
    en: The shear force is greatest when a wheel reaches the support. The web alone takes it.
  shear_holds: {fr: L'âme résiste à l'effort tranchant., en: The web resists the shear force.}
  shear_fails: {fr: L'âme est trop mince pour l'effort tranchant., en: The web is too thin for the shear force.}
  web_title: {fr: Âme sous le galet, en: Web under the wheel}
  web_text:
    fr: Les plus forts efforts de tous les cas sont réunis ici, ce qui est du côté de la sécurité.
    en: The greatest forces of all the cases are put together here, which is on the safe side.
  web_spread_text:
    fr: >-
      Le rail et la semelle répartissent la charge du galet, {F=}, sur une courte longueur d'âme [@en_1993_6]. Le rail
      est supposé libre de glisser sur la semelle, ce qui va dans le sens de la sécurité s'il est soudé.
    en: >-
      The rail and the flange spread the wheel's load, {F=}, over a short length of web [@en_1993_6]. The rail is taken
      as free to slide on the flange, which is on the safe side if it is welded.
  web_stress_text:
    fr: Cette compression se combine aux contraintes d'ensemble. La flexion n'est pas comptée quand elle soulage.
    en: This compression combines with the global stresses. Bending is not counted where it relieves.
  web_bearing_text:
    fr: >-
      L'âme ne doit pas non plus s'enfoncer ni voiler sous le galet [@en_1993_1_5]. Le terme $m_2$ ne compte que pour
      une âme élancée.
    en: Nor must the web cripple or buckle under the wheel [@en_1993_1_5]. The term $m_2$ counts only for a slender web.
  web_holds: {fr: L'âme supporte les galets du pont., en: The web bears the crane's wheels.}
  web_fails:
    fr: "L'âme ne supporte pas les galets du pont : il faut une âme plus épaisse ou un rail plus fort."
    en: "The web does not bear the crane's wheels: a thicker web or a heavier rail is needed."

  deflections: {fr: Flèches, en: Deflections}
  deflections_text:
    fr: >-
      Sur une poutre trop souple, le pont roule en pente et ses boudins s'usent. Les flèches se calculent sous les charges
      statiques des galets, sans coefficient partiel ni contre-flèche.
    en: >-
      On a beam that is too flexible the crane runs uphill, and its wheel flanges wear. Deflections are found under
      the static wheel loads, with no partial factor or camber.
  sway_text:
    fr: >-
      Latéralement, la semelle supérieure fléchit seule. Sous deux efforts de même sens, sa flèche se déduit de celle que
      donnent les galets. La semelle inférieure, libre, doit être assez large pour ne pas vibrer.
    en: >-
      Sideways, the top flange bends alone. Under two forces the same way, its deflection follows from that under the
      wheels. The bottom flange, which is free, must be wide enough not to vibrate.
  stiff_enough: {fr: La poutre est assez raide dans les deux plans., en: The beam is stiff enough in both planes.}
  too_flexible: {fr: La poutre est trop souple., en: The beam is too flexible.}

  fatigue: {fr: Fatigue, en: Fatigue}
  fatigue_text:
    fr: >-
      La charge équivalente $Q_e$, passant deux millions de fois, cause le même dommage que le service réel. L'étendue de
      contrainte qu'elle donne se compare à la catégorie du détail [@en_1993_1_9], qui est l'étendue que celui-ci supporte
      autant de fois. Les efforts horizontaux ne sont pas comptés.
    en: >-
      The equivalent load $Q_e$, passing two million times, does as much damage as the actual service. The stress range
      that it gives is compared with the category of the detail [@en_1993_1_9], which is the range that the detail bears
      as many times. Horizontal forces are not counted.
  flange_fatigue_text:
    fr: >-
      Un passage du pont donne un cycle aux semelles, et un second, plus petit, si les galets sont écartés de plus d'une
      demi-portée. Leur catégorie dépend de ce qu'on y soude ; les sources vont de 71 MPa à 160 MPa pour un laminé nu.
    en: >-
      A passage of the crane gives the flanges one cycle, and a second, smaller one if the wheels are more than half a span
      apart. Their category depends on what is welded to them; sources range from 71 MPa to 160 MPa for a bare rolled section.
  web_fatigue_text:
    fr: Le haut de l'âme reçoit un cycle de chaque galet, donc deux par passage. {joint}
    en: The top of the web gets one cycle from each wheel, and so two from each passage. {joint}
  joint_rolled: {fr: Il est laminé avec la semelle., en: It is rolled in one with the flange.}
  joint_welded:
    fr: "**La catégorie 71 suppose qu'il est soudé à la semelle à pleine pénétration** ; des cordons d'angle ne sont que de catégorie 36."
    en: "**Category 71 assumes that it is welded to the flange with full penetration**; fillet welds are only of category 36."
  damage_text:
    fr: Le haut de l'âme subit aussi la flexion d'ensemble et le cisaillement, dont les dommages s'ajoutent.
    en: The top of the web also undergoes the global bending and the shear, and their damage adds up.
  fatigue_holds: {fr: La poutre résiste à la fatigue., en: The beam resists fatigue.}
  fatigue_fails: {fr: La poutre ne résiste pas à la fatigue., en: The beam does not resist fatigue.}

  reactions: {fr: Efforts sur les poteaux, en: Forces on the columns}
  reactions_text:
    fr: >-
      Le tableau [#reactions_table] donne au concepteur du bâtiment ce qu'un poteau reçoit de deux travées égales quand un galet est à son aplomb. Ce sont des valeurs caractéristiques, coefficients dynamiques compris, auxquelles s'ajoute le
      poids $R_g$. Les deux lignes d'un groupe agissent ensemble, chacune d'un côté du bâtiment, sauf l'effort du
      chariot, qui n'agit que d'un côté à la fois. $R_y$ agit en haut du
      rail, dans un sens ou dans l'autre ; $R_x$ va à la palée de stabilité.
    en: >-
      Table [#reactions_table] tells the building's designer what one column receives from two equal spans when a wheel stands
      over it. These are characteristic values, dynamic factors included, to which the weight $R_g$ is to be added. The two
      rows of a group act together, one on each side of the building, but for the trolley's force, which
      acts on one side at a time. $R_y$ acts at the top of the rail, either way; $R_x$ goes
      to the bracing.
  reactions_uplift:
    fr: >-
      Le tampon frappe au-dessus des appuis, et tend à soulever l'autre bout de la dernière travée. Cet appui est à
      ancrer pour $R_up$, dont aucun poids n'est déduit.
    en: >-
      The buffer strikes above the bearings, and tends to lift the far end of the last span. That bearing is to be
      held down for $R_up$, from which no weight is deducted.
  reactions_table:
    fr: Réactions verticale, transversale et longitudinale, sans coefficient partiel
    en: Vertical, transverse and longitudinal reactions, with no partial factor
  runway_holds:
    fr: La poutre de roulement {section}, en acier {steel}, convient sur {span} de portée.
    en: The runway beam {section}, in {steel} steel, is adequate over a span of {span}.
  runway_fails:
    fr: La poutre de roulement {section}, en acier {steel}, ne convient pas sur {span} de portée.
    en: The runway beam {section}, in {steel} steel, is not adequate over a span of {span}.

  no_supports:
    fr: Les appuis de la poutre de roulement, leurs raidisseurs et leurs attaches, les butoirs, les poteaux et leur déplacement.
    en: The runway beam's bearings, their stiffeners and fixings, the end stops, the columns and their sway.
  no_rail:
    fr: La nuance du rail de roulement, ses joints et ses fixations.
    en: The runway rail's grade, joints and fixings.
  no_close_wheels:
    fr: Deux galets du pont si proches que leurs longueurs chargées se recouvrent dans l'âme de la poutre de roulement.
    en: Two of the crane's wheels so close that their loaded lengths overlap in the runway beam's web.
  no_welds:
    fr: La soudure de la semelle inférieure de la poutre de roulement, et la respiration de son âme.
    en: The weld of the runway beam's bottom flange, and the breathing of its web.
  no_other_loads:
    fr: Un second pont, une passerelle, le vent, le séisme et l'incendie sur la poutre de roulement.
    en: A second crane, a walkway, wind, earthquake and fire on the runway beam.
  no_drive:
    fr: L'effort longitudinal d'entraînement sur la poutre de roulement, qui n'est pas donné.
    en: The drive's longitudinal force on the runway beam, which is not given.
  no_buffer:
    fr: L'effort de tamponnement sur la poutre de roulement, qui n'est pas donné.
    en: The buffer force on the runway beam, which is not given.
  no_web_bending:
    fr: En fatigue, la flexion de l'âme de la poutre de roulement sous le galet excentré.
    en: In fatigue, the bending of the runway beam's web under the eccentric wheel.
  no_level:
    fr: La différence de flèche entre les deux poutres de roulement.
    en: The difference in deflection between the two runway beams.
