"""Regrade, or preview a regrade: in the request if that is quick, and else in the background.

A regrade is one transaction, so a task that is killed has changed nothing, and starts again.
"""

import logging
import time
from contextlib import suppress
from dataclasses import astuple
from datetime import datetime, timedelta
from typing import Any

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F
from django.utils import timezone, translation

from exercises.catalog.models import Version
from exercises.courses.models import Member, able_teachers
from exercises.gradebook import regrades
from exercises.gradebook.models import RegradeTask
from exercises.gradebook.regrades import Change, Plan, Progress, QuestionChange
from exercises.homework.models import Item

State = RegradeTask.State

MOST_IN_A_REQUEST = 50  # papers
REQUEST_SECONDS = 3.0  # of processor time
PREVIEW_LIFE = timedelta(minutes=5)
KEPT = timedelta(hours=1)
MOST_STARTS = 5  # a task that brings its process down is not tried for ever
_REPORT_EVERY = 1.0  # seconds

logger = logging.getLogger(__name__)


class _TooLong(Exception):
    """The work is too long to do within a request."""


class _Withdrawn(Exception):
    """The task was withdrawn while it ran: its row is gone."""


def preview(
    item: Item, version: Version, *, by: Member, language: str, now: datetime
) -> Plan | RegradeTask:
    """Return a regrade's plan, or the task that is working it out or has failed to."""
    task = RegradeTask(item=item, version=version, by=by, language=language, is_preview=True)
    task.after = item.regrades.count()
    same = item.regrade_tasks.filter(
        version=version, by=by, language=language, is_preview=True, after=task.after
    )
    if known := same.exclude(ended_at__lt=now - PREVIEW_LIFE).first():
        if known.state == State.FAILED:
            same.delete()
        return _restored(known) if known.state == State.DONE else known
    with suppress(_TooLong):
        return regrades.plan_for(item, version, language, now, progress=_while_quick())
    return _queued(task)


def confirm(
    item: Item, version: Version, *, after: int, by: Member, language: str, now: datetime
) -> RegradeTask:
    """Regrade now if that is quick, or else queue it. Return the task, ended or waiting."""
    task = RegradeTask(
        item=item, version=version, by=by, language=language, is_preview=False, after=after
    )
    try:
        _regrade(task, now, _while_quick())
    except _TooLong:
        return _queued(task)
    return task


def under_way(item: Item) -> RegradeTask | None:
    """Return the item's confirmed regrade that has not ended, if any, whoever asked for it."""
    return item.regrade_tasks.filter(is_preview=False, state=State.WAITING).first()


def take_ended(item: Item, by: Member) -> RegradeTask | None:
    """Return and delete this teacher's ended regrade task, whose end they have not been told."""
    ended = item.regrade_tasks.filter(by=by, is_preview=False).exclude(state=State.WAITING)
    if task := ended.first():
        ended.delete()
    return task


def run_waiting(now: datetime) -> None:
    """Run every waiting task, the oldest first, and delete expired ones. A recurring job."""
    if (old := RegradeTask.objects.filter(ended_at__lt=now - KEPT)).exists():
        old.delete()
    while task := RegradeTask.objects.filter(state=State.WAITING).first():
        row = RegradeTask.objects.filter(pk=task.pk)
        row.update(starts=F("starts") + 1)
        try:
            with translation.override(task.language):
                _perform(task)
        except _Withdrawn:
            continue
        except (OperationalError, InterfaceError):  # the database is away: it will run again
            raise
        except Exception:
            logger.exception("A regrade failed.")
            task.state = State.FAILED
        row.update(state=task.state, result=task.result, ended_at=timezone.now())


def _while_quick() -> Progress:
    until = time.thread_time() + REQUEST_SECONDS

    def progress(done: int, total: int) -> None:
        if total > MOST_IN_A_REQUEST or (done < total and time.thread_time() > until):
            raise _TooLong

    return progress


@transaction.atomic
def _queued(task: RegradeTask) -> RegradeTask:
    """Queue a task in place of its teacher's last one for the item, and return it.

    If a regrade is under way, as on a double click, return that one instead.
    """
    list(Item.objects.select_for_update(no_key=True).filter(pk=task.item_id).values_list("pk"))
    if running := under_way(task.item):
        return running
    task.item.regrade_tasks.filter(by=task.by).delete()
    task.total = task.item.parts.count()
    task.save()
    return task


def _perform(task: RegradeTask) -> None:
    reported = 0.0

    def progress(done: int, total: int) -> None:
        nonlocal reported
        if done == total or time.monotonic() - reported >= _REPORT_EVERY:
            reported = time.monotonic()
            if not RegradeTask.objects.filter(pk=task.pk).update(done=done, total=total):
                raise _Withdrawn

    may_act = able_teachers().filter(pk=task.by_id)
    if not task.is_preview and (made := _made_already(task)) is not None:
        task.state, task.result = State.DONE, {"changed": made}
    elif task.starts >= MOST_STARTS:
        task.state = State.FAILED
    elif task.is_preview:
        now = timezone.now()
        plan = regrades.plan_for(task.item, task.version, task.language, now, progress=progress)
        task.state, task.result = State.DONE, _stored(plan)
    elif may_act.filter(course__archived_at=None).exists():
        _regrade(task, timezone.now(), progress)
    else:
        task.state = State.FAILED


def _made_already(task: RegradeTask) -> int | None:
    """Return the number of marks changed if this task's regrade is already saved, or else None.

    That happens when its process was killed just after the commit.
    """
    if task.starts and task.after >= 0:
        for made in task.item.regrades.all()[task.after : task.after + 1]:
            if made.to_version_id == task.version_id:
                return len(made.changes)
    return None


def _regrade(task: RegradeTask, now: datetime, progress: Progress) -> None:
    """Run the regrade, and set the task's state and result without saving the task."""
    try:
        made = regrades.regrade(
            task.item,
            task.version,
            after=task.after,
            by=task.by,
            language=task.language,
            now=now,
            progress=progress,
        )
    except regrades.Refused:
        task.state = State.REFUSED
    except regrades.Overtaken:
        task.state = State.OVERTAKEN
    else:
        task.state, task.result = State.DONE, {"changed": len(made.changes)}


def _stored(plan: Plan) -> dict[str, Any]:
    """Convert a plan to JSON for the task's result.

    Students go by their primary key, so that one who is erased leaves no name here.
    """
    return {
        "changes": [
            [one.student.pk, one.before, one.after, [astuple(each) for each in one.questions]]
            for one in plan.changes
        ],
        "refusals": [[cause, [one.pk for one in who]] for cause, who in plan.refusals.items()],
        "cautions": plan.cautions,
        "new_total": plan.new_total,
        "count": plan.count,
    }


def _restored(task: RegradeTask) -> Plan:
    stored = task.result
    members = Member.objects.filter(course=task.by.course_id).select_related("user").in_bulk()
    return Plan(
        task.item,
        changes=[
            Change(members[pk], before, after, [QuestionChange(*one) for one in questions])
            for pk, before, after, questions in stored["changes"]
            if pk in members
        ],
        refusals={
            cause: [members[pk] for pk in who if pk in members] for cause, who in stored["refusals"]
        },
        cautions=stored["cautions"],
        new_total=stored["new_total"],
        count=stored["count"],
        as_of=task.ended_at,
    )
