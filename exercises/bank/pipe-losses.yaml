format: 1
slug: pipe-losses
title: {en: Losses in a level pipe, fr: Pertes de charge dans une conduite horizontale}
summary:
  en: The regime, the two kinds of loss, and the fall in pressure that they cause.
  fr: Le régime, les deux sortes de pertes, et la chute de pression qu’elles provoquent.
topic: losses
level: 1
statement:
  en: |
    Water flows at {{v}} from section 1 to section 2 of a level pipe with two sharp bends.

    The flow is laminar below [[Re = 2000]], and turbulent above [[Re = 2500]]. Take [[f = 64/Re]]
    for a laminar flow, and [[f = (100*Re)^(-0.25)]] for any other.
  fr: |
    De l’eau s’écoule à {{v}} de la section 1 à la section 2 d’une conduite horizontale qui comporte
    deux coudes brusques.

    L’écoulement est laminaire en dessous de [[Re = 2000]], et turbulent au-dessus de [[Re = 2500]].
    On prend [[f = 64/Re]] s’il est laminaire, et [[f = (100*Re)^(-0.25)]] sinon.
conventions:
  g: 10 m/s2
  friction:
    - {below: 2000, law: laminar}
    - {f: (100*Re)^(-0.25)}
  symbols:
    f: {en: f, fr: lambda}
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 100 mm
    among: [8, 10, 12, 40, 50, 60, 80, 100]
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 50 m
    range: [150*D, 600*D]
    step: 1
  v:
    label: {en: Mean speed, fr: Vitesse moyenne}
    value: 0.9 m/s
    range: ["min(12*D/1[s], 0.5[m/s])", "min(24*D/1[s], 1[m/s])"]
    step: 0.02
  K_bend:
    label: {en: Loss coefficient of each bend, fr: Coefficient de perte de chaque coude}
    value: 1.13
    symbol: {en: K_bend, fr: K_coude}
    among: [1.1, 1.13, 1.2, 1.3]
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    pipe:
      from: 1
      to: 2
      diameter: D
      length: L
      speed: v
      along:
        - {fitting: bend, K: K_bend}
        - {fitting: bend, K: K_bend}
questions:
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(pipe)
    hints:
      - en: It is made of the speed, the diameter and the kinematic viscosity, and has no unit.
        fr: >
          Il se forme avec la vitesse, le diamètre et la viscosité cinématique, et n’a pas d’unité.
  regime:
    text: {en: "What is the regime of the flow?", fr: "Quel est le régime d’écoulement ?"}
    choices:
      laminar: {text: {en: Laminar, fr: Laminaire}, when: Re < 2000}
      transitional: {text: {en: Transitional, fr: Transitoire}, when: 2000 <= Re <= 2500}
      turbulent: {text: Turbulent, when: Re > 2500}
    hints:
      - en: Compare the Reynolds number with the statement’s thresholds.
        fr: Comparez le nombre de Reynolds aux seuils de l’énoncé.
    explanation:
      en: The Reynolds number, {{Re}}, is compared with the thresholds of 2000 and 2500.
      fr: On compare le nombre de Reynolds, {{Re}}, aux seuils de 2000 et 2500.
  f:
    text: {en: "What is the friction factor?", fr: "Quel est le coefficient de frottement ?"}
    find: friction_factor(pipe)
    hints:
      - en: The regime tells which of the two laws applies.
        fr: Le régime indique laquelle des deux lois s’applique.
  h_f:
    text: {en: "What is the friction loss?", fr: "Quelle est la perte de charge régulière ?"}
    find: friction_loss(pipe)
    hints:
      - en: Use the Darcy-Weisbach equation, with the diameter in metres.
        fr: Appliquez la formule de Darcy-Weisbach, avec le diamètre en mètres.
  h_s:
    text:
      en: What do the two bends lose?
      fr: Quelle est la perte de charge dans les deux coudes ?
    find: fitting_loss(pipe)
    hints:
      - en: Each bend takes [[K_bend]] times the velocity head.
        fr: Chaque coude coûte [[K_bend]] fois la hauteur cinétique.
  h_L:
    text: {en: "What is the total head loss?", fr: "Quelle est la perte de charge totale ?"}
    find: loss(pipe)
    hints:
      - {en: The two kinds of loss add up., fr: Les deux sortes de pertes s’additionnent.}
  dp:
    text:
      en: What is the difference of pressure [[p_1 - p_2]]?
      fr: Quelle est la différence de pression [[p_1 - p_2]] ?
    find: pressure_drop(1, 2)
    unit_rule: exact
    hints:
      - en: Neither the height nor the speed changes, so pressure pays for all the losses.
        fr: "Ni la cote ni la vitesse ne changent : c’est la pression qui paie toutes les pertes."
  dp_bar:
    text: {en: "And in bar?", fr: "Et en bar ?"}
    symbol: dp
    unit: bar
    unit_rule: exact
    formula: dp
    hints:
      - {en: One bar is 100 000 Pa., fr: Un bar vaut 100 000 Pa.}
