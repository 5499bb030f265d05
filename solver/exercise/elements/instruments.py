"""Reading what gauges, piezometers, manometers and Pitot tubes show."""

from solver.exercise.elements.entries import Entry, Source
from solver.exercise.schema.installation import ReadingSpec
from solver.exercise.schema.keys import Key
from solver.formulas.evaluation import evaluate
from solver.formulas.tree import Expr, names_in
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims

_PRESSURE_READINGS = ("gauge", "pressure", "absolute_pressure")
_PRESSURE = Key("Pressure", "Pression", "p = 50 kPa")
_HEIGHT = Key("Reading", "Lecture", "h_r = 0.2 m")


def read_reading(source: Source, rank: int, spec: ReadingSpec) -> model.Reading:
    entry, is_a_pressure = Entry(source, spec, ("readings", rank)), spec.kind in _PRESSURE_READINGS
    shown = entry.size("value", dims.PRESSURE if is_a_pressure else dims.LENGTH)
    meaning, named = _PRESSURE if is_a_pressure else _HEIGHT, entry.of("")
    value = source.fixed.named(shown, "value", meaning, "".join(spec.at))
    density = named.optional("density", dims.DENSITY)
    return model.Reading(
        kind=spec.kind,
        places=tuple(spec.at),
        value=value,
        density=density,
        is_inverted=density is not None and _is_lighter(density, source),
        depth=named.optional("depth"),
        angle=named.optional("angle", dims.ANGLE),
        coefficient=named.coefficient("coefficient"),
    )


def _is_lighter(density: Expr, source: Source) -> bool:
    """Tell whether a manometer's liquid is lighter than the fluid, with the nominal data."""
    nominal = {**source.nominal, **source.fixed.values()}
    is_known = nominal.keys() >= {"rho", *names_in(density)}
    return is_known and evaluate(density, nominal) < nominal["rho"]
