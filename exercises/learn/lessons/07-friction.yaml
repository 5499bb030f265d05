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
      that falls.

      The loss grows with the length [[L]] and with the velocity head, and is worse in a narrow
      pipe. This is the **Darcy–Weisbach** formula:

      [[h_f = f*(L/D)*(v^2/(2*g))]]

      It is in metres: multiply by [[rho*g]] for pascals. The **friction factor** [[f]] has no unit.
      If it is not given, it takes the two steps below.
    fr: |-
      Les frottements dissipent une partie de la charge en chaleur. Il en arrive donc moins qu’il
      n’en est parti : [[H_1 = H_2 + h_f]]. L’eau ne ralentit pas pour autant, car le débit se
      conserve. Dans une conduite horizontale, c’est la *pression* qui baisse.

      Cette perte, dite *régulière* ou *linéaire*, croît avec la longueur [[L]] et avec la hauteur
      cinétique, d’autant plus que la conduite est étroite. C’est la formule de **Darcy-Weisbach** :

      [[h_f = f*(L/D)*(v^2/(2*g))]]

      Elle donne des mètres : on multiplie par [[rho*g]] pour avoir des pascals. Le **coefficient de
      frottement** [[f]] est sans unité. S’il n’est pas donné, on le trouve en deux temps.
  - heading: {en: "First, smooth or swirling?", fr: "D’abord, le régime d’écoulement"}
    skill: reynolds
    en: |-
      Honey slides in smooth layers: its flow is **laminar**. Water in a main is full of eddies: it
      is **turbulent**. The **Reynolds number**, which has no unit, tells which:

      [[Re = v*D/nu]]

      Here [[nu]] (“nu”) is the *kinematic* viscosity, {{nu}} for water. If you are given the
      *dynamic* viscosity [[mu]], in Pa·s, first take [[nu = mu/rho]]. Below about 2000 the flow is
      laminar, and above about 4000 it is turbulent.
    fr: |-
      Le miel glisse en filets bien parallèles : son écoulement est **laminaire**. L’eau d’une
      canalisation est agitée de tourbillons : le sien est **turbulent**. Pour trancher, on calcule
      le **nombre de Reynolds**, sans dimension :

      [[Re = v*D/nu]]

      On note [[nu]] (« nu ») la viscosité *cinématique*, soit {{nu}} pour l’eau. Si l’énoncé donne
      la viscosité *dynamique* [[mu]], en Pa·s, on passe par [[nu = mu/rho]]. Le régime est
      laminaire en dessous de 2000 environ, et turbulent au-delà de 4000.
  - heading: {en: "Then, the friction factor", fr: "Ensuite, le coefficient de frottement"}
    skill: friction_factor
    en: |-
      In laminar flow, [[f = 64/Re]]. In turbulent flow it also depends on the height [[eps]] of the
      wall’s bumps, through the **relative roughness** [[eps/D]], with both in the same unit. Read
      it on the Moody chart, solve Colebrook’s equation by trials, or use Haaland’s formula:

      [[1/sqrt(f) = -1.8*log10((eps/(3.7*D))^1.11 + 6.9/Re)]]

      The logarithm is to base 10. For a smooth pipe, many courses use Blasius’s
      [[f = 0.316*Re^(-0.25)]]. Take the law that the exercise names. This is Darcy’s factor:
      Fanning’s, in some books, is a quarter of it.
    fr: |-
      En régime laminaire, [[f = 64/Re]]. En régime turbulent, il dépend aussi de la hauteur [[eps]]
      des aspérités, par la **rugosité relative** [[eps/D]], les deux étant dans la même unité. On
      le lit sur le diagramme de Moody, on résout l’équation de Colebrook par itérations, ou l’on
      prend la formule de Haaland :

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
    The sloping line is the total head along the pipe, and its fall is the loss. Double the flow: is
    the loss nearer twice or four times as large? Then try the diameter.
  fr: |-
    La ligne inclinée représente la charge le long de la conduite : ce qu’elle descend, c’est la
    perte. Doublez le débit : la perte est-elle plutôt doublée, ou quadruplée ? Essayez ensuite le
    diamètre.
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
