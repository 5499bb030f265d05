"""The questions that a teacher can add about an installation, ready worded."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from solver.derivation.outline import Request
from solver.derivation.steps import Step
from solver.derivation.worksheet import subscripted
from solver.exercise.model import Exercise
from solver.formulas.tree import Symbol, tag_of
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Channel,
    Fitting,
    Installation,
    Junction,
    Outlet,
    Reservoir,
    as_stated,
)
from solver.hydraulics.paths import paths
from solver.hydraulics.quantities import KINDS, Quantity, measure, plain_kind
from solver.hydraulics.sizes import Impossible
from solver.presentation.offer_words import CONTINUITY, GROUPS, WORDINGS, Wording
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


_KIND_OF = {
    "jet_speed": "speed",
    "channel_speed": "speed",
    "open_flow": "flow",
    "fan_head": "machine_head_as_pressure",
    "pump_head": "machine_head",
    "turbine_head": "machine_head",
    "force_y": "force_z",
}
_ASK = Text("What is the {what}?", "Que vaut {what} ?")
_UNITS = {
    "SI": {dims.FLOW: "L/s", dims.PRESSURE: "kPa", dims.POWER: "kW", dims.ANGLE: "deg"},
    "US": {dims.FLOW: "gpm", dims.PRESSURE: "psi", dims.POWER: "hp", dims.ANGLE: "deg"},
}

_Candidate = tuple[str, tuple[str, ...]]  # a key of `WORDINGS`, and the names that it is asked of


def _of_pipes(installation: Installation) -> Iterator[_Candidate]:
    for name, pipe in installation.pipes.items():
        law = pipe.friction[0].name if len(pipe.friction) == 1 else "rule"
        has_fittings = any(isinstance(part, Fitting) for part in pipe.along)
        kinds = {
            "flow": bool(tag_of(pipe.flow)) if pipe.flow else pipe.bore.is_stated,
            "speed": pipe.speed is None and (pipe.bore.is_stated or pipe.free_stream),
            "mass_flow": bool(pipe.flow) and tag_of(pipe.flow) != "mass_flow",
            "hydraulic_diameter": pipe.bore.perimeter is not None,
            "reynolds": law != "ideal",
            "friction_factor": law not in ("ideal", "fixed"),
            "friction_loss": law != "ideal",
            "fitting_loss": has_fittings,
            "loss": has_fittings and law != "ideal",
        }
        yield from ((kind, (name,)) for kind, applies in kinds.items() if applies)


def _of_places(installation: Installation) -> Iterator[_Candidate]:
    places = {name: place for name, place in installation.places.items() if is_shown(name)}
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
            if (
                isinstance(place, Junction)
                and place.has_elevation
                and not installation.neighbour(installation.pipes_at[name][0], name)
            ):
                kinds = ["pressure", "pressure_head"]
            yield from ((kind, (name,)) for kind in [*kinds, "head"])
    ways = {(way[0].start, way[-1].end) for way in paths(installation, frozenset(inside[:6]))}
    yield from (("pressure_drop", (a, b)) for a in inside[:6] for b in inside[:6] if (a, b) in ways)


def _of_open_flows(installation: Installation) -> Iterator[_Candidate]:
    (pipe,) = installation.pipes.values()
    if pipe.flow is None or tag_of(pipe.flow):
        yield "open_flow", (pipe.name,)
    for name, node in installation.nodes.items():
        if isinstance(node, Channel):
            kinds = ["channel_speed"] * (pipe.speed is None or node.bore != pipe.bore)
            kinds += ["froude", "specific_head", "critical_depth"]
            yield from ((kind, (name,)) for kind in kinds)


def _of_machines_and_forces(installation: Installation) -> Iterator[_Candidate]:
    for name, machine in installation.machines.items():
        kinds = [f"{machine.noun}_head"] * (machine.head is None)
        kinds += ["hydraulic_power"] * (machine.power is None) + ["shaft_power"]
        if table := machine.table:
            kinds += ["efficiency"] * bool(table.efficiency) + ["required_npsh"] * bool(table.npsh)
        yield from ((kind, (name,)) for kind in kinds)
    for name, volume in () if installation.floating else installation.volumes.items():
        second = "force_y" if volume.plan else "force_z"
        yield from ((kind, (name,)) for kind in ("force_x", second, "force", "force_angle"))


def _roles(installation: Installation, unknown: Symbol) -> Iterator[_Candidate]:
    for name, machine in installation.machines.items():
        if machine.head and as_stated(machine.head) == unknown:
            yield f"{machine.noun}_head", (name,)
    for name, pipe in installation.pipes.items():
        sizes = {"diameter": pipe.bore.diameter, "length": pipe.length, "roughness": pipe.roughness}
        yield from ((kind, (name,)) for kind, size in sizes.items() if size == unknown)
    for name, node in installation.nodes.items():
        if node.z == unknown:
            yield "elevation", (name,)
        elif isinstance(node, Reservoir) and node.pressure == unknown:
            yield "pressure", (name,)


def _wording(installation: Installation, kind: str, names: tuple[str, ...]) -> Wording:
    """Word an offered question. An unknown is offered as what it is: a pump's head, a diameter."""
    if kind == "unknown":
        kind, names = next(_roles(installation, Symbol(names[0])), (kind, names))
    wording = WORDINGS[kind]
    is_imposed = any(pipe.flow or pipe.speed for pipe in installation.pipes.values())
    return wording._replace(
        what=wording.what.fill(name=names[0], other=names[-1]),
        hint=CONTINUITY if kind in ("speed", "jet_speed") and is_imposed else wording.hint,
    )


