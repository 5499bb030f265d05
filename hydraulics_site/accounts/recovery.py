"""The pages of someone who has no password, or has forgotten it."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from hydraulics_site.accounts import emails, links
from hydraulics_site.accounts.forms import ForgottenForm, NewPasswordForm
from hydraulics_site.accounts.invitations import Unusable
from hydraulics_site.accounts.models import Issuer
from hydraulics_site.accounts.sign_in_pages import enter, render_entrance
from hydraulics_site.ratelimits.rates import PASSWORDS, limited
from hydraulics_site.web.view_helpers import posted_data


@limited(writes=PASSWORDS)
@never_cache
def forgotten_password(request: HttpRequest) -> HttpResponse:
    if not emails.offers_recovery():
        raise Http404
    form = ForgottenForm(posted_data(request))
    if form.is_valid():
        start = links.link_start(request, "reset-password")
        emails.ask_recovery(form.cleaned_data["account"], start, now=timezone.now())
        # The same reply in every case, which tells nobody who has an account.
        messages.success(
            request,
            _("If this account has an e-mail address, a link is on its way. It works for an hour."),
        )
        return redirect("sign-in")
    return render(request, "accounts/forgotten.html", {"form": form})


@limited(writes=PASSWORDS)
@never_cache
@sensitive_post_parameters()
def reset(request: HttpRequest, token: str) -> HttpResponse:
    try:
        link = links.find(token, now=timezone.now())
        # Otherwise the address may be that of whoever the reset is meant to shut out.
        address = link.user.email if link.issuer == Issuer.OWNER else ""
        form = NewPasswordForm(link.user, posted_data(request), suggested_address=address)
        if form.is_valid():
            user = form.spend(token)
            messages.success(request, _("Your password is changed."))
            return enter(request, user)
    except Unusable:
        return link_closed(request)
    return render_entrance(request, "accounts/reset.html", form)


def link_closed(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/link_closed.html", status=410)
