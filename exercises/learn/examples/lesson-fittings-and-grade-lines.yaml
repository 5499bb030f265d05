format: 1
slug: lesson-fittings-and-grade-lines
title: {en: A valve between two tanks, fr: Une vanne entre deux réservoirs}
topic: losses
level: 1
statement:
  en: |-
    Water runs from tank A to tank B, whose surface is {{dz}} lower. It passes an entrance, a pipe
    with a valve half way along, and an exit.
  fr: |-
    De l’eau s’écoule du réservoir A vers le réservoir B, dont la surface est {{dz}} plus bas. Elle
    franchit une entrée, une conduite munie d’une vanne en son milieu, puis une sortie.
conventions:
  g: 9.81 m/s2
  symbols: {f: {en: f, fr: lambda}}
parameters:
  dz:
    label: {en: Difference of levels, fr: Différence de niveau}
    value: 3 m
    range: [2, 5]
    step: 0.5
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 100 mm
    range: [60, 120]
    step: 10
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 10 m
    range: [6, 30]
    step: 2
  f:
    label: {en: Friction factor, fr: Coefficient de frottement}
    value: 0.022
  K_e:
    label: {en: Coefficient of the entrance, fr: Coefficient de l’entrée}
    value: 0.5
  K_v:
    label: {en: Coefficient of the valve, fr: Coefficient de la vanne}
    value: 2
    range: [1, 12]
    step: 1
  K_s:
    label: {en: Coefficient of the exit, fr: Coefficient de la sortie}
    value: 1
    symbol: {en: K_out, fr: K_s}
installation:
  nodes:
    A: {kind: reservoir, level: dz}
    B: {kind: reservoir, level: 0}
  pipes:
    pipe:
      from: A
      to: B
      diameter: D
      length: L
      f: f
      along:
        - {fitting: entrance, K: K_e, z: -1 m}
        - {fitting: valve, K: K_v, at: L/2, z: -1 m}
        - {fitting: exit, K: K_s, z: -1 m}
  dimensions:
    - {value: dz, from: 0, to: dz, near: B}
steps:
  - {name: v, find: speed(pipe)}
  - {name: h_s, find: fitting_loss(pipe)}
  - {name: h_f, find: friction_loss(pipe)}
  - name: h_L
    find: loss(pipe)
    formula: h_f + h_s
    text:
      en: "As a check, the losses must use up the whole difference of levels."
      fr: "Vérification : les pertes doivent consommer toute la différence de niveau."
questions:
  v:
    text:
      en: "How fast is the water in the pipe?"
      fr: "Quelle est la vitesse de l’eau dans la conduite ?"
  h_s:
    text:
      en: "How much head do the three fittings lose?"
      fr: "Que valent, au total, les pertes singulières ?"
  h_f:
    text: {en: "How much head does friction take?", fr: "Que vaut la perte régulière ?"}
  h_L:
    text: {en: "What is the total loss?", fr: "Quelle est la perte de charge totale ?"}
