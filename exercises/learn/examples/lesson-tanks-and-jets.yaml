format: 1
slug: lesson-tanks-and-jets
title: {en: A tank with a hole, fr: Un réservoir percé}
topic: tanks
level: 1
statement:
  en: |-
    An open tank with upright walls has a sharp-edged hole, {{h}} below the surface A. The jet
    contracts to a section B, which is [[C_c]] times the hole’s. Nothing refills the tank, and
    friction is neglected.
  fr: |-
    Un réservoir ouvert, à parois verticales, est percé d’un orifice à bord mince, {{h}} sous la
    surface A. Le jet se contracte jusqu’à une section B, égale à [[C_c]] fois celle de l’orifice.
    Rien n’alimente le réservoir, et on néglige les frottements.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Depth of the hole, fr: Profondeur de l’orifice}
    value: 1.5 m
    range: [0.6, 3.6]
    step: 0.1
  d:
    label: {en: Diameter of the hole, fr: Diamètre de l’orifice}
    value: 30 mm
    range: [20, 50]
    step: 5
  S_A:
    label: {en: Area of the tank, fr: Section du réservoir}
    value: 2 m2
    range: [1, 4]
    step: 0.5
  C_c:
    label: {en: Coefficient of contraction, fr: Coefficient de contraction}
    value: 0.62
installation:
  nodes:
    A: {kind: reservoir, level: h, area: S_A}
    B: {kind: outlet, z: 0, Cc: C_c}
  pipes:
    hole: {from: A, to: B, diameter: d, length: 0}
  dimensions:
    - {value: h, from: 0, to: h, near: A}
steps:
  - {name: S, find: area(hole)}
  - {name: v_B, find: speed(B)}
  - name: Q
    find: flow(B)
    formula: C_c*S*v_B
    text:
      en: That speed is reached in the contracted section.
      fr: Cette vitesse est atteinte dans la section contractée.
  - name: t
    find: drain_time(A, 0)
    formula: 2*S_A*h/Q
    text:
      en: "The flow dwindles, so it takes twice the volume over the first flow."
      fr: "Le débit faiblit : la durée vaut deux fois le volume divisé par le débit initial."
questions:
  v_B:
    text: {en: "How fast is the jet at first?", fr: "Quelle est la vitesse initiale du jet ?"}
  Q:
    text: {en: "What is the flow rate at first?", fr: "Quel est le débit initial ?"}
    unit: L/s
  t:
    text:
      en: "How long does the level take to reach the hole?"
      fr: "En combien de temps le niveau atteint-il l’orifice ?"
    unit: min
