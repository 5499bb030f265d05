format: 1
slug: formulas-only
title: {en: Formulas only, fr: Formules seules}
summary:
  en: "No installation: you write the formula of each answer."
  fr: "Sans installation : vous écrivez la formule de chaque réponse."
topic: measurement
level: 1
statement:
  en: A pipe of diameter {{D}} carries {{Q}} of water.
  fr: Une conduite de diamètre {{D}} transporte {{Q}} d’eau.
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Diameter, fr: Diamètre}
    value: 100 mm
    among: [80, 100, 125]
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 12 L/s
    range: [8, 20]
    step: 1
questions:
  v:
    text: {en: "What is the mean speed?", fr: "Quelle est la vitesse moyenne ?"}
    formula: Q/(pi*D^2/4)
    hints:
      - {en: Divide the flow rate by the section., fr: Divisez le débit par la section.}
