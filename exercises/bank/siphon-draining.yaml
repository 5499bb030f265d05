format: 1
slug: siphon-draining
title: {en: Emptying a tank with a siphon, fr: Vidange d’un réservoir par un siphon}
summary:
  en: Absolute pressures in an ideal siphon, its highest crest, and how long it runs.
  fr: Les pressions absolues dans un siphon parfait, sa hauteur limite, et la durée de la vidange.
topic: siphons
level: 3
statement:
  en: |
    A primed siphon empties an open tank of water that is much wider than its tube. The surface
    is D. The tube has its inlet at A, passes over a crest B, and discharges freely at C. The water
    is an ideal fluid.

    The first questions are about the start, when the surface is at [[z_D]]. A is taken just inside
    the tube.
  fr: |
    Un siphon amorcé vide un réservoir d’eau ouvert, bien plus large que son tube. La surface est
    notée D. Le tube a son entrée en A, franchit un point haut B, et débouche à l’air libre en C.
    L’eau est un fluide parfait.

    Les premières questions portent sur l’instant initial, où la surface est à la cote [[z_D]].
    Le point A est pris juste à l’intérieur du tube.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  S_tank:
    label: {en: Section of the tank, fr: Section du réservoir}
    value: 2 m2
    symbol: S
    range: [1, 4]
    step: 0.5
  s_tube:
    label: {en: Section of the tube, fr: Section du tube}
    value: 5 cm2
    symbol: s
    range: [3, 10]
    step: 1
  z_D:
    label: {en: First level of the surface, fr: Cote initiale de la surface}
    value: 1.5 m
    range: [1.2, 2.4]
    step: 0.1
  z_A:
    label: {en: Elevation of the inlet, fr: Cote de l’entrée}
    value: 0.3 m
    range: [0.2, 0.5]
    step: 0.1
  z_B:
    label: {en: Elevation of the crest, fr: Cote du point haut}
    value: 2 m
    range: ["z_D + 0.4[m]", "z_D + 1[m]"]
    step: 0.1
  z_C:
    label: {en: Elevation of the outlet, fr: Cote de la sortie}
    value: -0.5 m
    range: [-1.2, -0.3]
    step: 0.1
  p_atm:
    label: {en: Atmospheric pressure, fr: Pression atmosphérique}
    value: 101325 Pa
  p_v:
    label: {en: Vapour pressure, fr: Pression de vapeur saturante}
    value: 2340 Pa
constraints:
  - that: z_C < z_D
    otherwise:
      en: The outlet must be below the surface. A siphon does not lift water.
      fr: La sortie doit être sous la surface. Un siphon n’élève pas l’eau.
  - that: z_A < z_D
    otherwise:
      en: The inlet must be under the surface, or the tube draws air.
      fr: L’entrée doit être sous la surface, sinon le tube aspire de l’air.
  - that: z_C <= z_A
    otherwise:
      en: With the outlet above the inlet, the flow stops before the surface reaches the inlet.
      fr: >
        Si la sortie est plus haute que l’entrée, l’écoulement s’arrête avant que la surface
        n’atteigne l’entrée.
  - that: z_B >= z_D
    otherwise:
      en: The crest of a siphon is above the surface.
      fr: Le point haut d’un siphon est au-dessus de la surface.
  - that: S_tank >= 10*s_tube
    otherwise:
      en: The tank must be much wider than the tube, for its surface to be nearly still.
      fr: >
        Le réservoir doit être bien plus large que le tube, pour que sa surface soit presque
        immobile.
installation:
  nodes:
    D: {kind: reservoir, level: z_D, area: S_tank}
    C: {kind: outlet, z: z_C}
  pipes:
    tube:
      from: D
      to: C
      area: s_tube
      along:
        - {point: A, at: 0, z: z_A}
        - {point: B, z: z_B}
