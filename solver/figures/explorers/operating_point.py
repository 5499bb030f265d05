"""A pump's operating point on steady axes, over a trace of where it started."""

from dataclasses import replace

from solver.figures.drawing.canvas import GREY, METAL, WHITE
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen
from solver.figures.explorers.steady_axes import Extent, SteadyChart
from solver.figures.plots.legends import PUMP_CURVES
from solver.figures.plots.model import marked_point
from solver.figures.plots.pump_curves import Curves
from solver.hydraulics.curves import pump_curve
from solver.hydraulics.flow import Flow
from solver.text import Text

_AT_FIRST = Pen(METAL, 1.1)
_PAST_THE_POINT = 1.6  # how far `pump_curve` and `system_curve` go, in operating flows
_MARGIN = 0.15

_LEGEND = PUMP_CURVES | {_AT_FIRST: Text("at the start", "au départ")}
_FLOW = Text("Flow rate ({unit})", "Débit ({unit})")
_HEAD = Text("Head ({unit})", "Hauteur manométrique ({unit})")


def curves_of(flow: Flow, name: str, flows: Extent) -> Curves:
    """Compute the pump and system curves across the whole axis, wherever the operating point is."""
    pipe = flow.installation.parts[name][0].name
    further = replace(flow.pipes[pipe], flow=flows.high * (1 + _MARGIN) / _PAST_THE_POINT)
    spanning = replace(flow, pipes={**flow.pipes, pipe: further})
    point = flow.discharge(name), flow.machine_head(name)
    return replace(Curves.of(spanning, name), point=point)


def pump_heads(flow: Flow, name: str) -> list[float]:
    """List the heads that the vertical axis of a pump's chart must hold."""
    return [0, flow.machine_head(name), *(head for _, head in pump_curve(flow, name))]


def operating_point(
    now: Curves,
    start: Curves,
    notation: FigureNotation,
    *,
    flows: Extent,
    heads: Extent,
    flowing: bool = True,
) -> str:
    flow_unit, head_unit = notation.unit("flow"), notation.unit("length")
    chart = SteadyChart(
        flows.scale(flow_unit, notation, (0, _MARGIN)),
        heads.scale(head_unit, notation, (0, _MARGIN)),
        (
            notation.words(_FLOW.fill(unit=flow_unit.label)),
            notation.words(_HEAD.fill(unit=head_unit.label)),
        ),
    )
    spot = chart.frame.spot
    at_first = (replace(curve, pen=_AT_FIRST) for curve in (start.pump, start.system))
    for curve in (*at_first, now.pump, now.system):
        chart.stroke([spot(*point) for point in curve.points], curve.pen)
    chart.canvas.disc(spot(*start.point), 3.5, WHITE, GREY)
    if flowing:
        guides, dot = marked_point("operating-point", now.point, chart.frame.x, chart.frame.y)
        chart.stroke([spot(*point) for point in guides.points], guides.pen)
        chart.canvas.disc(spot(*dot.point), dot.radius, dot.fill, dot.edge)
    chart.legend((pen, notation.words(words)) for pen, words in _LEGEND.items())
    return chart.svg()
