format: 1
slug: conical-tank
title: {en: Draining a conical tank, fr: Vidange d’un réservoir conique}
summary:
  en: The time to drain a cone, whose surface shrinks as it falls.
  fr: La durée de vidange d’un cône, dont la surface libre rétrécit en descendant.
topic: tanks
level: 3
statement:
  en: |
    An open tank is a cone that stands point down. At first the water’s surface A has a diameter of
    {{D}}, and is {{h_0}} above the tip. A small orifice B is opened at the tip. The jet has
    Torricelli’s speed, but it contracts to [[C_d]] times the orifice’s area.

    Take the flow as steady at each instant, and neglect the speed of the surface.
  fr: |
    Un réservoir ouvert a la forme d’un cône, pointe en bas. Au départ, la surface libre A a un
    diamètre de {{D}} et se trouve à {{h_0}} au-dessus de la pointe. On ouvre à la pointe un petit
    orifice B. Le jet a la vitesse de Torricelli, mais il se contracte jusqu’à [[C_d]] fois la
    section de l’orifice.

    On suppose l’écoulement permanent à chaque instant, et on néglige la vitesse de la surface libre.
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Initial diameter of the surface, fr: Diamètre initial de la surface libre}
    value: 1.6 m
    range: [1.2, 2.4]
    step: 0.2
  h_0:
    label: {en: Initial height of the water, fr: Hauteur d’eau initiale}
    value: 2 m
    range: [1.4, 3]
    step: 0.2
  d:
    label: {en: Diameter of the orifice, fr: Diamètre de l’orifice}
    value: 30 mm
    range: [20, 40]
    step: 5
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.65
    among: [0.62, 0.65, 0.7]
installation:
  nodes:
    A: {kind: reservoir, shape: cone, diameter: D, bottom: 0, level: h_0}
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
      - en: The jet’s speed depends on the height of the water, and not on the shape of the tank.
        fr: La vitesse du jet dépend de la hauteur d’eau, et non de la forme du réservoir.
  t_half:
    text:
      en: How long does the surface take to fall to half its initial height?
      fr: Combien de temps la surface libre met-elle pour descendre à mi-hauteur ?
    find: drain_time(A, h_0/2)
    symbol: {en: t_half, fr: t_moitié}
    hints:
      - en: At a height [[h]], the surface’s diameter is [[D*h/h_0]].
        fr: À la hauteur [[h]], la surface libre a pour diamètre [[D*h/h_0]].
      - en: >
          In a short time, the slice that the tank loses is what the orifice lets out. Separate the
          variables and integrate.
        fr: >
          Pendant un court instant, la tranche que perd le réservoir est le volume évacué par
          l’orifice. Séparez les variables, puis intégrez.
  t_empty:
    text:
      en: How long does the tank take to empty, from the start?
      fr: Quelle est la durée de la vidange complète ?
    find: drain_time(A, 0)
    symbol: {en: t_empty, fr: t_vidange}
    hints:
      - en: Take the same integral down to the tip. The lower half holds only an eighth of the water.
        fr: >
          Prolongez la même intégrale jusqu’à la pointe. La moitié inférieure ne contient qu’un
          huitième de l’eau.
