"""The screen on which one student's answer to one question is marked."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.courses.access import for_teaching_team
from exercises.courses.models import Member
from exercises.gradebook.manual import MarkedMeanwhile, answers_to, marking_one_paper
from exercises.gradebook.review import review_of
from exercises.homework.ledger import problem_of
from exercises.marking import queue, rubrics
from exercises.marking.forms import AssessmentForm, RubricItemForm
from exercises.marking.questions import Question
from exercises.marking.views.lists import go_on
from exercises.marking.views.lookups import hides_names, question_or_404, queue_of
from exercises.questions.figures import statement_of
from hydraulics_site.web.language import page_language
from hydraulics_site.web.view_helpers import require_safe_or_post


@for_teaching_team
@require_safe_or_post
def paper(
    request: HttpRequest, member: Member, item_id: int, key: str, paper_id: UUID
) -> HttpResponse:
    asked = question_or_404(member, item_id, key)
    entries = queue_of(request, member, asked)
    if not (entry := next((one for one in entries if one.paper_id == paper_id), None)):
        raise Http404
    # What the form says was seen is read before what the page shows, and so is never newer.
    rubric = rubrics.rubric_of(asked)
    last = asked.item.manual_marks.filter(paper=paper_id, question=key).last()
    seen = {
        "seen": last.pk if last else 0,
        "terms": rubrics.terms_of(rubric, asked),
        "answers": answers_to(asked.item, key).filter(part__paper=paper_id).count(),
    }
    typed = request.POST if request.method == "POST" else None
    items, shown = rubrics.items_of(rubric), rubrics.Choice.behind(last)
    form = AssessmentForm(typed, out_of=asked.worth, items=items, shown=shown, initial=seen)
    new = RubricItemForm(typed, worth=asked.worth, empty_permitted=True)
    if form.is_valid() and new.is_valid() and _save(request, member, asked, entry, form, new):
        return go_on(request, member, asked, entry)

    context = _work(member, asked, entry) | _neighbours(entries, entry)
    ticked = form.ticked_items
    context |= {
        "member": member,
        "asked": asked,
        "entry": entry,
        "hides_names": hides_names(request, member),
        "rubric": rubric,
        "form": form,
        "new": new,
        "items": [
            (item, None if item.share is None else item.share * asked.worth, item in ticked)
            for item in items
        ],
    }
    if not member.course.archived_at:
        queue.note_open(asked, entry, member, timezone.now())
    return render(request, "marking/paper.html", context, status=400 if form.is_bound else 200)


def _save(
    request: HttpRequest,
    member: Member,
    asked: Question,
    entry: queue.Entry,
    form: AssessmentForm,
    new: RubricItemForm,
) -> bool:
    """Save the mark and say so, or put the reason for refusing it on the form."""
    if (choice := form.choice(new.item)) is None:
        return False
    seen = {name: form.cleaned_data[name] for name in ("seen", "terms", "answers")}
    student, now = entry.student, timezone.now()
    try:
        with marking_one_paper(asked.item.assignment, student, by=member, now=now) as moves:
            is_new = rubrics.assess(
                asked, student, choice, new_item=new.item, **seen, by=member, now=now
            )
    except MarkedMeanwhile as conflict:
        form.refuse(str(conflict), seen=conflict.mark.pk)
        return False
    except rubrics.Outdated as outdated:
        form.refuse(str(outdated), **outdated.now_seen)
        return False
    said = _("%(paper)s: saved.") if is_new else _("%(paper)s: nothing changed.")
    messages.success(request, " ".join([said % {"paper": entry.label}, *moves]))
    return True


def _work(member: Member, asked: Question, entry: queue.Entry) -> dict[str, Any]:
    now, language = timezone.now(), page_language()
    review = review_of(asked.item.assignment, entry.student, language, now, only=asked.item)
    (reviewed,) = review.parts
    assert review.paper and reviewed.part
    question = next(one for one in reviewed.questions if one.field.key == asked.key)
    whole = review.manual_marks[-1] if review.manual_marks else None
    return statement_of(problem_of(reviewed.part).variant, language, reviewed.part.url) | {
        "standing": review.standing,
        "reviewed": reviewed,
        "question": question,
        "values": [one for one in reviewed.questions if one.field.kind == "number"],
        "files": review.paper.attachments.filter(withdrawn_at=None).defer("content"),
        "has_whole_mark": whole is not None and whole.points is not None,
        "other_marker": queue.other_markers(asked, member, now).get(entry.paper_id),
    }


def _neighbours(entries: Sequence[queue.Entry], entry: queue.Entry) -> dict[str, Any]:
    place = entries.index(entry)
    return {
        "place": place + 1,
        "count": len(entries),
        "left": sum(one.is_left for one in entries),
        "previous": entries[place - 1] if place else None,
        "next": next(iter(entries[place + 1 :]), None),
    }
