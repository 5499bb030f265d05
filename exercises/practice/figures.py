"""A variant's statement and its figures, each figure at an address of its own."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import solver
from exercises.catalog.images import picture_of
from exercises.practice.questions import Address
from solver.presentation import pages
from solver.presentation.sheet import Illustration
from solver.text import LANGUAGES


@dataclass(frozen=True)
class Figure:
    illustration: Illustration
    url: str


def figures_of(variant: solver.Variant, language: str, address: Address) -> list[Figure]:
    return _addressed(pages.statement_figures(variant, language), language, address)


def plots_of(variant: solver.Variant, language: str, address: Address) -> list[Figure]:
    return _addressed(pages.correction_figures(variant, language), language, address)


def _addressed(shown: Iterable[Illustration], language: str, address: Address) -> list[Figure]:
    return [Figure(one, address("figure", key=one.key, language=language)) for one in shown]


def statement_of(variant: solver.Variant, language: str, address: Address) -> dict[str, Any]:
    """What templates/sheet/statement.html shows, and the title."""
    return {
        "title": variant.exercise.title(language),
        "statement_html": pages.statement(variant, language),
        "picture": picture_of(variant.exercise, language),
        "data": pages.data(variant, language),
        "figures": figures_of(variant, language, address),
    }


def is_in_statement(variant: solver.Variant, key: str, language: str) -> bool:
    return _is_among(pages.statement_figures, variant, key, language)


def is_in_correction(variant: solver.Variant, key: str, language: str) -> bool:
    """These give answers away."""
    return _is_among(pages.correction_figures, variant, key, language)


def _is_among(
    figures: Callable[[solver.Variant, str], Iterable[Illustration]],
    variant: solver.Variant,
    key: str,
    language: str,
) -> bool:
    return language in LANGUAGES and any(one.key == key for one in figures(variant, language))
