format: 1
slug: wind-tunnel
title: {en: The fan of a wind tunnel, fr: Le ventilateur d’une soufflerie}
summary:
  en: The speed in a test section from a reading in millimetres of water, and the fan that it needs.
  fr: >
    La vitesse dans une veine d’essai d’après une dépression en millimètres d’eau, et le ventilateur
    nécessaire.
topic: machines
level: 2
statement:
  en: |
    A level wind tunnel draws the still air of a hall A through a rounded intake, which loses
    nothing. In the test section, a gauge on the wall at M reads {{h_M}}, relative to the hall.

    The air then slows in a diffuser, passes through a fan F, and returns to the hall as a jet at B.
    The only loss is the diffuser’s: [[K]] times the dynamic pressure in the test section. Treat the
    air as incompressible. Water has a density of 1000 kg/m³.
  fr: |
    Une soufflerie horizontale aspire l’air immobile d’un hall A par une entrée profilée, sans perte
    de charge. Dans la veine d’essai, un manomètre branché à la paroi en M indique {{h_M}} par
    rapport au hall.

    L’air ralentit ensuite dans un diffuseur, traverse un ventilateur F et ressort dans le hall en
    un jet libre, en B. La seule perte de charge est celle du diffuseur : [[K]] fois la pression
    dynamique dans la veine d’essai. On suppose l’air incompressible. La masse volumique de l’eau
    vaut 1000 kg/m³.
conventions:
  g: 9.81 m/s2
  rho: 1.2 kg/m3
  nu: 1.5e-5 m2/s
  bernoulli: Pa
parameters:
  h_M:
    label: {en: Reading of the gauge at M, fr: Lecture du manomètre en M}
    value: -60 mmH2O
    range: [-100, -30]
    step: 5
  d:
    label: {en: Diameter of the test section, fr: Diamètre de la veine d’essai}
    value: 0.6 m
    range: [0.4, 0.8]
    step: 0.1
  D:
    label: {en: Diameter of the outlet, fr: Diamètre de la sortie}
    value: 0.9 m
    range: [1.3*d, 1.8*d]
    step: 0.1
  K:
    label: {en: Loss coefficient of the diffuser, fr: Coefficient de perte du diffuseur}
    value: 0.15
    among: [0.12, 0.15, 0.18]
  eta:
    label: {en: Efficiency of the fan, fr: Rendement du ventilateur}
    value: 0.7
    among: [0.65, 0.7, 0.75, 0.8]
constraints:
  - that: h_M < 0
    otherwise:
      en: The air gains speed from rest, so its pressure at M must be below the hall’s.
      fr: "L’air accélère depuis le repos : sa pression en M doit être inférieure à celle du hall."
  - that: D > d
    otherwise:
      en: A diffuser widens, so the outlet must be wider than the test section.
      fr: "Un diffuseur s’élargit : la sortie doit être plus large que la veine d’essai."
installation:
  nodes:
    A: {kind: atmosphere}
    _join: {kind: junction}
    B: {kind: outlet}
  pipes:
    test: {from: A, to: _join, diameter: d, along: [{point: M}, {fitting: diffuser, K: K}]}
    duct: {from: _join, to: B, diameter: D, along: [{fan: F, pressure_rise: dp, efficiency: eta}]}
  readings:
    - {kind: gauge, at: M, value: h_M}
  unknowns: {dp: Pa}
questions:
  v_M:
    text:
      en: How fast is the air in the test section?
      fr: Quelle est la vitesse de l’air dans la veine d’essai ?
    find: speed(M)
    hints:
      - en: Write Bernoulli’s equation from A, where the air is at rest, to M.
        fr: Écrivez le théorème de Bernoulli de A, où l’air est au repos, à M.
      - en: Turn the reading into pascals with the density of water. What flows is air.
        fr: >
          Convertissez la lecture en pascals avec la masse volumique de l’eau. Le fluide qui s’écoule
          est de l’air.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(test)
    hints:
      - en: Multiply that speed by the area of the test section.
        fr: Multipliez cette vitesse par la section de la veine d’essai.
  v_B:
    text: {en: "How fast is the jet at B?", fr: "Quelle est la vitesse du jet en B ?"}
    find: speed(B)
    hints:
      - {en: The same flow crosses a wider section., fr: Le même débit traverse une section plus large.}
  dp:
    text:
      en: By how much must the fan raise the total pressure?
      fr: Quelle élévation de pression totale le ventilateur doit-il fournir ?
    reference: difference
    hints:
      - en: >
          A and B are both at the hall’s pressure. The fan makes up for the diffuser’s loss, and for
          the dynamic pressure that the jet carries off.
        fr: >
          A et B sont tous deux à la pression du hall. Le ventilateur compense la perte du diffuseur
          et la pression dynamique qu’emporte le jet.
  P_shaft:
    text:
      en: What power does the fan’s shaft draw?
      fr: Quelle puissance l’arbre du ventilateur absorbe-t-il ?
    find: shaft_power(F)
    symbol: {en: P_shaft, fr: P_arbre}
    unit: kW
    hints:
      - en: The air receives the flow rate times the rise in pressure. The shaft must give more.
        fr: >
          L’air reçoit le produit du débit par l’élévation de pression. L’arbre doit fournir
          davantage.
