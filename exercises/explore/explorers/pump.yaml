format: 1
slug: pump
title: {en: A pump on its system curve, fr: Une pompe sur la courbe de son réseau}
summary:
  en: Neither the pump nor the pipe chooses the flow. It settles where their curves cross.
  fr: Ni la pompe ni la conduite ne choisit le débit. Il s’établit là où leurs courbes se coupent.
topic: machines
level: 2
statement:
  en: |
    A pump lifts a liquid from sump A to tank B, through 80 m of pipe and a valve. Its inlet is E and its
    outlet S. At a share [[n]] of its rated speed its curve is [[H = n^2*H_0 - c*Q^2]], with [[H_0]] =
    {{H_0}} and [[c]] = {{c}}. The entrance has [[K = 0.5]] and the exit [[K = 1]].
    Go back to the start before each experiment.

    - Partly close the valve, by raising its loss. Which curve moves, and where does the extra head go?
      Note the flow and the power.
    - Reach the same flow by slowing the pump instead. Compare the two powers.
    - Raise the tank, or slow the pump, until the flow almost stops. What does the pump’s head tend to?
    - Change the density. Why do the curves stay, when the power and the pressures do not?
    - Raise the pump until the liquid boils at its inlet. Lower it a little, then narrow the pipe. The flow
      falls: why does the liquid boil again?
  fr: |
    Une pompe élève un liquide du puisard A au réservoir B, par 80 m de conduite et une vanne. Son entrée est E,
    sa sortie S. À une fraction [[n]] de sa vitesse nominale, sa caractéristique est [[H = n^2*H_0 - c*Q^2]],
    avec [[H_0]] = {{H_0}} et [[c]] = {{c}}. On prend [[K = 0.5]] à l’entrée et [[K = 1]] à la sortie.
    Revenez au départ avant chaque expérience.

    - Fermez en partie la vanne, en augmentant sa perte. Quelle courbe se déplace, et où passe le surcroît
      de charge ? Notez le débit et la puissance.
    - Obtenez le même débit en ralentissant plutôt la pompe. Comparez les deux puissances.
    - Élevez le réservoir, ou ralentissez la pompe, jusqu’à presque annuler le débit. Vers quoi tend la HMT ?
    - Changez la masse volumique. Pourquoi les courbes restent-elles les mêmes, et pas la puissance ni les pressions ?
    - Élevez la pompe jusqu’à ce que le liquide bouille à son entrée. Abaissez-la un peu, puis réduisez le
      diamètre. Le débit diminue : pourquoi le liquide bout-il de nouveau ?
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
    H_pump: {en: H_pump, fr: HMT}
parameters:
  K: {label: {en: Loss in the valve, fr: Perte dans la vanne}, value: 2, range: [0, 100], step: 1}
  n: {label: {en: Speed of the pump, fr: Vitesse de la pompe}, value: 100 %, range: [60, 115], step: 1}
  dz: {label: {en: Height of the tank, fr: Hauteur du réservoir}, value: 12 m, range: [8, 27.9], step: 0.1}
  D: {label: {en: Diameter of the pipe, fr: Diamètre de la conduite}, value: 100 mm, range: [60, 160], step: 5}
  z_P: {label: {en: Height of the pump, fr: Hauteur de la pompe}, value: 3 m, range: [1, 8], step: 0.2}
  rho: {label: {en: Density, fr: Masse volumique}, value: 1000 kg/m3, range: [700, 1400], step: 20}
  f: {label: {en: Friction factor, fr: Coefficient de frottement}, value: 0.02, range: [0, 0.05], step: 0.001}
  H_0: {label: {en: Head at no flow, fr: Hauteur à débit nul}, value: 28 m}
  c: {label: {en: Coefficient of the curve, fr: Coefficient de la courbe}, value: 12000 s2/m5}
constraints:
  - that: n^2*H_0 > dz
    otherwise:
      en: Even at no flow, the pump does not lift the liquid as high as the tank. Speed it up, or lower the tank.
      fr: Même à débit nul, la pompe n’élève pas le liquide jusqu’au réservoir. Accélérez-la, ou abaissez le réservoir.
installation:
  nodes:
    A: {kind: reservoir, level: 0}
    B: {kind: reservoir, level: dz}
  pipes:
    main:
      from: A
      to: B
      diameter: D
      length: 80 m
      f: f
      along:
        - {fitting: entrance, K: 0.5, z: -1.5 m}
        - {at: 12 m, z: z_P}
        - {point: E, at: 20 m, z: z_P}
        - {pump: P, curve: [n^2*H_0, 0, c], at: 20 m, z: z_P}
        - {point: S, at: 20 m, z: z_P}
        - {fitting: valve, K: K, at: 40 m, z: z_P}
        - {fitting: exit, K: 1, z: "dz - 2[m]"}
questions:
  Q: {text: {en: Flow rate, fr: Débit}, find: flow(main), unit: L/s}
  H_pump: {text: {en: Head of the pump, fr: Hauteur manométrique totale}, find: machine_head(P)}
  h_L: {text: {en: Head lost from A to B, fr: Perte de charge de A à B}, find: loss(main)}
  p_E: {text: {en: Pressure at the pump’s inlet, fr: Pression à l’entrée de la pompe}, find: pressure(E), unit: kPa}
  P_h: {text: {en: Hydraulic power, fr: Puissance hydraulique}, find: hydraulic_power(P), unit: kW}
