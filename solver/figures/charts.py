"""The charts of a correction: a pump's operating point, and a level in time."""

from solver.figures.canvas import BLUE, GREY, INK, WHITE
from solver.figures.geometry import DOWN, LEFT, RIGHT, UP, heading
from solver.figures.legends import PUMP, PUMP_CURVES, SYSTEM
from solver.figures.lettering import Lettering
from solver.figures.names import is_shown, machine_name
from solver.figures.placement import Anchor, Label, place
from solver.figures.plotting import POINT, Pair, Pen, Plot, linear_scale
from solver.figures.typesetting import Line, plain
from solver.hydraulics.curves import pump_curve, system_curve
from solver.hydraulics.draining import level_history
from solver.hydraulics.flow import Flow
from solver.quantities.units import Unit, parse_unit
from solver.text import Text

_SURFACE = Pen(BLUE, 2.2)
_ONE_PUMP = Pen(GREY, 1.6, "1.8 2.8")

_SINGLE = Text("one pump", "une seule pompe")
_FLOW = Text("Flow rate", "Débit")
_HEAD = Text("Head", "Hauteur manométrique")
_TIME = Text("Time", "Temps")
_LEVEL = Text("Level of the surface", "Cote de la surface libre")


def _title(lettering: Lettering, words: Text, symbol: Line, unit: Unit) -> Line:
    return (
        plain(f"{words(lettering.language)} ")
        + symbol
        + plain(f" ({unit.label(lettering.language)})")
    )


def pump_curves(flow: Flow, name: str, lettering: Lettering) -> str:
    return plot_pump_curves(flow, name, lettering).svg()


def plot_pump_curves(flow: Flow, name: str, lettering: Lettering) -> Plot:
    machine, plot = flow.installation.machines[name], Plot()
    flow_unit, head_unit = lettering.unit("flow"), lettering.unit("length")

    def shown(points: list[Pair]) -> list[Pair]:
        return [(flow_unit.from_si(q), head_unit.from_si(head)) for q, head in points]

    curves = {PUMP: shown(pump_curve(flow, name)), SYSTEM: shown(system_curve(flow, name))}
    titles = dict(PUMP_CURVES)
    if machine.count > 1 and machine.curve:
        abreast, stages = (
            (1, machine.count) if machine.arrangement == "series" else (machine.count, 1)
        )
        curves[_ONE_PUMP] = [(q / abreast, head / stages) for q, head in curves[PUMP]]
        titles |= {PUMP: machine_name(machine), _ONE_PUMP: _SINGLE}
    operating = flow.discharge(name), flow.machine_head(name)
    (point,) = shown([operating])
    measured = shown([(flow.value(q), flow.value(head)) for q, head in machine.points])
    highest = max(point[1] * 1.15, *(head for _, head in curves[PUMP] + measured))
    lowest = min(0.0, *(head for _, head in curves[SYSTEM] + [point]))
    plot.legend((pen, lettering.words(titles[pen])) for pen in (*filter(curves.get, curves), POINT))
    panel = plot.panel(
        linear_scale(0, max([point[0] * 1.6, *(q * 1.04 for q, _ in measured)]), lettering),
        linear_scale(lowest, highest * 1.22, lettering, 7),
        (
            _title(lettering, _FLOW, lettering.symbol("Q"), flow_unit),
            _title(lettering, _HEAD, lettering.symbol("H"), head_unit),
        ),
        250,
    )
    for pen, points in curves.items():
        panel.curve(points, pen)
    for datum in measured:
        plot.canvas.disc(panel.spot(*datum), 3, WHITE, GREY if machine.count > 1 else BLUE, 1.4)
    lines = [
        lettering.equation("Q", lettering.quantity(operating[0], flow_unit)),
        lettering.equation("H", lettering.quantity(operating[1], head_unit)),
    ]
    panel.mark(point, lines, (UP, RIGHT, heading(-0.8)))
    return plot


def level_in_time(flow: Flow, reservoir_name: str, final_level: float, lettering: Lettering) -> str:
    return plot_level_in_time(flow, reservoir_name, final_level, lettering).svg()


def plot_level_in_time(flow: Flow, name: str, final_level: float, lettering: Lettering) -> Plot:
    history, plot = level_history(flow, name, final_level), Plot()
    duration, length = history[-1][0], lettering.unit("length")
    time = parse_unit("s" if duration < 3600 else "min" if duration < 36_000 else "h")
    points = [(time.from_si(t), length.from_si(level)) for t, level in history]
    low, high = sorted((points[0][1], points[-1][1]))
    low = 0 if 0 <= low < high / 2 else low - (high - low) * 0.2
    symbol = lettering.symbol("z", name if is_shown(name) else "")
    panel = plot.panel(
        linear_scale(0, points[-1][0] * 1.08, lettering),
        linear_scale(low, high + (high - low) * 0.12, lettering),
        (
            _title(lettering, _TIME, lettering.symbol("t"), time),
            _title(lettering, _LEVEL, symbol, length),
        ),
        230,
    )
    panel.curve(points, _SURFACE)
    plot.canvas.disc(panel.spot(*points[0]), 3.5, INK, WHITE)
    start = symbol + plain(f" = {lettering.quantity(history[0][1], length)}")
    place(plot.canvas, Label([start], [Anchor(panel.spot(*points[0]), 5, (heading(0.6),))]))
    lines = [
        lettering.equation("t", lettering.quantity(duration, time)),
        symbol + plain(f" = {lettering.quantity(final_level, length)}"),
    ]
    panel.mark(points[-1], lines, (UP, LEFT, DOWN))
    return plot
