format: 1
slug: inclined-pipe
title: {en: Flow up an inclined pipe, fr: Écoulement dans une conduite inclinée}
summary:
  en: Two pressures give the speed, by iteration since friction depends on it.
  fr: Deux pressions donnent la vitesse, par itérations puisque le frottement en dépend.
topic: losses
level: 2
statement:
  en: |
    Water flows up a smooth straight pipe that rises at {{alpha}} to the horizontal. At its foot 1,
    a gauge reads {{p_1}}. At its top 2, the water in a piezometer stands {{h_2}} above the axis.

    Take Blasius’s law for the friction factor: [[f = 0.3164*Re^(-0.25)]].
  fr: |
    De l’eau monte dans une conduite lisse et rectiligne, inclinée de {{alpha}} sur l’horizontale.
    À son pied 1, un manomètre indique {{p_1}}. À son sommet 2, l’eau d’un piézomètre s’élève à
    {{h_2}} au-dessus de l’axe.

    On prend la loi de Blasius pour le coefficient de frottement : [[f = 0.3164*Re^(-0.25)]].
conventions:
  g: 9.81 m/s2
  friction: blasius
  symbols:
    f: {en: f, fr: lambda}
parameters:
  d:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 20 mm
    among: [12, 15, 18, 20]
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 2 m
    range: [2, 6]
    step: 0.5
  alpha:
    label: {en: Slope of the pipe, fr: Inclinaison de la conduite}
    value: 30 deg
    among: [15, 20, 25, 30, 40, 45]
  h_2:
    label: {en: Height in the piezometer, fr: Hauteur dans le piézomètre}
    value: 1.8 m
    range: [0.6, 2]
    step: 0.1
  p_1:
    label: {en: Gauge pressure at the foot, fr: Pression relative au pied}
    value: 5 bar
    range: ["rho*g*(h_2 + L*sin(alpha) + 0.4*L)", "rho*g*(h_2 + L*sin(alpha) + 0.9*L)"]
    step: 0.01
constraints:
  - that: p_1/(rho*g) > h_2 + L*sin(alpha)
    otherwise:
      en: The pressure at the foot is too low to push the water up to the piezometer’s level.
      fr: La pression au pied est trop faible pour pousser l’eau jusqu’au niveau du piézomètre.
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: L*sin(alpha)}
  pipes:
    pipe: {from: 1, to: 2, diameter: d, length: L}
  readings:
    - {kind: gauge, at: 1, value: p_1}
    - {kind: piezometer, at: 2, value: h_2}
questions:
  v:
    text: {en: "How fast is the water?", fr: "Quelle est la vitesse de l’eau ?"}
    find: speed(pipe)
    hints:
      - en: Bernoulli’s equation from 1 to 2 gives the friction loss. The velocity heads cancel.
        fr: >
          Le théorème de Bernoulli de 1 à 2 donne la perte régulière. Les hauteurs cinétiques se
          compensent.
      - en: Guess a speed, find [[Re]] and [[f]], then a better speed. Repeat until it settles.
        fr: >
          Partez d’une vitesse estimée, calculez [[Re]] et [[f]], puis une meilleure vitesse.
          Recommencez jusqu’à convergence.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(pipe)
    unit: L/s
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(pipe)
    hints:
      - en: It is made of the speed, the diameter and the kinematic viscosity, and has no unit.
        fr: >
          Il se forme avec la vitesse, le diamètre et la viscosité cinématique, et n’a pas d’unité.
