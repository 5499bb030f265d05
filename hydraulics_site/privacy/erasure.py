"""Erase an account with all that is its own. What others depend on passes to an heir."""

from collections.abc import Callable, Iterable, Iterator

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from hydraulics_site.accounts import invitations, links
from hydraulics_site.accounts.models import Issuer, User
from hydraulics_site.accounts.rights import Refused, lock_administrators
from hydraulics_site.accounts.sessions import end_sessions

Settlement = Callable[[User, User], Iterable[str]]

SETTLEMENTS: list[Settlement] = []


def register(settle: Settlement) -> None:
    """Register an app's step in erasing an account.

    `settle(user, heir)` does what a cascade would not, and says what it did, line by line.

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
    """Return the notes that `erase` would, by doing it and rolling it back."""
    notes = _settle_and_delete(user, heir)
    transaction.set_rollback(True)
    return notes


def _settle_and_delete(user: User, heir: User) -> list[str]:
    if user == heir:
        raise Refused(_("You cannot erase your own account. Another administrator can."))
    lock_administrators(heir)
    notes = [
        note for settle in (*SETTLEMENTS, _settle_administrator) for note in settle(user, heir)
    ]
    User.objects.filter(pk=user.pk).delete()
    return notes


def _settle_administrator(user: User, heir: User) -> Iterator[str]:
    if not (user.is_superuser and user.is_active):
        return
    if count := links.pass_on(user, heir, now=timezone.now(), issuer=Issuer.ADMINISTRATOR):
        yield ngettext(
            "The password links that it made as an administrator, for %(count)d person, stay good.",
            "The password links that it made as an administrator, for %(count)d people, stay good.",
            count,
        ) % {"count": count}
    if invitations.open_invitations().exists():
        yield _("Invitations to teach that are not yet accepted stay good.")
