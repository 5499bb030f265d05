format: 1
slug: pumping-station
title: {en: Running a pumping station, fr: Exploiter une station de pompage}
summary:
  en: From the losses to the electricity bill, then the roughness that a gradient implies.
  fr: >
    Des pertes de charge à la facture d’électricité, puis la rugosité qu’implique une perte
    linéique.
topic: machines
level: 2
statement:
  en: |
    A pump lifts {{Q}} of water from an open sump 1 to a free outlet 2 that is {{dz}} above its surface.
    The pipe loses [[j]] metres of head per metre of its length. It has a strainer, three valves,
    a check valve and two bends.

    The pump and its motor have an overall efficiency [[eta]]. The flow is laminar below
    [[Re = 2000]], and turbulent above [[Re = 4000]].
  fr: |
    Une pompe élève {{Q}} d’eau d’un puisard ouvert 1 jusqu’à une sortie libre 2 située {{dz}} au-dessus
    de sa surface. La conduite perd [[j]] mètres de charge par mètre de longueur. Elle comporte une
    crépine, trois vannes, un clapet et deux coudes.

    Le groupe motopompe a un rendement global [[eta]]. L’écoulement est laminaire en dessous de
    [[Re = 2000]], et turbulent au-dessus de [[Re = 4000]].
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 300 mm
    among: [150, 200, 250, 300]
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 100 m3/h
    range: ["0.9[m/s]*pi*D^2/4", "1.6[m/s]*pi*D^2/4"]
    step: 10
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 650 m
    range: [300, 900]
    step: 50
  dz:
    label: {en: Height of the outlet above the sump, fr: Hauteur de la sortie au-dessus du puisard}
    value: 54 m
    range: [25, 70]
    step: 1
  j:
    label: {en: Friction loss per metre, fr: Perte de charge par mètre}
    value: 0.000775
    range: [0.024*8*Q^2/(pi^2*g*D^5), 0.034*8*Q^2/(pi^2*g*D^5)]
    step: 0.0001
  K_strainer:
    label: {en: Loss coefficient of the strainer, fr: Coefficient de perte de la crépine}
    value: 8
    symbol: {en: K_strainer, fr: K_crépine}
    range: [6, 10]
    step: 1
  K_valve:
    label: {en: Loss coefficient of each valve, fr: Coefficient de perte de chaque vanne}
    value: 2
    symbol: {en: K_valve, fr: K_vanne}
    among: [1, 1.5, 2]
  K_check:
    label: {en: Loss coefficient of the check valve, fr: Coefficient de perte du clapet}
    value: 2
    symbol: {en: K_check, fr: K_clapet}
    among: [2, 2.5, 3]
  K_bend:
    label: {en: Loss coefficient of each bend, fr: Coefficient de perte de chaque coude}
    value: 1
    symbol: {en: K_bend, fr: K_coude}
    among: [0.6, 0.8, 1]
  eta:
    label: {en: Overall efficiency, fr: Rendement global}
    value: 0.7
    range: [0.6, 0.8]
    step: 0.05
  t_run:
    label: {en: Length of a run, fr: Durée de fonctionnement}
    value: 18 h
    symbol: t
    range: [8, 20]
    step: 2
  price:
    label: {en: Price of electricity, fr: Prix de l’électricité}
    value: 0.077 EUR/kWh
    symbol: c
    range: [0.08, 0.22]
    step: 0.01
constraints:
  - that: t_run >= 0 and price >= 0
    otherwise:
      en: A duration and a price cannot be negative.
      fr: Une durée et un prix ne peuvent pas être négatifs.
installation:
  unknowns: {H_pump: m}
  nodes:
    1: {kind: reservoir, level: 0}
    2: {kind: outlet, z: dz}
  pipes:
    main:
      from: 1
      to: 2
      diameter: D
      length: L
      gradient: j
      flow: Q
      along:
        - {fitting: strainer, K: K_strainer, z: -1 m}
        - {fitting: bend, K: K_bend, z: 1 m}
        - {fitting: valve, K: K_valve, z: 1 m}
        - {pump: P, head: H_pump, efficiency: eta, at: L/100, z: 1 m}
        - {fitting: check_valve, K: K_check, z: 1 m}
        - {fitting: valve, K: K_valve, z: 1 m}
        - {z: 1 m}
        - {fitting: bend, K: K_bend, z: dz}
        - {fitting: valve, K: K_valve, z: dz}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
