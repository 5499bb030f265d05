"""What matplotlib makes of a plot's data."""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from solver.figures.drawing.canvas import RED
from solver.figures.drawing.geometry import UP
from solver.figures.drawing.notation import FigureNotation
from solver.figures.drawing.pens import Pen
from solver.figures.drawing.scales import Scale
from solver.figures.drawing.text import italic, plain
from solver.figures.plots import render
from solver.figures.plots.files import EXTENSIONS, plot_file
from solver.figures.plots.grade_lines import grade_lines
from solver.figures.plots.model import Curve, Note, Panel, Pin, Plot
from solver.figures.plots.moody import moody
from solver.figures.plots.page import lay_out
from tests.solver.figures import samples
from tests.solver.figures.legibility import SVG, faults, font_file, svg_of, texts_of


def sloping(words="a label"):
    scale = Scale(0, 10, ((0, plain("0")), (10, plain("10"))))
    note = Note("note", (italic("v") + plain(f" = {words}"),), (Pin((3, 7), 2, (UP,)),))
    parts = (Curve("slope", ((0, 0), (20, 20)), Pen(RED)),)
    return Plot((), (Panel("one", scale, scale, (plain("x"), plain("y")), 200, parts, (note,)),))


def by_id(svg):
    return {one.get("id"): one for one in ElementTree.fromstring(svg).iter() if one.get("id")}


def corners(group):
    numbers = re.findall(r"-?[\d.]+", group.find(f".//{SVG}path").get("d"))
    return np.array(numbers, dtype=float).reshape(-1, 2)


def read_off(parts, axis, pixels):
    """The values at these pixels, by the first and last ticks of an axis."""
    ticks = [
        (float(tick.find(f".//{SVG}use").get(axis)), float(tick.find(f".//{SVG}text").text))
        for tick in parts[f"path1-{axis}-axis"]
    ]
    (first, low), (last, high) = ticks[0], ticks[-1]
    return low + (pixels - first) / (last - first) * (high - low)


@pytest.mark.parametrize(("system", "metres"), [("SI", 1), ("US", 0.3048)])
def test_the_drawn_line_reads_right_against_the_drawn_axes(system, metres):
    parts = by_id(svg_of(grade_lines(samples.siphon(), FigureNotation(system=system))))
    xs, ys = corners(parts["path1-energy-line"]).T
    distances, heads = read_off(parts, "x", xs) * metres, read_off(parts, "y", ys) * metres
    # By hand, v²/2g is 4/14.1 m, and 5.8 of them are lost over the first 10 m.
    assert heads[np.isclose(distances, 10)][0] == pytest.approx(20 - 5.8 * 4 / 14.1)
    assert (heads[0], heads[-1]) == pytest.approx((20, 16))


def test_moody_s_point_lies_where_its_logarithms_say():
    parts = by_id(svg_of(moody(samples.tower(), "t", FigureNotation())))
    x, y = corners(parts["moody-point-guides"])[1]
    across = [float(use.get("x")) for use in parts["moody-x-axis"].iter(f"{SVG}use")]
    up = {
        tick.find(f".//{SVG}text").text: float(tick.find(f".//{SVG}use").get("y"))
        for tick in parts["moody-y-axis"]
    }
    assert 10 ** (3 + (x - across[0]) / (across[1] - across[0])) == pytest.approx(318_310, rel=1e-5)
    assert y == pytest.approx(up["0.02"])
    assert up["0.01"] - up["0.02"] == pytest.approx(up["0.02"] - up["0.04"])


def test_the_parts_have_ids():
    parts = by_id(svg_of(grade_lines(samples.siphon(), FigureNotation())))
    names = "energy-line hydraulic-line pipe suction1 tank-1 point-N point-N-label"
    assert {"legend", "path1", *(f"path1-{name}" for name in names.split())} <= set(parts)
    assert "".join(parts["path1-local-loss1-label"].itertext()).split() == [
        "entrance",
        "−0.14",
        "m",
    ]


