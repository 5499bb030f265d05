"""The steps for a tank whose level moves: the time that it takes, and where it settles."""

from typing import NamedTuple

from solver.derivation import tank_shapes, weirs
from solver.derivation.bernoulli import Balance, chain_balance, has_given_pressure, sum_terms
from solver.derivation.steps import Underivable
from solver.derivation.worksheet import Working
from solver.formulas.algebra import tidy
from solver.formulas.tree import (
    ONE,
    ZERO,
    Expr,
    Number,
    Symbol,
    call,
    is_zero,
    tag_of,
    tagged,
    total,
    untagged,
)
from solver.hydraulics.draining import partner
from solver.hydraulics.installation import (
    Fitting,
    Installation,
    Pipe,
    Reservoir,
    Shape,
    Weir,
    is_tank,
)
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import AREA, FLOW, LENGTH, NONE, TIME
from solver.text import Text, join

_TWO_TANKS = Text(
    "One surface falls as the other rises, so the head changes as it would in one tank of this"
    " section.",
    "Une surface baisse pendant que l’autre monte : la charge varie comme dans un seul réservoir"
    " qui aurait cette section.",
)
_COMMON = Text(
    "The flow stops when the two surfaces are level. What one tank has lost, the other has gained.",
    "L’écoulement cesse quand les deux surfaces sont au même niveau. Ce qu’un réservoir a perdu,"
    " l’autre l’a reçu.",
)
_FIRST_HEAD = Text("Head at the start:", "Charge initiale :")
_LAST_HEAD = Text("Head at the end:", "Charge finale :")
_DRAINING = Text(
    "The level changes slowly, so Bernoulli’s equation holds at each instant: under a head"
    " $h$, the flow is [[Q = Q_0*sqrt(h/h_0)]]. Conservation of volume gives $-S\\,\\mathrm{d}h"
    " = Q\\,\\mathrm{d}t$.",
    "Le niveau variant lentement, le théorème de Bernoulli s’applique à chaque instant : sous"
    " une charge $h$, le débit vaut [[Q = Q_0*sqrt(h/h_0)]]. La conservation du volume"
    " s’écrit $-S\\,\\mathrm{d}h = Q\\,\\mathrm{d}t$.",
)
_TO_THE_LAST = Text(
    "Integrate from the initial head to the final one.",
    "On intègre de la charge initiale à la charge finale.",
)
_TO_ZERO = Text(
    "Integrate until the head is zero.", "On intègre jusqu’à ce que la charge s’annule."
)
_INTEGRATED = Text(
    "The level changes slowly, so the steady flow $Q(z)$ holds at each level. Here it does"
    " not go as the square root of the head, so $t = \\int S\\,\\mathrm{d}z / Q(z)$ is"
    " integrated numerically.",
    "Le niveau variant lentement, le débit $Q(z)$ est à chaque instant celui du régime"
    " permanent. Ici, il ne varie pas comme la racine de la charge : on calcule donc $t ="
    " \\int S\\,\\mathrm{d}z / Q(z)$ numériquement.",
)
_BY_SLICES = Text(
    "The level changes slowly, so the steady flow $Q(z)$ holds at each level. The time $t = \\int"
    " S\\,\\mathrm{d}z / Q(z)$ is integrated numerically.",
    "Le niveau variant lentement, le débit $Q(z)$ est à chaque instant celui du régime permanent."
    " On calcule numériquement la durée $t = \\int S\\,\\mathrm{d}z / Q(z)$.",
)
_SCALE = Text(
    "The time is a multiple of this constant of the tank and its outlet.",
    "La durée est proportionnelle à cette constante du réservoir et de son orifice.",
)
_NET_FLOWS = Text(
    "The net flow into the tank at the start, over that at the end:",
    "Le débit net qui entre dans le réservoir au début, rapporté à celui de la fin :",
)
_LAST_FLOW = Text(
    "The outflow goes as the square root of the head. At the final level:",
    "Le débit sortant varie comme la racine de la charge. Au niveau final :",
)
_FED = Text(
    "The tank keeps what comes in less what goes out: $S\\,\\mathrm{d}h = (q - Q)\\,\\mathrm{d}t$."
    " With [[h = h_0*Q^2/Q_0^2]], this becomes $\\mathrm{d}t = (2 S h_0/Q_0^2)\\,Q\\,"
    "\\mathrm{d}Q/(q - Q)$. Integrate from the initial outflow, $Q_0$, to the final one.",
    "Le réservoir garde ce qui entre moins ce qui sort :"
    " $S\\,\\mathrm{d}h = (q - Q)\\,\\mathrm{d}t$."
    " Avec [[h = h_0*Q^2/Q_0^2]], il vient $\\mathrm{d}t = (2 S h_0/Q_0^2)\\,Q\\,"
    "\\mathrm{d}Q/(q - Q)$. On intègre du débit sortant initial, $Q_0$, au débit final.",
)
_STEADY = Text(
    "The level settles once the outflow equals the inflow. The head goes as the square of the"
    " outflow.",
    "Le niveau se stabilise quand le débit sortant égale le débit entrant. La charge varie comme le"
    " carré du débit sortant.",
)
_NO_STEADY = Text(
    "A steady level is found for a tank with a given inflow and one way out, whose losses go as"
    " the square of the speed. Otherwise make its level an unknown, and give its outlet’s flow.",
    "On trouve le niveau d’équilibre d’un réservoir dont l’alimentation est donnée et qui n’a"
    " qu’une sortie, aux pertes proportionnelles au carré de la vitesse. Sinon, rendez son niveau"
    " inconnu et donnez le débit de sa sortie.",
)


