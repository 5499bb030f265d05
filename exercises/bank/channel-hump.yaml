format: 1
slug: channel-hump
title: {en: A hump in a channel, fr: Seuil au fond d’un canal}
summary:
  en: Why the surface dips over a hump, and how high the hump can be before it holds the water back.
  fr: >
    Pourquoi la surface libre s’abaisse sur un seuil, et la hauteur à partir de laquelle il fait
    monter l’eau à l’amont.
topic: channels
level: 3
statement:
  en: |
    A rectangular channel, {{b}} wide, carries {{Q}}. At section 1 the water is {{y_1}} deep. A
    little further on, at section 2, a smooth hump raises the bed by {{dz}} across the whole width.

    At both sections the speed is uniform and the pressure hydrostatic. Neglect losses.
  fr: |
    Un canal rectangulaire, large de {{b}}, transporte un débit de {{Q}}. Dans la section 1, le
    tirant d’eau vaut {{y_1}}. Un peu plus loin, dans la section 2, un seuil profilé relève le fond
    de {{dz}} sur toute la largeur.

    Dans les deux sections, la vitesse est uniforme et la pression hydrostatique. On néglige les
    pertes de charge.
conventions:
  g: 9.81 m/s2
parameters:
  b:
    label: {en: Width of the channel, fr: Largeur du canal}
    value: 3 m
    range: [2, 5]
    step: 0.5
  y_1:
    label: {en: Depth upstream, fr: Tirant d’eau à l’amont}
    value: 1.8 m
    range: [1.5, 2.2]
    step: 0.1
  Q:
    label: {en: Flow rate, fr: Débit}
    value: 9 m3/s
    range: ["0.35*b*y_1*sqrt(9.81[m/s2]*y_1)", "0.42*b*y_1*sqrt(9.81[m/s2]*y_1)"]
    step: 0.5
  dz:
    label: {en: Height of the hump, fr: Hauteur du seuil}
    value: 0.3 m
    range: [0.1*y_1, 0.17*y_1]
    step: 0.05
installation:
  nodes:
    1: {kind: channel, depth: y_1, width: b}
    2: {kind: channel, depth: y_2, bed: dz}
  pipes:
    reach: {from: 1, to: 2, flow: Q}
  unknowns: {y_2: m}
questions:
  E_1:
    text:
      en: What is the specific energy at section 1?
      fr: Quelle est la charge spécifique dans la section 1 ?
    find: specific_energy(1)
    hints:
      - en: "It is the head above the bed: the depth plus the velocity head."
        fr: "C’est la charge comptée depuis le fond : le tirant d’eau plus la hauteur cinétique."
  Fr_1:
    text:
      en: What is the Froude number there?
      fr: Que vaut le nombre de Froude dans cette section ?
    find: froude(1)
    hints:
      - en: Compare the water’s speed with that of a small wave, [[sqrt(g*y_1)]].
        fr: Comparez la vitesse de l’eau à la célérité des petites ondes, [[sqrt(g*y_1)]].
  y_2:
    text:
      en: How deep is the water over the hump?
      fr: Quel est le tirant d’eau sur le seuil ?
    hints:
      - en: The specific energy falls by the height of the hump, and the flow rate stays the same.
        fr: La charge spécifique diminue de la hauteur du seuil, et le débit se conserve.
      - en: Two depths fit. Keep the one on the same side of the critical depth as upstream.
        fr: Deux tirants d’eau conviennent. Gardez celui qui donne le même régime qu’à l’amont.
  y_c:
    text: {en: "What is the critical depth?", fr: "Quel est le tirant d’eau critique ?"}
    find: critical_depth(1)
    hints:
      - en: It is the depth at which this flow rate would have a Froude number of 1.
        fr: C’est le tirant d’eau pour lequel ce débit aurait un nombre de Froude égal à 1.
  dz_max:
    text:
      en: How high could the hump be without changing the depth upstream?
      fr: Quelle hauteur maximale le seuil peut-il avoir sans modifier le tirant d’eau à l’amont ?
    find: highest_hump(1)
    hints:
      - en: The flow over the highest hump is critical. Its specific energy is then [[3/2*y_c]].
        fr: >
          Sur le seuil le plus haut, le régime est critique. La charge spécifique y vaut alors
          [[3/2*y_c]].
