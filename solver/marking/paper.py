"""Marking a student's answers, each in the light of the earlier ones."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from solver.formulas.evaluation import OUT_OF_DOMAIN, Values
from solver.marking.diagnosis import Finding, Tried, diagnose
from solver.marking.follow_through import OwnValues
from solver.marking.mistakes import MISTAKES
from solver.marking.questions import ChoiceQuestion, NumberQuestion, Question, Scheme
from solver.marking.reasoning_mistakes import REASONING_MISTAKES
from solver.marking.ties import RightChoices, right_choices
from solver.quantities import dimensions as dims
from solver.quantities.formatter import write_number
from solver.reading.quantity import Context, Typed, read, read_literally
from solver.reading.refusals import Unreadable
from solver.text import EMPTY, LANGUAGES, Text, join, listing

Verdict = Literal[
    "correct",
    "follow_through",
    "partial",
    "imprecise",
    "incorrect",
    "unreadable",
    "noted",
    "written",  # recorded, for a person to judge
]
Judged = tuple[str, Sequence[str]]  # a verdict, and the keys of its mistakes

IMPRECISE_CREDIT = 0.5
# An earlier answer this many times too large or too small, with no known cause, is not followed.
_ABSURD = 100.0
_SIGNED_DIMENSIONS = (dims.PRESSURE, dims.FORCE, dims.ANGLE, dims.LENGTH, dims.SPECIFIC_ENERGY)
_UNSIGNED_ROLES = (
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
OTHER_CAUSE = Text("Another possibility:", "Autre possibilité :")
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
    # It was readable when it was first marked, and so must stay readable under stricter rules.
    was_read: bool = False


@dataclass(frozen=True)
class Mark:
    """The verdict on one answer, with its credit and what to tell the student."""

    verdict: Verdict
    credit: float  # the share of the question's points
    message: str
    echo: str = ""  # how the answer was read
    findings: tuple[Finding, ...] = ()
    revisit: tuple[str, ...] = ()  # for a follow-through, the questions where it went wrong
    reading: object = None  # for a reasoning question, the answer as its correction needs it
    readings: tuple[str, ...] = ()  # for an ambiguous answer, a whole text for each meaning
    value: float | None = field(default=None, compare=False)  # of an incorrect number, in SI

    @property
    def mistakes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(finding.mistake for finding in self.findings))

    @property
    def says_more(self) -> bool:
        """Whether its message adds anything to its verdict, as that of a tie does."""
        return self.message not in ("", *map(CORRECT, LANGUAGES))

    @property
    def mistake(self) -> str | None:
        return self.findings[0].mistake if self.findings else None

    @property
    def topics(self) -> tuple[str, ...]:
        known = (MISTAKES.get(key) or REASONING_MISTAKES.get(key) for key in self.mistakes)
        return tuple(dict.fromkeys(mistake.topic for mistake in known if mistake))


class Paper:
    """The marker of one student's numbers and choices, used for one marking only.

    `words` turns a teacher's text into plain words.
    """

    def __init__(
        self,
        scheme: Scheme,
        values: Values,
        tried: Tried,
        language: str,
        words: Callable[[Text], str],
        right: Callable[[ChoiceQuestion], RightChoices],
    ) -> None:
        self._scheme, self._values, self._tried = scheme, values, tried
        self._language, self._words, self._right_choices = language, words, right
        self._own = OwnValues(scheme, values)
        self._marks: dict[str, Mark] = {}
        self._typed: dict[str, Typed] = {}  # the numbers to mark
        self._correct: set[str] = set()  # of the numbers so far

    def mark(
        self, answers: Mapping[str, str | Answer], earlier: Mapping[str, Judged]
    ) -> dict[str, Mark]:
        """Mark each number and choice, except the `earlier` numbers, which already have a mark."""
        questions = self._scheme.questions
        for key in answers.keys() - questions.keys():
            raise KeyError(_NO_QUESTION.format(key=key, keys=", ".join(questions)))
        sent = {
            key: answer if isinstance(answer, Answer) else Answer(answer, self._language)
            for key in questions
            if (answer := answers.get(key)) is not None
        }
        asked = {
            key: question
            for key in sent
            if key not in earlier
            and isinstance(question := questions[key], NumberQuestion | ChoiceQuestion)
        }
        for key, question in asked.items():
            if mark := self._by_itself(question, sent[key]):
                self._marks[key] = mark
        # The others depend on what comes before them, so go through the paper as far as the last.
        left = asked.keys() - self._marks.keys()
        for key, answer in sent.items():
            if not left:
                break
            self._go_through(questions[key], answer, earlier.get(key))
            left.discard(key)
        return {key: self._marks[key] for key in asked}

    def _go_through(self, question: Question, answer: Answer, judged: Judged | None) -> None:
        key = question.key
        if isinstance(question, ChoiceQuestion) and key not in self._marks:
            self._marks[key] = self._wrong_choice(question, answer.text.strip())
        elif isinstance(question, NumberQuestion) and (judged or key in self._typed):
            with suppress(Unreadable):
                self._take(question, self._typed.get(key) or self._read(question, answer), judged)

    def _by_itself(self, question: NumberQuestion | ChoiceQuestion, answer: Answer) -> Mark | None:
        """Mark an answer that is right or unreadable whatever the others are, else return None."""
        if isinstance(question, ChoiceQuestion):
            choice = question.choice(answer.text.strip())
            if choice is None:
                return Mark("unreadable", 0, _NO_CHOICE(self._language))
            right = self._right_choices(question)
            if choice not in right.choices:
                return None
            message = right.why_several(self._words) if len(right.choices) > 1 else CORRECT
            return Mark("correct", 1, message(self._language), self._words(choice.text))
        try:
            typed = self._typed[question.key] = self._read(question, answer)
        except Unreadable as refusal:
            return Mark("unreadable", 0, refusal.message(self._language), readings=refusal.readings)
        is_right = self._scheme.accepts(question, typed.value, self._values)
        return self._right(typed.echo(self._language)) if is_right else None

    def _read(self, question: NumberQuestion, answer: Answer) -> Typed:
        values = self._values
        manometer = values.get(question.manometer)
        context = Context(values["g"], values["rho"], question.reference, manometer)
        try:
            typed = read(answer.text, question.unit, answer.language, context)
        except Unreadable:
            if not answer.was_read:
                raise
            typed = read_literally(answer.text, question.unit, answer.language, context)
        if question.unit_rule == "typed" and not typed.has_unit and question.unit.text:
            raise Unreadable(_NO_UNIT.fill(read=write_number(typed.number, typed.digits or 6)))
        if question.unit_rule == "exact" and not math.isclose(
            typed.unit.factor, question.unit.factor
        ):
            as_typed = replace(typed, asked=typed.unit).echo
            raise Unreadable(_OTHER_UNIT.fill(read=as_typed, unit=question.unit.label))
        return typed

    def _right(self, echo: str) -> Mark:
        return Mark("correct", 1, CORRECT(self._language), echo)

    def _wrong_choice(self, question: ChoiceQuestion, picked: str) -> Mark:
        choice = question.choice(picked)
        assert choice is not None
        echo = self._words(choice.text)
        # No earlier answer excuses missing a choice that is always right.
        routes = () if question.always_right else self._own.routes(question.tested)
        for used, values in routes:
            with suppress(*OUT_OF_DOMAIN):
                if choice in right_choices(self._scheme, question, values).choices:
                    return self._followed(used, question.follow_through, echo)
        message = join([_INCORRECT, self._words(choice.reply)])
        return Mark("incorrect", 0, message(self._language), echo)

    def _take(self, question: NumberQuestion, typed: Typed, judged: Judged | None) -> None:
        """Mark a number unless that is done, and let later answers build on it."""
        key = question.key
        # A follow-through is judged again, for the questions that it traces back to.
        if judged is None or judged[0] not in ("correct", "imprecise", "incorrect"):
            mark = self._marks[key] = self._marks.get(key) or self._judge(question, typed)
            judged = mark.verdict, [finding.mistake for finding in mark.findings]
        if is_correct := judged[0] == "correct":
            self._correct.add(key)
        self._own.forget(key)
        if self._is_plausible(question, typed.value, judged):
            self._own.remember(key, typed.value, is_correct)

    def _judge(self, question: NumberQuestion, typed: Typed) -> Mark:
        scheme, echo = self._scheme, typed.echo(self._language)
        if scheme.accepts(question, typed.value, self._values):
            return self._right(echo)
        routes = list(self._own.routes((question.key,)))
        followed = [
            used
            for used, values in routes
            # Earlier answers that cancel to nothing make the question trivial.
            if values[question.key] and scheme.accepts(question, typed.value, values)
        ]
        if followed:
            used = min(followed, key=lambda used: not used.isdisjoint(self._own.doubted))
            return self._followed(used, question.follow_through, echo)
        if _is_rounded(typed, self._values[question.key]):
            return Mark("imprecise", IMPRECISE_CREDIT, _IMPRECISE(self._language), echo)
        findings, confirmed = [], False
        for used, values in routes[:1]:
            findings = diagnose(scheme, question, typed, values, self._tried, used)
            confirmed = used.isdisjoint(self._own.doubted)
        # Or else the answer was worked afresh from the data. After right answers that is the
        # less likely story.
        findings = findings or diagnose(
            scheme, question, typed, self._values, self._tried, doubtful=confirmed
        )
        return replace(self.incorrect(question, findings, echo), value=typed.value)

    def incorrect(self, question: NumberQuestion, findings: list[Finding], echo: str) -> Mark:
        """Mark a number as incorrect, with a message that gives these causes."""
        language = self._language
        if not findings:
            return Mark("incorrect", 0, _INCORRECT(language), echo)
        findings = self._least_contradicted(question, findings)
        said = [self._words(f.message) if f.is_own else f.message(language) for f in findings]
        causes = join(said, f" {OTHER_CAUSE(language)} ")
        message = join([_INCORRECT, _SEVERAL if len(said) > 1 else EMPTY, causes])
        return Mark("incorrect", 0, message(language), echo, tuple(findings))

    def _least_contradicted(
        self, question: NumberQuestion, findings: list[Finding]
    ) -> list[Finding]:
        """Keep the findings that the student's right answers contradict least.

        A right answer speaks against a mistake behind it, unless that was made later.
        """
        behind = self._scheme.behind
        right = [behind[key] for key in self._correct & behind[question.key]]
        against = [sum(finding.step in steps for steps in right) for finding in findings]
        return [
            Finding(finding.mistake, question.key, finding.message) if count else finding
            for finding, count in zip(findings, against, strict=True)
            if count == min(against)
        ]

    def _followed(self, used: frozenset[str], credit: float, echo: str) -> Mark:
        earlier = [key for name, key in self._own.doubted.items() if name in used]
        if not earlier:
            return self._right(echo)
        traced = {key: mark.revisit for key, mark in self._marks.items()}
        causes = {cause for key in earlier for cause in traced.get(key) or [key]}
        ranks = {key: rank for rank, key in enumerate(self._scheme.questions, 1) if key in causes}
        names = listing(
            f"{rank} ({self._words(Text.same(f'[[{key}]]'))})" for key, rank in ranks.items()
        )
        message = _FOLLOWS.fill(earlier=names)(self._language)
        return Mark("follow_through", credit, message, echo, revisit=tuple(ranks))

    def _is_plausible(self, question: NumberQuestion, value: float, judged: Judged) -> bool:
        verdict, mistakes = judged
        if verdict in ("correct", "imprecise"):
            return True
        right, role = self._values[question.key], self._scheme.program.steps[question.key].role
        if value == 0 or (value < 0 < right and not _may_be_negative(question, role)):
            return False
        explained = mistakes or verdict == "follow_through" or not right
        return bool(explained) or 1 / _ABSURD <= abs(value / right) <= _ABSURD


def _may_be_negative(question: NumberQuestion, role: str) -> bool:
    return question.unit.dimension in _SIGNED_DIMENSIONS and role not in _UNSIGNED_ROLES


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
    digits = max(typed.digits, 2)
    place = 10.0 ** (math.floor(math.log10(size)) - digits + 1)
    return digits < 10 and abs(typed.number - exact) <= place / 2 * (1 + 1e-9)
