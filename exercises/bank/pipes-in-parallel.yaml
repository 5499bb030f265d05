format: 1
slug: pipes-in-parallel
title: {en: Two pipes in parallel, fr: Deux conduites en parallèle}
summary:
  en: How a flow divides between two pipes that lose the same head.
  fr: Comment un débit se partage entre deux conduites qui perdent la même charge.
topic: networks
level: 2
statement:
  en: |
    A level main carries {{Q}} of water. At A it divides into pipes 1 and 2, which meet again at B.
    The friction factors are constant. Neglect local losses.
  fr: |
    Une conduite horizontale porte {{Q}} d’eau. En A, elle se divise en deux conduites 1 et 2, qui se
    rejoignent en B. Les coefficients de frottement sont constants. On néglige les pertes
    singulières.
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  D_1:
    label: {en: Diameter of pipe 1, fr: Diamètre de la conduite 1}
    value: 200 mm
    among: [150, 200, 250, 300]
  D_2:
    label: {en: Diameter of pipe 2, fr: Diamètre de la conduite 2}
    value: 150 mm
    range: [0.6*D_1, 0.85*D_1]
    step: 25
  L_1:
    label: {en: Length of pipe 1, fr: Longueur de la conduite 1}
    value: 600 m
    range: [400, 900]
    step: 50
  L_2:
    label: {en: Length of pipe 2, fr: Longueur de la conduite 2}
    value: 450 m
    range: [300, 700]
    step: 50
  f_1:
    label: {en: Friction factor of pipe 1, fr: Coefficient de frottement de la conduite 1}
    value: 0.02
    range: [0.018, 0.022]
    step: 0.002
  f_2:
    label: {en: Friction factor of pipe 2, fr: Coefficient de frottement de la conduite 2}
    value: 0.024
    range: [0.022, 0.028]
    step: 0.002
  Q:
    label: {en: Total flow rate, fr: Débit total}
    value: 80 L/s
    range: ["1.2[m/s]*pi*(D_1^2 + D_2^2)/4", "2[m/s]*pi*(D_1^2 + D_2^2)/4"]
    step: 5
constraints:
  - that: f_1*L_1 > 0 and f_2*L_2 > 0
    otherwise:
      en: Each pipe needs a length and some friction, or it would take the whole flow.
      fr: >
        Chaque conduite doit avoir une longueur et du frottement, sans quoi elle prendrait tout le
        débit.
  - that: abs(f_1*L_1*D_2/(f_2*L_2*D_1) - 1) > 0.02
installation:
  nodes:
    _in: {kind: section, z: 0}
    A: {kind: junction, z: 0}
    B: {kind: junction, z: 0}
    _out: {kind: section, z: 0}
  pipes:
    0: {from: _in, to: A, diameter: D_1 + D_2/2, flow: Q}
    1: {from: A, to: B, diameter: D_1, length: L_1, f: f_1}
    2: {from: A, to: B, diameter: D_2, length: L_2, f: f_2}
    3: {from: B, to: _out, diameter: D_1 + D_2/2}
steps:
  - text:
      en: >
        A has one total head and B has one, so both pipes lose the same head. With
        [[v = 4*Q/(pi*D^2)]], the Darcy-Weisbach equation writes each loss as [[r*Q^2]].
      fr: >
        Il n’y a qu’une charge totale en A et une en B : les deux conduites perdent donc la même
        charge. Avec [[v = 4*Q/(pi*D^2)]], la formule de Darcy-Weisbach met chaque perte sous la
        forme [[r*Q^2]].
  - name: r_1
    formula: 8*f_1*L_1/(pi^2*g*D_1^5)
    unit: s2/m5
    text: {en: This is the resistance of pipe 1., fr: Voici la résistance de la conduite 1.}
  - name: r_2
    formula: 8*f_2*L_2/(pi^2*g*D_2^5)
    unit: s2/m5
    text: {en: And that of pipe 2., fr: Et celle de la conduite 2.}
  - name: Q_1
    find: flow(1)
    formula: Q/(1 + sqrt(r_1/r_2))
    text:
      en: Equal losses give [[Q_2 = Q_1*sqrt(r_1/r_2)]], and the two flows add up to [[Q]].
      fr: >
        L’égalité des pertes donne [[Q_2 = Q_1*sqrt(r_1/r_2)]], et la somme des deux débits vaut
        [[Q]].
  - {name: Q_2, find: flow(2)}
  - {name: h_f, find: friction_loss(1)}
  - name: h_f_2
    find: friction_loss(2)
    text:
      en: As a check, pipe 2 must lose the same.
      fr: Pour vérifier, la conduite 2 doit perdre autant.
questions:
  same:
    text:
      en: What is the same in the two pipes?
      fr: Qu’est-ce qui est identique dans les deux conduites ?
    choices:
      flow:
        text: {en: The flow rate, fr: Le débit}
        when: f_1*L_1/D_1^5 = f_2*L_2/D_2^5
        reply: {en: That holds for pipes in series., fr: C’est vrai pour des conduites en série.}
      speed:
        text: {en: The speed, fr: La vitesse}
        when: f_1*L_1/D_1 = f_2*L_2/D_2
        reply:
          en: Nothing ties the two speeds. What do the pipes share at their ends?
          fr: Rien ne lie les deux vitesses. Qu’ont en commun les conduites à leurs extrémités ?
      loss:
        text: {en: The head loss, fr: La perte de charge}
        right: true
    hints:
      - en: Write Bernoulli’s equation from A to B along each pipe.
        fr: Écrivez le théorème de Bernoulli de A à B par chacune des conduites.
  Q_1:
    text: {en: "What flow takes pipe 1?", fr: "Quel débit emprunte la conduite 1 ?"}
    unit: L/s
    hints:
      - en: >
          Write each loss with its own flow, and set them equal. That gives the ratio of the flows.
        fr: Exprimez chaque perte avec son débit, et égalez-les. Vous obtenez le rapport des débits.
    mistakes:
      - formula: Q*D_1^2/(D_1^2 + D_2^2)
        message:
          en: >
            This shares the flow as the sections, which supposes equal speeds. It is the losses that
            are equal.
          fr: >
            Ce calcul partage le débit comme les sections, ce qui suppose des vitesses égales. Ce
            sont les pertes qui sont égales.
  Q_2:
    text: {en: "And pipe 2?", fr: "Et la conduite 2 ?"}
    unit: L/s
    hints:
      - {en: The two flows add up to the total., fr: La somme des deux débits est le débit total.}
  h_f:
    text: {en: "How much head is lost from A to B?", fr: "Quelle est la perte de charge de A à B ?"}
    hints:
      - en: Follow either pipe. The two losses do not add up.
        fr: Suivez l’une ou l’autre des conduites. Les deux pertes ne s’additionnent pas.
    mistakes:
      - formula: 2*h_f
        message:
          en: >
            The two pipes’ losses seem to have been added. Each litre passes through only one of
            them.
          fr: >
            Les pertes des deux conduites semblent additionnées. Chaque litre d’eau n’en traverse
            qu’une.
