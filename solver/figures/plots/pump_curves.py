"""A pump's curve and the system's, which cross at the operating point."""

from dataclasses import dataclass, replace
from itertools import takewhile

from solver.figures.drawing.canvas import BLUE, GREY, WHITE
from solver.figures.drawing.geometry import RIGHT, UP, heading
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import POINT, Pen
from solver.figures.drawing.scales import Pair, scale_in
from solver.figures.plots.legends import PUMP, PUMP_CURVES, SYSTEM
from solver.figures.plots.model import Curve, Dot, Note, Panel, Pin, Plot, marked_point
from solver.grade_lines.names import machine_name
from solver.hydraulics.curves import pump_curve, system_curve
from solver.hydraulics.elements.machines import curve_of_one
from solver.hydraulics.flow import Flow
from solver.text import Text

_ONE_PUMP = Pen(GREY, 1.6, "1.8 2.8")

_SINGLE = Text("one pump", "une seule pompe")
_FLOW = Text("Flow rate", "Débit")
_PRESSURE = Text("Pressure rise", "Pression fournie")
_HEAD = Text("Head", "Hauteur manométrique")


@dataclass(frozen=True)
class Curves:
    """The pump curve, system curve and operating point, for a correction or an explorer."""

    pump: Curve
    system: Curve
    point: Pair

    @classmethod
    def of(cls, flow: Flow, name: str) -> "Curves":
        return cls(
            Curve("pump-curve", tuple(pump_curve(flow, name)), PUMP),
            Curve("system-curve", tuple(system_curve(flow, name)), SYSTEM),
            (flow.discharge(name), flow.machine_head(name)),
        )


def pump_curves(flow: Flow, name: str, notation: FigureNotation) -> Plot:
    machine, found = flow.installation.machines[name], Curves.of(flow, name)
    flow_unit, head_unit = notation.unit("flow"), notation.unit("length")
    curves, names, point = [found.pump, found.system], dict(PUMP_CURVES), found.point
    titles = _HEAD, "H"
    if machine.is_fan:  # its heads are read as pressures
        pressure = notation.unit("pressure")
        head_unit = replace(pressure, factor=pressure.factor / flow.specific_weight)
        titles, names[PUMP] = (_PRESSURE, "dp"), machine_name(machine)
    if machine.count > 1 and machine.has_curve:
        # One of several abreast is followed as far as they are, so that it meets the system curve.
        one = curve_of_one(machine, flow.values)
        flows = [q / machine.abreast if machine.table else q for q, _ in found.pump.points]
        heads = zip(flows, map(one, flows), strict=True)
        single = tuple(takewhile(lambda point: point[1] >= 0, heads))
        curves.append(Curve("one-pump-curve", single, _ONE_PUMP))
        names |= {PUMP: machine_name(machine), _ONE_PUMP: _SINGLE}
    curves = [curve for curve in curves if curve.points]
    rows = (
        zip(machine.table.flow, machine.table.head, strict=True)
        if machine.table
        else machine.points
    )
    measured = [(flow.value(q), flow.value(head)) for q, head in rows]
    highest = max(point[1] * 1.15, *(head for _, head in (*found.pump.points, *measured)))
    lowest = min(0.0, *(head for _, head in (*found.system.points, point)))
    x = scale_in(flow_unit, 0, max([point[0] * 1.6, *(q * 1.04 for q, _ in measured)]), notation, 6)
    y = scale_in(head_unit, lowest, highest * 1.22, notation, 7)
    dots = (
        Dot(f"datum{rank}", datum, 3, WHITE, GREY if machine.count > 1 else BLUE)
        for rank, datum in enumerate(measured, 1)
    )
    values = (
        notation.equation("Q", notation.quantity(point[0], flow_unit)),
        notation.equation(titles[1], notation.quantity(point[1], head_unit)),
    )
    panel = Panel(
        "curves",
        x,
        y,
        (
            notation.axis_title(_FLOW, notation.symbol("Q"), flow_unit),
            notation.axis_title(titles[0], notation.symbol(titles[1]), head_unit),
        ),
        250,
        (*curves, *dots, *marked_point("operating-point", point, x, y)),
        (Note("operating-point-label", values, (Pin(point, 5, (UP, RIGHT, heading(-0.8))),)),),
        grid=True,
    )
    pens = (*(curve.pen for curve in curves), POINT)
    return Plot(tuple((pen, notation.words(names[pen])) for pen in pens), (panel,))
