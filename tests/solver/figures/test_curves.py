import math
from dataclasses import replace

import pytest

from solver.figures.drawing.notation import FigureNotation
from solver.figures.plots.level_curve import level_curve
from solver.figures.plots.moody import moody
from solver.figures.plots.pump_curves import pump_curves
from solver.hydraulics.installation import Law
from solver.quantities.units import parse_unit
from tests.solver.figures import samples
from tests.solver.figures.building import outlet, pipe, solved, tank
from tests.solver.figures.legibility import faults, svg_of, texts_of

LITRES = replace(FigureNotation(), units={"flow": parse_unit("L/s")})


def test_the_pump_and_system_curves_cross_at_the_labelled_point():
    plot = pump_curves(samples.pump_set("parallel"), "P", LITRES)
    pumps, system, single = (curve.points for curve in plot.panels[0].parts[:3])
    resistance = (0.02 * 600 / 0.2 + 1) / (2 * 9.81 * (math.pi * 0.01) ** 2)
    for points, law in (
        (pumps, lambda q: 40 - 1000 * q**2),
        (single, lambda q: 40 - 4000 * q**2),
        (system, lambda q: 20 + resistance * q**2),
    ):
        assert [head for _, head in points] == pytest.approx([law(q) for q, _ in points])
    crossing = 1000 * math.sqrt(20 / (1000 + resistance))
    assert f"Q = {crossing:.2f}\u00a0L/s" in texts_of(svg_of(plot))


def test_the_level_falls_as_torricelli_says():
    pieces = [tank("A", 4, area=2), outlet("B"), pipe("o", "A", "B", 0.05, 0)]
    plot = level_curve(solved(pieces, {}), "A", 1.0, FigureNotation())
    pace = math.pi * 0.025**2 / 2 * math.sqrt(9.81 / 2)
    points = plot.panels[0].parts[0].points
    assert [z for _, z in points] == pytest.approx([(2 - pace * t) ** 2 for t, _ in points])
    assert f"t = {1 / pace:.1f}\u00a0s" in texts_of(svg_of(plot))


def test_moody_shows_the_roughness_that_a_given_friction_factor_implies():
    flow = samples.tower()
    reynolds = 0.05 / (math.pi * 0.01) * 0.2 / 1e-6
    texts = texts_of(svg_of(moody(flow, "t", FigureNotation())))
    roughness = float(next(text for text in texts if text.startswith("ε/D = "))[6:])
    colebrook = -2 * math.log10(roughness / 3.7 + 2.51 / (reynolds * math.sqrt(0.02)))
    assert 1 / colebrook**2 == pytest.approx(0.02, rel=1e-3)
    assert "Re = 318\u202f300, f = 0.02" in texts


@pytest.mark.parametrize("viscosity", [1e-2, 1e-4, 1e-10])
def test_moody_reaches_a_point_beyond_its_usual_range(viscosity):
    law = (Law("laminar", below=2000), Law("colebrook"))
    pieces = [tank("A", 5), outlet("B"), pipe("t", "A", "B", 0.05, 50, friction=law)]
    flow = solved(pieces, {"nu": viscosity})
    plot = moody(flow, "t", FigureNotation())
    (panel,) = plot.panels
    assert panel.x.shows(flow.pipes["t"].reynolds)
    assert panel.y.shows(flow.pipes["t"].friction_factor)
    assert faults(svg_of(plot)) == []


def test_the_level_of_a_tank_that_fills_is_plotted_whole():
    pieces = [tank("A", 5), tank("B", 1, area=2), pipe("t", "A", "B", 0.05, 10)]
    plot = level_curve(solved(pieces, {}), "B", 4.0, FigureNotation())
    (panel,), pace = plot.panels, math.pi * 0.025**2 / 2 * math.sqrt(9.81 / 2 / (0.02 * 10 / 0.05))
    points = panel.parts[0].points
    assert [z for _, z in points] == pytest.approx([5 - (2 - pace * t) ** 2 for t, _ in points])
    assert all(panel.x.shows(t) and panel.y.shows(z) for t, z in points)
    assert faults(svg_of(plot)) == []
