format: 1
slug: suction-limit
title: {en: "How high can a pump stand?", fr: Hauteur maximale d’aspiration}
summary:
  en: The suction lift at which water boils at a pump’s inlet.
  fr: La hauteur d’aspiration à laquelle l’eau se vaporise à l’entrée d’une pompe.
topic: machines
level: 2
statement:
  en: |
    A pump draws {{Q}} of water from an open sump 1. Its inlet E stands above the surface, at the
    top of a vertical suction pipe as long as the lift. This pipe has a strainer and a valve, and
    loses [[j]] metres of head per metre.

    At a temperature [[T]], water boils at the absolute pressure [[p_v]] such that
    [[ln(p_v/1[Pa]) = 25.27 - 5117[K]/T]].
  fr: |
    Une pompe aspire {{Q}} d’eau dans un puisard ouvert 1. Son entrée E se trouve au-dessus de la
    surface, au sommet d’une conduite verticale dont la longueur est la hauteur d’aspiration. Cette
    conduite comporte une crépine et une vanne, et perd [[j]] mètres de charge par mètre.

    À la température [[T]], l’eau bout sous la pression absolue [[p_v]] telle que
    [[ln(p_v/1[Pa]) = 25.27 - 5117[K]/T]].
conventions:
  g: 9.81 m/s2
parameters:
  D:
    label: {en: Diameter of the pipe, fr: Diamètre de la conduite}
    value: 300 mm
    among: [100, 125, 150, 200]
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 100 m3/h
    range: ["1.2[m/s]*pi*D^2/4", "2[m/s]*pi*D^2/4"]
    step: 5
  j:
    label: {en: Friction loss per metre, fr: Perte de charge par mètre}
    value: 0.000775
    range: [0.022*8*Q^2/(pi^2*g*D^5), 0.032*8*Q^2/(pi^2*g*D^5)]
    step: 0.001
  K_strainer:
    label: {en: Loss coefficient of the strainer, fr: Coefficient de perte de la crépine}
    value: 8
    symbol: {en: K_strainer, fr: K_crépine}
    range: [5, 9]
    step: 1
  K_valve:
    label: {en: Loss coefficient of the valve, fr: Coefficient de perte de la vanne}
    value: 2
    symbol: {en: K_valve, fr: K_vanne}
    among: [1, 1.5, 2]
  p_atm:
    label: {en: Atmospheric pressure, fr: Pression atmosphérique}
    value: 1 bar
    among: [0.9, 0.95, 1]
  T:
    label: {en: Temperature of the water, fr: Température de l’eau}
    value: 293 K
    among: [283, 288, 293, 298, 303, 313, 323]
constraints:
  - that: 273[K] <= T <= 374[K]
    otherwise:
      en: Water is liquid only between 273 K and 373 K.
      fr: L’eau n’est liquide qu’entre 273 K et 373 K.
installation:
  unknowns: {h_max: m}
  nodes:
    1: {kind: reservoir, level: 0}
    E: {kind: section, z: h_max, into_pump: true}
  pipes:
    suction:
      from: 1
      to: E
      diameter: D
      length: h_max
      gradient: j
      flow: Q
      along:
        - {fitting: strainer, K: K_strainer, z: 0}
        - {fitting: valve, K: K_valve, at: h_max/2, z: h_max/2}
  readings:
    - {kind: absolute_pressure, at: E, value: p_v}
  dimensions:
    - {value: h_max, from: 0, to: h_max, near: E}
steps:
  - name: p_v
    formula: exp(25.27 - 5117[K]/T)*1[Pa]
    text:
      en: Take the exponential of both sides of the statement’s law.
      fr: On prend l’exponentielle des deux membres de la loi de l’énoncé.
  - text:
      en: At the limit, the absolute pressure at E has fallen to the vapour pressure.
      fr: À la limite, la pression absolue en E est tombée à la pression de vapeur.
  - name: h_max
  - text:
      en: >
        A real pump must stand lower still, because the pressure falls further inside it. Its maker
        gives that margin as the required NPSH.
      fr: >
        Une pompe réelle doit être placée plus bas encore, car la pression baisse davantage à
        l’intérieur. Son constructeur donne cette marge sous le nom de NPSH requis.
questions:
  p_v:
    text: {en: "What is the vapour pressure?", fr: "Quelle est la pression de vapeur saturante ?"}
    hints:
      - en: The law takes the temperature in kelvins, and gives pascals.
        fr: La loi prend la température en kelvins, et donne des pascals.
  p_E_formula:
    text:
      en: >
        Write the absolute pressure at E for any lift [[h]], with [[v]] the speed in the pipe.
      fr: >
        Exprimez la pression absolue en E pour une hauteur d’aspiration [[h]] quelconque, en notant
        [[v]] la vitesse dans la conduite.
    symbol: p_E
    write: p_atm - rho*g*(1 + j)*h - (1 + K_strainer + K_valve)*rho*v^2/2
    in_terms_of: [p_atm, rho, g, h, j, v, K_strainer, K_valve]
    # The vapour pressure is no symbol here, so the limit stands for any lift.
    where: {h: h_max, v: 4*Q/(pi*D^2)}
    equals: p_v
    hints:
      - en: From the surface to E, the pressure pays for the lift, the speed and the losses.
        fr: De la surface à E, la pression paie la montée, la vitesse et les pertes.
    mistakes:
      - formula: p_atm - rho*g*(1 + j)*h - (K_strainer + K_valve)*rho*v^2/2
        message:
          en: The water is at rest in the sump and moving at E. That speed costs pressure too.
          fr: L’eau est au repos dans le puisard, et en mouvement en E. Cette vitesse coûte aussi de la pression.
      - formula: -rho*g*(1 + j)*h - (1 + K_strainer + K_valve)*rho*v^2/2
        message:
          en: This is the gauge pressure. The absolute one is asked for.
          fr: C’est la pression relative. On demande la pression absolue.
    explanation:
      en: >
        For any lift, Bernoulli’s equation from 1 to E reads
        [[p_atm/(rho*g) = p_E/(rho*g) + h + v^2/(2*g) + h_L]], with
        [[h_L = j*h + (K_strainer + K_valve)*v^2/(2*g)]].
      fr: >
        Pour toute hauteur, le théorème de Bernoulli de 1 à E s’écrit
        [[p_atm/(rho*g) = p_E/(rho*g) + h + v^2/(2*g) + h_L]], avec
        [[h_L = j*h + (K_strainer + K_valve)*v^2/(2*g)]].
  h_max:
    text:
      en: At what lift does the absolute pressure at E fall to [[p_v]]?
      fr: Pour quelle hauteur d’aspiration la pression absolue en E tombe-t-elle à [[p_v]] ?
    tolerance: 3 cm
    hints:
      - en: >
          Write Bernoulli’s equation from the surface to E. Keep both pressures absolute, or both
          gauge.
        fr: >
          Écrivez le théorème de Bernoulli de la surface à E. Prenez les deux pressions en absolu,
          ou les deux en relatif.
      - en: "The lift appears twice: as a height, and as the length that causes friction."
        fr: "La hauteur cherchée apparaît deux fois : comme cote, et comme longueur qui frotte."
