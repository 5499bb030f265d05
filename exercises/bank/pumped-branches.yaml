format: 1
slug: pumped-branches
title: {en: "One pump, two reservoirs", fr: "Une pompe, deux réservoirs"}
summary:
  en: The head of a pump that feeds two branches, and the length that splits the flow as wanted.
  fr: >
    La hauteur d’une pompe qui alimente deux branches, et la longueur qui donne la répartition
    voulue.
topic: networks
level: 3
statement:
  en: |
    Pipe 1 brings water from reservoir A to the inlet D of a pump. At the pump’s outlet E the flow
    divides: pipe 2 must carry {{Q_2}} to reservoir B, and pipe 3 must carry {{Q_3}} to
    reservoir C.

    All pipes have the same roughness; use Colebrook’s equation. Each pipe’s coefficient [[K]] holds
    all of its local losses, its exit included. The reservoirs are wide and open.
  fr: |
    La conduite 1 amène l’eau du réservoir A à l’entrée D d’une pompe. À la sortie E de la pompe,
    le débit se partage : la conduite 2 doit porter {{Q_2}} au réservoir B, et la conduite 3 doit
    porter {{Q_3}} au réservoir C.

    Toutes les conduites ont la même rugosité ; on utilise la formule de Colebrook. Le coefficient
    [[K]] de chaque conduite regroupe toutes ses pertes singulières, sortie comprise. Les réservoirs
    sont vastes et ouverts.
conventions:
  g: 9.81 m/s2
  friction: colebrook
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  H_A:
    label: {en: Level of reservoir A, fr: Cote du réservoir A}
    value: 1110 m
    range: [900, 1200]
    step: 10
  H_B:
    label: {en: Level of reservoir B, fr: Cote du réservoir B}
    value: 1175 m
    range: ["H_A + 50[m]", "H_A + 80[m]"]
    step: 5
  H_C:
    label: {en: Level of reservoir C, fr: Cote du réservoir C}
    value: 1150 m
    range: ["H_B - 30[m]", "H_B - 15[m]"]
    step: 5
  Q_2:
    label: {en: Flow in pipe 2, fr: Débit dans la conduite 2}
    value: 30 L/s
    range: [24, 36]
    step: 2
  Q_3:
    label: {en: Flow in pipe 3, fr: Débit dans la conduite 3}
    value: 20 L/s
    range: [14, 20]
    step: 1
  D_1:
    label: {en: Diameter of pipe 1, fr: Diamètre de la conduite 1}
    value: 300 mm
    among: [250, 300]
  D_2:
    label: {en: Diameter of pipe 2, fr: Diamètre de la conduite 2}
    value: 150 mm
  D_3:
    label: {en: Diameter of pipe 3, fr: Diamètre de la conduite 3}
    value: 100 mm
  L_1:
    label: {en: Length of pipe 1, fr: Longueur de la conduite 1}
    value: 1400 m
    range: [600, 1400]
    step: 100
  L_2:
    label: {en: Length of pipe 2, fr: Longueur de la conduite 2}
    value: 1000 m
    range: [600, 1000]
    step: 50
  eps:
    label: {en: Roughness, fr: Rugosité}
    value: 1 mm
    among: [0.5, 0.8, 1]
  K_1:
    label: {en: Local losses of pipe 1, fr: Pertes singulières de la conduite 1}
    value: 1.6
    among: [4, 5, 6]
  K_2:
    label: {en: Local losses of pipe 2, fr: Pertes singulières de la conduite 2}
    value: 0.5
    among: [6, 8, 10]
  K_3:
    label: {en: Local losses of pipe 3, fr: Pertes singulières de la conduite 3}
    value: 0.5
    among: [6, 8, 10]
constraints:
  # Three digits leave about 1 % of doubt on a loss, which must stay inside the heads’ tolerances.
  - that: H_A - H_D < 4[m] and H_E - H_B < 30[m]
installation:
  unknowns: {H_pump: m, L_3: m}
  cavitation: ignore
  nodes:
    A: {kind: reservoir, level: H_A}
    E: {kind: junction, z: "H_A - 12[m]"}
    B: {kind: reservoir, level: H_B}
    C: {kind: reservoir, level: H_C}
  pipes:
    1:
      from: A
      to: E
      diameter: D_1
      length: L_1
      roughness: eps
      along:
        - {fitting: other, K: K_1, at: 0}
        - {point: D, at: L_1, z: "H_A - 12[m]"}
        - {pump: P, head: H_pump, at: L_1, z: "H_A - 12[m]"}
    2:
      from: E
      to: B
      diameter: D_2
      length: L_2
      roughness: eps
      flow: Q_2
      along: [{fitting: other, K: K_2, at: L_2}]
    3:
      from: E
      to: C
      diameter: D_3
      length: L_3
      roughness: eps
      flow: Q_3
      along: [{fitting: other, K: K_3, at: L_3}]
questions:
  f_1:
    text:
      en: What is the friction factor of pipe 1?
      fr: Quel est le coefficient de frottement de la conduite 1 ?
    find: friction_factor(1)
    hints:
      - en: Pipe 1 carries both flows. Find its Reynolds number and its relative roughness.
        fr: >
          La conduite 1 porte les deux débits. Calculez son nombre de Reynolds et sa rugosité
          relative.
      - en: Iterate on Colebrook’s equation from [[f = 0.02]], or read the Moody chart.
        fr: Itérez la formule de Colebrook à partir de [[f = 0.02]], ou lisez le diagramme de Moody.
  f_2:
    text: {en: "And that of pipe 2?", fr: "Et celui de la conduite 2 ?"}
    find: friction_factor(2)
    hints:
      - en: Each pipe has its own speed and its own relative roughness.
        fr: Chaque conduite a sa propre vitesse et sa propre rugosité relative.
  f_3:
    text: {en: "And that of pipe 3?", fr: "Et celui de la conduite 3 ?"}
    find: friction_factor(3)
    hints:
      - en: It does not depend on the pipe’s length.
        fr: Il ne dépend pas de la longueur de la conduite.
  H_D:
    text:
      en: What is the total head at the pump’s inlet D?
      fr: Quelle est la charge totale à l’entrée D de la pompe ?
    find: head(D)
    tolerance: 5 cm
    hints:
      - en: Start from reservoir A, and take off the losses of pipe 1.
        fr: Partez du réservoir A, et retranchez les pertes de la conduite 1.
  H_E:
    text:
      en: What is the total head at its outlet E?
      fr: Quelle est la charge totale à sa sortie E ?
    find: head(E)
    tolerance: 40 cm
    hints:
      - en: Go back up the flow from reservoir B, as all of pipe 2 is known.
        fr: Remontez l’écoulement depuis le réservoir B, car la conduite 2 est entièrement connue.
  H_pump:
    text:
      en: What head does the pump give?
      fr: Quelle est la hauteur manométrique totale de la pompe ?
    tolerance: 45 cm
    hints:
      - en: It is the rise in total head across the pump.
        fr: C’est le gain de charge totale à la traversée de la pompe.
  L_3:
    text:
      en: What length of pipe 3 gives this split?
      fr: Quelle longueur de la conduite 3 donne cette répartition ?
    hints:
      - en: Pipe 3 must lose exactly the head between E and reservoir C.
        fr: La conduite 3 doit perdre exactement la charge qui sépare E du réservoir C.
