format: 1
slug: branches
title: {en: Branches, fr: Conduites ramifiées}
summary:
  en: One reservoir feeds two others through a junction.
  fr: Un réservoir en alimente deux autres par une jonction.
topic: networks
level: 3
statement:
  en: Reservoir A feeds reservoirs B and C through junction J. The three pipes are alike, and only their friction counts.
  fr: Le réservoir A alimente les réservoirs B et C par la jonction J. Les trois conduites sont identiques, et seul leur frottement compte.
conventions:
  g: 9.81 m/s2
parameters:
  z_A:
    label: {en: Level of A, fr: Cote de A}
    value: 50 m
    range: [45, 60]
    step: 1
  z_B:
    label: {en: Level of B, fr: Cote de B}
    value: 14 m
    range: [12, 15]
    step: 1
  z_C:
    label: {en: Level of C, fr: Cote de C}
    value: 10 m
  D:
    label: {en: Diameter of each pipe, fr: Diamètre de chaque conduite}
    value: 200 mm
    among: [150, 200, 250]
  L:
    label: {en: Length of each pipe, fr: Longueur de chaque conduite}
    value: 800 m
    range: [600, 1200]
    step: 100
  f:
    label: {en: Friction factor, fr: Coefficient de frottement}
    value: 0.02
installation:
  nodes:
    A: {kind: reservoir, level: z_A}
    J: {kind: junction, z: 0}
    B: {kind: reservoir, level: z_B}
    C: {kind: reservoir, level: z_C}
  pipes:
    1: {from: A, to: J, diameter: D, length: L, f: f}
    2: {from: J, to: B, diameter: D, length: L, f: f}
    3: {from: J, to: C, diameter: D, length: L, f: f}
questions:
  Q_1:
    text: {en: "What flow leaves A?", fr: "Quel débit sort de A ?"}
    find: flow(1)
    unit: L/s
    hints:
      - en: Look for the head at J that makes the flows balance.
        fr: Cherchez la charge en J qui équilibre les débits.
