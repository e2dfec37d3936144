keys:
  project.ProjectSpec:
    calcnote:
      fr: Format du fichier
      en: File format
      help: >-
        La version du format : 2. Un fichier au format 1 garde les valeurs par défaut pour lesquelles il a été écrit.
    language:
      fr: Langue de la note
      en: Language of the note
      help: >-
        `fr` ou `en` : la langue de la note et des messages. Elle décide aussi de la lecture de `1,500`. Par défaut :
        `en`.
    document:
      fr: Présentation
      en: Presentation
      help: La couverture, le cartouche, les pages liminaires et finales.
    gravity: {as: common.gravity, symbol: g, help: "Par défaut : 9,81 m/s^2."}
    chapters:
      fr: Chapitres
      en: Chapters
      help: Les chapitres, dans l'ordre. Le nom de chacun commence les identifiants de ses valeurs.
    marking: {fr: Barème, en: Marking scheme, help: "Le barème, pour `grade` et `assign`."}

  project.ChapterHeading:
    use:
      fr: Élément ou méthode
      en: Element or method
      suggests: uses
      help: >-
        Un élément, une méthode de la bibliothèque ou un fichier de méthode. Par défaut : `sheet`, qui sert aussi pour
        un simple texte.
    title: {fr: Titre du chapitre, en: Chapter title, help: "L'intitulé du chapitre. Par défaut : le nom de l'élément."}
    text:
      fr: Introduction
      en: Introduction
      help: Texte en Markdown qui ouvre le chapitre. Il peut citer une valeur, comme `{crane.girder.f}`.
    detail:
      fr: Détail des calculs
      en: Detail of the working
      help: "Ce que ce chapitre montre de chaque étape. Par défaut : comme le document."
    appendix:
      fr: En annexe
      en: As an appendix
      help: "Avec `true`, le chapitre reçoit une lettre et vient après la bibliographie. Par défaut : `false`."

  project.ChapterSpec:
    cases:
      fr: Cas de charge
      en: Load cases
      help: >-
        Par nom, chacun avec les clés qu'il modifie, comme pour `--set`, et un `title` : `epreuve: {given.F: 168 kN}`.
    edit:
      fr: Sections retouchées
      en: Edited sections
      help: Vos retouches à ses sections, d'après les identifiants que donne `calcnote outline`.

  project.DocumentSpec:
    title: {fr: Titre, en: Title, help: L'objet de la note.}
    subtitle: {fr: Sous-titre, en: Subtitle, help: Une ligne sous le titre.}
    layout:
      fr: Mise en page
      en: Layout
      help: >-
        `dissertation` a une couverture et un sommaire ; `compact` a un cartouche en première page. Par défaut :
        `dissertation` pour un pont roulant ou si la couverture est renseignée, sinon `compact`.
    detail:
      fr: Détail des calculs
      en: Detail of the working
      help: "`full`, `symbolic` (sans application numérique) ou `results`. Par défaut : `full`."
    figures:
      fr: Chiffres significatifs
      en: Significant figures
      help: "Chiffres significatifs des résultats, de 3 à 10. Par défaut : 4."
    institution: {fr: Établissement, en: Institution, help: L'école ou l'entreprise.}
    department: {fr: Département, en: Department, help: Son département ou son service.}
    kind:
      fr: Nature du document
      en: Kind of document
      help: "La nature du travail, par exemple un projet de fin d'études. Par défaut : note de calcul."
    proposed_by: {as: common.proposed_by, help: Un ou plusieurs noms.}
    studied_by: {as: common.studied_by, help: Un ou plusieurs noms.}
    supervised_by: {as: common.supervised_by, help: Un ou plusieurs noms.}
    date:
      fr: Date
      en: Date
      help: Un jour, comme `2026-06-15`, ou un texte libre. Sans date, la note n'en porte aucune.
    number: {fr: Numéro du document, en: Document number, help: Le numéro du document.}
    revision: {as: common.revision, help: "Par défaut : la dernière des `revisions`."}
    status:
      fr: État
      en: Status
      help: "`draft`, `for_review` ou `approved`. Une note à l'état de projet est signalée comme tel sur chaque page."
    prepared_by: {as: common.prepared_by, help: Un ou plusieurs noms.}
    checked_by: {as: common.checked_by, help: Un ou plusieurs noms.}
    approved_by: {as: common.approved_by, help: Un ou plusieurs noms.}
    revisions: {as: common.revisions, help: "Le tableau des révisions, de la plus ancienne à la plus récente."}
    comments:
      fr: Réponses aux commentaires
      en: Replies to comments
      help: Les réponses aux commentaires portés sur la note que désigne `build --since`.
    dedication: {fr: Dédicace, en: Dedication, help: "Texte en Markdown, sur une page à part."}
    acknowledgements: {fr: Remerciements, en: Acknowledgements, help: "Texte en Markdown, sur une page à part."}
    abstract:
      fr: Résumé
      en: Abstract
      help: >-
        Texte en Markdown, sous `fr`, `en` et `ar`. Tous ceux qui sont donnés sont imprimés, quelle que soit la langue
        de la note.
    bibliography:
      fr: Bibliographie
      en: Bibliography
      help: Les références à ajouter à celles que citent les calculs, en Markdown.
    references:
      fr: Fichiers BibTeX
      en: BibTeX files
      suggests: bib
      help: Un ou plusieurs fichiers BibTeX du dossier du projet. Seul ce que cite `[@key]` est imprimé.
    markup:
      fr: Balisage des textes
      en: Markup of the prose
      help: >-
        Avec `basic`, les textes n'ont ni formule, ni citation, ni renvoi, ni note de bas de page, et leurs signes
        restent du texte. Par défaut : `full`, et `basic` au format 1.
    logo: {fr: Logo, en: Logo, suggests: pictures, help: "Un fichier PNG, JPEG ou SVG du dossier du projet."}
    style: {fr: Charte graphique, en: House style, help: La présentation propre à un bureau d'études ou à une école.}

  project.Revision:
    revision: {fr: Indice, en: Revision, help: "Son indice, par exemple `B` ou `01`."}
    date: {fr: Date, en: Date, help: La date de sa diffusion.}
    description: {fr: Modifications, en: Changes, help: Ce qui a changé.}
    by: {as: common.by, help: Son auteur.}

  project.Reply:
    reply:
      fr: Réponse
      en: Reply
      help: La réponse de l'auteur, à tout commentaire qui remplit les critères indiqués.
    comment: {fr: Commentaire, en: Comment, help: "Le texte du commentaire, ou quelques-uns de ses mots."}
    id:
      fr: Objet du commentaire
      en: Subject of the comment
      help: La valeur, la vérification ou la section sur laquelle porte le commentaire.
    number:
      fr: Numéro du commentaire
      en: Number of the comment
      help: Le numéro du commentaire, dans la liste que donne `calcnote comments`.

  project.Style:
    colour:
      fr: Couleur
      en: Colour
      help: "La couleur des titres et des filets, par exemple `#1f3a5f`. Par défaut : noir."
    css:
      fr: Feuille de style
      en: Style sheet
      suggests: css
      help: Une feuille de style du dossier du projet, appliquée après celle d'origine.
    cover:
      fr: Modèle de couverture
      en: Cover template
      suggests: templates
      help: Un modèle Jinja de la couverture, dans le dossier du projet. Il s'exécute dans le bac à sable de Jinja.