questions:
  v:
    text:
      en: How fast is the water in the pipe?
      fr: Quelle est la vitesse de l’eau dans la conduite ?
    find: speed(main)
    hints:
      - en: Divide the flow rate, in m³/s, by the section, in m².
        fr: Divisez le débit, en m³/s, par la section, en m².
  h_s:
    text:
      en: What do the fittings lose in all?
      fr: Quel est le total des pertes de charge singulières ?
    find: fitting_loss(main)
    hints:
      - en: Count each fitting as many times as it appears.
        fr: Comptez chaque singularité autant de fois qu’elle apparaît.
  h_f:
    text: {en: "What is the friction loss?", fr: "Quelle est la perte de charge régulière ?"}
    find: friction_loss(main)
    hints:
      - {en: The loss per metre is given., fr: La perte par mètre est donnée.}
  h_L:
    text: {en: "What is the total head loss?", fr: "Quelle est la perte de charge totale ?"}
    find: loss(main)
    hints:
      - {en: The two kinds of loss add up., fr: Les deux sortes de pertes s’additionnent.}
  H_pump:
    text:
      en: What head must the pump give?
      fr: Quelle hauteur manométrique totale la pompe doit-elle fournir ?
    tolerance: 3 cm
    hints:
      - en: The pump provides the lift, the losses and the jet’s velocity head.
        fr: La pompe fournit la dénivelée, les pertes et la hauteur cinétique du jet.
  P_hyd:
    text: {en: "What power does the water receive?", fr: "Quelle puissance l’eau reçoit-elle ?"}
    find: hydraulic_power(P)
    unit: kW
    hints:
      - en: Multiply the head by the weight of water that passes each second.
        fr: Multipliez la hauteur par le poids d’eau qui passe chaque seconde.
  P_elec:
    text:
      en: What electric power does the motor draw?
      fr: Quelle puissance électrique le moteur absorbe-t-il ?
    symbol: {en: P_elec, fr: P_élec}
    find: shaft_power(P)
    unit: kW
    hints:
      - en: The motor draws more than the water receives.
        fr: Le moteur absorbe plus que ce que l’eau reçoit.
  cost:
    text:
      en: What does a run of {{t_run}} cost?
      fr: Combien coûte un fonctionnement de {{t_run}} ?
    symbol: C
    find: cost(P, t_run, price)
    hints:
      - en: Kilowatts times hours give kilowatt-hours.
        fr: Des kilowatts multipliés par des heures donnent des kilowattheures.
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(main)
    hints:
      - en: It is made of the speed, the diameter and the kinematic viscosity, and has no unit.
        fr: >
          Il se forme avec la vitesse, le diamètre et la viscosité cinématique, et n’a pas d’unité.
  regime:
    text: {en: "What is the regime of the flow?", fr: "Quel est le régime d’écoulement ?"}
    choices:
      laminar: {text: {en: Laminar, fr: Laminaire}, when: Re < 2000}
      transitional: {text: {en: Transitional, fr: Transitoire}, when: 2000 <= Re <= 4000}
      turbulent: {text: Turbulent, when: Re > 4000}
    hints:
      - en: Compare the Reynolds number with the statement’s thresholds.
        fr: Comparez le nombre de Reynolds aux seuils de l’énoncé.
    explanation:
      en: The Reynolds number, {{Re}}, is compared with the thresholds of 2000 and 4000.
      fr: On compare le nombre de Reynolds, {{Re}}, aux seuils de 2000 et 4000.
  f:
    text:
      en: What friction factor does [[j]] imply?
      fr: À quel coefficient de frottement [[j]] correspond-il ?
    find: friction_factor(main)
    hints:
      - en: Write the Darcy-Weisbach equation for one metre of pipe.
        fr: Écrivez la formule de Darcy-Weisbach pour un mètre de conduite.
  eps:
    text:
      en: What roughness does that imply, by Colebrook’s equation?
      fr: Quelle rugosité en déduit-on par la formule de Colebrook ?
    find: roughness(main)
    unit: mm
    hints:
      - en: >
          With [[f]] and [[Re]] known, the equation needs no iteration. You may also read the Moody
          chart.
        fr: >
          Connaissant [[f]] et [[Re]], la formule s’inverse sans itération. Vous pouvez aussi lire
          le diagramme de Moody.
