"""Write a time for a page. It always names its zone."""

from datetime import date, datetime, tzinfo
from functools import lru_cache

from babel.dates import format_date
from django.utils import timezone

from hydraulics_site.web.language import page_language


def moment_text(time: datetime, zone: tzinfo | None = None, *, seconds: bool = False) -> str:
    """Format a date and time in the page's language, with the name of its zone.

    By default that is the current time zone, which on a course's pages is the course's.
    """
    local = timezone.localtime(time, zone)
    clock = f"{local:%H:%M:%S}" if seconds else f"{local:%H:%M}"
    return (
        f"{_day_text(local.date(), page_language())}, {clock}\N{NO-BREAK SPACE}{_zone_name(local)}"
    )


def _zone_name(local: datetime) -> str:
    """Return a time zone's abbreviation, or its UTC offset for the many that have no letters.

    >>> from zoneinfo import ZoneInfo
    >>> _zone_name(datetime(2031, 1, 1, tzinfo=ZoneInfo("Asia/Kathmandu")))
    'UTC+0545'
    """
    name = local.tzname() or ""
    return name if name.isalpha() else f"UTC{name}"


@lru_cache(maxsize=64)
def _day_text(day: date, language: str) -> str:
    return format_date(day, "EEE d MMMM y", locale=language)
