"""Each known mistake as a rewrite of the steps. It applies wherever the steps have its pattern."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial

from solver.derivation.steps import Step
from solver.formulas.dimensions import dimension_of
from solver.formulas.grammar import FormulaError
from solver.formulas.tree import (
    ONE,
    PI,
    ZERO,
    Apply,
    Expr,
    Number,
    Symbol,
    Tagged,
    bare,
    call,
    operands,
    product,
    rewrite,
    substitute,
    walk,
)  # fmt: skip
from solver.hydraulics.installation import NU, P_ATM, P_VAPOUR, RHO, G
from solver.marking.questions import Scheme
from solver.quantities.dimensions import ANGLE, AREA, LENGTH, NONE, SPEED, Dimension
from solver.quantities.units import Unit, coherent_unit
from solver.text import EMPTY, Text

Rule = Callable[[Step, Expr], Expr | None]  # what a part of a step's formula becomes, if it changes

_TWO, _FOUR = Number(2), Number(4)
_LOSS_ROLES = ("loss", "friction_loss", "fitting_loss", "loss_coefficient", "laminar_resistance")


@dataclass(frozen=True, eq=False)
class Slip:
    """One way to make a mistake."""

    mistake: str
    formulas: Mapping[str, Expr]  # of the steps that it changes, in their order
    detail: Text = EMPTY


def _tag(node: Expr) -> str:
    return node.tag if isinstance(node, Tagged) else ""


def _without(node: Expr, *factors: Expr) -> Expr:
    return product(factor for factor in operands(bare(node), "*") if factor not in factors)


def _has(node: Expr, *factors: Expr) -> bool:
    return all(factor in operands(bare(node), "*") for factor in factors)


def _no_quarter(step: Step, node: Expr) -> Expr | None:
    match node:
        case Apply("/", (above, below)) if _has(above, PI) and _has(below, _FOUR):
            return above / _without(below, _FOUR)
        case Apply("/", (above, below)) if _has(above, _FOUR) and _has(below, PI):
            return _without(above, _FOUR) / below
    return None


def _no_root(step: Step, node: Expr) -> Expr | None:
    return node.args[0] if isinstance(node, Apply) and node.op == "sqrt" else None


def _in_radians(step: Step, node: Expr) -> Expr | None:
    if isinstance(node, Apply) and node.op in ("sin", "cos", "tan"):
        return call(node.op, node.args[0] * math.degrees(1))
    return None


def _natural_logarithm(step: Step, node: Expr) -> Expr | None:
    if isinstance(node, Apply) and node.op in ("colebrook", "log10"):
        return call("ln", *node.args) if node.op == "log10" else call("colebrook", *node.args, 1)
    return None


def _lose(factors: tuple[Expr, ...], step: Step, node: Expr) -> Expr | None:
    return _without(node, *factors) if isinstance(node, Apply) and _has(node, RHO, G) else None


class _Finder:
    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self.steps = [step for step in scheme.program.steps.values() if step.formula is not None]

    def _dimension(self, node: Expr) -> Dimension | None:
        try:
            return dimension_of(node, self.scheme.dimensions)
        except FormulaError:
            return None

    def _role(self, node: Expr) -> str:
        step = self.scheme.program.steps.get(node.name) if isinstance(node, Symbol) else None
        return step.role if step else ""

    def _nodes(self) -> Iterator[Expr]:
        return (node for step in self.steps for node in walk(step.formula or ZERO))

    def everywhere(self, mistake: str, rule: Rule, detail: Text = EMPTY) -> Iterator[Slip]:
        """The mistake made in every step that allows it."""
        changed = {
            step.name: formula
            for step in self.steps
            if (formula := rewrite(step.formula or ZERO, partial(rule, step))) != step.formula
        }
        if changed:
            yield Slip(mistake, changed, detail)

    def anywhere(self, mistake: str, rule: Rule, detail: Text = EMPTY) -> Iterator[Slip]:
        """The mistake made throughout, or in one step alone."""
        for slip in self.everywhere(mistake, rule, detail):
            yield slip
            if len(slip.formulas) > 1:
                yield from (Slip(mistake, dict([pair]), detail) for pair in slip.formulas.items())

    def tags(
        self, mistake: str, tags: tuple[str, ...], change: Callable[[Expr], Expr]
    ) -> Iterator[Slip]:
        return self.anywhere(
            mistake, lambda _, node: change(bare(node)) if _tag(node) in tags else None
        )

    def swap(self, mistake: str, old: Expr, new: Expr, detail: Text = EMPTY) -> Iterator[Slip]:
        return self.anywhere(mistake, lambda _, node: new if node == old else None, detail)

    def results(
        self, mistake: str, roles: tuple[str, ...], change: Callable[[Expr], Expr]
    ) -> Iterator[Slip]:
        def rule(step: Step, node: Expr) -> Expr:
            return change(node) if step.role in roles and not step.implicit else node

        return self.anywhere(mistake, rule)

    def geometry(self) -> Iterator[Slip]:
        yield from self.anywhere("diameter_as_radius", _no_quarter)
        yield from self.anywhere("ratio_not_squared", partial(self._ratio, False))
        yield from self.anywhere("ratio_inverted", partial(self._ratio, True))
        speeds = [Symbol(name) for name, kind in self.scheme.dimensions.items() if kind == SPEED]
        for step in self.steps if len(speeds) <= 8 else ():
            others = [speed for speed in speeds if speed != Symbol(step.name) and not step.implicit]
            for wrong in others:
                if step.role == "speed":
                    yield Slip("wrong_section", {step.name: wrong})
                for right in (s for s in others if s.name in step.uses and s != wrong):
                    formula = substitute(step.formula or ZERO, {right.name: wrong})
                    yield Slip("wrong_section", {step.name: formula})

    def _ratio(self, invert: bool, step: Step, node: Expr) -> Expr | None:
        match node:
            case Apply("^", (Apply("/", (a, b)), Number(2 | 4) as power)) if self._dimension(
                a
            ) == self._dimension(b):
                if self._dimension(a) == LENGTH:
                    return (b / a) ** power if invert else (a / b) ** (power.value / 2)
                return (b / a) ** power if invert and self._dimension(a) == AREA else None
        return None

    def _is_speed_squared(self, node: Expr) -> bool:
        return (
            isinstance(node, Apply)
            and node.op == "^"
            and node.args[1] == _TWO
            and self._dimension(node.args[0]) == SPEED
        )

    def _unsquared(self, step: Step, node: Expr) -> Expr | None:
        return node.args[0] if isinstance(node, Apply) and self._is_speed_squared(node) else None

    def _no_two(self, step: Step, node: Expr) -> Expr | None:
        match node:
            case Apply("*") if _has(node, _TWO, G):
                return _without(node, _TWO)
            case Apply("/", (above, Number(2))) if any(map(self._is_speed_squared, walk(above))):
                return above
            case Apply("sqrt", (Apply("/", (above, below)),)) if _has(above, _TWO) and not _has(
                above, G
            ):
                return call("sqrt", _without(above, _TWO) / below)
        return None

    def algebra(self) -> Iterator[Slip]:
        yield from self.anywhere("speed_not_squared", self._unsquared)
        yield from self.anywhere("two_lost", self._no_two)
        yield from self.anywhere("root_forgotten", _no_root)

    def units(self) -> Iterator[Slip]:
        asked = {key: question.unit for key, question in self.scheme.numeric.items()}
        by_unit: dict[Unit, dict[str, Expr]] = {}
        for name, unit in {**asked, **self.scheme.units}.items():
            coherent = coherent_unit(unit.dimension, self.scheme.system)
            if unit.dimension not in (ANGLE, NONE) and (unit.factor, unit.zero) != (
                coherent.factor,
                0,
            ):
                as_shown = (Symbol(name) / unit.factor - unit.zero) * coherent.factor
                by_unit.setdefault(unit, {})[name] = as_shown
                yield from self.swap("unit_not_converted", Symbol(name), as_shown, unit.label)
        for unit, shown in by_unit.items():
            if len(shown) > 1:
                rule = partial(lambda shown, _, node: substitute(node, shown), shown)
                yield from self.everywhere("unit_not_converted", rule, unit.label)
        for factors in ((G,), (RHO,), (RHO, G)):
            yield from self.anywhere("forms_mixed", partial(_lose, factors))
        yield from self.anywhere("degrees_for_radians", _in_radians)
        if self.scheme.system == "SI":
            other = call("if", call(">", G, 9.9), 9.81, 10)
            yield from self.everywhere("other_g", lambda _, node: other if node == G else None)

    def pressures(self) -> Iterator[Slip]:
        yield from self.swap("gauge_for_absolute", P_ATM, ZERO)
        yield from self.tags("absolute_for_gauge", ("gauge",), lambda p: p + P_ATM)
        yield from self.tags("gauge_for_absolute", ("gauge",), lambda p: p - P_ATM)
        for step in self.steps:
            shift = {"pressure": P_ATM, "pressure_head": P_ATM / (RHO * G)}.get(step.role)
            if shift and not step.implicit:
                yield Slip("absolute_for_gauge", {step.name: (step.formula or ZERO) + shift})
        yield from self.swap("vapour_pressure_omitted", P_VAPOUR, ZERO)
        yield from self.tags("manometer_density", ("displaced",), lambda _: ZERO)

    def terms(self) -> Iterator[Slip]:
        elevations = dict.fromkeys(node for node in self._nodes() if _tag(node) == "elevation")
        for mistake, change in (
            ("elevation_dropped", lambda _: ZERO),
            ("elevation_sign", Tagged.__neg__),
        ):
            if len(elevations) > 1:
                yield from self.tags(mistake, ("elevation",), change)
            for elevation in elevations:
                yield from self.swap(mistake, elevation, change(elevation))
        for tags in (("outlet_kinetic",), ("kinetic",)):
            yield from self.tags("velocity_head_omitted", tags, lambda _: ZERO)
        for kinetic in dict.fromkeys(node for node in self._nodes() if _tag(node) == "kinetic"):
            yield from self.swap("velocity_head_omitted", kinetic, ZERO)
        yield from self.tags("velocity_head_omitted", ("fitting:exit",), lambda _: ZERO)
        yield from self.tags("velocity_head_twice", ("outlet_kinetic",), lambda head: 2 * head)
        yield from self.tags("velocity_head_twice", ("fitting:exit",), lambda k: k + 1)

    def _loss_kind(self, step: Step, node: Expr) -> str:
        """Where a loss enters a sum or a balance: not where it is itself worked out."""
        role, tag = self._role(node), _tag(node)
        if step.role not in _LOSS_ROLES[1:] or role in ("friction_loss", "fitting_loss"):
            if role in ("friction_loss", "laminar_resistance") or tag == "friction":
                return "friction"
            if role in ("fitting_loss", "loss_coefficient") or tag.startswith("fitting:"):
                return "fittings"
        return ""

    def _losses(self, kinds: tuple[str, ...], factor: float, step: Step, node: Expr) -> Expr | None:
        return node * factor if self._loss_kind(step, node) in kinds else None

    def _whole_loss(self, factor: float, npsh: bool | None, step: Step, node: Expr) -> Expr | None:
        if step.role in _LOSS_ROLES or npsh not in (None, step.role == "npsh"):
            return node
        is_loss = self._role(node) == "loss" or _tag(node) == "loss" or self._loss_kind(step, node)
        return node * factor if is_loss else None

    def losses(self) -> Iterator[Slip]:
        yield from self.anywhere("losses_omitted", partial(self._whole_loss, 0, False))
        yield from self.anywhere("suction_loss_omitted", partial(self._whole_loss, 0, True))
        yield from self.anywhere("loss_wrong_side", partial(self._whole_loss, -1, None))
        yield from self.anywhere("friction_omitted", partial(self._losses, ("friction",), 0))
        yield from self.anywhere("fittings_omitted", partial(self._losses, ("fittings",), 0))
        for fitting in dict.fromkeys(n for n in self._nodes() if _tag(n).startswith("fitting:")):
            yield from self.swap("fitting_omitted", fitting, ZERO)
        for count in dict.fromkeys(node for node in self._nodes() if _tag(node) == "count"):
            yield from self.swap("fitting_omitted", count, ONE)
            yield from self.swap("fitting_omitted", count, count - 1)
        for tags in (
            ("contraction",),
            ("speed_coefficient",),
            ("contraction", "speed_coefficient"),
        ):
            yield from self.tags("coefficient_omitted", tags, lambda _: ONE)

    def friction(self) -> Iterator[Slip]:
        yield from self.results("fanning", ("friction_factor",), lambda f: f / 4)
        yield from self.tags("fanning", ("darcy",), lambda f: f / 4)
        yield from self.tags("fanning", ("darcy",), lambda f: 4 * f)
        for law in (lambda re: 64 / re, lambda re: 0.3164 / re**0.25):
            yield from self.anywhere("wrong_friction_law", partial(self._other_law, law))
        for step in self.steps:
            for node in walk(step.formula or ZERO) if step.role == "friction_factor" else ():
                if isinstance(node, Apply) and node.op == "if":
                    yield from (
                        Slip("wrong_friction_law", {step.name: law}) for law in node.args[1:]
                    )
        yield from self.anywhere("natural_logarithm", _natural_logarithm)
        yield from self.swap("dynamic_viscosity", NU, NU * RHO)
        yield from self.tags(
            "roughness_not_relative", ("relative_roughness",), lambda r: operands(r, "/")[0]
        )
        yield from self.tags(
            "roughness_not_relative", ("relative_roughness",), lambda r: operands(r, "/")[0] * 1000
        )

    def _other_law(self, law: Callable[[Expr], Expr], step: Step, node: Expr) -> Expr:
        numbers = [part for part in walk(node) if self._role(part) == "reynolds"]
        return (
            law(numbers[0])
            if step.role == "friction_factor" and numbers and not step.implicit
            else node
        )

    def machines_and_forces(self) -> Iterator[Slip]:
        yield from self.tags("efficiency_inverted", ("efficiency",), lambda eta: 1 / eta)
        yield from self.tags("efficiency_omitted", ("efficiency",), lambda _: ONE)
        yield from self.results("constant_outflow", ("drain_time",), _at_first_flow)
        yield from self.results("reaction_for_action", ("force_x", "force_z"), lambda force: -force)
        yield from self.tags("pressure_forces_omitted", ("pressure_force",), lambda _: ZERO)


def _at_first_flow(time: Expr) -> Expr:
    """The true time is longer by 2 / (1 + √r), where r is the last head over the first."""
    slowing = next((bare(node) for node in walk(time) if _tag(node) == "slowing"), ONE)
    return time * (2 - slowing) / 2


@lru_cache(maxsize=256)
def slips(scheme: Scheme) -> tuple[Slip, ...]:
    finder = _Finder(scheme)
    families = (
        finder.losses, finder.terms, finder.geometry, finder.algebra, finder.units,
        finder.pressures, finder.friction, finder.machines_and_forces,
    )  # fmt: skip
    found = {
        (slip.mistake, *slip.formulas.items()): slip for family in families for slip in family()
    }
    return tuple(found.values())
