format: 1
slug: drill-manometer
title: {en: Reading a manometer, fr: Lire un manomètre différentiel}
summary:
  en: A difference of pressure, from the two levels in a U-tube.
  fr: Une différence de pression, d’après les deux niveaux d’un tube en U.
topic: measurement
level: 1
drill: true
statement:
  en: |
    A level pipe carries {{Q}} of water through a valve. A U-tube joins points 1 and 2, on either
    side of the valve. Its liquid, of density {{rho_m}}, lies under the water, and stands {{h}}
    higher on the side of 2.
  fr: |
    Une conduite horizontale fait passer {{Q}} d’eau dans une vanne. Un tube en U relie les points 1
    et 2, de part et d’autre de la vanne. Son liquide, de masse volumique {{rho_m}}, est surmonté
    d’eau et monte {{h}} plus haut du côté de 2.
conventions:
  g: 9.81 m/s2
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 5 L/s
  rho_m:
    label: {en: Density of the manometer’s liquid, fr: Masse volumique du liquide manométrique}
    value: 13600 kg/m3
    among: [1590, 1750, 2170, 2960, 13600]
  h:
    label: {en: Reading of the manometer, fr: Dénivellation du manomètre}
    value: 150 mm
    range: [40, 400]
    step: 2
constraints:
  - that: rho_m > rho
    otherwise:
      en: To lie under the water, the manometer’s liquid must be denser.
      fr: Pour rester sous l’eau, le liquide manométrique doit être plus dense qu’elle.
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    pipe:
      from: 1
      to: 2
      flow: Q
      along: [{fitting: valve, head_loss: h_L}]
  unknowns: {h_L: m}
  readings:
    - {kind: manometer, at: [1, 2], value: h, density: rho_m}
questions:
  dp:
    text:
      en: What is the difference of pressure [[p_1 - p_2]]?
      fr: Quelle est la différence de pression [[p_1 - p_2]] ?
    find: pressure_drop(1, 2)
    unit: kPa
    hints:
      - en: Over the height [[h]], one leg holds the heavy liquid and the other holds water.
        fr: Sur la hauteur [[h]], une branche contient le liquide lourd et l’autre de l’eau.
