"""The draughtsman's marks: dimension lines, angles and axes."""

from solver.figures.drawing.canvas import GREY, INK, Canvas
from solver.figures.drawing.geometry import RIGHT, UP, Box, arc, heading, unit
from solver.figures.drawing.placement import Anchor, Label, place
from solver.figures.drawing.text import italic


def draw_dimension_line(canvas: Canvas, start: complex, end: complex) -> list[Anchor]:
    """Draw a double-headed dimension line, and return the anchors for its label."""
    direction = unit(end - start)
    canvas.line([start + direction * 3, end - direction * 3], INK, 0.8)
    canvas.arrowhead(end, direction, INK, 6.5)
    canvas.arrowhead(start, -direction, INK, 6.5)
    sides = (RIGHT, -RIGHT) if abs(direction.real) < 0.5 else (UP, -UP)
    return [Anchor(start + (end - start) * share, 2, sides) for share in (0.5, 0.3, 0.7)]


def draw_extension(canvas: Canvas, start: complex, end: complex) -> None:
    canvas.line([start, end], GREY, 0.7, "4 3")


def draw_angle(canvas: Canvas, vertex: complex, angle: float, radius: float) -> list[Anchor]:
    """Draw an angle as an arc from +x with its two sides, and return the anchors for its label."""
    draw_extension(canvas, vertex, vertex + radius + 14)
    draw_extension(canvas, vertex, vertex + heading(angle) * (radius + 8))
    canvas.line(arc(vertex, radius, 0, angle), INK, 0.9)
    outward = heading(angle / 2)
    return [
        Anchor(vertex + outward * radius, 1, (RIGHT, outward) if abs(angle) < 1 else (outward,))
    ]


def draw_axes(canvas: Canvas, second: str) -> None:
    """Draw the axes x and y or z, in a free corner of the drawing, or else under it."""
    top, bottom = canvas.ink.span()
    corners = [complex(x, y) for y in (bottom - 10, top + 52) for x in (20, canvas.width - 66)]
    for origin in (*corners, complex(20, bottom + 58)):
        box = Box(origin.real - 12, origin.imag - 56, origin.real + 56, origin.imag + 12)
        if canvas.ink.is_free(box) and canvas.reserved.is_free(box):
            break
    for direction, name in ((RIGHT, "x"), (UP, second)):
        canvas.arrow(origin, origin + 32 * direction, INK, 1)
        place(canvas, Label([italic(name)], [Anchor(origin + 32 * direction, 1, (direction,))]))
