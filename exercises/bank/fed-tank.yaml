format: 1
slug: fed-tank
title: {en: A tank that fills as it drains, fr: Réservoir alimenté pendant sa vidange}
summary:
  en: The level at which an orifice passes all that comes in, and the time to get near it.
  fr: Le niveau pour lequel l’orifice évacue tout le débit reçu, et le temps mis à s’en approcher.
topic: tanks
level: 3
statement:
  en: |
    A tap pours a constant {{q}} into an open tank with vertical walls. Water leaves through a small
    orifice B at its foot. The jet has Torricelli’s speed, but it contracts to [[C_d]] times the
    orifice’s area. At first the surface A stands {{h_0}} above the orifice.

    The level moves slowly enough for the flow to be steady at each instant, and the tank does not
    overflow.
  fr: |
    Un robinet verse un débit constant de {{q}} dans un réservoir ouvert à parois verticales. L’eau
    s’échappe par un petit orifice B percé à sa base. Le jet a la vitesse de Torricelli, mais il se
    contracte jusqu’à [[C_d]] fois la section de l’orifice. Au départ, la surface A est à {{h_0}}
    au-dessus de l’orifice.

    Le niveau varie assez lentement pour que l’écoulement soit permanent à chaque instant, et le
    réservoir ne déborde pas.
conventions:
  g: 9.81 m/s2
parameters:
  S_A:
    label: {en: Area of the tank, fr: Section du réservoir}
    value: 1.5 m2
    among: [0.8, 1.2, 1.5, 2, 2.5]
  d:
    label: {en: Diameter of the orifice, fr: Diamètre de l’orifice}
    value: 40 mm
    range: [30, 50]
    step: 5
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.62
    among: [0.6, 0.61, 0.62]
  q:
    label: {en: Flow from the tap, fr: Débit du robinet}
    value: 5.5 L/s
    range: ["4.2[m/s]*pi*d^2/4", "5[m/s]*pi*d^2/4"]
    step: 0.5
  h_0:
    label: {en: Initial height of the water, fr: Hauteur d’eau initiale}
    value: 0.4 m
    range: [0.3, 0.6]
    step: 0.1
  h_1:
    label: {en: Height to be reached, fr: Hauteur à atteindre}
    value: 1.5 m
    range: [1.2, 1.6]
    step: 0.1
installation:
  nodes:
    A: {kind: reservoir, level: h_0, area: S_A, inflow: q}
    B: {kind: outlet, z: 0, Cd: C_d}
  pipes:
    orifice: {from: A, to: B, diameter: d, length: 0}
  dimensions:
    - {value: h_0, from: 0, to: h_0, near: A}
questions:
  Q_0:
    text:
      en: What flow leaves through the orifice at the start?
      fr: Quel débit sort par l’orifice au départ ?
    find: flow(B)
    unit: L/s
    hints:
      - en: Multiply Torricelli’s speed under the initial height by the jet’s contracted area.
        fr: >
          Multipliez la vitesse de Torricelli sous la hauteur initiale par la section contractée du
          jet.
  h_eq:
    text:
      en: At what height above the orifice does the surface settle?
      fr: À quelle hauteur au-dessus de l’orifice la surface se stabilise-t-elle ?
    find: steady_level(A)
    hints:
      - en: The level stops moving when as much leaves as comes in.
        fr: Le niveau ne varie plus lorsque le débit sortant est égal au débit entrant.
  t:
    text:
      en: How long does the surface take to reach {{h_1}} above the orifice?
      fr: Combien de temps la surface met-elle pour arriver à {{h_1}} au-dessus de l’orifice ?
    find: drain_time(A, h_1)
    hints:
      - en: In a short time, the tank gains what the tap brings less what the orifice lets out.
        fr: >
          Pendant un court instant, le réservoir gagne ce qu’apporte le robinet, moins ce qu’évacue
          l’orifice.
      - en: Separate the variables, and substitute [[u = sqrt(h)]]. The integral holds a logarithm.
        fr: >
          Séparez les variables, et posez [[u = sqrt(h)]]. L’intégrale fait apparaître un logarithme.
