"""The LTI endpoints that a platform knows. They use no session: a browser sends them no cookie.

A frame in another site keeps no cookie either, so it only offers a new tab. But an LMS takes the
answer to deep linking in its own frame alone, so the frame waits for it, and posts it.
"""

import re
import secrets

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_safe

from exercises.courses.enrolment import Refused
from exercises.lms.addresses import with_query
from exercises.lms.models import Launch, Platform
from exercises.lms.protocol import handshake, keys
from exercises.lms.views import pages
from hydraulics_site.accounts.codes import digest
from hydraulics_site.accounts.links import public_url
from hydraulics_site.ratelimits.rates import ENTRANCES, limited

_HINTS = ("iss", "client_id", "login_hint", "lti_message_hint")
_DIGEST = re.compile(r"[0-9a-f]{64}")


@limited(ENTRANCES)
@require_safe
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse(keys.own_key_set(timezone.now()))


@limited(ENTRANCES)
@csrf_exempt
@pages.explains_refusals
def login(request: HttpRequest) -> HttpResponse:
    fields = (request.POST or request.GET).dict()
    platform = handshake.platform_for(fields)
    destination = request.headers.get("Sec-Fetch-Dest")
    if destination != "document" and not (destination is None and "frame" in fields):
        return _offer_a_tab(request, platform, fields)
    frame = _opening_frame(request)
    if frame and (earlier := _opened_by(frame)):  # Moodle answers a hint only once
        return redirect("lms-arrive", earlier.pk)
    launch_url = public_url(request, "lms-launch")
    launch, cookie, url = handshake.begin(platform, fields, launch_url, frame, now=timezone.now())
    response = HttpResponseRedirect(url)
    response.set_cookie(
        pages.cookie_name(launch.pk),
        cookie,
        max_age=handshake.TIME_TO_ARRIVE + handshake.TIME_TO_CHOOSE,
        path=pages.cookie_path(launch.pk),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


@limited(ENTRANCES)
@csrf_exempt
@sensitive_post_parameters()
@pages.explains_refusals
def launch(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        raise Refused(_("This address is for an LMS to call. Open the activity in your LMS."))
    answered, ticket = handshake.answer(request.POST.dict(), now=timezone.now())
    return HttpResponseRedirect(reverse("lms-admit", args=[answered.pk, ticket]), status=303)


@limited(ENTRANCES)
@require_safe
@never_cache
def frame_status(request: HttpRequest, secret: str) -> HttpResponse:
    opened = _opened_by(digest(secret))
    if opened and opened.reply:
        return JsonResponse({"status": "chosen"})
    if opened and opened.is_admitted and not handshake.message_of(opened).is_deep_linking:
        return JsonResponse({"status": "over", "url": reverse("lms-arrive", args=[opened.pk])})
    return JsonResponse({"status": "waiting"})


@limited(ENTRANCES)
@require_safe
@pages.explains_refusals
def frame_reply(request: HttpRequest, secret: str) -> HttpResponse:
    opened = _opened_by(digest(secret))
    if not (opened and opened.reply):
        raise handshake.Spent
    return_url = handshake.message_of(opened).return_url
    return pages.reply_page(request, opened, return_url)


def _offer_a_tab(request: HttpRequest, platform: Platform, fields: dict[str, str]) -> HttpResponse:
    sender = pages.sender_of(request)
    if sender and request.headers.get("Sec-Fetch-Dest") == "iframe":
        handshake.check_origin(platform, sender)  # or the browser would show an empty frame
    secret = secrets.token_urlsafe()
    hints = {name: fields[name] for name in _HINTS if name in fields}
    url = with_query(reverse("lms-login"), hints | {"frame": digest(secret)})
    page = render(request, "lms/new_tab.html", {"url": url, "secret": secret})
    return pages.allow(page, framing=platform.origins)


def _opening_frame(request: HttpRequest) -> str:
    """Return the digest of the frame that opened this tab, or an empty string.

    Only this site's own page may name one. Another could then collect the teacher's answer.
    """
    frame, referer = request.GET.get("frame", ""), request.headers.get("Referer", "")
    is_ours = referer.partition("?")[0] == request.build_absolute_uri(request.path)
    return frame if is_ours and _DIGEST.fullmatch(frame) else ""


def _opened_by(frame: str) -> Launch | None:
    """Find the launch that a frame opened. Of two begun at once, the one that went furthest."""
    launches = handshake.live(timezone.now()).filter(frame=frame)
    return launches.order_by("-is_finished", "-expires_at").first()
