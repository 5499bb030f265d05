"""Each known mistake as a rewrite of the steps. It applies wherever the steps have its pattern."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from solver.derivation.steps import Loop, Step
from solver.formulas.tree import (
    ONE,
    ZERO,
    Apply,
    Expr,
    Number,
    Symbol,
    bare,
    call,
    operands,
    rewrite,
    substitute,
    tag_of,
    walk,
)
from solver.hydraulics.installation import NU, P_ATM, P_VAPOUR, RHO, G
from solver.marking.confusions import confusions
from solver.marking.continuity import continuity_slips
from solver.marking.questions import Scheme
from solver.marking.step_rewrites import Rewriter, Slip, factors, has, unlikely, without
from solver.quantities import dimensions as dims
from solver.quantities.units import Unit, coherent_unit

_TWO = Number(2)
_MOST_STEPS, _MOST_ITERATED = 120, 100
_ATMOSPHERES = {"pressure": P_ATM, "stagnation_pressure": P_ATM, "pressure_head": P_ATM / (RHO * G)}
_LOSS_ROLES = ("loss", "friction_loss", "fitting_loss", "loss_coefficient", "laminar_resistance")


def _is_speed_squared(steps: Rewriter, node: Expr) -> bool:
    match node:
        case Apply("^", (base, Number(2))):
            return steps.dimension(base) == dims.SPEED
    return False


def _unsquared(steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    return node.args[0] if isinstance(node, Apply) and _is_speed_squared(steps, node) else None


def _no_two(steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    match node:
        case Apply("*") if has(node, _TWO, G):
            return without(node, _TWO)
        case Apply("/", (above, Number(2))) if any(
            _is_speed_squared(steps, part) for part in walk(above)
        ):
            return above
        case Apply("sqrt", (Apply("/", (above, below)),)) if has(above, _TWO) and not has(above, G):
            return call("sqrt", without(above, _TWO) / below)
        # The 2 is folded into the 8 of 8fLQ²/π²gD⁵, and the 32 of Poiseuille's law.
        case Apply("/", (above, below)) if has(below, G) and (
            has(above, Number(8)) or has(above, Number(32))
        ):
            return 2 * node
    return None


def _no_root(step: Step, node: Expr) -> Expr | None:
    return node.args[0] if isinstance(node, Apply) and node.op == "sqrt" else None


def _algebra(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.anywhere("speed_not_squared", partial(_unsquared, steps))
    yield from steps.anywhere("two_lost", partial(_no_two, steps))
    yield from steps.anywhere("root_forgotten", _no_root)


def _unconverted(steps: Rewriter) -> Iterator[Slip]:
    """Yield the slips that leave a unit unconverted: in one value, or in all the data in it.

    A student may reuse an earlier answer unconverted too.
    """
    scheme = steps.scheme
    data: dict[Unit, dict[str, Expr]] = {}
    for name, unit in (
        {key: q.unit for key, q in scheme.numeric.items()} | {**scheme.units}
    ).items():
        coherent = coherent_unit(unit.dimension, scheme.system)
        is_coherent = math.isclose(unit.factor, coherent.factor) and not unit.zero
        if not is_coherent and unit.dimension not in (dims.ANGLE, dims.NONE):
            as_shown = (Symbol(name) / unit.factor - unit.zero) * coherent.factor
            yield from steps.swap("unit_not_converted", Symbol(name), as_shown, unit.label)
            if name in scheme.units:
                data.setdefault(unit, {})[name] = as_shown
    for unit, shown in data.items():
        rule = partial(lambda shown, _, node: substitute(node, shown), shown)
        yield from steps.everywhere("unit_not_converted", rule, unit.label)


def _weight_without(lost: tuple[Expr, ...], step: Step, node: Expr) -> Expr | None:
    return without(node, *lost) if isinstance(node, Apply) and has(node, RHO, G) else None


def _pressure_over(divisor: Expr, steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    """Divide a pressure by `divisor` where the step divides it by ρ alone, to give J/kg."""
    match node:
        case Apply("/", (above, below)) if has(below, RHO) and not has(below, G):
            if steps.dimension(above) == dims.PRESSURE:
                return above / (without(below, RHO) * divisor)
    return None


def _weight_for_mass(step: Step, node: Expr) -> Expr:
    return (
        G * node if step.dimension == dims.POWER and has(node, RHO) and not has(node, G) else node
    )


def _in_radians(step: Step, node: Expr) -> Expr | None:
    if isinstance(node, Apply) and node.op in ("sin", "cos", "tan"):
        return call(node.op, node.args[0] * math.degrees(1))
    return None


def _units(steps: Rewriter) -> Iterator[Slip]:
    yield from _unconverted(steps)
    for lost in ((G,), (RHO,), (RHO, G)):
        yield from steps.anywhere("forms_mixed", partial(_weight_without, lost))
    for divisor in (RHO * G, RHO / G):
        yield from steps.anywhere("forms_mixed", partial(_pressure_over, divisor, steps))
    yield from steps.anywhere("forms_mixed", _weight_for_mass)
    yield from steps.anywhere("degrees_for_radians", _in_radians)
    if steps.scheme.system == "SI":
        other = call("if", call(">", G, 9.9), 9.81, 10)
        yield from steps.everywhere("other_g", lambda _, node: other if node == G else None)


def _undisplaced(step: Step, node: Expr) -> Expr | None:
    match node:
        case Apply("+", (density, Apply("neg", (liquid,)))) if bare(liquid) == RHO:
            return density
    return ZERO if tag_of(node) == "displaced" else None


def _pressures(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.swap("gauge_for_absolute", P_ATM, ZERO)
    yield from steps.tags("absolute_for_gauge", ("gauge",), lambda p: p + P_ATM)
    yield from unlikely(steps.tags("gauge_for_absolute", ("gauge",), lambda p: p - P_ATM))
    for step, formula in steps.formulas.items():
        shift = _ATMOSPHERES.get(step.role)
        if shift and not step.implicit:
            yield Slip("absolute_for_gauge", {step.name: formula + shift})
    for step, formula in steps.formulas.items():
        level = next((node for node in walk(formula) if tag_of(node) == "elevation"), None)
        if level and step.setup and step.role in ("speed", "flow", "unknown", "machine_head"):
            for head in (level + P_ATM / (RHO * G), level - P_ATM / (RHO * G)):
                mistaken = rewrite(formula, {level: head}.get)
                yield Slip("atmosphere_added", {step.name: mistaken})
    yield from steps.swap("vapour_pressure_omitted", P_VAPOUR, ZERO)
    yield from steps.anywhere("manometer_density", _undisplaced)


def _terms(steps: Rewriter) -> Iterator[Slip]:
    elevations = steps.nodes(lambda node: tag_of(node) == "elevation")
    yield from steps.omit("elevation_dropped", "elevation")
    yield from steps.tags("elevation_sign", ("elevation",), lambda z: -z)
    for elevation in elevations:
        yield from steps.swap("elevation_dropped", elevation, ZERO)
        yield from steps.swap("elevation_sign", elevation, -elevation)
    yield from steps.omit("velocity_head_omitted", "outlet_kinetic")
    yield from steps.omit("velocity_head_omitted", "kinetic")
    for kinetic in steps.nodes(lambda node: tag_of(node) == "kinetic"):
        yield from steps.swap("velocity_head_omitted", kinetic, ZERO)
    yield from unlikely(steps.tags("velocity_head_sign", ("kinetic",), lambda head: -head))
    yield from steps.omit("velocity_head_omitted", "fitting:exit")
    yield from steps.tags("velocity_head_twice", ("outlet_kinetic",), lambda head: 2 * head)
    yield from steps.tags("velocity_head_twice", ("fitting:exit",), lambda k: k + 1)


def _loss_kind(steps: Rewriter, step: Step, node: Expr) -> str:
    """Classify a node as a "friction" or "fittings" loss, or else return "".

    A loss counts where it enters a sum or a balance, not where it is itself worked out.
    """
    role, tag = steps.role(node), tag_of(node)
    if step.role not in _LOSS_ROLES[1:] or role in ("friction_loss", "fitting_loss"):
        if role in ("friction_loss", "laminar_resistance") or tag == "friction":
            return "friction"
        if role in ("fitting_loss", "loss_coefficient") or tag.startswith("fitting:"):
            return "fittings"
    return ""


def _losses(steps: Rewriter) -> Iterator[Slip]:
    def omitted(kind: str, step: Step, node: Expr) -> Expr | None:
        return ZERO if _loss_kind(steps, step, node) == kind else None

    def whole(factor: float, npsh: bool | None, step: Step, node: Expr) -> Expr | None:
        if step.role in _LOSS_ROLES or npsh not in (None, step.role == "npsh"):
            return node
        is_loss = "loss" in (steps.role(node), tag_of(node)) or _loss_kind(steps, step, node)
        return node * factor if is_loss else None

    def as_torricelli(step: Step, node: Expr) -> Expr | None:
        """Rewrite a speed with Torricelli's formula, as if there were no losses.

        Between two tanks only losses limit the speed; without them, one is left with √(2gh).
        """
        match node:
            case Apply("sqrt", (Apply("/", (above, below)),)) if step.role == "speed":
                if all(
                    _loss_kind(steps, step, term) or steps.role(term) == "resistance"
                    for term in operands(below, "+")
                ):
                    return call("sqrt", above)
        return None

    def is_kinetic(node: Expr) -> bool:
        return tag_of(node) in ("kinetic", "outlet_kinetic")

    for step, formula in steps.formulas.items():
        ideal = rewrite(formula, partial(whole, 0, False, step))
        if ideal != formula and step.role != "speed" and any(map(is_kinetic, walk(ideal))):
            at_rest = rewrite(ideal, lambda node: ZERO if is_kinetic(node) else None)
            yield Slip("as_if_at_rest", {step.name: at_rest})
    yield from steps.anywhere("losses_omitted", partial(whole, 0, False))
    yield from steps.anywhere("losses_omitted", as_torricelli)
    yield from steps.anywhere("suction_loss_omitted", partial(whole, 0, True))
    yield from steps.anywhere("loss_wrong_side", partial(whole, -1, None))
    yield from steps.anywhere("friction_omitted", partial(omitted, "friction"))
    yield from steps.anywhere("fittings_omitted", partial(omitted, "fittings"))
    for fitting in steps.nodes(lambda node: tag_of(node).startswith("fitting:")):
        yield from steps.swap("fitting_omitted", fitting, ZERO)
    for count in steps.nodes(lambda node: tag_of(node) == "count"):
        yield from steps.swap("fitting_omitted", count, ONE)
        yield from steps.swap("fitting_omitted", count, count - 1)
    yield from steps.tags("fitting_omitted", ("count",), lambda _: ONE)
    for tags in (("contraction",), ("speed_coefficient",), ("contraction", "speed_coefficient")):
        yield from steps.tags("coefficient_omitted", tags, lambda _: ONE)


def _natural_logarithm(step: Step, node: Expr) -> Expr | None:
    match node:
        case Apply("log10", args):
            return call("ln", *args)
        case Apply("colebrook", args):
            return call("colebrook", *args, 1)
        case Apply("^", (Number(10), power)) if not isinstance(power, Number):
            return call("exp", power)
    return None


def _left_relative(steps: Rewriter, step: Step, node: Expr) -> Expr:
    """Drop the diameter that multiplies a roughness read back from Colebrook's equation."""
    if not has(node, Number(3.7)):
        return node
    return without(node, *(part for part in factors(node) if steps.dimension(part) == dims.LENGTH))


