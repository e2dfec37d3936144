calcnote: 2
method:
  title: {fr: Train épicycloïdal, en: Planetary gear train}
  text:
    fr: >-
      Le train simple comprend un planétaire (indice s), des satellites (p) sur un porte-satellites (c) et une couronne
      (r), à denture droite normale sans déport. Un membre est fixe, un autre mène et le troisième est la sortie. On
      vérifie que le train peut être monté, puis on calcule ses vitesses, ses couples et ses efforts, sans pertes.
    en: >-
      The simple train has a sun (subscript s), planets (p) on a carrier (c), and a ring (r), with standard unshifted
      spur teeth. One member is held, another drives, and the third is the output. It is checked that the train can
      be assembled; then its speeds, torques and forces are found, with no losses.
  inputs:
    held:
      default: ring
      label: {fr: Membre fixe, en: Member that is held}
      options: &members
        sun: {fr: planétaire, en: sun}
        carrier: {fr: porte-satellites, en: carrier}
        ring: {fr: couronne, en: ring}
    driver: {default: sun, label: {fr: Membre menant, en: Member that drives}, options: *members}
    T: {like: N.m, above: 0, label: {fr: Couple d'entrée, en: Input torque}}
    n: {like: rpm, above: 0, label: {fr: Vitesse d'entrée, en: Input speed}}
    m: {like: mm, above: 0, label: {fr: Module, en: Module}}
    z_s: {like: 1, whole: true, at_least: 5, label: {fr: Nombre de dents du planétaire, en: Teeth of the sun}}
    z_p: {like: 1, whole: true, at_least: 5, label: {fr: Nombre de dents d'un satellite, en: Teeth of a planet}}
    z_r: {like: 1, whole: true, at_least: 5, default: =z_s + 2*z_p, label: {fr: Nombre de dents de la couronne, en: Teeth of the ring}}
    N: {like: 1, whole: true, at_least: 2, at_most: 50, label: {fr: Nombre de satellites, en: Number of planets}}
    alpha: {like: deg, at_least: 10 deg, at_most: 35 deg, default: 20 deg, label: {fr: Angle de pression, en: Pressure angle}}
    K_gamma:
      like: 1
      at_least: 1
      optional: true
      label: {fr: Charge du satellite le plus chargé rapportée à la moyenne, en: Load of the most loaded planet over the mean}
  steps:
    - require: held != driver
      reason: {fr: Le membre fixe ne peut pas mener., en: The member that is held cannot drive.}
    - require: z_r == z_s + 2*z_p
      reason:
        fr: Sans déport, le planétaire et la couronne ne sont coaxiaux qu'à cette condition.
        en: With no profile shift, the sun and the ring share an axis only if this holds.
    - heading: {fr: Géométrie et montage, en: Geometry and assembly}
    - text:
        fr: Chaque satellite roule entre le planétaire et la couronne.
        en: Each planet rolls between the sun and the ring.
    - {let: d_s = m*z_s -> mm, label: {fr: Diamètre primitif du planétaire, en: Pitch diameter of the sun}}
    - {let: d_p = m*z_p -> mm, label: {fr: Diamètre primitif d'un satellite, en: Pitch diameter of a planet}}
    - {let: d_r = m*z_r -> mm, label: {fr: Diamètre primitif de la couronne, en: Pitch diameter of the ring}}
    - {let: a = (d_s + d_p)/2 -> mm, label: {fr: Entraxe, en: Centre distance}}
    - caption: {fr: Cercles primitifs du train, en: Pitch circles of the train}
      height: 65 mm
      where: {O: [0, 0]}
      sketch:
        - {circle: O, diameter: 1.06*d_r + 4*m, fill: hatch}
        - {circle: O, diameter: d_r, fill: white}
        - {circle: O, diameter: d_s, fill: grey, axes: true}
        - group:
            - {circle: [0, a], diameter: d_p, fill: light}
            - {hole: [0, a], diameter: d_p/5}
          repeat: {count: N, around: O}
        - {circle: O, diameter: 2*a, style: centre}
        - {dimension: [[-d_p/2, a], [d_p/2, a]], side: above, value: d_p}
        - {dimension: [[-d_s/2, 0], [d_s/2, 0]], side: below, value: d_s}
        - {dimension: [[-d_r/2, 0], [d_r/2, 0]], side: below, value: d_r}
        - {dimension: [O, [0, a]], side: right, value: a}
    - text:
        fr: >-
          Les satellites ne peuvent être également espacés que si leur nombre divise la somme des dents du planétaire
          et de la couronne. Les têtes de deux voisins ne doivent pas se toucher.
        en: >-
          The planets can be evenly spaced only if their number divides the sum of the teeth of the sun and the ring.
          The tips of two neighbours must not touch.
    - check: mod(z_s + z_r, N) == 0
      name: spacing
      fit: true
      label: {fr: Répartition régulière des satellites, en: Even spacing of the planets}
    - check: z_p + 2 < (z_s + z_p)*sin(180[deg]/N)
      name: neighbours
      fit: true
      label: {fr: Jeu entre satellites voisins, en: Clearance between neighbouring planets}
    - text:
        fr: >-
          Les roues à denture extérieure doivent avoir assez de dents pour être taillées sans interférence, et les têtes de la
          couronne ne doivent pas entamer le pied des satellites.
        en: >-
          The external gears must have enough teeth to be cut with no undercut, and the ring's tips must not dig into
          the planets' roots.
    - let: z_min = 2/sin(alpha)^2
      unconfirmed: true
      label: {fr: Limite d'interférence (admise à 1 % près), en: Undercut limit (with a 1 % allowance)}
    - {check: "min(z_s, z_p) >= 0.99*z_min", name: undercut, label: {fr: Interférence de taillage, en: Undercut}}
    - require: z_r - 2 > z_r*cos(alpha)
      reason:
        fr: Le cercle de tête de la couronne doit être hors de son cercle de base.
        en: The ring's tip circle must lie outside its base circle.
    - let: alpha_a = acos(z_r*cos(alpha)/(z_r - 2)) -> deg
      label: {fr: Angle de pression en tête de la couronne, en: Pressure angle at the ring's tips}
    - check: z_p/z_r >= 1 - tan(alpha_a)/tan(alpha)
      name: interference
      label: {fr: Interférence avec la couronne, en: Involute interference with the ring}

    - heading: {fr: Vitesses, en: Speeds}
    - text:
        fr: >-
          Vu du porte-satellites, le train est à axes fixes, d'où la formule de Willis,
          $(n_s - n_c)/(n_r - n_c) = -k$. Une vitesse négative est de sens contraire à l'entrée.
        en: >-
          Seen from the carrier the train has fixed axes, which gives Willis's equation,
          $(n_s - n_c)/(n_r - n_c) = -k$. A negative speed is opposite to that of the input.
    - {let: k = z_r/z_s, label: {fr: Rapport de base, en: Basic ratio}}
    - when: held == "ring"
      steps:
        - {let: "n_r = 0[rpm]", label: &n_r {fr: Vitesse de la couronne, en: Speed of the ring}}
        - when: driver == "sun"
          steps:
            - {let: n_s = n -> rpm, label: &n_s {fr: Vitesse du planétaire, en: Speed of the sun}}
            - {let: n_c = n_s/(1 + k) -> rpm, label: &n_c {fr: Vitesse du porte-satellites, en: Speed of the carrier}}
            - {let: i = n_s/n_c, label: &i {fr: Rapport de l'entrée à la sortie, en: Ratio of input to output}}
          otherwise:
            - {let: n_c = n -> rpm, label: *n_c}
            - {let: n_s = (1 + k)*n_c -> rpm, label: *n_s}
            - {let: i = n_c/n_s, label: *i}
      otherwise:
        - when: held == "sun"
          steps:
            - {let: "n_s = 0[rpm]", label: *n_s}
            - when: driver == "ring"
              steps:
                - {let: n_r = n -> rpm, label: *n_r}
                - {let: n_c = k*n_r/(1 + k) -> rpm, label: *n_c}
                - {let: i = n_r/n_c, label: *i}
              otherwise:
                - {let: n_c = n -> rpm, label: *n_c}
                - {let: n_r = (1 + k)*n_c/k -> rpm, label: *n_r}
                - {let: i = n_c/n_r, label: *i}
          otherwise:
            - {let: "n_c = 0[rpm]", label: *n_c}
            - when: driver == "sun"
              steps:
                - {let: n_s = n -> rpm, label: *n_s}
                - {let: n_r = -n_s/k -> rpm, label: *n_r}
                - {let: i = n_s/n_r, label: *i}
              otherwise:
                - {let: n_r = n -> rpm, label: *n_r}
                - {let: n_s = -k*n_r -> rpm, label: *n_s}
                - {let: i = n_r/n_s, label: *i}
    - {let: n_out = n/i -> rpm, symbol: n_prime, label: {fr: Vitesse de sortie, en: Output speed}}
    - let: n_pc = -(n_s - n_c)*z_s/z_p -> rpm
      label: {fr: Vitesse d'un satellite sur son axe, en: Speed of a planet on its pin}
    - {let: n_p = n_c + n_pc -> rpm, label: {fr: Vitesse absolue d'un satellite, en: Absolute speed of a planet}}

    - heading: {fr: Couples et efforts, en: Torques and forces}
    - text:
        fr: Les trois couples extérieurs s'équilibrent, dans un rapport qui ne dépend pas du membre fixe.
        en: The three external torques balance, in a proportion that does not depend on which member is held.
    - when: driver == "sun"
      steps: [{let: T_s = T -> N.m, label: &T_s {fr: Couple sur le planétaire, en: Torque on the sun}}]
      otherwise:
        - when: driver == "ring"
          steps: [{let: T_s = T/k -> N.m, label: *T_s}]
          otherwise: [{let: T_s = -T/(1 + k) -> N.m, label: *T_s}]
    - {let: T_r = k*T_s -> N.m, label: {fr: Couple sur la couronne, en: Torque on the ring}}
    - {let: T_c = -(1 + k)*T_s -> N.m, label: {fr: Couple sur le porte-satellites, en: Torque on the carrier}}
    - {let: T_out = abs(i)*T -> N.m, symbol: T_prime, label: {fr: Couple de sortie, en: Output torque}}
    - when: not given(K_gamma)
      steps:
        - text:
            fr: Faute de connaître le partage de la charge entre les satellites, on suppose qu'un seul la porte.
            en: As it is not known how the planets share the load, one of them is taken to carry it all.
        - {let: K_gamma = N, label: {fr: Facteur de répartition, en: Load-sharing factor}}
    - text:
        fr: Un satellite reçoit le même effort tangentiel de ses deux engrènements, et son axe en porte la somme.
        en: A planet takes the same tangential force at both its meshes, and its pin carries their sum.
    - let: F_t = K_gamma*2*abs(T_s)/(N*d_s) -> N
      label: {fr: Effort tangentiel sur le satellite le plus chargé, en: Tangential force on the most loaded planet}
    - {let: F_p = 2*F_t -> N, label: {fr: Effort sur son axe, en: Force on its pin}}
  not_checked:
    - fr: La résistance des dents du train épicycloïdal, celles des satellites travaillant en flexion alternée
      en: The strength of the planetary train's teeth, those of the planets being in reversed bending
    - fr: Les axes et les roulements des satellites, leur force centrifuge, la jante de la couronne et les pertes
      en: The planets' pins and bearings, their centrifugal force, the ring's rim, and the losses
  sources:
    - SDP/SI, *Elements of Metric Gear Technology*.
    - KHK, *Gear Technical Reference*.
    - fr: Khurmi et Gupta, *Theory of Machines*, cité d'après les calculs des *Textbook Companions* de FOSSEE.
      en: Khurmi and Gupta, *Theory of Machines*, quoted from the calculations of FOSSEE's *Textbook Companions*.
  examples:
    - source: {fr: "Khurmi, exemple 13.6", en: "Khurmi, example 13.6"}
      inputs: {driver: carrier, T: 100 N.m, n: 18 rpm, m: 2 mm, z_s: 32, z_p: 20, z_r: 72, N: 4}
      results: {n_s: 58.5 rpm, n_p: -46.8 rpm}
    - source: {fr: "Khurmi, exemple 13.20", en: "Khurmi, example 13.20"}
      inputs: {T: 100 N.m, n: 1000 rpm, m: 2 mm, z_s: 16, z_p: 24, N: 4}
      results: {i: 5, z_r: 64, T_r: 400 N.m, spacing: holds, neighbours: holds}
      note:
        fr: Ces exemples sont à couronne fixe. Les autres cas, le montage et les efforts n'ont pas d'exemple publié.
        en: In both the ring is held. The other arrangements, assembly and the forces have no published example.
