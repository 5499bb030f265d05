format: 1
slug: two-sheets
title:
  en: Blowing between two sheets
  fr: Souffler entre deux feuilles
summary:
  en: Two sheets hang side by side, and a jet passes between them. Predict how they move.
  fr: Deux feuilles pendent côte à côte, et un jet passe entre elles. Prévoyez leur mouvement.
topic: demonstrations
level: 1
statement:
  en: |
    Two sheets of paper hang face to face from two pencils, a few centimetres apart.

    Through a straw, you blow straight down the middle of the space between them.
  fr: |
    Deux feuilles de papier pendent face à face, tenues par deux crayons, à quelques centimètres
    l’une de l’autre.

    Avec une paille, on souffle droit vers le bas, au milieu de l’espace qui les sépare.
image:
  file: two-sheets.svg
  alt:
    en: Seen edge on, two sheets hang from two pencils. A straw points down between them.
    fr: >-
      Vues par la tranche, deux feuilles pendent à deux crayons. Une paille est dirigée vers le
      bas, entre elles.
conventions:
  g: 9.81 m/s2
questions:
  predict:
    text:
      en: "**Predict.** How do the sheets move?"
      fr: "**Prévoyez.** Comment les feuilles bougent-elles ?"
    choices:
      apart:
        text:
          en: They spread apart
          fr: Elles s’écartent
        reply:
          en: >-
            They would if the air were trapped, as in a bag. This space is open at the bottom, and
            the jet carries air out of it.
          fr: >-
            Ce serait le cas si l’air était enfermé, comme dans un sac. Cet espace est ouvert en
            bas, et le jet en emporte de l’air.
      together:
        text:
          en: They close in
          fr: Elles se rapprochent
        right: true
      still:
        text:
          en: They do not move, since the jet is parallel to them
          fr: Elles ne bougent pas, puisque le jet leur est parallèle
        reply:
          en: >-
            The jet need not strike them. It sets the air between them moving, and paper yields to
            a difference of less than a pascal.
          fr: >-
            Le jet n’a pas besoin de les frapper. Il met en mouvement l’air qui les sépare, et le
            papier cède à un écart de moins d’un pascal.
    hints:
      - en: A jet drags the air around it along. Where does the air that replaces it come from?
        fr: Un jet entraîne l’air qui l’entoure. D’où vient l’air qui le remplace ?
    outcome:
      en: >-
        The sheets swing towards each other, and may touch and flutter. Two empty cans, hung side
        by side, do the same.
      fr: >-
        Les feuilles se rapprochent, jusqu’à parfois se toucher et vibrer. Deux canettes vides,
        suspendues côte à côte, font de même.
    image:
      file: two-sheets-outcome.svg
      alt:
        en: >-
          The sheets have moved inwards from their dotted first positions. The jet draws the
          room’s air in between them. Red arrows press on their outer faces.
        fr: >-
          Les feuilles se sont rapprochées depuis leurs positions initiales, en pointillé. Le jet
          aspire entre elles l’air de la pièce. Des flèches rouges appuient sur leurs faces
          extérieures.
  explain:
    text:
      en: >-
        **Explain.** Where can Bernoulli’s equation be used to find the pressure between the
        sheets?
      fr: >-
        **Expliquez.** Où peut-on appliquer le théorème de Bernoulli pour trouver la pression
        entre les feuilles ?
    choices:
      drawn:
        text:
          en: Along the room’s air that the jet draws in, from rest to the entrance of the gap
          fr: >-
            Le long de l’air de la pièce que le jet aspire, du repos jusqu’à l’entrée du passage
        right: true
      across:
        text:
          en: Straight across a sheet, from the jet to the still air outside
          fr: À travers une feuille, du jet jusqu’à l’air immobile extérieur
        reply:
          en: >-
            No streamline joins these two points, and your lungs gave the jet more energy than the
            room’s air has. In the open, that same jet would be at the room’s pressure.
          fr: >-
            Aucune ligne de courant ne relie ces deux points, et vos poumons ont donné au jet plus
            d’énergie que n’en a l’air de la pièce. À l’air libre, ce même jet serait à la
            pression de la pièce.
      jet:
        text:
          en: Along the jet, from the straw to where it comes to rest in the room
          fr: Le long du jet, de la paille jusqu’à l’endroit où il s’arrête dans la pièce
        reply:
          en: >-
            The jet slows by mixing with the air around it, and its energy is lost in eddies.
            Bernoulli’s equation without losses does not hold along it.
          fr: >-
            Le jet ralentit en se mélangeant à l’air voisin, et son énergie se perd en
            tourbillons. Le théorème de Bernoulli sans pertes ne s’y applique pas.
    hints:
      - en: >-
          Look for a streamline with almost no loss, which starts where you know both the speed
          and the pressure.
        fr: >-
          Cherchez une ligne de courant presque sans pertes, qui part d’un point où la vitesse et
          la pression sont connues.
    explanation:
      en: |
        The jet drags the air between the sheets along and carries it out at the bottom: this is
        entrainment. The room’s air flows in to replace it. That air starts at rest and at
        atmospheric pressure, so as it speeds up its pressure falls, by $\frac{1}{2}\rho v^2$:
        about 0.6 Pa at 1 m/s. The outer faces are still at atmospheric pressure, and are pushed
        inwards.

        Between two cans, the jet also curves along each one, which lowers the pressure on their
        facing sides.
      fr: |
        Le jet entraîne l’air situé entre les feuilles et l’évacue par le bas. L’air de la pièce
        afflue pour le remplacer. Cet air part du repos, à la pression atmosphérique : en
        accélérant, il voit sa pression baisser de $\frac{1}{2}\rho v^2$, soit environ 0,6 Pa à 1
        m/s. Les faces extérieures, restées à la pression atmosphérique, sont poussées vers
        l’intérieur.

        Entre deux canettes, le jet se courbe en outre le long de chacune, ce qui abaisse la
        pression sur leurs faces en regard.
