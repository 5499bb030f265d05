"""What an installation can be asked, in a teacher's words."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from solver.derivation.outline import Request
from solver.derivation.steps import Step
from solver.derivation.working import subscripted
from solver.exercise.model import Exercise
from solver.formulas.tree import Symbol
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Fitting, Installation, Junction, Outlet, Reservoir
from solver.hydraulics.paths import paths
from solver.hydraulics.quantities import KINDS, Quantity, measure
from solver.hydraulics.sizes import Impossible
from solver.quantities import dimensions as dims
from solver.quantities.units import coherent_unit
from solver.text import Text


@dataclass(frozen=True)
class Offer:
    """A question ready to add: `find`, `case` and `unit` as the file has them, under a free
    `key`."""

    case: str
    find: str
    key: str
    unit: str
    label: Text
    question: Text
    hint: Text
    group: Text


_FLOWS = Text("Flows and speeds", "Débits et vitesses")
_LOSSES = Text("Losses", "Pertes de charge")
_PRESSURES = Text("Pressures and heads", "Pressions et charges")
_MACHINES = Text("Pumps and turbines", "Pompes et turbines")
_FORCES = Text("Forces", "Forces")
_UNKNOWNS = Text("Unknowns", "Inconnues")

_BERNOULLI = Text(
    "Write Bernoulli’s equation between two points where you know the most.",
    "Écrivez le théorème de Bernoulli entre les deux points où vous connaissez le plus de choses.",
)
_CONTINUITY = Text(
    "A flow rate is a speed times the area of its own section.",
    "Un débit est le produit d’une vitesse par l’aire de sa propre section.",
)
_REGIME = Text(
    "Start from the speed, the diameter and the viscosity.",
    "Partez de la vitesse, du diamètre et de la viscosité.",
)
_LOSS = Text(
    "Each loss is a multiple of the velocity head.",
    "Chaque perte est un multiple de la hauteur cinétique.",
)
_POWER = Text(
    "Start from the head, and the weight of liquid that passes each second.",
    "Partez de la hauteur, et du poids de liquide qui passe chaque seconde.",
)
_MOMENTUM = Text(
    "Write the momentum balance of a control volume.",
    "Écrivez le bilan de quantité de mouvement d’un volume de contrôle.",
)
_FALL = Text("Each drop of the jet falls freely.", "Chaque goutte du jet est en chute libre.")

# Each kind's usual name, its words in English and in French with the article, its group and a hint.
_WORDS: dict[str, tuple[str, str, str, Text, Text]] = {
    "unknown": ("", "unknown {name}", "l’inconnue {name}", _UNKNOWNS, _BERNOULLI),
    "diameter": (
        "",
        "diameter of pipe {name}",
        "le diamètre de la conduite {name}",
        _UNKNOWNS,
        _BERNOULLI,
    ),
    "length": (
        "",
        "length of pipe {name}",
        "la longueur de la conduite {name}",
        _UNKNOWNS,
        _BERNOULLI,
    ),
    "roughness": (
        "",
        "roughness of pipe {name}",
        "la rugosité de la conduite {name}",
        _UNKNOWNS,
        _BERNOULLI,
    ),
    "elevation": ("", "elevation of {name}", "la cote de {name}", _UNKNOWNS, _BERNOULLI),
    "flow": ("Q", "flow in pipe {name}", "le débit dans la conduite {name}", _FLOWS, _CONTINUITY),
    "speed": (
        "v",
        "speed in pipe {name}",
        "la vitesse dans la conduite {name}",
        _FLOWS,
        _BERNOULLI,
    ),
    "jet_speed": (
        "v",
        "speed of the jet at {name}",
        "la vitesse du jet en {name}",
        _FLOWS,
        _BERNOULLI,
    ),
    "jet_range": (
        "x",
        "range of the jet from {name}",
        "la portée du jet issu de {name}",
        _FLOWS,
        _FALL,
    ),
    "reynolds": (
        "Re",
        "Reynolds number in pipe {name}",
        "le nombre de Reynolds dans la conduite {name}",
        _LOSSES,
        _REGIME,
    ),
    "friction_factor": (
        "f",
        "friction factor of pipe {name}",
        "le coefficient de frottement de la conduite {name}",
        _LOSSES,
        _REGIME,
    ),
    "friction_loss": (
        "h_f",
        "friction loss in pipe {name}",
        "la perte de charge régulière dans la conduite {name}",
        _LOSSES,
        _LOSS,
    ),
    "fitting_loss": (
        "h_s",
        "total of the local losses in pipe {name}",
        "le total des pertes singulières dans la conduite {name}",
        _LOSSES,
        _LOSS,
    ),
    "loss": (
        "h_L",
        "total head loss in pipe {name}",
        "la perte de charge totale dans la conduite {name}",
        _LOSSES,
        _LOSS,
    ),
    "pressure": (
        "p",
        "gauge pressure at {name}",
        "la pression relative en {name}",
        _PRESSURES,
        _BERNOULLI,
    ),
    "absolute_pressure": (
        "p_abs",
        "absolute pressure at {name}",
        "la pression absolue en {name}",
        _PRESSURES,
        _BERNOULLI,
    ),
    "pressure_head": (
        "h",
        "pressure head at {name}",
        "la hauteur de pression en {name}",
        _PRESSURES,
        _BERNOULLI,
    ),
    "head": ("H", "total head at {name}", "la charge totale en {name}", _PRESSURES, _BERNOULLI),
    "pressure_drop": (
        "dp",
        "fall in pressure from {name} to {other}",
        "la chute de pression de {name} à {other}",
        _PRESSURES,
        _BERNOULLI,
    ),
    "npsh": (
        "NPSH_a",
        "NPSH available at {name}",
        "le NPSH disponible en {name}",
        _PRESSURES,
        _BERNOULLI,
    ),
    "pump_head": (
        "H_pump",
        "head of pump {name}",
        "la hauteur manométrique de la pompe {name}",
        _MACHINES,
        _BERNOULLI,
    ),
    "turbine_head": (
        "H_turbine",
        "head taken by turbine {name}",
        "la hauteur prélevée par la turbine {name}",
        _MACHINES,
        _BERNOULLI,
    ),
    "hydraulic_power": (
        "P_h",
        "hydraulic power of {name}",
        "la puissance hydraulique de {name}",
        _MACHINES,
        _POWER,
    ),
    "shaft_power": (
        "P",
        "power at the shaft of {name}",
        "la puissance sur l’arbre de {name}",
        _MACHINES,
        _POWER,
    ),
    "force_x": (
        "R_x",
        "force along x of the liquid on {name}",
        "la composante suivant x de la force du liquide sur {name}",
        _FORCES,
        _MOMENTUM,
    ),
    "force_y": (
        "R_y",
        "force along y of the liquid on {name}",
        "la composante suivant y de la force du liquide sur {name}",
        _FORCES,
        _MOMENTUM,
    ),
    "force_z": (
        "R_z",
        "force along z of the liquid on {name}",
        "la composante suivant z de la force du liquide sur {name}",
        _FORCES,
        _MOMENTUM,
    ),
    "force": (
        "R",
        "size of the liquid’s force on {name}",
        "la norme de la force du liquide sur {name}",
        _FORCES,
        _MOMENTUM,
    ),
    "force_angle": (
        "theta",
        "angle from +x of the liquid’s force on {name}",
        "l’angle avec +x de la force du liquide sur {name}",
        _FORCES,
        _MOMENTUM,
    ),
}
_KIND_OF = {
    "jet_speed": "speed",
    "pump_head": "machine_head",
    "turbine_head": "machine_head",
    "force_y": "force_z",
}
_ASK = Text("What is the {what}?", "Que vaut {what} ?")
_UNITS = {
    "SI": {dims.FLOW: "L/s", dims.PRESSURE: "kPa", dims.POWER: "kW", dims.ANGLE: "deg"},
    "US": {dims.FLOW: "gpm", dims.PRESSURE: "psi", dims.POWER: "hp", dims.ANGLE: "deg"},
}

_Candidate = tuple[str, tuple[str, ...]]  # a key of `_WORDS`, and the names that it is asked of


def _of_pipes(installation: Installation) -> Iterator[_Candidate]:
    for name, pipe in installation.pipes.items():
        law = pipe.friction[0].name if len(pipe.friction) == 1 else "rule"
        has_fittings = any(isinstance(part, Fitting) for part in pipe.along)
        kinds = {
            "flow": pipe.flow is None,
            "speed": pipe.speed is None,
            "reynolds": law != "ideal",
            "friction_factor": law not in ("ideal", "fixed"),
            "friction_loss": law != "ideal",
            "fitting_loss": has_fittings,
            "loss": has_fittings and law != "ideal",
        }
        yield from ((kind, (name,)) for kind, applies in kinds.items() if applies)


def _of_places(installation: Installation) -> Iterator[_Candidate]:
    places = {name: place for name, place in installation.places.items() if name[0] != "_"}
    inside = [
        n for n, place in places.items() if not isinstance(place, Reservoir | Outlet | Junction)
    ]
    for name, place in places.items():
        if isinstance(place, Outlet):
            yield from (
                (kind, (name,)) for kind in ["jet_speed", *["jet_range"] * bool(place.ground)]
            )
        if not (installation.floating or isinstance(place, Reservoir)):
            kinds = ["pressure", "absolute_pressure", "pressure_head", "npsh"] * (name in inside)
            if isinstance(place, Junction) and not installation.neighbour(
                installation.pipes_at[name][0], name
            ):
                kinds = ["pressure", "pressure_head"]
            yield from ((kind, (name,)) for kind in [*kinds, "head"])
    ways = {(way[0].start, way[-1].end) for way in paths(installation)}
    yield from (("pressure_drop", (a, b)) for a in inside[:6] for b in inside[:6] if (a, b) in ways)


def _of_machines_and_forces(installation: Installation) -> Iterator[_Candidate]:
    for name, machine in installation.machines.items():
        kinds = [f"{machine.kind}_head"] * (machine.head is None)
        kinds += ["hydraulic_power"] * (machine.power is None) + ["shaft_power"]
        yield from ((kind, (name,)) for kind in kinds)
    for name, volume in () if installation.floating else installation.volumes.items():
        second = "force_y" if volume.plan else "force_z"
        yield from ((kind, (name,)) for kind in ("force_x", second, "force", "force_angle"))


def _roles(installation: Installation, unknown: Symbol) -> Iterator[_Candidate]:
    for name, pipe in installation.pipes.items():
        sizes = {"diameter": pipe.bore.diameter, "length": pipe.length, "roughness": pipe.roughness}
        yield from ((kind, (name,)) for kind, size in sizes.items() if size == unknown)
    for name, node in installation.nodes.items():
        if node.z == unknown:
            yield "elevation", (name,)
        elif isinstance(node, Reservoir) and node.pressure == unknown:
            yield "pressure", (name,)


def _words(
    installation: Installation, kind: str, names: tuple[str, ...]
) -> tuple[str, Text, Text, Text]:
    """An unknown is offered as what it is: a pump's head, a diameter."""
    machines = [
        m
        for m in installation.machines.values()
        if kind == "unknown" and m.head == Symbol(names[0])
    ]
    if machines:
        kind, names = f"{machines[0].kind}_head", (machines[0].name,)
    elif kind == "unknown":
        kind, names = next(_roles(installation, Symbol(names[0])), (kind, names))
    usual, english, french, group, hint = _WORDS[kind]
    return usual, Text(english, french).fill(name=names[0], other=names[-1]), group, hint