class _Drain(NamedTuple):
    """A tank's one pipe whose flow goes as the square root of the head."""

    pipe: Pipe
    head: Expr  # at the start
    inflow: Expr  # all that comes in by other ways, which stays constant


def _drain_of(work: Working, tank: Reservoir) -> _Drain | None:
    pipes = work.installation.pipes_at[tank.name]
    # With unknowns, a given flow holds only at the first level.
    held = () if work.installation.unknowns else pipes
    feeds = [pipe for pipe in held if pipe.end == tank.name and pipe.flow]
    others = [pipe for pipe in pipes if pipe not in feeds]
    inflow = total(filter(None, (tank.inflow, *(pipe.flow for pipe in feeds))))
    if len(others) != 1 or (others[0].end == tank.name and not is_zero(inflow)):
        return None
    balance = chain_balance(work, others[0].name)
    if not balance or not _goes_as_a_root(balance):
        return None
    still = [term for term in balance.terms if not term.coefficient]
    return _Drain(others[0], tidy(untagged(sum_terms(still, "m"))), work.ready(inflow))


def _goes_as_a_root(balance: Balance) -> bool:
    # A pressure that was only found at the first level does not stay as the level moves.
    held = all(has_given_pressure(balance.work, place) for _, place in balance.ends)
    return (
        held
        and not balance.machines
        and all(
            [law.name for law in stretch.pipe.friction] in (["ideal"], ["fixed"])
            and not any(
                isinstance(part, Fitting) and (part.head_loss or part.pressure_loss)
                for part in stretch.parts
            )
            for stretch in balance.path
        )
    )


def _first_head(work: Working, drain: _Drain) -> Expr:
    if isinstance(drain.head, Symbol):
        return drain.head
    return work.aside("h_0", drain.head, LENGTH, "first_head", _FIRST_HEAD)


