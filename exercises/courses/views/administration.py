"""The administrator's page of the courses that nobody can teach."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.courses import people
from exercises.courses.enrolment import Refused
from exercises.courses.forms import CoTeacherForm
from exercises.courses.models import courses_without_teacher
from exercises.courses.views.refusals import cleaned_value, telling_refusal
from hydraulics_site.accounts.access import for_administrators


@require_safe
@for_administrators
def without_teacher(request: HttpRequest) -> HttpResponse:
    courses = courses_without_teacher().order_by("-created_at")
    rows = [(course, CoTeacherForm(course, auto_id=f"{course.pk}-%s")) for course in courses]
    return render(request, "courses/without_teacher.html", {"rows": rows})


@require_POST
@for_administrators
def give_teacher(request: HttpRequest, orphan_id: UUID) -> HttpResponse:
    with telling_refusal(request):
        if not (course := courses_without_teacher().filter(pk=orphan_id).first()):
            raise Refused(_("This course already has a teacher."))
        user = cleaned_value(CoTeacherForm(course, request.POST), "teacher")
        people.add_teacher(course, user)
        messages.success(request, _("%(name)s now teaches this course.") % {"name": user})
    return redirect("courses-without-teacher")
