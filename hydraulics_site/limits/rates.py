"""Which requests are limited, and to what. docs/deployment.md states these figures.

A rate is for one account, or for all the visitors at one address. So it is sized for a hall of
200 students behind one router.
"""

from dataclasses import dataclass
from enum import Enum

from django.urls import ResolverMatch
from django.utils.translation import gettext as _


class Period(Enum):
    MINUTE = 60
    HOUR = 3600
    DAY = 86400

    @property
    def label(self) -> str:
        return {60: _("a minute"), 3600: _("an hour"), 86400: _("a day")}[self.value]


class Lane(Enum):
    """A set of threads. See `lanes`."""

    MAIN = "main"
    PRACTICE = "practice"
    PASSWORDS = "passwords"


@dataclass(frozen=True)
class Rate:
    most: int
    period: Period
    for_the_whole_site: bool = False  # for all its visitors together


@dataclass(frozen=True)
class Kind:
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
FIGURES = Kind("figures", Lane.PRACTICE, (Rate(3000, Period.MINUTE),), by_address_alone=True)
SLIDERS = Kind("sliders", Lane.PRACTICE, (Rate(12_000, Period.MINUTE),))
SIGN_UPS = Kind("sign-ups", Lane.PASSWORDS, (Rate(1000, Period.HOUR), Rate(3000, Period.DAY)))
PASSWORDS = Kind("passwords", Lane.PASSWORDS, (Rate(1200, Period.MINUTE),))
ENTRANCES = Kind("entrances", Lane.MAIN, (Rate(3000, Period.MINUTE),), spares_accounts=True)
EXPORTS = Kind("exports", Lane.MAIN, (Rate(10, Period.HOUR),))


def kind_of(method: str, route: ResolverMatch) -> Kind | None:
    """By the app that a view belongs to, so that a new route is limited from the start."""
    module, writes = route.func.__module__, method not in ("GET", "HEAD")
    is_figure = route.route.endswith(".svg")
    if module.startswith("exercises.explore."):
        return FIGURES if is_figure else SLIDERS
    if module.startswith("exercises.practice."):
        return ANSWERS if writes else FIGURES if is_figure else NUMBERS
    if writes and route.url_name == "download-data":
        return EXPORTS
    if writes and route.url_name == "sign-up":
        return SIGN_UPS
    if writes and module.startswith("hydraulics_site.accounts."):
        return PASSWORDS
    return ENTRANCES if writes or module.startswith("exercises.lms.") else None
