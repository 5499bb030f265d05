"""The questions of a course that can be marked by hand."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.urls import reverse

from exercises.catalog.versions import parse
from exercises.homework.models import Item
from exercises.practice.links import Problem
from hydraulics_site.web.language import page_language
from solver.presentation import pages


@dataclass(frozen=True)
class Question:
    """One question of an assignment's exercise, across the class."""

    item: Item
    key: str

    @property
    def worth(self) -> float:
        return self.item.worth.get(self.key, 0)

    @property
    def number(self) -> int:
        """Its number on a student's page, where a question that is left out keeps its own."""
        return list(self.item.worth).index(self.key) + 1

    @property
    def is_written(self) -> bool:
        return bool(parse(self.item.version.source).questions[self.key].is_written)

    @property
    def title(self) -> str:
        """Its exercise's."""
        return parse(self.item.version.source).title(page_language())

    @cached_property
    def prompt_html(self) -> str:
        """Its text, with the nominal data."""
        variant = Problem.with_data(self.item.version, {}).variant
        return pages.fields(variant, page_language(), [self.key])[0].prompt_html

    def url(self, route: str = "marking-question", *parts: Any) -> str:
        return reverse(route, args=[self.item.assignment.course_id, self.item.pk, self.key, *parts])


def questions_in(item: Item) -> list[Question]:
    """List the questions that carry points: neither voided nor left out."""
    return [Question(item, key) for key, worth in item.worth.items() if worth]
