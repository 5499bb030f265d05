"""The offer of "what if" on a correction."""

from typing import Any

from django import template

from exercises.explore import studies
from exercises.practice.links import Problem
from exercises.practice.pauses import paused_until

register = template.Library()


@register.inclusion_tag("explore/offer.html", takes_context=True)
def what_if_offer(context: template.Context, problem: Problem) -> dict[str, Any]:
    request, exercise = context["request"], problem.version.exercise
    if not (exercise.opens_to(request.user) and studies.what_if(problem).sliders):
        return {}
    return {"url": problem.url("what-if"), "until": paused_until(request, exercise)}
