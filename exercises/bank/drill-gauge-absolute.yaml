format: 1
slug: drill-gauge-absolute
title: {en: Gauge and absolute pressure, fr: Pression relative et pression absolue}
summary:
  en: From what a gauge reads to the absolute pressure, above or below the atmosphere’s.
  fr: De l’indication d’un manomètre à la pression absolue, en surpression ou en dépression.
topic: measurement
level: 1
drill: true
statement:
  en: |
    A gauge on a water pipe reads {{p_M}} at M. That day, the atmospheric pressure is {{p_atm}}.
  fr: |
    Sur une conduite d’eau, un manomètre indique {{p_M}} en M. Ce jour-là, la pression atmosphérique
    vaut {{p_atm}}.
conventions:
  g: 9.81 m/s2
parameters:
  p_M:
    label: {en: Gauge pressure at M, fr: Pression relative en M}
    value: -35 kPa
    range: [-70, 120]
    step: 1
  p_atm:
    label: {en: Atmospheric pressure, fr: Pression atmosphérique}
    value: 98 kPa
    range: [88, 103]
    step: 1
constraints:
  - that: abs(p_M) > 12[kPa]
installation:
  nodes:
    M: {kind: section, z: 0}
    _end: {kind: closed_end, z: 0}
  pipes:
    pipe: {from: M, to: _end}
  readings:
    - {kind: gauge, at: M, value: p_M}
questions:
  p_abs:
    text: {en: "What is the absolute pressure at M?", fr: "Quelle est la pression absolue en M ?"}
    find: absolute_pressure(M)
    unit: kPa
    hints:
      - en: A gauge counts from the atmosphere’s pressure. Keep the sign of its reading.
        fr: >
          Un manomètre compte à partir de la pression atmosphérique. Gardez le signe de son
          indication.
