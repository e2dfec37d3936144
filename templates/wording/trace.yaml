problems:
  beyond_series:
    fr: La valeur dépasse la plus grande dimension de la série.
    en: The value is above the largest size of the series.
  defined_twice:
    fr: « {step} » est défini deux fois. Donnez un autre nom au second.
    en: “{step}” is defined twice. Give the second another name.
  division_by_zero:
    fr: Division par zéro. Vérifiez les valeurs du dénominateur.
    en: Division by zero. Check the values in the denominator.
  exponent_too_large:
    fr: L'exposant dépasse la limite de {most}.
    en: The exponent is above the limit of {most}.
  mixed_dimensions:
    fr: >-
      Dimensions incompatibles : « {operation} » porte sur {left} et {right}. Vérifiez la formule et les
      unités.
    en: "Mixed dimensions: “{operation}” is applied to {left} and {right}. Check the formula and the units."
  needs_plain_number:
    fr: >-
      « {operation} » attend un nombre sans dimension ou un angle, et reçoit {found}. Divisez par une unité,
      comme dans `d/1[mm]`.
    en: >-
      “{operation}” needs a plain number or an angle, and is given {found}. Divide by a unit, as in `d/1[mm]`.
  needs_step:
    fr: Pour arrondir une grandeur, {function} a besoin du pas, comme dans `ceil(d, 1[mm])`.
    en: To round a quantity, {function} needs the step, as in `ceil(d, 1[mm])`.
  negative_root:
    fr: Racine ou puissance fractionnaire d'un nombre négatif. Vérifiez les valeurs sous la racine.
    en: Square root or fractional power of a negative number. Check the values under the root.
  no_solution:
    fr: Cette étape n'a pas de solution avec ces données.
    en: This step has no solution with these inputs.
  not_finite:
    fr: Le résultat est trop grand pour être calculé. Vérifiez les exposants et les unités.
    en: The result is too large to calculate. Check the exponents and the units.
  out_of_domain:
    fr: La fonction {function} n'est pas définie pour {number}.
    en: The function {function} is not defined for {number}.
  outside_table:
    fr: La valeur sort du tableau, qui n'est pas extrapolé. Étendez le tableau.
    en: The value is outside the table, which is not extrapolated. Extend the table.
  table_not_ascending:
    fr: Les abscisses du tableau doivent être croissantes.
    en: The table's first column must be in ascending order.
  too_many_steps:
    fr: Le projet dépasse la limite de {most} étapes.
    en: The project has more steps than the limit of {most}.
  wrong_unit:
    fr: Le résultat est {found}, et ne peut pas s'exprimer en « {unit} ». Vérifiez la formule ou l'unité.
    en: The result is {found}, which cannot be given in “{unit}”. Check the formula or the unit.
  turns_as_radians:
    fr: Passer des tours aux radians demande un facteur 2π. Calculez cette valeur dans une étape, avec `2*pi`.
    en: Going between turns and radians takes a factor of 2π. Work this value out in a step, with `2*pi`.
  temperature_multiplied:
    fr: >-
      Une température en °C ou en °F ne se multiplie pas : le décalage de 273,15 K fausserait le résultat. Donnez un écart en K, ou
      comme `T_2 - T_1`. Pour une température absolue, ajoutez l'étape `T_K = T -> K`.
    en: >-
      A temperature in °C or °F cannot be multiplied: the offset of 273.15 K would make the result wrong. Give a difference in K, or as
      `T_2 - T_1`. For an absolute temperature, add the step `T_K = T -> K`.
  temperatures_added:
    fr: >-
      Une température en °C ou en °F ne s'ajoute pas à une autre, et ne se multiplie pas : le décalage de 273,15 K fausserait le résultat.
      Donnez l'écart en K, comme dans `T + 5[K]`.
    en: >-
      A temperature in °C or °F cannot be added to another, or multiplied: the offset of 273.15 K would make the result wrong. Give the
      difference in K, as in `T + 5[K]`.
  temperature_with_difference:
    fr: >-
      Une température en °C ou en °F est comparée à une valeur qui peut être un écart. Donnez deux écarts en K,
      ou deux températures en °C, comme `0[°C]`.
    en: >-
      A temperature in °C or °F is compared with a value that may be a difference. Give two differences in K, or
      two temperatures in °C, such as `0[°C]`.
  too_many_tried:
    fr: La recherche dépasse la limite de {most} étapes calculées. Réduisez le nombre de candidats ou de cas.
    en: The search exceeds the limit of {most} calculated steps. Give fewer candidates or cases.
  too_many_parts:
    fr: Le projet dépasse la limite de {most} chapitres, cas et pièces.
    en: The project has more chapters, cases and parts than the limit of {most}.
