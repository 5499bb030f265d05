"""The administrator's pages: the site's teachers, invitations to more, and passwords."""

from typing import cast

from django.contrib import messages
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from hydraulics_site.accounts import invitations, links
from hydraulics_site.accounts.access import for_administrators
from hydraulics_site.accounts.forms import InvitationForm, SearchForm
from hydraulics_site.accounts.models import Issuer, User
from hydraulics_site.viewing import posted

_SHOWN = 50


@for_administrators
def teachers(request: HttpRequest) -> HttpResponse:
    now, link = timezone.now(), ""
    form = InvitationForm(posted(request))
    if form.is_valid():
        # No redirect: to carry the link across one would be to store it.
        token = invitations.invite(form.cleaned_data["note"], now=now)
        link, form = links.public_url(request, "join", token), InvitationForm()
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
@for_administrators
def revoke(request: HttpRequest, number: int) -> HttpResponse:
    if invitations.waiting().filter(pk=number).delete()[0]:
        messages.success(request, _("The invitation is revoked."))
    else:
        messages.warning(request, _("This invitation had already been accepted or revoked."))
    return redirect("teachers")


@for_administrators
def people(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    found = _accounts(form.cleaned_data["q"]) if form.is_valid() else User.objects.none()
    shown = found.prefetch_related("memberships__course")[:_SHOWN]
    context = {"form": form, "accounts": shown, "count": found.count()}
    return render(request, "accounts/people.html", context)


@for_administrators
def reset(request: HttpRequest, number: int) -> HttpResponse:
    account = get_object_or_404(User, pk=number)
    context = {"account": account, "days": links.lifetime(account, Issuer.ADMINISTRATOR).days}
    if request.method == "POST":
        administrator = cast(User, request.user)
        [token] = links.issue([account], Issuer.ADMINISTRATOR, administrator, now=timezone.now())
        context["link"] = links.public_url(request, "reset-password", token)
    return render(request, "accounts/person.html", context)


def _accounts(words: str) -> QuerySet[User]:
    fields = ["username", "email"]
    fields += [f"memberships__{f}" for f in ("first_name", "last_name", "email", "student_id")]
    found = User.objects.order_by("username")
    for word in words.split()[:5]:
        anywhere = Q(*((f"{field}__icontains", word) for field in fields), _connector=Q.OR)
        found = found.filter(pk__in=User.objects.filter(anywhere))
    return found
