"""Lines of text as matplotlib artists. Each run is plain text, so nothing is read as mathtext."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from pathlib import Path

import matplotlib
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import TextToPath

from solver.figures.drawing.canvas import Caption
from solver.figures.drawing.text import (
    FONTS,
    SHIFTS,
    SIZE,
    SMALL,
    Line,
    Run,
    advance_of,
    printable,
    width_of,
)

_FILES = {"upright": "DejaVuSans", "italic": "DejaVuSans-Oblique", "bold": "DejaVuSans-Bold"}
_NARROWED = 0.89  # the size at which DejaVu Sans is about as wide as Arial


class Group(Artist):
    """Artists that make one element of the SVG, and so can share an id."""

    def __init__(self, name: str, members: Iterable[Artist]) -> None:
        super().__init__()
        self.name, self.members = name, list(members)

    def get_children(self) -> list[Artist]:
        return self.members

    def draw(self, renderer: RendererBase) -> None:
        renderer.open_group(self.name, self.get_gid())
        for member in self.members:
            member.draw(renderer)
        renderer.close_group(self.name)


def _font(style: str, size: float) -> FontProperties:
    return FontProperties(
        family=FONTS,
        style="italic" if style == "italic" else "normal",
        weight="bold" if style == "bold" else "normal",
        size=size,
        fname=Path(matplotlib.get_data_path(), "fonts", "ttf", f"{_FILES[style]}.ttf"),
    )


@lru_cache(maxsize=1024)
def _embedded_advance(run: Run) -> float:
    """Measure a run's advance in DejaVu Sans, between bars so that spaces at its ends count."""
    font = _font(run.style, SIZE * (1 if run.level == "base" else SMALL))
    barred, bars = (
        TextToPath().get_text_width_height_descent(text, font, ismath=False)[0]
        for text in (f"|{run.text}|", "||")
    )
    return barred - bars


def _merged(line: Line) -> list[Run]:
    alike = groupby(line, key=lambda run: (run.style, run.level))
    runs = (Run(printable("".join(run.text for run in own)), *kind) for kind, own in alike)
    return [run for run in runs if run.text]


class Typeface:
    """The font in which a plot's text is measured and drawn.

    An SVG names the schematics' fonts, for the browser to supply. A PNG or a PDF embeds
    matplotlib's own DejaVu Sans, so that it does not depend on the server's fonts.
    """

    def __init__(self, embedded: bool) -> None:
        self.advance = _embedded_advance if embedded else advance_of
        self.scale = _NARROWED if embedded else 1.0

    def upright(self) -> FontProperties:
        return _font("upright", SIZE * self.scale)

    def lines(self, caption: Caption) -> list[list[Text]]:
        """Turn each line of a caption into matplotlib texts, one per run, placed in pixels.

        No line is wider than the room that was kept for it.
        """
        return [self._runs(line, spot, caption) for line, spot in caption.baselines()]

    def _runs(self, line: Line, spot: complex, caption: Caption) -> list[Text]:
        runs = _merged(line)
        width = sum(map(self.advance, runs))
        scale = min(self.scale, width_of(line) / (width or 1))
        before = {"start": 0, "middle": 0.5, "end": 1}[caption.align]
        left, texts = spot.real - before * width * scale, []
        for run in runs:
            # SVG drops the spaces that start a text.
            words = run.text.lstrip(" ")
            indent = self.advance(run._replace(text=run.text.removesuffix(words)))
            size = SIZE * scale * (1 if run.level == "base" else SMALL)
            text = Text(
                left + indent * scale,
                spot.imag + SHIFTS[run.level],
                words,
                color=caption.colour,
                fontproperties=_font(run.style, size),
            )
            texts.append(text)
            left += self.advance(run) * scale
        return texts
