format: 1
slug: pressurised-tank
title: {en: A jet from a pressurised tank, fr: Jet d’un réservoir sous pression}
summary:
  en: Compressed air drives water out of a nozzle above the tank’s own level.
  fr: De l’air comprimé chasse l’eau par une buse placée au-dessus du niveau du réservoir.
topic: tanks
level: 2
statement:
  en: |
    In a wide closed tank, the air above the water’s surface A is kept at a gauge pressure of
    {{p_A}}. A pipe leaves the tank, passes a point M that is {{h}} below the surface, and climbs to
    a nozzle B that is {{z_B}} above the surface. The jet is free, and the water is an ideal fluid.
  fr: |
    Dans un grand réservoir fermé, l’air qui surmonte la surface A de l’eau est maintenu à la
    pression relative {{p_A}}. Une conduite sort du réservoir, passe par un point M situé {{h}} sous
    la surface, puis monte jusqu’à une buse B placée {{z_B}} au-dessus de la surface. Le jet est
    libre, et l’eau est un fluide parfait.
conventions:
  g: 9.81 m/s2
  bernoulli: Pa
parameters:
  p_A:
    label: {en: Gauge pressure of the air, fr: Pression relative de l’air}
    value: 1.5 bar
    range: [1, 3]
    step: 0.1
  h:
    label: {en: Depth of M below the surface, fr: Profondeur de M sous la surface}
    value: 1.5 m
    range: [1, 2.5]
    step: 0.5
  z_B:
    label:
      en: Height of the nozzle above the surface
      fr: Hauteur de la buse au-dessus de la surface
    value: 3 m
    range: [2, 6]
    step: 0.5
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 50 mm
    among: [40, 50, 60]
  d:
    label: {en: Diameter of the nozzle, fr: Diamètre de la buse}
    value: 25 mm
    range: [0.48*D, 0.68*D]
    step: 5
installation:
  nodes:
    A: {kind: reservoir, level: 0, pressure: p_A}
    B: {kind: outlet, z: z_B, diameter: d}
  pipes:
    pipe:
      from: A
      to: B
      diameter: D
      along:
        - {at: 0, z: -h}
        - {point: M, z: -h}
        - {z: -h}
        - {z: z_B}
  dimensions:
    - {value: h, from: -h, to: 0, near: M}
    - {value: z_B, from: 0, to: z_B, near: B}
questions:
  v_B:
    text: {en: "How fast is the jet?", fr: "Quelle est la vitesse du jet ?"}
    find: speed(B)
    hints:
      - en: Write Bernoulli’s equation from A to B. This time the pressure at A is not zero.
        fr: Écrivez le théorème de Bernoulli de A à B. Cette fois, la pression en A n’est pas nulle.
  Q:
    text: {en: "What is the flow rate?", fr: "Quel est le débit ?"}
    find: flow(B)
    unit: L/s
    hints:
      - en: Use the section in which the water has that speed.
        fr: Utilisez la section dans laquelle l’eau a cette vitesse.
  v_M:
    text: {en: "How fast is the water at M?", fr: "Quelle est la vitesse de l’eau en M ?"}
    find: speed(M)
    hints:
      - en: The same flow passes the pipe and the nozzle.
        fr: Le même débit traverse la conduite et la buse.
  p_M:
    text: {en: "What is the gauge pressure at M?", fr: "Quelle est la pression relative en M ?"}
    find: pressure(M)
    from: A
    unit: kPa
    hints:
      - en: From A to M, depth adds pressure and speed takes some away.
        fr: De A à M, la profondeur ajoute de la pression et la vitesse en retire.
  lines:
    grade_lines: true
