format: 1
slug: drill-reynolds
title: {en: "Laminar or turbulent?", fr: "Laminaire ou turbulent ?"}
summary:
  en: The Reynolds number of a flow, and its regime.
  fr: Le nombre de Reynolds d’un écoulement, et son régime.
topic: losses
level: 1
drill: true
statement:
  en: |
    An oil of kinematic viscosity {{nu}} moves at {{v}} in a pipe of diameter {{D}}.
  fr: |
    Une huile de viscosité cinématique {{nu}} avance à {{v}} dans une conduite de diamètre {{D}}.
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 50 mm
    among: [20, 25, 32, 40, 50, 65, 80, 100]
  v:
    label: {en: Mean speed, fr: Vitesse moyenne}
    value: 1.2 m/s
    range: [0.4, 3]
    step: 0.1
  nu:
    label: {en: Kinematic viscosity, fr: Viscosité cinématique}
    value: 4e-5 m2/s
    among: [5.0e-6, 8.0e-6, 1.2e-5, 2.0e-5, 4.0e-5, 7.0e-5]
constraints:
  - that: abs(Re - 2000) > 100 and abs(Re - 4000) > 200
installation:
  nodes:
    1: {kind: section}
    2: {kind: section}
  pipes:
    pipe: {from: 1, to: 2, diameter: D, speed: v}
questions:
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(pipe)
    hints:
      - en: It is [[v*D/nu]], with the diameter in metres. It has no unit.
        fr: Il vaut [[v*D/nu]], avec le diamètre en mètres. Il n’a pas d’unité.
  regime:
    text: {en: "What is the regime of the flow?", fr: "Quel est le régime d’écoulement ?"}
    find: regime(pipe)
    hints:
      - en: Compare the Reynolds number with 2000 and 4000.
        fr: Comparez le nombre de Reynolds à 2000 et à 4000.
