"""What a student may see of a mock exam while it runs: how each answer is read, and no more."""

from dataclasses import dataclass, replace

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from exercises.exams.models import Exam, Part
from exercises.exams.sitting import ledger_of
from exercises.practice.links import Problem
from exercises.questions.component import Question, questions_of
from exercises.questions.ledger import is_readable
from exercises.questions.rules import Rules, Work
from hydraulics_site.accounts.visitors import owner_of

RULES = Rules(
    feedback_at_once=False, shows_marks=False, hints=False, highest_rung="", judges_working=False
)


@dataclass(frozen=True)
class Tally:
    part: Part
    is_set_aside: bool
    answered: int
    unreadable: int


def questions_in(part: Part, problem: Problem, language: str) -> list[Question]:
    work = Work(problem.variant, ledger_of(part, problem), rules=RULES)
    note = _("Changed. It is saved as you type.")
    shown = []
    for one in questions_of(work, language, part.url, drafts=texts_in(part, problem)):
        mark = one.mark
        if mark and mark.verdict != "unreadable":
            mark = replace(mark, message="")  # which speaks of homework's closing
        shown.append(replace(one, mark=mark, button=_("Save"), unsent_note=note))
    return shown


def texts_in(part: Part, problem: Problem) -> dict[str, str]:
    return {key: part.text(key) for key in problem.exercise.questions}


def tally_of(part: Part, paused: set[int]) -> Tally:
    if part.problem is None or part.version.exercise_id in paused:
        return Tally(part, True, 0, 0)
    variant = part.problem.variant
    read = [is_readable(variant, key, draft.answer) for key, draft in part.answers.items()]
    return Tally(part, False, read.count(True), read.count(False))


def reserve_numbers(request: HttpRequest, problem: Problem) -> HttpResponse | None:
    """Send a student back to their exam if they open its numbers in practice."""
    same = Part.objects.filter(
        fingerprint=problem.fingerprint,
        version__exercise=problem.version.exercise_id,
        exam__ended_at=None,
    )
    # The owner is looked at last: that makes a response vary with its cookie.
    if not same.exists():
        return None
    if not (part := same.filter(exam__in=Exam.objects.filter(owner_of(request).rows)).first()):
        return None
    messages.warning(
        request, _("These numbers are those of your mock exam. They open in practice once it ends.")
    )
    return redirect(part)
