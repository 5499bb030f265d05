title: {en: Pumps and turbines, fr: Pompes et turbines}
idea:
  en: >-
    A pump adds head to the water, and a turbine takes some out. It is one more term in the same
    equation.
  fr: >-
    Une pompe apporte de la charge à l’eau, une turbine lui en prend. Ce n’est qu’un terme de plus
    dans la même équation.
paragraphs:
  - heading: {en: One more term, fr: Un terme de plus}
    skill: machine_head
    en: |-
      Think of the total head as a budget. What the water has at the start, plus what a pump gives
      it, equals what it has at the end, plus the losses [[h_L]] on the way:

      [[H_1 + H_pump = H_2 + h_L]]

      Between two open tanks, the pressures and speeds drop out, and [[H_pump = dz + h_L]]. The pump
      pays for the lift *and* for the losses. It does not speed the water up: it raises its
      pressure.

      A turbine takes head out, so its term goes on the other side, with the losses. It gets the
      fall *less* the losses.
    fr: |-
      Voyez la charge comme un budget. Ce que l’eau possède au départ, plus ce que lui apporte la
      pompe, égale ce qui lui reste à l’arrivée, plus les pertes [[h_L]] du trajet :

      [[H_1 + H_pump = H_2 + h_L]]

      L’apport de la pompe est sa **hauteur manométrique totale**. Entre deux réservoirs ouverts,
      pressions et vitesses disparaissent, et [[H_pump = dz + h_L]] : la pompe paie la hauteur
      géométrique *et* les pertes. Elle n’accélère pas l’eau, elle élève sa pression.

      Une turbine prélève de la charge : son terme passe de l’autre côté, avec les pertes. Elle
      reçoit la hauteur de chute *moins* les pertes.
  - heading: {en: From metres to watts, fr: Des mètres aux watts}
    skill: power
    en: |-
      Each second, the pump handles a weight of water [[rho*g*Q]], and gives it [[H_pump]] metres.
      With the flow in m³/s, the **hydraulic power** in watts is

      [[P_h = rho*g*Q*H_pump]]

      No machine is perfect. Its **efficiency** [[eta]] (“eta”) is what comes out over what goes in.
      So a pump draws *more*, [[P_h/eta]], and a turbine delivers *less*, [[eta*P_h]]. A motor has
      an efficiency of its own: apply it in turn. Kilowatts times hours give the kWh on the bill.

      If you write Bernoulli’s equation in J/kg, a machine’s term is the work that it exchanges with
      each kilogram, [[w = g*H_pump]] for a pump. Times the mass flow, it gives the same power:
      [[P_h = rho*Q*w]].
    fr: |-
      Chaque seconde, la pompe brasse un poids d’eau [[rho*g*Q]], qu’elle élève de [[H_pump]]. Avec
      le débit en m³/s, la **puissance hydraulique**, en watts, vaut

      [[P_h = rho*g*Q*H_pump]]

      Aucune machine n’est parfaite. Son **rendement** [[eta]] (« êta ») est le rapport de ce
      qu’elle fournit à ce qu’elle reçoit. Une pompe absorbe donc *plus*, [[P_h/eta]], et une
      turbine fournit *moins*, [[eta*P_h]]. Le moteur a son propre rendement, que l’on applique à
      son tour. Des kilowatts multipliés par des heures donnent les kWh de la facture.

      Si vous écrivez le théorème de Bernoulli en J/kg, le terme d’une machine est le travail
      qu’elle échange avec chaque kilogramme, ou *travail massique* : [[w = g*H_pump]] pour une
      pompe. Multiplié par le débit massique, il donne la même puissance : [[P_h = rho*Q*w]].
  - heading: {en: "Who chooses the flow?", fr: "Qui fixe le débit ?"}
    skill: pump_curves
    en: |-
      A real pump gives less head as its flow grows: that is the **pump’s curve**. If it comes as a
      table, interpolate between two rows. The pipe needs more head as the flow grows: that is the
      **system curve**, [[dz + k*Q^2]]. The flow settles where they cross, at the **operating
      point**, which you can move in the [pump explorer](/explore/pump/).

      If the pump turns faster, its flows grow as its speed of rotation, and its heads as the square
      of that speed. Two pumps in series add their heads, and in parallel their flows.
    fr: |-
      Une pompe réelle fournit d’autant moins de hauteur qu’elle débite plus : c’est sa
      **caractéristique**. Si elle est donnée par un tableau, on interpole entre deux lignes. Le
      circuit, lui, en demande d’autant plus que le débit est fort : c’est la **courbe du réseau**,
      [[dz + k*Q^2]]. Le débit s’établit à leur intersection, le **point de fonctionnement**, que
      vous pouvez déplacer dans l’[explorateur de la pompe](/explore/pump/).

      Si la pompe tourne plus vite, ses débits croissent comme sa vitesse de rotation, et ses
      hauteurs comme le carré de celle-ci. En série, deux pompes ajoutent leurs hauteurs ; en
      parallèle, leurs débits.
prediction:
  question:
    en: |-
      The same flow is pumped to the same tank, through a pipe twice as wide. What happens to the
      head that the pump must give?
    fr: |-
      On refoule le même débit vers le même réservoir, dans une conduite deux fois plus large. Que
      devient la hauteur que doit fournir la pompe ?
  multiply: {D: 2}
  watch: H_pump
  because:
    en: |-
      The wide pipe holds more water, but that costs nothing. The losses almost vanish, and the lift
      of {{dz}} remains.
    fr: |-
      La grosse conduite contient plus d’eau, mais cela ne coûte rien. Les pertes disparaissent
      presque, et il reste les {{dz}} à monter.
sliders:
  move: [Q, D, dz, eta]
  figure: lines
  en: |-
    The jump in the energy line is the pump’s head. Raise the flow, and see how far above tank B the
    line must start. Then change the efficiency: which one result moves?
  fr: |-
    Le saut de la ligne de charge, c’est la hauteur de la pompe. Augmentez le débit, et voyez de
    combien la ligne doit dépasser le réservoir B. Changez ensuite le rendement : quel est le seul
    résultat qui bouge ?
done: [v, h_L]
remember:
  en: |-
    - Between open tanks, a pump’s head is the lift plus the losses.
    - [[P_h = rho*g*Q*H_pump]]. Divide by the efficiency for a pump, and multiply for a turbine.
  fr: |-
    - Entre deux réservoirs ouverts, la pompe fournit la hauteur géométrique plus les pertes.
    - [[P_h = rho*g*Q*H_pump]]. On divise par le rendement pour une pompe, on multiplie pour une
      turbine.
exercises:
  - drill-power
  - hydro-turbine
  - water-tower
  - pump-operating-point
