calcnote: 2
method:
  title: {fr: Mécanisme de levage, en: Hoisting mechanism}
  text:
    fr: >-
      Un moteur-frein et un réducteur entraînent un tambour rainuré, où le câble s'enroule en une seule couche. Le
      mouflage partage la charge entre les brins. Le câble, le tambour et les poulies suivent les règles FEM 1.001,
      selon le groupe du mécanisme. Pour ce que les données ne fixent pas, on retient la plus petite taille qui convient.
    en: >-
      A brake motor and a reducer drive a grooved drum, on which the rope winds in one layer. The reeving shares the
      load among the falls. Rope, drum and sheaves follow the rules of FEM 1.001, by the mechanism's group. What the
      data leave open is chosen as the smallest that will do.
  inputs:
    load: {like: t, above: 0, symbol: m_Q, label: {fr: "Charge nominale, avec les accessoires pendus au crochet", en: "Rated load, with any gear that hangs from the hook"}}
    block_mass: {like: kg, at_least: 0, symbol: m_0, label: {fr: Masse de la moufle et du câble suspendu, en: Hook block and hanging rope}}
    falls: {like: 1, whole: true, at_least: 1, at_most: 24, symbol: n_f, label: {fr: Nombre de brins, en: Number of falls}}
    rope_ends: {like: 1, whole: true, at_least: 1, at_most: 2, default: 1, symbol: n_e, label: {fr: Brins enroulés sur le tambour, en: Rope ends on the drum}}
    fixed_sheaves: {like: 1, whole: true, at_least: 0, default: 0, symbol: k, label: {fr: Poulies de renvoi avant le mouflage, en: Fixed sheaves before the tackle}}
    lift_height: {like: m, above: 0, symbol: H, label: {fr: Hauteur de levage, en: Height of lift}}
    lift_speed: {like: m/min, above: 0, symbol: v, label: {fr: Vitesse de levage, en: Hoisting speed}}
    group: {options: [M1, M2, M3, M4, M5, M6, M7, M8], label: {fr: Groupe du mécanisme (M5 = 2m), en: Group of the mechanism (M5 = 2m)}}
    sheave.efficiency: {like: 1, above: 0.5, below: 1, default: 0.98, symbol: eta_s, label: {fr: Rendement d'une poulie sur roulements, en: Efficiency of a sheave on rolling bearings}}
    sheave.diameter: {like: mm, above: 0, optional: true, symbol: D_s, label: {fr: "Diamètre des poulies, à l'axe du câble", en: "Diameter of the sheaves, at the rope's axis"}}
    rope.diameter: {like: mm, above: 0, at_most: 40 mm, optional: true, symbol: d, label: {fr: Diamètre du câble, en: Diameter of the rope}}
    rope.construction:
      default: 6x36 IWRC
      label: {fr: "Câble (FC : âme textile ; IWRC : âme acier)", en: "Rope (FC: fibre core; IWRC: steel core)"}
      options: [6x7 FC, 6x19 FC, 6x36 FC, 8x36 FC, 6x7 IWRC, 6x19 IWRC, 6x36 IWRC, 8x36 IWRC]
    rope.grade: {like: MPa, at_least: 1370 MPa, at_most: 2160 MPa, default: 1960 MPa, symbol: R_0, label: {fr: Classe de résistance du câble, en: Grade of the rope}}
    rope.breaking_force: {like: kN, above: 0, optional: true, symbol: F_min, label: {fr: Charge de rupture selon le fabricant, en: The maker's breaking force}}
    drum.diameter: {like: mm, above: 0, optional: true, symbol: D, label: {fr: "Diamètre du tambour, à l'axe du câble", en: "Diameter of the drum, at the rope's axis"}}
    drum.wall: {like: mm, above: 0, optional: true, symbol: t, label: {fr: Épaisseur sous la gorge, en: Wall under the groove}}
    drum.steel: {options: [S235, S355], default: S235, label: {fr: Acier du tambour, en: Steel of the drum}}
    drum.dead_turns: {like: 1, at_least: 2, default: 3, symbol: z_0, label: {fr: Tours morts, en: Dead turns}}
    hook.class: {options: [M, P, S, T, V], default: P, label: {fr: Classe du crochet, en: Class of the hook}}
    hook.capacity: {like: t, above: 0, optional: true, symbol: m_c, label: {fr: "Capacité du crochet dans ce groupe, selon son fabricant", en: "The hook's capacity in this group, by its maker"}}
    motor.speed: {like: rpm, above: 0, default: 1450 rpm, symbol: n_m, label: {fr: Vitesse du moteur, en: Speed of the motor}}
    motor.power: {like: kW, above: 0, optional: true, symbol: P_n, label: {fr: Puissance du moteur pour ce service, en: Power of the motor for this duty}}
    reducer.ratio: {like: 1, above: 0, optional: true, symbol: i, label: {fr: Rapport du réducteur, en: Ratio of the reducer}}
    reducer.efficiency: {like: 1, above: 0, at_most: 1, default: 0.94, symbol: eta_r, label: {fr: Rendement du réducteur et du tambour, en: Efficiency of reducer and drum}}
    brake.factor: {like: 1, at_least: 1, optional: true, symbol: k_b, label: {fr: "Sécurité du frein, rapportée au couple de montée", en: "Factor of the brake, on the hoisting torque"}}
    brake.torque: {like: N.m, above: 0, optional: true, symbol: T_b, label: {fr: Couple du frein, en: Torque of the brake}}
  tables:
    groups:
      rows:
        - [name, Z_p, h_1, h_2, h_3]
        - [M1, 3.15, 11.2, 12.5, 11.2]
        - [M2, 3.35, 12.5, 14, 12.5]
        - [M3, 3.55, 14, 16, 12.5]
        - [M4, 4, 16, 18, 14]
        - [M5, 4.5, 18, 20, 14]
        - [M6, 5.6, 20, 22.4, 16]
        - [M7, 7.1, 22.4, 25, 16]
        - [M8, 9, 25, 28, 18]
      source: FEM 1.001
      labels:
        Z_p: {fr: Coefficient d'utilisation du câble, en: Coefficient of utilisation of the rope}
        h_1: {fr: Rapport d'enroulement du tambour, en: Diameter ratio of the drum}
        h_2: {fr: Rapport d'enroulement des poulies, en: Diameter ratio of the sheaves}
        h_3: {fr: Rapport d'une poulie d'équilibrage, en: Ratio of a compensating sheave}
    ropes:
      rows:
        - [name, K, W]
        - [6x7 FC, 0.332, 0.345]
        - [6x19 FC, 0.330, 0.359]
        - [6x36 FC, 0.330, 0.367]
        - [8x36 FC, 0.293, 0.348]
        - [6x7 IWRC, 0.359, 0.384]
        - [6x19 IWRC, 0.356, 0.400]
        - [6x36 IWRC, 0.356, 0.409]
        - [8x36 IWRC, 0.356, 0.417]
      source: Vornbäumen
      labels:
        K: {fr: Facteur de charge de rupture, en: Breaking force factor}
        W: {fr: "Facteur de masse, en kg/(100 m·mm²)", en: "Mass factor, in kg/(100 m·mm²)"}
    steels:
      rows: [[name, sigma_adm, f_y], [S235, 49 MPa, 225 MPa], [S355, 69 MPa, 345 MPa]]
      labels:
        sigma_adm: {fr: Contrainte admise à l'arrivée du câble, en: Stress allowed where the rope runs on}
        f_y: {fr: Limite d'élasticité jusqu'à 40 mm, en: Yield strength up to 40 mm}
    hooks:
      file: hoist_hooks.csv
      source: DIN 15400
      labels: {j_0: {fr: Rang de sa capacité en classe M et groupe M6, en: Rank of its capacity in class M and group M6}}
    hook_classes:
      rows: [[name, j_1], [M, 0], [P, 1], [S, 2], [T, 3], [V, 4]]
      labels: {j_1: {fr: Rangs gagnés par la classe, en: Ranks gained by the class}}
    hook_groups:
      rows: [[name, j_2], [M1, 3], [M2, 3], [M3, 3], [M4, 2], [M5, 1], [M6, 0], [M7, -1], [M8, -2]]
      labels: {j_2: {fr: Rangs gagnés par le groupe, en: Ranks gained by the group}}
    capacities:
      file: hoist_capacities.csv
      source: DIN 15400
      labels: {j: {fr: Rang dans la série, en: Rank in the series}, m: {fr: Capacité, en: Capacity}}
    brakes:
      rows: [[name, k_b], [M1, 1.7], [M2, 1.7], [M3, 1.7], [M4, 1.7], [M5, 1.75], [M6, 1.8], [M7, 2], [M8, 2.25]]
      labels: {k_b: {fr: "Coefficient de sécurité du frein, le plus fort des sources", en: "Safety factor of the brake, the highest of the sources"}}
  steps:
    - require: mod(falls, rope_ends) == 0
      reason: {fr: Le nombre de brins doit être un multiple du nombre de brins enroulés., en: Each rope end must carry as many falls as the other.}
    - require: given(rope.diameter) or not given(rope.breaking_force)
      reason: {fr: "Une charge de rupture se donne avec le diamètre du câble, `rope.diameter`.", en: "A breaking force goes with its diameter, `rope.diameter`."}
    - when: group == "M8"
      steps:
        - require: hook.class != "T" and hook.class != "V"
          reason: {fr: Les crochets T et V ne sont pas prévus en M8., en: Hooks T and V are not listed for M8.}

    - heading: {fr: Mouflage et câble, en: Reeving and rope}
    - text:
        fr: À la montée, chaque poulie perd un peu de l'effort, et le brin du tambour est le plus tendu.
        en: In hoisting, each sheave loses a little of the pull, and the fall at the drum is the tightest.
    - {let: n = falls/rope_ends, label: {fr: Démultiplication du mouflage, en: Ratio of the reeving}}
    - {let: eta = sheave.efficiency^fixed_sheaves*(1 - sheave.efficiency^n)/(n*(1 - sheave.efficiency)), label: {fr: Rendement du mouflage, en: Efficiency of the reeving}}
    - {let: S = (load + block_mass)*gravity/(falls*eta), unit: kN, label: {fr: Tension du câble, en: Tension of the rope}}
    - caption: {fr: "Le mouflage, déplié dans un plan", en: "The reeving, unfolded into one plane"}
      height: 48 mm
      where: {u: "100[mm]", w: (falls - 1)*u, h: "max(2.5*u, 0.4*w)", top: h + 1.2*u, is_odd: "mod(falls, 2)"}
      sketch:
        - {plate: [[-0.3*u, -0.75*u], [w + 0.3*u, 0.15*u]], fill: light}
        - {line: [[0, 0], [0, top]], style: heavy}
        - {line: [[(i - 1)*u, 0], [(i - 1)*u, h]], style: heavy, repeat: {count: falls, index: i}}
        - {line: [[w, h], [w, top]], style: heavy, when: is_odd == 0}
        - {circle: [(2*i - 1.5)*u, 0], diameter: u, fill: white, axes: true, when: 2*i <= falls, repeat: {count: falls, index: i}}
        - {circle: [(2*i - 0.5)*u, h], diameter: u, fill: white, axes: true, when: 2*i < falls, repeat: {count: falls, index: i}}
        - {plate: [[-0.6*u, top], ["if(rope_ends == 2, w, 0[mm]) + 0.6*u", top + 0.7*u]], fill: grey}
        - {ground: [[w + 0.3*u, top], [w - 0.3*u, top]], when: rope_ends == 1 and is_odd == 0}
        - {label: [-0.6*u, top + 0.35*u], text: {fr: Tambour, en: Drum}, towards: left}
        - {label: [0, h/2], value: S, towards: left}
        - {label: [w, h/2], value: falls, towards: right}
        - {label: [w + 0.3*u, -0.3*u], text: {fr: Moufle, en: Hook block}, towards: right}
        - {force: [w/2, -0.75*u], towards: down, pull: true, value: load}
    - {row: duty, of: groups, where: duty.name == group, label: {fr: Groupe, en: Group}}
    - {let: F_req = duty.Z_p*S, unit: kN, source: FEM 1.001, label: {fr: Charge de rupture nécessaire, en: Breaking force needed}}
    - {row: cable, of: ropes, where: cable.name == rope.construction, label: {fr: Câble, en: Rope}}
    - when: given(rope.diameter)
      steps:
        - {let: d = rope.diameter, unit: mm, label: {fr: Diamètre du câble, en: Diameter of the rope}}
      otherwise:
        - {let: d_min = sqrt(F_req/(cable.K*rope.grade)), unit: mm, label: {fr: Diamètre nécessaire, en: Diameter needed}}
        - {let: "d = max(4[mm], ceil(d_min, 1[mm]))", unit: mm, label: {fr: Diamètre retenu pour le câble, en: Diameter adopted for the rope}}
        - require: d <= 40[mm]
          reason: {fr: "La table des gorges s'arrête à 40 mm ; au-delà, il faut plus de brins.", en: "The table of grooves stops at 40 mm; beyond it, more falls are needed."}
    - when: given(rope.breaking_force)
      steps:
        - {let: F_min = rope.breaking_force, unit: kN, label: {fr: Charge de rupture, en: Breaking force}}
      otherwise:
        - {let: F_min = cable.K*d^2*rope.grade, unit: kN, label: {fr: Charge de rupture, en: Breaking force}}
    - {check: F_req <= F_min, name: rope_strength, label: {fr: Résistance du câble, en: Strength of the rope}}
    - {let: "m_r = falls*lift_height*cable.W*(d/1[mm])^2*1[kg]/100[m]", unit: kg, label: {fr: "Masse du câble suspendu, crochet en bas", en: "Mass of the hanging rope, hook down"}}
    - {check: m_r <= block_mass, name: hanging_mass, fit: true, label: {fr: La masse suspendue comprend le câble, en: The hanging mass includes the rope}}

    - heading: {fr: Tambour et poulies, en: Drum and sheaves}
    - text:
        fr: Un câble s'use d'autant plus vite qu'il est plus courbé. Les diamètres se mesurent à son axe.
        en: The more tightly a rope is bent, the sooner it wears out. Diameters are measured at its axis.
    - {let: D_min = duty.h_1*d, unit: mm, source: FEM 1.001, label: {fr: Diamètre minimal du tambour, en: Least diameter of the drum}}
    - when: given(drum.diameter)
      steps:
        - {let: D = drum.diameter, unit: mm, label: {fr: Diamètre du tambour, en: Diameter of the drum}}
      otherwise:
        - {let: D = R20(D_min), unit: mm, label: {fr: Diamètre retenu pour le tambour, en: Diameter adopted for the drum}}
    - {check: D >= D_min, name: drum_diameter, fit: true, label: {fr: Diamètre du tambour, en: Diameter of the drum}}
    - when: n > 1 or fixed_sheaves > 0
      label: {fr: Le câble passe sur des poulies, en: The rope runs over sheaves}
      steps:
        - {let: D_s_min = duty.h_2*d, unit: mm, source: FEM 1.001, label: {fr: Diamètre minimal des poulies, en: Least diameter of the sheaves}}
        - when: given(sheave.diameter)
          steps:
            - {let: D_s = sheave.diameter, unit: mm, label: {fr: Diamètre des poulies, en: Diameter of the sheaves}}
          otherwise:
            - {let: D_s = R20(D_s_min), unit: mm, label: {fr: Diamètre retenu pour les poulies, en: Diameter adopted for the sheaves}}
        - {check: D_s >= D_s_min, name: sheave_diameter, fit: true, label: {fr: Diamètre des poulies, en: Diameter of the sheaves}}
    - when: rope_ends == 2
      label: {fr: Le mouflage est double, en: The reeving is double}
      steps:
        - {let: D_c_min = duty.h_3*d, unit: mm, label: {fr: Diamètre minimal de la poulie d'équilibrage, en: Least diameter of the compensating sheave}}
    - let: "p = d + if(d < 8[mm], 1[mm], if(d <= 10[mm], 1.5[mm], if(d <= 20[mm], 2[mm], if(d <= 28[mm], 3[mm], 4[mm]))))"
      unit: mm
      source: DIN 15061
      label: {fr: Pas des gorges, en: Pitch of the grooves}
    - {let: z = n*lift_height/(pi*D) + drum.dead_turns, label: {fr: Tours par brin enroulé, en: Turns for each rope end}}
    - {let: L_g = z*p, unit: mm, label: {fr: Longueur rainurée par brin enroulé, en: Grooved length for each rope end}}
    - let: L = rope_ends*(L_g + 3*p) + (rope_ends - 1)*10*d
      unit: mm
      unconfirmed: true
      label: {fr: "Longueur du tambour, avec les attaches et la partie lisse", en: "Length of the drum, with the clamps and the plain middle"}
    - text:
        fr: >-
          Là où le câble arrive, il comprime le tube et en fléchit la paroi (méthode d'Ernst). Sous les spires déjà
          enroulées, la compression double.
        en: >-
          Where the rope runs on, it squeezes the tube and bends its wall (Ernst's method). Under the turns that are
          already wound, the compression is twice as high.
    - {row: shell, of: steels, where: shell.name == drum.steel, label: {fr: Acier du tambour, en: Steel of the drum}}
    - when: given(drum.wall)
      steps:
        - {let: t = drum.wall, unit: mm, label: {fr: Épaisseur sous la gorge, en: Wall under the groove}}
      otherwise:
        - {let: t_c = 0.5*S/(p*shell.sigma_adm), unit: mm, label: {fr: Épaisseur nécessaire en compression, en: Wall needed in compression}}
        - {let: t_b = (0.96*S/shell.sigma_adm)^(2/3)/D^(1/3), unit: mm, label: {fr: Épaisseur nécessaire en flexion, en: Wall needed in bending}}
        - let: "t = ceil(max(t_c, t_b), 1[mm])"
          unit: mm
          label: {fr: Épaisseur retenue sous la gorge, en: Wall adopted under the groove}
    - {let: sigma_c = 0.5*S/(p*t), unit: MPa, label: {fr: Compression à l'arrivée du câble, en: Compression where the rope runs on}}
    - {let: sigma_b = 0.96*S/(D^2*t^6)^(1/4), unit: MPa, label: {fr: Flexion locale, en: Local bending}}
    - {let: sigma = sqrt(sigma_c^2 + sigma_b^2 - sigma_c*sigma_b), unit: MPa, label: {fr: Contrainte combinée, en: Combined stress}}
    - {check: sigma <= shell.sigma_adm, name: drum_wall, label: {fr: Paroi du tambour, en: Wall of the drum}}
    - {check: 2*sigma_c <= shell.f_y/1.5, name: drum_hoop, unconfirmed: true, label: {fr: Compression sous les spires, en: Compression under the wound turns}}
    - caption: {fr: "Le tambour, et sa paroi en coupe", en: "The drum, and its wall in section"}
      height: 38 mm
      where: {R: D/2, u: 3*p}
      sketch:
        - view:
            - {plate: [[0, -R], [L, R]], fill: light}
            - {plate: [[-d, -R - 2*d], [0, R + 2*d]], fill: grey, repeat: {count: 2, step: [L + d, 0]}}
            - {line: [[u, -R], [u + p/2, R]], style: thin, repeat: {count: "min(floor(z), 60)", step: ["L_g/min(floor(z), 60)", 0]}}
            - {line: [[L - u, -R], [L - u - p/2, R]], style: thin, when: rope_ends == 2, repeat: {count: "min(floor(z), 60)", step: ["-L_g/min(floor(z), 60)", 0]}}
            - {axis: [[-3*d, 0], [L + 3*d, 0]]}
            - {force: [u + L_g, -R], towards: down, pull: true, value: S}
            - {dimension: [[0, R + 2*d], [L, R + 2*d]], side: above, value: L}
            - {dimension: [[L + d, -R], [L + d, R]], side: right, value: D}
        - own_scale: true
          view:
            - {plate: [[-p/2, 0], [2.5*p, t + 0.4*d]], fill: hatch}
            - {circle: [0, t + d/2], diameter: d, fill: white, axes: true, repeat: {count: 3, step: [p, 0]}}
            - {dimension: [[0, t + d], [p, t + d]], side: above, value: p}
            - {dimension: [[0, 0], [0, t]], side: left, value: t}

    - heading: {fr: Crochet, en: Hook}
    - when: given(hook.capacity)
      steps:
        - {check: load <= hook.capacity, name: hook_load, label: {fr: Capacité du crochet, en: Capacity of the hook}}
      otherwise:
        - text:
            fr: >-
              Les capacités forment une série. Celle d'un crochet monte d'un rang pour chaque classe de résistance
              au-dessus de M, et pour chaque groupe plus léger que M6, jusqu'à M3.
            en: >-
              The capacities form a series. That of a hook rises one rank for each strength class above M, and for each
              group lighter than M6, down to M3.
        - {row: strength, of: hook_classes, where: strength.name == hook.class, label: {fr: Classe du crochet, en: Class of the hook}}
        - {row: use, of: hook_groups, where: use.name == group, label: {fr: Groupe, en: Group}}
        - {row: needed, of: capacities, where: needed.m >= load, label: {fr: Capacité nécessaire, en: Capacity needed}}
        - {row: hook_size, of: hooks, where: hook_size.j_0 + strength.j_1 + use.j_2 >= needed.j, label: {fr: Crochet retenu, en: Hook adopted}}

    - heading: {fr: Moteur et frein, en: Motor and brake}
    - {let: n_drum = n*lift_speed/(pi*D), unit: rpm, symbol: n_d, label: {fr: Vitesse du tambour, en: Speed of the drum}}
    - {let: T_drum = rope_ends*S*D/2, unit: N.m, symbol: T_d, label: {fr: Couple du tambour, en: Torque of the drum}}
    - {let: i_req = motor.speed/n_drum, label: {fr: Rapport de réduction nécessaire, en: Reduction ratio needed}}
    - when: given(reducer.ratio)
      steps:
        - {let: v_real = lift_speed*i_req/reducer.ratio, symbol: v_eff, unit: m/min, label: {fr: Vitesse obtenue, en: Speed reached}}
        - {check: 0.95*lift_speed <= v_real, name: speed, unconfirmed: true, label: {fr: "Vitesse demandée atteinte, à 5 % près", en: "Speed asked for is reached, within 5 %"}}
        - {let: T_motor = T_drum/(reducer.ratio*reducer.efficiency), unit: N.m, symbol: T_m, label: {fr: Couple du moteur en montée, en: Torque of the motor in hoisting}}
      otherwise:
        - {let: T_motor = T_drum/(i_req*reducer.efficiency), unit: N.m, symbol: T_m, label: {fr: Couple du moteur en montée, en: Torque of the motor in hoisting}}
    - {let: P_req = 2*pi*motor.speed*T_motor, unit: kW, label: {fr: Puissance nécessaire, en: Power needed}}
    - when: given(motor.power)
      steps:
        - {let: P = motor.power, unit: kW, label: {fr: Puissance du moteur, en: Power of the motor}}
      otherwise:
        - {row: size, of: motors, where: size.P >= P_req, label: {fr: Moteur normalisé, en: Standard motor}}
        - {let: P = size.P, unit: kW, label: {fr: Puissance retenue, en: Power adopted}}
    - {check: P_req <= P, name: motor_power, label: {fr: Puissance du moteur de levage, en: Power of the hoisting motor}}
    - text:
        fr: >-
          Les sources divergent sur le coefficient de sécurité du frein, et sur le couple qu'il multiplie. On retient ici le plus
          fort : le couple de montée, pertes comprises.
        en: >-
          Sources differ on the brake's factor, and on the torque that it multiplies. Here it is the hoisting torque,
          with its losses, which is the highest.
    - when: given(brake.factor)
      steps:
        - {let: T_b_req = brake.factor*T_motor, unit: N.m, label: {fr: Couple de freinage nécessaire, en: Braking torque needed}}
      otherwise:
        - {row: holding, of: brakes, where: holding.name == group, label: {fr: Groupe, en: Group}}
        - {let: T_b_req = holding.k_b*T_motor, unit: N.m, label: {fr: Couple de freinage nécessaire, en: Braking torque needed}}
    - when: given(brake.torque)
      steps:
        - {check: T_b_req <= brake.torque, name: brake_torque, label: {fr: Couple du frein, en: Torque of the brake}}
      otherwise:
        - text:
            fr: Le frein reste à choisir chez un fabricant, pour {T_b_req} au moins.
            en: The brake is still to be chosen from a maker, for {T_b_req} at least.
  not_checked:
    - fr: L'accélération de la charge, qui compte dans la tension du câble si elle y ajoute plus de 10 %, et le démarrage et l'échauffement du moteur de levage.
      en: Acceleration of the load, which counts in the rope's tension if it adds over 10 %, and the starting and heating of the hoisting motor.
    - fr: Les flexions alternées du câble, son angle de déflexion (4° au plus), ses attaches, et les charges dangereuses, qui demandent un groupe de plus, et M5 au moins.
      en: Reverse bends of the rope, its fleet angle (4° at most), its anchorage, and dangerous loads, which need one group more, and M5 at least.
    - fr: La flexion d'ensemble du tambour, son arbre, ses paliers et le réducteur de levage.
      en: Bending of the drum as a beam, its shaft, its bearings and the hoisting reducer.
  sources:
    - fr: "FEM 1.001, cahier 4, DIN 15061 et DIN 15400, cités de seconde main."
      en: "FEM 1.001, booklet 4, DIN 15061 and DIN 15400, quoted at second hand."
    - fr: "Vornbäumen, notes techniques sur les câbles : grandeurs de calcul."
      en: "Vornbäumen, technical notes on wire ropes: calculation variables."
    - fr: "Le classeur d'un constructeur (orion-hesapraporu), seule source des contraintes de la paroi du tambour et de leurs limites."
      en: "A maker's workbook (orion-hesapraporu), the only source for the stresses in the drum's wall and their limits."
  examples:
    - source: {fr: "Classeur d'un constructeur (orion-hesapraporu), levage de 5 t", en: "A maker's workbook (orion-hesapraporu), 5 t hoist"}
      inputs:
        {load: 5 t, block_mass: 200 kg, falls: 4, rope_ends: 2, lift_height: 22 m, lift_speed: 8 m/min, group: M6,
         sheave: {efficiency: 0.985}, rope: {diameter: 12 mm}, drum: {diameter: 290 mm, wall: 16 mm, dead_turns: 2},
         motor: {speed: 1480 rpm}, reducer: {ratio: 86, efficiency: 0.9703}, brake: {factor: 1.6}}
      results:
        {eta: 0.9925, S: 12.849 kN, F_req: 71.96 kN, F_min: 100.5 kN, D_min: 240 mm, p: 14 mm, z: 50.30, L_g: 704.1 mm, sigma_c: 28.68 MPa,
         sigma_b: 11.32 MPa, sigma: 25.02 MPa, n_drum: 17.562 rpm, T_drum: 3726 N.m, i_req: 84.27, T_motor: 44.66 N.m, P_req: 6.92 kW, T_b_req: 71.4 N.m}
      note: {fr: "Le classeur est un recoupement, non une référence.", en: "The workbook is a cross-check, not an authority."}
    - source: {fr: "Liebherr LTM 1040-2.1, mouflage à 7 brins", en: "Liebherr LTM 1040-2.1, tackle of 7 falls"}
      inputs: {load: 22.8 t, block_mass: 0 kg, falls: 7, lift_height: 10 m, lift_speed: 5 m/min, group: M3}
      results: {S: 34 kN}
      note: {fr: "Du mouflage Liebherr, on ne connaît que la tension, de seconde main.", en: "Of the Liebherr tackle only the tension is known, at second hand."}
