"""A simulated paper as it reaches the marker: solved from a variant's data, then typed."""

import math
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import solver
from benchmarks import papers
from benchmarks.papers.pen import Plant
from solver.exercise.model import Exercise
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.questions import NumberQuestion

BANK = Path(__file__).parent.parent / "exercises" / "bank"
SLUGS = sorted(path.stem for path in BANK.glob("*.yaml"))

# The unit that a student may have in mind while typing a bare number beside another.
_IN_MIND = {
    "L/s": (("m3/s", 1.0),),
    "L/min": (("m3/s", 1.0), ("L/s", 1e-3)),
    "gpm": (("ft3/s", 0.3048**3),),
    "mm": (("m", 1.0),),
    "cm2": (("m2", 1.0),),
    "Pa": (("kPa", 1e3),),
    "kPa": (("Pa", 1.0), ("bar", 1e5)),
    "bar": (("Pa", 1.0),),
    "kN": (("N", 1.0),),
    "kW": (("W", 1.0),),
    "MW": (("W", 1.0), ("kW", 1e3)),
    "s": (("min", 60.0),),
    "deg": (("rad", 1.0),),
}


@cache
def exercise(slug: str) -> Exercise:
    return solver.load_exercise(BANK / f"{slug}.yaml")


def data_of(variant: Variant) -> dict[str, float]:
    """Return the data and conventions that the statement and its table show."""
    conventions = {name: variant.values[name] for name in ("g", "rho", "nu", "p_atm", "p_v")}
    return conventions | variant.given


def on_paper(variant: Variant) -> list[str]:
    """List the questions that a paper answers: the numbers and the choices."""
    questions = variant.exercise.questions
    return [key for key in questions if not isinstance(questions[key], ReasoningQuestion)]


def written(number: float, digits: int = 3, decimals: int = -99) -> str:
    """Format a number with at least so many significant digits and decimals.

    >>> written(0.018264), written(318310), written(1107.346, decimals=2)
    ('0.0183', '318000', '1107.35')
    """
    if not number or not 1e-6 < abs(number) < 1e9:
        return f"{number:.{digits - 1}e}"
    decimals = max(decimals, digits - 1 - math.floor(math.log10(abs(number))))
    return f"{round(number, decimals):.{max(decimals, 0)}f}"


def _typed(question: NumberQuestion, value: float) -> str:
    """Format an answer in its field's unit, to three digits.

    A level or a head goes to the centimetre where the field asks for decimals.
    """
    asks_for_decimals = question.tolerance.absolute and question.unit.text == "m"
    return written(question.unit.from_si(value), decimals=2 if asks_for_decimals else -99)


def _units_in_mind(variant: Variant) -> Mapping[Plant, tuple[str, float]]:
    return {
        Plant("degrees_for_radians" if unit == "rad" else "other_unit", f"{key} in {unit}"): (
            key,
            size,
        )
        for key, question in variant.scheme.numeric.items()
        for unit, size in _IN_MIND.get(question.unit.text, ())
    }


def plantable(variant: Variant) -> list[Plant]:
    """List the mistakes that can be planted in the paper, or in typing its results."""
    return [*papers.plantable(variant.exercise.slug, data_of(variant)), *_units_in_mind(variant)]


def sit(variant: Variant, rounding: bool = False, planted: Plant | None = None) -> dict[str, str]:
    """Solve a variant as on paper, and return the text typed in each field."""
    results = papers.solve(variant.exercise.slug, data_of(variant), rounding, planted)
    typed = {
        key: result if isinstance(result, str) else _typed(variant.scheme.numeric[key], result)
        for key, result in results.items()
    }
    if planted and planted in (in_mind := _units_in_mind(variant)):
        key, size = in_mind[planted]
        typed[key] = written(float(results[key]) / size)
    return typed
