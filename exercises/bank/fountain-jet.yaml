format: 1
slug: fountain-jet
title: {en: A fountain’s inclined jet, fr: Jet incliné d’une fontaine}
summary:
  en: How high and how far a jet goes, and how hard it pushes back, in US units.
  fr: La hauteur, la portée et la réaction d’un jet d’eau, en unités américaines.
topic: forces
level: 2
statement:
  en: |
    A pipe feeds the nozzle of a fountain. At section 1, level with the surface of the pool, a gauge
    reads {{p_1}}. The jet leaves at 2, {{h}} above the pool and at {{theta}} above the horizontal.
    Neglect all losses, and the air’s drag.

    One psi is 144 lbf/ft².
  fr: |
    Une conduite alimente la buse d’une fontaine. Dans la section 1, située au niveau de la surface du
    bassin, un manomètre indique {{p_1}}. Le jet sort en 2, à {{h}} au-dessus du bassin, en faisant un
    angle de {{theta}} avec l’horizontale. On néglige les pertes de charge et la résistance de l’air.

    Un psi vaut 144 lbf/ft².
conventions:
  g: 32.2 ft/s2
  rho: 1.94 slug/ft3
  units: US
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 2 in
    among: [1.5, 2, 2.5, 3]
  d:
    label: {en: Diameter of the jet, fr: Diamètre du jet}
    value: 1 in
    range: [0.49*D, 0.63*D]
    step: 0.25
  p_1:
    label: {en: Gauge pressure at 1, fr: Pression relative en 1}
    value: 9 psi
    range: [6, 14]
    step: 1
  h:
    label: {en: Height of the nozzle above the pool, fr: Hauteur de la buse au-dessus du bassin}
    value: 3 ft
    range: [2, 5]
    step: 0.5
  theta:
    label: {en: Angle of the jet, fr: Angle du jet}
    value: 55 deg
    among: [35, 40, 50, 55, 60, 65]
constraints:
  - that: d < D
    otherwise:
      en: A nozzle is narrower than its pipe.
      fr: Une buse est plus étroite que sa conduite.
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: outlet, z: h, diameter: d, angle: theta, ground: 0}
  pipes:
    supply: {from: 1, to: 2, diameter: D}
  readings:
    - {kind: gauge, at: 1, value: p_1}
  dimensions:
    - {value: h, from: 0, to: h, near: 2}
questions:
  v_2:
    text:
      en: How fast does the jet leave the nozzle?
      fr: Quelle est la vitesse du jet à la sortie de la buse ?
    find: speed(2)
    unit: ft/s
    hints:
      - en: Write Bernoulli’s equation from 1 to 2, with the pressure in lbf/ft².
        fr: Écrivez le théorème de Bernoulli de 1 à 2, avec la pression en lbf/ft².
      - en: The water at 1 is already moving. Continuity gives its speed from the jet’s.
        fr: >
          En 1, l’eau est déjà en mouvement. La conservation du débit relie sa vitesse à celle du jet.
  y:
    text:
      en: How high does the jet rise above the nozzle?
      fr: De quelle hauteur le jet s’élève-t-il au-dessus de la buse ?
    find: jet_height(2)
    unit: ft
    hints:
      - en: At the top of the jet, the water has only its horizontal speed left.
        fr: Au sommet du jet, l’eau ne conserve que sa vitesse horizontale.
  x:
    text:
      en: How far from the nozzle, horizontally, does the jet fall into the pool?
      fr: À quelle distance horizontale de la buse le jet retombe-t-il dans le bassin ?
    find: jet_range(2)
    unit: ft
    hints:
      - en: Each drop is in free fall, and lands [[h]] lower than it started. Find its time of flight.
        fr: >
          Chaque goutte est en chute libre, et retombe [[h]] plus bas que son point de départ.
          Calculez la durée de son vol.
  F:
    text:
      en: How large is the jet’s thrust, its momentum flow at the nozzle?
      fr: Que vaut la poussée du jet, c’est-à-dire son débit de quantité de mouvement en 2 ?
    find: thrust(2)
    unit: lbf
    hints:
      - en: It is the mass that leaves each second, times its speed. One slug·ft/s² is one lbf.
        fr: >
          C’est la masse qui sort chaque seconde, multipliée par sa vitesse. Un slug·ft/s² vaut un
          lbf.