def _has_a_value(flow: Flow, quantity: Quantity) -> bool:
    try:
        return abs(measure(flow, quantity)) > 1e-9
    except Impossible:
        return False


def offers(exercise: Exercise) -> list[Offer]:
    """What can be asked and is not yet, where it is neither given nor zero with the nominal
    data."""
    variant, found = exercise.variant(), []
    steps = [item.step if isinstance(item, Request) else item for _, item in exercise.outline]
    named = {
        pair: step.name for step in steps if isinstance(step, Step) for pair in step.quantities
    }
    taken = {
        *exercise.dimensions,
        *exercise.questions,
        *(s.name for s in steps if isinstance(s, Step)),
    }
    for case, flow in variant.flows.items():
        installation = flow.installation
        candidates: list[_Candidate] = [("unknown", (name,)) for name in installation.unknowns]
        for source in (_of_pipes, _of_places, _of_machines_and_forces):
            candidates += source(installation)
        for kind, names in candidates:
            quantity = Quantity(_KIND_OF.get(kind, kind), names)
            if named.get((case, quantity)) in exercise.questions or not _has_a_value(
                flow, quantity
            ):
                continue
            usual, what, group, hint = _words(installation, kind, names)
            if quantity.kind == "speed" and any(
                p.flow or p.speed for p in installation.pipes.values()
            ):
                hint = _CONTINUITY
            if kind == "unknown":
                key, find, dimension = names[0], names[0], exercise.dimensions[names[0]]
            else:
                alone = sum(other == kind for other, _ in candidates) == 1 and usual not in (
                    "p",
                    "h",
                    "H",
                )
                base = usual if alone else subscripted(usual, "".join(names)[:16])
                key = next(k for n in count(1) if (k := base + f"_{n}" * (n > 1)) not in taken)
                find = f"{'force_y' if kind == 'force_y' else quantity.kind}({', '.join(names)})"
                dimension = KINDS[quantity.kind].dimension
            taken.add(key)
            unit = (
                _UNITS[exercise.system].get(dimension)
                or coherent_unit(dimension, exercise.system).text
            )
            unit = "" if kind == "unknown" else unit  # an unknown has its own
            label = what.capitalised()
            found.append(Offer(case, find, key, unit, label, _ASK.fill(what=what), hint, group))
    groups = [_UNKNOWNS, _FLOWS, _LOSSES, _PRESSURES, _MACHINES, _FORCES]
    return sorted(found, key=lambda offer: groups.index(offer.group))
