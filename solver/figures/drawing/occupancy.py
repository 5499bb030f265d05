"""Which parts of a drawing are taken, as one integer of bits for each row of small cells."""

from collections import defaultdict
from math import floor

from solver.figures.drawing.geometry import Edges

_CELL = 2.0
_MARGIN = 400.0  # keeps the bit numbers positive left of the page


def _bits(left: float, right: float) -> int:
    first = floor((left + _MARGIN) / _CELL) if left > -_MARGIN else 0
    last = floor((right + _MARGIN) / _CELL) if right > -_MARGIN else 0
    return (2 << last) - (1 << first)


def _rows(top: float, bottom: float) -> range:
    return range(floor(top / _CELL), floor(bottom / _CELL) + 1)


class Occupancy:
    def __init__(self) -> None:
        self._taken: defaultdict[int, int] = defaultdict(int)

    def copy(self) -> "Occupancy":
        twin = Occupancy()
        twin._taken = self._taken.copy()
        return twin

    def take(self, box: Edges, side_margin: float = 0) -> None:
        left, top, right, bottom = box
        bits, taken = _bits(left - side_margin, right + side_margin), self._taken
        for row in _rows(top, bottom):
            taken[row] |= bits

    def take_segment(self, start: complex, end: complex, reach: float) -> None:
        if start.imag > end.imag:
            start, end = end, start
        x, top, bottom = start.real, start.imag, end.imag
        run, fall = end.real - x, bottom - top
        if abs(run) < 1.5 or fall < 1.5:
            left, right = (x, x + run) if run > 0 else (x + run, x)
            self.take((left, top - reach, right, bottom + reach), reach)
            return
        slope, taken = run / fall, self._taken
        low, high = min(x, x + run) - reach, max(x, x + run) + reach
        half = reach * abs(end - start) / fall + abs(slope) * _CELL / 2
        for row in _rows(top - reach, bottom + reach):
            middle = x + slope * ((row + 0.5) * _CELL - top)
            left, right = middle - half, middle + half
            taken[row] |= _bits(left if left > low else low, right if right < high else high)

    def is_free(self, box: Edges, side_margin: float = 0) -> bool:
        left, top, right, bottom = box
        bits, taken = _bits(left - side_margin, right + side_margin), self._taken
        for row in _rows(top, bottom):  # noqa: SIM110 - a generator is twice as slow
            if taken.get(row, 0) & bits:
                return False
        return True

    def count_rows(self, box: Edges) -> float:
        """Return the height, in pixels, over which something is taken in this box."""
        left, top, right, bottom = box
        bits, taken = _bits(left, right), self._taken
        return 2 * _CELL * len([row for row in _rows(top, bottom)[::2] if taken.get(row, 0) & bits])

    def count_across(self, left: float, right: float, y: float) -> float:
        """Count the pixels of a horizontal segment that are taken."""
        return _CELL * (self._taken.get(int(y // _CELL), 0) & _bits(left, right)).bit_count()

    def count_along(self, start: complex, end: complex) -> int:
        """Estimate how many pixels of this segment are taken."""
        steps = max(1, int(abs(end - start) / 3))
        step, taken, count = (end - start) / steps, self._taken, 0
        for _ in range(steps + 1):
            column = max(0, int((start.real + _MARGIN) / _CELL))
            count += taken.get(int(start.imag // _CELL), 0) >> column & 1
            start += step
        return 3 * count

    def span(self) -> tuple[float, float]:
        """Return the top and the bottom of all that is taken."""
        return min(self._taken, default=0) * _CELL, (max(self._taken, default=0) + 1) * _CELL
