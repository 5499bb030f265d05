"""The questions that a teacher can add about an installation, ready worded."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from solver.derivation.notebook import CASE_MARK
from solver.derivation.outline import Request
from solver.derivation.steps import Step
from solver.derivation.worksheet import subscripted
from solver.exercise.find_loader import fits
from solver.exercise.model import Exercise
from solver.formulas.tree import ONE, Expr, Symbol, is_zero, tag_of
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import (
    Channel,
    Fitting,
    Installation,
    Junction,
    Outlet,
    Reservoir,
    is_tank,
)
from solver.hydraulics.paths import paths
from solver.hydraulics.quantities import KINDS, Quantity, measure, plain_kind
from solver.hydraulics.sizes import Impossible
from solver.prose.quantities import GROUPS
from solver.prose.questions import wording_of
from solver.quantities import dimensions as dims
from solver.quantities.units import coherent_unit
from solver.text import Text


@dataclass(frozen=True)
class Offer:
    """A question ready to add under a free `key`. `find`, `case` and `unit` are as in a file."""

    case: str
    find: str
    key: str
    unit: str
    label: Text
    hint: Text
    group: Text
    about: tuple[str, ...] = ()  # the parts, or the unknown, that it is asked of


_UNITS = {
    "SI": {dims.FLOW: "L/s", dims.PRESSURE: "kPa", dims.POWER: "kW", dims.ANGLE: "deg"},
    "US": {dims.FLOW: "gpm", dims.PRESSURE: "psi", dims.POWER: "hp", dims.ANGLE: "deg"},
}

_Candidate = tuple[str, tuple[str, ...]]  # a kind of quantity, and the names that it is asked of


def _of_pipes(installation: Installation) -> Iterator[_Candidate]:
    for name, pipe in installation.pipes.items():
        law = pipe.friction[0].name if len(pipe.friction) == 1 else "rule"
        has_fittings = any(isinstance(part, Fitting) for part in pipe.along)
        kinds = {
            "flow": bool(tag_of(pipe.flow)) if pipe.flow else pipe.bore.is_stated,
            "speed": bool(tag_of(pipe.speed))
            if pipe.speed
            else pipe.bore.is_stated or pipe.free_stream,
            "mass_flow": bool(pipe.flow) and tag_of(pipe.flow) != "mass_flow",
            "hydraulic_diameter": pipe.bore.perimeter is not None,
            "reynolds": law != "ideal" and not tag_of(pipe.speed),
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
            bore = place.bore or installation.pipes_at[name][0].bore
            kinds = ["speed", *["thrust"] * bore.is_stated, *["jet_range"] * bool(place.ground)]
            yield from ((kind, (name,)) for kind in kinds + ["jet_height"] * bool(place.angle))
        if is_tank(place) and place.inflow:
            yield "steady_level", (name,)
        if is_tank(place) and place.can_drain and not place.inflow and _emptied_to(installation):
            yield "drain_time", (name,)
        if not (installation.floating or isinstance(place, Reservoir)):
            kinds = ["pressure", "absolute_pressure", "pressure_head", "npsh", "highest_elevation"]
            kinds *= name in inside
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
        yield "flow", (pipe.name,)
    yield "mass_flow", (pipe.name,)
    for name, node in installation.nodes.items():
        if isinstance(node, Channel):
            kinds = ["speed"] * (pipe.speed is None or node.bore != pipe.bore)
            kinds += ["froude", "specific_head", "critical_depth"]
            kinds += ["gate_force"] * fits(installation, "gate", (name,))
            yield from ((kind, (name,)) for kind in kinds)


def _of_machines_and_forces(installation: Installation) -> Iterator[_Candidate]:
    for name, machine in installation.machines.items():
        kinds = ["machine_head" + "_as_pressure" * machine.is_fan] * (machine.head is None)
        kinds += ["hydraulic_power"] * (not isinstance(machine.power, Symbol))
        if machine.shaft_power:
            kinds += ["efficiency"] * (not machine.power)
        elif machine.efficiency != ONE or (machine.table and machine.table.efficiency):
            kinds += ["shaft_power"]  # with no efficiency, it would be the hydraulic power
        kinds += ["electric_power"] * (machine.motor_efficiency != ONE)
        if table := machine.table:
            kinds += ["efficiency"] * bool(table.efficiency) + ["required_npsh"] * bool(table.npsh)
        yield from ((kind, (name,)) for kind in kinds)
    for name, volume in () if installation.floating else installation.volumes.items():
        kinds = ["force_x", "force_z", "force", "force_angle", "anchor_x", "anchor_z", "anchor"]
        kinds += ["onward_flow", "backward_flow"] * fits(installation, "plate", (name,))
        kinds += ["vane_power", "vane_efficiency"] * (not is_zero(volume.speed))
        yield from ((kind, (name,)) for kind in kinds)


def _emptied_to(installation: Installation) -> Expr | None:
    """Return the level to which a tank empties through its one outlet, if it is a plain one."""
    outlets = [one for one in installation.nodes.values() if isinstance(one, Outlet)]
    is_plain = len(outlets) == 1 and (is_zero(outlets[0].z) or isinstance(outlets[0].z, Symbol))
    if not is_plain or installation.unknowns or installation.parts:  # a siphon stops sooner
        return None
    bottoms = {one.bottom for one in installation.nodes.values() if is_tank(one)}
    return outlets[0].z if bottoms <= {None, outlets[0].z} else None


def _has_a_value(flow: Flow, quantity: Quantity) -> bool:
    if quantity.kind == "drain_time":  # too long to work out
        return True
    try:
        return abs(measure(flow, quantity)) > 1e-9
    except Impossible:
        return False


def _free(name: str, taken: set[str]) -> str:
    return next(key for n in count(1) if (key := name + f"_{n}" * (n > 1)) not in taken)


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
            levels = tuple(filter(None, [_emptied_to(installation)] * (kind == "drain_time")))
            quantity = Quantity(kind, names, levels)
            is_asked = named.get((case, quantity)) in exercise.questions
            if is_asked or not _has_a_value(flow, quantity):
                continue
            sizes = [level.name if isinstance(level, Symbol) else "0" for level in levels]
            usual, group, hint, what = wording_of(installation, quantity, [*map(Text.same, sizes)])
            if kind == "unknown":  # it has its own name and unit, unless another case has them
                find = names[0].partition(CASE_MARK)[0]
                is_its_own = find == names[0]
                key = find if is_its_own else _free(subscripted(find, case), taken)
                unit = "" if is_its_own else installation.units[names[0]].text
            else:
                alone = counts[kind] == 1 and usual not in ("p", "h", "H")
                base = usual if alone else subscripted(usual, "".join(names)[:16])
                key = _free(base, taken)
                word = plain_kind(kind)
                if KINDS[kind].subject == "volume" and installation.volumes[names[0]].plan:
                    word = word.replace("_z", "_y")
                find = f"{word}({', '.join([*names, *sizes])})"
                dimension, system = KINDS[kind].dimension, exercise.system
                unit = _UNITS[system].get(dimension) or coherent_unit(dimension, system).text
            taken.add(key)
            found.append(Offer(case, find, key, unit, what.capitalised(), hint, group, names))
    return sorted(found, key=lambda offer: GROUPS.index(offer.group))
