"""Invitations to teach: links from the administrator, or from the server's console.

They are the only way to become a teacher.
"""

import secrets
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet

from hydraulics_site.accounts.codes import digest
from hydraulics_site.accounts.models import Invitation, User

LIFETIME = timedelta(days=7)


class Unusable(Exception):
    """The link is unknown, spent, revoked or past its date."""


def invite(note: str = "", *, now: datetime, sets_up: bool = False) -> str:
    """Create an invitation and return its token, which cannot be read back later."""
    token = secrets.token_urlsafe(32)
    Invitation.objects.create(
        digest=digest(token), sets_up=sets_up, note=note, expires_at=now + LIFETIME
    )
    return token


@transaction.atomic
def offer_setup(*, now: datetime) -> str | None:
    """Return a token that makes the site's administrator, or None if it has one.

    Any earlier such token is revoked.
    """
    Invitation.objects.filter(sets_up=True).delete()
    return None if _has_administrator() else invite(now=now, sets_up=True)


def find(token: str, *, now: datetime) -> Invitation:
    invitation = _open(now).filter(digest=digest(token)).first()
    if invitation is None or (invitation.sets_up and _has_administrator()):
        raise Unusable
    return invitation


@transaction.atomic
def accept(token: str, user: User, *, now: datetime) -> None:
    invitation = find(token, now=now)
    if user.is_teacher and not invitation.sets_up:
        return  # the link stays good for the person it was meant for
    # One conditional write, which only one of several parallel requests can win.
    if not _open(now).filter(pk=invitation.pk).update(accepted_by=user):
        raise Unusable
    user.is_teacher, user.demoted_at = True, None
    user.is_superuser |= invitation.sets_up
    user.save(update_fields=["is_teacher", "demoted_at", "is_superuser"])


def open_invitations() -> QuerySet[Invitation]:
    """Return the invitations to teach that nobody has accepted. Deleting one revokes it."""
    return Invitation.objects.filter(sets_up=False, accepted_by=None).order_by("-expires_at")


def _open(now: datetime) -> QuerySet[Invitation]:
    return Invitation.objects.filter(accepted_by=None, expires_at__gt=now)


def _has_administrator() -> bool:
    return User.objects.filter(is_superuser=True, is_active=True).exists()
