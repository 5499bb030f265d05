"""A teacher's views for copying a course or an assignment."""

from collections.abc import Iterable
from datetime import timedelta

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.models import Course, Member
from exercises.homework.course_copies import copy_course, has_doubtful_time, repeat
from exercises.homework.forms import CopyForm, DuplicateForm
from exercises.homework.models import Assignment
from exercises.homework.views.access import teaching_assignment
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@require_safe_or_post
@for_course_teachers
def copy(request: HttpRequest, member: Member) -> HttpResponse:
    if not member.user.is_teacher:  # making a course is for the site's teachers
        raise PermissionDenied
    name = _("%(name)s (copy)") % {"name": member.course.name[:140]}
    form = CopyForm(posted_data(request), initial={"name": name})
    if not form.is_valid():
        return render(request, "homework/copy.html", {"member": member, "form": form})
    return redirect("course", copy_and_tell(request, member, **form.cleaned_data).pk)


def copy_and_tell(request: HttpRequest, teacher: Member, name: str, weeks: int) -> Course:
    new, doubtful = copy_course(teacher, name, timedelta(weeks=weeks))
    messages.success(request, _("This is the copy. Check each assignment, then publish it."))
    _warn_of_clocks(request, doubtful)
    return new.course


@require_safe_or_post
@teaching_assignment
def duplicate(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    form = DuplicateForm(posted_data(request))
    if form.is_valid() and form.cleaned_data["publishes"] and not assignment.items.exists():
        form.add_error("publishes", _("Add an exercise before you publish."))
    if not form.is_valid():
        context = {"member": member, "assignment": assignment, "form": form}
        return render(request, "homework/duplicate.html", context)
    with confirming(request, member):
        copies = repeat(assignment, **form.cleaned_data)
    made = _("Copies made: %(titles)s.") % {"titles": ", ".join(one.title for one in copies)}
    messages.success(request, made)
    _warn_of_clocks(request, filter(has_doubtful_time, copies))
    return redirect(copies[0]) if len(copies) == 1 else redirect("course", member.course_id)


def _warn_of_clocks(request: HttpRequest, doubtful: Iterable[Assignment]) -> None:
    for assignment in doubtful:
        warning = _("A time of “%(title)s” now falls when the clocks change. Set it again.")
        messages.warning(request, warning % {"title": assignment.title})
