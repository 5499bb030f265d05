title: {en: Tanks and jets, fr: Réservoirs et jets}
idea:
  en: >-
    Water leaves a tank as fast as if it had fallen from the surface.
  fr: >-
    L’eau sort d’un réservoir aussi vite que si elle était tombée de la surface.
paragraphs:
  - heading: {en: The speed of a jet, fr: La vitesse d’un jet}
    skill: jets
    en: |-
      Write Bernoulli’s equation from the surface of an open tank to a jet, a depth [[h]] below.
      Both pressures are zero, and the surface is almost still. The whole height turns into speed,
      which is **Torricelli’s law**:

      [[v = sqrt(2*g*h)]]

      Water reaches a sharp hole from all sides, so the jet goes on narrowing just outside it. Its
      area is the hole’s, [[S]], times a coefficient [[C_c]]. Friction also trims its speed, by a
      coefficient [[C_v]] close to 1. Their product is the **discharge coefficient** [[C_d]]:

      [[Q = C_d*S*sqrt(2*g*h)]]

      Once in the air, each drop flies like a thrown stone. A level jet falls by [[y]] in a time
      [[t = sqrt(2*y/g)]], and meanwhile travels [[v*t]].
    fr: |-
      Appliquons le théorème de Bernoulli entre la surface d’un réservoir ouvert et un jet situé à
      la profondeur [[h]]. Les deux pressions sont nulles, et la surface est presque immobile. Toute
      la hauteur devient vitesse. C’est la **formule de Torricelli** :

      [[v = sqrt(2*g*h)]]

      L’eau arrive de tous côtés vers un orifice à bord mince, si bien que le jet se resserre encore
      après la sortie. Sa section est celle de l’orifice, [[S]], multipliée par un coefficient
      [[C_c]]. Les frottements réduisent aussi sa vitesse, d’un facteur [[C_v]] voisin de 1. Leur
      produit est le **coefficient de débit** [[C_d]] :

      [[Q = C_d*S*sqrt(2*g*h)]]

      Dans l’air, chaque goutte est en chute libre. Un jet horizontal descend de [[y]] en un temps
      [[t = sqrt(2*y/g)]], pendant lequel il parcourt [[v*t]].
  - heading: {en: The time to drain, fr: La durée d’une vidange}
    skill: draining
    en: |-
      As the level falls, the jet weakens, so dividing the volume by the first flow gives too short
      a time. At each instant, what leaves by the hole is what the tank loses. For upright walls of
      area [[S_A]], adding up these instants from a depth [[h_1]] to a depth [[h_2]] gives

      [[t = 2*S_A*(sqrt(h_1) - sqrt(h_2))/(C_d*S*sqrt(2*g))]]

      To empty it, put [[h_2 = 0]]: that is exactly **twice** the time that the first flow would
      take. In a cone or a sphere the area changes with the level, and this formula does not apply.
    fr: |-
      À mesure que le niveau baisse, le jet faiblit. Diviser le volume par le débit initial
      donnerait donc un temps trop court. À chaque instant, ce qui sort par l’orifice est ce que
      perd le réservoir. Si ses parois sont verticales, de section [[S_A]], on obtient en intégrant
      de la hauteur [[h_1]] à la hauteur [[h_2]] :

      [[t = 2*S_A*(sqrt(h_1) - sqrt(h_2))/(C_d*S*sqrt(2*g))]]

      Pour une vidange complète, [[h_2 = 0]] : il faut exactement **deux fois** plus de temps qu’au
      débit initial. Dans un cône ou une sphère, la section varie avec le niveau, et cette formule
      ne s’applique plus.
prediction:
  question:
    en: "The water is made twice as deep. What happens to the speed of the jet?"
    fr: "On double la hauteur d’eau. Que devient la vitesse du jet ?"
  multiply: {h: 2}
  watch: v_B
  times: [1, 1.41, 2, 4]
  because:
    en: |-
      The speed goes as the square root of the depth. To double it, you need four times the depth.
    fr: |-
      La vitesse varie comme la racine carrée de la hauteur. Pour la doubler, il faut une hauteur
      quatre fois plus grande.
sliders:
  move: [h, d, S_A]
  figure: schematic
  en: |-
    Find two depths of which one gives twice the speed of the other. Then widen the hole: which of
    the speed, the flow and the time stays the same?
  fr: |-
    Trouvez deux hauteurs dont l’une donne une vitesse double de l’autre. Agrandissez ensuite
    l’orifice : de la vitesse, du débit et de la durée, qu’est-ce qui ne change pas ?
done: [S]
remember:
  en: |-
    - [[v = sqrt(2*g*h)]] holds from an open surface to a free jet, with no loss.
    - A tank with upright walls empties in twice the time that its first flow suggests.
  fr: |-
    - [[v = sqrt(2*g*h)]] vaut entre une surface libre et un jet libre, sans perte.
    - Un réservoir à parois verticales se vide en deux fois plus de temps qu’au débit initial.
exercises:
  - drill-torricelli
  - torricelli-tank
  - orifice-jet
  - tank-draining
