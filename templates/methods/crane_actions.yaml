calcnote: 2
method:
  title: {fr: Actions du pont sur son chemin de roulement, en: Actions of the crane on its runway}
  text:
    fr: >-
      Ces actions servent à calculer le chemin de roulement et la halle, suivant l'EN 1991-3 dans son édition de 2006.
      Le pont roule sur quatre galets à boudins. Le chariot est à sa cote d'approche du rail 1, qui est donc le plus
      chargé. Toutes les valeurs sont caractéristiques : aucun coefficient partiel n'y figure.
    en: >-
      These actions are for the design of the runway and the hall, to the 2006 edition of EN 1991-3. The crane runs on
      four flanged wheels. The trolley is at its closest approach to rail 1, which is therefore the more loaded. All
      values are characteristic: they include no partial factor.
  inputs:
    bridge_weight: {like: kN, above: 0, symbol: G_b, label: {fr: "Poids du pont, sans chariot", en: "Weight of the bridge, less the trolley"}}
    trolley_weight: {like: kN, at_least: 0, symbol: G_c, label: {fr: Poids du chariot, en: Weight of the trolley}}
    load: {like: kN, above: 0, symbol: Q_h, label: {fr: "Charge levée, moufle comprise", en: "Hoist load, with the hook block"}}
    span: {like: m, above: 0, symbol: l, label: {fr: Portée, en: Span}}
    approach: {like: m, at_least: 0, symbol: e_min, label: {fr: Cote d'approche du crochet, en: Closest approach of the hook}}
    wheelbase: {like: m, above: 0, symbol: a, label: {fr: Empattement, en: Wheelbase}}
    girder_spacing: {like: m, above: 0, optional: true, symbol: e_G, label: {fr: "Entraxe des deux poutres, pour les figures", en: "Spacing of the two girders, for the figures"}}
    lift_speed: {like: m/min, at_least: 0, symbol: v_h, label: {fr: Vitesse de levage, en: Hoisting speed}}
    hoisting_class: {options: [HC1, HC2, HC3, HC4], label: {fr: Classe de levage, en: Hoisting class}}
    system:
      default: IFF
      label: {fr: Paires de galets, en: Pairs of wheels}
      options:
        IFF: {fr: "indépendants, fixes (IFF)", en: "independent, fixed (IFF)"}
        IFM: {fr: "indépendants, libres sur le rail 2 (IFM)", en: "independent, free on rail 2 (IFM)"}
        CFF: {fr: "une paire couplée, fixes (CFF)", en: "one pair coupled, fixed (CFF)"}
        CFM: {fr: "une paire couplée, libres sur le rail 2 (CFM)", en: "one pair coupled, free on rail 2 (CFM)"}
    driven_wheels: {like: 1, whole: true, at_least: 2, at_most: 4, default: 2, symbol: m_w, label: {fr: Galets moteurs, en: Driven wheels}}
    friction: {like: 1, above: 0, at_most: 1, default: 0.2, symbol: mu, label: {fr: "Frottement, acier sur acier", en: "Friction, steel on steel"}}
    phi_1: {like: 1, at_least: 0.9, default: 1.1, label: {fr: Coefficient dynamique du poids propre, en: Dynamic factor on self-weight}}
    phi_4: {like: 1, at_least: 1, default: 1, label: {fr: Coefficient dynamique de roulement, en: Dynamic factor for travel}}
    phi_5: {like: 1, at_least: 1, at_most: 3, default: 1.5, label: {fr: Coefficient dynamique d'entraînement, en: Dynamic factor for drives}}
    dynamic_test: {like: 1, at_least: 1, default: 1.1, symbol: rho_1, source: EN 1991-3, label: {fr: Coefficient de l'épreuve dynamique, en: Factor of the dynamic test load}}
    static_test: {like: 1, at_least: 1, default: 1.25, symbol: rho_2, source: EN 1991-3, label: {fr: Coefficient de l'épreuve statique, en: Factor of the static test load}}
    drive_weights:
      default: dynamic
      label: {fr: Poids retenus pour les efforts d'entraînement, en: Weights for drive forces}
      options: {dynamic: {fr: majorés, en: amplified}, static: {fr: statiques, en: static}}
    skew_angle: {like: rad, above: 0, at_most: 0.015 rad, optional: true, symbol: alpha, label: {fr: Angle de marche en crabe, en: Skew angle}}
    clearance: {like: mm, at_least: 0, optional: true, symbol: x, label: {fr: Jeu entre rail et boudins, en: Clearance between rail and flanges}}
    rail_width: {like: mm, above: 0, optional: true, symbol: b_r, label: {fr: Largeur du champignon du rail, en: Width of the rail's head}}
    travel_speed: {like: m/min, above: 0, optional: true, symbol: v, label: {fr: Vitesse de translation, en: Travel speed}}
    buffer_stiffness: {like: kN/m, above: 0, optional: true, symbol: S_B, label: {fr: Raideur d'un tampon, en: Stiffness of one buffer}}
    buffer_fullness: {like: 1, above: 0, at_most: 1, optional: true, symbol: xi_b, label: {fr: Caractéristique du tampon, en: Characteristic of the buffer}}
    buffer_force: {like: kN, above: 0, optional: true, symbol: F_T, label: {fr: "Effort final d'un tampon, poussée du moteur comprise", en: "End force of one buffer, with the drive's push"}}
    fatigue_class: {options: [S0, S1, S2, S3, S4, S5, S6, S7, S8, S9], optional: true, label: {fr: Classe de fatigue, en: Fatigue class}}
  tables:
    hoisting_classes:
      rows: [[name, beta_2, phi_2_min], [HC1, 0.17, 1.05], [HC2, 0.34, 1.10], [HC3, 0.51, 1.15], [HC4, 0.68, 1.20]]
      source: EN 1991-3
      labels:
        beta_2: {fr: Facteur de la vitesse de levage, en: Factor on the hoisting speed}
        phi_2_min: {fr: Coefficient à vitesse nulle, en: Factor at no speed}
    fatigue_classes:
      rows:
        - [name, lambda_sigma, lambda_tau]
        - [S0, 0.198, 0.379]
        - [S1, 0.250, 0.436]
        - [S2, 0.315, 0.500]
        - [S3, 0.397, 0.575]
        - [S4, 0.500, 0.660]
        - [S5, 0.630, 0.758]
        - [S6, 0.794, 0.871]
        - [S7, 1.000, 1.000]
        - [S8, 1.260, 1.149]
        - [S9, 1.587, 1.320]
      source: EN 1991-3
      labels:
        lambda_sigma: {fr: "Facteur de dommage, contraintes normales", en: "Damage factor, normal stress"}
        lambda_tau: {fr: "Facteur de dommage, cisaillement", en: "Damage factor, shear"}
  steps:
    - require: approach <= span/2
      reason: {fr: Le chariot doit être plus près du rail 1 que du rail 2., en: The trolley must be nearer to rail 1 than to rail 2.}
    - require: given(travel_speed) and given(buffer_stiffness) or not (given(buffer_stiffness) or given(buffer_fullness) or given(buffer_force))
      reason: {fr: "L'effort de tamponnement demande `travel_speed` et `buffer_stiffness`.", en: "The buffer force needs `travel_speed` and `buffer_stiffness`."}

    - heading: {fr: Charges statiques par galet, en: Static wheel loads}
    - text:
        fr: Chaque rail porte la moitié du pont, et une part du chariot et de la charge fixée par les bras de levier. Ses deux galets portent la même charge.
        en: Each rail carries half of the bridge, and a share of the trolley and load that the lever arms set. Its two wheels take half each.
    - {let: r = (span - approach)/span, label: {fr: Part du rail 1, en: Share of rail 1}}
    - {define: "Q_r(G_1, G_2, s) = (G_1/2 + G_2*s)/2", label: {fr: "Charge par galet, pour une part s du poids mobile", en: "Wheel load, for a share s of the moving weight"}}
    - {let: "Q_r_max = Q_r(bridge_weight, trolley_weight + load, r)", unit: kN, label: {fr: "En charge, rail 1", en: "Loaded, rail 1"}}
    - {let: "Q_r_max_2 = Q_r(bridge_weight, trolley_weight + load, 1 - r)", unit: kN, label: {fr: "En charge, rail 2", en: "Loaded, rail 2"}}
    - {let: "Q_r_min = Q_r(bridge_weight, trolley_weight, 1 - r)", unit: kN, label: {fr: "À vide, rail 2", en: "Unloaded, rail 2"}}
    - {let: "Q_r_min_1 = Q_r(bridge_weight, trolley_weight, r)", unit: kN, label: {fr: "À vide, rail 1", en: "Unloaded, rail 1"}}

    - heading: {fr: Accélération et freinage, en: Acceleration and braking}
    - text:
        fr: >-
          L'entraînement est limité par l'adhérence des galets à vide. Il agit au milieu du pont, et non à son centre de
          gravité : sur chaque rail, deux efforts transversaux opposés reprennent ce moment.
        en: >-
          The drive force is limited by the grip of the unloaded wheels. It acts at the middle of the bridge, not at its
          centre of mass: on each rail, two opposite transverse forces take that moment.
    - when: system == "IFF" or system == "IFM"
      steps:
        - {let: K = friction*driven_wheels*Q_r_min, unit: kN, source: EN 1991-3, label: {fr: Force d'entraînement, en: Drive force}}
      otherwise:
        - {let: K = friction*driven_wheels*(Q_r_min + Q_r_min_1)/2, unit: kN, unconfirmed: true, label: {fr: "Force d'entraînement, commande centrale", en: "Drive force, central drive"}}
    - {let: H_L = phi_5*K/2, unit: kN, label: {fr: Effort longitudinal sur chaque rail, en: Longitudinal force on each rail}}
    - {let: xi_1 = Q_r_max/(Q_r_max + Q_r_max_2), label: {fr: Part du poids total sur le rail 1, en: Share of the whole weight on rail 1}}
    - {let: xi_2 = 1 - xi_1, label: {fr: Part sur le rail 2, en: Share on rail 2}}
    - {let: l_s = (xi_1 - 0.5)*span, unit: m, label: {fr: Excentrement du centre de gravité, en: Offset of the centre of mass}}
    - {define: "H_T(D, s) = D*(1 - s)*abs(s - 0.5)*span/wheelbase", label: {fr: "Effort transversal sur le rail qui porte la part s", en: "Transverse force on the rail that bears the share s"}}
    - {let: "H_T1 = H_T(phi_5*K, xi_1)", unit: kN, label: {fr: "Effort transversal par galet, rail 1", en: "Transverse force on a wheel, rail 1"}}
    - {let: "H_T2 = H_T(phi_5*K, xi_2)", unit: kN, label: {fr: "Effort transversal par galet, rail 2", en: "Transverse force on a wheel, rail 2"}}
    - when: system == "IFM" or system == "CFM"
      steps:
        - text:
            fr: >-
              Ce partage ne tient pas compte des galets libres. S'ils ne reprennent rien, le rail 1 reçoit les deux
              efforts, ici comme dans chaque groupe.
            en: >-
              That split takes no account of the free wheels. If they take nothing, rail 1 receives both forces, here
              and in each group.
        - {let: H_T_F = H_T1 + H_T2, unit: kN, unconfirmed: true, label: {fr: Effort transversal par galet fixe, en: Transverse force on a fixed wheel}}
    - {let: H_T3 = 0.1*(trolley_weight + load), unit: kN, source: EN 1991-3, label: {fr: "Effort transversal du chariot, au total", en: "Transverse force of the trolley, in all"}}
    - caption: {fr: Le pont vu de dessus à l'accélération, en: The crane from above as it accelerates}
      height: 50 mm
      where: &plan {l: span, a: wheelbase, w: span/60}
      sketch:
        - &bridge
          group:
            - {line: [[0, -0.8*a], [0, 0.8*a]], style: centre, repeat: {count: 2, step: [l, 0]}}
            - {plate: [[0, -w], [l, w]], fill: light, when: not given(girder_spacing)}
            - when: given(girder_spacing)
              group:
                - {plate: [[0, girder_spacing/2 - w/2], [l, girder_spacing/2 + w/2]], fill: light, mirror: up-down}
            - {plate: [[-w/2, -a/2], [w/2, a/2]], fill: grey, repeat: {count: 2, step: [l, 0]}}
            - {plate: [[approach - 2*w, -girder_spacing/2], [approach + 2*w, girder_spacing/2]], fill: white, when: given(girder_spacing)}
            - {circle: [approach, 0], diameter: 3*w, fill: white, axes: true}
            - {label: [0, 0.8*a], text: {fr: Rail 1, en: Rail 1}, towards: up}
            - {label: [l, 0.8*a], text: {fr: Rail 2, en: Rail 2}, towards: up}
        - {force: [0, a/2], towards: right, value: H_T1}
        - {force: [0, -a/2], towards: left, pull: true}
        - {force: [l, a/2], towards: right, pull: true, value: H_T2}
        - {force: [l, -a/2], towards: left}
        - {force: [l/2, w], towards: up, pull: true, value: K, when: not given(girder_spacing)}
        - {force: [l/2, girder_spacing/2 + w/2], towards: up, pull: true, value: K, when: given(girder_spacing)}
        - {dimension: [[0, -a/2], [l, -a/2]], side: below, value: span}

    - heading: {fr: Marche en crabe, en: Skewing}
    - text:
        fr: >-
          Le pont avance en biais, et un boudin de la paire de tête le guide. Les galets, qui glissent alors sur les rails,
          équilibrent cet effort de guidage.
        en: >-
          The crane runs askew, and a flange of the leading pair guides it. The wheels, which then slide on the rails,
          balance that guiding force.
    - when: given(skew_angle)
      steps:
        - {let: "f = 0.3*(1 - exp(-250*skew_angle/1[rad]))", source: EN 1991-3, label: {fr: Coefficient de glissement, en: Sliding factor}}
        - require: skew_angle >= 0.001[rad]
          reason: {fr: Les seules tolérances donnent déjà cet angle., en: The tolerances alone give that angle.}
      otherwise:
        - when: not given(clearance)
          steps:
            - given: {clearance: {value: 15 mm, symbol: x, origin: assumed, label: {fr: Jeu entre rail et boudins, en: Clearance between rail and flanges}}}
        - when: not given(rail_width)
          steps:
            - given: {rail_width: {value: 50 mm, symbol: b_r, origin: assumed, label: {fr: Largeur du champignon du rail, en: Width of the rail's head}}}
        - let: "alpha = min(0.015, (max(0.75*clearance, 10[mm]) + 0.1*rail_width)/wheelbase + 0.001)"
          source: EN 1991-3
          label: {fr: "Angle de marche en crabe, en radians : jeu, usure et tolérances", en: "Skew angle, in radians: clearance, wear and tolerances"}
        - {let: f = 0.3*(1 - exp(-250*alpha)), label: {fr: Coefficient de glissement, en: Sliding factor}}
    - {let: G = bridge_weight + trolley_weight + load, unit: kN, label: {fr: Poids du pont en charge, en: Weight of the loaded crane}}
    - when: system == "IFF" or system == "IFM"
      steps:
        - {let: h = wheelbase, unit: m, label: {fr: Distance du guidage au centre de rotation, en: Distance from the guide to the centre of rotation}}
      otherwise:
        - when: system == "CFF"
          steps:
            - {let: h = xi_1*xi_2*span^2/wheelbase + wheelbase, unit: m, label: {fr: Distance du guidage au centre de rotation, en: Distance from the guide to the centre of rotation}}
          otherwise:
            - {let: h = xi_1*span^2/wheelbase + wheelbase, unit: m, label: {fr: Distance du guidage au centre de rotation, en: Distance from the guide to the centre of rotation}}
        - {let: H_SL = f*G*xi_1*xi_2*span/(2*h), unit: kN, label: {fr: Effort longitudinal par galet couplé, en: Longitudinal force on a coupled wheel}}
    - {let: H_S1 = f*G*xi_2/2, unit: kN, label: {fr: "Galet de tête, rail 1", en: "Leading wheel, rail 1"}}
    - when: system == "IFF" or system == "CFF"
      steps:
        - {let: H_S2 = f*G*xi_1/2, unit: kN, label: {fr: "Galet de tête, rail 2", en: "Leading wheel, rail 2"}}
        - {let: S = f*G*(1 - wheelbase/(2*h)), unit: kN, label: {fr: Effort de guidage, en: Guiding force}}
      otherwise:
        - {let: "H_S2 = 0[kN]", unit: kN, label: {fr: "Galet de tête, rail 2", en: "Leading wheel, rail 2"}}
        - {let: S = f*G*xi_2*(1 - wheelbase/(2*h)), unit: kN, label: {fr: Effort de guidage, en: Guiding force}}
    - when: system == "CFF" or system == "CFM"
      steps:
        - {let: H_S1_t = H_S1*(1 - wheelbase/h), unit: kN, label: {fr: "Galet de queue, rail 1", en: "Trailing wheel, rail 1"}}
        - {let: H_S2_t = H_S2*(1 - wheelbase/h), unit: kN, label: {fr: "Galet de queue, rail 2", en: "Trailing wheel, rail 2"}}
    - when: system == "IFM" or system == "CFM"
      steps:
        - text:
            fr: Ces efforts sont plus grands quand le chariot est du côté des galets libres, ce qui échange les parts des deux rails.
            en: These forces are greater with the trolley at the side of the free wheels, which exchanges the shares of the two rails.
        - {let: H_S1_far = f*G*xi_1/2, symbol: H_S1_2, unit: kN, label: {fr: "Galet de tête du rail 1, chariot au rail 2", en: "Leading wheel on rail 1, trolley at rail 2"}}
        - when: system == "IFM"
          steps:
            - {let: S_far = H_S1_far, symbol: S_2, unit: kN, label: {fr: "Effort de guidage, chariot au rail 2", en: "Guiding force, trolley at rail 2"}}
          otherwise:
            - {let: S_far = H_S1_far*(2 - wheelbase^2/(xi_2*span^2 + wheelbase^2)), symbol: S_2, unit: kN, label: {fr: "Effort de guidage, chariot au rail 2", en: "Guiding force, trolley at rail 2"}}
    - caption: {fr: Le pont en crabe, en: The crane running askew}
      height: 40 mm
      where: *plan
      sketch:
        - *bridge
        - {force: [0, a/2], towards: right, value: S}
        - {force: [0, a/2], towards: left, value: H_S1}
        - {force: [l, a/2], towards: left, value: H_S2, when: H_S2 > 0}
        - {line: [[l/2, a/2], [l/2, a]], style: thin, arrow: end}
        - {label: [l/2, a], text: {fr: Marche, en: Travel}, towards: up}

    - when: given(buffer_stiffness)
      steps:
        - heading: {fr: Tamponnement, en: Buffer force}
        - text:
            fr: >-
              Le pont heurte ses butoirs à 70 % de sa vitesse. Les sources divergent sur la charge suspendue : par sécurité,
              elle est comptée dans la masse. Toute cette masse est mise sur un seul tampon : l'effort est celui d'un butoir,
              et ne se partage pas entre les deux rails.
            en: >-
              The crane meets its stops at 70 % of its speed. Sources differ on the hanging load: to be safe, it is
              counted in the mass. All of that mass is put on one buffer: the force is that on one stop, and is not to be
              shared between the two rails.
        - when: not given(buffer_fullness)
          steps:
            - given: {buffer_fullness: {value: 0.5, symbol: xi_b, origin: assumed, label: {fr: Caractéristique d'un tampon linéaire, en: Characteristic of a linear buffer}}}
        - {let: "phi_7 = 1.25 + 0.7*max(0, buffer_fullness - 0.5)", label: {fr: Coefficient dynamique du choc, en: Dynamic factor for the impact}}
        - when: given(buffer_force)
          steps:
            - {let: "H_B1 = max(phi_7*0.7*travel_speed*sqrt(G/gravity*buffer_stiffness), buffer_force)", unit: kN, label: {fr: "Effort de tamponnement, au moins celui du tampon poussé par le moteur", en: "Buffer force, at least that of the buffer as the drive pushes it"}}
          otherwise:
            - {let: H_B1 = phi_7*0.7*travel_speed*sqrt(G/gravity*buffer_stiffness), unit: kN, label: {fr: Effort de tamponnement, en: Buffer force}}

    - heading: {fr: Groupes de charges, en: Load groups}
    - {row: lifting, of: hoisting_classes, where: lifting.name == hoisting_class, label: {fr: Classe de levage, en: Hoisting class}}
    - {let: "phi_2 = lifting.phi_2_min + lifting.beta_2*lift_speed/1[m/s]", label: {fr: Coefficient dynamique de levage, en: Dynamic factor for hoisting}}
    - {let: "phi_T = max(dynamic_test*(1 + phi_2)/2, static_test)", label: {fr: "Charge d'épreuve, dynamique ou statique, rapportée à la charge levée", en: "Test load, dynamic or static, over the hoist load"}}
    - text:
        fr: >-
          Chaque groupe $i$ compte pour une seule action variable, avec ses coefficients sur le poids propre, la charge
          et l'entraînement. S'y ajoutent la marche en crabe dans le groupe 5, l'effort du chariot dans le 6 et le
          tamponnement dans le 9, qui est accidentel. Le groupe 8 est l'épreuve. Les groupes 7 et 9, les efforts
          horizontaux des groupes 6 et 8 et le sens des efforts d'entraînement n'ont été confirmés par aucune source ; le groupe 7 prend ici toute la charge.
        en: >-
          Each group $i$ counts as one variable action, with its factors on self-weight, load and drive. Skewing is added
          in group 5, the trolley's force in 6 and the buffer force in 9, which is accidental. Group 8 is the test. No
          source confirmed groups 7 and 9, the horizontal forces of groups 6 and 8, or the senses of the drive's forces;
          group 7 takes the whole load here.
    - given:
        k_G: {value: [=phi_1, =phi_1, 1, =phi_4, =phi_4, =phi_4, 1, =phi_1, 1]}
        k_Q: {value: [=phi_2, 1, 0, =phi_4, =phi_4, =phi_4, 1, =phi_T, 1]}
        k_D: {value: [=phi_5, =phi_5, =phi_5, =phi_5, 0, 0, 0, =phi_5, 0]}
    - {let: "Q_1 = Q_r(k_G*bridge_weight, k_G*trolley_weight + k_Q*load, r)", ids: "group_#.Q_r_max", symbol: Q_r_max, unit: kN, label: {fr: "Charge par galet, rail 1", en: "Wheel load, rail 1"}}
    - {let: "Q_2 = Q_r(k_G*bridge_weight, k_G*trolley_weight + k_Q*load, 1 - r)", ids: "group_#.Q_r_max_2", symbol: Q_r_max_2, unit: kN, label: {fr: "Charge par galet, rail 2", en: "Wheel load, rail 2"}}
    - {let: Q_0 = k_G*Q_r_min, ids: "group_#.Q_r_min", symbol: Q_r_min, unit: kN, label: {fr: "À vide, rail 2", en: "Unloaded, rail 2"}}
    - text:
        fr: Les sources divergent sur les poids à retenir pour la force d'entraînement ; ceux du groupe, majorés, sont du côté de la sécurité.
        en: Sources differ on the weights that give the drive forces; those of the group, amplified, are on the safe side.
    - {let: "K_g = if(drive_weights == 'dynamic', k_G, 1)*K", ids: "group_#.K", symbol: K, unit: kN, label: {fr: Force d'entraînement, en: Drive force}}
    - {let: "xi = if(drive_weights == 'dynamic', Q_1/(Q_1 + Q_2), xi_1)", ids: "group_#.xi_1", symbol: xi, label: {fr: Part du rail 1, en: Share of rail 1}}
    - {let: H_L_g = k_D*K_g/2, ids: "group_#.H_L", symbol: H_L, unit: kN, label: {fr: Effort longitudinal, en: Longitudinal force}}
    - {let: "H_1 = H_T(k_D*K_g, xi)", ids: "group_#.H_T1", symbol: H_T1, unit: kN, label: {fr: "Effort transversal, rail 1", en: "Transverse force, rail 1"}}
    - {let: "H_2 = H_T(k_D*K_g, 1 - xi)", ids: "group_#.H_T2", symbol: H_T2, unit: kN, label: {fr: "Effort transversal, rail 2", en: "Transverse force, rail 2"}}

    - when: given(fatigue_class)
      steps:
        - heading: {fr: Charges de fatigue, en: Fatigue loads}
        - text:
            fr: Répétée deux millions de fois, la charge équivalente cause le même dommage que les charges réelles sur toute la vie du pont.
            en: Applied two million times, the equivalent load does as much damage as the actual loads over the crane's whole life.
        - {row: duty, of: fatigue_classes, where: duty.name == fatigue_class, label: {fr: Classe de fatigue, en: Fatigue class}}
        - {let: "phi_fat = (1 + max(phi_1, phi_2))/2", label: {fr: Coefficient dynamique de fatigue, en: Dynamic factor for fatigue}}
        - {let: Q_e = phi_fat*duty.lambda_sigma*Q_r_max, unit: kN, label: {fr: "Charge équivalente, contraintes normales", en: "Equivalent load, normal stress"}}
        - {let: Q_e_tau = phi_fat*duty.lambda_tau*Q_r_max, unit: kN, label: {fr: "Charge équivalente, cisaillement", en: "Equivalent load, shear"}}
  not_checked:
    - fr: Le chemin de roulement et la halle, auxquels ces actions sont destinées.
      en: The runway and the hall, for which these actions are given.
    - fr: Le vent, le lâcher de la charge (benne, aimant), le basculement (groupe 10) et le guidage par galets horizontaux.
      en: Wind, release of the load (grab, magnet), tilting (group 10) and guiding by horizontal rollers.
  sources:
    - fr: "EN 1991-3:2006, *Eurocode 1 : actions induites par les appareils de levage et les machines*. Une édition de 2026 existe."
      en: "EN 1991-3:2006, *Eurocode 1: actions induced by cranes and machinery*. A 2026 edition exists."
  examples:
    - source: {fr: "Le programme crane_loads (pmav99), sur son exemple", en: "The program crane_loads (pmav99), on its own sample"}
      inputs: &sample {bridge_weight: 89.28 kN, trolley_weight: 11.84 kN, load: 80 kN, span: 18 m, approach: 1.05 m, wheelbase: 4 m, lift_speed: 6.25 m/min, hoisting_class: HC2, skew_angle: 0.0015 rad, fatigue_class: S3}
      results:
        {phi_2: 1.1354, Q_r_max: 65.56 kN, Q_r_max_2: 25.00 kN, Q_r_min: 22.67 kN, Q_r_min_1: 27.89 kN, K: 9.066 kN, H_L: 6.800 kN,
         xi_1: 0.7240, l_s: 4.031 m, H_T1: 3.783 kN, H_T2: 9.922 kN, group_1.Q_r_max: 73.45 kN, group_1.Q_r_max_2: 27.58 kN,
         group_1.Q_r_min: 24.93 kN, group_1.K: 9.973 kN, group_1.H_L: 7.480 kN, group_1.H_T1: 4.172 kN, group_1.H_T2: 11.110 kN,
         f: 0.0938, S: 8.496 kN, H_S1: 2.345 kN, H_S2: 6.151 kN, phi_fat: 1.0677, Q_e: 27.79 kN, Q_e_tau: 40.25 kN}
      note:
        fr: C'est un recoupement, non une référence. Il ne couvre que le système IFF, sans tamponnement.
        en: It is a cross-check, not an authority. It covers the IFF system only, with no buffer force.
    - source: {fr: "Techno Consultants, note de calcul d'un pont de 10 t", en: "Techno Consultants, calculation sheet for a 10 t crane"}
      inputs: {bridge_weight: 117.5 kN, trolley_weight: 6.3 kN, load: 100 kN, span: 22 m, approach: 0.86 m, wheelbase: 4 m, lift_speed: 5 m/min, hoisting_class: HC2}
      results: {Q_r_max: 80.438 kN, Q_r_max_2: 31.462 kN}
      note: {fr: Charges statiques seulement., en: Static wheel loads only.}
