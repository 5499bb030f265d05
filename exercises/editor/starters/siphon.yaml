format: 1
slug: siphon
title: Siphon
summary:
  en: A tube over the rim of a tank, and the pressure at its top.
  fr: Un tube par-dessus le bord d’un réservoir, et la pression à son sommet.
topic: siphons
level: 1
statement:
  en: A siphon drains a wide tank A. It rises to M, and ends in the air at B. Neglect all losses.
  fr: Un siphon vide un grand réservoir A. Il monte jusqu’en M et débouche à l’air libre en B. On néglige les pertes.
conventions:
  g: 9.81 m/s2
parameters:
  z_A:
    label: {en: Height of the surface above B, fr: Hauteur de la surface au-dessus de B}
    value: 2 m
    range: [1.5, 3]
    step: 0.1
  z_M:
    label: {en: Height of M above B, fr: Hauteur de M au-dessus de B}
    value: 4 m
    range: [3.5, 5]
    step: 0.1
  D:
    label: {en: Diameter of the tube, fr: Diamètre du tube}
    value: 40 mm
    among: [25, 32, 40]
installation:
  nodes:
    A: {kind: reservoir, level: z_A}
    B: {kind: outlet, z: 0}
  pipes:
    1:
      from: A
      to: B
      diameter: D
      along:
        - {point: M, z: z_M}
questions:
  v:
    text: {en: "How fast is the jet?", fr: "Quelle est la vitesse du jet ?"}
    find: speed(B)
    hints:
      - en: Write Bernoulli’s equation from A to B.
        fr: Écrivez le théorème de Bernoulli de A à B.
  p_M:
    text: {en: "What is the gauge pressure at M?", fr: "Quelle est la pression relative en M ?"}
    find: pressure(M)
    unit: kPa
    hints:
      - {en: The speed is the same at M and at B., fr: La vitesse est la même en M et en B.}
