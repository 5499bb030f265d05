format: 1
slug: drill-friction-loss
title: {en: Friction along a pipe, fr: Perte de charge régulière}
summary:
  en: The Darcy-Weisbach equation, with a given friction factor.
  fr: La formule de Darcy-Weisbach, avec un coefficient de frottement donné.
topic: losses
level: 1
drill: true
statement:
  en: |
    Water moves at {{v}} along {{L}} of straight pipe, of diameter {{D}}. Darcy’s friction factor is
    {{f}}.
  fr: |
    De l’eau parcourt à {{v}} une conduite rectiligne de longueur {{L}} et de diamètre {{D}}. Le
    coefficient de frottement de Darcy vaut {{f}}.
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 100 mm
    among: [50, 65, 80, 100, 125, 150, 200]
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 120 m
    range: [40, 250]
    step: 10
  v:
    label: {en: Mean speed, fr: Vitesse moyenne}
    value: 1.5 m/s
    range: [1.2, 2.8]
    step: 0.1
  f:
    label: {en: Friction factor, fr: Coefficient de frottement}
    value: 0.024
    range: [0.02, 0.034]
    step: 0.002
installation:
  nodes:
    1: {kind: section}
    2: {kind: section}
  pipes:
    pipe: {from: 1, to: 2, diameter: D, length: L, f: f, speed: v}
questions:
  h_f:
    text:
      en: What head is lost to friction from 1 to 2?
      fr: Quelle est la perte de charge régulière de 1 à 2 ?
    find: friction_loss(pipe)
    hints:
      - en: The pipe loses [[f*L/D]] times the velocity head, with [[L]] and [[D]] in the same unit.
        fr: >
          La conduite perd [[f*L/D]] fois la hauteur cinétique, avec [[L]] et [[D]] dans la même
          unité.