def _shaped(work: Working, key: Quantity, tank: Reservoir, shape: Shape) -> Expr:
    drain, surface = _drain_of(work, tank), tank_shapes.surface_words(shape)
    if not (drain and is_zero(drain.inflow) and is_zero(tidy(tank.z - shape.bottom - drain.head))):
        return work.define(key, "t", None, join([surface, _BY_SLICES]))
    first, last = _first_head(work, drain), _last_head(work, tidy(key.formulas[0] - shape.bottom))
    flow = work.value(work.flow_of(drain.pipe.name))
    said = join([surface, _DRAINING, _TO_ZERO if is_zero(last) else _TO_THE_LAST])
    time = tank_shapes.drain_time(work, shape, first, last, flow)
    return work.define(key, "t", tagged("other_draining", time), said)


def _last_head(work: Working, left: Expr) -> Expr:
    if isinstance(left, Symbol | Number):
        return left
    return work.aside("h_1", left, LENGTH, "last_head", _LAST_HEAD)


def drain_time(work: Working, key: Quantity, origin: str) -> Expr:
    tank = work.installation.nodes[key.names[0]]
    assert isinstance(tank, Reservoir)
    if tank.shape:
        return _shaped(work, key, tank, tank.shape)
    assert tank.area is not None
    end = work.installation.nodes[work.installation.pipes_at[tank.name][0].end]
    if isinstance(end, Weir) and not tank.inflow:
        return weirs.drain_time(work, key, end, work.ready(tank.area))
    if (drain := _drain_of(work, tank)) is None:
        return work.define(key, "t", None, _INTEGRATED)
    first, fall = _first_head(work, drain), tank.z - key.formulas[0]
    travel = tidy(fall if drain.pipe.start == tank.name else key.formulas[0] - tank.z)
    surface, left = work.ready(tank.area), tidy(drain.head - travel)
    if (other := partner(work.installation, tank.name)) and other.area:
        is_level = tag_of(key.formulas[0]) == "common_level"
        left = ZERO if is_level else first - (1 + surface / work.ready(other.area)) * travel
        surface = work.aside(
            "S_e", surface * other.area / (surface + other.area), AREA, "two_tanks", _TWO_TANKS
        )
    last = _last_head(work, left)
    flow = work.value(work.flow_of(drain.pipe.name))
    if not is_zero(drain.inflow):
        later = work.aside("Q_f", flow * call("sqrt", last / first), FLOW, "last_flow", _LAST_FLOW)
        gaps = (drain.inflow - flow) / (drain.inflow - later)
        approach = drain.inflow * call("ln", work.aside("r", gaps, NONE, "net_flows", _NET_FLOWS))
        scale = work.aside("k", 2 * surface * first / flow**2, TIME / FLOW, "time_scale", _SCALE)
        time = scale * (flow - later + approach)
        return work.define(key, "t", tagged("other_draining", time), _FED)
    slowing = ONE if is_zero(last) else tagged("slowing", 1 - call("sqrt", last / first))
    said = join([_DRAINING, _TO_ZERO if is_zero(last) else _TO_THE_LAST])
    return work.define(key, "t", 2 * surface * first / flow * slowing, said)


def level_between(installation: Installation) -> Expr:
    """Write the level at which two open tanks come to rest."""
    tanks = [(one.area, one.z) for one in installation.nodes.values() if is_tank(one) and one.area]
    mean = total(area * level for area, level in tanks) / total(area for area, _ in tanks)
    return tagged("common_level", mean)


def common_level(work: Working, key: Quantity, origin: str) -> Expr:
    return work.define(key, "z_f", work.ready(level_between(work.installation)), _COMMON)


def steady_level(work: Working, key: Quantity, origin: str) -> Expr:
    tank = work.installation.nodes[key.names[0]]
    assert isinstance(tank, Reservoir)
    drain = _drain_of(work, tank)
    if drain is None or is_zero(drain.inflow):
        raise Underivable(_NO_STEADY)
    share = drain.inflow / work.value(work.flow_of(drain.pipe.name))
    floor = work.ready(tidy(tank.z - drain.head))
    return work.define(key, "z_e", floor + _first_head(work, drain) * share**2, _STEADY)
