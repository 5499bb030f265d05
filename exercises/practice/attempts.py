"""Record what a student does in practice: answers, help, working, and opening the correction."""

from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone

import solver
from exercises.catalog.models import Version
from exercises.practice.links import Problem
from exercises.practice.models import Attempt, Marking, Pause, Submission
from exercises.questions import ladder, rules
from exercises.questions.ledger import Entry, Ledger
from exercises.questions.rules import Rules, Work
from hydraulics_site.accounts.visitors import Owner

_A_MOMENT = timedelta(microseconds=1)


def find_attempt(owner: Owner, problem: Problem) -> Attempt | None:
    same_variant = {"version": problem.version, "fingerprint": problem.fingerprint}
    return Attempt.objects.filter(owner.rows, **same_variant).first()


def latest_attempt(owner: Owner, version: Version) -> Attempt | None:
    return Attempt.objects.filter(owner.rows, version=version).order_by("worked_at").last()


def work_on(attempt: Attempt | None, problem: Problem) -> Work:
    rules = Rules(withholds_models=_has_a_model_at_stake(problem))
    if attempt is None:
        return Work(problem.variant, rules=rules)
    return Work.of(problem.variant, _ledger_of(attempt), attempt, rules)


def _has_a_model_at_stake(problem: Problem) -> bool:
    """Tell whether it has a written question, and is paused. Other numbers have the same model."""
    if not any(question.is_written for question in problem.exercise.questions.values()):
        return False
    exercise = problem.version.exercise.original_id
    return Pause.running_at(timezone.now()).filter(exercise=exercise).exists()


@transaction.atomic
def begin_attempt(owner: Owner, problem: Problem, *, now: datetime) -> Attempt:
    """Return the attempt on a problem, which is begun if there is none."""
    return _locked_attempt(owner, problem, now)


@transaction.atomic
def record_answers(
    owner: Owner, problem: Problem, typed: Mapping[str, str], *, language: str, now: datetime
) -> Attempt:
    """Append the answers that changed, and mark them."""
    attempt = _locked_attempt(owner, problem, now)
    markings = mark_answers(_ledger_of(attempt), problem.variant, typed, language, now)
    for marking in markings:
        if marking.submission.pk is None:
            marking.submission.attempt = attempt
            marking.submission.save()
    Marking.objects.bulk_create(markings)
    attempt.save()
    return attempt


def mark_answers(
    ledger: Ledger[Submission, Marking],
    variant: solver.Variant,
    typed: Mapping[str, str],
    language: str,
    now: datetime,
) -> list[Marking]:
    """Enter the answers in the ledger, and give their markings. Nothing is saved."""

    def marking(submission: Submission, mark: solver.Mark) -> Marking:
        return Marking(
            submission=submission,
            verdict=mark.verdict,
            credit=mark.credit,
            mistakes=list(mark.mistakes),
            topics=list(mark.topics),
            marked_at=now,
        )

    markings = []
    # In the questions' order, since later answers follow from earlier ones.
    for key in filter(typed.__contains__, variant.exercise.questions):
        if ledger.is_repeat(variant, key, solver.Answer(typed[key], language)):
            markings += ledger.mark_again(key, variant, marking)
        else:
            new = Submission(question=key, text=typed[key], language=language, submitted_at=now)
            markings += ledger.append(Entry(new), variant, marking)
    return markings


@transaction.atomic
def reveal_hint(owner: Owner, problem: Problem, key: str, number: int, *, now: datetime) -> Attempt:
    attempt = _locked_attempt(owner, problem, now)
    rules.reveal_hint(attempt.hints_shown, key, number)
    attempt.save()
    return attempt


@transaction.atomic
def reveal_rung(
    owner: Owner,
    problem: Problem,
    key: str,
    kind: str,
    typed: Mapping[str, str],
    *,
    language: str,
    now: datetime,
) -> Attempt:
    """Record a rung of help. Before a solution, its typed answer is marked, so that it counts."""
    last = {key: typed[key]} if kind == "solution" and key in typed else {}
    attempt = record_answers(owner, problem, last, language=language, now=now - _A_MOMENT)
    ladder.reveal_rung(attempt.rungs_shown, work_on(attempt, problem), key, kind, now)
    attempt.save()
    return attempt


@transaction.atomic
def record_steps(
    owner: Owner,
    problem: Problem,
    key: str,
    posted: Mapping[str, object],
    *,
    language: str,
    now: datetime,
) -> Attempt:
    attempt = _locked_attempt(owner, problem, now)
    ladder.record_steps(attempt.step_answers, work_on(attempt, problem), key, posted, language)
    attempt.save()
    return attempt


@transaction.atomic
def save_working(owner: Owner, problem: Problem, text: str, *, now: datetime) -> Attempt:
    attempt = _locked_attempt(owner, problem, now)
    attempt.working = text
    attempt.save()
    return attempt


@transaction.atomic
def open_correction(
    owner: Owner, problem: Problem, typed: Mapping[str, str], *, language: str, now: datetime
) -> Attempt:
    """Record the opening of the correction. What is typed is marked just before, so it counts."""
    attempt = record_answers(owner, problem, typed, language=language, now=now - _A_MOMENT)
    attempt.correction_opened_at = attempt.correction_opened_at or now
    attempt.save()
    return attempt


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


def _ledger_of(attempt: Attempt) -> Ledger[Submission, Marking]:
    markings = Marking.objects.filter(submission__attempt=attempt).select_related("submission")
    return Ledger.from_markings(
        (one.submission, one) for one in markings.order_by("submission", "pk")
    )
