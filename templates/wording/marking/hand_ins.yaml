sentences:
  # The margin of a student's PDF
  margin_correct: {fr: "Q{number} {score}", en: "Q{number} {score}"}
  margin_wrong: {fr: "Q{number} {score}", en: "Q{number} {score}"}
  margin_carried: {fr: "Q{number} reporté {score}", en: "Q{number} carried {score}"}
  margin_awaiting: {fr: "Q{number} à corriger", en: "Q{number} not marked yet"}

  # Feedback
  read_on_page: {fr: "Valeur lue à la page {page}.", en: "The value was read on page {page}."}
  teacher_s_comment: {fr: "*Commentaire de l'enseignant :* {text}", en: "*Teacher's comment:* {text}"}
  criterion: {fr: Critère, en: Criterion}
  comment_heading: {fr: Commentaire, en: Comment}
  is_overruled: {fr: Ces points ont été attribués par l'enseignant., en: These points were given by the teacher.}
  is_not_read:
    fr: Votre réponse est peut-être dans une partie de votre rendu qui n'a pas pu être lue automatiquement.
    en: Your answer may be in a part of your work that could not be read automatically.
  is_safe:
    fr: "Votre choix, {answer}, diffère de celui du corrigé, et satisfait aux vérifications."
    en: Your choice, {answer}, differs from the one above, and the checks hold with it.
  is_own_choice:
    fr: "Votre réponse, {answer}, est juste pour vos propres choix."
    en: Your answer, {answer}, is right for your own choices.
  is_unsafe:
    fr: "**Votre choix, {answer}, ne satisfait pas aux conditions du problème.**"
    en: "**Your choice, {answer}, does not meet the requirements.**"
  is_oversized:
    fr: "**Votre choix, {answer}, résiste, mais il est très surdimensionné.**"
    en: "**Your choice, {answer}, holds, but is far larger than it needs to be.**"
  is_untried:
    fr: "Les vérifications n'ont pas pu être refaites avec votre choix, {answer}."
    en: The checks could not be made with your choice, {answer}.
  design_is_awaiting: {fr: à corriger, en: awaiting a mark}
  design_is_oversized: {fr: "oui, mais très surdimensionné", en: "yes, but grossly oversized"}
  any_safe_choice:
    fr: "ou tout choix qui satisfait aux vérifications, jusqu'à {most} de celui-ci"
    en: or any choice with which the checks hold, up to {most} of this one

  # The class report
  discrimination: {fr: $r$, en: $r$}
  discrimination_intro:
    fr: >-
      L'indice de discrimination $r$ est la corrélation entre les points d'une question et ceux des autres. Proche
      de zéro ou négatif, il signale une question que les meilleures copies ne réussissent pas mieux. Il demande
      au moins {count} copies, dont les points diffèrent.
    en: >-
      The discrimination $r$ is the correlation between a question's points and those of the others. Near zero or
      below, it shows a question on which the best students do no better. It needs at least {count} students
      whose points differ.
  shared_errors: {fr: Valeurs fausses en commun, en: Wrong values in common}
  shared_errors_intro:
    fr: >-
      Ces copies ont en commun plusieurs valeurs inexactes, rares dans la classe, dont l'une au moins n'a pas de
      cause connue. C'est un constat, qui ne change aucune note : une même méthode, une même table ou un travail
      en commun peuvent l'expliquer.
    en: >-
      These hand-ins share several values that are not right and are rare in the class, at least one of them with
      no known cause. This is a fact and changes no mark: the same method, the same table or work done together may
      explain it.
  pair: {fr: Copies, en: Hand-ins}
  shared_values: {fr: Valeurs communes, en: Values in common}
  shared_value: {fr: "question {number} : {typed}", en: "question {number}: {typed}"}

  # Auditing a report
  claims_heading:
    fr: "Valeurs lues dans {name}. Corrigez ce fichier, puis donnez-le à calcnote audit à la place du rapport."
    en: Values read from {name}. Correct this file, then give it to calcnote audit in place of the report.
  claims_hint:
    fr: "Pour relire et corriger les valeurs lues, ajoutez `-o claims.yaml`."
    en: To look over and correct the values that were read, add `-o claims.yaml`.
  claim_doubtful: {fr: à trancher, en: to be settled}
  claim_no_unit: {fr: unité supposée, en: unit assumed}
  claim_not_found: {fr: non trouvée, en: not found}
  audit_awaiting: {fr: à trancher, en: doubtful}

problems:
  # The scheme
  key_needs:
    fr: "« {key} » ne s'emploie que dans une question qui a « {needed} »."
    en: “{key}” can only be used in a question that has “{needed}”.
  points_beyond:
    fr: "« {typed} » n'est pas une note de 0 à {most}."
    en: “{typed}” is not a mark from 0 to {most}.
  rubric_sum:
    fr: "Les lignes de `rubric` totalisent {sum} points, et la question en vaut {points}. Retirez `points`, ou faites concorder les deux."
    en: The lines of `rubric` add up to {sum} points, and the question is worth {points}. Remove `points`, or make them agree.
  bad_oversize:
    fr: "« {typed} » ne convient pas. Donnez la plus grande taille admise en pourcentage de la vôtre, comme `150 %`."
    en: “{typed}” will not do. Give the largest size that you accept as a percentage of your own, such as `150 %`.
  nothing_to_be_safe_for:
    fr: "Aucune vérification ne dépend de {name} : `accept: safe` accepterait tout. Ajoutez une vérification."
    en: "No check depends on {name}, so `accept: safe` would accept anything. Add a check."
  bad_expected_error:
    fr: "« {typed} » n'est pas une réponse possible à {name}. Écrivez une valeur avec son unité, ou `=` et une formule."
    en: “{typed}” is no possible answer to {name}. Write a value with its unit, or `=` and a formula.
  error_of_other_kind:
    fr: "« {typed} » donne {found}, alors que la question demande {wanted}."
    en: “{typed}” gives {found}, but the question asks for {wanted}.
  questions_left_out:
    fr: "Au format 1, un projet YAML ne reçoit que les notes `data` et `checks`. Écrivez `calcnote: 2` pour le noter sur les questions, y compris celles corrigées à la main."
    en: "In format 1, a YAML project gets only the marks `data` and `checks`. Write `calcnote: 2` to mark it on the questions, those marked by hand included."

  # Hand-ins
  no_hand_ins:
    fr: "Il n'y a ici aucun rendu. Placez-y un fichier ou un dossier par étudiant, à son nom."
    en: There is no hand-in here. Put in a file or a folder for each student, named after them.
  not_a_zip:
    fr: Ce fichier ZIP ne s'ouvre pas. Téléchargez-le de nouveau.
    en: This ZIP file cannot be opened. Download it again.
  file_not_marked:
    fr: "Ce rendu n'est pas un projet YAML, et n'est pas corrigé : le barème n'a pas de `questions`. Si c'est un PDF de calcnote, `calcnote extract` en redonne le projet."
    en: "This hand-in is not a YAML project, and is not marked: the scheme has no `questions`. If it is a PDF from calcnote, `calcnote extract` gives its project back."
  class_among_hand_ins:
    fr: Ce tableau contient les réponses de plusieurs étudiants, et n'est pas pris pour un rendu. Corrigez-le à part.
    en: This table holds the answers of several students, and is not taken for a hand-in. Grade it on its own.
  file_passed_over:
    fr: Ce fichier n'est ni un rapport ni un projet, et n'est pas lu.
    en: This file is neither a report nor a project, and is not read.
  file_unread:
    fr: "{name} : {cause} Les réponses qu'il peut contenir restent à corriger."
    en: "{name}: {cause} The answers that it may hold await their marks."
  unread_broken: {fr: Ce fichier est vide ou endommagé., en: This file is empty or damaged.}
  unread_encrypted: {fr: Ce fichier est protégé par un mot de passe., en: This file is locked with a password.}
  unread_outside:
    fr: "Le chemin de ce fichier sort du dossier du ZIP, et il n'est pas ouvert."
    en: The path of this file leads out of the ZIP's folder, and it is not opened.
  unread_unknown_format:
    fr: "Ce fichier n'est pas dans un format lu : PDF, DOCX, ODT, XLSX, ODS, CSV, texte, Markdown, LaTeX ou YAML."
    en: "This file is not in a format that is read: PDF, DOCX, ODT, XLSX, ODS, CSV, text, Markdown, LaTeX or YAML."
  unread_too_large:
    fr: "Ce fichier est trop volumineux ou trop long à lire. Les limites sont de {file} Mo et {pages} pages par fichier, et de {whole} Mo et {files} fichiers par rendu, une fois décompressé."
    en: >-
      This file is too large, or takes too long to read. The limits are {file} MB and {pages} pages for a file,
      and {whole} MB and {files} files for a hand-in, once unpacked.
  pages_unread:
    fr: "{name} : {count?la page|les pages} {pages} {count?contient|contiennent} un scan, une image ou un objet qui ne se lit pas comme du texte. Les réponses introuvables ailleurs restent à corriger."
    en: >-
      {name}: {count?page|pages} {pages} {count?holds|hold} a scan, a picture or an object that cannot be read as
      text. The answers that are not found elsewhere await their marks.
  project_unusable:
    fr: "Le projet de {name} ne se calcule pas, et reste à corriger. {cause}"
    en: The project of {name} cannot be calculated, and awaits its marks. {cause}
  nothing_found:
    fr: "Aucune des valeurs demandées n'a été trouvée dans le rendu de {name}. S'il les nomme autrement, ajoutez `symbols` aux questions."
    en: None of the values asked was found in the hand-in of {name}. If it has other names for them, add `symbols` to the questions.
  data_from_file_names:
    fr: "Les données de chaque étudiant sont retrouvées d'après le nom de son rendu. Pour en être sûr, ajoutez `--roster data.csv`."
    en: Each student's data are found from the name of their hand-in. To be sure of them, add `--roster data.csv`.
  unreadable_value:
    fr: "{name}, {question} : « {typed} » ne se lit pas comme une réponse, et reste à corriger dans corrections.xlsx."
    en: "{name}, {question}: “{typed}” cannot be read as an answer, and awaits its mark in corrections.xlsx."
  doubtful_value:
    fr: "{name}, {question} : « {typed} » laisse un doute sur la valeur à noter, et reste à corriger dans corrections.xlsx."
    en: "{name}, {question}: “{typed}” leaves a doubt on the value to be marked, and awaits its mark in corrections.xlsx."
  unsure_value:
    fr: "{name}, {question} : « {typed} » n'est pas la valeur attendue, mais désigne peut-être une autre grandeur, et reste à corriger dans corrections.xlsx."
    en: "{name}, {question}: “{typed}” is not the expected value, but may be another quantity, and awaits its mark in corrections.xlsx."
  value_without_unit:
    fr: "{name}, {question} : « {typed} » n'a pas d'unité, et reste à corriger dans corrections.xlsx."
    en: "{name}, {question}: “{typed}” has no unit, and awaits its mark in corrections.xlsx."
  untried_choice:
    fr: "{name}, {question} : les vérifications ne peuvent pas être refaites avec « {typed} », qui reste à corriger dans corrections.xlsx."
    en: "{name}, {question}: the checks cannot be made with “{typed}”, which awaits its mark in corrections.xlsx."
  not_annotated:
    fr: "Le PDF de {name} n'a pas pu être annoté. Sa copie corrigée ne reprend pas ses pages."
    en: The PDF of {name} could not be annotated. Their feedback comes without its pages.

  # Corrections
  not_corrections:
    fr: "Ce fichier n'a pas les colonnes `student`, `question`, et `value`, `points` ou `comment`. Partez du corrections.xlsx qu'écrit `grade -o`."
    en: This file lacks the columns `student`, `question`, and `value`, `points` or `comment`. Start from the corrections.xlsx that `grade -o` writes.
  correction_unusable:
    fr: "La cellule « {typed} » est une date, ou une formule sans résultat enregistré. Ressaisissez-la comme du texte."
    en: The cell “{typed}” is a date, or a formula with no saved result. Type it again as text.
  corrected_twice:
    fr: "{name}, {question} a déjà une autre correction plus haut. N'en gardez qu'une."
    en: "{name}, {question} has another correction above. Keep only one."
  bad_correction:
    fr: "« {typed} » ne se lit pas comme une réponse à {question}. Écrivez une seule valeur avec son unité, ou `-` pour aucune réponse."
    en: “{typed}” cannot be read as an answer to {question}. Write one value with its unit, or `-` for no answer.
  value_for_manual:
    fr: "{question} est corrigée à la main : sa note va dans la colonne `points`, et non dans `value`."
    en: "{question} is marked by hand: its mark goes in the column `points`, not in `value`."
  stale_correction:
    fr: "{name}, {question} : le rendu donne maintenant « {typed} », et votre correction portait sur une autre valeur. Elle est appliquée ; vérifiez-la."
    en: "{name}, {question}: the hand-in now gives “{typed}”, and your correction was for another value. It is applied; check it."
  correction_of_nobody:
    fr: "Aucune copie n'est au nom de « {name} ». Ses corrections sont conservées, sans effet."
    en: No hand-in is named “{name}”. Its corrections are kept, and change nothing.
  correction_of_nothing:
    fr: "{name} n'a pas de question « {question} ». Cette correction est conservée, sans effet."
    en: "{name} has no question “{question}”. This correction is kept, and changes nothing."
  total_not_corrected:
    fr: "Le total de {name} est la somme de ses points, et ne se corrige pas. Cette ligne ne prend qu'un commentaire."
    en: The total of {name} is the sum of their points, and cannot be corrected. This row takes only a comment.
  corrections_kept:
    fr: "Ce fichier contenait d'autres corrections que celles appliquées. Il est conservé sous le nom {name}."
    en: This file held other corrections than those applied. It is kept as {name}.

  # Auditing a report
  report_unread: {fr: "{cause}", en: "{cause}"}
  no_values_found:
    fr: "Aucune valeur du projet n'a été trouvée dans ce rapport. S'il les nomme autrement, donnez ses notations dans `symbols`, sous `marking.questions`."
    en: No value of the project was found in this report. If it has other names for them, give those in `symbols`, under `marking.questions`.
  pages_not_audited:
    fr: "{count?La page|Les pages} {pages} {count?contient|contiennent} un scan, une image ou un objet qui ne se lit pas comme du texte."
    en: "{count?Page|Pages} {pages} {count?holds|hold} a scan, a picture or an object that cannot be read as text."
  units_assumed:
    fr: "Ces valeurs sont imprimées sans unité, et sont lues dans l'unité usuelle la plus vraisemblable : {names}."
    en: "These values are printed with no unit, and are read in the likeliest usual one: {names}."
