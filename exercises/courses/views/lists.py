"""Importing a class list: the file or the pasted text, then its preview."""

from uuid import UUID

from django.contrib import messages
from django.db.models import Max
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from exercises.courses import remembered_columns, roster_import
from exercises.courses.access import for_course_teachers
from exercises.courses.confirmation import confirming
from exercises.courses.list_forms import ColumnsForm, UploadForm, numbers, read_decisions
from exercises.courses.models import Member
from exercises.courses.roster.files import likeliest_sheet
from exercises.courses.roster.layouts import guess_layout
from exercises.courses.roster.notes import notes_on, unused_headers
from exercises.courses.roster.students import Reading, read_students
from hydraulics_site.ratelimits.rates import heavy_lane
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import posted_data


@heavy_lane
@for_course_teachers
def upload(request: HttpRequest, member: Member) -> HttpResponse:
    form = UploadForm(posted_data(request), request.FILES or None)
    if form.is_valid():
        kept = roster_import.keep(member.course, form.sheets)
        return redirect("course-preview", member.course_id, kept.pk)
    return render(request, "courses/upload.html", {"member": member, "form": form})


@for_course_teachers
def preview(request: HttpRequest, member: Member, upload_id: UUID) -> HttpResponse:
    course = member.course
    kept = course.uploads.filter(pk=upload_id).first()
    if kept is None:
        messages.warning(request, _("This list is already imported, or its preview has expired."))
        return redirect("course-people", course.pk)
    sheets = roster_import.sheets_of(kept)
    asked = [number for number in numbers(request.GET.getlist("sheet")) if number < len(sheets)]
    layouts = remembered_columns.layouts_for(member, sheets)
    number = asked[0] if asked else likeliest_sheet(layouts)
    sheet, offered = sheets[number], layouts[number]
    form = ColumnsForm(sheet, offered, request.GET)
    reading = read_students(sheet, form.layout) if form.is_valid() else Reading()
    if request.method == "POST" and reading.students:
        with confirming(request, member):
            outcome = roster_import.import_students(
                course, reading.students, read_decisions(request.POST)
            )
            remembered_columns.remember(course, sheet, form.layout, offered=offered)
        _report(request, outcome, len(reading.bad_rows))
        if outcome.undecided or len(sheets) > 1:  # there is more to do with this file
            return redirect(request.get_full_path())
        kept.delete()
        return redirect("course-people", course.pk)
    newest = course.members.aggregate(newest=Max("pk"))["newest"]
    rows = roster_import.preview(course, reading.students)
    context = {
        "member": member,
        "form": form,
        "sheets": sheets,
        "sheet": sheet,
        "sheet_number": number,
        "rows": [row for row in rows if not row.candidates],
        "doubts": [row for row in rows if row.candidates],
        "new": sum(not row.member and not row.candidates for row in rows),
        "known": sum(bool(row.member) for row in rows),
        "bad_rows": [(row, row.cause(page_language())) for row in reading.bad_rows],
        "left_out": [(row, row.cause(page_language())) for row in reading.left_out],
        "newest": newest,
        "unread_groups": roster_import.place_groups(course, reading.students)[1],
        "has_second_groups": any(row.student.second_group for row in rows),
    }
    if form.is_valid():
        context["notes"] = [note(page_language()) for note in notes_on(sheet, form.layout)]
        context["unused"] = unused_headers(sheet, form.layout)
        context["is_remembered"] = form.layout == offered != guess_layout(sheet)
    return render(request, "courses/preview.html", context)


def _report(request: HttpRequest, outcome: roster_import.Outcome, bad_rows: int) -> None:
    done = _("Students added: %(added)d. Updated: %(updated)d. Unchanged: %(unchanged)d.")
    messages.success(request, done % vars(outcome))
    if bad_rows:
        unread = _("Rows that could not be read: %(count)d. Mend them and import the file again.")
        messages.warning(request, unread % {"count": bad_rows})
    if outcome.undecided:
        waiting = _("Rows that wait for your decision, below: %(count)d.")
        messages.warning(request, waiting % {"count": outcome.undecided})
