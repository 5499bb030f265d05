from typing import Any

from django import template

from exercises.catalog.models import Exercise
from exercises.learn.course import lessons
from exercises.learn.examples import lesson_of_example
from hydraulics_site.web.language import page_language

register = template.Library()


@register.inclusion_tag("learn/link.html")
def lesson_link(exercise: Exercise) -> dict[str, Any]:
    """Link a built-in exercise to the lesson that sets it, so that the course goes on from it."""
    setting = (one for one in lessons() if exercise.slug in one.spec.exercises)
    if own := lesson_of_example(exercise):
        return {"slug": own.slug, "title": own.title(page_language()), "anchor": "questions"}
    if exercise.built_in and (one := next(setting, None)):
        return {"slug": one.slug, "title": one.title(page_language()), "anchor": "exercises"}
    return {}
