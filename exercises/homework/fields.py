"""Form fields for a time in the course's zone, and for points."""

import re
from datetime import UTC, datetime
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.dateparse import parse_datetime
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _

YEARS = range(2000, 2200)
_NUMBER = re.compile(r"[-−+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)")


def is_doubtful(local: datetime) -> bool:
    """Whether the clocks skip this time, or show it twice."""
    return local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()


class LocalTimeField(forms.DateTimeField):
    widget = forms.DateTimeInput(attrs={"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def to_python(self, value: Any) -> datetime | None:
        text = str(value or "").strip()
        if not text:
            return None
        try:
            time = parse_datetime(text) if len(text) > len("2031-04-15") else None
        except ValueError:
            time = None
        if time is None or time.year not in YEARS:
            raise forms.ValidationError(_("Give a date and a time, such as 2031-04-15 23:59."))
        local = time if time.tzinfo else time.replace(tzinfo=timezone.get_current_timezone())
        if is_doubtful(local):
            is_skipped = timezone.localtime(local.astimezone(UTC)).replace(tzinfo=None) != time
            raise forms.ValidationError(
                _(
                    "%(time)s does not exist in %(zone)s: the clocks go forward then. Choose"
                    " another time."
                )
                if is_skipped
                else _(
                    "%(time)s comes twice in %(zone)s: the clocks go back then. Choose another"
                    " time."
                ),
                params={
                    "time": date_format(time, "DATE_FORMAT") + f", {time:%H:%M}",
                    "zone": timezone.get_current_timezone_name(),
                },
            )
        return local.astimezone(UTC)


class PointsField(forms.FloatField):
    """A form field for points, which takes a decimal comma as well as a point."""

    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off", "size": 5})
        super().__init__(label=_("Points"), widget=widget, **options)

    def to_python(self, value: Any) -> float | None:  # type: ignore[override]
        text = str(value or "").strip()
        if not text:
            return None
        if not _NUMBER.fullmatch(text):
            raise forms.ValidationError(_("Type a number of points, such as 2 or 1.5."))
        return float(text.replace(",", ".").replace("−", "-")) or 0.0  # not -0
