"""What every page that signs someone in has in common."""

from django.conf import settings
from django.contrib import auth
from django.db import transaction
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render, resolve_url
from django.utils.http import url_has_allowed_host_and_scheme

from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.visitors import end_visit, visitor_of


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
