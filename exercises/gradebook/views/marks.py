"""The gradebook, its exports, and one assignment's results."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from exercises.courses.access import for_course_teachers
from exercises.courses.models import Group, Member
from exercises.courses.workbooks import XLSX
from exercises.gradebook import export
from exercises.gradebook.cells import rows_html
from exercises.gradebook.insight import insight_of
from exercises.gradebook.table import Table, table_of
from exercises.gradebook.views.lookups import assignment_or_404, chosen_group
from hydraulics_site.web.language import page_language


def _table(request: HttpRequest, member: Member, group: Group | None) -> Table:
    skips_missing = request.GET.get("missing") == "skip"
    return table_of(member.course, group, now=timezone.now(), skips_missing=skips_missing)


@for_course_teachers
@require_safe
def gradebook(request: HttpRequest, member: Member) -> HttpResponse:
    group = chosen_group(request, member)
    table = _table(request, member, group)
    context = {
        "member": member,
        "group": group,
        "table": table,
        "rows": rows_html(table, group),
    }
    return render(request, "gradebook/table.html", context)


@for_course_teachers
@require_safe
def download(request: HttpRequest, member: Member, kind: str) -> HttpResponse:
    if kind not in ("xlsx", "csv-fr", "csv-en"):
        raise Http404
    group = chosen_group(request, member)
    table = _table(request, member, group)
    if kind == "xlsx":
        response = HttpResponse(export.as_xlsx(table), XLSX)
    else:
        content = export.as_csv(table, french=kind == "csv-fr")
        response = HttpResponse(content, "text/csv; charset=utf-8")
    name = export.file_name(table, group, timezone.localdate(), kind.partition("-")[0])
    response["Content-Disposition"] = content_disposition_header(True, name) or "attachment"
    return response


@for_course_teachers
@require_safe
def results(request: HttpRequest, member: Member, assignment_id: UUID) -> HttpResponse:
    assignment, group = assignment_or_404(member, assignment_id), chosen_group(request, member)
    table = table_of(member.course, group, now=timezone.now(), only=assignment)
    timetable = table.columns[0].timetable
    handed_in = dict(assignment.papers.values_list("member", "handed_in_at"))
    rows = [
        {
            "student": row.student,
            "cell": row.cells[0],
            "handed_in_at": handed_in.get(row.student.pk),
            "extension": times if times != timetable.usual else None,
        }
        for row in table.rows
        for times in [timetable.times_of(row.student)]
    ]
    context = {
        "member": member,
        "assignment": assignment,
        "group": group,
        "query": f"?group={group.pk}" if group else "",
        "rows": rows,
        "mean": table.means[0],
        "insight": insight_of(assignment, [row.student for row in table.rows], page_language()),
    }
    return render(request, "gradebook/results.html", context)
