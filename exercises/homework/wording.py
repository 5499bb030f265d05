"""Points and times, as a page writes them."""

import math
from datetime import date, datetime
from functools import lru_cache

from babel.dates import format_date
from django.utils import timezone

from hydraulics_site.language import page_language


def hundredths(value: float) -> float:
    """Halves go up, as they do for a teacher and in Excel.

    >>> hundredths(3.7 / 16 * 20), hundredths(0.625), hundredths(1.005)
    (4.63, 0.63, 1.01)
    """
    return math.floor(value * 100 + 0.5 + 1e-7) / 100


def points_text(value: float) -> str:
    text = f"{hundredths(value):.2f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if page_language() == "fr" else text


def moment_text(time: datetime, *, seconds: bool = False) -> str:
    """In the current time zone, which on a course's pages is the course's."""
    local = timezone.localtime(time)
    clock = f"{local:%H:%M:%S}" if seconds else f"{local:%H:%M}"
    return f"{_day_text(local.date(), page_language())}, {clock}\N{NO-BREAK SPACE}{local.tzname()}"


@lru_cache(maxsize=64)
def _day_text(day: date, language: str) -> str:
    return format_date(day, "EEE d MMMM y", locale=language)
