format: 1
slug: drill-continuity
title: {en: Speed after a narrowing, fr: Vitesse après un rétrécissement}
summary:
  en: "Continuity: the same flow passes two sections."
  fr: "La continuité : le même débit traverse deux sections."
topic: measurement
level: 1
drill: true
statement:
  en: |
    A pipe narrows from {{D_1}} at section 1 to {{D_2}} at section 2. At 1, the water moves at
    {{v_1}}.
  fr: |
    Le diamètre d’une conduite passe de {{D_1}} dans la section 1 à {{D_2}} dans la section 2. En 1,
    l’eau avance à {{v_1}}.
conventions:
  g: 9.81 m/s2
parameters:
  D_1:
    label: {en: Diameter at 1, fr: Diamètre en 1}
    value: 100 mm
    range: [80, 250]
    step: 10
  D_2:
    label: {en: Diameter at 2, fr: Diamètre en 2}
    value: 60 mm
    range: [0.52*D_1, 0.8*D_1]
    step: 5
  v_1:
    label: {en: Speed at 1, fr: Vitesse en 1}
    value: 1.5 m/s
    range: [0.6, 2.4]
    step: 0.1
installation:
  nodes:
    1: {kind: section}
    _cone: {kind: junction}
    2: {kind: section}
  pipes:
    wide: {from: 1, to: _cone, diameter: D_1, speed: v_1}
    narrow: {from: _cone, to: 2, diameter: D_2}
questions:
  v_2:
    text: {en: "How fast is the water at 2?", fr: "Quelle est la vitesse de l’eau en 2 ?"}
    find: speed(2)
    hints:
      - en: Speed times area is the same at 1 and 2, and an area goes as the square of a diameter.
        fr: >
          Le produit de la vitesse par la section se conserve, et une section varie comme le carré
          du diamètre.
