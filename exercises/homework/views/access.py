"""Access checks for views: find the assignment or work that a URL names, for those allowed."""

from functools import wraps
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse

from exercises.courses.access import for_members
from exercises.courses.models import Member, able_teachers
from exercises.homework.models import Assignment, Paper
from hydraulics_site.db.prepared import prepared
from hydraulics_site.web.view_helpers import View, first_or_404


@prepared
def _assignments(course_id: UUID, assignment_id: UUID) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course=course_id, pk=assignment_id).order_by()


def with_assignment(view: View) -> View:
    """Call the view with the `Member` and the `Assignment`. Students reach published ones only."""

    @for_members
    @wraps(view)
    def opened(
        request: HttpRequest, member: Member, assignment_id: UUID, **parts: Any
    ) -> HttpResponse:
        assignment = first_or_404(_assignments(member.course_id, assignment_id))
        assignment.course = member.course
        if not (assignment.published or member.teaches):
            raise Http404
        return view(request, member, assignment, **parts)

    return opened


def teaching_assignment(view: View) -> View:
    @with_assignment
    @wraps(view)
    def opened(request: HttpRequest, member: Member, *args: Any, **parts: Any) -> HttpResponse:
        if not member.teaches:
            raise Http404
        return view(request, member, *args, **parts)

    return opened


def is_own(request: HttpRequest, paper: Paper) -> bool:
    member = paper.member
    is_offered = paper.assignment.published or member.teaches
    return member.user_id == request.user.pk and member.active and is_offered


def require_reader(request: HttpRequest, paper: Paper) -> None:
    """Raise `Http404` unless the user is the paper's student or a teacher of its course."""
    if is_own(request, paper):
        return
    teachers = able_teachers().filter(course=paper.member.course_id)
    if not teachers.filter(user=request.user.pk).exists():
        raise Http404
