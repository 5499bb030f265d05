title: {en: Bernoulli’s equation, fr: Le théorème de Bernoulli}
idea:
  en: >-
    Flowing water trades height, pressure and speed for one another. Their total stays the same.
  fr: >-
    En s’écoulant, l’eau échange de l’altitude, de la pression et de la vitesse. Le total, lui, ne
    change pas.
paragraphs:
  - heading: {en: "Three heads, one total", fr: "Trois hauteurs, un seul total"}
    skill: bernoulli
    en: |-
      A cyclist who freewheels downhill turns height into speed. Water does too, and it has a third
      store of energy: its pressure. Each of the three can be measured in metres.

      - The **elevation** [[z]] is the height above a level that you choose, counted upwards.
      - The **pressure head** [[p/(rho*g)]] is how far the water would climb in an open tube.
      - The **velocity head** [[v^2/(2*g)]] is how far it would rise if thrown upwards at its speed.

      Their sum is the **total head**:

      [[H = z + p/(rho*g) + v^2/(2*g)]]

      Bernoulli’s equation says that it is the same at a point 1 and at a point 2 further along the
      flow:

      [[z_1 + p_1/(rho*g) + v_1^2/(2*g) = z_2 + p_2/(rho*g) + v_2^2/(2*g)]]

      If one term rises, another must pay for it. Write all six terms before you drop any, and
      square each speed on its own. If friction takes some head on the way, add that loss, [[h_L]],
      on the *downstream* side.
    fr: |-
      Un cycliste en roue libre transforme son altitude en vitesse. L’eau fait de même, mais elle
      dispose d’une troisième réserve d’énergie : sa pression. Toutes trois s’expriment en mètres.

      - L’**altitude** [[z]], ou cote, se compte vers le haut à partir d’un niveau que l’on choisit.
      - La **hauteur de pression** [[p/(rho*g)]] est celle où l’eau monterait dans un tube ouvert.
      - La **hauteur cinétique** [[v^2/(2*g)]] est celle qu’elle atteindrait, lancée vers le haut à
        sa vitesse.

      Leur somme est la **charge totale** :

      [[H = z + p/(rho*g) + v^2/(2*g)]]

      D’après le théorème de Bernoulli, la charge se conserve entre un point 1 et un point 2 situé
      en aval :

      [[z_1 + p_1/(rho*g) + v_1^2/(2*g) = z_2 + p_2/(rho*g) + v_2^2/(2*g)]]

      Si un terme augmente, c’est aux dépens d’un autre. Écrivez les six termes avant d’en
      supprimer, et élevez chaque vitesse au carré séparément. Si les frottements consomment de la
      charge en route, cette perte [[h_L]] s’ajoute du côté *aval*.
  - heading:
      en: "In pascals, or in joules per kilogram"
      fr: "En pascals, ou en joules par kilogramme"
    en: |-
      Many courses write the same equation in another unit. Multiply each term by [[rho*g]], and it
      is in **pascals**:

      [[p_1 + rho*g*z_1 + rho*v_1^2/2 = p_2 + rho*g*z_2 + rho*v_2^2/2]]

      The term [[rho*v^2/2]] is the *dynamic pressure*. Multiply the heads by [[g]] alone, and each
      is the energy of one kilogram of water, in **J/kg**:

      [[p_1/rho + g*z_1 + v_1^2/2 = p_2/rho + g*z_2 + v_2^2/2]]

      All three forms give the same answer. Take the one that your course uses, and put *every* term
      in its unit: a loss of [[h_L]] metres is [[rho*g*h_L]] pascals, or [[g*h_L]] J/kg.
    fr: |-
      Beaucoup de cours écrivent la même équation dans une autre unité. En multipliant chaque terme
      par [[rho*g]], on l’obtient en **pascals** :

      [[p_1 + rho*g*z_1 + rho*v_1^2/2 = p_2 + rho*g*z_2 + rho*v_2^2/2]]

      Le terme [[rho*v^2/2]] est la *pression dynamique*. En multipliant les hauteurs par [[g]]
      seul, on obtient l’énergie d’un kilogramme d’eau, ou *énergie massique*, en **J/kg** :

      [[p_1/rho + g*z_1 + v_1^2/2 = p_2/rho + g*z_2 + v_2^2/2]]

      Les trois écritures donnent le même résultat. Prenez celle de votre cours, et mettez *tous*
      les termes dans son unité : une perte de [[h_L]] mètres vaut [[rho*g*h_L]] en pascals, et
      [[g*h_L]] en J/kg.
  - heading: {en: When it holds, fr: "À quelles conditions ?"}
    en: |-
      - The flow is **steady**: it does not change with time.
      - The density is **constant**: a liquid, or air at low speed.
      - Both points lie on **one path** of the water, a streamline.
      - There is **no friction**, as in an “ideal fluid”, and **no pump or turbine** between them.

      Later lessons lift the last condition, with one more term each time.
    fr: |-
      - L’écoulement est **permanent** : il ne varie pas dans le temps.
      - Le fluide est **incompressible** : un liquide, ou de l’air à faible vitesse.
      - Les deux points sont sur une même **ligne de courant**, le trajet que suit l’eau.
      - Le fluide est **parfait**, donc sans frottement, et ne traverse **ni pompe ni turbine**.

      Nous lèverons plus loin cette dernière condition, en ajoutant chaque fois un terme.
prediction:
  question:
    en: |-
      Section 2 is made a little narrower. The flow and the pressure at 1 stay the same. What
      happens to the pressure at 2?
    fr: |-
      On resserre un peu la section 2, sans changer le débit ni la pression en 1. Que devient la
      pression en 2 ?
  multiply: {D_2: 10/11}
  watch: p_2
  because:
    en: |-
      Most people expect squeezed water to press harder. But it has to speed up, and its pressure is
      what pays for that speed.
    fr: |-
      On imagine volontiers que l’eau, à l’étroit, appuie plus fort. Mais elle doit accélérer, et
      c’est sa pression qui paie ce gain de vitesse.
sliders:
  move: [D_2, z_2, Q]
  figure: bars
  en: |-
    Each bar stacks the three heads at one point. Narrow section 2, then raise it. Which part grows,
    and which shrinks? Can you make the two bars differ in height?
  fr: |-
    Chaque barre empile les trois hauteurs en un point. Resserrez la section 2, puis montez-la.
    Quelle part grandit, laquelle diminue ? Arrivez-vous à rendre une barre plus haute que l’autre ?
done: [v_1, v_2]
remember:
  en: |-
    - The total head [[z + p/(rho*g) + v^2/(2*g)]] is the same along a steady flow with no friction.
    - Times [[rho*g]], the equation is in pascals. Times [[g]], it is in J/kg.
    - At the same height, faster means less pressure.
  fr: |-
    - La charge [[z + p/(rho*g) + v^2/(2*g)]] se conserve dans l’écoulement permanent d’un fluide
      parfait.
    - Multipliée par [[rho*g]], l’équation est en pascals ; par [[g]], en J/kg.
    - À altitude égale, plus l’eau va vite, plus sa pression est faible.
exercises:
  - drill-bernoulli
  - two-sheets
  - aspirator
