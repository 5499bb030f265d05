format: 1
slug: v-notch-weir
title: {en: A V-notch weir, fr: Déversoir triangulaire}
summary:
  en: The flow over a V-notch, the time to lower its pool, and the level for another flow.
  fr: >
    Le débit d’un déversoir en V, la durée d’abaissement du plan d’eau, et le niveau pour un autre
    débit.
topic: channels
level: 2
statement:
  en: |
    A basin with vertical walls spills over a thin plate B, in which a V is cut. The two sides of
    the V make an angle of {{theta}}, and its tip is {{z_B}} above the basin’s floor. A stream feeds
    the basin, and keeps its surface A {{z_A}} above the floor.

    Neglect the speed of approach. The real flow is [[C_d]] times that of an ideal fluid.
  fr: |
    Un bassin à parois verticales se déverse par une plaque mince B, échancrée en V. Les deux côtés
    du V font entre eux un angle de {{theta}}, et sa pointe est à {{z_B}} au-dessus du fond. Un
    ruisseau alimente le bassin et maintient la surface libre A à {{z_A}} au-dessus du fond.

    On néglige la vitesse d’approche. Le débit réel vaut [[C_d]] fois celui d’un fluide parfait.
conventions:
  g: 9.81 m/s2
parameters:
  theta:
    label: {en: Angle of the notch, fr: Angle d’ouverture du V}
    value: 60 deg
    among: [30, 45, 60]
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.58
    among: [0.58, 0.59]
  z_B:
    label: {en: Height of the notch’s tip, fr: Hauteur de la pointe du V}
    value: 0.6 m
    range: [0.6, 0.9]
    step: 0.1
  z_A:
    label: {en: Depth of the water, fr: Profondeur de l’eau}
    value: 0.9 m
    range: ["z_B + 0.23[m]", "z_B + 0.37[m]"]
    step: 0.02
  z_1:
    label: {en: Depth to be reached, fr: Profondeur à atteindre}
    value: 0.7 m
    range: ["z_B + 0.07[m]", "z_B + 0.13[m]"]
    step: 0.02
  S_A:
    label: {en: Area of the basin, fr: Surface du bassin}
    value: 80 m2
    among: [40, 60, 80, 120]
  Q_2:
    label: {en: Flow in a flood, fr: Débit de crue}
    value: 100 L/s
    among: [90, 100, 120]
installation:
  nodes:
    A: {kind: reservoir, level: z_A, bottom: 0, area: S_A}
    B: {kind: weir, shape: v_notch, crest: z_B, angle: theta, Cd: C_d}
  pipes:
    spill: {from: A, to: B}
cases:
  usual:
    title: {en: Usual flow, fr: Débit habituel}
  flood:
    title: {en: In a flood, fr: En crue}
    schematic: false
    changes:
      nodes:
        A: {level: z_2}
      pipes:
        spill: {flow: Q_2}
      unknowns: {z_2: m}
questions:
  Q:
    text: {en: "What flow passes over the weir?", fr: "Quel débit franchit le déversoir ?"}
    find: flow(B)
    unit: L/s
    hints:
      - en: The head [[H]] is the height of the surface above the tip of the V.
        fr: La charge [[H]] est la hauteur de la surface libre au-dessus de la pointe du V.
      - en: >
          Each level strip of the notch has Torricelli’s speed for its own depth. Their flows add up
          to [[8/15*C_d*tan(theta/2)*sqrt(2*g)*H^(5/2)]].
        fr: >
          Chaque bande horizontale de l’échancrure a la vitesse de Torricelli due à sa profondeur.
          La somme de leurs débits vaut [[8/15*C_d*tan(theta/2)*sqrt(2*g)*H^(5/2)]].
  t:
    text:
      en: The stream is cut off. How long does the depth take to fall to {{z_1}}?
      fr: On coupe l’alimentation. Combien de temps faut-il pour que la profondeur tombe à {{z_1}} ?
    find: drain_time(A, z_1)
    hints:
      - en: >
          In a short time, the basin loses what passes over the weir, and that flow falls with the
          head. Separate the variables and integrate.
        fr: >
          Pendant un court instant, le bassin perd ce qui franchit le déversoir, et ce débit diminue
          avec la charge. Séparez les variables, puis intégrez.
  z_2:
    text:
      en: In a flood, the stream brings a steady {{Q_2}}. How deep is the water in the basin then?
      fr: >
        En crue, le ruisseau apporte un débit constant de {{Q_2}}. Quelle est alors la profondeur de
        l’eau dans le bassin ?
    case: flood
    hints:
      - en: Solve the weir’s law for the head, then add the height of the tip.
        fr: Tirez la charge de la loi du déversoir, puis ajoutez la hauteur de la pointe du V.
