format: 1
slug: drill-momentum
title: {en: A jet against a plate, fr: Un jet contre une plaque}
summary: {en: The force of a jet that is stopped head on., fr: La force d’un jet arrêté de face.}
topic: forces
level: 1
drill: true
statement:
  en: |
    A level jet of water, of diameter {{d}}, leaves B at {{v}}. It strikes a fixed plate head on,
    and spreads out along it.
  fr: |
    Un jet d’eau horizontal, de diamètre {{d}}, sort de B à {{v}}. Il frappe de face une plaque
    fixe, et s’étale le long de celle-ci.
conventions:
  g: 9.81 m/s2
parameters:
  d:
    label: {en: Diameter of the jet, fr: Diamètre du jet}
    value: 30 mm
    range: [15, 60]
    step: 1
  v:
    label: {en: Speed of the jet, fr: Vitesse du jet}
    value: 12 m/s
    range: [6, 25]
    step: 0.5
installation:
  nodes:
    _in: {kind: section, z: 0}
    B: {kind: outlet, z: 0}
  pipes:
    pipe: {from: _in, to: B, diameter: d, speed: v}
  control_volumes:
    plate: {kind: plate, ports: {B: 90 deg}}
questions:
  F:
    text:
      en: With what force does the jet push the plate?
      fr: Avec quelle force le jet pousse-t-il la plaque ?
    find: force_x(plate)
    hints:
      - en: Each second, a mass [[rho*Q]] loses all of its speed along the jet.
        fr: Chaque seconde, une masse [[rho*Q]] perd toute sa vitesse dans l’axe du jet.
