calcnote: 2
method:
  title: {fr: Plaque d’about tendue, en: End plate in tension}
  text:
    fr: >-
      Une rangée de deux boulons tire sur une plaque d’about ou sur une aile, que l’on assimile à un tronçon en T. La tôle
      fléchit, et ses bords, en prenant appui, surchargent les boulons : c’est l’effet de levier. Sous un moment,
      l’effort de la rangée est sa part de ce moment, divisée par sa distance à la semelle comprimée.
    en: >-
      A row of two bolts pulls on an end plate or a flange, which is treated as a T-stub. The plate bends, and its edges
      bear down and add to the load on the bolts: this is prying. Under a moment, the force in the row is its share of
      that moment, divided by its distance from the compression flange.
  inputs:
    F: {like: kN, above: 0, label: {fr: Traction pondérée de la rangée, en: Factored tension in the row}}
    bolt: {options: [M10, M12, M14, M16, M18, M20, M22, M24, M27, M30, M36], label: {fr: Boulons, en: Bolts}}
    bolt_class: {options: ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"], label: {fr: Classe de qualité, en: Property class}}
    position:
      options:
        inner: {fr: rangée intérieure, en: inner row}
        end: {fr: rangée au bout d’une aile, en: row at the end of a flange}
        extension: {fr: rangée du débord de la plaque, en: row in the plate’s extension}
      label: {fr: Position, en: Position}
    t: {like: mm, above: 0, label: {fr: Épaisseur de la tôle, en: Thickness of the plate}}
    m: {like: mm, above: 0, label: {fr: "Distance du boulon à l’âme (à la semelle pour un débord), moins 0,8 fois le rayon du congé ou le côté du cordon", en: "Bolt to web (to flange in an extension), less 0.8 of the root radius or weld leg"}}
    e: {like: mm, above: 0, label: {fr: Pince latérale, en: Distance to the side edge}}
    e_min: {like: mm, above: 0, default: =e, label: {fr: Plus petite pince latérale des deux tôles, en: Lesser side distance of the two plates}}
    e_1: {like: mm, above: 0, optional: true, label: {fr: Pince d’extrémité (bout d’aile ou débord), en: End distance (end row or extension)}}
    w: {like: mm, above: 0, optional: true, label: {fr: Écartement des boulons (débord), en: Gauge of the bolts (extension)}}
    p: {like: mm, above: 0, optional: true, label: {fr: "Longueur de tôle qui revient à la rangée, si d’autres la côtoient", en: "Length of plate that falls to the row, if others are beside it"}}
    d_w: {like: mm, above: 0, optional: true, label: {fr: "Diamètre de la rondelle, si l’on en tient compte", en: "Diameter of the washer, if it is counted"}}
    f_y: {like: MPa, above: 0, label: {fr: Limite d’élasticité de la tôle, en: Yield strength of the plate}}
    f_u: {like: MPa, above: 0, default: 360 MPa, source: S235, label: {fr: Résistance à la traction de la tôle, en: Tensile strength of the plate}}
    prying:
      options: {unknown: {fr: incertain, en: uncertain}, develops: {fr: présent, en: develops}, none: {fr: absent, en: none}}
      default: unknown
      label: {fr: Effet de levier, en: Prying}
    gamma_M0: {like: 1, at_least: 1, default: 1, source: EN 1993-1-1, label: {fr: Coefficient partiel des sections, en: Partial factor for sections}}
    gamma_M2: {like: 1, at_least: 1, default: 1.25, source: EN 1993-1-8, label: {fr: Coefficient partiel des assemblages, en: Partial factor for joints}}
  tables:
    classes:
      file: bolt_grades.csv
      source: EN 1993-1-8
      labels:
        f_ub: {fr: Résistance nominale à la traction, en: Nominal tensile strength}
        alpha_v: {fr: Facteur de cisaillement dans le filetage, en: Shear factor through the thread}
  steps:
    - {row: thread, of: threads, where: thread.name == bolt, label: {fr: Filetage, en: Thread}}
    - {row: quality, of: classes, where: quality.name == bolt_class, label: {fr: Acier des boulons, en: Steel of the bolts}}
    - let: d_0 = thread.d + if(thread.d < 16[mm], 1[mm], if(thread.d <= 24[mm], 2[mm], 3[mm]))
      unit: mm
      label: {fr: Diamètre d’un trou normal, en: Diameter of a normal hole}
    - require: m > d_0/2
      reason: {fr: Le trou doit rester hors du congé ou du cordon., en: The hole must stay clear of the root or the weld.}
    - text:
        fr: La longueur efficace est celle du plus faible mécanisme de charnières plastiques, circulaire ou non, d’une rangée isolée.
        en: The effective length is that of the weakest pattern of yield lines, circular or not, of a row on its own.
    - when: position == "extension"
      steps:
        - {check: "min(e, e_min, e_1) >= 1.2*d_0 and w >= 2.4*d_0", name: edges, fit: true, label: {fr: Pinces et écartement, en: Edge distances and gauge}}
        - {let: "l_cp = min(2*pi*m, pi*m + w, pi*m + 2*e)", unit: mm, label: {fr: Mécanisme circulaire, en: Circular pattern}}
        - {let: "l_nc = min(4*m + 1.25*e_1, e + 2*m + 0.625*e_1, w/2 + e, w/2 + 2*m + 0.625*e_1)", unit: mm, label: {fr: Mécanisme non circulaire, en: Non-circular pattern}}
        - {let: "n = min(e_1, 1.25*m)", unit: mm, label: {fr: Bras de l’effort de levier, en: Arm of the prying force}}
      otherwise:
        - when: position == "end"
          steps:
            - {check: "min(e, e_min, e_1) >= 1.2*d_0", name: edges, fit: true, label: {fr: Pinces, en: Edge distances}}
            - {let: "l_cp = min(2*pi*m, pi*m + 2*e_1)", unit: mm, label: {fr: Mécanisme circulaire, en: Circular pattern}}
            - {let: "l_nc = min(4*m + 1.25*e, 2*m + 0.625*e + e_1)", unit: mm, label: {fr: Mécanisme non circulaire, en: Non-circular pattern}}
          otherwise:
            - {check: "min(e, e_min) >= 1.2*d_0", name: edges, fit: true, label: {fr: Pinces, en: Edge distances}}
            - {let: l_cp = 2*pi*m, unit: mm, label: {fr: Mécanisme circulaire, en: Circular pattern}}
            - {let: l_nc = 4*m + 1.25*e, unit: mm, label: {fr: Mécanisme non circulaire, en: Non-circular pattern}}
        - {let: "n = min(e, e_min, 1.25*m)", unit: mm, label: {fr: Bras de l’effort de levier, en: Arm of the prying force}}
    - caption: {fr: Le tronçon en T équivalent, en: The equivalent T-stub}
      height: 40 mm
      where: {u: t/2 + m, r: thread.d/2}
      sketch:
        - {polygon: [[-u - n, 0], [u + n, 0], [u + n, t], [t/2, t], [t/2, t + 1.5*m], [-t/2, t + 1.5*m], [-t/2, t], [-u - n, t]], fill: hatch}
        - {ground: [[-u - 1.2*n, 0], [u + 1.2*n, 0]]}
        - mirror: left-right
          group:
            - {plate: [[u - r, -r], [u + r, t]], fill: light}
            - {plate: [[u - 1.5*r, t], [u + 1.5*r, t + 1.3*r]], fill: light}
            - {axis: [[u, -r], [u, t + 1.3*r]]}
        - {force: [0, t + 1.5*m], towards: up, pull: true, value: F}
        - {dimension: [[-u, 0], [-t/2, 0]], side: below, value: m}
        - {dimension: [[u, 0], [u + n, 0]], side: below, value: n}
        - {dimension: [[u + n, 0], [u + n, t]], side: right, value: t}
    - when: given(p)
      steps:
        - {let: "l_eff_2 = min(l_nc, p)", unit: mm, unconfirmed: true, label: {fr: Longueur efficace du mode 2 dans un groupe, en: Effective length for mode 2 within a group}}
      otherwise:
        - {let: l_eff_2 = l_nc, unit: mm, label: {fr: Longueur efficace du mode 2, en: Effective length for mode 2}}
    - {let: "l_eff_1 = min(l_cp, l_eff_2)", unit: mm, label: {fr: Longueur efficace du mode 1, en: Effective length for mode 1}}
    - {let: M_pl_1 = l_eff_1*t^2*f_y/(4*gamma_M0), unit: kN.m, label: {fr: Moment plastique du mode 1, en: Plastic moment for mode 1}}
    - {let: F_t_Rd = 0.9*quality.f_ub*thread.A_s/gamma_M2, unit: kN, label: {fr: Résistance d’un boulon à la traction, en: Tension resistance of one bolt}}
    - {let: B_p_Rd = 0.6*pi*thread.d_w*t*f_u/gamma_M2, unit: kN, label: {fr: "Poinçonnement, sur le diamètre d’appui de la tête", en: "Punching, on the bearing diameter of the head"}}
    - {let: "B_Rd = min(F_t_Rd, B_p_Rd)", unit: kN, label: {fr: Résistance retenue par boulon, en: Resistance used for each bolt}}
    - {let: L_b_max = 8.8*m^3*thread.A_s/(l_eff_1*t^3), unit: mm, label: {fr: Longueur de boulon au-delà de laquelle l’effet de levier disparaît, en: Length of bolt beyond which prying ceases}}
    - when: prying != "none"
      steps:
        - text:
            fr: Avec effet de levier, la tôle se plastifie seule (mode 1), ou bien les boulons rompent pendant qu’elle se plastifie (mode 2).
            en: With prying, the plate yields alone (mode 1), or the bolts break as it yields (mode 2).
        - when: given(d_w)
          steps:
            - require: d_w <= 2*min(m, n)
              reason: {fr: La rondelle doit tenir sur le plat de la tôle., en: The washer must lie on the flat of the plate.}
            - {let: e_w = d_w/4, unit: mm, label: {fr: Étalement sous la rondelle, en: Spread under the washer}}
            - {let: F_T_1 = (8*n - 2*e_w)*M_pl_1/(2*m*n - e_w*(m + n)), unit: kN, label: {fr: Résistance du mode 1, en: Resistance in mode 1}}
          otherwise:
            - {let: F_T_1 = 4*M_pl_1/m, unit: kN, label: {fr: Résistance du mode 1, en: Resistance in mode 1}}
        - {check: F <= F_T_1, name: plate, label: {fr: Plastification de la tôle, en: Yielding of the plate}}
        - {let: M_pl_2 = l_eff_2*t^2*f_y/(4*gamma_M0), unit: kN.m, label: {fr: Moment plastique du mode 2, en: Plastic moment for mode 2}}
        - {let: F_T_2 = (2*M_pl_2 + 2*n*B_Rd)/(m + n), unit: kN, label: {fr: Résistance du mode 2, en: Resistance in mode 2}}
        - {check: F <= F_T_2, name: plate_and_bolts, label: {fr: Tôle et boulons, en: Plate and bolts}}
    - when: prying != "develops"
      steps:
        - text:
            fr: Si les boulons sont assez longs pour que les bords décollent, la tôle travaille en console.
            en: If the bolts are long enough for the edges to lift, the plate works as a cantilever.
        - {let: F_T_12 = 2*M_pl_1/m, unit: kN, label: {fr: Résistance sans effet de levier, en: Resistance without prying}}
        - {check: F <= F_T_12, name: plate_lifting, label: {fr: Tôle sans effet de levier, en: Plate without prying}}
    - text: {fr: Les boulons peuvent enfin céder seuls (mode 3)., en: "Lastly, the bolts can fail alone (mode 3)."}
    - {let: F_T_3 = 2*B_Rd, unit: kN, label: {fr: Résistance du mode 3, en: Resistance in mode 3}}
    - {check: F <= F_T_3, name: bolts, label: {fr: Rupture des boulons, en: Failure of the bolts}}
  not_checked:
    - fr: "Les rangées de boulons qui cèdent en groupe, à moins que $p$ soit donnée, et le gain dû à un raidisseur voisin."
      en: "Bolt rows that fail as a group, unless $p$ is given, and the gain from a stiffener beside them."
    - fr: L’autre tôle de l’assemblage, ses âmes, ses soudures, sa zone comprimée et son effort tranchant.
      en: The other plate of the joint, its webs, its welds, its compression zone and its shear force.
  sources:
    - fr: "EN 1993-1-8:2005, *Eurocode 3 : calcul des assemblages*, cité de seconde main."
      en: "EN 1993-1-8:2005, *Eurocode 3: design of joints*, quoted at second hand."
    - {fr: "SCI P398, *Moment-resisting joints to Eurocode 3*, cité de seconde main.", en: "SCI P398, *Moment-resisting joints to Eurocode 3*, quoted at second hand."}
  examples:
    - source: SCI P398, C.1
      inputs: {F: 350 kN, bolt: M24, bolt_class: "8.8", position: inner, t: 20.5 mm, m: 33.4 mm, e: 79.4 mm, e_min: 75 mm, d_w: 39.55 mm, f_y: 265 MPa, f_u: 410 MPa, prying: develops}
      results: {l_cp: 210 mm, l_nc: 233 mm, F_T_1: 897.4 kN, F_T_2: 398 kN, F_T_3: 406.7 kN}
      note:
        fr: Rangée intérieure, de seconde main. Les formules des modes n’ont pas été vues imprimées ; les autres positions n’ont pas d’exemple publié.
        en: An inner row, at second hand. The formulas of the modes were not seen in print; the other positions have no published example.
