format: 1
slug: lifting-sheet
title:
  en: Blowing over a sheet of paper
  fr: Souffler au-dessus d’une feuille de papier
summary:
  en: A jet of air over a drooping sheet, and what it says of a wing.
  fr: Un jet d’air sur une feuille qui retombe, et ce qu’il apprend sur l’aile d’avion.
topic: demonstrations
level: 1
statement:
  en: |
    A sheet of paper is held by one edge, on a pencil. It starts level, then curves down under its
    own weight.

    Through a straw, you blow a level jet of air along its **upper** face only.
  fr: |
    Une feuille de papier est tenue par un bord, sur un crayon. Elle part à l’horizontale, puis
    retombe en s’incurvant sous son poids.

    Avec une paille, on souffle un jet d’air horizontal le long de sa face **supérieure**
    seulement.
image:
  file: lifting-sheet.svg
  alt:
    en: >-
      Seen from the side, a sheet curves down from a pencil. A straw points along the top of it.
    fr: >-
      Vue de côté, une feuille retombe depuis un crayon. Une paille est dirigée le long de sa face
      supérieure.
conventions:
  g: 9.81 m/s2
questions:
  predict:
    text:
      en: "**Predict.** What does the free end of the sheet do?"
      fr: "**Prévoyez.** Que fait le bout libre de la feuille ?"
    shuffle: false
    choices:
      rises:
        text:
          en: It rises
          fr: Il se soulève
        right: true
      sinks:
        text:
          en: It is pushed further down
          fr: Il est rabattu vers le bas
        reply:
          en: >-
            A jet aimed at the sheet would push it. This one grazes it: think of the path that the
            air takes along a curved surface.
          fr: >-
            Un jet dirigé contre la feuille la repousserait. Celui-ci la rase : pensez au trajet
            que suit l’air le long d’une surface courbe.
      still:
        text:
          en: It stays where it is, since the jet passes above it
          fr: Il ne bouge pas, puisque le jet passe au-dessus
        reply:
          en: >-
            A jet does not carry straight on past a gently curved surface. It drags away the air
            between them, and bends to follow the surface.
          fr: >-
            Un jet ne continue pas tout droit près d’une surface doucement incurvée. Il entraîne
            l’air qui les sépare, et se courbe pour la suivre.
    hints:
      - en: If the sheet turns the air one way, the air pushes the sheet the other way.
        fr: Si la feuille dévie l’air dans un sens, l’air pousse la feuille dans l’autre.
    outcome:
      en: >-
        The sheet rises and flutters, still a little curved. The jet follows it, and leaves
        heading downwards.
      fr: >-
        La feuille se soulève et flotte, encore un peu courbée. Le jet la suit, et repart vers le
        bas.
    image:
      file: lifting-sheet-outcome.svg
      alt:
        en: >-
          The sheet has risen from its dotted first position. The jet curves along its top and
          draws in the air around. Red arrows push on the sheet from below.
        fr: >-
          La feuille s’est soulevée depuis sa position initiale, en pointillé. Le jet se courbe le
          long de sa face supérieure et entraîne l’air voisin. Des flèches rouges poussent la
          feuille par-dessous.
  explain:
    text:
      en: "**Explain.** What sets the pressure on the upper face?"
      fr: "**Expliquez.** Qu’est-ce qui fixe la pression sur la face supérieure ?"
    choices:
      speed:
        text:
          en: Bernoulli’s equation, between the jet above and the still air below
          fr: Le théorème de Bernoulli, entre le jet du dessus et l’air immobile du dessous
        reply:
          en: >-
            They are not on one streamline: your lungs gave the jet more energy. A straight free
            jet is at the room’s pressure, and blowing along a flat sheet that hangs straight
            hardly moves it.
          fr: >-
            Ils ne sont pas sur une même ligne de courant : vos poumons ont donné au jet plus
            d’énergie. Un jet libre rectiligne est à la pression de la pièce, et souffler le long
            d’une feuille plane qui pend tout droit ne la déplace presque pas.
      warm:
        text:
          en: The warmth of the breath, which makes it lighter than the room’s air
          fr: La chaleur du souffle, qui le rend plus léger que l’air de la pièce
        reply:
          en: A cold jet from a fan or a pump does just the same.
          fr: Le jet froid d’un ventilateur ou d’une pompe produit le même effet.
      curve:
        text:
          en: "The curve of the jet: pressure changes across curved streamlines"
          fr: "La courbure du jet : la pression varie en travers de lignes de courant courbes"
        right: true
    hints:
      - en: What force makes a parcel of air follow a bend?
        fr: Quelle force oblige une particule d’air à suivre un virage ?
    explanation:
      en: >-
        The jet drags the air around it along, and so clings to the curved sheet. To follow a
        bend, air needs a higher pressure on the outside of the bend than on the inside. The
        outside is at the room’s pressure, so the upper face is below it, and the still air
        underneath lifts the sheet. Put another way, the sheet turns the air down, and the air
        pushes the sheet up.
      fr: >-
        Le jet entraîne l’air qui l’entoure, et reste ainsi collé à la feuille courbe. Pour suivre
        un virage, l’air a besoin d’une pression plus forte à l’extérieur du virage qu’à
        l’intérieur. L’extérieur est à la pression de la pièce : la face supérieure est donc en
        dépression, et l’air immobile du dessous soulève la feuille. Autrement dit, la feuille
        dévie l’air vers le bas, et l’air la pousse vers le haut.
  wing:
    text:
      en: "**Go further.** Air is faster over a wing than under it. Which statement is right?"
      fr: >-
        **Pour aller plus loin.** L’air va plus vite au-dessus d’une aile qu’en dessous. Quelle
        affirmation est exacte ?
    choices:
      meet:
        text:
          en: It must be, to meet the air from below again at the trailing edge
          fr: Il le faut, pour qu’il retrouve l’air du dessous au bord de fuite
        reply:
          en: >-
            Nothing makes them meet again. Pulses of smoke show that the upper air gets there well
            before the lower.
          fr: >-
            Rien ne les oblige à se retrouver. Des bouffées de fumée montrent que l’air du dessus
            arrive bien avant celui du dessous.
      turns:
        text:
          en: The wing curves the flow, and the air speeds up where that lowers the pressure
          fr: L’aile courbe l’écoulement, et l’air accélère là où cela abaisse la pression
        right: true
      longer:
        text:
          en: This happens only if the upper face is longer than the lower
          fr: Cela n’arrive que si la face supérieure est plus longue que l’autre
        reply:
          en: >-
            A sail or a tilted flat plate has two faces of the same length and still gives lift,
            and aerobatic aircraft fly upside down.
          fr: >-
            Une voile ou une plaque plane inclinée a deux faces de même longueur et porte quand
            même, et les avions de voltige volent sur le dos.
    hints:
      - en: Think of a paper plane, whose wings are flat.
        fr: Pensez à un avion en papier, dont les ailes sont planes.
    explanation:
      en: >-
        A wing’s shape and tilt curve the streamlines, which lowers the pressure above it. Here
        all the air comes from one uniform stream, with the same energy, so Bernoulli’s equation
        does link the two sides, outside the thin layer that rubs on the wing: lower pressure goes
        with higher speed. The two streams do not have to meet again.
      fr: >-
        La forme et l’inclinaison de l’aile courbent les lignes de courant, ce qui abaisse la
        pression au-dessus d’elle. Ici tout l’air vient d’un même courant uniforme, avec la même
        énergie : le théorème de Bernoulli relie donc bien les deux faces, hors de la mince couche
        qui frotte sur l’aile. Une pression plus faible va de pair avec une vitesse plus grande.
        Les deux courants n’ont pas à se retrouver.
