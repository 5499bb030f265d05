"""The form of the installation."""

from exercises.editor.description import KIND, NAME, UNIT, VALUE, Entry, size
from solver.text import Text

# fmt: off
_LAWS = {
    "ideal": Text("No friction", "Sans frottement"),
    "laminar": Text("Laminar, 64/Re", "Laminaire, 64/Re"),
    "blasius": Text.same("Blasius"),
    "colebrook": Text.same("Colebrook"),
    "haaland": Text.same("Haaland"),
    "swamee_jain": Text.same("Swamee-Jain"),
}
_LAW = Text("Friction law", "Loi de frottement")
_FACTOR = Text("Friction factor", "Coefficient de frottement")
_ELEVATION = Text("Elevation", "Cote")
_DIAMETER = Text("Diameter", "Diamètre")
_AREA = Text("Area", "Section")
_FLOW = Text("Flow rate", "Débit")
_HEAD = Text("Head", "Hauteur")
_CD = Text("Discharge coefficient", "Coefficient de débit")
_FOR_DRAWING = Text("For the drawing only.", "Pour le dessin seulement.")
_MACHINES = ("pump", "turbine")

LAW = Entry("friction", "select", _LAW, options=_LAWS)
RULE = Entry(
    "friction", "cards", Text("Your own friction rule", "Votre propre règle de frottement"),
    Text("One law for each range of Reynolds numbers. Formulas may use Re and eps_r (ε/D).",
         "Une loi par plage de nombres de Reynolds. Les formules peuvent utiliser Re et eps_r"
         " (ε/D)."),
    item=Text("Range", "Plage"), rare=True,
    options={"law": Text("Add a range", "Ajouter une plage")},
    children=(
        Entry("below", "value", Text("Up to Re =", "Jusqu’à Re ="),
              Text("Empty for the last.", "Vide pour la dernière.")),
        Entry("law", "select", _LAW, options=_LAWS),
        Entry("f", "formula", Text("Or a formula", "Ou une formule")),
    ),
)

KINDS = {
    "reservoir": Text("Reservoir", "Réservoir"),
    "junction": Text("Junction", "Jonction"),
    "outlet": Text("Free outlet", "Sortie libre"),
    "section": Text("Cut through a pipe", "Section de conduite"),
}
_NODES = Entry(
    "nodes", "cards",
    Text("Reservoirs, junctions and outlets", "Réservoirs, jonctions et sorties"),
    item=Text("Node", "Nœud"), space="place",
    options={
        "reservoir": Text("Add a reservoir", "Ajouter un réservoir"),
        "junction": Text("Add a junction", "Ajouter une jonction"),
        "outlet": Text("Add an outlet", "Ajouter une sortie"),
    },
    children=(
        Entry("kind", "select", KIND, options=KINDS),
        size("level", Text("Level of the surface", "Cote de la surface"), "z = 5 m",
             only=("reservoir",)),
        size("pressure", Text("Gauge pressure", "Pression relative"), "p = 50 kPa",
             Text("Empty if it is open.", "Vide s’il est ouvert."), only=("reservoir",)),
        size("z", _ELEVATION, "z = 2 m", only=("junction", "outlet", "section")),
        size("diameter", Text("Nozzle’s diameter", "Diamètre de l’ajutage"), "d = 20 mm",
             rare=True, only=("outlet",)),
        size("diameter", _DIAMETER, "D = 1 m", rare=True, only=("reservoir",)),
        size("area", _AREA, "S = 1 m2", rare=True, only=("reservoir", "outlet")),
        Entry("narrow", "select", Text("Speed of the surface", "Vitesse de la surface"),
              rare=True, only=("reservoir",), options={
                  "true": Text("Counted: the tank is narrow", "Comptée : le réservoir est étroit"),
                  "false": Text("Neglected", "Négligée"),
              }),
        size("inflow", Text("Flow poured in", "Débit d’alimentation"), "q = 2 L/s",
             rare=True, only=("reservoir",)),
        size("Cc", Text("Contraction coefficient", "Coefficient de contraction"), "C_c = 0.62",
             rare=True, only=("outlet",)),
        size("Cv", Text("Velocity coefficient", "Coefficient de vitesse"), "C_v = 0.98",
             rare=True, only=("outlet",)),
        size("Cd", _CD, "C_d = 0.6", rare=True, only=("outlet",)),
        size("angle", Text("Angle of the jet above the horizontal",
                           "Angle du jet au-dessus de l’horizontale"), "theta = 30 deg",
             rare=True, only=("outlet",)),
        size("ground", Text("Level of the ground", "Cote du sol"), "z_g = -1 m",
             rare=True, only=("outlet",)),
        size("demand", Text("Flow drawn off", "Débit prélevé"), "q = 2 L/s",
             rare=True, only=("junction",)),
        Entry("into_pump", "flag", Text("Draw a pump after it", "Dessiner une pompe à sa suite"),
              rare=True, only=("section",)),
        Entry("bottom", "formula", Text("Level of the bottom", "Cote du fond"), _FOR_DRAWING,
              rare=True, only=("reservoir",)),
        Entry("x", "formula", Text("Rank from the left", "Rang depuis la gauche"), _FOR_DRAWING,
              rare=True),
    ),
)

