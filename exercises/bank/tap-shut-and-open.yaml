format: 1
slug: tap-shut-and-open
title: {en: "A tap, shut and then open", fr: "Robinet fermé, robinet ouvert"}
summary:
  en: Why a pressure gauge falls when the tap after it is opened.
  fr: Pourquoi un manomètre baisse lorsqu’on ouvre le robinet placé en aval.
topic: tanks
level: 1
statement:
  en: |
    A large open tank feeds a pipe that ends in a tap B. The tank’s surface A is {{h}} above the
    tap. A pressure gauge is fitted to the pipe at M, {{z_M}} above the tap.

    The tap is shut at first. It is then opened wide, and lets out a jet of diameter {{d}}. Neglect
    all losses.
  fr: |
    Un grand réservoir ouvert alimente une conduite terminée par un robinet B. La surface libre A
    est à {{h}} au-dessus du robinet. Un manomètre est branché sur la conduite en M, à {{z_M}}
    au-dessus du robinet.

    Le robinet est d’abord fermé. On l’ouvre ensuite en grand, et il en sort un jet de diamètre
    {{d}}. On néglige toutes les pertes de charge.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  h:
    label: {en: Height of the surface, fr: Hauteur de la surface libre}
    value: 6 m
    range: [5, 10]
    step: 0.5
  z_M:
    label: {en: Height of the gauge, fr: Hauteur du manomètre}
    value: 1.2 m
    range: [0.8, 1.6]
    step: 0.1
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 25 mm
    among: [20, 25, 32]
  d:
    label: {en: Diameter of the jet, fr: Diamètre du jet}
    value: 16 mm
    range: [0.55*D, 0.72*D]
    step: 1
constraints:
  - that: d <= D
    otherwise:
      en: The jet cannot be wider than the pipe.
      fr: Le jet ne peut pas être plus large que la conduite.
installation:
  nodes:
    A: {kind: reservoir, level: h}
    B: {kind: closed_end, z: 0}
  pipes:
    pipe: {from: A, to: B, diameter: D, along: [{point: M, z: z_M}]}
  dimensions:
    - {value: h, from: 0, to: h, near: A}
    - {value: z_M, from: 0, to: z_M, near: M}
cases:
  shut:
    title: {en: Tap shut, fr: Robinet fermé}
  open:
    title: {en: Tap open, fr: Robinet ouvert}
    changes:
      nodes:
        B: {kind: outlet, diameter: d}
questions:
  p_shut:
    text:
      en: With the tap shut, what is the gauge pressure at M?
      fr: Robinet fermé, quelle est la pression relative en M ?
    find: pressure(M)
    case: shut
    symbol: {en: p_shut, fr: p_fermé}
    unit: kPa
    hints:
      - en: The water is at rest. How far below the surface is M?
        fr: L’eau est au repos. À quelle profondeur sous la surface libre se trouve M ?
  v_B:
    text:
      en: With the tap open, how fast is the jet?
      fr: Robinet ouvert, quelle est la vitesse du jet ?
    find: speed(B)
    case: open
    hints:
      - en: Write Bernoulli’s equation from A to B. Both are at atmospheric pressure.
        fr: Écrivez le théorème de Bernoulli de A à B, tous deux à la pression atmosphérique.
  v_M:
    text:
      en: How fast is the water then at M?
      fr: Quelle est alors la vitesse de l’eau en M ?
    find: speed(M)
    case: open
    hints:
      - en: The pipe and the jet carry the same flow, and an area goes as the square of a diameter.
        fr: >
          Le débit est le même dans la conduite et dans le jet, et une section varie comme le carré
          du diamètre.
  p_open:
    text:
      en: With the tap open, what is the gauge pressure at M?
      fr: Robinet ouvert, quelle est la pression relative en M ?
    find: pressure(M)
    case: open
    symbol: {en: p_open, fr: p_ouvert}
    unit: kPa
    hints:
      - en: Write Bernoulli’s equation from A to M. The water there now has a speed.
        fr: Écrivez le théorème de Bernoulli de A à M, où l’eau a maintenant une vitesse.
