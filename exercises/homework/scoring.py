"""From stored markings to points: tries, penalties, lateness and marks given by hand.

No answer is judged here, so a mark can be explained from the database alone.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from exercises.homework.ledger import Entry, Ledger
from exercises.homework.models import Assignment, Item, ManualMark, Origin

ManualMarks = Mapping[tuple[int | None, str], ManualMark]  # by item and question
WHOLE_PAPER = (None, "")


@dataclass(slots=True)
class Try:
    """A readable answer."""

    entry: Entry
    is_spent: bool
    share: float  # what the penalty for earlier tries leaves of its credit

    def credit(self, until: datetime | None = None) -> float:
        """Its best, since marking again never lowers what was earned."""
        markings = (m for m in self.entry.markings if until is None or m.earned_at <= until)
        return self.share * max((marking.credit for marking in markings), default=0)


@dataclass
class Result:
    """One question's. Credits run from 0 to 1."""

    worth: float
    points: float
    tries: int = 0
    earned: float = 0  # credit, before any penalty
    after_tries: float = 0  # after the penalty for earlier tries
    on_time: float = 0  # as much of that as was there at the due time
    credit: float = 0  # after the late penalty too
    is_late: bool = False
    by_hand: bool = False  # `points` is a teacher's
    verdict: str = ""  # of the answer that counts; "" without one
    is_unreadable: bool = False  # none counts, and one was sent that could not be read
    is_earlier: bool = False  # the answer that counts is not the last readable one
    mistakes: list[str] = field(default_factory=list)  # diagnosed at any try


def tries_in(history: Iterable[Entry], rules: Assignment) -> list[Try]:
    tries: list[Try] = []
    at_once = rules.gives_feedback_at_once
    # Where verdicts are withheld, a try that is not spent would be one.
    forgives_imprecision, spent, seen = at_once, 0, set()
    for entry in history:
        if not entry.is_readable:
            continue
        text = entry.submission.text.strip()
        # What the student did not ask for spends nothing, should they get more time.
        is_asked = entry.submission.origin in (Origin.BUTTON, Origin.HAND_IN)
        is_spent = is_asked and text not in seen
        if is_spent and forgives_imprecision and entry.markings[0].verdict == "imprecise":
            is_spent = forgives_imprecision = False
        share = max(0.0, 1 - spent * rules.try_penalty / 100) if at_once else 1.0
        tries.append(Try(entry, is_spent, share))
        spent += is_spent
        if entry.submission.origin != Origin.REPLACED:
            seen.add(text)
    return tries


def tries_left(history: Iterable[Entry], rules: Assignment) -> int | None:
    if rules.tries is None:
        return None
    return max(0, rules.tries - sum(one.is_spent for one in tries_in(history, rules)))


def counting(tries: Sequence[Try], rules: Assignment, until: datetime | None = None) -> Try | None:
    """The best answer where the student saw verdicts, and else the last."""
    if until is None:
        made = [one for one in tries if one.entry.submission.origin != Origin.REPLACED]
    else:
        made = [one for one in tries if one.entry.submission.submitted_at <= until]
    if len(made) < 2 or not rules.gives_feedback_at_once:
        return made[-1] if made else None
    return max(reversed(made), key=lambda one: one.credit(until))


def standing_manual_marks(marks: Iterable[ManualMark]) -> ManualMarks:
    return {(mark.item_id, mark.question): mark for mark in marks}


def by_hand(mark: ManualMark | None, out_of: float) -> float | None:
    if mark is None or mark.points is None:
        return None
    return mark.points * out_of / mark.out_of if mark.out_of else 0


def results_of(
    ledger: Ledger, item: Item, rules: Assignment, due_at: datetime | None, manual: ManualMarks
) -> dict[str, Result]:
    """With no `due_at`, nothing is late."""
    return {
        key: _result(ledger.history(key), worth, rules, due_at, manual.get((item.pk, key)))
        for key, worth in item.worth.items()
    }


def _result(
    history: list[Entry],
    worth: float,
    rules: Assignment,
    due_at: datetime | None,
    manual: ManualMark | None,
) -> Result:
    tries, given = tries_in(history, rules), by_hand(manual, worth)
    if not (final := counting(tries, rules)):
        is_unreadable = not all(entry.is_readable for entry in history)
        return Result(worth, given or 0, by_hand=given is not None, is_unreadable=is_unreadable)
    early, after_tries = counting(tries, rules, due_at), final.credit()
    on_time = min(early.credit(due_at), after_tries) if early else 0
    credit = on_time + (after_tries - on_time) * (1 - rules.late_penalty / 100)
    best = max(reversed(final.entry.markings), key=lambda marking: marking.credit)
    diagnosed = (key for one in tries for key in one.entry.markings[-1].mistakes)
    return Result(
        worth=worth,
        points=worth * credit if given is None else given,
        tries=sum(one.is_spent for one in tries),
        earned=best.credit,
        after_tries=after_tries,
        on_time=on_time,
        credit=credit,
        is_late=due_at is not None
        and any(one.entry.submission.submitted_at > due_at for one in tries),
        by_hand=given is not None,
        verdict=best.verdict,
        is_earlier=final is not tries[-1],
        mistakes=list(dict.fromkeys(diagnosed)),
    )
