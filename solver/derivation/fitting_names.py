"""What each kind of fitting is called in corrections, statements and the data table."""

from solver.text import Text

# One, then several.
FITTING_NAMES = {
    "entrance": (Text("the entrance", "l’entrée"), Text("entrances", "entrées")),
    "exit": (Text("the exit", "la sortie"), Text("exits", "sorties")),
    "bend": (Text("a bend", "un coude"), Text("bends", "coudes")),
    "valve": (Text("a valve", "une vanne"), Text("valves", "vannes")),
    "check_valve": (Text("a check valve", "un clapet"), Text("check valves", "clapets")),
    "strainer": (Text("a strainer", "une crépine"), Text("strainers", "crépines")),
    "tee": (Text("a tee", "un té"), Text("tees", "tés")),
    "contraction": (
        Text("the contraction", "le rétrécissement"),
        Text("contractions", "rétrécissements"),
    ),
    "expansion": (
        Text("the sudden expansion", "l’élargissement brusque"),
        Text("expansions", "élargissements"),
    ),
    "convergent": (Text("the convergent", "le convergent"), Text("convergents", "convergents")),
    "opening": (Text("the opening", "l’orifice"), Text("openings", "orifices")),
    "diffuser": (Text("the diffuser", "le divergent"), Text("diffusers", "divergents")),
    "other": (
        Text("the lumped losses", "les pertes regroupées"),
        Text("other fittings", "autres singularités"),
    ),
}
