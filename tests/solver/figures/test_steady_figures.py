"""Heights are read off the drawings against their own axes, as a student would."""

import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import solver
from solver.figures.drawing.canvas import BLUE, INK, WATER, WHITE
from solver.figures.explorers.energy_bars import ELEVATION, PRESSURE, SPEED
from solver.presentation.display import display
from solver.presentation.study import Study

FILES = Path(__file__).parents[3] / "exercises" / "explore" / "explorers"


class Drawing:
    def __init__(self, slug, pane, **numbers):
        study = Study.explorer(solver.load_exercise(FILES / f"{slug}.yaml"), "123")
        panes = display(study, study.at(numbers), study.views[0], "en").panes
        self.root = ElementTree.fromstring(next(p.svgs[0] for p in panes if p.key == pane))
        self.ticks = [
            (float(text.get("y")) - 5, float(text.text.replace("−", "-")))
            for text in self.root.findall(".//{*}text[@text-anchor='end']")
            if text.text
        ]

    def height(self, y):
        (first_y, first), *_, (last_y, last) = self.ticks
        return first + (last - first) * (y - first_y) / (last_y - first_y)

    def paths(self, **attributes):
        """The heights of the corners of each path with these attributes."""
        return [
            [self.height(float(y)) for y in re.findall(r"-?[\d.]+", path.get("d"))[1::2]]
            for path in self.root.findall(".//{*}path")
            if all(path.get(k.replace("_", "-")) == v for k, v in attributes.items())
        ]

    def widths(self):
        paths = self.root.findall(f".//{{*}}path[@stroke='{WATER}']")
        return [float(path.get("stroke-width")) for path in paths]


def speed_head(litres, millimetres):
    return (litres / 1000 / (math.pi * (millimetres / 1000) ** 2 / 4)) ** 2 / (2 * 9.81)


def test_the_piezometers_rise_to_the_piezometric_head():
    columns = Drawing("constriction", "lines", Q=8).paths(stroke=WATER, stroke_width="7")
    inlet = 0.3 + 12 / 9.81
    throat = inlet + speed_head(8, 100) - speed_head(8, 50)
    assert [top for _, top in columns] == pytest.approx([inlet, throat, inlet], abs=0.01)


def test_the_bores_are_drawn_in_proportion():
    inlet, throat, *_ = Drawing("constriction", "lines", d=40).widths()
    assert throat / inlet == pytest.approx(0.4, abs=0.01)


def test_the_bars_follow_one_another_and_a_vacuum_points_down():
    drawing = Drawing("constriction", "bars", d=35)
    total = 0.3 + 12 / 9.81 + speed_head(6, 100)
    piezometric = total - speed_head(6, 35)
    assert piezometric < 0.3
    throat = [drawing.paths(fill=pen.colour)[1][:2] for pen in (ELEVATION, PRESSURE, SPEED)]
    ends = [height for bar in throat for height in bar]
    assert ends == pytest.approx([0, 0.3, 0.3, piezometric, piezometric, total], abs=0.01)


def test_a_broken_siphon_is_empty_above_two_barometer_columns():
    (emptied,) = Drawing("siphon", "lines", h=11, rho=1900).paths(stroke=WHITE)
    barometer = (101325 - 2340) / (1900 * 9.81)
    assert (emptied[0], max(emptied), emptied[-1]) == pytest.approx(
        (barometer, 11, barometer - 4), abs=0.05
    )
    assert Drawing("siphon", "lines").paths(stroke=WHITE) == []


def test_the_operating_point_slides_along_a_pump_curve_that_stays():
    opened, closed = (Drawing("pump", "pump", K=loss) for loss in (2, 60))
    assert opened.paths(stroke=BLUE) == closed.paths(stroke=BLUE)
    k = (0.02 * 800 + 61.5) * speed_head(1000, 100)
    point = closed.root.find(f".//{{*}}circle[@fill='{INK}']")
    assert closed.height(float(point.get("cy"))) == pytest.approx(
        12 + 16 * k / (k + 12000), abs=0.1
    )
