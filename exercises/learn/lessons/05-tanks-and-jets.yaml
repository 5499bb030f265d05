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
      a time. At each instant, what leaves by the hole is what the tank loses. Adding up these
      instants is an integration, which is done once and for all. A tank with upright walls, of area
      [[S_t]] and with a flow [[Q_0]] at first, drains from the depth [[h_0]] to [[h_1]] in

      [[t = (2*S_t*h_0/Q_0)*(1 - sqrt(h_1/h_0))]]

      To empty it, put [[h_1 = 0]]. Since [[S_t*h_0]] is the volume, that leaves exactly **twice**
      the volume over the first flow, as in the example below. In a cone or a sphere the area
      changes with the level, and this formula does not apply.
    fr: |-
      À mesure que le niveau baisse, le jet faiblit. Diviser le volume par le débit initial
      donnerait donc un temps trop court. À chaque instant, ce qui sort par l’orifice est ce que
      perd le réservoir. Additionner ces instants, c’est intégrer, et on le fait une fois pour
      toutes. Un réservoir à parois verticales, de section [[S_t]] et de débit initial [[Q_0]],
      passe de la hauteur [[h_0]] à [[h_1]] en

      [[t = (2*S_t*h_0/Q_0)*(1 - sqrt(h_1/h_0))]]

      Pour une vidange complète, [[h_1 = 0]]. Comme [[S_t*h_0]] est le volume, il reste exactement
      **deux fois** le volume divisé par le débit initial, comme dans l’exemple plus bas. Dans un
      cône ou une sphère, la section varie avec le niveau, et cette formule ne s’applique plus.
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
