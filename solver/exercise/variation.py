"""Propose round ranges around an exercise's fixed data, tried for sound draws."""

import math
from collections.abc import Container, Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

from solver.exercise.data import CONVENTIONS, Parameter, round_as_shown
from solver.exercise.definition import Faulty
from solver.exercise.model import Exercise
from solver.formulas.tree import Number, names_in
from solver.hydraulics.installation import Machine, formulas_of
from solver.hydraulics.sizes import Impossible
from solver.quantities import dimensions as dims

_SPREADS = (0.2, 0.1, 0.04)  # each way, as a share of the value
_TRIALS, _SOUND = 12, 8
# Coefficients, angles and the fluid come from tables or from the drawing, so they stay.
_VARIED = (
    dims.LENGTH, dims.AREA, dims.VOLUME, dims.FLOW, dims.SPEED, dims.PRESSURE, dims.POWER,
    dims.TIME, dims.FORCE, dims.MASS / dims.TIME,
)  # fmt: skip


class Range(NamedTuple):
    low: float
    high: float
    step: float


def round_range(value: float, reach: float) -> Range:
    """Return a range of about `reach` each way of a value, in at least four round steps.

    >>> round_range(50, 10), round_range(4.63, 0.9)
    (Range(low=40.0, high=60.0, step=5.0), Range(low=3.8, high=5.4, step=0.2))
    """
    decade = 10.0 ** math.floor(math.log10(reach / 2) + 1e-9)
    step = max(decade * one for one in (1, 2, 5) if decade * one <= reach / 2 * (1 + 1e-9))
    first, last = (
        math.ceil((value - reach) / step - 1e-9),
        math.floor((value + reach) / step + 1e-9),
    )
    return Range(*(round_as_shown(rank * step) for rank in (first, last, 1)))


def propose_ranges(exercise: Exercise, kept: Container[str] = ()) -> dict[str, Range]:
    """Return a range for each fixed datum that can vary, but for those to be `kept`."""
    scales = {name: scale for name, scale in _scales(exercise) if name not in kept}

    def ranged(name: str, spread: float) -> Range:
        return round_range(exercise.parameters[name].nominal, spread * scales[name])

    widest = {name: ranged(name, _SPREADS[0]) for name in scales}
    if _is_sound(exercise, widest):
        return widest
    found: dict[str, Range] = {}
    for name in scales:
        trials = (found | {name: ranged(name, spread)} for spread in _SPREADS[1:])
        found = next((ranges for ranges in trials if _is_sound(exercise, ranges)), found)
    return found


def _scales(exercise: Exercise) -> Iterator[tuple[str, float]]:
    """Yield each datum to vary, with the size that its range is a share of, in its own unit."""
    variant = exercise.variant()
    used = {name for step in variant.scheme.program.steps.values() for name in step.uses}
    scales = {name: abs(value) for name, value in variant.values.items()}
    for flow in variant.flows.values():
        places = flow.installation.places
        levels = {flow.elevation(name) for name in places}
        for name, place in places.items():  # an elevation counts from the nearest other
            gaps = [abs(level - flow.elevation(name)) for level in levels - {flow.elevation(name)}]
            scales |= {one: min([scales[one], *gaps]) for one in names_in(place.z) if one in scales}
        for pipe in flow.installation.pipes.values():
            fixed = [pipe.roughness, *(part.at for part in pipe.along)]
            fixed += formulas_of(
                tuple((m.curve, m.points, m.table) for m in pipe.along if isinstance(m, Machine))
            )
            if pipe.length and any(
                p.at and flow.value(p.at) == flow.value(pipe.length) for p in pipe.along
            ):
                fixed.append(pipe.length)  # what stands at its end must stay there
            scales |= dict.fromkeys(names_in(*fixed), 0.0)
    for name, one in exercise.parameters.items():
        is_fixed = not (one.is_drawn or one.is_convention or name in CONVENTIONS)
        if is_fixed and name in used and one.unit.dimension in _VARIED and scales[name]:
            yield name, scales[name] / one.unit.factor


def with_range(parameter: Parameter, span: Range) -> Parameter:
    low, high = (Number(parameter.unit.to_si(end)) for end in span[:2])
    return replace(parameter, bounds=(low, high), step=span.step)


def _is_sound(exercise: Exercise, ranges: dict[str, Range]) -> bool:
    ranged = {name: with_range(exercise.parameters[name], one) for name, one in ranges.items()}
    drawer, refused = replace(exercise, parameters={**exercise.parameters, **ranged}).drawer, 0
    for seed in range(_TRIALS):
        try:
            drawer.once(Random(seed))
        except Faulty:
            return False
        except Impossible:
            if (refused := refused + 1) > _TRIALS - _SOUND:
                return False
    return True
