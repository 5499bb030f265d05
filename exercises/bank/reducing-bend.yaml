format: 1
slug: reducing-bend
title: {en: Anchoring a reducing bend, fr: Ancrage d’un coude réducteur}
summary:
  en: The force of the water on a bend that also narrows.
  fr: L’effort de l’eau sur un coude qui se rétrécit.
topic: forces
level: 2
statement:
  en: |
    A bend lies in a horizontal plane. It takes {{Q}} of water along +*x* at section 1, turns it by
    {{beta}} towards +*y*, and narrows to section 2. At 1, a gauge reads {{p_1}}. The bend loses
    [[K*v_2^2/(2*g)]].
  fr: |
    Un coude est posé dans un plan horizontal. Il reçoit {{Q}} d’eau suivant +*x* dans la section 1,
    la dévie de {{beta}} vers +*y*, et se rétrécit jusqu’à la section 2. En 1, un manomètre indique
    {{p_1}}. Le coude fait perdre [[K*v_2^2/(2*g)]].
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  d_1:
    label: {en: Diameter of the inlet, fr: Diamètre de l’entrée}
    value: 300 mm
    among: [200, 250, 300, 400]
  d_2:
    label: {en: Diameter of the outlet, fr: Diamètre de la sortie}
    value: 200 mm
    range: [0.5*d_1, 0.7*d_1]
    step: 25
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 200 L/s
    range: ["5.5[m/s]*pi*d_2^2/4", "8[m/s]*pi*d_2^2/4"]
    step: 10
  p_1:
    label: {en: Gauge pressure at the inlet, fr: Pression relative à l’entrée}
    value: 150 kPa
    range: [90, 200]
    step: 10
  beta:
    label: {en: Angle of the bend, fr: Angle du coude}
    value: 60 deg
    among: [45, 60, 75, 90, 120]
  K:
    label: {en: Loss coefficient of the bend, fr: Coefficient de perte du coude}
    value: 0.3
    among: [0.2, 0.3, 0.4]
installation:
  nodes:
    1: {kind: section, z: 0}
    _bend: {kind: junction, z: 0}
    2: {kind: section, z: 0}
  pipes:
    wide: {from: 1, to: _bend, diameter: d_1, flow: Q}
    narrow:
      from: _bend
      to: 2
      diameter: d_2
      along: [{fitting: bend, K: K, at: 0}]
  readings:
    - {kind: gauge, at: 1, value: p_1}
  control_volumes:
    bend:
      plan: true
      ports: {1: 0, 2: beta}
questions:
  v_1:
    text: {en: "How fast is the water at the inlet?", fr: "Quelle est la vitesse de l’eau à l’entrée ?"}
    find: speed(1)
    hints:
      - en: Divide the flow rate, in m³/s, by the section, in m².
        fr: Divisez le débit, en m³/s, par la section, en m².
  v_2:
    text: {en: "And at the outlet?", fr: "Et à la sortie ?"}
    find: speed(2)
    hints:
      - {en: The same flow passes both sections., fr: Le même débit traverse les deux sections.}
  p_2:
    text:
      en: What is the gauge pressure at the outlet?
      fr: Quelle est la pression relative à la sortie ?
    find: pressure(2)
    unit: kPa
    hints:
      - en: Write Bernoulli’s equation from 1 to 2, with the loss. The height does not change.
        fr: Écrivez le théorème de Bernoulli de 1 à 2, avec la perte. La cote ne change pas.
  R_x:
    text:
      en: What is the *x* component of the water’s force on the bend?
      fr: Quelle est la composante suivant *x* de la force de l’eau sur le coude ?
    find: force_x(bend)
    unit: kN
    hints:
      - en: >
          Each section carries [[p*S + rho*Q*v]] along its axis. Take what enters less what leaves.
        fr: >
          Chaque section porte [[p*S + rho*Q*v]] suivant son axe. Prenez ce qui entre moins ce qui
          sort.
  R_y:
    text: {en: "What is its *y* component?", fr: "Quelle est sa composante suivant *y* ?"}
    find: force_y(bend)
    unit: kN
    hints:
      - en: The bend pushes the water towards +*y*, so the water pushes the bend the other way.
        fr: "Le coude pousse l’eau vers +*y* : l’eau pousse donc le coude en sens inverse."
  R:
    text:
      en: What force must the anchor hold in all?
      fr: Quel effort total l’ancrage doit-il reprendre ?
    find: force(bend)
    unit: kN
    hints:
      - en: Use Pythagoras’ theorem on the two components.
        fr: Appliquez le théorème de Pythagore aux deux composantes.
