format: 1
slug: ball-in-funnel
title:
  en: A ping-pong ball in a funnel
  fr: Une balle de ping-pong dans un entonnoir
summary:
  en: Blow down on a ball in an upturned funnel, and let go. Predict where it goes.
  fr: Soufflez sur une balle dans un entonnoir renversé, puis lâchez-la. Prévoyez où elle va.
topic: demonstrations
level: 1
statement:
  en: |
    A funnel is held with its wide end down. With one finger, you hold a ping-pong ball up inside
    it, against the cone.

    You blow hard and steadily down the stem. While still blowing, you take your finger away.
  fr: |
    On tient un entonnoir, sa grande ouverture vers le bas. D’un doigt, on maintient une balle de
    ping-pong au fond, contre le cône.

    On souffle fort et régulièrement dans le tube, vers le bas. Sans cesser de souffler, on retire
    le doigt.
image:
  file: ball-in-funnel.svg
  alt:
    en: >-
      A funnel with its wide end down. A finger holds a ball up inside the cone, and an arrow
      shows air blown down the stem.
    fr: >-
      Un entonnoir, grande ouverture en bas. Un doigt maintient une balle au fond du cône, et une
      flèche montre l’air soufflé dans le tube.
conventions:
  g: 9.81 m/s2
questions:
  predict:
    text:
      en: "**Predict.** What does the ball do?"
      fr: "**Prévoyez.** Que fait la balle ?"
    choices:
      shoots:
        text:
          en: It shoots out, faster than it would fall
          fr: Elle est chassée, plus vite qu’elle ne tomberait
        reply:
          en: >-
            The jet does push on a small patch at the top of the ball. But the air then has to get
            round the ball, through a thin gap: think of the pressure there.
          fr: >-
            Le jet appuie bien sur une petite zone au sommet de la balle. Mais l’air doit ensuite
            la contourner par un passage étroit : pensez à la pression qui y règne.
      falls:
        text:
          en: It falls, as it would with no air blown
          fr: Elle tombe, comme si l’on ne soufflait pas
        reply:
          en: >-
            The ball weighs under 3 g. A difference of about 20 Pa across it, a five-thousandth of
            the atmosphere, matches its weight: the air cannot be ignored.
          fr: >-
            La balle pèse moins de 3 g. Un écart d’environ 20 Pa entre ses deux faces, un
            cinq-millième de l’atmosphère, égale son poids : on ne peut pas négliger l’air.
      stays:
        text:
          en: It stays in the funnel
          fr: Elle reste dans l’entonnoir
        right: true
    hints:
      - en: >-
          Where is the air’s passage narrowest, and where does it reach the pressure of the room?
        fr: >-
          Où le passage de l’air est-il le plus étroit, et où l’air retrouve-t-il la pression de
          la pièce ?
    outcome:
      en: The ball rattles, but stays up in the cone. It falls only when you run out of breath.
      fr: >-
        La balle vibre, mais reste au fond du cône. Elle ne tombe que lorsqu’on est à bout de
        souffle.
    image:
      file: ball-in-funnel-outcome.svg
      alt:
        en: >-
          The finger is gone and the ball is still in the cone. Air flows through the thin gap
          around it. Red arrows show the room’s air pressing on it from below.
        fr: >-
          Le doigt est retiré et la balle est toujours dans le cône. L’air passe par le mince
          espace qui l’entoure. Des flèches rouges montrent l’air de la pièce qui appuie
          par-dessous.
  explain:
    text:
      en: "**Explain.** Which statement about the air is right?"
      fr: "**Expliquez.** Quelle affirmation sur l’air est exacte ?"
    choices:
      jet:
        text:
          en: Blown air is below the room’s pressure everywhere, since it moves
          fr: L’air soufflé est partout en dépression, puisqu’il est en mouvement
        reply:
          en: >-
            Your lungs push it out at more than the room’s pressure, and a free jet is at the
            room’s pressure. Speed tells of pressure only along one streamline.
          fr: >-
            Vos poumons le chassent en surpression, et un jet libre est à la pression de la pièce.
            La vitesse ne renseigne sur la pression que le long d’une même ligne de courant.
      gap:
        text:
          en: >-
            It is faster in the thin gap than where it leaves the funnel, so its pressure is lower
            in the gap
          fr: >-
            Il va plus vite dans le passage étroit qu’à la sortie de l’entonnoir : sa pression y
            est donc plus faible
        right: true
      squeezed:
        text:
          en: It is squeezed in the thin gap, so its pressure is highest there
          fr: "Il est comprimé dans le passage étroit : c’est là que sa pression est la plus forte"
        reply:
          en: >-
            At these speeds air is hardly compressed. It speeds up to get through the gap, and it
            can only speed up towards a lower pressure.
          fr: >-
            À ces vitesses, l’air ne se comprime presque pas. Il accélère pour franchir le
            passage, et il ne peut accélérer que vers une pression plus faible.
      rebound:
        text:
          en: It curls back under the ball and strikes it from below
          fr: Il revient sous la balle et la frappe par-dessous
        reply:
          en: >-
            Most of the air leaves along the cone. Under the ball there are only slow eddies, at
            nearly the room’s pressure.
          fr: >-
            L’essentiel de l’air s’échappe le long du cône. Sous la balle, il n’y a que des remous
            lents, presque à la pression de la pièce.
    hints:
      - en: Follow one streamline, from the gap to the funnel’s mouth.
        fr: Suivez une ligne de courant, du passage étroit jusqu’à la sortie de l’entonnoir.
    explanation:
      en: |
        The air leaves the funnel slowly, at the room’s pressure. Upstream on the same streamline,
        in the thin ring between ball and cone, it is much faster, so it is below that pressure.
        Its path also curves round the ball, which lowers the pressure on the ball’s surface.
        Underneath, the air is at nearly the room’s pressure: the difference carries the ball’s
        weight and the push of the jet.

        Bernoulli’s equation gives only the trend here, since the flow breaks away from the ball
        and loses energy in eddies.
      fr: |
        L’air quitte l’entonnoir lentement, à la pression de la pièce. En amont sur la même ligne
        de courant, dans le mince anneau entre la balle et le cône, il va bien plus vite : il y
        est donc en dépression. Sa trajectoire s’incurve aussi autour de la balle, ce qui abaisse
        la pression à sa surface. Dessous, l’air est presque à la pression de la pièce : l’écart
        compense le poids de la balle et la poussée du jet.

        Le théorème de Bernoulli ne donne ici que la tendance, car l’écoulement décolle de la
        balle et perd de l’énergie en tourbillons.
