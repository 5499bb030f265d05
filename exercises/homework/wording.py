"""Points and times, as a page writes them."""

from datetime import datetime

from babel.dates import format_date
from django.utils import timezone

from hydraulics_site.language import page_language


def points_text(value: float) -> str:
    text = f"{round(value, 2) + 0.0:.2f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if page_language() == "fr" else text


def moment_text(time: datetime, *, seconds: bool = False) -> str:
    """In the current time zone, which on a course's pages is the course's."""
    local = timezone.localtime(time)
    clock = f"{local:%H:%M:%S}" if seconds else f"{local:%H:%M}"
    day = format_date(local, "EEE d MMMM y", locale=page_language())
    return f"{day}, {clock}\N{NO-BREAK SPACE}{local.tzname()}"
