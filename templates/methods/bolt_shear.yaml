calcnote: 2
method:
  title: {fr: Boulons cisaillés, en: Bolts in shear}
  text:
    fr: >-
      Des boulons non précontraints, à tête hexagonale et en trous normaux, reprennent à parts égales des efforts pondérés.
      L’assemblage peut céder par la tige des boulons ou par la tôle sur laquelle elle appuie.
    en: >-
      Bolts without preload, with hexagon heads and in normal holes, take equal shares of factored forces. The joint
      can fail through the bolts, or through the plate on which they bear.
  inputs:
    F_v: {like: kN, at_least: 0, label: {fr: Effort de cisaillement, en: Shear force}}
    F_t: {like: kN, at_least: 0, default: 0 kN, label: {fr: "Effort de traction, effet de levier compris", en: "Tensile force, with any prying"}}
    bolt: {options: [M10, M12, M14, M16, M18, M20, M22, M24, M27, M30, M36], label: {fr: Boulons, en: Bolts}}
    bolt_class: {options: ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"], label: {fr: Classe de qualité, en: Property class}}
    n_1: {like: 1, whole: true, at_least: 1, default: 1, label: {fr: Boulons dans le sens de l’effort, en: Bolts along the force}}
    n_2: {like: 1, whole: true, at_least: 1, default: 1, label: {fr: Boulons en travers de l’effort, en: Bolts across the force}}
    planes: {like: 1, whole: true, at_least: 1, default: 1, symbol: m, label: {fr: Nombre de plans de cisaillement, en: Shear planes}}
    shear_plane:
      options: {thread: {fr: le filetage, en: the thread}, shank: {fr: la tige lisse, en: the shank}}
      default: thread
      label: {fr: Partie cisaillée, en: Part in shear}
    t: {like: mm, above: 0, label: {fr: Plus faible épaisseur totale tirée dans un même sens, en: Least total thickness pulled one way}}
    f_u: {like: MPa, above: 0, default: 360 MPa, source: S235, label: {fr: Résistance à la traction de la tôle, en: Tensile strength of the plate}}
    e_1: {like: mm, above: 0, label: {fr: Pince longitudinale, en: End distance}}
    e_2: {like: mm, above: 0, label: {fr: Pince transversale, en: Edge distance}}
    p_1: {like: mm, at_least: 0, default: 0 mm, label: {fr: Entraxe longitudinal (0 sans voisin), en: Pitch along the force (0 with no neighbour)}}
    p_2: {like: mm, at_least: 0, default: 0 mm, label: {fr: Entraxe transversal (0 sans voisin), en: Pitch across the force (0 with no neighbour)}}
    L_j: {like: mm, at_least: 0, default: =(n_1 - 1)*p_1, label: {fr: Distance entre boulons extrêmes, en: Distance between the end bolts}}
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
    - require: (n_1 == 1 or p_1 > 0) and (n_2 == 1 or p_2 > 0)
      reason: {fr: Une file de plusieurs boulons doit avoir un entraxe., en: A line of several bolts needs a pitch.}
    - require: min(e_1, e_2) > 0.7*d_0 and (p_1 == 0 or p_1 > d_0) and (p_2 == 0 or p_2 > 1.3*d_0)
      reason: {fr: "Plus près d’un bord ou d’un autre trou, les formules n’ont plus de sens.", en: "Any nearer to an edge or to another hole, the formulas lose their meaning."}
    - caption: {fr: Pinces et entraxes, en: Distances and pitches}
      height: 34 mm
      where: {u: e_1 + (n_1 - 1)*p_1, v: 2*e_2 + (n_2 - 1)*p_2}
      sketch:
        - {plate: [[0, 0], [u + 2*e_1, v]], fill: light}
        - group:
            - {hole: [e_1, e_2], diameter: d_0, repeat: {count: n_1, step: [p_1, 0]}}
          repeat: {count: n_2, step: [0, p_2]}
        - {force: [u + 2*e_1, v/2], towards: right, pull: true, value: F_v}
        - {dimension: [[0, 0], [e_1, e_2]], side: below, value: e_1}
        - {dimension: [[e_1, e_2], [e_1 + p_1, e_2]], side: above, value: p_1, when: n_1 > 1}
        - {dimension: [[0, 0], [e_1, e_2]], side: left, value: e_2}
        - {dimension: [[e_1, e_2], [e_1, e_2 + p_2]], side: left, value: p_2, when: n_2 > 1}
    - text:
        fr: Les trous doivent rester assez loin des bords et les uns des autres. Ces distances déterminent aussi la résistance à la pression diamétrale.
        en: The holes must keep clear of the edges and of each other. These distances also govern bearing on the plate.
    - {check: "min(e_1, e_2) >= 1.2*d_0", name: edges, fit: true, source: {fr: "EN 1993-1-8, tableau 3.3", en: "EN 1993-1-8, table 3.3"}, label: {fr: Pinces, en: End and edge distances}}
    - when: p_1 > 0
      label: {fr: "Y a-t-il un boulon voisin dans le sens de l’effort ?", en: "Is there a neighbour along the force?"}
      steps:
        - {check: p_1 >= 2.2*d_0, name: pitch_along, fit: true, label: {fr: Entraxe longitudinal, en: Pitch along the force}}
        - {let: "alpha_b = min(e_1/(3*d_0), p_1/(3*d_0) - 1/4, quality.f_ub/f_u, 1)", label: {fr: Facteur longitudinal, en: Factor along the force}}
      otherwise:
        - {let: "alpha_b = min(e_1/(3*d_0), quality.f_ub/f_u, 1)", label: {fr: Facteur longitudinal, en: Factor along the force}}
    - when: p_2 > 0
      label: {fr: "Y a-t-il un boulon voisin en travers ?", en: "Is there a neighbour across the force?"}
      steps:
        - {check: p_2 >= 2.4*d_0, name: pitch_across, fit: true, label: {fr: Entraxe transversal, en: Pitch across the force}}
        - {let: "k_1 = min(2.8*e_2/d_0 - 1.7, 1.4*p_2/d_0 - 1.7, 2.5)", label: {fr: Facteur transversal, en: Factor across the force}}
      otherwise:
        - {let: "k_1 = min(2.8*e_2/d_0 - 1.7, 2.5)", label: {fr: Facteur transversal, en: Factor across the force}}
    - text:
        fr: On attribue à tous les boulons la résistance du plus mal placé.
        en: Every bolt is given the resistance of the one that is worst placed.
    - {let: F_v_Ed = F_v/(n_1*n_2), unit: kN, label: {fr: Cisaillement d’un boulon, en: Shear on one bolt}}
    - when: planes == 1 and n_1 == 1
      label: {fr: "Est-ce un simple recouvrement à une rangée ?", en: "Is it a single lap with one row?"}
      steps:
        - {let: "F_b_Rd = min(k_1*alpha_b, 1.5)*f_u*thread.d*t/gamma_M2", unit: kN, unconfirmed: true, label: {fr: Résistance à la pression diamétrale en simple recouvrement, en: Bearing resistance of a single lap}}
      otherwise:
        - {let: F_b_Rd = k_1*alpha_b*f_u*thread.d*t/gamma_M2, unit: kN, label: {fr: Résistance à la pression diamétrale, en: Bearing resistance}}
    - {check: F_v_Ed <= F_b_Rd, name: bearing, label: {fr: Pression diamétrale, en: Bearing}}
    - when: shear_plane == "thread"
      steps:
        - {let: F_v_1 = quality.alpha_v*quality.f_ub*thread.A_s/gamma_M2, unit: kN, label: {fr: Résistance d’un plan de cisaillement, en: Resistance of one shear plane}}
      otherwise:
        - {let: F_v_1 = 0.6*quality.f_ub*(pi*thread.d^2/4)/gamma_M2, unit: kN, label: {fr: Résistance d’un plan de cisaillement, en: Resistance of one shear plane}}
    - when: L_j > 15*thread.d
      label: {fr: "L’assemblage est-il long ?", en: "Is the joint long?"}
      steps:
        - {let: "beta_Lf = max(0.75, 1 - (L_j - 15*thread.d)/(200*thread.d))", unconfirmed: true, label: {fr: Réduction pour assemblage long, en: Reduction for a long joint}}
        - {let: F_v_Rd = beta_Lf*planes*F_v_1, unit: kN, label: {fr: Résistance d’un boulon au cisaillement, en: Shear resistance of one bolt}}
      otherwise:
        - {let: F_v_Rd = planes*F_v_1, unit: kN, label: {fr: Résistance d’un boulon au cisaillement, en: Shear resistance of one bolt}}
    - {check: F_v_Ed <= F_v_Rd, name: shear, label: {fr: Cisaillement des boulons, en: Shear of the bolts}}
    - when: F_t > 0
      label: {fr: "Les boulons sont-ils tendus ?", en: "Are the bolts in tension?"}
      steps:
        - text:
            fr: >-
              Un boulon tendu peut rompre, ou poinçonner une tôle extérieure. Le diamètre d’appui de sa tête remplace
              ici son diamètre moyen, un peu plus grand ; l’épaisseur de la tôle extérieure est prise égale à $t$ divisé par le nombre de plans.
            en: >-
              A bolt in tension can break, or punch through an outer plate. The bearing diameter of its head stands
              here for its mean diameter, which is a little greater; the outer plate’s thickness is taken as $t$ divided by the number of planes.
        - {let: F_t_Ed = F_t/(n_1*n_2), unit: kN, label: {fr: Traction d’un boulon, en: Tension in one bolt}}
        - {let: F_t_Rd = 0.9*quality.f_ub*thread.A_s/gamma_M2, unit: kN, label: {fr: Résistance à la traction, en: Tension resistance}}
        - {check: F_t_Ed <= F_t_Rd, name: tension, label: {fr: Traction des boulons, en: Tension of the bolts}}
        - {check: F_v_Ed/F_v_Rd + F_t_Ed/(1.4*F_t_Rd) <= 1, name: combined, label: {fr: Cisaillement et traction, en: Shear with tension}}
        - {let: B_p_Rd = 0.6*pi*thread.d_w*(t/planes)*f_u/gamma_M2, unit: kN, label: {fr: Résistance au poinçonnement, en: Punching resistance}}
        - {check: F_t_Ed <= B_p_Rd, name: punching, label: {fr: Poinçonnement, en: Punching}}
  not_checked:
    - fr: La section nette et le cisaillement de bloc des tôles boulonnées, le glissement, les fourrures et la fatigue des boulons.
      en: The net section and block tearing of the bolted plates, slip, packings and fatigue of the bolts.
  sources:
    - fr: "EN 1993-1-8:2005, *Eurocode 3 : calcul des assemblages*, cité de seconde main."
      en: "EN 1993-1-8:2005, *Eurocode 3: design of joints*, quoted at second hand."
  examples:
    - source: {fr: "Wald, atelier Eurocodes du JRC, Bruxelles, 2014", en: "Wald, JRC Eurocodes workshop, Brussels, 2014"}
      inputs: {F_v: 150 kN, bolt: M20, bolt_class: "5.6", n_1: 2, planes: 2, t: 8 mm, f_u: 360 MPa, e_1: 60 mm, e_2: 35 mm, p_1: 70 mm}
      results: {d_0: 22 mm, F_v_Rd: 117.6 kN, k_1: 2.5, alpha_b: 0.811, F_b_Rd: 93.4 kN}
      note: {fr: "Boulon intérieur, de seconde main.", en: "An inner bolt, at second hand."}
    - source: SCI P398
      inputs: {F_v: 0 kN, F_t: 150 kN, bolt: M24, bolt_class: "8.8", t: 20 mm, e_1: 50 mm, e_2: 50 mm}
      results: {F_t_Rd: 203.3 kN}
      note: {fr: "Traction seule, de seconde main. Le poinçonnement n’a pas d’exemple publié.", en: "Tension alone, at second hand. Punching has no published example."}
