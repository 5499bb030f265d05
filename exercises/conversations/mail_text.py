"""Write a reminder or a notice of marks, in the student's language. Neither holds a mark."""

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from exercises.conversations.mail_rules import Owed
from exercises.conversations.models import MailKind
from hydraulics_site.web.times import moment_text


def message_for(owed: Owed, connection: BaseEmailBackend) -> EmailMessage:
    user, site = owed.student.user, settings.SITE_URL
    headers = {"Auto-Submitted": "auto-generated"}
    with translation.override(user.language or settings.LANGUAGE_CODE):
        subject, text = _words(owed)
        way_out = _("To stop this mail, sign in to Gradeline: Account, then Mail from my courses.")
    paragraphs = [text, way_out]
    if site:  # no request is there to name the host
        choices = site + reverse("mail-choices")
        paragraphs = [
            f"{text}\n{site}{owed.assignment.get_absolute_url()}",
            f"{way_out}\n{choices}",
        ]
        headers["List-Unsubscribe"] = f"<{choices}>"
    body = "\n\n".join(paragraphs) + "\n"
    subject = " ".join(subject.split())
    return EmailMessage(subject, body, to=[user.email], headers=headers, connection=connection)


def _words(owed: Owed) -> tuple[str, str]:
    assignment, times = owed.assignment, owed.standing.times
    if owed.kind == MailKind.MARKS:
        subject = _("Marks are out: %(title)s")
        text = _("Your mark for “%(title)s”, in %(course)s, is out.")
    elif assignment.is_test:
        subject = _("Test soon: %(title)s")
        text = _("Your sitting of the test “%(title)s”, in %(course)s, opens on %(time)s.")
    else:
        subject = _("Due soon: %(title)s")
        text = _("“%(title)s”, in %(course)s, is due on %(time)s. You have not handed it in yet.")
    names = {
        "title": assignment.title,
        "course": assignment.course.name,
        "time": moment_text(
            times.opens_at if assignment.is_test else times.due_at, assignment.course.zone
        ),
    }
    return subject % names, text % names
