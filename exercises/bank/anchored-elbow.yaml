format: 1
slug: anchored-elbow
title: {en: Anchoring a vertical elbow, fr: Ancrage d’un coude vertical}
summary:
  en: The force that holds an elbow, with its own weight and that of its water, in US units.
  fr: L’effort qui retient un coude, poids de l’eau et du coude compris, en unités américaines.
topic: forces
level: 3
statement:
  en: |
    An elbow of constant diameter lies in a vertical plane. It takes {{Q}} of water along +*x* at
    section 1, where a gauge reads {{p_1}}. It sends it straight up, along +*z*, through section 2,
    which is {{h}} higher. The elbow loses [[K*v^2/(2*g)]].

    Empty, it weighs {{W_0}}, and it holds {{V}} of water. Its joints are flexible, so an anchor alone
    holds it. At both sections the momentum flow is [[beta*rho*Q*v]]. Take a kinetic energy
    coefficient of 1. One psi is 144 lbf/ft².
  fr: |
    Un coude de diamètre constant est situé dans un plan vertical. Il reçoit {{Q}} d’eau suivant +*x*
    dans la section 1, où un manomètre indique {{p_1}}. L’eau ressort à la verticale, suivant +*z*, par
    la section 2, située {{h}} plus haut. La perte de charge du coude vaut [[K*v^2/(2*g)]].

    Le coude pèse {{W_0}} à vide, et contient {{V}} d’eau. Ses joints sont souples : seul un ancrage le
    retient. Dans les deux sections, le débit de quantité de mouvement vaut [[beta*rho*Q*v]]. On prend
    un coefficient d’énergie cinétique égal à 1. Un psi vaut 144 lbf/ft².
conventions:
  g: 32.2 ft/s2
  rho: 1.94 slug/ft3
  units: US
parameters:
  D:
    label: {en: Diameter of the elbow, fr: Diamètre du coude}
    value: 16 in
    among: [14, 16, 18, 20]
  h:
    label: {en: Height of section 2 above section 1, fr: Hauteur de la section 2 au-dessus de la section 1}
    value: 3 ft
    range: [2*D, 2.5*D]
    step: 0.25
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 20 ft3/s
    range: ["13[ft/s]*pi*D^2/4", "17[ft/s]*pi*D^2/4"]
    step: 1
  p_1:
    label: {en: Gauge pressure at the inlet, fr: Pression relative à l’entrée}
    value: 5 psi
    range: [4, 7]
    step: 0.5
  K:
    label: {en: Loss coefficient of the elbow, fr: Coefficient de perte du coude}
    value: 0.2
    among: [0.15, 0.2]
  beta:
    label: {en: Momentum coefficient, fr: Coefficient de quantité de mouvement}
    value: 1.05
    among: [1.04, 1.05, 1.06]
  V:
    label: {en: Volume of water in the elbow, fr: Volume d’eau dans le coude}
    value: 6.6 ft3
    draw: pi^2*D^2*h/8
    step: 0.1
  W_0:
    label: {en: Weight of the empty elbow, fr: Poids du coude vide}
    value: 330 lbf
    range: ["40[lbf/ft3]*V", "60[lbf/ft3]*V"]
    step: 10
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: h}
  pipes:
    turn:
      from: 1
      to: 2
      diameter: D
      flow: Q
      along: [{fitting: bend, K: K, z: 0}]
  readings:
    - {kind: gauge, at: 1, value: p_1}
  control_volumes:
    elbow:
      ports: {1: 0, 2: 90 deg}
      beta: beta
      liquid_volume: V
      weight: W_0
questions:
  v:
    text: {en: "What is the mean speed of the water?", fr: "Quelle est la vitesse moyenne de l’eau ?"}
    find: speed(turn)
    unit: ft/s
    hints:
      - en: Divide the flow rate by the section, with the diameter in feet.
        fr: Divisez le débit par la section, avec le diamètre en pieds.
  p_2:
    text:
      en: What is the gauge pressure at the outlet?
      fr: Quelle est la pression relative à la sortie ?
    find: pressure(2)
    unit: psi
    hints:
      - en: Write Bernoulli’s equation from 1 to 2, with the rise and the loss. The speed does not change.
        fr: >
          Écrivez le théorème de Bernoulli de 1 à 2, avec la dénivelée et la perte de charge. La
          vitesse ne change pas.
  F_x:
    text:
      en: What is the *x* component of the anchor’s force on the elbow?
      fr: Quelle est la composante suivant *x* de la force de l’ancrage sur le coude ?
    find: anchor_x(elbow)
    unit: lbf
    hints:
      - en: The water pushes with [[p_1*S + beta*rho*Q*v]] at the inlet, and the anchor pushes back.
        fr: À l’entrée, l’eau pousse avec la force [[p_1*S + beta*rho*Q*v]], et l’ancrage s’y oppose.
  F_z:
    text: {en: "What is its *z* component?", fr: "Quelle est sa composante suivant *z* ?"}
    find: anchor_z(elbow)
    unit: lbf
    hints:
      - en: Take the elbow and its water together. The pressure at 2 and both weights act downwards.
        fr: >
          Isolez le coude et l’eau qu’il contient. La force de pression en 2 et les deux poids sont
          dirigés vers le bas.
      - en: The anchor must also supply the upward momentum that leaves through section 2.
        fr: L’ancrage doit aussi fournir la quantité de mouvement qui sort vers le haut en 2.
  F:
    text:
      en: How large is the anchoring force?
      fr: Quelle est l’intensité de la force d’ancrage ?
    find: anchor(elbow)
    unit: lbf
    hints:
      - en: Use Pythagoras’ theorem on the two components.
        fr: Appliquez le théorème de Pythagore aux deux composantes.
