"""Hardy Cross's method for one network, in words and formulas, with no value."""

from collections.abc import Iterator

from solver.derivation.hardy_cross import HAZEN_WILLIAMS_POWER, exponent
from solver.derivation.looped_network import Branch, LoopedNetwork
from solver.derivation.sections import law_formula
from solver.derivation.steps import Balanced, Step
from solver.derivation.textbook_forms import as_learnt
from solver.formulas.tree import PI, ZERO, Expr, Number, Symbol, call
from solver.hydraulics.installation import NU, G, Law
from solver.quantities.dimensions import LENGTH, TIME
from solver.text import Text
from solver.tutor.passages import Passage

# The mark keeps these general symbols apart from an exercise's own, and is not shown.
Q, H, R, M, F, C, L, D = (Symbol(f"{letter}__0") for letter in "QhrmfCLD")
RE, EPS, SUM_K, SUM_H, CHANGE, FALL = (
    Symbol(f"{name}__0") for name in ("Re", "eps", "sum_K", "Σh", "ΔQ", "ΔH")
)
RATIO = call("abs", H / Q)
RESISTANCE = TIME**2 / LENGTH**5

_DARCY = Text(
    "By the Darcy-Weisbach equation, a pipe’s head loss [[h__0]] follows from its resistance"
    " [[r__0]]:",
    "D’après la formule de Darcy-Weisbach, la perte de charge [[h__0]] d’une conduite se déduit"
    " de sa résistance [[r__0]] :",
)
_HAZEN = Text(
    "By the Hazen-Williams formula, in SI units, a pipe’s head loss [[h__0]] follows from its"
    " resistance [[r__0]]:",
    "D’après la formule de Hazen-Williams, en unités SI, la perte de charge [[h__0]] d’une"
    " conduite se déduit de sa résistance [[r__0]] :",
)
_LENGTHS = Text(
    "[[L__0]] includes the equivalent lengths of the fittings.",
    "[[L__0]] comprend les longueurs équivalentes des singularités.",
)
_VARYING = Text(
    "The friction factor depends on the flow, so work out [[f__0]] and [[r__0]] again for each"
    " new flow:",
    "Le coefficient de frottement dépend du débit : on recalcule [[f__0]] et [[r__0]] pour chaque"
    " nouveau débit.",
)
_CORRECT = Text(
    "Go round each loop, and count [[Q__0]] and [[h__0]] as negative in a pipe that flows against"
    " you. The losses should add up to zero. If they do not, add this correction to every flow of"
    " the loop, which keeps continuity:",
    "On parcourt chaque maille en comptant [[Q__0]] et [[h__0]] négativement là où l’écoulement"
    " est de sens contraire. La somme des pertes doit être nulle. Sinon, on ajoute à tous les"
    " débits de la maille cette correction, qui respecte la loi des nœuds :",
)
_PSEUDO = Text(
    "A path from one reservoir to another is a pseudo-loop. Its losses should add up to"
    " Δ*H*, the head of the first less that of the second:",
    "Un trajet d’un réservoir à un autre forme une maille fictive. La somme de ses pertes doit"
    " valoir Δ*H*, la charge du premier moins celle du second :",
)
_IN_TURN = Text(
    "Correct the loops in turn, always from the latest flows, and repeat until the corrections"
    " are negligible.",
    "On corrige les mailles l’une après l’autre, toujours à partir des derniers débits, et on"
    " recommence jusqu’à ce que les corrections soient négligeables.",
)
_REPEAT = Text(
    "Repeat until the correction is negligible.",
    "On recommence jusqu’à ce que la correction soit négligeable.",
)


def _darcy_resistance(factor: Expr, length: Expr, diameter: Expr, k: Expr) -> Expr:
    if k == ZERO:
        return 8 * factor * length / (PI**2 * G * diameter**5)
    return 8 * (factor * length / diameter + k) / (PI**2 * G * diameter**4)


def resistance_steps(balanced: Balanced) -> Iterator[Step]:
    """Yield a step for the resistance of each pipe whose friction factor is fixed."""
    mark = next(iter(balanced.pipes))  # another case may give the pipe another resistance
    for name, one in balanced.network.branches.items():
        if not (one.follows_reynolds or one.is_hazen_williams):
            factor = one.pipe.friction[0].value or ZERO
            formula = _darcy_resistance(factor, one.length, one.diameter, one.k)
            yield Step(f"r_{name.strip('_')}___{mark}", formula, RESISTANCE, "pipe_resistance")


def _factor(laws: tuple[Law, ...]) -> Expr:
    formula = law_formula(laws[-1], RE, EPS / D)
    for law in reversed(laws[:-1]):
        assert law.below is not None
        formula = call("if", call("<", RE, law.below), law_formula(law, RE, EPS / D), formula)
    return as_learnt(call("=", F, formula))


def _has_fittings(branches: list[Branch]) -> bool:
    return any(branch.k != ZERO for branch in branches)


def loss_laws(network: LoopedNetwork) -> Iterator[Passage]:
    """Say how each pipe's head loss follows from its flow."""
    branches = list(network.branches.values())
    if darcy := [one for one in branches if not one.is_hazen_williams]:
        resistance = _darcy_resistance(F, L, D, SUM_K if _has_fittings(darcy) else ZERO)
        yield Passage(_DARCY, (call("=", H, R * Q**2), call("=", R, resistance)))
    if hazen := [one for one in branches if one.is_hazen_williams]:
        power, local = HAZEN_WILLIAMS_POWER, _has_fittings(hazen)
        equations = (
            call("=", H, R * Q**power + (M * Q**2 if local else ZERO)),
            call("=", R, 10.67 * L / (C**power * D**4.87)),
            *[call("=", M, 8 * SUM_K / (PI**2 * G * D**4))] * local,
        )
        yield Passage(_HAZEN, equations)
    if any(one.length != (one.pipe.length or ZERO) for one in branches):
        yield Passage(_LENGTHS)
    if rules := dict.fromkeys(one.pipe.friction for one in branches if one.follows_reynolds):
        yield Passage(_VARYING, (call("=", RE, 4 * Q / (PI * D * NU)), *map(_factor, rules)))


def correction_laws(network: LoopedNetwork) -> Iterator[Passage]:
    """Say how the flows of a loop are corrected."""
    slope = Number(exponent(network)) * Symbol("Σ") * RATIO
    yield Passage(_CORRECT, (call("=", CHANGE, -(SUM_H / slope)),))
    if network.pseudo_loops:
        yield Passage(_PSEUDO, (call("=", CHANGE, -((SUM_H - FALL) / slope)),))
    yield Passage(_IN_TURN if len(network.loops) > 1 else _REPEAT)
