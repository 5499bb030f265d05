"""Template filters for an exercise's texts in the page's language, and for who may open it."""

from collections.abc import Mapping
from functools import cache

from django import template
from django.contrib.auth.models import AnonymousUser

from exercises.catalog.models import Exercise, Version
from exercises.catalog.versions import title_in
from hydraulics_site.accounts.models import User
from hydraulics_site.web.language import page_language
from solver.presentation import pages
from solver.presentation.topics import LEVELS, TOPICS
from solver.text import Text

register = template.Library()


@register.filter
def localized(texts: Mapping[str, str]) -> str:
    return texts[page_language()]


@register.filter
def version_title(version: Version) -> str:
    """Return this version's own title: a later version's may not be for this reader."""
    if version.pk == version.exercise.current_id:
        return localized(version.exercise.title)
    return title_in(version.source, page_language()) or version.exercise.slug


@register.filter
def opens_to(exercise: Exercise, user: User | AnonymousUser) -> bool:
    return exercise.opens_to(user)


@register.filter
def topic_name(topic: str) -> str:
    return TOPICS.get(topic, Text.same(topic))(page_language())


@register.filter
def level_name(level: int) -> str:
    return LEVELS[level](page_language())


@register.filter
def formula_title(anchor: str) -> str:
    return _formula_titles(page_language()).get(anchor, anchor)


@cache
def _formula_titles(language: str) -> dict[str, str]:
    return {anchor: title for anchor, title, _ in pages.formula_sheet(language)}
