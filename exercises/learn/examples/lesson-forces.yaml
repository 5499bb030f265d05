format: 1
slug: lesson-forces
title: {en: A jet against a plate, fr: Un jet contre une plaque}
topic: forces
level: 1
statement:
  en: |-
    A level jet of water leaves a pipe at B, at {{v}}. It strikes a fixed plate head on, and spreads
    out along it.
  fr: |-
    Un jet d’eau horizontal sort d’une conduite en B, à {{v}}. Il frappe de plein fouet une plaque
    fixe, et s’étale le long de celle-ci.
conventions:
  g: 9.81 m/s2
parameters:
  v:
    label: {en: Speed of the jet, fr: Vitesse du jet}
    value: 10 m/s
    range: [5, 20]
    step: 1
  d:
    label: {en: Diameter of the jet, fr: Diamètre du jet}
    value: 30 mm
    range: [20, 60]
    step: 5
installation:
  nodes:
    1: {kind: section, z: 0}
    B: {kind: outlet, z: 0}
  pipes:
    pipe: {from: 1, to: B, diameter: d, speed: v}
  control_volumes:
    plate: {kind: plate, ports: {B: 90 deg}}
steps:
  - {name: S, find: area(pipe)}
  - {name: Q, find: flow(pipe)}
  - name: F
    find: force_x(plate)
    formula: rho*Q*v
    text:
      en: |-
        The water arrives at [[v]], and leaves with no speed along the jet’s axis. It is in the open
        air throughout, so no pressure force acts.
      fr: |-
        L’eau arrive à la vitesse [[v]], et repart sans vitesse selon l’axe du jet. Elle reste à
        l’air libre : aucune force de pression n’intervient.
questions:
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    unit: L/s
  F:
    text:
      en: "With what force does the jet push the plate?"
      fr: "Avec quelle force le jet pousse-t-il la plaque ?"
