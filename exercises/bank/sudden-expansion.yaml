format: 1
slug: sudden-expansion
title: {en: A sudden expansion, fr: Élargissement brusque}
summary:
  en: "The same two piezometers give two flows: for an ideal fluid, and with Borda’s loss."
  fr: >
    Les deux mêmes piézomètres donnent deux débits : en fluide parfait, et avec la perte de Borda.
topic: losses
level: 2
statement:
  en: |
    A level pipe widens suddenly from [[d_1]] to [[d_2]]. The water stands {{dh}} higher in the
    downstream piezometer 2 than in the upstream one 1. Neglect friction along the walls.

    Take the water first as an ideal fluid. Then allow for Borda’s loss, [[(v_1 - v_2)^2/(2*g)]].
  fr: |
    Une conduite horizontale s’élargit brusquement de [[d_1]] à [[d_2]]. L’eau monte {{dh}} plus
    haut dans le piézomètre aval 2 que dans le piézomètre amont 1. On néglige le frottement aux
    parois.

    On considère d’abord l’eau comme un fluide parfait. On tient ensuite compte de la perte de
    Borda, [[(v_1 - v_2)^2/(2*g)]].
conventions:
  g: 9.81 m/s2
parameters:
  d_1:
    label: {en: Upstream diameter, fr: Diamètre amont}
    value: 100 mm
    among: [50, 60, 80, 100, 120, 150]
  d_2:
    label: {en: Downstream diameter, fr: Diamètre aval}
    value: 200 mm
    range: [1.4*d_1, 2.2*d_1]
    step: 10
  dh:
    label: {en: Difference between the piezometers, fr: Écart entre les piézomètres}
    value: 0.1 m
    range: [0.06, 0.3]
    step: 0.01
constraints:
  - that: d_2 > d_1
    otherwise:
      en: The pipe must be wider after the expansion than before it.
      fr: La conduite doit être plus large après l’élargissement qu’avant.
  - that: dh > 0
    otherwise:
      en: The water slows down in the wider pipe, so the downstream piezometer must stand higher.
      fr: "L’eau ralentit dans la conduite large : le piézomètre aval doit donc monter plus haut."
installation:
  nodes:
    1: {kind: section, z: 0}
    _step: {kind: junction, z: 0}
    2: {kind: section, z: 0}
  pipes:
    narrow: {from: 1, to: _step, diameter: d_1}
    wide: {from: _step, to: 2, diameter: d_2}
  readings:
    - {kind: piezometers, at: [2, 1], value: dh}
cases:
  ideal:
    title: {en: Ideal fluid, fr: Fluide parfait}
    schematic: false
  real:
    title: {en: With Borda’s loss, fr: Avec la perte de Borda}
    changes:
      pipes:
        wide: {along: [{fitting: expansion}]}
steps:
  - {name: v_1_ideal, symbol: v_1, find: speed(1), case: ideal}
  - {name: Q_ideal, symbol: {en: Q_ideal, fr: Q_parfait}, find: flow(1), case: ideal}
  - {name: v_1_real, symbol: v_1, find: speed(1), case: real}
  - {name: Q_real, symbol: {en: Q_real, fr: Q_réel}, find: flow(1), case: real}
  - {name: h_L, find: "loss(1, 2)", case: real}
