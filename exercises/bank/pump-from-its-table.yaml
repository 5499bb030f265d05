format: 1
slug: pump-from-its-table
title: {en: A pump from its maker’s table, fr: Une pompe d’après le tableau du constructeur}
summary:
  en: The operating point, the power and the NPSH, read between the rows of a table, in US units.
  fr: >
    Le point de fonctionnement, la puissance et le NPSH, par interpolation dans un tableau, en unités
    américaines.
topic: machines
level: 3
statement:
  en: |
    A pump P lifts water from an open sump 1 to an open tank 2, whose surface is {{dz}} higher. The
    pump’s inlet E is {{h}} above the sump’s surface. The suction and delivery pipes have the same
    diameter and the same friction factor. The only local losses are the strainer’s and the exit’s,
    which is one velocity head.

    Read the maker’s table along straight lines between its rows. One ft³/s is 448.8 gpm, and one hp
    is 550 ft·lbf/s.
  fr: |
    Une pompe P élève l’eau d’un puisard ouvert 1 vers un réservoir ouvert 2, dont la surface est
    {{dz}} plus haut. L’entrée E de la pompe est à {{h}} au-dessus de la surface du puisard. Les
    conduites d’aspiration et de refoulement ont le même diamètre et le même coefficient de
    frottement. Les seules pertes singulières sont celles de la crépine et de la sortie, laquelle
    vaut une hauteur cinétique.

    On interpole linéairement entre les lignes du tableau du constructeur. Un ft³/s vaut 448,8 gpm,
    et un hp vaut 550 ft·lbf/s.
conventions:
  g: 32.2 ft/s2
  rho: 1.94 slug/ft3
  p_atm: 14.7 psi
  p_v: 0.34 psi
  units: US
  symbols:
    f: {en: f, fr: lambda}
parameters:
  dz:
    label: {en: Difference between the surfaces, fr: Dénivelée entre les surfaces}
    value: 55 ft
    range: [45, 60]
    step: 5
  h:
    label: {en: Height of the pump’s inlet, fr: Hauteur d’aspiration}
    value: 8 ft
    range: [5, 9]
    step: 1
  D:
    label: {en: Diameter of the pipes, fr: Diamètre des conduites}
    value: 5 in
  L_1:
    label: {en: Length of the suction pipe, fr: Longueur de la conduite d’aspiration}
    value: 20 ft
    range: [15, 25]
    step: 5
  L_2:
    label: {en: Length of the delivery pipe, fr: Longueur de la conduite de refoulement}
    value: 200 ft
    range: [120, 240]
    step: 20
  f:
    label: {en: Darcy friction factor, fr: Coefficient de frottement}
    value: 0.02
    among: [0.018, 0.02, 0.022]
  K:
    label: {en: Loss coefficient of the strainer, fr: Coefficient de perte de la crépine}
    value: 2
    among: [1.5, 2, 2.5]
installation:
  cavitation: note
  nodes:
    1: {kind: reservoir, level: 0}
    2: {kind: reservoir, level: dz}
  pipes:
    main:
      from: 1
      to: 2
      diameter: D
      length: L_1 + L_2
      f: f
      along:
        - {fitting: strainer, K: K, at: 0, z: -3 ft}
        - {point: E, at: L_1, z: h}
        - pump: P
          at: L_1
          z: h
          table:
            - {flow: 0 gpm, head: 120 ft, efficiency: 0 %, npsh: 4 ft}
            - {flow: 300 gpm, head: 114 ft, efficiency: 54 %, npsh: 5 ft}
            - {flow: 600 gpm, head: 99 ft, efficiency: 72 %, npsh: 8 ft}
            - {flow: 900 gpm, head: 72 ft, efficiency: 80 %, npsh: 14 ft}
            - {flow: 1200 gpm, head: 33 ft, efficiency: 60 %, npsh: 23 ft}
        - {fitting: exit, K: 1, at: L_1 + L_2}
  dimensions:
    - {value: h, from: 0, to: h, near: E}
    - {value: dz, from: 0, to: dz, near: 2}
questions:
  Q:
    text: {en: "What flow does the pump deliver?", fr: "Quel débit la pompe fournit-elle ?"}
    find: flow(main)
    unit: gpm
    hints:
      - en: >
          Work out the head that the system needs, [[dz + k*Q^2]], at each flow of the table. Between
          which two rows does it overtake the pump’s?
        fr: >
          Calculez la hauteur que demande le réseau, [[dz + k*Q^2]], pour chaque débit du tableau.
          Entre quelles lignes dépasse-t-elle celle de la pompe ?
      - en: Write the straight line through those two rows, and set it equal to the system’s head.
        fr: >
          Écrivez l’équation de la droite qui joint ces deux points, et cherchez son intersection
          avec la courbe du réseau.
  eta:
    text:
      en: What is its efficiency at that flow?
      fr: Quel est son rendement à ce débit ?
    find: efficiency(P)
    unit: "%"
    hints:
      - {en: Interpolate between the same two rows., fr: Interpolez entre les deux mêmes lignes.}
  P_shaft:
    text:
      en: What power does its shaft draw?
      fr: Quelle puissance son arbre absorbe-t-il ?
    find: shaft_power(P)
    symbol: {en: P_shaft, fr: P_arbre}
    unit: hp
    hints:
      - en: With the flow in ft³/s, [[rho*g*Q*H]] is in ft·lbf/s. The shaft must give more than that.
        fr: Avec le débit en ft³/s, [[rho*g*Q*H]] est en ft·lbf/s. L’arbre doit fournir davantage.
  NPSH_r:
    text: {en: "What NPSH does the pump require?", fr: "Quel est le NPSH requis par la pompe ?"}
    find: required_npsh(P)
    hints:
      - en: It depends on the pump and its flow alone. Interpolate in the table.
        fr: Il ne dépend que de la pompe et de son débit. Interpolez dans le tableau.
  NPSH_a:
    text: {en: "What NPSH is available at E?", fr: "Quel est le NPSH disponible en E ?"}
    find: npsh(E)
    symbol: {en: NPSH_a, fr: NPSH_d}
    hints:
      - en: >
          From the atmosphere’s head, take away the vapour pressure’s, the height of the inlet and
          the losses of the suction pipe. One psi is 144 lbf/ft².
        fr: >
          De la hauteur due à la pression atmosphérique, retranchez celle de la pression de vapeur,
          la hauteur d’aspiration et les pertes de charge à l’aspiration. Un psi vaut 144 lbf/ft².
