"""Reading pumps, fans and turbines."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import Literal

from solver.exercise.data import Lookup
from solver.exercise.elements.entries import Entry, Source
from solver.exercise.pump_points import fit_coefficient
from solver.exercise.schema.keys import Key
from solver.exercise.schema.parts import CURVE_KEYS, DrivenSpec, FanSpec, PumpSpec, TurbineSpec
from solver.exercise.scope import only_one
from solver.formulas.tree import ONE, Expr, Symbol, tagged
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.quantities.units import coherent_unit
from solver.text import Refusal, Text

_CURVE = (dims.LENGTH, dims.LENGTH / dims.FLOW, dims.LENGTH / dims.FLOW**2)
_ROTATION = dims.ANGLE / dims.TIME
_WAYS = ("head", "pressure_rise", "power", "curve", "points", "table")
_OUTER_POWERS = ("shaft_power", "electric_power")

_NO_EFFICIENCY = Text(
    "this power is not the fluid’s: give the machine’s efficiency too; or its head, to find that"
    " efficiency",
    "cette puissance n’est pas celle du fluide : donnez aussi le rendement (efficiency) de la"
    " machine ; ou sa hauteur (head), pour trouver ce rendement",
)
_TOO_MANY_POWERS = Text(
    "with this power, give either the efficiency or the head: each gives the other",
    "avec cette puissance, donnez soit le rendement (efficiency), soit la hauteur (head) : chacun"
    " donne l’autre",
)
_COLUMN = Text(
    "give {key} in every row of the table, or in none",
    "donnez {key} dans chaque ligne du tableau, ou dans aucune",
)
_TWO_EFFICIENCIES = Text(
    "the table gives the efficiency: remove this one",
    "le tableau donne déjà le rendement : retirez celui-ci",
)
_NO_HEAD = Text(
    "give this machine’s head, its power or a pump’s curve; if its head is what students find,"
    " write head: H, and add H: m to the unknowns",
    "donnez la hauteur de cette machine (head), sa puissance (power) ou la courbe d’une pompe ; si"
    " la hauteur est à trouver, écrivez head: H et ajoutez H: m aux inconnues (unknowns)",
)
_ROTATIONS = Text(
    "the affinity laws need a pump’s curve, points or table, the rated_rotation at which those"
    " hold, and the rotation at which it runs",
    "les lois de similitude demandent la courbe d’une pompe (curve, points ou table), la vitesse à"
    " laquelle elle vaut (rated_rotation) et celle à laquelle la pompe tourne (rotation)",
)
_FITTED = Text(
    "Curve of pump {name}, H = a − bQ − cQ², fitted to its points",
    "Courbe de la pompe {name}, H = a − bQ − cQ², ajustée sur ses points",
)


def _machine(name: str, kind: Literal["pump", "turbine"], entry: Entry) -> model.Machine:
    at, z, named = entry.optional("at"), entry.optional("z"), entry.of(name)
    given = entry.spec.model_fields_set
    if not given & {*_WAYS, *_OUTER_POWERS}:
        raise Refusal(_NO_HEAD)
    only_one(entry.spec, *_OUTER_POWERS, required=False)
    head, power = named.head("head"), named.optional("power", dims.POWER)
    efficiency, of_the_motor = (
        named.size(k, dims.NONE) for k in ("efficiency", "motor_efficiency")
    )

    def inward(outer: Expr, share: Expr) -> Expr:
        """Return the power one stage nearer to the fluid."""
        share = share if share == ONE else tagged("efficiency", share)
        return share * outer if kind == "pump" else outer / share

    shaft = named.optional("shaft_power", dims.POWER)
    if electric := named.optional("electric_power", dims.POWER):
        shaft = inward(electric, of_the_motor)
    if shaft and not given & set(_WAYS):
        if "efficiency" not in given:
            raise Refusal(_NO_EFFICIENCY)
        power = inward(shaft, efficiency)
    elif shaft and given & {"efficiency", "power", "table"}:
        raise Refusal(_TOO_MANY_POWERS)
    return model.Machine(
        name=name,
        kind=kind,
        at=at,
        z=z,
        head=head,
        power=power,
        shaft_power=shaft,
        efficiency=efficiency,
        motor_efficiency=of_the_motor,
    )


def read_turbine(spec: TurbineSpec, entry: Entry) -> model.Part:
    only_one(spec, "head", "power", required=False)
    return _machine(spec.turbine, "turbine", entry)


def read_pump(spec: PumpSpec | FanSpec, entry: Entry) -> model.Part:
    name, source = spec.fan if isinstance(spec, FanSpec) else spec.pump, entry.source
    pump, named = _machine(name, "pump", entry), entry.of(name)
    only_one(spec, *_WAYS, required=False)
    points = tuple(
        (source.scope.formula(q, dims.FLOW), _head(h, source)) for q, h in spec.points or ()
    )
    curve = _fitted_curve(name, points, source) if points else _curve(name, spec, entry)
    running, rated = (named.optional(key, _ROTATION) for key in ("rotation", "rated_rotation"))
    if (running or rated) and not (running and rated and (curve or spec.table)):
        raise Refusal(_ROTATIONS)
    rise = named.pressure("pressure_rise")
    return replace(
        pump,
        head=model.as_head(rise) if rise else pump.head,
        curve=curve,
        points=points,
        table=_table(spec, entry),
        rotations=(running, rated) if running and rated else None,
        count=spec.count,
        arrangement=spec.arrangement,
        is_fan=isinstance(spec, FanSpec),
    )


def _head(text: str, source: Source) -> Expr:
    plain = source.scope.formula(text)
    return source.as_head(plain, source.scope.formula(text, source.dimension_of_head(plain)))


def _table(spec: DrivenSpec, entry: Entry) -> model.Table | None:
    if not spec.table:
        return None
    location = (*entry.location, "table")
    rows = [Entry(entry.source, row, (*location, rank)) for rank, row in enumerate(spec.table)]

    def column(key: str, cells: Iterable[Expr | None]) -> tuple[Expr, ...]:
        if 0 < len(given := tuple(filter(None, cells))) < len(rows):
            raise Refusal(_COLUMN.fill(key=key))
        return given

    if spec.table[0].efficiency and "efficiency" in spec.model_fields_set:
        raise Refusal(_TWO_EFFICIENCIES)
    return model.Table(
        column("flow", (row.optional("flow", dims.FLOW) for row in rows)),
        column("head", (row.head("head") for row in rows)),
        column("efficiency", (row.optional("efficiency", dims.NONE) for row in rows)),
        column("npsh", (row.optional("npsh") for row in rows)),
    )


def _curve(name: str, spec: DrivenSpec, entry: Entry) -> tuple[Expr, Expr, Expr] | None:
    if not spec.curve:
        return None
    source = entry.source
    in_pascals = source.dimension_of_head(source.scope.formula(spec.curve[0])) == dims.PRESSURE

    def coefficient(rank: int, text: str, key: Key, dimension: Dimension) -> Expr:
        scale = dims.SPECIFIC_WEIGHT if in_pascals else dims.NONE
        formula = source.scope.formula(text, dimension * scale)
        size = source.fixed.named(entry.in_the_file("curve", rank), formula, "curve", key, name)
        return model.as_head(size) if in_pascals else size

    a, b, c = map(coefficient, range(3), spec.curve, CURVE_KEYS, _CURVE)
    return a, b, c


def _fitted_curve(
    name: str, points: tuple[tuple[Expr, Expr], ...], source: Source
) -> tuple[Expr, Expr, Expr]:
    a, b, c = (Symbol(f"{letter}_{name.strip('_')}") for letter in "abc")
    for rank, (symbol, dimension) in enumerate(zip((a, b, c), _CURVE, strict=True)):
        if not any(one.name == symbol.name and one.source == points for one in source.lookups):
            source.scope.declare(symbol.name, dimension)
            unit = coherent_unit(dimension, source.conventions.units)
            fit = partial(fit_coefficient, points, rank)
            source.lookups.append(Lookup(symbol.name, _FITTED.fill(name=name), unit, fit, points))
    return a, b, c