PARTS = {
    "fitting": Text("Fitting", "Singularité"),
    "pump": Text("Pump", "Pompe"),
    "turbine": Text.same("Turbine"),
    "point": Text.same("Point"),
    "corner": Text("Corner", "Angle du tracé"),
}
_ALONG = Entry(
    "along", "cards",
    Text("Along this pipe, in the direction of the flow",
         "Le long de cette conduite, dans le sens de l’écoulement"),
    options={
        "fitting": Text("Add a fitting", "Ajouter une singularité"),
        "pump": Text("Add a pump", "Ajouter une pompe"),
        "turbine": Text("Add a turbine", "Ajouter une turbine"),
        "point": Text("Add a point", "Ajouter un point"),
        "corner": Text("Add a corner", "Ajouter un changement de direction"),
    },
    children=(
        *(Entry(kind, "name", NAME, space="place", only=(kind,)) for kind in ("point", *_MACHINES)),
        Entry("fitting", "select", KIND, only=("fitting",), options={
            "entrance": Text("Entrance", "Entrée"),
            "exit": Text("Exit", "Sortie"),
            "bend": Text("Bend", "Coude"),
            "valve": Text("Valve", "Vanne"),
            "check_valve": Text("Check valve", "Clapet"),
            "strainer": Text("Strainer", "Crépine"),
            "tee": Text("Tee", "Té"),
            "contraction": Text("Sudden contraction", "Rétrécissement brusque"),
            "expansion": Text("Sudden expansion", "Élargissement brusque"),
            "convergent": Text.same("Convergent"),
            "diffuser": Text("Diffuser", "Divergent"),
            "other": Text("Other", "Autre"),
        }),
        size("K", Text("Loss coefficient", "Coefficient de perte"), "K = 0.5", only=("fitting",)),
        size("head", _HEAD, "H = 20 m", only=_MACHINES),
        size("efficiency", Text("Efficiency", "Rendement"), "eta = 0.75", only=_MACHINES),
        size("motor_efficiency", Text("Efficiency of its motor or generator",
                                      "Rendement de son moteur ou de son alternateur"),
             "eta_m = 0.9", rare=True, only=_MACHINES),
        size("rotation", Text("Speed of rotation", "Vitesse de rotation"), "N = 1200 rpm",
             rare=True, only=("pump",)),
        size("rated_rotation", Text("Speed at which its curve holds", "Vitesse de sa courbe"),
             "N_0 = 1450 rpm", rare=True, only=("pump",)),
        size("equivalent_length", Text("Equivalent length", "Longueur équivalente"), "L_e = 2 m",
             rare=True, only=("fitting",)),
        size("head_loss", Text("Head loss", "Perte de charge"), "dh = 0.5 m",
             rare=True, only=("fitting",)),
        size("pressure_loss", Text("Pressure loss", "Perte de pression"), "dp = 5 kPa",
             rare=True, only=("fitting",)),
        size("Cd", _CD, "C_d = 0.98", rare=True, only=("fitting",)),
        size("power", Text("Hydraulic power", "Puissance hydraulique"), "P = 2 kW",
             rare=True, only=_MACHINES),
        *(
            size(("curve", rank), Text("{x} in H = a − bQ − cQ²", "{x} dans H = a − bQ − cQ²")
                 .fill(x=usual[0]), usual, rare=True, only=("pump",))
            for rank, usual in enumerate(("a = 30 m", "b = 10 s/m2", "c = 5000 s2/m5"))
        ),
        Entry("count", "value", Text("How many", "Nombre"), default="1",
              rare=True, only=("fitting", "pump")),
        Entry("arrangement", "select", Text("Arrangement", "Couplage"), default="series",
              rare=True, only=("pump",), options={
                  "series": Text("In series", "En série"),
                  "parallel": Text("In parallel", "En parallèle"),
              }),
        size("z", _ELEVATION, "z = 1 m", only=("point", "corner")),
        size("at", Text("Distance from the start", "Distance depuis le début"), "l = 2 m",
             only=("point", "corner")),
        Entry("z", "formula", _ELEVATION, _FOR_DRAWING, rare=True, only=("fitting", *_MACHINES)),
        Entry("at", "formula", Text("Distance from the start", "Distance depuis le début"),
              rare=True, only=("fitting", *_MACHINES)),
        Entry(
            "points", "cards", Text("Points of the pump’s curve", "Points de la courbe"),
            item=Text.same("Point"), rare=True, only=("pump",),
            options={"pair": Text("Add a point of the curve", "Ajouter un point de la courbe")},
            children=(Entry((0,), "formula", _FLOW), Entry((1,), "formula", _HEAD)),
        ),
    ),
)

