calcnote: 2
method:
  title: {fr: Vis de manœuvre, en: Power screw}
  text:
    fr: >-
      Une vis à filet trapézoïdal ou carré déplace une charge axiale. On calcule les couples de montée et de descente
      et le rendement, puis on vérifie l'irréversibilité, la résistance du noyau, son flambement et la pression sur
      les filets de l'écrou.
    en: >-
      A screw with a trapezoidal or square thread moves an axial load. The torques to raise and to lower it and the
      efficiency are found; then self-locking, the strength of the core, its buckling and the pressure on the nut's
      threads are checked.
  inputs:
    F: {like: kN, above: 0, label: {fr: Charge axiale, en: Axial load}}
    loading:
      default: compression
      label: {fr: Sollicitation de la vis, en: Loading of the screw}
      options: {compression: {fr: compression, en: compression}, tension: {fr: traction, en: tension}}
    thread:
      default: trapezoidal
      label: {fr: Filet, en: Thread}
      options: {trapezoidal: {fr: trapézoïdal, en: trapezoidal}, square: {fr: carré, en: square}}
    d: {like: mm, above: 0, label: {fr: Diamètre nominal, en: Nominal diameter}}
    P: {like: mm, above: 0, optional: true, label: {fr: Pas, en: Pitch}}
    starts: {like: 1, whole: true, at_least: 1, default: 1, symbol: z, label: {fr: Nombre de filets, en: Number of starts}}
    L: {like: mm, above: 0, label: {fr: Longueur de vis sous charge, en: Loaded length of the screw}}
    H: {like: mm, above: 0, label: {fr: Hauteur de l'écrou, en: Length of the nut}}
    mu: {like: 1, above: 0, below: 1, label: {fr: Coefficient de frottement des filets, en: Friction in the threads}}
    mu_min:
      like: 1
      above: 0
      default: =mu
      label: {fr: Coefficient de frottement minimal des filets, en: Least friction in the threads}
    mu_c: {like: 1, at_least: 0, below: 1, optional: true, label: {fr: Coefficient de frottement de la butée, en: Friction at the collar}}
    d_c: {like: mm, above: 0, optional: true, label: {fr: Diamètre moyen de la butée, en: Mean diameter of the collar}}
    self_locking:
      default: required
      label: {fr: Irréversibilité, en: Self-locking}
      options: {required: {fr: exigée, en: required}, not_required: {fr: non exigée, en: not required}}
    f_y: {like: MPa, above: 0, label: {fr: Limite d'élasticité de la vis, en: Yield strength of the screw}}
    E: {like: GPa, above: 0, default: 210 GPa, label: {fr: Module d'élasticité de la vis, en: Elastic modulus of the screw}}
    p_adm: {like: MPa, above: 0, label: {fr: Pression admissible de l'écrou, en: Allowable pressure of the nut}}
    K:
      like: 1
      at_least: 0.5
      default: 2
      source: {fr: vis encastrée à un bout et libre à l'autre, en: screw fixed at one end and free at the other}
      label: {fr: Coefficient de longueur de flambement, en: Effective length factor}
    S: {like: 1, at_least: 1, default: 2, label: {fr: Sécurité sur la limite d'élasticité, en: Safety factor on yield}}
    S_cr: {like: 1, at_least: 1, default: 4, label: {fr: Sécurité au flambement, en: Safety factor on buckling}}
  tables:
    pitches:
      file: power_screw_pitches.csv
      source: ISO 2904
      labels: {d_n: {fr: Diamètre normalisé, en: Standard diameter}, P: {fr: Pas, en: Pitch}}
  steps:
    - require: mu_min <= mu
      reason: {fr: Le frottement minimal ne peut pas dépasser celui des filets., en: The least friction cannot exceed that in the threads.}
    - require: (given(mu_c) and given(d_c)) or not (given(mu_c) or given(d_c))
      reason:
        fr: Une butée est donnée par son frottement (mu_c) et son diamètre (d_c).
        en: A collar is given by both its friction (mu_c) and its diameter (d_c).
    - heading: {fr: Filetage, en: Thread}
    - text:
        fr: L'effort s'applique au diamètre sur flancs, et le noyau le porte.
        en: The load acts at the pitch diameter, and the core carries it.
    - when: not given(P)
      steps:
        - {row: size, of: pitches, where: size.d_n == d, show: {P: P}, label: {fr: Dimension usuelle, en: Usual size}}
        - {let: P = size.P -> mm, label: {fr: Pas, en: Pitch}}
    - {let: d_2 = d - P/2 -> mm, label: {fr: Diamètre sur flancs, en: Pitch diameter}}
    - when: thread == "trapezoidal"
      steps:
        - require: P >= 1.5[mm]
          reason: {fr: Aucun filet trapézoïdal n'est plus fin., en: No trapezoidal thread is finer.}
        - let: a_c = if(P <= 1.5[mm], 0.15[mm], if(P <= 5[mm], 0.25[mm], if(P <= 12[mm], 0.5[mm], 1[mm]))) -> mm
          label: {fr: Vide à fond de filet, en: Clearance at the root}
          source: ISO 2904
        - {let: d_3 = d - P - 2*a_c -> mm, label: &core {fr: Diamètre du noyau, en: Core diameter}}
        - {let: "beta = 15[deg]", label: &flank {fr: Demi-angle du filet, en: Half angle of the thread}}
      otherwise:
        - {let: d_3 = d - P -> mm, label: *core}
        - {let: "beta = 0[deg]", label: *flank}
    - require: d_3 > 0[mm]
      reason: {fr: Le filet doit laisser un noyau., en: The thread must leave a core.}
    - {let: P_h = starts*P -> mm, label: {fr: Pas de l'hélice, en: Lead}}
    - {let: gamma = atan(P_h/(pi*d_2)) -> deg, label: {fr: Angle d'hélice, en: Lead angle}}
    - caption: {fr: "La vis dans son écrou, et le filet", en: "The screw in its nut, and the thread"}
      height: 45 mm
      where: {t: P/4*tan(beta), u: (d_2 - d_3)/2*tan(beta), h: (d - d_3)/2, x: L + H}
      sketch:
        - view:
            - {plate: [[-H, -d], [0, d]], fill: hatch}
            - {plate: [[-H - d/2, -d/2], [L, d/2]], fill: white}
            - {line: [[-H - d/2, d_3/2], [L, d_3/2]], style: thin, mirror: up-down}
            - {axis: [[-H - d/2, 0], [L, 0]]}
            - {force: [L, 0], towards: left, value: F, when: loading == "compression"}
            - {force: [L, 0], towards: right, pull: true, value: F, when: loading == "tension"}
            - {dimension: [[-H, -d], [0, -d]], side: below, value: H}
            - {dimension: [[0, -d], [L, -d/2]], side: below, value: L}
            - {dimension: [[-H - d/2, -d/2], [-H - d/2, d/2]], side: left, value: d}
        - own_scale: true
          view:
            - {plate: [[0, -d_3/2], [3*P, d_3/2]], fill: light, style: none}
            - group:
                - {polygon: [[P/4 - u, d_3/2], [P/4 + t, d/2], [3*P/4 - t, d/2], [3*P/4 + u, d_3/2]], fill: light, style: none}
                - line: [[0, d_3/2], [P/4 - u, d_3/2], [P/4 + t, d/2], [3*P/4 - t, d/2], [3*P/4 + u, d_3/2], [P, d_3/2]]
              repeat: {count: 3, step: [P, 0]}
              mirror: up-down
            - {axis: [[0, 0], [3*P, 0]]}
            - {dimension: [[P/4 + t, d/2], [5*P/4 + t, d/2]], side: above, value: P}
            - {dimension: [[3*P, -d_3/2], [3*P, d_3/2]], side: right, value: d_3}

    - heading: {fr: Couples et rendement, en: Torques and efficiency}
    - text:
        fr: Le filet est un plan incliné enroulé. L'inclinaison de ses flancs augmente le frottement apparent.
        en: The thread is an inclined plane wound round the core. The slope of its flanks adds to the friction.
    - {let: rho = atan(mu/cos(beta)) -> deg, label: {fr: Angle de frottement, en: Friction angle}}
    - require: gamma + rho < 90[deg]
      reason: {fr: Un couple doit pouvoir monter la charge., en: A torque must be able to raise the load.}
    - when: given(d_c)
      steps:
        - {let: T_c = F*mu_c*d_c/2 -> N.m, label: &collar {fr: Couple de la butée, en: Torque at the collar}}
      otherwise:
        - text:
            fr: Aucune butée n'est décrite, et son frottement est négligé, comme pour une butée à billes.
            en: No collar is described, and its friction is neglected, as for a ball thrust bearing.
        - {let: "T_c = 0[N.m]", label: *collar}
    - {let: T = F*d_2/2*tan(gamma + rho) + T_c -> N.m, label: {fr: Couple de montée, en: Torque to raise}}
    - let: T_prime = F*d_2/2*tan(rho - gamma) + T_c -> N.m
      label: {fr: Couple de descente (négatif si la charge est motrice), en: Torque to lower (negative if the load drives)}
    - {let: eta = F*P_h/(2*pi*T), label: {fr: Rendement en montée, en: Efficiency when raising}}
    - when: self_locking == "required"
      steps:
        - text:
            fr: La charge ne doit pas faire tourner la vis, au plus faible frottement et sans compter sur la butée.
            en: The load must not turn the screw, at the least friction and with no help from the collar.
        - let: rho_min = atan(mu_min/cos(beta)) -> deg
          label: {fr: Plus petit angle de frottement, en: Least friction angle}
        - {check: gamma < rho_min, name: locking, label: {fr: Irréversibilité de la vis, en: Self-locking of the screw}}

    - heading: {fr: Noyau, en: Core}
    - text:
        fr: Le noyau porte la charge et, par prudence, tout le couple de montée.
        en: The core carries the load and, to be safe, the whole of the torque to raise it.
    - {let: A_3 = pi*d_3^2/4 -> mm^2, label: {fr: Section du noyau, en: Area of the core}}
    - {let: sigma = F/A_3 -> MPa, label: {fr: Contrainte axiale, en: Axial stress}}
    - {let: tau = 16*T/(pi*d_3^3) -> MPa, label: {fr: Contrainte de torsion, en: Torsional stress}}
    - {let: sigma_eq = sqrt(sigma^2 + 3*tau^2) -> MPa, label: {fr: Contrainte de von Mises, en: Von Mises stress}}
    - {check: sigma_eq <= f_y/S, name: strength, label: {fr: Résistance du noyau, en: Strength of the core}}
    - when: loading == "compression"
      steps:
        - text:
            fr: En compression, sa charge critique suit la formule d'Euler s'il est élancé, et la parabole de Johnson sinon.
            en: In compression its critical load follows Euler's formula if it is slender, and Johnson's parabola if not.
        - {let: lambda = K*L/(d_3/4), label: {fr: Élancement, en: Slenderness}}
        - {let: lambda_t = pi*sqrt(2*E/f_y), label: {fr: Élancement de transition, en: Transition slenderness}}
        - when: lambda >= lambda_t
          label: {fr: Vis élancée, en: Slender screw}
          steps:
            - {let: F_cr = pi^2*E*A_3/lambda^2 -> kN, label: {fr: Charge critique (Euler), en: Critical load (Euler)}}
          otherwise:
            - let: F_cr = A_3*f_y*(1 - f_y*lambda^2/(4*pi^2*E)) -> kN
              label: {fr: Charge critique (Johnson), en: Critical load (Johnson)}
        - {check: F <= F_cr/S_cr, name: buckling, label: {fr: Flambement de la vis, en: Buckling of the screw}}

    - heading: {fr: Écrou, en: Nut}
    - text:
        fr: La pression sur les flancs, supposée uniforme sur tous les filets en prise, conditionne l'usure.
        en: The pressure on the flanks, taken as even over all the threads engaged, governs wear.
    - {let: p = 2*F/(pi*d_2*H) -> MPa, label: {fr: Pression sur les flancs, en: Flank pressure}}
    - {check: p <= p_adm, name: pressure, label: {fr: Pression sur les flancs, en: Flank pressure}}
  not_checked:
    - fr: L'arrachement des filets, le corps de l'écrou et la butée de la vis
      en: Stripping of the threads, the body of the nut and the screw's collar
    - fr: La fatigue de la vis, son échauffement, sa vitesse critique et les charges transversales
      en: Fatigue of the screw, its heating, its whirling speed and side loads
    - fr: Le desserrage d'une vis irréversible sous vibrations
      en: Backing off of a self-locking screw under vibration
  sources:
    - fr: R. Budynas et K. Nisbett, *Shigley's Mechanical Engineering Design*, éditions 9 et 10.
      en: R. Budynas and K. Nisbett, *Shigley's Mechanical Engineering Design*, 9th and 10th editions.
    - fr: ISO 2904, filetages métriques trapézoïdaux.
      en: ISO 2904, metric trapezoidal screw threads.
    - fr: Jindal, *Machine Design*, cité d'après les calculs des *Textbook Companions* de FOSSEE.
      en: Jindal, *Machine Design*, quoted from the calculations of FOSSEE's *Textbook Companions*.
  examples:
    - source: {fr: "Shigley, exemple 8-1", en: "Shigley, example 8-1"}
      inputs: {F: 6.4 kN, thread: square, d: 32 mm, P: 4 mm, starts: 2, mu: 0.08, mu_c: 0.08, d_c: 40 mm,
               self_locking: not_required, L: 200 mm, H: 40 mm, f_y: 300 MPa, p_adm: 10 MPa}
      results: {d_2: 30 mm, d_3: 28 mm, T_c: 10.24 N.m, T: 26.18 N.m, T_prime: 9.77 N.m, eta: 0.311,
                sigma: 10.39 MPa, tau: 6.07 MPa}
      note:
        fr: Le flambement et la pression sur les flancs n'ont pas d'exemple publié.
        en: Buckling and the flank pressure have no published example.
    - source: {fr: "Jindal, exemple 16-2", en: "Jindal, example 16-2"}
      inputs: {F: 20 kN, d: 50 mm, P: 7 mm, starts: 3, mu: 0.12, mu_c: 0.15, d_c: 40 mm,
               self_locking: not_required, L: 300 mm, H: 70 mm, f_y: 300 MPa, p_adm: 10 MPa}
      results: {T: 186.88 N.m, T_prime: 51.08 N.m, eta: 0.358}
      note:
        fr: Les couples de Jindal sont recalculés avec un diamètre sur flancs de 46,5 mm, au lieu de 47 mm.
        en: Jindal's torques are recomputed with a pitch diameter of 46.5 mm, in place of 47 mm.
