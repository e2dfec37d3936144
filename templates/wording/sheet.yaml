sentences:
  title: {fr: Calcul, en: Calculation}
  plot_of: {fr: "{curves} en fonction de {variable}", en: "{curves} against {variable}"}
  sequel: {fr: Suite du calcul, en: The calculation continued}
  source: {fr: "Source : {source}.", en: "Source: {source}."}
  first_row: {fr: C'est la première ligne du tableau pour laquelle, en: It is the table's first row for which}
  branch: {fr: Cas qui s'applique, en: The case that applies}
  not_met: {fr: condition non remplie, en: condition not met}
  range: {fr: Domaine de validité, en: Range of validity}
  first_that_holds:
    fr: "premier qui convient parmi {count} {count?candidat|candidats}"
    en: "first of {count} {count?candidate|candidates} to hold"
  fails_least:
    fr: "aucun candidat sur {count} ne convient ; celui-ci s'en approche le plus"
    en: "no candidate of {count} holds; this one fails least"
  refused: {fr: Hors du domaine du calcul, en: Outside the calculation's range}

options:
  "yes": {fr: oui, en: "yes"}
  "no": {fr: non, en: "no"}

methods:
  quadrature: {fr: quadrature adaptative de Gauss-Kronrod, en: adaptive Gauss–Kronrod quadrature}
  root_search: {fr: méthode de Brent, en: Brent's method}

problems:
  inputs_required: {fr: "Les données ne conviennent pas. {reason}", en: "The inputs are not suitable. {reason}"}
  outside_range:
    fr: "Le calcul n'est valable que si {condition}. Or ici {found}."
    en: "The calculation holds only where {condition}. Here, {found}."
  outside_range_because:
    fr: "Le calcul n'est valable que si {condition}. Or ici {found}. {reason}"
    en: "The calculation holds only where {condition}. Here, {found}. {reason}"
