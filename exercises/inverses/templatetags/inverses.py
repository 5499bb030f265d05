"""The template tag that leads from an exercise to its inverses, and from an inverse back."""

from typing import Any

from django import template

from exercises.authoring.access import readable_by
from exercises.catalog.models import Version
from exercises.inverses.storage import may_have_inverses

register = template.Library()


@register.inclusion_tag("inverses/links.html", takes_context=True)
def inverse_links(context: template.Context, version: Version) -> dict[str, Any]:
    user, exercise = context["request"].user, version.exercise
    if not exercise.opens_to(user):
        return {}
    if origin := exercise.origin:
        is_teacher = getattr(user, "is_teacher", False)
        may_save = is_teacher and readable_by(user).filter(pk=origin.pk).exists()
        return {"exercise": exercise, "origin": origin, "may_save": may_save}
    is_offered = version.pk == exercise.current_id and may_have_inverses(version)
    return {"exercise": exercise, "is_offered": is_offered}
