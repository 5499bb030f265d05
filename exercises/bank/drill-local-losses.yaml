format: 1
slug: drill-local-losses
title: {en: Losses in fittings, fr: Pertes de charge singulières}
summary:
  en: The head lost in a valve and two bends.
  fr: La charge perdue dans une vanne et deux coudes.
topic: losses
level: 1
drill: true
statement:
  en: |
    Water moves at {{v}} in a pipe that has a valve and two bends. The loss coefficient is
    {{K_valve}} for the valve, and {{K_bend}} for each bend.
  fr: |
    De l’eau avance à {{v}} dans une conduite qui comporte une vanne et deux coudes. Le coefficient
    de perte vaut {{K_valve}} pour la vanne, et {{K_bend}} pour chaque coude.
conventions:
  g: 9.81 m/s2
parameters:
  v:
    label: {en: Mean speed, fr: Vitesse moyenne}
    value: 2.4 m/s
    range: [1.2, 3.6]
    step: 0.1
  K_valve:
    label: {en: Loss coefficient of the valve, fr: Coefficient de perte de la vanne}
    value: 2.5
    symbol: {en: K_valve, fr: K_vanne}
    range: [1.5, 6]
    step: 0.5
  K_bend:
    label: {en: Loss coefficient of each bend, fr: Coefficient de perte de chaque coude}
    value: 0.7
    symbol: {en: K_bend, fr: K_coude}
    range: [0.4, 1.1]
    step: 0.1
installation:
  nodes:
    1: {kind: section, z: 0}
    2: {kind: section, z: 0}
  pipes:
    pipe:
      from: 1
      to: 2
      speed: v
      along:
        - {fitting: valve, K: K_valve, z: 0}
        - {fitting: bend, K: K_bend, z: 0}
        - {fitting: bend, K: K_bend, z: 0}
questions:
  h_s:
    text:
      en: What head do the three fittings lose in all?
      fr: Quelle perte de charge les trois singularités causent-elles en tout ?
    find: fitting_loss(pipe)
    hints:
      - en: Add up the coefficients, counting both bends, then multiply by the velocity head.
        fr: >
          Additionnez les coefficients, en comptant les deux coudes, puis multipliez par la hauteur
          cinétique.
