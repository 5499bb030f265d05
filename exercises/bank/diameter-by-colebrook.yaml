format: 1
slug: diameter-by-colebrook
title: {en: Choosing the diameter of a main, fr: Choisir le diamètre d’une adduction}
summary:
  en: The diameter that carries a flow by gravity, by trials on Colebrook’s equation.
  fr: >
    Le diamètre qui porte un débit par gravité, par essais successifs avec la formule de Colebrook.
topic: losses
level: 3
statement:
  en: |
    A main must carry {{Q}} of water at {{T}} by gravity, from an open reservoir 1 to an open
    reservoir 2 whose surface is {{dz}} lower. It is long enough for its local losses to be
    neglected. Use Colebrook’s equation.
  fr: |
    Une adduction doit porter par gravité {{Q}} d’eau à {{T}}, d’un réservoir ouvert 1 à un réservoir
    ouvert 2 dont la surface est {{dz}} plus bas. Elle est assez longue pour que l’on néglige les
    pertes singulières. On utilise la formule de Colebrook.
conventions:
  g: 9.81 m/s2
  water_at: T
  friction: colebrook
  symbols:
    f: {en: f, fr: lambda}
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 80 L/s
    range: [30, 150]
    step: 10
  L:
    label: {en: Length of the main, fr: Longueur de l’adduction}
    value: 2000 m
    range: [1200, 3600]
    step: 200
  dz:
    label: {en: Difference between the surfaces, fr: Dénivelée entre les surfaces}
    value: 25 m
    range: [14, 40]
    step: 2
  eps:
    label: {en: Roughness, fr: Rugosité}
    value: 0.25 mm
    among: [0.05, 0.1, 0.25, 0.5, 1]
  T:
    label: {en: Temperature of the water, fr: Température de l’eau}
    value: 15 °C
    among: [5, 10, 15, 20]
constraints:
  - that: dz > 0
    otherwise:
      en: Without a pump, water flows only towards a lower surface.
      fr: Sans pompe, l’eau ne s’écoule que vers une surface plus basse.
installation:
  unknowns: {D: m}
  nodes:
    1: {kind: reservoir, level: dz}
    2: {kind: reservoir, level: 0}
  pipes:
    main: {from: 1, to: 2, diameter: D, length: L, roughness: eps, flow: Q}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
questions:
  D:
    text:
      en: What diameter carries exactly this flow?
      fr: Quel diamètre porte exactement ce débit ?
    unit: mm
    hints:
      - en: The friction loss must equal the difference in level.
        fr: La perte de charge régulière doit être égale à la dénivelée.
      - en: >
          Start from [[f = 0.02]] and find a diameter. Then work out [[Re]], [[eps/D]] and a better
          [[f]], and repeat.
        fr: >
          Partez de [[f = 0.02]] pour trouver un diamètre. Calculez alors [[Re]], [[eps/D]] et un
          meilleur [[f]], puis recommencez.
  v:
    text: {en: "How fast is the water then?", fr: "Quelle est alors la vitesse de l’eau ?"}
    find: speed(main)
    hints:
      - en: Divide the flow rate, in m³/s, by the section, in m².
        fr: Divisez le débit, en m³/s, par la section, en m².
  f:
    text: {en: "What is the friction factor?", fr: "Quel est le coefficient de frottement ?"}
    find: friction_factor(main)
    hints:
      - {en: It is that of your last trial., fr: C’est celui de votre dernier essai.}
