"""The administrator's pages: the site's teachers, invitations, passwords and rights."""

from functools import reduce
from operator import or_
from typing import cast

from django.contrib import messages
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from hydraulics_site.accounts import invitations, links, rights
from hydraulics_site.accounts.access import for_administrators
from hydraulics_site.accounts.codes import digest
from hydraulics_site.accounts.forms import InvitationForm, SearchForm
from hydraulics_site.accounts.models import Issuer, User
from hydraulics_site.web.send_once import carried_out
from hydraulics_site.web.view_helpers import posted_data

_SHOWN = 50
_DONE = {
    rights.Change.DEMOTE: gettext_lazy("%(name)s no longer teaches."),
    rights.Change.DISABLE: gettext_lazy("The account %(name)s is disabled."),
    rights.Change.ENABLE: gettext_lazy("The account %(name)s is enabled."),
}


@for_administrators
def teachers(request: HttpRequest) -> HttpResponse:
    now, link = timezone.now(), ""
    form = InvitationForm(posted_data(request))
    if form.is_valid():
        # No redirect: to carry the link across one would be to store it.
        token = invitations.invite(form.cleaned_data["note"], now=now)
        link, form = links.public_url(request, "join", token), InvitationForm()
    context = {
        "form": form,
        "link": link,
        "now": now,
        "days": invitations.LIFETIME.days,
        "invitations": invitations.open_invitations(),
        "teachers": User.objects.filter(is_teacher=True)
        .order_by("username")
        .prefetch_related("invitation_set"),
    }
    page = render(request, "accounts/teachers.html", context)
    return carried_out(page) if link else page


@require_POST
@for_administrators
def revoke(request: HttpRequest, number: int) -> HttpResponse:
    if invitations.open_invitations().filter(pk=number).delete()[0]:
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
def person(request: HttpRequest, number: int) -> HttpResponse:
    """Show one account. A post makes a link that resets its password."""
    account = get_object_or_404(User, pk=number)
    context = {
        "account": account,
        "days": links.lifetime(account, Issuer.ADMINISTRATOR).days,
        "changes": rights.possible_changes(account),
    }
    if request.method == "POST" and account.is_active:
        administrator = cast(User, request.user)
        [token] = links.issue([account], Issuer.ADMINISTRATOR, administrator, now=timezone.now())
        context["link"] = links.public_url(request, "reset-password", token)
        return carried_out(render(request, "accounts/person.html", context))
    return render(request, "accounts/person.html", context)


@for_administrators
def change_rights(request: HttpRequest, number: int, change: str) -> HttpResponse:
    """Show what a change would do, and do it once that very list is confirmed."""
    if change not in list(rights.Change):
        raise Http404
    account, now = get_object_or_404(User, pk=number), timezone.now()
    asked = rights.Change(change), account, cast(User, request.user)

    def is_foreseen(effects: list[str]) -> bool:
        return request.POST.get("confirmed") == _seal(effects)

    try:
        if request.method == "POST":
            try:
                rights.apply(*asked, is_foreseen=is_foreseen, now=now)
            except rights.NotAsForeseen:
                messages.warning(request, _("Nothing is done yet: this list has changed."))
            else:
                messages.success(request, _DONE[asked[0]] % {"name": account})
                return redirect("site-account", number)
        effects = rights.foresee(*asked, now=now)
    except rights.Refused as refusal:
        messages.warning(request, str(refusal))
        return redirect("site-account", number)
    context = {"account": account, "change": change, "effects": effects, "seal": _seal(effects)}
    return render(request, "accounts/change_rights.html", context)


def _seal(effects: list[str]) -> str:
    return digest("\n".join(effects))


def _accounts(words: str) -> QuerySet[User]:
    fields = ["username", "email"]
    fields += [f"memberships__{f}" for f in ("first_name", "last_name", "email", "student_id")]
    found = User.objects.order_by("username")
    for word in words.split()[:5]:
        anywhere = reduce(or_, (Q(**{f"{field}__icontains": word}) for field in fields))
        found = found.filter(pk__in=User.objects.filter(anywhere))
    return found
