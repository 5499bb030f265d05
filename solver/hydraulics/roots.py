"""Roots of equations. Each one returned has been checked against its residual."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from solver.formulas.evaluation import OUT_OF_DOMAIN
from solver.hydraulics.effort import spend

Residual = Callable[[float], float]
System = Callable[[Sequence[float]], Sequence[float]]

_PRECISION = 1e-12


def _or_nan(residual: Residual) -> Residual:
    def guarded(x: float) -> float:
        try:
            return residual(x)
        except OUT_OF_DOMAIN:
            return math.nan

    return guarded


def linear_root(residual: Residual, *, signed: bool) -> float | None:
    """Return the root if a few values over a wide span show a linear residual, or else None."""
    with suppress(*OUT_OF_DOMAIN):
        at_zero = residual(0.0)
        slope = (residual(1e3) - at_zero) / 1e3
        root = -at_zero / slope
        root -= residual(root) / slope
        noise = 1e-12 * abs(at_zero)
        if all(
            math.isclose(residual(x), slope * (x - root), abs_tol=noise, rel_tol=1e-9)
            for x in (-7.0 if signed else 1e-9, 0.01, root / 2, root, 1e6)
        ):
            return root
    return None


def crossings(residual: Residual, grid: Sequence[float]) -> Iterator[tuple[float, bool]]:
    """Yield each change of sign over `grid`, and whether it is a root rather than a jump."""
    guarded = _or_nan(residual)
    samples = [(x, y) for x in grid if math.isfinite(y := guarded(x))]
    samples = sorted(samples + list(_dips(guarded, samples)))
    if len({y for _, y in samples}) == 1:
        return
    for (low, at_low), (high, at_high) in pairwise(samples):
        if (at_low < 0) != (at_high < 0):
            try:
                x = brentq(guarded, low, high, xtol=1e-300, rtol=1e-14, maxiter=200)
            except (RuntimeError, ValueError):
                continue
            yield x, abs(guarded(x)) <= 1e-9 * max(abs(at_low), abs(at_high))


def _dips(residual: Residual, samples: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """Yield extra samples where the residual changes sign between two grid points and back.

    Two roots can hide between grid points, where the residual turns back towards zero.
    """
    for (low, a), (_, b), (high, c) in zip(samples, samples[1:], samples[2:], strict=False):
        if a * b > 0 and b * c > 0 and abs(b) < min(abs(a), abs(c)) * (1 - 1e-9):
            sign = math.copysign(1, b)
            found = minimize_scalar(
                lambda x, sign=sign: sign * residual(x),
                bounds=(low, high),
                method="bounded",
                options={"xatol": (high - low) * 1e-7},
            )
            if found.fun < 0:
                yield found.x, sign * found.fun


def _jacobian(system: System, x: Sequence[float], scales: Sequence[float]) -> list[list[float]]:
    """Estimate the Jacobian by forward differences, with a row for each equation."""
    base, columns = system(x), []
    for index, scale in enumerate(scales):
        step = 1e-7 * max(abs(x[index]), 1e-3 * scale)
        moved = system([*x[:index], x[index] + step, *x[index + 1 :]])
        columns.append([(after - before) / step for before, after in zip(base, moved, strict=True)])
    return [list(row) for row in zip(*columns, strict=True)]


def newton(
    system: System,
    start: Sequence[float],
    scales: Sequence[float],
    slopes: Callable[[Sequence[float]], Sequence[Sequence[float]]] | None = None,
    limit: int = 80,
) -> list[list[float]] | None:
    """Run damped Newton's method. Return every iterate, or None if it does not converge.

    `scales` are the unknowns' usual sizes. A step is shortened until the next Newton step, taken
    with the same slopes, is smaller; so the equations need no common unit.
    """
    path, size = [list(start)], np.array(scales)
    try:
        residuals = system(start)
        for _ in range(limit):
            spend(5 + len(start) ** 2 / 50)
            x = np.array(path[-1])
            inverse = np.linalg.inv(
                slopes(path[-1]) if slopes else _jacobian(system, path[-1], scales)
            )
            step = inverse @ residuals
            weights = 1 / np.maximum(np.abs(x), size)
            length = float(np.abs(step * weights).max())
            if length < _PRECISION:
                return path
            for halvings in range(30):
                trial = (x - step / 2**halvings).tolist()
                try:
                    residuals = system(trial)
                except OUT_OF_DOMAIN:
                    continue
                if np.abs(inverse @ residuals * weights).max() < length:
                    break
            else:
                # Only rounding stops a step this small from helping.
                return path if length < 1e-9 else None
            path.append(trial)
    except (*OUT_OF_DOMAIN, np.linalg.LinAlgError):
        pass
    return None
