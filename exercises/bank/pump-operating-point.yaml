format: 1
slug: pump-operating-point
title: {en: A pump’s operating point, fr: Point de fonctionnement d’une pompe}
summary:
  en: The system curve, and where the pump’s curve crosses it.
  fr: La courbe du réseau, et son intersection avec celle de la pompe.
topic: machines
level: 2
statement:
  en: |
    A pump lifts water from an open sump 1 to a free outlet 2 that is {{dz}} above its surface. The suction
    pipe is [[L_1]] long and the delivery pipe [[L_2]]. They have the same diameter and the same
    constant friction factor. Neglect local losses.

    The pump’s curve is [[H = H_0 - b*Q - c*Q^2]].
  fr: |
    Une pompe élève l’eau d’un puisard ouvert 1 jusqu’à une sortie libre 2 située {{dz}} au-dessus de sa
    surface. La conduite d’aspiration a pour longueur [[L_1]] et celle de refoulement [[L_2]]. Elles
    ont le même diamètre et le même coefficient de frottement, constant. On néglige les pertes
    singulières.

    La caractéristique de la pompe est [[H = H_0 - b*Q - c*Q^2]].
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  dz:
    label: {en: Height of the outlet above the sump, fr: Hauteur de la sortie au-dessus du puisard}
    value: 2 m
    range: [2, 6]
    step: 0.5
  D:
    label: {en: Diameter of the pipes, fr: Diamètre des conduites}
    value: 100 mm
    among: [80, 100, 125]
  L_1:
    label: {en: Length of the suction pipe, fr: Longueur de l’aspiration}
    value: 20 m
    range: [10, 20]
    step: 5
  L_2:
    label: {en: Length of the delivery pipe, fr: Longueur du refoulement}
    value: 10 m
    range: [10, 40]
    step: 5
  f:
    label: {en: Darcy friction factor, fr: Coefficient de frottement}
    value: 0.02
    range: [0.018, 0.026]
    step: 0.002
  H_0:
    label: {en: Head of the pump at no flow, fr: Hauteur de la pompe à débit nul}
    value: 7 m
    range: ["dz + 4[m]", "dz + 8[m]"]
    step: 1
  b:
    label: {en: Linear coefficient of the curve, fr: Coefficient linéaire de la courbe}
    value: 35 s/m2
    range: [20, 50]
    step: 5
  c:
    label: {en: Quadratic coefficient of the curve, fr: Coefficient quadratique de la courbe}
    value: 1815 s2/m5
    range: [1500, 3000]
    step: 100
constraints:
  - that: H_0 > dz
    otherwise:
      en: Even at no flow, this pump does not lift the water as high as the outlet.
      fr: Même à débit nul, cette pompe n’élève pas l’eau jusqu’à la sortie.
installation:
  nodes:
    1: {kind: reservoir, level: 0}
    2: {kind: outlet, z: dz}
  pipes:
    main:
      from: 1
      to: 2
      diameter: D
      length: L_1 + L_2
      f: f
      along:
        - {pump: P, curve: [H_0, b, c], at: L_1, z: -0.5 m}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
questions:
  k:
    text:
      en: The system needs a head [[dz + k*Q^2]]. What is [[k]]?
      fr: Le réseau demande une hauteur [[dz + k*Q^2]]. Que vaut [[k]] ?
    find: system_coefficient(P)
    unit: s2/m5
    hints:
      - en: Write Bernoulli’s equation from the sump to the outlet, and replace [[v]] with [[Q/S]].
        fr: Écrivez le théorème de Bernoulli du puisard à la sortie, et remplacez [[v]] par [[Q/S]].
      - en: The jet’s velocity head also grows as [[Q^2]].
        fr: La hauteur cinétique du jet croît elle aussi comme [[Q^2]].
  Q:
    text:
      en: What is the flow at the operating point?
      fr: Quel est le débit au point de fonctionnement ?
    find: flow(main)
    unit: L/s
    hints:
      - en: Set the pump’s head equal to the system’s, and solve the quadratic.
        fr: Égalez la hauteur de la pompe à celle du réseau, et résolvez l’équation du second degré.
  H_pump:
    text: {en: "What head does the pump then give?", fr: "Quelle hauteur la pompe fournit-elle alors ?"}
    find: machine_head(P)
    hints:
      - en: Put the flow, in m³/s, into either curve.
        fr: Reportez le débit, en m³/s, dans l’une des deux courbes.
  lines:
    grade_lines: true
