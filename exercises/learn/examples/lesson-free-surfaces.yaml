format: 1
slug: lesson-free-surfaces
title: {en: A weir at the end of a pond, fr: Un déversoir à la sortie d’un bassin}
topic: channels
level: 1
statement:
  en: |-
    A wide pond spills over a rectangular weir B, {{b}} wide. Its surface A is at {{z_A}} above the
    bed, and the crest of the weir at {{z_B}}. A stream keeps the level steady.
  fr: |-
    Un grand bassin déborde par un déversoir rectangulaire B, large de {{b}}. Sa surface A est à
    {{z_A}} du fond, et la crête du déversoir à {{z_B}}. Un ruisseau maintient le niveau constant.
conventions:
  g: 9.81 m/s2
parameters:
  z_A:
    label: {en: Level of the surface, fr: Niveau de la surface}
    value: 0.6 m
    range: [0.55, 0.95]
    step: 0.05
  z_B:
    label: {en: Level of the crest, fr: Niveau de la crête}
    value: 0.5 m
  b:
    label: {en: Width of the weir, fr: Largeur du déversoir}
    value: 1.2 m
    range: [0.6, 2.4]
    step: 0.2
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.62
  t:
    label: {en: Duration, fr: Durée}
    value: 10 min
installation:
  nodes:
    A: {kind: reservoir, level: z_A, bottom: 0}
    B: {kind: weir, shape: rectangular, crest: z_B, width: b, Cd: C_d}
  pipes:
    spill: {from: A, to: B}
steps:
  - {name: Q, find: flow(B)}
  - name: V
    formula: Q*t
    role: volume
    text:
      en: "A volume is a flow times a duration, in seconds."
      fr: "Un volume est le produit d’un débit par une durée, en secondes."
questions:
  Q:
    text: {en: "What is the flow rate over the weir?", fr: "Quel est le débit du déversoir ?"}
    unit: L/s
  V:
    text: {en: "What volume spills in {{t}}?", fr: "Quel volume se déverse en {{t}} ?"}
    unit: m3
