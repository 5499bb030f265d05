format: 1
slug: drill-units
title: {en: Converting a flow rate, fr: Convertir un débit}
summary:
  en: From m³/h to m³/s, and from millimetres to an area in m².
  fr: Des m³/h aux m³/s, et des millimètres à une section en m².
topic: measurement
level: 1
drill: true
statement:
  en: |
    A water meter shows {{Q}} in a pipe of diameter {{D}}. Put these data in SI units, ready for a
    formula.
  fr: |
    Un compteur d’eau indique {{Q}} dans une conduite de diamètre {{D}}. Passez en unités SI, pour
    préparer un calcul.
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 80 mm
    among: [50, 65, 80, 100, 125, 150, 200]
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 27 m3/h
    range: ["0.6[m/s]*pi*D^2/4", "2.5[m/s]*pi*D^2/4"]
    step: 0.5
installation:
  nodes:
    1: {kind: section}
    2: {kind: section}
  pipes:
    pipe: {from: 1, to: 2, diameter: D, flow: Q}
questions:
  Q_SI:
    text: {en: "What is the flow rate in m³/s?", fr: "Que vaut le débit en m³/s ?"}
    find: flow(pipe)
    unit: m3/s
    unit_rule: exact
    hints:
      - en: An hour is 3600 seconds, so far less passes in a second.
        fr: "Une heure compte 3600 secondes : il passe bien moins d’eau en une seconde."
  S:
    text:
      en: What is the area of the pipe’s section in m²?
      fr: Que vaut la section de la conduite en m² ?
    find: area(pipe)
    unit: m2
    unit_rule: exact
    hints:
      - en: Put the diameter in metres before you square it in [[pi*D^2/4]].
        fr: Mettez le diamètre en mètres avant de l’élever au carré dans [[pi*D^2/4]].
