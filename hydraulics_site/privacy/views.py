from tempfile import SpooledTemporaryFile
from typing import cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from hydraulics_site.accounts.access import for_administrators
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.rights import Refused
from hydraulics_site.privacy import erasure
from hydraulics_site.privacy.exports import write_export
from hydraulics_site.privacy.forms import AccountForm
from hydraulics_site.ratelimits.rates import EXPORTS, limited
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post

LARGEST_IN_MEMORY = 4 * 2**20


@limited(writes=EXPORTS)
@require_safe_or_post
@never_cache
@login_required
def download_data(request: HttpRequest) -> HttpResponseBase:
    assert isinstance(request.user, User)
    if request.method != "POST":
        return render(request, "privacy/data.html")
    file = SpooledTemporaryFile(LARGEST_IN_MEMORY)  # noqa: SIM115 (the response closes it)
    write_export(request.user, file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"gradeline-{request.user.username}.zip")


@require_POST
@login_required
def ask_erasure(request: HttpRequest) -> HttpResponse:
    """Record or withdraw a user's request to have their account erased.

    Nothing is erased until an administrator confirms.
    """
    own = User.objects.filter(pk=cast(User, request.user).pk)
    if "withdraw" in request.POST:
        own.update(erasure_asked_at=None)
        messages.success(request, _("Your request is withdrawn. Your account stays."))
    else:
        own.filter(erasure_asked_at=None).update(erasure_asked_at=timezone.now())
        messages.success(request, _("The site’s administrator will see your request."))
    return redirect("download-data")


@require_safe_or_post
@for_administrators
def erase_account(request: HttpRequest) -> HttpResponse:
    administrator = cast(User, request.user)
    form = AccountForm(posted_data(request), initial=request.GET.dict())
    if form.is_valid():
        user = form.cleaned_data["username"]
        try:
            # By its number: the name may have passed to someone else since the page was shown.
            if request.POST.get("confirmed") != str(user.pk):
                notes = erasure.foresee(user, heir=administrator)
                return render(request, "privacy/confirm.html", {"account": user, "notes": notes})
            erasure.erase(user, heir=administrator)
        except Refused as refusal:
            form.add_error("username", str(refusal))
        else:
            messages.success(request, _("The account %(name)s is erased.") % {"name": user})
            return redirect("erase-account")
    asking = User.objects.exclude(erasure_asked_at=None).order_by("erasure_asked_at")
    context = {"form": form, "asking": asking.prefetch_related("memberships__course")}
    return render(request, "privacy/erase.html", context)
