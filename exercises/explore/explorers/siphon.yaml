format: 1
slug: siphon
title: {en: A siphon and its limit, fr: Un siphon et sa limite}
summary:
  en: The fall sets the flow. The crest sets the vacuum, until the liquid boils.
  fr: La chute fixe le débit. Le point haut fixe la dépression, jusqu’à ce que le liquide bouille.
topic: siphons
level: 1
statement:
  en: |
    A full tube 36 m long carries a liquid from tank A to tank C, over a crest B that is 14 m along it.
    Its entrance has [[K = 0.5]] and its exit [[K = 1]]. The liquid boils at {{p_v}}, as water does at
    20 °C, under an atmosphere of {{p_atm}}.

    - Raise the crest. Does the flow change? What does?
    - Go on until the hydraulic line meets the vapour limit. Why does that come before 10 m?
    - Just short of that, deepen the fall. Why does a faster siphon break sooner?
    - Partly close the valve past the crest, by raising its loss. Why can the crest now go higher? Can it go to 11 m?
    - Go back to the start, and make the liquid denser. The flow stays the same: why does the highest crest
      [[h_max]] come down?

    A real siphon just past its limit may sputter on at a lower flow, and dissolved air often stops it
    sooner. Here it counts as broken as soon as the tube cannot run full.
  fr: |
    Un tube plein de 36 m mène un liquide du réservoir A au réservoir C, par un point haut B situé à 14 m de
    son entrée. On prend [[K = 0.5]] à l’entrée et [[K = 1]] à la sortie. Le liquide bout sous {{p_v}}, comme
    l’eau à 20 °C, et l’atmosphère est à {{p_atm}}.

    - Élevez le point haut. Le débit change-t-il ? Qu’est-ce qui change ?
    - Continuez jusqu’à ce que la ligne piézométrique touche la limite de vaporisation. Pourquoi est-ce avant 10 m ?
    - Juste avant cette limite, augmentez la chute. Pourquoi un siphon plus rapide se désamorce-t-il plus tôt ?
    - Fermez en partie la vanne placée après le point haut, en augmentant sa perte. Pourquoi le point haut
      peut-il alors monter davantage ? Peut-il atteindre 11 m ?
    - Revenez au départ, et prenez un liquide plus dense. Le débit reste le même : pourquoi la hauteur
      limite [[h_max]] diminue-t-elle ?

    Juste au-delà de sa limite, un vrai siphon peut encore couler par à-coups, à débit réduit, et l’air dissous
    l’arrête souvent plus tôt. Ici, il est tenu pour désamorcé dès que le tube ne peut plus couler plein.
conventions:
  g: 9.81 m/s2
  symbols:
    f: {en: f, fr: lambda}
parameters:
  h: {label: {en: Height of the crest, fr: Hauteur du point haut}, value: 4 m, range: [1, 11], step: 0.1}
  dz: {label: {en: Fall between the tanks, fr: Hauteur de chute}, value: 4 m, range: [0.2, 8], step: 0.2}
  d: {label: {en: Diameter of the tube, fr: Diamètre du tube}, value: 120 mm, range: [40, 200], step: 5}
  K: {label: {en: Loss in the valve, fr: Perte dans la vanne}, value: 0, range: [0, 30], step: 0.5}
  rho: {label: {en: Density, fr: Masse volumique}, value: 1000 kg/m3, range: [700, 1900], step: 20}
  f: {label: {en: Friction factor, fr: Coefficient de frottement}, value: 0.016, range: [0, 0.05], step: 0.001}
installation:
  nodes:
    A: {kind: reservoir, level: 0}
    C: {kind: reservoir, level: -dz}
  pipes:
    tube:
      from: A
      to: C
      diameter: d
      length: 36 m
      f: f
      along:
        - {fitting: entrance, K: 0.5, z: -1 m}
        - {at: 12 m, z: h}
        - {point: B, at: 14 m, z: h}
        - {at: 14 m, z: h}
        - {fitting: valve, K: K, at: 26 m}
        - {fitting: exit, K: 1, z: "-dz - 1[m]"}
questions:
  Q: {text: {en: Flow rate, fr: Débit}, find: flow(tube), unit: L/s}
  v: {text: {en: Speed in the tube, fr: Vitesse dans le tube}, find: speed(tube)}
  p_B:
    text: {en: Absolute pressure at the crest, fr: Pression absolue au point haut}
    find: absolute_pressure(B)
    symbol: p_B_abs
    unit: kPa
  h_max:
    text: {en: Highest crest for this flow, fr: Hauteur limite du point haut pour ce débit}
    find: highest_elevation(B)
