"""One-time links that set an account's password. Opening one does not spend it."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse

from hydraulics_site.accounts import throttle
from hydraulics_site.accounts.codes import digest, in_fours, random_code, read_code
from hydraulics_site.accounts.invitations import Unusable
from hydraulics_site.accounts.models import Delivery, Issuer, Letter, PasswordLink, User

ACTIVATION_LIFETIME = timedelta(days=30)
RESET_LIFETIME = timedelta(days=3)
FORGOTTEN_LIFETIME = timedelta(hours=1)
_TOKEN_LENGTH = 16  # 79 bits, and short enough to type from a slip

# Each says whether a teacher may reset an account. The apps that know of courses add theirs.
TEACHERS_RIGHTS: list[Callable[[User, User], bool]] = []


def issue(
    users: Sequence[User], issuer: str, made_by: User, *, now: datetime, mailed: bool = False
) -> list[str]:
    """Create a password link for each user, and return the tokens.

    They cannot be read back later. Earlier links stay good.
    """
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
    """Build a route's full URL, for someone else to open.

    It uses the site's own address where that is set, whichever one this request came to.
    """
    path = reverse(route, args=parts)
    return f"{settings.SITE_URL}{path}" if settings.SITE_URL else request.build_absolute_uri(path)


def link_start(request: HttpRequest, route: str) -> str:
    """Return the full address of a route that ends with a token, up to that token."""
    return public_url(request, route, "-").removesuffix("-/")


def find(token: str, *, now: datetime) -> PasswordLink:
    links = PasswordLink.objects.select_related("user", "made_by").filter(expires_at__gt=now)
    link = links.filter(digest=digest(read_code(token))).first()
    if link is None or link.seal != _seal(link.user) or not is_allowed(link):
        raise Unusable
    return link


def is_allowed(link: PasswordLink | Letter) -> bool:
    """Say whether the maker of a link or a letter may still reset this account's password.

    Rights are judged again at each use: a student may have become a teacher meanwhile.
    """
    if not (link.user.is_active and link.made_by.is_active):
        return False
    if link.issuer == Issuer.TEACHER:
        return any(may_reset(link.made_by, link.user) for may_reset in TEACHERS_RIGHTS)
    return link.issuer == Issuer.OWNER or link.made_by.is_superuser


@transaction.atomic
def spend(token: str, *, now: datetime) -> User:
    """Delete this link and every other to its account, and return the account.

    The account stays locked for the transaction.
    """
    list(User.objects.select_for_update().filter(pk=find(token, now=now).user_id))
    user = find(token, now=now).user  # again: a parallel request may have held the lock
    user.password_links.all().delete()
    user.letters.all().delete()
    return user


@transaction.atomic
def set_password(token: str, hashed: str, email: str, *, now: datetime) -> User:
    """Spend a link, and set its account's password and e-mail address.

    Whoever chooses the password chooses the address too, so no earlier holder keeps a way in.
    """
    user = spend(token, now=now)
    user.password, user.email = hashed, email
    user.save(update_fields=["password", "email"])
    throttle.lift(user.username)
    return user


def cancel(users: Iterable[int], *, only_mailed: bool = False) -> None:
    """Delete the links and letters that teachers made for these accounts, sent or not."""
    links = PasswordLink.objects.filter(user__in=users, issuer=Issuer.TEACHER)
    Letter.objects.filter(user__in=users, issuer=Issuer.TEACHER).delete()
    (links.filter(mailed=True) if only_mailed else links).delete()


def made_by(maker: User) -> tuple[QuerySet[PasswordLink], QuerySet[Letter]]:
    """Return the links and the letters that someone made for other people."""
    return (
        PasswordLink.objects.filter(made_by=maker).exclude(user=maker),
        Letter.objects.filter(made_by=maker).exclude(user=maker),
    )


def count_served_by(maker: User, *, now: datetime, **only: object) -> int:
    """Count the people who hold a link from this maker, or are about to be mailed one."""
    links, letters = made_by(maker)
    held = links.filter(expires_at__gt=now, **only).values("user")
    return held.union(letters.filter(delivery=Delivery.QUEUED, **only).values("user")).count()


def pass_on(maker: User, heir: User, *, now: datetime, **only: object) -> int:
    """Pass a maker's links and letters to an heir, so that they stay good.

    Returns how many people they serve.
    """
    count = count_served_by(maker, now=now, **only)
    for rows in made_by(maker):
        rows.filter(**only).update(made_by=heir)
    return count


def _seal(user: User) -> str:
    return digest(f"{user.password} {user.email}")
