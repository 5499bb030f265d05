"""A draft as students will see it. Answers are marked, and nothing is stored."""

import secrets
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from django.urls import reverse

import solver
from exercises.authoring.models import Draft
from exercises.catalog.images import picture_of
from exercises.catalog.versions import digest_of
from exercises.editor.reading import last_sound, read
from exercises.practice.attempts import Work
from exercises.practice.figures import Figure
from exercises.practice.questions import questions_of, typed_answers
from exercises.practice.worked import worked_context
from hydraulics_site.language import page_language
from solver.presentation import pages
from solver.presentation.sheet import Illustration
from solver.text import Refusal

_DRAW = "_draw"  # in a query, a seed; no parameter's name starts like this


@lru_cache(maxsize=32)
def _variant(
    exercise: solver.Exercise, seed: int | None, data: tuple[tuple[str, str], ...]
) -> solver.Variant:
    return exercise.variant(seed, dict(data))


class Preview:
    """The variant that a query names, of the draft as it last was with no error."""

    def __init__(self, draft: Draft, query: Mapping[str, Any]) -> None:
        self.draft, self.language = draft, page_language()
        self.exercise = last_sound(draft)
        self.variant: solver.Variant | None = None
        self.cause = ""
        names = self.exercise.parameters if self.exercise else ()
        self.data = {name: str(query[name]) for name in names if name in query}
        seed = str(query.get(_DRAW, ""))[:9]
        draw = int(seed) if seed.isdecimal() else None
        self.query = self.data | ({} if draw is None else {_DRAW: seed})
        if self.exercise:
            try:
                self.variant = _variant(self.exercise, draw, tuple(self.data.items()))
            except Refusal as refusal:
                self.cause = refusal.message(self.language)

    def url(self, route: str, **parts: str | int) -> str:
        if route in ("check", "keep"):  # every answer is marked each time, and none is recorded
            route, parts = "check", {}
        slug = self.draft.exercise.slug
        return reverse(f"preview-{route}", kwargs={"slug": slug, **parts}, query=self.query)

    def context(
        self, form: Mapping[str, Any] | None = None, hints: Mapping[str, int] | None = None
    ) -> dict[str, Any]:
        variant, language = self.variant, self.language
        context = {
            "slug": self.draft.exercise.slug,
            "title": self.exercise.title(language) if self.exercise else "",
            "is_stale": read(self.draft.source).exercise is None,
            "cause": self.cause,
            "failing_data": self.data,
            "is_nominal": not self.query,
            "next_draw": secrets.randbelow(10**9),
            "page_url": reverse("preview", args=[self.draft.exercise.slug], query=self.query),
        }
        if variant is None:
            return context
        typed = typed_answers(form or {}, variant.exercise)
        typed = {key: text for key, text in typed.items() if text.strip()}
        marks = variant.mark(typed, language)
        asked = questions_of(
            variant, Work(marks=marks, hints_shown=hints or {}), language, self.url, typed
        )
        questions = [replace(question, checked_text=question.text) for question in asked]
        context |= worked_context(variant, questions, marks, language)
        return context | {
            "is_solved": True,
            "statement_html": pages.statement(variant, language),
            "picture": picture_of(variant.exercise, language),
            "data": pages.data(variant, language),
            "figures": self._figures(variant, pages.statement_figures(variant, language)),
            "questions": questions,
            "plots": self._figures(variant, pages.correction_figures(variant, language)),
        }

    def _figures(self, variant: solver.Variant, shown: list[Illustration]) -> list[Figure]:
        """An address changes with the draft, so that the live pane loads its drawing again."""
        query = self.query | {"_of": f"{digest_of(variant.exercise.source)}-{self.language}"}
        slug = self.draft.exercise.slug
        return [
            Figure(one, reverse("preview-figure", args=[slug, one.key], query=query))
            for one in shown
        ]
