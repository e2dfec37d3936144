labels:
  F_r: {fr: Charge radiale, en: Radial load}
  F_x: {fr: Réaction axiale, en: Axial reaction}
  F_a: {fr: Charge axiale, en: Axial load}
  n: {fr: Vitesse de rotation, en: Rotational speed}
  L_h: {fr: Durée de vie exigée, en: Required life}
  R: {fr: Fiabilité exigée, en: Required reliability}
  a_1: {fr: Facteur de fiabilité, en: Reliability factor}
  designation: {fr: Roulement, en: Bearing}
  kind: {fr: Type de roulement, en: Bearing type}
  d: {fr: Alésage, en: Bore}
  D: {fr: Diamètre extérieur, en: Outside diameter}
  B: {fr: Largeur, en: Width}
  C: {fr: Charge dynamique de base, en: Basic dynamic load rating}
  C0: {fr: Charge statique de base, en: Basic static load rating}
  f0: {fr: Facteur de calcul, en: Calculation factor}
  ratio: {fr: Rapport de la charge axiale à la charge radiale, en: Ratio of axial to radial load}
  q: {fr: Charge axiale relative, en: Relative axial load}
  e: {fr: Rapport limite des charges, en: Limiting ratio of the loads}
  X: {fr: Facteur radial, en: Radial factor}
  Y: {fr: Facteur axial, en: Axial factor}
  Y1: {fr: Facteur axial sous le rapport limite, en: Axial factor below the limiting ratio}
  X0: {fr: Facteur radial statique, en: Static radial factor}
  Y0: {fr: Facteur axial statique, en: Static axial factor}
  P: {fr: Charge dynamique équivalente, en: Equivalent dynamic load}
  P_worst: {fr: Charge dynamique équivalente retenue, en: Governing equivalent dynamic load}
  P0: {fr: Charge statique équivalente, en: Equivalent static load}
  P0_worst: {fr: Charge statique équivalente retenue, en: Governing equivalent static load}
  p: {fr: "Exposant de la durée (billes : 3 ; rouleaux : 10/3)", en: "Life exponent (balls: 3; rollers: 10/3)"}
  L10: {fr: "Durée nominale, en millions de tours", en: "Rating life, in millions of revolutions"}
  L10h: {fr: Durée nominale en heures, en: Rating life in hours}
  L_nh: {fr: Durée à la fiabilité exigée, en: Life at the required reliability}
  L_req: {fr: "Durée exigée, en millions de tours", en: "Required life, in millions of revolutions"}
  C_req: {fr: Charge dynamique de base nécessaire, en: Required dynamic load rating}
  s0: {fr: Coefficient de sécurité statique, en: Static safety factor}
  s0_min: {fr: Coefficient de sécurité statique minimal, en: Minimum static safety factor}
  F_a_adm: {fr: Charge axiale admissible, en: Allowable axial load}

checks:
  life: {fr: Durée de vie du roulement, en: Bearing life}
  static: {fr: Sécurité statique du roulement, en: Static safety of the bearing}
  axial: {fr: Charge axiale du roulement, en: Axial load on the bearing}

