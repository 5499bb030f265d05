"""Points of a drawing, as complex numbers in pixels: x runs right and y runs down."""

import cmath
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

RIGHT, LEFT, UP, DOWN = 1 + 0j, -1 + 0j, -1j, 1j

# Left, top, right and bottom. A search makes many, and a plain tuple is quicker to make than a Box.
Edges = tuple[float, float, float, float]


class Pose(NamedTuple):
    """A spot on a pipe, and the direction in which the pipe runs there from its start."""

    spot: complex
    direction: complex

    def at(self, along: float, across: float = 0) -> complex:
        ahead = self.spot + self.direction * along
        return ahead + self.side * across if across else ahead

    @property
    def side(self) -> complex:
        """The normal that points up, or left on an upright pipe."""
        normal = self.direction * 1j
        return normal if (round(normal.imag, 6), normal.real) < (0, 0) else -normal


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, spots: Sequence[complex], margin: float = 0) -> "Box":
        xs, ys = [spot.real for spot in spots], [spot.imag for spot in spots]
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> list[complex]:
        """The four corners: top left, bottom left, bottom right, top right."""
        return [
            complex(self.left, self.top),
            complex(self.left, self.bottom),
            complex(self.right, self.bottom),
            complex(self.right, self.top),
        ]

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )

    def holds(self, spot: complex) -> bool:
        return self.left <= spot.real <= self.right and self.top <= spot.imag <= self.bottom

    def nearest(self, spot: complex) -> complex:
        return complex(
            clamp(spot.real, self.left, self.right), clamp(spot.imag, self.top, self.bottom)
        )

    def crossed_by(self, start: complex, end: complex) -> bool:
        if (
            (start.real < self.left and end.real < self.left)
            or (start.real > self.right and end.real > self.right)
            or (start.imag < self.top and end.imag < self.top)
            or (start.imag > self.bottom and end.imag > self.bottom)
        ):
            return False
        return self.clip(start, end) is not None

    def clip(self, start: complex, end: complex) -> tuple[complex, complex] | None:
        """Return the part of a segment that lies inside the box, or None."""
        if self.holds(start) and self.holds(end):
            return start, end
        enter, leave, step = 0.0, 1.0, end - start
        for origin, speed, low, high in (
            (start.real, step.real, self.left, self.right),
            (start.imag, step.imag, self.top, self.bottom),
        ):
            if speed:
                first, second = sorted(((low - origin) / speed, (high - origin) / speed))
                enter, leave = max(enter, first), min(leave, second)
            elif not low <= origin <= high:
                return None
        return (start + step * enter, start + step * leave) if enter <= leave else None

    def clip_line(self, spots: Iterable[complex]) -> list[list[complex]]:
        """Return the pieces of a polyline that lie inside the box.

        >>> Box(0, 0, 4, 4).clip_line([1, 2, 2 + 8j, 3 + 8j, 3])
        [[1, 2, (2+4j)], [(3+4j), (3+0j)]]
        """
        pieces: list[list[complex]] = []
        for start, end in pairwise(spots):
            if inside := self.clip(start, end):
                if not pieces or abs(pieces[-1][-1] - inside[0]) > 1e-6:
                    pieces.append([inside[0]])
                pieces[-1].append(inside[1])
        return pieces


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value


def heading(angle: float) -> complex:
    """Return the unit vector at an angle that turns from +x towards the top of the page."""
    return cmath.rect(1, -angle)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if abs(vector) > 1e-9 else RIGHT


def distance_to_segment(spot: complex, start: complex, end: complex) -> float:
    if start == end:
        return abs(spot - start)
    share = clamp(((spot - start) / (end - start)).real, 0, 1)
    return abs(spot - start - share * (end - start))


def segments_cross(a: complex, b: complex, c: complex, d: complex) -> bool:
    def splits(start: complex, end: complex, first: complex, second: complex) -> bool:
        axis = (end - start).conjugate()
        return ((first - start) * axis).imag * ((second - start) * axis).imag < -1e-6

    return splits(a, b, c, d) and splits(c, d, a, b)


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    steps = max(2, round(abs(end - start) * 8))
    return [centre + radius * heading(start + (end - start) * i / steps) for i in range(steps + 1)]
