format: 1
slug: drill-bernoulli
title: {en: Bernoulli between two sections, fr: Bernoulli entre deux sections}
summary:
  en: The pressure of water that has climbed and sped up.
  fr: La pression d’une eau qui est montée et a accéléré.
topic: measurement
level: 1
drill: true
statement:
  en: |
    Water climbs a pipe of diameter {{D_1}}, which narrows on the way. At 1, it moves at {{v_1}} and
    a gauge reads {{p_1}}. At 2, which is {{h}} higher, it moves at {{v_2}}. Neglect all losses.
  fr: |
    De l’eau monte dans une conduite de diamètre {{D_1}}, qui se rétrécit en chemin. En 1, elle
    avance à {{v_1}} et un manomètre indique {{p_1}}. En 2, situé {{h}} plus haut, elle avance à
    {{v_2}}. On néglige toutes les pertes de charge.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  D_1:
    label: {en: Diameter at 1, fr: Diamètre en 1}
    value: 100 mm
  p_1:
    label: {en: Gauge pressure at 1, fr: Pression relative en 1}
    value: 120 kPa
    range: [100, 160]
    step: 5
  v_1:
    label: {en: Speed at 1, fr: Vitesse en 1}
    value: 3 m/s
    range: [2.5, 4]
    step: 0.5
  v_2:
    label: {en: Speed at 2, fr: Vitesse en 2}
    value: 7 m/s
    range: [5.5, 8.5]
    step: 0.5
  h:
    label: {en: Height of 2 above 1, fr: Hauteur de 2 au-dessus de 1}
    value: 3 m
    range: [1.5, 4.5]
    step: 0.5
installation:
  nodes:
    1: {kind: section, z: 0}
    _cone: {kind: junction, z: h/2}
    2: {kind: section, z: h}
  pipes:
    wide: {from: 1, to: _cone, diameter: D_1, speed: v_1}
    narrow: {from: _cone, to: 2, diameter: D_2, speed: v_2}
  unknowns: {D_2: mm}
  readings:
    - {kind: gauge, at: 1, value: p_1}
  dimensions:
    - {value: h, from: 0, to: h, near: 2}
questions:
  p_2:
    text: {en: "What is the gauge pressure at 2?", fr: "Quelle est la pression relative en 2 ?"}
    find: pressure(2)
    unit: kPa
    hints:
      - en: The sum [[p + rho*g*z + rho*v^2/2]] is the same at 1 and 2. Work in pascals.
        fr: La somme [[p + rho*g*z + rho*v^2/2]] est la même en 1 et en 2. Calculez en pascals.
