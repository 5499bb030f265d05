format: 1
slug: variable-speed-pump
title: {en: A variable-speed pump, fr: Pompe à vitesse variable}
summary:
  en: The affinity laws, the operating point of a slowed pump, and the power that its motor draws.
  fr: Les lois de similitude, le point de fonctionnement d’une pompe ralentie et sa consommation.
topic: machines
level: 3
statement:
  en: |
    A pump lifts water from an open reservoir 1 to an open reservoir 2, whose surface is {{dz}} higher.
    The pipe has a constant friction factor, and [[K]] holds all its local losses, the exit included.

    At its rated speed of {{N_0}}, the pump’s curve is [[H = H_0 - c*Q^2]]. A drive slows it to {{N}},
    and its curve follows the affinity laws. At the new operating point, the pump’s efficiency is
    [[eta]], and that of the motor with its drive is [[eta_m]].
  fr: |
    Une pompe élève l’eau d’un réservoir ouvert 1 vers un réservoir ouvert 2, dont la surface est {{dz}}
    plus haut. La conduite a un coefficient de frottement constant, et [[K]] regroupe toutes ses pertes
    singulières, sortie comprise.

    À sa vitesse nominale de {{N_0}}, la pompe a pour caractéristique [[H = H_0 - c*Q^2]]. Un variateur
    la ralentit à {{N}}, et l’on admet les lois de similitude. Au nouveau point de fonctionnement, le
    rendement de la pompe vaut [[eta]], et celui du moteur avec son variateur [[eta_m]].
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  dz:
    label: {en: Difference between the surfaces, fr: Dénivelée entre les surfaces}
    value: 12 m
    range: [8, 14]
    step: 1
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 125 mm
    among: [100, 125]
  L:
    label: {en: Length of the pipe, fr: Longueur de la conduite}
    value: 200 m
    range: [150, 300]
    step: 50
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
    label: {en: Head at no flow and rated speed, fr: Hauteur à débit nul et à vitesse nominale}
    value: 40 m
    range: [38, 48]
    step: 2
  c:
    label: {en: Coefficient of the curve, fr: Coefficient de la courbe}
    value: 5000 s2/m5
    range: [3000, 5000]
    step: 500
  N_0:
    label: {en: Rated speed, fr: Vitesse de rotation nominale}
    value: 2900 rev/min
  N:
    label: {en: Reduced speed, fr: Vitesse de rotation réduite}
    value: 2400 rev/min
    range: [2200, 2600]
    step: 100
  eta:
    label: {en: Efficiency of the pump, fr: Rendement de la pompe}
    value: 0.75
    among: [0.7, 0.72, 0.75, 0.78]
  eta_m:
    label: {en: Efficiency of the motor and drive, fr: Rendement du moteur et du variateur}
    value: 0.9
    among: [0.86, 0.88, 0.9]
constraints:
  - that: H_0*N^2 > dz*N_0^2
    otherwise:
      en: At this speed, even at no flow, the pump does not lift the water as high as surface 2.
      fr: À cette vitesse, même à débit nul, la pompe n’élève pas l’eau jusqu’à la surface 2.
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
        - pump: P
          curve: [H_0, 0, c]
          rotation: N
          rated_rotation: N_0
          efficiency: eta
          motor_efficiency: eta_m
          at: L/20
          z: -2 m
        - {fitting: other, K: K, at: L}
  dimensions:
    - {value: dz, from: 0, to: dz, near: 2}
questions:
  k:
    text:
      en: The system needs a head [[dz + k*Q^2]]. What is [[k]]?
      fr: Le réseau demande une hauteur [[dz + k*Q^2]]. Que vaut [[k]] ?
    find: system_coefficient(P)
    unit: s2/m5
    hints:
      - en: Add the friction loss to the local losses, and replace [[v]] with [[Q/S]].
        fr: Additionnez les pertes régulières et singulières, et remplacez [[v]] par [[Q/S]].
  Q:
    text:
      en: What is the flow at the reduced speed?
      fr: Quel est le débit à la vitesse réduite ?
    find: flow(main)
    unit: L/s
    hints:
      - en: Each point of the curve moves. Its flow goes as the speed, and its head as the speed squared.
        fr: >
          Chaque point de la caractéristique se déplace : son débit varie comme la vitesse de rotation,
          et sa hauteur comme le carré de celle-ci.
      - en: The new curve is [[H = H_0*(N/N_0)^2 - c*Q^2]]. Find where it crosses the system’s.
        fr: >
          La nouvelle caractéristique est [[H = H_0*(N/N_0)^2 - c*Q^2]]. Cherchez son intersection avec
          la courbe du réseau.
  H_pump:
    text:
      en: What head does the pump then give?
      fr: Quelle est alors la hauteur manométrique totale de la pompe ?
    find: machine_head(P)
    hints:
      - en: Put the flow, in m³/s, into the system curve.
        fr: Reportez le débit, en m³/s, dans la courbe du réseau.
  P_shaft:
    text:
      en: What power does the pump take from its shaft?
      fr: Quelle puissance la pompe absorbe-t-elle sur son arbre ?
    find: shaft_power(P)
    unit: kW
    hints:
      - en: The water receives [[rho*g*Q*H_pump]], which is only a part of the shaft’s power.
        fr: L’eau reçoit [[rho*g*Q*H_pump]], qui n’est qu’une partie de la puissance sur l’arbre.
  P_elec:
    text:
      en: What electric power is drawn?
      fr: Quelle est la puissance électrique consommée ?
    find: electric_power(P)
    unit: kW
    hints:
      - en: The motor and its drive take in more than they give to the shaft.
        fr: Le moteur et son variateur consomment plus qu’ils ne fournissent à l’arbre.
