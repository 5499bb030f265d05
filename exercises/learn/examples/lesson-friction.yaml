format: 1
slug: lesson-friction
title: {en: A long level pipe, fr: Une longue conduite horizontale}
topic: losses
level: 1
statement:
  en: |-
    A level pipe carries {{Q}} of water over {{L}}, from section 1 to section 2. Use Haaland’s
    formula for the friction factor.
  fr: |-
    Une conduite horizontale transporte {{Q}} d’eau sur {{L}}, de la section 1 à la section 2. On
    calcule le coefficient de frottement par la formule de Haaland.
conventions:
  g: 9.81 m/s2
  symbols: {f: {en: f, fr: lambda}}
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 6 L/s
    range: [4, 12]
    step: 1
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 100 mm
    range: [70, 120]
    step: 5
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 120 m
    range: [50, 200]
    step: 10
  eps:
    label: {en: Roughness of the wall, fr: Rugosité de la paroi}
    value: 0.1 mm
    range: [0.05, 0.5]
    step: 0.05
  p_1:
    label: {en: Gauge pressure at 1, fr: Pression relative en 1}
    value: 100 kPa
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    pipe: {from: 1, to: 2, diameter: D, length: L, flow: Q, friction: haaland, roughness: eps}
  readings:
    - {kind: gauge, at: 1, value: p_1}
  cavitation: note
steps:
  - {name: v, find: speed(pipe)}
  - {name: Re, find: reynolds(pipe)}
  - {name: f, find: friction_factor(pipe)}
  - {name: h_f, find: friction_loss(pipe)}
questions:
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
  f:
    text: {en: "What is the friction factor?", fr: "Quel est le coefficient de frottement ?"}
  h_f:
    text:
      en: "How much head is lost from 1 to 2?"
      fr: "Quelle est la perte de charge de 1 à 2 ?"
