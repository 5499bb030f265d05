from tempfile import SpooledTemporaryFile
from typing import cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from hydraulics_site.accounts.access import for_administrators
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure
from hydraulics_site.privacy.exports import write_export
from hydraulics_site.privacy.forms import AccountForm
from hydraulics_site.viewing import posted

LARGEST_IN_MEMORY = 4 * 2**20


@require_http_methods(["GET", "HEAD", "POST"])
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


@require_http_methods(["GET", "HEAD", "POST"])
@for_administrators
def erase_account(request: HttpRequest) -> HttpResponse:
    administrator = cast(User, request.user)
    form = AccountForm(posted(request), initial=request.GET.dict())
    if form.is_valid():
        user = form.cleaned_data["username"]
        try:
            # By its number: the name may have passed to someone else since the page was shown.
            if request.POST.get("confirmed") != str(user.pk):
                notes = erasure.foresee(user, heir=administrator)
                return render(request, "privacy/confirm.html", {"account": user, "notes": notes})
            erasure.erase(user, heir=administrator)
        except erasure.Refused as refusal:
            form.add_error("username", str(refusal))
        else:
            messages.success(request, _("The account %(name)s is erased.") % {"name": user})
            return redirect("erase-account")
    return render(request, "privacy/erase.html", {"form": form})
