format: 1
slug: orifice-jet
title: {en: A real orifice and its jet, fr: Orifice réel et portée du jet}
summary:
  en: The speed, the flow and the range of a jet that contracts.
  fr: La vitesse, le débit et la portée d’un jet qui se contracte.
topic: tanks
level: 2
statement:
  en: |
    A wide open tank has a sharp-edged orifice in its side, {{h}} below the surface A and {{y}} above
    the ground. The jet leaves level and contracts to its section B, which is [[C_c]] times the
    orifice’s. Its speed there is [[C_v]] times that of an ideal fluid. Neglect the air’s drag.
  fr: |
    Un grand réservoir ouvert est percé, sur le côté, d’un orifice à bord mince situé {{h}} sous la
    surface A et {{y}} au-dessus du sol. Le jet sort à l’horizontale et se contracte jusqu’à la
    section B, égale à [[C_c]] fois celle de l’orifice. Sa vitesse y vaut [[C_v]] fois celle d’un
    fluide parfait. On néglige la résistance de l’air.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Depth of the orifice, fr: Profondeur de l’orifice}
    value: 2.4 m
    range: [1.2, 4]
    step: 0.2
  y:
    label: {en: Height of the orifice above the ground, fr: Hauteur de l’orifice au-dessus du sol}
    value: 1.2 m
    range: [0.6, 2]
    step: 0.1
  d:
    label: {en: Diameter of the orifice, fr: Diamètre de l’orifice}
    value: 40 mm
    range: [20, 60]
    step: 5
  C_c:
    label: {en: Coefficient of contraction, fr: Coefficient de contraction}
    value: 0.63
    among: [0.61, 0.62, 0.63, 0.64]
  C_v:
    label: {en: Coefficient of speed, fr: Coefficient de vitesse}
    value: 0.97
    among: [0.96, 0.97, 0.98]
installation:
  nodes:
    A: {kind: reservoir, level: y + h}
    B: {kind: outlet, z: y, Cc: C_c, Cv: C_v, ground: 0}
  pipes:
    orifice: {from: A, to: B, diameter: d, length: 0}
  dimensions:
    - {value: h, from: y, to: y + h, near: A}
    - {value: y, from: 0, to: y, near: B}
questions:
  v_B:
    text: {en: "How fast is the jet at B?", fr: "Quelle est la vitesse du jet en B ?"}
    find: speed(B)
    hints:
      - en: Find Torricelli’s speed, then correct it.
        fr: Calculez la vitesse de Torricelli, puis corrigez-la.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(B)
    unit: L/s
    hints:
      - en: That speed is reached in the contracted section, not in the orifice.
        fr: Cette vitesse est atteinte dans la section contractée, pas dans l’orifice.
  x:
    text:
      en: How far from B, horizontally, does the jet land?
      fr: À quelle distance horizontale de B le jet touche-t-il le sol ?
    find: jet_range(B)
    hints:
      - en: Each drop falls freely. How long does it take to fall by [[y]]?
        fr: Chaque goutte est en chute libre. Combien de temps met-elle à tomber de [[y]] ?
