"""Whose account a launch opens. Only the issuer and the subject say, never an e-mail address."""

import secrets

from django.db import transaction
from django.db.models import QuerySet
from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.courses.enrolment import Refused
from exercises.courses.models import Member
from exercises.lms.models import CourseLink, Identity, Platform
from exercises.lms.protocol.messages import Person
from hydraulics_site.accounts.models import User
from hydraulics_site.locks import lock_until_commit


def identity_of(platform: Platform, person: Person) -> Identity | None:
    identities = Identity.objects.select_related("user")
    return identities.filter(issuer=platform.issuer, subject=person.subject).first()


@transaction.atomic
def with_new_account(platform: Platform, person: Person) -> Identity:
    """Or with the one that a parallel launch has just made.

    It has no password, and no e-mail address to which a link that sets one could be sent.
    """
    lock_until_commit(f"lms {platform.issuer}")
    if identity := identity_of(platform, person):
        return identity
    stem = slugify(f"{person.given_name} {person.family_name}".strip() or person.name)[:40]
    user = User.objects.create_user(f"{stem or 'lms'}-{secrets.token_hex(5)}")
    return user.lms_identities.create(issuer=platform.issuer, subject=person.subject)


@transaction.atomic
def with_own_account(platform: Platform, person: Person, user: User) -> Identity:
    """Call it once the person has given that account's password."""
    lock_until_commit(f"lms {platform.issuer}")
    if identity := identity_of(platform, person):
        if identity.user != user:
            raise Refused(_("Your LMS account already opens another account of this site."))
        return identity
    if user.lms_identities.filter(issuer=platform.issuer).exists():
        raise Refused(_("This account is already tied to another person in your LMS."))
    return user.lms_identities.create(issuer=platform.issuer, subject=person.subject)


def addresses_in_use(link: CourseLink) -> set[str]:
    """Of members who came before the LMS did, and who can sign in.

    Someone with one of these is asked whether they have an account, so that their work is not
    split between two. The address proves nothing.
    """
    return {member.email.lower() for member in _unlinked(link) if member.user.has_usable_password()}


def _unlinked(link: CourseLink) -> QuerySet[Member]:
    members = Member.objects.filter(course=link.course_id).exclude(email="").select_related("user")
    return members.exclude(user__lms_identities__issuer=link.platform.issuer)


def needs_password(user: User) -> bool:
    """Whoever runs an LMS can pose as its users, and must not become an administrator here."""
    return user.is_superuser or user.is_staff
