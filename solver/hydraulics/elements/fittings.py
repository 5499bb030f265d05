"""Fittings: the head that each takes."""

from collections.abc import Iterator

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import call
from solver.hydraulics.elements.laws import Drop, PartLaws
from solver.hydraulics.elements.rules import FRACTION, NOT_NEGATIVE, Rule, bounded, rule
from solver.hydraulics.installation import RHO, Fitting, Pipe
from solver.text import Text

# Sudden contraction: K = 0.5 (1 - S₂/S₁), on the narrow pipe's velocity head.
SHARP_CONTRACTION = 0.5
_WIDER = Text(
    "The pipe must be wider after an expansion than before it.",
    "La conduite doit être plus large après un élargissement qu’avant.",
)
_NARROWER = Text(
    "The pipe must be narrower after a contraction than before it.",
    "La conduite doit être plus étroite après un rétrécissement qu’avant.",
)


def _k(fitting: Fitting, values: Values, area_ratio: float) -> float:
    if fitting.k is not None:
        return evaluator(fitting.k)(values)
    if fitting.discharge_coefficient is not None:
        excess = 1 / evaluator(fitting.discharge_coefficient)(values) ** 2 - 1
        return excess * (1 - area_ratio**2)
    if fitting.kind == "expansion":
        return (area_ratio - 1) ** 2
    return SHARP_CONTRACTION * (1 - area_ratio)


def _drop(fitting: Fitting, values: Values, area: float, area_before: float) -> Drop:
    if stated := fitting.head_loss or fitting.pressure_loss:
        weight = values["rho"] * values["g"] if fitting.pressure_loss else 1
        lost = fitting.count * evaluator(stated)(values) / weight
        return lambda flow, gradient: lost
    if fitting.equivalent_length is not None:
        length = fitting.count * evaluator(fitting.equivalent_length)(values)
        return lambda flow, gradient: length * gradient
    k = fitting.count * _k(fitting, values, area / area_before) / (2 * values["g"] * area**2)
    return lambda flow, gradient: k * flow * abs(flow)


def _sizes(fitting: Fitting) -> object:
    stated = fitting.head_loss, fitting.pressure_loss, fitting.pressure_loss and RHO
    return fitting.k, fitting.equivalent_length, fitting.discharge_coefficient, stated


def _follows_speed(fitting: Fitting) -> bool:
    return fitting.head_loss is None and fitting.pressure_loss is None


def _rules(fitting: Fitting, pipe: Pipe, before: Pipe | None) -> Iterator[Rule]:
    yield from bounded(fitting.k, NOT_NEGATIVE, "A loss coefficient", "Un coefficient de perte")
    yield from bounded(fitting.equivalent_length, NOT_NEGATIVE, "A length", "Une longueur")
    for loss in () if fitting.is_residual else (fitting.head_loss, fitting.pressure_loss):
        yield from bounded(loss, NOT_NEGATIVE, "A loss", "Une perte de charge")
    yield from bounded(
        fitting.discharge_coefficient,
        FRACTION,
        "A discharge coefficient",
        "Un coefficient de débit",
    )
    if before and fitting.kind in ("expansion", "contraction", "convergent"):
        op, message = (">", _WIDER) if fitting.kind == "expansion" else ("<", _NARROWER)
        yield rule(call(op, pipe.bore.area_formula, before.bore.area_formula), message)


LAWS = PartLaws(_drop, _sizes, _rules, _follows_speed, _follows_speed)
