format: 1
slug: vertical-contraction
title: {en: A vertical contraction, fr: Rétrécissement vertical}
summary:
  en: The flow through a contraction, from the pressures on each side of it.
  fr: Le débit à travers un rétrécissement, d’après les pressions de part et d’autre.
topic: losses
level: 2
statement:
  en: |
    Water flows upward through a vertical pipe that narrows from [[d_1]] to [[d_2]]. At section 1,
    in the wide part, a gauge reads {{p_1}}. At section 2, which is {{h}} higher in the narrow part, the
    pressure head is {{h_2}}.

    The contraction loses [[K*v_2^2/(2*g)]]. Neglect friction.
  fr: |
    De l’eau monte dans une conduite verticale dont le diamètre passe de [[d_1]] à [[d_2]]. Dans la
    section 1, dans la partie large, un manomètre indique {{p_1}}. Dans la section 2, située {{h}} plus
    haut dans la partie étroite, la hauteur de pression vaut {{h_2}}.

    Le rétrécissement fait perdre [[K*v_2^2/(2*g)]]. On néglige les pertes régulières.
conventions:
  g: 9.81 m/s2
parameters:
  d_1:
    label: {en: Diameter of the wide part, fr: Diamètre de la partie large}
    value: 100 mm
    among: [80, 100, 120, 150]
  d_2:
    label: {en: Diameter of the narrow part, fr: Diamètre de la partie étroite}
    value: 50 mm
    range: [0.5*d_1, 0.7*d_1]
    step: 5
  h:
    label: {en: Height of 2 above 1, fr: Hauteur de 2 au-dessus de 1}
    value: 0.4 m
    range: [0.3, 0.8]
    step: 0.1
  p_1:
    label: {en: Gauge pressure at 1, fr: Pression relative en 1}
    value: 5 bar
    range: [1.5, 5]
    step: 0.5
  h_2:
    label: {en: Pressure head at 2, fr: Hauteur de pression en 2}
    value: 45 m
    range: ["p_1/(rho*g) - 7[m]", "p_1/(rho*g) - 3[m]"]
    step: 0.5
  K:
    label: {en: Loss coefficient of the contraction, fr: Coefficient de perte du rétrécissement}
    value: 0.5
    among: [0.3, 0.4, 0.5]
constraints:
  - that: p_1/(rho*g) > h + h_2
    otherwise:
      en: The pressure at 1 is too low to drive the water up to 2.
      fr: La pression en 1 est trop faible pour faire monter l’eau jusqu’en 2.
installation:
  nodes:
    1: {kind: section, z: 0}
    _step: {kind: junction, z: h/2}
    2: {kind: section, z: h}
  pipes:
    wide: {from: 1, to: _step, diameter: d_1, length: h/2, friction: ideal}
    narrow:
      from: _step
      to: 2
      diameter: d_2
      length: h/2
      friction: ideal
      along: [{fitting: contraction, K: K}]
  readings:
    - {kind: gauge, at: 1, value: p_1}
    - {kind: piezometer, at: 2, value: h_2}
  dimensions:
    - {value: h, from: 0, to: h, near: 1}
questions:
  v_2:
    text:
      en: How fast is the water in the narrow part?
      fr: Quelle est la vitesse de l’eau dans la partie étroite ?
    find: speed(2)
    hints:
      - en: Write Bernoulli’s equation from 1 to 2, with the loss.
        fr: Écrivez le théorème de Bernoulli de 1 à 2, avec la perte.
      - en: Continuity gives [[v_1]] from [[v_2]]. Then take [[v_2^2/(2*g)]] out as a factor.
        fr: >
          La continuité donne [[v_1]] en fonction de [[v_2]]. Mettez ensuite [[v_2^2/(2*g)]] en
          facteur.
    mistakes:
      - formula: sqrt(2*g*(p_1/(rho*g) - h - h_2)/((1 + K)*(1 - (d_2/d_1)^4)))
        message:
          en: >
            The loss seems to have been applied to the difference of the velocity heads. It applies
            to that of the narrow part alone.
          fr: >
            La perte semble appliquée à la différence des hauteurs cinétiques. Elle ne porte que sur
            celle de la partie étroite.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(2)
    unit: L/s
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
  lines:
    grade_lines: true
