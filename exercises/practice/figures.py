"""A variant's figures, each at an address of its own."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from exercises.practice.links import Problem
from solver.presentation import pages
from solver.presentation.sheet import Illustration


@dataclass(frozen=True)
class Figure:
    illustration: Illustration
    url: str


def figures_of(problem: Problem, shown: Iterable[Illustration], language: str) -> list[Figure]:
    return [Figure(one, problem.url("figure", key=one.key, language=language)) for one in shown]


def draw(problem: Problem, key: str, language: str) -> str:
    return _draw(problem.variant, key, language)


# `links` keeps one Variant for each set of data, so the variant itself can be the key.
_draw = lru_cache(maxsize=256)(pages.draw)
