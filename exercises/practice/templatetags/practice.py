import re

from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString

from exercises.practice.links import Problem
from exercises.practice.rendering import question_html
from hydraulics_site.language import page_language

register = template.Library()

register.filter(question_html)


@register.filter
def address(problem: Problem, route: str) -> str:
    return problem.url(route)


@register.filter
def subscripts(message: str) -> SafeString:
    """A message's symbols, such as v_B, with real subscripts."""
    return SafeString(re.sub(r"(?<=\w)_(\w+(?:,\w+)*)", r"<sub>\1</sub>", escape(message)))


@register.filter
def percent(share: float) -> str:
    space = "\N{NO-BREAK SPACE}" if page_language() == "fr" else ""
    return f"{round(100 * share)}{space}%"
