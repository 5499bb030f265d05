"""A user's messages and mail, for the download of their data. What is withheld stays so."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.conversations.models import Conversation, MailChoices, Message
from exercises.conversations.visibility import Thread, threads_of
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure, exports


def describe(user: User) -> dict[str, Any]:
    choices = MailChoices.objects.filter(user=user).first() or MailChoices()
    replies = Message.objects.filter(author__user=user, is_from_student=False).exclude(text="")
    mail = user.course_mail.order_by("pk")
    return {
        "conversations": [_conversation(thread) for thread in _own_threads(user)],
        "replies_to_students": list(replies.values("text", "sent_at")),
        "wants_reminders": choices.reminders,
        "wants_notices_of_marks": choices.marks,
        "mail": list(mail.values("kind", "queued_at", "delivery", title=F("assignment__title"))),
    }


def _own_threads(user: User) -> Iterator[Thread]:
    for member in user.memberships.order_by("pk"):
        own = list(Conversation.objects.filter(student=member))
        yield from threads_of(member, own, timezone.now())


def _conversation(thread: Thread) -> dict[str, Any]:
    conversation = thread.conversation
    return {
        "course": conversation.student.course.name,
        "exercise": conversation.title,
        "question": conversation.question,
        "purpose": conversation.purpose,
        "messages": [asdict(message) for message in thread.messages],
    }


def settle(user: User, heir: User) -> Iterator[str]:
    if Message.objects.filter(author__user=user, is_from_student=False).exists():
        yield _("Its replies to students’ messages stay, with its name.")


exports.register("messages", describe)
erasure.register(settle)
