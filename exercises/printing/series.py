"""Draw the numbers of each version of a test. A series always gives the same ones."""

from collections.abc import Sequence
from itertools import count, islice

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.practice.links import Problem

MOST_TRIES = 12  # at data that no earlier version has
_SEEDS_PER_SERIES = 10_000


def nominal_paper(versions: Sequence[Version]) -> list[Problem]:
    return [Problem.with_data(version, {}) for version in versions]


def drawn_papers(versions: Sequence[Version], series: int, copies: int) -> list[list[Problem]]:
    """Draw the problems of each numbered version of a test.

    Asking for more copies leaves the first ones as they were. Raises `ImpossibleData`.
    """
    columns = [_variants(version, series, copies) for version in versions]
    return [list(paper) for paper in zip(*columns, strict=True)]


def _variants(version: Version, series: int, copies: int) -> list[Problem]:
    exercise, seeds = parse(version.source), count(series * _SEEDS_PER_SERIES)
    drawn: list[solver.Variant] = []
    tries = MOST_TRIES
    for _ in range(copies):
        for seed in islice(seeds, tries):
            variant = exercise.variant(seed)
            if all(variant.data != earlier.data for earlier in drawn):
                break
        else:
            tries = 1  # the exercise has few variants, and most of them are taken
        drawn.append(variant)
    return [Problem(version, variant) for variant in drawn]
