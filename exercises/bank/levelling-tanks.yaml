format: 1
slug: levelling-tanks
title: {en: Two tanks come to one level, fr: Mise à niveau de deux réservoirs}
summary:
  en: One surface falls as the other rises, ever more slowly, in US units.
  fr: Une surface baisse et l’autre monte, de plus en plus lentement, en unités américaines.
topic: tanks
level: 3
statement:
  en: |
    Two open tanks with vertical walls stand on the same floor. A short pipe joins them at their feet,
    and stays under water. When it is opened, the water is {{h_A}} deep in tank A and {{h_B}} deep in
    tank B.

    The pipe has no friction, but it loses [[K*v^2/(2*g)]] at its entrance and its whole velocity head
    at its exit. The levels move slowly enough for the flow to be steady at each instant.
  fr: |
    Deux réservoirs ouverts, à parois verticales, reposent sur le même sol. Ils communiquent à leur
    base par une courte conduite, qui reste noyée. À son ouverture, la hauteur d’eau est de {{h_A}} dans
    le réservoir A et de {{h_B}} dans le réservoir B.

    On néglige les pertes de charge régulières. L’eau perd [[K*v^2/(2*g)]] à l’entrée de la conduite,
    et toute sa hauteur cinétique à la sortie. Les niveaux varient assez lentement pour que
    l’écoulement soit permanent à chaque instant.
conventions:
  g: 32.2 ft/s2
  units: US
parameters:
  S_A:
    label: {en: Area of tank A, fr: Section du réservoir A}
    value: 40 ft2
    range: [30, 60]
    step: 5
  S_B:
    label: {en: Area of tank B, fr: Section du réservoir B}
    value: 25 ft2
    range: [15, 25]
    step: 5
  h_A:
    label: {en: Initial depth in A, fr: Hauteur d’eau initiale dans A}
    value: 9 ft
    range: [7, 12]
    step: 0.5
  h_B:
    label: {en: Initial depth in B, fr: Hauteur d’eau initiale dans B}
    value: 2.5 ft
    range: [2, 4]
    step: 0.5
  d:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 2 in
    among: [1.5, 2, 2.5, 3]
  K:
    label: {en: Loss coefficient of the entrance, fr: Coefficient de perte à l’entrée}
    value: 0.5
    among: [0.5, 0.8]
  y:
    label: {en: Fall of the surface in A, fr: Baisse du niveau dans A}
    value: 1 ft
    range: [0.5, "0.7*(h_A - h_B)*S_B/(S_A + S_B)"]
    step: 0.25
  e:
    label: {en: Final difference in level, fr: Dénivelée finale}
    value: 0.25 ft
    among: [0.1, 0.2, 0.25]
constraints:
  - that: h_A > h_B
    otherwise:
      en: The water must start higher in A than in B.
      fr: Au départ, l’eau doit être plus haute dans A que dans B.
  - that: h_B > d
    otherwise:
      en: The water in B must cover the pipe.
      fr: Dans B, l’eau doit recouvrir la conduite.
installation:
  nodes:
    A: {kind: reservoir, level: h_A, area: S_A, bottom: 0}
    B: {kind: reservoir, level: h_B, area: S_B, bottom: 0}
  pipes:
    link:
      from: A
      to: B
      diameter: d
      along:
        - {fitting: entrance, K: K, z: h_B/4}
        - {fitting: exit, K: 1, z: h_B/4}
  dimensions:
    - {value: h_A, from: 0, to: h_A, near: A}
    - {value: h_B, from: 0, to: h_B, near: B}
questions:
  v:
    text:
      en: How fast is the water in the pipe at the start?
      fr: Quelle est la vitesse initiale de l’eau dans la conduite ?
    find: speed(link)
    unit: ft/s
    hints:
      - en: From one surface to the other, the two local losses take the whole difference in level.
        fr: D’une surface à l’autre, les deux pertes singulières absorbent toute la dénivelée.
  Q_0:
    text: {en: "What is the flow at the start?", fr: "Quel est le débit initial ?"}
    find: flow(link)
    unit: ft3/s
    hints:
      - en: Multiply the speed by the pipe’s section, with the diameter in feet.
        fr: Multipliez la vitesse par la section de la conduite, avec le diamètre en pieds.
  t_1:
    text:
      en: How long does the surface in A take to fall by {{y}}?
      fr: Au bout de combien de temps le niveau a-t-il baissé de {{y}} dans A ?
    find: drain_time(A, h_A - y)
    hints:
      - en: >
          What leaves A enters B, so the difference in level shrinks at the rate [[Q/S_A + Q/S_B]].
        fr: >
          L’eau qui quitte A entre dans B : la dénivelée diminue donc à la vitesse
          [[Q/S_A + Q/S_B]].
      - en: The flow goes as the square root of that difference. Separate the variables, and integrate.
        fr: >
          Le débit varie comme la racine carrée de la dénivelée. Séparez les variables, et intégrez.
  t_2:
    text:
      en: How long after the opening are the two levels only {{e}} apart?
      fr: Combien de temps après l’ouverture la dénivelée n’est-elle plus que de {{e}} ?
    find: drain_time(A, h_A - (h_A - h_B - e)/(1 + S_A/S_B))
    hints:
      - en: It is the same integral, down to a difference of [[e]].
        fr: C’est la même intégrale, jusqu’à la dénivelée [[e]].
