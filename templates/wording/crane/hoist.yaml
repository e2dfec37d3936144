labels:
  capacity: {fr: Charge utile, en: Rated load}
  span: {fr: Portée, en: Span}
  lift_height: {fr: Hauteur de levage, en: Height of lift}
  lift_speed: {fr: Vitesse de levage, en: Hoisting speed}
  travel_speed: {fr: Vitesse de translation, en: Travel speed}
  girders: {fr: Nombre de poutres, en: Number of girders}
  spectrum: {fr: État de sollicitation, en: Load spectrum}
  t_d: {fr: Temps moyen de fonctionnement journalier, en: Average daily running time}
  time_class: {fr: Classe d'utilisation des mécanismes, en: Class of utilisation of the mechanisms}
  mechanism_group: {fr: Groupe des mécanismes (FEM 1.001), en: Group of the mechanisms (FEM 1.001)}
  hoist_group: {fr: Groupe du palan (FEM 9.511), en: Group of the hoist (FEM 9.511)}
  T_life: {fr: Durée totale d'utilisation, en: Total running time}
  N_c: {fr: Nombre de cycles de levage, en: Number of hoisting cycles}
  cycle_class: {fr: Classe d'utilisation de l'appareil, en: Class of utilisation of the crane}
  group: {fr: Groupe de l'appareil (FEM 1.001), en: Group of the crane (FEM 1.001)}
  gamma_c: {fr: Coefficient de majoration de la charpente, en: Amplifying coefficient of the structure}
  gamma_m: {fr: Coefficient de majoration des mécanismes, en: Amplifying coefficient of the mechanisms}
  rho_1: {fr: Coefficient de l'essai dynamique, en: Load factor of the dynamic test}
  rho_2: {fr: Coefficient de l'essai statique, en: Load factor of the static test}
  hoist_designation: {fr: Palan, en: Hoist}
  hoist_capacity: {fr: Capacité du palan, en: Capacity of the hoist}
  hoist_lift: {fr: Course du crochet du palan, en: Hook path of the hoist}
  hoist_speed: {fr: Vitesse de levage du palan, en: Hoisting speed of the hoist}
  hoist_mass: {fr: Masse du palan et de son chariot, en: Mass of the hoist and its trolley}
  hoist_axle_spacing: {fr: Entraxe des essieux du chariot, en: Spacing of the trolley's axles}
  hoist_approach: {fr: Cote d'approche du crochet au rail, en: Hook approach to the rail}
  hoist_gauge: {fr: Écartement des rails du chariot, en: Gauge of the trolley}
  hoist_trolley_speed: {fr: Vitesse de direction, en: Cross-travel speed}
  hoist_falls: {fr: Nombre de brins, en: Number of falls}
  Q_u: {fr: Poids de la charge utile, en: Weight of the rated load}
  Q_p: {fr: Poids du palan et de son chariot, en: Weight of the hoist and its trolley}
  F_rope: {fr: "Tension d'un brin, hors pertes", en: "Pull in one fall, without losses"}
  v_rope: {fr: Vitesse d'enroulement du câble, en: Speed of the rope on the drum}
  P_lift: {fr: Puissance utile au crochet, en: Useful power at the hook}

checks:
  capacity_range: {fr: Charge dans le domaine de la méthode, en: Load within the method's range}
  span_range: {fr: Portée dans le domaine de la méthode, en: Span within the method's range}
  rated_load: {fr: Capacité du palan, en: Capacity of the hoist}
  hook_path: {fr: Course du crochet, en: Hook path}
  hook_speed: {fr: Vitesse de levage, en: Hoisting speed}

options:
  light: {fr: léger, en: light}
  medium: {fr: moyen, en: medium}
  heavy: {fr: lourd, en: heavy}
  very_heavy: {fr: très lourd, en: very heavy}

subscripts:
  rope: {fr: câble, en: rope}
  lift: {fr: lev, en: lift}

sentences:
  title: {fr: Pont roulant monopoutre, en: Single-girder overhead crane}
  title_service: {fr: Classement, en: Classification}
  title_hoist: {fr: Palan, en: Hoist}
  hoist_chapter: {fr: Choix du palan, en: Choice of the hoist}
  hoist_general: {fr: Généralités sur les palans, en: Overview of hoists}
  hoist_general_text:
    fr: >-
      Un palan électrique réunit en un seul bloc le moteur, le frein, le réducteur et le tambour. Le crochet
      est porté par une moufle, suspendue à plusieurs brins d'un même câble. Chaque brin ne reprend qu'une
      part de la charge ; en contrepartie, le câble s'enroule plus vite que le crochet ne monte, dans un
      rapport appelé multiplicité du mouflage.

      La note suppose un mouflage simple : le câble va du tambour à un point fixe du palan. Comme son point de
      départ avance le long du tambour, le crochet ne monte pas tout à fait d'aplomb. Lorsque la pose d'une
      charge l'exige, un mouflage double corrige ce défaut.
    en: >-
      An electric hoist brings the motor, the brake, the reducer and the drum together in one unit. The hook
      is carried by a block, which hangs from several falls of one rope. Each fall takes only a share of the
      load; in return, the rope winds in faster than the hook rises, in a ratio called the mechanical
      advantage of the reeving.

      This note assumes single reeving: the rope runs from the drum to a dead end on the hoist. Since the
      point where it leaves the drum moves along, the hook does not rise quite vertically. Where a load must
      be placed exactly, double reeving corrects this.
  hoist_reeving: {fr: Mouflage du palan, en: Reeving of the hoist}
  service_section:
    fr: Classement de l'appareil et des mécanismes
    en: Classification of the crane and its mechanisms
  service_text:
    fr: >-
      Deux ponts de même capacité ne se calculent pas de la même façon si l'un sert quelques minutes par jour
      et l'autre sans relâche. Les règles de la FEM [@fem_1001] les classent donc selon leur durée
      d'utilisation et selon leur état de sollicitation, qui est l'un des quatre suivants :
    en: >-
      Two cranes of the same capacity are not designed alike if one works a few minutes a day and the other
      without pause. The FEM rules [@fem_1001] therefore classify them by how long they work and by their load
      spectrum, which is one of four:
  service_light:
    fr: "**léger** : de faibles charges, et la charge utile à titre exceptionnel ;"
    en: "**light**: small loads, and the rated load only exceptionally;"
  service_medium:
    fr: "**moyen** : des charges assez faibles, et assez souvent la charge utile ;"
    en: "**medium**: fairly light loads, and the rated load fairly often;"
  service_heavy:
    fr: "**lourd** : des charges moyennes, et fréquemment la charge utile ;"
    en: "**heavy**: medium loads, and the rated load frequently;"
  service_very_heavy:
    fr: "**très lourd** : régulièrement des charges proches de la charge utile."
    en: "**very heavy**: loads close to the rated load as a rule."
  service_mechanisms: {fr: Groupe des mécanismes, en: Group of the mechanisms}
  service_mechanisms_text:
    fr: >-
      Le temps de marche journalier fixe la classe d'utilisation. Croisée avec l'état de sollicitation, elle
      donne le groupe, que la règle FEM 9.511 [@fem_9511] désigne autrement pour les palans de série. Le même
      groupe est retenu pour le levage et pour la translation.
    en: >-
      The daily running time sets the class of utilisation. Together with the load spectrum, it gives the
      group, to which FEM 9.511 [@fem_9511] gives another designation for series hoists. The same group is
      taken for hoisting and for travel.
  service_mechanisms_result:
    fr: >-
      Les mécanismes sont du groupe **{mechanism_group}** ({hoist_group}) ; engrenages et roulements sont
      calculés pour {life}.
    en: >-
      The mechanisms are in group **{mechanism_group}** ({hoist_group}); gears and bearings are calculated for
      {life}.
  service_appliance: {fr: Groupe de l'appareil, en: Group of the crane}
  service_appliance_text:
    fr: >-
      Le groupe de l'appareil dépend du nombre de cycles de levage sur sa durée de vie et de l'état de
      sollicitation. Il fixe le coefficient qui majore les charges de service de la charpente. Les charges
      d'essai sont des multiples de la charge utile ; la réglementation locale peut en imposer d'autres.
    en: >-
      The group of the crane depends on the number of hoisting cycles in its whole life and on the load
      spectrum. It sets the coefficient that amplifies the service loads on the structure. The test loads are
      multiples of the rated load; the regulations where the crane is installed may require others.
  service_appliance_result:
    fr: "L'appareil est du groupe **{group}**, d'où {gamma_c=}."
    en: "The crane is in group **{group}**, so {gamma_c=}."
  service_beyond:
    fr: Ce pont sort du domaine où la méthode est éprouvée. Les calculs qui suivent sont une extrapolation.
    en: This crane is outside the range for which the method is tested. The calculations that follow extrapolate.
  hoist_section: {fr: Caractéristiques du palan, en: Particulars of the hoist}
  hoist_named:
    fr: >-
      Le palan est un ensemble du commerce, de désignation **{designation}**. Son chariot, à quatre galets,
      roule sur l'aile inférieure de la poutre.
    en: >-
      The hoist is a bought-in unit, designated **{designation}**. Its trolley runs on four wheels on the
      girder's bottom flange.
  hoist_unnamed:
    fr: >-
      Le palan est un ensemble du commerce, dont le modèle reste à arrêter. Son chariot, à quatre galets,
      roule sur l'aile inférieure de la poutre.
    en: >-
      The hoist is a bought-in unit whose model is still to be chosen. Its trolley runs on four wheels on the
      girder's bottom flange.
  hoist_estimated:
    fr: >-
      Faute de données du constructeur, les grandeurs notées comme hypothèses sont estimées par similitude
      avec le palan décrit dans [@karek]. Elles ne désignent aucun produit et sont à confirmer auprès du
      fournisseur.
    en: >-
      In the absence of manufacturer's data, the quantities marked as assumed are scaled from the hoist
      described in [@karek]. They do not describe any actual product, and are to be confirmed with the
      supplier.
  hoist_loads:
    fr: >-
      La moufle et le crochet sont comptés dans la masse du palan, à laquelle le coefficient dynamique n'est
      pas appliqué. On en déduit les poids que porte la poutre et les performances demandées au palan :
    en: >-
      The hook block is counted in the mass of the hoist, to which the dynamic coefficient is not applied. The
      weights on the girder and the duty of the hoist are then:
  hoist_holds:
    fr: Pour celles de ses performances qui sont connues, le palan convient au service demandé.
    en: "As far as its ratings are known, the hoist meets the duty."
  hoist_fails:
    fr: "Le palan ne satisfait pas au service demandé : il faut un autre modèle."
    en: "The hoist does not meet the duty: another model is needed."
  hoist_order:
    fr: >-
      Le palan commandé doit lever {crane.capacity} sur {crane.lift_height} à {crane.lift_speed}, dans le
      groupe {crane.service.hoist_group} au moins, sans peser plus de {mass}. Son chariot doit convenir à une
      aile de {crane.girder.b}, sur des essieux distants d'au moins {axle_spacing}.
    en: >-
      The hoist ordered must lift {crane.capacity} through {crane.lift_height} at {crane.lift_speed}, in group
      {crane.service.hoist_group} or higher, and weigh no more than {mass}. Its trolley must suit a flange
      {crane.girder.b} wide, on axles at least {axle_spacing} apart.

problems:
  heavy_for_one_girder:
    fr: >-
      {value} dépasse {most}, limite jusqu'à laquelle la méthode est éprouvée pour un pont monopoutre. Pour une telle
      charge, on construit un bipoutre : ajoutez `girders: 2`.
    en: >-
      {value} is more than the {most} up to which the method is tested for a single girder. For such a load a
      maker builds two girders: add `girders: 2`.
  beyond_range:
    fr: >-
      {value} dépasse {most}, limite jusqu'à laquelle la méthode et ses estimations sont éprouvées. Faites contrôler
      le calcul ; `service.beyond_range: warn` n'en laisse que cet avertissement.
    en: >-
      {value} is more than the {most} up to which the method and its estimates are tested. Have the calculation
      reviewed; `service.beyond_range: warn` leaves only this warning.
  gauge_of_one_girder:
    fr: "`hoist.gauge` est l'écartement des rails d'un chariot posé sur deux poutres. Ajoutez `girders: 2`, ou supprimez-le."
    en: "`hoist.gauge` is the distance between the rails of a trolley on two girders. Add `girders: 2`, or leave it out."
  group_too_low:
    fr: >-
      Le groupe {stated} est inférieur au groupe {needed} que donnent les cycles et l'état de sollicitation.
      Relevez-le, ou supprimez `group`.
    en: >-
      Group {stated} is below group {needed}, which the cycles and the load spectrum give. Raise it, or leave
      `group` out.
  beyond_hoist_groups:
    fr: >-
      Avec {time} par jour sous cet état de sollicitation, le service dépasse 5m, dernier groupe de palans de
      la FEM 9.511. Ce groupe est retenu faute de mieux : un palan de série s'userait avant la durée prévue.
      Consultez son constructeur.
    en: >-
      At {time} a day under this load spectrum, the duty lies beyond 5m, the last group of hoists in FEM
      9.511. That group is taken for want of another: a standard hoist would wear out before its intended
      life. Consult its maker.
  approach_beyond_span:
    fr: >-
      La cote d'approche du crochet, {approach}, dépasse la moitié de la portée de {span}. Vérifiez `span` et
      `hoist.approach`, qui se mesure depuis le rail le plus proche.
    en: >-
      The hook's approach, {approach}, is more than half the span of {span}. Check `span`, and
      `hoist.approach`, which is measured from the nearer rail.
  trolley_too_long:
    fr: >-
      L'entraxe des essieux du chariot, {spacing}, dépasse la moitié de la portée de {span}, et la méthode ne
      s'applique plus. Vérifiez `span` et `hoist.axle_spacing`.
    en: >-
      The trolley's axles, {spacing} apart, take up more than half the span of {span}, and the method no
      longer applies. Check `span` and `hoist.axle_spacing`.
  trolley_off_girder:
    fr: >-
      Avec le crochet à {approach} du rail et des essieux distants de {spacing}, un essieu sortirait de la
      poutre. Donnez à `hoist.approach` au moins la moitié de `hoist.axle_spacing`.
    en: >-
      With the hook {approach} from the rail and the axles {spacing} apart, one axle would be off the girder.
      Make `hoist.approach` at least half of `hoist.axle_spacing`.
  long_trolley:
    fr: >-
      L'entraxe des essieux du chariot, {spacing}, dépasse le tiers de la portée de {span} : le moment
      critique de déversement peut être surestimé d'environ 10 %.
    en: >-
      The trolley's axles, {spacing} apart, take up more than a third of the span of {span}: the critical
      moment for lateral-torsional buckling may be about 10 % too high.
  fast_trolley:
    fr: >-
      Le catalogue donne au chariot une vitesse de {speed}, alors que la table des accélérations s'arrête à
      {most} : l'effort de freinage est sous-estimé. Vérifiez `trolley_speed` et son unité.
    en: >-
      The catalogue gives the trolley a speed of {speed}, and the table of accelerations ends at {most}: the
      braking force is too low. Check `trolley_speed` and its unit.
