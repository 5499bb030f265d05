format: 1
slug: drill-pressure-head
title: {en: From a pressure to a head, fr: D’une pression à une hauteur}
summary:
  en: The column of liquid that a pressure can hold up.
  fr: La colonne de liquide qu’une pression peut soutenir.
topic: measurement
level: 1
drill: true
statement:
  en: |
    A plugged pipe holds a liquid of density {{rho}}. At M, a gauge reads {{p_M}}.
  fr: |
    Une conduite bouchée contient un liquide de masse volumique {{rho}}. En M, un manomètre indique
    {{p_M}}.
conventions:
  g: 9.81 m/s2
parameters:
  rho:
    label: {en: Density of the liquid, fr: Masse volumique du liquide}
    value: 850 kg/m3
    among: [740, 790, 820, 850, 880, 920, 1100, 1200, 1260]
  p_M:
    label: {en: Gauge pressure at M, fr: Pression relative en M}
    value: 60 kPa
    range: [15, 180]
    step: 1
installation:
  nodes:
    M: {kind: section, z: 0}
    _end: {kind: closed_end, z: 0}
  pipes:
    pipe: {from: M, to: _end}
  readings:
    - {kind: gauge, at: M, value: p_M}
questions:
  h_M:
    text:
      en: What is the pressure head at M, in metres of this liquid?
      fr: Quelle est la hauteur de pression en M, en mètres de ce liquide ?
    find: pressure_head(M)
    hints:
      - en: A column of height [[h]] presses with [[rho*g*h]]. Put the pressure in pascals.
        fr: >
          Une colonne de hauteur [[h]] exerce la pression [[rho*g*h]]. Mettez la pression en
          pascals.
