"""The OpenID Connect exchange, by which a platform vouches for the person in one browser.

1. `begin` gives the browser a cookie, and sends it to the platform.
2. `answer` checks the token that the platform has it post. That request comes from another site,
   so it has no cookie. It is given a ticket.
3. `admit` wants both. The cookie alone would let whoever began a launch collect another person's
   answer to it. The ticket alone would let anyone sign a victim in to the wrong account.
"""

import json
import secrets
from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID

import jwt
from django.db.models import QuerySet
from django.utils.translation import gettext as _
from pydantic import ValidationError

from exercises.courses.enrolment import Refused
from exercises.lms.addresses import origin_of, with_query
from exercises.lms.errors import Fault, one_line
from exercises.lms.models import Launch, Platform
from exercises.lms.protocol import keys
from exercises.lms.protocol.messages import CORE, Message, uuid_or_none
from hydraulics_site.accounts.codes import digest

TIME_TO_ARRIVE = timedelta(minutes=10)
TIME_TO_CHOOSE = timedelta(hours=2)  # a teacher may write the assignment meanwhile
CLOCK_SKEW = timedelta(minutes=1)


class Spent(Refused):
    def __init__(self) -> None:
        super().__init__(
            _("This link was already used, or has expired. Open the activity again in your LMS.")
        )


def platform_for(fields: Mapping[str, str]) -> Platform:
    issuer, client_id = (one_line(fields.get(name, ""), 255) for name in ("iss", "client_id"))
    if not (issuer and fields.get("login_hint")):
        raise Refused(_("This address is for an LMS to call. Open the activity in your LMS."))
    platforms = Platform.objects.filter(issuer=issuer, enabled=True)
    found = list(platforms.filter(client_id=client_id) if client_id else platforms)
    if len(found) != 1:
        raise Refused(
            _(
                "This LMS is not registered here, or is turned off. Give the site’s administrator "
                "its issuer, %(issuer)s, and its client ID, %(client_id)s."
            )
            % {"issuer": issuer, "client_id": client_id or "?"}
        )
    return found[0]


def begin(
    platform: Platform, hints: Mapping[str, str], launch_url: str, frame: str, *, now: datetime
) -> tuple[Launch, str, str]:
    """Start a launch. Return it, the value of its cookie, and where to send the browser."""
    cookie, nonce = secrets.token_urlsafe(), secrets.token_urlsafe()
    launch = platform.launches.create(
        nonce=digest(nonce), browser=digest(cookie), frame=frame, expires_at=now + TIME_TO_ARRIVE
    )
    fields = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": launch_url,
        "state": str(launch.pk),
        "nonce": nonce,
    }
    echoed = {name: hints[name] for name in ("login_hint", "lti_message_hint") if name in hints}
    return launch, cookie, with_query(platform.login_url, fields | echoed)


def answer(posted: Mapping[str, str], *, now: datetime) -> tuple[Launch, str]:
    """Check the token that the platform had posted, and return the launch and its ticket.

    Of several posts, in parallel too, only the first is read.
    """
    if error := posted.get("error"):
        words = one_line(f"{error} {posted.get('error_description', '')}", 200)
        raise Refused(
            _("The LMS did not sign you in (%(cause)s). Open the activity again in your LMS.")
            % {"cause": words}
        )
    rows = live(now).filter(pk__in=[uuid_or_none(posted.get("state"))])
    if not rows.filter(is_answered=False).update(is_answered=True):
        raise Spent
    launch, ticket = rows.get(), secrets.token_urlsafe()
    message = _read(launch.platform, _verify(launch, posted.get("id_token", ""), now))
    rows.update(ticket=digest(ticket), message=json.dumps(message.model_dump(), default=str))
    return launch, ticket


def admit(launch_id: UUID, ticket: str, cookie: str, *, now: datetime) -> None:
    rows = live(now).filter(pk=launch_id, ticket=digest(ticket))
    if rows.filter(browser=digest(cookie)).update(
        ticket="", is_admitted=True, expires_at=now + TIME_TO_CHOOSE
    ):
        return
    if not rows.update(ticket=""):
        raise Spent
    raise Refused(
        _(
            "This browser did not keep the cookie that signs you in. Allow cookies for this site, "
            "then open the activity again in your LMS."
        )
    )


def admitted_launch(launch_id: UUID, cookie: str, *, now: datetime) -> Launch:
    rows = live(now).filter(is_admitted=True, is_finished=False, browser=digest(cookie))
    if launch := rows.filter(pk=launch_id).first():
        return launch
    raise Spent


def led_to(launch_id: UUID, user_id: int | None, *, now: datetime) -> str:
    """Return the page that a finished launch opened for this account, or an empty string."""
    launch = live(now).filter(pk=launch_id, user__isnull=False, user=user_id).first()
    return launch.led_to if launch else ""


def live(now: datetime) -> QuerySet[Launch]:
    rows = Launch.objects.select_related("platform")
    return rows.filter(expires_at__gt=now, platform__enabled=True)


def message_of(launch: Launch) -> Message:
    return Message.model_validate(json.loads(launch.message), by_alias=False, by_name=True)


def _verify(launch: Launch, token: str, now: datetime) -> dict[str, Any]:
    platform = launch.platform
    try:
        key = keys.platform_key(platform, jwt.get_unverified_header(token).get("kid"), now)
        if key is None:
            raise _invalid("kid")
        claims = jwt.decode(
            token,
            key,
            algorithms=[keys.ALGORITHM],
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=CLOCK_SKEW,
            options={"require": ["exp", "iat", "nonce"]},
        )
    except Fault as fault:
        raise Refused(
            _("The keys of the LMS could not be fetched. %(cause)s") % {"cause": fault}
        ) from fault
    except (jwt.PyJWTError, ValueError) as error:
        raise _invalid(str(error)) from error
    has_other_audiences = claims["aud"] not in (platform.client_id, [platform.client_id])
    if claims.get("azp", None if has_other_audiences else platform.client_id) != platform.client_id:
        raise _invalid("azp")
    if digest(str(claims["nonce"])) != launch.nonce:
        raise _invalid("nonce")
    return claims


def _read(platform: Platform, claims: dict[str, Any]) -> Message:
    try:
        message = Message.model_validate(claims)
    except ValidationError as error:
        raise _invalid(" ".join(map(str, error.errors()[0]["loc"]))) from error
    if not platform.has_deployment(message.deployment):
        raise Refused(
            _("The site’s administrator has not registered the deployment %(deployment)s.")
            % {"deployment": message.deployment}
        )
    if not message.is_deep_linking:
        if not message.resource:
            raise _invalid(CORE + "resource_link")
    elif "ltiResourceLink" not in message.accepted_types:
        raise Refused(_("This place in the LMS takes no activity. Add an external tool instead."))
    elif not (origin := origin_of(message.return_url)):
        raise _invalid("deep_link_return_url")
    else:
        check_origin(platform, origin)
    return message


def check_origin(platform: Platform, origin: str) -> None:
    if origin not in platform.origins:
        raise Refused(
            _("The site’s administrator must add %(origin)s to the addresses of this LMS.")
            % {"origin": origin}
        )


def _invalid(cause: str) -> Refused:
    return Refused(
        _(
            "The message from the LMS is not valid (%(cause)s). Open the activity again, and if "
            "this goes on, tell the site’s administrator."
        )
        % {"cause": one_line(cause, 200)}
    )
