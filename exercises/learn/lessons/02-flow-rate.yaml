title: {en: Flow rate and continuity, fr: Débit et continuité}
idea:
  en: >-
    All the water that goes into a pipe comes out. Where there is less room, it goes faster.
  fr: >-
    Toute l’eau qui entre dans une conduite en ressort. Là où elle a moins de place, elle va plus
    vite.
paragraphs:
  - heading: {en: The room that the water has, fr: La place dont l’eau dispose}
    skill: areas
    en: |-
      Cut a pipe at right angles to its axis, and you see a disc: its **section**. Pipes are sold by
      their diameter [[D]], not their radius, so write its area as

      [[S = pi*D^2/4]]

      Put the diameter in metres *before* you square it. For {{D_1}} the area is {{S_1}}: small
      numbers are normal here.

      A duct that is not round has its own area, such as width times height. Its *hydraulic
      diameter*, four times that area over its perimeter, serves only for friction, in a later
      lesson.
    fr: |-
      Coupez un tuyau perpendiculairement à son axe : vous voyez un disque, sa **section**. Un tuyau
      se désigne par son diamètre [[D]], et non par son rayon. On écrit donc

      [[S = pi*D^2/4]]

      Mettez le diamètre en mètres *avant* de l’élever au carré. Pour {{D_1}}, on trouve {{S_1}} :
      ne vous étonnez pas de ces petits nombres.

      Si le conduit n’est pas rond, on prend son aire réelle, par exemple la largeur fois la
      hauteur. Son *diamètre hydraulique*, quatre fois cette aire divisée par le périmètre, ne
      servira que pour les frottements.
  - heading: {en: The same flow all the way, fr: Le même débit d’un bout à l’autre}
    skill: continuity
    en: |-
      The **flow rate** [[Q]] is the volume that passes each second, in m³/s. In one second, water
      at a speed [[v]] moves on by [[v]] metres, and fills that length of pipe. So

      [[Q = v*S]]

      Some exercises count kilograms instead: the **mass flow**, in kg/s, is [[rho*Q]].

      Water cannot be squeezed, and a full pipe cannot store any more. The flow is therefore the
      same through every section. This is **continuity**:

      [[v_1*S_1 = v_2*S_2]]

      It is why a thumb over a hose makes a fast jet. Always pair a speed with the area of *its own*
      section. For round pipes, the ratio of the diameters is squared:

      [[v_2 = v_1*(D_1/D_2)^2]]

      Check your result: the narrow part must be the faster.
    fr: |-
      Le **débit** [[Q]] est le volume qui passe chaque seconde, en m³/s. En une seconde, de l’eau à
      la vitesse [[v]] avance de [[v]] mètres, et remplit cette longueur de tuyau. D’où

      [[Q = v*S]]

      Certains énoncés comptent plutôt les kilogrammes : le **débit massique**, en kg/s, vaut
      [[rho*Q]].

      L’eau ne se comprime pas, et une conduite pleine ne peut rien stocker de plus. Le débit se
      conserve donc d’une section à l’autre. C’est l’**équation de continuité** :

      [[v_1*S_1 = v_2*S_2]]

      Voilà pourquoi le jet file quand on pince le bout d’un tuyau d’arrosage. Associez toujours une
      vitesse à l’aire de *sa* section. Entre deux conduites rondes, le rapport des diamètres
      intervient au carré :

      [[v_2 = v_1*(D_1/D_2)^2]]

      Un contrôle simple : c’est dans la partie étroite que l’eau va le plus vite.
prediction:
  question:
    en: |-
      The diameter at 2 is halved, and the flow stays the same. What happens to the speed at 2?
    fr: |-
      On divise par deux le diamètre en 2, sans changer le débit. Que devient la vitesse en 2 ?
  multiply: {D_2: 1/2}
  watch: v_2
  times: [1/2, 1, 2, 4]
  because:
    en: "Half the diameter is a quarter of the area, and the same flow must get through."
    fr: |-
      Un diamètre deux fois plus petit, c’est une section quatre fois plus petite, où doit passer le
      même débit.
sliders:
  move: [D_2, D_1, Q]
  figure: schematic
  en: |-
    Narrow section 2, and watch both speeds: which one moves? Then change the flow. Do they now
    change in the same proportion?
  fr: |-
    Resserrez la section 2 en surveillant les deux vitesses : laquelle bouge ? Changez ensuite le
    débit. Varient-elles cette fois dans la même proportion ?
done: [S_1]
remember:
  en: |-
    - [[S = pi*D^2/4]], with the diameter in metres.
    - [[Q = v*S]] is the same all along a pipe.
  fr: |-
    - [[S = pi*D^2/4]], avec le diamètre en mètres.
    - Le débit [[Q = v*S]] se conserve le long d’une conduite.
exercises:
  - drill-units
  - drill-continuity
