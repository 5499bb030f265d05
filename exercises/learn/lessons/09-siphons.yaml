title: {en: Siphons and cavitation, fr: Siphons et cavitation}
idea:
  en: >-
    Water can climb above its source by giving up pressure, but only until it boils.
  fr: >-
    L’eau peut monter plus haut que sa source en cédant de la pression, mais seulement jusqu’à ce
    qu’elle se mette à bouillir.
paragraphs:
  - heading: {en: Uphill with no pump, fr: Monter sans pompe}
    en: |-
      Fill a hose, dip one end in a tank, and hold the other below the surface’s level: the water
      runs, even over a wall. Bernoulli’s equation, used twice, explains it.

      From the surface to the **outlet**, a height [[dz]] lower, it gives the speed,
      [[v = sqrt(2*g*dz)]] with no friction. From the surface to the **crest** B, a height [[h]]
      higher, it gives the pressure:

      [[p_B/(rho*g) = -h - v^2/(2*g)]]

      The water has gained both height and speed, and its pressure has paid for both. So the gauge
      pressure is negative. Any loss before the crest lowers it further.
    fr: |-
      Remplissez un tuyau, plongez un bout dans un réservoir, et tenez l’autre plus bas que la
      surface : l’eau coule, même par-dessus un mur. Il suffit d’appliquer deux fois le théorème de
      Bernoulli.

      Entre la surface et la **sortie**, plus basse de [[dz]], il donne la vitesse :
      [[v = sqrt(2*g*dz)]] sans frottement. Entre la surface et le **point haut** B, plus élevé de
      [[h]], il donne la pression :

      [[p_B/(rho*g) = -h - v^2/(2*g)]]

      L’eau a gagné de l’altitude et de la vitesse, et sa pression a payé les deux. Le point haut
      est donc en dépression. Toute perte de charge en amont aggrave cette dépression.
  - heading: {en: "The limit: cold water boils", fr: "La limite : l’eau bout à froid"}
    skill: cavitation
    en: |-
      Water boils when its *absolute* pressure falls to its **vapour pressure** [[p_v]]. That is
      only {{p_v}} at room temperature, and more when it is hot. Bubbles of vapour then break a
      siphon, or eat away a pump. This is **cavitation**. To avoid it, the point of lowest pressure
      must keep

      [[p + p_atm > p_v]]

      At a pump’s inlet, the margin is measured in metres, and called the available **NPSH** (net
      positive suction head):

      [[NPSH_a = (p_abs - p_v)/(rho*g) + v^2/(2*g)]]

      It must exceed what the maker requires. Every metre of lift, and every metre lost in the
      suction pipe, takes a metre from it.
    fr: |-
      L’eau bout dès que sa pression *absolue* descend à sa **pression de vapeur saturante**
      [[p_v]]. Celle-ci ne vaut que {{p_v}} à température ambiante, mais augmente si l’eau est
      chaude. Des bulles de vapeur désamorcent alors le siphon, ou rongent la pompe : c’est la
      **cavitation**. Pour l’éviter, il faut, là où la pression est la plus basse,

      [[p + p_atm > p_v]]

      À l’entrée d’une pompe, cette marge s’exprime en mètres. C’est le **NPSH disponible** :

      [[NPSH_a = (p_abs - p_v)/(rho*g) + v^2/(2*g)]]

      Il doit dépasser le NPSH requis par le constructeur. Chaque mètre de hauteur d’aspiration,
      chaque mètre perdu dans la conduite d’aspiration lui retire un mètre.
prediction:
  question:
    en: |-
      The wall is twice as high, so the crest is too. The outlet stays where it is. What happens to
      the speed in the tube?
    fr: |-
      Le mur est deux fois plus haut, et le point haut aussi. La sortie ne bouge pas. Que devient la
      vitesse dans le tube ?
  multiply: {h: 2}
  watch: v
  because:
    en: |-
      What the water spends going up, it gets back coming down. The outlet sets the speed, and the
      crest only sets the suction.
    fr: |-
      Ce que l’eau dépense à la montée, elle le retrouve à la descente. La sortie fixe la vitesse ;
      le point haut ne fixe que la dépression.
sliders:
  move: [h, dz]
  figure: lines
  en: |-
    Raise the crest until the water boils, and watch the absolute pressure on the way. Can you get
    the siphon going again by moving only the outlet?
  fr: |-
    Montez le point haut jusqu’à faire bouillir l’eau, en surveillant la pression absolue.
    Pouvez-vous rétablir l’écoulement en ne déplaçant que la sortie ?
done: [v]
remember:
  en: |-
    - The outlet sets the flow, and the crest has the lowest pressure.
    - To test for cavitation, compare the *absolute* pressure with [[p_v]].
  fr: |-
    - La sortie fixe le débit, et c’est au point haut que la pression est la plus basse.
    - Pour la cavitation, c’est la pression *absolue* que l’on compare à [[p_v]].
exercises:
  - drill-cavitation
  - siphon-sizing
  - siphon-two-reservoirs
  - suction-limit
