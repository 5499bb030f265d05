"""Ask, reply, change the mark from a conversation, and set one aside."""

from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from exercises.catalog.versions import parse
from exercises.conversations.models import Conversation, Message
from exercises.conversations.visibility import standing_with
from exercises.courses.models import Member, Role
from exercises.gradebook.manual import mark_by_hand, marking_one_paper
from exercises.homework.models import Part
from exercises.homework.submissions import PartState
from exercises.practice.models import Attempt
from solver.text import LANGUAGES


def places_of(user_id: int) -> QuerySet[Member]:
    """Return the account's places as a student, in the courses that still take messages."""
    places = Member.objects.filter(user=user_id, role=Role.STUDENT, active=True)
    return places.filter(course__archived_at=None).select_related("course").order_by("course__name")


def has_a_teacher(user_id: int) -> bool:
    return places_of(user_id).exists()


@transaction.atomic
def ask(
    student: Member, work: Part | Attempt, key: str, text: str, *, purpose: str, now: datetime
) -> Conversation:
    """Send a student's message about a question of their work, in the one conversation on it."""
    exercise = parse(work.version.source)
    conversation, _ = Conversation.objects.get_or_create(
        student=student,
        part=work if isinstance(work, Part) else None,
        attempt=work if isinstance(work, Attempt) else None,
        question=key,
        defaults={
            "number": list(exercise.questions).index(key) + 1,
            "titles": {language: exercise.title(language) for language in LANGUAGES},
        },
    )
    follow_up(conversation, text, purpose=purpose, now=now)
    return conversation


@transaction.atomic
def follow_up(conversation: Conversation, text: str, *, purpose: str, now: datetime) -> None:
    locked = _locked(conversation)
    locked.purpose, locked.waiting_since = purpose, locked.waiting_since or now
    locked.save(update_fields=["purpose", "waiting_since"])
    _add(locked, conversation.student, text, now)


@transaction.atomic
def reply(
    conversation: Conversation, by: Member, text: str, *, read_up_to: int, now: datetime
) -> None:
    """Send the team's reply. `read_up_to` is the id of the last message that was on their page."""
    settle(conversation, read_up_to)
    _add(conversation, by, text, now)


def reply_with_mark(
    conversation: Conversation,
    by: Member,
    text: str,
    points: float,
    *,
    seen: int | None,
    read_up_to: int,
    now: datetime,
) -> list[str]:
    """Mark the question by hand and reply, both or neither. Return what that did to the mark.

    A comment that the question has stays. `seen` is as in `mark_by_hand`, which may raise.
    """
    part, key, student = conversation.part, conversation.question, conversation.student
    assert part is not None
    assignment = part.paper.assignment
    with marking_one_paper(assignment, student, by=by, now=now) as said:
        state = PartState.read(part.pk, now)
        before, standing = state.results[key], state.manual_marks.get((part.item_id, key))
        given = mark_by_hand(
            assignment,
            student,
            state.part.item,
            key,
            points=points,
            comment=standing.comment if standing else "",
            seen=seen,
            renews=before.awaits_marking,
            by=by,
            now=now,
        )
        after = PartState.read(part.pk, now).results[key]
        mark = {"before": before.points, "after": after.points, "worth": after.worth}
        # Until the student can see something, they are still waiting.
        if text or standing_with(state.part, student, now).shows_marks:
            settle(conversation, read_up_to)
        if given or text:
            _add(conversation, by, text, now, mark if given else None)
    return said


@transaction.atomic
def settle(conversation: Conversation, read_up_to: int) -> None:
    """Take a conversation off the waiting list, unless the student has written again since."""
    locked = _locked(conversation)
    unseen = locked.messages.filter(is_from_student=True, pk__gt=read_up_to).first()
    if locked.waiting_since:
        locked.waiting_since = unseen.sent_at if unseen else None
        locked.save(update_fields=["waiting_since"])


def _locked(conversation: Conversation) -> Conversation:
    return Conversation.objects.select_for_update().get(pk=conversation.pk)


def _add(
    conversation: Conversation,
    author: Member,
    text: str,
    now: datetime,
    mark: dict[str, float] | None = None,
) -> None:
    Message.objects.create(
        conversation=conversation,
        author=author,
        by=str(author),
        is_from_student=author.pk == conversation.student_id,
        text=text,
        mark=mark,
        sent_at=now,
    )
