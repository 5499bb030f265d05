from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import redirect, render, resolve_url
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from hydraulics_site.accounts import invitations
from hydraulics_site.accounts.forms import ChangePasswordForm, SignInForm, SignUpForm
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.visitors import end_visit, visitor_of


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return _onward(request)
    form = SignUpForm(_posted(request))
    if form.is_valid() and (user := form.save_if_still_free()):
        messages.success(request, _("Your account is ready."))
        return _enter(request, user)
    return _render_entrance(request, "accounts/sign_up.html", form)


@never_cache
@sensitive_post_parameters()
def sign_in(request: HttpRequest) -> HttpResponse:
    form = SignInForm(request, _posted(request))
    if form.is_valid():
        return _enter(request, form.get_user())
    return _render_entrance(request, "accounts/sign_in.html", form)


@never_cache
@sensitive_post_parameters()
def join(request: HttpRequest, token: str) -> HttpResponse:
    """Accept an invitation, with the account that is signed in or with a new one."""
    user = request.user if isinstance(request.user, User) else None
    try:
        invitation = invitations.find(token, now=timezone.now())
        form = None if user else SignUpForm(_posted(request))
        if request.method == "POST" and (user or (form and form.is_valid())):
            # A link that is spent meanwhile leaves no new account behind.
            with transaction.atomic():
                if teacher := form.save_if_still_free() if form else user:
                    invitations.accept(token, teacher, now=timezone.now())
                    if form:
                        _enter(request, teacher)
                    messages.success(request, _("You can now write and publish exercises."))
                    return redirect("library")
    except invitations.Unusable:
        return render(request, "accounts/join_closed.html", status=410)
    return _render_entrance(request, "accounts/join.html", form, invitation=invitation)


@never_cache
@sensitive_post_parameters()
@login_required
def account(request: HttpRequest) -> HttpResponse:
    form = ChangePasswordForm(request, request.user, _posted(request))
    if form.is_valid():
        auth.update_session_auth_hash(request, form.save())
        messages.success(request, _("Your password is changed."))
        return redirect("account")
    return render(request, "accounts/account.html", {"form": form})


def _posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


@transaction.atomic
def _enter(request: HttpRequest, user: User) -> HttpResponse:
    end_visit(request, user, keep_work="keep_work" in request.POST)
    auth.login(request, user)
    return _onward(request)


def _onward(request: HttpRequest) -> HttpResponse:
    wanted = request.GET.get("next", "")
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
    is_teacher = isinstance(request.user, User) and request.user.is_teacher
    home = "library" if is_teacher else settings.LOGIN_REDIRECT_URL
    return HttpResponseRedirect(wanted if is_ours else resolve_url(home))


def _render_entrance(
    request: HttpRequest, template: str, form: BaseForm | None, **more: object
) -> HttpResponse:
    context = {
        "form": form,
        "has_work": visitor_of(request) is not None,
        "keep_work": request.method != "POST" or "keep_work" in request.POST,
    }
    return render(request, template, context | more)
