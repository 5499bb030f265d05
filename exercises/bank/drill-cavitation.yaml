format: 1
slug: drill-cavitation
title: {en: "Does the siphon cavitate?", fr: "Le siphon cavite-t-il ?"}
summary:
  en: The absolute pressure at a crest, against the vapour pressure.
  fr: La pression absolue au point haut, comparée à la pression de vapeur.
topic: siphons
level: 1
drill: true
statement:
  en: |
    A siphon draws hot water from an open tank at {{v}}. Its crest C is {{h}} above the surface A.
    The atmospheric pressure is {{p_atm}}, and this water boils at {{p_v}}. Neglect all losses.
  fr: |
    Un siphon aspire à {{v}} l’eau chaude d’un réservoir ouvert. Son point haut C est à {{h}}
    au-dessus de la surface libre A. La pression atmosphérique vaut {{p_atm}}, et cette eau bout
    sous {{p_v}}. On néglige toutes les pertes de charge.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  h:
    label: {en: Height of the crest, fr: Hauteur du point haut}
    value: 5 m
    range: [3.5, 7.5]
    step: 0.1
  v:
    label: {en: Mean speed, fr: Vitesse moyenne}
    value: 4 m/s
    range: [2.5, 5]
    step: 0.5
  p_atm:
    label: {en: Atmospheric pressure, fr: Pression atmosphérique}
    value: 101 kPa
  p_v:
    label: {en: Vapour pressure, fr: Pression de vapeur}
    value: 31 kPa
    among: [20, 25, 31, 39, 47, 58]
constraints:
  - that: abs(p_C - p_v) > 3[kPa]
installation:
  nodes:
    A: {kind: reservoir, level: 0}
    B: {kind: outlet, z: z_B}
  pipes:
    tube: {from: A, to: B, speed: v, along: [{point: C, z: h}]}
  unknowns: {z_B: m}
  cavitation: note
  dimensions:
    - {value: h, from: 0, to: h, near: A}
questions:
  p_C:
    text:
      en: If the tube runs full, what is the absolute pressure at C?
      fr: Si le tube reste plein, quelle est la pression absolue en C ?
    find: absolute_pressure(C)
    unit: kPa
    hints:
      - en: Start from the atmospheric pressure at A. Climbing and gaining speed both lower it.
        fr: >
          Partez de la pression atmosphérique en A. La montée et la mise en vitesse la font toutes
          deux baisser.
  cavitates:
    text: {en: "Does the water cavitate at C?", fr: "L’eau cavite-t-elle en C ?"}
    find: cavitates(C)
    hints:
      - en: Water boils where its absolute pressure falls to the vapour pressure.
        fr: L’eau bout là où sa pression absolue tombe à la pression de vapeur.
