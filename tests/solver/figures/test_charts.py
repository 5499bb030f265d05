import math
from dataclasses import replace

import pytest

from solver.figures.charts import plot_level_in_time, plot_pump_curves
from solver.figures.lettering import Lettering
from solver.figures.moody import plot_moody
from solver.hydraulics.installation import Law
from solver.quantities.units import parse_unit
from tests.solver.figures import samples
from tests.solver.figures.building import outlet, pipe, solved, tank
from tests.solver.figures.legibility import faults, texts_of

LITRES = replace(Lettering(), units={"flow": parse_unit("L/s")})


def test_the_pump_and_system_curves_cross_at_the_labelled_point():
    plot = plot_pump_curves(samples.pump_set("parallel"), "P", LITRES)
    pumps, system, single = (points for points, _ in plot.panels[0].curves[:3])
    resistance = (0.02 * 600 / 0.2 + 1) / (2 * 9.81 * (math.pi * 0.01) ** 2)
    for points, law in (
        (pumps, lambda q: 40 - 1000 * q**2),
        (single, lambda q: 40 - 4000 * q**2),
        (system, lambda q: 20 + resistance * q**2),
    ):
        assert [head for _, head in points] == pytest.approx([law(q / 1000) for q, _ in points])
    crossing = 1000 * math.sqrt(20 / (1000 + resistance))
    assert f"Q = {crossing:.2f}\u00a0L/s" in texts_of(plot.svg())


def test_the_level_falls_as_torricelli_says():
    pieces = [tank("A", 4, area=2), outlet("B"), pipe("o", "A", "B", 0.05, 0)]
    plot = plot_level_in_time(solved(pieces, {}), "A", 1.0, Lettering())
    pace = math.pi * 0.025**2 / 2 * math.sqrt(9.81 / 2)
    points = plot.panels[0].curves[0][0]
    assert [z for _, z in points] == pytest.approx([(2 - pace * t) ** 2 for t, _ in points])
    assert f"t = {1 / pace:.1f}\u00a0s" in texts_of(plot.svg())


def test_moody_shows_the_roughness_that_a_given_friction_factor_implies():
    flow = samples.tower()
    reynolds = 0.05 / (math.pi * 0.01) * 0.2 / 1e-6
    texts = texts_of(plot_moody(flow, "t", Lettering()).svg())
    roughness = float(next(text for text in texts if text.startswith("ε/D = "))[6:])
    colebrook = -2 * math.log10(roughness / 3.7 + 2.51 / (reynolds * math.sqrt(0.02)))
    assert 1 / colebrook**2 == pytest.approx(0.02, rel=1e-3)
    assert "Re = 318\u202f300, f = 0.02" in texts


@pytest.mark.parametrize("viscosity", [1e-2, 1e-4, 1e-10])
def test_moody_reaches_a_point_beyond_its_usual_range(viscosity):
    law = (Law("laminar", below=2000), Law("colebrook"))
    pieces = [tank("A", 5), outlet("B"), pipe("t", "A", "B", 0.05, 50, friction=law)]
    flow = solved(pieces, {"nu": viscosity})
    (panel,) = plot_moody(flow, "t", Lettering()).panels
    assert panel.shows(flow.pipes["t"].reynolds, flow.pipes["t"].friction_factor)


def test_the_level_of_a_tank_that_fills_is_plotted_whole():
    pieces = [tank("A", 5), tank("B", 1, area=2), pipe("t", "A", "B", 0.05, 10)]
    plot = plot_level_in_time(solved(pieces, {}), "B", 4.0, Lettering())
    (panel,), pace = plot.panels, math.pi * 0.025**2 / 2 * math.sqrt(9.81 / 2 / (0.02 * 10 / 0.05))
    points = panel.curves[0][0]
    assert [z for _, z in points] == pytest.approx([5 - (2 - pace * t) ** 2 for t, _ in points])
    assert all(panel.shows(*point) for point in points)
    assert faults(plot.svg()) == []
