"""A course's home page, and its copy."""

from datetime import timedelta
from itertools import islice

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from exercises.courses.access import for_course_teachers, for_members
from exercises.courses.models import Course, Member
from exercises.homework.agenda import rows_for
from exercises.homework.changes.notices import notices_among
from exercises.homework.course_copies import copy_course
from exercises.homework.forms import CopyForm
from exercises.homework.models import Notice
from hydraulics_site.web.view_helpers import posted_data

LATEST_NOTICES = 5  # an assignment's own page has all of its own


@require_safe
@for_members
def course(request: HttpRequest, member: Member) -> HttpResponse:
    now = timezone.now()
    if member.teaches:
        assignments = member.course.assignments.prefetch_related("items")
        context = {"member": member, "assignments": assignments, "now": now}
        return render(request, "homework/assignments.html", context)
    rows = rows_for([member], now)
    shelves = (
        (_("To do"), [row for row in rows if row.standing.takes_answers]),
        (_("Coming"), [row for row in rows if row.standing.stage == "upcoming"]),
        (_("Closed"), [row for row in reversed(rows) if row.standing.stage == "closed"]),
    )
    context = {
        "member": member,
        "shelves": [shelf for shelf in shelves if shelf[1]],
        "notices": list(islice(notices_among(Notice.objects.all(), member, now), LATEST_NOTICES)),
    }
    return render(request, "homework/agenda.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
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
    for assignment in doubtful:
        warning = _("A time of “%(title)s” now falls when the clocks change. Set it again.")
        messages.warning(request, warning % {"title": assignment.title})
    return new.course
