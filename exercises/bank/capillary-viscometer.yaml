format: 1
slug: capillary-viscometer
title: {en: A capillary viscometer, fr: Viscosimètre à tube capillaire}
summary:
  en: An oil’s viscosity, from a measuring cylinder, a stopwatch and two piezometers.
  fr: La viscosité d’une huile, mesurée avec une éprouvette, un chronomètre et deux piézomètres.
topic: measurement
level: 2
statement:
  en: |
    An oil of relative density {{d_r}} flows steadily through a level capillary tube. Two piezometers
    stand {{L}} apart, at 1 and 2, far from the ends of the tube. The oil is {{h}} higher in the first
    than in the second. Downstream, a measuring cylinder collects {{V}} in {{t}}.

    Suppose that the flow is laminar, then check that [[Re < 2000]]. The density of water is
    1000 kg/m³.
  fr: |
    Une huile de densité {{d_r}} s’écoule en régime permanent dans un tube capillaire horizontal. Deux
    tubes piézométriques, distants de {{L}}, sont placés en 1 et en 2, loin des extrémités. L’huile
    monte {{h}} plus haut dans le premier que dans le second. En aval, on recueille {{V}} en {{t}} dans
    une éprouvette graduée.

    On suppose l’écoulement laminaire, puis on vérifie que [[Re < 2000]]. La masse volumique de l’eau
    vaut 1000 kg/m³.
conventions:
  g: 9.81 m/s2
  relative_density: d_r
  friction: laminar
  symbols:
    f: {en: f, fr: lambda}
parameters:
  D:
    label: {en: Bore of the tube, fr: Diamètre intérieur du tube}
    value: 3 mm
    among: [2.5, 3, 3.5]
  L:
    label: {en: Distance between the piezometers, fr: Distance entre les piézomètres}
    value: 0.6 m
    among: [0.4, 0.5, 0.6, 0.8]
  h:
    label: {en: Difference between the columns, fr: Dénivellation entre les colonnes}
    value: 0.35 m
    range: [0.2, 0.45]
    step: 0.05
  V:
    label: {en: Volume collected, fr: Volume recueilli}
    value: 50 mL
    among: [40, 50, 60]
  t:
    label: {en: Time taken, fr: Durée de la mesure}
    value: 140 s
    range: [100, 200]
    step: 10
  d_r:
    label: {en: Relative density of the oil, fr: Densité de l’huile}
    value: 0.87
    range: [0.84, 0.92]
    step: 0.01
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    tube: {from: 1, to: 2, diameter: D, length: L, volume: V, time: t}
  unknowns: {mu: Pa.s}
  readings:
    - {kind: piezometers, at: [1, 2], value: h}
questions:
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(tube)
    unit: mL/s
    hints:
      - en: It is the volume that passes each second.
        fr: C’est le volume qui s’écoule chaque seconde.
  v:
    text: {en: "What is the mean speed of the oil?", fr: "Quelle est la vitesse moyenne de l’huile ?"}
    find: speed(tube)
    hints:
      - en: Divide the flow rate, in m³/s, by the section, in m². One millilitre is 10⁻⁶ m³.
        fr: Divisez le débit, en m³/s, par la section, en m². Un millilitre vaut 10⁻⁶ m³.
  f:
    text:
      en: What Darcy friction factor do these readings give?
      fr: Quel coefficient de frottement déduit-on de ces mesures ?
    find: friction_factor(tube)
    hints:
      - en: The speed is the same at 1 and 2, so [[h]] is the head lost to friction.
        fr: "La vitesse est la même en 1 et en 2 : [[h]] est donc la perte de charge régulière."
      - en: Solve the Darcy-Weisbach equation for [[f]].
        fr: Tirez [[f]] de la formule de Darcy-Weisbach.
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(tube)
    hints:
      - en: In laminar flow, [[f = 64/Re]].
        fr: En régime laminaire, [[f = 64/Re]].
  mu:
    text:
      en: What is the oil’s dynamic viscosity?
      fr: Quelle est la viscosité dynamique de l’huile ?
    find: mu
    unit: mPa.s
    hints:
      - en: Use [[Re = rho*v*D/mu]], with the oil’s density in kg/m³.
        fr: Utilisez [[Re = rho*v*D/mu]], avec la masse volumique de l’huile en kg/m³.
