"""One student's paper, and the marks that a teacher gives it by hand."""

from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.courses.access import for_course_teachers
from exercises.courses.models import Member, Role
from exercises.gradebook.forms import ManualMarkForm
from exercises.gradebook.manual import mark_by_hand
from exercises.gradebook.review import anchor_of, review_of
from exercises.gradebook.table import students_of
from exercises.gradebook.views.lookups import assignment_or_404, chosen_group
from exercises.homework.changes.labels import line_of
from exercises.homework.changes.notices import tracking_changes
from exercises.homework.changes.positions import Effect, Scope
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.models import Assignment, Item, ManualMark
from exercises.homework.number_formats import points_text
from exercises.homework.papers import on_scale
from exercises.homework.scores import by_hand
from hydraulics_site.web.language import page_language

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


@for_course_teachers
@require_http_methods(["GET", "HEAD", "POST"])
def paper(
    request: HttpRequest, member: Member, assignment_id: UUID, member_id: int
) -> HttpResponse:
    assignment = assignment_or_404(member, assignment_id)
    student = get_object_or_404(member.course.members, pk=member_id, role=Role.STUDENT)
    if request.method != "POST":
        return _page(request, member, assignment, student)

    target = request.POST.get("target", "")
    item, key = _target_or_404(assignment, target)
    out_of = item.worth[key] if item else assignment.out_of
    withdraws = "withdraw" in request.POST
    form = ManualMarkForm({} if withdraws else request.POST, out_of=out_of, auto_id=f"{target}-%s")
    if not form.is_valid():
        return _page(request, member, assignment, student, {target: form})
    # The form names one student and one mark, so it is its own confirmation.
    effects: list[Effect] = []
    scope, now = Scope(member.course_id, assignment.pk, student.pk), timezone.now()
    with tracking_changes(scope, by=member, now=now, check=effects.extend):
        mark_by_hand(assignment, student, item, key, **form.cleaned_data, by=member, now=now)
    said = [_("Withdrawn.") if withdraws else _("Saved.")]
    said += [
        _("The mark goes from %(before)s to %(after)s.") % line_of(change)._asdict()
        for effect in effects
        for change in effect.changes
        if change.aspect == "mark"
    ]
    messages.success(request, " ".join(said))
    return redirect(f"{request.get_full_path()}#{target}")


def _target_or_404(assignment: Assignment, target: str) -> tuple[Item | None, str]:
    if target == _WHOLE:
        return None, ""
    for item in assignment.items.all():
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
        }
        form = ManualMarkForm(out_of=out_of, initial=initial, auto_id=f"{target}-%s")
        return Hand(target, form, history)

    students = students_of(member.course, group)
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
