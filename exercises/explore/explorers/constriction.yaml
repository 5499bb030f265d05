format: 1
slug: constriction
title: {en: A constriction and its piezometers, fr: Un rétrécissement et ses piézomètres}
summary:
  en: Where the pipe narrows, the liquid speeds up and its pressure falls.
  fr: Là où la conduite se resserre, le liquide accélère et sa pression baisse.
topic: measurement
level: 1
statement:
  en: |
    A pipe 3 m long narrows to a throat, then widens again. Open tubes stand at the inlet 1, the
    throat 2 and the outlet 3. The liquid in each rises to the hydraulic line. At first there is no loss.
    Go back to the start before each experiment.

    - Halve the flow. By how much is the gap [[dh]] between the first two columns divided?
    - Narrow the throat until its column is gone. What would its tube do then?
    - Tilt the pipe. The pressures change: do the levels in the tubes?
    - Add friction, then a loss in the diffuser. Which columns go down each time?
    - Change the density. Why does the gap [[dh]] stay, when the pressure drop [[dp]] does not?
  fr: |
    Une conduite de 3 m se resserre en un col, puis s’élargit de nouveau. Des tubes ouverts sont piqués à
    l’entrée 1, au col 2 et à la sortie 3. Dans chacun, le liquide monte jusqu’à la ligne piézométrique.
    Au départ, il n’y a aucune perte. Revenez au départ avant chaque expérience.

    - Divisez le débit par deux. Par combien l’écart [[dh]] entre les deux premières colonnes est-il divisé ?
    - Resserrez le col jusqu’à faire disparaître sa colonne. Que ferait alors son tube ?
    - Inclinez la conduite. Les pressions changent : et les niveaux dans les tubes ?
    - Ajoutez du frottement, puis une perte dans le divergent. Quelles colonnes baissent à chaque fois ?
    - Changez la masse volumique. Pourquoi l’écart [[dh]] reste-t-il le même, et pas la chute de pression [[dp]] ?
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  Q: {label: {en: Flow rate, fr: Débit}, value: 6 L/s, range: [1, 12], step: 0.2}
  d: {label: {en: Diameter of the throat, fr: Diamètre du col}, value: 50 mm, range: [35, 100], step: 1}
  D: {label: {en: Diameter of the pipe, fr: Diamètre de la conduite}, value: 100 mm, range: [60, 120], step: 2}
  p_1: {label: {en: Pressure at the inlet, fr: Pression à l’entrée}, value: 12 kPa, range: [4, 16], step: 0.5}
  dz: {label: {en: Rise of the pipe, fr: Dénivelé de la conduite}, value: 0 m, range: [-0.3, 0.8], step: 0.05}
  rho: {label: {en: Density, fr: Masse volumique}, value: 1000 kg/m3, range: [750, 1400], step: 10}
  f: {label: {en: Friction factor, fr: Coefficient de frottement}, value: 0, range: [0, 0.05], step: 0.002}
  K: {label: {en: Loss in the diffuser, fr: Perte dans le divergent}, value: 0, range: [0, 0.6], step: 0.02}
installation:
  nodes:
    1: {kind: section, z: 0.3 m}
    _cone: {kind: junction, z: "0.3[m] + dz/3"}
    _diffuser: {kind: junction, z: "0.3[m] + 2*dz/3"}
    3: {kind: section, z: "0.3[m] + dz"}
  pipes:
    inlet: {from: 1, to: _cone, diameter: D, length: 1 m, f: f, flow: Q}
    throat:
      from: _cone
      to: _diffuser
      diameter: d
      length: 1 m
      f: f
      along:
        - {point: 2, at: 0.5 m, z: "0.3[m] + dz/2"}
        - {fitting: diffuser, K: K, at: 1 m}
    outlet: {from: _diffuser, to: 3, diameter: D, length: 1 m, f: f}
  readings:
    - {kind: pressure, at: 1, value: p_1}
questions:
  v_1: {text: {en: Speed at the inlet, fr: Vitesse à l’entrée}, find: speed(1)}
  v_2: {text: {en: Speed at the throat, fr: Vitesse au col}, find: speed(2)}
  h_L: {text: {en: Head lost from 1 to 3, fr: Perte de charge de 1 à 3}, find: "loss(1, 3)"}
  p_2: {text: {en: Pressure at the throat, fr: Pression au col}, find: pressure(2), unit: kPa}
  p_3: {text: {en: Pressure at the outlet, fr: Pression à la sortie}, find: pressure(3), unit: kPa}
  dp:
    text: {en: Pressure drop from 1 to 2, fr: Chute de pression de 1 à 2}
    find: pressure_drop(1, 2)
    unit: kPa
  dh:
    text: {en: Gap between columns 1 and 2, fr: Écart entre les colonnes 1 et 2}
    formula: dp/(rho*g) - dz/2
    unit: m
