sentences:
  title: {fr: "Résultats en fonction de {inputs}", en: "Results against {inputs}"}
  governing: {fr: Vérification au taux maximal, en: Check of highest utilisation}
  highest_utilisation: {fr: Taux d'utilisation maximal (%), en: Highest utilisation (%)}
  refused: {fr: Refusé, en: Refused}

problems:
  syntax:
    fr: >-
      Écrivez un intervalle, comme `"crane.span=6..18 m step 2"`, ou une liste, comme `"crane.span=6 m; 9 m"`.
    en: Write a range, as in `"crane.span=6..18 m step 2"`, or a list, as in `"crane.span=6 m; 9 m"`.
  mixed_units:
    fr: Le début, la fin et le pas doivent avoir la même dimension, sans mêler tours et radians.
    en: The start, the end and the step must have the same dimension, and must not mix turns with radians.
  not_ascending:
    fr: La fin doit dépasser le début, et le pas être positif.
    en: The end must be above the start, and the step positive.
  too_many_runs:
    fr: Le balayage dépasse la limite de {most} calculs. Prenez un pas plus grand.
    en: That is over the limit of {most} runs. Take a larger step.
  one_or_two:
    fr: Faites varier une ou deux données différentes, chacune avec `--vary`.
    en: Vary one or two different inputs, each with `--vary`.
  nothing_to_plot:
    fr: Il n'y a aucun nombre à tracer. Nommez une valeur avec `--show`.
    en: There is no number to plot. Name a value with `--show`.
