"""Save what is typed during a mock exam, and mark it at the end.

Until the end, answers are drafts in the exam's own rows, which nothing else reads. Only then do
they become practice submissions.
"""

from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet

from exercises.exams.models import Exam, Part
from exercises.practice.attempts import mark_answers, record_answers
from exercises.practice.links import Problem
from exercises.practice.models import Marking, Submission
from exercises.practice.pauses import paused_exercises
from exercises.questions.drafts import Form
from exercises.questions.ledger import Ledger

GRACE = timedelta(seconds=10)  # for the save that a page sends as its clock runs out


@transaction.atomic
def save_form(part: Part, form: Form, *, now: datetime) -> Part:
    """Keep what is new in the form, and return the part as it then stands, with its exam.

    Text that comes too late is kept apart, and is not marked.
    """
    exam = _locked(part.exam)
    if now > exam.due_at + GRACE:
        exam = end_exam(exam, now=now)
    part = exam.parts.get(pk=part.pk)
    changed, part.pages = form.news(part.pages, now)
    for key, text in changed.items():
        if exam.ended_at:
            part.late_texts.pop(key, None)
            if text.strip() and text != part.text(key):
                part.late_texts[key] = text
        elif text != part.text(key):
            part.drafts[key] = [text, form.language, now.isoformat()]
    part.save()
    return part


@transaction.atomic
def end_exam(exam: Exam, *, now: datetime) -> Exam:
    """Mark the exam, once, and enter its answers in practice."""
    exam = _locked(exam)
    if exam.ended_at:
        return exam
    exam.ended_at = min(now, exam.due_at)
    exam.save()
    paused = paused_exercises(exam.ended_at)
    for part in exam.parts.select_related("version"):
        part.is_set_aside = part.problem is None or part.version.exercise_id in paused
        if part.problem:
            part.marks = _marks(part, part.problem)
        if part.is_set_aside:
            part.awaits_practice = bool(part.answers)
        else:
            _enter_in_practice(part, exam.ended_at)
        part.save()
    return exam


def end_overdue(among: QuerySet[Exam], *, now: datetime) -> None:
    for exam in list(among.filter(ended_at=None, due_at__lte=now)):
        end_exam(exam, now=now)


def catch_up(now: datetime) -> None:
    """End the exams that were left open, and enter the answers whose pause is over."""
    end_overdue(Exam.objects.filter(due_at__lt=now - GRACE), now=now)
    waiting = Part.objects.filter(awaits_practice=True)
    for part in list(waiting.exclude(version__exercise__in=paused_exercises(now))):
        release(part, now=now)


@transaction.atomic
def release(part: Part, *, now: datetime) -> None:
    """Enter in practice the answers that a pause had held back, if there are any."""
    part.exam = _locked(part.exam)
    if Part.objects.filter(pk=part.pk, awaits_practice=True).update(awaits_practice=False):
        _enter_in_practice(part, now)


def ledger_of(part: Part, problem: Problem) -> Ledger[Submission, Marking]:
    """Mark the part's answers as practice would. Nothing is saved."""
    ledger: Ledger[Submission, Marking] = Ledger()
    answers = part.answers
    for key in filter(answers.__contains__, problem.exercise.questions):
        draft = answers[key]
        mark_answers(ledger, problem.variant, {key: draft.text}, draft.language, draft.saved_at)
    return ledger


def _marks(part: Part, problem: Problem) -> dict[str, dict[str, object]]:
    markings = {key: one.markings[-1] for key, one in ledger_of(part, problem).latest.items()}
    blank = Marking(verdict="", credit=0)
    return {
        key: {"points": 0 if question.is_written else question.points}
        | {
            name: getattr(markings.get(key, blank), name)
            for name in ("verdict", "credit", "mistakes")
        }
        for key, question in problem.exercise.questions.items()
    }


def _enter_in_practice(part: Part, time: datetime) -> None:
    if problem := part.problem:
        owner, answers = part.exam.owner, part.answers
        # One at a time, since each is read in the language in which it was typed.
        for key in filter(answers.__contains__, problem.exercise.questions):
            draft = answers[key]
            record_answers(owner, problem, {key: draft.text}, language=draft.language, now=time)


def _locked(exam: Exam) -> Exam:
    return Exam.objects.select_for_update().get(pk=exam.pk)
