"""The steps for a section of an open channel: its regime, its energy, and a gate's force."""

from solver.derivation import sections
from solver.derivation.pressures import kinetic_head
from solver.derivation.worksheet import Working, Writer, subscripted
from solver.formulas.tree import ONE, Expr, Number, call, tagged
from solver.hydraulics.installation import RHO, Channel, G, Gate
from solver.hydraulics.quantities import Quantity
from solver.text import Text

_CONTRACTED = Text(
    "The stream contracts after the gate, to less than its opening.",
    "La veine se contracte après la vanne, sous la hauteur de son ouverture.",
)
_PER_WIDTH = Text(
    "The flow per unit width is the speed times the depth.",
    "Le débit par unité de largeur est le produit de la vitesse par le tirant d’eau.",
)
_FROUDE = Text(
    "The Froude number compares the speed with that of small waves. Below 1, the flow is"
    " subcritical.",
    "Le nombre de Froude compare la vitesse à celle des petites vagues. S’il est inférieur à 1,"
    " le régime est fluvial.",
)
_CRITICAL = Text(
    "At the critical depth, this flow has the least energy, and a Froude number of 1.",
    "Au tirant d’eau critique, ce débit passe avec la plus faible énergie, et le nombre de Froude"
    " vaut 1.",
)
_ENERGY = Text(
    "The specific energy is the head counted from the bed: the depth plus the velocity head.",
    "La charge spécifique est la charge comptée depuis le fond : le tirant d’eau plus la hauteur"
    " cinétique.",
)
_HUMP = Text(
    "A hump takes its height from the specific energy. That cannot fall below its critical value,"
    " one and a half times the critical depth.",
    "Un seuil retranche sa hauteur de la charge spécifique. Celle-ci ne peut pas descendre sous sa"
    " valeur critique, une fois et demie le tirant d’eau critique.",
)
_PER_WIDTH_OF_GATE = Text(
    "The force is spread evenly across the gate.",
    "La force se répartit uniformément sur la largeur de la vanne.",
)
_FORCE = Text(
    "Write the momentum balance between the two sections. On each, the pressure is hydrostatic."
    " The gate bears the difference of those forces, less what speeds the water up.",
    "On écrit le bilan de quantité de mouvement entre les deux sections. Sur chacune, la pression"
    " est hydrostatique. La vanne reprend la différence de ces poussées, moins ce qui accélère"
    " l’eau.",
)


def _section(work: Working, name: str) -> Channel:
    section = work.installation.nodes[name]
    assert isinstance(section, Channel)
    return section


def _found(work: Working, kind: str, name: str) -> Expr:
    key = Quantity(kind, (name,))
    return work.known.get(key) or WRITERS[kind](work, key, "")


def _depth(work: Working, key: Quantity, origin: str) -> Expr:
    section = _section(work, key.names[0])
    depth = work.ready(section.depth)
    if isinstance(section, Gate) and section.opening:
        return work.define(key, subscripted("y", section.name), depth, _CONTRACTED)
    return depth


def _depth_and_speed(work: Working, name: str) -> tuple[Expr, Expr]:
    return _found(work, "depth", name), sections.speed(work, name)


def _flow_per_width(work: Working, key: Quantity, origin: str) -> Expr:
    depth, speed = _depth_and_speed(work, key.names[0])
    return work.define(key, "q", speed * depth, _PER_WIDTH)


def _froude(work: Working, key: Quantity, origin: str) -> Expr:
    depth, speed = _depth_and_speed(work, key.names[0])
    return work.define(
        key, subscripted("Fr", key.names[0]), speed / call("sqrt", G * depth), _FROUDE
    )


def _critical_depth(work: Working, key: Quantity, origin: str) -> Expr:
    per_width = _found(work, "flow_per_width", key.names[0])
    return work.define(key, "y_c", (per_width**2 / G) ** (ONE / 3), _CRITICAL)


def _specific_head(work: Working, key: Quantity, origin: str) -> Expr:
    name = key.names[0]
    formula = _found(work, "depth", name) + tagged("kinetic", kinetic_head(work, name))
    return work.define(key, subscripted("E", name), formula, _ENERGY)


def _highest_hump(work: Working, key: Quantity, origin: str) -> Expr:
    energy, critical = (_found(work, k, key.names[0]) for k in ("specific_head", "critical_depth"))
    return work.define(key, "z_max", energy - tagged("critical", Number(1.5)) * critical, _HUMP)


def _gate_force(work: Working, key: Quantity, origin: str) -> Expr:
    gate = _section(work, key.names[0])
    deep, slow = _depth_and_speed(work, work.pipe(gate.name).start)
    shallow, fast = _depth_and_speed(work, gate.name)
    pressures = RHO * G * work.ready(gate.width) * (deep**2 - shallow**2) / 2
    momentum = RHO * work.value(work.flow_of(gate.name)) * (fast - slow)
    formula = tagged("pressure_force", pressures) - tagged("momentum", momentum)
    return work.define(key, "F", formula, _FORCE)


def _gate_force_per_width(work: Working, key: Quantity, origin: str) -> Expr:
    force = _gate_force(work, Quantity("gate_force", key.names), origin)
    return work.define(key, "F_b", force / _section(work, key.names[0]).width, _PER_WIDTH_OF_GATE)


WRITERS: dict[str, Writer] = {
    "depth": _depth,
    "flow_per_width": _flow_per_width,
    "froude": _froude,
    "critical_depth": _critical_depth,
    "specific_head": _specific_head,
    "highest_hump": _highest_hump,
    "gate_force": _gate_force,
    "gate_force_per_width": _gate_force_per_width,
}
