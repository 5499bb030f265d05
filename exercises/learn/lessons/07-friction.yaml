title: {en: Friction in a pipe, fr: Les pertes de charge régulières}
idea:
  en: >-
    Real water rubs on the wall, and loses a little head with every metre.
  fr: >-
    Un liquide réel frotte contre la paroi, et perd un peu de charge à chaque mètre.
paragraphs:
  - heading: {en: The head that is lost, fr: La charge perdue}
    skill: friction_loss
    en: |-
      Friction turns some of the head into heat, so less arrives than left: [[H_1 = H_2 + h_f]]. The
      water does not slow down, since continuity forbids it. In a level pipe it is the *pressure*
      that falls. Climbing is no loss: that head is kept, as elevation.

      The loss grows with the length [[L]] and with the velocity head, and is worse in a narrow
      pipe. This is the **Darcy–Weisbach** formula:

      [[h_f = f*(L/D)*(v^2/(2*g))]]

      It is in metres: multiply by [[rho*g]] for pascals. The **friction factor** [[f]] has no unit.
      If it is not given, it takes the two steps below.
    fr: |-
      Les frottements dissipent une partie de la charge en chaleur. Il en arrive donc moins qu’il
      n’en est parti : [[H_1 = H_2 + h_f]]. L’eau ne ralentit pas pour autant, car le débit se
      conserve. Dans une conduite horizontale, c’est la *pression* qui baisse. Monter n’est pas une
      perte : cette charge-là se retrouve dans l’altitude.

      Cette perte, dite *régulière* ou *linéaire*, croît avec la longueur [[L]] et avec la hauteur
      cinétique, d’autant plus que la conduite est étroite. C’est la formule de **Darcy-Weisbach** :

      [[h_f = f*(L/D)*(v^2/(2*g))]]

      Elle donne des mètres : on multiplie par [[rho*g]] pour avoir des pascals. Le **coefficient de
      frottement** [[f]] est sans unité. S’il n’est pas donné, on le trouve en deux temps.
  - heading: {en: "First, smooth or swirling?", fr: "D’abord, le régime d’écoulement"}
    skill: reynolds
    en: |-
      A liquid’s **viscosity** is how much it resists flowing: its layers rub as they slide over one
      another. Honey is very viscous, and water hardly at all. Both get thinner when warm.

      Honey slides in smooth layers: its flow is **laminar**. Water in a main is full of eddies: it
      is **turbulent**. The **Reynolds number**, which has no unit, tells which:

      [[Re = v*D/nu]]

      Take care, two letters look alike: [[v]], on top, is the speed. Below it, the Greek [[nu]]
      (“nu”) is the *kinematic* viscosity, {{nu}} for water. If you are given the *dynamic*
      viscosity [[mu]], in Pa·s, first take [[nu = mu/rho]]. Below about 2000 the flow is laminar,
      and above about 4000 it is turbulent.
    fr: |-
      La **viscosité** d’un liquide mesure sa résistance à l’écoulement : ses couches frottent en
      glissant les unes sur les autres. Le miel est très visqueux, l’eau très peu, et tous deux le
      sont moins à chaud.

      Le miel glisse en filets bien parallèles : son écoulement est **laminaire**. L’eau d’une
      canalisation est agitée de tourbillons : le sien est **turbulent**. Pour trancher, on calcule
      le **nombre de Reynolds**, sans dimension :

      [[Re = v*D/nu]]

      Attention, deux lettres se ressemblent : [[v]], au numérateur, est la vitesse. Au
      dénominateur, la lettre grecque [[nu]] (« nu ») désigne la viscosité *cinématique*, soit
      {{nu}} pour l’eau. Si l’énoncé donne la viscosité *dynamique* [[mu]], en Pa·s, on passe par
      [[nu = mu/rho]]. Le régime est laminaire en dessous de 2000 environ, et turbulent au-delà de
      4000.
  - heading: {en: "Then, the friction factor", fr: "Ensuite, le coefficient de frottement"}
    skill: friction_factor
    en: |-
      In laminar flow, [[f = 64/Re]]. In turbulent flow it also depends on the height [[eps]] of the
      wall’s bumps, through the **relative roughness** [[eps/D]], with both in the same unit.
      **Colebrook’s equation** links them:

      [[1/sqrt(f) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(f)))]]

      Since [[f]] is on both sides, go by trials. Put [[f = 0.02]] on the right, work out a new
      [[f]], and repeat with that one until it stops changing.

      The **Moody chart** is this equation drawn, with one curve for each relative roughness. Find
      [[Re]] on the bottom axis, go up to your curve, and read [[f]] on the left. Haaland’s formula
      comes close with no trials:

      [[1/sqrt(f) = -1.8*log10((eps/(3.7*D))^1.11 + 6.9/Re)]]

      The logarithm is to base 10. For a smooth pipe, many courses use Blasius’s
      [[f = 0.316*Re^(-0.25)]]. Take the law that the exercise names. This is Darcy’s factor:
      Fanning’s, in some books, is a quarter of it.
    fr: |-
      En régime laminaire, [[f = 64/Re]]. En régime turbulent, il dépend aussi de la hauteur [[eps]]
      des aspérités, par la **rugosité relative** [[eps/D]], les deux étant dans la même unité.
      L’**équation de Colebrook** les relie :

      [[1/sqrt(f) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(f)))]]

      Comme [[f]] figure des deux côtés, on procède par itérations. Mettez [[f = 0.02]] à droite,
      calculez un nouveau [[f]], et recommencez avec celui-ci jusqu’à ce qu’il ne change plus.

      Le **diagramme de Moody** est le tracé de cette équation, avec une courbe par rugosité
      relative. Repérez [[Re]] en abscisse, montez jusqu’à votre courbe, et lisez [[f]] à gauche. La
      formule de Haaland s’en approche sans itérer :

      [[1/sqrt(f) = -1.8*log10((eps/(3.7*D))^1.11 + 6.9/Re)]]

      Le logarithme est décimal. Pour une conduite lisse, on emploie souvent la formule de Blasius,
      [[f = 0.316*Re^(-0.25)]]. Suivez la loi qu’indique l’énoncé. Il s’agit du coefficient de
      Darcy : celui de Fanning, dans certains ouvrages, est quatre fois plus petit.
