"""Judge each line of a working: against the solution, then against the student's own errors."""

import math
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import astuple, replace
from itertools import islice, product

from scipy.optimize import root_scalar

from solver.formulas.dimensions import require_dimension
from solver.formulas.evaluation import OUT_OF_DOMAIN
from solver.formulas.grammar import FormulaError
from solver.formulas.tree import PI, Apply, Expr, Number, Symbol, call, names_in, walk
from solver.hydraulics.effort import OverBudget, budget
from solver.marking.diagnosis import Finding, Tried
from solver.marking.paper import CORRECT, OTHER_CAUSE, Mark, Verdict
from solver.marking.questions import NumberQuestion
from solver.quantities.dimensions import LENGTH, NONE
from solver.text import EMPTY, Text, join
from solver.tutor.working import causes
from solver.tutor.working.chains import ROUNDING, Chains
from solver.tutor.working.estimates import Estimate, Estimator, Margins, numbers_in
from solver.tutor.working.lines import EFFORT, TOO_HARD, Line, Statement
from solver.tutor.working.vocabulary import LOSS, Interpretation, Vocabulary
from solver.tutor.working.wrong_values import WrongValues

_WORST_FIRST: tuple[Verdict, ...] = ("incorrect", "follow_through", "correct", "noted")
_MOST_NAMED = 2
_ANOTHER_MEANING = 0.05  # a result this far off was not worked out as the line was meant

_FIRST_WRONG = Text("This is the first wrong line.", "C’est la première ligne fausse.")
_FOLLOWS = Text(
    "This follows rightly from line {number}, which is wrong.",
    "Cela découle bien de la ligne {number}, qui est fausse.",
)
_WRONG_INPUT = Text(
    "The relation is right, but your numbers for it come from line {number}, which is wrong.",
    "La relation est juste, mais vos valeurs viennent de la ligne {number}, qui est fausse.",
)
_DEFINED = Text(
    "A name of your own, which you can use below.",
    "Un nom à vous, que vous pouvez utiliser plus bas.",
)
_DATUM = Text(
    "Elevations are counted from here in the lines below.",
    "Dans les lignes suivantes, les cotes sont comptées à partir d’ici.",
)

Judgement = tuple[Verdict, Text, list[Finding]]


