"""The pump curve and the system curve, whose crossing is a pump's operating point."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from solver.formulas.tree import Symbol
from solver.hydraulics.elements.machines import curve_of_one, rated_flow
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, Part
from solver.hydraulics.network import solve
from solver.hydraulics.sizes import Impossible
from solver.hydraulics.solving_order import IllPosed

_FLOW, _HEAD = "trial flow", "head needed"  # no datum can have these names
_POINTS = 24


def _span(flow: Flow, name: str) -> list[float]:
    """List flows up to well past the operating point, which is one of them."""
    operating = flow.discharge(name)
    return [operating * max(n, 0.01) / 15 for n in range(_POINTS + 1)]


def pump_curve(flow: Flow, name: str) -> list[tuple[float, float]]:
    """Return (flow, head) points for the whole set of pumps, as far as it gives any head."""
    pump = flow.installation.machines[name]
    if not pump.has_curve:
        head, operating = flow.machine_head(name), flow.discharge(name)
        return [(q, head * (operating / q if pump.power else 1)) for q in _span(flow, name)[5:]]
    one, flows = curve_of_one(pump, flow.values), _span(flow, name)
    if pump.table:
        flows = [flow.value(q) / rated_flow(pump, flow.values, 1) for q in pump.table.flow]
    points = ((q, pump.stages * one(q / pump.abreast)) for q in flows)
    return [point for point in points if point[1] >= 0]


@lru_cache(maxsize=64)
def _driven(installation: Installation, name: str) -> Installation:
    """Copy the installation with the pump's flow imposed, and its head as the unknown."""
    installation = installation.as_built()
    pipe, rank = installation.parts[name]
    pipes = {key: replace(other, reversible=True) for key, other in installation.pipes.items()}
    pump: Part = replace(
        installation.machines[name],
        head=Symbol(_HEAD),
        power=None,
        curve=None,
        table=None,
        rotations=None,
    )
    along = (*pipe.along[:rank], pump, *pipe.along[rank + 1 :])
    pipes[pipe.name] = replace(pipes[pipe.name], along=along, flow=Symbol(_FLOW))
    return replace(installation, pipes=pipes, unknowns=(_HEAD,))


def system_curve(flow: Flow, name: str) -> list[tuple[float, float]]:
    """Return (flow, head) points for what the installation asks of the pump, where it asks any.

    There is no such curve where the pump's flow is imposed, and a pressure follows from it.
    """
    points = []
    for q in _span(flow, name):
        with suppress(Impossible, IllPosed):
            driven = solve(_driven(flow.installation, name), {**flow.values, _FLOW: q})
            points.append((q, driven.values[_HEAD]))
    return points
