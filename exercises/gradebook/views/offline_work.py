"""Columns for work done on paper: their settings, and their marks, typed or imported."""

from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.courses import roster_import, team
from exercises.courses.access import for_course_teachers, for_teaching_team
from exercises.courses.list_forms import numbers, read_decisions
from exercises.courses.models import Member
from exercises.courses.roster.files import likeliest_sheet
from exercises.courses.roster.layouts import guess_layout
from exercises.gradebook.final import offline_forms
from exercises.gradebook.final.offline import record_marks
from exercises.gradebook.final.offline_import import MarkSheet, absent_from, read_marks
from exercises.gradebook.final.positions import confirming_final_marks
from exercises.gradebook.models import OfflineWork
from exercises.gradebook.table import sorted_students
from exercises.gradebook.views.lookups import chosen_group
from hydraulics_site.ratelimits.rates import heavy_lane
from hydraulics_site.web.view_helpers import posted_data

PAGE = 250  # students, at two fields each: a request takes a bounded number


def _work_or_404(member: Member, work_id: UUID) -> OfflineWork:
    return get_object_or_404(member.course.offline_work, pk=work_id)


@for_teaching_team
def columns(request: HttpRequest, member: Member) -> HttpResponse:
    """List the columns, and let a teacher add one."""
    course = member.course
    form = None
    if member.teaches and course.categories.exists():
        blank = OfflineWork(course=course, out_of=course.scale)
        form = offline_forms.OfflineWorkForm(posted_data(request), blank)
        if form.is_valid():
            with confirming_final_marks(request, member):
                form.save()
            return redirect(form.instance)
    works = course.offline_work.select_related("category").annotate(marked=Count("marks"))
    context = {"member": member, "works": works.order_by("made_at", "title"), "form": form}
    return render(request, "gradebook/final/columns.html", context)


@for_course_teachers
def settings(request: HttpRequest, member: Member, work_id: UUID) -> HttpResponse:
    work = _work_or_404(member, work_id)
    form = offline_forms.OfflineWorkForm(posted_data(request), _work_or_404(member, work_id))
    if form.is_valid():
        with confirming_final_marks(request, member):
            form.save()
        messages.success(request, _("The column is saved."))
        return redirect(work)
    context = {"member": member, "work": work, "form": form, "marked": work.marks.count()}
    return render(request, "gradebook/final/column.html", context)


@for_course_teachers
@require_POST
def delete(request: HttpRequest, member: Member, work_id: UUID) -> HttpResponse:
    work = _work_or_404(member, work_id)
    if work.marks.exists() and "with_marks" not in request.POST:
        messages.warning(request, _("This column has marks. Tick the box to delete them with it."))
        return redirect("offline-settings", member.course_id, work.pk)
    with confirming_final_marks(request, member):
        work.delete()
    messages.success(request, _("The column is deleted."))
    return redirect("offline-work", member.course_id)


@for_teaching_team
def marks(request: HttpRequest, member: Member, work_id: UUID) -> HttpResponse:
    work, group = _work_or_404(member, work_id), chosen_group(request, member)
    students = sorted_students(member.course, group, seen_by=member)
    page = Paginator(students, PAGE).get_page(request.GET.get("page"))
    if request.method == "POST":
        # Read under the course's lock, so that a colleague's marks are not replaced unseen.
        with confirming_final_marks(request, member):
            sent = [one for one in students if f"mark-{one.pk}" in request.POST]
            form = offline_forms.OfflineMarksForm(request.POST, work, sent, member)
            if form.is_valid():
                record_marks(work, form.changes, by=member, now=timezone.now())
        if form.is_valid():
            messages.success(request, _("Marks saved: %(count)d.") % {"count": len(form.changes)})
            return redirect(request.get_full_path())
    else:
        form = offline_forms.OfflineMarksForm(None, work, list(page), member)
    context = {
        "member": member,
        "work": work,
        "form": form,
        "page": page,
        "group": group,
        "groups": team.groups_of(member),
    }
    return render(request, "gradebook/final/column_marks.html", context)


@heavy_lane
@for_course_teachers
def upload(request: HttpRequest, member: Member, work_id: UUID) -> HttpResponse:
    work = _work_or_404(member, work_id)
    form = offline_forms.MarksUploadForm(posted_data(request), request.FILES or None)
    if form.is_valid():
        kept = roster_import.keep(member.course, form.sheets)
        return redirect("offline-preview", member.course_id, work.pk, kept.pk)
    context = {"member": member, "work": work, "form": form}
    return render(request, "gradebook/final/upload.html", context)


@for_course_teachers
def preview(request: HttpRequest, member: Member, work_id: UUID, upload_id: UUID) -> HttpResponse:
    work = _work_or_404(member, work_id)
    if (kept := member.course.uploads.filter(pk=upload_id).first()) is None:
        messages.warning(request, _("This file is already imported, or its preview has expired."))
        return redirect(work)
    sheets = roster_import.sheets_of(kept)
    layouts = [guess_layout(sheet) for sheet in sheets]
    asked = [number for number in numbers(request.GET.getlist("sheet")) if number < len(sheets)]
    number = asked[0] if asked else likeliest_sheet(layouts)
    form = offline_forms.MarkColumnsForm(sheets[number], layouts[number], request.GET, work)
    found = MarkSheet()
    if form.is_valid():
        found = read_marks(sheets[number], form.layout, form.cleaned_data["mark"], work)
        if request.method == "POST" and _import(request, member, work, found):
            if len(sheets) > 1:  # there is more to do with this file
                return redirect(request.get_full_path())
            kept.delete()
            return redirect(work)
    context = {
        "member": member,
        "work": work,
        "form": form,
        "sheets": sheets,
        "sheet": sheets[number],
        "sheet_number": number,
        "found": found,
        "absent": absent_from(found, sorted_students(member.course)),
    }
    if form.is_valid():
        column = form.cleaned_data["mark"]
        titles = sheets[number].cells_at(form.layout.header)
        context["source"] = f"{column + 1}. {''.join(titles[column : column + 1])[:40]}"
    return render(request, "gradebook/final/import.html", context)


def _import(request: HttpRequest, member: Member, work: OfflineWork, found: MarkSheet) -> bool:
    answers = read_decisions(request.POST).by_line
    try:
        chosen = found.marks(answers)
    except ValidationError as refusal:
        messages.error(request, refusal.messages[0])
        return False
    with confirming_final_marks(request, member):
        record_marks(work, chosen, by=member, now=timezone.now())
    messages.success(request, _("Marks saved: %(count)d.") % {"count": len(chosen)})
    undecided = sum(not answers.get(row.match.line) for row in found.doubtful)
    if count := undecided + len(found.left_out):
        messages.warning(request, _("Lines that were left out: %(count)d.") % {"count": count})
    return True
