"""Who may open a course. Rights come from membership alone: outsiders, administrators too, get
404."""

from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.views.decorators.cache import never_cache

from exercises.courses.models import Member
from hydraulics_site.viewing import View


def for_members(view: View) -> View:
    """Call the view with the `Member` in place of `course_id`, in the course's time zone."""

    @never_cache
    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, course_id: UUID, **parts: Any) -> HttpResponse:
        members = Member.objects.select_related("course").filter(active=True)
        member = get_object_or_404(members, course=course_id, user=request.user.pk)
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
