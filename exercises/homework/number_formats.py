"""Round and format points and marks for a page."""

import math
from collections.abc import Iterable

from django.utils.translation import gettext as _

from hydraulics_site.web.language import page_language


def hundredths(value: float) -> float:
    """Round to two decimals. Halves go up, as they do for a teacher and in Excel.

    >>> hundredths(3.7 / 16 * 20), hundredths(0.625), hundredths(1.005)
    (4.63, 0.63, 1.01)
    """
    return math.floor(value * 100 + 0.5 + 1e-7) / 100


def points_text(value: float) -> str:
    text = f"{hundredths(value):.2f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if page_language() == "fr" else text


def mark_text(mark: float, scale: int) -> str:
    """
    >>> mark_text(12.5, 20).split(), mark_text(62.5, 100).split()
    (['12.5', '/', '20'], ['62.5', '%'])
    """
    out_of = "%" if scale == 100 else f"/\N{NO-BREAK SPACE}{scale}"
    return f"{points_text(mark)}\N{NO-BREAK SPACE}{out_of}"


def by_question_text(points: Iterable[float]) -> str:
    """Write an exercise's points question by question. One that is left out has 0."""
    return " + ".join(points_text(one) if one else _("left out") for one in points)
