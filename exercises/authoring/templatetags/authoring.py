import re
from collections.abc import Sequence

from django import template
from django.utils.formats import get_format
from django.utils.translation import gettext_lazy as _

from exercises.authoring.drafts import working_title
from exercises.practice.templatetags.practice import percent

register = template.Library()
register.filter(working_title)

_PARTS = {
    "title": _("Title"),
    "statement": _("Statement"),
    "conventions": _("Conventions"),
    "parameters": _("Parameters"),
    "constraints": _("Constraints"),
    "installation": _("Installation"),
    "cases": _("Cases"),
    "steps": _("Steps"),
    "questions": _("Questions"),
}


@register.filter
def share(part: float) -> str:
    """Format a share as a percentage that is never rounded down to nothing."""
    return percent(part) if part >= 0.01 else f"<\N{NO-BREAK SPACE}{percent(0.01)}"


@register.filter
def decimal_mark(datum: str) -> str:
    """Put the reader's decimal mark in a datum as links write it, such as "1.8 Pa.s"."""
    return re.sub(r"(?<=\d)\.(?=\d)", get_format("DECIMAL_SEPARATOR"), datum)


@register.filter
def place(location: Sequence[str | int]) -> str:
    """Format the location of an error in a file, as in "Installation › pipes › tube"."""
    names = [str(part + 1) if isinstance(part, int) else part for part in location]
    return " › ".join([*(str(_PARTS.get(name, name)) for name in names[:1]), *names[1:]])
