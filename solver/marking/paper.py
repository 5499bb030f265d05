"""Marking a student's answers, each in the light of the earlier ones."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from solver.derivation.program import Runner
from solver.derivation.steps import Loop
from solver.formulas.algebra import isolate, occurrences
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluator
from solver.formulas.tree import Apply, Expr, Symbol, call, names_in
from solver.marking.diagnosis import Finding, diagnose
from solver.marking.mistakes import MISTAKES
from solver.marking.questions import ChoiceQuestion, NumberQuestion, Scheme
from solver.marking.reasoning_mistakes import REASONING_MISTAKES
from solver.quantities import dimensions as dims
from solver.quantities.writing import write_number
from solver.reading.quantity import Typed, read
from solver.reading.refusals import Unreadable
from solver.text import EMPTY, Text, join, listing

Verdict = Literal["correct", "follow_through", "partial", "imprecise", "incorrect", "unreadable"]

IMPRECISE_CREDIT = 0.5
# An earlier answer this many times too large or too small, with no known cause, is not followed.
_ABSURD = 100.0
_SIGNED = (dims.PRESSURE, dims.FORCE, dims.ANGLE, dims.LENGTH, dims.SPECIFIC_ENERGY)
_POSITIVE_LENGTHS = (
    "loss",
    "friction_loss",
    "fitting_loss",
    "velocity_head",
    "roughness",
    "diameter",
    "force",
)

CORRECT = Text("Correct.", "C’est juste.")
_INCORRECT = Text("This is not the right answer.", "Ce n’est pas la bonne réponse.")
_FOLLOWS = Text(
    "Your method is right here, but it starts from an earlier answer that is not. Look again at"
    " question {earlier}.",
    "Votre méthode est juste ici, mais elle part d’une réponse précédente qui ne l’est pas."
    " Revoyez la question {earlier}.",
)
_IMPRECISE = Text(
    "Nearly: this is the right value, rounded too much. Give more digits.",
    "Presque : c’est la bonne valeur, mais trop arrondie. Donnez plus de chiffres.",
)
_SEVERAL = Text(
    "More than one mistake leads to this number.", "Plusieurs erreurs mènent à ce nombre."
)
_OR = Text("Or else:", "Ou bien :")
_NO_UNIT = Text(
    "I read {read}, with no unit. This question asks you to type the unit after the number.",
    "J’ai lu {read}, sans unité. Cette question demande de taper l’unité après le nombre.",
)
_OTHER_UNIT = Text(
    "I read {read}. This question asks for the value in {unit}: convert it.",
    "J’ai lu {read}. Cette question demande la valeur en {unit} : convertissez-la.",
)
_NO_CHOICE = Text("Pick one of the choices.", "Choisissez l’une des propositions.")
_NO_QUESTION = "There is no question {key!r}; the questions are {keys}."


@dataclass(frozen=True)
class Answer:
    """Text with the language that it was typed in, which decides how 1,234 is read."""

    text: str
    language: str


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    credit: float  # the share of the question's points
    message: str
    echo: str = ""  # how the answer was read
    findings: tuple[Finding, ...] = ()
    revisit: tuple[str, ...] = ()  # for a follow-through, the questions where it went wrong
    reading: object = None  # for a reasoning question, the answer as its correction needs it

    @property
    def mistakes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(finding.mistake for finding in self.findings))

    @property
    def mistake(self) -> str | None:
        return self.findings[0].mistake if self.findings else None

    @property
    def topics(self) -> tuple[str, ...]:
        known = (MISTAKES.get(key) or REASONING_MISTAKES.get(key) for key in self.mistakes)
        return tuple(dict.fromkeys(mistake.topic for mistake in known if mistake))


def _either_way(scheme: Scheme, held: frozenset[str]) -> dict[str, Expr]:
    """A student's own head at a junction may turn a flow round. Its speed is then the same root."""
    return {
        step.name: call("sqrt", call("abs", step.formula.args[0]))
        for loop in scheme.program.entries
        if isinstance(loop, Loop)
        and all(s.name in held and s.role == "head" for s in loop.unknowns)
        for step in loop.inner
        if step.role == "speed" and isinstance(step.formula, Apply) and step.formula.op == "sqrt"
    }


@lru_cache(maxsize=4096)
def _following(
    scheme: Scheme, targets: tuple[str, ...], held: frozenset[str]
) -> tuple[frozenset[str], list[Runner]]:
    """Of the answers held, those that a step is computed from, and how to compute it."""
    program = scheme.program
    used = held & program.behind(targets, held)
    return used, program.rerun(targets, held, _either_way(scheme, held), held)


