"""Regrade an exercise with another version: plan what would change, then apply it."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field
from datetime import datetime
from uuid import UUID

from django.db.models import F, Q, QuerySet

from exercises.authoring.access import readable_by
from exercises.catalog.models import Version
from exercises.courses.models import Member, Role
from exercises.courses.people import alphabetical
from exercises.gradebook.models import Regrade
from exercises.gradebook.replays import Replay, Unfit, changed_questions
from exercises.homework import papers
from exercises.homework.changes.notices import tracking_changes
from exercises.homework.changes.positions import Scope
from exercises.homework.exposure import originals_of, set_pauses
from exercises.homework.models import Assignment, Item, ManualMark, Marking, Part, Submission
from exercises.homework.question_points import shares_after_regrade
from exercises.homework.scores import standing_manual_marks

Replays = dict[tuple[UUID, int], Replay]  # by part and grading
Progress = Callable[[int, int], object]  # told how many parts are marked, of how many

_SAME = 1e-7  # points


class Refused(Exception):
    """The version cannot mark every part."""


class Overtaken(Exception):
    """The exercise has been regraded since the preview."""


@dataclass(frozen=True)
class QuestionChange:
    number: int
    verdict_before: str
    verdict_after: str
    before: float
    after: float
    by_hand: bool


@dataclass(frozen=True)
class Change:
    student: Member
    before: float  # the paper's points
    after: float
    questions: list[QuestionChange]

    @property
    def gain(self) -> float:
        return round(self.after - self.before, 6)


@dataclass
class Plan:
    item: Item  # as it would be; neither it nor the parts are saved
    parts: list[tuple[Part, Replay]] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    # Each cause, with the students that it concerns unless it concerns them all.
    refusals: dict[str, list[Member]] = field(default_factory=dict)
    cautions: list[str] = field(default_factory=list)
    new_total: float | None = None  # the assignment's, if a voided question's share changes it
    count: int = 0  # of the parts, which a stored preview does not keep
    as_of: datetime | None = None  # when a stored preview was worked out

    @property
    def ups(self) -> list[Change]:
        return [change for change in self.changes if change.gain > 0]

    @property
    def downs(self) -> list[Change]:
        return [change for change in self.changes if change.gain < 0]

    @property
    def level(self) -> list[Change]:
        """The changes that alter a verdict and not the total, as under a manual mark."""
        return [change for change in self.changes if not change.gain]

    @property
    def unchanged(self) -> int:
        return self.count - len(self.ups) - len(self.downs)


def versions_for(item: Item, teacher: Member) -> QuerySet[Version]:
    """Return the versions that a teacher may regrade an item with.

    They are the exercise's other versions, those that the item had before, and the current version
    of each exercise that the teacher may read.
    """
    offered = (
        Q(exercise=item.version.exercise_id)
        | Q(pk__in=item.regrades.values("from_version"))
        | Q(pk__in=readable_by(teacher.user).filter(current__isnull=False).values("current"))
    )
    return Version.objects.filter(offered).exclude(pk=item.version_id).select_related("exercise")


def plan_for(
    item: Item,
    version: Version,
    language: str,
    now: datetime,
    replays: Replays | None = None,
    progress: Progress = lambda done, total: None,
) -> Plan:
    """Work out what a regrade with this version would change, and write nothing.

    `replays` are taken up where they stopped, and added to.
    """
    replays = {} if replays is None else replays
    plan = Plan(copy(item))
    plan.item.version, plan.item.shares = version, shares_after_regrade(item, version)
    plan.item.voided = {key: note for key, note in item.voided.items() if key in plan.item.worth}

    theirs = item.parts.filter(paper__member__role=Role.STUDENT)
    related = theirs.select_related("paper__member__user").prefetch_related("version")
    parts = sorted(related, key=lambda part: alphabetical(part.paper.member))
    if causes := changed_questions(parts, version, language):
        plan.refusals = {cause: [] for cause in causes}
        return plan

    submissions = defaultdict(list)
    for submission in Submission.objects.filter(part__item=item):
        submissions[submission.part_id].append(submission)
    refusals = defaultdict(list)
    plan.count = len(parts)
    for done, part in enumerate(parts):
        progress(done, plan.count)
        state = (part.pk, part.grading)
        try:
            if state not in replays:
                replays[state] = Replay.start(part, version, language)
            replays[state].catch_up(submissions[part.pk], now)
            plan.parts.append((part, replays[state]))
        except Unfit as unfit:
            for cause in dict.fromkeys(unfit.args):
                refusals[cause].append(part.paper.member)

    progress(plan.count, plan.count)
    plan.refusals = {cause: who if len(who) < len(parts) else [] for cause, who in refusals.items()}
    if not plan.refusals:
        plan.cautions = list(dict.fromkeys(text for _, one in plan.parts for text in one.cautions))
        _score(plan)
    return plan


def _score(plan: Plan) -> None:
    item = plan.item
    assignment = Assignment.objects.prefetch_related("items").get(pk=item.assignment_id)
    total = assignment.out_of
    for listed in assignment.items.all():
        if listed == item:
            listed.shares, listed.voided = item.shares, item.voided
    if abs(assignment.out_of - total) > _SAME:
        plan.new_total = assignment.out_of
    manual, others = defaultdict(list), defaultdict(list)
    for mark in ManualMark.objects.filter(paper__assignment=assignment):
        manual[mark.paper_id].append(mark)
    elsewhere = Part.objects.filter(item__assignment=assignment).exclude(item=item)
    for other in elsewhere.only("paper", "points", "results"):
        others[other.paper_id].append(other)

    for part, one in plan.parts:
        paper, results = part.paper, part.results
        before, marks = paper.points, standing_manual_marks(manual[paper.pk])
        paper.assignment, part.item = assignment, item
        papers.score_part(part, paper, one.ledger, marks)
        papers.total(paper, [part, *others[paper.pk]], marks)
        questions = [
            QuestionChange(
                number, old["verdict"], new["verdict"], old["points"], new["points"], new["by_hand"]
            )
            for number, (key, new) in enumerate(part.results.items(), 1)
            if (old := results.get(key))
            and (old["verdict"] != new["verdict"] or abs(old["points"] - new["points"]) > _SAME)
        ]
        if questions or before != paper.points:
            plan.changes.append(Change(paper.member, before or 0, paper.points or 0, questions))


def locked_item(item: Item) -> Item:
    """Lock the item and read it again. Until the transaction ends, nobody draws numbers for it."""
    Item.objects.filter(pk=item.pk).update(rank=F("rank"))
    return Item.objects.select_related("assignment").get(pk=item.pk)


def regrade(
    item: Item,
    version: Version,
    *,
    after: int,
    by: Member,
    language: str,
    now: datetime,
    progress: Progress = lambda done, total: None,
) -> Regrade:
    """Move an item to another version, mark its answers again, and record the regrade.

    `after` is the number of regrades that the preview knew of. Raises `Refused`, `Overtaken`.

    `progress` is called before anything is written, and may raise.
    """
    # Marking is the slow part, so it is done before students are made to wait.
    replays: Replays = {}
    if plan_for(item, version, language, now, replays, progress).refusals:
        raise Refused
    originals_of(version)  # slow the first time too
    with tracking_changes(Scope(by.course_id, item.assignment_id), by=by, now=now):
        item = locked_item(item)
        if item.regrades.count() != after:
            raise Overtaken
        papers.lock_all(item.assignment)
        plan = plan_for(item, version, language, now, replays)
        if plan.refusals:
            raise Refused
        _save(plan)
        for trial in item.parts.exclude(version=version):
            _regrade_trial(trial, version, language, now)
        if plan.new_total is not None:  # marks given to whole papers keep their proportion
            papers.rescore_all(item.assignment)
        set_pauses(item.assignment_id)
        return item.regrades.create(
            from_version=item.version,
            to_version=version,
            by=str(by),
            made_at=now,
            changes=[[one.student.pk, one.before, one.after] for one in plan.changes if one.gain],
        )


def _save(plan: Plan) -> None:
    plan.item.save(update_fields=["version", "shares", "voided"])
    _save_replays(plan.parts)
    for part, _ in plan.parts:
        part.paper.save(update_fields=["points", "is_late", "is_marked_by_hand", "awaits_marking"])


def _regrade_trial(trial: Part, version: Version, language: str, now: datetime) -> None:
    """Regrade a part of a teacher's trial, or delete it if the version cannot mark it.

    A trial never blocks a regrade, but is kept if it can be: its teacher may have been a student.
    """
    if replay := _replay_if_fit(trial, version, language, now):
        _save_replays([(trial, replay)])
    else:
        trial.delete()
    papers.rescore(trial.paper_id)


def _replay_if_fit(part: Part, version: Version, language: str, now: datetime) -> Replay | None:
    if not changed_questions([part], version, language):
        with suppress(Unfit):
            replay = Replay.start(part, version, language)
            replay.catch_up(list(part.submissions.all()), now)
            return replay
    return None


def _save_replays(parts: list[tuple[Part, Replay]]) -> None:
    Marking.objects.bulk_create(
        marking for _, one in parts for entry in one.ledger.entries for marking in entry.markings
    )
    for part, one in parts:
        Part.objects.filter(pk=part.pk).update(
            version=one.new.version,
            grading=one.grading,
            data=one.data,
            fingerprint=one.new.fingerprint,
            points=part.points,
            results=part.results,
        )
