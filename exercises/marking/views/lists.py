"""A course's questions to mark, and the papers for one of them."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.courses.access import for_teaching_team
from exercises.courses.models import Member
from exercises.courses.team import groups_of
from exercises.gradebook.views.lookups import chosen_group
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Paper
from exercises.marking import queue
from exercises.marking.questions import Question, questions_in
from exercises.marking.views.lookups import (
    chosen_students,
    hides_names,
    in_same_group,
    names_key,
    question_or_404,
    queue_of,
)


@for_teaching_team
@require_safe
def overview(request: HttpRequest, member: Member) -> HttpResponse:
    bring_up_to_date(Paper.objects.filter(assignment__course=member.course_id), now=timezone.now())
    students, written, others = chosen_students(request, member), [], []
    for assignment in member.course.assignments.prefetch_related("items__version"):
        if not assignment.has_been_published:
            continue
        by_item = [questions_in(item) for item in assignment.items.all()]
        for one in (one for asked in by_item for one in asked if one.is_written):
            written.append((one, _counts(queue.entries_of(one, students, hides_names=False))))
        if rest := [one for asked in by_item for one in asked if not one.is_written]:
            others.append((assignment, rest))
    written.sort(key=lambda row: not row[1]["left"])
    context = _choices(request, member) | {"written": written, "others": others}
    return render(request, "marking/overview.html", context)


@for_teaching_team
@require_safe
def question(request: HttpRequest, member: Member, item_id: int, key: str) -> HttpResponse:
    asked = question_or_404(member, item_id, key)
    entries = queue_of(request, member, asked)
    markers = queue.other_markers(asked, member, timezone.now())
    context = _choices(request, member) | {
        "asked": asked,
        "counts": _counts(entries),
        "rows": [(entry, markers.get(entry.paper_id)) for entry in entries],
    }
    return render(request, "marking/question.html", context)


@for_teaching_team
@require_safe
def next_paper(request: HttpRequest, member: Member, item_id: int, key: str) -> HttpResponse:
    return go_on(request, member, question_or_404(member, item_id, key))


def go_on(
    request: HttpRequest, member: Member, asked: Question, after: queue.Entry | None = None
) -> HttpResponse:
    """Redirect to the next paper that is left, or to the list if there is none."""
    entries = queue_of(request, member, asked)
    if entry := queue.next_entry(asked, entries, member, timezone.now(), after):
        return redirect(in_same_group(request, asked.url("marking-paper", entry.paper_id)))
    queue.note_closed(member)
    if not any(one.is_left for one in entries):
        messages.success(request, _("No paper is left to mark for this question."))
    return redirect(in_same_group(request, asked.url()))


@for_teaching_team
@require_POST
def names(request: HttpRequest, member: Member) -> HttpResponse:
    request.session[names_key(member)] = "hide" in request.POST
    back = request.POST.get("next", "")
    is_ours = back.startswith("/") and url_has_allowed_host_and_scheme(back, None)
    return redirect(back if is_ours else reverse("marking", args=[member.course_id]))


def _counts(entries: Sequence[queue.Entry]) -> dict[str, int]:
    return {
        "left": sum(entry.is_left for entry in entries),
        "marked": sum(entry.state == "marked" for entry in entries),
    }


def _choices(request: HttpRequest, member: Member) -> dict[str, Any]:
    return {
        "member": member,
        "groups": groups_of(member),
        "group": chosen_group(request, member),
        "hides_names": hides_names(request, member),
    }
