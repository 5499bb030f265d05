"""Mistakes with sections and their speeds, as rewrites of the steps."""

from collections.abc import Iterator
from functools import partial
from itertools import permutations

from solver.derivation.steps import Step
from solver.formulas.tree import PI, Apply, Expr, Number, Symbol, call, substitute, tag_of, walk
from solver.marking.step_rewrites import Rewriter, Slip, factors, has, unlikely, without
from solver.quantities.dimensions import AREA, FLOW, LENGTH, SPEED

_FOUR = Number(4)
_MOST_SECTIONS = 8  # beyond this, some section or other fits nearly any number


def _no_quarter(step: Step, node: Expr) -> Expr | None:
    match node:
        case Apply("/", (above, below)) if has(above, PI) and has(below, _FOUR):
            return above / without(below, _FOUR)
        case Apply("/", (above, below)) if has(above, _FOUR) and has(below, PI):
            return without(above, _FOUR) / below
    return None


def _sections(steps: Rewriter, node: Expr) -> tuple[Expr, Expr, float] | None:
    """Return both sections and the power, if a node is a power of a ratio of diameters or areas."""
    match node:
        case Apply("^", (Apply("/", (a, b)), Number(2 | 4 as power))):
            if steps.dimension(a) == steps.dimension(b) and steps.dimension(a) in (LENGTH, AREA):
                return a, b, power
    return None


def _inverted(steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    ratio = _sections(steps, node)
    return ratio and (ratio[1] / ratio[0]) ** ratio[2]


def _unsquared(steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    ratio = _sections(steps, node)
    if ratio and steps.dimension(ratio[0]) == LENGTH:
        return (ratio[0] / ratio[1]) ** (ratio[2] / 2)
    return None


def _passages(steps: Rewriter) -> Iterator[tuple[Expr, Expr, Expr]]:
    """Yield the flow, speed and area of each step that reads Q = v S or v = Q / S."""
    for step, formula in steps.formulas.items():
        if isinstance(formula, Apply) and formula.op in ("*", "/") and len(formula.args) == 2:
            parts = {steps.dimension(part): part for part in (Symbol(step.name), *formula.args)}
            if parts.keys() == {FLOW, SPEED, AREA} and step.dimension != AREA:
                yield parts[FLOW], parts[SPEED], parts[AREA]


def _ratios(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.anywhere("ratio_not_squared", partial(_unsquared, steps))
    yield from steps.anywhere("ratio_inverted", partial(_inverted, steps))
    # Where the steps go from one speed to another through the flow, a student may use the ratio.
    order = [Symbol(name) for name in steps.scheme.dimensions]
    passages = list(_passages(steps))
    for (flow, known, wide), (same, speed, area) in permutations(passages, 2):
        if flow == same and isinstance(speed, Symbol) and steps.role(speed) == "speed":
            parts = [part for part in (known, wide) if part in order]
            if all(order.index(part) < order.index(speed) for part in parts):
                yield Slip("ratio_not_squared", {speed.name: known * call("sqrt", wide / area)})
                yield Slip("ratio_inverted", {speed.name: known * area / wide})


def _other_speeds(steps: Rewriter) -> Iterator[Slip]:
    speeds = [name for name, kind in steps.scheme.dimensions.items() if kind == SPEED]
    likely = len(speeds) <= 3
    for step, formula in steps.formulas.items() if len(speeds) <= _MOST_SECTIONS else ():
        others = [speed for speed in speeds if speed != step.name and not step.implicit]
        if step.role == "speed":
            yield from (Slip("wrong_section", {step.name: Symbol(wrong)}) for wrong in others)
        for right, wrong in permutations(others, 2):
            if right in step.uses:
                mistaken = substitute(formula, {right: Symbol(wrong)})
                yield Slip("wrong_section", {step.name: mistaken}, likely=likely)


def _other_diameters(steps: Rewriter) -> Iterator[Slip]:
    """Yield wrong-section slips where the steps have a ratio of diameters and only one speed."""
    for node in steps.nodes(partial(_sections, steps)):
        a, b, power = _sections(steps, node) or (node, node, 0)
        if power == 2 and steps.dimension(a) == LENGTH:
            continue
        for right, wrong in (a, b), (b, a):
            if isinstance(right, Symbol):
                swap = partial(substitute, formulas={right.name: wrong})
                yield from steps.results("wrong_section", ("area",), swap)
        for step, formula in steps.formulas.items():
            for part in walk(formula) if node in walk(formula) else ():
                if tag_of(part) == "fitting:contraction":
                    yield from steps.swap("wrong_section", part, part * node)
                elif part != node and not step.implicit and node in factors(part)[1:]:
                    yield from unlikely(steps.swap("wrong_section", part, without(part, node)))


def _as_round(steps: Rewriter) -> Iterator[Slip]:
    """Yield the slips that give a duct the diameter of a round pipe of its area, or one side."""
    for step in (step for step in steps.formulas if step.role == "hydraulic_diameter"):
        areas = (
            one for one in steps.formulas if one.role == "area" and {*one.uses} == {*step.uses}
        )
        wrong: list[Expr] = [call("sqrt", 4 * Symbol(one.name) / PI) for one in areas]
        wrong += [Symbol(name) for name in step.uses if steps.dimension(Symbol(name)) == LENGTH]
        yield from (Slip("not_hydraulic_diameter", {step.name: one}) for one in wrong)


def continuity_slips(steps: Rewriter) -> Iterator[Slip]:
    yield from _as_round(steps)
    yield from steps.anywhere("diameter_as_radius", _no_quarter)
    yield from _ratios(steps)
    yield from _other_speeds(steps)
    yield from _other_diameters(steps)
