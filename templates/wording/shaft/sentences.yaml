sentences:
  title:
    fr: Calcul de l'arbre
    en: Shaft calculation
  title_reverse: {fr: Marche arrière, en: Running in reverse}
  title_layout: {fr: Dimensions et acier, en: Dimensions and steel}
  model:
    fr: >-
      L'arbre est une poutre droite {held} (figure [#layout]) ; $x$ est son axe, $y$ est vertical ascendant et
      $z$ complète le trièdre direct. {thrust} {weight}
    en: >-
      The shaft is a straight beam {held} (figure [#layout]); $x$ is its axis, $y$ points upward and $z$
      completes a right-handed set. {thrust} {weight}
  model_brief:
    fr: >-
      L'arbre est une poutre {held}. La figure [#moments] donne ses charges et ses moments dans chaque plan ;
      $x$ est l'axe de l'arbre et $y$ est vertical ascendant.
    en: >-
      The shaft is a beam {held}. Figure [#moments] gives its loads and moments in each plane; $x$ is the
      shaft's axis and $y$ points upward.
  thrust_bearing:
    fr: Le palier {place} reprend seul l'effort axial.
    en: Bearing {place} alone takes the axial force.
  weight_neglected:
    fr: Le poids propre de l'arbre est négligé.
    en: The shaft's own weight is neglected.
  weight_counted:
    fr: Le poids propre de l'arbre est compté comme une charge répartie.
    en: The shaft's own weight is included as a distributed load.
  layout:
    fr: Disposition de l'arbre (cotes en mm)
    en: Layout of the shaft (dimensions in mm)
  letters:
    fr: Repères
    en: Key to the letters
  letter:
    fr: Repère
    en: Letter
  name:
    fr: Nom
    en: Name
  place:
    fr: Section
    en: Section
  bearing:
    fr: Palier
    en: Bearing
  segment:
    fr: Tronçon
    en: Segment
  segments:
    fr: Dimensions et caractéristiques des tronçons
    en: Dimensions and properties of the segments
  estimate_intro:
    fr: >-
      La formule des arbres de manège estime le diamètre d'après la puissance et la vitesse seules. Sa forme
      en racine quatrième limite l'angle de torsion, et sa forme en racine cubique la contrainte ; on retient
      le plus grand des deux résultats.
    en: >-
      The rule of thumb for line shafts gives a first diameter from power and speed alone. Its fourth-root
      form limits the twist and its cube-root form the stress; the larger result is taken.
  estimate_result:
    fr: >-
      On obtient un diamètre de {d}. Cette estimation ignore la flexion et ne tient pas lieu de vérification.
    en: This gives a diameter of {d}. The estimate ignores bending and is no substitute for a check.
  loads_intro:
    fr: Chaque charge est ramenée sur l'axe. {gear} {pulley}
    en: Each load is reduced to the axis. {gear} {pulley}
  load_gear:
    fr: L'angle d'un engrènement est compté de $y$ vers $z$.
    en: The angle of a mesh is measured from $y$ towards $z$.
  like_first_gear:
    fr: Les efforts de la roue {place} se calculent comme ceux de la roue {first}.
    en: The forces of gear {place} are found in the same way as those of gear {first}.
  load_pulley:
    fr: Les brins d'une courroie sont supposés parallèles, et leur angle est compté de $y$ vers $z$.
    en: The two runs of a belt are taken as parallel, and their angle is measured from $y$ towards $z$.
  load_weight:
    fr: >-
      **Poids propre.** Chaque tronçon porte une charge uniforme dirigée vers le bas (tableau [#weights]).
    en: "**Self-weight.** Each segment carries a uniform downward load (table [#weights])."
  weights:
    fr: Poids des tronçons
    en: Weights of the segments
  plane_y:
    fr: Plan vertical
    en: Vertical plane
  plane_z:
    fr: Plan horizontal
    en: Horizontal plane
  plane_x:
    fr: Suivant l'axe
    en: Along the axis
  in_mm: {fr: (mm), en: (mm)}
  own_weight:
    fr: poids propre
    en: self-weight
  force_table:
    fr: Efforts intérieurs le long de l'arbre
    en: Internal forces along the shaft
  laws:
    fr: Équations des moments, plans vertical et horizontal
    en: Moment equations, vertical and horizontal planes
  ideal_intro:
    fr: >-
      Le moment idéal $M_i$, qui combine flexion et torsion, est maximal en {place} (figure [#diagrams]). Dans
      le tableau [#force_table], − et + sont les deux côtés d'une discontinuité. {first} {second} {third}
    en: >-
      The ideal moment $M_i$, which combines bending and torsion, is greatest at {place} (figure [#diagrams]). In
      table [#force_table], − and + are the two sides of a discontinuity. {first} {second} {third}
  moment_table:
    fr: Moments le long de l'arbre
    en: Moments along the shaft
  moments:
    fr: Charges et diagrammes des moments (cotes en mm)
    en: Loads and moment diagrams (dimensions in mm)
  sizing:
    fr: Diamètre
    en: Diameter
  sizing_intro:
    fr: >-
      Le diamètre plein qui résiste au moment idéal définit le solide d'égale résistance (figure [#profile]).
    en: >-
      The solid diameter that bears the ideal moment defines the shaft of uniform strength (figure
      [#profile]).
  profile:
    fr: Solide d'égale résistance, en gris, le long de l'arbre (cotes en mm)
    en: Shaft of uniform strength, in grey, along the shaft (dimensions in mm)
  stress_intro:
    fr: >-
      La contrainte idéale ne couvre que la flexion et la torsion ; les autres efforts s'y ajoutent à la fibre
      extrême et à la fibre neutre (tableau [#stress_table]). {axial}
    en: >-
      The ideal stress covers bending and torsion alone; the other forces add to it at the outer fibre and at
      the neutral axis (table [#stress_table]). {axial}
  stress_table:
    fr: Contraintes simples et équivalentes
    en: Individual and equivalent stresses
  stress_holds:
    fr: "Les contraintes nominales ne dépassent nulle part {sigma_adm=} : les diamètres conviennent."
    en: The nominal stresses stay within {sigma_adm=} everywhere, so the diameters are adequate.
  stress_fails:
    fr: >-
      La contrainte nominale dépasse {sigma_adm=} : il faut augmenter le diamètre ou choisir un acier plus
      résistant.
    en: "The nominal stress exceeds {sigma_adm=}: the shaft needs a larger diameter or a stronger steel."
  stress_unchecked:
    fr: Faute de contrainte admissible, ces contraintes ne sont comparées à aucune limite.
    en: With no allowable stress stated, these stresses are not compared with any limit.
  notches:
    fr: Concentrations de contraintes
    en: Stress concentration
  notches_intro:
    fr: >-
      Au fond d'une entaille, la contrainte nominale de la plus petite section est multipliée par un
      coefficient de concentration. Chaque contrainte est prise du côté le plus défavorable.
    en: >-
      At the root of a notch, the nominal stress of the smaller section is multiplied by a stress
      concentration factor. Each stress is taken on its worse side.
  notch:
    fr: "**Entaille en {place}.**"
    en: "**Notch at {place}.**"
  shoulder:
    fr: "**Épaulement en {place}.** Les coefficients sont ceux de la DIN 743 [@din_743]."
    en: "**Shoulder at {place}.** The factors are those of DIN 743 [@din_743]."
  notches_hold:
    fr: Les contraintes de pointe ne dépassent pas la contrainte admissible.
    en: The peak stresses stay within the allowable stress.
  notches_fail:
    fr: >-
      Une contrainte de pointe dépasse la contrainte admissible : il faut adoucir l'entaille ou augmenter le
      diamètre.
    en: "A peak stress exceeds the allowable stress: the notch must be eased or the diameter increased."
  fatigue:
    fr: Fatigue
    en: Fatigue
  fatigue_intro:
    fr: >-
      L'arbre tourne sous des charges fixes : sa flexion est donc alternée. Le couple est supposé {cycle}. La
      vérification suit les règles FEM 1.001 [@fem_1001], qui valent pour un acier sans traitement de surface.
    en: >-
      The shaft turns under fixed loads, so its bending is fully reversed. The torque is taken as {cycle}. The
      check follows FEM 1.001 [@fem_1001], which applies to steel with no surface treatment.
  fatigue_whole:
    fr: >-
      **Ensemble de l'arbre.** Par sécurité, les plus grandes contraintes sont supposées agir dans une même
      section, celle du plus grand diamètre. {axial}
    en: >-
      **The shaft as a whole.** Conservatively, the greatest stresses are taken to act in one section, that of
      the largest diameter. {axial}
  fatigue_axial:
    fr: >-
      L'effort normal est compté comme alterné, avec une limite d'endurance inférieure de 20 % à celle de la
      flexion.
    en: The normal force is counted as reversing, with an endurance limit 20 % below that in bending.
  fatigue_notches:
    fr: >-
      **Entailles.** Le tableau [#fatigue_table] reprend ce calcul à chaque entaille, avec ses propres
      contraintes, son diamètre et son coefficient de forme. À défaut d'autre donnée, celui-ci est pris égal
      au plus grand coefficient de concentration.
    en: >-
      **Notches.** Table [#fatigue_table] repeats this at each notch, with its own stresses, diameter and
      shape factor. Unless stated, that factor is the greatest of the stress concentration factors.
  fatigue_table:
    fr: Fatigue aux entailles
    en: Fatigue at the notches
  fatigue_holds:
    fr: L'arbre résiste à la fatigue dans le groupe E{j}.
    en: The shaft withstands fatigue in group E{j}.
  fatigue_fails:
    fr: >-
      L'arbre ne résiste pas à la fatigue dans le groupe E{j} : il faut adoucir les entailles, augmenter le
      diamètre ou choisir un acier plus résistant.
    en: >-
      The shaft does not withstand fatigue in group E{j}: it needs gentler notches, a larger diameter or a
      stronger steel.
  stiffness:
    fr: Flèches et pentes
    en: Deflections and slopes
  stiffness_intro:
    fr: >-
      Dans chaque plan, la courbure $M$/($E$$I$) est intégrée deux fois, sur appuis rigides (tableau
      [#deflection_table]).
    en: >-
      In each plane, the curvature $M$/($E$$I$) is integrated twice, on rigid supports (table
      [#deflection_table]).
  deflection_table:
    fr: Flèches $f$ et pentes $phi$
    en: Deflections $f$ and slopes $phi$
  stiffness_holds:
    fr: L'arbre est assez rigide.
    en: The shaft is stiff enough.
  stiffness_fails:
    fr: "L'arbre est trop flexible : il faut augmenter son diamètre ou rapprocher les charges des paliers."
    en: "The shaft is too flexible: it needs a larger diameter, or its loads nearer the bearings."
  whirling_intro:
    fr: La vitesse critique tient compte des masses de l'arbre et de ses pièces, sans effet gyroscopique.
    en: The critical speed allows for the shaft's mass and those that it carries, without gyroscopic effects.
  whirling_fails:
    fr: >-
      À {n}, l'arbre ne reste pas suffisamment en dessous de sa première vitesse critique : il faut le raidir,
      ou étudier son comportement dynamique.
    en: >-
      At {n}, the shaft is not far enough below its first critical speed: it must be stiffened, or its
      dynamics studied.
  no_stress:
    fr: Les contraintes de l'arbre, faute de diamètres ou de contrainte admissible.
    en: The shaft's stresses, since no diameters or no allowable stress are given.
  no_fatigue:
    fr: La fatigue de l'arbre.
    en: Fatigue of the shaft.
  no_stiffness:
    fr: La rigidité de l'arbre, faute de flèche ou de pente admissible.
    en: The shaft's stiffness, since no allowable deflection or slope is given.
  no_torsional_vibration:
    fr: Les vibrations de torsion et le flambement de l'arbre.
    en: Torsional vibration and buckling of the shaft.
  no_thrust_bearing:
    fr: Les paliers ne reprennent aucun effort axial.
    en: The bearings take no axial force.
  from:
    fr: Début
    en: Start
  to:
    fr: Fin
    en: End
  segment_ends:
    fr: La lettre J, suivie d'un numéro, repère la fin du tronçon de ce numéro.
    en: The letter J with a number marks the end of the segment of that number.
  ideal_brief:
    fr: >-
      Le tableau [#moment_table] donne les moments fléchissants, le moment de torsion et le moment idéal selon
      {criterion} ; les signes − et + désignent les côtés gauche et droit d'une discontinuité. La section la
      plus sollicitée est {place}. {first} {second} {third}
    en: >-
      Table [#moment_table] gives the bending and torsional moments, and the ideal moment by {criterion}; the
      signs − and + mark the left and right sides of a discontinuity. The most heavily loaded section is
      {place}. {first} {second} {third}
  torsion_stress:
    fr: Contrainte de torsion
    en: Torsional stress
  fatigue_stresses:
    fr: Contraintes retenues en fatigue
    en: Stresses taken for fatigue
  no_other_notches:
    fr: Les concentrations de contraintes aux entailles de l'arbre que la note ne décrit pas.
    en: Stress concentration at any notch of the shaft that the note does not describe.
  worst_together:
    fr: >-
      Un moyeu ayant une certaine largeur, le moment idéal y réunit la plus grande flexion et la plus grande
      torsion de ses deux côtés.
    en: >-
      Since a hub has some width, the ideal moment there combines the greater bending and the greater torsion
      of its two sides.
  peak_rows:
    fr: >-
      Sous une charge répartie, le moment résultant peut culminer entre deux points : sa ligne porte alors leurs
      deux noms.
    en: >-
      Under a distributed load the resultant moment can peak between two places; its row then bears both their
      names.
  statics:
    fr: Efforts et résistance
    en: Forces and strength
  held_simple:
    fr: en appui simple sur les paliers {simple}
    en: simply supported on the bearings {simple}
  held_fixed:
    fr: encastrée en {fixed}
    en: built in at {fixed}
  held_both:
    fr: encastrée en {fixed} et en appui simple en {simple}
    en: built in at {fixed} and simply supported at {simple}
  and_last:
    fr: "{others} et {last}"
    en: "{others} and {last}"
  two_supports:
    fr: Dans chaque plan, l'équilibre des moments par rapport à un palier donne la réaction de l'autre.
    en: In each plane, the moments about one bearing give the reaction of the other.
  cantilever:
    fr: Dans chaque plan, l'encastrement équilibre la somme des charges et leur moment.
    en: In each plane, the fixed support balances the sum of the loads and their moment.
  indeterminate:
    fr: >-
      L'arbre est hyperstatique de degré {degree} dans chaque plan. Ses réactions sont tirées de l'équation
      des trois moments de Clapeyron, {stiffness}, pour des paliers rigides et parfaitement alignés.
    en: >-
      The shaft is statically indeterminate to degree {degree} in each plane. Its reactions come from
      Clapeyron's three-moment equation, {stiffness}, for rigid bearings in perfect alignment.
  stepped_stiffness:
    fr: écrite avec la rigidité de chaque tronçon
    en: written with the stiffness of each segment
  even_stiffness:
    fr: en supposant la section constante
    en: taking the section as constant
  equilibrium_holds:
    fr: "Ces réactions équilibrent bien les charges : les sommes suivantes sont opposées deux à deux."
    en: "These reactions do balance the loads: the following sums are equal and opposite in pairs."
  no_misalignment:
    fr: >-
      Les efforts dus à un défaut d'alignement des paliers, auxquels un arbre hyperstatique est sensible.
    en: >-
      The forces from any misalignment of the bearings, to which a statically indeterminate shaft is
      sensitive.
  data_and_loads:
    fr: Modèle et charges
    en: Model and loads
  reactions_and_forces:
    fr: Réactions et efforts intérieurs
    en: Reactions and internal forces
  signs:
    fr: >-
      $V$ est la somme des forces à gauche de la section, $N$ est positif en traction, et un moment
      fléchissant l'est s'il tourne la concavité vers les $y$ ou les $z$ positifs (tableau [#laws]).
    en: >-
      $V$ is the sum of the forces left of the section, $N$ is positive in tension, and a bending moment is positive
      where it bends the shaft concave towards positive $y$ or $z$ (table [#laws]).
  between:
    fr: Intervalle
    en: Interval
  greatest:
    fr: Max.
    en: Max.
  diagrams:
    fr: Charges et réactions dans leur sens réel, et diagrammes
    en: Loads and reactions in their true directions, and diagrams
  resultants:
    fr: Résultantes des deux plans
    en: Resultants of the two planes
  estimate_brief:
    fr: La formule des arbres de manège donne un ordre de grandeur, sans la flexion.
    en: The rule of thumb for line shafts gives a first size, which ignores bending.
  stiffness_and_whirling:
    fr: Flèches et vitesse critique
    en: Deflections and critical speed
  joined:
    fr: "{first} {second}"
    en: "{first} {second}"
  of_x:
    fr: "{moment}($x$)"
    en: "{moment}($x$)"
  sizing_and_stresses:
    fr: Diamètre et contraintes
    en: Diameter and stresses
  no_normal_force:
    fr: Sans effort normal, $sigma_n$ est nul.
    en: With no normal force, $sigma_n$ is zero.
  more_diagrams:
    fr: Efforts suivant l'axe, et résultantes
    en: Forces along the axis, and resultants
