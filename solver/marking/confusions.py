"""The mistakes of a student who takes one thing for another, or a formula from another problem.

They can be made in many ways, so each of their slips is only a guess: see `Slip.is_guess`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from solver.derivation.steps import Step
from solver.formulas.tree import (
    ZERO,
    Apply,
    Expr,
    Number,
    Symbol,
    bare,
    call,
    names_in,
    substitute,
    tag_of,
)
from solver.hydraulics.installation import NU, RHO, G
from solver.marking.step_rewrites import Rewriter, Slip
from solver.quantities.dimensions import ACCELERATION, FLOW, LENGTH, NONE, SPEED

_MOST_ALIKE = 4  # with more values of one kind, one or other fits too many numbers
_WATER = {RHO: 1000.0, NU: 1e-6}


def _instead(mistake: str, step: Step, formulas: Sequence[Expr]) -> Iterator[Slip]:
    if not step.implicit and len(formulas) <= _MOST_ALIKE:
        yield from (Slip(mistake, {step.name: formula}) for formula in formulas)


def _other_quantities(steps: Rewriter) -> Iterator[Slip]:
    """Yield the slips that stop at a value on the way, or copy a datum."""
    scheme = steps.scheme
    for key in scheme.numeric:
        step = scheme.program.steps[key]
        near = scheme.program.behind([key], scheme.numeric.keys() - {key}) - {key}
        alike = [
            Symbol(name)
            for name, dimension in scheme.dimensions.items()
            if name in near
            and (dimension == step.dimension or steps.role(Symbol(name)) == "loss_coefficient")
            and (name in step.uses or name not in scheme.units)
        ]
        yield from _instead("other_quantity", step, alike)


def _other_data(steps: Rewriter) -> Iterator[Slip]:
    """Yield the slips that put one datum in place of another that has the same unit."""
    units = steps.scheme.units

    def kind(name: str) -> object:
        return units[name], name.partition("_")[0] if units[name].dimension == NONE else ""

    for step, formula in steps.formulas.items():
        for right in (name for name in step.uses if name in units):
            others = [name for name in units if name != right and kind(name) == kind(right)]
            if step.role != "loss_coefficient" and units[right].dimension != ACCELERATION:
                swapped = [substitute(formula, {right: Symbol(wrong)}) for wrong in others]
                yield from _instead("wrong_datum", step, swapped)


def _borrowed_formulas(steps: Rewriter) -> Iterator[Slip]:
    scheme, units = steps.scheme, steps.scheme.units
    elevations = steps.nodes(lambda node: tag_of(node) in ("elevation", "displaced"))
    heights = [Symbol(n) for n in names_in(*elevations) if scheme.dimensions[n] == LENGTH]
    heights += [Symbol(n) for n in units if n in ("h", "dh") and Symbol(n) not in heights]
    flows = [Symbol(name) for name, unit in units.items() if unit.dimension == FLOW]
    for step in (scheme.program.steps[key] for key in scheme.numeric):
        if step.dimension == SPEED:
            jets = [call("sqrt", 2 * G * call("abs", height)) for height in heights]
            yield from _instead("torricelli_misapplied", step, jets)
        if step.role == "flow":
            yield from _instead("flow_shared_equally", step, [flow / 2 for flow in flows])
        if step.role == "loss":
            lifted = [steps.formulas.get(step, ZERO) + height for height in heights]
            yield from _instead("lift_as_loss", step, lifted)


def _with_radius(steps: Rewriter) -> Iterator[Slip]:
    for step, formula in steps.formulas.items():
        if step.role in ("reynolds", "friction_loss"):
            diameters = (
                name
                for name in step.uses
                if any(o.role == "area" and name in o.uses for o in steps.formulas)
            )
            halved = [substitute(formula, {name: Symbol(name) / 2}) for name in diameters]
            yield from _instead("radius_for_diameter", step, halved)


def _other_square(steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    """Swap (a − b)² and a² − b², for two speeds."""
    match node:
        case Apply("^", (Apply("+", (a, Apply("neg", (b,)))), Number(2))):
            return a**2 - b**2 if steps.dimension(a) == SPEED else None
        case Apply("+", (first, Apply("neg", (second,)))):
            match bare(first), bare(second):
                case Apply("^", (a, Number(2))), Apply("^", (b, Number(2))):
                    return -((a - b) ** 2) if steps.dimension(a) == SPEED else None
    return None


def _other_projection(step: Step, node: Expr) -> Expr | None:
    if isinstance(node, Apply) and node.op in ("sin", "cos"):
        return call("cos" if node.op == "sin" else "sin", *node.args)
    return None


def _components_added(step: Step, node: Expr) -> Expr | None:
    match node:
        case Apply("sqrt", (Apply("+", (Apply("^", (x, _)), Apply("^", (z, _)))),)):
            return call("abs", x) + call("abs", z) if step.role in ("force", "anchor") else None
    return None


def _forces(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.everywhere("sine_for_cosine", _other_projection)
    yield from steps.everywhere("components_added", _components_added)
    for mistake, sign in (("momentum_omitted", 0), ("momentum_sign", -1)):
        rule = partial(lambda k, _, node: k * node if tag_of(node) == "momentum" else None, sign)
        yield from steps.everywhere(mistake, rule)


def _confusions(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.anywhere(
        "pressure_omitted",
        lambda step, node: ZERO if step.setup and tag_of(node) == "gauge" else None,
    )
    yield from _borrowed_formulas(steps)
    yield from _with_radius(steps)
    yield from _forces(steps)
    yield from steps.everywhere("square_of_difference", partial(_other_square, steps))
    for symbol, usual in _WATER.items() if steps.scheme.system == "SI" else ():
        yield from steps.swap("water_assumed", symbol, Number(usual))
    yield from _other_quantities(steps)
    yield from _other_data(steps)


def confusions(steps: Rewriter) -> Iterator[Slip]:
    return (replace(slip, likely=False, is_guess=True) for slip in _confusions(steps))
