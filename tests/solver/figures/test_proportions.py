"""Faults that leave every label legible, and yet make a schematic misread."""

import re

import pytest

from solver.figures.drawing.canvas import WATER, Canvas
from solver.figures.drawing.geometry import DOWN, UP
from solver.figures.drawing.placement import Anchor, Label, place
from solver.figures.drawing.text import bold, plain
from solver.figures.schematic.statement import lay_out, schematic
from tests.solver.figures import samples
from tests.solver.figures.building import (
    cut,
    fitting,
    joint,
    notation_of,
    pipe,
    point,
    reading,
    solved,
    tank,
)
from tests.solver.figures.legibility import SVG, parse


def drawn(flow):
    return schematic(flow, notation_of(flow)).svg


def spot_of(flow, start):
    """Where the one line of text that starts so is anchored."""
    texts = parse(drawn(flow)).iter(f"{SVG}text")
    (text,) = (text for text in texts if "".join(text.itertext()).startswith(start))
    return complex(float(text.get("x")), float(text.get("y")))


@pytest.mark.parametrize(("first", "apart"), [(plain("K = 1"), True), (bold("B"), False)])
def test_a_label_keeps_apart_from_another_but_not_from_a_name(first, apart):
    canvas = Canvas()
    place(canvas, Label([first], [Anchor(200 - 20j, 3, (UP,))]))
    place(canvas, Label([plain("D = 1 m")], [Anchor(200 + 0j, 3, (UP, DOWN))]))
    assert (canvas.captions[1].box.top > 0) is apart


def test_a_name_with_no_room_does_not_become_a_footnote():
    canvas = Canvas()
    canvas.solid([-400j, 440 - 400j, 440 + 400j, 400j])
    place(canvas, *(Label([line], [Anchor(220 + 0j)]) for line in (bold("B"), plain("K = 1"))))
    assert canvas.footnotes == [plain("K = 1")]


def test_the_water_leaves_the_wall_of_a_sudden_step_in_sight():
    flow = samples.expansion()
    wide = lay_out(flow).tracks["wide"]
    water = rf'M([\d.]+) [^"]*" stroke="{WATER}" stroke-width="{wide.width:.3g}"'
    assert float(re.search(water, drawn(flow))[1]) == pytest.approx(wide.corners[0].real, abs=0.06)


@pytest.mark.parametrize("cone", [(), (fitting("convergent", 0.1),)])
def test_the_bore_of_a_throat_is_written_over_it(cone):
    pieces = [cut("1"), joint("_a"), joint("_b"), cut("_c"), pipe("in", "1", "_a", "D")]
    pieces += [pipe("throat", "_a", "_b", "d", None, *cone, point("2", 0))]
    pieces += [pipe("out", "_b", "_c", "D"), reading("manometer", "12", 0.1, density=13600)]
    flow = solved(pieces, {"D": 0.1, "d": 0.05})
    bore, name = spot_of(flow, "d = "), spot_of(flow, "2")
    assert bore.real == pytest.approx(name.real, abs=1)
    assert bore.imag < name.imag


def test_the_sizes_of_parallel_pipes_stand_by_their_middles():
    pieces = [cut("_a"), joint("A"), joint("B"), cut("_b")]
    pieces += [pipe("_in", "_a", "A", 0.25, flow=0.05), pipe("_out", "B", "_b", 0.25)]
    pieces += [pipe(n, "A", "B", f"D_{n}", f"L_{n}", roughness=f"e_{n}") for n in "12"]
    data = {"D_1": 0.2, "D_2": 0.15, "L_1": 400, "L_2": 300, "e_1": 1e-4, "e_2": 2e-4}
    flow = solved(pieces, data)
    assert spot_of(flow, "D2").real == pytest.approx(spot_of(flow, "D1").real, abs=1)


def test_the_level_of_a_tank_is_not_written_between_it_and_one_above():
    pieces = [tank("A", "z_A"), tank("B", "z_B"), tank("C", "z_C"), joint("J", 1190)]
    pieces += [pipe("1", "A", "J", 0.3, 900)]
    pieces += [pipe(n, "J", end, 0.2, 900, reversible=True) for n, end in ("2B", "3C")]
    flow = solved(pieces, {"z_A": 1290.5, "z_B": 1255.5, "z_C": 1250.5})
    assert spot_of(flow, "zC").imag > lay_out(flow).tanks["C"].surface


@pytest.mark.parametrize(
    ("column", "unknowns", "is_cut"), [(0.2, [], False), (9, [], True), (9, ["h"], False)]
)
def test_a_given_column_that_is_drawn_too_short_shows_a_cut(column, unknowns, is_cut):
    pieces = [cut("1", x=0), cut("2", "h", x=0), pipe("t", "1", "2", 0.1, flow=0.01)]
    pieces += [reading("piezometer", "2", "h_2")]
    pieces += [reading("gauge", "1", 1e5)] * len(unknowns)
    flow = solved(pieces, {"h": 0.5, "h_2": column}, unknowns)
    assert ('stroke="#fff" stroke-width="4"' in drawn(flow)) is is_cut


def test_the_angle_of_a_vane_has_room_beside_its_arc():
    leader = 'stroke-width="0.7"/>'
    assert leader not in drawn(samples.struck("vane", 60))
