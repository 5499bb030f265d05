title: {en: Choosing the two points, fr: Choisir les deux points}
idea:
  en: >-
    One equation finds one unknown. Write it between a point where you know everything and the point
    that you are asked about.
  fr: >-
    Une équation ne livre qu’une inconnue. On l’écrit entre un point où l’on sait tout et le point
    où l’on cherche quelque chose.
paragraphs:
  - heading: {en: Go where you know the most, fr: Se placer là où l’on en sait le plus}
    skill: two_points
    en: |-
      Each point brings three quantities: [[z]], [[p]] and [[v]]. Some places give them away for
      nothing.

      - **The surface of a large open tank.** It touches the air, so [[p = 0]] in gauge pressure. It
        hardly moves, so [[v = 0]].
      - **A jet in the open air.** The air is all around it, so [[p = 0]]. But its speed is not
        zero.
      - **A gauge.** It gives you [[p]].

      Inside a pipe, nothing is free: the water has both a pressure and a speed. So [[p = rho*g*h]]
      no longer holds there once it flows, and neither does the speed of a free jet.

      Count each velocity head once, at its own point.
    fr: |-
      Chaque point apporte trois grandeurs : [[z]], [[p]] et [[v]]. En certains endroits, on les
      connaît sans calcul.

      - **La surface libre d’un grand réservoir.** Elle est au contact de l’air, donc [[p = 0]] en
        pression relative. Elle bouge à peine, donc [[v = 0]].
      - **Un jet à l’air libre.** L’air l’entoure, donc [[p = 0]]. Sa vitesse, en revanche, n’est
        pas nulle.
      - **Un manomètre.** Il donne [[p]].

      À l’intérieur d’une conduite, rien n’est acquis : l’eau y a une pression et une vitesse. Dès
      qu’elle s’écoule, on ne peut plus y écrire [[p = rho*g*h]], ni lui prêter la vitesse d’un jet
      libre.

      Chaque hauteur cinétique se compte une seule fois, en son propre point.
  - heading: {en: A method for every exercise, fr: Une méthode pour tous les exercices}
    en: |-
      1. Choose the level [[z = 0]], often the lowest point.
      2. Choose two points, the upstream one first.
      3. Write the whole equation.
      4. Strike out what is zero, and say why.
      5. Two unknown speeds? Link them by continuity. Still two unknowns? Try another pair of points
      first.

      The whole equation has three more terms, which later lessons explain: [[H_pump]], the head
      that a pump adds; [[H_turbine]], the head that a turbine takes; and [[h_L]], the head that is
      lost on the way. Strike out the first two if there is no such machine between your points, and
      the last if losses are neglected.
    fr: |-
      1. Choisissez le niveau [[z = 0]], souvent le point le plus bas.
      2. Choisissez deux points, en commençant par l’amont.
      3. Écrivez l’équation en entier.
      4. Barrez les termes nuls, en justifiant.
      5. Deux vitesses inconnues ? Reliez-les par la continuité. Encore deux inconnues ? Commencez
      par un autre couple de points.

      L’équation complète compte trois termes de plus, que nous étudierons plus loin : [[H_pump]],
      la charge qu’apporte une pompe ; [[H_turbine]], celle que prélève une turbine ; et [[h_L]],
      celle qui se perd en route. Barrez les deux premiers s’il n’y a pas de telle machine entre vos
      points, et le dernier si l’on néglige les pertes.
prediction:
  question:
    en: |-
      The pipe is made twice as wide, and the nozzle is kept. What happens to the speed of the jet?
    fr: |-
      On double le diamètre de la conduite, en gardant la même buse. Que devient la vitesse du jet ?
  multiply: {D: 2}
  watch: v_B
  times: [1/4, 1, 2, 4]
  because:
    en: |-
      The equation from A to B speaks only of A and B. With no friction, what lies between them does
      not matter.
    fr: |-
      L’équation écrite de A à B ne parle que de A et de B. Sans frottement, peu importe ce qu’il y
      a entre les deux.
sliders:
  move: [D, d, h]
  figure: bars
  en: |-
    Compare the three bars. A has only height, and B only speed: that is why they are good points.
    Widen the pipe, and watch M, the only one to change.
  fr: |-
    Comparez les trois barres. En A, il n’y a que de l’altitude, et en B que de la vitesse : voilà
    pourquoi ce sont de bons points. Élargissez la conduite : seule la barre de M se modifie.
done: [v_B]
remember:
  en: |-
    - On the surface of a large open tank, [[p = 0]] and [[v = 0]]. In a free jet, [[p = 0]].
    - Find the flow first, then the pressures inside.
  fr: |-
    - À la surface d’un grand réservoir ouvert, [[p = 0]] et [[v = 0]]. Dans un jet libre,
      [[p = 0]].
    - On cherche d’abord le débit, puis les pressions à l’intérieur.
exercises:
  - tap-shut-and-open
  - ball-in-funnel
