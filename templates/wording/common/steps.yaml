sentences:
  symbol: {fr: Symbole, en: Symbol}
  quantity: {fr: Grandeur, en: Quantity}
  value: {fr: Valeur, en: Value}
  unit: {fr: Unité, en: Unit}
  origin: {fr: Origine, en: Origin}
  figure: {fr: Figure, en: Figure}
  table: {fr: Tableau, en: Table}
  chapter: {fr: Chapitre, en: Chapter}
  holds: {fr: Satisfaite, en: Holds}
  fails: {fr: Non satisfaite, en: Fails}
  check: {fr: Vérification, en: Check}
  utilisation: {fr: Taux d'utilisation, en: Utilisation}
  verdict: {fr: Verdict, en: Verdict}
  candidate: {fr: Solution écartée, en: Rejected option}
  ruled_out_by: {fr: Vérification non satisfaite, en: Failed check}
  unchecked_mark: {fr: à confirmer, en: unconfirmed}
  further_checks: {fr: Autres vérifications, en: Further checks}
  remark: {fr: Remarque., en: Remark.}
  turns_on_assumptions:
    fr: >-
      **Ce verdict dépend d'hypothèses à confirmer.**
    en: >-
      **This verdict turns on assumptions to be confirmed.**
  fails_below:
    fr: >-
      {symbol} < {limit} ({label}, hypothèse : {value})
    en: >-
      {symbol} < {limit} ({label}, assumed to be {value})
  fails_above:
    fr: >-
      {symbol} > {limit} ({label}, hypothèse : {value})
    en: >-
      {symbol} > {limit} ({label}, assumed to be {value})
  or_else: {fr: ", ou pour", en: ", or for"}
  would_fail:
    fr: >-
      La vérification « {check} » ne serait plus satisfaite pour {cases}.
    en: >-
      The check “{check}” would fail for {cases}.

options:
  given: {fr: donnée, en: given}
  assumed: {fr: hypothèse, en: assumed}
  catalogue: {fr: table, en: tabulated}
  chart: {fr: abaque, en: chart reading}
  formula: {fr: calcul, en: calculated}
  adopted: {fr: valeur adoptée, en: adopted}
