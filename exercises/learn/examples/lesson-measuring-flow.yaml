format: 1
slug: lesson-measuring-flow
title: {en: A venturi and its manometer, fr: Un venturi et son manomètre}
topic: measurement
level: 1
statement:
  en: |-
    Water flows through a level venturi, from its inlet 1 to its throat 2. A mercury manometer joins
    the two, and its levels differ by {{h}}. Friction is neglected.
  fr: |-
    De l’eau traverse un venturi horizontal, de l’entrée 1 au col 2. Un manomètre à mercure relie
    ces deux sections, et sa dénivellation vaut {{h}}. On néglige les frottements.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Reading of the manometer, fr: Dénivellation du manomètre}
    value: 50 mm
    range: [20, 200]
    step: 10
  D_1:
    label: {en: Diameter at 1, fr: Diamètre en 1}
    value: 80 mm
  D_2:
    label: {en: Diameter at 2, fr: Diamètre en 2}
    value: 48 mm
    range: [36, 60]
    step: 2
  rho_m:
    label: {en: Density of mercury, fr: Masse volumique du mercure}
    value: 13600 kg/m3
installation:
  nodes:
    1: {kind: section, z: 0}
    _cone: {kind: junction, z: 0}
    _diffuser: {kind: junction, z: 0}
    _out: {kind: section, z: 0}
  pipes:
    inlet: {from: 1, to: _cone, diameter: D_1}
    throat: {from: _cone, to: _diffuser, diameter: D_2, along: [{point: 2, z: 0}]}
    outlet: {from: _diffuser, to: _out, diameter: D_1}
  readings:
    - {kind: manometer, at: [1, 2], value: h, density: rho_m}
steps:
  - {name: dp, find: "pressure_drop(1, 2)", unit: kPa}
  - {name: v_2, find: speed(2)}
  - {name: Q, find: flow(2)}
questions:
  v_2:
    text:
      en: "How fast is the water in the throat?"
      fr: "Quelle est la vitesse de l’eau au col ?"
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    unit: L/s