_PIPES = Entry(
    "pipes", "cards", Text("Pipes", "Conduites"), item=Text("Pipe", "Conduite"), space="place",
    options={
        "next_pipe": Text("Continue the line", "Prolonger la ligne"),
        "pipe": Text("Add another pipe", "Ajouter une autre conduite"),
    },
    children=(
        Entry("from", "node", Text("From", "De")),
        Entry("to", "node", Text("To", "Vers")),
        size("diameter", _DIAMETER, "D = 50 mm",
             Text("Empty if no answer depends on it.", "Vide si aucune réponse n’en dépend.")),
        size("length", Text("Length", "Longueur"), "L = 10 m",
             Text("Empty for no friction.", "Vide : sans frottement.")),
        size("flow", _FLOW, "Q = 5 L/s", Text("Only if it is given.", "Seulement s’il est donné.")),
        LAW,
        size("roughness", Text("Roughness", "Rugosité"), "eps = 0.1 mm"),
        size("f", Text("Or a fixed friction factor", "Ou un coefficient de frottement fixé"),
             "f = 0.02"),
        size("width", Text("Width of a duct", "Largeur d’une gaine"), "a = 0.4 m", rare=True),
        size("height", Text("Height of a duct", "Hauteur d’une gaine"), "b = 0.2 m", rare=True),
        size("inner_diameter", Text("Inner diameter of an annulus",
                                    "Diamètre intérieur d’un anneau"), "d = 30 mm", rare=True),
        size("area", _AREA, "S = 20 cm2", rare=True),
        size("perimeter", Text("Wetted perimeter", "Périmètre mouillé"), "P_w = 20 cm", rare=True),
        size("loss", Text("Loss along the whole pipe", "Perte de charge de toute la conduite"),
             "dH = 2 m", Text("A head, a pressure or an energy per kilogram.",
                              "Une hauteur, une pression ou une énergie massique."), rare=True),
        size("mass_flow", Text("Mass flow rate", "Débit massique"), "q_m = 5 kg/s", rare=True),
        size("volume", Text("Volume that passes", "Volume écoulé"), "V = 100 L", rare=True),
        size("time", Text("Time that it takes", "Durée de l’écoulement"), "t = 60 s", rare=True),
        size("speed", Text("Speed", "Vitesse"), "v = 2 m/s", rare=True),
        size("gradient", Text("Loss per metre", "Perte par mètre"), "j = 0.01", rare=True),
        size("hazen_williams", Text("Hazen-Williams coefficient", "Coefficient de Hazen-Williams"),
             "C = 130", rare=True),
        Entry("reversible", "flag", Text("May flow either way", "Sens d’écoulement libre"),
              rare=True),
        RULE,
        _ALONG,
    ),
)

_UNKNOWNS = Entry(
    "unknowns", "cards", Text("Unknowns", "Inconnues"),
    Text("A size that students must find, such as a pump’s head. Each needs one more given: a"
         " flow rate, a speed or a reading.",
         "Une grandeur à trouver, comme la hauteur d’une pompe. Chacune demande une donnée de"
         " plus : un débit, une vitesse ou une mesure."),
    item=Text("Unknown", "Inconnue"), space="symbol",
    options={"unknown": Text("Add an unknown", "Ajouter une inconnue")},
    children=(Entry((), "value", UNIT),),
)

