calcnote: 2
method:
  title: {fr: Groupe de cordons de soudure, en: Weld group}
  text:
    fr: >-
      Les cordons d’angle sont traités comme des lignes élastiques, dans le plan $x y$ d’un support rigide. Les efforts
      sont réduits au centre de gravité des cordons, et les longueurs sont celles où la gorge est pleine.
    en: >-
      The fillet welds are treated as elastic lines, in the $x y$ plane of a rigid base. The loads are taken at the
      welds’ centroid, and the lengths are those over which the throat is full size.
  inputs:
    pattern:
      options:
        line: {fr: un cordon vertical, en: one vertical weld}
        two_vertical: {fr: deux cordons verticaux, en: two vertical welds}
        two_horizontal: {fr: deux cordons horizontaux, en: two horizontal welds}
        rectangle: {fr: rectangle, en: rectangle}
        circle: {fr: cercle, en: circle}
      label: {fr: Disposition, en: Pattern}
    d: {like: mm, above: 0, label: {fr: Hauteur ou diamètre, en: Height or diameter}}
    b: {like: mm, above: 0, optional: true, label: {fr: Largeur, en: Width}}
    a: {like: mm, above: 0, label: {fr: Gorge, en: Throat}}
    F_x: {like: kN, default: 0 kN, label: {fr: Effort tranchant suivant x, en: Shear force along x}}
    F_y: {like: kN, default: 0 kN, label: {fr: Effort tranchant suivant y, en: Shear force along y}}
    N: {like: kN, default: 0 kN, label: {fr: Effort normal, en: Normal force}}
    M_x: {like: kN.m, default: 0 kN.m, label: {fr: Moment fléchissant autour de x, en: Bending moment about x}}
    M_y: {like: kN.m, default: 0 kN.m, label: {fr: Moment fléchissant autour de y, en: Bending moment about y}}
    T: {like: kN.m, default: 0 kN.m, label: {fr: Moment de torsion, en: Twisting moment}}
    tau_adm: {like: MPa, above: 0, optional: true, label: {fr: "Contrainte admissible dans la gorge, en service", en: "Allowable stress in the throat, in service"}}
    grade: {options: [S235, S275, S355], default: S235, label: {fr: Acier de la pièce la plus faible, en: Steel of the weaker part}}
    gamma_M2: {like: 1, at_least: 1, default: 1.25, source: EN 1993-1-8, label: {fr: Coefficient partiel des assemblages, en: Partial factor for joints}}
  tables:
    steels:
      file: weld_steels.csv
      source: EN 1993-1-8
      labels:
        f_u: {fr: Résistance à la traction, en: Tensile strength}
        beta_w: {fr: Facteur de corrélation, en: Correlation factor}
  steps:
    - when: pattern == "circle"
      steps:
        - caption: {fr: Le cordon, en: The weld}
          height: 30 mm
          sketch:
            - {circle: [0, 0], diameter: d + 2*a, fill: black}
            - {circle: [0, 0], diameter: d, fill: white, axes: true}
            - {dimension: [[-d/2, 0], [d/2, 0]], side: below, value: d}
            - {label: {r: d/2 + a, angle: 45°}, value: a, leader: true, towards: NE}
        - text:
            fr: Un effort se répartit uniformément, un moment proportionnellement à la distance au centre. Leurs maximums sont ajoutés.
            en: A force is spread evenly, and a moment in proportion to the distance from the centre. Their peaks are added.
        - {let: L_w = pi*d, unit: mm, label: {fr: Longueur soudée, en: Length of weld}}
        - {let: I_x = pi*d^3/8, unit: cm^3, label: {fr: Moment quadratique de la ligne, en: Second moment of the line}}
        - {let: f_v = sqrt(F_x^2 + F_y^2)/L_w + abs(T)*d/(4*I_x), unit: N/mm, label: {fr: Effort linéique dans le plan, en: Force per length in the plane}}
        - {let: f_n = abs(N)/L_w + sqrt(M_x^2 + M_y^2)*d/(2*I_x), unit: N/mm, label: {fr: Effort linéique normal, en: Normal force per length}}
      otherwise:
        - when: pattern == "line"
          steps:
            - require: M_y == 0
              reason: {fr: Un cordon seul ne porte pas de moment autour de son axe., en: A single weld carries no moment about its own axis.}
            - caption: {fr: Le cordon, en: The weld}
              height: 30 mm
              sketch:
                - {weld: [[0, 0], [0, d]], size: a}
                - {dimension: [[0, 0], [0, d]], side: right}
                - {label: [-a, d/2], value: a, leader: true, towards: NW}
            - text:
                fr: Un effort se répartit uniformément, un moment proportionnellement à la distance au centre. Ils s’ajoutent à un bout.
                en: A force is spread evenly, and a moment in proportion to the distance from the centre. They add up at one end.
            - {let: L_w = d, unit: mm, label: {fr: Longueur soudée, en: Length of weld}}
            - {let: I_x = d^3/12, unit: cm^3, label: {fr: Moment quadratique de la ligne, en: Second moment of the line}}
            - {let: f_v = sqrt((abs(F_x)/d + abs(T)*d/(2*I_x))^2 + (F_y/d)^2), unit: N/mm, label: {fr: Effort linéique dans le plan, en: Force per length in the plane}}
            - {let: f_n = abs(N)/d + abs(M_x)*d/(2*I_x), unit: N/mm, label: {fr: Effort linéique normal, en: Normal force per length}}
          otherwise:
            - caption: {fr: Les cordons, en: The welds}
              height: 34 mm
              sketch:
                - {plate: [[-b/2, -d/2], [b/2, d/2]], fill: light, style: thin}
                - {weld: [[-b/2, -d/2], [-b/2, d/2]], size: a, mirror: left-right, when: pattern != "two_horizontal"}
                - {weld: [[-b/2, d/2], [b/2, d/2]], size: a, mirror: up-down, when: pattern != "two_vertical"}
                - {axis: [[-b/2, 0], [b/2, 0]]}
                - {axis: [[0, -d/2], [0, d/2]]}
                - {dimension: [[-b/2, -d/2], [b/2, -d/2]], side: below}
                - {dimension: [[b/2, -d/2], [b/2, d/2]], side: right}
                - {label: [-b/2, d/2], value: a, leader: true, towards: NW}
            - when: pattern == "two_vertical"
              steps:
                - {let: L_w = 2*d, unit: mm, label: {fr: Longueur soudée, en: Length of weld}}
                - {let: I_x = d^3/6, unit: cm^3, label: {fr: Moment quadratique autour de x, en: Second moment about x}}
                - {let: I_y = d*b^2/2, unit: cm^3, label: {fr: Moment quadratique autour de y, en: Second moment about y}}
              otherwise:
                - when: pattern == "two_horizontal"
                  steps:
                    - {let: L_w = 2*b, unit: mm, label: {fr: Longueur soudée, en: Length of weld}}
                    - {let: I_x = b*d^2/2, unit: cm^3, label: {fr: Moment quadratique autour de x, en: Second moment about x}}
                    - {let: I_y = b^3/6, unit: cm^3, label: {fr: Moment quadratique autour de y, en: Second moment about y}}
                  otherwise:
                    - {let: L_w = 2*(b + d), unit: mm, label: {fr: Longueur soudée, en: Length of weld}}
                    - {let: I_x = d^2*(3*b + d)/6, unit: cm^3, label: {fr: Moment quadratique autour de x, en: Second moment about x}}
                    - {let: I_y = b^2*(3*d + b)/6, unit: cm^3, label: {fr: Moment quadratique autour de y, en: Second moment about y}}
            - {let: J = I_x + I_y, unit: cm^3, label: {fr: Moment quadratique polaire, en: Polar moment}}
            - text:
                fr: >-
                  Un effort se répartit uniformément, un moment proportionnellement à la distance au centre. Leurs maximums sont
                  réunis dans un même coin, ce qui va dans le sens de la sécurité.
                en: >-
                  A force is spread evenly, and a moment in proportion to the distance from the centre. Their peaks are
                  put together at one corner, which is on the safe side.
            - {let: f_v = sqrt((abs(F_x)/L_w + abs(T)*d/(2*J))^2 + (abs(F_y)/L_w + abs(T)*b/(2*J))^2), unit: N/mm, label: {fr: Effort linéique dans le plan, en: Force per length in the plane}}
            - {let: f_n = abs(N)/L_w + abs(M_x)*d/(2*I_x) + abs(M_y)*b/(2*I_y), unit: N/mm, label: {fr: Effort linéique normal, en: Normal force per length}}
    - {let: f = sqrt(f_v^2 + f_n^2), unit: N/mm, label: {fr: Effort linéique résultant, en: Resultant force per length}}
    - when: given(tau_adm)
      steps:
        - text:
            fr: Les efforts sont les efforts de service, non pondérés, et leur résultante cisaille la gorge.
            en: The loads are the unfactored service loads, and their resultant shears the throat.
        - {let: a_req = f/tau_adm, unit: mm, label: {fr: Gorge nécessaire, en: Throat needed}}
      otherwise:
        - text:
            fr: Les efforts sont pondérés, et leur résultante est comparée à la résistance de la gorge au cisaillement.
            en: The loads are factored, and their resultant is compared with the shear strength of the throat.
        - {row: steel, of: steels, where: steel.name == grade, label: {fr: Acier, en: Steel}}
        - {let: f_vw_d = steel.f_u/(sqrt(3)*steel.beta_w*gamma_M2), unit: MPa, source: "EN 1993-1-8, 4.5.3.3", label: {fr: Résistance de calcul au cisaillement, en: Design shear strength}}
        - {let: a_req = f/f_vw_d, unit: mm, label: {fr: Gorge nécessaire, en: Throat needed}}
    - {check: a_req <= a, name: strength, label: {fr: Résistance de la soudure, en: Strength of the weld}}
    - {check: "a >= 3[mm]", name: throat, fit: true, label: {fr: Gorge minimale, en: Least throat}}
    - when: pattern == "two_horizontal"
      steps:
        - {check: "b >= max(30[mm], 6*a)", name: length, fit: true, label: {fr: Longueur minimale, en: Least length}}
      otherwise:
        - when: pattern == "line" or pattern == "two_vertical"
          steps:
            - {check: "d >= max(30[mm], 6*a)", name: length, fit: true, label: {fr: Longueur minimale, en: Least length}}
          otherwise:
            - {check: "L_w >= max(30[mm], 6*a)", name: length, fit: true, label: {fr: Longueur minimale, en: Least length}}
  not_checked:
    - {fr: "La fatigue des soudures, et l’arrachement lamellaire des tôles.", en: "Fatigue of the welds, and lamellar tearing of the plates."}
    - fr: La souplesse du support d’un groupe de cordons, et la réduction des recouvrements de plus de 150 fois la gorge.
      en: The flexibility of a weld group’s base, and the reduction for lap joints longer than 150 throats.
  sources:
    - fr: "EN 1993-1-8:2005, *Eurocode 3 : calcul des assemblages*, cité de seconde main."
      en: "EN 1993-1-8:2005, *Eurocode 3: design of joints*, quoted at second hand."
  examples:
    - source: Bhandari, Design of Machine Elements, 8.9
      inputs: {pattern: two_horizontal, b: 50 mm, d: 50 mm, a: 5 mm, F_y: 7.5 kN, T: 937.5 N.m, tau_adm: 100 MPa}
      results: {f: 453.9 N/mm, a_req: 4.539 mm}
      note: {fr: "Torsion, de seconde main ; l’auteur est présumé.", en: "Twist, at second hand; the author is inferred."}
    - source: ezweld 0.2.1
      inputs: {pattern: two_vertical, b: 4 in, d: 8 in, a: 8 mm, F_y: 50 kip, M_x: 120 kip.in}
      results: {I_x: 85.33 in^3, f_v: 3.125 kip/in, f_n: 5.625 kip/in, f: 6.435 kip/in}
      note:
        fr: Flexion ; c’est un calcul manuel fourni avec un autre logiciel. Les autres dispositions n’ont pas d’exemple publié.
        en: Bending; it is a hand calculation supplied with another program. The other patterns have no published example.
