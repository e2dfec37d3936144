problems:
  bad_name:
    fr: >-
      « {typed} » ne peut pas servir de nom. Utilisez des lettres, des chiffres et `_`, en commençant par une
      lettre.
    en: “{typed}” cannot be a name. Use letters, digits and `_`, starting with a letter.
  invalid:
    fr: Cette valeur n'a pas la forme attendue. La référence des clés (docs/reference/keys.md) la décrit.
    en: This value does not have the expected form. The key reference (docs/reference/keys.md) describes it.
  item_missing:
    fr: Il manque l'élément {position} de cette liste.
    en: Item {position} of this list is missing.
  key_twice:
    fr: La clé « {key} » est donnée deux fois, sous deux orthographes. N'en gardez qu'une.
    en: The key “{key}” is given twice, in two spellings. Keep one.
  missing_key: {fr: "La clé « {key} » manque. Ajoutez-la.", en: "The key “{key}” is missing. Add it."}
  missing_value:
    fr: >-
      La valeur manque. Donnez-en une, ou supprimez la ligne. Un texte qui commence par `#` se met entre
      guillemets.
    en: The value is missing. Give one, or delete the line. A text that starts with `#` needs quotes.
  needed:
    fr: "Il manque une donnée, nécessaire ici : {step}."
    en: "An input is missing that is needed here: {step}."
  no_project_folder:
    fr: "Le fichier « {name} » ne peut pas être lu : ce projet n'a pas de dossier."
    en: "The file “{name}” cannot be read: this project has no folder."
  not_a_list:
    fr: Il faut ici une liste, comme `[1, 2]` ou une ligne commençant par `- ` pour chaque élément.
    en: This must be a list, such as `[1, 2]` or a line starting with `- ` for each item.
  not_a_mapping:
    fr: "Il faut ici des clés et leurs valeurs, comme `clé: valeur`, avec une espace après les deux-points."
    en: "This must be keys and their values, such as `key: value`, with a space after the colon."
  not_a_scalar:
    fr: >-
      Il faut ici une seule valeur. Un texte qui contient `: ` ou commence par une accolade ou un crochet se
      met entre guillemets.
    en: >-
      This must be a single value. A text that contains `: ` or starts with a brace or a bracket needs quotes.
  not_above:
    fr: "{value} est impossible : la valeur doit dépasser {limit}."
    en: "{value} is impossible: the value must be above {limit}."
  not_at_least:
    fr: "{value} est impossible : la valeur doit être d'au moins {limit}."
    en: "{value} is impossible: the value must be at least {limit}."
  not_at_most:
    fr: "{value} est impossible : la valeur doit être d'au plus {limit}."
    en: "{value} is impossible: the value must be at most {limit}."
  not_below:
    fr: "{value} est impossible : la valeur doit être inférieure à {limit}."
    en: "{value} is impossible: the value must be below {limit}."
  not_whole:
    fr: Il faut un nombre entier, et non {value}.
    en: This must be a whole number, not {value}.
  too_few: {fr: "Il faut ici au moins {count} {count?élément|éléments}.", en: "This needs at least {count} {count?item|items}."}
  too_many:
    fr: Il faut ici au plus {count} {count?élément|éléments}. Une virgule décimale a peut-être coupé un nombre en deux.
    en: This takes at most {count} {count?item|items}. A decimal comma may have cut a number in two.
  unknown_key: {fr: "Clé inconnue « {key} ».", en: "Unknown key “{key}”."}
  unknown_option:
    fr: "« {typed} » est inconnu. Choisissez parmi : {options}."
    en: "“{typed}” is unknown. Choose from: {options}."
  unlisted_size:
    fr: >-
      « {typed} » n'est pas au catalogue. Tailles voisines dans la même série : {closest}.
    en: >-
      “{typed}” is not in the catalogue. Neighbouring sizes of the same series: {closest}.
  unusual:
    fr: "{value} est loin des valeurs usuelles, de {low} à {high}. Vérifiez le nombre et son unité."
    en: "{value} is far from the usual range of {low} to {high}. Check the number and its unit."
  bad_steps:
    fr: Le pas doit être positif et mener de `from` à `to` en {most} valeurs au plus.
    en: The step must be positive, and lead from `from` up to `to` in at most {most} values.
  mixed_range:
    fr: >-
      « {typed} » n'est pas de même nature que le début de la plage. Écrivez `from`, `to` et `step` dans la
      même unité.
    en: “{typed}” is not of the same kind as the start of the range. Write `from`, `to` and `step` in one unit.