def _friction(steps: Rewriter) -> Iterator[Slip]:
    def other_law(law: Callable[[Expr], Expr], step: Step, node: Expr) -> Expr:
        numbers = [part for part in walk(node) if steps.role(part) == "reynolds"]
        applies = step.role == "friction_factor" and numbers and not step.implicit
        return law(numbers[0]) if applies else node

    yield from steps.results("fanning", ("friction_factor", "laminar_resistance"), lambda f: f / 4)
    yield from steps.results("fanning", ("laminar_resistance",), lambda f: 4 * f)
    yield from steps.tags("fanning", ("darcy",), lambda f: f / 4)
    yield from steps.tags("fanning", ("darcy",), lambda f: 4 * f)
    for law in (lambda re: 64 / re, lambda re: 0.3164 / re**0.25):
        yield from steps.anywhere("wrong_friction_law", partial(other_law, law))
    for step, formula in steps.formulas.items():
        for node in walk(formula) if step.role == "friction_factor" else ():
            if isinstance(node, Apply) and node.op == "if":
                yield from (Slip("wrong_friction_law", {step.name: law}) for law in node.args[1:])
    yield from steps.anywhere("natural_logarithm", _natural_logarithm)
    yield from steps.swap("dynamic_viscosity", NU, NU * RHO)
    for per_metre in (1, 1000):
        yield from steps.tags(
            "roughness_not_relative",
            ("relative_roughness",),
            partial(lambda scale, ratio: operands(ratio, "/")[0] * scale, per_metre),
        )
    yield from steps.anywhere("roughness_not_relative", partial(_left_relative, steps))


