"""Find the students who are falling behind, and say why."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from exercises.courses.models import Member
from exercises.gradebook.final.arithmetic import Entry, Status, Subtotal
from exercises.gradebook.final.marks import FinalMarks, FinalRow
from exercises.homework.number_formats import mark_text

RECENT = 2  # marks, which are compared with at least as many earlier ones
FALL = 0.2  # of the scale


@dataclass(frozen=True)
class Behind:
    student: Member
    mark: float | None
    reasons: list[str]


def falling_behind(marks: FinalMarks, pass_mark: float) -> list[Behind]:
    """Return the students for whom there is a reason to worry, the lowest mark first."""
    found = [
        Behind(row.student, row.final.mark, reasons)
        for row in marks.rows
        if (reasons := list(_reasons(row, pass_mark)))
    ]
    return sorted(found, key=lambda one: (one.mark is None, one.mark))


def _reasons(row: FinalRow, pass_mark: float) -> Iterator[str]:
    final, scale = row.final, row.final.scale
    is_low = final.mark is not None and final.mark < pass_mark
    if is_low:
        yield _("The mark so far is under %(mark)s.") % {"mark": mark_text(pass_mark, scale)}
    for part in final.counted:
        if len(final.counted) > 1 and part.mark is not None and part.mark < pass_mark:
            words = {"category": part.category.name, "mark": mark_text(part.mark, scale)}
            yield _("%(category)s: %(mark)s so far.") % words
        yield from _fall(part)
    entries = [one for one in row.entries if one.work.category]
    lacking: dict[Status, str] = {
        "missed": _("Closed without being started: %(titles)s."),
        "overdue": _("Past due and not started, but still open: %(titles)s."),
        "no_mark": _("No mark for work on paper: %(titles)s."),
    }
    for status, sentence in lacking.items():
        if titles := [one.work.title for one in entries if one.status == status]:
            yield sentence % {"titles": ", ".join(titles)}
    if is_low and any(one.awaits_marking for one in entries):
        yield _("Some written answers are still to be marked, so the mark may rise.")


def _fall(part: Subtotal) -> Iterator[str]:
    """Compare the last marks with the earlier ones. Work on paper has no date to order it by."""
    done = [
        one
        for one in part.entries
        if one.status == "marked" and not (one.work.is_offline or one.awaits_marking)
    ]
    if len(done) >= 2 * RECENT:
        earlier, recent = _mean_share(done[:-RECENT]), _mean_share(done[-RECENT:])
        if round(earlier - recent, 9) >= FALL:
            yield _("%(category)s: the last two marks average %(recent)s, after %(earlier)s.") % {
                "category": part.category.name,
                "recent": mark_text(recent * part.scale, part.scale),
                "earlier": mark_text(earlier * part.scale, part.scale),
            }


def _mean_share(entries: Sequence[Entry]) -> float:
    return sum(one.share for one in entries) / len(entries)
