"""Access checks for views: find the assignment or work that a URL names, for those allowed."""

from functools import wraps
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse

from exercises.courses.access import for_members
from exercises.courses.models import Member, able_teachers
from exercises.courses.team import assistants_of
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
        if member.studies and not assignment.published:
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


def team_assignment(view: View) -> View:
    """Let in teachers and assistants. The view must keep to `team.students_of(member)`."""

    @with_assignment
    @wraps(view)
    def opened(request: HttpRequest, member: Member, *args: Any, **parts: Any) -> HttpResponse:
        if member.studies:
            raise Http404
        return view(request, member, *args, **parts)

    return opened


def of_a_test(view: View) -> View:
    """Keep a view that is given a member and an assignment to timed tests."""

    @wraps(view)
    def opened(
        request: HttpRequest, member: Member, assignment: Assignment, **parts: Any
    ) -> HttpResponse:
        if not assignment.is_test:
            raise Http404
        return view(request, member, assignment, **parts)

    return opened


def is_own(request: HttpRequest, paper: Paper) -> bool:
    member = paper.member
    is_offered = paper.assignment.published or not member.studies
    return member.user_id == request.user.pk and member.active and is_offered


def require_reader(request: HttpRequest, paper: Paper) -> None:
    """Raise `Http404` unless the user is the paper's student, their teacher or assistant."""
    if is_own(request, paper):
        return
    teachers = able_teachers().filter(course=paper.member.course_id)
    readers = (teachers, assistants_of(paper.member))
    if not any(members.filter(user=request.user.pk).exists() for members in readers):
        raise Http404
