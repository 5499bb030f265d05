format: 1
slug: pipes-in-series
title: {en: Two pipes in series, fr: Deux conduites en série}
summary:
  en: One flow and two speeds, with a sudden expansion between them.
  fr: Un seul débit et deux vitesses, avec un élargissement brusque entre les deux.
topic: networks
level: 2
statement:
  en: |
    Water flows from an open reservoir A to an open reservoir B, whose surface is {{dz}} lower. It
    passes pipe 1, a sudden expansion, then pipe 2. The friction factors are constant.

    The entrance loses [[K_in*v_1^2/(2*g)]], the expansion [[(v_1 - v_2)^2/(2*g)]], and the exit
    [[v_2^2/(2*g)]].
  fr: |
    De l’eau s’écoule d’un réservoir ouvert A vers un réservoir ouvert B, dont la surface est {{dz}}
    plus bas. Elle traverse la conduite 1, un élargissement brusque, puis la conduite 2. Les
    coefficients de frottement sont constants.

    L’entrée fait perdre [[K_in*v_1^2/(2*g)]], l’élargissement [[(v_1 - v_2)^2/(2*g)]], et la sortie
    [[v_2^2/(2*g)]].
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  dz:
    label: {en: Difference between the surfaces, fr: Dénivelée entre les surfaces}
    value: 6 m
    range: [2.5, 7]
    step: 0.5
  D_1:
    label: {en: Diameter of pipe 1, fr: Diamètre de la conduite 1}
    value: 150 mm
    among: [100, 125, 150, 200]
  D_2:
    label: {en: Diameter of pipe 2, fr: Diamètre de la conduite 2}
    value: 225 mm
    range: [1.3*D_1, 1.7*D_1]
    step: 25
  L_1:
    label: {en: Length of pipe 1, fr: Longueur de la conduite 1}
    value: 30 m
    range: [150*D_1, 300*D_1]
    step: 5
  L_2:
    label: {en: Length of pipe 2, fr: Longueur de la conduite 2}
    value: 60 m
    range: [40, 90]
    step: 10
  f_1:
    label: {en: Friction factor of pipe 1, fr: Coefficient de frottement de la conduite 1}
    value: 0.024
    range: [0.02, 0.028]
    step: 0.002
  f_2:
    label: {en: Friction factor of pipe 2, fr: Coefficient de frottement de la conduite 2}
    value: 0.02
    range: [0.018, 0.024]
    step: 0.002
  K_in:
    label: {en: Loss coefficient of the entrance, fr: Coefficient de perte à l’entrée}
    value: 0.5
    symbol: {en: K_in, fr: K_e}
installation:
  nodes:
    A: {kind: reservoir, level: dz}
    _step: {kind: junction, z: -1.5 m}
    B: {kind: reservoir, level: 0}
  pipes:
    1:
      from: A
      to: _step
      diameter: D_1
      length: L_1
      f: f_1
      along: [{fitting: entrance, K: K_in, z: -1.5 m}]
    2:
      from: _step
      to: B
      diameter: D_2
      length: L_2
      f: f_2
      along:
        - {fitting: expansion}
        - {fitting: exit, K: 1, z: -1.5 m}
  dimensions:
    - {value: dz, from: 0, to: dz, near: B}
questions:
  v_1:
    text:
      en: How fast is the water in pipe 1?
      fr: Quelle est la vitesse de l’eau dans la conduite 1 ?
    find: speed(1)
    hints:
      - en: Between the two surfaces, the five losses add up to the difference in level.
        fr: Entre les deux surfaces, la somme des cinq pertes est égale à la dénivelée.
      - en: Continuity gives [[v_2]] from [[v_1]], so every loss is a multiple of [[v_1^2/(2*g)]].
        fr: >
          La continuité donne [[v_2]] en fonction de [[v_1]] : chaque perte est donc un multiple de
          [[v_1^2/(2*g)]].
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(1)
    unit: L/s
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
  h_f_1:
    text:
      en: What is the friction loss in pipe 1?
      fr: Quelle est la perte de charge régulière dans la conduite 1 ?
    find: friction_loss(1)
    hints:
      - en: Use the Darcy-Weisbach equation, with the diameter in metres.
        fr: Appliquez la formule de Darcy-Weisbach, avec le diamètre en mètres.
  h_f_2:
    text: {en: "And in pipe 2?", fr: "Et dans la conduite 2 ?"}
    find: friction_loss(2)
    tolerance: 1.5 %
    hints:
      - {en: Use this pipe’s own speed., fr: Utilisez la vitesse propre à cette conduite.}
  lines:
    grade_lines: true
