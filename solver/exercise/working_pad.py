"""A variant's working pad: its symbols, and the data on which its lines are judged."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from random import Random

from solver.exercise.definition import Solved
from solver.exercise.notation import Notation, Symbols
from solver.hydraulics.effort import OverBudget, budget
from solver.hydraulics.flow import Flow
from solver.hydraulics.sizes import Impossible
from solver.marking.diagnosis import Tried
from solver.marking.mistakes import MISTAKES
from solver.marking.paper import Mark, Paper
from solver.marking.questions import Scheme
from solver.reading.quantity import Context
from solver.text import LANGUAGES, Text, join
from solver.tutor.working.lines import Line, WorkingReader
from solver.tutor.working.verdicts import Judge
from solver.tutor.working.vocabulary import Interpretation, Vocabulary, vocabulary

Solve = Callable[[Mapping[str, float]], tuple[Solved, Mapping[str, Flow]]]

_NEARBY, _TRIES, _SPREAD = 2, 6, 0.04
_EFFORT = 5_000  # for each try; a larger installation is judged on its own data alone


_FROM_LINE = Text(
    "It follows from line {number} of your working, which is wrong.",
    "Elle découle de la ligne {number} de votre brouillon, qui est fausse.",
)


@lru_cache(maxsize=64)
def _vocabularies(scheme: Scheme) -> dict[str, Vocabulary]:
    return {}


class WorkingPad:
    """`solve` solves the same exercise for other data, or raises `Impossible`."""

    def __init__(
        self, variant: Solved, flows: Mapping[str, Flow], solve: Solve, language: str
    ) -> None:
        self.variant, self.flows, self.solve, self.language = variant, flows, solve, language
        self._tried: Tried = {}
        self._latest: tuple[str, Judge, list[Mark]] | None = None

    @cached_property
    def words(self) -> Vocabulary:
        scheme, known = self.variant.scheme, _vocabularies(self.variant.scheme)
        languages = sorted(LANGUAGES, key=lambda other: other != self.language)
        tables = [Symbols(self.variant.exercise, one).__getitem__ for one in languages]
        # With own numbers, two pipes may happen to share a value, and with it a symbol.
        words = known.get(self.language)
        if words is None or not words.fits(self.flows):
            words = known[self.language] = vocabulary(scheme, self.flows, tables, self.language)
        return words

    def judge(self) -> Judge:
        plain = Notation(
            self.variant, self.language, hidden=self.variant.scheme.program.steps
        ).plain
        return Judge(self.words, self._interpretations, lambda: self._nearby, plain, self._tried)

    def mark(self, text: str) -> list[Mark]:
        return list(self._judged(text)[1])

    def found_in(self, text: str) -> set[str]:
        """Name the values that a working gives rightly."""
        return set(self._judged(text)[0].found)

    def explain(self, paper: Paper, key: str, mark: Mark, text: str, right: Iterable[str]) -> Mark:
        """Diagnose an incorrect number again, by what the student's working shows.

        A wrong line that leads to it is its cause. A mistake behind a right line is not, nor is a
        wrong line behind one of the `right` answers.
        """
        if mark.value is None:
            return mark
        (judge, lines), scheme = self._judged(text), self.variant.scheme
        question = scheme.numeric[key]
        is_outdated = scheme.program.behind(right) & judge.wrong_values.values.keys()
        if not is_outdated and (number := judge.line_behind(question, mark.value)):
            known = [one for one in lines[number - 1].findings if one.mistake in MISTAKES]
            plain = paper.incorrect(question, [], mark.echo)
            causes = [_FROM_LINE.fill(number=number), *(one.message for one in known[:1])]
            message = join([plain.message, *causes])(self.language)
            return replace(plain, message=message, findings=tuple(known[:1]))
        cleared = scheme.program.behind(judge.found - {key})
        findings = [one for one in mark.findings if one.step not in cleared]
        return paper.incorrect(question, findings, mark.echo)

    def _judged(self, text: str) -> tuple[Judge, list[Mark]]:
        """Judge a working. A page asks about the same one for each question, so it is kept."""
        latest = self._latest
        if latest is None or latest[0] != text:
            judge = self.judge()
            latest = self._latest = text, judge, list(map(judge.mark, self.read(text)))
        return latest[1:]

    def read(self, text: str, found: Iterable[str] = ()) -> list[Line]:
        """Read a working. Its arithmetic may use the steps that the student has `found`."""
        values = self.variant.values
        data = {name: values[name] for name in self.variant.scheme.units}
        reached = {name: values[name] for name in found if name in values}
        context = Context(values["g"], values["rho"])
        return list(WorkingReader(self.words, data, reached, context).lines(text))

    @cached_property
    def _interpretations(self) -> list[Interpretation]:
        return self.words.interpretations(self.variant.values, self.flows)

    @cached_property
    def _nearby(self) -> list[list[Interpretation]]:
        """The same for data that are moved a little. Data that are equal here stay equal."""
        variant, random, found = self.variant, Random(0), list[list[Interpretation]]()
        kinds = {
            name: (variant.scheme.dimensions[name], f"{variant.values[name]:.9g}")
            for name in variant.numbers
            if not variant.exercise.parameters[name].is_constant
        }
        for _ in range(_TRIES):
            factors = {kind: 1 + random.uniform(-_SPREAD, _SPREAD) for kind in kinds.values()}
            moved = {name: variant.numbers[name] * factors[kind] for name, kind in kinds.items()}
            try:
                with budget(_EFFORT) as own:
                    other, flows = self.solve({**variant.numbers, **moved})
            except Impossible:
                continue
            except OverBudget as stop:
                if stop.budget is not own:
                    raise
                break
            if other.scheme is variant.scheme and self.words.fits(flows):
                found.append(self.words.interpretations(other.values, flows))
            if len(found) == _NEARBY:
                break
        return found
