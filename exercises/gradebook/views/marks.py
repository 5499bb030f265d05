"""The gradebook, its exports, and one assignment's results."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.courses.access import for_teaching_team
from exercises.courses.models import Group, Member
from exercises.courses.team import groups_of
from exercises.courses.workbooks import XLSX
from exercises.gradebook import export, lms_export
from exercises.gradebook.cells import rows_html
from exercises.gradebook.final.marks import FinalMarks, weighted
from exercises.gradebook.insight import insight_of
from exercises.gradebook.question_export import rows_by_question
from exercises.gradebook.table import Table, table_of
from exercises.gradebook.views.lookups import assignment_or_404, chosen_assignment, chosen_group
from exercises.homework.models import Assignment
from hydraulics_site.web.language import page_language

_SPREADSHEETS = ("xlsx", "csv-fr", "csv-en")
_KINDS = (
    *_SPREADSHEETS,
    *(f"questions-{kind}" for kind in _SPREADSHEETS),
    *(f"moodle-{identifier}" for identifier in lms_export.IDENTIFIERS),
    "canvas",
)


def _table(
    request: HttpRequest, member: Member, group: Group | None, only: Assignment | None = None
) -> Table:
    skips_missing = request.GET.get("missing") == "skip"
    return table_of(
        member.course,
        group,
        now=timezone.now(),
        only=only,
        skips_missing=skips_missing,
        seen_by=member,
    )


@for_teaching_team
@require_safe
def gradebook(request: HttpRequest, member: Member) -> HttpResponse:
    group = chosen_group(request, member)
    table = _table(request, member, group)
    final = weighted(table)
    *means, average = table.means
    context = {
        "member": member,
        "group": group,
        "groups": groups_of(member),
        "table": table,
        "final": final,
        "means": final.means if final else [average, *means],
        "rows": rows_html(table, final, group),
        "unidentified": lms_export.unidentified(table),
    }
    return render(request, "gradebook/table.html", context)


@for_teaching_team
@require_safe
def download(request: HttpRequest, member: Member, kind: str) -> HttpResponse:
    if kind not in _KINDS:
        raise Http404
    group, only = chosen_group(request, member), chosen_assignment(request, member)
    table = _table(request, member, group, only)
    extension, media = ("xlsx", XLSX) if "xlsx" in kind else ("csv", "text/csv; charset=utf-8")
    response = HttpResponse(_content(table, None if only else weighted(table), kind), media)
    shape = "" if kind in _SPREADSHEETS else kind.partition("-csv")[0].removesuffix("-xlsx")
    words = f"{only.title[:30] if only else ''} {shape}"
    name = export.file_name(table, group, timezone.localdate(), extension, words)
    response["Content-Disposition"] = content_disposition_header(True, name) or "attachment"
    return response


def _content(table: Table, final: FinalMarks | None, kind: str) -> bytes:
    shape, _dash, identifier = kind.partition("-")
    if shape == "canvas":
        return lms_export.for_canvas(table, final)
    if shape == "moodle":
        return lms_export.for_moodle(table, final, identifier)
    if shape == "questions":
        rows = rows_by_question(table, final)
        rule = _("A mark given by hand to a whole paper replaces the sum of its questions.")
    else:
        rows, rule = export.rows_of(table, final), (final or table).rule
    if kind.endswith("xlsx"):
        return export.as_xlsx(rows, export.remarks_on(rule, final))
    return export.as_csv(rows, french=kind.endswith("fr"))


@for_teaching_team
@require_safe
def results(request: HttpRequest, member: Member, assignment_id: UUID) -> HttpResponse:
    assignment, group = assignment_or_404(member, assignment_id), chosen_group(request, member)
    table = table_of(member.course, group, now=timezone.now(), only=assignment, seen_by=member)
    timetable = table.columns[0].timetable
    handed_in = dict(assignment.papers.values_list("member", "handed_in_at"))
    rows = [
        {
            "student": row.student,
            "cell": row.cells[0],
            "handed_in_at": handed_in.get(row.student.pk),
            "extension": None if assignment.is_test or times == timetable.usual else times,
        }
        for row in table.rows
        for times in [timetable.times_of(row.student)]
    ]
    context = {
        "member": member,
        "assignment": assignment,
        "group": group,
        "groups": groups_of(member),
        "query": f"?group={group.pk}" if group else "",
        "rows": rows,
        "unidentified": lms_export.unidentified(table),
        "awaiting_marking": sum(row.cells[0].awaits_marking for row in table.rows),
        "mean": table.means[0],
        "insight": insight_of(assignment, [row.student for row in table.rows], page_language()),
    }
    return render(request, "gradebook/results.html", context)
