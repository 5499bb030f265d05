"""“Write the formula”: an expression in given symbols, right in any equivalent form."""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from solver.exercise.definition import Definition, Faulty
from solver.exercise.notation import Notation, Symbols, as_plain_words
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.sample_variants import sample_variants
from solver.exercise.variant import Variant, nominal_variant
from solver.formulas.dimensions import Dimensions, require_dimension
from solver.formulas.evaluation import OUT_OF_DOMAIN, Undefined, Values, evaluate, magnitude
from solver.formulas.grammar import FormulaError
from solver.formulas.student_parser import MAX_LENGTH, in_one_line, read_handwriting
from solver.formulas.student_tokens import Alphabet
from solver.formulas.tree import Expr, Number, Symbol, call, names_in, walk
from solver.marking.diagnosis import OWN, Finding
from solver.marking.equivalence import agree, difference, with_exact_constants
from solver.marking.paper import CORRECT, Mark
from solver.marking.questions import OwnMistake
from solver.quantities.dimensions import Dimension, describe
from solver.quantities.formatter import write_number
from solver.text import EMPTY, LANGUAGES, OR, Text, join, listing
from solver.tutor.passages import as_a_sentence

_AGREEMENT = 1e-6  # between the key and the solution, as for any two routes
_MOST_OFFERED = 4  # readings of a doubtful text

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
_SEVERAL_READINGS = Text(
    "this can be read as {readings}; write the one that you mean",
    "cela peut se lire {readings} ; écrivez ce que vous voulez dire",
)
_QUOTED = Text("“{text}”", "« {text} »")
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


class AmbiguousFormula(FormulaError):
    """A text that could mean several `formulas`. Each of `readings` is a text that means one."""

    def __init__(self, formulas: Sequence[Expr], letters: Alphabet) -> None:
        readings = [in_one_line(formula, letters, letters.language) for formula in formulas]
        quoted = listing((_QUOTED.fill(text=text) for text in readings), OR)
        super().__init__(_SEVERAL_READINGS.fill(readings=quoted))
        self.formulas = formulas
        self.readings = tuple(text for text in readings if len(text) <= MAX_LENGTH)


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
        """Return the variant's values, with this question's own symbols. Raises `Undefined`."""
        own = {name: evaluate(formula, variant.values) for name, formula in self.where.items()}
        return {**variant.values, **own}

    def _readings(self, exercise: Definition, text: str, language: str) -> list[Expr]:
        subject = Symbols(exercise, language)[self.subject]
        letters = alphabet(self, exercise, language)
        return read_handwriting(text, letters, self.symbols, self.dimension, subject)

    def read(self, exercise: Definition, text: str, language: str) -> Expr:
        """Parse a student's formula. Raises `FormulaError` if it is unreadable or ambiguous.

        The key has no say: a refusal spends no try, so it must not tell whether a reading is right.
        """
        usual, *rivals = self._readings(exercise, text, language)
        different = [usual]
        for rival in rivals:
            points = [at for at in _points(self, exercise) if _has_value(rival, at)]
            if points and not any(agree(other, rival, points) for other in different):
                different.append(rival)
        if len(different) > 1:
            raise AmbiguousFormula(different[:_MOST_OFFERED], alphabet(self, exercise, language))
        return usual

    @property
    def about(self) -> str:
        return self.subject

    def solution(self, variant: Variant) -> Text:
        equation = call("=", Symbol(self.subject), self.formula)
        lines = (as_plain_words(Notation(variant, one).one_line(equation)) for one in LANGUAGES)
        return join([self.explanation, Text(*lines)])

    def answer(self, variant: Variant) -> str:
        return self.source

    def mark(self, variant: Variant, text: str, language: str) -> Mark:
        try:
            formula = self.read(variant.exercise, text, language)
        except FormulaError as error:
            readings = error.readings if isinstance(error, AmbiguousFormula) else ()
            return Mark("unreadable", 0, as_a_sentence(error.message)(language), readings=readings)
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
                typed = self._readings(variant.exercise, self.source, language)[0]
            except FormulaError as error:
                cause = as_a_sentence(error.message)
                raise self._fault(_UNTYPABLE.fill(cause=cause), variant) from None
            if not agree(typed, self.formula, [values]):
                echo = in_one_line(typed, alphabet(self, variant.exercise, language), language)
                raise self._fault(_UNTYPABLE.fill(cause=f"→ {echo}"), variant)

    def verify_marking(self, exercise: Definition) -> None:
        for variant in sample_variants(exercise):
            self.verify(variant)
        points = _points(self, exercise)
        for name in names_in(self.formula):
            if len({point[name] for point in points}) < 2:
                raise self._fault(_FROZEN.fill(name=name), nominal_variant(exercise))


@lru_cache(maxsize=256)
def alphabet(question: FormulaQuestion, exercise: Definition, language: str) -> Alphabet:
    """Build the alphabet of symbols with which a student's formula is read.

    The other language's symbols are read too: an answer outlives a change of language.
    """
    languages = sorted(LANGUAGES, key=lambda other: other != language)
    tables = [Symbols(exercise, one) for one in languages]
    others = [name for name in nominal_variant(exercise).values if name not in question.symbols]
    return Alphabet(
        {name: tuple(table[name] for table in tables) for name in question.symbols},
        tuple(table[name] for name in others for table in tables),
        language,
    )


def _has_value(formula: Expr, point: Values) -> bool:
    try:
        evaluate(formula, point)
    except Undefined:
        return False
    return True


@lru_cache(maxsize=256)
def _points(question: FormulaQuestion, exercise: Definition) -> list[Values]:
    """Return the sets of values at which formulas are compared.

    Only those where the key has a value are kept. It always has one with the nominal data.
    """
    points = []
    for variant in sample_variants(exercise):
        with suppress(*OUT_OF_DOMAIN):
            evaluate(question.formula, values := question.values(variant))
            points.append(values)
    return points or [question.values(nominal_variant(exercise))]
