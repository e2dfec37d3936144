labels:
  rope_ends: {fr: Brins enroulés sur le tambour, en: Rope ends on the drum}
  m_k: {fr: Masse de la moufle et du crochet, en: Mass of the hook block}
  hanging_mass: {fr: "Masse suspendue : moufle et câble", en: "Hanging mass: block and rope"}
  D_T: {fr: Diamètre choisi pour le tambour, en: Diameter chosen for the drum}
  m_drum: {fr: "Masse du tambour, flasques et paliers compris", en: "Mass of the drum, with its flanges and bearings"}
  m_gear: {fr: Masse du réducteur de levage, en: Mass of the hoisting reducer}
  m_mot: {fr: Masse du moteur-frein de levage, en: Mass of the hoisting motor and brake}
  m_frame:
    fr: "Masse du châssis, des galets et du mécanisme de direction"
    en: "Mass of the frame, wheels and cross-travel drive"
  m_sum: {fr: Somme des masses, en: Sum of the masses}
  Q_u_hanging: {fr: "Poids levé : charge utile, moufle et câble", en: "Weight lifted: rated load, block and rope"}
  Q_p_standing: {fr: "Poids du chariot, sans la moufle ni le câble", en: "Weight of the trolley, less block and rope"}

checks:
  drum_room: {fr: Place du tambour entre les rails du chariot, en: Room for the drum between the trolley's rails}

subscripts:
  drum: {fr: tamb, en: drum}
  gear: {fr: réd, en: gear}
  frame: {fr: châssis, en: frame}

sentences:
  designed_chapter: {fr: Mécanisme de levage, en: Hoisting mechanism}
  title_mechanism: {fr: Mécanisme de levage, en: Hoisting mechanism}
  designed_supply:
    fr: >-
      Les moteurs sont électriques. Le courant parvient au pont par une ligne de contact qui longe la voie, puis
      au chariot par un câble souple en guirlande. Les mécanismes de levage et de translation sont calculés dans
      cette note ; celui de direction ne l'est pas.
    en: >-
      The motors are electric. Current reaches the bridge through a conductor line along the runway, and the trolley
      through a festoon cable. The hoisting and long-travel mechanisms are designed in this note; the cross-travel
      mechanism is not.
  designed_general_text:
    fr: >-
      Un palan réunit un moteur, un frein, un réducteur et un tambour. Le crochet est porté par une
      moufle, suspendue à plusieurs brins d'un même câble. Chaque brin ne reprend qu'une part de la charge ; en
      contrepartie, le câble s'enroule plus vite que le crochet ne monte.

      Dans un mouflage simple, le câble va du tambour à un point fixe, et le crochet se déplace un peu le long
      du tambour en montant. Dans un mouflage double, ses deux bouts s'enroulent symétriquement : le crochet
      monte d'aplomb, et la charge reste centrée sur le chariot.
    en: >-
      A hoist brings together a motor, a brake, a reducer and a drum. The hook is carried by a block, which
      hangs from several falls of one rope. Each fall takes only a share of the load; in return, the rope winds
      in faster than the hook rises.

      With single reeving the rope runs from the drum to a dead end, and the hook drifts a little along the
      drum as it rises. With double reeving both of its ends wind on symmetrically: the hook rises vertically,
      and the load stays centred on the trolley.
  designed_data: {fr: Disposition du levage, en: Arrangement of the hoist}
  designed_hoist:
    fr: Le mécanisme de levage est calculé ici. Son chariot, à quatre galets, roule sur l'aile inférieure de la poutre.
    en: The hoisting mechanism is calculated here. Its trolley runs on four wheels on the girder's bottom flange.
  designed_crab:
    fr: >-
      Le mécanisme de levage est calculé ici. Il est monté sur un chariot à quatre galets, qui roule sur un rail
      au-dessus de chaque poutre. Le crochet est supposé à mi-distance des deux poutres.
    en: >-
      The hoisting mechanism is calculated here. It stands on a trolley with four wheels, which runs on a rail on
      top of each girder. The hook is taken to be midway between the two girders.
  designed_block:
    fr: >-
      La masse de la moufle est celle qu'un constructeur prévoit pour cette capacité [@makers_workbook]. On y
      ajoute le câble qui pend, crochet en bas, et l'on arrondit par excès.
    en: >-
      The mass of the block is that which one maker allows for this capacity [@makers_workbook]. The rope that
      hangs with the hook at its lowest is added, and the sum is rounded up.
  designed_drum:
    fr: >-
      Le tambour est plus gros que ne l'exige le câble, pour que sa longueur ne dépasse pas six diamètres. C'est
      une règle de proportion, qu'aucune source ne confirme.
    en: >-
      The drum is larger than the rope requires, so that it is no more than six diameters long. This is a rule
      of proportion, which no source confirms.
  designed_mechanism: {fr: Calcul du mécanisme, en: Calculation of the mechanism}
  designed_masses: {fr: Masse et encombrement du chariot, en: Mass and size of the trolley}
  designed_masses_text:
    fr: >-
      La masse du chariot entre dans le calcul du pont. Celles de ses organes sont estimées d'après leur taille,
      par des règles qu'aucune source ne confirme ; elles sont à remplacer par les masses des fournisseurs.
    en: >-
      The trolley's mass enters the calculation of the bridge. Those of its parts are estimated from their
      sizes, by rules that no source confirms; the suppliers' masses should take their place.
  designed_sizes_text:
    fr: Les dimensions que les données ne fixent pas sont estimées par similitude avec le palan décrit dans [@karek].
    en: The dimensions that the data leave open are scaled from the hoist described in [@karek].
  designed_loads:
    fr: >-
      La moufle et le câble sont levés avec la charge, et reçoivent comme elle le coefficient dynamique. Le pont
      porte donc :
    en: >-
      The block and the rope are lifted with the load, and take its dynamic coefficient too. The bridge
      therefore carries:
  designed_holds:
    fr: Le mécanisme de levage convient, avec un câble de {d}, un tambour de {D} et un moteur de {P}.
    en: The hoist is adequate, with a {d} rope, a {D} drum and a {P} motor.
  designed_fails:
    fr: "Le levage ne satisfait pas à toutes ses vérifications : il faut en reprendre les organes en défaut."
    en: "The hoist does not meet all of its checks: the parts that fail must be changed."
  crab_named:
    fr: >-
      Le chariot de levage est un ensemble du commerce, de désignation **{designation}**. Ses quatre galets
      roulent sur un rail au-dessus de chaque poutre, et son crochet est à mi-distance des deux.
    en: >-
      The trolley is a bought-in unit, designated **{designation}**. Its four wheels run on a rail on top of each
      girder, and its hook is midway between the two.
  crab_unnamed:
    fr: >-
      Le chariot de levage est un ensemble du commerce, dont le modèle reste à arrêter. Ses quatre galets
      roulent sur un rail au-dessus de chaque poutre, et son crochet est à mi-distance des deux.
    en: >-
      The trolley is a bought-in unit whose model is still to be chosen. Its four wheels run on a rail on top of
      each girder, and its hook is midway between the two.
  crab_order:
    fr: >-
      Le chariot commandé doit lever {crane.capacity} sur {crane.lift_height} à {crane.lift_speed}, dans le
      groupe {crane.service.hoist_group} au moins, sans peser plus de {mass}. Il doit rouler sur des rails
      écartés de {gauge}, avec des essieux distants d'au moins {axle_spacing}, et charger également ses quatre galets.
    en: >-
      The trolley ordered must lift {crane.capacity} through {crane.lift_height} at {crane.lift_speed}, in group
      {crane.service.hoist_group} or higher, and weigh no more than {mass}. It must run on rails {gauge} apart,
      on axles at least {axle_spacing} apart, and load its four wheels equally.
  unchecked_crab:
    fr: Le chariot de levage lui-même (câble, tambour, crochet, frein, châssis), qui relève de son constructeur.
    en: The trolley itself (rope, drum, hook, brake, frame), which is the manufacturer's responsibility.
  unchecked_trolley:
    fr: Le châssis du chariot, ses essieux et son mécanisme de direction.
    en: The trolley's frame, its axles and its cross-travel drive.
  unchecked_drift:
    fr: La surcharge d'une poutre quand le crochet, en mouflage simple, se déplace le long du tambour.
    en: The extra load on one girder as the hook, with single reeving, drifts along the drum.
  part_rope: {fr: Câble de levage, en: Hoisting rope}
  part_drum: {fr: Tambour, en: Drum}
  part_hook: {fr: Moufle et crochet, en: Hook block}
  part_hoist_motor: {fr: Moteur-frein de levage, en: Hoisting motor and brake}

problems:
  part_of_bought_hoist:
    fr: "`hoist.{key}` décrit un levage calculé, alors que `design` vaut `false`. Supprimez l'un ou l'autre."
    en: "`hoist.{key}` describes a designed hoist, and `design` is `false`. Leave out one or the other."
  rating_of_designed_hoist:
    fr: >-
      `hoist.{key}` décrit un palan du commerce, alors que ce levage est calculé. Supprimez cette clé, ou bien
      `design` et les organes du mécanisme.
    en: >-
      `hoist.{key}` describes a bought hoist, and this one is designed. Leave out that key, or else `design` and
      the parts of the mechanism.
  drifting_hook:
    fr: >-
      Avec un seul brin enroulé, le crochet se déplace de {drift} d'une poutre vers l'autre en montant. Le calcul le
      suppose au milieu, et sous-estime donc la charge d'une poutre. Prenez un nombre pair de brins, et `rope_ends: 2`.
    en: >-
      With one rope end on the drum, the hook drifts {drift} from one girder towards the other as it rises. The
      calculation has it midway, so the load on one girder is too low. Take an even number of falls, and `rope_ends: 2`.
  block_beyond_table:
    fr: La table des moufles s'arrête à {most}. Donnez `hoist.block_mass`, câble compris.
    en: The table of hook blocks ends at {most}. State `hoist.block_mass`, the rope included.
  lighter_than_block:
    fr: "`hoist.mass` comprend la moufle et le câble, qui pèsent déjà {block} ; {mass} ne suffit pas."
    en: "`hoist.mass` includes the block and the rope, which alone weigh {block}; {mass} is too little."
