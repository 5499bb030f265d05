"""Which conversations and messages a member may read, and which are new to them.

What is withheld from a student is left out here, before any page, count or download.
"""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Self

from django.db.models import Exists, F, Max, OuterRef, QuerySet

from exercises.conversations.models import Conversation, Message, Reading
from exercises.courses.models import Member
from exercises.courses.team import within_reach
from exercises.homework.models import Part
from exercises.homework.timetable import Standing, Timetable


@dataclass(frozen=True)
class ShownMessage:
    id: int
    by: str
    is_from_student: bool
    text: str
    mark: dict[str, float] | None
    sent_at: datetime

    @classmethod
    def of(cls, one: Message) -> Self:
        return cls(one.pk, one.by, one.is_from_student, one.text, one.mark, one.sent_at)


@dataclass(frozen=True)
class Thread:
    """A conversation as one member sees it."""

    conversation: Conversation
    messages: list[ShownMessage]
    is_waiting: bool
    is_unread: bool

    @property
    def last(self) -> ShownMessage:
        return self.messages[-1]


def conversations_of(member: Member) -> QuerySet[Conversation]:
    """Return a student's own conversations, or those of the students within a teacher's reach."""
    found = Conversation.objects.select_related(
        "student__user", "student__group", "student__second_group", "part__paper__assignment"
    )
    if member.studies:
        return found.filter(student=member)
    return found.filter(student__in=within_reach(member))


def in_turn(conversations: QuerySet[Conversation]) -> QuerySet[Conversation]:
    """Sort for the team: the longest wait first, then the others from the latest."""
    latest = conversations.alias(last=Max("messages__pk"))
    return latest.order_by(F("waiting_since").asc(nulls_last=True), "-last")


def standing_with(part: Part, student: Member, now: datetime) -> Standing:
    """Return what the student may see of a part. Of a hidden assignment, that is nothing."""
    assignment = part.paper.assignment
    standing = Timetable(assignment).standing_of(student, now, part.paper)
    if assignment.published and standing.stage != "upcoming":
        return standing
    return replace(standing, shows_questions=False, shows_marks=False, shows_correction=False)


def threads_of(member: Member, conversations: list[Conversation], now: datetime) -> list[Thread]:
    sent: dict[object, list[ShownMessage]] = {one.pk: [] for one in conversations}
    for message in Message.objects.filter(conversation__in=conversations):
        sent[message.conversation_id].append(ShownMessage.of(message))
    readings = Reading.objects.filter(conversation__in=conversations, user=member.user_id)
    read = dict(readings.values_list("conversation", "up_to"))
    return [_thread(member, one, sent[one.pk], read.get(one.pk, 0), now) for one in conversations]


def unread_count(member: Member, now: datetime) -> int:
    """Count the conversations with something new. For the team, only those that await a reply."""
    read = Reading.objects.filter(
        conversation=OuterRef("conversation"), user=member.user_id, up_to__gte=OuterRef("pk")
    )
    new = Message.objects.filter(
        ~Exists(read), conversation=OuterRef("pk"), is_from_student=not member.studies
    )
    found = conversations_of(member).filter(Exists(new))
    if not member.studies:
        return found.exclude(waiting_since=None).count()
    return sum(thread.is_unread for thread in threads_of(member, list(found), now))


def note_read(member: Member, thread: Thread) -> None:
    if thread.is_unread:
        Reading.objects.update_or_create(
            conversation=thread.conversation,
            user_id=member.user_id,
            defaults={"up_to": thread.last.id},
        )


def _thread(
    member: Member,
    conversation: Conversation,
    messages: list[ShownMessage],
    read_up_to: int,
    now: datetime,
) -> Thread:
    is_waiting, part = conversation.waiting_since is not None, conversation.part
    has_marks = member.studies and any(one.mark for one in messages)
    if has_marks and not (part and standing_with(part, member, now).shows_marks):
        # Even a reply with no words would tell that the mark has moved.
        messages = [replace(one, mark=None) for one in messages if one.text]
    is_new = any(one.id > read_up_to and one.is_from_student != member.studies for one in messages)
    return Thread(conversation, messages, is_waiting, is_new and (member.studies or is_waiting))
