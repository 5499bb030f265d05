"""The class's papers for one question: which wait for a mark, and which a marker gets next."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from uuid import UUID

from django.db.models import Max
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.courses.models import Member
from exercises.gradebook.manual import RECORDED_AT, answers_to
from exercises.homework.models import Attachment
from exercises.homework.scores import by_hand
from exercises.marking.models import OpenPaper
from exercises.marking.questions import Question

# After this, a paper that was left on a screen is offered to the other markers again.
KEPT_FOR = timedelta(minutes=10)

_STATES = {
    "waiting": gettext_lazy("To be marked"),
    "again": gettext_lazy("Answered again since it was marked"),
    "automatic": gettext_lazy("Marked automatically"),
    "marked": gettext_lazy("Marked by hand"),
    "blank": gettext_lazy("No answer"),
}


@dataclass(frozen=True)
class Entry:
    paper_id: UUID
    student: Member
    label: str  # the student's name, unless names are hidden
    state: str
    points: float | None  # given by hand

    @property
    def state_name(self) -> str:
        return str(_STATES[self.state])

    @property
    def is_left(self) -> bool:
        """Whether the queue still has to stop at it."""
        return self.state not in ("marked", "blank")


def entries_of(question: Question, students: Sequence[Member], *, hides_names: bool) -> list[Entry]:
    """List the papers of the students who have opened the question's exercise, in their order.

    With names hidden, the order and the labels come from the papers' ids, which are random.
    """
    item, key = question.item, question.key
    parts = item.parts.select_related("paper").only("results", "working", "item", "paper")
    opened = {part.paper.member_id: part for part in parts if part.paper.has(item)}
    marks = {mark.paper_id: mark for mark in item.manual_marks.filter(question=key)}
    answers = answers_to(item, key).order_by().values_list("part__paper")
    answered_at = dict(answers.annotate(last=Max(RECORDED_AT)))
    files = Attachment.objects.filter(paper__assignment=item.assignment_id, withdrawn_at=None)
    with_files = set(files.values_list("paper", flat=True))
    is_written, worth, entries = question.is_written, question.worth, []
    for student in students:
        if not (part := opened.get(student.pk)):
            continue
        paper = part.paper_id
        points = by_hand(marks.get(paper), worth)
        if points is not None:
            is_new = paper in answered_at and answered_at[paper] > marks[paper].judged_at
            state = "again" if is_new else "marked"
        elif not is_written and part.results.get(key, {}).get("verdict"):
            state = "automatic"
        else:  # the answer may be on a photo, or on the pad
            has_work = paper in answered_at or paper in with_files or part.working
            state = "waiting" if has_work else "blank"
        code = _("Paper %(code)s") % {"code": paper.hex[:6].upper()}
        entries.append(Entry(paper, student, code if hides_names else str(student), state, points))
    return sorted(entries, key=lambda entry: entry.paper_id) if hides_names else entries


def next_entry(
    question: Question,
    entries: Sequence[Entry],
    marker: Member,
    now: datetime,
    after: Entry | None = None,
) -> Entry | None:
    """Return the next paper that is left and that no other marker has open, going round once."""
    if after:
        place = [entry.paper_id for entry in entries].index(after.paper_id)
        entries = [*entries[place + 1 :], *entries[:place]]
    taken = other_markers(question, marker, now)
    return next((one for one in entries if one.is_left and one.paper_id not in taken), None)


def other_markers(question: Question, marker: Member, now: datetime) -> dict[UUID, Member]:
    """Return who else has a paper open at this question, by paper."""
    recent = OpenPaper.objects.filter(
        item=question.item, question=question.key, opened_at__gt=now - KEPT_FOR
    )
    others = recent.exclude(marker=marker).select_related("marker__user")
    return {one.paper_id: one.marker for one in others}


def note_open(question: Question, entry: Entry, marker: Member, now: datetime) -> None:
    place = {"paper_id": entry.paper_id, "item": question.item, "question": question.key}
    OpenPaper.objects.update_or_create(marker=marker, defaults=place | {"opened_at": now})


def note_closed(marker: Member) -> None:
    OpenPaper.objects.filter(marker=marker).delete()
