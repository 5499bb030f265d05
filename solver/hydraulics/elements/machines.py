"""Pumps, fans and turbines: their head at any flow, and what their tables hold."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from scipy.interpolate import make_interp_spline

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import ONE, Expr, call
from solver.hydraulics.elements.laws import Drop, PartLaws
from solver.hydraulics.elements.rules import FRACTION, POSITIVE, Rule, bounded, rule
from solver.hydraulics.installation import RHO, Machine, Pipe
from solver.text import Text

_ORDER = Text(
    "The rows of a pump’s table go by rising flow.",
    "Les lignes du tableau d’une pompe se suivent par débit croissant.",
)
_SHARE = Text(
    "An efficiency lies between 0 and 1, or 100 %.",
    "Un rendement est compris entre 0 et 1, soit 100 %.",
)


def speed_ratio(pump: Machine, values: Values) -> float:
    """Return the speed at which a pump runs, over that at which its curve holds."""
    running, rated = (evaluator(one)(values) for one in pump.rotations or (ONE, ONE))
    return running / rated


def _reader(pump: Machine, column: tuple[Expr, ...], values: Values) -> Callable[[float], float]:
    """Make a function that reads a column of a pump's table, along straight lines between rows."""
    assert pump.table is not None
    flows, cells = ([evaluator(x)(values) for x in one] for one in (pump.table.flow, column))
    line = make_interp_spline(flows, cells, k=1)
    return lambda flow: float(line(flow))


def rated_flow(pump: Machine, values: Values, flow: float) -> float:
    """Return the flow at which to read one pump's curve, when its whole set carries `flow`."""
    return flow / pump.abreast / speed_ratio(pump, values)


def tabled(pump: Machine, column: tuple[Expr, ...], values: Values, flow: float) -> float:
    return _reader(pump, column, values)(rated_flow(pump, values, flow))


def is_off_its_table(pump: Machine, values: Values, flow: float) -> bool:
    if pump.table is None:
        return False
    first, last = (evaluator(pump.table.flow[end])(values) for end in (0, -1))
    return not first * (1 - 1e-9) <= rated_flow(pump, values, flow) <= last * (1 + 1e-9)


def curve_of_one(pump: Machine, values: Values) -> Callable[[float], float]:
    """Make the function from flow to head of one pump, at the speed at which it runs."""
    ratio = speed_ratio(pump, values)
    if pump.table:
        read = _reader(pump, pump.table.head, values)
        return lambda flow: ratio**2 * read(flow / ratio)
    assert pump.curve is not None
    a, b, c = (evaluator(coefficient)(values) for coefficient in pump.curve)
    return lambda flow: a * ratio**2 - b * ratio * flow - c * flow * abs(flow)


def may_have_several_flows(machine: Machine, values: Values) -> bool:
    """Tell whether a machine's head does anything but fall as its flow grows."""
    if machine.table:
        return any(a < b for a, b in pairwise(evaluator(h)(values) for h in machine.table.head))
    return evaluator(machine.curve[1])(values) < 0 if machine.curve else machine.power is not None


def _drop(machine: Machine, values: Values, area: float, area_before: float) -> Drop:
    sign = -1 if machine.kind == "pump" else 1
    if machine.head is not None:
        head = sign * evaluator(machine.head)(values)
        return lambda flow, gradient: head
    if machine.power is not None:
        work = sign * evaluator(machine.power)(values) / (values["rho"] * values["g"])
        return lambda flow, gradient: work / flow
    curve, stages, abreast = curve_of_one(machine, values), machine.stages, machine.abreast
    return lambda flow, gradient: -stages * curve(flow / abreast)


def _sizes(machine: Machine) -> object:
    table = machine.table and (machine.table.flow, machine.table.head)
    power = machine.power, machine.power and RHO
    return machine.head, power, machine.curve, table, machine.rotations


def _rules(machine: Machine, pipe: Pipe, before: Pipe | None) -> Iterator[Rule]:
    yield from bounded(machine.head, POSITIVE, "A machine’s head", "La hauteur d’une machine")
    yield from bounded(machine.power, POSITIVE, "A power", "Une puissance")
    for efficiency in (machine.efficiency, machine.motor_efficiency):
        yield from bounded(efficiency, FRACTION, "An efficiency", "Un rendement")
    for rotation in machine.rotations or ():
        yield from bounded(rotation, POSITIVE, "A speed", "Une vitesse")
    if table := machine.table:
        yield from (rule(call("<", *pair), _ORDER) for pair in pairwise(table.flow))
        for share in table.efficiency:
            yield rule(call("and", call(">=", share, 0), call("<=", share, 1)), _SHARE)


LAWS = PartLaws(_drop, _sizes, _rules, lambda machine: machine.head is None, lambda _: False)
