format: 1
slug: three-reservoirs
title: {en: The three reservoirs, fr: Les trois réservoirs}
summary:
  en: The head at a junction decides whether the middle reservoir fills or empties.
  fr: La charge à une jonction décide si le réservoir intermédiaire se remplit ou se vide.
topic: networks
level: 3
statement:
  en: |
    Pipes 1, 2 and 3 join three wide open reservoirs A, B and C to one junction J. A is the highest
    and C the lowest. All pipes have the same constant friction factor. Neglect local losses.
  fr: |
    Les conduites 1, 2 et 3 relient trois grands réservoirs ouverts A, B et C à une même jonction J.
    A est le plus haut et C le plus bas. Toutes les conduites ont le même coefficient de frottement,
    constant. On néglige les pertes singulières.
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  z_A:
    label: {en: Level of reservoir A, fr: Cote du réservoir A}
    value: 100 m
    range: [90, 120]
    step: 5
  z_C:
    label: {en: Level of reservoir C, fr: Cote du réservoir C}
    value: 60 m
    range: ["z_A - 45[m]", "z_A - 30[m]"]
    step: 5
  z_B:
    label: {en: Level of reservoir B, fr: Cote du réservoir B}
    value: 80 m
    range: ["z_C + 8[m]", "z_A - 6[m]"]
    step: 2
  D_1:
    label: {en: Diameter of pipe 1, fr: Diamètre de la conduite 1}
    value: 300 mm
    among: [250, 300]
  D_2:
    label: {en: Diameter of pipe 2, fr: Diamètre de la conduite 2}
    value: 200 mm
    among: [150, 200]
  D_3:
    label: {en: Diameter of pipe 3, fr: Diamètre de la conduite 3}
    value: 200 mm
    among: [200, 250, 300]
  L_1:
    label: {en: Length of pipe 1, fr: Longueur de la conduite 1}
    value: 1000 m
    range: [800, 1600]
    step: 200
  L_2:
    label: {en: Length of pipe 2, fr: Longueur de la conduite 2}
    value: 600 m
    range: [400, 1000]
    step: 200
  L_3:
    label: {en: Length of pipe 3, fr: Longueur de la conduite 3}
    value: 1200 m
    range: [800, 1600]
    step: 200
  f:
    label: {en: Darcy friction factor, fr: Coefficient de frottement}
    value: 0.02
    among: [0.02, 0.022, 0.025]
constraints:
  - that: z_A > z_B > z_C
    otherwise:
      en: "Name the reservoirs in order: A is the highest, and C the lowest."
      fr: "Nommez les réservoirs dans l’ordre : A est le plus haut, et C le plus bas."
  - that: abs(H_J - z_B) > 3[m] and z_A - H_J > 4[m] and H_J - z_C > 4[m]
installation:
  nodes:
    A: {kind: reservoir, level: z_A}
    J: {kind: junction, z: "z_C - 6[m]"}
    B: {kind: reservoir, level: z_B}
    C: {kind: reservoir, level: z_C}
  pipes:
    1: {from: A, to: J, diameter: D_1, length: L_1, f: f}
    2: {from: J, to: B, diameter: D_2, length: L_2, f: f, reversible: true}
    3: {from: J, to: C, diameter: D_3, length: L_3, f: f}
steps:
  - text:
      en: >
        Try first a head at J equal to the level of B, so that pipe 2 is still. If A then sends more
        than C takes, the head at J must be higher and B fills; otherwise B empties. The equations
        below follow the direction found.
      fr: >
        On essaie d’abord en J une charge égale à la cote de B, qui annule le débit de la conduite
        2. Si A fournit alors plus que C ne reçoit, la charge en J doit être plus haute et B se
        remplit ; sinon, B se vide. Les équations ci-dessous suivent le sens trouvé.
  - {name: H_J, find: head(J)}
questions:
  H_J:
    text: {en: "What is the total head at J?", fr: "Quelle est la charge totale en J ?"}
    tolerance: 20 cm
    hints:
      - en: Guess the head at J. Each pipe’s loss, and so its flow, then follows.
        fr: Choisissez une charge en J. La perte de chaque conduite, donc son débit, s’en déduit.
      - en: Raise your guess if more arrives at J than leaves, and lower it otherwise.
        fr: >
          Augmentez votre estimation s’il arrive en J plus d’eau qu’il n’en part, et diminuez-la
          sinon.
  middle:
    text: {en: "What happens to reservoir B?", fr: "Que devient le réservoir B ?"}
    shuffle: false
    choices:
      fills:
        text: {en: It fills, fr: Il se remplit}
        when: H_J >= z_B
      empties:
        text: {en: It empties, fr: Il se vide}
        when: H_J < z_B
    hints:
      - {en: Water flows towards the lower head., fr: L’eau s’écoule vers la charge la plus faible.}
    explanation:
      en: Water flows towards the lower head. Compare {{H_J}} at J with {{z_B}} at B.
      fr: L’eau s’écoule vers la charge la plus faible. On compare {{H_J}} en J à {{z_B}} en B.
  Q_1:
    text: {en: "What is the flow in pipe 1?", fr: "Quel est le débit dans la conduite 1 ?"}
    find: flow(1)
    unit: L/s
    hints:
      - en: Pipe 1 loses the head between A and J.
        fr: La conduite 1 perd la charge qui sépare A de J.
  Q_2:
    text:
      en: How large is the flow in pipe 2, whichever its direction?
      fr: Quel est le débit dans la conduite 2, en valeur absolue ?
    find: flow(2)
    unit: L/s
    hints:
      - en: Pipe 2 loses the head between J and B.
        fr: La conduite 2 perd la charge qui sépare J de B.
  Q_3:
    text: {en: "What is the flow in pipe 3?", fr: "Quel est le débit dans la conduite 3 ?"}
    find: flow(3)
    unit: L/s
    hints:
      - en: Check your three flows against continuity at J.
        fr: Vérifiez vos trois débits par la continuité en J.
