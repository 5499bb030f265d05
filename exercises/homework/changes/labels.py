"""Put a change in words, for the teacher's preview and for the student's notice alike."""

from collections.abc import Callable, Iterable, Mapping
from datetime import datetime
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from exercises.homework.changes.positions import Change
from exercises.homework.number_formats import by_question_text, mark_text, points_text
from exercises.questions.ladder import TITLES
from hydraulics_site.web.times import moment_text

Writer = Callable[[Any], object]


class Line(NamedTuple):
    label: str
    before: str
    after: str


def line_of(change: Change) -> Line:
    label, write = _ASPECTS[change.aspect]
    return Line(str(label), str(write(change.before)), str(write(change.after)))


def _time(text: str) -> str:
    return moment_text(datetime.fromisoformat(text))


def _named(names: Mapping[Any, object], otherwise: Writer = str) -> Writer:
    return lambda value: names[value] if value in names else otherwise(value)


def _per_cent(value: int) -> str:
    return f"{value}\N{NO-BREAK SPACE}%"


def _question_points(items: Iterable[Any]) -> str:
    words = _("exercise %(number)d: %(points)s")
    own = (words % {"number": rank, "points": by_question_text(points)} for rank, points in items)
    return " · ".join(own) or str(_("as in the exercises"))


def _mark(mark: tuple[float, int] | None) -> object:
    return mark_text(*mark) if mark else _("no mark")


_YES_OR_NO = _named({True: _("yes"), False: _("no")})
_PLACES = {
    "student": _("in the course"),
    "removed": _("removed from the course"),
    "teacher": _("teacher of the course"),
    "assistant": _("assistant of the course"),
    "archived": _("read-only: the course is archived"),
}
_STAGES = {
    "unpublished": _("not published"),
    "upcoming": _("not open yet"),
    "ready": _("ready to begin"),
    "open": _("open"),
    "late": _("past due, open to late work"),
    "closed": _("closed"),
}
_RELEASES = {
    "out": _("available"),
    "held": _("held back by the teacher"),
    "after_sittings": _("after the last sitting"),
}

# Stored notices name these, so a key is never changed or dropped.
_ASPECTS: dict[str, tuple[object, Writer]] = {
    "place": (_("Access"), _named(_PLACES)),
    "visible": (_("Assignment shown"), _YES_OR_NO),
    "stage": (_("State"), _named(_STAGES)),
    "opens": (_("Opens"), _time),
    "due": (_("Due"), _time),
    "closes": (_("Closes"), _time),
    "ends": (_("Ends"), _time),
    "duration": (_("Duration, in minutes"), str),
    "extra_time": (_("Extra time in tests"), _per_cent),
    "verdicts": (_("Marks shown"), _YES_OR_NO),
    "correction": (_("Correction"), _named(_RELEASES, _time)),
    "out_of": (_("Points in all"), points_text),
    "question_points": (_("Points by question"), _question_points),
    "tries": (_("Tries per question"), _named({None: _("no limit")})),
    "choices_get_every_try": (_("Choice questions get every try"), _YES_OR_NO),
    "try_penalty": (_("Penalty per try"), _per_cent),
    "late_penalty": (_("Late penalty"), _per_cent),
    "hints": (_("Hints offered"), _YES_OR_NO),
    "highest_rung": (_("Further help, up to"), _named({"": _("None"), **TITLES})),
    "help_cost": (_("Cost of each rung of help"), _per_cent),
    "judges_working": (_("Working pad judged"), _YES_OR_NO),
    "mark": (_("Mark"), _mark),
    "final": (_("Final mark so far"), _mark),
    "excused": (_("Excused"), _YES_OR_NO),
    "late": (_("Counted as late"), _YES_OR_NO),
}
