format: 1
slug: tee-force
title: {en: The force on a tee, fr: Effort sur un té}
summary:
  en: Flows and pressures in a branched pipe, then the force of the water on the tee.
  fr: Débits et pressions dans une conduite ramifiée, puis l’effort de l’eau sur le té.
topic: forces
level: 3
statement:
  en: |
    A wide open reservoir 1 feeds a tee. The inlet 2 and the straight leg 4 have the diameter
    [[D]] and lie along +*x*. Leg 4 ends in a nozzle 5. The branch 3 leaves forward and upward, at
    {{alpha}} from +*x*, and discharges at 6 without changing diameter. Both jets are free.

    The water is an ideal fluid. Neglect the size of the tee, its weight and that of the water in
    it. The *z* axis points up, and pressures are gauge pressures.
  fr: |
    Un grand réservoir ouvert 1 alimente un té. L’entrée 2 et la branche droite 4, de diamètre
    [[D]], sont dirigées suivant +*x*. La branche 4 se termine par une buse 5. La dérivation 3 part
    vers l’avant et vers le haut, à {{alpha}} de +*x*, et débouche en 6 sans changer de diamètre.
    Les deux jets sont libres.

    L’eau est un fluide parfait. On néglige la taille du té, son poids et celui de l’eau qu’il
    contient. L’axe *z* est dirigé vers le haut, et les pressions sont relatives.
conventions:
  g: 10 m/s2
parameters:
  z_1:
    label: {en: Level of the surface, fr: Cote de la surface}
    value: 36 m
    range: [30, 45]
    step: 1
  z_tee:
    label: {en: Elevation of the tee, fr: Cote du té}
    symbol: {en: z_tee, fr: z_té}
    value: 24 m
    range: ["z_1 - 16[m]", "z_1 - 9[m]"]
    step: 1
  z_5:
    label: {en: Elevation of the nozzle, fr: Cote de la buse}
    value: 24 m
    draw: z_tee
  z_6:
    label: {en: Elevation of the branch’s outlet, fr: Cote de la sortie de la dérivation}
    value: 33 m
    range: ["z_tee + 4[m]", "z_1 - 2[m]"]
    step: 1
  D:
    label: {en: Diameter of the main pipe, fr: Diamètre de la conduite principale}
    value: 100 mm
    among: [100, 120, 150]
  d_3:
    label: {en: Diameter of the branch, fr: Diamètre de la dérivation}
    value: 50 mm
    range: [0.48*D, 0.62*D]
    step: 5
  d_5:
    label: {en: Diameter of the nozzle, fr: Diamètre de la buse}
    value: 50 mm
    range: [0.45*D, 0.58*D]
    step: 5
  alpha:
    label: {en: Angle of the branch, fr: Angle de la dérivation}
    value: 30 deg
    among: [20, 25, 30, 35, 40, 45]
constraints:
  - that: z_5 < z_1 and z_6 < z_1
    otherwise:
      en: Both outlets must be below the reservoir’s surface. Without a pump, water does not climb above it.
      fr: Les deux sorties doivent être sous la surface du réservoir. Sans pompe, l’eau ne monte pas plus haut.
  - that: 0 < alpha <= 90[deg]
    warn: true
    otherwise:
      en: With this angle the branch does not leave forward and upward. It is still counted from +x towards +z.
      fr: Avec cet angle, la dérivation ne part pas vers l’avant et vers le haut. Il reste compté de +x vers +z.
  # R_x is a difference of large terms: keep it large enough to survive rounding.
  - that: abs(R_x) > 0.2*p_2*pi*D^2/4
installation:
  nodes:
    1: {kind: reservoir, level: z_1}
    _tee: {kind: junction, z: z_tee}
    5: {kind: outlet, z: z_5, diameter: d_5}
    6: {kind: outlet, z: z_6}
  pipes:
    inlet:
      from: 1
      to: _tee
      diameter: D
      along: [{point: 2, z: z_tee}]
    straight:
      from: _tee
      to: 5
      diameter: D
      along: [{point: 4, z: z_tee}]
    branch:
      from: _tee
      to: 6
      diameter: d_3
      along: [{point: 3, z: z_tee}]
  control_volumes:
    tee:
      ports: {2: 0, 3: alpha, 4: 0}
