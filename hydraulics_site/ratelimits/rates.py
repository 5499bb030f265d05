"""The rate limits that a view can declare with `@limited`. docs/deployment.md states these figures.

A rate is for one account, or for all the visitors at one address. So it is sized for a hall of
200 students behind one router.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from typing import TypeVar

from django.urls import ResolverMatch
from django.utils.translation import gettext as _

OVERFLOW = "gradeline.overflow"  # in the WSGI environment of a request whose lane is full

View = TypeVar("View", bound=Callable[..., object])


class Period(Enum):
    MINUTE = 60
    HOUR = 3600
    DAY = 86400

    @property
    def label(self) -> str:
        return {60: _("a minute"), 3600: _("an hour"), 86400: _("a day")}[self.value]


class Lane(Enum):
    """A set of threads. See `server.lanes`."""

    HOMEWORK = "homework"
    MAIN = "main"
    PRACTICE = "practice"
    PASSWORDS = "passwords"
    PLOTS = "plots"
    HEAVY = "heavy"


@dataclass(frozen=True)
class Rate:
    most: int
    period: Period
    for_the_whole_site: bool = False  # for all its visitors together


@dataclass(frozen=True)
class Kind:
    """A kind of request: the lane that serves it, and the rates that it counts against."""

    name: str
    lane: Lane
    rates: tuple[Rate, ...]
    spares_accounts: bool = False
    by_address_alone: bool = False  # to look at the session would keep caches from sharing a reply


ANSWERS = Kind(
    "answers",
    Lane.PRACTICE,
    (
        Rate(1200, Period.MINUTE),
        Rate(20_000, Period.DAY),
        Rate(100_000, Period.DAY, for_the_whole_site=True),
    ),
)
NUMBERS = Kind("numbers", Lane.PRACTICE, (Rate(2400, Period.MINUTE), Rate(50_000, Period.DAY)))
EXAMS = Kind("exams", Lane.PRACTICE, (Rate(300, Period.MINUTE), Rate(2000, Period.DAY)))
FIGURES = Kind("figures", Lane.PRACTICE, (Rate(3000, Period.MINUTE),), by_address_alone=True)
PLOTS = replace(FIGURES, lane=Lane.PLOTS)
COURSE_PLOTS = Kind("plots", Lane.PLOTS, (), by_address_alone=True)
SLIDERS = Kind("sliders", Lane.PRACTICE, (Rate(12_000, Period.MINUTE),))
SIGN_UPS = Kind("sign-ups", Lane.PASSWORDS, (Rate(1000, Period.HOUR), Rate(3000, Period.DAY)))
PASSWORDS = Kind("passwords", Lane.PASSWORDS, (Rate(1200, Period.MINUTE),))
ENTRANCES = Kind("entrances", Lane.MAIN, (Rate(3000, Period.MINUTE),), spares_accounts=True)
HEALTH = Kind("health", Lane.MAIN, (Rate(600, Period.MINUTE),), by_address_alone=True)
HOMEWORK_PAGES = Kind("homework", Lane.HOMEWORK, (), by_address_alone=True)
HOMEWORK_FORMS = replace(ENTRANCES, lane=Lane.HOMEWORK)
MESSAGES = Kind("messages", Lane.MAIN, (Rate(30, Period.MINUTE), Rate(1000, Period.DAY)))
ROOM_CODES = Kind("room codes", Lane.HOMEWORK, (Rate(20, Period.MINUTE),))
EXPORTS = Kind("exports", Lane.MAIN, (Rate(10, Period.HOUR),))


def limited(reads: Kind | None = None, writes: Kind | None = None) -> Callable[[View], View]:
    """Declare a view's limits and lane. Without this, reads are free and writes are `ENTRANCES`."""

    def declare(view: View) -> View:
        vars(view)["limits"] = reads, writes or ENTRANCES
        return view

    return declare


homework_lane = limited(HOMEWORK_PAGES, HOMEWORK_FORMS)
# For a teacher's view that waits for a worker process, so that other pages do not wait with it.
heavy_lane = limited(
    Kind("heavy", Lane.HEAVY, (), by_address_alone=True), replace(ENTRANCES, lane=Lane.HEAVY)
)


def kind_of(method: str, route: ResolverMatch) -> Kind | None:
    reads, writes = getattr(route.func, "limits", (None, ENTRANCES))
    kind: Kind | None = reads if method in ("GET", "HEAD") else writes
    return kind
