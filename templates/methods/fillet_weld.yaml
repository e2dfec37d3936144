calcnote: 2
method:
  title: {fr: Soudure d’angle, en: Fillet weld}
  text:
    fr: >-
      Des cordons d’angle identiques reprennent à parts égales des efforts pondérés, répartis sur leur longueur.
      Un cordon cède dans sa gorge, dont l’épaisseur $a$ vaut le côté divisé par $\sqrt{2}$.
    en: >-
      Identical fillet welds take equal shares of factored forces, which are spread along their length. A fillet fails
      through its throat, whose thickness $a$ is the leg divided by $\sqrt{2}$.
  inputs:
    a: {like: mm, above: 0, label: {fr: Gorge, en: Throat}}
    L: {like: mm, above: 0, label: {fr: Longueur d’un cordon, en: Length of one weld}}
    n: {like: 1, whole: true, at_least: 1, default: 1, label: {fr: Nombre de cordons, en: Number of welds}}
    F_n: {like: kN, default: 0 kN, label: {fr: Effort normal au support, en: Force normal to the base}}
    F_t: {like: kN, default: 0 kN, label: {fr: "Effort en travers des cordons, dans le plan du support", en: "Force across the welds, in the plane of the base"}}
    F_l: {like: kN, default: 0 kN, label: {fr: Effort le long des cordons, en: Force along the welds}}
    grade: {options: [S235, S275, S355], default: S235, label: {fr: Acier de la pièce la plus faible, en: Steel of the weaker part}}
    joint: {options: {lap: {fr: à recouvrement, en: lap}, tee: {fr: en T, en: tee}}, default: lap, label: {fr: Assemblage, en: Joint}}
    ends:
      options: {open: {fr: avec cratères, en: with craters}, full: {fr: à pleine gorge, en: full size}}
      default: open
      label: {fr: Extrémités des cordons, en: Ends of the welds}
    rule:
      options: {simplified: {fr: simplifiée, en: simplified}, directional: {fr: directionnelle, en: directional}}
      default: simplified
      label: {fr: Méthode, en: Method}
    gamma_M2: {like: 1, at_least: 1, default: 1.25, source: EN 1993-1-8, label: {fr: Coefficient partiel des assemblages, en: Partial factor for joints}}
  tables:
    steels:
      file: weld_steels.csv
      source: EN 1993-1-8
      labels:
        f_u: {fr: Résistance à la traction, en: Tensile strength}
        beta_w: {fr: Facteur de corrélation, en: Correlation factor}
  steps:
    - require: 2*a < L <= 750*a
      reason: {fr: "Plus court, le cordon n’a pas de longueur efficace ; plus long, il sort de la méthode.", en: "A shorter weld has no effective length; a longer one is outside the method."}
    - caption: {fr: "Un cordon, en coupe et en vue de côté", en: "One weld, in section and from the side"}
      height: 30 mm
      sketch:
        - own_scale: true
          view:
            - {plate: [[-6*a, -2*a], [4*a, 0]], fill: hatch}
            - {plate: [[-2*a, 0], [0, 4*a]], fill: backhatch, when: joint == "tee"}
            - {plate: [[-7*a, 0], [0, 2*a]], fill: backhatch, when: joint == "lap"}
            - {fillet: [0, 0], size: a}
            - {label: [a/2, a/2], value: a, leader: true, towards: NE}
            - {force: [-a, "if(joint == 'tee', 4*a, 2*a)"], towards: up, pull: true, value: F_n, when: F_n != 0}
            - {force: ["if(joint == 'tee', -2*a, -7*a)", a], towards: left, pull: true, value: F_t, when: F_t != 0}
        - view:
            - {plate: [[0, 0], [L, L/4 + 2*a]], fill: light}
            - {weld: [[0, 0], [L, 0]], size: a}
            - {ground: [[-L/10, 0], [1.1*L, 0]]}
            - {force: [L, L/8 + a], towards: right, pull: true, value: F_l, when: F_l != 0}
            - {dimension: [[0, 0], [L, 0]], side: below}
    - {row: steel, of: steels, where: steel.name == grade, label: {fr: Acier, en: Steel}}
    - text:
        fr: Un cordon trop mince ou trop court n’est pas considéré comme porteur.
        en: A weld that is too thin or too short does not count as carrying load.
    - when: ends == "open"
      steps:
        - {let: L_eff = L - 2*a, unit: mm, label: {fr: "Longueur efficace, cratères déduits", en: "Effective length, less the craters"}}
      otherwise:
        - {let: L_eff = L, unit: mm, label: {fr: Longueur efficace, en: Effective length}}
    - {check: "a >= 3[mm]", name: throat, fit: true, label: {fr: Gorge minimale, en: Least throat}}
    - {check: "L_eff >= max(30[mm], 6*a)", name: length, fit: true, label: {fr: Longueur minimale, en: Least length}}
    - text:
        fr: Les efforts se répartissent sur la section de gorge de tous les cordons.
        en: The forces are spread over the throat section of all the welds.
    - when: joint == "lap"
      steps:
        - {let: "beta_Lw = min(1, 1.2 - 0.2*L/(150*a))", unconfirmed: true, label: {fr: Réduction pour recouvrement long, en: Reduction for a long lap joint}}
        - {let: A_w = beta_Lw*n*a*L_eff, unit: mm^2, label: {fr: Section de gorge, en: Throat area}}
      otherwise:
        - {let: A_w = n*a*L_eff, unit: mm^2, label: {fr: Section de gorge, en: Throat area}}
    - when: rule == "simplified"
      steps:
        - text:
            fr: La résultante, quelle que soit sa direction, est comparée à la résistance de la gorge au cisaillement.
            en: The resultant, whatever its direction, is compared with the shear strength of the throat.
        - {let: F_w_Ed = sqrt(F_n^2 + F_t^2 + F_l^2), unit: kN, label: {fr: Effort résultant, en: Resultant force}}
        - {let: f_vw_d = steel.f_u/(sqrt(3)*steel.beta_w*gamma_M2), unit: MPa, source: "EN 1993-1-8, 4.5.3.3", label: {fr: Résistance de calcul au cisaillement, en: Design shear strength}}
        - {let: F_w_Rd = f_vw_d*A_w, unit: kN, label: {fr: Résistance des cordons, en: Resistance of the welds}}
        - {check: F_w_Ed <= F_w_Rd, name: strength, label: {fr: Résistance de la soudure, en: Strength of the weld}}
      otherwise:
        - text:
            fr: >-
              Les efforts sont projetés sur le plan de gorge, à 45°. Selon le côté du cordon, les deux efforts
              transversaux s’ajoutent dans le cisaillement ou dans la contrainte normale : chaque critère retient le cas le plus défavorable.
            en: >-
              The forces are resolved on the plane of the throat, at 45°. Depending on the side of the weld, the two
              transverse forces add up in the shear or in the normal stress: each criterion takes the worse case.
        - {let: sigma_perp = abs(abs(F_n) - abs(F_t))/(sqrt(2)*A_w), symbol: sigma_⊥, unit: MPa, label: {fr: Contrainte normale à la gorge, en: Stress normal to the throat}}
        - {let: tau_perp = (abs(F_n) + abs(F_t))/(sqrt(2)*A_w), symbol: tau_⊥, unit: MPa, label: {fr: Cisaillement transversal, en: Shear across the weld}}
        - {let: tau_par = abs(F_l)/A_w, symbol: tau_∥, unit: MPa, label: {fr: Cisaillement longitudinal, en: Shear along the weld}}
        - {let: sigma_eq = sqrt(sigma_perp^2 + 3*(tau_perp^2 + tau_par^2)), unit: MPa, source: "EN 1993-1-8, 4.5.3.2", label: {fr: Contrainte équivalente, en: Equivalent stress}}
        - {check: sigma_eq <= steel.f_u/(steel.beta_w*gamma_M2), name: strength, label: {fr: Résistance de la soudure, en: Strength of the weld}}
        - {check: "max(sigma_perp, tau_perp) <= 0.9*steel.f_u/gamma_M2", name: normal_stress, label: {fr: Contrainte normale dans la gorge, en: Normal stress in the throat}}
  not_checked:
    - {fr: "La fatigue des soudures, et l’arrachement lamellaire des tôles.", en: "Fatigue of the welds, and lamellar tearing of the plates."}
    - fr: La flexion d’un cordon isolé autour de sa racine, et les faces qui ne font pas un angle de 60° à 120°.
      en: Bending of a single fillet about its root, and faces that do not meet at 60° to 120°.
  sources:
    - fr: "EN 1993-1-8:2005, *Eurocode 3 : calcul des assemblages*, cité de seconde main."
      en: "EN 1993-1-8:2005, *Eurocode 3: design of joints*, quoted at second hand."
    - fr: "*Steel Buildings in Europe*, bâtiments à étages, partie 5."
      en: "*Steel Buildings in Europe*, multi-storey buildings, part 5."
  examples:
    - source: Steel Buildings in Europe, 5, 6.5
      inputs: {a: 5.6 mm, L: 100 mm, ends: full, F_l: 100 kN, grade: S275}
      results: {F_w_Rd: 124.8 kN}
      note: {fr: "Méthode simplifiée : 1 248 N/mm, de seconde main.", en: "Simplified method: 1248 N/mm, at second hand."}
    - source: Steel Buildings in Europe, 5, 2.2.6
      inputs: {a: 4.62 mm, L: 100 mm, n: 2, ends: full, joint: tee, F_n: 235 kN, grade: S235, rule: directional}
      results: {sigma_eq: 360 MPa}
      note:
        fr: "Méthode directionnelle : deux gorges de 0,46 fois l’épaisseur d’une tôle en S235 résistent autant qu’elle."
        en: "Directional method: two throats of 0.46 times its thickness match a plate of S235."
