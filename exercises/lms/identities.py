"""Find or create the account that an LTI launch opens.

Only the issuer and the subject decide, never an e-mail address.
"""

import secrets

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.courses import people
from exercises.courses.enrolment import Refused
from exercises.lms.models import Identity, Platform
from exercises.lms.protocol.messages import Person
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.sessions import end_sessions
from hydraulics_site.db.locks import lock_until_commit


def identity_of(platform: Platform, person: Person) -> Identity | None:
    identities = Identity.objects.select_related("user")
    return identities.filter(issuer=platform.issuer, subject=person.subject).first()


@transaction.atomic
def with_new_account(platform: Platform, person: Person) -> Identity:
    """Return the person's identity, creating it with a new account if they have none.

    A parallel launch may have just made one. A new account has no password, and no e-mail address
    to which a link that sets one could be sent.
    """
    lock_until_commit(f"lms {platform.issuer}")
    if identity := identity_of(platform, person):
        return identity
    stem = slugify(f"{person.given_name} {person.family_name}".strip() or person.name)[:40]
    user = User.objects.create_user(f"{stem or 'lms'}-{secrets.token_hex(5)}")
    return user.lms_identities.create(issuer=platform.issuer, subject=person.subject)


@transaction.atomic
def with_own_account(platform: Platform, person: Person, user: User) -> Identity:
    """Tie the person's LMS identity to an existing account, or raise `Refused`.

    Call it once the person has given that account's password.
    """
    lock_until_commit(f"lms {platform.issuer}")
    identity = identity_of(platform, person)
    if identity and identity.user == user:
        return identity
    if identity and not is_unused(identity):
        raise Refused(_("Your LMS account already opens another account of this site."))
    if user.lms_identities.filter(issuer=platform.issuer).exists():
        raise Refused(_("This account is already tied to another person in your LMS."))
    if identity is None:
        return user.lms_identities.create(issuer=platform.issuer, subject=person.subject)
    unused = identity.user.memberships.get()
    identity.user = user
    identity.save()
    unused.made_account = True  # by the course's class list, as `hand_over` requires
    unused.save(update_fields=["made_account"])
    people.hand_over(unused, user)
    return identity


def is_unused(identity: Identity) -> bool:
    """Whether one course's class list made the account, and nobody has ever entered it."""
    user = identity.user
    is_blank = user.last_login is None and not user.has_usable_password()
    return is_blank and user.is_active and user.is_student and user.memberships.count() == 1


@transaction.atomic
def cut_off(identity: Identity, *, spared_session: str) -> None:
    """Delete an LMS identity, and end the account's sessions except `spared_session`.

    Any of them may have come through this link.
    """
    identity.delete()
    end_sessions(identity.user_id, spared=spared_session)


def needs_password(user: User) -> bool:
    """Tell whether the account needs its password at a launch, as an administrator's does.

    Whoever runs an LMS can pose as its users, and must not become an administrator here.
    """
    return user.is_superuser or user.is_staff
