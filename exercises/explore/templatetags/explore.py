"""The template tag that links a correction to its "what if" sliders."""

from typing import Any

from django import template

from exercises.practice.links import Problem
from exercises.practice.pauses import pause_on
from solver.presentation.sliders import sliders_around

register = template.Library()


@register.inclusion_tag("explore/offer.html", takes_context=True)
def what_if_offer(context: template.Context, problem: Problem) -> dict[str, Any]:
    request, exercise = context["request"], problem.version.exercise
    if not (exercise.opens_to(request.user) and sliders_around(problem.variant)):
        return {}
    return {"url": problem.url("what-if"), "pause": pause_on(request, exercise)}
