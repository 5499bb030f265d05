format: 1
slug: npsh-margin
title: {en: "Will the pump cavitate?", fr: "La pompe va-t-elle caviter ?"}
summary:
  en: The NPSH available to a pump that draws warm water, against what it requires.
  fr: Le NPSH disponible pour une pompe qui aspire de l’eau chaude, face à celui qu’elle requiert.
topic: machines
level: 3
statement:
  en: |
    A pump draws {{Q}} of water at {{T}} from an open tank 1. Its inlet E is {{h}} above the surface.
    The suction pipe has a strainer and a bend. For its friction factor, use Haaland’s formula:
    [[1/sqrt(f) = -1.8*log10((eps/(3.7*D))^1.11 + 6.9/Re)]].

    At this flow, the pump’s maker requires an NPSH of {{NPSH_r}}.
  fr: |
    Une pompe aspire {{Q}} d’eau à {{T}} dans une bâche ouverte 1. Son entrée E est à {{h}} au-dessus
    de la surface. La conduite d’aspiration comporte une crépine et un coude. Pour son coefficient de
    frottement, on utilise la formule de Haaland :
    [[1/sqrt(f) = -1.8*log10((eps/(3.7*D))^1.11 + 6.9/Re)]].

    À ce débit, le constructeur de la pompe requiert un NPSH de {{NPSH_r}}.
conventions:
  g: 9.81 m/s2
  water_at: T
  friction: haaland
  symbols:
    f: {en: f, fr: lambda}
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 100 mm
    among: [80, 100, 125, 150]
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 54 m3/h
    range: ["1.5[m/s]*pi*D^2/4", "2.2[m/s]*pi*D^2/4"]
    step: 2
  h:
    label:
      en: Height of the inlet above the surface
      fr: Hauteur de l’entrée au-dessus de la surface
    value: 3 m
    range: [2, 4.5]
    step: 0.5
  L:
    label: {en: Length of the suction pipe, fr: Longueur de l’aspiration}
    value: 12 m
    range: [8, 18]
    step: 1
  eps:
    label: {en: Roughness, fr: Rugosité}
    value: 0.15 mm
    among: [0.05, 0.1, 0.15, 0.25]
  K_strainer:
    label: {en: Loss coefficient of the strainer, fr: Coefficient de perte de la crépine}
    value: 4
    symbol: {en: K_strainer, fr: K_crépine}
    range: [3, 6]
    step: 0.5
  K_bend:
    label: {en: Loss coefficient of the bend, fr: Coefficient de perte du coude}
    value: 0.5
    symbol: {en: K_bend, fr: K_coude}
    among: [0.5, 0.6, 0.8]
  T:
    label: {en: Temperature of the water, fr: Température de l’eau}
    value: 50 °C
    range: [30, 70]
    step: 10
  NPSH_r:
    label: {en: NPSH required, fr: NPSH requis}
    value: 3.5 m
    range: [2.5, 5]
    step: 0.5
constraints:
  - that: abs(margin) > 0.3[m] and NPSH_a > 1[m]
installation:
  cavitation: note
  nodes:
    1: {kind: reservoir, level: 0}
    E: {kind: section, z: h, into_pump: true}
  pipes:
    suction:
      from: 1
      to: E
      diameter: D
      length: L
      roughness: eps
      flow: Q
      along:
        - {fitting: strainer, K: K_strainer, z: -0.8 m}
        - {fitting: bend, K: K_bend, z: h}
  dimensions:
    - {value: h, from: 0, to: h, near: E}
steps:
  - {name: v, find: speed(suction)}
  - {name: f, find: friction_factor(suction)}
  - {name: h_L, find: loss(suction)}
  - {name: NPSH_a, find: npsh(E)}
  - name: margin
    symbol: M
    formula: NPSH_a - NPSH_r
    text:
      en: The margin is what is available less what is required.
      fr: La marge est le NPSH disponible moins le NPSH requis.
questions:
  v:
    text:
      en: How fast is the water in the pipe?
      fr: Quelle est la vitesse de l’eau dans la conduite ?
    hints:
      - en: Divide the flow rate, in m³/s, by the section, in m².
        fr: Divisez le débit, en m³/s, par la section, en m².
  f:
    text: {en: "What is the friction factor?", fr: "Quel est le coefficient de frottement ?"}
    hints:
      - en: Find the Reynolds number with the viscosity at this temperature.
        fr: Calculez le nombre de Reynolds avec la viscosité à cette température.
  h_L:
    text:
      en: How much head does the suction line lose?
      fr: Quelle est la perte de charge à l’aspiration ?
    hints:
      - en: Add friction, the strainer and the bend.
        fr: Additionnez le frottement, la crépine et le coude.
  NPSH_a:
    text: {en: "What NPSH is available at E?", fr: "Quel est le NPSH disponible en E ?"}
    tolerance: 5 cm
    hints:
      - en: It is the absolute total head at E, counted from E, above the vapour pressure head.
        fr: >
          C’est la charge totale absolue en E, comptée à partir de E, au-dessus de la hauteur de
          pression de vapeur.
      - en: >
          Start from the atmosphere’s head, and take off the lift, the losses and the vapour
          pressure.
        fr: >
          Partez de la hauteur de pression atmosphérique, et retranchez la hauteur d’aspiration, les
          pertes et la pression de vapeur.
  margin:
    text:
      en: What is the margin over the required NPSH, with its sign?
      fr: Quelle est la marge sur le NPSH requis, avec son signe ?
    tolerance: 5 cm
    hints:
      - en: It is negative if the pump gets less than it needs.
        fr: Elle est négative si la pompe reçoit moins qu’il ne lui faut.
  cavitates:
    text: {en: "Does the pump cavitate?", fr: "La pompe cavite-t-elle ?"}
    choices:
      cavitates:
        text: {en: Yes, fr: Oui}
        when: margin < 0
      safe:
        text: {en: No, fr: Non}
        when: margin >= 0
    hints:
      - {en: Look at the sign of the margin., fr: Regardez le signe de la marge.}
    explanation:
      en: >
        The pump cavitates when the margin is negative; here it is {{margin}}. Lowering the pump by
        one metre adds one metre to it.
      fr: >
        La pompe cavite quand la marge est négative ; elle vaut ici {{margin}}. Abaisser la pompe
        d’un mètre l’augmente d’un mètre.
  lines:
    grade_lines: true
