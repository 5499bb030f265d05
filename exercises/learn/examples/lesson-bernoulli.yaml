format: 1
slug: lesson-bernoulli
title: {en: A pipe that climbs and narrows, fr: Une conduite qui monte et se resserre}
topic: measurement
level: 1
statement:
  en: |-
    A pipe carries {{Q}} of water from section 1, where a gauge reads {{p_1}}, to a narrower section
    2. Heights are measured from the floor. Friction is neglected.
  fr: |-
    Une conduite transporte {{Q}} d’eau de la section 1, où un manomètre indique {{p_1}}, à une
    section 2 plus étroite. Les altitudes sont comptées à partir du sol. On néglige les frottements.
conventions:
  g: 9.81 m/s2
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 12 L/s
    range: [10, 14]
    step: 1
  D_1:
    label: {en: Diameter at 1, fr: Diamètre en 1}
    value: 80 mm
  D_2:
    label: {en: Diameter at 2, fr: Diamètre en 2}
    value: 55 mm
    range: [50, 70]
    step: 5
  p_1:
    label: {en: Gauge pressure at 1, fr: Pression relative en 1}
    value: 50 kPa
    range: [45, 70]
    step: 5
  z_1:
    label: {en: Height of 1, fr: Altitude de 1}
    value: 1 m
  z_2:
    label: {en: Height of 2, fr: Altitude de 2}
    value: 2 m
    range: [1.2, 3]
    step: 0.2
installation:
  nodes:
    1: {kind: section, z: z_1}
    _cone: {kind: junction, z: (z_1 + z_2)/2}
    2: {kind: section, z: z_2}
  pipes:
    wide: {from: 1, to: _cone, diameter: D_1, flow: Q}
    narrow: {from: _cone, to: 2, diameter: D_2}
  readings:
    - {kind: gauge, at: 1, value: p_1}
steps:
  - {name: v_1, find: speed(1)}
  - {name: v_2, find: speed(2)}
  - name: H
    find: head(1)
    formula: z_1 + p_1/(rho*g) + v_1^2/(2*g)
    text:
      en: "All is known at 1, so add up its three heads."
      fr: "En 1, tout est connu : on additionne les trois hauteurs."
  - name: h_2
    find: pressure_head(2)
    text:
      en: The total head is the same at 2, where only the pressure is unknown.
      fr: La charge est la même en 2, où seule la pression est inconnue.
  - name: p_2
    find: pressure(2)
    formula: rho*g*h_2
    text: {en: Turn these metres back into a pressure., fr: On repasse des mètres à la pression.}
questions:
  H:
    text: {en: "What is the total head at 1?", fr: "Quelle est la charge totale en 1 ?"}
  h_2:
    text: {en: "What is the pressure head at 2?", fr: "Quelle est la hauteur de pression en 2 ?"}
  p_2:
    text: {en: "What is the gauge pressure at 2?", fr: "Quelle est la pression relative en 2 ?"}
    unit: kPa
