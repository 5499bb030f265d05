format: 1
slug: drill-torricelli
title: {en: Speed of a jet, fr: Vitesse d’un jet}
summary:
  en: Torricelli’s law, from the levels of a surface and of a hole.
  fr: La formule de Torricelli, à partir des cotes d’une surface libre et d’un orifice.
topic: tanks
level: 1
drill: true
statement:
  en: |
    A wide open tank holds water up to A, {{z_A}} above its floor. A jet leaves by a small hole B,
    {{z_B}} above the floor. Neglect all losses.
  fr: |
    Un grand réservoir ouvert contient de l’eau jusqu’en A, à {{z_A}} au-dessus du fond. Un jet sort
    par un petit orifice B, à {{z_B}} au-dessus du fond. On néglige toutes les pertes de charge.
conventions:
  g: 9.81 m/s2
parameters:
  z_A:
    label: {en: Height of the surface, fr: Hauteur de la surface libre}
    value: 4 m
    range: [2.5, 8]
    step: 0.1
  z_B:
    label: {en: Height of the hole, fr: Hauteur de l’orifice}
    value: 1.2 m
    range: [0.15*z_A, 0.45*z_A]
    step: 0.1
constraints:
  - that: z_A > z_B
    otherwise:
      en: The hole must be below the surface.
      fr: L’orifice doit être sous la surface libre.
installation:
  nodes:
    A: {kind: reservoir, level: z_A, bottom: 0}
    B: {kind: outlet, z: z_B}
  pipes:
    hole: {from: A, to: B, length: 0}
  dimensions:
    - {value: z_A, from: 0, to: z_A, near: A}
    - {value: z_B, from: 0, to: z_B, near: B}
questions:
  v_B:
    text: {en: "How fast is the jet at B?", fr: "Quelle est la vitesse du jet en B ?"}
    find: speed(B)
    hints:
      - en: Only the depth of the hole below the surface counts. It all turns into a velocity head.
        fr: >
          Seule compte la profondeur de l’orifice sous la surface. Elle se transforme entièrement en
          hauteur cinétique.
