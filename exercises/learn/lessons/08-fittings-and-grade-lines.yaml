title: {en: Fittings and grade lines, fr: Pertes singulières et ligne de charge}
idea:
  en: >-
    Every bend and valve costs some head. A drawing shows where it all goes.
  fr: >-
    Chaque coude, chaque vanne coûte de la charge. Un dessin montre où elle passe.
paragraphs:
  - heading: {en: Each obstacle takes its toll, fr: Chaque obstacle se paie}
    skill: local_losses
    en: |-
      A bend, a valve or a change of section stirs up eddies, which waste head on the spot. This
      **local loss**, or minor loss, is a multiple of the velocity head:

      [[h_s = K*(v^2/(2*g))]]

      The coefficient [[K]] comes from a table. Follow the water from start to end, and add up the
      [[K]] of everything that it meets, each with the speed of its own pipe. Two are easily
      forgotten: the **entrance** from a tank, and the **exit** into one, where the whole velocity
      head is lost, so [[K = 1]]. A free jet has no exit loss: it keeps its speed. Where a pipe
      suddenly widens, the loss is Borda’s, [[(v_1 - v_2)^2/(2*g)]].

      Add friction to get the total loss. “Minor” is a poor name: a half-shut valve can lose more
      than the whole pipe.
    fr: |-
      Un coude, une vanne ou un changement de section crée des tourbillons, qui dissipent de la
      charge sur place. Cette **perte singulière** est proportionnelle à la hauteur cinétique :

      [[h_s = K*(v^2/(2*g))]]

      Le coefficient [[K]] se lit dans une table. Suivez l’eau du départ à l’arrivée, et additionnez
      les [[K]] de tout ce qu’elle rencontre, chacun avec la vitesse de sa conduite. On en oublie
      souvent deux : l’**entrée** dans la conduite, et la **sortie** dans un réservoir, où toute la
      hauteur cinétique se perd, d’où [[K = 1]]. Un jet libre n’a pas de perte de sortie : il garde
      sa vitesse. À un élargissement brusque, la perte est celle de Borda, [[(v_1 - v_2)^2/(2*g)]].

      La perte totale est la somme des pertes singulières et régulières. Une vanne à demi fermée
      peut coûter plus que toute la conduite.
  - heading: {en: Drawing the head, fr: Dessiner la charge}
    skill: grade_lines
    en: |-
      The **energy line** plots the total head along the pipe. It starts on the tank’s surface,
      slopes down with friction, and steps down at each fitting. Only a pump can raise it.

      The **hydraulic line** lies one velocity head below it, so further below where the pipe is
      narrow. It is the level that water would reach in open tubes. Where the pipe runs above this
      line, its gauge pressure is negative.
    fr: |-
      La **ligne de charge** représente la charge totale le long de la conduite. Elle part de la
      surface du réservoir, descend en pente sous l’effet des frottements, et fait une marche à
      chaque singularité. Seule une pompe peut la faire remonter.

      La **ligne piézométrique** se trouve en dessous, à une hauteur cinétique d’écart : elle s’en
      éloigne donc là où la conduite est étroite. C’est le niveau qu’atteindrait l’eau dans des
      tubes ouverts. Si la conduite passe au-dessus de cette ligne, elle est en dépression.
  - heading: {en: With several pipes, fr: Avec plusieurs conduites}
    skill: networks
    en: |-
      End to end, **in series**, pipes carry the same flow, and their losses add up. Side by side,
      **in parallel**, they lose the same head, and their flows add up: the easier pipe takes more
      than half. At any junction there is only one head, and as much flows out as in. Water always
      runs towards the lower head.
    fr: |-
      Bout à bout, **en série**, des conduites sont parcourues par le même débit, et leurs pertes
      s’ajoutent. Côte à côte, **en parallèle**, elles ont la même perte de charge, et leurs débits
      s’ajoutent : la moins résistante en prend plus de la moitié. En un nœud, il n’y a qu’une
      charge, et il repart autant d’eau qu’il en arrive. L’eau va toujours vers la charge la plus
      basse.
prediction:
  question:
    en: |-
      The valve is partly closed, which makes its coefficient four times as large. What happens to
      the *total* loss from A to B?
    fr: |-
      On ferme en partie la vanne, ce qui quadruple son coefficient. Que devient la perte de charge
      *totale* de A à B ?
  multiply: {K_v: 4}
  watch: h_L
  because:
    en: |-
      The water has only the difference of levels to spend, and always spends it all. The flow drops
      until it does: the valve takes more, and friction less.
    fr: |-
      L’eau n’a que la différence de niveau à dépenser, et elle la dépense toujours en entier. C’est
      le débit qui baisse : la vanne prend davantage, et les frottements moins.
sliders:
  move: [K_v, L, D]
  figure: lines
  en: |-
    Find the three steps of the energy line: the entrance, against the wall of A; the valve; and the
    exit, against the wall of B. Now close the valve. Its step grows: what happens to the slope, and
    to the gap between the two lines?
  fr: |-
    Repérez les trois marches de la ligne de charge : l’entrée, contre la paroi de A, puis la vanne,
    et la sortie, contre la paroi de B. Fermez maintenant la vanne. Sa marche grandit : que
    deviennent la pente, et l’écart entre les deux lignes ?
done: [sum_K]
remember:
  en: |-
    - A fitting loses [[K*(v^2/(2*g))]]. Do not forget the entrance and the exit.
    - On the energy line, friction is a slope and a fitting is a step.
  fr: |-
    - Une singularité fait perdre [[K*(v^2/(2*g))]]. N’oubliez ni l’entrée ni la sortie.
    - Sur la ligne de charge, les frottements font une pente, et chaque singularité une marche.
exercises:
  - drill-local-losses
  - pipe-losses
  - pressurised-tank
  - pipes-in-series
  - pipes-in-parallel
  - three-reservoirs
