keys:
  gear_pair.Toothing:
    teeth: {as: gear_pair.row_z, symbol: z, help: Les nombres de dents de la roue menante et de la roue menée.}
    pressure_angle: {as: gear_pair.alpha_n, symbol: alpha_n, help: "L'angle de pression réel. Par défaut : 20 deg."}
    helix_angle:
      as: gear_pair.beta
      symbol: beta
      help: "Sur le cylindre primitif. Par défaut : 0 deg, ou ce que demande l'entraxe d'un engrenage."

  gear_pair.Inputs:
    module: {as: gear_pair.m_n, symbol: m_n, help: Le module réel.}
    power:
      as: gear_pair.P
      symbol: P
      help: >-
        La puissance sur la roue 1, pour laquelle la denture est vérifiée. Il faut la `speed`. Par défaut : pas de
        charge.
    torque:
      fr: Couple sur la roue menante
      en: Torque on the driving gear
      help: Le couple sur la roue 1, au lieu de la `power`.
    speed: {fr: Vitesse de la roue menante, en: Speed of the driving gear, help: La vitesse de rotation de la roue 1.}
    face_width:
      as: gear_pair.b
      symbol: b
      help: "Par défaut : d'après le `width_ratio`, sinon `allowable_stress`."
    width_ratio:
      as: gear_pair.psi_d
      symbol: psi_d
      help: Le rapport de la largeur de denture au plus petit diamètre primitif, au lieu de la `face_width`.
    centre_distance:
      as: gear_pair.a
      symbol: a
      help: "Il donne l'angle d'hélice, ou les déports si cet angle est imposé. Par défaut : engrènement sans jeu."
    shift:
      as: gear_pair.row_x
      symbol: x
      help: >-
        Les coefficients de déport. Par défaut : [0, 0]. Avec `centre_distance`, un seul suffit à donner l'autre.
    internal:
      fr: Denture intérieure
      en: Internal gear
      help: >-
        Indique si la grande roue est une couronne, dont un déport positif écarte les dents vers l'extérieur. Par défaut :
        `false`.
    shorten_tips:
      fr: Têtes raccourcies
      en: Shortened tips
      help: "Indique si les têtes sont raccourcies pour garder le vide à fond de dent de la crémaillère. Par défaut : `false`."
    rack:
      fr: Crémaillère de référence
      en: Basic rack
      help: "La crémaillère de référence. Par défaut : saillie 1, creux 1,25 et rayon de pied 0,38 module."
    design_power:
      as: gear_pair.P_design
      symbol: P_d
      help: >-
        Une puissance plus grande, pour laquelle sont donnés les couples et les efforts destinés aux arbres et aux
        roulements.
    allowable_stress:
      as: gear_pair.sigma_adm
      symbol: sigma_adm
      help: Demande le prédimensionnement de la largeur de denture, par 5,5 F_t / (b m).
    life:
      as: gear_pair.L_h
      symbol: L_h
      help: "La durée de fonctionnement, pour la capacité de charge. Par défaut : 20000 h."
    henriot: {fr: Méthode de Henriot, en: Henriot's rating, help: Demande la capacité de charge selon Henriot.}
    iso: {fr: Méthode ISO 6336, en: Rating by ISO 6336, help: Demande la capacité de charge selon l'ISO 6336.}

  gear_pair.Rack:
    addendum: {as: gear_pair.h_aP, symbol: h_aP, help: "Par défaut : 1."}
    dedendum: {as: gear_pair.h_fP, symbol: h_fP, help: "Par défaut : 1,25."}
    root_radius:
      as: gear_pair.rho_fP
      symbol: rho_fP
      help: "Le rayon du congé. Par défaut : 0,38, ou moins si la crémaillère n'en a pas la place."

  gear_pair.Henriot:
    steel:
      as: gear_pair.row_steel
      help: XC 35, XC 45, 35 NC 6 ou 35 NC 11, pour les deux roues ou pour chacune. Il donne les deux limites.
    sigma_Hlim:
      as: gear_pair.row_sigma_Hlim
      symbol: sigma_Hlim
      help: "La limite à la pression superficielle, pour les deux roues ou pour chacune. Par défaut : celle de l'acier."
    sigma_blim:
      as: gear_pair.row_sigma_blim
      symbol: sigma_blim
      help: "La limite à la rupture, pour les deux roues ou pour chacune. Par défaut : celle de l'acier."
    precision_class:
      as: gear_pair.precision_class
      help: "De I, la plus précise, à IV. Par défaut : III, bonne qualité commerciale."
    K_A:
      as: gear_pair.K_A
      symbol: K_A
      help: "Le facteur de service. Par défaut : 0,8 : moteur électrique, chocs modérés, jusqu'à 12 heures par jour."
    K_M:
      as: gear_pair.K_M
      symbol: K_M
      help: "Le facteur de portée. Par défaut : 1, valable tant que la largeur ne dépasse pas le diamètre du pignon."
    Z_E_squared:
      as: gear_pair.Z_E_squared
      symbol: Z²_E
      unit: MPa
      help: "Le carré du facteur de matériau. Par défaut : 77000 MPa, acier sur acier."
    Z_c_squared:
      as: gear_pair.Z_c_squared
      symbol: Z²_c
      help: "Le carré du facteur géométrique, lu sur l'abaque. Par défaut : sa formule."
    eps_alpha:
      as: gear_pair.eps_alpha
      symbol: eps_alpha
      help: "Le rapport de conduite apparent, lu sur l'abaque. Par défaut : celui de la géométrie."
    Y_F:
      as: gear_pair.row_Y_F
      symbol: Y_F
      help: "Les facteurs de forme, lus sur l'abaque. Par défaut : calculés pour une charge au sommet de la dent."
    Y_beta:
      as: gear_pair.Y_beta
      symbol: Y_beta
      help: "Le facteur d'inclinaison, lu sur l'abaque. Par défaut : la formule de l'ISO 6336."
    pitting_power:
      as: gear_pair.P_H_req
      symbol: P_H_req
      help: >-
        Une puissance pour laquelle donner les limites à la pression superficielle qu'il faudrait aux deux roues. Par
        défaut : aucune.
    bending_power:
      as: gear_pair.P_b_req
      symbol: P_b_req
      help: >-
        Une puissance pour laquelle donner les limites à la rupture qu'il faudrait aux deux roues. Par défaut :
        aucune.

  gear_pair.Iso:
    steel:
      as: gear_pair.row_steel
      help: >-
        `case_hardened` ou `through_hardened` (266 HB), pour les deux roues ou pour chacune. Il donne les deux
        limites.
    sigma_Hlim:
      as: gear_pair.row_sigma_Hlim
      symbol: sigma_Hlim
      help: >-
        La limite à la pression de contact, pour les deux roues ou pour chacune. Par défaut : celle de l'acier ; sans
        l'un ni l'autre, les flancs ne sont pas vérifiés.
    sigma_Flim:
      as: gear_pair.row_sigma_Flim
      symbol: sigma_Flim
      help: >-
        La limite nominale en flexion, moitié de sigma_FE. Par défaut : celle de l'acier ; sans l'un ni l'autre, le
        pied n'est pas vérifié.
    quality:
      as: gear_pair.Q
      symbol: Q
      help: "La classe de précision ISO, de 5 à 11, qui donne K_v et K_Halpha. Par défaut : 8."
    K_A: {as: gear_pair.K_A_iso, symbol: K_A, help: "Le facteur d'application. Par défaut : 1,25."}
    K_v:
      as: gear_pair.K_v_iso
      symbol: K_v
      help: "Le facteur dynamique. Par défaut : d'après la classe, la vitesse et la charge."
    K_Hbeta:
      as: gear_pair.K_Hbeta
      symbol: K_Hbeta
      help: >-
        Le facteur de distribution longitudinale pour la pression de contact, d'où se déduit celui du pied. Par
        défaut : 1,5.
    K_Halpha:
      as: gear_pair.K_Halpha
      symbol: K_Halpha
      help: >-
        Le facteur de distribution transversale, pour les flancs et pour le pied. Par défaut : d'après la classe et la
        charge.
    E:
      as: gear_pair.row_E
      symbol: E
      help: "Le module de Young, pour les deux roues ou pour chacune. Par défaut : 206 GPa."
    poisson:
      fr: Coefficient de Poisson
      en: Poisson's ratio
      symbol: nu
      help: "Le coefficient de Poisson, pour les deux roues ou pour chacune. Par défaut : 0,3."
    viscosity:
      as: gear_pair.nu_40
      symbol: nu_40
      help: >-
        Celle de l'huile à 40 degrés Celsius ; va avec la `roughness`. Par défaut : Z_L Z_v Z_R est pris égal à 0,85.
    roughness:
      as: gear_pair.R_z
      symbol: R_z
      unit: µm
      help: La rugosité moyenne Rz des flancs ; va avec la `viscosity`.
    Z_beta:
      as: gear_pair.Z_beta
      symbol: Z_beta
      help: >-
        Le facteur d'inclinaison pour la pression de contact, par exemple sqrt(cos beta) selon la DIN 3990. Par
        défaut : 1/sqrt(cos beta).
    Z_NT:
      as: gear_pair.row_Z_NT
      symbol: Z_NT
      help: "Les facteurs de durée pour la pression de contact. Par défaut : d'après les nombres de cycles."
    Y_NT:
      as: gear_pair.row_Y_NT
      symbol: Y_NT
      help: "Les facteurs de durée pour le pied de dent. Par défaut : d'après les nombres de cycles."
    S_Hmin:
      as: gear_pair.S_Hmin
      symbol: S_Hmin
      help: "Le coefficient de sécurité minimal à la pression de contact. Par défaut : 1."
    S_Fmin:
      as: gear_pair.S_Fmin
      symbol: S_Fmin
      help: "Le coefficient de sécurité minimal en pied de dent. Par défaut : 1,4."

  gear_train.Inputs:
    stages: {fr: Étages, en: Stages, help: De l'entrée à la sortie.}
    speed: {fr: Vitesse d'entrée, en: Input speed, help: Celle de l'arbre d'entrée.}
    output_speed: {fr: Vitesse de sortie, en: Output speed, help: "Celle du dernier arbre, au lieu de la `speed`."}
    power:
      fr: Puissance d'entrée
      en: Input power
      help: "À l'entrée. Par défaut : pas de charge, donc les vitesses seules."
    torque: {fr: Couple d'entrée, en: Input torque, help: "À l'entrée, au lieu de la `power`."}
    output_power:
      as: gear_train.P_out
      symbol: P_out
      help: À la sortie, ou à chacune si le train se ramifie, au lieu de la `power`.
    output_torque:
      as: gear_train.T_out
      symbol: T_out
      help: À la sortie, ou à chacune si le train se ramifie, au lieu de la `power`.

  gear_train.Stage:
    module:
      as: gear_pair.m_n
      symbol: m_n
      help: "Le module réel. Par défaut : aucun, donc ni diamètres, ni vitesse au primitif, ni efforts."
    efficiency:
      as: gear_train.row_eta
      symbol: eta
      help: "Celui de l'engrènement et des paliers de l'arbre mené. Par défaut : 1."
    take_off: {as: gear_train.row_P_off, help: "La puissance prélevée en bout de l'arbre mené. Par défaut : aucune."}
    branches:
      as: gear_train.row_k
      help: >-
        Le nombre d'engrènements identiques qui se partagent la puissance ; [2, 2] en met deux de chaque côté de
        l'entrée de l'arbre. Par défaut : 1.
