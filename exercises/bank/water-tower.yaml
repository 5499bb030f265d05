format: 1
slug: water-tower
title: {en: Sizing the pump of a water tower, fr: Dimensionner la pompe d’un château d’eau}
summary:
  en: The regime, the losses, and the head that a pump needs to lift a given flow.
  fr: Le régime, les pertes de charge, et la hauteur manométrique qu’il faut pour élever un débit donné.
topic: machines
level: 2
statement:
  en: |
    A pump lifts {{Q}} of water from an open sump to the top of a water tower. The pipe ends in a
    free outlet 2 that is {{dz}} above the sump’s surface 1. On its way the water passes a strainer, a
    check valve, a valve and three bends. S is just past the pump.

    The friction factor depends on the regime:

    - laminar, for [[Re < 2000]]: [[f = 64/Re]];
    - smooth turbulent, for [[Re < 40000]]: [[f = 0.316*Re^(-0.25)]];
    - rough turbulent, beyond: [[f = 0.02]].
  fr: |
    Une pompe élève {{Q}} d’eau d’un puisard ouvert jusqu’au sommet d’un château d’eau. La conduite
    débouche à l’air libre en 2, à {{dz}} au-dessus de la surface 1 du puisard. L’eau traverse en
    chemin une crépine, un clapet, une vanne et trois coudes. S est juste après la pompe.

    Le coefficient de frottement dépend du régime :

    - laminaire, pour [[Re < 2000]] : [[f = 64/Re]] ;
    - turbulent lisse, pour [[Re < 40000]] : [[f = 0.316*Re^(-0.25)]] ;
    - turbulent rugueux, au-delà : [[f = 0.02]].
conventions:
  g: 10 m/s2
  friction:
    - {below: 2000, law: laminar}
    - {below: 40000, f: 0.316*Re^(-0.25)}
    - {f: 0.02}
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 0.2 m
    among: [0.025, 0.03, 0.08, 0.1, 0.125, 0.15, 0.2, 0.25]
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 180 m3/h
    range: ["1.1[m/s]*pi*D^2/4", "2.2[m/s]*pi*D^2/4"]
    step: 1
  dz:
    label: {en: Height of the outlet above the sump, fr: Hauteur de la sortie au-dessus du puisard}
    value: 35 m
    range: [18, 45]
    step: 1
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 42 m
    range: ["dz + 6[m]", "dz + 30[m]"]
    step: 1
  K_strainer:
    label: {en: Loss coefficient of the strainer, fr: Coefficient de perte de la crépine}
    symbol: {en: K_strainer, fr: K_crépine}
    value: 10
    range: [6, 12]
    step: 1
  K_check:
    label: {en: Loss coefficient of the check valve, fr: Coefficient de perte du clapet}
    symbol: {en: K_check, fr: K_clapet}
    value: 4
    range: [2, 5]
    step: 0.5
  K_valve:
    label: {en: Loss coefficient of the valve, fr: Coefficient de perte de la vanne}
    symbol: {en: K_valve, fr: K_vanne}
    value: 0.3
    among: [0.3, 0.4, 0.5]
  K_bend:
    label: {en: Loss coefficient of each bend, fr: Coefficient de perte de chaque coude}
    symbol: {en: K_bend, fr: K_coude}
    value: 1
    among: [0.7, 0.8, 0.9, 1, 1.2]
constraints:
  - that: L >= dz
    warn: true
    otherwise:
      en: This pipe is shorter than the height that it climbs. Its length is used as given.
      fr: Cette conduite est plus courte que la hauteur qu’elle gravit. Sa longueur est prise telle quelle.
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
      flow: Q
      along:
        - {fitting: strainer, K: K_strainer, z: -1 m}
        - {fitting: bend, K: K_bend, z: 1 m}
        - {pump: P, head: H_pump, at: L/12, z: 1 m}
        - {point: S, at: L/8, z: "min(1[m], dz)"}
        - {fitting: check_valve, K: K_check, z: 1 m}
        - {fitting: valve, K: K_valve, z: 1 m}
        - {fitting: bend, K: K_bend, z: 1 m}
        - {fitting: bend, K: K_bend, z: dz}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