_READINGS = Entry(
    "readings", "cards", Text("Readings", "Mesures"), item=Text("Reading", "Mesure"),
    options={"reading": Text("Add a reading", "Ajouter une mesure")},
    children=(
        Entry("kind", "select", KIND, options={
            "gauge": Text("Pressure gauge", "Manomètre à cadran"),
            "pressure": Text("Gauge pressure", "Pression relative"),
            "absolute_pressure": Text("Absolute pressure", "Pression absolue"),
            "piezometer": Text("Piezometer", "Piézomètre"),
            "piezometers": Text("Two piezometers", "Deux piézomètres"),
            "manometer": Text("U-tube manometer", "Manomètre en U"),
            "pitot": Text("Pitot tube", "Tube de Pitot"),
        }),
        Entry(("at", 0), "place", Text("At", "En")),
        Entry(("at", 1), "place", Text("And at", "Et en"), only=("piezometers", "manometer")),
        size("value", VALUE, "p = 50 kPa", only=("gauge", "pressure", "absolute_pressure")),
        size("value", VALUE, "dh = 0.2 m",
             only=("piezometer", "piezometers", "manometer", "pitot")),
        size("density", Text("Density of its liquid", "Masse volumique de son liquide"),
             "rho_m = 13600 kg/m3", only=("manometer", "pitot")),
        size("depth", Text("Depth of its inner surface", "Profondeur de son ménisque intérieur"),
             "a = 0.3 m", Text("If its other end is open to the air: it then has one place.",
                               "Si son autre branche est à l’air libre : il n’a qu’une prise."),
             rare=True, only=("manometer",)),
        size("angle", Text("Slope of its tube", "Inclinaison de son tube"), "theta = 15 deg",
             rare=True, only=("manometer", "pitot")),
        size("coefficient", Text.same("Coefficient"), "C_p = 0.98", rare=True, only=("pitot",)),
    ),
)

_VOLUMES = Entry(
    "control_volumes", "cards", Text("Control volumes", "Volumes de contrôle"),
    Text("To ask for a force.", "Pour demander une force."),
    item=Text("Control volume", "Volume de contrôle"), space="volume",
    options={"volume": Text("Add a control volume", "Ajouter un volume de contrôle")},
    children=(
        Entry("kind", "select", KIND, default="fitting", options={
            "fitting": Text("Fitting", "Pièce de raccord"),
            "vane": Text("Vane", "Aube"),
            "plate": Text("Plate", "Plaque"),
        }),
        size("speed", Text("Its speed along x", "Sa vitesse suivant x"), "u = 2 m/s",
             only=("vane", "plate")),
        size("slowing", Text("Speed that leaves, over that which arrives",
                             "Vitesse sortante, rapportée à la vitesse entrante"), "k = 0.9",
             rare=True, only=("vane",)),
        size("beta", Text("Momentum coefficient", "Coefficient de quantité de mouvement"),
             "beta = 1.03", rare=True),
        size("liquid_volume", Text("Volume of liquid inside", "Volume de liquide contenu"),
             "V = 50 L", rare=True),
        size("weight", Text("Weight of the solid", "Poids de la pièce"), "W = 200 N", rare=True),
        Entry("plan", "flag", Text("Seen from above", "Vu de dessus")),
        Entry(
            "ports", "cards", Text("Where the liquid crosses it", "Sections traversées"),
            item=Text.same("Section"), space="port",
            options={"port": Text("Add a section", "Ajouter une section")},
            children=(size((), Text("Angle of the flow from +x", "Angle de l’écoulement avec +x"),
                           "beta = 90 deg"),),
        ),
    ),
)

_DIMENSIONS = Entry(
    "dimensions", "cards", Text("Heights marked on the drawing", "Hauteurs cotées sur le dessin"),
    item=Text("Height", "Hauteur"), rare=True,
    options={"dimension": Text("Mark a height", "Coter une hauteur")},
    children=(
        Entry("value", "formula", VALUE),
        Entry("from", "formula", Text("From elevation", "De la cote")),
        Entry("to", "formula", Text("To elevation", "À la cote")),
        Entry("near", "place", Text("Near", "Près de")),
    ),
)

INSTALLATION = Entry(
    "installation", "group", Text.same("Installation"),
    Text("In any size, type a value such as 50 mm, a datum’s name, or a formula. Add a value to"
         " the data to quote it in a text, or to vary it between students.",
         "Dans chaque grandeur, tapez une valeur comme 50 mm, le nom d’une donnée ou une formule."
         " Ajoutez une valeur aux données pour la citer dans un texte, ou pour la faire varier d’un"
         " étudiant à l’autre."),
    options={"installation": Text("Add an installation", "Ajouter une installation")},
    children=(
        _NODES, _PIPES, _UNKNOWNS, _READINGS, _VOLUMES,
        size("alpha", Text("Kinetic energy coefficient", "Coefficient d’énergie cinétique"),
             "alpha = 1.05", rare=True),
        Entry("cavitation", "select", Text("If the liquid cavitates", "Si le liquide cavite"),
              default="refuse", rare=True, options={
                  "refuse": Text("Refuse the data", "Refuser les données"),
                  "note": Text("Say so in the correction", "Le dire dans le corrigé"),
                  "ignore": Text("Ignore it", "L’ignorer"),
              }),
        Entry("choose", "select", Text("Of several solutions, take", "Entre plusieurs solutions"),
              rare=True, options={
                  "smallest": Text("The smallest", "La plus petite"),
                  "largest": Text("The largest", "La plus grande"),
              }),
        _DIMENSIONS,
    ),
)
# fmt: on
