"""Reading what lies along a pipe: corners, points, fittings and machines."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from solver.exercise.elements.entries import Entry
from solver.exercise.elements.machines import read_pump, read_turbine
from solver.exercise.schema.keys import Spec
from solver.exercise.schema.parts import (
    CornerSpec,
    FanSpec,
    FittingSpec,
    PointSpec,
    PumpSpec,
    TurbineSpec,
)
from solver.exercise.schema.pipes import PipeSpec
from solver.exercise.scope import only_one
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims


def _corner(spec: CornerSpec, entry: Entry) -> model.Part:
    return model.Part(at=entry.optional("at"), z=entry.optional("z"))


def _point(spec: PointSpec, entry: Entry) -> model.Part:
    named = entry.of(spec.point)
    return model.Point(name=spec.point, at=named.optional("at"), z=named.elevation())


def _fitting(spec: FittingSpec, entry: Entry) -> model.Part:
    is_sudden, named = spec.fitting in ("expansion", "contraction"), entry.of("", spec.fitting)
    only_one(
        spec, "K", "equivalent_length", "head_loss", "pressure_loss", "Cd", required=not is_sudden
    )
    return model.Fitting(
        kind=spec.fitting,
        count=spec.count,
        at=entry.optional("at"),
        z=entry.optional("z"),
        k=named.optional("K", dims.NONE),
        equivalent_length=named.optional("equivalent_length"),
        head_loss=named.head("head_loss"),
        pressure_loss=named.pressure("pressure_loss"),
        discharge_coefficient=named.optional("Cd", dims.NONE),
    )


_PARTS: dict[type[Spec], Callable[[Any, Entry], model.Part]] = {
    CornerSpec: _corner,
    PointSpec: _point,
    FittingSpec: _fitting,
    PumpSpec: read_pump,
    FanSpec: read_pump,
    TurbineSpec: read_turbine,
}


def read_parts(spec: PipeSpec, pipe: Entry) -> tuple[model.Part, ...]:
    parts = []
    for rank, part in enumerate(spec.along):
        entry = Entry(pipe.source, part, (*pipe.location, "along", rank))
        with entry.at():
            parts.append(_PARTS[type(part)](part, entry))
    return _beside_their_points(parts)


def _beside_their_points(parts: list[model.Part]) -> tuple[model.Part, ...]:
    """Put each machine with no stated place at the point next to it: its inlet, or its outlet."""
    for rank, part in enumerate(parts):
        points = [p for p in parts[max(rank - 1, 0) : rank + 2] if isinstance(p, model.Point)]
        if isinstance(part, model.Machine) and points and part.at is None and part.z is None:
            parts[rank] = replace(part, at=points[0].at, z=points[0].z)
    return tuple(parts)
