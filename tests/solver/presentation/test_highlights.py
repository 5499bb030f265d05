import re
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from benchmarks.typed_papers import exercise
from solver.page_parts.illustrations import grade_line_overlays
from solver.presentation import pages
from solver.presentation.highlights import of_step


def lit(slug, step):
    """Return the ends of each mark that a step lights on the grade lines, in pixels."""
    variant = exercise(slug).variant()
    wanted = of_step(variant, variant.scheme.program.steps[step]).on_lines
    overlay = BeautifulSoup(grade_line_overlays(variant, "en")["grade-lines"], "html.parser")
    marks = (one["d"] for one in overlay.select("path") if one["data-spot"] in wanted)
    numbers = ([float(n) for n in re.findall(r"-?[\d.]+", path)] for path in marks)
    return [(complex(*one[:2]), complex(*one[-2:])) for one in numbers]


def energy_line(slug):
    """Return the corners of the line that matplotlib draws, with the overlay's origin."""
    variant = exercise(slug).variant()
    drawn = ElementTree.fromstring(pages.draw(variant, "grade-lines", "en"))
    numbers = [
        *map(float, re.findall(r"-?[\d.]+", drawn.find(".//*[@id='path1-energy-line']/*").get("d")))
    ]
    top = re.search(r'viewBox="0 (\S+)', grade_line_overlays(variant, "en")["grade-lines"])[1]
    return [complex(x, y + float(top)) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def test_the_pumps_head_lights_the_rise_of_the_energy_line():
    corners = energy_line("water-tower")
    foot, top = lit("water-tower", "H_pump")[0]
    assert foot == pytest.approx(max(corners, key=lambda c: (round(c.imag, 2), c.real)), abs=0.2)
    assert top == pytest.approx(min(corners, key=lambda c: (round(c.imag, 2), c.real)), abs=0.2)


def test_friction_lights_slopes_and_fittings_light_steps():
    assert any(end.real > start.real for start, end in lit("water-tower", "h_f"))
    assert {end.real - start.real for start, end in lit("water-tower", "h_s")} == {0}
