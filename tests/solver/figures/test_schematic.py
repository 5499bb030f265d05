import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from solver.figures.drawing.notation import FigureNotation
from solver.figures.schematic.statement import lay_out, schematic, thumbnail
from tests.solver.figures import samples
from tests.solver.figures.building import cut, joint, notation_of, outlet, pipe, solved, tank
from tests.solver.figures.legibility import SVG, texts_of
from tests.solver.figures.samples import SHAPES


def drawn(flow, language="en"):
    return schematic(flow, notation_of(flow, language)).svg


def test_a_datum_has_its_value_and_an_unknown_a_question_mark():
    texts = texts_of(drawn(samples.tower()))
    assert {"D = 200 mm", "Δz = 35 m", "Hpump = ?", "3 bends"} <= set(texts)


def test_a_size_that_is_not_a_datum_has_no_label():
    flow = samples.tower()
    texts = texts_of(schematic(flow, FigureNotation(data={"L": "42 m"})).svg)
    assert [text for text in texts if "=" in text] == ["Hpump = ?", "L = 42 m"]


def test_a_course_has_its_own_symbols_and_language():
    flow = samples.tower()
    notation = replace(notation_of(flow, "fr"), symbols={"f": "lambda", "H_pump": "HMT"})
    assert {"λ = 0.02", "HMT = ?", "crépine", "3 coudes"} <= set(
        texts_of(schematic(flow, notation).svg)
    )


def test_a_name_that_starts_with_an_underscore_is_not_shown():
    texts = texts_of(drawn(samples.venturi()))
    assert {"1", "2"} <= set(texts)
    assert not any("_" in text for text in texts)


def test_text_stays_text():
    name = "<b>&\x01"
    flow = solved([tank(name, 5), outlet("B"), pipe("t", name, "B", "d")], {"d": 0.1})
    svg = schematic(flow, FigureNotation(data={"d": "</text><script>"})).svg
    assert {"<b>& ", "d = </text><script>"} <= set(texts_of(svg))


@pytest.mark.parametrize("shape", SHAPES)
def test_a_thumbnail_has_no_text(shape):
    flow = SHAPES[shape]()
    assert texts_of(thumbnail(flow)) == []


def test_an_unknown_level_is_drawn_the_same_whatever_it_is():
    low, high = samples.closed_tank(speed=3), samples.closed_tank(speed=9)
    assert high.values["h"] > 5 * low.values["h"]
    assert drawn(low) == drawn(high)


@pytest.mark.parametrize("unknown", ["D_2", "L_2"])
def test_an_unknown_pipe_is_drawn_the_same_whatever_it_is(unknown):
    def sized_for(flow):
        pieces = [tank("A", 30), joint("J"), tank("B", 10)]
        pieces += [pipe("1", "A", "J", "D_1", 100, flow=flow), pipe("2", "J", "B", "D_2", "L_2")]
        return solved(pieces, {"D_1": 0.4, "D_2": 0.1, "L_2": 300}, [unknown])

    first, second = sized_for(0.01), sized_for(0.05)
    assert not 0.6 < first.values[unknown] / second.values[unknown] < 1.7
    assert drawn(first) == drawn(second)


def test_an_unknown_slope_is_drawn_the_same_whatever_it_is():
    def sloped(angle):
        pieces = [cut("1"), outlet("2", "10 * sin(alpha)")]
        flow = solved([*pieces, pipe("t", "1", "2", 0.1, 10, flow=0.001)], {"alpha": angle})
        return replace(flow, installation=replace(flow.installation, unknowns=("alpha",)))

    assert drawn(sloped(0.2)) == drawn(sloped(0.9))


def test_a_reversible_pipe_does_not_show_which_way_it_flows():
    filling, emptying = samples.three_tanks(middle=70), samples.three_tanks(middle=99)
    assert filling.pipes["2"].flow > 0 > emptying.pipes["2"].flow
    arrowheads = re.compile(r'Z" fill="#14609f"')
    assert [len(arrowheads.findall(drawn(flow))) for flow in (filling, emptying)] == [2, 2]


def test_levels_keep_their_order_and_a_small_step_still_shows():
    pieces = [tank("A", 1400), joint("J", 1), outlet("B", 0)]
    pieces += [pipe("1", "A", "J", 0.1, 5000), pipe("2", "J", "B", 0.1, 10)]
    a, j, b = (spot.imag for spot in lay_out(solved(pieces, {})).spots.values())
    assert j - a > b - j > 25


def test_a_wider_pipe_is_drawn_wider():
    tracks = lay_out(samples.parallel()).tracks
    assert tracks["1"].width == tracks["4"].width > tracks["2"].width > tracks["3"].width


@pytest.mark.parametrize(("length", "upright"), [(3, True), (5, False)])
def test_a_pipe_as_long_as_its_rise_is_vertical(length, upright):
    pieces = [cut("1"), outlet("2", 3), pipe("t", "1", "2", 0.1, length, flow=0.01)]
    start, end = lay_out(solved(pieces, {})).spots.values()
    assert (start.real == end.real) is upright


def test_a_siphon_dips_into_both_tanks_over_their_rims():
    layout = lay_out(samples.siphon())
    corners = layout.tracks["t"].corners
    ends = corners[:2], corners[:-3:-1]
    for vessel, (mouth, crest) in zip(layout.tanks.values(), ends, strict=True):
        assert vessel.box.left < mouth.real == crest.real < vessel.box.right
        assert crest.imag < vessel.box.top < vessel.surface < mouth.imag < vessel.box.bottom


def test_a_branch_leaves_at_its_angle():
    start, end = lay_out(samples.tee(45)).tracks["up"].corners
    assert end.real - start.real == pytest.approx(start.imag - end.imag)


@pytest.mark.parametrize(
    ("shape", "view"),
    [
        ("parallel", "elevation"),
        ("three-tanks", "elevation"),
        ("bend", "plan"),
        ("grid", "diagram"),
    ],
)
def test_each_kind_of_installation_gets_its_view(shape, view):
    assert lay_out(SHAPES[shape]()).view == view


def test_every_pipe_of_a_large_network_has_its_sizes_written():
    flow = samples.random_network(2, 50)
    written = " ".join(texts_of(drawn(flow)))
    assert all(f"D{n} = " in written and f"L{n} = " in written for n in range(1, 51))


def test_a_schematic_stands_alone():
    root = ElementTree.fromstring(drawn(samples.tee()))
    tags = {element.tag.removeprefix(SVG) for element in root.iter()}
    assert tags == {"svg", "rect", "g", "path", "circle", "text", "tspan"}
    assert root.get("viewBox").split()[2:] == [root.get("width"), root.get("height")]
