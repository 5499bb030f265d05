"""Read, write and store the marks of work done on paper."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from exercises.catalog.search import fold
from exercises.courses.models import Course, Member
from exercises.gradebook.final.excuses import count_again, excuse
from exercises.gradebook.models import Excuse, OfflineMark, OfflineWork
from exercises.homework.number_formats import hundredths, points_text

_NUMBER = r"[-−]?(?:[0-9]{1,9}(?:[.,][0-9]*)?|[.,][0-9]+)"
_MARK = re.compile(rf"({_NUMBER})(?: ?/ ?({_NUMBER}))?")
# Not "abs": only the teacher knows whether an absence is a zero or is excused.
_EXCUSED = {"ex", "excused", "excuse", "excusee", "disp", "dispense", "dispensee", "abj"}


class Given(NamedTuple):
    points: float | None
    is_excused: bool = False

    @property
    def text(self) -> str:
        """The mark as a teacher would type it."""
        if self.is_excused:
            # Translators: short for "excused". It is read back, so it is one of `_EXCUSED`.
            return _("EX")
        return "" if self.points is None else points_text(self.points)

    def same_as(self, other: "Given") -> bool:
        return self == other or (self.is_excused and other.is_excused)


NO_MARK = Given(None)


def read_mark(text: str, out_of: float) -> Given:
    """Read a typed or imported mark, to two decimals. Raises `ValidationError`.

    >>> read_mark("12,5", 20).points, read_mark("12.5 / 20", 20).points
    (12.5, 12.5)
    >>> read_mark("Dispensée", 20)
    Given(points=None, is_excused=True)
    """
    if (text := " ".join(text.split())) in ("", "-", "–"):
        return NO_MARK
    if fold(text).rstrip(".") in _EXCUSED:
        return Given(None, is_excused=True)
    words = {"text": text[:30], "most": points_text(out_of)}
    if not (found := _MARK.fullmatch(text)):
        cause = _("“%(text)s” is not a mark. Give a number, or EX for a student who is excused.")
        raise ValidationError(cause % words)
    if found[2] and _number(found[2]) != out_of:
        raise ValidationError(_("“%(text)s” is not out of %(most)s, as this column is.") % words)
    if not 0 <= (points := _number(found[1])) <= out_of:
        raise ValidationError(_("“%(text)s” is not between 0 and %(most)s.") % words)
    return Given(points)


def _number(text: str) -> float:
    return hundredths(float(text.replace(",", ".").replace("−", "-")))


def given_in(works: Sequence[OfflineWork]) -> dict[tuple[UUID, int], Given]:
    """Return the marks and excuses of these columns, by column and student."""
    marks = OfflineMark.objects.filter(work__in=works).values_list("work", "member", "points")
    given = {(work, member): Given(points) for work, member, points in marks}
    for key in Excuse.objects.filter(work__in=works).values_list("work", "member"):
        given[key] = Given(given.get(key, NO_MARK).points, is_excused=True)
    return given


@transaction.atomic
def record_marks(
    work: OfflineWork, marks: Mapping[Member, Given], *, by: Member, now: datetime
) -> None:
    """Store these students' marks. An excuse keeps the points, and any other entry ends it."""
    excuse(work, [one for one, given in marks.items() if given.is_excused], by=by, now=now)
    marked = {one: given.points for one, given in marks.items() if not given.is_excused}
    count_again(work, marked)
    work.marks.filter(member__in=marked).delete()
    OfflineMark.objects.bulk_create(
        OfflineMark(work=work, member=student, points=points, by=str(by), made_at=now)
        for student, points in marked.items()
        if points is not None
    )


def lost_with(course: Course) -> Iterator[str]:
    """Warn of the marks that would go with a course, for the preview of its deletion."""
    if count := OfflineMark.objects.filter(work__course=course).count():
        yield _("Marks for work on paper, which are deleted too: %(count)d.") % {"count": count}