steps:
  - heading: {en: Flows and speeds, fr: Débits et vitesses}
  - {name: v_5, find: speed(5)}
  - {name: Q_4, find: flow(straight), unit: L/s}
  - {name: v_6, find: speed(6)}
  - {name: Q_3, find: flow(branch), unit: L/s}
  - {name: Q, find: flow(inlet)}
  - {name: v_2, find: speed(2)}
  - name: v_3
    find: speed(3)
    text:
      en: The branch keeps its diameter, so the speed at 3 is that of the jet 6.
      fr: "La dérivation garde son diamètre : la vitesse en 3 est celle du jet 6."
  - {name: v_4, find: speed(4)}
  - heading: {en: Pressures at the tee, fr: Pressions au té}
  - {name: p_2, find: pressure(2), from: 1}
  - {name: p_3, find: pressure(3), from: 1}
  - {name: p_4, find: pressure(4), from: 1}
  - heading: {en: The force on the tee, fr: L’effort sur le té}
  - text:
      en: The control volume is the water inside the tee, cut at sections 2, 3 and 4.
      fr: Le volume de contrôle est l’eau contenue dans le té, limitée par les sections 2, 3 et 4.
questions:
  Q:
    text: {en: "What is the total flow rate?", fr: "Quel est le débit total ?"}
    unit: L/s
    hints:
      - en: Write Bernoulli’s equation from the surface to each jet in turn.
        fr: Écrivez le théorème de Bernoulli de la surface à chacun des deux jets.
      - en: Each jet’s speed and section give its flow. The two flows add up.
        fr: La vitesse et la section de chaque jet donnent son débit. Les deux débits s’additionnent.
  v_2:
    text: {en: "What is the speed in the inlet 2?", fr: "Quelle est la vitesse dans l’entrée 2 ?"}
    hints:
      - {en: The inlet carries the total flow., fr: L’entrée porte le débit total.}
  v_3:
    text:
      en: "What is the speed in the branch 3?"
      fr: "Quelle est la vitesse dans la dérivation 3 ?"
    hints:
      - en: The branch has one diameter up to its outlet.
        fr: La dérivation garde le même diamètre jusqu’à sa sortie.
  v_4:
    text:
      en: "What is the speed in the straight leg 4?"
      fr: "Quelle est la vitesse dans la branche droite 4 ?"
    hints:
      - en: This leg carries the nozzle’s flow, in a wider section.
        fr: Cette branche porte le débit de la buse, dans une section plus large.
  p_2:
    text: {en: "What is the pressure at 2?", fr: "Quelle est la pression en 2 ?"}
    unit: kPa
    hints:
      - en: Write Bernoulli’s equation from the surface to section 2.
        fr: Écrivez le théorème de Bernoulli de la surface à la section 2.
  p_3:
    text: {en: "What is the pressure at 3?", fr: "Quelle est la pression en 3 ?"}
    unit: kPa
    hints:
      - en: The three sections have the same total head, but not the same speed.
        fr: Les trois sections ont la même charge totale, mais pas la même vitesse.
  p_4:
    text: {en: "What is the pressure at 4?", fr: "Quelle est la pression en 4 ?"}
    unit: kPa
    hints:
      - en: "Do as for section 2, with this leg’s speed."
        fr: "Procédez comme pour la section 2, avec la vitesse de cette branche."
  R_x:
    text:
      en: What is the *x* component of the water’s force on the tee?
      fr: Quelle est la composante suivant *x* de la force de l’eau sur le té ?
    find: force_x(tee)
    tolerance: 3 %
    hints:
      - en: Take the water in the tee as a control volume. Each section carries [[p*S + rho*Q*v]] along its axis.
        fr: Prenez l’eau du té comme volume de contrôle. Chaque section porte [[p*S + rho*Q*v]] suivant son axe.
      - en: The force on the tee is what enters less what leaves. Keep four digits, as large terms nearly cancel.
        fr: La force sur le té est ce qui entre moins ce qui sort. Gardez quatre chiffres, car de grands termes se compensent presque.
  R_z:
    text:
      en: What is its *z* component?
      fr: Quelle est sa composante suivant *z* ?
    find: force_z(tee)
    hints:
      - en: Only the branch has a vertical part. It pushes the tee back, like a rocket.
        fr: Seule la dérivation a une composante verticale. Elle repousse le té, comme une fusée.
  R:
    text: {en: "What is the size of this force?", fr: "Quelle est la norme de cette force ?"}
    find: force(tee)
    tolerance: 2 %
    hints:
      - en: Use Pythagoras’ theorem on the two components.
        fr: Appliquez le théorème de Pythagore aux deux composantes.
  theta:
    text:
      en: What angle does it make with +*x*, counted positive towards +*z*?
      fr: Quel angle fait-elle avec +*x*, compté positivement vers +*z* ?
    find: force_angle(tee)
    unit: deg
    tolerance: 1 deg
    hints:
      - en: Sketch the two components first. The arctangent alone does not tell the quadrant.
        fr: Dessinez d’abord les deux composantes. L’arc tangente seule ne donne pas le quadrant.
