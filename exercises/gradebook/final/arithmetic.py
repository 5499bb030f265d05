"""Work out a final mark from a student's points. Nothing is rounded until it is shown."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple
from uuid import UUID

from exercises.gradebook.models import Category
from exercises.homework.number_formats import hundredths

Status = Literal[
    "marked",
    "missed",  # it closed without being started: a zero
    "excused",
    "upcoming",
    "not_due",
    "overdue",  # not started and past due, but still open to late work
    "withheld",
    "no_mark",
    "voided",
]


class Work(NamedTuple):
    """An assignment, or a column of work done on paper."""

    pk: UUID
    title: str
    out_of: float
    category: Category | None
    is_offline: bool = False


class Entry(NamedTuple):
    """Where one student stands with one piece of work. It has points only if they count."""

    work: Work
    status: Status
    points: float | None = None
    awaits_marking: bool = False

    @property
    def share(self) -> float:
        return (self.points or 0) / self.work.out_of


@dataclass(frozen=True)
class Subtotal:
    category: Category
    entries: Sequence[Entry]
    dropped: Sequence[Entry]
    points: float
    out_of: float
    scale: int

    @property
    def mark(self) -> float | None:
        return hundredths(self.points / self.out_of * self.scale) if self.out_of else None


@dataclass(frozen=True)
class FinalMark:
    subtotals: Sequence[Subtotal]
    scale: int

    @property
    def counted(self) -> list[Subtotal]:
        """The categories that have a weight, and a mark so far."""
        return [one for one in self.subtotals if one.out_of and one.category.weight]

    @property
    def weight(self) -> float:
        return sum(one.category.weight for one in self.counted)

    @property
    def mark(self) -> float | None:
        if not (counted := self.counted):
            return None
        weighed = sum(one.category.weight * one.points / one.out_of for one in counted)
        return hundredths(weighed / self.weight * self.scale)


def final_mark(entries: Sequence[Entry], categories: Sequence[Category], scale: int) -> FinalMark:
    subtotals = [
        _subtotal(category, [one for one in entries if one.work.category is category], scale)
        for category in categories
    ]
    return FinalMark(subtotals, scale)


def _subtotal(category: Category, entries: Sequence[Entry], scale: int) -> Subtotal:
    """Add up a category's points, without its lowest marks. One mark is always kept.

    Of two equal marks, the one that is worth more is dropped, which is never the worse choice.
    """
    kept = [one for one in entries if one.points is not None]
    dropped: list[Entry] = []
    if (drops := min(category.drops, len(kept) - 1)) > 0:
        kept.sort(key=lambda one: (round(one.share, 9), -one.work.out_of))
        dropped, kept = kept[:drops], kept[drops:]
    points = sum(one.points or 0 for one in kept)
    return Subtotal(category, entries, dropped, points, sum(one.work.out_of for one in kept), scale)
