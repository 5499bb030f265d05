"""Faults of the labels in an SVG, measured from the document alone with a real font's outlines.

Nothing here uses the figures' own widths or their record of what is drawn where.
"""

import re
from functools import cache
from itertools import combinations, pairwise
from pathlib import Path

import matplotlib
import numpy as np
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont
from matplotlib import font_manager

from solver.figures.plots.files import plot_file
from tests.solver.figures.matplotlib_svg import SVG, parse

_FALLBACK = Path(matplotlib.get_data_path()) / "fonts/ttf/DejaVuSans.ttf"
_HIDDEN_BY_LABELS = "#d5dae0"  # a chart's grid


@cache
def font_file(style):
    """Arial or its twin in metrics, or None where the machine has neither."""
    wanted = font_manager.FontProperties(
        family=["Arial", "Liberation Sans", "Arimo"],
        style="italic" if style == "italic" else "normal",
        weight="bold" if style == "bold" else "normal",
    )
    try:
        return font_manager.findfont(wanted, fallback_to_default=False)
    except ValueError:
        return None


@cache
def _font(path):
    return TTFont(path)


@cache
def _glyph(letter, style):
    """The advance and the ink's bounds, in ems."""
    for path in (font_file(style), _FALLBACK):
        font = _font(str(path))
        if name := font.getBestCmap().get(ord(letter)):
            glyphs, em = font.getGlyphSet(), font["head"].unitsPerEm
            pen = BoundsPen(glyphs)
            glyphs[name].draw(pen)
            return glyphs[name].width / em, pen.bounds and [edge / em for edge in pen.bounds]
    return 1.0, [0, -0.2, 1, 0.8]


def _placed_runs(text):
    """The ink of each run that has a place of its own, as matplotlib's have."""
    spans = (span for span in text if span.get("x") and span.text.strip())
    return [_ink_box(span, span.get("font-size")) for span in spans]


def _ink_box(text, size):
    if placed := _placed_runs(text):
        lefts, tops, rights, bottoms = zip(*placed, strict=True)
        return min(lefts), min(tops), max(rights), max(bottoms)
    runs = [(text.text or "", text.attrib)]
    for span in text:
        runs += [(span.text or "", span.attrib), (span.tail or "", {})]
    x, y, inks = 0.0, float(text.get("y")), []
    for letters, attributes in runs:
        em = float(attributes.get("font-size", size))
        y += float(attributes.get("dy", 0))
        for letter in letters:
            advance, ink = _glyph(
                letter, attributes.get("font-style") or attributes.get("font-weight")
            )
            if ink:
                inks.append((x + ink[0] * em, y - ink[3] * em, x + ink[2] * em, y - ink[1] * em))
            x += advance * em
    left = float(text.get("x")) - x * {"middle": 0.5, "end": 1}.get(text.get("text-anchor"), 0)
    lefts, tops, rights, bottoms = zip(*inks, strict=True)
    return left + min(lefts), min(tops), left + max(rights), max(bottoms)


def svg_of(plot):
    return plot_file(plot).decode()


def _read(text):
    """Where runs are placed one by one, a gap between two of them reads as a space."""
    if not (boxes := _placed_runs(text)):
        return "".join(text.itertext())
    runs = [span.text for span in text if span.text.strip()]
    words = runs[0]
    for run, (before, box) in zip(runs[1:], pairwise(boxes), strict=True):
        words += " " * (box[0] - before[2] > 3 and not words.endswith(" ")) + run
    return words


def texts_of(svg):
    return [_read(text) for text in parse(svg).iter(f"{SVG}text")]


def _points_along(outline):
    """Points a pixel or so apart on a path of M, L, Q, C and Z."""
    pieces, here, first = [], 0j, 0j
    for command, arguments in re.findall(r"([MLQCZz])([^MLQCZz]*)", outline):
        numbers = [float(number) for number in arguments.split()]
        spots = [complex(*pair) for pair in zip(numbers[::2], numbers[1::2], strict=True)] or [
            first
        ]
        if command == "M":
            first = spots[0]
        else:
            controls = [here, *spots]
            length = sum(abs(b - a) for a, b in pairwise(controls))
            shares = np.linspace(0, 1, 2 + int(min(length, 4000)))
            while len(controls) > 1:
                controls = [a + (b - a) * shares for a, b in pairwise(controls)]
            pieces.append(controls[0])
        here = spots[-1]
    return np.concatenate(pieces) if pieces else np.array([], dtype=complex)


def _strokes(root):
    """The points of every line and disc, and how far its ink reaches around them."""
    for path in root.iter(f"{SVG}path"):
        if path.get("stroke", _HIDDEN_BY_LABELS) != _HIDDEN_BY_LABELS:
            points = _points_along(path.get("d", "")) + path.get("shift", 0)
            if clip := path.get("clip"):
                x, y, width, height = (float(clip[key]) for key in ("x", "y", "width", "height"))
                across, down = points.real - x, points.imag - y
                points = points[(across >= 0) & (across <= width) & (down >= 0) & (down <= height)]
            reach = float(path.get("stroke-width", 1)) / 2
            if reach > 3 and len(points) > 2 * reach + 4:
                # A thick stroke ends square, so no ink lies beyond its ends.
                points = points[int(reach) : -int(reach)]
            yield points, reach
    for disc in root.iter(f"{SVG}circle"):
        yield (
            np.array([complex(float(disc.get("cx")), float(disc.get("cy")))]),
            float(disc.get("r")),
        )


def faults(svg):
    root = parse(svg)
    left, top, width, height = map(float, root.get("viewBox").split())
    boxes = [
        (_read(text), _ink_box(text, float(group.get("font-size"))))
        for group in root.iter(f"{SVG}g")
        for text in group.findall(f"{SVG}text")
    ]
    found = [
        f"clipped: {name}"
        for name, box in boxes
        if box[0] < left or box[1] < top or box[2] > left + width or box[3] > top + height
    ]
    found += [
        f"overlap: {first} | {second}"
        for (first, a), (second, b) in combinations(boxes, 2)
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ]
    found += [
        f"runs collide: {_read(text)}"
        for text in root.iter(f"{SVG}text")
        if any(b[0] < a[2] - 1.5 for a, b in pairwise(_placed_runs(text)))  # italics lean
    ]
    strokes = list(_strokes(root))
    points = np.concatenate([points for points, _ in strokes])
    reaches = np.concatenate([np.full(len(points), reach) for points, reach in strokes])
    for name, box in boxes:
        across = points.real - np.clip(points.real, box[0], box[2])
        down = points.imag - np.clip(points.imag, box[1], box[3])
        if (np.hypot(across, down) < reaches).any():
            found.append(f"across a line: {name}")
    if ((points.real < left) | (points.real > left + width)).any():
        found.append("a line leaves the page")
    return found
