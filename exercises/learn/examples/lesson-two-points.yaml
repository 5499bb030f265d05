format: 1
slug: lesson-two-points
title: {en: "A tank, a pipe and a nozzle", fr: "Un réservoir, une conduite et une buse"}
topic: tanks
level: 1
statement:
  en: |-
    A large open tank feeds a pipe, which ends in a nozzle B. The surface A is {{h}} above the
    nozzle, and the point M of the pipe is level with the nozzle. The jet leaves into the air.
    Friction is neglected.
  fr: |-
    Un grand réservoir ouvert alimente une conduite terminée par une buse B. La surface A est {{h}}
    au-dessus de la buse, et le point M de la conduite est au niveau de celle-ci. Le jet sort à
    l’air libre. On néglige les frottements.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Height of the surface, fr: Hauteur de la surface}
    value: 4 m
    range: [2, 8]
    step: 0.5
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 40 mm
    range: [40, 80]
    step: 5
  d:
    label: {en: Diameter of the nozzle, fr: Diamètre de la buse}
    value: 30 mm
    range: [20, 38]
    step: 2
installation:
  nodes:
    A: {kind: reservoir, level: h}
    B: {kind: outlet, z: 0, diameter: d}
  pipes:
    pipe: {from: A, to: B, diameter: D, along: [{point: M, z: 0}]}
  dimensions:
    - {value: h, from: 0, to: h, near: A}
steps:
  - name: v_B
    find: speed(B)
    text:
      en: |-
        At M, both the pressure and the speed are unknown. So go from A to B first, where only the
        jet’s speed is.
      fr: |-
        En M, on ignore à la fois la pression et la vitesse. On va donc d’abord de A à B, où seule
        la vitesse du jet est inconnue.
  - {name: v_M, find: speed(M)}
  - {name: p_M, find: pressure(M)}
questions:
  v_M:
    text: {en: "How fast is the water at M?", fr: "Quelle est la vitesse de l’eau en M ?"}
  p_M:
    text: {en: "What is the gauge pressure at M?", fr: "Quelle est la pression relative en M ?"}
    unit: kPa
    set_up: true
