"""Read a working into statements, and do the arithmetic on the student's own numbers.

Nothing here knows the solution, so all of it may be shown where verdicts are withheld.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from solver.formulas.evaluation import Undefined, Values, evaluate
from solver.formulas.grammar import FormulaError
from solver.formulas.student_tokens import Alphabet
from solver.formulas.tree import Expr, Number, Symbol, names_in, substitute, walk
from solver.formulas.typography import plain_line
from solver.hydraulics.effort import OverBudget, budget
from solver.marking.paper import Mark
from solver.quantities.dimensions import ANGLE, Dimension
from solver.quantities.units import coherent_unit
from solver.reading.quantity import Context
from solver.text import EMPTY, Text, join
from solver.tutor.passages import as_a_sentence
from solver.tutor.working.sides import Side, SideReader
from solver.tutor.working.vocabulary import Vocabulary

MOST_LINES, LONGEST_LINE = 60, 200
EFFORT = 40_000  # for the reading of a whole working, and again for its judging

_MOST_SIDES = 8
_SIGNS = {"=": "=", "==": "=", "≈": "=", "≃": "=", "~=": "=", "≤": "<=", "≥": ">="}
_RELATION = re.compile(r"(<=|>=|==|~=|[=≈≃<>≤≥])")
_THEN = r"=>|<=>|->|[⇒⟹⇔→∴]|\b(?:so|then|hence|thus|and|donc|alors|soit|et|d[’']où)\b"
_BETWEEN_STATEMENTS = re.compile(rf"(?:{_THEN}|[;,](?=\s)|;)(?![^(]*\))", re.IGNORECASE)
_TITLE = re.compile(r"^(?:\d+[.)]\s+(?=[^\W\d])|[-•*]\s+(?=[^\W\d]\w*\s*=)|[^=<>]*\w{3}[^=<>]*:\s)")
_SECOND_SUBSCRIPT = re.compile(r"(_[^\W_]+),(?=[^\W_]+(?!\w))")  # h_f,1 is how we print h_f_1
_WORDS = re.compile(r"[^\W\d_]{2,}(?:[ ’'-]+[^\W\d_]+)*\.?")
_ENDING = re.compile(r"(?<=\S)\s*=\s*\??$|\s\((?:[^\W\d_]+ )*[a-zé]{6,}\)$")
_NAME = re.compile(r"[^\W\d_]\w{0,19}")
_EITHER_CASE = "vqpdr"  # V is v, but a student's h_1 need not be H_1

_TOO_MANY = Text(
    "The pad reads {most} lines. Remove some that you no longer need.",
    "Le brouillon lit {most} lignes. Effacez celles dont vous n’avez plus besoin.",
).fill(most=MOST_LINES)
_TOO_LONG = Text(
    "This line is too long: keep to {most} characters and {sides} sides. Split it in two.",
    "Cette ligne est trop longue : {most} caractères et {sides} membres au plus. Coupez-la en"
    " deux.",
).fill(most=LONGEST_LINE, sides=_MOST_SIDES)
TOO_HARD = Text(
    "The lines down to this one take too long to work out. Remove or simplify some of them.",
    "Les lignes jusqu’à celle-ci sont trop longues à traiter. Effacez-en ou simplifiez-les.",
)
_EMPTY_SIDE = Text("one side of a sign is empty", "il manque un membre à côté d’un signe")
_AS_A_NOTE = Text(
    "To write a note, start the line with #.", "Pour écrire une note, commencez la ligne par #."
)


@dataclass(frozen=True)
class Statement:
    """A chain of sides, with the sign between each two."""

    sides: tuple[Side, ...]
    signs: tuple[str, ...]
    dimension: Dimension | None
    defines: bool = False  # its first side is a name of the student's own, met for the first time
    result: float | None = None  # of its last side, from the student's own numbers, in SI
    missing: tuple[str, ...] = ()  # the names whose values that result still needs

    @property
    def subject(self) -> str:
        """The name of the symbol whose value it gives, or else ""."""
        return self.sides[0].symbol if set(self.signs) == {"="} else ""


@dataclass(frozen=True)
class Line:
    """One line of a working, as it was read."""

    text: str
    statements: tuple[Statement, ...] = ()  # none in a note
    fault: Text = EMPTY  # why it cannot be read

    def refusal(self, language: str) -> Mark | None:
        return Mark("unreadable", 0, self.fault(language)) if self.fault else None


@lru_cache(maxsize=64)
def _with_own(alphabet: Alphabet, names: tuple[str, ...]) -> Alphabet:
    return alphabet.extended(names)


def in_course_units(formula: Expr, statement: Statement, vocabulary: Vocabulary) -> Expr:
    """Rewrite a side whose bare numbers are in feet and pounds, so that it gives SI."""
    if statement.dimension is None:
        return formula

    def factor(dimension: Dimension) -> float:
        return coherent_unit(dimension, vocabulary.scheme.system).factor

    known = [name for name in names_in(formula) if name in vocabulary.dimensions]
    scaled = {name: Symbol(name) / factor(vocabulary.dimensions[name]) for name in known}
    return substitute(formula, scaled) * factor(statement.dimension)


class WorkingReader:
    """A reader of one working. It learns the student's own names and values as it goes.

    `found` has the values that they have got right elsewhere.
    """

    def __init__(
        self, vocabulary: Vocabulary, data: Values, found: Values, context: Context
    ) -> None:
        self.vocabulary, self.data, self.context = vocabulary, data, context
        self.reached = {**data, **found}
        self.own: tuple[str, ...] = ()
        self.dimensions = dict(vocabulary.dimensions)
        self._last: Statement | None = None

    @property
    def alphabet(self) -> Alphabet:
        return (
            _with_own(self.vocabulary.alphabet, self.own) if self.own else self.vocabulary.alphabet
        )

    def lines(self, text: str) -> Iterator[Line]:
        left: float = EFFORT
        for rank, line in enumerate(filter(None, map(str.strip, text.splitlines()))):
            read = Line(line, fault=_TOO_MANY if rank >= MOST_LINES else TOO_HARD)
            if rank < MOST_LINES and left > 0:
                with suppress(OverBudget), budget(left) as effort:
                    read = self._line(line)
                left = effort.left
            yield read

    def _line(self, text: str) -> Line:
        body = _SECOND_SUBSCRIPT.sub(r"\1_", re.split("#|//", text)[0].strip()[: LONGEST_LINE + 1])
        if len(body) > LONGEST_LINE:
            return Line(text, fault=_TOO_LONG)
        if body.endswith(":"):
            return Line(text)
        pieces = _BETWEEN_STATEMENTS.split(_ENDING.sub("", _TITLE.sub("", body)))
        # Words after a statement are its conclusion, as in "so turbulent".
        pieces[1:] = [piece for piece in pieces[1:] if not _WORDS.fullmatch(piece.strip())]
        before = self.own, dict(self.reached), dict(self.dimensions)
        try:
            return Line(text, tuple(self._statement(one) for one in pieces if one.strip()))
        except FormulaError as error:
            self.own, self.reached, self.dimensions = before
            if error.message is _TOO_LONG:
                return Line(text, fault=_TOO_LONG)
            advice = EMPTY if _RELATION.search(body) else _AS_A_NOTE
            return Line(text, fault=join([as_a_sentence(error.message), advice]))

    def _statement(self, text: str) -> Statement:
        pieces = [piece.strip() for piece in _RELATION.split(text.strip().rstrip("."))]
        texts, signs = pieces[::2], tuple(_SIGNS.get(sign, sign) for sign in pieces[1::2])
        if len(texts) > _MOST_SIDES:
            raise FormulaError(_TOO_LONG)
        # A line that starts with a sign goes on from the one before.
        carried = self._last if not texts[0] else None
        if not all(texts[1:]) or not (texts[0] or carried):
            raise FormulaError(_EMPTY_SIDE)
        if signs and _WORDS.fullmatch(texts[0]) and not self._is_in_symbols(texts[0]):
            texts[0] = "_".join(texts[0].split())  # a name such as "total loss"
        if carried:
            head = carried.sides[: 1 if carried.subject else 0] + carried.sides[-1:]
            statement = self._chain(texts[1:], ("=",) * (len(head) - 1) + signs, head)
        elif signs[:1] == ("=",) and (name := self._new_name(texts)):
            statement = self._definition(name, self._chain(texts[1:], signs[1:]))
        else:
            statement = self._chain(texts, signs)
        needed = names_in(statement.sides[-1].formula)
        missing = tuple(name for name in needed if name not in self.reached)
        statement = self._last = replace(statement, result=self._result(statement), missing=missing)
        if statement.result is not None and statement.subject not in ("", *self.data):
            self.reached[statement.subject] = statement.result
        return statement

    def _chain(
        self, texts: list[str], signs: tuple[str, ...], head: tuple[Side, ...] = ()
    ) -> Statement:
        reader, sides = SideReader(self.alphabet, self.dimensions, self.context), list(head)

        def dimension() -> Dimension | None:
            lone = (self.dimensions.get(side.symbol) for side in sides)
            units = (side.unit.dimension for side in sides if side.unit)
            plain = (reader.dimension(s.formula) for s in sides if _shows_its_dimension(s))
            return next(filter(None, (*lone, *units, *plain)), None)

        for text in texts:
            sides.append(reader.read(text, dimension()))
        if len(sides) > 1 and sides[-1].symbol and not sides[0].symbol and set(signs) == {"="}:
            sides.reverse()
        return Statement(tuple(sides), signs, dimension())

    def _is_in_symbols(self, text: str) -> bool:
        try:
            return bool(self.alphabet.tokens(plain_line(text)))
        except FormulaError:
            return False

    def _new_name(self, texts: list[str]) -> str:
        """Return the first side if it is a name that is no symbol yet, or else ""."""
        name, alphabet = plain_line(texts[0]), self.alphabet
        if not _NAME.fullmatch(name) or name in alphabet.names:
            return ""
        try:
            tokens = alphabet.tokens(name)
        except FormulaError:
            return name
        if len(tokens) == 1 and name[0].lower() not in _EITHER_CASE:
            return name
        # Such as V for v, or ρgh: symbols after all, unless the other side is something else.
        left, right = self._chain(texts[:1], ()), self._chain(texts[1:], ("=",) * (len(texts) - 2))
        is_alike = right.dimension in (None, left.dimension)
        return "" if is_alike and (len(tokens) == 1 or right.dimension) else name

    def _definition(self, name: str, meaning: Statement) -> Statement:
        self.own += (name,)
        if meaning.dimension:
            self.dimensions[name] = meaning.dimension
        sides = (Side((Symbol(name),)), *meaning.sides)
        return Statement(sides, ("=", *meaning.signs), meaning.dimension, defines=True)

    def _result(self, statement: Statement) -> float | None:
        last = statement.sides[-1]
        if set(statement.signs) - {"="} or not self.reached.keys() >= set(names_in(last.formula)):
            return None
        formula = last.formula
        if last.unit:
            formula = formula * last.unit.factor
        elif last.is_lone and statement.dimension == ANGLE:
            formula = formula * (math.pi / 180)
        elif not any(isinstance(node, Number) and node.unit for node in walk(formula)):
            formula = in_course_units(formula, statement, self.vocabulary)
        with suppress(Undefined):
            return evaluate(formula, self.reached)
        return None


def _shows_its_dimension(side: Side) -> bool:
    """Tell whether a side has symbols or units, and no bare number that may stand for a value."""
    numbers = [node for node in walk(side.formula) if isinstance(node, Number)]
    has_units = any(number.unit for number in numbers)
    is_plain = all(number.unit or number.value in (0.5, 1, 2, 4) for number in numbers)
    return is_plain and (has_units or not side.is_numeric)
