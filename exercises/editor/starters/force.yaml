format: 1
slug: force-on-a-fitting
title: {en: Force on a fitting, fr: Effort sur une pièce}
summary:
  en: A bend, its control volume, and the force of the water on it.
  fr: Un coude, son volume de contrôle, et l’effort de l’eau sur lui.
topic: forces
level: 2
statement:
  en: A horizontal bend turns {{Q}} of water through {{beta}}, from section 1 to section 2. A gauge at 1 reads {{p_1}}. Neglect all losses.
  fr: Un coude horizontal dévie {{Q}} d’eau de {{beta}}, de la section 1 à la section 2. En 1, un manomètre indique {{p_1}}. On néglige les pertes.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  D:
    label: {en: Diameter, fr: Diamètre}
    value: 200 mm
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 120 L/s
    range: [100, 150]
    step: 10
  p_1:
    label: {en: Gauge pressure at 1, fr: Pression relative en 1}
    value: 100 kPa
    range: [60, 140]
    step: 10
  beta:
    label: {en: Angle of the bend, fr: Angle du coude}
    value: 60 deg
    among: [45, 60, 75]
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    main: {from: 1, to: 2, diameter: D, flow: Q}
  readings:
    - {kind: gauge, at: 1, value: p_1}
  control_volumes:
    bend:
      plan: true
      ports: {1: 0, 2: beta}
questions:
  R:
    text: {en: "What is the force of the water on the bend?", fr: "Quel est l’effort de l’eau sur le coude ?"}
    find: force(bend)
    unit: kN
    hints:
      - en: Write the momentum balance along each axis.
        fr: Écrivez le bilan de quantité de mouvement suivant chaque axe.
