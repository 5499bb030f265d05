"""The level of a tank against time, as it drains or fills."""

from solver.figures.drawing.canvas import BLUE
from solver.figures.drawing.geometry import DOWN, LEFT, UP, heading
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen
from solver.figures.drawing.scales import scale_in
from solver.figures.drawing.text import plain
from solver.figures.plots.model import Curve, Dot, Note, Panel, Pin, Plot, marked_point
from solver.grade_lines.names import is_shown
from solver.hydraulics.draining import level_history
from solver.hydraulics.flow import Flow
from solver.quantities.units import parse_unit
from solver.text import Text

_SURFACE = Pen(BLUE, 2.2)

_TIME = Text("Time", "Temps")
_LEVEL = Text("Level of the surface", "Cote de la surface libre")


def level_curve(flow: Flow, name: str, final_level: float, notation: FigureNotation) -> Plot:
    points = tuple(level_history(flow, name, final_level))
    start, end = points[0], points[-1]
    duration, length = end[0], notation.unit("length")
    time = parse_unit("s" if duration < 3600 else "min" if duration < 36_000 else "h")
    low, high = sorted((start[1], end[1]))
    low = 0 if 0 <= low < high / 2 else low - (high - low) * 0.2
    x = scale_in(time, 0, duration * 1.08, notation, 6)
    y = scale_in(length, low, high + (high - low) * 0.12, notation, 6)
    symbol = notation.symbol("z", name if is_shown(name) else "")
    first, last = (
        symbol + plain(f" = {notation.quantity(z, length)}") for z in (start[1], final_level)
    )
    when = notation.equation("t", notation.quantity(duration, time))
    panel = Panel(
        "level",
        x,
        y,
        (
            notation.axis_title(_TIME, notation.symbol("t"), time),
            notation.axis_title(_LEVEL, symbol, length),
        ),
        230,
        (
            Curve("curve", points, _SURFACE),
            Dot("start", start, 3.5),
            *marked_point("end", end, x, y),
        ),
        (
            Note("start-label", (first,), (Pin(start, 5, (heading(0.6),)),)),
            Note("end-label", (when, last), (Pin(end, 5, (UP, LEFT, DOWN)),)),
        ),
        grid=True,
    )
    return Plot((), (panel,))
