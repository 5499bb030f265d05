"""Moody's chart, with the point of one pipe."""

import math

from solver.figures.canvas import BLUE, GREY, RED, WHITE
from solver.figures.geometry import RIGHT, heading
from solver.figures.lettering import Lettering
from solver.figures.placement import Anchor, Label, box_beside, fits, place
from solver.figures.plotting import POINT, Pair, Panel, Pen, Plot, Scale
from solver.figures.typesetting import LINE_HEIGHT, Line, Run, plain, width_of
from solver.hydraulics.flow import Flow
from solver.hydraulics.friction import darcy
from solver.text import Text

_FAMILY = Pen(GREY, 0.9)
_LAMINAR = Pen(BLUE, 1.8, "7 3")
_OWN = Pen(RED, 2.2)
_ROUGHNESSES = (0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4, 2e-4, 5e-5, 1e-5)
_FACTORS = (
    0.002, 0.005, 0.01, 0.015, 0.02, 0.03, 0.04, 0.06, 0.08, 0.1, 0.2, 0.5, 1, 2, 5, 10, 100,
)  # fmt: skip
_LAMINAR_LIMIT, _TURBULENT_LIMIT = 2300.0, 4000.0

_REYNOLDS = Text("Reynolds number ", "Nombre de Reynolds ")
_FACTOR = Text("Friction factor ", "Coefficient de frottement ")
_LAMINAR_FLOW = Text("laminar", "laminaire")
_COLEBROOK = Text("Colebrook", "Colebrook")
_AND = Text(", ", " ; ")
_SMOOTH = Text("smooth", "lisse")
_TRANSITION = Text("transition", "transition")
_TRANSITION_TINT = "#eef0f2"


def moody(flow: Flow, pipe_name: str, lettering: Lettering) -> str:
    return plot_moody(flow, pipe_name, lettering).svg()


def _relative_roughness(flow: Flow, name: str) -> float | None:
    """The pipe's own, or else the one that Colebrook's equation gives for its friction factor."""
    solved = flow.pipes[name]
    if solved.reynolds < _TURBULENT_LIMIT or solved.friction_factor <= 0:
        return None
    if solved.law.name in ("colebrook", "haaland", "swamee_jain", "blasius"):
        return flow.value(flow.installation.pipes[name].roughness) / solved.diameter
    root = math.sqrt(solved.friction_factor)
    implied = 3.7 * (10 ** (-0.5 / root) - 2.51 / (solved.reynolds * root))
    return implied if 0 < implied < 0.2 else None


def _colebrook_curve(roughness: float, highest: float) -> list[Pair]:
    numbers = [
        _TURBULENT_LIMIT * (highest / _TURBULENT_LIMIT) ** (n / 24) ** 1.4 for n in range(25)
    ]
    return [(reynolds, darcy("colebrook", reynolds, roughness)) for reynolds in numbers]


def _add_panel(plot: Plot, lettering: Lettering, point: Pair) -> Panel:
    reynolds, factor = point
    left, right = min(600, reynolds / 1.6), max(1e8, reynolds * 2)
    low, high = min(0.007, factor / 1.3), max(0.11, factor * 1.6)
    powers = range(math.ceil(math.log10(left)), math.floor(math.log10(right)) + 1)
    decades = [(10.0**n, (Run("10"), Run(str(n).replace("-", "−"), level="super"))) for n in powers]
    factors = [(f, plain(lettering.number(f))) for f in _FACTORS if low <= f <= high]
    titles = (
        lettering.words(_REYNOLDS) + lettering.symbol("Re"),
        lettering.words(_FACTOR) + lettering.symbol("f"),
    )
    x, y = Scale(left, right, decades, log=True), Scale(low, high, factors, log=True)
    panel = plot.panel(x, y, titles, 300, right=62)
    band = [(_LAMINAR_LIMIT, low), (_TURBULENT_LIMIT, low), (_TURBULENT_LIMIT, high)]
    panel.area([*band, (_LAMINAR_LIMIT, high)], _TRANSITION_TINT)
    panel.grid([n * 10.0**power for power in powers for n in (1, 2, 5)], [f for f, _ in factors])
    return panel


def _write_in_margin(panel: Panel, spot: complex, line: Line) -> None:
    box = box_beside(spot + 6, RIGHT, complex(width_of(line), LINE_HEIGHT - 3))
    if fits(panel.canvas, box):
        panel.canvas.write([line], box)


def plot_moody(flow: Flow, name: str, lettering: Lettering) -> Plot:
    solved, plot = flow.pipes[name], Plot()
    point = solved.reynolds, solved.friction_factor
    on_the_chart, own = min(point) > 0, _relative_roughness(flow, name)
    ratio = lettering.symbol("eps") + plain("/") + lettering.symbol("D")
    legend = [
        (_LAMINAR, lettering.words(_LAMINAR_FLOW)),
        (_FAMILY, lettering.words(_COLEBROOK)),
        (Pen(_TRANSITION_TINT, 11), lettering.words(_TRANSITION)),
    ]
    if own is not None:
        legend.append((_OWN, ratio + plain(f" = {lettering.number(own, 3)}")))
    if on_the_chart:
        reynolds = lettering.equation("Re", lettering.number(float(f"{point[0]:.4g}")))
        factor = lettering.equation("f", lettering.number(point[1]))
        legend.append((POINT, reynolds + lettering.words(_AND) + factor))
    plot.legend(legend)
    panel = _add_panel(plot, lettering, point if on_the_chart else (1e5, 0.02))
    panel.curve([(re, 64 / re) for re in (panel.x.low, _LAMINAR_LIMIT)], _LAMINAR)
    _write_in_margin(panel, complex(panel.box.right, panel.box.top), ratio)
    for roughness in (*_ROUGHNESSES, 0.0):
        curve = _colebrook_curve(roughness, panel.x.high)
        panel.curve(curve, _FAMILY)
        if roughness:
            digits = f"{roughness:.5f}".rstrip("0")
            text = digits.replace(".", ",") if lettering.language.startswith("fr") else digits
            _write_in_margin(panel, panel.spot(*curve[-1]), plain(text))
    if own is not None:
        panel.curve(_colebrook_curve(own, panel.x.high), _OWN)
    if on_the_chart:
        panel.mark(point)
    smooth = [panel.spot(re, darcy("colebrook", re, 0)) for re in (3e6, 1e6, 1e7, 2e4)]
    anchors = [Anchor(spot, 1, (heading(-2.4),)) for spot in smooth]
    place(plot.canvas, Label([lettering.words(_SMOOTH)], anchors, GREY, within=panel.box))
    # The grid is not ink that labels avoid, so each one hides it.
    for box in plot.canvas.text_boxes:
        if box.meets(panel.box) and box.left > panel.box.left and box.right < panel.box.right:
            plot.canvas.fill(box.corners, WHITE)
    return plot
