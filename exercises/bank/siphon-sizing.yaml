format: 1
slug: siphon-sizing
title: {en: Sizing a siphon, fr: Dimensionner un siphon}
summary:
  en: The diameter that passes a given flow, and the heads along the way.
  fr: Le diamètre qui fait passer un débit donné, et les charges le long du parcours.
topic: siphons
level: 1
statement:
  en: |
    A siphon must draw {{Q}} of water from a wide open reservoir, whose surface A is at [[z = 0]].
    It passes over a crest B, and discharges freely at S.

    The losses are [[K_AB*v^2/(2*g)]] from A to B and [[K_BS*v^2/(2*g)]] from B to S, friction
    included. Pressures are gauge pressures.
  fr: |
    Un siphon doit prélever {{Q}} d’eau dans un grand réservoir ouvert, dont la surface A est à la
    cote [[z = 0]]. Il franchit un point haut B, et débouche à l’air libre en S.

    Les pertes de charge valent [[K_AB*v^2/(2*g)]] de A à B et [[K_BS*v^2/(2*g)]] de B à S,
    frottement compris. Les pressions sont relatives.
conventions:
  g: 9.81 m/s2
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 90 L/s
    range: [30, 120]
    step: 10
  z_B:
    label: {en: Elevation of the crest, fr: Cote du point haut}
    value: 1.5 m
    range: [1, 2.5]
    step: 0.1
  z_S:
    label: {en: Elevation of the outlet, fr: Cote de la sortie}
    value: -4.2 m
    range: [-5, -2]
    step: 0.2
  K_AB:
    label: {en: Loss coefficient from A to B, fr: Coefficient de perte de A à B}
    value: 1.5
    among: [1.2, 1.5, 1.8, 2]
  K_BS:
    label: {en: Loss coefficient from B to S, fr: Coefficient de perte de B à S}
    value: 1
    among: [0.8, 1, 1.2, 1.5]
constraints:
  - that: z_S < 0
    otherwise:
      en: >
        The outlet must be below the surface, at a negative elevation. A siphon does not lift water.
      fr: La sortie doit être sous la surface, à une cote négative. Un siphon n’élève pas l’eau.
  - that: K_BS > 0
    otherwise:
      en: This exercise compares the heads at B and S, so it needs some loss between them.
      fr: "Cet exercice compare les charges en B et en S : il lui faut une perte entre ces points."
  - that: z_B >= 0
    warn: true
    otherwise:
      en: With B below the surface, this is no siphon, and the pressure at B may not be lower than at S.
      fr: Avec B sous la surface, ce n’est plus un siphon, et la pression en B peut ne pas être plus faible qu’en S.
installation:
  unknowns: {D: m}
  nodes:
    A: {kind: reservoir, level: 0}
    S: {kind: outlet, z: z_S}
  pipes:
    tube:
      from: A
      to: S
      diameter: D
      flow: Q
      along:
        - {z: -0.5 m}
        - {fitting: other, K: K_AB}
        - {point: B, z: z_B}
        - {fitting: other, K: K_BS}
questions:
  v:
    text:
      en: How fast is the water in the siphon?
      fr: Quelle est la vitesse de l’eau dans le siphon ?
    find: speed(tube)
    set_up: true
    hints:
      - en: Write Bernoulli’s equation from A to S. The speed does not depend on the diameter.
        fr: Écrivez le théorème de Bernoulli de A à S. La vitesse ne dépend pas du diamètre.
  D:
    text: {en: "What diameter passes this flow?", fr: "Quel diamètre fait passer ce débit ?"}
    unit: mm
    hints:
      - en: The flow and the speed give the section.
        fr: Le débit et la vitesse donnent la section.
  h_B:
    text:
      en: What is the pressure head [[p_B/(rho*g)]] at the crest?
      fr: Quelle est la hauteur de pression [[p_B/(rho*g)]] au point haut ?
    find: pressure_head(B)
    hints:
      - en: Write Bernoulli’s equation from A to B, with only the losses before B.
        fr: Écrivez le théorème de Bernoulli de A à B, avec les seules pertes situées avant B.
  H_B:
    text: {en: "What is the total head at B?", fr: "Quelle est la charge totale en B ?"}
    find: head(B)
    tolerance: 3 cm
    hints:
      - en: Add the elevation, the pressure head and the velocity head.
        fr: Additionnez la cote, la hauteur de pression et la hauteur cinétique.
  H_S:
    text: {en: "What is the total head at S?", fr: "Quelle est la charge totale en S ?"}
    find: head(S)
    tolerance: 3 cm
    hints:
      - en: The jet has no gauge pressure, but it has a speed.
        fr: Le jet n’a pas de pression relative, mais il a une vitesse.
  direction:
    text:
      en: The pressure is lower at B than at S. Which way does the water flow between them?
      fr: >
        La pression est plus faible en B qu’en S. Dans quel sens l’eau s’écoule-t-elle entre ces
        points ?
    choices:
      by_pressure:
        text:
          en: From S to B, towards the lower pressure
          fr: De S vers B, vers la pression la plus faible
        reply:
          en: Pressure is only one of the three terms of the head.
          fr: La pression n’est que l’un des trois termes de la charge.
      by_head:
        text:
          en: From B to S, towards the lower total head
          fr: De B vers S, vers la charge totale la plus faible
        right: true
      by_height:
        text:
          en: From B to S, because water only ever flows downhill
          fr: De B vers S, parce que l’eau ne peut que descendre
        reply:
          en: Between A and B, this same water climbs.
          fr: Entre A et B, cette même eau monte.
    hints:
      - en: What can only fall along a pipe with no pump?
        fr: Quelle grandeur ne peut que diminuer le long d’une conduite sans pompe ?
    explanation:
      en: >
        Losses only ever lower the total head, from {{H_B}} at B to {{H_S}} at S. Pressure and
        height may each rise or fall.
      fr: >
        Les pertes ne font que diminuer la charge totale, de {{H_B}} en B à {{H_S}} en S. La
        pression et la cote peuvent chacune monter ou baisser.
