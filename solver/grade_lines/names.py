"""What the figures call each piece of an installation."""

from solver.hydraulics.installation import Fitting, FittingKind, Machine
from solver.text import Text, join

_FITTINGS: dict[FittingKind, tuple[Text, Text]] = {
    "entrance": (Text("entrance", "entrée"), Text("entrances", "entrées")),
    "exit": (Text("exit", "sortie"), Text("exits", "sorties")),
    "bend": (Text("bend", "coude"), Text("bends", "coudes")),
    "valve": (Text("valve", "vanne"), Text("valves", "vannes")),
    "check_valve": (Text("check valve", "clapet"), Text("check valves", "clapets")),
    "strainer": (Text("strainer", "crépine"), Text("strainers", "crépines")),
    "tee": (Text("tee", "té"), Text("tees", "tés")),
    "contraction": (Text("contraction", "rétrécissement"), Text("contractions", "rétrécissements")),
    "expansion": (Text("expansion", "élargissement"), Text("expansions", "élargissements")),
    "convergent": (Text("convergent", "convergent"), Text("convergents", "convergents")),
    "diffuser": (Text("diffuser", "divergent"), Text("diffusers", "divergents")),
    "other": (Text("local losses", "pertes singulières"), Text("fittings", "singularités")),
}
_MACHINES = {
    "pump": (Text("pump", "pompe"), Text("pumps", "pompes")),
    "fan": (Text("fan", "ventilateur"), Text("fans", "ventilateurs")),
    "turbine": (Text("turbine", "turbine"), Text("turbines", "turbines")),
}
_ARRANGEMENTS = {
    "series": Text("in series", "en série"),
    "parallel": Text("in parallel", "en parallèle"),
}
UPSTREAM = Text("{part}, upstream", "{part}, amont")
DOWNSTREAM = Text("{part}, downstream", "{part}, aval")
JUNCTION = Text("junction", "jonction")
_LOSSES = Text("losses", "pertes")
_PIPE = Text("pipe {name}", "conduite {name}")


def is_shown(name: str) -> bool:
    return not name.startswith("_")


def _is_a_tag(name: str) -> bool:
    """Tell whether a name such as P1 reads in any language, unlike a word such as "main"."""
    return is_shown(name) and (len(name) == 1 or not name.islower() or not name.isalpha())


def fitting_name(fitting: Fitting) -> Text:
    if fitting.kind == "other" and (fitting.head_loss or fitting.pressure_loss):
        return _LOSSES
    one, several = _FITTINGS[fitting.kind]
    return one if fitting.count == 1 else join([str(fitting.count), several])


def machine_name(machine: Machine, brief: bool = False) -> Text:
    """Name a pump, a turbine or a set of them. A brief name omits how a set is arranged."""
    one, several = _MACHINES[machine.noun]
    if machine.count > 1:
        arrangement = "" if brief else _ARRANGEMENTS[machine.arrangement]
        return join([str(machine.count), several, arrangement])
    return join([one, machine.name]) if _is_a_tag(machine.name) else one


def part_name(part: Fitting | Machine) -> Text:
    return machine_name(part) if isinstance(part, Machine) else fitting_name(part)


def pipe_name(name: str) -> Text | None:
    return _PIPE.fill(name=name) if _is_a_tag(name) else None