prediction:
  question:
    en: |-
      To save money, the same flow is sent through a pipe of half the diameter. What happens to the
      head loss?
    fr: |-
      Par économie, on fait passer le même débit dans une conduite de diamètre moitié. Que devient
      la perte de charge ?
  multiply: {D: 1/2}
  watch: h_f
  times: [2, 4, 16, 32]
  roughly: true
  because:
    en: |-
      Four times the speed is sixteen times the velocity head, and [[L/D]] doubles as well. No other
      datum matters as much as the diameter.
    fr: |-
      Une vitesse quadruple donne une hauteur cinétique seize fois plus grande, et [[L/D]] double en
      plus. Aucune donnée ne pèse autant que le diamètre.
sliders:
  move: [D, Q, L, eps]
  figure: lines
  en: |-
    The *energy line* is the total head along the pipe, and its fall is the loss. Just below it, the
    *hydraulic line* is the level that water would reach in open tubes. Double the flow: is the loss
    nearer twice or four times as large? Then try the diameter.
  fr: |-
    La *ligne de charge* représente la charge le long de la conduite : ce qu’elle descend, c’est la
    perte. Juste en dessous, la *ligne piézométrique* est le niveau qu’atteindrait l’eau dans des
    tubes ouverts. Doublez le débit : la perte est-elle plutôt doublée, ou quadruplée ? Essayez
    ensuite le diamètre.
done: [v]
remember:
  en: |-
    - Always in this order: [[v]], [[Re]], [[f]], then [[h_f]].
    - The loss goes on the downstream side: [[H_1 = H_2 + h_f]].
  fr: |-
    - Toujours dans cet ordre : [[v]], [[Re]], [[f]], puis [[h_f]].
    - La perte s’écrit du côté aval : [[H_1 = H_2 + h_f]].
exercises:
  - drill-reynolds
  - drill-friction-loss
  - laminar-oil-line
  - inclined-pipe
