"""The page that shows how a student's mark is made, excuses, and who is falling behind."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.courses import team
from exercises.courses.access import for_course_teachers, for_members, for_teaching_team
from exercises.courses.models import Member
from exercises.gradebook.final.behind import falling_behind
from exercises.gradebook.final.excuses import count_again, excuse
from exercises.gradebook.final.marks import marks_of, weighted_or_average
from exercises.gradebook.final.positions import confirming_final_marks
from exercises.gradebook.models import OfflineWork
from exercises.gradebook.table import table_of
from exercises.gradebook.views.lookups import chosen_group
from exercises.homework.fields import PointsField
from exercises.homework.models import Assignment
from exercises.homework.number_formats import points_text


@for_members
@require_safe
def own_mark(request: HttpRequest, member: Member) -> HttpResponse:
    if not member.studies:
        return redirect("gradebook", member.course_id)
    return _mark_page(request, member, member)


@for_teaching_team
@require_safe
def student_mark(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    return _mark_page(request, member, get_object_or_404(team.students_of(member), pk=member_id))


def _mark_page(request: HttpRequest, member: Member, student: Member) -> HttpResponse:
    marks = marks_of(student, timezone.now())
    row = marks.rows[0]
    context = {
        "member": member,
        "student": student,
        "is_weighted": bool(marks.categories),
        "can_excuse": member.teaches and bool(marks.categories),
        "final": row.final,
        "awaits_marking": marks.awaiting_marking,
        "uncounted": [one for one in row.entries if one.work.category is None],
    }
    return render(request, "gradebook/final/mark.html", context)


@for_course_teachers
@require_POST
def change_excuse(request: HttpRequest, member: Member, member_id: int) -> HttpResponse:
    course, student = member.course, get_object_or_404(team.students_of(member), pk=member_id)
    wanted = request.POST.get("excuse") or request.POST.get("count")
    works: list[Assignment | OfflineWork] = [*course.assignments.all(), *course.offline_work.all()]
    work = next((one for one in works if str(one.pk) == wanted), None)
    if work is None:
        messages.warning(request, _("That work is no longer in the course."))
    elif not course.categories.exists():
        raise Http404
    else:
        with confirming_final_marks(request, member):
            if "excuse" in request.POST:
                excuse(work, [student], by=member, now=timezone.now())
                done = _("%(name)s is excused from “%(title)s”.")
            else:
                count_again(work, [student])
                done = _("“%(title)s” counts again for %(name)s.")
        messages.success(request, done % {"name": student, "title": work.title})
    return redirect("student-mark", course.pk, student.pk)


class _PassMarkForm(forms.Form):
    def __init__(self, typed: str | None, scale: int) -> None:
        super().__init__({"under": typed or points_text(scale / 2)})
        self.fields["under"] = PointsField(min_value=0, max_value=scale)
        self.fields["under"].label = _("Pass mark")


@for_teaching_team
@require_safe
def behind(request: HttpRequest, member: Member) -> HttpResponse:
    group, now = chosen_group(request, member), timezone.now()
    form = _PassMarkForm(request.GET.get("under"), member.course.scale)
    found, size = [], 0
    if form.is_valid():
        marks = weighted_or_average(table_of(member.course, group, now=now, seen_by=member))
        found, size = falling_behind(marks, form.cleaned_data["under"]), len(marks.rows)
    context = {
        "member": member,
        "group": group,
        "groups": team.groups_of(member),
        "form": form,
        "behind": found,
        "size": size,
    }
    return render(request, "gradebook/final/behind.html", context)
