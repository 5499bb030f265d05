format: 1
slug: jet-on-vane
title: {en: A jet on a moving vane, fr: Jet sur une aube mobile}
summary:
  en: The force and the power that a jet gives to a vane that runs from it.
  fr: La force et la puissance qu’un jet transmet à une aube qui fuit devant lui.
topic: forces
level: 3
statement:
  en: |
    A nozzle B, {{h}} below the surface A of a wide open reservoir, sends a level jet along +*x*.
    The jet meets a single smooth vane, which moves away along +*x* at {{u}}. Seen from the vane,
    the jet turns upward through {{beta}}.

    The water is an ideal fluid. Neglect its weight on the vane.
  fr: |
    Une buse B, placée {{h}} sous la surface A d’un grand réservoir ouvert, envoie un jet horizontal
    suivant +*x*. Le jet frappe une aube lisse unique, qui s’éloigne suivant +*x* à {{u}}. Vu de
    l’aube, le jet est dévié vers le haut de {{beta}}.

    L’eau est un fluide parfait. On néglige son poids sur l’aube.
conventions:
  g: 9.81 m/s2
parameters:
  h:
    label: {en: Depth of the nozzle, fr: Profondeur de la buse}
    value: 30 m
    range: [15, 50]
    step: 1
  d:
    label: {en: Diameter of the jet, fr: Diamètre du jet}
    value: 50 mm
    range: [30, 70]
    step: 5
  u:
    label: {en: Speed of the vane, fr: Vitesse de l’aube}
    value: 8 m/s
    range: [0.2*sqrt(2*g*h), 0.42*sqrt(2*g*h)]
    step: 1
  beta:
    label: {en: Angle through which the jet turns, fr: Angle de déviation du jet}
    value: 120 deg
    among: [60, 75, 105, 120, 135, 150]
constraints:
  - that: h > 0
    otherwise: {en: The nozzle must be below the surface., fr: La buse doit être sous la surface.}
installation:
  nodes:
    A: {kind: reservoir, level: h}
    B: {kind: outlet, z: 0, diameter: d}
  pipes:
    pipe: {from: A, to: B, diameter: 2.5*d}
  control_volumes:
    vane: {kind: vane, ports: {B: beta}, speed: u}
  dimensions:
    - {value: h, from: 0, to: h, near: A}
steps:
  - {name: v_B, find: speed(B)}
  - {name: R_x, find: force_x(vane)}
  - {name: R_z, find: force_z(vane)}
  - name: P
    formula: R_x*u
    text:
      en: Only the component along the vane’s motion does work.
      fr: Seule travaille la composante dirigée suivant le mouvement de l’aube.
questions:
  v_B:
    text: {en: "How fast is the jet?", fr: "Quelle est la vitesse du jet ?"}
    hints:
      - en: Write Bernoulli’s equation from the surface to the jet.
        fr: Écrivez le théorème de Bernoulli de la surface au jet.
  R_x:
    text:
      en: What is the *x* component of the jet’s force on the vane?
      fr: Quelle est la composante suivant *x* de la force du jet sur l’aube ?
    hints:
      - en: Move with the vane. The jet then arrives at [[v_B - u]], and leaves as fast.
        fr: >
          Placez-vous dans le repère de l’aube. Le jet y arrive à [[v_B - u]], et repart aussi vite.
      - en: Only the water that catches up with the vane is turned.
        fr: Seule l’eau qui rattrape l’aube est déviée.
    mistakes:
      - formula: rho*(pi*d^2/4)*v_B*(v_B - u)*(1 - cos(beta))
        message:
          en: >
            This takes the nozzle’s whole flow, as a wheel of vanes would. A single vane runs from
            the jet, and meets less of it.
          fr: >
            Ce calcul prend tout le débit de la buse, comme pour une roue à aubes. Une aube seule
            fuit devant le jet, et en reçoit moins.
      - formula: rho*(pi*d^2/4)*v_B^2*(1 - cos(beta))
        message:
          en: This is the force on a vane at rest. This one moves.
          fr: C’est la force sur une aube immobile. Celle-ci se déplace.
  R_z:
    text:
      en: What is its *z* component, with *z* upward?
      fr: Quelle est sa composante suivant *z*, dirigé vers le haut ?
    hints:
      - en: The vane throws the water upward, so the water pushes the vane the other way.
        fr: "L’aube rejette l’eau vers le haut : l’eau pousse donc l’aube en sens inverse."
  P:
    text: {en: "What power does the vane receive?", fr: "Quelle puissance l’aube reçoit-elle ?"}
    unit: kW
    hints:
      - en: A power is a force times the speed of the point that it acts on.
        fr: Une puissance est le produit d’une force par la vitesse de son point d’application.
