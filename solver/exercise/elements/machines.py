"""Reading pumps and turbines."""

from dataclasses import replace
from functools import partial
from typing import Literal

from solver.exercise.data import Lookup
from solver.exercise.elements.entries import Entry, Source
from solver.exercise.pump_points import fit_coefficient
from solver.exercise.schema.parts import CURVE_KEYS, PumpSpec, TurbineSpec
from solver.exercise.scope import only_one
from solver.formulas.tree import Expr, Symbol
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.quantities.units import coherent_unit
from solver.text import Refusal, Text

_CURVE = (dims.LENGTH, dims.LENGTH / dims.FLOW, dims.LENGTH / dims.FLOW**2)
_ROTATION = dims.ANGLE / dims.TIME
_NO_HEAD = Text(
    "give this machine’s head, its power or a pump’s curve; if its head is what students find,"
    " write head: H, and add H: m to the unknowns",
    "donnez la hauteur de cette machine (head), sa puissance (power) ou la courbe d’une pompe ; si"
    " la hauteur est à trouver, écrivez head: H et ajoutez H: m aux inconnues (unknowns)",
)
_ROTATIONS = Text(
    "the affinity laws need a pump’s curve or points, the rated_rotation at which those hold, and"
    " the rotation at which it runs",
    "les lois de similitude demandent la courbe d’une pompe (curve ou points), la vitesse à"
    " laquelle elle vaut (rated_rotation) et celle à laquelle la pompe tourne (rotation)",
)
_FITTED = Text(
    "Curve of pump {name}, H = a − bQ − cQ², fitted to its points",
    "Courbe de la pompe {name}, H = a − bQ − cQ², ajustée sur ses points",
)


def _machine(name: str, kind: Literal["pump", "turbine"], entry: Entry) -> model.Machine:
    at, z, named = entry.optional("at"), entry.optional("z"), entry.of(name)
    if not entry.spec.model_fields_set & {"head", "power", "curve", "points"}:
        raise Refusal(_NO_HEAD)
    return model.Machine(
        name=name,
        kind=kind,
        at=at,
        z=z,
        head=named.optional("head"),
        power=named.optional("power", dims.POWER),
        efficiency=named.size("efficiency", dims.NONE),
        motor_efficiency=named.size("motor_efficiency", dims.NONE),
    )


def read_turbine(spec: TurbineSpec, entry: Entry) -> model.Part:
    only_one(spec, "head", "power", required=False)
    return _machine(spec.turbine, "turbine", entry)


def read_pump(spec: PumpSpec, entry: Entry) -> model.Part:
    pump, scope = _machine(spec.pump, "pump", entry), entry.source.scope
    only_one(spec, "head", "power", "curve", "points")
    points = tuple(
        (scope.formula(q, dims.FLOW), scope.formula(h, dims.LENGTH)) for q, h in spec.points or ()
    )
    curve = _fitted_curve(spec.pump, points, entry.source) if points else _curve(spec, entry.source)
    running, rated = (
        entry.of(spec.pump).optional(key, _ROTATION) for key in ("rotation", "rated_rotation")
    )
    if (running or rated) and not (running and rated and curve):
        raise Refusal(_ROTATIONS)
    return replace(
        pump,
        curve=curve,
        points=points,
        rotations=(running, rated) if running and rated else None,
        count=spec.count,
        arrangement=spec.arrangement,
    )


def _curve(spec: PumpSpec, source: Source) -> tuple[Expr, Expr, Expr] | None:
    if not spec.curve:
        return None
    formulas = zip(CURVE_KEYS, map(source.scope.formula, spec.curve, _CURVE), strict=True)
    a, b, c = (source.fixed.named(f, "curve", key, spec.pump) for key, f in formulas)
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
