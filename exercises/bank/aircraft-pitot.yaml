format: 1
slug: aircraft-pitot
title: {en: An aircraft’s Pitot tube, fr: Le tube de Pitot d’un avion}
summary:
  en: The speed of a light aircraft, and the pressure where the air comes to rest on it.
  fr: La vitesse d’un avion léger, et la pression au point d’arrêt de l’air.
topic: measurement
level: 1
statement:
  en: |
    A light aircraft flies level, in air of density {{rho}}. Seen from the aircraft, the air is a
    steady, uniform stream, which meets a Pitot tube at M. A water manometer compares the pressure
    at the tube’s nose with that of the undisturbed air. Its two levels differ by {{h}}.

    Treat the air as incompressible.
  fr: |
    Un avion léger vole en palier dans un air de masse volumique {{rho}}. Vu de l’avion, l’air forme
    un écoulement permanent et uniforme, qui rencontre un tube de Pitot en M. Un manomètre à eau
    compare la pression au nez du tube à celle de l’air non perturbé. Ses deux niveaux diffèrent
    de {{h}}.

    On suppose l’air incompressible.
conventions:
  g: 9.81 m/s2
  nu: 1.7e-5 m2/s
  p_atm: 85 kPa
  bernoulli: Pa
parameters:
  rho:
    label: {en: Density of the air, fr: Masse volumique de l’air}
    value: 1.06 kg/m3
    range: [0.9, 1.16]
    step: 0.01
  rho_m:
    label: {en: Density of the water, fr: Masse volumique de l’eau}
    value: 1000 kg/m3
  h:
    label: {en: Reading of the manometer, fr: Dénivellation du manomètre}
    value: 150 mm
    range: [70, 240]
    step: 5
constraints:
  - that: h > 0
    otherwise:
      en: Stopping the air raises its pressure, so the reading must be positive.
      fr: "Arrêter l’air augmente sa pression : la dénivellation doit être positive."
installation:
  nodes:
    _in: {kind: section}
    _out: {kind: section}
  pipes:
    air: {from: _in, to: _out, free_stream: true, along: [{point: M}]}
  readings:
    - {kind: pressure, at: M, value: 0}
    - {kind: pitot, at: M, value: h, density: rho_m}
questions:
  v:
    text:
      en: How fast does the aircraft fly through the air?
      fr: Quelle est la vitesse de l’avion par rapport à l’air ?
    find: speed(M)
    unit: km/h
    hints:
      - en: The manometer’s water is at rest. The difference of pressure holds up its column.
        fr: L’eau du manomètre est au repos. C’est la différence de pression qui soutient sa colonne.
      - en: Stopping the air raises its pressure by [[rho*v^2/2]], with the density of the air.
        fr: >
          Arrêter l’air augmente sa pression de [[rho*v^2/2]], où la masse volumique est celle de
          l’air.
      - {en: One m/s is 3.6 km/h., fr: "Un m/s vaut 3,6 km/h."}
  p_0:
    text:
      en: What is the stagnation pressure at the nose, as a gauge pressure relative to the air around?
      fr: Quelle est la pression d’arrêt au nez du tube, en pression relative à l’air ambiant ?
    find: stagnation_pressure(M)
    unit: Pa
    hints:
      - en: The air stops at the nose, and all its kinetic energy turns into pressure.
        fr: L’air s’arrête au nez du tube, où toute son énergie cinétique se convertit en pression.
  p_abs:
    text:
      en: The air around is at {{p_atm}}. What is the absolute pressure at the nose?
      fr: L’air ambiant est à {{p_atm}}. Quelle est la pression absolue au nez du tube ?
    find: absolute_stagnation_pressure(M)
    unit: kPa
    tolerance: 0.1 kPa
    hints:
      - en: A gauge pressure is counted from that of the air around.
        fr: Une pression relative se compte à partir de celle de l’air ambiant.
  higher:
    text:
      en: The aircraft climbs into thinner air, and keeps the same reading. What does its speed do?
      fr: >
        L’avion monte dans un air moins dense, en gardant la même dénivellation. Que devient sa
        vitesse ?
    choices:
      rises:
        text: {en: It rises, fr: Elle augmente}
        right: true
      stays:
        text: {en: It stays the same, fr: Elle ne change pas}
        reply:
          en: The manometer measures a pressure. Does that depend on the speed alone?
          fr: Le manomètre mesure une pression. Celle-ci ne dépend-elle que de la vitesse ?
      falls:
        text: {en: It falls, fr: Elle diminue}
        reply:
          en: At the same speed, would thinner air press harder on the nose, or less hard?
          fr: À vitesse égale, un air moins dense appuierait-il plus ou moins fort sur le nez du tube ?
    hints:
      - en: The same reading means the same [[rho*v^2/2]].
        fr: À la même dénivellation correspond la même valeur de [[rho*v^2/2]].
    explanation:
      en: >
        The reading fixes [[rho*v^2/2]], so a lower density goes with a higher speed. That is why an
        aircraft at altitude flies faster than its airspeed indicator shows.
      fr: >
        La dénivellation fixe [[rho*v^2/2]] : si la masse volumique diminue, la vitesse augmente.
        C’est pourquoi un avion en altitude vole plus vite que ne l’indique son anémomètre.
