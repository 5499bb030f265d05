"""Class statistics for deciding what to teach next: how each question went, and the mistakes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from django.utils.translation import gettext_lazy as _

from exercises.courses.models import Member
from exercises.courses.people import alphabetical
from exercises.gradebook.review import anchor_of
from exercises.homework.models import Assignment, Item, Part
from exercises.practice.links import Problem
from solver.presentation import pages
from solver.presentation.field import Field

Stored = Mapping[str, Any]  # a `scores.Result`, as `Part.results` holds it

OUTCOMES = {
    "first": _("Right in 1 try"),
    "second": _("Right in 2 tries"),
    "later": _("Right in 3 or more"),
    "partly": _("Partly right"),
    "wrong": _("Not right"),
    "blank": _("No answer"),
}
# The plot's geometry, in the units of its viewBox.
_BARS_LEFT, _BARS_WIDTH, _ROW_HEIGHT = 150, 160, 24


@dataclass(frozen=True)
class Bar:
    outcome: str
    count: int
    share: float
    rank: int

    left = _BARS_LEFT

    @property
    def label(self) -> str:
        return str(OUTCOMES[self.outcome])

    @property
    def top(self) -> int:
        return self.rank * _ROW_HEIGHT

    @property
    def width(self) -> int:
        """The bar's width, rounded so that even one student in a thousand still shows."""
        return max(round(self.share * _BARS_WIDTH), min(self.count, 1))

    @property
    def right(self) -> int:
        return self.left + self.width


@dataclass(frozen=True)
class Mistake:
    name: str
    made_by: list[tuple[Member, str]]  # each student once, with the anchor of a question
    among: int


@dataclass(frozen=True)
class QuestionInsight:
    anchor: str
    field: Field
    is_voided: bool
    is_left_out: bool
    awaiting: int  # written answers that are to be marked
    bars: list[Bar]
    answered: int
    succeeded: int
    mean_tries: float
    mistakes: list[Mistake]


@dataclass(frozen=True)
class ItemInsight:
    item: Item
    title: str
    questions: list[QuestionInsight]


@dataclass(frozen=True)
class Insight:
    started: int
    items: list[ItemInsight]
    mistakes: list[Mistake]  # over the whole assignment


def outcome_of(result: Stored | None) -> str:
    """Classify a question's result as a key of `OUTCOMES`, before any penalty or mark by hand."""
    if not result or not result["verdict"]:
        return "blank"
    if result["earned"] >= 1:
        return "first" if result["tries"] <= 1 else "second" if result["tries"] == 2 else "later"
    return "partly" if result["earned"] > 0 else "wrong"


def insight_of(assignment: Assignment, students: Sequence[Member], language: str) -> Insight:
    worked = set(assignment.papers.filter(worked_at__isnull=False).values_list("member", flat=True))
    started = [student for student in students if student.pk in worked]
    parts = Part.objects.filter(item__assignment=assignment)
    stored = {
        (item, member): results
        for item, member, results in parts.values_list("item", "paper__member", "results")
    }
    drawn = dict(assignment.papers.values_list("member", "drawn")) if assignment.pool_size else {}

    def given(item: Item) -> list[Member]:
        return [one for one in started if not item.in_pool or item.pk in drawn[one.pk]]

    items = [
        _item(item, {one: stored.get((item.pk, one.pk), {}) for one in given(item)}, language)
        for item in assignment.items.select_related("version")
    ]
    made = (
        (mistake.name, student, anchor)
        for item in items
        for question in item.questions
        for mistake in question.mistakes
        for student, anchor in mistake.made_by
    )
    return Insight(len(started), items, _by_frequency(made, len(started)))


def _item(item: Item, results: Mapping[Member, Mapping[str, Stored]], language: str) -> ItemInsight:
    problem = Problem.with_data(item.version, {})
    name_of = cache(partial(pages.mistake_name, problem.exercise, language=language))
    questions = []
    for field in pages.fields(problem.variant, language):
        key, anchor = field.key, anchor_of(item, field.key)
        counts = Counter(outcome_of(one.get(key)) for one in results.values())
        answers = {who: one[key] for who, one in results.items() if one.get(key, {}).get("verdict")}
        made = (
            (name_of(mistake), student, anchor)
            for student, result in answers.items()
            for mistake in result["mistakes"]
        )
        questions.append(
            QuestionInsight(
                anchor=anchor,
                field=field,
                is_voided=key in item.voided,
                is_left_out=key in item.left_out,
                awaiting=sum(one.get("awaits_marking", False) for one in answers.values()),
                bars=[
                    Bar(outcome, counts[outcome], counts[outcome] / (len(results) or 1), rank)
                    for rank, outcome in enumerate(OUTCOMES)
                ],
                answered=len(answers),
                succeeded=counts["first"] + counts["second"] + counts["later"],
                mean_tries=sum(max(one["tries"], 1) for one in answers.values())
                / (len(answers) or 1),
                mistakes=_by_frequency(made, len(answers)),
            )
        )
    return ItemInsight(item, problem.exercise.title(language), questions)


def _by_frequency(made: Iterable[tuple[str, Member, str]], among: int) -> list[Mistake]:
    anchors: dict[str, dict[Member, str]] = defaultdict(dict)
    for name, student, anchor in made:
        anchors[name].setdefault(student, anchor)
    mistakes = [
        Mistake(name, sorted(by.items(), key=lambda pair: alphabetical(pair[0])), among)
        for name, by in anchors.items()
    ]
    return sorted(mistakes, key=lambda mistake: (-len(mistake.made_by), mistake.name))
