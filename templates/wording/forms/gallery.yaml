sentences:
  family_lifting: {fr: Levage, en: Lifting}
  family_structures: {fr: Charpente, en: Structures}
  family_shafts: {fr: Arbres et roulements, en: Shafts and bearings}
  family_drives: {fr: Transmissions, en: Drives}
  family_joints: {fr: Assemblages, en: Joints}
  family_other: {fr: Autres calculs, en: Other calculations}
  family_own: {fr: Vos méthodes, en: Your methods}

  # Elements.
  title_of_crane: {fr: Pont roulant, en: Overhead crane}
  about_crane:
    fr: Un monopoutre ou un bipoutre complet, d'après sa charge, sa portée et ses vitesses, avec ses plans.
    en: A whole single- or double-girder crane from its load, span and speeds, with its drawings.
  about_runway_beam:
    fr: La poutre qui porte un pont roulant, selon l'EN 1993-6, et le choix de son profilé.
    en: The beam that carries an overhead crane, to EN 1993-6, and the choice of its section.
  about_sheet:
    fr: Vos propres données, formules et vérifications, ou un chapitre de texte.
    en: Your own data, formulas and checks, or a chapter of text.
  about_shaft:
    fr: Réactions, diagrammes, contraintes, fatigue, flèche et vitesse critique.
    en: Reactions, diagrams, stresses, fatigue, deflection and critical speed.
  about_beam:
    fr: Charges fixes ou roulantes, sur deux appuis ou plus, et choix du profilé.
    en: Stationary or moving loads, on two supports or more, and the choice of a section.
  about_gear_pair:
    fr: Géométrie, efforts et résistance d'une denture droite ou hélicoïdale, selon Henriot ou l'ISO 6336.
    en: Geometry, forces and strength of spur or helical gears, by Henriot or ISO 6336.
  about_gear_train:
    fr: Vitesses, couples et efforts de denture, étage par étage.
    en: Speeds, torques and tooth forces, stage by stage.
  about_key:
    fr: Section et longueur normalisées, vérifiées au matage et au cisaillement.
    en: Standard section and length, checked for bearing pressure and shear.
  about_bearing:
    fr: Durée de vie et sécurité statique, ou choix du roulement dans un catalogue.
    en: Life and static safety, or the choice of a bearing from a catalogue.
  about_bolted_joint:
    fr: Serrage et tenue au glissement de boulons précontraints.
    en: Tightening and slip resistance of preloaded bolts.

  # Methods. One that is not here shows the first sentence of its text.
  about_bearing_pair:
    fr: Charges axiales induites et durée de vie de deux roulements montés en opposition.
    en: Induced thrusts and life of two bearings mounted against each other.
  about_bevel_pair:
    fr: Géométrie et efforts sur les arbres, à 90°.
    en: Geometry and forces on the shafts, at 90°.
  about_bolt_group:
    fr: Le boulon le plus chargé d'une grille, sous une charge excentrée.
    en: The most heavily loaded bolt of a grid, under an eccentric load.
  about_bolt_shear:
    fr: Cisaillement, pression diamétrale et pinces de boulons non précontraints.
    en: Shear, bearing and edge distances of bolts without preload.
  about_buffer:
    fr: Énergie à absorber, effort sur le butoir et décélération.
    en: Energy to absorb, force on the stop and deceleration.
  about_column:
    fr: Résistance au flambement d'une barre en acier comprimée.
    en: Buckling resistance of a steel bar in compression.
  about_crane_actions:
    fr: Les charges à transmettre au concepteur du chemin de roulement et du bâtiment.
    en: The loads to hand to whoever designs the runway and the building.
  about_end_plate:
    fr: Une rangée de boulons tendus et sa tôle, par le modèle du tronçon en T.
    en: A row of bolts in tension and its plate, as a T-stub.
  about_fillet_weld:
    fr: Contraintes dans la gorge, gorge et longueur minimales.
    en: Stresses in the throat, least throat and least length.
  about_fit:
    fr: Écarts, jeux et serrages d'un alésage et de son arbre.
    en: Deviations, clearances and interferences of a hole and its shaft.
  about_hoist:
    fr: Câble, tambour, poulies, crochet, moteur et frein.
    en: Rope, drum, sheaves, hook, motor and brake.
  about_interference_fit:
    fr: Couple transmissible, contraintes et montage d'un moyeu serré sur son arbre.
    en: Torque carried, stresses and assembly of a hub that grips its shaft.
  about_lifting_lug:
    fr: Le pourtour du trou, le pied et la soudure, sous une élingue oblique.
    en: The metal round the hole, the foot and the weld, under an inclined sling.
  about_pin:
    fr: Cisaillement, flexion et pression diamétrale de l'axe.
    en: Shear, bending and bearing of the pin.
  about_planetary_train:
    fr: Rapport, couples et conditions de montage d'un train simple.
    en: Ratio, torques and assembly conditions of a simple train.
  about_power_screw:
    fr: Couple, irréversibilité, noyau, flambement et écrou.
    en: Torque, self-locking, core, buckling and nut.
  about_roller_chain:
    fr: Longueur, tension et sécurité à la rupture de la chaîne.
    en: Length, tension and safety against breaking of the chain.
  about_spring:
    fr: Raideur, contraintes et flambement sous une charge statique.
    en: Rate, stresses and buckling under a static load.
  about_v_belt:
    fr: Longueur, tensions, nombre de courroies et effort sur les arbres.
    en: Length, tensions, number of belts and force on the shafts.
  about_weld_group:
    fr: Des cordons d'angle sous des forces et des moments combinés.
    en: Fillet welds under combined forces and moments.
  about_wheel_on_web:
    fr: Contrainte locale sous un rail, et enfoncement de l'âme.
    en: Local stress under a rail, and web bearing.
  about_worm_pair:
    fr: Géométrie, rendement, efforts et irréversibilité.
    en: Geometry, efficiency, forces and self-locking.

  # Examples.
  about_beams:
    fr: Un chemin de roulement continu sous un chariot, et une poutre soudée en porte-à-faux.
    en: A continuous runway under a trolley, and a welded overhanging beam.
  about_conveyor-drive:
    fr: Moteur, courroies, chaîne et arbre, tous dimensionnés d'après le débit.
    en: Motor, belts, chain and shaft, all sized from the throughput.
  about_crane-3t2:
    fr: Un pont de 3,2 t dont chaque pièce est imposée, d'après un mémoire de 1985.
    en: A 3.2 t crane with every part stated, after a dissertation of 1985.
  about_crane-double-girder:
    fr: Un bipoutre de 20 t à caissons, avec son levage et son chemin de roulement.
    en: A 20 t crane on two box girders, with its hoist and its runway.
  about_crane-duty:
    fr: Un pont de 5 t conçu d'après cinq données. La note justifie chaque choix.
    en: A 5 t crane designed from five figures. The note gives the reason for each choice.
  about_crane-thesis:
    fr: Un mémoire avec ses propres textes, ses figures et sa bibliographie.
    en: A dissertation with its own prose, figures and bibliography.
  about_exam:
    fr: Un sujet sur 20, avec son barème et les réponses d'une classe à corriger.
    en: A paper out of 20, with its marking scheme and a class's answers to mark.
  about_exercise-bar:
    fr: La plus grande charge que porte une barre ronde en son milieu, et sa flèche.
    en: The greatest load that a round bar carries at mid-span, and its deflection.
  about_exercise-drills:
    fr: Puissances, couples et premiers diamètres des arbres.
    en: Powers, torques and first diameters of the shafts.
  about_exercise-gear-train:
    fr: Vitesses, couples et efforts de denture des trois étages.
    en: Speeds, torques and tooth forces of the three stages.
  about_exercise-shaft:
    fr: Un arbre portant une roue droite en son milieu, et l'erreur de son corrigé imprimé.
    en: A shaft with a spur gear at mid-span, and the slip in its printed solution.
  about_gearbox:
    fr: Engrenages, arbres, clavettes et roulements. Chaque chapitre reprend les efforts des précédents.
    en: Gears, shafts, keys and bearings. Each chapter takes its loads from those before it.
  about_runway-beam:
    fr: Les actions d'un pont de 8 t du commerce, puis sa poutre de roulement.
    en: The actions of a bought 8 t crane, and then its runway beam.
  about_jib-crane:
    fr: La charpente et son ancrage, dimensionnés d'après la charge et la portée.
    en: The structure and its anchorage, sized from the load and the reach.
  about_pipeline:
    fr: Pertes de charge par l'équation de Colebrook, et choix du diamètre.
    en: Head losses by Colebrook's equation, and the choice of a diameter.
  about_retaining-wall:
    fr: Un mur poids, dont la largeur est choisie pour deux cas de charge.
    en: A gravity wall, whose width is chosen for two load cases.
  about_shaft-overhung:
    fr: Dimensionnement par le critère de Tresca.
    en: Sized by Tresca's criterion.
  about_shaft-two-gears:
    fr: Un arbre étagé, avec ses diagrammes, son entaille, sa fatigue et sa rigidité.
    en: A stepped shaft, with its diagrams, a notch, fatigue and stiffness.
