sentences:
  title_girder: {fr: Poutre maîtresse, en: Main girder}
  girder_chapter: {fr: Calcul de la poutre maîtresse, en: The main girder}
  girder_role: {fr: Rôle et hypothèses, en: Role and assumptions}
  girder_role_text:
    fr: >-
      La poutre maîtresse franchit la portée et sert de voie au chariot, qui roule sur son aile inférieure.
      Elle est calculée en élasticité, comme une poutre de section constante sur deux appuis simples placés à
      l'aplomb des rails. Elle doit être assez rigide pour que le chariot ne dérive pas vers le milieu,
      résister en service comme en essai, ne pas déverser et supporter la flexion locale sous les galets.
    en: >-
      The main girder crosses the span and is the track of the trolley, which runs on its bottom flange. It is
      calculated elastically, as a uniform beam on two simple supports above the rails. It must be stiff
      enough for the trolley not to drift towards the middle, be strong enough in service and under test, not
      buckle sideways, and withstand local bending under the trolley's wheels.
  girder_presizing:
    fr: Prédimensionnement et choix de la section
    en: Preliminary sizing and choice of section
  girder_presizing_text:
    fr: >-
      La flèche est limitée à une fraction de la portée, que les règles de la FEM laissent au cahier des
      charges. En plaçant toute la charge roulante au milieu, et sans compter encore le poids propre, on
      obtient le moment quadratique en deçà duquel aucune section ne convient.
    en: >-
      Deflection is limited to a fraction of the span, which the FEM rules leave to the specification. With
      the whole moving load at mid-span, and leaving the girder's own weight aside for now, this gives the
      second moment of area below which no section is adequate.
  girder_stated:
    fr: "La section imposée est **{section}**, pour laquelle {I_y=}. La suite du chapitre la vérifie."
    en: The specified section is **{section}**, for which {I_y=}. The rest of this chapter checks it.
  girder_chosen_rolled:
    fr: >-
      Les profilés laminés sont essayés par masse croissante, et le premier qui satisfait à toutes les
      vérifications de ce chapitre est retenu. Dans chaque série, le profilé immédiatement plus léger est
      indiqué avec la vérification qui l'écarte.
    en: >-
      The rolled sections are tried in order of mass, and the first that passes every check of this chapter is
      taken. The next lighter section of each series is shown with the check that rules it out.
  girder_chosen_welded:
    fr: >-
      Aucun profilé laminé ne satisfait à toutes les vérifications de ce chapitre, pas même le plus lourd de
      chaque série. La poutre est donc un profilé reconstitué soudé, le plus léger qui convienne dans une
      gamme de tôles courantes. Sa désignation donne en millimètres la hauteur, la largeur, l'âme et les
      ailes.
    en: >-
      No rolled section passes every check of this chapter, not even the heaviest of each series. The girder
      is therefore welded from plates, and is the lightest that is adequate in a range of common plate sizes.
      Its designation gives the depth, the width, the web and the flanges in millimetres.
  girder_none_serves:
    fr: >-
      Aucune section essayée, laminée ou soudée, ne satisfait à toutes les vérifications de ce chapitre. Le
      calcul est présenté pour celle qui s'en approche le plus.
    en: >-
      No section that was tried, rolled or welded, passes every check of this chapter. The calculation is
      shown for the one that comes nearest.
  girder_section_figure: {fr: "Section de la poutre : {section}", en: "Section of the girder: {section}"}
  girder_loads: {fr: Sollicitations, en: Loads}
  girder_cases: {fr: Cas de sollicitation, en: Load cases}
  girder_cases_text:
    fr: >-
      Les règles FEM 1.001 [@fem_1001] combinent les sollicitations en trois cas, dont deux concernent un pont
      d'atelier :
    en: "FEM 1.001 [@fem_1001] combines the loads in three cases, two of which concern an indoor crane:"
  girder_case_I:
    fr: >-
      le **cas I**, service normal : poids propres, charge de service amplifiée par $psi$ et effets
      horizontaux, le tout majoré par $gamma_c$ ;
    en: >-
      **case I**, normal service: the dead loads, the working load amplified by $psi$ and the horizontal
      effects, all multiplied by $gamma_c$;
  girder_case_III:
    fr: >-
      le **cas III**, sollicitations exceptionnelles : ici les essais dynamique et statique, avec un
      coefficient de sécurité réduit.
    en: "**case III**, exceptional loads: here the dynamic and static tests, with a lower safety factor."
  girder_case_II:
    fr: Le cas II ajoute le vent de service ; il est sans objet à l'intérieur d'un bâtiment.
    en: "Case II adds the wind in service, and does not arise inside a building."
  girder_buffers:
    fr: >-
      À plus de 0,7 m/s, le cas III comprend aussi le choc du pont sur ses tampons. Ce choc dépend des tampons
      choisis, et reste à vérifier.
    en: >-
      Above 0.7 m/s, case III also includes the bridge's impact on its buffers. That impact depends on the
      buffers that are chosen, and remains to be checked.
  girder_dead: {fr: Sollicitations principales, en: Principal loads}
  girder_dead_text:
    fr: "À l'arrêt, la poutre porte la charge roulante {Q=} et son propre poids, uniformément réparti."
    en: At rest the girder carries the moving load {Q=} and its own weight, uniformly distributed.
  girder_vertical: {fr: Sollicitations dues aux mouvements verticaux, en: Loads due to vertical motion}
  girder_psi_text:
    fr: >-
      La prise de charge fait osciller la charpente. On en tient compte en multipliant la charge de service,
      et elle seule, par un coefficient dynamique qui croît avec la vitesse de levage entre deux bornes
      (figure [#girder_psi_figure]).
    en: >-
      Picking up the load sets the structure oscillating. This is allowed for by multiplying the working load,
      and it alone, by a dynamic coefficient that grows with the hoisting speed between a lower and an upper
      limit (figure [#girder_psi_figure]).
  girder_psi_figure:
    fr: Coefficient dynamique et point de fonctionnement
    en: "Dynamic coefficient, with the working point"
  girder_moving_text:
    fr: >-
      Les deux essieux du chariot sont supposés également chargés (figure [#girder_loads_figure]). Quand le
      premier est à l'abscisse $x$, le moment sous cet essieu est le produit de $x$ par la réaction en A.
    en: >-
      The trolley's two axles are taken to be equally loaded (figure [#girder_loads_figure]). When the first
      stands at $x$, the moment under it is $x$ times the reaction at A.
  girder_loads_figure:
    fr: "Charges verticales, chariot dans sa position la plus défavorable"
    en: "Vertical loads, with the trolley in its worst position"
  girder_worst_place:
    fr: >-
      Ce moment est maximal là où sa dérivée s'annule, à un quart d'entraxe du milieu. On y ajoute celui du
      poids propre dans la même section ; la figure [#girder_envelope_figure] montre l'enveloppe sur toute la
      portée.
    en: >-
      This moment is greatest where its derivative is zero, a quarter of the axle spacing from mid-span. The
      moment of the girder's weight at the same section is added; figure [#girder_envelope_figure] shows the
      envelope over the whole span.
  girder_envelope_figure:
    fr: "Enveloppe du moment fléchissant vertical, avant majoration par $gamma_c$"
    en: "Envelope of the vertical bending moment, before the factor $gamma_c$"
  girder_horizontal: {fr: Sollicitations dues aux mouvements horizontaux, en: Loads due to horizontal motion}
  girder_horizontal_text:
    fr: >-
      Au démarrage et au freinage du pont, l'inertie de la poutre, du palan et de la charge fléchit la poutre
      dans le plan horizontal ; toutes ces masses sont placées au milieu. Les accélérations sont lues dans les
      règles de la FEM, à la vitesse tabulée égale ou immédiatement supérieure.
    en: >-
      As the bridge starts and brakes, the inertia of the girder, the hoist and the load bends the girder
      horizontally; all these masses are placed at mid-span. The accelerations are taken from the FEM rules,
      at the tabulated speed that equals or next exceeds the actual one.
  girder_swing_text:
    fr: >-
      Cette force est une moyenne. Pour la charpente, l'inertie des masses rigides est doublée, et celle de la
      charge, qui se balance, est multipliée par $psi_h$. Le résultat est borné entre le trentième et le quart
      de la charge des galets moteurs, qui portent la moitié des poids.
    en: >-
      That force is a mean. For the structure, the inertia of the rigid masses is doubled, and that of the
      load, which swings, is multiplied by $psi_h$. The result is kept between a thirtieth and a quarter of
      the load on the driven wheels, which carry half of the weights.
  girder_warping_text:
    fr: >-
      Appliquée à l'aile inférieure, la force horizontale sollicite aussi la poutre en torsion. Le
      gauchissement ajoute au bord de cette aile une contrainte que l'on évalue, par excès, à l'aide d'un
      moment horizontal équivalent.
    en: >-
      Since it acts on the bottom flange, the horizontal force also twists the girder. Warping adds a stress
      at the edge of that flange, which is bounded by that of an equivalent horizontal moment.
  girder_trolley_text:
    fr: Enfin, au freinage, le chariot exerce un effort le long de la poutre, à une demi-hauteur sous son axe.
    en: >-
      Lastly, as it brakes, the trolley exerts a force along the girder, half the girder's depth below its
      axis.
  girder_skew: {fr: Marche en crabe, en: Skewing}
  girder_skew_text:
    fr: >-
      Un pont ne roule jamais tout à fait droit. Quand il se met en travers, le rail repousse en sens
      contraires les deux galets d'un sommier, et ce couple passe dans la poutre (figure
      [#girder_skew_figure]). L'effort sur un galet est une fraction de sa charge verticale, d'autant plus
      forte que l'empattement est court devant la portée.
    en: >-
      A bridge never runs quite straight. When it skews, the rail pushes the two wheels of a carriage in
      opposite directions, and this couple passes into the girder (figure [#girder_skew_figure]). The force on
      a wheel is a fraction of its vertical load, which grows as the wheelbase shortens relative to the span.
  girder_skew_range:
    fr: >-
      Les règles ne donnent le coefficient de marche en crabe que jusqu'à une portée de huit empattements.
    en: >-
      The rules give the skewing coefficient only up to a span of eight wheelbases.
  girder_skew_beyond:
    fr: >-
      L'empattement est trop court pour cette portée : le pont risque de se coincer entre ses rails. Les
      efforts qui suivent, calculés avec la dernière valeur du coefficient, sont sous-estimés. Il faut
      allonger l'empattement.
    en: >-
      The wheelbase is too short for this span: the bridge may jam between its rails. The forces that follow
      take the last value of the coefficient, and are too low. A longer wheelbase is needed.
  girder_skew_figure:
    fr: "Efforts horizontaux sur le pont, en plan (sans échelle)"
    en: "Horizontal forces on the bridge, in plan (not to scale)"
  girder_mass_given:
    fr: >-
      La charge des galets dépend de la masse du pont. Celle-ci est une donnée du projet ; elle est comparée,
      en conclusion, à la masse des pièces.
    en: >-
      The wheel loads depend on the mass of the bridge. That mass is given by the project, and is compared
      with the mass of the parts in the conclusion.
  girder_mass_found:
    fr: >-
      La charge des galets dépend de la masse du pont. Celle-ci est la masse des pièces retenues, dont la
      conclusion donne la nomenclature : le calcul a été repris jusqu'à ce que les deux concordent.
    en: >-
      The wheel loads depend on the mass of the bridge. It is the mass of the chosen parts, which the
      conclusion lists: the design was iterated until the two agreed.
  girder_skew_mid_text:
    fr: >-
      Ce moment décroît linéairement jusqu'à l'autre sommier. Avec le chariot au milieu, les quatre galets
      sont également chargés, et la section médiane reçoit la moitié du couple.
    en: >-
      This moment falls linearly to the other carriage. With the trolley at mid-span the four wheels are
      equally loaded, and the middle section takes half of the couple.
  girder_strength: {fr: Vérification de la résistance, en: Strength}
  girder_allowed: {fr: Contraintes admissibles, en: Allowable stresses}
  girder_allowed_text:
    fr: >-
      La contrainte admissible est la limite d'élasticité de l'acier {steel}, divisée par le coefficient de
      sécurité du cas considéré.
    en: >-
      The allowable stress is the yield strength of the {steel} steel, divided by the safety factor of the
      load case.
  girder_high_yield:
    fr: >-
      La limite d'élasticité de cet acier dépasse 70 % de sa résistance à la traction. Les règles de la FEM la
      remplacent alors par une résistance de référence, rapportée à l'acier E36.
    en: >-
      This steel's yield strength is more than 70 % of its tensile strength. The FEM rules then replace it
      with a reference strength, in proportion to the E36 steel.
  girder_plates: {fr: Élancement des parois, en: Slenderness of the plates}
  girder_plates_text:
    fr: >-
      Le calcul élastique suppose qu'aucune paroi ne voile avant d'atteindre la limite d'élasticité : la
      section doit être de classe 3 au plus [@en_1993_1_1]. L'âme n'est raidie qu'aux appuis ; si elle est
      mince, sa résistance au cisaillement est réduite [@en_1993_1_5].
    en: >-
      An elastic calculation assumes that no plate buckles before it yields: the section must be of class 3 or
      better [@en_1993_1_1]. The web is stiffened only at the supports; if it is thin, its shear strength is
      reduced [@en_1993_1_5].
  girder_plates_hold:
    fr: "Les parois ne voilent pas en flexion : toute la section est efficace."
    en: "The plates do not buckle in bending, so the whole section is effective."
  girder_plates_fail:
    fr: >-
      Une paroi est trop mince : elle voilerait avant la limite d'élasticité, et les contraintes qui suivent
      sont sous-estimées.
    en: "A plate is too thin: it would buckle before yielding, and the stresses that follow are too low."
  girder_mid: {fr: "Cas I, chariot à mi-portée", en: "Case I, with the trolley at mid-span"}
  girder_mid_text:
    fr: >-
      Les deux flexions s'ajoutent au bord de l'aile inférieure. Par sécurité, le cisaillement maximal de
      l'âme leur est combiné, bien qu'il n'agisse pas au même point.
    en: >-
      The two bending stresses add at the edge of the bottom flange. Conservatively, the web's greatest shear
      stress is combined with them, although it acts at another point.
  girder_mid_holds:
    fr: "La contrainte équivalente, {sigma_eq}, reste sous la contrainte admissible de {sigma_adm}."
    en: The equivalent stress, {sigma_eq}, stays under the allowable stress of {sigma_adm}.
  girder_mid_fails:
    fr: >-
      La contrainte équivalente, {sigma_eq}, dépasse la contrainte admissible de {sigma_adm} : il faut une
      section plus forte.
    en: >-
      The equivalent stress, {sigma_eq}, exceeds the allowable stress of {sigma_adm}: a stronger section is
      needed.
  girder_end: {fr: "Cas I, chariot en butée", en: "Case I, with the trolley at its stop"}
  girder_end_text:
    fr: >-
      L'effort tranchant et le couple de marche en crabe sont maximaux quand le chariot est au plus près d'un
      rail. La section vérifiée est celle qui se trouve à l'aplomb du crochet.
    en: >-
      The trolley at its nearest to a rail gives the maximum shear force and the maximum skewing couple. The
      section that is checked is the one above the hook.
  girder_end_holds:
    fr: La poutre résiste au cisaillement et à la marche en crabe.
    en: The girder withstands shear and skewing.
  girder_end_fails:
    fr: "Avec le chariot en butée, une contrainte admissible est dépassée : il faut une section plus forte."
    en: "With the trolley at its stop an allowable stress is exceeded: a stronger section is needed."
  girder_test: {fr: "Cas III, charges d'essai", en: "Case III, test loads"}
  girder_test_text:
    fr: >-
      L'essai dynamique se fait sous $rho_1$ fois la charge utile, avec le coefficient dynamique, et l'essai
      statique sous $rho_2$ fois cette charge, sans choc. Le plus sévère des deux est retenu, et les plus
      grandes contraintes normale et tangentielle sont combinées.
    en: >-
      The dynamic test is made with $rho_1$ times the rated load, with the dynamic coefficient, and the static
      test with $rho_2$ times that load, without shock. The worse of the two is taken, and the greatest direct
      and shear stresses are combined.
  girder_test_holds:
    fr: La poutre supporte les essais de réception.
    en: The girder withstands the acceptance tests.
  girder_test_fails:
    fr: La poutre ne supporte pas les essais de réception avec la sécurité requise.
    en: The girder does not withstand the acceptance tests with the required safety factor.
  girder_deflection: {fr: Vérification de la flèche, en: Deflection}
  girder_deflection_text:
    fr: >-
      La flèche est calculée sous les charges statiques, sans coefficient : la charge roulante concentrée au
      milieu, et le poids propre réparti. Aucune contre-flèche n'est déduite.
    en: >-
      Deflection is calculated under the static loads, with no coefficient: the moving load concentrated at
      mid-span, and the girder's weight distributed along it. No camber is deducted.
  girder_deflection_figure:
    fr: "Déformée de la poutre, très amplifiée"
    en: Deflected shape of the girder, greatly exaggerated
  girder_deflection_holds:
    fr: "La flèche {f=} reste sous la limite de {f_adm} : la poutre est assez rigide."
    en: "The deflection {f=} stays under the limit of {f_adm}: the girder is stiff enough."
  girder_deflection_fails:
    fr: "La flèche {f=} dépasse la limite de {f_adm} : il faut une section plus rigide."
    en: "The deflection {f=} exceeds the limit of {f_adm}: a stiffer section is needed."
  girder_buckling: {fr: Déversement, en: Lateral-torsional buckling}
  girder_buckling_text:
    fr: >-
      Rien ne maintient l'aile comprimée entre les sommiers : la poutre peut se dérober de côté en se tordant.
      Ses extrémités sont supposées maintenues en torsion et libres de gauchir. Le chariot, suspendu sous le
      centre de cisaillement, la stabilise ; le poids propre agit en ce centre. Les coefficients $C_1$ et
      $C_2$ sont ceux d'une charge répartie, plus sévères que ceux d'une charge concentrée.
    en: >-
      Nothing restrains the compression flange between the carriages, so the girder may give way sideways and
      twist. Its ends are taken as restrained against twisting and free to warp. The trolley, which hangs
      below the shear centre, has a stabilising effect; the girder's own weight acts at that centre. The
      coefficients $C_1$ and $C_2$ are those of a distributed load, which are more severe than those of a
      point load.
  girder_buckling_rolled:
    fr: >-
      La résistance est calculée selon la méthode de l'Eurocode 3 pour les profilés laminés [@en_1993_1_1],
      avec le module de flexion élastique.
    en: >-
      The resistance follows the method of Eurocode 3 for rolled sections [@en_1993_1_1], with the elastic
      section modulus.
  girder_buckling_welded:
    fr: >-
      La résistance est calculée selon la méthode générale de l'Eurocode 3, avec la courbe des sections
      soudées [@en_1993_1_1] et le module de flexion élastique.
    en: >-
      The resistance follows the general method of Eurocode 3, with the curve for welded sections
      [@en_1993_1_1] and the elastic section modulus.
  girder_buckling_loads:
    fr: >-
      Les moments sont pondérés par les coefficients de sécurité de la FEM, et la flexion horizontale est
      ajoutée linéairement.
    en: The moments are multiplied by the FEM safety factors, and horizontal bending is added linearly.
  girder_buckling_holds:
    fr: La poutre est stable au déversement sans maintien intermédiaire.
    en: The girder is safe against lateral-torsional buckling with no intermediate restraint.
  girder_buckling_fails:
    fr: "La sécurité au déversement est insuffisante : il faut des ailes plus larges ou plus épaisses."
    en: "The safety against lateral-torsional buckling is too low: wider or thicker flanges are needed."
  girder_flange: {fr: Flexion locale de l'aile inférieure, en: Local bending of the bottom flange}
  girder_flange_text:
    fr: >-
      Chaque galet du chariot fait fléchir l'aile comme une plaque en console. Les contraintes locales sont
      calculées selon l'EN 1993-6 [@en_1993_6] en trois points de la face inférieure (figure
      [#girder_flange_figure]) : contre l'âme (0), sous le galet (1) et au bord (2). Le galet doit porter sur
      la moitié extérieure de la demi-aile.
    en: >-
      Each trolley wheel bends the flange like a cantilever plate. The local stresses are calculated to EN
      1993-6 [@en_1993_6] at three points of the underside (figure [#girder_flange_figure]): at the web (0),
      under the wheel (1) and at the edge (2). The wheel must bear on the outer half of the outstand.
  girder_flange_figure:
    fr: "Galets du chariot sur l'aile inférieure, et points de calcul"
    en: "Trolley wheels on the bottom flange, and the points that are checked"
  girder_flange_parallel:
    fr: Les coefficients sont ceux des ailes à faces parallèles ; une valeur positive est une traction.
    en: The coefficients are those for parallel flanges; a positive value is tension.
  girder_flange_tapered:
    fr: >-
      Les coefficients sont ceux des ailes à faces inclinées, dont l'épaisseur nominale se mesure au quart de
      la largeur ; une valeur positive est une traction.
    en: >-
      The coefficients are those for tapered flanges, whose nominal thickness is measured at a quarter of the
      width; a positive value is tension.
  girder_flange_local:
    fr: >-
      Les effets de deux galets trop rapprochés s'additionnent. Les contraintes locales, qui n'intéressent
      qu'une petite zone, sont pondérées par $k_loc$ : l'annexe nationale allemande de la norme admet 75 %,
      réduction que le texte de base ne prévoit pas.
    en: >-
      The effects of two wheels that are too close together add up. The local stresses, which affect only a
      small area, are multiplied by $k_loc$: the German national annex to the standard allows 75 %, a
      reduction that the main text does not make.
  girder_flange_sum:
    fr: >-
      Elles s'ajoutent à la contrainte d'ensemble du cas I, dont la part horizontale croît de l'âme vers le
      bord, et se combinent par le critère de von Mises. Sous le galet, la contrainte longitudinale dépasse la
      contrainte équivalente, et doit elle aussi rester admissible.
    en: >-
      They add to the global stress of case I, whose horizontal part grows from the web to the edge, and are
      combined by von Mises' criterion. Under the wheel the longitudinal stress exceeds the equivalent stress,
      and must stay within the limit too.
  girder_flange_test:
    fr: "En essai, cette contrainte croît au plus comme la charge des galets."
    en: Under test this stress grows at most as the wheel load does.
  girder_flange_holds:
    fr: "L'aile supporte les galets : sa contrainte maximale vaut {sigma_f} pour {sigma_adm} admissibles."
    en: >-
      The flange withstands the wheel loads: its maximum stress is {sigma_f}, against an allowable stress of
      {sigma_adm}.
  girder_flange_fails:
    fr: >-
      L'aile ne convient pas à ces galets : sa contrainte maximale vaut {sigma_f} pour {sigma_adm}
      admissibles. Il faut une aile plus forte ou un autre chariot.
    en: >-
      The flange does not suit these wheels: its maximum stress is {sigma_f}, against an allowable stress of
      {sigma_adm}. A stronger flange or another trolley is needed.
  girder_fatigue: {fr: Fatigue, en: Fatigue}
  girder_fatigue_text:
    fr: >-
      Chaque passage du chariot charge puis décharge l'aile inférieure. Les règles FEM 1.001 [@fem_1001]
      limitent sa contrainte du cas I, prise sans $gamma_c$, selon le groupe de l'élément et la sévérité de
      l'entaille. Pour tenir compte des deux essieux, l'aile est classée dans le groupe E de même numéro que
      le groupe {crane.service.group} de l'appareil. Elle ne doit porter ni trou ni pièce soudée en travée
      (entaille W0).
    en: >-
      Each pass of the trolley loads and unloads the bottom flange. FEM 1.001 [@fem_1001] limits its case I
      stress, taken without $gamma_c$, by the component's group and the severity of the notch. To allow for
      both axles, the flange is put in the E group of the same number as the crane's group,
      {crane.service.group}. It must have no hole and no welded attachment within the span (notch case W0).
  girder_fatigue_welds:
    fr: >-
      L'âme est soudée à l'aile par deux cordons d'angle continus, dont les gorges réunies valent au moins son
      épaisseur. Leur pied est tendu longitudinalement (entaille K0), et transversalement par la flexion
      locale, pour laquelle on retient l'entaille la plus sévère, K4.
    en: >-
      The web is joined to the flange by two continuous fillet welds, whose throats together are at least as
      thick as it is. Their toes are in tension lengthwise (notch case K0), and crosswise from local bending,
      for which the severest case, K4, is taken.
  girder_fatigue_holds:
    fr: La poutre résiste à la fatigue dans ce service.
    en: The girder withstands fatigue in this service.
  girder_fatigue_fails:
    fr: "La poutre ne résiste pas à la fatigue dans ce service : il faut une aile plus épaisse."
    en: The girder does not withstand fatigue in this service; a thicker flange is needed.
  girder_outcome: {fr: Bilan, en: Summary}
  girder_holds:
    fr: >-
      La section {section} en acier {steel} satisfait à toutes les vérifications de rigidité, de résistance et
      de stabilité.
    en: "The {section} section in {steel} steel passes every check of stiffness, strength and stability."
  girder_fails:
    fr: >-
      La section {section} en acier {steel} ne satisfait pas à toutes les vérifications de ce chapitre, et ne
      peut pas être retenue en l'état.
    en: >-
      The {section} section in {steel} steel does not pass every check of this chapter, and cannot be used as
      it stands.
  figure_axle_load: {fr: "{load:N} par essieu", en: "{load:N} on each axle"}
  figure_envelope: {fr: Chariot et poids propre, en: Trolley and girder's weight}
  figure_own_weight: {fr: Poids propre seul, en: Girder's weight alone}
  figure_travel: {fr: Translation, en: Travel}
