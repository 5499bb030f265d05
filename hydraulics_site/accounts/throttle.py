"""Slow down the guessing of passwords, without locking out a class that shares one address.

Every limit is on failures at one account, so whoever has not mistyped always gets in. An address
that fails a great deal only gets fewer tries at each account.
"""

from datetime import datetime, timedelta

from django.db import transaction
from django.utils.crypto import salted_hmac

from hydraulics_site.accounts.models import PasswordTry, User
from hydraulics_site.db.locks import lock_until_commit

WINDOW = timedelta(minutes=15)
TRIES_FROM_ONE_ADDRESS = 5
TRIES_FROM_ANYWHERE = 50
NOISY_ADDRESS_FAILURES = 200
TRIES_FROM_A_NOISY_ADDRESS = 2


@transaction.atomic
def spend_try(username: str, address: str, *, now: datetime, at: str = "") -> timedelta | None:
    """Count a try, or return how long to wait for one.

    It counts before the password is checked, so that parallel guesses cannot outrun the limit.
    `at` names a secret other than the password. Its tries are counted apart.
    """
    account, address = _digest(username, at), _digest(address, at)
    lock_until_commit(account)
    PasswordTry.objects.filter(made_at__lte=now - WINDOW).delete()
    noisy = PasswordTry.objects.filter(address=address).count() >= NOISY_ADDRESS_FAILURES
    at_account = PasswordTry.objects.filter(account=account).order_by("-made_at")
    limits = (
        (
            at_account.filter(address=address),
            TRIES_FROM_A_NOISY_ADDRESS if noisy else TRIES_FROM_ONE_ADDRESS,
        ),
        (at_account, TRIES_FROM_ANYWHERE),
    )
    blocking = [found.made_at for tries, limit in limits for found in tries[limit - 1 : limit]]
    if blocking:
        return max(blocking) + WINDOW - now
    PasswordTry.objects.create(account=account, address=address, made_at=now)
    return None


def forgive(username: str, address: str) -> None:
    """Forget this address's tries at an account, once its password was right."""
    PasswordTry.objects.filter(account=_digest(username), address=_digest(address)).delete()


def refund(username: str, address: str, *, at: str) -> None:
    """Forget the last try alone: knowing one code must not buy guesses at the others."""
    tries = PasswordTry.objects.filter(account=_digest(username, at), address=_digest(address, at))
    PasswordTry.objects.filter(pk__in=tries.order_by("-pk").values("pk")[:1]).delete()


def lift(username: str) -> None:
    """Forget the tries at an account from every address, once its password was reset."""
    PasswordTry.objects.filter(account=_digest(username)).delete()


def _digest(text: str, at: str = "") -> str:
    return salted_hmac(__name__ + at, User.normalize_username(text), algorithm="sha256").hexdigest()
