format: 1
slug: tank-draining
title: {en: The time to drain a tank, fr: Durée de vidange d’un réservoir}
summary:
  en: The flow falls with the level, so the second half takes longer than the first.
  fr: "Le débit baisse avec le niveau : la seconde moitié prend plus de temps que la première."
topic: tanks
level: 2
statement:
  en: |
    An open cylindrical tank drains through a small orifice B at its foot. At first the surface A
    stands {{h_0}} above the orifice. The jet has Torricelli’s speed, but it contracts to [[C_d]]
    times the orifice’s area [[s]].

    The level falls slowly enough for the flow to be steady at each instant.
  fr: |
    Un réservoir cylindrique ouvert se vide par un petit orifice B percé à son pied. Au départ, la
    surface A est à {{h_0}} au-dessus de l’orifice. Le jet a la vitesse de Torricelli, mais il se
    contracte jusqu’à [[C_d]] fois la section [[s]] de l’orifice.

    Le niveau baisse assez lentement pour que l’écoulement soit permanent à chaque instant.
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Diameter of the tank, fr: Diamètre du réservoir}
    value: 1.5 m
    range: [1, 2.4]
    step: 0.1
  h_0:
    label: {en: First height of the water, fr: Hauteur d’eau initiale}
    value: 2 m
    range: [1.2, 3.6]
    step: 0.2
  d:
    label: {en: Diameter of the orifice, fr: Diamètre de l’orifice}
    value: 40 mm
    range: [25, 60]
    step: 5
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.62
    among: [0.6, 0.61, 0.62]
constraints:
  - that: D >= 4*d
    otherwise:
      en: The tank must be much wider than the orifice, for its surface to be nearly still.
      fr: >
        Le réservoir doit être bien plus large que l’orifice, pour que sa surface soit presque
        immobile.
installation:
  nodes:
    A: {kind: reservoir, level: h_0, area: S_A}
    B: {kind: outlet, z: 0, Cd: C_d}
  pipes:
    orifice: {from: A, to: B, diameter: d, length: 0}
  dimensions:
    - {value: h_0, from: 0, to: h_0, near: A}
steps:
  - name: s
    find: area(orifice)
  - {name: Q_0, find: flow(B)}
  - name: S_A
    formula: pi*D^2/4
    text: {en: The tank’s surface is a disc., fr: La surface du réservoir est un disque.}
questions:
  Q_0:
    text: {en: "What is the flow at the start?", fr: "Quel est le débit initial ?"}
    unit: L/s
    hints:
      - en: Multiply Torricelli’s speed under the first height by the jet’s contracted area.
        fr: >
          Multipliez la vitesse de Torricelli sous la hauteur initiale par la section contractée du
          jet.
  t_half:
    text:
      en: How long does the level take to fall by half?
      fr: En combien de temps le niveau baisse-t-il de moitié ?
    symbol: t_1
    find: drain_time(A, h_0/2)
    hints:
      - en: In a short time, the volume that leaves is the surface’s area times its fall.
        fr: >
          Pendant un court instant, le volume qui sort est l’aire de la surface multipliée par sa
          baisse.
      - en: Separate the variables, and integrate [[1/sqrt(h)]].
        fr: Séparez les variables, et intégrez [[1/sqrt(h)]].
  t_empty:
    text:
      en: How long does the whole tank take to empty?
      fr: Combien de temps dure la vidange complète ?
    symbol: t_2
    find: drain_time(A, 0)
    hints:
      - en: It is the same integral, down to [[h = 0]].
        fr: C’est la même intégrale, jusqu’à [[h = 0]].
