"""A student's working as a page shows it: each line typeset, with its verdict and its result."""

from collections.abc import Iterable
from dataclasses import dataclass
from html import escape

from solver.exercise.definition import Definition
from solver.exercise.notation import Notation, Symbols
from solver.exercise.variant import Variant
from solver.formulas.mathml import RELATIONS
from solver.formulas.student_tokens import plain_symbol
from solver.formulas.tree import Number
from solver.marking.paper import Mark
from solver.marking.questions import NumberQuestion
from solver.page_parts.cache import cached_per_owner
from solver.quantities.dimensions import NONE
from solver.quantities.formatter import write_quantity
from solver.quantities.units import Unit, coherent_unit
from solver.text import listing
from solver.tutor.working.lines import Line, Statement

_SIGNS = "= ( ) / * + − ² √ π Σ _"
_USUAL_CONVENTIONS = ("g", "rho", "nu")
_RESULT_DIGITS = 5  # enough to carry on with


@dataclass(frozen=True)
class ShownLine:
    text: str
    equations_html: tuple[str, ...]  # none for a note, or a line that cannot be read
    mark: Mark | None
    result: str = ""  # of its arithmetic, where the student has not written it
    question: str = ""  # the key of the question that it gives a value for
    number: int = 0  # of that question
    answer: str = ""  # that value, as text for its field
    missing: str = ""  # the symbols whose values its arithmetic waits for


@cached_per_owner
def keys(exercise: Definition, language: str) -> str:
    """List the signs and symbols that a phone's keyboard makes hard to type."""
    parameters = exercise.parameters.values()
    names = [one.name for one in parameters if not one.is_convention]
    names += [key for key, one in exercise.questions.items() if isinstance(one, NumberQuestion)]
    symbols = Symbols(exercise, language)
    shown = (plain_symbol(symbols[name]) for name in (*_USUAL_CONVENTIONS, *names))
    return " ".join([_SIGNS, *dict.fromkeys(shown)])


def lines(
    variant: Variant, text: str, language: str, *, judged: bool, found: Iterable[str] = ()
) -> list[ShownLine]:
    """Show each line. Unless `judged`, only one that cannot be read has a mark."""
    if not text.strip():
        return []
    pad, notation = variant.working_pad(language), Notation(variant, language)
    read = pad.read(text, found)
    if not judged:
        return [_shown(line, line.refusal(language), notation) for line in read]
    judge = pad.judge()
    shown = [_shown(line, judge.mark(line), notation) for line in read]
    return [
        ShownLine(one.text, one.equations_html, one.mark) if number in judge.misread else one
        for number, one in enumerate(shown, 1)
    ]


def _shown(line: Line, mark: Mark | None, notation: Notation) -> ShownLine:
    equations = tuple(_typeset(one, notation) for one in line.statements)
    if not line.statements:
        return ShownLine(line.text, equations, mark)
    if (last := line.statements[-1]).result is None:
        is_waiting = last.subject and not (mark and mark.verdict == "incorrect")
        symbols = (plain_symbol(notation.symbols[name]) for name in last.missing if is_waiting)
        return ShownLine(line.text, equations, mark, missing=listing(symbols)(notation.language))
    scheme, side = notation.variant.scheme, last.sides[-1]
    question = scheme.numeric.get(last.subject)
    usual = coherent_unit(last.dimension or NONE, scheme.system)

    def written(unit: Unit) -> str:
        return write_quantity(last.result or 0, unit, _RESULT_DIGITS)(notation.language)

    unit = question.unit if question else side.unit or usual
    result = "" if side.is_lone else written(unit)
    # A bare number may be in either unit, and a wrong unit must not be passed on as a right one.
    is_doubtful = side.is_lone and not side.unit and unit.factor != usual.factor
    if not question or is_doubtful or (side.unit and side.unit.dimension != unit.dimension):
        return ShownLine(line.text, equations, mark, result)
    number = list(scheme.questions).index(question.key) + 1
    return ShownLine(line.text, equations, mark, result, question.key, number, written(unit))


def _typeset(statement: Statement, notation: Notation) -> str:
    pieces = []
    for sign, side in zip(("", *statement.signs), statement.sides, strict=True):
        formula, unit = side.formula, side.unit
        if unit and isinstance(formula, Number):
            formula, unit = Number(unit.to_si(formula.value), unit.text), None
        if sign not in ("", "="):
            pieces.append(f"<span>&nbsp;{escape(RELATIONS[sign])}&nbsp;</span>")
        pieces.append(notation.typesetter.line(formula, continued=sign == "="))
        pieces += [f"<span>&nbsp;{escape(unit.label(notation.language))}</span>"] if unit else []
    return "".join(pieces)
