format: 1
slug: drill-power
title: {en: Power of a pump, fr: Puissance d’une pompe}
summary:
  en: From a flow rate and a head to the power at the shaft.
  fr: Du débit et de la hauteur manométrique à la puissance sur l’arbre.
topic: machines
level: 1
drill: true
statement:
  en: |
    A pump P gives a head of {{H}} to {{Q}} of water. Its efficiency is {{eta}}.
  fr: |
    Une pompe P fournit une hauteur manométrique totale de {{H}} à un débit d’eau de {{Q}}. Son
    rendement vaut {{eta}}.
conventions:
  g: 9.81 m/s2
parameters:
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 25 L/s
    range: [8, 60]
    step: 1
  H:
    label: {en: Head of the pump, fr: Hauteur manométrique totale}
    value: 32 m
    range: [12, 60]
    step: 2
  eta:
    label: {en: Efficiency of the pump, fr: Rendement de la pompe}
    value: 0.72
    range: [0.6, 0.84]
    step: 0.02
installation:
  nodes:
    1: {kind: section}
    2: {kind: section}
  pipes:
    pipe: {from: 1, to: 2, flow: Q, along: [{pump: P, head: H, efficiency: eta}]}
questions:
  P_h:
    text: {en: "What power does the water receive?", fr: "Quelle puissance l’eau reçoit-elle ?"}
    find: hydraulic_power(P)
    unit: kW
    hints:
      - en: With the flow rate in m³/s, [[rho*g*Q*H]] is in watts.
        fr: Avec le débit en m³/s, [[rho*g*Q*H]] est en watts.
  P_s:
    text:
      en: What power does the pump draw at its shaft?
      fr: Quelle puissance la pompe absorbe-t-elle sur son arbre ?
    find: shaft_power(P)
    unit: kW
    hints:
      - en: The pump draws more than the water receives.
        fr: La pompe absorbe plus que ce que l’eau reçoit.
