"""A sketching board as SVG to put in a page, with lines on it or none.

It has no style attribute, which a page's policy would block. static/js/question-grade-lines.js
reads its geometry from its data attributes, and joins points as `_line` does.
"""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

from solver.figures.drawing.canvas import BLUE, GREY, INK, METAL, PALE, RED, WATER, WHITE
from solver.figures.drawing.text import FONT, plain, width_of
from solver.questions.sketch.board import Board, Post, Span

Heights = Sequence[int | None]  # station by station, the energy line's then the hydraulic line's

LINES = ("energy", "hydraulic")
_COLOURS = (RED, BLUE)
_DASHES = ("none", "7 4")

_WIDTH = 358  # a phone's, less the page's margins
_LEFT, _RIGHT, _TRAY = 22, 4, 30  # the tray holds the points that are not placed yet
_PLOT_HEIGHT = 330
_LEAST_COLUMN, _WIDEST_STEP, _END = 29, 44, 24
_TYPE = 13
_BAND, _JET = "#f3f1ea", "#8fc1e8"


def _text(x: float, y: float, words: str, more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {more}>{escape(words)}</text>'


def _path(points: Sequence[tuple[float, float]], more: str) -> str:
    return f'<path d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in points)}" {more}/>'


class Drawing:
    def __init__(self, board: Board, language: str) -> None:
        self.board, self.language = board, language
        spans = board.spans
        self.width = max(_WIDTH, _LEFT + _RIGHT + 2 * _END + _LEAST_COLUMN * len(spans))
        self.unit = max(_PLOT_HEIGHT / board.top, 4.0)
        self.floor = _TRAY + self.unit * board.top
        self.xs = self._columns()

    def _columns(self) -> list[float]:
        """Return each station's x. A length of pipe gets more room than a part, if any is spare."""
        spans = self.board.spans
        room = self.width - _LEFT - _RIGHT - 2 * _END
        runs = sum(span.kind == "run" for span in spans)
        step = min(_WIDEST_STEP, max(_LEAST_COLUMN, room / (len(spans) + runs)))
        run = (room - step * (len(spans) - runs)) / max(runs, 1)
        xs = [float(_LEFT + _END)]
        for span in spans:
            xs.append(xs[-1] + (run if span.kind == "run" else step if runs else room / len(spans)))
        return xs

    def y(self, height: float) -> float:
        return self.floor - self.unit * height

    def _spans(self) -> Iterator[tuple[Span, tuple[float, float], tuple[Post, Post]]]:
        return zip(self.board.spans, pairwise(self.xs), pairwise(self.board.posts), strict=True)

    def _grid(self) -> Iterator[str]:
        right, top = self.width - _RIGHT, self.y(self.board.top)
        for span, (start, end), _ in self._spans():
            if span.kind != "run":
                corners = [(start, top), (end, top), (end, self.floor), (start, self.floor)]
                yield _path(corners, f'fill="{_BAND}"')
        yield from self._tanks()
        for height in range(0, self.board.top + 1, 5):
            y = self.y(height)
            yield _path([(_LEFT, y), (right, y)], f'stroke="{PALE}" stroke-width="0.6"')
            if height % 10 == 0:
                yield _text(_LEFT - 4, y + 4, str(height), f'text-anchor="end" fill="{GREY}"')
        for x in self.xs:
            yield _path([(x, top), (x, self.floor)], f'stroke="{METAL}" stroke-width="0.8"')

    def _tanks(self) -> Iterator[str]:
        for rank, post in enumerate(self.board.posts):
            if post.surface is None:
                continue
            edge = self.width - _RIGHT if rank else _LEFT
            wall = (self.xs[rank] + self.xs[rank - 1 if rank else 1]) / 2
            surface, bottom = self.y(post.surface), self.y(min(post.axis, post.surface)) + 16
            water = [(edge, surface), (edge, bottom), (wall, bottom), (wall, surface)]
            yield _path(water, f'fill="{WATER}"')
            rim = [(edge, surface - 12), *water, (wall, surface - 12)]
            lid = rim[:1] * (post.kind == "closed_tank")
            yield _path(rim + lid, f'stroke="{GREY}" stroke-width="1.2"')
            yield _path([water[0], water[-1]], f'stroke="{BLUE}" stroke-width="0.8"')
            x = edge + (-9 if rank else 9)
            mark = [(x, surface), (x - 4, surface - 7), (x + 4, surface - 7), (x, surface)]
            yield _path(mark, f'fill="{WHITE}" stroke="{INK}" stroke-width="0.8"')

    def _radius(self, post: Post) -> float:
        widest = max(other.bore for other in self.board.posts)
        return 2 + 6 * (post.bore - 1) / (widest - 1) if widest > 1 else 3.5

    def _axis(
        self, span: Span, xs: tuple[float, float], posts: tuple[Post, Post]
    ) -> list[tuple[float, float]]:
        heights = (posts[0].axis, *span.corners, posts[1].axis)
        pitch = (xs[1] - xs[0]) / (len(heights) - 1)
        return [(xs[0] + pitch * rank, self.y(height)) for rank, height in enumerate(heights)]

    def _pipe(self) -> Iterator[str]:
        for span, xs, posts in self._spans():
            axis, (first, last) = self._axis(span, xs, posts), map(self._radius, posts)
            middle = (sum(xs) / 2, (axis[0][1] + axis[-1][1]) / 2)
            if span.kind == "taper":
                (x0, y0), (x1, y1) = axis
                cone = [(x0, y0 - first), (x1, y1 - last), (x1, y1 + last), (x0, y0 + first)]
                yield _path(cone, f'fill="{METAL}"')
                continue
            halves = [axis, []] if span.kind == "run" else [[axis[0], middle], [middle, axis[-1]]]
            for half, post in zip(halves, posts, strict=True):
                if half and post.bore:
                    colour = _JET if post.kind == "jet" else METAL
                    yield _path(
                        half, f'stroke="{colour}" stroke-width="{2 * self._radius(post):g}"'
                    )
        if (end := self.board.posts[-1]).kind == "jet":
            jet = [(self.xs[-1], self.y(end.axis)), (self.width - _RIGHT, self.y(end.axis))]
            yield _path(jet, f'stroke="{_JET}" stroke-width="{2 * self._radius(end):g}"')

    def _parts(self) -> Iterator[str]:
        outline = f'fill="{WHITE}" stroke="{INK}" stroke-width="1.1"'
        for span, xs, posts in self._spans():
            axis = self._axis(span, xs, posts)
            x, y = sum(xs) / 2, (axis[(len(axis) - 1) // 2][1] + axis[len(axis) // 2][1]) / 2
            if span.machine:
                yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="9" {outline}/>'
                arrow = [(x - 4, y - 6), (x + 7, y), (x - 4, y + 6)]
                blades = [(x - 3, y - 7), (x + 3, y - 7), (x - 3, y + 7), (x + 3, y + 7), (x, y)]
                blades += [(x - 7, y - 3), (x - 7, y + 3), (x + 7, y - 3), (x + 7, y + 3), (x, y)]
                yield _path(arrow if span.machine == "pump" else blades, f'fill="{INK}"')
            elif span.fittings and span.kind != "run":
                yield _path([(x, y - 5), (x + 5, y), (x, y + 5), (x - 5, y), (x, y - 5)], outline)

    def _labels(self) -> tuple[list[str], float]:
        """Return the labels under the board as SVG, and the height of the whole drawing.

        They give each station's letter and names, then what lies between stations.
        """
        texts, y = [], self.floor + 16
        for x, post in zip(self.xs, self.board.posts, strict=True):
            texts.append(_text(x, y, post.letter, 'text-anchor="middle" font-style="italic"'))
        said: set[str] = set()
        upright = []
        for x, post in zip(self.xs, self.board.posts, strict=True):
            names = ",".join(name for name in post.places if name not in said)
            said.update(post.places)
            if width_of(plain(names)) > _LEAST_COLUMN - 3:
                upright.append((x, names, f'fill="{INK}" font-weight="bold"'))
            elif names:
                texts.append(_text(x, y + 17, names, 'text-anchor="middle" font-weight="bold"'))
        for span, xs, _ in self._spans():
            upright.append((sum(xs) / 2, span.label(self.language), f'fill="{GREY}"'))
        start = y + 24
        for x, words, look in upright:
            turned = f'text-anchor="end" transform="rotate(-90 {x + 4:.1f} {start:.1f})"'
            texts += [_text(x + 4, start, words, f"{turned} {look}")] * bool(words)
        longest = max(width_of(plain(words)) for _, words, _ in upright)
        return texts, start + longest * 0.95 + 2

    def _line(self, heights: Heights) -> str:
        """Return the SVG path data of one grade line.

        It is straight along a pipe, steps at a part, and breaks at a point that is missing.
        """
        outline = ""
        for rank, (x, height) in enumerate(zip(self.xs, heights, strict=True)):
            if height is None:
                continue
            y = self.y(height)
            if not rank or heights[rank - 1] is None:
                outline += f"M{x:.1f} {y:.1f}"
            elif self.board.spans[rank - 1].kind == "step":
                outline += f"H{(x + self.xs[rank - 1]) / 2:.1f}V{y:.1f}H{x:.1f}"
            else:
                outline += f"L{x:.1f} {y:.1f}"
        return outline

    def lines(self, heights: Heights) -> str:
        return "".join(
            f'<path data-line="{name}" d="{self._line(heights[rank::2])}" stroke-width="2" '
            f'stroke="{_COLOURS[rank]}" stroke-dasharray="{_DASHES[rank]}"/>'
            for rank, name in enumerate(LINES)
        )

    def faint_lines(self, heights: Heights) -> str:
        """Return both grade lines as broad, pale SVG strokes, with a marker at each point.

        They still show where other lines lie exactly over them.
        """
        shapes = []
        for rank, name in enumerate(LINES):
            own, colour = heights[rank::2], _COLOURS[rank]
            shapes.append(
                f'<path data-own="{name}" d="{self._line(own)}" stroke="{colour}" '
                'stroke-width="7" stroke-opacity="0.25"/>'
            )
            shapes += [
                self._marker(rank, x, self.y(height))
                for x, height in zip(self.xs, own, strict=True)
                if height is not None
            ]
        return "".join(shapes)

    def _marker(self, line: int, x: float, y: float) -> str:
        look = f'fill="{WHITE}" stroke="{_COLOURS[line]}" stroke-width="1.2"'
        if line:
            return f'<rect x="{x - 3:.1f}" y="{y - 3:.1f}" width="6" height="6" {look}/>'
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4.8" {look}/>'

    def svg(self, description: str, lines: str = "") -> str:
        labels, height = self._labels()
        shapes = "".join([*self._grid(), *self._pipe(), *self._parts()])
        steps = "".join("01"[span.kind == "step"] for span in self.board.spans)
        kind = "board wide" if self.width > _WIDTH else "board"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="{kind}"'
            f' width="{self.width}" height="{height:.0f}" viewBox="0 0 {self.width} {height:.0f}"'
            f' role="img" aria-label="{escape(description)}"'
            f' data-columns="{" ".join(f"{x:.1f}" for x in self.xs)}" data-steps="{steps}"'
            f' data-floor="{self.floor:.1f}" data-unit="{self.unit:.4f}"'
            f' data-top="{self.board.top}">'
            f'<g aria-hidden="true" font-family="{FONT}" font-size="{_TYPE}">'
            f'<g fill="none" stroke-linejoin="round">{shapes}{lines}</g>'
            f'<g fill="{INK}">{"".join(labels)}</g></g></svg>'
        )