questions:
  Q_formula:
    text:
      en: >
        For an ideal fluid, write the flow in terms of the areas [[S_1]] and [[S_2]] of the two
        sections, [[dh]] and [[g]].
      fr: >
        Pour un fluide parfait, exprimez le débit en fonction des aires [[S_1]] et [[S_2]] des deux
        sections, de [[dh]] et de [[g]].
    write: S_1*S_2*sqrt(2*g*dh/(S_2^2 - S_1^2))
    in_terms_of: [S_1, S_2, dh, g]
    where: {S_1: pi*d_1^2/4, S_2: pi*d_2^2/4}
    equals: Q_ideal
    hints:
      - en: Write Bernoulli’s equation from 1 to 2, then replace each speed by the flow over its area.
        fr: Écrivez le théorème de Bernoulli de 1 à 2, puis remplacez chaque vitesse par le débit divisé par l’aire.
    mistakes:
      - formula: S_1*sqrt(2*g*dh)
        message:
          en: The water is still moving at 2, so both velocity heads count.
          fr: "L’eau est encore en mouvement en 2 : les deux hauteurs cinétiques comptent."
      - formula: S_1*sqrt(2*g*dh/(1 - S_1/S_2))
        message:
          en: The ratio of the areas is that of the speeds, so it must be squared with them.
          fr: "Le rapport des aires est celui des vitesses : il faut l’élever au carré avec elles."
    explanation:
      en: >
        Bernoulli’s equation gives [[v_1^2 - v_2^2 = 2*g*dh]], and continuity [[v_1 = Q/S_1]] and
        [[v_2 = Q/S_2]]. Take [[Q^2]] out as a factor.
      fr: >
        Le théorème de Bernoulli donne [[v_1^2 - v_2^2 = 2*g*dh]], et la continuité [[v_1 = Q/S_1]]
        et [[v_2 = Q/S_2]]. On met [[Q^2]] en facteur.
  Q_ideal:
    text:
      en: What would the flow be for an ideal fluid?
      fr: Quel serait le débit pour un fluide parfait ?
    unit: L/s
    hints:
      - en: The pressure head rises by as much as the velocity head falls.
        fr: La hauteur de pression augmente d’autant que la hauteur cinétique diminue.
      - en: Continuity gives [[v_2]] from [[v_1]].
        fr: La continuité donne [[v_2]] en fonction de [[v_1]].
  Q_real:
    text: {en: "What is the flow with Borda’s loss?", fr: "Quel est le débit avec la perte de Borda ?"}
    unit: L/s
    hints:
      - en: Add the loss on the downstream side, and write it with [[v_1]] alone.
        fr: Ajoutez la perte du côté aval, et exprimez-la avec [[v_1]] seulement.
  h_L:
    text: {en: "How much head is lost?", fr: "Quelle est la perte de charge ?"}
    tolerance: 1.5 %
    hints:
      - en: Use the two speeds of the real flow.
        fr: Utilisez les deux vitesses de l’écoulement réel.
  why:
    text:
      en: Why is the real flow the larger of the two?
      fr: Pourquoi le débit réel est-il le plus grand des deux ?
    choices:
      pushes:
        text:
          en: The eddies push the water forward
          fr: Les tourbillons poussent l’eau vers l’aval
        reply:
          en: Eddies only take energy from the flow.
          fr: Les tourbillons ne font que prendre de l’énergie à l’écoulement.
      recovery:
        text:
          en: Less of the kinetic energy turns into pressure, so the same rise needs more speed
          fr: >
            Une moindre part de l’énergie cinétique devient de la pression : il faut plus de vitesse
            pour le même écart
        right: true
      continuity:
        text:
          en: Continuity does not hold for a real fluid
          fr: La continuité ne vaut pas pour un fluide réel
        reply:
          en: No water is lost, only energy.
          fr: Il ne se perd pas d’eau, seulement de l’énergie.
    hints:
      - en: What is given here is the rise in pressure, not the head that drives the flow.
        fr: La donnée est ici la hausse de pression, et non la charge qui entraîne l’écoulement.
    explanation:
      en: >
        An ideal fluid turns all the kinetic energy that it gives up into pressure. The real one
        wastes {{h_L}} in eddies, so it must arrive faster to show the same [[dh]].
      fr: >
        Un fluide parfait convertit en pression toute l’énergie cinétique qu’il abandonne. Le fluide
        réel en dissipe {{h_L}} en tourbillons : il doit donc arriver plus vite pour donner le même
        [[dh]].
  lines:
    grade_lines: true
    case: real
    text:
      en: With Borda’s loss, sketch the energy line and the hydraulic grade line.
      fr: Avec la perte de Borda, tracez l’allure de la ligne de charge et de la ligne piézométrique.
