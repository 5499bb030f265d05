"""Reading what gauges, piezometers, manometers and Pitot tubes show."""

from collections.abc import Mapping
from dataclasses import replace

from solver.exercise.elements.entries import Entry, Source
from solver.exercise.schema.installation import ReadingSpec
from solver.exercise.schema.keys import Key
from solver.exercise.scope import only_one
from solver.formulas.algebra import tidy
from solver.formulas.evaluation import evaluate
from solver.formulas.tree import Expr, names_in
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.text import Refusal, Text

_PRESSURE_READINGS = ("gauge", "pressure", "absolute_pressure")
_PRESSURE = Key("Pressure", "Pression", "p = 50 kPa")
_DIFFERENCE = Key("Reading", "Lecture", "dp = 500 Pa")
_HEIGHT = Key("Reading", "Lecture", "h_r = 0.2 m")
_OF_A_JET = {
    "jet_range": Key("Range of the jet", "Portée du jet", "x = 2 m"),
    "jet_height": Key("Height of the jet", "Hauteur du jet", "h_j = 5 m"),
}
_FORCE = Key("Force on the piston", "Force sur le piston", "F = 50 N")
_NO_PISTON = Text(
    "a piston stands at a node of kind section, on a pipe whose size is given; it has a value, its"
    " force, and nothing more",
    "un piston se trouve à un nœud de type section, sur une conduite dont la taille est donnée ; il"
    " a une valeur (value), sa force, et rien d’autre",
)
_NO_JET = Text(
    "a jet’s range is measured at an outlet with a ground, and its height at an outlet with an"
    " angle; each has a value and nothing more",
    "la portée d’un jet se mesure à une sortie dont le sol (ground) est donné, et sa hauteur à une"
    " sortie dont l’angle est donné ; chacune a une valeur (value) et rien d’autre",
)


def read_reading(
    source: Source,
    rank: int,
    spec: ReadingSpec,
    nodes: Mapping[str, model.Node],
    pipes: Mapping[str, model.Pipe],
) -> model.Reading:
    entry, owner = Entry(source, spec, ("readings", rank)), "".join(spec.at)
    if spec.kind == "piston":
        with entry.at():
            return _of_a_piston(spec, entry, nodes.get(owner), pipes)
    if spec.kind in _OF_A_JET:
        with entry.at():
            return _of_a_jet(spec, entry, nodes.get(owner))

    def naming(formula: Expr, key: str, meaning: Key) -> Expr:
        is_a_pressure = source.dimension_of_head(formula) == dims.PRESSURE
        pressure = _PRESSURE if spec.kind in _PRESSURE_READINGS else _DIFFERENCE
        meaning = pressure if is_a_pressure else _HEIGHT
        return source.fixed.named(entry.in_the_file(key), formula, key, meaning, owner)

    shown, named = replace(entry, naming=naming), entry.of("")
    has_a_liquid = only_one(spec, "density", "relative_density", required=False)
    if spec.kind in _PRESSURE_READINGS:
        value = shown.pressure("value")
    else:
        value = shown.size("value") if has_a_liquid else shown.head("value")
    assert value is not None
    relative = named.optional("relative_density", dims.NONE)
    density = relative * source.water if relative else named.optional("density", dims.DENSITY)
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


def _of_a_piston(
    spec: ReadingSpec, entry: Entry, end: model.Node | None, pipes: Mapping[str, model.Pipe]
) -> model.Reading:
    """Read the force on a piston, as the gauge pressure that it makes."""
    bores = [one.bore for one in pipes.values() if end and end.name in (one.start, one.end)]
    is_plain = spec.model_fields_set == {"kind", "at", "value"}
    if not (is_plain and isinstance(end, model.Section) and bores and bores[0].is_stated):
        raise Refusal(_NO_PISTON)
    force = entry.size("value", dims.FORCE)
    force = entry.source.fixed.named(entry.in_the_file("value"), force, "piston", _FORCE, "")
    return model.Reading(kind="pressure", places=(end.name,), value=force / bores[0].area_formula)


def _of_a_jet(spec: ReadingSpec, entry: Entry, outlet: model.Node | None) -> model.Reading:
    is_a_range = spec.kind == "jet_range"
    is_plain = spec.model_fields_set == {"kind", "at", "value"}
    if not (
        is_plain
        and isinstance(outlet, model.Outlet)
        and (outlet.ground if is_a_range else outlet.angle)
    ):
        raise Refusal(_NO_JET)
    where, meaning = entry.in_the_file("value"), _OF_A_JET[spec.kind]
    return model.Reading(
        kind="jet_range" if is_a_range else "jet_height",
        places=(outlet.name,),
        value=entry.source.fixed.named(where, entry.size("value"), spec.kind, meaning, ""),
        fall=tidy(outlet.z - outlet.ground) if is_a_range and outlet.ground else None,
        aim=outlet.angle,
    )


def _is_lighter(density: Expr, source: Source) -> bool:
    """Tell whether a manometer's liquid is lighter than the fluid, with the nominal data."""
    nominal = {**source.nominal, **source.fixed.values()}
    is_known = nominal.keys() >= {"rho", *names_in(density)}
    return is_known and evaluate(density, nominal) < nominal["rho"]
