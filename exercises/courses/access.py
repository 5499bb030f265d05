"""View decorators that limit a course to its members, its teaching team or its teachers.

Rights come from membership alone: outsiders, administrators too, get 404. An archived course takes
no form.
"""

from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache

from exercises.courses.models import Member, able_teachers
from hydraulics_site.db.prepared import prepared
from hydraulics_site.web.view_helpers import View, first_or_404

# The routes whose forms an archived course still takes.
OPEN_WHEN_ARCHIVED = {"archive-course", "unarchive-course", "delete-course", "copy-course"}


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
        if _has_lost_rights(request, member):
            raise Http404
        if _is_read_only(request, member):
            vars(request)["is_read_only"] = True  # for base.html
            if request.method not in ("GET", "HEAD"):
                return render(request, "courses/read_only.html", {"member": member}, status=403)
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


def for_teaching_team(view: View) -> View:
    """Let in teachers and assistants. The view must keep to `team.students_of(member)`."""

    @for_members
    @wraps(view)
    def guarded(request: HttpRequest, member: Member, **parts: Any) -> HttpResponse:
        if member.studies:
            raise Http404
        return view(request, member, **parts)

    return guarded


def _has_lost_rights(request: HttpRequest, member: Member) -> bool:
    if not member.teaches or getattr(request.user, "is_teacher", False):
        return False
    return not able_teachers().filter(pk=member.pk).exists()


def _is_read_only(request: HttpRequest, member: Member) -> bool:
    route = request.resolver_match and request.resolver_match.url_name
    return member.course.archived_at is not None and route not in OPEN_WHEN_ARCHIVED
