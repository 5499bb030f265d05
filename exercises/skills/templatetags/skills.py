"""The top of the home page, and the words for a skill."""

from typing import Any

from django import template
from django.utils.translation import gettext_lazy as _

from exercises.skills.learner import Learner

register = template.Library()

_LEVELS = {
    "weak": _("To work on"),
    "learning": _("On the way"),
    "mastered": _("Mastered"),
    "review": _("To review"),
}


@register.simple_tag(takes_context=True)
def learner(context: dict[str, Any]) -> Learner:
    return Learner.of(context["request"])


@register.filter
def skill_level(level: str) -> str:
    return str(_LEVELS[level])