steps:
  - heading: {en: At the start, fr: À l’instant initial}
  - {name: v_C, find: speed(C)}
  - text:
      en: >
        The jet is driven by the height of D above C, so C must lie below D. The tube must also be
        primed, that is filled with water: only then does the falling leg lower the pressure at the
        crest, so that the atmosphere pushes water up the other leg.
      fr: >
        Le jet est entraîné par la hauteur de D au-dessus de C : il faut donc que C soit plus bas
        que D. Il faut aussi amorcer le tube, c’est-à-dire le remplir d’eau. Alors seulement, la
        branche descendante abaisse la pression au point haut, et l’atmosphère pousse l’eau dans la
        branche montante.
  - {name: p_A, symbol: p_A_abs, find: absolute_pressure(A), from: D}
  - {name: p_B, symbol: p_B_abs, find: absolute_pressure(B), from: D}
  - {name: z_B_max, find: highest_elevation(B)}
  - heading: {en: The draining, fr: La vidange}
  - {name: Q_0, find: flow(tube), unit: L/s}
  - {name: t_stop, symbol: t, find: "drain_time(D, z_A)"}
  - text:
      en: When the surface reaches A, air enters the tube and the siphon breaks.
      fr: Quand la surface atteint A, l’air entre dans le tube et le siphon se désamorce.
