"""A pump's operating point on steady axes, over a trace of where it started."""

from dataclasses import dataclass, replace

from solver.figures.canvas import GREY, METAL, WHITE
from solver.figures.legends import PUMP, PUMP_CURVES, SYSTEM
from solver.figures.lettering import Lettering
from solver.figures.plotting import GUIDE, POINT, Pair, Pen
from solver.figures.steady import Extent, SteadyChart
from solver.hydraulics.curves import pump_curve, system_curve
from solver.hydraulics.flow import Flow
from solver.text import Text

_AT_FIRST = Pen(METAL, 1.1)
_PAST_THE_POINT = 1.6  # how far `pump_curve` and `system_curve` go, in operating flows
_MARGIN = 0.15

_LEGEND = PUMP_CURVES | {_AT_FIRST: Text("at the start", "au départ")}
_FLOW = Text("Flow rate ({unit})", "Débit ({unit})")
_HEAD = Text("Head ({unit})", "Hauteur manométrique ({unit})")


@dataclass(frozen=True)
class Curves:
    pump: list[Pair]
    system: list[Pair]
    point: Pair


def curves_of(flow: Flow, name: str, flows: Extent) -> Curves:
    """Across the whole axis, wherever the operating point is."""
    pipe = flow.installation.parts[name][0].name
    further = replace(flow.pipes[pipe], flow=flows.high * (1 + _MARGIN) / _PAST_THE_POINT)
    spanning = replace(flow, pipes={**flow.pipes, pipe: further})
    point = flow.discharge(name), flow.machine_head(name)
    return Curves(pump_curve(spanning, name), system_curve(spanning, name), point)


def pump_heads(flow: Flow, name: str) -> list[float]:
    """All that the vertical axis must hold."""
    return [0, flow.machine_head(name), *(head for _, head in pump_curve(flow, name))]


def operating_point(
    now: Curves,
    start: Curves,
    lettering: Lettering,
    *,
    flows: Extent,
    heads: Extent,
    flowing: bool = True,
) -> str:
    flow_unit, head_unit = lettering.unit("flow"), lettering.unit("length")
    chart = SteadyChart(
        flows.scale(flow_unit, lettering, (0, _MARGIN)),
        heads.scale(head_unit, lettering, (0, _MARGIN)),
        (
            lettering.words(_FLOW.fill(unit=flow_unit.label)),
            lettering.words(_HEAD.fill(unit=head_unit.label)),
        ),
    )
    spot = chart.panel.spot
    for points, pen in (
        (start.pump, _AT_FIRST),
        (start.system, _AT_FIRST),
        (now.pump, PUMP),
        (now.system, SYSTEM),
    ):
        chart.stroke([spot(*point) for point in points], pen)
    chart.canvas.disc(spot(*start.point), 3.5, WHITE, GREY)
    if flowing:
        q, head = now.point
        guides = [spot(0, head), spot(q, head), spot(q, heads.low)]
        chart.stroke(guides, GUIDE)
        chart.canvas.disc(guides[1], POINT.width, POINT.colour, WHITE)
    chart.plot.legend((pen, lettering.words(words)) for pen, words in _LEGEND.items())
    return chart.svg()
