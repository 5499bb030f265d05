format: 1
slug: tank-and-outlet
title: {en: Tank and outlet, fr: Réservoir et sortie}
summary:
  en: A tank, one pipe and a free jet.
  fr: Un réservoir, une conduite et un jet libre.
topic: tanks
level: 1
statement:
  en: A wide open tank A empties through a short pipe, as a free jet at B. Neglect all losses.
  fr: Un grand réservoir ouvert A se vide par un court tuyau, en jet libre en B. On néglige les pertes.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Height of the surface above B, fr: Hauteur de la surface au-dessus de B}
    value: 3 m
    range: [2, 6]
    step: 0.5
  D:
    label: {en: Diameter of pipe 1, fr: Diamètre de la conduite 1}
    value: 50 mm
    among: [40, 50, 65]
installation:
  nodes:
    A: {kind: reservoir, level: h}
    B: {kind: outlet, z: 0}
  pipes:
    1: {from: A, to: B, diameter: D}
questions:
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(1)
    unit: L/s
    hints:
      - en: Write Bernoulli’s equation from A to B.
        fr: Écrivez le théorème de Bernoulli de A à B.
