keys:
  sheet.Inputs:
    given:
      fr: Données
      en: Data
      help: >-
        Par nom : `20 mm`, `=` et une formule, `{value: 20 mm, label: Diamètre}`, une liste, ou un choix nommé,
        `{value: S355, options: [S235, S355]}`.

  sheet.Body:
    steps:
      fr: Étapes
      en: Steps
      help: Formules comme `M = P*L/4 -> N.m`, vérifications, conditions, sous-calculs, textes et figures, dans l'ordre.
    tables:
      fr: Tables
      en: Tables
      help: Les tables, par nom. Une étape `row` en lit une ligne, et une colonne (`parts.m`) est une liste.
    not_checked:
      fr: Points non vérifiés
      en: Not checked
      help: Ce que le calcul laisse de côté, pour la liste qui termine la note.

  sheet.TableSpec:
    rows:
      fr: Lignes
      en: Rows
      help: Les en-têtes, puis les lignes. Une table qui n'a rien d'autre peut s'écrire comme cette seule liste.
    file:
      fr: Fichier
      en: File
      suggests: spreadsheets
      help: Un fichier CSV, XLSX ou ODS du dossier du projet, au lieu des `rows`.
    sheet: {fr: Feuille, en: Sheet, help: "Le nom de sa feuille. Par défaut : la première."}
    caption: {fr: Légende, en: Caption, help: "La légende de la table, quand ses colonnes servent de listes."}
    source: {fr: Source, en: Source, help: Sa provenance.}
    labels:
      fr: Libellés des colonnes
      en: Labels of the columns
      help: Ce que contient chaque colonne, d'après son nom.

  sheet._Sourced:
    label: {fr: Libellé, en: Label, help: Ce dont il s'agit.}
    source: {fr: Source, en: Source, help: Sa provenance.}
    unconfirmed:
      fr: Sans source
      en: Unconfirmed
      help: "Indique qu'aucune source ne le confirme. La note le dit alors, et le rappelle à la fin. Par défaut : `false`."

  sheet._Valued:
    unit: {fr: Unité, en: Unit, help: "L'unité du résultat. Par défaut : celle que choisirait un ingénieur."}
    symbol: {fr: Symbole, en: Symbol, help: "Sa notation imprimée, par exemple `sigma_max`. Par défaut : son nom."}
    figures:
      fr: Chiffres significatifs
      en: Significant figures
      help: S'il lui faut plus de chiffres significatifs qu'au reste du document.

  sheet.Let:
    let:
      fr: Formule
      en: Formula
      help: "`nom = formule`, suivi au besoin de `-> unité`. Une étape écrite en simple texte en est une."
    ids:
      fr: Noms des éléments
      en: Names of the items
      help: "Pour une liste, le nom de ses éléments, où `#` est leur numéro : `case_#.F`. Par défaut : `NAME.#`."

  sheet.CheckStep:
    check:
      fr: Vérification
      en: Check
      help: "Une condition : des comparaisons par `<=`, `>=`, `<`, `>`, `==` ou `!=`, avec `and`, `or` et `not`."
    name:
      fr: Nom
      en: Name
      help: "La fin de son identifiant. Par défaut : `check_` suivi du premier nom de la comparaison."
    fit:
      fr: Vérification de montage
      en: Check of fit
      help: "Si elle demande seulement que les pièces s'assemblent, comme une gorge minimale. Par défaut : `false`."

  sheet.TextStep:
    text:
      fr: Texte
      en: Text
      help: Texte en Markdown, qui peut contenir des tableaux et des images, et citer des valeurs comme `{M}`.

  sheet.HeadingStep:
    heading: {fr: Titre de section, en: Heading, help: Ouvre une section numérotée.}
    name: {fr: Nom pour les renvois, en: Name for references, help: "Le nom par lequel `[#nom]` y renvoie."}

  sheet.GivenStep:
    given: {fr: Données, en: Data, help: "D'autres données, à cet endroit."}

  sheet.ResultsStep:
    results:
      fr: Tableau de résultats
      en: Table of results
      help: Les noms ou identifiants des valeurs à réunir dans un tableau.
    caption: {fr: Légende, en: Caption, help: La légende du tableau.}
    name: {fr: Nom pour les renvois, en: Name for references, help: "Le nom par lequel `[#nom]` y renvoie."}

  sheet.TableStep:
    table:
      fr: Tableau
      en: Table
      help: "Les lignes de cellules, en-têtes d'abord. Une cellule peut citer une valeur, entre guillemets : `\"{M}\"`."
    caption: {fr: Légende, en: Caption, help: La légende du tableau.}
    name: {fr: Nom pour les renvois, en: Name for references, help: "Le nom par lequel `[#nom]` y renvoie."}

  sheet.PdfStep:
    pdf:
      fr: Pages d'un PDF
      en: Pages of a PDF
      suggests: pdf
      help: Un PDF du dossier du projet, par exemple une fiche de constructeur, dont la note reprend les pages.
    pages: {fr: Pages, en: Pages, help: "Par exemple `1-3, 7`. Par défaut : toutes."}
    caption: {fr: Légende, en: Caption, help: "Ce qui accompagne chaque page. Par défaut : le nom du fichier."}

  sheet.ImageStep:
    image: {fr: Image, en: Image, suggests: pictures, help: "Un fichier PNG, JPEG ou SVG du dossier du projet."}
    caption: {fr: Légende, en: Caption, help: La légende de la figure.}
    name: {fr: Nom pour les renvois, en: Name for references, help: "Le nom par lequel `[#nom]` y renvoie."}
    width: {fr: Largeur, en: Width, help: "Sur la page. Par défaut : celle de l'image, sans dépasser celle du texte."}

  sheet.PlotStep:
    plot: {fr: Courbe, en: Plot, help: "Une formule ou le nom d'une valeur, ou plusieurs de même dimension."}
    over:
      fr: En fonction de
      en: Against
      help: "Ce qui varie : une valeur de la note, avec tout ce qui en découle, ou un nom nouveau."
    from: {fr: De, en: From, help: Le début de l'intervalle.}
    to: {fr: À, en: To, help: La fin de l'intervalle.}
    unit: {fr: Unité, en: Unit, help: L'unité de l'axe vertical.}
    caption: {fr: Légende, en: Caption, help: La légende de la figure.}
    name: {fr: Nom pour les renvois, en: Name for references, help: "Le nom par lequel `[#nom]` y renvoie."}

  sheet.WhenStep:
    when: {fr: Condition, en: Condition, help: Une condition. Seule la branche où elle mène est calculée.}
    label: {fr: Libellé, en: Label, help: Ce qu'elle décide.}
    steps: {fr: Si elle est vraie, en: If it holds, help: Les étapes si elle est vraie.}
    otherwise: {fr: Sinon, en: Otherwise, help: Les étapes si elle est fausse.}
    name:
      fr: Nom
      en: Name
      help: "La fin de l'identifiant de son issue, `yes` ou `no`. Par défaut : `when_1`, `when_2` et ainsi de suite."

  sheet.RequireStep:
    require:
      fr: Domaine de validité
      en: Range of validity
      help: Une condition de validité de la méthode. En dehors, le calcul s'arrête.
    reason: {fr: Raison, en: Reason, help: "La raison de cette condition, reprise dans le message et dans la note."}

  sheet.DefineStep:
    define: {fr: Fonction, en: Function, help: "Une fonction que vous définissez : `k(u) = 1 + sqrt(10[mm]/u)`."}
    label: {fr: Libellé, en: Label, help: Ce qu'elle donne.}
    source: {fr: Source, en: Source, help: Sa provenance.}

  sheet.SolveStep:
    solve:
      fr: Inconnue d'une équation
      en: Unknown of an equation
      help: Le nom de l'inconnue, qui reçoit la plus petite racine.
    such_that: {fr: Équation, en: Equation, help: "Une équation, avec `==`."}
    from: {fr: De, en: From, help: Le début de l'intervalle de recherche.}
    to: {fr: À, en: To, help: La fin de l'intervalle de recherche.}

  sheet.RowStep:
    row:
      fr: Ligne d'une table
      en: Row of a table
      help: Un nom pour la première ligne qui remplit la condition. Ses cellules sont ensuite `NOM.COLONNE`.
    of:
      fr: Table
      en: Table
      suggests: catalogues
      help: Une des tables de la feuille, ou un catalogue fourni, comme `sections`.
    where: {fr: Condition, en: Condition, help: Une condition sur les cellules de la ligne.}
    label: {fr: Libellé, en: Label, help: Ce qu'est cette ligne.}
    show:
      fr: Cellules imprimées
      en: Cells printed
      help: >-
        Les cellules que la note imprime, avec leurs symboles : `{f_y: f_yb}`. La condition n'est alors pas imprimée.

  sheet.PartStep:
    part:
      fr: Sous-calcul
      en: Part
      help: Le nom du sous-calcul, qui commence les identifiants de ses valeurs. Ses autres clés sont ses données.
    use:
      fr: Élément ou méthode
      en: Element or method
      suggests: uses
      help: Un fichier de méthode, une méthode de la bibliothèque ou un élément.
    title: {fr: Titre, en: Title, help: "Son intitulé. Par défaut : celui de l'élément ou de la méthode."}
    text: {fr: Introduction, en: Introduction, help: Texte en Markdown qui l'ouvre.}
    detail:
      fr: Détail des calculs
      en: Detail of the working
      help: "Ce qu'il montre de chaque étape. Par défaut : comme le chapitre."
    not_checked:
      fr: Points non vérifiés
      en: Not checked
      help: Ce qu'il laisse de côté, à la place de sa propre liste, quand la feuille en vérifie elle-même une partie.

  sheet.EditSpec:
    replace:
      fr: Texte de remplacement
      en: Replacement text
      help: Texte en Markdown qui remplace celui de la section. Ses formules, figures et conclusions restent.
    drop:
      fr: Retirer la section
      en: Drop the section
      help: >-
        `true` retire la section, titre compris. Ses vérifications passent à la fin du chapitre. Par défaut : `false`.
    before:
      fr: Étapes avant
      en: Steps before
      help: Des étapes de feuille de calcul, sous le titre de la section. Elles ont accès aux valeurs de sa partie.
    after: {fr: Étapes après, en: Steps after, help: "Des étapes de feuille de calcul, à la fin de la section."}
