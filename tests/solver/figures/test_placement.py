"""Labels on installations of every shape, and proof that the measurement sees each fault."""

import pytest

from solver.figures.drawing.canvas import Canvas
from solver.figures.drawing.geometry import Box
from solver.figures.drawing.placement import Anchor, Label, place, write_footnotes
from solver.figures.drawing.text import plain
from solver.figures.plots.grade_lines import grade_lines
from solver.figures.schematic.control_volume import control_volume
from solver.figures.schematic.statement import schematic
from tests.solver.figures.building import notation_of
from tests.solver.figures.legibility import faults, font_file, svg_of, texts_of
from tests.solver.figures.samples import SHAPES, random_line, random_network

pytestmark = pytest.mark.skipif(not font_file(None), reason="needs Arial or Liberation Sans")


@pytest.mark.parametrize(
    ("left", "top", "expected"),
    [
        (100, 40, []),
        (130, 6, ["overlap: first label | second"]),
        (410, 40, ["clipped: second"]),
        (100, 92, ["across a line: second"]),
    ],
)
def test_the_measurement_sees_each_fault(left, top, expected):
    canvas = Canvas()
    canvas.line([20 + 100j, 400 + 100j])
    canvas.write([plain("first label")], Box(100, 0, 160, 17))
    canvas.write([plain("second")], Box(left, top, left + 50, top + 17))
    assert faults(canvas.svg()) == expected


def test_labels_with_no_room_left_become_footnotes():
    canvas = Canvas()
    canvas.disc(220 + 0j, 3)
    names = [f"a rather long label, number {n}" for n in range(40)] + ["W" * 90]
    place(canvas, *(Label([plain(name)], [Anchor(220 + 0j)]) for name in names))
    write_footnotes(canvas)
    assert faults(canvas.svg()) == []
    assert all(name in "".join(texts_of(canvas.svg())) for name in names)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.slow
def test_labels_are_clear_on_every_shape(shape, language):
    flow = SHAPES[shape]()
    notation = notation_of(flow, language)
    assert faults(schematic(flow, notation).svg) == []
    if len(flow.pipes) < 20:
        assert faults(svg_of(grade_lines(flow, notation))) == []
    for name in flow.installation.volumes:
        assert faults(control_volume(flow, name, notation)) == []


@pytest.mark.parametrize("seed", range(30))
def test_labels_are_clear_on_random_networks(seed):
    flow = random_network(seed, 2 + seed % 10 * (1 + seed // 20))
    assert faults(schematic(flow, notation_of(flow)).svg) == []


@pytest.mark.parametrize("seed", [*range(24), 81, 99, 193, 303])
def test_labels_are_clear_on_any_line_of_pipes_however_odd(seed):
    flow = random_line(seed)
    notation = notation_of(flow, "fr")
    assert faults(schematic(flow, notation).svg) + faults(svg_of(grade_lines(flow, notation))) == []
