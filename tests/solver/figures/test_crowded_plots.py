"""A plot says no more than it can show."""

import pytest

from solver.figures.drawing.notation import FigureNotation
from solver.figures.plots.grade_lines import grade_lines
from solver.figures.plots.legends import SUCTION
from solver.figures.plots.model import Gap
from solver.figures.plots.page import lay_out
from solver.figures.plots.pump_curves import pump_curves
from tests.solver.figures import samples
from tests.solver.figures.building import fitting, outlet, pipe, point, pump, solved, tank


@pytest.mark.parametrize(("language", "words"), [("en", "table of heads"), ("fr", "tableau")])
def test_a_crowded_panel_keeps_its_ends_and_its_pump_and_points_to_the_table(language, words):
    along = [
        part
        for n in range(1, 60)
        for part in (point(f"M{n}", 0, at=n), fitting("bend", 0.3, z=0, at=n))
    ]
    main = pipe("t", "A", "B", 0.1, 60, *along, pump(head=1e-3, z=0, at=59.5))
    plot = grade_lines(solved([tank("A", 9), tank("B", 2), main], {}), FigureNotation(language))
    page, (panel, *_) = lay_out(plot), plot.panels
    kept = {f"path1-{name}-label" for name in ("point-A", "point-B", "pump1")}
    assert kept <= {caption.id for caption in page.captions}
    assert words in panel.headings[-1][0].text
    assert page.box.bottom - page.box.top < 420 * len(plot.panels)


@pytest.mark.parametrize(("length", "listed"), [(20, True), (900, False)])
def test_the_legend_lists_suction_only_where_its_shading_shows(length, listed):
    along = fitting("strainer", 5, z=-1), point("E", 3, at=5), pump(head="H", z=3, at=5)
    pieces = [tank("A", 0), outlet("B", 12), pipe("t", "A", "B", 0.2, length, *along, flow=0.03)]
    plot = grade_lines(solved(pieces, {}, ["H"]), FigureNotation())
    assert "suction1" in [part.id for part in plot.panels[0].parts]
    assert (SUCTION in dict(plot.legend)) is listed


def test_the_velocity_head_is_not_measured_where_the_pipe_hides_it():
    along = point("E", 0, at=4), pump(kind="turbine", head="H", z=0, at=4)
    pieces = [tank("A", 20), outlet("B"), pipe("t", "A", "B", 1, 10, *along, flow=4)]
    panel = grade_lines(solved(pieces, {}, ["H"]), FigureNotation()).panels[0]
    (gap,) = (part for part in panel.parts if isinstance(part, Gap))
    assert gap.top[0] < 4


def test_one_of_two_pumps_abreast_is_drawn_past_the_operating_flow():
    plot = pump_curves(samples.pump_set("parallel"), "P", FigureNotation())
    parts = {part.id: part for part in plot.panels[0].parts}
    assert parts["one-pump-curve"].points[-1][0] > parts["operating-point"].point[0]
