"""Mailing password links, in the background: a request only queues a `Letter`."""

import logging
from contextlib import suppress
from datetime import datetime, timedelta
from smtplib import SMTPRecipientsRefused, SMTPResponseException

from django.conf import settings
from django.core import mail
from django.core.mail.backends.base import BaseEmailBackend
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from hydraulics_site.accounts import links
from hydraulics_site.accounts.models import Delivery, Issuer, Letter, PasswordLink, User

FORGOTTEN_PER_HOUR = 3
FIRST_WAIT = timedelta(minutes=1)  # after a temporary failure. It doubles at each
MOST_TRIES = 11  # over 17 hours
_ACCOUNTS_PER_ADDRESS = 5
_PER_CONNECTION = 50

logger = logging.getLogger(__name__)


def offers_recovery() -> bool:
    """Say whether the site can safely mail a link for a forgotten password.

    Anyone can ask for this mail, so its link must not lead to a host of their choosing.
    """
    any_host = any(host == "*" or host.startswith(".") for host in settings.ALLOWED_HOSTS)
    return bool(settings.SENDS_MAIL and (settings.SITE_URL or not any_host))


@transaction.atomic
def ask_recovery(name_or_address: str, link_start: str, *, now: datetime) -> None:
    """Queue a password link for the address that the account's own holder gave, if there is one."""
    named = Q(username=User.normalize_username(name_or_address)) | Q(email__iexact=name_or_address)
    users = User.objects.select_for_update().filter(named, is_active=True).exclude(email="")
    for user in users.order_by("pk")[:_ACCOUNTS_PER_ADDRESS]:
        recent = user.letters.filter(issuer=Issuer.OWNER, made_at__gt=now - timedelta(hours=1))
        if user.has_usable_password() and recent.count() < FORGOTTEN_PER_HOUR:
            text = _(
                "Someone asked for a new password for the account %(username)s. If it was not "
                "you, ignore this message. The link below works once, within an hour."
            )
            user.letters.create(
                issuer=Issuer.OWNER,
                made_by=user,
                address=user.email,
                subject=_("Your Gradeline password"),
                text=text % {"username": user.username},
                link_start=link_start,
                made_at=now,
            )


def send_queued(now: datetime) -> None:
    while batch := list(_due(now).order_by("issuer", "pk")[:_PER_CONNECTION]):  # owners first
        connection = mail.get_connection()
        try:
            connection.open()
        except OSError as error:
            # All at once: each letter would otherwise wait for the same timeout.
            _fail(_due(now), error, now)
            return
        else:
            for letter in batch:
                if not _send(letter.pk, connection, now):
                    break  # the server may have hung up
        finally:
            with suppress(OSError):
                connection.close()  # after a refused sign-in too


def forget_old(now: datetime) -> None:
    PasswordLink.objects.filter(expires_at__lte=now).delete()
    Letter.objects.filter(made_at__lte=now - links.ACTIVATION_LIFETIME).delete()


def _due(now: datetime) -> QuerySet[Letter]:
    return Letter.objects.filter(Q(retry_at=None) | Q(retry_at__lte=now), delivery=Delivery.QUEUED)


def _send(number: int, connection: BaseEmailBackend, now: datetime) -> bool:
    this = _due(now).filter(pk=number)
    with transaction.atomic():
        letter = this.select_for_update().first()
        if letter is None or not links.is_allowed(letter):
            this.delete()
            return True
        [token] = links.issue([letter.user], letter.issuer, letter.made_by, now=now, mailed=True)
    body = f"{letter.text}\n\n{letter.link_start}{token}/\n"
    subject = " ".join(letter.subject.split())
    try:
        mail.EmailMessage(subject, body, to=[letter.address], connection=connection).send()
    except (OSError, ValueError) as error:  # smtplib's errors are among the first
        _fail(this, error, now, hiding=token)
        return False
    this.update(delivery=Delivery.SENT, fault="")
    return True


def _fail(letters: QuerySet[Letter], error: Exception, now: datetime, hiding: str = "\0") -> None:
    # A filter's refusal may quote the link.
    fault = f"{type(error).__name__}: {error}".replace(hiding, "…").replace("\0", "")[:300]
    logger.error("Mail could not be sent. %s", fault)
    for failures in set(letters.values_list("failures", flat=True)):
        is_last = _is_permanent(error) or failures + 1 >= MOST_TRIES
        letters.filter(failures=failures).update(
            delivery=Delivery.FAILED if is_last else Delivery.QUEUED,
            fault=fault,
            failures=failures + 1,
            retry_at=now + FIRST_WAIT * 2**failures,
        )


def _is_permanent(error: Exception) -> bool:
    """Say whether a mail failure is final: a 5xx reply, a bad address or a bad certificate.

    A 4xx reply, or none, is worth a new try.
    """
    if isinstance(error, SMTPRecipientsRefused):
        return any(code >= 500 for code, _reply in error.recipients.values())
    if isinstance(error, SMTPResponseException):
        return error.smtp_code >= 500
    return isinstance(error, ValueError)
