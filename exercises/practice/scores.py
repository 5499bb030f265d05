"""Score each practice attempt, from its stored markings.

A question earns its best credit, so marking it again never takes any away. Credit that came after
a wrong or partly right answer is halved. Nothing counts once the correction of the same numbers has
been opened, and a question stops counting once its own solution has been shown.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Prefetch

from exercises.catalog.models import Version
from exercises.practice.links import variant_url
from exercises.practice.models import Attempt, Submission
from hydraulics_site.accounts.visitors import Owner

AFTER_A_WRONG_ANSWER = 0.5
MASTERED = 0.8


@dataclass(frozen=True)
class Result:
    attempt: Attempt
    right: int  # questions that have had full credit, whether it counts or not
    written: int  # written questions that have an answer. They are in no score
    score: float  # from 0 to 1
    correction_opened_at: datetime | None  # of these numbers, in any version
    counts: bool  # false where the correction came before any answer

    @property
    def url(self) -> str:
        return variant_url("variant", self.attempt.version, self.attempt.data)

    @property
    def saw_correction(self) -> bool:
        return self.correction_opened_at is not None

    @property
    def is_finished(self) -> bool:
        return (
            self.saw_correction or self.right + self.written == self.attempt.version.question_count
        )


def results_of(owner: Owner) -> list[Result]:
    """Return the result of each of this owner's attempts, the latest first."""
    versions = Version.objects.select_related("exercise").defer("exercise__search_text")
    attempts = list(
        Attempt.objects.filter(owner.rows)
        .order_by("-worked_at")
        .prefetch_related(Prefetch("version", versions), "submissions__markings")
    )
    # A new version that rewords the statement has the same answers.
    openings: dict[tuple[int, str], list[datetime]] = defaultdict(list)
    solutions: dict[tuple[int, str], list[tuple[str, datetime]]] = defaultdict(list)
    for attempt in attempts:
        for key, rungs in attempt.rungs_shown.items():
            if "solution" in rungs:
                shown_at = datetime.fromisoformat(rungs["solution"])
                solutions[_numbers(attempt)].append((key, shown_at))
        if attempt.correction_opened_at:
            openings[_numbers(attempt)].append(attempt.correction_opened_at)
    return [
        _result(one, min(openings[_numbers(one)], default=None), solutions[_numbers(one)])
        for one in attempts
    ]


def _numbers(attempt: Attempt) -> tuple[int, str]:
    return attempt.version.exercise_id, attempt.fingerprint


def _result(
    attempt: Attempt, opened_at: datetime | None, solutions: Sequence[tuple[str, datetime]]
) -> Result:
    def until(key: str) -> datetime | None:
        ends = (opened_at, *(time for solved, time in solutions if solved == key))
        return min(filter(None, ends), default=None)

    by_question: dict[str, list[Submission]] = defaultdict(list)
    for submission in attempt.submissions.all():
        by_question[submission.question].append(submission)
    histories = by_question.values()
    earned = [list(_earnings(history, until(key))) for key, history in by_question.items()]
    return Result(
        attempt=attempt,
        right=sum(_has_had_full_credit(history) for history in histories),
        written=sum(_is_written(history) for history in histories),
        score=sum(max(each, default=0) for each in earned) / (attempt.version.judged_count or 1),
        correction_opened_at=opened_at,
        counts=opened_at is None or any(earned),
    )


def _earnings(history: Sequence[Submission], until: datetime | None) -> Iterator[float]:
    """Yield the credit that each readable answer to one question earned."""
    share = 1.0
    for submission in history:
        markings = [
            marking
            for marking in submission.markings.all()
            if marking.verdict != "unreadable" and (until is None or marking.marked_at < until)
        ]
        if markings:
            yield share * max(marking.credit for marking in markings)
            if all(marking.verdict in ("incorrect", "partial") for marking in markings):
                share = AFTER_A_WRONG_ANSWER


def _is_written(history: Iterable[Submission]) -> bool:
    return any(marking.verdict == "written" for one in history for marking in one.markings.all())


def _has_had_full_credit(history: Iterable[Submission]) -> bool:
    return any(marking.credit >= 1 for one in history for marking in one.markings.all())
