"""“Write the formula”: an expression in given symbols, right in any equivalent form."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING

from solver.exercise.notation import Notation, Symbols
from solver.exercise.reasoning import ReasoningQuestion
from solver.exercise.scattering import scattered
from solver.exercise.variant import Faulty, Variant
from solver.formulas.dimensions import Dimensions, require_dimension
from solver.formulas.evaluation import OUT_OF_DOMAIN, Undefined, Values, evaluate, magnitude
from solver.formulas.grammar import FormulaError
from solver.formulas.handwriting import in_one_line, read_handwriting
from solver.formulas.spelling import Alphabet
from solver.formulas.tree import Expr, Number, names_in, walk
from solver.marking.diagnosis import OWN, Finding
from solver.marking.equivalence import agree, difference, with_exact_constants
from solver.marking.paper import CORRECT, Mark
from solver.marking.questions import OwnMistake
from solver.quantities.dimensions import Dimension, describe
from solver.quantities.writing import write_number
from solver.text import EMPTY, LANGUAGES, Text, join

if TYPE_CHECKING:
    from solver.exercise.model import Exercise

_AGREEMENT = 1e-6  # between the key and the solution, as for any two routes

_WRONG_DIMENSION = Text(
    "I read {read}, which has the wrong dimension: {cause}.",
    "J’ai lu {read}, qui n’a pas la bonne dimension : {cause}.",
)
_NO_NUMBERS = Text(
    "Write each datum as its symbol, not as its value.",
    "Écrivez chaque donnée par son symbole, et non par sa valeur.",
)
_PARENTHESES = Text(
    "If that is not what you meant, put each divisor and what is under each root in parentheses.",
    "Si ce n’est pas ce que vous vouliez écrire, mettez entre parenthèses chaque dénominateur et"
    " le contenu de chaque racine.",
)
_BRACKETS_ADVICE = re.compile(r"\s*; (a number takes|l’unité d’un nombre).*")
_ONLY_A_NUMBER = Text(
    "This is a number. The question asks for a formula, which gives {kind} from the symbols.",
    "Ceci est un nombre. La question demande une formule, qui donne {kind} à partir des symboles.",
)
_INCORRECT = Text("This is not the right formula.", "Ce n’est pas la bonne formule.")
_NO_VALUE = Text(
    "It has no value for data that are possible here: {cause}.",
    "Elle n’a pas de valeur pour des données pourtant possibles : {cause}.",
)
_DISAGREE = Text(
    "The formula of {key} gives {formula}, but the solution gives {solution} (in SI units).",
    "La formule de {key} donne {formula}, mais la résolution donne {solution} (en unités SI).",
)
_UNDEFINED = Text(
    "The formula of {key} has no value: {cause}.",
    "La formule de {key} n’a pas de valeur : {cause}.",
)
_FROZEN = Text(
    "No sound data were found in which {name} varies, so a formula without it could pass for that"
    " of {key}. Loosen the constraints.",
    "Aucun jeu de données correct ne fait varier {name} : une formule sans ce symbole pourrait"
    " passer pour celle de {key}. Assouplissez les contraintes.",
)
_UNTYPABLE = Text(
    "Students could not type the formula of {key}: {cause}",
    "Les étudiants ne pourraient pas taper la formule de {key} : {cause}",
)


def as_a_sentence(clause: Text) -> Text:
    ending = "" if clause.en.endswith("?") else "."
    return join([clause.capitalised(), ending], "")


@dataclass(frozen=True, eq=False, kw_only=True)
class FormulaQuestion(ReasoningQuestion):
    source: str  # the key, as the teacher wrote it
    formula: Expr
    equals: Expr  # the same value, from the steps
    subject: str  # the name whose symbol stands on the left
    symbols: Dimensions  # those that an answer may use
    dimension: Dimension
    where: Mapping[str, Expr]  # the symbols that only this question has
    mistakes: tuple[OwnMistake, ...] = ()
    explanation: Text = EMPTY

    @property
    def uses(self) -> tuple[str, ...]:
        shared = (name for name in names_in(self.formula) if name not in self.where)
        return (*shared, *names_in(self.equals, *self.where.values()))

    def values(self, variant: Variant) -> Values:
        """Raises `Undefined`."""
        own = {name: evaluate(formula, variant.values) for name, formula in self.where.items()}
        return {**variant.values, **own}

    def read(self, exercise: "Exercise", text: str, language: str) -> Expr:
        """Raises `FormulaError`."""
        subject = Symbols(exercise, language)[self.subject]
        letters = alphabet(self, exercise, language)
        return read_handwriting(text, letters, self.symbols, self.dimension, subject)

    def answer(self, variant: Variant) -> str:
        return self.source

    def mark(self, variant: Variant, text: str, language: str) -> Mark:
        try:
            formula = self.read(variant.exercise, text, language)
        except FormulaError as error:
            return Mark("unreadable", 0, as_a_sentence(error.message)(language))
        echo = in_one_line(formula, alphabet(self, variant.exercise, language), language)
        if cause := self._wrong_dimension(formula, echo):
            return Mark("unreadable", 0, cause(language))
        return replace(self._judge(variant, formula, language), echo=echo, reading=formula)

    def _wrong_dimension(self, formula: Expr, echo: str) -> Text | None:
        if not names_in(formula) and names_in(self.formula):
            return _ONLY_A_NUMBER.fill(kind=describe(self.dimension))
        try:
            require_dimension(formula, self.dimension, self.symbols)
        except FormulaError as error:
            # Units in brackets are for authors.
            cause = Text(
                *(_BRACKETS_ADVICE.sub("", s) for s in (error.message.en, error.message.fr))
            )
            numbers = (node.value for node in walk(formula) if isinstance(node, Number))
            has_data = any(number > 8 or number * 4 % 1 for number in numbers)
            said = _WRONG_DIMENSION.fill(read=echo, cause=cause)
            has_a_bar = "/" in echo or "√" in echo
            return join([said, _NO_NUMBERS if has_data else _PARENTHESES if has_a_bar else EMPTY])
        return None

    def _judge(self, variant: Variant, formula: Expr, language: str) -> Mark:
        points = _points(self, variant.exercise)
        if any(agree(f, self.formula, points) for f in (formula, with_exact_constants(formula))):
            return Mark("correct", 1, CORRECT(language))
        for rank, own in enumerate(self.mistakes, 1):
            if agree(formula, own.formula, points):
                said = Notation(variant, language).plain(own.message)
                finding = Finding(f"{OWN}{self.key}:{rank}", self.key, own.message)
                return Mark("incorrect", 0, f"{_INCORRECT(language)} {said}", findings=(finding,))
        if slip := difference(formula, self.formula, points):
            finding = Finding(slip[0], self.key, slip[1])
            return Mark("incorrect", 0, join([_INCORRECT, slip[1]])(language), findings=(finding,))
        try:
            for point in points:
                evaluate(formula, point)
        except Undefined as error:
            message = join([_INCORRECT, _NO_VALUE.fill(cause=error.message)])
            return Mark("incorrect", 0, message(language))
        return Mark("incorrect", 0, _INCORRECT(language))

    def _fault(self, message: Text, variant: Variant) -> Faulty:
        fault = Faulty(message.fill(key=self.key), where=("questions", self.key, "write"))
        fault.numbers, fault.data = variant.numbers, variant.data
        return fault

    def verify(self, variant: Variant) -> None:
        try:
            values = self.values(variant)
            found, solution = evaluate(self.formula, values), evaluate(self.equals, variant.values)
        except Undefined as error:
            raise self._fault(_UNDEFINED.fill(cause=error.message), variant) from None
        noise = 1e-9 * magnitude(self.formula, values)
        if not math.isclose(found, solution, rel_tol=_AGREEMENT, abs_tol=noise):
            shown = {"formula": write_number(found, 7), "solution": write_number(solution, 7)}
            raise self._fault(_DISAGREE.fill(**shown), variant)
        for language in LANGUAGES:
            try:
                typed = self.read(variant.exercise, self.source, language)
            except FormulaError as error:
                cause = as_a_sentence(error.message)
                raise self._fault(_UNTYPABLE.fill(cause=cause), variant) from None
            if not agree(typed, self.formula, [values]):
                echo = in_one_line(typed, alphabet(self, variant.exercise, language), language)
                raise self._fault(_UNTYPABLE.fill(cause=f"→ {echo}"), variant)

    def verify_marking(self, exercise: "Exercise") -> None:
        for variant in scattered(exercise):
            self.verify(variant)
        points = _points(self, exercise)
        for name in names_in(self.formula):
            if len({point[name] for point in points}) < 2:
                raise self._fault(_FROZEN.fill(name=name), exercise.variant())


@lru_cache(maxsize=256)
def alphabet(question: FormulaQuestion, exercise: "Exercise", language: str) -> Alphabet:
    """The other language's symbols are read too: an answer outlives a change of language."""
    languages = sorted(LANGUAGES, key=lambda other: other != language)
    tables = [Symbols(exercise, one) for one in languages]
    others = [name for name in exercise.variant().values if name not in question.symbols]
    return Alphabet(
        {name: tuple(table[name] for table in tables) for name in question.symbols},
        tuple(table[name] for name in others for table in tables),
    )


@lru_cache(maxsize=256)
def _points(question: FormulaQuestion, exercise: "Exercise") -> list[Values]:
    """Those where the key has a value. The nominal data always do."""
    points = []
    for variant in scattered(exercise):
        with suppress(*OUT_OF_DOMAIN):
            evaluate(question.formula, values := question.values(variant))
            points.append(values)
    return points or [question.values(exercise.variant())]
