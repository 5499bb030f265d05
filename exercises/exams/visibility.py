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
from exercises.questions.rules import Rules, Work
from hydraulics_site.accounts.visitors import owner_of

RULES = Rules(
    feedback_at_once=False, shows_marks=False, hints=False, highest_rung="", judges_working=False
)


@dataclass(frozen=True)
class Unreadable:
    key: str
    number: int
    cause: str


@dataclass(frozen=True)
class Tally:
    part: Part
    is_set_aside: bool
    answered: int
    unreadable: list[Unreadable]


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


def tally_of(part: Part, paused: set[int], language: str) -> Tally:
    if part.problem is None or part.version.exercise_id in paused:
        return Tally(part, True, 0, [])
    variant, answers = part.problem.variant, part.answers
    unreadable = []
    for number, key in enumerate(variant.exercise.questions, 1):
        if key in answers:
            mark = variant.mark({key: answers[key].answer}, language)[key]
            if mark.verdict == "unreadable":
                unreadable.append(Unreadable(key, number, mark.message))
    return Tally(part, False, len(answers) - len(unreadable), unreadable)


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
