options:
  ratio: {fr: un nombre sans unité, en: a plain number}
  angle: {fr: un angle, en: an angle}
  length: {fr: une longueur, en: a length}
  area: {fr: une aire, en: an area}
  volume: {fr: un volume ou un module de flexion, en: a volume or a section modulus}
  second_moment: {fr: un moment quadratique, en: a second moment of area}
  warping_constant: {fr: une constante de gauchissement, en: a warping constant}
  mass: {fr: une masse, en: a mass}
  time: {fr: une durée, en: a time}
  force: {fr: une force, en: a force}
  moment: {fr: un moment ou une énergie, en: a moment or an energy}
  stress: {fr: une contrainte ou une pression, en: a stress or a pressure}
  power: {fr: une puissance, en: a power}
  speed: {fr: une vitesse, en: a speed}
  acceleration: {fr: une accélération, en: an acceleration}
  rotational_frequency: {fr: une vitesse de rotation, en: a rotational speed}
  inertia: {fr: un moment d'inertie, en: a moment of inertia}
  density: {fr: une masse volumique, en: a density}
  linear_mass: {fr: une masse linéique, en: a mass per length}
  linear_load: {fr: une force par unité de longueur, en: a force per length}
  viscosity: {fr: une viscosité cinématique, en: a kinematic viscosity}
  temperature: {fr: une température, en: a temperature}
