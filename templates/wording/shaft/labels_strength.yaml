labels:
  criterion:
    fr: Critère de résistance
    en: Strength criterion
  alpha_0:
    fr: Coefficient de correction du cisaillement
    en: Correction factor for shear stress
  sigma_adm:
    fr: Contrainte admissible
    en: Allowable stress
  d_min:
    fr: Diamètre minimal en {place}
    en: Minimum diameter at {place}
  d_min_shaft:
    fr: Diamètre minimal d'un arbre plein
    en: Minimum diameter of a solid shaft
  d_series:
    fr: Diamètre arrondi dans la série {series}
    en: Diameter rounded up in the {series} series
  rule_power:
    fr: Puissance transmise
    en: Power transmitted
  P_0:
    fr: Unité de puissance de la formule
    en: Unit of power of the rule
  c_rule:
    fr: Coefficient de la formule
    en: Coefficient of the rule
  rule_ratio:
    fr: Rapport de la puissance à la vitesse
    en: Ratio of power to speed
  d_rule_4:
    fr: Diamètre qui limite l'angle de torsion
    en: Diameter that limits the twist
  d_rule_3:
    fr: Diamètre qui limite la contrainte de torsion
    en: Diameter that limits the torsional stress
  d_rule:
    fr: Diamètre d'avant-projet
    en: Preliminary diameter
  d_rule_series:
    fr: Diamètre d'avant-projet dans la série {series}
    en: Preliminary diameter in the {series} series
  sigma:
    fr: Contrainte idéale en {place}
    en: Ideal stress at {place}
  sigma_max:
    fr: Contrainte idéale maximale
    en: Maximum ideal stress
  sigma_n:
    fr: Contrainte due à l'effort normal en {place}
    en: Stress from the normal force at {place}
  sigma_f:
    fr: Contrainte de flexion en {place}
    en: Bending stress at {place}
  tau_t:
    fr: Contrainte de torsion en {place}
    en: Torsional stress at {place}
  tau_v:
    fr: Contrainte due à l'effort tranchant en {place}
    en: Stress from the shear force at {place}
  sigma_eq:
    fr: Contrainte équivalente en {place}, fibre extrême
    en: Equivalent stress at {place}, outer fibre
  sigma_eq0:
    fr: Contrainte équivalente en {place}, fibre neutre
    en: Equivalent stress at {place}, neutral axis
  sigma_eq_max:
    fr: Contrainte équivalente maximale, fibre extrême
    en: Maximum equivalent stress, outer fibre
  sigma_eq0_max:
    fr: Contrainte équivalente maximale, fibre neutre
    en: Maximum equivalent stress, neutral axis
  sigma_n_max:
    fr: Contrainte maximale due à l'effort normal
    en: Maximum stress from the normal force
  sigma_f_max:
    fr: Contrainte de flexion maximale
    en: Maximum bending stress
  tau_t_max:
    fr: Contrainte de torsion maximale
    en: Maximum torsional stress
  r:
    fr: Rayon du congé en {place}
    en: Fillet radius at {place}
  t:
    fr: Hauteur de l'épaulement en {place}
    en: Height of the shoulder at {place}
  u:
    fr: Premier paramètre de forme en {place}
    en: First shape parameter at {place}
  v:
    fr: Second paramètre de forme en {place}
    en: Second shape parameter at {place}
  K_t:
    fr: Coefficient de concentration en {place}, en flexion
    en: Stress concentration factor in bending at {place}
  K_tn:
    fr: Coefficient de concentration en {place}, en traction
    en: Stress concentration factor in tension at {place}
  K_ts:
    fr: Coefficient de concentration en {place}, en torsion
    en: Stress concentration factor in torsion at {place}
  sigma_peak:
    fr: Contrainte normale de pointe en {place}
    en: Peak normal stress at {place}
  tau_peak:
    fr: Contrainte de torsion de pointe en {place}
    en: Peak torsional stress at {place}
  sigma_eq_peak:
    fr: Contrainte équivalente de pointe en {place}
    en: Peak equivalent stress at {place}
  sigma_R:
    fr: Résistance à la traction
    en: Tensile strength
  j:
    fr: Numéro du groupe E de l'élément
    en: Number of the component's group E
  torque_cycle:
    fr: Cycle du couple
    en: Torque cycle
  k_s:
    fr: Coefficient de forme
    en: Shape factor
  k_d:
    fr: Coefficient de dimension
    en: Size factor
  k_u:
    fr: Coefficient d'état de surface
    en: Surface factor
  k_c:
    fr: Coefficient de corrosion
    en: Corrosion factor
  sigma_bw:
    fr: Limite d'endurance de l'éprouvette polie
    en: Endurance limit of a polished specimen
  sigma_wk:
    fr: Limite d'endurance de la pièce en flexion alternée
    en: Endurance limit of the part in reversed bending
  tau_wk:
    fr: Limite d'endurance de la pièce en torsion alternée
    en: Endurance limit of the part in reversed torsion
  tau_d:
    fr: Limite d'endurance de la pièce en torsion répétée
    en: Endurance limit of the part in pulsating torsion
  c:
    fr: Pente de la courbe de Wöhler
    en: Slope of the Wöhler curve
  c_tau:
    fr: Pente de la courbe de Wöhler en torsion
    en: Slope of the Wöhler curve in torsion
  c_prime:
    fr: Pente de la courbe de Wöhler au-delà de deux millions de cycles
    en: Slope of the Wöhler curve beyond two million cycles
  c_tau_prime:
    fr: Pente en torsion au-delà de deux millions de cycles
    en: Slope in torsion beyond two million cycles
  n_eq:
    fr: Nombre de cycles équivalent à pleine charge
    en: Equivalent number of cycles at full load
  sigma_k:
    fr: Résistance à la fatigue en flexion
    en: Fatigue strength in bending
  tau_k:
    fr: Résistance à la fatigue en torsion
    en: Fatigue strength in torsion
  nu_k:
    fr: Coefficient de sécurité en fatigue
    en: Safety factor in fatigue
  nu_k_tau:
    fr: Coefficient de sécurité en fatigue, en torsion
    en: Safety factor in torsional fatigue
  sigma_af:
    fr: Contrainte normale admissible en fatigue
    en: Allowable normal stress in fatigue
  tau_af:
    fr: Contrainte de torsion admissible en fatigue
    en: Allowable torsional stress in fatigue
  sigma_a:
    fr: Amplitude de la contrainte normale
    en: Amplitude of the normal stress
  usage:
    fr: Effet combiné de la flexion et de la torsion
    en: Combined effect of bending and torsion
  usage_adm:
    fr: Effet combiné admissible
    en: Allowable combined effect
  E:
    fr: Module d'élasticité
    en: Young's modulus
  f_y:
    fr: Flèche verticale en {place}
    en: Vertical deflection at {place}
  f_z:
    fr: Flèche horizontale en {place}
    en: Horizontal deflection at {place}
  slope_y:
    fr: Pente en {place}, plan vertical
    en: Slope at {place}, vertical plane
  slope_z:
    fr: Pente en {place}, plan horizontal
    en: Slope at {place}, horizontal plane
  deflection:
    fr: Flèche résultante en {place}
    en: Resultant deflection at {place}
  slope:
    fr: Pente résultante en {place}
    en: Resultant slope at {place}
  x_deflection:
    fr: Abscisse de la flèche maximale
    en: Position of the maximum deflection
  deflection_max:
    fr: Flèche maximale
    en: Maximum deflection
  f_adm:
    fr: Flèche admissible
    en: Allowable deflection
  phi_adm:
    fr: Pente admissible aux paliers
    en: Allowable slope at the bearings
  omega_cr:
    fr: Première pulsation propre en flexion
    en: First natural angular frequency in bending
  n_cr:
    fr: Première vitesse critique
    en: First critical speed
  k_cr:
    fr: Marge sur la vitesse critique
    en: Margin on the critical speed

