"""Draw the numbers of each version of a test. A series always gives the same ones."""

from collections.abc import Sequence

from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.practice.links import Problem
from solver.presentation.series import draw_series


def nominal_paper(versions: Sequence[Version]) -> list[Problem]:
    return [Problem.with_data(version, {}) for version in versions]


def drawn_papers(versions: Sequence[Version], series: int, copies: int) -> list[list[Problem]]:
    """Draw the problems of each numbered version of a test.

    Asking for more copies leaves the first ones as they were. Raises `ImpossibleData`.
    """
    columns = [_variants(version, series, copies) for version in versions]
    return [list(paper) for paper in zip(*columns, strict=True)]


def _variants(version: Version, series: int, copies: int) -> list[Problem]:
    drawn = draw_series(parse(version.source), series, copies)
    return [Problem(version, variant) for variant in drawn]
