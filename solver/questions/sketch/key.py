"""The true grade lines on a board: whole heights that keep every rule, with each loss visible."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import sqrt

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp

from solver.questions.sketch.board import Board, Survey
from solver.questions.sketch.rules import (
    Check,
    Sum,
    gap,
    hydraulic,
    pressure_checks,
    rise,
    shape_checks,
)

_FIRM, _FAINT = 100.0, 0.05  # weights, where a loss or a gap has about 1


@dataclass(frozen=True)
class SketchKey:
    """A board, the checks that a sketch on it must pass, and heights that pass them."""

    board: Board
    checks: tuple[Check, ...]
    heights: tuple[int, ...]


def sketch_key(survey: Survey) -> SketchKey | None:
    """Build the model sketch and its checks, or None if the board has no room for a right sketch.

    A pressure's sign is asked for only if there is room for it too.
    """
    shape, plain = shape_checks(survey), pressure_checks(survey)
    every = pressure_checks(survey, plain_only=False)
    wished = _proportioned(survey, shape)
    for drawn, asked in ((every, plain), (plain, plain), ([], [])):
        if heights := _nearest(wished, shape + drawn, survey.board.top):
            return SketchKey(survey.board, tuple(shape + asked), heights)
    return None


def _row(terms: Sum, count: int) -> NDArray[np.float64]:
    row = np.zeros(count)
    for rank, sign in terms:
        row[rank] += sign
    return row


def _wishes(survey: Survey, checks: Sequence[Check]) -> Iterator[tuple[Sum, float, float]]:
    """Yield sums of heights, each with the size that would look right and a weight."""
    heads, board = survey.heads, survey.board
    changes = [after.energy - before.energy for before, after in pairwise(heads)]
    losses = [-change for change, s in zip(changes, board.spans, strict=True) if not s.machine]
    largest = max(*losses, *(head.velocity_head for head in heads), 1e-9)

    def exaggerated(head: float) -> float:
        return 1.5 + 6 * sqrt(head / largest) if head > 1e-7 else 0.0

    for start, (span, change) in enumerate(zip(board.spans, changes, strict=True)):
        if span.machine:
            yield rise(start, start + 1), 14 * np.sign(change), 0.15
        else:
            size = exaggerated(-change)
            yield rise(start, start + 1), -size, 1 / sqrt(size) if size else _FIRM
    for at, (post, head) in enumerate(zip(board.posts, heads, strict=True)):
        size = exaggerated(head.velocity_head)
        yield gap(at), size, 1 / sqrt(size) if size else _FIRM
        reference = post.axis if post.surface is None else post.surface
        side = head.pressure_head if post.surface is None else survey.gas_heads[at]
        yield hydraulic(at), reference + (14 if side > 0 else -4), _FAINT
    for check in checks:
        if check.low == check.high:
            yield check.terms, check.low, _FIRM


def _proportioned(survey: Survey, checks: Sequence[Check]) -> NDArray[np.float64]:
    wishes, count = list(_wishes(survey, checks)), 2 * len(survey.heads)
    rows = [weight * _row(terms, count) for terms, _, weight in wishes]
    sizes = [weight * size for _, size, weight in wishes]
    return np.asarray(np.linalg.lstsq(np.array(rows), np.array(sizes))[0], dtype=np.float64)


def _nearest(wished: NDArray[np.float64], checks: Sequence[Check], top: int) -> tuple[int, ...]:
    """Find the whole heights nearest to those wished that pass the checks with no slack, if any."""
    count, same = len(wished), np.eye(len(wished))
    rows = np.array([_row(check.terms, count) for check in checks]).reshape(-1, count)
    low, high = np.array([c.low for c in checks]), np.array([c.high for c in checks])
    heights = np.clip(np.round(wished), 0, top)
    if not np.all((low <= rows @ heights) & (rows @ heights <= high)):
        # The unknowns are the heights, then how far each is from its wish.
        found = milp(
            np.repeat([0.0, 1.0], count),
            integrality=np.repeat([1, 0], count),
            bounds=Bounds(0, np.repeat([top, np.inf], count)),
            constraints=[
                LinearConstraint(np.hstack([rows, 0 * rows]), low, high),
                LinearConstraint(np.hstack([same, same]), lb=heights),
                LinearConstraint(np.hstack([same, -same]), ub=heights),
            ],
        )
        if found.x is None:
            return ()
        heights = found.x[:count]
    return tuple(round(height) for height in heights)
