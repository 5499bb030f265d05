"""Why a line is wrong: its law, a value put in, its arithmetic, its units or its dimensions."""

import math
from collections.abc import Iterable, Iterator

from solver.marking.diagnosis import Finding, Tried, diagnose
from solver.marking.mistakes import MISTAKES
from solver.quantities.dimensions import describe
from solver.quantities.units import coherent_unit
from solver.reading.quantity import Typed
from solver.text import Text
from solver.tutor.smaller_questions import every_step_asked, every_value
from solver.tutor.working.estimates import Estimate, numbers_in
from solver.tutor.working.lines import Statement
from solver.tutor.working.vocabulary import LOSS, Interpretation, Vocabulary

_LAW = Text("This relation does not hold here.", "Cette relation n’est pas vraie ici.")
_VALUE = Text("This value is not right.", "Cette valeur n’est pas juste.")
_NUMBERS = Text(
    "This calculation does not give the left side. Write its formula in symbols first, to see"
    " whether the law or a value is at fault.",
    "Ce calcul ne donne pas le membre de gauche. Écrivez d’abord sa formule littérale, pour voir si"
    " l’erreur vient de la loi ou d’une valeur.",
)
_PUT_IN = Text(
    "The formula is right, but a value put in it is not.",
    "La formule est juste, mais une des valeurs que vous y mettez ne l’est pas.",
)
_ITS_VALUE = Text(
    "The formula is right, but not its result. Write the numbers that you put in it.",
    "La formule est juste, mais pas son résultat. Écrivez les valeurs que vous y mettez.",
)
_FORMULA_THEN_ARITHMETIC = Text(
    "The formula is right, the arithmetic is not.", "La formule est juste, mais pas le calcul."
)
_ARITHMETIC = Text("The arithmetic is not right.", "Le calcul n’est pas juste.")
_ALGEBRA = Text(
    "The start is right, but the next side is not equal to it.",
    "Le début est juste, mais le membre suivant ne lui est pas égal.",
)
_CONVERSION = Text(
    "The digits are right, but not their unit or their power of ten.",
    "Les chiffres sont justes, mais pas leur unité ou leur puissance de dix.",
)
_UNIT = Text(
    "The unit is that of {found}, but this is {wanted}.",
    "L’unité est celle qui convient pour {found}, alors qu’il s’agit ici de mesurer {wanted}.",
)
_NO_VALUE = Text(
    "This has no value: look for a division by zero, or the root of a negative number.",
    "Ceci n’a pas de valeur : cherchez une division par zéro, ou la racine d’un nombre négatif.",
)
DIMENSIONS = Text("The dimensions do not agree: {cause}.", "Ce n’est pas homogène : {cause}.")
COINCIDENCE = Text(
    "The two sides are equal for these numbers only by chance: the relation is not true in"
    " general.",
    "Les deux membres ne sont égaux que par hasard avec ces valeurs : la relation est fausse en"
    " général.",
)
_CONVERSIONS = (60.0, 3600.0, 3.6, 60_000.0)


def kind_of_fault(
    statement: Statement, link: int, left: Estimate | None, right: Estimate | None
) -> Finding:
    """Tell what kind of fault breaks a link, from what stands on each side of its sign."""
    before, after = statement.sides[link : link + 2]
    has_begun, subject = link > statement.defines, statement.subject
    if after.unit and statement.dimension not in (None, after.unit.dimension):
        assert statement.dimension
        kinds = {"found": describe(after.unit.dimension), "wanted": describe(statement.dimension)}
        return Finding("units", subject, _UNIT.fill(**kinds))
    if not (left and right):
        return Finding("arithmetic", subject, _NO_VALUE)
    if statement.signs[link] != "=":
        return Finding("wrong_law", subject, _LAW)
    if after.is_lone and before.is_numeric:
        if _is_a_conversion(left, right):
            return Finding("units", subject, _CONVERSION)
        return Finding(
            "arithmetic", subject, _FORMULA_THEN_ARITHMETIC if has_begun else _ARITHMETIC
        )
    if after.is_lone:
        return Finding("wrong_value", subject, _ITS_VALUE if has_begun else _VALUE)
    if before.is_numeric and after.is_numeric:
        return Finding("arithmetic", subject, _ARITHMETIC)
    has_values = any(number.value not in (0.5, 1, 2, 4) for number in numbers_in(after.formula))
    if has_begun and (after.is_numeric or has_values):
        return Finding("wrong_value", subject, _PUT_IN)
    return Finding(
        "wrong_law", subject, _ALGEBRA if has_begun else _NUMBERS if after.is_numeric else _LAW
    )


def _is_a_conversion(left: Estimate, right: Estimate) -> bool:
    if left.value * right.value <= 0:
        return False
    ratio = max(left.value / right.value, right.value / left.value)
    factors = (10.0 ** round(math.log10(ratio)), *_CONVERSIONS)
    return ratio > 2 and any(math.isclose(ratio, one, rel_tol=0.01) for one in factors)


def known_mistakes(
    vocabulary: Vocabulary,
    truth: Interpretation,
    step: str,
    value: float,
    digits: int | None,
    tried: Tried,
) -> list[Finding]:
    """Name the known mistakes that give a step this value."""
    scheme = every_step_asked(vocabulary.scheme)
    question = scheme.numeric[step]
    unit = coherent_unit(question.unit.dimension, scheme.system)
    typed = Typed(value, unit.from_si(value), unit, True, digits, question.unit)
    return diagnose(scheme, question, typed, every_value(vocabulary.scheme, truth), tried)


def missing_terms(truth: Interpretation, written: Iterable[str], gap: float) -> Iterator[Finding]:
    """Name the term of Bernoulli's equation, in any of its forms, by which two sides differ."""
    g, there = truth["g"], {f"{truth[name]:.9g}" for name in written if name in truth}
    speeds = (v for name, v in truth.items() if name.startswith("v_") and f"{v:.9g}" not in there)
    terms = [("losses_omitted", truth.get(LOSS, 0)), ("loss_wrong_side", 2 * truth.get(LOSS, 0))]
    terms += [("velocity_head_omitted", speed**2 / (2 * g)) for speed in speeds]
    for mistake, head in terms:
        if head and any(math.isclose(abs(gap), head * k) for k in (1, g, g * truth["rho"])):
            yield Finding(mistake, "", MISTAKES[mistake].message)
