title: {en: Pressure and head, fr: Pression et charge}
idea:
  en: >-
    A pressure can be expressed as a height of water. The next lessons count in these metres.
  fr: >-
    Une pression peut s’exprimer par une hauteur d’eau. Les leçons suivantes comptent ainsi, en
    mètres.
paragraphs:
  - heading: {en: "The deeper, the harder it presses", fr: "Plus on descend, plus l’eau appuie"}
    skill: pressure_head
    en: |-
      Dive to the bottom of a pool and your ears hurt: they carry the weight of the water above.
      **Pressure** is that force per square metre, in pascals (1 Pa = 1 N/m²). At a depth [[h]],
      still water adds

      [[p = rho*g*h]]

      Here [[rho]] (“rho”) is the density, {{rho}} for water, and [[g]] is gravity, {{g}}. At a
      depth of {{h}}, that makes {{p_M}}.

      Now read it backwards. Any pressure could hold up a column of the liquid, whose height is
      called the **pressure head**:

      [[h = p/(rho*g)]]

      A head is in metres and a pressure in pascals, so never add one to the other. Times [[rho*g]],
      a head is a pressure; times [[g]] alone, it is an energy per kilogram, in J/kg. And use the
      density of the liquid in question: oil is lighter, and climbs higher.
    fr: |-
      Au fond d’une piscine, on a mal aux oreilles : elles supportent le poids de l’eau qui est
      au-dessus. La **pression**, c’est cette force par mètre carré. Elle se mesure en pascals (1 Pa
      = 1 N/m²). À la profondeur [[h]], l’eau au repos ajoute

      [[p = rho*g*h]]

      On note [[rho]] (« rhô ») la masse volumique, soit {{rho}} pour l’eau, et [[g]] la pesanteur,
      soit {{g}}. Sous {{h}} d’eau, on trouve ainsi {{p_M}}.

      Lisons la formule à l’envers : toute pression pourrait soutenir une colonne de liquide. Sa
      hauteur est la **hauteur de pression**, premier exemple de ce que l’hydraulicien appelle une
      *charge* :

      [[h = p/(rho*g)]]

      N’additionnez jamais des mètres et des pascals. Multipliée par [[rho*g]], une hauteur devient
      une pression ; par [[g]] seul, une énergie par kilogramme, en J/kg. Et prenez la masse
      volumique du liquide étudié : l’huile, plus légère, monte plus haut.
  - heading: {en: Two zeros for one pressure, fr: "Une pression, deux zéros"}
    skill: gauge_absolute
    en: |-
      The air already presses on everything, with [[p_atm]] = {{p_atm}}. A tyre gauge ignores this:
      it reads zero in the open air. It shows the **gauge pressure** [[p]]. The **absolute
      pressure** counts from a perfect vacuum:

      [[p_abs = p + p_atm]]

      A gauge pressure is negative where the water is sucked, as in a straw. An absolute pressure is
      never negative. Work in gauge pressures unless you are told otherwise, and never mix the two
      in one equation.
    fr: |-
      L’air appuie déjà sur tout ce qui nous entoure, avec [[p_atm]] = {{p_atm}}. Le manomètre d’un
      gonfleur n’en tient pas compte : à l’air libre, il marque zéro. Il indique la **pression
      relative** [[p]]. La **pression absolue**, elle, se compte à partir du vide :

      [[p_abs = p + p_atm]]

      Une pression relative est négative quand l’eau est aspirée, comme dans une paille : on parle
      de dépression. Une pression absolue n’est jamais négative. Sauf indication contraire,
      travaillez en pressions relatives, et ne mélangez pas les deux dans une équation.
  - heading:
      en: "Convert first, calculate after"
      fr: "On convertit d’abord, on calcule ensuite"
    skill: units
    en: |-
      The formulas expect metres, kilograms, seconds and pascals. Convert every datum before you use
      it, and convert the result back last.

      - 1 kPa = 1000 Pa, and 1 bar = 10⁵ Pa.
      - 1 mm = 10⁻³ m, but 1 cm² = 10⁻⁴ m²: the factor is squared too.
      - 1 L/s = 10⁻³ m³/s, and 1 m³/h = 1/3600 m³/s.
      - For an angle in degrees, set your calculator to degrees.

      An answer that is out by 10, 100 or 1000 nearly always hides a conversion.
    fr: |-
      Les formules attendent des mètres, des kilogrammes, des secondes et des pascals. Convertissez
      chaque donnée avant de vous en servir, et ne passez à l’unité demandée qu’à la fin.

      - 1 kPa = 1000 Pa, et 1 bar = 10⁵ Pa.
      - 1 mm = 10⁻³ m, mais 1 cm² = 10⁻⁴ m² : le facteur est lui aussi au carré.
      - 1 L/s = 10⁻³ m³/s, et 1 m³/h = 1/3600 m³/s.
      - Pour un angle en degrés, réglez la calculatrice en degrés.

      Un résultat faux d’un facteur 10, 100 ou 1000 cache presque toujours un oubli de conversion.
prediction:
  question:
    en: |-
      The pipe is replaced by one twice as wide, which holds much more water. What happens to the
      pressure at M?
    fr: |-
      On remplace la conduite par une autre, deux fois plus large, qui contient bien plus d’eau. Que
      devient la pression en M ?
  multiply: {D: 2}
  watch: p_M
  times: [1, 2, 4]
  because:
    en: "There is more water, but it rests on a larger area. Only the depth counts."
    fr: |-
      Il y a plus d’eau, mais son poids se répartit sur une plus grande surface. Seule la profondeur
      compte.
sliders:
  move: [z_A, z_M, D]
  figure: bars
  en: |-
    Raise the surface by one metre, and watch [[p_M]]. Then raise M by one metre. The grey bar is a
    point’s height, and the blue one its pressure head: what M gains in one, it loses in the other.
    The red mark, their sum, stays level with the surface.
  fr: |-
    Montez la surface d’un mètre en surveillant [[p_M]], puis montez M d’un mètre. La barre grise
    représente l’altitude d’un point, ou *cote*, et la bleue sa hauteur de pression : ce que M gagne
    d’un côté, il le perd de l’autre. Le trait rouge, leur somme, reste au niveau de la surface.
done: [h]
remember:
  en: |-
    - In still water, [[p = rho*g*h]]: only the depth counts.
    - Absolute pressure is gauge pressure plus the atmosphere.
    - Convert to metres and pascals before you calculate.
  fr: |-
    - Dans l’eau au repos, [[p = rho*g*h]] : seule la profondeur compte.
    - La pression absolue, c’est la pression relative plus celle de l’atmosphère.
    - On convertit en mètres et en pascals avant de calculer.
exercises:
  - drill-pressure-head
  - drill-gauge-absolute
