keys:
  bearing.Loads:
    radial_load: {as: bearing.F_r, symbol: F_r, help: "La charge radiale résultante. Par défaut : aucune."}
    axial_load: {as: bearing.F_a, symbol: F_a, help: "La charge axiale, de signe quelconque. Par défaut : aucune."}

  bearing.Inputs:
    speed:
      as: bearing.n
      symbol: n
      help: "La vitesse de rotation. Par défaut : aucune, et la durée n'est donnée qu'en tours."
    life:
      as: bearing.L_h
      symbol: L_h
      unit: h
      help: "La durée exigée. Par défaut : la durée est calculée sans être vérifiée."
    designation:
      as: bearing.designation
      suggests: bearings
      help: Un roulement du catalogue (`6208`, `6208-2RS`, `40 BC 02`), ou un nom quelconque si `C` est donné.
    bore:
      as: bearing.d
      symbol: d
      help: >-
        L'alésage. Sans désignation ni charge de base, le plus petit roulement de cet alésage qui convient est choisi.
    kind: {as: bearing.kind, help: "`ball` ou `roller`. Par défaut : celui du catalogue, sinon à billes."}
    reliability:
      as: bearing.R
      symbol: R
      help: "La fiabilité à laquelle la `life` est exigée : 90, 95, 96, 97, 98 ou 99 %. Par défaut : 90 %."
    static_safety:
      as: bearing.s0_min
      symbol: s0_min
      help: "Le coefficient de sécurité statique minimal. Par défaut : 1 pour des billes, 1,5 pour des rouleaux."
    reverse:
      fr: Charges en sens inverse
      en: Loads in reverse
      help: >-
        Les charges quand la machine tourne dans l'autre sens. Le sens le plus défavorable compte. Par défaut : un
        seul sens.
    cycle:
      fr: Cycle de fonctionnement
      en: Duty cycle
      help: "Au lieu d'une charge unique : les phases d'un cycle. Par défaut : charges et vitesse constantes."
    catalogue:
      fr: Catalogue
      en: Catalogue
      suggests: spreadsheets
      help: >-
        Un fichier CSV, XLSX ou ODS à côté du projet. Par défaut : les roulements rigides à billes NSK des séries 60,
        62 et 63 ou, pour `kind: roller`, les roulements à rotule ZKL des séries 222 et 230.
    outside_diameter:
      as: bearing.D
      symbol: D
      help: "Le diamètre extérieur, pour le dessin. Par défaut : celui du catalogue."
    width: {as: bearing.B, symbol: B, help: "La largeur, pour le dessin. Par défaut : celle du catalogue."}
    C: {as: bearing.C, symbol: C, unit: kN, help: "La charge dynamique de base. Par défaut : celle du catalogue."}
    C0:
      as: bearing.C0
      symbol: C0
      unit: kN
      help: "La charge statique de base. Par défaut : celle du catalogue, sinon pas de vérification statique."
    f0:
      as: bearing.f0
      symbol: f0
      help: "Le facteur f0 d'un roulement rigide à billes. Par défaut : celui du catalogue, sinon la table en Fa/C0."
    e:
      as: bearing.e
      symbol: e
      help: >-
        Le rapport Fa/Fr au-delà duquel s'appliquent le `X` et le `Y`. Par défaut : la table des roulements rigides à
        billes.
    X:
      as: bearing.X
      symbol: X
      help: >-
        Le facteur radial au-delà de e, à donner avec le `Y`. Par défaut : la table des roulements rigides à billes.
    Y:
      as: bearing.Y
      symbol: Y
      help: >-
        Le facteur axial au-delà de e (le Y2 des fabricants). Par défaut : la table des roulements rigides à billes.
    Y1:
      as: bearing.Y1
      symbol: Y1
      help: "Le facteur axial jusqu'à e, pour les roulements à rotule et à deux rangées. Par défaut : aucun."
    X0:
      as: bearing.X0
      symbol: X0
      help: "Le facteur radial statique, à donner avec le `Y0`. Par défaut : 0,6 pour un roulement rigide à billes."
    Y0:
      as: bearing.Y0
      symbol: Y0
      help: "Le facteur axial statique. Par défaut : 0,5 pour un roulement rigide à billes."

  bearing.Phase:
    share: {as: bearing.t, symbol: t, unit: "%", help: Sa part du temps. Le total des parts fait 100 %.}
    speed: {as: bearing.n, symbol: n, help: "Sa vitesse, qui peut être de 0 tr/min. Par défaut : celle du roulement."}
