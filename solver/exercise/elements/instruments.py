"""Reading what gauges, piezometers, manometers and Pitot tubes show."""

from dataclasses import replace

from solver.exercise.elements.entries import Entry, Source
from solver.exercise.schema.installation import ReadingSpec
from solver.exercise.schema.keys import Key
from solver.formulas.evaluation import evaluate
from solver.formulas.tree import Expr, names_in
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims

_PRESSURE_READINGS = ("gauge", "pressure", "absolute_pressure")
_PRESSURE = Key("Pressure", "Pression", "p = 50 kPa")
_DIFFERENCE = Key("Reading", "Lecture", "dp = 500 Pa")
_HEIGHT = Key("Reading", "Lecture", "h_r = 0.2 m")


def read_reading(source: Source, rank: int, spec: ReadingSpec) -> model.Reading:
    entry, owner = Entry(source, spec, ("readings", rank)), "".join(spec.at)

    def naming(formula: Expr, key: str, meaning: Key) -> Expr:
        is_a_pressure = source.dimension_of_head(formula) == dims.PRESSURE
        pressure = _PRESSURE if spec.kind in _PRESSURE_READINGS else _DIFFERENCE
        return source.fixed.named(formula, key, pressure if is_a_pressure else _HEIGHT, owner)

    shown, named = replace(entry, naming=naming), entry.of("")
    if spec.kind in _PRESSURE_READINGS:
        value = shown.pressure("value")
    else:
        value = shown.size("value") if spec.density else shown.head("value")
    assert value is not None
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
