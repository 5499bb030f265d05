"""Demote, disable or enable an account. Each change says what it did, line by line."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from enum import StrEnum

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from hydraulics_site.accounts import invitations, links
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.sessions import end_sessions
from hydraulics_site.db.locks import lock_until_commit


class Change(StrEnum):
    DEMOTE = "demote"
    DISABLE = "disable"
    ENABLE = "enable"


class Refused(Exception):
    """A change to an account is refused. The message gives the administrator the cause."""


class NotAsForeseen(Exception):
    """The change would no longer do what its preview said."""


# `follow(change, user, administrator)` does an app's part, before the account itself changes.
FOLLOWERS: list[Callable[[Change, User, User], Iterable[str]]] = []


def possible_changes(user: User) -> list[Change]:
    teaches = not user.is_student or user.memberships.filter(role="teacher", active=True).exists()
    return [Change.DEMOTE] * teaches + [Change.DISABLE if user.is_active else Change.ENABLE]


@transaction.atomic
def foresee(change: Change, user: User, administrator: User, *, now: datetime) -> list[str]:
    """List what `apply` would do, by doing it and rolling it back."""
    effects = _change(change, user.pk, administrator, now)
    transaction.set_rollback(True)
    return effects


def apply(
    change: Change,
    user: User,
    administrator: User,
    *,
    is_foreseen: Callable[[list[str]], bool],
    now: datetime,
) -> None:
    with transaction.atomic():
        if not is_foreseen(_change(change, user.pk, administrator, now)):
            raise NotAsForeseen
    end_sessions(user.pk)  # on enabling too: an account may have been turned off from the shell


def lock_administrators(administrator: User) -> None:
    """Take the administrators' lock, and raise `Refused` if this user is no longer one.

    So two of them cannot shut each other out at the same instant.
    """
    lock_until_commit("administrators")
    if not User.objects.filter(pk=administrator.pk, is_superuser=True, is_active=True).exists():
        raise Refused(_("Your own account no longer administers this site."))


def _change(change: Change, number: int, administrator: User, now: datetime) -> list[str]:
    if number == administrator.pk:  # so the site always keeps an administrator
        raise Refused(_("You cannot do this to your own account. Another administrator can."))
    lock_administrators(administrator)
    user = User.objects.select_for_update().filter(pk=number).first()
    if user is None or change not in possible_changes(user):
        raise Refused(_("This has already been done."))
    effects = list(_own_effects(change, user))
    effects += [effect for follow in FOLLOWERS for effect in follow(change, user, administrator)]
    if change != Change.ENABLE:
        effects += _end_links(user, now)
    if change == Change.DEMOTE:
        user.is_teacher = user.is_superuser = user.is_staff = False
        user.demoted_at = now
    else:
        user.is_active = change == Change.ENABLE
        user.password_links.all().delete()  # or enabling the account would bring them back
        user.letters.all().delete()
    user.save()
    return effects


def _own_effects(change: Change, user: User) -> Iterator[str]:
    if change == Change.ENABLE:
        yield _("The account can sign in again, with the password and the rights that it had.")
        return
    yield _("The account is signed out everywhere, at once.")
    if change == Change.DISABLE:
        yield _("Nobody can enter it, by password, link or LMS, until you enable it again.")
        yield _("Its work and its marks are kept.")
        return
    if user.is_superuser:
        yield _("It no longer administers the site.")
    yield _("It becomes a student’s account. Only a new invitation makes it a teacher’s again.")
    if user.exercise_set.exists():
        yield _("Its exercises stay as they are, and it can no longer change them.")


def _end_links(user: User, now: datetime) -> Iterator[str]:
    """Delete the password links that a user made for others, and yield a line on what ended.

    Their maker may have kept a copy. For an administrator, all waiting invitations go too.
    """
    if count := links.count_served_by(user, now=now):
        yield ngettext(
            "The activation or password links that it made for %(count)d person stop working.",
            "The activation or password links that it made for %(count)d people stop working.",
            count,
        ) % {"count": count}
    for rows in links.made_by(user):
        rows.delete()
    if user.is_superuser and (count := invitations.open_invitations().delete()[0]):
        yield ngettext(
            "%(count)d invitation to teach that is not yet accepted is revoked.",
            "%(count)d invitations to teach that are not yet accepted are revoked.",
            count,
        ) % {"count": count}
