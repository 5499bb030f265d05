"""One's courses, and the three ways into one: making it, its code, and an activation link."""

from typing import cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from exercises.courses import handouts, joining
from exercises.courses.enrolment import Refused, create_course
from exercises.courses.forms import CodeForm, CourseForm, NameForm
from exercises.courses.models import Course, Role
from exercises.courses.views.replies import telling_refusal
from hydraulics_site.accounts.entrance import enter, render_entrance
from hydraulics_site.accounts.forms import NewPasswordForm
from hydraulics_site.accounts.invitations import Unusable
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.recovery import link_closed
from hydraulics_site.viewing import posted


@never_cache
@login_required
def courses(request: HttpRequest) -> HttpResponse:
    user, form = cast(User, request.user), CodeForm(posted(request))
    if form.is_valid():
        try:
            course = _find(request, user, form.cleaned_data["code"])
            joining.place_in(course, user)
            return redirect("join-course", course.shown_code)
        except Refused as refusal:
            form.add_error("code", str(refusal))
    places = user.memberships.filter(active=True).select_related("course", "group")
    context = {"form": form, "places": places.order_by("-course__created_at")}
    return render(request, "courses/courses.html", context)


@never_cache
@login_required
def new_course(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    if not user.is_teacher:
        raise PermissionDenied
    form = CourseForm(posted(request))
    if form.is_valid():
        return redirect("course-people", create_course(user, **form.cleaned_data).course_id)
    return render(request, "courses/new.html", {"form": form})


@never_cache
def join(request: HttpRequest, code: str) -> HttpResponse:
    user = request.user
    if not isinstance(user, User):  # whose guesses could not be counted, so the code is not read
        return render(request, "courses/join_visitor.html")
    with telling_refusal(request):
        course = _find(request, user, code)
        if joining.place_in(course, user):
            return redirect("course", course.pk)
        known = user.memberships.filter(role=Role.STUDENT).order_by("pk")
        form = NameForm(posted(request), initial=known.values(*NameForm.base_fields).last())
        if form.is_valid():
            joining.join(course, user, **form.cleaned_data)
            return _welcome(request, course)
        return render(request, "courses/join.html", {"form": form, "course": course})
    return redirect("courses")


@never_cache
@sensitive_post_parameters()
def activate(request: HttpRequest, token: str) -> HttpResponse:
    try:
        place = handouts.place_of(token, now=timezone.now())
        if place is None:
            return redirect("reset-password", token)
        with_own = "use_account" in request.POST
        if with_own and isinstance(request.user, User):
            with telling_refusal(request):
                handouts.take_with(token, place, request.user, now=timezone.now())
                return _welcome(request, place.course)
        data = None if with_own else posted(request)
        form = NewPasswordForm(place.user, data, suggested_address=place.email)
        if form.is_valid():
            reply = enter(request, form.spend(token))
            ready = _("Your account is ready. Your username is %(username)s.")
            messages.success(request, ready % {"username": place.user.username})
            return reply
    except Unusable:
        return link_closed(request)
    return render_entrance(request, "courses/activate.html", form, place=place)


def _find(request: HttpRequest, user: User, code: str) -> Course:
    return joining.find_course(code, user, request.META.get("REMOTE_ADDR", ""), now=timezone.now())


def _welcome(request: HttpRequest, course: Course) -> HttpResponse:
    messages.success(request, _("You have joined %(course)s.") % {"course": course})
    return redirect("course", course.pk)
