format: 1
slug: ventilation-duct
title: {en: A rectangular ventilation duct, fr: Gaine de ventilation rectangulaire}
summary:
  en: The hydraulic diameter of a duct, and the pressure that the air loses along it.
  fr: Le diamètre hydraulique d’une gaine, et la perte de charge de l’air qui la parcourt.
topic: losses
level: 2
statement:
  en: |
    A level duct of galvanised steel carries {{Q}} of air from section 1 to section 2. It is a
    rectangle, {{a}} wide and {{b}} high. The only local loss is that of a damper, drawn as a valve.
    Treat the air as incompressible.

    The friction factor follows Haaland’s formula, with the hydraulic diameter [[D_h]]:

    $$\frac{1}{\sqrt{f}} = -1.8 \log_{10}\left[\left(\frac{\varepsilon}{3.7\,D_h}\right)^{1.11} + \frac{6.9}{Re}\right]$$
  fr: |
    Une gaine horizontale en acier galvanisé conduit {{Q}} d’air de la section 1 à la section 2. Elle
    est rectangulaire, de largeur {{a}} et de hauteur {{b}}. La seule perte de charge singulière est
    celle d’un registre, représenté par une vanne. On suppose l’air incompressible.

    Le coefficient de frottement est donné par la formule de Haaland, écrite avec le diamètre
    hydraulique [[D_h]] :

    $$\frac{1}{\sqrt{\lambda}} = -1{,}8 \log_{10}\left[\left(\frac{\varepsilon}{3{,}7\,D_h}\right)^{1{,}11} + \frac{6{,}9}{Re}\right]$$
conventions:
  g: 9.81 m/s2
  rho: 1.2 kg/m3
  nu: 1.5e-5 m2/s
  friction: haaland
  bernoulli: Pa
  symbols:
    f: {en: f, fr: lambda}
parameters:
  a:
    label: {en: Width of the duct, fr: Largeur de la gaine}
    value: 600 mm
    among: [500, 600, 700, 800]
  b:
    label: {en: Height of the duct, fr: Hauteur de la gaine}
    value: 250 mm
    among: [200, 250, 300]
  L:
    label: {en: Length of the duct, fr: Longueur de la gaine}
    value: 30 m
    range: [20, 50]
    step: 5
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 3600 m3/h
    range: ["4[m/s]*a*b", "8[m/s]*a*b"]
    step: 200
  eps:
    label: {en: Roughness of the steel, fr: Rugosité de l’acier}
    value: 0.15 mm
  K:
    label: {en: Loss coefficient of the damper, fr: Coefficient de perte du registre}
    value: 0.8
    among: [0.3, 0.5, 0.8, 1.2]
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    duct:
      from: 1
      to: 2
      width: a
      height: b
      length: L
      roughness: eps
      flow: Q
      along: [{fitting: valve, K: K, at: L/2}]
questions:
  v:
    text: {en: "What is the mean speed of the air?", fr: "Quelle est la vitesse moyenne de l’air ?"}
    find: speed(duct)
    hints:
      - en: Divide the flow rate, in m³/s, by the area of the rectangle, in m².
        fr: Divisez le débit, en m³/s, par l’aire du rectangle, en m².
  D_h:
    text:
      en: What is the duct’s hydraulic diameter?
      fr: Quel est le diamètre hydraulique de la gaine ?
    find: hydraulic_diameter(duct)
    unit: mm
    hints:
      - en: It is four times the area over the wetted perimeter. The air touches all four walls.
        fr: >
          C’est quatre fois la section, divisée par le périmètre mouillé. L’air est en contact avec
          les quatre parois.
  Re:
    text: {en: "What is the Reynolds number?", fr: "Quel est le nombre de Reynolds ?"}
    find: reynolds(duct)
    hints:
      - en: Use the speed in the real section, and the hydraulic diameter in metres.
        fr: Utilisez la vitesse dans la section réelle, et le diamètre hydraulique en mètres.
  f:
    text: {en: "What is the friction factor?", fr: "Quel est le coefficient de frottement ?"}
    find: friction_factor(duct)
    tolerance: 1 %
    hints:
      - en: Put the roughness and the hydraulic diameter in the same unit. No iteration is needed.
        fr: >
          Exprimez la rugosité et le diamètre hydraulique dans la même unité. Aucune itération n’est
          nécessaire.
  dp:
    text:
      en: What pressure is lost from 1 to 2, the damper included?
      fr: Quelle est la perte de charge de 1 à 2, registre compris, exprimée en pascals ?
    find: loss(duct)
    unit: Pa
    hints:
      - en: Each loss is a multiple of the dynamic pressure [[rho*v^2/2]], with the density of air.
        fr: >
          Chaque perte est un multiple de la pression dynamique [[rho*v^2/2]], calculée avec la masse
          volumique de l’air.
      - en: The multiple is [[f*L/D_h]] for friction, and [[K]] for the damper.
        fr: Le facteur vaut [[f*L/D_h]] pour la perte régulière, et [[K]] pour le registre.
