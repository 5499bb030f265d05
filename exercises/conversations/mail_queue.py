"""Queue the reminders and notices of marks that are owed, and send each once."""

from datetime import datetime

from django.conf import settings
from django.core.mail.backends.base import BaseEmailBackend

from exercises.conversations import mail_rules
from exercises.conversations.mail_text import message_for
from exercises.conversations.models import CourseMail, MailKind
from hydraulics_site.accounts import outbox
from hydraulics_site.accounts.models import Delivery


def queue_and_send(now: datetime) -> None:
    if settings.SENDS_MAIL:
        queue(now)
        outbox.send_due(CourseMail.objects.order_by("-kind", "pk"), _send, now)  # reminders first


def queue(now: datetime) -> None:
    for assignment in mail_rules.current_assignments(now):
        for kind in MailKind:
            done = assignment.course_mail.filter(kind=kind).values("user")
            students = mail_rules.reachable_students(assignment).exclude(user__in=done)
            rows = [
                CourseMail(user=one.student.user, assignment=assignment, kind=kind, queued_at=now)
                for one in mail_rules.owed_to(students, assignment, kind, now)
            ]
            CourseMail.objects.bulk_create(rows, ignore_conflicts=True)


def _send(number: int, connection: BaseEmailBackend, now: datetime) -> bool:
    this = CourseMail.objects.filter(pk=number)
    row = outbox.due(this, now).first()
    owed = _still_owed(row, now) if row else None
    if owed is None:
        outbox.due(this, now).delete()  # it is queued again if it becomes owed again
        return True
    message = message_for(owed, connection)
    # One process wins this write. It comes first, so a kill may lose a mail but never repeats one.
    if not outbox.due(this, now).update(delivery=Delivery.SENT, fault=""):
        return True
    try:
        message.send()
    except (OSError, ValueError) as error:  # smtplib's errors are among the first
        outbox.fail(this, error, now)
        return False
    return True


def _still_owed(row: CourseMail, now: datetime) -> mail_rules.Owed | None:
    """Ask again, since a mail may wait for hours while dates, work and choices change."""
    assignment = mail_rules.offered_assignments().filter(pk=row.assignment_id).first()
    if assignment is None:
        return None
    student = mail_rules.reachable_students(assignment).filter(user=row.user_id)
    return next(mail_rules.owed_to(student, assignment, MailKind(row.kind), now), None)
