format: 1
slug: sluice-gate
title: {en: Flow under a sluice gate, fr: Écoulement sous une vanne de fond}
summary:
  en: The flow under a gate and the water’s force on it, in US units.
  fr: Le débit sous une vanne et la poussée de l’eau sur celle-ci, en unités américaines.
topic: channels
level: 3
statement:
  en: |
    A sluice gate spans a level rectangular canal, {{b}} wide. Upstream, at section 1, the water is
    {{y_1}} deep. The gate is raised {{a}} off the bed. The stream under it runs free, and contracts
    to [[C_c]] times that opening at section 2.

    At both sections the speed is uniform and the pressure hydrostatic. Neglect losses and the
    friction on the bed, but not the speed at section 1.
  fr: |
    Une vanne de fond barre un canal rectangulaire horizontal, large de {{b}}. À l’amont, dans la
    section 1, le tirant d’eau vaut {{y_1}}. La vanne est levée de {{a}}. L’écoulement est dénoyé,
    et la veine se contracte jusqu’à [[C_c]] fois cette ouverture dans la section 2.

    Dans les deux sections, la vitesse est uniforme et la pression hydrostatique. On néglige les
    pertes de charge et le frottement sur le fond, mais pas la vitesse dans la section 1.
conventions:
  g: 32.2 ft/s2
  rho: 1.94 slug/ft3
  units: US
parameters:
  b:
    label: {en: Width of the canal, fr: Largeur du canal}
    value: 10 ft
    range: [6, 16]
    step: 1
  y_1:
    label: {en: Depth upstream, fr: Tirant d’eau à l’amont}
    value: 6 ft
    range: [4, 8]
    step: 0.5
  a:
    label: {en: Opening of the gate, fr: Ouverture de la vanne}
    value: 2 ft
    range: [0.26*y_1, 0.34*y_1]
    step: 0.1
  C_c:
    label: {en: Contraction coefficient, fr: Coefficient de contraction}
    value: 0.61
    among: [0.6, 0.61, 0.62]
constraints:
  - that: a < y_1
    otherwise:
      en: The gate must dip into the water, so its opening must be less than the depth upstream.
      fr: "La vanne doit plonger dans l’eau : son ouverture doit être inférieure au tirant d’eau amont."
installation:
  nodes:
    1: {kind: channel, depth: y_1, width: b}
    2: {kind: gate, opening: a, Cc: C_c}
  pipes:
    canal: {from: 1, to: 2}
questions:
  y_2:
    text:
      en: How deep is the water at section 2?
      fr: Quel est le tirant d’eau dans la section 2 ?
    find: depth(2)
    hints:
      - en: The stream goes on narrowing after the edge of the gate.
        fr: La veine continue de s’amincir après le bord de la vanne.
  v_2:
    text:
      en: How fast is the water at section 2?
      fr: Quelle est la vitesse de l’eau dans la section 2 ?
    find: speed(2)
    hints:
      - en: Write Bernoulli’s equation along the surface, from 1 to 2.
        fr: Écrivez le théorème de Bernoulli le long de la surface libre, de 1 à 2.
      - en: Remove the speed upstream with [[v_1*y_1 = v_2*y_2]].
        fr: Éliminez la vitesse à l’amont grâce à [[v_1*y_1 = v_2*y_2]].
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(canal)
    unit: ft3/s
    hints:
      - en: Multiply that speed by the area of the stream at section 2.
        fr: Multipliez cette vitesse par la section mouillée en 2.
  v_1:
    text:
      en: How fast is the water at section 1?
      fr: Quelle est la vitesse de l’eau dans la section 1 ?
    find: speed(1)
    hints:
      - en: The same flow crosses a deeper section.
        fr: Le même débit traverse une section plus profonde.
  F:
    text:
      en: With what force does the water push the gate downstream?
      fr: Avec quelle force l’eau pousse-t-elle la vanne vers l’aval ?
    find: gate_force(2)
    unit: lbf
    hints:
      - en: >
          Balance the momentum of the water between 1 and 2. The pressure on a section of depth
          [[y]] gives a force [[rho*g*b*y^2/2]].
        fr: >
          Appliquez le théorème d’Euler à l’eau comprise entre 1 et 2. Sur une section de tirant
          d’eau [[y]], la pression exerce une force [[rho*g*b*y^2/2]].