sentences:
  title: {fr: Roulement, en: Rolling bearing}
  title_forward: {fr: Marche avant, en: Running forward}
  title_reverse: {fr: Marche arrière, en: Running in reverse}
  bearing_and_loads: {fr: Charges et roulement, en: Loads and bearing}
  equivalent_load: {fr: Charge équivalente, en: Equivalent load}
  life: {fr: Durée de vie, en: Life}
  static: {fr: Capacité statique, en: Static capacity}
  intro:
    fr: >-
      Un roulement se dégrade par fatigue de ses pistes lorsqu'il tourne, et celles-ci se marquent sous une
      charge trop forte. Sa durée est calculée selon l'ISO 281 [@iso_281], sous des charges et à une vitesse
      constantes, avec une lubrification et une propreté normales.
    en: >-
      A rolling bearing fails by fatigue of its raceways as it turns, and is dented by too great a load. Its
      life is calculated to ISO 281 [@iso_281], at constant loads and speed, with normal lubrication and
      cleanliness.
  two_directions:
    fr: "La machine tourne dans les deux sens : l'indice I désigne la marche avant, et II la marche arrière."
    en: "The machine runs both ways: the subscript I stands for forward, and II for reverse."
  shipped_catalogue: {fr: "catalogue NSK [@nsk]", en: "NSK catalogue [@nsk]"}
  shipped_rollers: {fr: "catalogue ZKL des roulements à rotule sur rouleaux [@zkl]", en: "ZKL catalogue of spherical roller bearings [@zkl]"}
  own_catalogue: {fr: "catalogue {file}", en: "catalogue {file}"}
  a_ball_bearing: {fr: un roulement à billes, en: a ball bearing}
  a_roller_bearing: {fr: un roulement à rouleaux, en: a roller bearing}
  chosen:
    fr: "On retient, dans le {source}, le plus petit roulement d'alésage {d} qui satisfait aux vérifications."
    en: "The smallest bearing of {d} bore that passes the checks is taken from the {source}."
  nearest_chosen:
    fr: >-
      Aucun roulement d'alésage {d} du {source} ne convient. Le calcul est mené pour celui qui s'approche le
      plus des exigences.
    en: "No bearing of {d} bore in the {source} is adequate. The one that comes nearest is calculated."
  listed:
    fr: "Le {designation} est {kind} du {source}."
    en: "The {designation} is {kind} from the {source}."
  listed_as:
    fr: "Le {typed} est calculé comme le {designation}, {kind} du {source}."
    en: "The {typed} is calculated as the {designation}, {kind} from the {source}."
  named_by_ratings:
    fr: "Le {designation} est {kind}, défini par ses charges de base."
    en: "The {designation} is {kind}, defined by its load ratings."
  by_ratings:
    fr: "Il s'agit d'{kind}, défini par ses charges de base."
    en: "It is {kind}, defined by its load ratings."
  to_be_found:
    fr: "On cherche la charge de base que doit offrir {kind}."
    en: The load rating required of {kind} is to be found.
  the_bearing: {fr: Roulement, en: The bearing}
  named_bearing: {fr: "Roulement {designation}", en: "Bearing {designation}"}
  to_scale:
    fr: "{name} en coupe (éléments roulants schématisés)"
    en: "{name} in section (rolling elements schematic)"
  schematic: {fr: "{name} (schéma sans échelle)", en: "{name} (not to scale)"}
  with_life: {fr: "{sketch}, et sa durée en fonction de la charge", en: "{sketch}, and its life against its load"}
  life_required: {fr: durée exigée, en: required life}
  radial_only:
    fr: Sans charge axiale, la charge équivalente est la charge radiale.
    en: With no axial load, the equivalent load is the radial load.
  table_factors:
    fr: >-
      La charge équivalente est la charge radiale qui donnerait la même durée que les charges réelles. Ses
      facteurs sont ceux des roulements rigides à billes, au jeu normal, interpolés selon la charge axiale
      relative [@iso_281] ; hors de la table, on prend la ligne la plus proche.
    en: >-
      The equivalent load is the radial load that would give the same life as the actual loads. Its factors
      are those of deep-groove ball bearings with normal clearance, interpolated by the relative axial load
      [@iso_281]; beyond the table, the nearest row is used.
  table_factors_in_brief:
    fr: Les facteurs de charge sont ceux des roulements rigides à billes.
    en: The load factors are those of deep-groove ball bearings.
  older_table_factors:
    fr: >-
      La charge équivalente est la charge radiale qui donnerait la même durée que les charges réelles. Ses
      facteurs sont ceux des roulements rigides à billes. Faute de $f0$, ils sont interpolés selon $F_a$/$C0$
      [@mott] ; hors de la table, on prend la ligne la plus proche.
    en: >-
      The equivalent load is the radial load that would give the same life as the actual loads. Its factors
      are those of deep-groove ball bearings. As $f0$ is not known, they are interpolated by $F_a$/$C0$
      [@mott]; beyond the table, the nearest row is used.
  own_factors:
    fr: Les facteurs $X$ et $Y$ propres à ce roulement s'appliquent lorsque le rapport des charges dépasse $e$.
    en: The bearing's own factors $X$ and $Y$ apply where the ratio of the loads exceeds $e$.
  own_factors_without_e:
    fr: >-
      Les facteurs $X$ et $Y$ donnés sont supposés valoir pour ce rapport des charges. La charge équivalente
      n'est jamais prise inférieure à la charge radiale.
    en: >-
      The factors $X$ and $Y$ given are taken to apply at this ratio of the loads. The equivalent load is
      never taken as less than the radial load.
  running_forward: {fr: "En marche avant :", en: "Running forward:"}
  running_reverse: {fr: "En marche arrière :", en: "Running in reverse:"}
  above_e:
    fr: "Le rapport des charges {ratio=} dépasse {e=} : la charge axiale est prise en compte."
    en: The load ratio {ratio=} exceeds {e=}, so the axial load counts.
  up_to_e:
    fr: "Le rapport des charges {ratio=} ne dépasse pas {e=} : la charge axiale est sans effet sur la durée."
    en: The load ratio {ratio=} does not exceed {e=}, so the axial load has no effect on the life.
  axial_only:
    fr: "La charge est purement axiale : on prend les facteurs qui valent au-delà de $e$."
    en: The load is purely axial, so the factors are those that apply above $e$.
  worse_direction:
    fr: Le sens le plus défavorable est retenu pour toute la durée de vie.
    en: The worse direction is taken for the whole life.
  life_intro:
    fr: La durée nominale est celle qu'atteignent 90 % des roulements d'un même lot.
    en: The rating life is the life reached by 90 % of a batch of identical bearings.
  rating_needed_intro:
    fr: "Pour durer {L_h} à {n}, le roulement doit offrir une charge de base suffisante."
    en: To last {L_h} at {n}, the bearing must have a sufficient load rating.
  rating_needed:
    fr: "Il faut choisir un roulement dont la charge dynamique de base atteint {C_req}."
    en: "A bearing with a dynamic load rating of at least {C_req} must be chosen."
  no_life_required:
    fr: Aucune durée n'étant exigée, celle-ci est donnée pour information.
    en: As no life is required, this one is given for information.
  static_intro:
    fr: La charge ne doit pas marquer les pistes, ce que mesure le coefficient de sécurité statique.
    en: The load must not dent the raceways; the static safety factor measures the margin.
  axial_intro:
    fr: La charge axiale d'un roulement rigide à billes est en outre limitée [@skf_deep_groove].
    en: "The axial load on a deep-groove bearing is also limited [@skf_deep_groove]."
  bearing_holds:
    fr: "Le roulement convient : sa durée nominale est de {L10h}, pour {L_h} exigées."
    en: "The bearing is adequate: its rating life is {L10h}, against the {L_h} required."
  holds_at_reliability:
    fr: "Le roulement convient : il dure {L_nh} à la fiabilité exigée, pour {L_h} demandées."
    en: "The bearing is adequate: it lasts {L_nh} at the reliability required, against the {L_h} specified."
  static_holds:
    fr: Le roulement supporte sa charge statique, avec un coefficient de sécurité {s0=}.
    en: "The bearing withstands its static load, with a safety factor {s0=}."
  bearing_fails:
    fr: "Le roulement ne convient pas : il faut une série plus forte, un alésage plus grand ou un autre type de roulement."
    en: "The bearing is not adequate: use a heavier series, a larger bore or another type of bearing."
  static_not_checked:
    fr: "Roulements : sécurité statique de ceux dont la charge de base ou les facteurs statiques ne sont pas donnés."
    en: "Bearings: the static safety of those whose static rating or factors are not given."
  not_checked:
    fr: "Roulements : vitesse limite, charge minimale, lubrification, ajustements et défaut d'alignement."
    en: "Bearings: limiting speed, minimum load, lubrication, fits and misalignment."

options:
  ball: {fr: à billes, en: ball}
  roller: {fr: à rouleaux, en: roller}
  a_angular_contact: {fr: un roulement à billes à contact oblique, en: an angular-contact ball bearing}
  a_self_aligning: {fr: un roulement à rotule sur billes, en: a self-aligning ball bearing}
  a_tapered: {fr: un roulement à rouleaux coniques, en: a tapered roller bearing}
  a_spherical: {fr: un roulement à rotule sur rouleaux, en: a spherical roller bearing}
  a_cylindrical: {fr: un roulement à rouleaux cylindriques, en: a cylindrical roller bearing}
  a_thrust: {fr: une butée, en: a thrust bearing}
  a_needle: {fr: un roulement à aiguilles, en: a needle roller bearing}

sources:
  skf_deep_groove:
    fr: "SKF, *Deep groove ball bearings: Loads*, catalogue en ligne."
    en: "SKF, *Deep groove ball bearings: Loads*, online catalogue."
  mott:
    fr: "R. L. Mott et al., *Machine Elements in Mechanical Design*, 6^{e} édition, tableau 14-5 (cité de seconde main)."
    en: "R. L. Mott et al., *Machine Elements in Mechanical Design*, 6th edition, table 14-5 (quoted at second hand)."
