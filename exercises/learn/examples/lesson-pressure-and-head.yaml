format: 1
slug: lesson-pressure-and-head
title: {en: Water at rest under a tank, fr: De l’eau au repos sous un réservoir}
topic: tanks
level: 1
statement:
  en: |-
    An open tank feeds a pipe whose tap B is shut, so the water is at rest. Heights are measured
    from the tap: the surface A is at {{z_A}}, and a point M of the pipe is at {{z_M}}.
  fr: |-
    Un réservoir ouvert alimente une conduite dont le robinet B est fermé : l’eau est au repos. Les
    altitudes sont comptées à partir du robinet. La surface A est à {{z_A}}, et un point M de la
    conduite à {{z_M}}.
conventions:
  g: 9.81 m/s2
parameters:
  z_A:
    label: {en: Height of the surface, fr: Altitude de la surface}
    value: 12 m
    range: [7, 18]
    step: 0.5
  z_M:
    label: {en: Height of M, fr: Altitude de M}
    value: 2 m
    range: [1, 5]
    step: 0.5
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 50 mm
    range: [30, 100]
    step: 10
installation:
  nodes:
    A: {kind: reservoir, level: z_A}
    B: {kind: closed_end, z: 0}
  pipes:
    pipe: {from: A, to: B, diameter: D, along: [{point: M, z: z_M}]}
steps:
  - name: h
    formula: z_A - z_M
    text:
      en: First find how deep M lies under the surface.
      fr: On cherche d’abord à quelle profondeur M se trouve sous la surface.
  - name: p_M
    find: pressure(M)
    formula: rho*g*h
    text:
      en: "The gauge pressure is zero at the surface, and grows with the depth."
      fr: "La pression relative est nulle à la surface, et croît avec la profondeur."
  - name: p_abs
    find: absolute_pressure(M)
    formula: p_M + p_atm
    text:
      en: "The atmosphere presses on the surface too. Add it, in the same unit."
      fr: "L’atmosphère appuie aussi sur la surface. On l’ajoute, dans la même unité."
questions:
  p_M:
    text: {en: "What is the gauge pressure at M?", fr: "Quelle est la pression relative en M ?"}
    unit: kPa
  p_abs:
    text:
      en: "What is the absolute pressure at M, in bars?"
      fr: "Quelle est la pression absolue en M, en bars ?"
    unit: bar
