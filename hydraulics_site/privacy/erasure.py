"""Erase an account with all that is its own. What others depend on passes to an heir."""

from collections.abc import Callable, Iterable

from django.db import transaction
from django.utils.translation import gettext as _

from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.sessions import end_sessions
from hydraulics_site.locks import lock_until_commit

Settlement = Callable[[User, User], Iterable[str]]

SETTLEMENTS: list[Settlement] = []


class Refused(Exception):
    """With the cause, for the administrator."""


def register(settle: Settlement) -> None:
    """`settle(user, heir)` does what a cascade would not, and says what it did, line by line.

    Apps are called from the last installed to the first: a course goes before its exercises.
    """
    SETTLEMENTS.insert(0, settle)


def erase(user: User, *, heir: User) -> list[str]:
    with transaction.atomic():
        notes = _settle_and_delete(user, heir)
    end_sessions(user.pk)  # they may hold text that was typed
    return notes


@transaction.atomic
def foresee(user: User, *, heir: User) -> list[str]:
    """What `erase` would say, found by doing it and taking it back."""
    notes = _settle_and_delete(user, heir)
    transaction.set_rollback(True)
    return notes


def _settle_and_delete(user: User, heir: User) -> list[str]:
    if user == heir:
        raise Refused(_("You cannot erase your own account. Another administrator can."))
    lock_until_commit("erasure")  # two administrators cannot erase each other
    if not User.objects.filter(pk=heir.pk).exists():
        raise Refused(_("Your own account has been erased."))
    notes = [note for settle in SETTLEMENTS for note in settle(user, heir)]
    User.objects.filter(pk=user.pk).delete()
    return notes
