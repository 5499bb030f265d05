format: 1
slug: drill-weir
title: {en: Flow over a weir, fr: Débit d’un déversoir}
summary:
  en: The flow rate over a rectangular weir, from its head.
  fr: Le débit d’un déversoir rectangulaire, d’après sa charge.
topic: channels
level: 1
drill: true
statement:
  en: |
    A pool spills over a thin rectangular weir B, which is {{b}} wide. Its surface A is {{H}} above
    the crest. The discharge coefficient is {{C_d}}. Neglect the speed of approach.
  fr: |
    Un bassin se déverse par un déversoir rectangulaire à mince paroi B, large de {{b}}. Sa surface
    libre A est à {{H}} au-dessus de la crête. Le coefficient de débit vaut {{C_d}}. On néglige la
    vitesse d’approche.
conventions:
  g: 9.81 m/s2
parameters:
  b:
    label: {en: Width of the weir, fr: Largeur du déversoir}
    value: 1.5 m
    range: [1.2, 3]
    step: 0.1
  H:
    label: {en: Head above the crest, fr: Charge au-dessus de la crête}
    value: 0.25 m
    range: [0.1, 0.4]
    step: 0.01
  C_d:
    label: {en: Discharge coefficient, fr: Coefficient de débit}
    value: 0.62
    among: [0.61, 0.62, 0.63]
installation:
  nodes:
    A: {kind: reservoir, level: H}
    B: {kind: weir, shape: rectangular, crest: 0, width: b, Cd: C_d}
  pipes:
    spill: {from: A, to: B}
questions:
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(B)
    unit: L/s
    hints:
      - en: The flow is [[(2/3)*C_d*b*sqrt(2*g)*H^(3/2)]], in m³/s.
        fr: Le débit vaut [[(2/3)*C_d*b*sqrt(2*g)*H^(3/2)]], en m³/s.
