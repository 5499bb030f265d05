format: 1
slug: lesson-pumps-and-turbines
title: {en: Pumping up to a tank, fr: Remplir un réservoir à la pompe}
topic: machines
level: 1
statement:
  en: |-
    A pump P lifts {{Q}} of water from tank A to tank B, whose surface is {{dz}} higher. Both are
    large and open. Count friction and the loss at the exit, and neglect the other fittings.
  fr: |-
    Une pompe P élève {{Q}} d’eau du réservoir A au réservoir B, dont la surface est {{dz}} plus
    haut. Tous deux sont grands et ouverts. On compte les frottements et la perte à la sortie, et on
    néglige les autres singularités.
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 12 L/s
    range: [10, 16]
    step: 1
  dz:
    label: {en: Height to lift, fr: Hauteur géométrique}
    value: 15 m
    range: [8, 24]
    step: 1
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 80 mm
    range: [55, 85]
    step: 5
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 60 m
  f:
    label: {en: Friction factor, fr: Coefficient de frottement}
    value: 0.02
  K:
    label: {en: Coefficient of the exit, fr: Coefficient de la sortie}
    value: 1
  eta:
    label: {en: Efficiency of the pump, fr: Rendement de la pompe}
    value: 70 %
    range: [50, 85]
    step: 5
installation:
  nodes:
    A: {kind: reservoir, level: 0}
    B: {kind: reservoir, level: dz}
  pipes:
    main:
      from: A
      to: B
      diameter: D
      length: L
      f: f
      flow: Q
      along:
        - {pump: P, head: H_pump, efficiency: eta, at: 10 m, z: -1 m}
        - {fitting: exit, K: K, z: "dz - 1[m]"}
  unknowns: {H_pump: m}
  dimensions:
    - {value: dz, from: 0, to: dz, near: B}
steps:
  - {name: v, find: speed(main)}
  - {name: h_L, find: loss(main)}
  - {name: H_pump}
  - {name: P_h, find: hydraulic_power(P)}
  - {name: P_shaft, find: shaft_power(P), symbol: {en: P_shaft, fr: P_a}}
questions:
  H_pump:
    text:
      en: "What head must the pump give?"
      fr: "Quelle hauteur manométrique totale la pompe doit-elle fournir ?"
  P_h:
    text: {en: "What power does the water receive?", fr: "Quelle puissance l’eau reçoit-elle ?"}
    unit: kW
  P_shaft:
    text:
      en: "What power does the pump draw at its shaft?"
      fr: "Quelle puissance la pompe absorbe-t-elle sur son arbre ?"
    unit: kW
