"""The curves whose crossing is a pump's operating point."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from solver.formulas.tree import Symbol
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, Part
from solver.hydraulics.network import solve
from solver.hydraulics.sizes import Impossible

_FLOW, _HEAD = "trial flow", "head needed"  # no datum can have these names
_POINTS = 24


def _span(flow: Flow, name: str) -> list[float]:
    """Flows up to well past the operating point, which is one of them."""
    operating = flow.discharge(name)
    return [operating * max(n, 0.01) / 15 for n in range(_POINTS + 1)]


def pump_curve(flow: Flow, name: str) -> list[tuple[float, float]]:
    """Flow and head of the whole set of pumps, as far as it gives any head."""
    pump = flow.installation.machines[name]
    if pump.curve is None:
        head, operating = flow.machine_head(name), flow.discharge(name)
        return [(q, head * (operating / q if pump.power else 1)) for q in _span(flow, name)[5:]]
    a, b, c = (flow.value(coefficient) for coefficient in pump.curve)
    stages, abreast = (pump.count, 1) if pump.arrangement == "series" else (1, pump.count)
    points = (
        (q, stages * (a - b * q / abreast - c * (q / abreast) ** 2)) for q in _span(flow, name)
    )
    return [point for point in points if point[1] >= 0]


@lru_cache(maxsize=64)
def _driven(installation: Installation, name: str) -> Installation:
    """The installation with an imposed flow through the pump, and the head that this needs."""
    pipe, rank = installation.parts[name]
    pipes = {
        key: replace(other, reversible=True, flow=None, speed=None)
        for key, other in installation.pipes.items()
    }
    pump: Part = replace(installation.machines[name], head=Symbol(_HEAD), power=None, curve=None)
    along = (*pipe.along[:rank], pump, *pipe.along[rank + 1 :])
    pipes[pipe.name] = replace(pipes[pipe.name], along=along, flow=Symbol(_FLOW))
    known = tuple(
        r for r in installation.readings if r.places[0] in installation.nodes and len(r.places) == 1
    )
    return replace(installation, pipes=pipes, unknowns=(_HEAD,), readings=known)


def system_curve(flow: Flow, name: str) -> list[tuple[float, float]]:
    """The head that the rest of the installation asks of the pump, where it asks for any."""
    points = []
    for q in _span(flow, name):
        with suppress(Impossible):
            driven = solve(_driven(flow.installation, name), {**flow.values, _FLOW: q})
            points.append((q, driven.values[_HEAD]))
    return points
