"""From an address to the assignment or the work that it names, for those who may reach it."""

from functools import wraps
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from exercises.courses.access import for_members
from exercises.courses.models import Member, Role
from exercises.homework.models import Paper
from hydraulics_site.viewing import View


def with_assignment(view: View) -> View:
    """Call the view with the `Member` and the `Assignment`. Students reach published ones only."""

    @for_members
    @wraps(view)
    def opened(
        request: HttpRequest, member: Member, assignment_id: UUID, **parts: Any
    ) -> HttpResponse:
        assignment = get_object_or_404(member.course.assignments, pk=assignment_id)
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
    """A paper is read by its student, and by the teachers of its course."""
    teachers = Member.objects.filter(course=paper.member.course_id, role=Role.TEACHER, active=True)
    if not (is_own(request, paper) or teachers.filter(user=request.user.pk).exists()):
        raise Http404
