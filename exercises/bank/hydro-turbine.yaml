format: 1
slug: hydro-turbine
title: {en: The power of a hydroelectric turbine, fr: Puissance d’une turbine hydroélectrique}
summary:
  en: Bernoulli’s equation in J/kg, with a machine that takes energy from the water.
  fr: Le théorème de Bernoulli en J/kg, avec une machine qui prend de l’énergie à l’eau.
topic: machines
level: 1
statement:
  en: |
    A dam’s lake, with its surface 1, feeds a turbine with {{Q}} of water. The water leaves as a
    free jet at 2. The losses from 1 to 2 amount to a pressure of {{dp_loss}}. E is the turbine’s inlet.

    Take the turbine’s efficiency as 1, and write Bernoulli’s equation per kilogram of water.
  fr: |
    La retenue d’un barrage, de surface 1, alimente une turbine avec {{Q}} d’eau. L’eau ressort en
    jet libre en 2. Les pertes de 1 à 2 équivalent à une pression de {{dp_loss}}. E est l’entrée de
    la turbine.

    On prend le rendement de la turbine égal à 1, et on écrit le théorème de Bernoulli par
    kilogramme d’eau.
conventions:
  g: 10 m/s2
  bernoulli: J/kg
parameters:
  d:
    label: {en: Diameter of the outlet, fr: Diamètre de la sortie}
    value: 2.5 m
    range: [1.5, 3]
    step: 0.25
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 25 m3/s
    range: ["4.5[m/s]*pi*d^2/4", "6.5[m/s]*pi*d^2/4"]
    step: 1
  z_1:
    label: {en: Level of the lake, fr: Cote de la retenue}
    value: 30 m
    range: [26, 50]
    step: 2
  z_2:
    label: {en: Elevation of the outlet, fr: Cote de la sortie}
    value: 5 m
    range: [2, 8]
    step: 1
  dp_loss:
    label: {en: "Losses, as a pressure", fr: "Pertes, en pression"}
    value: 32.75 kPa
    symbol: {en: dp_loss, fr: dp_pertes}
    range: [20, 45]
    step: 2.5
constraints:
  - that: z_2 < z_1
    otherwise:
      en: The outlet must be below the lake’s surface.
      fr: La sortie doit être sous la surface de la retenue.
installation:
  unknowns: {P: W}
  nodes:
    1: {kind: reservoir, level: z_1}
    2: {kind: outlet, z: z_2}
  pipes:
    penstock:
      from: 1
      to: 2
      diameter: d
      flow: Q
      along:
        - {fitting: other, pressure_loss: dp_loss}
        - {point: E, z: z_2}
        - {turbine: T, power: P, z: z_2}
questions:
  v_2:
    text: {en: "How fast does the water leave?", fr: "À quelle vitesse l’eau ressort-elle ?"}
    find: speed(2)
    hints:
      - en: The flow and the outlet’s diameter are enough.
        fr: Le débit et le diamètre de la sortie suffisent.
  P:
    text:
      en: What power does the turbine’s shaft deliver?
      fr: Quelle puissance l’arbre de la turbine fournit-il ?
    unit: MW
    set_up: true
    hints:
      - en: >
          Each kilogram brings [[g*(z_1 - z_2)]]. Take off what the jet carries away, and the
          losses.
        fr: >
          Chaque kilogramme apporte [[g*(z_1 - z_2)]]. Retranchez ce qu’emporte le jet, et les
          pertes.
      - en: A pressure divided by [[rho]] is in J/kg. The mass flow is [[rho*Q]].
        fr: Une pression divisée par [[rho]] est en J/kg. Le débit massique vaut [[rho*Q]].
