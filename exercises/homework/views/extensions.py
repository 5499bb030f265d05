"""The pages on which a teacher or an assistant gives and withdraws extensions."""

from django.contrib import messages
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.courses import team
from exercises.courses.confirmation import confirming
from exercises.courses.models import Member
from exercises.homework import assignments
from exercises.homework.forms import ExtensionForm
from exercises.homework.models import Assignment, Extension
from exercises.homework.views.access import team_assignment
from hydraulics_site.web.view_helpers import posted_data, require_safe_or_post


@require_safe_or_post
@team_assignment
def extensions(request: HttpRequest, member: Member, assignment: Assignment) -> HttpResponse:
    if assignment.is_test:
        return redirect(
            "sittings" if member.teaches else "invigilate", member.course_id, assignment.pk
        )
    form, now = ExtensionForm(assignment, member, posted_data(request)), timezone.now()
    if form.is_valid():
        with confirming(request, member, assignment.pk):
            assignments.extend(assignment, **form.cleaned_data, now=now)
        messages.success(request, _("The extension is saved."))
        return redirect(request.path)
    context = {
        "member": member,
        "assignment": assignment,
        "form": form,
        "extensions": _extensions_for(member, assignment).select_related("member__user", "group"),
    }
    return render(request, "homework/extensions.html", context)


@require_POST
@team_assignment
def withdraw_extension(
    request: HttpRequest, member: Member, assignment: Assignment, number: int
) -> HttpResponse:
    if assignment.is_test:
        raise Http404
    if member.assists:  # a group's own opening is one of the teacher's rules
        get_object_or_404(_extensions_for(member, assignment), pk=number, opens_at=None)
    with confirming(request, member, assignment.pk):
        assignments.withdraw_extension(assignment, number, now=timezone.now())
    messages.success(request, _("The extension is withdrawn."))
    return redirect("extensions", member.course_id, assignment.pk)


def _extensions_for(member: Member, assignment: Assignment) -> QuerySet[Extension]:
    found = assignment.extensions.order_by("pk")
    if member.teaches:
        return found
    return found.filter(
        Q(member__in=team.students_of(member)) | Q(group__in=team.groups_of(member))
    )
