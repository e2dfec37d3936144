sources:
  karek:
    fr: >-
      M. Karek, *Pont roulant monopoutre*, projet de fin d'études, École nationale polytechnique, département
      de génie mécanique, juin 1985.
    en: >-
      M. Karek, *Pont roulant monopoutre*, final-year dissertation, École nationale polytechnique, Department
      of Mechanical Engineering, June 1985.
  makers_workbook:
    fr: "Classeur et notes de calcul d'un constructeur de ponts roulants, dépôt public snnclkglu/orion-hesapraporu."
    en: "A crane maker's workbook and calculation notes, public repository snnclkglu/orion-hesapraporu."
  fem_1001:
    fr: >-
      FEM 1.001, *Règles pour le calcul des appareils de levage*, Fédération européenne de la manutention,
      3^{e} édition, 1998.
    en: >-
      FEM 1.001, *Rules for the design of hoisting appliances*, European Materials Handling Federation, 3rd
      edition, 1998.
  fem_9511:
    fr: >-
      FEM 9.511, *Règles de calcul des appareils de levage de série : classement des mécanismes*, Fédération
      européenne de la manutention.
    en: >-
      FEM 9.511, *Rules for the design of series lifting equipment: classification of mechanisms*, European
      Materials Handling Federation.
  en_1991_3:
    fr: "EN 1991-3:2006, *Eurocode 1 : actions induites par les appareils de levage et les machines*. Une édition de 2026 existe."
    en: "EN 1991-3:2006, *Eurocode 1: actions induced by cranes and machinery*. A 2026 edition exists."
  en_1993_1_1:
    fr: >-
      EN 1993-1-1, *Eurocode 3 : calcul des structures en acier. Règles générales et règles pour les
      bâtiments*.
    en: "EN 1993-1-1, *Eurocode 3: design of steel structures. General rules and rules for buildings*."
  en_1993_1_9:
    fr: "EN 1993-1-9, *Eurocode 3 : calcul des structures en acier. Fatigue*."
    en: "EN 1993-1-9, *Eurocode 3: design of steel structures. Fatigue*."
  en_1993_6:
    fr: "EN 1993-6, *Eurocode 3 : calcul des structures en acier. Chemins de roulement*."
    en: "EN 1993-6, *Eurocode 3: design of steel structures. Crane supporting structures*."
  iso_54:
    fr: "ISO 54, *Engrenages cylindriques de mécanique générale et de grosse mécanique : modules*."
    en: "ISO 54, *Cylindrical gears for general engineering and for heavy engineering: modules*."
  iso_281:
    fr: "ISO 281, *Roulements : charges dynamiques de base et durée nominale*."
    en: "ISO 281, *Rolling bearings: dynamic load ratings and rating life*."
  iso_6336:
    fr: >-
      ISO 6336, *Calcul de la capacité de charge des engrenages cylindriques à dentures droite et
      hélicoïdale*.
    en: ISO 6336, *Calculation of load capacity of spur and helical gears*.
  din_3990:
    fr: >-
      DIN 3990, *Tragfähigkeitsberechnung von Stirnrädern* (capacité de charge des engrenages cylindriques).
    en: DIN 3990, *Tragfähigkeitsberechnung von Stirnrädern* (load capacity of cylindrical gears).
  din_743:
    fr: >-
      DIN 743, *Tragfähigkeitsberechnung von Wellen und Achsen* (capacité de charge des arbres et des axes).
    en: DIN 743, *Tragfähigkeitsberechnung von Wellen und Achsen* (load capacity of shafts and axles).
  din_6885:
    fr: DIN 6885-1, *Passfedern, Nuten* (clavettes parallèles et rainures).
    en: DIN 6885-1, *Passfedern, Nuten* (parallel keys and keyways).
  vdi_2230:
    fr: >-
      VDI 2230, partie 1, *Systematische Berechnung hochbeanspruchter Schraubenverbindungen* (assemblages
      vissés fortement sollicités).
    en: VDI 2230, part 1, *Systematic calculation of highly stressed bolted joints*.
  henriot:
    fr: G. Henriot, *Traité théorique et pratique des engrenages*, tome 1, 5^{e} édition.
    en: G. Henriot, *Traité théorique et pratique des engrenages*, volume 1, 5th edition.
  nsk: {fr: "NSK, catalogue des roulements.", en: "NSK, rolling bearings catalogue."}
  zkl: {fr: "ZKL, *Rolling Bearings*, publication 4/10/ENG.", en: "ZKL, *Rolling Bearings*, publication 4/10/ENG."}
  arcelormittal:
    fr: ArcelorMittal, tables des profilés laminés à chaud.
    en: ArcelorMittal, tables of hot-rolled sections.
