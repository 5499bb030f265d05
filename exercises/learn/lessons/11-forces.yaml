title: {en: Forces, fr: Les efforts exercés par l’eau}
idea:
  en: >-
    It takes a force to stop or turn water, and the water pushes back just as hard.
  fr: >-
    Il faut une force pour arrêter ou dévier l’eau, et l’eau repousse l’obstacle tout aussi fort.
paragraphs:
  - heading: {en: Newton’s law for a stream, fr: La loi de Newton pour un écoulement}
    skill: momentum
    en: |-
      Bernoulli’s equation gives speeds and pressures, but no forces. For those, draw an imaginary
      box around the water, the **control volume**. Each second, a mass [[rho*Q]] enters at one
      velocity and leaves at another. Along an axis [[x]], the forces *on the water* add up to this
      change of **momentum**:

      [[F_x = rho*Q*(v_2x - v_1x)]]

      Velocities have signs here. At an angle [[theta]] to the axis, use [[v*cos(theta)]] along it
      and [[v*sin(theta)]] across it. The forces on the water are:

      - the push of the **wall**, which you are looking for;
      - the **pressure** force [[p*S]] on each cut, always *into* the box, even at the outlet. Use
        gauge pressures, so that a free jet has none;
      - its **weight**, along a vertical axis.

      The water’s force on the wall is the *opposite* of the wall’s on the water. Work out each axis
      on its own, and combine them by Pythagoras, never by adding. A sketch tells which way the
      result points.
    fr: |-
      Le théorème de Bernoulli donne des vitesses et des pressions, mais pas de forces. Pour cela,
      on isole l’eau dans une boîte imaginaire, le **volume de contrôle**. Chaque seconde, une masse
      [[rho*Q]] y entre à une vitesse et en sort à une autre. D’après le **théorème d’Euler**, la
      somme des forces exercées *sur l’eau* égale cette variation de quantité de mouvement. En
      projection sur un axe [[x]] :

      [[F_x = rho*Q*(v_2x - v_1x)]]

      Les vitesses ont ici un signe. Si l’une fait un angle [[theta]] avec l’axe, ses composantes
      sont [[v*cos(theta)]] et [[v*sin(theta)]]. Faisons le bilan des forces :

      - l’action de la **paroi**, que l’on cherche ;
      - la force de **pression** [[p*S]] sur chaque section, toujours dirigée *vers l’intérieur*,
        même à la sortie. En pression relative, elle est nulle pour un jet libre ;
      - le **poids** de l’eau, sur un axe vertical.

      L’action de l’eau sur la paroi est l’*opposée* de celle de la paroi sur l’eau. Traitez chaque
      axe à part, puis composez par Pythagore, jamais par une simple somme. Un croquis indique le
      sens du résultat.
  - heading: {en: The simplest case, fr: Le cas le plus simple}
    en: |-
      A jet that hits a plate head on loses all its speed along its axis. So it pushes the plate
      with

      [[F = rho*Q*v]]

      A cup that sends the jet straight back gets twice as much: that is why a Pelton wheel has
      cups.
    fr: |-
      Un jet qui frappe une plaque de face perd toute sa vitesse selon son axe. Il la pousse donc
      avec la force

      [[F = rho*Q*v]]

      Un auget qui renvoie le jet en arrière reçoit le double : c’est le principe de la turbine
      Pelton.
prediction:
  question:
    en: |-
      The jet goes twice as fast, with the same diameter. What happens to the force on the plate?
    fr: |-
      Le jet va deux fois plus vite, avec le même diamètre. Que devient la force sur la plaque ?
  multiply: {v: 2}
  watch: F
  times: [1.41, 2, 4, 8]
  because:
    en: "Twice as much water arrives each second, and each kilogram has twice the speed to lose."
    fr: |-
      Il arrive deux fois plus d’eau par seconde, et chaque kilogramme a deux fois plus de vitesse à
      perdre.
sliders:
  move: [v, d]
  figure: schematic
  en: |-
    Double the speed, and note the flow and the force. Go back to the start, and double the diameter
    instead. Which way gets the same force with less water?
  fr: |-
    Doublez la vitesse, et notez le débit et la force. Revenez au départ, et doublez cette fois le
    diamètre. Quelle solution donne la même force avec le moins d’eau ?
done: [S]
remember:
  en: |-
    - The forces on the water add up to [[rho*Q]] times its change of velocity, axis by axis.
    - In a pipe, do not forget the pressure forces [[p*S]].
  fr: |-
    - Sur chaque axe, la somme des forces exercées sur l’eau vaut [[rho*Q]] fois sa variation de
      vitesse.
    - Dans une conduite, n’oubliez pas les forces de pression [[p*S]].
exercises:
  - drill-momentum
  - fire-nozzle
  - reducing-bend
