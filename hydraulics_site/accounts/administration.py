"""The administrator's page: the site's teachers, and invitations to more."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from hydraulics_site.accounts import invitations
from hydraulics_site.accounts.forms import InvitationForm
from hydraulics_site.accounts.models import User


@never_cache
@login_required
def teachers(request: HttpRequest) -> HttpResponse:
    _refuse_all_but_administrators(request)
    now, link = timezone.now(), ""
    form = InvitationForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        # No redirect: to carry the link across one would be to store it.
        token = invitations.invite(form.cleaned_data["note"], now=now)
        link, form = request.build_absolute_uri(reverse("join", args=[token])), InvitationForm()
    context = {
        "form": form,
        "link": link,
        "now": now,
        "days": invitations.LIFETIME.days,
        "invitations": invitations.waiting(),
        "teachers": User.objects.filter(is_teacher=True)
        .order_by("username")
        .prefetch_related("invitation_set"),
    }
    return render(request, "accounts/teachers.html", context)


@require_POST
@login_required
def revoke(request: HttpRequest, number: int) -> HttpResponse:
    _refuse_all_but_administrators(request)
    if invitations.waiting().filter(pk=number).delete()[0]:
        messages.success(request, _("The invitation is revoked."))
    else:
        messages.warning(request, _("This invitation had already been accepted or revoked."))
    return redirect("teachers")


def _refuse_all_but_administrators(request: HttpRequest) -> None:
    if not request.user.is_superuser:
        raise PermissionDenied
