title: {en: Weirs and channels, fr: Déversoirs et canaux}
idea:
  en: >-
    In the open air the pressure cannot change, so the level does. Read a level, and you know a
    flow.
  fr: >-
    À l’air libre, la pression ne peut pas varier : c’est le niveau qui s’adapte. Lire un niveau,
    c’est connaître un débit.
paragraphs:
  - heading: {en: When the level is free, fr: Quand la surface est libre}
    skill: channels
    en: |-
      A **weir** is a wall over which water spills. Its head [[H]] is the height of the calm surface
      upstream *above the crest*. Each layer of water leaves at Torricelli’s speed for its own
      depth: zero at the top, and [[sqrt(2*g*H)]] at the crest. Over a rectangle of width [[b]], the
      mean is two thirds of that. With a discharge coefficient,

      [[Q = (2/3)*C_d*b*sqrt(2*g)*H^(3/2)]]

      A V-notch of whole angle [[theta]] widens as the level rises. Note the *half* angle:

      [[Q = (8/15)*C_d*tan(theta/2)*sqrt(2*g)*H^(5/2)]]

      In a **channel** of depth [[y]], write Bernoulli’s equation along the surface, where
      [[p = 0]]. The head above the bed is the **specific energy**:

      [[E = y + v^2/(2*g)]]

      One flow can have the same [[E]] deep and slow, or shallow and fast. The **Froude number**
      [[Fr = v/sqrt(g*y)]] tells which: under 1 the flow is *subcritical*, and over
      1 *supercritical*. At exactly 1 the depth is *critical*, and in a rectangular channel [[E]] is
      then at its least, 3/2 of that depth.
    fr: |-
      Un **déversoir** est un mur par-dessus lequel l’eau s’écoule. Sa charge [[H]] est la hauteur
      du plan d’eau amont *au-dessus de la crête*. Chaque filet d’eau sort à la vitesse de
      Torricelli qui correspond à sa profondeur : zéro en surface, [[sqrt(2*g*H)]] sur la crête. Sur
      un rectangle de largeur [[b]], la moyenne en vaut les deux tiers. Avec un coefficient de
      débit,

      [[Q = (2/3)*C_d*b*sqrt(2*g)*H^(3/2)]]

      Un déversoir triangulaire, d’ouverture [[theta]], s’élargit quand le niveau monte. Attention
      au *demi*-angle :

      [[Q = (8/15)*C_d*tan(theta/2)*sqrt(2*g)*H^(5/2)]]

      Dans un **canal** de tirant d’eau [[y]], on écrit le théorème de Bernoulli le long de la
      surface, où [[p = 0]]. Comptée à partir du fond, la charge s’appelle **charge spécifique** :

      [[E = y + v^2/(2*g)]]

      À débit et à charge égaux, l’écoulement peut être profond et lent, ou mince et rapide. Le
      **nombre de Froude** [[Fr = v/sqrt(g*y)]] les distingue : le régime est *fluvial* en dessous
      de 1, *torrentiel* au-dessus. À 1, il est *critique* : dans un canal rectangulaire, [[E]] est
      alors minimale, et vaut 3/2 du tirant d’eau.
prediction:
  question:
    en: |-
      After a storm, the surface stands four times as high above the crest. What happens to the
      flow?
    fr: |-
      Après un orage, la surface est quatre fois plus haute au-dessus de la crête. Que devient le
      débit ?
  multiply: {z_A: 3/2}
  watch: Q
  times: [2, 4, 8, 16]
  because:
    en: "The sheet of water is four times as thick, and it also goes twice as fast."
    fr: "La lame d’eau est quatre fois plus épaisse, et elle va en outre deux fois plus vite."
sliders:
  move: [z_A, b]
  figure: schematic
  en: |-
    Raise the level one notch at a time: does each add the same flow? Then double the width. Which
    of the two should you measure more carefully?
  fr: |-
    Montez le niveau cran par cran : le débit gagne-t-il autant à chaque fois ? Doublez ensuite la
    largeur. Laquelle de ces deux mesures faut-il soigner le plus ?
done: [H]
remember:
  en: |-
    - A weir’s head is measured from its crest.
    - In a channel, [[E = y + v^2/(2*g)]], and the Froude number gives the regime.
  fr: |-
    - La charge d’un déversoir se mesure à partir de sa crête.
    - Dans un canal, [[E = y + v^2/(2*g)]], et le nombre de Froude donne le régime.
exercises:
  - drill-weir
  - v-notch-weir
  - channel-hump
