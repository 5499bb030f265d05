"""Archiving a course, bringing it back, and deleting it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.courses import archive
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.forms import DeletionForm
from exercises.courses.models import Member
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@require_safe_or_post
@for_course_teachers
def archive_course(request: HttpRequest, member: Member) -> HttpResponse:
    course = member.course
    if course.archived_at:
        return redirect("course", course.pk)
    if request.method != "POST":
        context = {"member": member, "effects": list(archive.effects_of_archiving(course))}
        return render(request, "courses/archive.html", context)
    with confirming(request, member, previewed=True):
        archive.set_archived(course, True, now=timezone.now())
    messages.success(request, _("The course %(name)s is archived.") % {"name": course})
    return redirect("courses")


@for_course_teachers
@require_POST
def unarchive_course(request: HttpRequest, member: Member) -> HttpResponse:
    with confirming(request, member):
        archive.set_archived(member.course, False, now=timezone.now())
    messages.success(request, _("The course is no longer archived."))
    return redirect("course", member.course_id)


@require_safe_or_post
@for_course_teachers
def delete_course(request: HttpRequest, member: Member) -> HttpResponse:
    course = member.course
    form = DeletionForm(course, posted_data(request))
    if form.is_valid():
        archive.delete(course)
        messages.success(request, _("The course %(name)s is deleted.") % {"name": course})
        return redirect("courses")
    context = {
        "member": member,
        "form": form,
        "contents": archive.contents_of(course),
        "effects": list(archive.effects_elsewhere(course)),
    }
    return render(request, "courses/delete.html", context)
