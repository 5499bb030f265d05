format: 1
slug: siphon-two-reservoirs
title: {en: A siphon between two reservoirs, fr: Siphon entre deux réservoirs}
summary:
  en: The flow through a siphon with its losses, and the vacuum along its crest.
  fr: Le débit d’un siphon avec ses pertes de charge, et la dépression dans sa partie haute.
topic: siphons
level: 2
statement:
  en: |
    A siphon carries water from reservoir 1 to reservoir 2, both wide and open. The tube starts
    just under surface 1 and rises to {{h}} above it. It bends, runs level, bends again, and ends
    just under surface 2.

    M is in the middle of the level part, and N is just past the second bend, at the same height.
    Their distances are measured along the tube from its entrance. Pressures are gauge pressures.
  fr: |
    Un siphon conduit l’eau du réservoir 1 au réservoir 2, tous deux vastes et ouverts. Le tube
    part juste sous la surface 1 et monte à {{h}} au-dessus d’elle. Après un coude, il est
    horizontal ; après un second coude, il descend jusque sous la surface 2.

    M est au milieu de la partie horizontale, et N juste après le second coude, à la même cote.
    Leurs distances sont mesurées le long du tube depuis l’entrée. Les pressions sont relatives.
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  z_1:
    label: {en: Level of surface 1, fr: Cote de la surface 1}
    value: 20 m
    range: [12, 30]
    step: 1
  z_2:
    label: {en: Level of surface 2, fr: Cote de la surface 2}
    value: 16 m
    range: ["z_1 - 5[m]", "z_1 - 2[m]"]
    step: 0.5
  h:
    label:
      en: Height of the crest above surface 1
      fr: Hauteur du point haut au-dessus de la surface 1
    value: 2 m
    range: [1, 3]
    step: 0.5
  d:
    label: {en: Diameter of the tube, fr: Diamètre du tube}
    value: 50 mm
    among: [40, 50, 60, 80, 100]
  L_M:
    label: {en: Distance to M, fr: Distance jusqu’à M}
    value: 10 m
    range: ["h + 4[m]", "h + 10[m]"]
    step: 0.5
  L_N:
    label: {en: Distance to N, fr: Distance jusqu’à N}
    value: 18 m
    draw: 2*L_M - h
  L:
    label: {en: Length of the tube, fr: Longueur du tube}
    value: 24 m
    draw: L_N + z_1 + h - z_2
  f:
    label: {en: Darcy friction factor, fr: Coefficient de frottement}
    value: 0.025
    range: [0.018, 0.03]
    step: 0.001
  K_in:
    label: {en: Loss coefficient of the entrance, fr: Coefficient de perte à l’entrée}
    symbol: {en: K_in, fr: K_e}
    value: 0.5
    among: [0.5, 0.6, 0.8]
  K_bend:
    label: {en: Loss coefficient of each bend, fr: Coefficient de perte de chaque coude}
    symbol: {en: K_bend, fr: K_c}
    value: 0.3
    among: [0.3, 0.4, 0.5]
  K_out:
    label: {en: Loss coefficient of the exit, fr: Coefficient de perte à la sortie}
    symbol: {en: K_out, fr: K_s}
    value: 1
constraints:
  - that: z_2 < z_1
    otherwise:
      en: Surface 2 must be below surface 1. A siphon only carries water towards a lower level.
      fr: La surface 2 doit être sous la surface 1. Un siphon ne conduit l’eau que vers un niveau plus bas.
  - that: h >= 0
    otherwise:
      en: The crest of a siphon is above the upper surface, so this height cannot be negative.
      fr: "Le point haut d’un siphon est au-dessus de la surface amont : cette hauteur ne peut pas être négative."
  - that: f + K_in + K_bend + K_out > 0
    otherwise:
      en: With no loss at all, not even at the exit, nothing would limit the speed between two reservoirs.
      fr: Sans aucune perte, pas même à la sortie, rien ne limiterait la vitesse entre deux réservoirs.
  - that: 0 < L_M < L_N < L
    otherwise:
      en: Along the tube, M comes after the entrance, N after M, and the end after N.
      fr: Le long du tube, M vient après l’entrée, N après M, et l’extrémité après N.
  - that: L_M >= h and L - L_N + 1[cm] >= z_1 + h - z_2
    warn: true
    otherwise:
      en: These lengths are too short for the heights that the tube climbs and descends. They are used as given.
      fr: Ces longueurs sont trop courtes pour les hauteurs que le tube monte et descend. Elles sont prises telles quelles.
