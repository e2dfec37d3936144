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
    fr: Racine d'un nombre négatif. Vérifiez les valeurs sous la racine.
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
  degrees_as_radians:
    fr: Un angle sans unité est compté en radians. S'il est en degrés, écrivez `30 deg` ou `30[deg]`.
    en: An angle with no unit counts in radians. If it is in degrees, write `30 deg` or `30[deg]`.
  degrees_twice:
    fr: La formule convertit elle-même degrés et radians, ce que les unités font déjà. Ôtez `pi` et 180.
    en: The formula converts degrees and radians itself, which the units already do. Leave out `pi` and 180.
  percent_twice:
    fr: Un pourcentage est déjà divisé par 100. Écrivez `3[%]` pour 3 %, et ne convertissez pas avec 100.
    en: A percentage is already divided by 100. Write `3[%]` for 3 %, and do not convert with 100.
  turns_as_radians:
    fr: Passer des tours aux radians demande un facteur 2π. Calculez cette valeur dans une étape, avec `2*pi`.
    en: Going between turns and radians takes a factor of 2π. Work this value out in a step, with `2*pi`.
  missing_two_pi:
    fr: >-
      Il manque sans doute un facteur 2π (`2*pi`) : une vitesse en tr/min compte des tours, et non des
      radians.
    en: "A factor of 2π (`2*pi`) seems to be missing: a speed in rpm counts turns, not radians."
  radians_as_turns:
    fr: "Une vitesse angulaire est affichée en tours : il manque sans doute une division par 2π (`2*pi`)."
    en: "An angular speed is shown in turns: a division by 2π (`2*pi`) seems to be missing."
  sixty_twice:
    fr: >-
      La formule convertit elle-même des minutes en secondes, ce que les unités font déjà. Écrivez `omega =
      2*pi*N`, sans 60.
    en: >-
      The formula converts minutes to seconds itself, which the units already do. Write `omega = 2*pi*N`, with
      no 60.
  turns_with_radians:
    fr: "Des tours et des radians sont additionnés ou comparés : il manque sans doute un facteur 2π (`2*pi`)."
    en: "Turns and radians are added or compared: a factor of 2π (`2*pi`) seems to be missing."
