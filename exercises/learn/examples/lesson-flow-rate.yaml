format: 1
slug: lesson-flow-rate
title: {en: A pipe that narrows, fr: Une conduite qui se resserre}
topic: measurement
level: 1
statement:
  en: |-
    A flow of {{Q}} fills a pipe, whose diameter goes from {{D_1}} at section 1 to {{D_2}} at
    section 2.
  fr: |-
    Un débit de {{Q}} remplit une conduite, dont le diamètre passe de {{D_1}} dans la section 1 à
    {{D_2}} dans la section 2.
conventions:
  g: 9.81 m/s2
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 8 L/s
    range: [3, 14]
    step: 1
  D_1:
    label: {en: Diameter at 1, fr: Diamètre en 1}
    value: 100 mm
    range: [90, 140]
    step: 10
  D_2:
    label: {en: Diameter at 2, fr: Diamètre en 2}
    value: 60 mm
    range: [30, 80]
    step: 5
installation:
  nodes:
    1: {kind: section, z: 0}
    _cone: {kind: junction, z: 0}
    2: {kind: section, z: 0}
  pipes:
    wide: {from: 1, to: _cone, diameter: D_1, flow: Q}
    narrow: {from: _cone, to: 2, diameter: D_2}
steps:
  - {name: S_1, find: area(wide)}
  - {name: v_1, find: speed(1)}
  - {name: S_2, find: area(narrow)}
  - name: v_2
    find: speed(2)
    text:
      en: The same flow has to pass through this smaller area.
      fr: Le même débit doit passer par cette section plus petite.
questions:
  v_1:
    text: {en: "How fast is the water at 1?", fr: "Quelle est la vitesse de l’eau en 1 ?"}
  S_2:
    text: {en: "What is the area of section 2?", fr: "Quelle est l’aire de la section 2 ?"}
    unit: m2
  v_2:
    text: {en: "How fast is the water at 2?", fr: "Quelle est la vitesse de l’eau en 2 ?"}
