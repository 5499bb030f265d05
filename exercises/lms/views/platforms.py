"""The administrator's pages: register a platform, and see what to give it."""

from django.contrib import messages
from django.db.models import Count, ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.lms import identities
from exercises.lms.errors import Fault
from exercises.lms.forms import PlatformForm
from exercises.lms.models import Identity, Platform
from exercises.lms.protocol import keys
from hydraulics_site.accounts.access import for_administrators
from hydraulics_site.accounts.links import public_url
from hydraulics_site.web.view_helpers import posted_data


@for_administrators
def platforms(request: HttpRequest) -> HttpResponse:
    urls = {name: public_url(request, f"lms-{name}") for name in ("login", "launch", "keys")}
    listed = Platform.objects.annotate(courses=Count("links")).order_by("name", "pk")
    return render(request, "lms/platforms.html", {"urls": urls, "platforms": listed})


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