questions:
  v:
    text:
      en: "How fast is the water in the pipe?"
      fr: "Quelle est la vitesse de l’eau dans la conduite ?"
    find: speed(main)
    hints:
      - en: Divide the flow rate by the pipe’s section. Put the flow in m³/s first.
        fr: Divisez le débit par la section de la conduite. Mettez d’abord le débit en m³/s.
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(main)
    hints:
      - en: It is made of the speed, the diameter and the kinematic viscosity, and has no unit.
        fr: Il se forme avec la vitesse, le diamètre et la viscosité cinématique, et n’a pas d’unité.
  regime:
    text: {en: "What is the regime of the flow?", fr: "Quel est le régime d’écoulement ?"}
    choices:
      laminar: {text: {en: Laminar, fr: Laminaire}, when: Re < 2000}
      smooth: {text: {en: Smooth turbulent, fr: Turbulent lisse}, when: 2000 <= Re < 40000}
      rough: {text: {en: Rough turbulent, fr: Turbulent rugueux}, when: Re >= 40000}
    hints:
      - en: Compare the Reynolds number with the statement’s two thresholds.
        fr: Comparez le nombre de Reynolds aux deux seuils de l’énoncé.
    explanation:
      en: The Reynolds number, {{Re}}, is compared with the statement’s thresholds of 2000 and 40 000.
      fr: On compare le nombre de Reynolds, {{Re}}, aux seuils de l’énoncé, 2000 et 40 000.
  h_f:
    text: {en: "What is the friction loss?", fr: "Quelle est la perte de charge régulière ?"}
    find: friction_loss(main)
    hints:
      - en: The regime gives [[f]]. Then use the Darcy-Weisbach equation.
        fr: Le régime donne [[f]]. Appliquez ensuite la formule de Darcy-Weisbach.
  h_s:
    text:
      en: "What do the fittings lose in all?"
      fr: "Quel est le total des pertes de charge singulières ?"
    find: fitting_loss(main)
    hints:
      - en: Add up the loss coefficients, with three bends, and multiply by the velocity head.
        fr: Additionnez les coefficients de perte, avec trois coudes, et multipliez par la hauteur cinétique.
  h_L:
    text: {en: "What is the total head loss?", fr: "Quelle est la perte de charge totale ?"}
    find: loss(main)
    hints:
      - en: The two kinds of loss add up.
        fr: Les deux sortes de pertes s’additionnent.
  H_pump:
    text:
      en: "What head must the pump give?"
      fr: "Quelle hauteur manométrique totale la pompe doit-elle fournir ?"
    tolerance: 5 cm
    set_up: true
    hints:
      - en: Write Bernoulli’s equation from the sump’s surface to the outlet, with the pump and the losses.
        fr: Écrivez le théorème de Bernoulli de la surface du puisard à la sortie, avec la pompe et les pertes.
      - en: The water is still moving when it leaves the pipe.
        fr: L’eau est encore en mouvement quand elle quitte la conduite.
  H_formula:
    text:
      en: Write the pump’s head in terms of [[dz]], [[v]], [[g]] and the losses.
      fr: Exprimez la hauteur manométrique totale en fonction de [[dz]], [[v]], [[g]] et des pertes de charge.
    write: dz + v^2/(2*g) + h_L
    in_terms_of: [dz, v, g, h_L, h_f, h_s]
    equals: H_pump
    hints:
      - en: The pump pays for three things. Solve the equation that you set up for its head.
        fr: La pompe paie trois choses. Isolez sa hauteur dans l’équation que vous avez posée.
    mistakes:
      - formula: dz + h_L
        message:
          en: The water is still moving when it leaves the pipe.
          fr: L’eau est encore en mouvement quand elle quitte la conduite.
    explanation:
      en: The pump lifts the water, gives it the speed of the jet, and makes up for the losses.
      fr: La pompe élève l’eau, lui donne la vitesse du jet, et compense les pertes.
