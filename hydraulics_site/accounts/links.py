"""One-time links that set an account's password. Opening one spends nothing: only `spend` does."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta

from django.conf import settings
from django.db import transaction
from django.http import HttpRequest
from django.urls import reverse

from hydraulics_site.accounts import throttle
from hydraulics_site.accounts.codes import digest, in_fours, random_code, read_code
from hydraulics_site.accounts.invitations import Unusable
from hydraulics_site.accounts.models import Issuer, Letter, PasswordLink, User

ACTIVATION_LIFETIME = timedelta(days=30)
RESET_LIFETIME = timedelta(days=3)
FORGOTTEN_LIFETIME = timedelta(hours=1)
_TOKEN_LENGTH = 16  # 79 bits, and short enough to type from a slip

# Each says whether a teacher may reset an account. The apps that know of courses add theirs.
TEACHERS_RIGHTS: list[Callable[[User, User], bool]] = []


def issue(
    users: Sequence[User], issuer: str, made_by: User, *, now: datetime, mailed: bool = False
) -> list[str]:
    """A token for each, which cannot be read back later. Earlier links stay good."""
    tokens = [in_fours(random_code(_TOKEN_LENGTH)) for _ in users]
    PasswordLink.objects.bulk_create(
        PasswordLink(
            digest=digest(read_code(token)),
            user=user,
            seal=_seal(user),
            issuer=issuer,
            made_by=made_by,
            mailed=mailed,
            expires_at=now + lifetime(user, issuer),
        )
        for user, token in zip(users, tokens, strict=True)
    )
    return tokens


def lifetime(user: User, issuer: str) -> timedelta:
    if issuer == Issuer.OWNER:
        return FORGOTTEN_LIFETIME
    is_new = user.last_login is None and not user.has_usable_password()
    return ACTIVATION_LIFETIME if is_new else RESET_LIFETIME


def public_url(request: HttpRequest, route: str, *parts: str) -> str:
    """For someone else to open: the site's own address, whichever one this request came to."""
    path = reverse(route, args=parts)
    return f"{settings.SITE_URL}{path}" if settings.SITE_URL else request.build_absolute_uri(path)


def link_start(request: HttpRequest, route: str) -> str:
    """The full address of a route that ends with a token, up to that token."""
    return public_url(request, route, "-").removesuffix("-/")


def find(token: str, *, now: datetime) -> PasswordLink:
    links = PasswordLink.objects.select_related("user", "made_by").filter(expires_at__gt=now)
    link = links.filter(digest=digest(read_code(token))).first()
    if link is None or link.seal != _seal(link.user) or not is_allowed(link):
        raise Unusable
    return link


def is_allowed(link: PasswordLink | Letter) -> bool:
    """Rights are judged again at each use: a student may have become a teacher meanwhile."""
    if not (link.user.is_active and link.made_by.is_active):
        return False
    if link.issuer == Issuer.TEACHER:
        return any(may_reset(link.made_by, link.user) for may_reset in TEACHERS_RIGHTS)
    return link.issuer == Issuer.OWNER or link.made_by.is_superuser


@transaction.atomic
def spend(token: str, *, now: datetime) -> User:
    """End this link and every other to its account, which stays locked for the transaction."""
    list(User.objects.select_for_update().filter(pk=find(token, now=now).user_id))
    user = find(token, now=now).user  # again: a parallel request may have held the lock
    user.password_links.all().delete()
    user.letters.all().delete()
    return user


@transaction.atomic
def set_password(token: str, hashed: str, email: str, *, now: datetime) -> User:
    """Whoever chooses the password chooses the address too, so no earlier holder keeps a way in."""
    user = spend(token, now=now)
    user.password, user.email = hashed, email
    user.save(update_fields=["password", "email"])
    throttle.lift(user.username)
    return user


def cancel(users: Iterable[int], *, only_mailed: bool = False) -> None:
    """End what teachers made for these accounts, sent or not."""
    links = PasswordLink.objects.filter(user__in=users, issuer=Issuer.TEACHER)
    Letter.objects.filter(user__in=users, issuer=Issuer.TEACHER).delete()
    (links.filter(mailed=True) if only_mailed else links).delete()


def _seal(user: User) -> str:
    return digest(f"{user.password} {user.email}")