questions:
  speeds:
    text:
      en: How does the speed at the outlet compare with that of the surface?
      fr: Comment la vitesse à la sortie se compare-t-elle à celle de la surface ?
    choices:
      larger:
        text: {en: It is much larger, fr: Elle est bien plus grande}
        right: true
      equal:
        text: {en: It is the same, fr: Elle est la même}
        reply: {en: It is the flow rate that is the same., fr: C’est le débit qui est le même.}
      smaller:
        text: {en: It is much smaller, fr: Elle est bien plus petite}
        reply:
          en: Which of the two sections is the smaller?
          fr: Laquelle des deux sections est la plus petite ?
    hints:
      - en: The same flow passes the surface and the outlet.
        fr: Le même débit traverse la surface et la sortie.
    explanation:
      en: >
        Continuity gives [[S_tank*v_D = s_tube*v_C]]. The tank is far wider than the tube, so
        [[v_D]] is negligible.
      fr: >
        La continuité donne [[S_tank*v_D = s_tube*v_C]]. Le réservoir étant bien plus large que le
        tube, [[v_D]] est négligeable.
  v_C_formula:
    text:
      en: Write the speed of the jet at C in terms of [[g]] and elevations.
      fr: Exprimez la vitesse du jet en C en fonction de [[g]] et de cotes.
    write: sqrt(2*g*(z_D - z_C))
    in_terms_of: [g, z_A, z_B, z_C, z_D]
    equals: v_C
    hints:
      - en: At which two points do you know the pressure?
        fr: En quels deux points connaissez-vous la pression ?
    explanation:
      en: Between D and C, both at atmospheric pressure, the fall turns wholly into speed.
      fr: Entre D et C, tous deux à la pression atmosphérique, toute la chute se transforme en vitesse.
  v_C:
    text: {en: "How fast is the jet at C?", fr: "Quelle est la vitesse du jet en C ?"}
    hints:
      - en: Write Bernoulli’s equation from the surface to the jet. The crest plays no part.
        fr: Écrivez le théorème de Bernoulli de la surface au jet. Le point haut n’intervient pas.
  p_A_formula:
    text:
      en: Write the absolute pressure inside the tube at A in terms of [[p_atm]], [[rho]], [[g]] and elevations.
      fr: Exprimez la pression absolue dans le tube en A en fonction de [[p_atm]], [[rho]], [[g]] et de cotes.
    write: p_atm - rho*g*(z_A - z_C)
    in_terms_of: [p_atm, rho, g, z_A, z_B, z_C, z_D]
    equals: p_A
    hints:
      - en: The speed is the same at A and at C.
        fr: La vitesse est la même en A et en C.
    mistakes:
      - formula: p_atm + rho*g*(z_D - z_A)
        message:
          en: This is the pressure of water at rest. In the tube, it is moving.
          fr: C’est la pression d’une eau au repos. Dans le tube, elle est en mouvement.
      - formula: rho*g*(z_C - z_A)
        message:
          en: This is the gauge pressure. The absolute one is asked for.
          fr: C’est la pression relative. On demande la pression absolue.
    explanation:
      en: >
        From A to C the speed does not change, so [[p_A + rho*g*z_A = p_atm + rho*g*z_C]].
      fr: >
        De A à C, la vitesse ne change pas, donc [[p_A + rho*g*z_A = p_atm + rho*g*z_C]].
  p_A:
    text:
      en: What is the absolute pressure inside the tube at A?
      fr: Quelle est la pression absolue dans le tube en A ?
    unit: kPa
    tolerance: 0.2 kPa
    hints:
      - en: Inside the tube, the water already has the speed of the jet.
        fr: Dans le tube, l’eau a déjà la vitesse du jet.
  p_B_formula:
    text:
      en: Write the absolute pressure at the crest B in terms of [[p_atm]], [[rho]], [[g]] and elevations.
      fr: Exprimez la pression absolue au point haut B en fonction de [[p_atm]], [[rho]], [[g]] et de cotes.
    write: p_atm - rho*g*(z_B - z_C)
    in_terms_of: [p_atm, rho, g, z_A, z_B, z_C, z_D]
    equals: p_B
    hints:
      - en: The speed is the same at B and at C.
        fr: La vitesse est la même en B et en C.
    mistakes:
      - formula: p_atm + rho*g*(z_D - z_B)
        message:
          en: This is the pressure of water at rest. In the tube, it is moving.
          fr: C’est la pression d’une eau au repos. Dans le tube, elle est en mouvement.
      - formula: rho*g*(z_C - z_B)
        message:
          en: This is the gauge pressure. The absolute one is asked for.
          fr: C’est la pression relative. On demande la pression absolue.
    explanation:
      en: >
        From B to C the speed does not change, so [[p_B + rho*g*z_B = p_atm + rho*g*z_C]].
      fr: >
        De B à C, la vitesse ne change pas, donc [[p_B + rho*g*z_B = p_atm + rho*g*z_C]].
  p_B:
    text:
      en: What is the absolute pressure at the crest B?
      fr: Quelle est la pression absolue au point haut B ?
    unit: kPa
    tolerance: 0.2 kPa
    hints:
      - en: From the surface to B, the water gains both height and speed.
        fr: De la surface à B, l’eau gagne à la fois de la hauteur et de la vitesse.
  z_B_max:
    text:
      en: Up to what elevation could the crest rise before the water cavitates?
      fr: Jusqu’à quelle cote pourrait-on élever le point haut avant que l’eau ne cavite ?
    hints:
      - en: The limit is reached when the absolute pressure at B is [[p_v]].
        fr: La limite est atteinte quand la pression absolue en B vaut [[p_v]].
  z_formula:
    text:
      en: Write the elevation [[z]] of the surface at a time [[t]] after the start, while the siphon runs.
      fr: Exprimez la cote [[z]] de la surface à un instant [[t]] après le début, tant que le siphon débite.
    symbol: z
    write: z_C + (sqrt(z_D - z_C) - s_tube/S_tank*sqrt(g/2)*t)^2
    in_terms_of: [t, S_tank, s_tube, g, z_C, z_D]
    # The inlet's level is no symbol here, so its time and level stand for any.
    where: {t: t_stop}
    equals: z_A
    hints:
      - en: In a short time, the tank loses what the tube passes at the speed [[sqrt(2*g*(z - z_C))]].
        fr: En un temps court, le réservoir perd ce que le tube débite à la vitesse [[sqrt(2*g*(z - z_C))]].
      - en: Separate the variables, and integrate from [[z_D]] at the start.
        fr: Séparez les variables, et intégrez à partir de [[z_D]] à l’instant initial.
    explanation:
      en: >
        The tank loses what the tube passes. Integrating this from the start gives
        [[sqrt(z_D - z_C) - sqrt(z - z_C) = s_tube/S_tank*sqrt(g/2)*t]]. Solve it for [[z]].
      fr: >
        Le réservoir perd ce que le tube débite. En intégrant depuis l’instant initial, on obtient
        [[sqrt(z_D - z_C) - sqrt(z - z_C) = s_tube/S_tank*sqrt(g/2)*t]]. On en tire [[z]].
  t_stop:
    text:
      en: How long until the surface reaches A?
      fr: Au bout de combien de temps la surface atteint-elle A ?
    hints:
      - en: The flow falls as the level does. Write it for a surface at any elevation [[z]].
        fr: >
          Le débit diminue avec le niveau. Écrivez-le pour une surface à une cote [[z]] quelconque.
      - en: What leaves through the tube lowers the surface. Separate the variables and integrate.
        fr: Ce qui sort par le tube fait baisser la surface. Séparez les variables et intégrez.
