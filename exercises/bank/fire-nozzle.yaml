format: 1
slug: fire-nozzle
title: {en: A fire nozzle, fr: Lance d’incendie}
summary:
  en: The jet of a nozzle, the pull on its coupling, and the reaction that the crew holds.
  fr: Le jet d’une lance, l’effort sur son raccord, et la réaction que retient l’équipe.
topic: forces
level: 2
statement:
  en: |
    A nozzle is screwed onto a level fire hose. At the coupling 1, a gauge reads {{p_1}}. The jet
    leaves freely at 2, along +*x*. The water is an ideal fluid.
  fr: |
    Une lance est vissée sur un tuyau d’incendie horizontal. Au raccord 1, un manomètre indique
    {{p_1}}. Le jet sort à l’air libre en 2, suivant +*x*. L’eau est un fluide parfait.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  D:
    label: {en: Diameter of the hose, fr: Diamètre du tuyau}
    value: 70 mm
    among: [45, 50, 65, 70, 75]
  d:
    label: {en: Diameter of the jet, fr: Diamètre du jet}
    value: 28 mm
    range: [0.36*D, 0.52*D]
    step: 1
  p_1:
    label: {en: Gauge pressure at the coupling, fr: Pression relative au raccord}
    value: 4 bar
    range: [2.5, 7]
    step: 0.25
constraints:
  - that: d < D
    otherwise:
      en: A nozzle is narrower than its hose.
      fr: Une lance est plus étroite que son tuyau.
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: outlet, z: 0, diameter: d}
  pipes:
    hose: {from: 1, to: 2, diameter: D}
  readings:
    - {kind: gauge, at: 1, value: p_1}
  control_volumes:
    nozzle:
      ports: {1: 0, 2: 0}
steps:
  - {name: v_2, find: speed(2)}
  - {name: Q, find: flow(2)}
  - {name: R_x, find: force_x(nozzle)}
  - name: F
    formula: rho*Q*v_2
    text:
      en: >
        The jet carries this much momentum away each second, so the nozzle and its hose are pushed
        back by as much. That is what the crew holds. It is not [[R_x]], which only stretches the
        coupling.
      fr: >
        Le jet emporte chaque seconde cette quantité de mouvement : la lance et son tuyau sont
        repoussés d’autant. C’est ce que retient l’équipe. Ce n’est pas [[R_x]], qui ne fait que
        tendre le raccord.
questions:
  v_2:
    text: {en: "How fast is the jet?", fr: "Quelle est la vitesse du jet ?"}
    hints:
      - en: Write Bernoulli’s equation from 1 to 2. The water in the hose is already moving.
        fr: Écrivez le théorème de Bernoulli de 1 à 2. Dans le tuyau, l’eau est déjà en mouvement.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    unit: L/min
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
  R_x:
    text:
      en: What is the water’s force on the nozzle, along +*x*?
      fr: Quelle est la force de l’eau sur la lance, suivant +*x* ?
    tolerance: 1.5 %
    hints:
      - en: Take the water inside the nozzle as a control volume. Pressure acts on section 1 only.
        fr: >
          Prenez l’eau contenue dans la lance comme volume de contrôle. La pression n’agit que sur
          la section 1.
  F:
    text:
      en: How large is the jet’s reaction, its momentum flow?
      fr: Que vaut la réaction du jet, c’est-à-dire son débit de quantité de mouvement ?
    hints:
      - en: It is the mass that leaves each second, times its speed.
        fr: C’est la masse qui sort chaque seconde, multipliée par sa vitesse.
