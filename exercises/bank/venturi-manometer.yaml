format: 1
slug: venturi-manometer
title: {en: A venturi with a mercury manometer, fr: Venturi et manomètre à mercure}
summary:
  en: From a manometer’s reading to the flow through a venturi meter.
  fr: De la lecture d’un manomètre au débit qui traverse un venturi.
topic: measurement
level: 1
statement:
  en: |
    Water flows through a level venturi meter, from its inlet 1 to its throat 2. A mercury manometer
    joins the two sections, and its two levels differ by {{h}}. Above the mercury, its legs are full
    of water.

    The meter’s discharge coefficient [[C_d]] is the real flow over that of an ideal fluid.
  fr: |
    De l’eau traverse un venturi horizontal, de son entrée 1 à son col 2. Un manomètre à mercure
    relie les deux sections, et ses deux niveaux diffèrent de {{h}}. Au-dessus du mercure, ses
    branches sont pleines d’eau.

    Le coefficient de débit [[C_d]] de l’appareil est le rapport du débit réel à celui d’un fluide
    parfait.
conventions:
  g: 9.81 m/s2
parameters:
  d_1:
    label: {en: Diameter of the inlet, fr: Diamètre de l’entrée}
    value: 150 mm
    among: [80, 100, 120, 150, 200]
  d_2:
    label: {en: Diameter of the throat, fr: Diamètre du col}
    value: 75 mm
    range: [0.5*d_1, 0.7*d_1]
    step: 5
  h:
    label: {en: Reading of the manometer, fr: Dénivellation du manomètre}
    value: 120 mm
    range: [60, 260]
    step: 10
  rho_m:
    label: {en: Density of mercury, fr: Masse volumique du mercure}
    value: 13600 kg/m3
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.98
    among: [0.96, 0.97, 0.98]
constraints:
  - that: h > 0
    otherwise:
      en: The pressure is lower at the throat than at the inlet, so the reading must be positive.
      fr: "La pression est plus faible au col qu’à l’entrée : la dénivellation doit être positive."
installation:
  nodes:
    1: {kind: section, z: 0}
    _cone: {kind: junction, z: 0}
    _diffuser: {kind: junction, z: 0}
    _out: {kind: section, z: 0}
  pipes:
    inlet: {from: 1, to: _cone, diameter: d_1}
    throat:
      from: _cone
      to: _diffuser
      diameter: d_2
      along:
        - {fitting: convergent, Cd: C_d}
        - {point: 2, z: 0}
    outlet: {from: _diffuser, to: _out, diameter: d_1}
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
      - en: >
          The pressure is the same at one level of the mercury. Go down each leg to the lower of its
          two surfaces.
        fr: >
          La pression est la même à un même niveau du mercure. Descendez dans chaque branche jusqu’à
          la plus basse de ses deux surfaces.
  v_2:
    text: {en: "How fast is the water in the throat?", fr: "Quelle est la vitesse de l’eau au col ?"}
    find: speed(2)
    hints:
      - en: >
          Write Bernoulli’s equation from 1 to 2 for an ideal fluid, with [[v_1]] given by
          continuity.
        fr: >
          Écrivez le théorème de Bernoulli de 1 à 2 pour un fluide parfait, avec [[v_1]] donnée par
          la continuité.
      - en: Then multiply by the discharge coefficient.
        fr: Multipliez ensuite par le coefficient de débit.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(2)
    unit: L/s
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
