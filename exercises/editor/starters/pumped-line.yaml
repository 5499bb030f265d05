format: 1
slug: pumped-line
title: {en: Pumped line, fr: Conduite avec pompe}
summary:
  en: A pump lifts a given flow from one reservoir to another.
  fr: Une pompe élève un débit donné d’un réservoir à un autre.
topic: machines
level: 2
statement:
  en: Pump P lifts {{Q}} of water from reservoir A to reservoir B. Count the pipe’s friction, and one velocity head lost at its exit.
  fr: La pompe P élève {{Q}} d’eau du réservoir A au réservoir B. On compte le frottement dans la conduite, et une hauteur cinétique perdue à sa sortie.
conventions:
  g: 9.81 m/s2
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 16 L/s
    range: [14, 20]
    step: 1
  z_B:
    label: {en: Height of B above A, fr: Hauteur de B au-dessus de A}
    value: 12 m
    range: [8, 15]
    step: 1
  D:
    label: {en: Diameter of pipe 1, fr: Diamètre de la conduite 1}
    value: 80 mm
  L:
    label: {en: Length of pipe 1, fr: Longueur de la conduite 1}
    value: 40 m
    range: [20, 40]
    step: 5
  f:
    label: {en: Friction factor, fr: Coefficient de frottement}
    value: 0.02
installation:
  nodes:
    A: {kind: reservoir, level: 0}
    B: {kind: reservoir, level: z_B}
  pipes:
    1:
      from: A
      to: B
      diameter: D
      length: L
      f: f
      flow: Q
      along:
        - {pump: P, head: H_P, at: L/20}
        - {fitting: exit, K: 1}
  unknowns: {H_P: m}
questions:
  H_P:
    text: {en: "What head must the pump give?", fr: "Quelle hauteur la pompe doit-elle fournir ?"}
    find: H_P
    hints:
      - en: The pump makes up for the rise and for the losses.
        fr: La pompe compense la dénivelée et les pertes de charge.
