"""Texts that exist in both languages, in that of the page."""

from collections.abc import Mapping
from functools import cache

from django import template

from hydraulics_site.language import page_language
from solver.presentation import pages
from solver.presentation.topics import LEVELS, TOPICS
from solver.text import Text

register = template.Library()


@register.filter
def localized(texts: Mapping[str, str]) -> str:
    return texts[page_language()]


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