class Judge:
    """The judge of one working, a line at a time and in order.

    `nearby` gives the same interpretations for data that are a little different. `plain` turns a
    teacher's text into plain words.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        interpretations: Sequence[Interpretation],
        nearby: Callable[[], Sequence[Sequence[Interpretation]]],
        plain: Callable[[Text], str],
        tried: Tried,
    ) -> None:
        self.vocabulary, self.interpretations = vocabulary, list(interpretations)
        self.nearby, self.plain = nearby, plain
        self.language, self.tried = vocabulary.alphabet.language, tried
        self.chains = Chains(vocabulary, self.truth)
        self.wrong_values = WrongValues(vocabulary, self.truth)
        self.definitions: dict[str, tuple[Expr, Margins]] = {}
        self.found: set[str] = set()  # the names whose value the student has given rightly
        self.misread: set[int] = set()  # the numbers of right lines whose `result` is not
        self._count, self._wrong_line = 0, 0
        self._effort_left: float = EFFORT
        self._may_choose_datum = not any(
            name.startswith("z_") for name in vocabulary.scheme.dimensions
        )

    @property
    def truth(self) -> Interpretation:
        """The right value of each symbol, in its usual meaning."""
        return self.interpretations[0]

    def mark(self, line: Line) -> Mark:
        self._count += 1
        if refusal := line.refusal(self.language):
            return refusal
        mark = Mark("unreadable", 0, TOO_HARD(self.language))
        if self._effort_left > 0:
            with suppress(OverBudget), budget(self._effort_left) as effort:
                mark = self._mark(line)
            self._effort_left = effort.left
        return mark

    def line_behind(self, question: NumberQuestion, value: float) -> int:
        """Return the number of the wrong line from which an answer follows, or 0 if none."""
        scheme, own = self.vocabulary.scheme, self.wrong_values.candidates((question.key,))
        follows = self.wrong_values and any(scheme.accepts(question, value, one) for one in own)
        return self._wrong_line if follows else 0

    def _mark(self, line: Line) -> Mark:
        judged = [self._judge(one) for one in line.statements] or [("noted", EMPTY, [])]
        verdict, message, findings = min(judged, key=lambda one: _WORST_FIRST.index(one[0]))
        if verdict == "incorrect":
            message = join([EMPTY if self._wrong_line else _FIRST_WRONG, message])
            self._wrong_line = self._count
        credit = float(verdict in ("correct", "follow_through"))
        return Mark(verdict, credit, message(self.language), findings=tuple(findings))

    def _estimator(self, values: Interpretation) -> Estimator:
        return Estimator(values, self.definitions)

    def _judge(self, statement: Statement) -> Judgement:
        if statement.defines:
            side = statement.sides[1]
            meaning = next(self.chains.meanings(statement, side))
            self.definitions[statement.sides[0].symbol] = meaning, self.chains.margins(side)
        if not statement.signs:
            return "noted", EMPTY, []
        if self._sets_the_datum(statement):
            return "noted", _DATUM, []
        interpretations = list(self._with_each_loss(statement, self.interpretations))
        links = []
        for rank, values in enumerate(interpretations):
            if (link := self.chains.broken_link(statement, [self._estimator(values)])) is not None:
                links.append((link, -rank))
            elif fault := self._fault_in_symbols(statement, rank):
                return "incorrect", fault.message, [fault]
            else:
                return self._right(statement, values)
        link, rank = max(links)
        if self.wrong_values:
            own = list(self._own_estimators(statement, interpretations))
            if (own_link := self.chains.broken_link(statement, own)) is None:
                self._note_as_wrong(statement)
                return "follow_through", _FOLLOWS.fill(number=self._wrong_line), []
            link = own_link
        findings = self._causes(statement, link, interpretations[-rank])
        self._note_as_wrong(statement)
        said = [Text.same(self.plain(f.message)) if f.is_own else f.message for f in findings]
        named = (
            [said[0], *(join([OTHER_CAUSE, one]) for one in said[1:-1])] if len(said) > 1 else []
        )
        return "incorrect", join([said[-1], *named]), findings

    def _names(self, statement: Statement) -> tuple[str, ...]:
        return names_in(*(side.formula for side in statement.sides))

    def _with_each_loss(
        self, statement: Statement, interpretations: Sequence[Interpretation]
    ) -> Iterator[Interpretation]:
        """Yield each interpretation, then the same with each loss that h_L may stand for."""
        names, general = self._names(statement), self.vocabulary.general
        losses = sorted(name for name in general if name.startswith(LOSS + "_"))
        for values in interpretations:
            yield values
            if LOSS in names and LOSS in general:
                yield from (values | {LOSS: values[loss]} for loss in losses)

    def _sets_the_datum(self, statement: Statement) -> bool:
        """Move the datum, if this is the first elevation given and the data fix none."""
        name = statement.subject
        if not (
            self._may_choose_datum and name.startswith("z_") and name in self.vocabulary.general
        ):
            return False
        self._may_choose_datum = statement.result is None
        if statement.result != 0 or not self.truth[name]:
            return False
        heights = [n for n in self.vocabulary.general if re.fullmatch("[zH]_(?!pump|turbine).*", n)]

        def moved(interpretations: Sequence[Interpretation]) -> list[Interpretation]:
            return [one | {n: one[n] - one[name] for n in heights} for one in interpretations]

        nearby, self.interpretations = self.nearby, moved(self.interpretations)
        self.nearby = lambda: [moved(interpretations) for interpretations in nearby()]
        self.wrong_values.truth = self.truth
        return True

    def _fault_in_symbols(self, statement: Statement, rank: int) -> Finding | None:
        """Find why a statement that holds for these numbers is wrong all the same, if it is."""
        for link, sign in enumerate(statement.signs):
            pair = statement.sides[link : link + 2]
            if sign != "=" or link < statement.defines or any(side.is_numeric for side in pair):
                continue
            equation = call("=", *(side.formula for side in pair))
            if fault := self._wrong_dimension(statement, link):
                return fault
            if self._is_general(equation):
                alone = replace(statement, sides=pair, signs=("=",), defines=False)
                others = (
                    next(islice(self._with_each_loss(statement, interpretations), rank, None))
                    for interpretations in self.nearby()
                )
                # One is enough: the other may have crossed into another friction law.
                broken = [self.chains.broken_link(alone, [self._estimator(one)]) for one in others]
                if broken and None not in broken:
                    return Finding("wrong_law", statement.subject, causes.COINCIDENCE)
        return None

    def _is_general(self, equation: Expr) -> bool:
        """Tell whether an equation is in symbols alone: none of its numbers stands for a value."""
        names, numbers = names_in(equation), {one.value for one in numbers_in(equation)}
        if any(name in self.definitions for name in names):
            return False
        laws = {0.5, 2} | ({4} if PI in walk(equation) else set())
        truth, dimensions = self.truth, self.vocabulary.dimensions
        pure = {truth[name] for name, dimension in dimensions.items() if dimension == NONE}
        is_homogeneous = not self._dimension_fault(equation)
        return is_homogeneous and (not numbers or (len(names) > 2 and numbers <= laws - pure))

    def _dimension_fault(self, equation: Expr) -> Text:
        try:
            require_dimension(equation, NONE, self.vocabulary.dimensions)
        except FormulaError as error:
            return Text(*(words.partition(";")[0].strip() for words in astuple(error.message)))
        return EMPTY

    def _wrong_dimension(self, statement: Statement, link: int) -> Finding | None:
        """Find a fault of dimensions that no number, standing for a value, could explain."""
        before, after = statement.sides[link : link + 2]
        equations = [call("=", a, b) for a, b in product(before.readings, after.readings)]
        numbers = [one for one in numbers_in(equations[0]) if not one.unit]
        if (
            before.is_numeric
            or after.is_numeric
            or not self.vocabulary.dimensions.keys() >= set(names_in(equations[0]))
            or any(number.value not in (0, 0.5, 1, 2) for number in numbers)
        ):
            return None
        trials = (one for each in equations for one in islice(self._with_symbols(each), 64))
        if not all(map(self._dimension_fault, trials)):
            return None
        cause = self._dimension_fault(equations[0])
        return Finding("dimension", statement.subject, causes.DIMENSIONS.fill(cause=cause))

    def _with_symbols(self, formula: Expr) -> Iterator[Expr]:
        """Yield a formula, then the same with symbols for the numbers that have their value."""
        if isinstance(formula, Apply):
            options = [list(islice(self._with_symbols(arg), 16)) for arg in formula.args]
            if formula.op == "^":
                options[1] = options[1][:1]
            yield from (Apply(formula.op, args) for args in product(*options))
            return
        yield formula
        if isinstance(formula, Number) and formula.value and not formula.unit:
            truth, dimensions = self.truth, self.vocabulary.dimensions
            alike = {
                d: n
                for n, d in dimensions.items()
                if math.isclose(abs(truth[n]), formula.value, rel_tol=0.01)
            }
            yield from map(Symbol, alike.values())
            lengths = [truth[name] for name, one in dimensions.items() if one == LENGTH]
            if any(math.isclose(a - b, formula.value) for a, b in product(lengths, repeat=2)):
                yield Number(formula.value, "m")

    def _own_estimators(
        self, statement: Statement, interpretations: Sequence[Interpretation]
    ) -> Iterator[Estimator]:
        """Yield an estimator for each set of values that the student may be working from."""
        yield from map(self._estimator, interpretations[:1])
        yield from map(self._estimator, self.wrong_values.candidates(self._names(statement)))
        if not statement.sides[-1].is_lone or len(statement.sides) > 2:
            yield Estimator(interpretations[0], self.definitions, self.wrong_values.corrected)

    def _value(self, statement: Statement, rank: int, values: Interpretation) -> Estimate | None:
        found = self.chains.estimates(statement, statement.sides[rank], self._estimator(values))
        return found[0]

    def _right(self, statement: Statement, values: Interpretation) -> Judgement:
        if statement.defines:
            return "noted", _DEFINED, []
        name, result = statement.subject, statement.result
        right = self._value(statement, 0, values)
        if right and result is not None:
            gap = abs(result - right.value) - right.margin
            if name and self.wrong_values and not statement.sides[-1].is_numeric:
                if gap > ROUNDING * abs(result):
                    self.wrong_values.hold(name, result, right.value)
                    return "correct", _WRONG_INPUT.fill(number=self._wrong_line), []
            elif gap > _ANOTHER_MEANING * abs(result):
                self.misread.add(self._count)
        self._note_as_right(statement, values)
        return "correct", CORRECT, []

    def _note_as_right(self, statement: Statement, values: Interpretation) -> None:
        name, last = statement.subject, statement.sides[-1]
        if name and (last.is_numeric or statement.result is not None):
            self.wrong_values.drop(name)
        if name in values and last.is_lone:
            self.found.update(self.wrong_values.synonyms(name))
            number = next(numbers_in(last.formula)).value
            if number and (off := abs(values[name] / number - 1)) < 0.05:
                self.chains.accepted[number] = 1.01 * off * abs(number)

    def _note_as_wrong(self, statement: Statement) -> None:
        if set(statement.signs) != {"="}:
            return
        held = self.truth | self.wrong_values.values
        if name := statement.subject:
            own, right = self._value(statement, -1, held), self._value(statement, 0, self.truth)
            if own and right:
                self.wrong_values.hold(name, own.value, right.value)
            if statement.sides[-1].is_numeric:
                return
        for unknown in self._unknowns(statement):
            if (
                unknown != name
                and (value := self._solved_for(statement, unknown, held)) is not None
            ):
                self.wrong_values.guess(unknown, value)

    def _unknowns(self, statement: Statement) -> list[str]:
        """List the symbols that a student may solve a statement for, the likeliest last."""
        scheme, truth = self.vocabulary.scheme, self.truth
        names = [n for n in self._names(statement) if truth.get(n)]
        names = [n for n in names if n not in scheme.units and n not in self.found]
        ranks = {name: rank for rank, name in enumerate(scheme.program.steps)}
        return sorted(
            names, key=lambda name: max(ranks.get(n, -1) for n in self.wrong_values.synonyms(name))
        )[-3:]

    def _solved_for(self, statement: Statement, name: str, values: Interpretation) -> float | None:
        """Return the value of a name for which a statement's first and last sides are equal."""
        synonyms = self.wrong_values.synonyms(name)

        def gap(value: float) -> float:
            trial = values | dict.fromkeys(synonyms, float(value))
            first, last = (self._value(statement, rank, trial) for rank in (0, -1))
            if not (first and last):
                raise ArithmeticError
            return first.value - last.value

        start = self.truth[name]
        with suppress(*OUT_OF_DOMAIN), warnings.catch_warnings(action="ignore"):
            found = root_scalar(gap, x0=start, x1=1.1 * start, xtol=1e-12 * abs(start), maxiter=20)
            return float(found.root) if found.converged else None
        return None

    def _causes(self, statement: Statement, link: int, values: Interpretation) -> list[Finding]:
        """List the known mistakes that explain a broken link, then the kind of its fault."""
        left, right = (self._value(statement, rank, values) for rank in (link, link + 1))
        if len(statement.sides) == 2 and statement.defines:
            left = None
        kind = self._wrong_dimension(statement, link)
        kind = kind or causes.kind_of_fault(statement, link, left, right)
        if kind.mistake in ("arithmetic", "units") or not (left and right):
            return [kind]
        if set(statement.signs) != {"="}:
            return [kind]
        after, named = statement.sides[link + 1], list[Finding]()
        name, value = statement.subject, right.value
        if not name and (unknowns := self._unknowns(statement)):
            name = unknowns[-1]
            value = self._solved_for(statement, name, values) or math.nan
        steps = [
            one
            for one in self.wrong_values.synonyms(name)
            if one in self.vocabulary.scheme.program.steps
        ]
        if steps and math.isfinite(value):
            digits = max(after.digits.values()) if after.is_lone else None
            named = causes.known_mistakes(
                self.vocabulary, values, steps[0], value, digits, self.tried
            )
        missing = causes.missing_terms(values, self._names(statement), left.value - right.value)
        named = list(islice(missing, 1)) or named
        return [*named[:_MOST_NAMED], kind]
