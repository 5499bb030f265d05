"""The rules of an attempt: what is recorded when a student answers, or asks for help."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from django.db import transaction

import solver
from exercises.practice.links import Problem
from exercises.practice.models import Attempt, Marking, Submission
from hydraulics_site.accounts.visitors import Owner


@dataclass(frozen=True)
class Work:
    """Where an attempt stands. The dictionaries are by question."""

    answers: Mapping[str, Submission] = field(default_factory=dict)
    marks: Mapping[str, solver.Mark] = field(default_factory=dict)
    hints_shown: Mapping[str, int] = field(default_factory=dict)
    correction_opened: bool = False


def find_attempt(owner: Owner, problem: Problem) -> Attempt | None:
    same_variant = {"version": problem.version, "fingerprint": problem.fingerprint}
    return Attempt.objects.filter(owner.rows, **same_variant).first()


def work_on(attempt: Attempt | None, problem: Problem, language: str) -> Work:
    if attempt is None:
        return Work()
    return _work(attempt, problem, _standing_answers(attempt), language)


@transaction.atomic
def record_answers(
    owner: Owner, problem: Problem, typed: Mapping[str, str], *, language: str, now: datetime
) -> Work:
    """Append the answers that changed, then mark them all: later ones follow from earlier ones."""
    attempt = _locked_attempt(owner, problem, now)
    answers = _standing_answers(attempt)
    for question, text in typed.items():
        text = storable(text)
        if not _repeats(answers.get(question), text, language):
            answers[question] = attempt.submissions.create(
                question=question, text=text, language=language, submitted_at=now
            )
    work = _work(attempt, problem, answers, language)
    Marking.objects.bulk_create(_changed_markings(work, now))
    attempt.save()
    return work


@transaction.atomic
def reveal_hint(owner: Owner, problem: Problem, key: str, number: int, *, now: datetime) -> Attempt:
    """The request names the hint that it wants, so that a double click reveals only one."""
    attempt = _locked_attempt(owner, problem, now)
    shown = attempt.hints_shown.get(key, 0)
    attempt.hints_shown[key] = shown + 1 if number > shown else shown
    attempt.save()
    return attempt


@transaction.atomic
def open_correction(owner: Owner, problem: Problem, *, now: datetime) -> Attempt:
    attempt = _locked_attempt(owner, problem, now)
    attempt.correction_opened_at = attempt.correction_opened_at or now
    attempt.save()
    return attempt


def storable(text: str) -> str:
    """The text as typed, short of what a database would refuse."""
    return text[: Submission.LONGEST].replace("\0", "\N{REPLACEMENT CHARACTER}")


def _locked_attempt(owner: Owner, problem: Problem, now: datetime) -> Attempt:
    attempt, _ = Attempt.objects.select_for_update().get_or_create(
        user=owner.user,
        visitor=owner.visitor,
        version=problem.version,
        fingerprint=problem.fingerprint,
        defaults={"data": dict(problem.variant.data), "started_at": now, "worked_at": now},
    )
    attempt.worked_at = now
    return attempt


def _standing_answers(attempt: Attempt) -> dict[str, Submission]:
    history = attempt.submissions.prefetch_related("markings")
    return {submission.question: submission for submission in history}


def _work(
    attempt: Attempt, problem: Problem, answers: Mapping[str, Submission], language: str
) -> Work:
    typed = {key: solver.Answer(answer.text, answer.language) for key, answer in answers.items()}
    return Work(
        answers=answers,
        marks=problem.variant.mark(typed, language=language),
        hints_shown=attempt.hints_shown,
        correction_opened=attempt.correction_opened_at is not None,
    )


def _latest_marking(submission: Submission) -> Marking | None:
    return next(reversed(list(submission.markings.all())), None)


def _repeats(standing: Submission | None, text: str, language: str) -> bool:
    if standing is None or standing.text != text:
        return False
    # "38,544" is doubtful in English and plain in French, so it deserves a second reading.
    marking = _latest_marking(standing)
    return standing.language == language or (
        marking is not None and marking.verdict != "unreadable"
    )


def _changed_markings(work: Work, now: datetime) -> Iterable[Marking]:
    for question, mark in work.marks.items():
        submission = work.answers[question]
        old = _latest_marking(submission)
        outcome = (mark.verdict, mark.credit, list(mark.mistakes))
        if old is None or (old.verdict, old.credit, old.mistakes) != outcome:
            yield Marking(
                submission=submission,
                verdict=mark.verdict,
                credit=mark.credit,
                mistakes=list(mark.mistakes),
                topics=list(mark.topics),
                marked_at=now,
            )
