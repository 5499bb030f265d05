"""One-time addresses with which an LMS registers itself as a platform."""

import re
import secrets
from datetime import datetime, timedelta
from urllib.parse import urlsplit

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.courses.enrolment import Refused
from exercises.lms.addresses import origin_of
from exercises.lms.errors import Fault
from exercises.lms.forms import PlatformForm
from exercises.lms.models import ANY_DEPLOYMENT, Platform, RegistrationLink
from exercises.lms.protocol import registration
from hydraulics_site.accounts.codes import digest

LIFETIME = timedelta(days=7)

_TOKEN = re.compile(r"[!-~]{0,10000}")


def issue(now: datetime) -> str:
    """Make a link in place of any earlier one, and return its secret."""
    secret = secrets.token_urlsafe()
    with transaction.atomic():
        RegistrationLink.objects.all().delete()
        RegistrationLink.objects.create(digest=digest(secret), expires_at=now + LIFETIME)
    return secret


def register(
    secret: str, url: str, token: str, *, sender: str, urls: registration.ToolUrls, now: datetime
) -> Platform:
    """Register this site with the platform whose configuration is at `url`, and it here.

    `sender` is the origin of the LMS's page. Raises `Refused`, and the link then stays good.
    """
    link = RegistrationLink.objects.filter(digest=digest(secret), expires_at__gt=now)
    if not link.exists():
        raise _spent()
    if not (origin_of(url) and _TOKEN.fullmatch(token)):
        raise Refused(
            _("Paste this address into an LMS that is served over HTTPS, where it adds LTI tools.")
        )
    try:
        configuration = registration.fetch_configuration(url, token)
        fields = _fields(configuration, url, sender)
        _checked(fields | {"client_id": secret})  # before the LMS is left with a useless tool
        client = registration.register(configuration, token, urls)
    except Fault as fault:
        raise _failed(str(fault)) from fault
    # Canvas makes its deployments later, one wherever the tool is installed.
    named = {"client_id": client.client_id, "deployments": client.deployment or ANY_DEPLOYMENT}
    with transaction.atomic():
        if not link.delete()[0]:
            raise _spent()
        return _checked(fields | named).save()


def _fields(configuration: registration.Configuration, url: str, sender: str) -> dict[str, object]:
    # Accounts belong to an issuer. One that is claimed from elsewhere waits for an administrator.
    vouching = (origin_of(url), origin_of(configuration.jwks_uri))
    return {
        "name": urlsplit(sender or url).netloc[:100],
        "issuer": configuration.issuer,
        "deployments": ANY_DEPLOYMENT,
        "login_url": configuration.authorization_endpoint,
        "token_url": configuration.token_endpoint,
        "keys_url": configuration.jwks_uri,
        "other_origins": f"{origin_of(url)} {sender}",
        "enabled": origin_of(configuration.issuer) in set(vouching) - {""},
    }


def _checked(fields: dict[str, object]) -> PlatformForm:
    form = PlatformForm(fields)
    for field in form:
        if field.errors:
            raise _failed(f"{field.label} · {field.errors[0]}")
    return form


def _failed(cause: str) -> Refused:
    return Refused(_("The LMS could not be registered. %(cause)s") % {"cause": cause})


def _spent() -> Refused:
    return Refused(
        _(
            "This address was already used, or has expired. Ask the site’s administrator "
            "for another."
        )
    )
