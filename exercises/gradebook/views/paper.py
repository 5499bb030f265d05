"""One student's paper, and the marks that a teacher gives it by hand."""

from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.courses.access import for_teaching_team
from exercises.courses.models import Member
from exercises.courses.team import within_reach
from exercises.gradebook.forms import ManualMarkForm
from exercises.gradebook.manual import MarkedMeanwhile, mark_by_hand, marking_one_paper
from exercises.gradebook.review import anchor_of, review_of
from exercises.gradebook.table import sorted_students
from exercises.gradebook.views.lookups import assignment_or_404, chosen_group
from exercises.homework.draws import items_of, stored_paper
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Assignment, Item, ManualMark
from exercises.homework.number_formats import points_text
from exercises.homework.papers import on_scale
from exercises.homework.scores import by_hand
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post

_WHOLE = "whole-paper"


@dataclass(frozen=True)
class Hand:
    """The form and the history of the marks given by hand to a question, or to the paper."""

    target: str
    form: ManualMarkForm
    history: Sequence[ManualMark]

    @property
    def standing(self) -> ManualMark | None:
        last = self.history[-1] if self.history else None
        return last if last and (last.points is not None or last.comment) else None


@for_teaching_team
@require_safe_or_post
def paper(
    request: HttpRequest, member: Member, assignment_id: UUID, member_id: int
) -> HttpResponse:
    assignment = assignment_or_404(member, assignment_id)
    student = get_object_or_404(within_reach(member), pk=member_id)
    if request.method != "POST":
        return _page(request, member, assignment, student)

    target = request.POST.get("target", "")
    item, key = _target_or_404(assignment, student, target)
    out_of = item.worth[key] if item else assignment.out_of
    withdraws = "withdraw" in request.POST
    typed = {"seen": request.POST.get("seen")} if withdraws else request.POST
    form = ManualMarkForm(typed, out_of=out_of, auto_id=f"{target}-%s")
    if not form.is_valid():
        return _page(request, member, assignment, student, {target: form})
    now = timezone.now()
    try:
        with marking_one_paper(assignment, student, by=member, now=now) as moves:
            mark_by_hand(assignment, student, item, key, **form.cleaned_data, by=member, now=now)
    except MarkedMeanwhile as conflict:
        form.refuse(str(conflict), seen=conflict.mark.pk)
        return _page(request, member, assignment, student, {target: form})
    messages.success(request, " ".join([_("Withdrawn.") if withdraws else _("Saved."), *moves]))
    return redirect(f"{request.get_full_path()}#{target}")


def _target_or_404(assignment: Assignment, student: Member, target: str) -> tuple[Item | None, str]:
    if target == _WHOLE:
        return None, ""
    for item in items_of(stored_paper(student, assignment), assignment.items.all()):
        for key in item.worth:
            if anchor_of(item, key) == target:
                return item, key
    raise Http404


def _page(
    request: HttpRequest,
    member: Member,
    assignment: Assignment,
    student: Member,
    refused: dict[str, ManualMarkForm] | None = None,
) -> HttpResponse:
    now, group = timezone.now(), chosen_group(request, member)
    bring_up_to_date(assignment.papers.filter(member=student), now=now)
    review = review_of(assignment, student, page_language(), now)

    def hand(target: str, out_of: float, history: Sequence[ManualMark]) -> Hand:
        if refused and target in refused:
            return Hand(target, refused[target], history)
        last = history[-1] if history else None
        given = by_hand(last, out_of) if out_of else None
        initial = {
            "points": "" if given is None else points_text(given),
            "comment": last and last.comment,
            "seen": last.pk if last else 0,
        }
        form = ManualMarkForm(out_of=out_of, initial=initial, auto_id=f"{target}-%s")
        return Hand(target, form, history)

    students = sorted_students(member.course, group, member)
    place = students.index(student) if student in students else None
    points = review.paper.points if review.paper else None
    context = {
        "member": member,
        "assignment": assignment,
        "student": student,
        "group": group,
        "review": review,
        "points": points,
        "mark": points and on_scale(points, assignment.out_of, member.course.scale),
        "whole": hand(_WHOLE, assignment.out_of, review.manual_marks),
        "parts": [
            (part, [(q, hand(q.anchor, q.result.worth, q.manual_marks)) for q in part.questions])
            for part in review.parts
        ],
        "attachments": review.paper.attachments.defer("content") if review.paper else [],
        "previous": students[place - 1] if place else None,
        "next": students[place + 1] if place is not None and students[place + 1 :] else None,
        "refused": next(iter(refused or ()), ""),
    }
    return render(request, "gradebook/paper.html", context, status=400 if refused else 200)