checks:
  stress:
    fr: Contrainte idéale de flexion et de torsion
    en: Ideal stress in bending and torsion
  combined_stress:
    fr: Contrainte équivalente, tous efforts compris
    en: Equivalent stress under all internal forces
  peak_stress:
    fr: Contrainte de pointe en {place}
    en: Peak stress at {place}
  fatigue_bending:
    fr: Fatigue en flexion
    en: Fatigue in bending
  fatigue_torsion:
    fr: Fatigue en torsion
    en: Fatigue in torsion
  fatigue:
    fr: Fatigue en flexion et torsion combinées
    en: Fatigue in combined bending and torsion
  fatigue_bending_at:
    fr: Fatigue en {place}, en flexion
    en: Fatigue in bending at {place}
  fatigue_torsion_at:
    fr: Fatigue en {place}, en torsion
    en: Fatigue in torsion at {place}
  fatigue_at:
    fr: Fatigue en {place}, en flexion et torsion combinées
    en: Fatigue in combined bending and torsion at {place}
  deflection:
    fr: Flèche de l'arbre
    en: Deflection of the shaft
  slope:
    fr: Pente au palier {place}
    en: Slope at bearing {place}
  critical_speed:
    fr: Vitesse critique
    en: Critical speed

options:
  tresca:
    fr: Tresca
    en: Tresca
  von_mises:
    fr: von Mises
    en: von Mises
  rankine:
    fr: Rankine
    en: Rankine
  reversing:
    fr: alterné
    en: reversing
  one_way:
    fr: répété
    en: pulsating

subscripts:
  rule:
    fr: est
    en: est
  series:
    fr: norm
    en: std
  peak:
    fr: pte
    en: peak
