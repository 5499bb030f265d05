"""Reading the control volumes on which forces are found."""

import math

from solver.exercise.elements.entries import Entry, Source
from solver.exercise.schema.installation import VolumeSpec
from solver.exercise.schema.keys import Key
from solver.formulas.tree import Expr, Number
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims

_ANGLE = Key("Angle", "Angle", "alpha = 30 deg")


def read_volume(source: Source, name: str, spec: VolumeSpec) -> model.ControlVolume:
    entry = Entry(source, spec, ("control_volumes", name)).of("")
    with entry.at():
        return model.ControlVolume(
            name=name,
            kind=spec.kind,
            ports=tuple((at, _angle(at, text, entry)) for at, text in spec.ports.items()),
            speed=entry.size("speed", dims.SPEED),
            plan=spec.plan,
            wheel=spec.wheel,
            slowing=entry.coefficient("slowing"),
            beta=entry.coefficient("beta"),
            liquid_volume=entry.size("liquid_volume", dims.VOLUME),
            weight=entry.size("weight", dims.FORCE),
        )


def _angle(place: str, text: str, entry: Entry) -> Expr:
    with entry.at("ports", place):
        angle = entry.source.scope.formula(text, dims.ANGLE)
    where = entry.in_the_file("ports", place)
    plain_to_see = isinstance(angle, Number) and abs(math.sin(2 * angle.value)) < 1e-9
    return angle if plain_to_see else entry.source.fixed.named(where, angle, "angle", _ANGLE, place)