class Paper:
    """`words` turns a teacher's text into plain words in the language of the messages."""

    def __init__(
        self, scheme: Scheme, values: Values, language: str, words: Callable[[Text], str]
    ) -> None:
        self.scheme, self.values, self.language, self.words = scheme, values, language, words
        self.marks: dict[str, Mark] = {}
        self.own: dict[str, float] = {}  # the student's values that later answers may build on
        self.source: dict[str, str] = {}  # the question that each of those comes from

    def mark(self, answers: Mapping[str, str | Answer]) -> dict[str, Mark]:
        questions = self.scheme.questions
        for key in answers.keys() - questions.keys():
            raise KeyError(_NO_QUESTION.format(key=key, keys=", ".join(questions)))
        for key, question in questions.items():
            if (answer := answers.get(key)) is not None:
                answer = answer if isinstance(answer, Answer) else Answer(answer, self.language)
                if isinstance(question, ChoiceQuestion):
                    self.marks[key] = self._choice(question, answer.text.strip())
                elif isinstance(question, NumberQuestion):
                    self.marks[key] = self._number(question, answer)
        return self.marks

    def _say(self, verdict: Verdict, credit: float, message: Text) -> Mark:
        return Mark(verdict, credit, message(self.language))

    def _choice(self, question: ChoiceQuestion, picked: str) -> Mark:
        choice = next((choice for choice in question.choices if choice.key == picked), None)
        if choice is None:
            return self._say("unreadable", 0, _NO_CHOICE)
        mark = self._say("incorrect", 0, join([_INCORRECT, self.words(choice.reply)]))
        tested = names_in(*(other.when for other in question.choices))
        if picked in question.holding(self.values):
            mark = self._say("correct", 1, CORRECT)
        else:
            for used, values in self._own_routes(tested):
                with suppress(*OUT_OF_DOMAIN):
                    if question.holding(values) == [picked]:
                        mark = self._followed(used, question.follow_through)
                        break
        return replace(mark, echo=self.words(choice.text))

    def _number(self, question: NumberQuestion, answer: Answer) -> Mark:
        try:
            typed = read(
                answer.text,
                question.unit,
                answer.language,
                g=self.values["g"],
                density=self.values["rho"],
            )
        except Unreadable as refusal:
            return self._say("unreadable", 0, refusal.message)
        if question.unit_rule == "typed" and not typed.has_unit and question.unit.text:
            return self._say(
                "unreadable", 0, _NO_UNIT.fill(read=write_number(typed.number, typed.digits or 6))
            )
        if question.unit_rule == "exact" and not math.isclose(
            typed.unit.factor, question.unit.factor
        ):
            as_typed = replace(typed, asked=typed.unit).echo
            return self._say(
                "unreadable", 0, _OTHER_UNIT.fill(read=as_typed, unit=question.unit.label)
            )
        mark = self._judge(question, typed)
        self.own.pop(question.key, None)
        if self._is_plausible(question, typed.value, mark):
            self._remember(question.key, typed.value)
        return replace(mark, echo=typed.echo(self.language))

    def _judge(self, question: NumberQuestion, typed: Typed) -> Mark:
        if self.scheme.accepts(question, typed.value, self.values):
            return self._say("correct", 1, CORRECT)
        routes = list(self._own_routes([question.key]))
        followed = [
            self._followed(used, question.follow_through)
            for used, values in routes
            # Earlier answers that cancel to nothing make the question trivial.
            if values[question.key] and self.scheme.accepts(question, typed.value, values)
        ]
        if followed:
            return min(followed, key=lambda mark: mark.verdict != "correct")
        if _is_rounded(typed, self.values[question.key]):
            return self._say("imprecise", IMPRECISE_CREDIT, _IMPRECISE)
        findings, confirmed = [], False
        for used, values in routes[:1]:
            findings = diagnose(self.scheme, question, typed, values, used)
            confirmed = not self._not_correct(used)
        # Or else the answer was worked afresh from the data. After right answers that is the
        # less likely story.
        findings = findings or diagnose(
            self.scheme, question, typed, self.values, doubtful=confirmed
        )
        return self._incorrect(question, findings)

    def _incorrect(self, question: NumberQuestion, findings: list[Finding]) -> Mark:
        findings = self._least_contradicted(question, findings)
        said = [
            self.words(f.message) if f.mistake not in MISTAKES else f.message(self.language)
            for f in findings
        ]
        causes = join(said, f" {_OR(self.language)} ")
        mark = self._say(
            "incorrect", 0, join([_INCORRECT, _SEVERAL if len(said) > 1 else EMPTY, causes])
        )
        return replace(mark, findings=tuple(findings))

    def _least_contradicted(
        self, question: NumberQuestion, findings: list[Finding]
    ) -> list[Finding]:
        """A right answer speaks against a mistake behind it, which can only have been made
        later."""
        behind = self.scheme.program.behind
        right = [
            behind([key])
            for key in behind([question.key])
            if key in self.marks and self.marks[key].verdict == "correct"
        ]
        against = [sum(finding.step in steps for steps in right) for finding in findings]
        return [
            replace(finding, step=question.key) if count else finding
            for finding, count in zip(findings, against, strict=True)
            if count == min(against)
        ]

    def _own_routes(self, targets: Sequence[str]) -> Iterator[tuple[frozenset[str], Values]]:
        """The values that the student's answers lead to. Each may have been reused, or worked
        afresh."""
        every = frozenset(self.own)
        wrong = self._not_correct(self.own)
        options = [every, frozenset(wrong), every.difference(wrong)]
        options += [choice for name in wrong for choice in (every - {name}, frozenset([name]))]
        options += [every - {name} for name in self.own]
        tried: set[frozenset[str]] = {frozenset()}
        for option in options:
            used, runners = _following(self.scheme, tuple(targets), option)
            if used not in tried:
                tried.add(used)
                values = {**self.values, **{name: self.own[name] for name in used}}
                with suppress(*OUT_OF_DOMAIN):
                    for run in runners:
                        run(values, self.values)
                    if all(math.isfinite(values[target]) for target in targets):
                        yield used, values

    def _not_correct(self, names: Iterable[str]) -> list[str]:
        """Those of the student's values that come from an answer that was not correct."""
        return [name for name in names if self.marks[self.source[name]].verdict != "correct"]

    def _followed(self, used: frozenset[str], credit: float) -> Mark:
        earlier = [self.source[name] for name in self._not_correct(used)]
        if not earlier:
            return self._say("correct", 1, CORRECT)
        causes = {cause for key in earlier for cause in self.marks[key].revisit or [key]}
        ranked = [(rank, key) for rank, key in enumerate(self.scheme.questions, 1) if key in causes]
        names = listing(join([f"{rank} (", self.symbol(key), ")"], "") for rank, key in ranked)
        mark = self._say("follow_through", credit, _FOLLOWS.fill(earlier=names))
        return replace(mark, revisit=tuple(key for _, key in ranked))

    def symbol(self, key: str) -> str:
        return self.words(Text.same(f"[[{key}]]"))

    def _is_plausible(self, question: NumberQuestion, value: float, mark: Mark) -> bool:
        right, role = self.values[question.key], self.scheme.program.steps[question.key].role
        if mark.verdict in ("correct", "imprecise"):
            return True
        signed = question.unit.dimension in _SIGNED and role not in _POSITIVE_LENGTHS
        if value == 0 or (value < 0 < right and not signed):
            return False
        explained = mark.findings or mark.verdict == "follow_through" or not right
        return bool(explained) or 1 / _ABSURD <= abs(value / right) <= _ABSURD

    def _remember(self, key: str, value: float) -> None:
        """Keep the value. Where the steps get it from a later question's, undo that step as
        well."""
        self.own[key], self.source[key] = value, key
        step = self.scheme.program.steps[key]
        keys = list(self.scheme.numeric)
        later = [name for name in step.uses if name in keys[keys.index(key) + 1 :]]
        if (
            step.formula is None
            or step.implicit
            or len(later) != 1
            or occurrences(step.formula, later[0]) > 1
        ):
            return
        if (undone := isolate(step.formula, Symbol(key), later[0])) is not None:
            with suppress(*OUT_OF_DOMAIN):
                self.own[later[0]] = evaluator(undone)({**self.values, **self.own})
                self.source[later[0]] = key


def _is_rounded(typed: Typed, right: float) -> bool:
    """Whether the number typed is the right one to two or more significant digits."""
    exact = (
        typed.unit.from_si(right) * typed.unit.to_si(typed.number) / typed.value
        if typed.value
        else 0
    )
    if typed.digits is None or not exact:
        return False
    # Across a power of ten the finer digits count: 9.5 is not 10 rounded.
    size = min(abs(exact), abs(typed.number)) or abs(exact)
    for digits in range(max(typed.digits, 2), 10):
        place = 10.0 ** (math.floor(math.log10(size)) - digits + 1)
        if abs(typed.number - exact) <= place / 2 * (1 + 1e-9):
            return True
    return False
