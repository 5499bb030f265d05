"""The administrator's pages: the site's teachers, invitations to more, and passwords."""

from typing import cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from hydraulics_site.accounts import invitations, links
from hydraulics_site.accounts.forms import InvitationForm, SearchForm
from hydraulics_site.accounts.models import Issuer, User
from hydraulics_site.viewing import posted

_SHOWN = 50


@never_cache
@login_required
def teachers(request: HttpRequest) -> HttpResponse:
    _refuse_all_but_administrators(request)
    now, link = timezone.now(), ""
    form = InvitationForm(posted(request))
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


@never_cache
@login_required
def people(request: HttpRequest) -> HttpResponse:
    _refuse_all_but_administrators(request)
    form = SearchForm(request.GET)
    found = _accounts(form.cleaned_data["q"]) if form.is_valid() else User.objects.none()
    shown = found.prefetch_related("memberships__course")[:_SHOWN]
    context = {"form": form, "accounts": shown, "count": found.count()}
    return render(request, "accounts/people.html", context)


@never_cache
@login_required
def reset(request: HttpRequest, number: int) -> HttpResponse:
    _refuse_all_but_administrators(request)
    account = get_object_or_404(User, pk=number)
    context = {"account": account, "days": links.lifetime(account, Issuer.ADMINISTRATOR).days}
    if request.method == "POST":
        administrator = cast(User, request.user)
        [token] = links.issue([account], Issuer.ADMINISTRATOR, administrator, now=timezone.now())
        context["link"] = f"{links.link_start(request, 'reset-password')}{token}/"
    return render(request, "accounts/person.html", context)


def _accounts(words: str) -> QuerySet[User]:
    fields = ["username", "email"]
    fields += [f"memberships__{f}" for f in ("first_name", "last_name", "email", "student_id")]
    found = User.objects.order_by("username")
    for word in words.split()[:5]:
        anywhere = Q(*((f"{field}__icontains", word) for field in fields), _connector=Q.OR)
        found = found.filter(pk__in=User.objects.filter(anywhere))
    return found


def _refuse_all_but_administrators(request: HttpRequest) -> None:
    if not request.user.is_superuser:
        raise PermissionDenied
