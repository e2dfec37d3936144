# The choice among the girder's shapes, its welds and its stiffness.
labels:
  rolled_margin:
    fr: Surcroît de masse admis pour un profilé laminé
    en: Extra mass that is accepted for a rolled section
  girder_k_Ed: {fr: Pondération du cas I pour l'Eurocode, en: Factor on case I for the Eurocode}
  seam_a: {fr: Gorge des cordons, en: Throat of the fillets}
  seam_q_l: {fr: Flux de cisaillement d'une âme, en: Shear flow in one web}
  seam_l_n: {fr: Longueur de soudure qui suspend un galet, en: Length of weld that a wheel hangs from}
  seam_q_n: {fr: Effort transversal par unité de longueur, en: Crosswise force on a unit length}
  seam_tau_l: {fr: Contrainte le long des cordons, en: Stress along the fillets}
  seam_sigma_n: {fr: Contrainte en travers des cordons, en: Stress across the fillets}
  seam_tau_a: {fr: Contrainte résultante dans la gorge, en: Resultant stress in the throat}
  seam_u_a: {fr: Critère de fatigue de la gorge, en: Fatigue criterion of the throat}
  seam_l_a: {fr: Longueur de cordon considérée, en: Length of fillet that is considered}
  k_fh:
    fr: Rapport de la portée à la flèche horizontale admissible
    en: Ratio of span to allowable horizontal deflection
  girder_f_h: {fr: Flèche horizontale, en: Horizontal deflection}
  girder_m_v: {fr: Masse vibrant verticalement, en: Mass that vibrates vertically}
  girder_m_h: {fr: Masse vibrant horizontalement, en: Mass that vibrates horizontally}
  girder_nu_v: {fr: Fréquence propre verticale, en: Vertical natural frequency}
  girder_nu_h: {fr: Fréquence propre horizontale, en: Horizontal natural frequency}
  nu_v_min: {fr: Fréquence verticale minimale, en: Least vertical frequency}
  nu_h_min: {fr: Fréquence horizontale minimale, en: Least horizontal frequency}
  camber: {fr: Contre-flèche de fabrication, en: Camber to be built in}

checks:
  seam_stress: {fr: Résistance des soudures de l'âme, en: Strength of the web's welds}
  seam_fatigue: {fr: Fatigue de la gorge des soudures de l'âme, en: Fatigue of the throat of the web's welds}
  horizontal_deflection: {fr: Flèche horizontale de la poutre, en: Horizontal deflection of the girder}
  vertical_frequency: {fr: Fréquence propre verticale, en: Vertical natural frequency}
  horizontal_frequency: {fr: Fréquence propre horizontale, en: Horizontal natural frequency}

sentences:
  title_welds: {fr: Soudures des âmes, en: Welds of the webs}
  girder_chosen_lightest:
    fr: >-
      Trois formes sont comparées (tableau [#girder_rivals]), avec pour chacune la poutre la plus légère qui satisfait
      à toutes les vérifications de ce chapitre, raidissage compris. Les poutres soudées sont prises dans une gamme de
      tôles courantes, aux proportions usuelles : portée d'au plus 25 hauteurs et 65 largeurs, prises entre les âmes
      d'un caisson [@cmaa_70]. La plus légère est retenue, sauf si un profilé laminé, moins coûteux à fabriquer, ne la
      dépasse en masse que de {k_m} au plus.
    en: >-
      Three shapes are compared (table [#girder_rivals]): of each, the lightest girder that passes every check of this
      chapter, with its stiffening. The welded ones come from a range of common plates, in the usual proportions: a
      span of at most 25 depths and 65 widths, taken between the webs of a box [@cmaa_70]. The lightest is taken,
      unless a rolled section, which costs less to make, is no more than {k_m} heavier.
  girder_chosen_box:
    fr: >-
      Le projet demande un caisson. Le plus léger qui satisfait à toutes les vérifications de ce chapitre est
      retenu, dans une gamme de tôles courantes et aux proportions usuelles : portée d'au plus 25 hauteurs et
      65 entraxes d'âmes [@cmaa_70], hauteur de deux à trois largeurs.
    en: >-
      The project asks for a box. The lightest that passes every check of this chapter is taken, from a range
      of common plates and in the usual proportions: a span of at most 25 depths and 65 times the distance
      between the webs [@cmaa_70], and a depth of two to three widths.
  girder_chosen_welded_i:
    fr: >-
      Le projet demande un profilé reconstitué soudé. Le plus léger qui satisfait à toutes les vérifications
      de ce chapitre est retenu, dans une gamme de tôles courantes, pour une portée d'au plus 25 hauteurs et
      65 largeurs. Sa désignation donne en millimètres la hauteur, la largeur, l'âme et les ailes.
    en: >-
      The project asks for a welded I. The lightest that passes every check of this chapter is taken, from a
      range of common plates, for a span of at most 25 depths and 65 widths. Its designation gives the depth,
      the width, the web and the flanges in millimetres.
  girder_none_of_shapes:
    fr: >-
      Aucune section essayée, parmi les formes que le projet admet, ne satisfait à toutes les vérifications de
      ce chapitre. Le calcul est présenté pour l'une de celles qui s'en approchent le plus.
    en: >-
      No section that was tried, of the shapes that the project allows, passes every check of this chapter.
      The calculation is shown for one of those that come nearest.
  girder_rivals: {fr: La poutre la plus légère de chaque forme, en: The lightest girder of each shape}
  girder_shape: {fr: Forme, en: Shape}
  girder_rival_mass: {fr: Masse d'une poutre (kg), en: Mass of one girder (kg)}
  girder_no_box: {fr: Aucun qui soit plus léger, en: None that is lighter}
  girder_no_rival: {fr: Aucune section ne convient, en: None is adequate}
  girder_shape_rolled: {fr: Profilé laminé, en: Rolled section}
  girder_shape_welded_i: {fr: Profilé reconstitué soudé, en: Welded I}
  girder_shape_box: {fr: Caisson soudé, en: Welded box}
  girder_camber_text:
    fr: >-
      La poutre est fabriquée avec une contre-flèche, égale à la flèche du poids propre augmentée de la moitié de
      celle de la charge roulante [@cmaa_70]. Les constructeurs ne limitent souvent que cette dernière flèche
      ; la note, du côté de la sécurité, limite le total.
    en: >-
      The girder is made with a camber: the deflection under its weight, and half of that under the moving
      load [@cmaa_70]. Makers often limit the latter deflection alone; this note keeps to the safe side and
      limits the total.
  girder_stiffness:
    fr: Flèche horizontale et fréquences propres
    en: Horizontal deflection and natural frequencies
  girder_sway_text:
    fr: >-
      La force horizontale de calcul se répartit comme les poids. Aucune source ne limite cette flèche pour un
      pont ; par défaut, on reprend la limite des poutres de roulement.
    en: >-
      The design horizontal force is distributed as the weights are. No source limits this deflection for a
      crane; by default, the limit of runway beams is taken.
  girder_frequency_text:
    fr: >-
      Une poutre trop souple oscille lentement et gêne la pose de la charge. Sa masse vibrante comprend 17/35 de
      sa masse propre, sa part du chariot, placé au milieu, et, verticalement, de la charge. Aucune source ne
      confirme de fréquence minimale : ces limites sont à convenir avec l'utilisateur.
    en: >-
      A girder that is too flexible oscillates slowly, and makes the load hard to place. It vibrates with
      17/35 of its mass and its share of the trolley, at mid-span; the load follows it only vertically. No
      source confirms a least frequency: these limits are to be agreed with the user.
  girder_stiffness_holds:
    fr: La poutre respecte ces limites de flèche et de fréquence.
    en: The girder is within these limits of deflection and frequency.
  girder_stiffness_fails:
    fr: "La poutre est trop souple : il faut une section plus haute ou plus large."
    en: "The girder is too flexible: a deeper or wider section is needed."
  girder_welds: {fr: Soudures des âmes sur les semelles, en: Web-to-flange welds}
  seam_text:
    fr: >-
      Deux cordons continus lient l'âme à chaque aile. Ils transmettent le flux de cisaillement, pris à sa
      plus forte valeur, et ceux du bas suspendent les deux galets d'un essieu. Leur gorge est vérifiée selon
      les règles de la FEM, en résistance et en fatigue (entaille K4 en travers).
    en: >-
      Two continuous fillets join the web to each flange. They carry the shear flow, taken at its greatest,
      and the two wheels of an axle hang from the lower pair. Their throat is checked to the FEM rules, in
      strength and in fatigue (notch case K4 crosswise).
  seam_text_box:
    fr: >-
      Un cordon extérieur continu lie chaque âme à chaque semelle. Il transmet le flux de cisaillement, pris à
      sa plus forte valeur, et celui du bas suspend un galet. Sa gorge est vérifiée selon les règles de la
      FEM, en résistance et en fatigue (entaille K4 en travers).
    en: >-
      A continuous outer fillet joins each web to each flange. It carries the shear flow, taken at its
      greatest, and a wheel hangs from the lower one. Its throat is checked to the FEM rules, in strength and
      in fatigue (notch case K4 crosswise).
  seam_text_twin:
    fr: >-
      Deux cordons continus lient l'âme à chaque aile. Ils transmettent le flux de cisaillement, pris à sa
      plus forte valeur ; ceux du haut transmettent aussi la charge du galet, sans compter sur le contact des
      tôles. Leur gorge est vérifiée selon les règles de la FEM, en résistance et en fatigue.
    en: >-
      Two continuous fillets join the web to each flange. They carry the shear flow, taken at its greatest;
      the upper pair also carries the wheel's load, with no help from contact between the plates. Their throat
      is checked to the FEM rules, in strength and in fatigue.
  seam_text_box_twin:
    fr: >-
      Un cordon extérieur continu lie chaque âme à chaque semelle, et transmet le flux de cisaillement, pris à
      sa plus forte valeur. Une âme placée sous le rail reçoit en haut un second cordon, intérieur ; tous deux
      transmettent la charge du galet, sans compter sur le contact des tôles. La gorge est vérifiée selon les
      règles de la FEM, en résistance et en fatigue.
    en: >-
      A continuous outer fillet joins each web to each flange, and carries the shear flow, taken at its
      greatest. A web that lies under the rail has a second fillet at its top, inside; the two carry the
      wheel's load, with no help from contact between the plates. The throat is checked to the FEM rules, in
      strength and in fatigue.
  title_fillet: {fr: EN 1993-1-8, en: EN 1993-1-8}
  seam_eurocode:
    fr: >-
      Un tronçon de cordon est aussi vérifié selon l'EN 1993-1-8, sur toute sa longueur, sous les
      efforts du cas I multipliés par $k_Ed$. Il ne reçoit aucun effort transversal $F_t$ dans le plan de la semelle.
    en: >-
      A length of one fillet is also checked to EN 1993-1-8, over its whole length, under the forces of case I
      multiplied by $k_Ed$. It takes no transverse force $F_t$ in the plane of the flange.
  seam_holds:
    fr: "Des cordons de {throat} de gorge conviennent."
    en: "Fillets with a throat of {throat} are adequate."
  seam_fails:
    fr: "Des cordons de {throat} de gorge ne suffisent pas : il faut une gorge ou une âme plus épaisse."
    en: "Fillets with a throat of {throat} are not enough: a thicker throat or web is needed."

problems:
  other_shape:
    fr: >-
      La section {section} n'est pas de la forme `{shape}`. Supprimez `girder.shape` ou `girder.section`.
    en: "The section {section} is not of the shape `{shape}`. Remove `girder.shape` or `girder.section`."
  unused_girder_key:
    fr: "`{key}` est sans objet pour la poutre {section} de ce pont, et n'entre pas dans le calcul."
    en: "`{key}` does not apply to this crane's girder, {section}, and does not enter the calculation."
