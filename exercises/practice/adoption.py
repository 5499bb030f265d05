"""Move what a visitor did into the account that they sign in to."""

from datetime import datetime
from typing import Any
from uuid import UUID

from django.db import transaction

from exercises.practice.models import Attempt, Submission
from hydraulics_site.accounts.models import User


@transaction.atomic
def adopt_attempts(visitor: UUID, user: User, **signal: Any) -> None:
    attempts = Attempt.objects.select_for_update()
    for attempt in attempts.filter(visitor=visitor):
        same_variant = {"version": attempt.version_id, "fingerprint": attempt.fingerprint}
        if twin := attempts.filter(user=user, **same_variant).first():
            _merge(attempt, into=twin)
        else:
            attempt.user, attempt.visitor = user, None
            attempt.save()


def _merge(attempt: Attempt, *, into: Attempt) -> None:
    # Through the base manager, which may update: the rows change hands and say the same.
    Submission._base_manager.filter(attempt=attempt).update(attempt=into)
    for question, count in attempt.hints_shown.items():
        into.hints_shown[question] = max(count, into.hints_shown.get(question, 0))
    for question, rungs in attempt.rungs_shown.items():
        kept = into.rungs_shown.setdefault(question, {})
        for kind, time in rungs.items():
            kept[kind] = min(time, kept.get(kind, time), key=datetime.fromisoformat)
    into.step_answers |= attempt.step_answers
    into.working = "\n".join(dict.fromkeys(filter(None, [into.working, attempt.working])))
    openings = filter(None, [attempt.correction_opened_at, into.correction_opened_at])
    into.correction_opened_at = min(openings, default=None)
    into.started_at = min(attempt.started_at, into.started_at)
    into.worked_at = max(attempt.worked_at, into.worked_at)
    into.save()
    attempt.delete()
