problems:
  no_rows:
    fr: Ce catalogue ne contient aucune ligne lisible. Enregistrez-le en CSV, en XLSX ou en ODS, avec une ligne d'en-têtes puis une ligne par pièce.
    en: This catalogue has no rows that can be read. Save it as CSV, XLSX or ODS, with a line of headers and then a line for each part.
  missing_column:
    fr: "Il manque la colonne {column} ; les en-têtes lus sont {found}. Ajoutez-la, avec son unité entre crochets si elle en a une."
    en: "The column {column} is missing; the headers read are {found}. Add it, with its unit in brackets if it has one."
  column_twice:
    fr: "La colonne {column} figure deux fois. N'en gardez qu'une."
    en: The column {column} appears twice. Keep only one.
  wrong_unit:
    fr: "Colonne {column} : l'unité ne convient pas, car il faut {wanted}. Corrigez l'en-tête."
    en: "Column {column}: the unit is wrong, as {wanted} is expected. Correct the header."
  cell_count:
    fr: >-
      Cette ligne a {found} cellules pour {wanted} en-têtes. Avec des virgules décimales, séparez les cellules
      par des points-virgules.
    en: >-
      This line has {found} cells for {wanted} headers. With decimal commas, separate the cells with
      semicolons.
  empty_cell:
    fr: "Colonne {column} : la cellule est vide. Remplissez-la, ou retirez la ligne."
    en: "Column {column}: the cell is empty. Fill it in, or remove the line."
  name_twice:
    fr: "Colonne {column} : {name} figure déjà à la ligne {earlier}. Donnez à chaque pièce son propre nom."
    en: "Column {column}: {name} is already on line {earlier}. Give each part a name of its own."
  unknown_word:
    fr: "Colonne {column} : « {typed} » n'est pas connu. Les mots admis sont {options}."
    en: "Column {column}: “{typed}” is not known. The words allowed are {options}."
  bad_cell:
    fr: "Colonne {column} : « {typed} » ne se lit pas comme {wanted}. Corrigez la cellule."
    en: "Column {column}: “{typed}” cannot be read as {wanted}. Correct the cell."
  unit_needed:
    fr: "Colonne {column} : « {typed} » n'a pas d'unité. Ajoutez-la à l'en-tête, entre crochets : {unit} par exemple."
    en: "Column {column}: “{typed}” has no unit. Add it to the header, in brackets: {unit}, for example."
  ambiguous_comma:
    fr: "Colonne {column} : la virgule de « {typed} » peut marquer les décimales ou les milliers. Mettez un point, ou retirez-la."
    en: "Column {column}: the comma in “{typed}” may mark decimals or thousands. Use a point, or remove it."
  not_positive:
    fr: "Colonne {column} : « {typed} » doit être supérieur à zéro. Corrigez la cellule."
    en: "Column {column}: “{typed}” must be above zero. Correct the cell."
  two_units:
    fr: "Colonne {column} : l'en-tête donne aussi une autre unité, {unit}. N'en gardez qu'une."
    en: "Column {column}: the header also gives another unit, {unit}. Keep only one."
  name_in_two_sheets:
    fr: "Colonne {column} : {name} figure déjà dans {other}. Donnez à chaque pièce son propre nom, ou masquez une feuille."
    en: "Column {column}: {name} is already in {other}. Give each part a name of its own, or hide one sheet."
  cell_date:
    fr: "Colonne {column} : le tableur a converti la saisie en date ({typed}). Saisissez-la de nouveau dans une cellule au format texte."
    en: "Column {column}: the spreadsheet turned the entry into a date ({typed}). Type it again in a cell formatted as text."
  cell_formula:
    fr: "Colonne {column} : la formule {typed} n'a pas de résultat enregistré. Ouvrez le classeur dans un tableur et enregistrez-le."
    en: "Column {column}: the formula {typed} has no saved result. Open the workbook in a spreadsheet program and save it."
labels:
  sections_A: {fr: Aire de la section, en: Area of the section}
  sections_h: {fr: Hauteur, en: Depth}
  sections_b: {fr: Largeur des ailes, en: Width of the flanges}
  sections_t_w: {fr: Épaisseur de l'âme, en: Thickness of the web}
  sections_t_f: {fr: Épaisseur des ailes, en: Thickness of the flanges}
  sections_r: {fr: Rayon du congé, en: Root radius}
  sections_linear_mass: {fr: Masse linéique, en: Mass per unit length}
  sections_I_y: {fr: Moment quadratique (axe fort), en: Second moment of area (major axis)}
  sections_W_y: {fr: Module de flexion élastique (axe fort), en: Elastic section modulus (major axis)}
  sections_W_pl: {fr: Module de flexion plastique (axe fort), en: Plastic section modulus (major axis)}
  sections_I_z: {fr: Moment quadratique (axe faible), en: Second moment of area (minor axis)}
  sections_W_z: {fr: Module de flexion élastique (axe faible), en: Elastic section modulus (minor axis)}
  sections_I_t: {fr: Constante de torsion, en: Torsion constant}
  sections_I_w: {fr: Constante de gauchissement, en: Warping constant}
  bearings_d: {fr: Alésage, en: Bore}
  bearings_D: {fr: Diamètre extérieur, en: Outside diameter}
  bearings_B: {fr: Largeur, en: Width}
  bearings_r_min: {fr: Plus petit arrondi, en: Least corner radius}
  bearings_C: {fr: Charge dynamique de base, en: Basic dynamic load rating}
  bearings_C0: {fr: Charge statique de base, en: Basic static load rating}
  bearings_f0: {fr: Facteur de calcul, en: Calculation factor}
  threads_d: {fr: Diamètre nominal, en: Nominal diameter}
  threads_P: {fr: Pas, en: Pitch}
  threads_d_2: {fr: Diamètre sur flancs, en: Pitch diameter}
  threads_d_3: {fr: Diamètre du noyau, en: Minor diameter}
  threads_A_s: {fr: Section résistante, en: Stress area}
  threads_d_w: {fr: Diamètre d'appui de la tête, en: Bearing diameter of the head}
  threads_d_h: {fr: Diamètre du trou de passage, en: Diameter of the clearance hole}
  bolt_classes_R_m: {fr: Résistance minimale à la traction, en: Least tensile strength}
  bolt_classes_R_e: {fr: Limite d'élasticité minimale, en: Least yield strength}
  bolt_classes_S_p: {fr: Contrainte d'épreuve, en: Proof stress}
  keys_d_over: {fr: Arbres de plus de, en: Shafts over}
  keys_d_max: {fr: Arbres jusqu'à, en: Shafts up to}
  keys_b: {fr: Largeur de la clavette, en: Width of the key}
  keys_h: {fr: Hauteur de la clavette, en: Height of the key}
  keys_t_1: {fr: Profondeur dans l'arbre, en: Depth in the shaft}
  keys_t_2: {fr: Profondeur dans le moyeu, en: Depth in the hub}
  keys_L_min: {fr: Plus petite longueur, en: Least length}
  keys_L_max: {fr: Plus grande longueur, en: Greatest length}
  motors_P: {fr: Puissance normalisée, en: Standard power}
