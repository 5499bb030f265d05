"""Mailing password links, in the background: a request only queues a `Letter`."""

from datetime import datetime, timedelta

from django.conf import settings
from django.core import mail
from django.core.mail.backends.base import BaseEmailBackend
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from hydraulics_site.accounts import links, outbox
from hydraulics_site.accounts.models import Delivery, Issuer, Letter, PasswordLink, User

FORGOTTEN_PER_HOUR = 3
_ACCOUNTS_PER_ADDRESS = 5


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
    outbox.send_due(Letter.objects.order_by("issuer", "pk"), _send, now)  # owners first


def forget_old(now: datetime) -> None:
    PasswordLink.objects.filter(expires_at__lte=now).delete()
    Letter.objects.filter(made_at__lte=now - links.ACTIVATION_LIFETIME).delete()


def _send(number: int, connection: BaseEmailBackend, now: datetime) -> bool:
    this = outbox.due(Letter.objects.filter(pk=number), now)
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
        outbox.fail(this, error, now, hiding=token)
        return False
    this.update(delivery=Delivery.SENT, fault="")
    return True
