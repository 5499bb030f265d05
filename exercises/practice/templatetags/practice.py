from django import template

from exercises.practice.links import Problem
from hydraulics_site.web.language import page_language

register = template.Library()


@register.filter
def address(problem: Problem, route: str) -> str:
    return problem.url(route)


@register.filter
def percent(share: float) -> str:
    space = "\N{NO-BREAK SPACE}" if page_language() == "fr" else ""
    return f"{round(100 * share)}{space}%"
