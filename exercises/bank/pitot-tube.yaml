format: 1
slug: pitot-tube
title: {en: A Pitot tube in a pipe, fr: Tube de Pitot dans une conduite}
summary:
  en: The speed of a stream, from the pressure that stopping it creates.
  fr: La vitesse d’un écoulement, d’après la pression que crée son arrêt.
topic: measurement
level: 1
statement:
  en: |
    A Pitot tube faces the flow at A in a level water pipe. A manometer compares the pressure at its
    nose with the pressure at the wall. The manometer’s liquid, of density {{rho_m}}, does not mix
    with the water above it, and its two levels differ by {{h}}.

    Take the speed as uniform over the section.
  fr: |
    Un tube de Pitot fait face à l’écoulement en A, dans une conduite d’eau horizontale. Un manomètre
    compare la pression à son nez à la pression à la paroi. Le liquide du manomètre, de masse
    volumique {{rho_m}}, ne se mélange pas à l’eau qui le surmonte, et ses deux niveaux diffèrent
    de {{h}}.

    On suppose la vitesse uniforme dans la section.
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 200 mm
    among: [100, 125, 150, 200, 250, 300]
  rho_m:
    label: {en: Density of the manometer’s liquid, fr: Masse volumique du liquide manométrique}
    value: 1590 kg/m3
    among: [1590, 1750, 2960]
  h:
    label: {en: Reading of the manometer, fr: Dénivellation du manomètre}
    value: 180 mm
    range: [80, 300]
    step: 5
constraints:
  - that: h > 0
    otherwise:
      en: Stopping the water raises its pressure, so the reading must be positive.
      fr: "Arrêter l’eau augmente sa pression : la dénivellation doit être positive."
installation:
  nodes:
    _in: {kind: section, z: 0}
    _out: {kind: section, z: 0}
  pipes:
    pipe:
      from: _in
      to: _out
      diameter: D
      along: [{point: A, z: 0}]
  readings:
    - {kind: pitot, at: A, value: h, density: rho_m}
questions:
  nose:
    text:
      en: What happens to the water at the nose of the tube?
      fr: Que devient l’eau au nez du tube ?
    choices:
      stops:
        text: {en: "It stops, and its pressure rises", fr: "Elle s’arrête, et sa pression augmente"}
        right: true
      faster:
        text: {en: "It speeds up, and its pressure falls", fr: "Elle accélère, et sa pression diminue"}
        reply:
          en: Can water flow into a tube that the manometer closes?
          fr: L’eau peut-elle entrer dans un tube que le manomètre ferme ?
      same:
        text:
          en: It stops, and its pressure stays the same
          fr: Elle s’arrête, et sa pression ne change pas
        reply:
          en: Then where would its kinetic energy go?
          fr: Où passerait alors son énergie cinétique ?
    hints:
      - en: The liquids in the manometer are at rest.
        fr: Les liquides du manomètre sont au repos.
    explanation:
      en: The nose is a stagnation point. Its pressure exceeds the wall’s by [[rho*v^2/2]].
      fr: Le nez est un point d’arrêt. Sa pression dépasse celle de la paroi de [[rho*v^2/2]].
  v:
    text: {en: "How fast is the water at A?", fr: "Quelle est la vitesse de l’eau en A ?"}
    find: speed(A)
    hints:
      - en: The manometer reads [[(rho_m - rho)*g*h]], which is the dynamic pressure.
        fr: Le manomètre indique [[(rho_m - rho)*g*h]], qui est la pression dynamique.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(pipe)
    unit: L/s
    hints:
      - en: Multiply the speed by the area of its own section, with the diameter in metres.
        fr: Multipliez la vitesse par l’aire de sa propre section, avec le diamètre en mètres.
