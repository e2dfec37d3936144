keys:
  project.Marking:
    statement:
      fr: Énoncé
      en: Statement
      help: Texte en Markdown qui ouvre chaque énoncé. Il peut citer les données, mais rien de ce qui en découle.
    questions: {fr: Questions, en: Questions, help: "Les questions, dans l'ordre du sujet."}
    tolerance:
      fr: Tolérance
      en: Tolerance
      help: "Relative (`1 %`) ou absolue (`0,5 mm`, pour les questions de cette grandeur). Par défaut : 1 %."
    carried:
      fr: Part pour une erreur reportée
      en: Share for a carried error
      help: "La part des points pour une méthode juste appliquée à un résultat antérieur faux. Par défaut : 100 %."
    rounded:
      fr: Part pour un arrondi excessif
      en: Share for over-rounding
      help: "La part des points pour une valeur juste mais trop arrondie, hors tolérance. Par défaut : 0 %."
    vary:
      fr: Données individuelles
      en: Individual data
      help: >-
        Les données propres à chaque étudiant : un chemin comme pour `--set`, puis une liste ou `{from, to, step}`.
    seed:
      fr: Clé du tirage
      en: Seed of the draw
      help: "Un mot quelconque. Une autre clé tire d'autres données pour les mêmes étudiants. Par défaut : aucune."
    design:
      fr: Notation d'un projet
      en: Marking of a design
      help: Comment noter le fichier de projet d'un étudiant, si aucune question n'a d'`id` ou si le format est 1.

  project.Question:
    id:
      fr: Valeur demandée
      en: Value asked
      help: L'identifiant de la valeur ou du choix demandé. Une question a soit un `id`, soit un nom sous `manual`.
    manual:
      fr: Question notée à la main
      en: Question marked by hand
      help: Le nom d'une question notée à la main, qui est aussi celui de la colonne de ses points.
    text:
      fr: Énoncé de la question
      en: Wording of the question
      help: "La question telle que l'énoncé la pose. Par défaut : le libellé de la valeur."
    points: {fr: Points, en: Points, help: "Ce que vaut la question. Par défaut : 1, ou le total de sa grille."}
    tolerance:
      fr: Tolérance
      en: Tolerance
      help: "Relative (`2 %`) ou absolue (`0,5 mm`). Par défaut : celle du barème."
    signed:
      fr: Le signe compte
      en: The sign counts
      help: >-
        Avec `false`, les deux signes sont acceptés, quand le choix des axes est laissé à l'étudiant. Par défaut :
        `true`.
    symbols:
      fr: Autres notations
      en: Other symbols
      help: Les autres symboles ou mots par lesquels un rapport peut désigner la valeur.
    accept:
      fr: Réponses acceptées
      en: Answers accepted
      help: >-
        `safe` accepte toute dimension ou pièce avec laquelle les vérifications du projet sont satisfaites. Par
        défaut : `value`.
    oversize:
      fr: Surdimensionnement admis
      en: Oversize accepted
      help: "Avec `safe`, la plus grande dimension acceptée, en proportion de celle du projet. Par défaut : 300 %."
    errors: {fr: Erreurs prévues, en: Expected errors, help: Les réponses fausses auxquelles vous vous attendez.}
    rubric: {fr: Grille de notation, en: Rubric, help: Les critères d'une question notée à la main.}

  project.ExpectedError:
    value:
      fr: Réponse fausse
      en: Wrong answer
      help: "La réponse fausse : une grandeur, un nom, ou `=` et une formule sur les identifiants du projet."
    hint: {fr: Indication, en: Hint, help: Ce que la correction dit à l'étudiant qui la donne.}
    points:
      fr: Points accordés
      en: Points earned
      help: "Ce qu'elle rapporte encore : une part de la question (`50 %`) ou des points. Par défaut : 0."

  project.RubricLine:
    text: {fr: Critère, en: Criterion, help: Ce qui est attendu.}
    points: {fr: Points, en: Points, help: "Ce qu'il vaut. Par défaut : 1."}

  project.Design:
    imposed:
      fr: Données imposées
      en: Imposed data
      help: >-
        Les identifiants des données que l'étudiant doit conserver. Par défaut : toutes les valeurs que donne le
        projet.
    data:
      fr: Points pour les données
      en: Points for the data
      help: "Les points pour le respect de toutes les données imposées. Par défaut : 1."
    checks:
      fr: Points pour les vérifications
      en: Points for the checks
      help: "Les points pour un projet dont toutes les vérifications sont satisfaites. Par défaut : 1."
    least_utilisation:
      fr: Taux d'utilisation minimal
      en: Least utilisation
      help: >-
        Un projet dont la vérification la plus sollicitée reste en dessous est surdimensionné, et perd ses `checks`.
        Par défaut : 10 %, ou 0 au format 1.