def _at_first_flow(time: Expr) -> Expr:
    """Rewrite a time to drain as if the flow kept its initial value.

    The true time is longer by 2 / (1 + √r), where r is the last head over the first.
    """
    slowing = next((bare(node) for node in walk(time) if tag_of(node) == "slowing"), ONE)
    return time * (2 - slowing) / 2


def _no_pressure_force(steps: Rewriter, step: Step, node: Expr) -> Expr | None:
    if step.formula is node or steps.dimension(node) != dims.FORCE:
        return None
    return ZERO if dims.PRESSURE in map(steps.dimension, factors(node)) else None


def _machines_and_forces(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.tags("efficiency_inverted", ("efficiency",), lambda eta: 1 / eta)
    yield from steps.tags("efficiency_omitted", ("efficiency",), lambda _: ONE)
    if not steps.nodes(lambda node: tag_of(node) == "other_draining"):
        yield from steps.results("constant_outflow", ("drain_time",), _at_first_flow)
    yield from steps.results(
        "reaction_for_action",
        ("force_x", "force_z", "anchor_x", "gate_force"),
        lambda force: -force,
    )
    yield from steps.omit("weight_omitted", "weight")
    yield from steps.tags("coefficient_omitted", ("alpha",), lambda _: ONE)
    yield from steps.tags("coefficient_omitted", ("beta",), lambda _: ONE)
    yield from steps.tags(
        "affinity_not_squared", ("affinity",), lambda square: call("sqrt", square)
    )
    yield from steps.omit("pressure_forces_omitted", "pressure_force")
    yield from steps.anywhere("pressure_forces_omitted", partial(_no_pressure_force, steps))


def _other_cone(power: Expr, step: Step, node: Expr) -> Expr | None:
    """Rewrite a cone's time to drain as if it integrated another power of the depth."""
    return {"cone": ONE / power, "cone_power": power}.get(tag_of(node))


def _over_a_weir_at_first_flow(step: Step, node: Expr) -> Expr:
    parts = {tag_of(part): bare(part) for part in walk(node)}
    if "pool" not in parts:
        return node
    return (
        parts["pool"] * (parts["first_head"] - parts.get("last_head", ZERO)) / parts["first_flow"]
    )


def _shapes_and_surfaces(steps: Rewriter) -> Iterator[Slip]:
    yield from steps.anywhere("upright_walls", partial(_other_cone, Number(0.5)))
    yield from steps.anywhere("constant_outflow", partial(_other_cone, Number(3)))
    yield from steps.anywhere("constant_outflow", _over_a_weir_at_first_flow)
    yield from steps.tags("one_speed_over_weir", ("strips",), lambda _: ONE)
    yield from steps.tags("whole_notch_angle", ("half_angle",), lambda half: 2 * half)
    yield from steps.omit("head_from_the_bed", "crest")
    yield from steps.tags("critical_energy", ("critical",), lambda _: ONE)
    yield from steps.omit("not_interpolated", "interpolation")
    yield from steps.tags("water_column", ("water_column",), lambda p: RHO * G * factors(p)[-1])


_FAMILIES = (
    _losses, _terms, continuity_slips, _algebra, _units, _pressures, _friction,
    _machines_and_forces, _shapes_and_surfaces, confusions,
)  # fmt: skip


@lru_cache(maxsize=256)
def slips(scheme: Scheme) -> tuple[Slip, ...]:
    """List every slip that an exercise's steps allow.

    For each mistake, the way that makes it throughout comes first.

    A large network has none: trying them would take many seconds, and some would fit by chance.
    """
    loops = (entry for entry in scheme.program.entries if isinstance(entry, Loop))
    iterated = sum(len(loop.unknowns) * len(loop.inner) for loop in loops)
    if iterated > _MOST_ITERATED or len(scheme.program.steps) > _MOST_STEPS:
        return ()
    steps = Rewriter(scheme)
    found: dict[object, Slip] = {}
    for slip in (slip for family in _FAMILIES for slip in family(steps)):
        identity = (slip.mistake, *slip.formulas.items())
        if identity not in found or slip.likely > found[identity].likely:
            found[identity] = slip
    return tuple(found.values())
