sentences:
  opening: {fr: "Ouvrez {address} (Ctrl+C pour arrêter)", en: "Open {address} (Ctrl+C to stop)"}
  editing: {fr: "Pour la modifier, ouvrez {address}", en: "To work on it, open {address}"}
  needs_token:
    fr: "Ouvrez l'adresse entière que calcnote serve a affichée dans le terminal : elle contient la clé qui permet de modifier vos fichiers."
    en: "Open the whole address that calcnote serve printed in the terminal: it holds the key that allows your files to be changed."

  # The first page.
  motto: {fr: Notes de calcul, en: Calculation notes}
  other_language: {fr: English, en: Français}
  your_projects: {fr: Vos projets, en: Your projects}
  new_note: {fr: Nouvelle note, en: A new note}
  examples: {fr: Exemples complets, en: Complete examples}
  examples_hint: {fr: Chacun est copié dans un nouveau dossier., en: Each is copied into a new folder.}
  search: {fr: Chercher, en: Search}
  nothing_found: {fr: Rien ne correspond à cette recherche., en: Nothing matches this search.}
  title_of_note: {fr: Titre de la note, en: Title of the note}
  create: {fr: Créer, en: Create}
  created_in: {fr: "Le projet sera créé dans {folder}.", en: "The project will be created in {folder}."}
  not_created: {fr: Le projet n'a pas été créé, en: The project was not created}
  cancel: {fr: Annuler, en: Cancel}

  # The bar.
  projects: {fr: Projets, en: Projects}
  undo: {fr: Annuler, en: Undo}
  redo: {fr: Rétablir, en: Redo}
  save: {fr: Enregistrer, en: Save}
  saved: {fr: enregistré, en: saved}
  unsaved: {fr: non enregistré, en: not saved}
  download: {fr: Télécharger, en: Download}
  word: {fr: Word, en: Word}
  drawings: {fr: Plans, en: Drawings}
  making:
    fr: Préparation de {name}… Vous pouvez continuer à travailler.
    en: Making {name}… You can go on working.
  reading_gallery: {fr: Chargement de la galerie…, en: Loading the gallery…}
  creating: {fr: Création du projet…, en: Creating the project…}
  adding_chapter: {fr: Ajout du chapitre…, en: Adding the chapter…}
  copying_section: {fr: Copie du texte de la section…, en: Copying the section's text…}
  made_before:
    fr: "{name} ne contient pas les modifications faites pendant sa préparation."
    en: "{name} does not hold the changes made while it was being written."
  not_made: {fr: "{name} n'a pas pu être produit", en: "{name} could not be made"}
  sample_values:
    fr: "Ces valeurs sont celles d'un exemple : remplacez-les toutes par les vôtres."
    en: "These values are a sample's: replace them all with your own."
  set_applies:
    fr: "L'option --set l'emporte sur les formulaires et sur le texte, et n'est pas enregistrée : {settings}"
    en: "The option --set overrides the forms and the text, and is not saved: {settings}"
  unheard:
    fr: calcnote ne répond plus. Relancez calcnote serve, puis ouvrez sa nouvelle adresse.
    en: calcnote no longer responds. Run calcnote serve again, and open its new address.
  download_texts: {fr: Télécharger mes modifications, en: Download my changes}
  try_again:
    fr: La demande n'a pas abouti. Rechargez la note en modifiant une donnée, puis réessayez.
    en: The request did not go through. Refresh the note by changing an input, and try again.

  # Saving.
  not_saved: {fr: Rien n'a été enregistré, en: Nothing was saved}
  changed_on_disk:
    fr: "{name} a changé sur le disque, alors que vous l'avez modifié ici."
    en: "{name} has changed on disk, and you have changed it here too."
  compare: {fr: Comparer, en: Compare}
  two_versions: {fr: Deux versions du même fichier, en: Two versions of one file}
  conflict:
    fr: "{name} a changé sur le disque depuis son ouverture. Voici les lignes qui diffèrent."
    en: "{name} has changed on disk since it was opened. These lines differ."
  conflict_choice:
    fr: Choisissez la version avec laquelle continuer. L'autre est conservée dans une copie, à côté du fichier.
    en: Choose the version to go on with. The other is kept as a copy, beside the file.
  here: {fr: ici, en: here}
  on_disk: {fr: sur le disque, en: on disk}
  keep_mine: {fr: Enregistrer la mienne, en: Save mine}
  take_theirs: {fr: Prendre celle du disque, en: Take the one on disk}
  kept_as: {fr: "L'autre version est conservée sous le nom {name}.", en: "The other version is kept as {name}."}

  # The forms and the text.
  your_inputs: {fr: Données, en: Inputs}
  forms: {fr: Formulaires, en: Forms}
  text: {fr: Texte, en: Text}
  file: {fr: Fichier, en: File}
  problems: {fr: Erreurs et avertissements, en: Errors and warnings}
  at_line: {fr: "ligne {line}", en: "line {line}"}
  settings: {fr: "Titre, langue et présentation", en: "Title, language and layout"}
  more_inputs: {fr: "Autres données ({count})", en: "More inputs ({count})"}
  default: {fr: Par défaut, en: Default}
  by_default: {fr: "{value} (par défaut)", en: "{value} (default)"}
  is_true: {fr: Oui, en: Yes}
  is_false: {fr: Non, en: No}
  add: {fr: Ajouter, en: Add}
  add_to: {fr: "Ajouter à : {name}", en: "Add to: {name}"}
  add_chapter: {fr: Ajouter un chapitre, en: Add a chapter}
  actions_on: {fr: "Déplacer ou supprimer : {name}", en: "Move or remove: {name}"}
  move_up: {fr: Monter, en: Move up}
  move_down: {fr: Descendre, en: Move down}
  rename: {fr: Renommer, en: Rename}
  rename_hint:
    fr: Les formules et les textes qui citent l'ancien nom seront à corriger.
    en: Formulas and texts that use the old name will need correcting.
  label_it: {fr: Changer le libellé, en: Change the label}
  label: {fr: Libellé dans la note, en: Label in the note}
  fill_in: {fr: Ce champ est à remplir., en: This field needs a value.}
  remove: {fr: Supprimer, en: Remove}
  name: {fr: Nom, en: Name}
  not_changed: {fr: Le projet n'a pas été modifié, en: The project was not changed}
  open_file: {fr: "Ouvrir {name}", en: "Open {name}"}
  no_forms:
    fr: Les formulaires reviendront quand le texte du projet sera de nouveau lisible.
    en: The forms will be back once the project's text can be read again.
  forms_help:
    fr: Un champ vide prend la valeur en italique. Cliquez sur une valeur de la note pour trouver sa donnée, ou sur un paragraphe pour le récrire.
    en: An empty field takes the value in italics. Click a value in the note to find its input, or a paragraph to rewrite it.
  text_help:
    fr: Ctrl+Espace complète un nom. Tab indente ; Échap puis Tab quitte le texte. F6 passe à la note.
    en: Ctrl+Space completes a name. Tab indents; Esc, then Tab, leaves the text. F6 goes to the note.
  ids: {fr: Noms proposés, en: Suggested names}

  # The note.
  the_note: {fr: La note, en: The note}
  contents: {fr: Sommaire, en: Contents}
  calculating: {fr: Calcul en cours…, en: Calculating…}
  out_of_date: {fr: Note périmée., en: Out of date.}
  mend_for_note:
    fr: "Elle ne tient pas compte de vos dernières modifications : corrigez les erreurs."
    en: "This note does not follow your last changes: correct the errors."
  mend_for_first_note:
    fr: La note paraîtra quand les erreurs seront corrigées.
    en: The note will appear once the errors are corrected.
  where_from: {fr: D'où vient cette valeur, en: Where this comes from}
  where_from_stale:
    fr: D'où venait cette valeur, dans la note périmée
    en: Where this came from, in the note that is out of date
  no_field:
    fr: Cette valeur vient de la méthode, et aucun champ ne lui est associé.
    en: This value comes from the method, and no field is linked to it.
  go_to_formula: {fr: Aller à la formule, en: Go to the formula}
  rests_on: {fr: Vos données dont elle dépend, en: Your inputs that it rests on}
  rests_on_defaults:
    fr: Valeurs choisies ou supposées par calcnote ({count})
    en: Values that calcnote chose or assumed ({count})
  worked_from: {fr: "Valeurs de la formule ({count})", en: "The formula's values ({count})"}
  this_paragraph: {fr: Ce paragraphe, en: This paragraph}
  rewrite: {fr: Récrire cette section, en: Rewrite this section}
  rewrite_hint:
    fr: Le texte de sa section est copié dans un fichier, que vous récrivez avec vos mots. Les formules, figures et verdicts restent, et les valeurs citées suivent le calcul.
    en: The prose of its section is copied to a file, for you to put in your own words. Formulas, figures and verdicts stay, and quoted values follow the calculation.
  states_a_result:
    fr: Il énonce un résultat du calcul, et ne peut donc pas être récrit.
    en: It states a result of the calculation, and so cannot be rewritten.
  mend_to_rewrite:
    fr: Il pourra être récrit quand la note sera à jour.
    en: It can be rewritten once the note is up to date.

problems:
  outside:
    fr: Ce fichier est hors du dossier du projet, le seul où calcnote écrit. Copiez-le dans ce dossier.
    en: This file is outside the project's folder, and calcnote writes only there. Copy it into that folder.
  not_editable:
    fr: Seuls les fichiers de texte du projet peuvent être modifiés ici (YAML, Markdown, CSV, BibTeX).
    en: Only the project's text files can be changed here (YAML, Markdown, CSV, BibTeX).
  no_such_project: {fr: Ce projet n'est pas dans le dossier., en: This project is not in the folder.}
  not_rewritable:
    fr: Le texte de cette section ne peut pas être récrit d'ici. `calcnote outline` donne la liste des sections.
    en: The prose of this section cannot be rewritten from here. `calcnote outline` lists the sections.
  set_needs_a_project:
    fr: "`--set` s'applique à un projet : donnez le nom de son fichier."
    en: "`--set` applies to one project: give the name of its file."
  ask_doctor:
    fr: "Dans un terminal, `calcnote doctor --lang fr` vérifie l'installation. Word et les plans restent disponibles."
    en: "In a terminal, `calcnote doctor` checks the installation. Word and the drawings still download."
  fault:
    fr: "calcnote a rencontré une erreur interne, détaillée dans le terminal : {cause}"
    en: "calcnote hit an internal error, which the terminal shows in full: {cause}"
