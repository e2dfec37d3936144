problems:
  # The scheme
  bad_points:
    fr: "« {typed} » n'est pas un nombre de points. Écrivez un nombre de 0 à {most}."
    en: "“{typed}” is not a number of points. Write a number from 0 to {most}."
  bad_share:
    fr: « {typed} » n'est pas une part des points. Écrivez une valeur de 0 % à 100 %, avec le signe %.
    en: “{typed}” is not a share of the points. Write a value from 0 % to 100 %, with the % sign.
  bad_tolerance:
    fr: "La tolérance « {typed} » est négative ou accepte tout. Écrivez par exemple 1 % ou 0,5 mm."
    en: "The tolerance “{typed}” is negative or accepts anything. Write, for example, 1 % or 0.5 mm."
  bare_tolerance:
    fr: "La tolérance « {typed} » n'a pas d'unité, et {step} en a une. Écrivez-la en % ou en {unit}."
    en: "The tolerance “{typed}” has no unit, and {step} has one. Write it in % or in {unit}."
  unfit_tolerance:
    fr: "La tolérance « {typed} » ne convient pas à {step} ({wanted}). Écrivez-la en % ou dans l'unité de la réponse."
    en: "The tolerance “{typed}” does not fit {step} ({wanted}). Write it in % or in the unit of the answer."
  default_tolerance:
    fr: "La tolérance « {typed} » ne convient pas à {step} ({wanted}), qui est corrigé à 1 %. Donnez sa propre tolérance à cette question."
    en: "The tolerance “{typed}” does not fit {step} ({wanted}), which is marked to 1 %. Give that question its own tolerance."
  id_or_manual:
    fr: Une question a soit un `id`, soit un nom sous `manual`. Donnez l'un des deux.
    en: A question has either an `id` or a name under `manual`. Give one of the two.
  asked_twice:
    fr: "La question {name} est posée deux fois. Supprimez-en une."
    en: The question {name} is asked twice. Remove one.
  unknown_id:
    fr: Le calcul n'a aucune valeur {name}. La commande `calcnote check --json` donne tous les identifiants.
    en: The calculation has no value {name}. The command `calcnote check --json` lists every id.
  is_a_check:
    fr: "{name} est une vérification, et non une valeur. Nommez l'une des deux valeurs qu'elle compare."
    en: "{name} is a check, not a value. Name one of the two values that it compares."
  no_questions:
    fr: Le projet ne pose aucune question. Ajoutez une clé `marking`, et sous elle une liste `questions`.
    en: The project asks no question. Add a `marking` key, with a list of `questions` under it.

  # Each student's own data
  bad_range:
    fr: Une plage est une liste de valeurs, ou les trois clés `from`, `to` et `step`.
    en: A range is a list of values, or the three keys `from`, `to` and `step`.
  no_draw:
    fr: >-
      Aucun des {draws} tirages faits pour {name} ne se calcule ; la cause du dernier est donnée ici. Corrigez
      ou resserrez les plages de `vary`.
    en: >-
      None of the {draws} draws for {name} can be calculated; the cause of the last is given here. Correct or
      narrow the ranges under `vary`.
  no_ranges:
    fr: >-
      Tous les étudiants ont les mêmes données. Ajoutez des plages sous `marking.vary` pour que chacun ait les
      siennes.
    en: Every student has the same data. Add ranges under `marking.vary` to give each their own.
  shared_data:
    fr: >-
      Ces étudiants ont les mêmes données qu'un autre : {names}. Élargissez les plages, ou changez
      `marking.seed`.
    en: "These students have the same data as another: {names}. Widen the ranges, or change `marking.seed`."
  failing_data:
    fr: "Une vérification n'est pas satisfaite avec les données de : {names}. Resserrez les plages si ce n'est pas voulu."
    en: "A check fails with the data of: {names}. Narrow the ranges if that is not intended."
  other_variant:
    fr: >-
      {name} a reçu la variante {typed}, mais ce nom et ce projet donnent {variant}. Écrivez le nom comme sur
      l'énoncé, et gardez les plages et la clé `seed` de la distribution.
    en: >-
      {name} was given variant {typed}, but this name and this project give {variant}. Spell the name as on
      the question paper, and keep the ranges and `seed` that were used to assign.
  nothing_varies:
    fr: >-
      {name} a reçu ses propres données (variante {typed}), mais ce projet ne fait rien varier. Remettez-y le
      `marking.vary` de la distribution, ou redonnez le `--set` donné à `assign`.
    en: >-
      {name} was given their own data (variant {typed}), but nothing varies in this project. Put back the
      `marking.vary` that was used to assign, or repeat the `--set` that `assign` was given.
  no_variants:
    fr: >-
      Chaque étudiant est corrigé sur les données tirées de son nom, et aucune colonne `variant` ne confirme
      que ce sont celles de son énoncé. Donnez `--roster data.csv`, le fichier écrit par `assign`. Si tous ont
      eu les mêmes données, retirez `marking.vary`.
    en: >-
      Each student is marked on the data drawn from their name, and no `variant` column confirms that those
      are on their question paper. Pass `--roster data.csv`, the file that `assign` wrote. If all had the same
      data, remove `marking.vary`.
  blank_variants:
    fr: >-
      Aucun code de variante ne confirme les données de : {names}. Saisissez celui de leur énoncé, ou donnez
      `--roster data.csv`.
    en: >-
      No variant code confirms the data of: {names}. Type the one on their question paper, or pass
      `--roster data.csv`.
  other_spelling:
    fr: "La copie de {name} est corrigée sur les données distribuées à {listed}."
    en: "{name} is marked on the data that were handed to {listed}."
  data_found:
    fr: >-
      Le travail de {name} correspond aux données tirées pour « {listed} » ({data}), et est corrigé sur
      celles-ci. Donnez `--roster data.csv` pour confirmer que ce sont celles de son énoncé.
    en: >-
      The work of {name} fits data drawn for “{listed}” ({data}), and is marked on those. Pass
      `--roster data.csv` to confirm that they are on the question paper.
  data_unconfirmed:
    fr: >-
      Le projet de {name} s'écarte des données tirées du nom « {listed} », et rien ne confirme que ce sont
      celles de son énoncé. Donnez `--roster data.csv`, le fichier écrit par `assign`.
    en: >-
      The project of {name} departs from the data drawn from the name “{listed}”, and nothing confirms that
      those are on the question paper. Pass `--roster data.csv`, the file that `assign` wrote.
  not_on_roster:
    fr: "{name} ne désigne pas un et un seul étudiant de la liste. Écrivez le nom comme sur l'énoncé."
    en: "{name} does not fit exactly one student of the roster. Spell the name as on the question paper."
  fits_another:
    fr: >-
      Les réponses de {name} correspondent aux données de {others}, et non aux siennes. Vérifiez que la ligne
      n'est ni copiée ni placée sous un autre nom ; la note n'est pas modifiée.
    en: >-
      The answers of {name} fit the data of {others}, not their own. Check that the row is neither copied nor
      under another's name; the mark is not changed.
  asks_a_datum:
    fr: "{name} est à la fois une donnée et une réponse : l'énoncé ne le donne pas. Dites dans le texte de la question où le trouver."
    en: >-
      {name} is both an input and an answer, so the question paper leaves it out. Say in the question's text
      where to find it.
  quotes_an_answer:
    fr: "L'énoncé cite {name}, qui est une réponse ou en dépend. Ne citez que des données."
    en: The question paper quotes {name}, which is an answer or depends on one. Quote only data.
  sheet_kept:
    fr: "Cette feuille contient déjà des réponses, et n'a pas été remplacée. Déplacez-la pour en obtenir une vierge."
    en: This sheet already contains answers, and was not replaced. Move it away to get a blank one.

  # Answer files and rosters
  no_student_column:
    fr: Aucune colonne ne s'intitule `student` ou `étudiant`. Ajoutez ce titre au-dessus des noms ; s'il y est, enregistrez le fichier en CSV UTF-8 ou en XLSX.
    en: No column is headed `student`. Put that heading above the names; if it is there, save the file as CSV UTF-8 or as XLSX.
  no_question_column:
    fr: "Aucune colonne ne porte le nom d'une question. Intitulez chacune par son identifiant, comme {example}."
    en: No column is named after a question. Head each with its id, such as {example}.
  no_students:
    fr: "Il n'y a aucun étudiant sous les titres. Ajoutez une ligne par étudiant."
    en: There is no student under the header. Add one row for each.
  no_name:
    fr: "Cette ligne n'a pas de nom d'étudiant, et est ignorée."
    en: This row has no student's name, and is left out.
  summary_row:
    fr: "La ligne « {name} » n'est pas un étudiant, et est ignorée."
    en: The row “{name}” is not a student, and is left out.
  doubled_student:
    fr: "{name} figure déjà à la ligne {first}. Gardez une seule ligne, ou distinguez les deux noms."
    en: "{name} is already on line {first}. Keep one row, or tell the two names apart."
  alike_students:
    fr: "{name} et {other} sont traités comme deux étudiants. Si c'est le même, gardez une seule ligne."
    en: "{name} and {other} are taken as two students. If they are one, keep one row."
  in_two_sheets:
    fr: "{name} figure déjà dans {other}, et cette ligne est ignorée. S'il s'agit de deux étudiants, distinguez leurs noms."
    en: "{name} is already in {other}, and this row is left out. If they are two students, tell their names apart."
  sheet_left_out:
    fr: "Cette feuille n'a pas les colonnes attendues, et est ignorée. Si elle compte, donnez-lui les titres de l'autre."
    en: This sheet does not have the expected columns, and is left out. If it counts, head it like the other.
  hidden_sheet:
    fr: Cette feuille est masquée, et est ignorée. Si elle compte, affichez-la.
    en: This sheet is hidden, and is left out. If it counts, unhide it.
  quiz_columns:
    fr: >-
      Les réponses du test sont prises dans l'ordre des questions : {pairs}. Si ce n'est pas le bon, intitulez
      chaque colonne par l'identifiant de sa question.
    en: >-
      The quiz's responses are taken in the order of the questions: {pairs}. If that is wrong, head each column
      with its question's id.
  unknown_column:
    fr: "La colonne « {name} » n'est pas une question, et est ignorée."
    en: The column “{name}” is not a question, and is left out.
  ambiguous_column:
    fr: "La colonne « {name} » peut désigner plusieurs questions : {questions}. Écrivez l'identifiant exact."
    en: "The column “{name}” could be several questions: {questions}. Write the exact id."
  doubled_column:
    fr: "Deux colonnes répondent à {name}. Gardez-en une."
    en: Two columns answer {name}. Keep one.
  absent_columns:
    fr: "Ces questions n'ont pas de colonne, et ne rapportent donc rien : {names}."
    en: "These questions have no column, and so earn nothing: {names}."
  open_quote:
    fr: "Un guillemet ouvert sur cette ligne englobe les suivantes. Fermez-le ou supprimez-le."
    en: A quotation mark opened on this line takes in the next ones. Close it or remove it.
  too_many_cells:
    fr: "Cette ligne a {found} cellules pour {wanted} colonnes, et ses réponses seraient décalées. Mettez entre guillemets les nombres à virgule, ou retirez la cellule en trop."
    en: This row has {found} cells for {wanted} columns, so its answers would be out of place. Put numbers with a decimal comma in quotation marks, or remove the extra cell.
  rejoined:
    fr: "Une virgule décimale coupait une réponse de cette ligne en deux cellules, qui ont été réunies."
    en: A decimal comma cut an answer of this row into two cells, which were joined again.
  cells_without_heading:
    fr: Cette ligne a une cellule dans une colonne sans titre ; elle est ignorée.
    en: This row has a cell under no heading, which is left out.

  # One cell
  garbled_name:
    fr: "Le nom « {name} » contient un caractère illisible. Ressaisissez-le, et enregistrez le fichier en UTF-8."
    en: The name “{name}” contains a character that cannot be read. Type it again, and save the file as UTF-8.
  guessed_names:
    fr: "Ce fichier n'est pas en UTF-8 : il est lu en {code_page}, ce qui donne {names}. Si un nom est mal écrit, enregistrez le fichier en CSV UTF-8 ou en XLSX."
    en: "This file is not UTF-8, so it is read as {code_page}, which gives {names}. If a name is misspelt, save the file as CSV UTF-8 or as XLSX."
  unreadable_heading:
    fr: "{name}, {question} : « {typed} » ne rapporte rien, car l'unité « {unit} » du titre de la colonne ne se lit pas. Corrigez ce titre."
    en: >-
      {name}, {question}: “{typed}” earns nothing, as the unit “{unit}” in the column's heading cannot be
      read. Correct that heading.
  no_unit:
    fr: "{name}, {question} : « {typed} » n'a pas d'unité, et ne rapporte rien. Si l'unité était imposée, écrivez-la entre crochets dans le titre de la colonne."
    en: "{name}, {question}: “{typed}” has no unit, and earns nothing. If the unit was set, write it in square brackets in the column's heading."
  other_kind:
    fr: "{name}, {question} : l'unité de « {typed} » ne convient pas. Attendu : {wanted} ; trouvé : {found}."
    en: "{name}, {question}: the unit of “{typed}” does not fit. Expected: {wanted}; found: {found}."
  cell_date:
    fr: "{name}, {question} : le tableur a changé la saisie en date ({typed}), qui ne rapporte rien. Saisissez-la de nouveau dans une cellule au format texte."
    en: "{name}, {question}: the spreadsheet turned the entry into a date ({typed}), which earns nothing. Type it again in a cell formatted as text."
  cell_formula:
    fr: "{name}, {question} : la formule {typed} n'a pas de résultat enregistré, et ne rapporte rien. Ouvrez le classeur dans un tableur et enregistrez-le."
    en: "{name}, {question}: the formula {typed} has no saved result, and earns nothing. Open the workbook in a spreadsheet program and save it."
  comma_for_thousands:
    fr: "{name}, {question} : la virgule de « {typed} » est lue comme un séparateur de milliers. Si elle est décimale, écrivez un point."
    en: >-
      {name}, {question}: the comma of “{typed}” is read as a thousands separator. If it is a decimal mark,
      write a point.
  bad_mark:
    fr: "{name}, {question} : « {typed} » n'est pas une note de 0 à {most}. La question reste à corriger."
    en: "{name}, {question}: “{typed}” is not a mark from 0 to {most}. The question still awaits its mark."

  overwrites_input:
    fr: Ce fichier serait remplacé par un résultat. Choisissez une autre destination pour `-o`.
    en: This file would be replaced by a result. Choose another place for `-o`.

  # Designs
  design_unusable:
    fr: "Le projet de {name} ne se calcule pas, et ne rapporte rien. {cause}"
    en: The project of {name} cannot be calculated, and earns nothing. {cause}

  # Moodle
  moodle_needs_output:
    fr: "`--moodle` écrit des fichiers. Ajoutez `-o` et un dossier."
    en: "`--moodle` writes files. Add `-o` and a folder."
  not_a_worksheet:
    fr: "Ce n'est pas un formulaire d'évaluation Moodle : il lui faut les colonnes Identifiant et Note. Téléchargez-le de nouveau, en français ou en anglais."
    en: "This is not a Moodle grading worksheet: it needs the columns Identifier and Grade. Download it again, in English or French."
  worksheet_scale:
    fr: "Ce devoir Moodle n'a pas de note maximale chiffrée. Réglez son type de note sur Point."
    en: This Moodle assignment has no maximum grade in points. Set its grade type to Point.
  not_submissions:
    fr: "Ce ZIP ne contient aucun dossier de travail remis Moodle. Donnez celui de « Télécharger tous les travaux remis »."
    en: This ZIP contains no Moodle submission folder. Pass the one from “Download all submissions”.
  second_download:
    fr: "`--moodle` prend un formulaire d'évaluation et un ZIP au plus. Retirez ce fichier."
    en: "`--moodle` takes one grading worksheet and one ZIP at most. Leave out this file."
  not_in_moodle:
    fr: "Moodle ne connaît pas ces étudiants, qui n'y reçoivent rien : {names}. Nommez-les par leur nom complet, leur numéro, leur courriel ou leur groupe, et donnez aussi le formulaire d'évaluation."
    en: "Moodle does not list these students, who get nothing there: {names}. Name them by full name, ID number, e-mail address or group, and pass the grading worksheet too."
  twice_in_moodle:
    fr: "Ces noms ne désignent pas chacun un seul participant Moodle, et n'y reçoivent rien : {names}. Nommez-les par leur numéro ou leur courriel."
    en: "These names do not each fit one Moodle participant, and get nothing there: {names}. Name them by ID number or e-mail address."
  no_submission:
    fr: "Ces étudiants n'ont pas de dossier dans le ZIP, et leur correction n'y est pas jointe : {names}."
    en: "These students have no folder in the ZIP, so their feedback is not packed: {names}."
  team_folder:
    fr: >-
      Ces étudiants partagent leur dossier avec leur équipe, et leur correction personnelle n'y est pas jointe :
      {names}. Pour corriger une équipe, donnez à sa ligne le nom du groupe.
    en: >-
      These students share their folder with their team, so their own feedback is not packed: {names}. To mark
      a team, name its row after the group.
  folder_unknown:
    fr: >-
      Le nom et le numéro de ces dossiers ne s'accordent pas avec le formulaire d'évaluation, et rien n'y est
      joint : {names}. Téléchargez les deux fichiers depuis le même devoir.
    en: >-
      The name and number of these folders do not agree with the grading worksheet, so nothing is packed in
      them: {names}. Download both files from the same assignment.
  locked_in_moodle:
    fr: >-
      La note de ces étudiants est verrouillée ou modifiée dans le carnet de notes, et n'est pas remplie :
      {names}. Déverrouillez-la, puis téléchargez de nouveau le formulaire.
    en: >-
      The grade of these students is locked or overridden in the gradebook, and is not filled in: {names}.
      Release it, then download the worksheet again.
  awaiting_in_moodle:
    fr: "Une question reste à corriger à la main pour ces étudiants, dont rien n'est envoyé à Moodle : {names}."
    en: "A question still awaits its mark for these students, so nothing of theirs goes to Moodle: {names}."

  # Claims
  no_claims:
    fr: "Ce fichier ne donne aucune valeur. Écrivez une ligne par valeur imprimée : l'identifiant, deux-points, la valeur et son unité."
    en: >-
      This file gives no value. Write one line for each printed value: its id, a colon, the value and its
      unit.
  claimed_twice:
    fr: "{name} est donné deux fois. Gardez une seule valeur."
    en: "{name} is given twice. Keep one value."
  claim_needs_unit:
    fr: "« {typed} » n'a pas d'unité. Ajoutez celle du calcul examiné."
    en: "“{typed}” has no unit. Add the one that the audited calculation prints."
