format: 1
slug: lesson-siphons
title: {en: A siphon over a wall, fr: Un siphon par-dessus un mur}
topic: siphons
level: 1
statement:
  en: |-
    A tube full of water empties a large open tank. Its crest B is {{h}} above the surface A, and
    its outlet C, in the open air, is {{dz}} below that surface. Friction is neglected.
  fr: |-
    Un tube plein d’eau vide un grand réservoir ouvert. Son point haut B est {{h}} au-dessus de la
    surface A, et sa sortie C, à l’air libre, {{dz}} en dessous de cette surface. On néglige les
    frottements.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Height of the crest, fr: Hauteur du point haut}
    value: 2 m
    range: [1, 9]
    step: 0.5
  dz:
    label: {en: Depth of the outlet, fr: Hauteur de chute}
    value: 3 m
    range: [1, 5]
    step: 0.5
  D:
    label: {en: Diameter of the tube, fr: Diamètre du tube}
    value: 40 mm
installation:
  nodes:
    A: {kind: reservoir, level: 0}
    C: {kind: outlet, z: -dz}
  pipes:
    tube: {from: A, to: C, diameter: D, along: [{z: -0.5 m}, {point: B, z: h}]}
  dimensions:
    - {value: h, from: 0, to: h, near: B}
    - {value: dz, from: -dz, to: 0, near: C}
steps:
  - {name: v, find: speed(tube)}
  - {name: p_B, find: pressure(B)}
  - {name: p_abs, find: absolute_pressure(B)}
  - name: h_max
    find: highest_elevation(B)
    formula: h + (p_abs - p_v)/(rho*g)
    text:
      en: The crest can rise until its absolute pressure is down to the vapour pressure.
      fr: |-
        Le point haut peut monter jusqu’à ce que sa pression absolue tombe à la pression de vapeur.
questions:
  p_B:
    text: {en: "What is the gauge pressure at B?", fr: "Quelle est la pression relative en B ?"}
    unit: kPa
  p_abs:
    text: {en: "What is the absolute pressure at B?", fr: "Quelle est la pression absolue en B ?"}
    unit: kPa
  h_max:
    text:
      en: "How high above A could the crest be?"
      fr: "Jusqu’à quelle hauteur au-dessus de A pourrait-on placer le point haut ?"