@pytest.mark.parametrize("words", [r"$\frac{1$", "$x^2$", "<b>&amp;", r"\$"])
def test_text_is_never_read_as_mathtext_or_markup(words):
    assert f"v = {words}" in texts_of(svg_of(sloping(words)))
    assert words in PdfReader(BytesIO(plot_file(sloping(words), "pdf"))).pages[0].extract_text()


def test_the_png_is_sharp_and_shows_the_curve():
    image = Image.open(BytesIO(plot_file(sloping(), "png"))).convert("RGB")
    left, top, right, bottom = lay_out(sloping()).panels[0].frame.box
    middle = (left + right) / 2, (top + bottom) / 2 - lay_out(sloping()).box.top
    assert image.width == 1760
    assert "#" + bytes(image.getpixel([round(4 * one) for one in middle])).hex() == RED


def test_a_very_tall_png_is_drawn_smaller():
    tall = Plot((), (replace(sloping().panels[0], height=30_000),))
    image = Image.open(BytesIO(plot_file(tall, "png")))
    assert 11e6 < image.width * image.height <= 12e6


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_a_plot_is_always_the_same_bytes_whatever_matplotlib_s_settings(extension):
    first = render.render(lay_out(sloping()), extension)
    with matplotlib.rc_context({"axes.facecolor": "black", "savefig.bbox": "tight"}):
        assert render.render(lay_out(sloping()), extension) == first


def test_threads_get_their_own_plots():
    plots = [sloping(f"thread {n}") for n in range(3)]
    expected = [render.render(lay_out(plot), "svg") for plot in plots]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(plot_file, plots * 2)) == expected * 2


def test_an_svg_needs_no_script_or_other_file():
    svg = svg_of(moody(samples.tower(), "t", FigureNotation()))
    assert not re.search(r'<script|<image|@import|href="[^#]|url\([^#]', svg)


@pytest.mark.skipif(not font_file(None), reason="needs Arial or Liberation Sans")
@pytest.mark.parametrize(
    ("point", "expected"),
    [
        ((7, 3), []),
        ((5, 5), ["across a line: v = a label"]),
        ((5, 0), ["across a line: v = a label"]),
        ((10, 5), ["clipped: v = a label"]),
        ((5, -1.8), ["overlap: x | v = a label"]),
    ],
)
def test_the_measurement_sees_each_fault_in_a_plot(point, expected):
    page = lay_out(sloping())
    *_, label = page.captions
    shift = page.panels[0].frame.spot(*point) - label.box.centre
    box = label.box.around([corner + shift for corner in label.box.corners])
    page.captions[-1] = label._replace(box=box)
    assert faults(render.render(page, "svg").decode()) == expected


IN_A_NEW_PROCESS = """
import sys
import solver
from solver.presentation import pages

variant = solver.load_exercise("exercises/bank/pumping-station.yaml").variant()
variant.mark({key: "1" for key in variant.exercise.questions}, language="en")
pages.correction(variant, "en")
assert [figure.table for figure in pages.correction_figures(variant, "en")][0]
pages.draw(variant, "schematic", "en")
assert "matplotlib" not in sys.modules
assert pages.figure_file(variant, "moody1", "en", "png").startswith(b"\\x89PNG")
assert "matplotlib.figure" in sys.modules and "matplotlib.pyplot" not in sys.modules
"""


@pytest.mark.slow
def test_only_a_plot_imports_matplotlib_and_it_needs_no_home_to_write_in(tmp_path):
    (home := tmp_path / "a file").touch()
    kept = {key: text for key, text in os.environ.items() if not key.startswith(("XDG_", "MPL"))}
    subprocess.run(
        [sys.executable, "-c", IN_A_NEW_PROCESS],
        cwd=Path(__file__).parents[3],
        env=kept | {"HOME": str(home)},
        check=True,
    )
