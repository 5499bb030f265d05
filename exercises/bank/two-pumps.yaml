format: 1
slug: two-pumps
title: {en: "Two pumps: in series or in parallel?", fr: "Deux pompes : en série ou en parallèle ?"}
summary:
  en: Which arrangement of two pumps gives more flow, in US units.
  fr: Quel montage de deux pompes donne le plus de débit, en unités américaines.
topic: machines
level: 3
statement:
  en: |
    Two identical pumps lift water from an open reservoir 1 to an open reservoir 2, whose surface is
    {{dz}} higher. Each pump’s curve is [[H = H_0 - c*Q^2]]. The pipe has a constant friction factor,
    and [[K]] holds all its local losses, the exit included.

    The pumps are set first in series, then in parallel. One ft³/s is 448.8 gpm, and one hp is
    550 ft·lbf/s.
  fr: |
    Deux pompes identiques élèvent l’eau d’un réservoir ouvert 1 vers un réservoir ouvert 2, dont la
    surface est {{dz}} plus haut. La caractéristique de chaque pompe est [[H = H_0 - c*Q^2]]. La
    conduite a un coefficient de frottement constant, et [[K]] regroupe toutes ses pertes
    singulières, sortie comprise.

    Les pompes sont montées d’abord en série, puis en parallèle. Un ft³/s vaut 448,8 gpm, et un hp
    vaut 550 ft·lbf/s.
conventions:
  g: 32.2 ft/s2
  rho: 1.94 slug/ft3
  units: US
  symbols:
    f: {en: f, fr: lambda}
parameters:
  dz:
    label: {en: Difference between the surfaces, fr: Dénivelée entre les surfaces}
    value: 60 ft
    range: [30, 70]
    step: 5
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 8 in
    among: [6, 8, 10]
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 1500 ft
    range: [600, 2400]
    step: 200
  f:
    label: {en: Darcy friction factor, fr: Coefficient de frottement}
    value: 0.02
    among: [0.018, 0.02, 0.022]
  K:
    label: {en: Local losses, fr: Pertes singulières}
    value: 8
    range: [6, 12]
    step: 1
  H_0:
    label: {en: Head of one pump at no flow, fr: Hauteur d’une pompe à débit nul}
    value: 120 ft
    range: [100, 150]
    step: 10
  c:
    label: {en: Coefficient of the curve, fr: Coefficient de la courbe}
    value: 0.00005 ft/gpm2
    range: [0.00004, 0.0001]
    step: 0.00001
  eta:
    label: {en: Efficiency of each pump, fr: Rendement de chaque pompe}
    value: 0.75
    among: [0.7, 0.75, 0.8]
constraints:
  - that: H_0 > dz
    otherwise:
      en: Even at no flow, pumps in parallel would not lift the water as high as surface 2.
      fr: Même à débit nul, les pompes en parallèle n’élèveraient pas l’eau jusqu’à la surface 2.
  - that: abs(Q_s - Q_p) > 0.04*Q_s
installation:
  nodes:
    1: {kind: reservoir, level: 0}
    2: {kind: reservoir, level: dz}
  pipes:
    main:
      from: 1
      to: 2
      diameter: D
      length: L
      f: f
      along:
        - {pump: P, curve: [H_0, 0, c], count: 2, arrangement: series, efficiency: eta, at: L/20, z: -8 ft}
        - {fitting: other, K: K, at: L}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
cases:
  series:
    title: {en: In series, fr: En série}
  parallel:
    title: {en: In parallel, fr: En parallèle}
    changes:
      pipes:
        main:
          along:
            - {pump: P, curve: [H_0, 0, c], count: 2, arrangement: parallel, efficiency: eta, at: L/20, z: -8 ft}
            - {fitting: other, K: K, at: L}
steps:
  - {name: k, find: system_coefficient(P), case: [series, parallel], unit: s2/ft5}
  - {name: Q_s, find: flow(main), case: series}
  - {name: H_s, find: machine_head(P), case: series}
  - {name: Q_p, find: flow(main), case: parallel}
  - {name: H_p, find: machine_head(P), case: parallel}
  - {name: P_p, find: shaft_power(P), case: parallel}
questions:
  k:
    text:
      en: The system needs a head [[dz + k*Q^2]], with [[Q]] in ft³/s. What is [[k]]?
      fr: Le réseau demande une hauteur [[dz + k*Q^2]], avec [[Q]] en ft³/s. Que vaut [[k]] ?
    hints:
      - en: Write the losses with [[v = Q/S]], and the diameter in feet.
        fr: Écrivez les pertes avec [[v = Q/S]], et le diamètre en pieds.
  Q_s:
    text:
      en: What is the flow with the pumps in series?
      fr: Quel est le débit avec les pompes en série ?
    unit: gpm
    hints:
      - en: >
          Each pump carries the whole flow, and their heads add up. Put [[c]] and [[k]] in the same
          unit.
        fr: >
          Chaque pompe porte tout le débit, et leurs hauteurs s’ajoutent. Mettez [[c]] et [[k]] dans
          la même unité.
  H_s:
    text:
      en: What head do they then give together?
      fr: Quelle hauteur fournissent-elles alors ensemble ?
    hints:
      - {en: Put that flow into the system curve., fr: Reportez ce débit dans la courbe du réseau.}
  Q_p:
    text:
      en: What is the total flow with the pumps in parallel?
      fr: Quel est le débit total avec les pompes en parallèle ?
    unit: gpm
    hints:
      - en: Each pump carries half the flow, and gives the whole head.
        fr: Chaque pompe porte la moitié du débit, et fournit toute la hauteur.
  P_p:
    text:
      en: In parallel, what power do the two shafts draw in all?
      fr: En parallèle, quelle puissance les deux arbres absorbent-ils au total ?
    unit: hp
    hints:
      - en: With the flow in ft³/s, [[rho*g*Q*H]] is in ft·lbf/s.
        fr: Avec le débit en ft³/s, [[rho*g*Q*H]] est en ft·lbf/s.
  better:
    text:
      en: Which arrangement gives more flow here?
      fr: Quel montage donne ici le plus de débit ?
    choices:
      series:
        text: {en: In series, fr: En série}
        when: Q_s >= Q_p
      parallel:
        text: {en: In parallel, fr: En parallèle}
        when: Q_s < Q_p
    hints:
      - {en: Compare your two flows., fr: Comparez vos deux débits.}
    explanation:
      en: >
        Here {{Q_s}} in series stands against {{Q_p}} in parallel. A steep system curve favours
        pumps in series, and a flat one pumps in parallel.
      fr: >
        On obtient ici {{Q_s}} en série contre {{Q_p}} en parallèle. Une courbe de réseau raide
        favorise la série, et une courbe plate le parallèle.
