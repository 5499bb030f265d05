from typing import cast

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from hydraulics_site.accounts import emails, invitations
from hydraulics_site.accounts.forms import AddressForm, ChangePasswordForm, SignInForm, SignUpForm
from hydraulics_site.accounts.models import Delivery, Issuer, User
from hydraulics_site.accounts.sign_in_pages import enter, onward, render_entrance
from hydraulics_site.ratelimits.rates import PASSWORDS, SIGN_UPS, limited
from hydraulics_site.web.view_helpers import posted_data


@limited(writes=SIGN_UPS)
@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        already = _("You are already signed in as %(name)s. To make another account, sign out.")
        messages.info(request, already % {"name": request.user})
        return onward(request)
    form = SignUpForm(posted_data(request))
    if form.is_valid() and (user := form.save_if_still_free()):
        messages.success(request, _("Your account is ready."))
        return enter(request, user)
    return render_entrance(request, "accounts/sign_up.html", form)


@limited(writes=PASSWORDS)
@never_cache
@sensitive_post_parameters()
def sign_in(request: HttpRequest) -> HttpResponse:
    form = SignInForm(request, posted_data(request))
    if form.is_valid():
        return enter(request, form.get_user())
    return render_entrance(
        request, "accounts/sign_in.html", form, offers_recovery=emails.offers_recovery()
    )


@limited(writes=PASSWORDS)
@never_cache
@sensitive_post_parameters()
def join(request: HttpRequest, token: str) -> HttpResponse:
    """Accept an invitation, with the account that is signed in or with a new one."""
    user = request.user if isinstance(request.user, User) else None
    try:
        invitation = invitations.find(token, now=timezone.now())
        form = None if user else SignUpForm(posted_data(request))
        if request.method == "POST" and (user or (form and form.is_valid())):
            # A link that is spent meanwhile leaves no new account behind.
            with transaction.atomic():
                if teacher := form.save_if_still_free() if form else user:
                    invitations.accept(token, teacher, now=timezone.now())
                    if form:
                        enter(request, teacher)
                    messages.success(request, _("You can now write and publish exercises."))
                    return redirect("library")
    except invitations.Unusable:
        return render(request, "accounts/join_closed.html", status=410)
    return render_entrance(request, "accounts/join.html", form, invitation=invitation)


@limited(writes=PASSWORDS)
@never_cache
@sensitive_post_parameters()
@login_required
def account(request: HttpRequest) -> HttpResponse:
    form = ChangePasswordForm(request, request.user, posted_data(request))
    if form.is_valid():
        auth.update_session_auth_hash(request, form.save())
        messages.success(request, _("Your password is changed."))
        return redirect("account")
    context = {"form": form, "offers_recovery": emails.offers_recovery()}
    return render(request, "accounts/account.html", context)


@limited(writes=PASSWORDS)
@never_cache
@sensitive_post_parameters()
@login_required
def address(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    form = AddressForm(request, user, posted_data(request))
    if form.is_valid():
        user.email = form.cleaned_data["email"]
        user.save(update_fields=["email"])
        user.letters.filter(issuer=Issuer.OWNER, delivery=Delivery.QUEUED).delete()
        messages.success(request, _("Your e-mail address is saved."))
        return redirect("account")
    return render(request, "accounts/address.html", {"form": form})
