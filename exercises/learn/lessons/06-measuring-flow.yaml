title: {en: Measuring a flow, fr: Mesurer un débit}
idea:
  en: >-
    Make the water change speed, read the change of pressure, and Bernoulli’s equation gives the
    flow.
  fr: >-
    On force l’eau à changer de vitesse, on lit la variation de pression, et le théorème de
    Bernoulli donne le débit.
paragraphs:
  - heading: {en: Reading a pressure, fr: Lire une pression}
    skill: manometers
    en: |-
      The simplest gauge is a **piezometer**, an open tube in which the water climbs to
      [[p/(rho*g)]].

      To compare two points, join them by a U-tube that holds a heavier liquid, of density
      [[rho_m]]. The higher pressure pushes its side down, until the two levels differ by [[h]].
      Walk through the tube from one point to the other: add [[rho*g]] times each descent, and
      subtract it for each climb, with the density of the liquid that you are in. For two points at
      the same height, you get

      [[p_1 - p_2 = (rho_m - rho)*g*h]]

      Note the *difference* of the densities: facing the column of mercury stands a column of water,
      which weighs something too.
    fr: |-
      L’appareil le plus simple est le **tube piézométrique**, un tube ouvert où l’eau monte à la
      hauteur [[p/(rho*g)]].

      Pour comparer deux points, on les relie par un tube en U qui contient un liquide plus dense,
      de masse volumique [[rho_m]]. La pression la plus forte enfonce son côté, d’où une
      dénivellation [[h]]. Parcourez le tube d’un point à l’autre : la pression gagne [[rho*g]] par
      mètre de descente et perd autant par mètre de montée, avec la masse volumique du liquide
      traversé. Pour deux points à la même altitude, il vient

      [[p_1 - p_2 = (rho_m - rho)*g*h]]

      C’est bien la *différence* des masses volumiques qui compte : en face de la colonne de mercure
      se trouve une colonne d’eau, qui pèse elle aussi.
  - heading: {en: "Speed it up, or stop it", fr: "Accélérer l’eau, ou l’arrêter"}
    skill: meters
    en: |-
      A **venturi** narrows the pipe to a throat. Bernoulli’s equation from the inlet 1 to the
      throat 2 has two unknown speeds, and continuity removes one. For a level meter,

      [[v_2 = sqrt(2*(p_1 - p_2)/(rho*(1 - (D_2/D_1)^4)))]]

      Then [[Q = v_2*S_2]]. A real meter passes a little less: if a discharge coefficient [[C_d]] is
      given, multiply by it.

      A **Pitot tube** does the opposite. It faces the stream and stops the water at its nose, where
      the velocity head turns into an extra pressure [[dp]]:

      [[v = sqrt(2*dp/rho)]]
    fr: |-
      Un **venturi** resserre la conduite jusqu’à un col. Écrit de l’entrée 1 au col 2, le théorème
      de Bernoulli contient deux vitesses inconnues, et la continuité en élimine une. Si l’appareil
      est horizontal,

      [[v_2 = sqrt(2*(p_1 - p_2)/(rho*(1 - (D_2/D_1)^4)))]]

      On en déduit [[Q = v_2*S_2]]. Le débit réel est un peu plus faible : si l’énoncé donne un
      coefficient de débit [[C_d]], on multiplie par celui-ci.

      Le **tube de Pitot** fait l’inverse. Placé face au courant, il arrête l’eau à sa pointe. En ce
      *point d’arrêt*, la hauteur cinétique se change en une surpression [[dp]] :

      [[v = sqrt(2*dp/rho)]]
prediction:
  question:
    en: "The manometer’s reading becomes four times as large. What has happened to the flow?"
    fr: "La dénivellation du manomètre devient quatre fois plus grande. Qu’est devenu le débit ?"
  multiply: {h: 4}
  watch: Q
  times: [2, 4, 16]
  because:
    en: The reading follows the square of the speed. So such a meter reads small flows poorly.
    fr: |-
      La dénivellation varie comme le carré de la vitesse. Un tel appareil mesure donc mal les
      petits débits.
sliders:
  move: [h, D_2]
  figure: schematic
  en: |-
    Find the reading for twice the first flow. Then narrow the throat: does the same reading now
    mean more flow, or less?
  fr: |-
    Cherchez la dénivellation qui correspond au double du débit de départ. Resserrez ensuite le
    col : la même lecture indique-t-elle un débit plus fort, ou plus faible ?
done: [dp]
remember:
  en: |-
    - A U-tube under water reads [[(rho_m - rho)*g*h]].
    - A venturi is Bernoulli’s equation plus continuity. The flow goes as the square root of the
      reading.
  fr: |-
    - Un tube en U sous l’eau mesure [[(rho_m - rho)*g*h]].
    - Un venturi, c’est Bernoulli plus la continuité. Le débit varie comme la racine carrée de la
      lecture.
exercises:
  - drill-manometer
  - pitot-tube
  - venturi-manometer
  - aircraft-pitot
