format: 1
slug: torricelli-tank
title: {en: Torricelli’s tank, fr: Le réservoir de Torricelli}
summary:
  en: The speed of a jet under a wide tank, then the pressure in an outlet pipe.
  fr: La vitesse d’un jet sous un grand réservoir, puis la pression dans un tuyau de sortie.
topic: tanks
level: 1
statement:
  en: |
    A wide tank of water is open to the air. Its surface A stands {{h}} above an orifice B of
    area {{S_B}}, from which a jet leaves freely. The water is an ideal fluid, and the jet fills
    the orifice.

    A level pipe is then fitted to the tank. Its exit B has the same area and the same depth as
    the orifice. In a wider section C of this pipe, the water moves at {{v_C}}.
  fr: |
    Un grand réservoir d’eau est ouvert à l’air libre. Sa surface A se trouve {{h}} au-dessus d’un
    orifice B de section {{S_B}}, d’où sort un jet libre. L’eau est un fluide parfait, et le jet
    remplit l’orifice.

    On adapte ensuite au réservoir un tuyau horizontal. Sa sortie B a la même section et la même
    profondeur que l’orifice. Dans une section plus large C de ce tuyau, l’eau avance à {{v_C}}.
conventions:
  g: 10 m/s2
parameters:
  h:
    label: {en: Depth of the orifice, fr: Profondeur de l’orifice}
    value: 5 m
    range: [2, 9]
    step: 0.2
  S_B:
    label: {en: Area of the orifice, fr: Section de l’orifice}
    value: 10 cm2
    range: [4, 25]
    step: 1
  v_C:
    label: {en: Speed at C, fr: Vitesse en C}
    value: 2 m/s
    range: [1.6, 4.6]
    step: 0.2
constraints:
  - that: h > 0
    otherwise:
      en: The orifice must be below the surface. No water leaves through an outlet above it.
      fr: L’orifice doit être sous la surface. L’eau ne sort pas par un orifice placé au-dessus.
  - that: v_C^2 < 2*g*h
    warn: true
    otherwise:
      en: With these data, C is not wider than the exit, and its pressure is not above the atmosphere’s.
      fr: Avec ces données, C n’est pas plus large que la sortie, et sa pression ne dépasse pas celle de l’atmosphère.
  - that: v_C^2 < 0.6*g*h and v_C^2 > 0.06*g*h
installation:
  nodes:
    A: {kind: reservoir, level: h}
    B: {kind: outlet, z: 0}
  pipes:
    outlet: {from: A, to: B, area: S_B, length: 0}
  dimensions:
    - {value: h, from: 0, to: h, near: A}
cases:
  orifice:
    title: {en: With the orifice, fr: Avec l’orifice}
  pipe:
    title: {en: With the pipe, fr: Avec le tuyau}
    changes:
      unknowns: {S_C: m2}
      nodes:
        B: {area: S_B}
      pipes:
        outlet:
          area: S_C
          length: null
          speed: v_C
          along:
            - {point: C, z: 0}
steps:
  - name: v_B
    find: speed(B)
    case: [orifice, pipe]
    text:
      en: >
        This gives Torricelli’s law: the jet is as fast as if the water had fallen freely from the
        surface. Neither the density nor the size of the orifice matters.
      fr: >
        On obtient la formule de Torricelli : le jet est aussi rapide que si l’eau était tombée en
        chute libre depuis la surface. Ni la masse volumique ni la taille de l’orifice
        n’interviennent.
  - {name: Q, find: flow(B), case: [orifice, pipe]}
  - name: S_C
    text:
      en: The exit has the same depth and the same area as before, so the jet and the flow are the same.
      fr: "La sortie a la même profondeur et la même section qu’avant : le jet et le débit sont inchangés."
  - {name: h_C, find: pressure_head(C), case: pipe}
questions:
  v_formula:
    text:
      en: Write the speed of the jet at B in terms of [[g]] and [[h]].
      fr: Exprimez la vitesse du jet en B en fonction de [[g]] et de [[h]].
    write: sqrt(2*g*h)
    in_terms_of: [g, h]
    equals: v_B
    hints:
      - en: Between A and B, the whole depth turns into a velocity head.
        fr: Entre A et B, toute la profondeur se transforme en hauteur cinétique.
    explanation:
      en: Bernoulli’s equation leaves [[h = v_B^2/(2*g)]]. Solve it for the speed.
      fr: Le théorème de Bernoulli se réduit à [[h = v_B^2/(2*g)]]. On en tire la vitesse.
  v_B:
    text: {en: "How fast is the jet at B?", fr: "Quelle est la vitesse du jet en B ?"}
    hints:
      - en: Write Bernoulli’s equation from the surface A to the jet B.
        fr: Écrivez le théorème de Bernoulli de la surface A au jet B.
      - en: Both points are at atmospheric pressure, and the surface hardly moves.
        fr: Les deux points sont à la pression atmosphérique, et la surface est presque immobile.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    unit: L/s
    hints:
      - en: A flow rate is a speed times an area. Put the area in m² first.
        fr: Un débit est le produit d’une vitesse par une section. Mettez d’abord la section en m².
  S_C:
    text:
      en: "With the pipe, what is the area of section C?"
      fr: "Avec le tuyau, quelle est l’aire de la section C ?"
    unit: cm2
    hints:
      - en: Has the pipe changed the jet? The same flow passes C and B.
        fr: Le tuyau a-t-il modifié le jet ? Le même débit traverse C et B.
  h_C:
    text:
      en: What is the pressure head [[p_C/(rho*g)]] at C, with the gauge pressure?
      fr: Quelle est la hauteur de pression [[p_C/(rho*g)]] en C, en pression relative ?
    hints:
      - en: Write Bernoulli’s equation from A to C.
        fr: Écrivez le théorème de Bernoulli de A à C.
      - en: The depth is shared between a pressure head and a velocity head.
        fr: La profondeur se partage entre une hauteur de pression et une hauteur cinétique.