installation:
  nodes:
    1: {kind: reservoir, level: z_1}
    2: {kind: reservoir, level: z_2}
  pipes:
    tube:
      from: 1
      to: 2
      diameter: d
      length: L
      f: f
      along:
        - {fitting: entrance, K: K_in, z: z_1}
        - {fitting: bend, K: K_bend, at: "min(h, L_M)", z: z_1 + h}
        - {point: M, at: L_M, z: z_1 + h}
        - {fitting: bend, K: K_bend, at: L_N, z: z_1 + h}
        - {point: N, at: L_N, z: z_1 + h}
        - {fitting: exit, K: K_out, z: z_2}
  dimensions:
    - {value: h, from: z_1, to: z_1 + h, near: 1}
steps:
  - heading: {en: The flow, fr: Le débit}
  - {name: v, find: speed(tube)}
  - {name: Q, find: flow(tube)}
  - heading: {en: The pressure along the crest, fr: La pression dans la partie haute}
  - {name: h_M, find: pressure_head(M)}
  - {name: p_M, find: pressure(M)}
  - {name: h_N, find: pressure_head(N), from: 1}
  - heading: {en: Checking M from downstream, fr: Vérification de M par l’aval}
  - {name: h_M_check, symbol: h_M, find: pressure_head(M), from: 2}
  - text:
      en: Both sides give the same pressure at M, as they must.
      fr: Les deux côtés donnent bien la même pression en M.
questions:
  v:
    text:
      en: "How fast is the water in the tube?"
      fr: "Quelle est la vitesse de l’eau dans le tube ?"
    set_up: true
    hints:
      - en: Write Bernoulli’s equation between the two surfaces, where you know the pressure and the speed.
        fr: Écrivez le théorème de Bernoulli entre les deux surfaces, où vous connaissez la pression et la vitesse.
      - en: "The whole difference in level is lost: to friction, the entrance, two bends and the exit."
        fr: "Toute la dénivelée est perdue : par frottement, à l’entrée, dans deux coudes et à la sortie."
      - en: Every loss is a multiple of [[v^2/(2*g)]]. Take it out as a factor.
        fr: Chaque perte est un multiple de [[v^2/(2*g)]]. Mettez ce terme en facteur.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    unit: L/s
    hints:
      - en: Multiply the speed by the tube’s section, with the diameter in metres.
        fr: Multipliez la vitesse par la section du tube, avec le diamètre en mètres.
  h_M:
    text:
      en: What is the pressure head [[p_M/(rho*g)]] at M?
      fr: Quelle est la hauteur de pression [[p_M/(rho*g)]] en M ?
    hints:
      - en: Write Bernoulli’s equation from surface 1 to M. The water is moving at M.
        fr: Écrivez le théorème de Bernoulli de la surface 1 à M. En M, l’eau est en mouvement.
      - en: "Count only the losses before M: the entrance, one bend, and friction over [[L_M]]."
        fr: "Ne comptez que les pertes avant M : l’entrée, un coude, et le frottement sur [[L_M]]."
  p_M:
    text: {en: "What is the gauge pressure at M?", fr: "Quelle est la pression relative en M ?"}
    unit: kPa
    hints:
      - en: Multiply the pressure head by [[rho*g]], and keep its sign.
        fr: Multipliez la hauteur de pression par [[rho*g]], en gardant son signe.
  h_N:
    text: {en: "What is the pressure head at N?", fr: "Quelle est la hauteur de pression en N ?"}
    set_up: true
    hints:
      - en: Do as for M. The water has now passed two bends.
        fr: Procédez comme pour M. L’eau a maintenant passé deux coudes.
  deepest:
    text: {en: "Where is the vacuum deepest?", fr: "Où la dépression est-elle la plus forte ?"}
    choices:
      entrance:
        text: {en: Just after the entrance, fr: Juste après l’entrée}
        reply: {en: The water has not climbed yet there., fr: L’eau n’y est pas encore montée.}
      M:
        text: {en: At M, fr: En M}
        reply:
          en: What happens to the head further along the level part?
          fr: Que devient la charge plus loin dans la partie horizontale ?
      N:
        text: {en: At N, fr: En N}
        right: true
      exit:
        text: {en: Just before the exit, fr: Juste avant la sortie}
        reply:
          en: The pressure there is nearly that of surface 2.
          fr: La pression y est presque celle de la surface 2.
    hints:
      - en: Pressure falls with height, and with every loss on the way.
        fr: La pression diminue avec l’altitude, et avec chaque perte rencontrée.
    explanation:
      en: >
        Along the crest the height and the speed stay the same, so every loss is paid for by
        pressure. N is the last point at that height. Past it, the descent gives pressure back.
      fr: >
        Dans la partie haute, la cote et la vitesse ne changent pas : chaque perte se paie donc en
        pression. N est le dernier point à cette cote. Ensuite, la descente fait remonter la pression.
