"""The administrator's pages: register a platform, and see what to give it."""

from django.contrib import messages
from django.db.models import Count, ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_POST

from exercises.lms import identities, registration_links
from exercises.lms.errors import Fault
from exercises.lms.forms import PlatformForm
from exercises.lms.models import Identity, Platform, ToolKey
from exercises.lms.protocol import keys
from exercises.lms.protocol.registration import ToolUrls
from exercises.lms.views import pages
from hydraulics_site.accounts.access import for_administrators
from hydraulics_site.accounts.links import public_url
from hydraulics_site.ratelimits.rates import ENTRANCES, limited
from hydraulics_site.web.view_helpers import posted_data


@for_administrators
def platforms(request: HttpRequest) -> HttpResponse:
    return _list(request)


@require_POST
@for_administrators
def new_registration_link(request: HttpRequest) -> HttpResponse:
    secret = registration_links.issue(timezone.now())
    return _list(request, registration_url=public_url(request, "lms-register", secret))


@limited(ENTRANCES)
@require_GET
@pages.explains_refusals
def register(request: HttpRequest, secret: str) -> HttpResponse:
    """Register the LMS that opens this address. It is in a frame, so it has no session."""
    platform = registration_links.register(
        secret,
        request.GET.get("openid_configuration", ""),
        request.GET.get("registration_token", ""),
        sender=pages.sender_of(request),
        urls=_tool_urls(request),
        now=timezone.now(),
    )
    page = render(request, "lms/registered.html", {"platform": platform})
    return pages.allow(page, framing=platform.origins)


@require_POST
@for_administrators
def rotate_key(request: HttpRequest) -> HttpResponse:
    keys.rotate(timezone.now())
    messages.success(
        request, _("The site has a new key. Paste it into any LMS that was given the old one.")
    )
    return redirect("lms-platforms")


@for_administrators
def edit(request: HttpRequest, number: int | None = None) -> HttpResponse:
    platform = None if number is None else get_object_or_404(Platform, pk=number)
    name = platform and platform.name  # the form changes its instance, even where it is refused
    form = PlatformForm(posted_data(request), instance=platform)
    if not form.is_valid():
        return render(
            request, "lms/platform.html", {"form": form, "platform": platform, "name": name}
        )
    platform = form.save()
    messages.success(request, _("%(name)s is saved.") % {"name": platform})
    try:
        if platform.enabled:
            keys.fetch_keys(platform)
    except Fault as fault:
        warning = _("The keys of the LMS could not be fetched. %(cause)s")
        messages.warning(request, warning % {"cause": fault})
    return redirect("lms-platforms")


@require_POST
@for_administrators
def delete(request: HttpRequest, number: int) -> HttpResponse:
    try:
        get_object_or_404(Platform, pk=number).delete()
    except ProtectedError:
        messages.warning(request, _("Courses are tied to this platform. Put it out of service."))
    else:
        messages.success(request, _("The platform is deleted."))
    return redirect("lms-platforms")


@require_POST
@for_administrators
def forget(request: HttpRequest, number: int) -> HttpResponse:
    identity = get_object_or_404(Identity, pk=number)
    identities.cut_off(identity, spared_session=request.session.session_key or "")
    messages.success(request, _("This LMS user no longer opens the account."))
    return redirect("site-account", identity.user_id)


def _tool_urls(request: HttpRequest) -> ToolUrls:
    return ToolUrls(*(public_url(request, f"lms-{name}") for name in ("launch", "login", "keys")))


def _list(request: HttpRequest, registration_url: str = "") -> HttpResponse:
    old_keys = ToolKey.objects.filter(served_until__gt=timezone.now())
    context = {
        "platforms": Platform.objects.annotate(courses=Count("links")).order_by("name", "pk"),
        "urls": _tool_urls(request),
        "registration_url": registration_url,
        "registration_days": registration_links.LIFETIME.days,
        "public_key": keys.own_public_pem(),
        "old_key": old_keys.last(),
        "old_key_days": keys.OLD_KEY_SERVED_FOR.days,
    }
    return render(request, "lms/platforms.html", context)
