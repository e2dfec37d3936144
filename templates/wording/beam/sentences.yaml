sentences:
  title:
    fr: Calcul de la poutre
    en: Beam calculation
  title_worst:
    fr: Position la plus défavorable
    en: Worst position
  data:
    fr: Données et hypothèses
    en: Data and assumptions
  model:
    fr: >-
      La poutre est droite, de section constante, élastique, et fléchie dans un seul plan sur des appuis
      rigides (tableau [#supports_and_loads]). L'abscisse $x$ part de son extrémité gauche ; les forces sont
      positives vers le haut, et les couples dans le sens trigonométrique. {weight}
    en: >-
      The beam is straight, elastic and of constant section, and bends in one plane on rigid supports (table
      [#supports_and_loads]). The position $x$ runs from its left end; forces are positive upward, and couples
      anticlockwise. {weight}
  weight_counted:
    fr: Son poids propre est compté comme une charge uniforme.
    en: Its own weight is included as a uniform load.
  weight_neglected:
    fr: Son poids propre n'est pas ajouté aux charges.
    en: Its own weight is not added to the loads.
  supports_and_loads:
    fr: Appuis et charges fixes
    en: Supports and stationary loads
  place:
    fr: Point
    en: Place
  nature:
    fr: Nature
    en: Kind
  to:
    fr: Jusqu'à
    en: To
  load:
    fr: Charge
    en: Load
  load_at_end:
    fr: À sa fin
    en: At its end
  simple_support:
    fr: Appui simple
    en: Simple support
  fixed_support:
    fr: Encastrement
    en: Fixed support
  force:
    fr: Force
    en: Force
  couple:
    fr: Couple
    en: Couple
  uniform:
    fr: Charge uniforme
    en: Uniform load
  varying:
    fr: Charge à variation linéaire
    en: Linearly varying load
  reported:
    fr: Section étudiée
    en: Section of interest
  free_end:
    fr: Extrémité libre
    en: Free end
  section_title:
    fr: Section
    en: Cross-section
  section_given:
    fr: La poutre est un profilé {section}, fléchi autour de son axe fort.
    en: The beam is a rolled {section}, bent about its major axis.
  section_chosen:
    fr: >-
      On retient le profilé {section}, le plus léger des séries examinées qui satisfasse aux vérifications de
      ce chapitre. Il est fléchi autour de son axe fort.
    en: >-
      The {section} is adopted, as the lightest of the series tried that passes the checks of this chapter. It
      bends about its major axis.
  section_least_bad:
    fr: >-
      Aucun profilé des séries examinées ne satisfait à toutes les vérifications. Le calcul est présenté pour
      le profilé {section}, qui s'en approche le plus.
    en: >-
      No section of the series tried passes every check. The calculation is shown for the one that comes
      nearest, the {section}.
  built_up:
    fr: >-
      La section est composée des éléments du tableau [#parts], supposés solidaires (figure [#cross_section]).
      Chacun a une aire $A_i$ et un moment quadratique $I_i$ autour de son propre centre, d'ordonnée $y_i$ ;
      le théorème de Huygens les ramène à l'axe neutre.
    en: >-
      The section is built up of the parts of table [#parts], taken to act as one (figure [#cross_section]).
      Each has an area $A_i$ and a second moment $I_i$ about its own centre, at the height $y_i$; the
      parallel-axis theorem carries them to the neutral axis.
  one_part:
    fr: Les caractéristiques de la section découlent de ses dimensions (figure [#cross_section]).
    en: The properties of the section follow from its dimensions (figure [#cross_section]).
  sharp_corners:
    fr: >-
      Les angles d'un tube rectangulaire sont pris vifs : un tube du commerce, aux angles arrondis, est un peu
      moins résistant.
    en: >-
      The corners of a rectangular tube are taken as sharp: a stock tube, with its rounded corners, is a
      little weaker.
  cross_section:
    fr: Section de la poutre (cotes en mm)
    en: Cross-section of the beam (dimensions in mm)
  neutral_axis:
    fr: axe neutre
    en: neutral axis
  parts:
    fr: Éléments de la section
    en: Parts of the section
  part:
    fr: Élément
    en: Part
  forces:
    fr: Réactions et efforts intérieurs
    en: Reactions and internal forces
  resultants:
    fr: Dans les équations d'équilibre, une charge répartie équivaut à sa résultante placée en son centre.
    en: In the equations of equilibrium, a distributed load amounts to its resultant at its centroid.
  two_supports:
    fr: >-
      La poutre est isostatique : l'équilibre des moments par rapport à un appui donne la réaction de l'autre.
    en: "The beam is statically determinate: the moments about one support give the reaction of the other."
  cantilever:
    fr: "La console est isostatique : son encastrement équilibre la somme des charges et leur moment."
    en: >-
      The cantilever is statically determinate: its fixed support balances the sum of the loads and their
      moment.
  indeterminate:
    fr: >-
      La poutre est hyperstatique de degré {degree}. Les moments sur appuis sont tirés de l'équation des trois
      moments de Clapeyron, qui exprime que la pente est continue sur un appui simple et nulle à un
      encastrement. L'équilibre de chaque travée donne ensuite les réactions.
    en: >-
      The beam is statically indeterminate to degree {degree}. The moments over the supports come from
      Clapeyron's three-moment equation, which states that the slope is continuous over a simple support and
      zero at a fixed one. The equilibrium of each span then gives the reactions.
  equilibrium_holds:
    fr: "Ces réactions équilibrent bien les charges : les sommes suivantes sont opposées deux à deux."
    en: "These reactions do balance the loads: the following sums are equal and opposite in pairs."
  support:
    fr: Appui
    en: Support
  reaction_table:
    fr: Réactions aux appuis
    en: Support reactions
  signs:
    fr: >-
      L'effort tranchant $V$ est la somme des forces situées à gauche de la section ; le moment $M$ est
      positif lorsqu'il tend la fibre inférieure. Chacun est calculé du côté qui porte le moins de charges.
    en: >-
      The shear force $V$ is the sum of the forces left of the section; the moment $M$ is positive where it
      stretches the bottom fibre. Each is found from whichever side has fewer loads.
  worst_moment:
    fr: >-
      Le moment est maximal en {place}. Le tableau [#along_the_beam] donne tous les points, les signes − et +
      désignant les deux côtés d'une discontinuité, et la figure [#diagrams] les diagrammes.
    en: >-
      The moment is greatest at {place}. Table [#along_the_beam] gives every place, with − and + for the two
      sides of a discontinuity, and figure [#diagrams] the diagrams.
  along_the_beam:
    fr: Résultats le long de la poutre
    en: Results along the beam
  diagrams:
    fr: Charges et diagrammes
    en: Loads and diagrams
  in_m:
    fr: "(m)"
    en: "(m)"
  in_mm:
    fr: "(mm)"
    en: "(mm)"
  envelopes:
    fr: Enveloppes sous la charge roulante
    en: Envelopes under the moving load
  envelope_method:
    fr: >-
      Les galets, numérotés de gauche à droite, gardent cet ordre et roulent {travel}. Tant qu'aucun ne franchit
      un appui, une charge ou une extrémité, chaque résultat est un polynôme de leur position : les extremums
      sont ceux de ces polynômes, charges fixes comprises. Aucun coefficient dynamique n'est ajouté.
    en: >-
      The wheels, numbered from left to right, keep that order and roll {travel}. As long as none passes a
      support, a load or an end, every result is a polynomial in their position: the extremes are those of
      these polynomials, stationary loads included. No dynamic factor is added.
  rolls_off:
    fr: sur toute la longueur, et quittent la poutre à chaque extrémité
    en: over the whole length, and leave the beam at either end
  between_stops:
    fr: aussi loin que les butées le permettent
    en: as far as the stops allow
  envelope_signs:
    fr: >-
      L'effort tranchant $V$ est la somme des forces situées à gauche de la section ; le moment $M$ est
      positif lorsqu'il tend la fibre inférieure. La figure [#envelope_diagrams] donne leurs enveloppes. Une
      réaction négative indique un soulèvement, que l'appui doit empêcher.
    en: >-
      The shear force $V$ is the sum of the forces left of the section; the moment $M$ is positive where it
      stretches the bottom fibre. Figure [#envelope_diagrams] gives their envelopes. A negative reaction is an
      uplift, which the support must hold down.
  envelope_diagrams:
    fr: Convoi dans la position du moment maximal, et enveloppes
    en: The train where the moment is greatest, and the envelopes
  extreme_reactions:
    fr: Réactions extrêmes
    en: Extreme reactions
  extremes_along:
    fr: Valeurs extrêmes aux points repérés
    en: Extremes at the named places
  worst_position:
    fr: >-
      **Position la plus défavorable.** On retrouve le moment maximal en arrêtant le convoi dans cette
      position, où la poutre porte les galets suivants.
    en: >-
      **Worst position.** The maximum moment is found again by halting the train in that position, where the
      beam carries the following wheels.
  worst_unloaded:
    fr: "**Position la plus défavorable.** Le moment est maximal lorsque le convoi a quitté la poutre."
    en: "**Worst position.** The moment is greatest when the train has left the beam."
  wheel:
    fr: Galet
    en: Wheel
  worst_reactions:
    fr: Réactions dans la position la plus défavorable
    en: Reactions in the worst position
  stresses:
    fr: Contraintes
    en: Stresses
  stress_intro:
    fr: La contrainte de flexion est maximale à la fibre extrême de la section la plus fléchie. {shear}
    en: The bending stress is greatest at the extreme fibre, where the moment is greatest. {shear}
  jourawski:
    fr: Le cisaillement suit la formule de Jourawski.
    en: The shear stress follows Jourawski's formula.
  junction_intro:
    fr: >-
      Les deux contraintes se cumulent là où la largeur change, comme à la jonction d'une âme et d'une
      semelle. Par sécurité, le moment et l'effort tranchant maximaux y sont supposés agir dans une même
      section.
    en: >-
      The two stresses combine where the width changes, as where a web meets a flange. Conservatively, the
      greatest moment and shear force are taken to act there in one section.
  stress_holds:
    fr: "Les contraintes restent admissibles : la section résiste."
    en: "The stresses stay within their limits: the section is strong enough."
  stress_fails:
    fr: "Une contrainte dépasse sa limite : il faut renforcer la section ou rapprocher les appuis."
    en: "A stress exceeds its limit: the beam needs a stronger section or closer supports."
  stress_unchecked:
    fr: Faute de contrainte admissible, ces contraintes ne sont comparées à aucune limite.
    en: With no allowable stress stated, these stresses are not compared with any limit.
  held_sideways:
    fr: >-
      Ce calcul suppose la poutre maintenue latéralement. Sinon, le déversement peut entraîner sa ruine sous une charge
      bien plus faible, et doit être vérifié à part.
    en: >-
      This calculation takes the beam as held sideways. If it is not, lateral-torsional buckling can make it
      fail under a far smaller load, and must be checked separately.
  deflections:
    fr: Flèches
    en: Deflections
  deflection_intro:
    fr: >-
      La courbure $M$/($E$$I$) est intégrée deux fois, avec une flèche nulle aux appuis et une pente nulle aux
      encastrements. Le tableau [#span_deflections] donne la plus grande flèche $f$ de chaque tronçon, vers le
      bas ou vers le haut, et son abscisse $x_f$.
    en: >-
      The curvature $M$/($E$$I$) is integrated twice, with no deflection at the supports and no slope at a
      fixed one. Table [#span_deflections] gives the greatest deflection $f$ of each stretch, downward or
      upward, and its position $x_f$.
  span_deflections:
    fr: Flèches maximales
    en: Maximum deflections
  stretch:
    fr: Tronçon
    en: Stretch
  span:
    fr: Travée
    en: Span
  overhang:
    fr: Porte-à-faux
    en: Overhang
  stiff_enough:
    fr: "La poutre est assez rigide : sa flèche maximale vaut {deflection_max}."
    en: "The beam is stiff enough: its greatest deflection is {deflection_max}."
  too_flexible:
    fr: "La poutre est trop flexible : il faut augmenter son moment quadratique ou rapprocher les appuis."
    en: "The beam is too flexible: it needs a greater second moment of area or closer supports."
  deflection_unchecked:
    fr: La flèche maximale vaut {deflection_max} ; aucune limite ne lui est fixée.
    en: The greatest deflection is {deflection_max}; no limit is set on it.
  no_buckling:
    fr: Le déversement de la poutre, sa torsion, sa flexion latérale et tout effort normal.
    en: Lateral-torsional buckling of the beam, its torsion, its sideways bending and any axial force.
  no_local:
    fr: Le voilement des parois de la poutre, et les effets locaux sous les charges et aux appuis.
    en: Local buckling of the beam's walls, and local effects under the loads and at the supports.
  no_fatigue:
    fr: La fatigue de la poutre, ses vibrations, ses attaches et le tassement de ses appuis.
    en: Fatigue and vibration of the beam, its connections, and settlement of its supports.
  no_joints:
    fr: Les soudures ou les boulons qui lient les éléments de la section.
    en: The welds or bolts that join the parts of the section.
  no_stress:
    fr: Les contraintes de la poutre, faute de contrainte admissible.
    en: The beam's stresses, since no allowable stress is given.
  no_shear:
    fr: Le cisaillement de la poutre, faute d'aire de cisaillement.
    en: Shear of the beam, since no shear area is given.
  no_deflection:
    fr: La rigidité de la poutre, faute de flèche admissible.
    en: The beam's stiffness, since no limit of deflection is given.
  own_weight:
    fr: Poids propre
    en: Self-weight
