"""The offer of "what if" on a correction."""

from typing import Any

from django import template

from exercises.practice.links import Problem
from exercises.practice.pauses import paused_until
from solver.presentation.sliders import sliders_around

register = template.Library()


@register.inclusion_tag("explore/offer.html", takes_context=True)
def what_if_offer(context: template.Context, problem: Problem) -> dict[str, Any]:
    request, exercise = context["request"], problem.version.exercise
    if not (exercise.opens_to(request.user) and sliders_around(problem.variant)):
        return {}
    return {"url": problem.url("what-if"), "until": paused_until(request, exercise)}
