format: 1
slug: aspirator
title:
  en: A tap, a throat and a beaker
  fr: Un robinet, un col et un bécher
summary:
  en: Water runs past the top of a tube that dips into a beaker. Predict what the beaker does.
  fr: De l’eau passe au sommet d’un tube plongé dans un bécher. Prévoyez ce que fait le bécher.
topic: demonstrations
level: 1
statement:
  en: |
    A tap feeds a level pipe that narrows to a throat, widens again gently, and ends in the open
    air. From a hole in the wall of the throat, a thin tube goes down into an open beaker of
    water, a few centimetres below.

    The tap is opened wide, and the water fills the pipe right to its outlet.
  fr: |
    Un robinet alimente une conduite horizontale qui se rétrécit jusqu’à un col, s’élargit de
    nouveau en douceur, puis débouche à l’air libre. D’un trou percé dans la paroi du col, un tube
    fin descend dans un bécher d’eau ouvert, quelques centimètres plus bas.

    On ouvre le robinet en grand, et l’eau remplit la conduite jusqu’à sa sortie.
image:
  file: aspirator.svg
  alt:
    en: >-
      A closed tap on a level pipe with a narrow throat. A thin tube goes from the throat down
      into a beaker of water.
    fr: >-
      Un robinet fermé sur une conduite horizontale à col étroit. Un tube fin descend du col dans
      un bécher d’eau.
conventions:
  g: 9.81 m/s2
questions:
  predict:
    text:
      en: "**Predict.** What happens to the water in the beaker?"
      fr: "**Prévoyez.** Que devient l’eau du bécher ?"
    shuffle: false
    choices:
      fills:
        text:
          en: "Its level rises: tap water comes down the tube"
          fr: "Son niveau monte : l’eau du robinet descend par le tube"
        reply:
          en: >-
            That would take a higher pressure in the throat than the air’s. A narrow passage does
            not squeeze water: it speeds it up.
          fr: >-
            Il faudrait au col une pression supérieure à celle de l’air. Un passage étroit ne
            comprime pas l’eau : il l’accélère.
      empties:
        text:
          en: "Its level falls: it goes up the tube"
          fr: "Son niveau baisse : elle monte dans le tube"
        right: true
      stays:
        text:
          en: "Nothing: the stream just passes over the hole"
          fr: "Rien : le courant ne fait que passer devant le trou"
        reply:
          en: >-
            The stream does not aim at the hole, but the hole still feels its pressure. Is that
            the same in the throat as at the outlet?
          fr: >-
            Le courant ne vise pas le trou, mais le trou en subit la pression. Est-elle la même au
            col qu’à la sortie ?
    hints:
      - en: Start from the outlet, where you know the pressure, and go back to the throat.
        fr: Partez de la sortie, où la pression est connue, et remontez jusqu’au col.
    outcome:
      en: >-
        The beaker’s water climbs the tube and leaves with the stream. This is the laboratory’s
        aspirator, or filter pump.
      fr: >-
        L’eau du bécher monte dans le tube et part avec le courant. C’est la trompe à eau des
        laboratoires.
    image:
      file: aspirator-outcome.svg
      alt:
        en: >-
          The tap is open. The stream is fastest in the throat. Water climbs the tube, and the
          beaker’s level has dropped; red arrows show the air pressing on it.
        fr: >-
          Le robinet est ouvert. Le courant est le plus rapide au col. L’eau monte dans le tube et
          le niveau du bécher a baissé ; des flèches rouges montrent l’air qui appuie dessus.
  explain:
    text:
      en: "**Explain.** Which reasoning gives the pressure in the throat?"
      fr: "**Expliquez.** Quel raisonnement donne la pression au col ?"
    choices:
      fast:
        text:
          en: Moving water is always at a lower pressure than still air
          fr: De l’eau en mouvement est toujours à plus basse pression que l’air immobile
        reply:
          en: >-
            The jet that leaves the pipe is moving, and it is at atmospheric pressure. Bernoulli’s
            equation compares two points of one streamline, not two separate fluids.
          fr: >-
            Le jet qui sort de la conduite est en mouvement, et il est à la pression
            atmosphérique. Le théorème de Bernoulli compare deux points d’une même ligne de
            courant, pas deux fluides distincts.
      mains:
        text:
          en: The pipe is level, so it is at the tap’s pressure all along
          fr: "La conduite est horizontale : elle est partout à la pression du robinet"
        reply:
          en: >-
            That holds for water at rest. Here the water speeds up into the throat, and only a
            difference of pressure can make it do so.
          fr: >-
            C’est vrai pour de l’eau au repos. Ici l’eau accélère en entrant dans le col, et seule
            une différence de pression peut l’y obliger.
      streamline:
        text:
          en: Follow a streamline from the throat to the outlet, and compare the two speeds
          fr: On suit une ligne de courant du col à la sortie, et on compare les deux vitesses
        right: true
      friction:
        text:
          en: Friction alone sets it, by using up pressure along the pipe
          fr: Le frottement seul la fixe, en consommant de la pression le long de la conduite
        reply:
          en: >-
            Friction alone would leave the throat at a higher pressure than the outlet, which is
            downstream. Does that fit what you saw?
          fr: >-
            Le frottement seul laisserait le col à une pression plus forte que la sortie, qui est
            en aval. Est-ce compatible avec ce que vous avez vu ?
    hints:
      - en: The same flow passes through the throat and through the outlet.
        fr: Le même débit traverse le col et la sortie.
    explanation:
      en: |
        The outlet is at atmospheric pressure. The same flow passes through the narrower throat,
        so the water is faster there. Along a level streamline, and without losses, $p +
        \frac{1}{2}\rho v^2$ is constant: the throat is below atmospheric pressure. Nothing pulls
        on the beaker’s water. The atmosphere pushes it up the tube, and the stream then drags it
        along.

        Losses in the widening part weaken the effect. However fast the stream, the throat cannot
        fall below the water’s vapour pressure, so the lift stays under about 10 m.
      fr: |
        La sortie est à la pression atmosphérique. Le même débit traverse le col, plus étroit :
        l’eau y va plus vite. Le long d’une ligne de courant horizontale et sans pertes, $p +
        \frac{1}{2}\rho v^2$ est constant : le col est en dépression. Rien ne tire sur l’eau du
        bécher. C’est l’atmosphère qui la pousse dans le tube, puis le courant l’entraîne.

        Les pertes dans le divergent affaiblissent l’effet. Si rapide que soit le courant, le col
        ne peut pas descendre sous la pression de vapeur de l’eau : la hauteur d’aspiration reste
        inférieure à 10 m environ.
