"""Work out points from stored markings: tries, penalties, lateness and marks given by hand.

No answer is judged here, so a mark can be explained from the database alone.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from exercises.homework.ledger import Entry, Ledger
from exercises.homework.models import Assignment, Item, ManualMark, Marking, Submission
from exercises.questions import rules

ManualMarks = Mapping[tuple[int | None, str], ManualMark]  # by item and question
WHOLE_PAPER = (None, "")
Try = rules.Try[Submission, Marking]


@dataclass
class Result:
    """One question's points, and how they were reached. Credits run from 0 to 1."""

    worth: float
    points: float
    tries: int = 0
    earned: float = 0  # credit, before any penalty
    after_tries: float = 0  # after the penalties for earlier tries and for help
    help_loss: float = 0  # what the second of those took
    on_time: float = 0  # as much of that as was there at the due time
    credit: float = 0  # after the late penalty too
    is_late: bool = False
    by_hand: bool = False  # `points` is a teacher's
    verdict: str = ""  # of the answer that counts; "" without one
    is_unreadable: bool = False  # none counts, and one was sent that could not be read
    is_earlier: bool = False  # the answer that counts is not the last readable one
    mistakes: list[str] = field(default_factory=list)  # diagnosed at any try
    awaits_marking: bool = False  # a written answer that no teacher has marked as it now stands


def credit_of(one: Try, until: datetime | None = None) -> float:
    """Return an answer's best credit, after the penalties for earlier tries and for help.

    The best is taken since marking again never lowers what was earned.
    """
    markings = (m for m in one.entry.markings if until is None or m.earned_at <= until)
    return one.share * one.help_share * max((marking.credit for marking in markings), default=0)


def counted_try(
    tries: Sequence[Try], assignment: Assignment, until: datetime | None = None
) -> Try | None:
    """Return the try that counts: the best where the student saw verdicts, and else the last."""
    if until is None:
        made = [one for one in tries if not one.entry.submission.is_replaced]
    else:
        made = [one for one in tries if one.entry.submission.submitted_at <= until]
    if len(made) < 2 or not assignment.gives_feedback_at_once:
        return made[-1] if made else None
    return max(reversed(made), key=lambda one: credit_of(one, until))


def standing_manual_marks(marks: Iterable[ManualMark]) -> ManualMarks:
    return {(mark.item_id, mark.question): mark for mark in marks}


def by_hand(mark: ManualMark | None, out_of: float) -> float | None:
    if mark is None or mark.points is None:
        return None
    return mark.points * out_of / mark.out_of if mark.out_of else 0


def results_of(
    ledger: Ledger,
    item: Item,
    assignment: Assignment,
    due_at: datetime | None,
    manual: ManualMarks,
    rungs_shown: Mapping[str, Mapping[str, str]],
) -> dict[str, Result]:
    """Score each question of an item from its ledger and the marks given by hand.

    `due_at` is the last instant that is on time. With none, nothing is late.
    """
    left_out = item.left_out
    return {
        key: _result(
            [] if key in left_out else ledger.history(key),
            worth,
            assignment,
            due_at,
            manual.get((item.pk, key)),
            rungs_shown.get(key, {}),
        )
        for key, worth in item.worth.items()
    }


def _result(
    history: list[Entry],
    worth: float,
    assignment: Assignment,
    due_at: datetime | None,
    manual: ManualMark | None,
    rungs: Mapping[str, str],
) -> Result:
    tries, given = rules.tries_in(history, assignment.rules, rungs), by_hand(manual, worth)
    if not (final := counted_try(tries, assignment)):
        is_unreadable = not all(entry.is_readable for entry in history)
        return Result(worth, given or 0, by_hand=given is not None, is_unreadable=is_unreadable)
    early, after_tries = counted_try(tries, assignment, due_at), credit_of(final)
    if final.entry.markings[-1].verdict == "written":
        penalty = 0 if early else assignment.late_penalty
        return _written_result(final.entry.submission, worth, manual, due_at, penalty)
    on_time = min(credit_of(early, due_at), after_tries) if early else 0
    credit = on_time + (after_tries - on_time) * (1 - assignment.late_penalty / 100)
    best = max(reversed(final.entry.markings), key=lambda marking: marking.credit)
    diagnosed = (key for one in tries for key in one.entry.markings[-1].mistakes)
    return Result(
        worth=worth,
        points=worth * credit if given is None else given,
        tries=sum(one.is_spent for one in tries),
        earned=best.credit,
        after_tries=after_tries,
        help_loss=final.share * best.credit * (1 - final.help_share),
        on_time=on_time,
        credit=credit,
        is_late=due_at is not None
        and any(one.entry.submission.submitted_at > due_at for one in tries),
        by_hand=given is not None,
        verdict=best.verdict,
        is_earlier=final is not tries[-1],
        mistakes=list(dict.fromkeys(diagnosed)),
    )


def _written_result(
    answer: Submission,
    worth: float,
    manual: ManualMark | None,
    due_at: datetime | None,
    late_penalty: int,
) -> Result:
    """Score a written answer: the teacher's points, less the late penalty.

    A mark for an earlier answer keeps its points until the new one is marked.
    """
    given = by_hand(manual, worth)
    earned = given / worth if given and worth else 0
    recorded_at = answer.recorded_at or answer.submitted_at
    is_marked = manual is not None and given is not None and manual.judged_at >= recorded_at
    kept = 1 - late_penalty / 100
    return Result(
        worth=worth,
        points=(given or 0) * kept,
        earned=earned,
        after_tries=earned,
        on_time=0 if late_penalty else earned,
        credit=earned * kept,
        is_late=due_at is not None and answer.submitted_at > due_at,
        by_hand=given is not None,
        verdict="written",
        awaits_marking=bool(worth) and not is_marked,
    )
