"""One's courses, and the three ways into one: making it, its code, and an activation link."""

from typing import cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from exercises.courses import activation_links, join_codes
from exercises.courses.enrolment import Refused, create_course
from exercises.courses.forms import CodeForm, CourseForm, NameForm
from exercises.courses.models import Course, Member, Role, able_teachers
from exercises.courses.views.refusals import telling_refusal
from hydraulics_site.accounts.forms import NewPasswordForm
from hydraulics_site.accounts.invitations import Unusable
from hydraulics_site.accounts.models import User
from hydraulics_site.accounts.recovery import link_closed
from hydraulics_site.accounts.sign_in_pages import enter, render_entrance
from hydraulics_site.ratelimits.rates import PASSWORDS, limited
from hydraulics_site.web.view_helpers import posted_data


@never_cache
@login_required
def courses(request: HttpRequest) -> HttpResponse:
    user, form = cast(User, request.user), CodeForm(posted_data(request))
    if form.is_valid():
        try:
            course = _find(request, user, form.cleaned_data["code"])
            join_codes.place_in(course, user)
            return redirect("join-course", course.shown_code)
        except Refused as refusal:
            form.add_error("code", str(refusal))
    places = _places(user)
    current = [place for place in places if not place.course.archived_at]
    context = {"form": form, "places": current, "archived": len(places) - len(current)}
    return render(request, "courses/courses.html", context)


@never_cache
@login_required
def archived_courses(request: HttpRequest) -> HttpResponse:
    places = [place for place in _places(cast(User, request.user)) if place.course.archived_at]
    return render(request, "courses/archived.html", {"places": places})


@never_cache
@login_required
def new_course(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    if not user.is_teacher:
        raise PermissionDenied
    form = CourseForm(posted_data(request))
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
        if join_codes.place_in(course, user):
            already = _("You are signed in as %(name)s, who is already in this course.")
            messages.info(request, already % {"name": user})
            return redirect("course", course.pk)
        known = user.memberships.filter(role=Role.STUDENT).order_by("pk")
        form = NameForm(posted_data(request), initial=known.values(*NameForm.base_fields).last())
        if form.is_valid():
            join_codes.join(course, user, **form.cleaned_data)
            return _welcome(request, course)
        return render(request, "courses/join.html", {"form": form, "course": course})
    return redirect("courses")


@limited(writes=PASSWORDS)
@never_cache
@sensitive_post_parameters()
def activate(request: HttpRequest, token: str) -> HttpResponse:
    try:
        place = activation_links.place_of(token, now=timezone.now())
        if place is None:
            return redirect("reset-password", token)
        with_own, objection = "use_account" in request.POST, _objection(request, place)
        if with_own and isinstance(request.user, User) and not objection:
            with telling_refusal(request):
                activation_links.take_with(token, place, request.user, now=timezone.now())
                return _welcome(request, place.course)
        data = None if with_own else posted_data(request)
        form = NewPasswordForm(place.user, data, suggested_address=place.email)
        if form.is_valid():
            reply = enter(request, form.spend(token))
            ready = _("Your account is ready. Your username is %(username)s.")
            messages.success(request, ready % {"username": place.user.username})
            return reply
    except Unusable:
        return link_closed(request)
    return render_entrance(request, "courses/activate.html", form, place=place, objection=objection)


def _places(user: User) -> list[Member]:
    opens = ~Q(role=Role.TEACHER) | Q(pk__in=able_teachers().filter(user=user))
    places = user.memberships.filter(opens, active=True)
    return list(
        places.select_related("course", "group", "second_group").order_by("-course__created_at")
    )


def _objection(request: HttpRequest, place: Member) -> str:
    """Return why the signed-in account cannot take this place, or an empty string."""
    try:
        if isinstance(request.user, User):
            activation_links.check_account(place, request.user)
    except Refused as refusal:
        return str(refusal)
    return ""


def _find(request: HttpRequest, user: User, code: str) -> Course:
    return join_codes.find_course(
        code, user, request.META.get("REMOTE_ADDR", ""), now=timezone.now()
    )


def _welcome(request: HttpRequest, course: Course) -> HttpResponse:
    messages.success(request, _("You have joined %(course)s.") % {"course": course})
    return redirect("course", course.pk)
