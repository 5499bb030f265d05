format: 1
slug: laminar-oil-line
title: {en: Oil in a laminar line, fr: Huile en écoulement laminaire}
summary:
  en: Poiseuille’s law between two tanks, and the check that it applies.
  fr: La loi de Poiseuille entre deux cuves, et la vérification de sa validité.
topic: losses
level: 2
statement:
  en: |
    Oil flows by gravity from an open tank 1 to an open tank 2, whose surface is {{dz}} lower. The
    pipe is long enough for its local losses to be neglected.

    Suppose that the flow is laminar, then check it: it is laminar below [[Re = 2000]], and
    turbulent above [[Re = 4000]].
  fr: |
    De l’huile s’écoule par gravité d’une cuve ouverte 1 vers une cuve ouverte 2, dont la surface est
    {{dz}} plus bas. La conduite est assez longue pour que l’on néglige les pertes singulières.

    On suppose l’écoulement laminaire, puis on le vérifie : il est laminaire en dessous de
    [[Re = 2000]], et turbulent au-dessus de [[Re = 4000]].
conventions:
  g: 9.81 m/s2
  friction: laminar
  symbols:
    f: {en: f, fr: lambda}
parameters:
  dz:
    label: {en: Difference between the surfaces, fr: Dénivelée entre les surfaces}
    value: 4 m
    range: [2, 8]
    step: 0.5
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 50 mm
    among: [40, 50, 60, 80]
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 60 m
    range: [40, 120]
    step: 10
  rho:
    label: {en: Density of the oil, fr: Masse volumique de l’huile}
    value: 900 kg/m3
    range: [860, 920]
    step: 10
  mu:
    label: {en: Dynamic viscosity of the oil, fr: Viscosité dynamique de l’huile}
    value: 0.1 Pa.s
    range: [0.08, 0.3]
    step: 0.02
constraints:
  - that: mu > 0
    otherwise:
      en: A viscosity must be greater than zero.
      fr: Une viscosité doit être strictement positive.
  - that: 0.15[m/s] < v < 1.2[m/s]
installation:
  nodes:
    1: {kind: reservoir, level: dz}
    2: {kind: reservoir, level: 0}
  pipes:
    line: {from: 1, to: 2, diameter: D, length: L}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
steps:
  - name: nu
    formula: mu/rho
    text:
      en: The kinematic viscosity is the dynamic one over the density.
      fr: La viscosité cinématique est le quotient de la viscosité dynamique par la masse volumique.
questions:
  v:
    text: {en: "What is the mean speed of the oil?", fr: "Quelle est la vitesse moyenne de l’huile ?"}
    find: speed(line)
    hints:
      - en: The whole difference in level is lost to friction.
        fr: Toute la dénivelée est perdue par frottement.
      - en: Put [[f = 64/Re]] into the Darcy-Weisbach equation. No iteration is needed.
        fr: >
          Reportez [[f = 64/Re]] dans la formule de Darcy-Weisbach. Aucune itération n’est
          nécessaire.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(line)
    unit: L/min
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(line)
    hints:
      - en: The viscosity given is the dynamic one.
        fr: La viscosité donnée est la viscosité dynamique.
  regime:
    text: {en: "What is the regime of the flow?", fr: "Quel est le régime d’écoulement ?"}
    choices:
      laminar: {text: {en: Laminar, fr: Laminaire}, when: Re < 2000}
      transitional: {text: {en: Transitional, fr: Transitoire}, when: 2000 <= Re <= 4000}
      turbulent: {text: Turbulent, when: Re > 4000}
    hints:
      - en: Compare the Reynolds number with the statement’s thresholds.
        fr: Comparez le nombre de Reynolds aux seuils de l’énoncé.
    explanation:
      en: The Reynolds number, {{Re}}, is compared with the thresholds of 2000 and 4000.
      fr: On compare le nombre de Reynolds, {{Re}}, aux seuils de 2000 et 4000.
  f:
    text: {en: "What is the friction factor?", fr: "Quel est le coefficient de frottement ?"}
    find: friction_factor(line)
    hints:
      - en: In laminar flow it depends on the Reynolds number alone.
        fr: En régime laminaire, il ne dépend que du nombre de Reynolds.
