"""Helpers shared by every page that signs someone in."""

from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseRedirect
from django.shortcuts import render, resolve_url
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.visitors import end_visit, visitor_of
from hydraulics_site.web.view_helpers import Handler


@transaction.atomic
def enter(request: HttpRequest, user: User) -> HttpResponse:
    end_visit(request, user, keep_work="keep_work" in request.POST)
    auth.login(request, user)
    return onward(request)


def onward(request: HttpRequest) -> HttpResponse:
    wanted = request.GET.get("next", "")
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
    return HttpResponseRedirect(wanted if is_ours else resolve_url(_home(request)))


def _home(request: HttpRequest) -> str:
    if isinstance(request.user, User):
        if request.user.is_teacher:
            return "library"
        if request.user.memberships.filter(active=True).exists():
            return "courses"
    return str(settings.LOGIN_REDIRECT_URL)


def render_entrance(
    request: HttpRequest, template: str, form: BaseForm | None, **more: object
) -> HttpResponse:
    context = {
        "form": form,
        "has_work": visitor_of(request) is not None,
        "keep_work": request.method != "POST" or "keep_work" in request.POST,
    }
    return render(request, template, context | more)


def back_to_the_form(get_response: Handler) -> Handler:
    """Send a form posted after its sign-in expired to sign in, then back to its page.

    This middleware also tells the user that the form was not carried out.

    Django would lead to the form's own address, which often takes nothing but a POST.
    """

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if request.method == "POST" and response.status_code == 302:
            sign_in = resolve_url(settings.LOGIN_URL)
            if response["Location"] == redirect_to_login(request.get_full_path(), sign_in).url:
                page = urlsplit(request.headers.get("Referer", ""))
                is_ours = page.netloc == request.get_host()
                back = page._replace(scheme="", netloc="").geturl() if is_ours else ""
                cause = _("You were signed out, so that was not done. Sign in, then do it again.")
                messages.warning(request, cause)
                return redirect_to_login(back, sign_in)
        return response

    return middleware
