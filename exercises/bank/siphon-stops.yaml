format: 1
slug: siphon-stops
title: {en: When a siphon stops, fr: Quand un siphon s’arrête}
summary:
  en: Find a siphon’s flow, then explain in your own words why it leaves water in the tank.
  fr: Calculez le débit d’un siphon, puis expliquez avec vos mots pourquoi il laisse de l’eau dans la cuve.
topic: siphons
level: 1
statement:
  en: |
    A hose of diameter {{D}} siphons water from a wide open tank. It starts at E, near the floor, climbs
    over the rim at M, and ends in the air at B, pointing down. Heights are measured from the tank’s
    floor: B is at {{z_B}}, and the surface A is at first at {{z_A}}. Neglect all losses.
  fr: |
    Un tuyau de diamètre {{D}} siphonne l’eau d’une grande cuve ouverte. Il part de E, près du fond, passe
    par-dessus le bord en M et débouche à l’air libre en B, vers le bas. Les cotes sont comptées
    depuis le fond de la cuve : B est à {{z_B}}, et la surface A est d’abord à {{z_A}}. On néglige
    toutes les pertes.
conventions:
  g: 9.81 m/s2
parameters:
  z_A:
    label: {en: Height of the surface at first, fr: Cote initiale de la surface}
    value: 1.6 m
    range: [1.3, 2.2]
    step: 0.05
  z_B:
    label: {en: Height of the outlet, fr: Cote de la sortie}
    value: 0.6 m
    range: [0.4, 0.9]
    step: 0.05
  z_M:
    label: {en: Height of the top of the hose, fr: Cote du sommet du tuyau}
    value: 2.6 m
    range: [2.4, 2.8]
    step: 0.1
  D:
    label: {en: Diameter of the hose, fr: Diamètre du tuyau}
    value: 20 mm
    among: [12, 15, 20, 25]
constraints:
  - that: z_B > 0.1[m]
    otherwise:
      en: In this exercise the outlet is higher than the inlet, which is 0.1 m above the floor.
      fr: Dans cet exercice, la sortie est plus haute que l’entrée, qui est à 0,1 m du fond.
installation:
  nodes:
    A: {kind: reservoir, level: z_A, bottom: 0}
    B: {kind: outlet, z: z_B}
  pipes:
    hose:
      from: A
      to: B
      diameter: D
      along:
        - {point: E, z: 0.1 m}
        - {point: M, z: z_M}
questions:
  v:
    text: {en: "How fast is the jet at first?", fr: "Quelle est la vitesse initiale du jet ?"}
    find: speed(B)
    tolerance: 0.5 %
    hints:
      - en: Write Bernoulli’s equation from A to B.
        fr: Écrivez le théorème de Bernoulli de A à B.
  p_M:
    text:
      en: What is the gauge pressure at M at first?
      fr: Quelle est la pression relative initiale en M ?
    find: pressure(M)
    unit: kPa
    hints:
      - {en: The speed is the same at M and at B., fr: La vitesse est la même en M et en B.}
  why:
    text:
      en: Later the flow dies away, though the hose’s inlet is still under water. Why does the siphon stop, and at what level?
      fr: Plus tard, l’écoulement cesse alors que l’entrée du tuyau est encore sous l’eau. Pourquoi le siphon s’arrête-t-il, et à quel niveau ?
    points: 2
    hints:
      - en: Which heights appear in your formula for the jet’s speed? Which of them changes?
        fr: Quelles cotes figurent dans votre expression de la vitesse du jet ? Laquelle varie ?
    model_answer:
      en: |
        The surface and the jet are both at atmospheric pressure, so only their difference in height
        drives the flow: Bernoulli’s equation from A to B gives [[v = sqrt(2*g*(z_A - z_B))]]. Neither
        the depth of the inlet nor the height of M appears in it.

        As the tank drains, the surface falls and the jet slows. The flow stops when the surface is
        level with the outlet, {{z_B}} above the floor. To drain more, lower the outlet.
      fr: |
        La surface et le jet sont tous deux à la pression atmosphérique : seule leur différence de cote
        entretient l’écoulement. Le théorème de Bernoulli de A à B donne [[v = sqrt(2*g*(z_A - z_B))]],
        où ne figurent ni la profondeur de l’entrée ni la cote de M.

        À mesure que la cuve se vide, la surface baisse et le jet ralentit. L’écoulement cesse quand la
        surface atteint la cote de la sortie, à {{z_B}} du fond. Pour vider davantage, il faut abaisser
        la sortie.