def _has_a_value(flow: Flow, quantity: Quantity) -> bool:
    try:
        return abs(measure(flow, quantity)) > 1e-9
    except Impossible:
        return False


def offers(exercise: Exercise) -> list[Offer]:
    """List the questions that can be added to an exercise.

    Each is not yet asked, and is neither given nor zero with the nominal data.
    """
    variant, found = exercise.variant(), []
    steps = [item.step if isinstance(item, Request) else item for _, item in exercise.outline]
    named = {
        pair: step.name for step in steps if isinstance(step, Step) for pair in step.quantities
    }
    taken = {*exercise.dimensions, *exercise.questions}
    taken.update(step.name for step in steps if isinstance(step, Step))
    for case, flow in variant.flows.items():
        installation = flow.installation
        candidates: list[_Candidate] = [("unknown", (name,)) for name in installation.unknowns]
        piped = (_of_pipes, _of_places, _of_machines_and_forces)
        for source in [_of_open_flows] if installation.is_open else piped:
            candidates += source(installation)
        counts = Counter(kind for kind, _ in candidates)
        for kind, names in candidates:
            quantity = Quantity(_KIND_OF.get(kind, kind), names)
            is_asked = named.get((case, quantity)) in exercise.questions
            if is_asked or not _has_a_value(flow, quantity):
                continue
            usual, group, hint, what = _wording(installation, kind, names)
            key, find, unit = names[0], names[0], ""  # an unknown has its own name and unit
            if kind != "unknown":
                alone = counts[kind] == 1 and usual not in ("p", "h", "H")
                base = usual if alone else subscripted(usual, "".join(names)[:16])
                key = next(k for n in count(1) if (k := base + f"_{n}" * (n > 1)) not in taken)
                word = kind if kind == "force_y" else plain_kind(quantity.kind)
                find = f"{word}({', '.join(names)})"
                dimension, system = KINDS[quantity.kind].dimension, exercise.system
                unit = _UNITS[system].get(dimension) or coherent_unit(dimension, system).text
            taken.add(key)
            question = _ASK.fill(what=what)
            found.append(Offer(case, find, key, unit, what.capitalised(), question, hint, group))
    return sorted(found, key=lambda offer: GROUPS.index(offer.group))
