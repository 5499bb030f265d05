"""Moody's chart, blank or with the point of one pipe."""

import math
from dataclasses import replace
from functools import cache

from solver.figures.drawing.canvas import BLUE, GREY, RED
from solver.figures.drawing.geometry import heading
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import POINT, Pen
from solver.figures.drawing.scales import Pair, Scale
from solver.figures.drawing.text import Line, Run, plain
from solver.figures.plots.model import Area, Curve, Note, Panel, Part, Pin, Plot, marked_point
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
_FINE_FACTORS = (
    0.008, 0.01, 0.012, 0.014, 0.016, 0.018, 0.02, 0.025, 0.03, 0.035, 0.04, 0.05,
    0.06, 0.07, 0.08, 0.1,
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


def _relative_roughness(flow: Flow, name: str) -> float | None:
    """Return a pipe's relative roughness ε/D, or None if it has no turbulent curve to show.

    It is the pipe's own, or else the one that Colebrook's equation gives for its friction factor.
    """
    solved = flow.pipes[name]
    if solved.reynolds < _TURBULENT_LIMIT or solved.friction_factor <= 0:
        return None
    if solved.law.name in ("colebrook", "haaland", "swamee_jain", "blasius"):
        return flow.value(flow.installation.pipes[name].roughness) / solved.diameter
    root = math.sqrt(solved.friction_factor)
    implied = 3.7 * (10 ** (-0.5 / root) - 2.51 / (solved.reynolds * root))
    return implied if 0 < implied < 0.2 else None


def _colebrook_curve(roughness: float, highest: float) -> tuple[Pair, ...]:
    numbers = [
        _TURBULENT_LIMIT * (highest / _TURBULENT_LIMIT) ** (n / 24) ** 1.4 for n in range(25)
    ]
    return tuple((reynolds, darcy("colebrook", reynolds, roughness)) for reynolds in numbers)


def _scales(notation: FigureNotation, point: Pair) -> tuple[Scale, Scale]:
    reynolds, factor = point
    left, right = min(600, reynolds / 1.6), max(1e8, reynolds * 2)
    low, high = min(0.007, factor / 1.3), max(0.11, factor * 1.6)
    powers = range(math.ceil(math.log10(left)), math.floor(math.log10(right)) + 1)
    decades = [(10.0**n, (Run("10"), Run(str(n).replace("-", "−"), level="super"))) for n in powers]
    factors = [(f, plain(notation.number(f))) for f in _FACTORS if low <= f <= high]
    return Scale(left, right, tuple(decades), log=True), Scale(low, high, tuple(factors), log=True)


def _in_decimals(roughness: float, notation: FigureNotation) -> Line:
    digits = f"{roughness:.5f}".rstrip("0")
    return plain(digits.replace(".", ",") if notation.language.startswith("fr") else digits)


def moody(flow: Flow, name: str, notation: FigureNotation) -> Plot:
    solved = flow.pipes[name]
    return _chart(
        notation, (solved.reynolds, solved.friction_factor), _relative_roughness(flow, name)
    )


@cache
def blank_moody(language: str) -> Plot:
    """Lay out the chart with no point, and with lines close enough to read a factor from."""
    symbols = {"f": "lambda"} if language == "fr" else {}
    plot = _chart(FigureNotation(language, symbols), (0, 0), None)
    (panel,), number = plot.panels, FigureNotation(language).number
    y = replace(panel.y, ticks=tuple((f, plain(number(f))) for f in _FINE_FACTORS))
    return replace(plot, panels=(replace(panel, y=y, height=480),))


def _chart(notation: FigureNotation, point: Pair, own: float | None) -> Plot:
    on_the_chart = min(point) > 0
    ratio = notation.symbol("eps") + plain("/") + notation.symbol("D")
    legend = [
        (_LAMINAR, notation.words(_LAMINAR_FLOW)),
        (_FAMILY, notation.words(_COLEBROOK)),
        (Pen(_TRANSITION_TINT, 11), notation.words(_TRANSITION)),
    ]
    if own is not None:
        legend.append((_OWN, ratio + plain(f" = {notation.number(own, 3)}")))
    if on_the_chart:
        reynolds = notation.equation("Re", notation.number(float(f"{point[0]:.4g}")))
        factor = notation.equation("f", notation.number(point[1]))
        legend.append((POINT, reynolds + notation.words(_AND) + factor))
    x, y = _scales(notation, point if on_the_chart else (1e5, 0.02))
    band = (
        *((_LAMINAR_LIMIT, f) for f in (y.low, y.high)),
        *((_TURBULENT_LIMIT, f) for f in (y.high, y.low)),
    )
    family = {roughness: _colebrook_curve(roughness, x.high) for roughness in _ROUGHNESSES}
    parts: list[Part] = [
        Area("transition", band, _TRANSITION_TINT),
        Curve("laminar", tuple((re, 64 / re) for re in (x.low, _LAMINAR_LIMIT)), _LAMINAR),
        *(Curve(f"colebrook{n}", curve, _FAMILY) for n, curve in enumerate(family.values(), 1)),
        Curve("smooth", _colebrook_curve(0, x.high), _FAMILY),
    ]
    if own is not None:
        parts.append(Curve("pipe-curve", _colebrook_curve(own, x.high), _OWN))
    if on_the_chart:
        parts += marked_point("point", point, x, y)
    ends = (
        (curve[-1][1], _in_decimals(roughness, notation)) for roughness, curve in family.items()
    )
    pins = (
        Pin((re, darcy("colebrook", re, 0)), 1, (heading(-2.4),)) for re in (3e6, 1e6, 1e7, 2e4)
    )
    smooth = Note("smooth-label", (notation.words(_SMOOTH),), tuple(pins), GREY)
    titles = (
        notation.words(_REYNOLDS) + notation.symbol("Re"),
        notation.words(_FACTOR) + notation.symbol("f"),
    )
    margin = ((y.high, ratio), *ends)
    panel = Panel("moody", x, y, titles, 300, tuple(parts), (smooth,), grid=True, margin=margin)
    return Plot(tuple(legend), (panel,))
