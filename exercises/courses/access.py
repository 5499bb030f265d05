"""Who may open a course. Rights come from membership alone: outsiders, administrators too, get
404."""

from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache

from exercises.courses.models import Member
from hydraulics_site.statements import prepared
from hydraulics_site.viewing import View, first_or_404


@prepared
def _members(course_id: UUID, user_id: Any) -> QuerySet[Member]:
    members = Member.objects.filter(course=course_id, user=user_id, active=True)
    return members.select_related("course")


def for_members(view: View) -> View:
    """Call the view with the `Member` in place of `course_id`, in the course's time zone."""

    @never_cache
    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, course_id: UUID, **parts: Any) -> HttpResponse:
        member = first_or_404(_members(course_id, request.user.pk))
        with timezone.override(member.course.zone):
            return view(request, member, **parts)

    return guarded


def for_course_teachers(view: View) -> View:
    @for_members
    @wraps(view)
    def guarded(request: HttpRequest, member: Member, **parts: Any) -> HttpResponse:
        if not member.teaches:
            raise Http404
        return view(request, member, **parts)

    return guarded
