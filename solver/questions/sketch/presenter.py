"""The presenter of “Draw the grade lines” questions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from solver.exercise.variant import Variant
from solver.marking.paper import Mark
from solver.page_parts.sheet import Block, Table
from solver.questions.presenter import Presenter
from solver.questions.sketch.board import Board
from solver.questions.sketch.marks import LINE_NAMES, rules_at_work
from solver.questions.sketch.question import SketchQuestion
from solver.questions.sketch.svg import LINES, Drawing
from solver.questions.sketch.text import heights_of, unpack
from solver.text import EMPTY, Text, join

_ADVICE = Text(
    "No calculation and no scale: only what rises, falls or stays level counts. Exaggerate whatever"
    " would be too small to see.",
    "Ni calcul ni échelle : seul compte ce qui monte, descend ou reste horizontal. Exagérez ce qui"
    " serait trop petit pour être vu.",
)
_BOARD = Text(
    "The pipe’s profile, not to scale, with stations a to {last} in the direction of the flow",
    "Le profil de la conduite, sans échelle, avec les repères a à {last} dans le sens de"
    " l’écoulement",
)
_FIELD = Text("{line} at {letter} ({title})", "{line} en {letter} ({title})")
_AXIS = Text("Axis at {height}.", "Axe à {height}.")
_SURFACE = Text("Surface at {height}.", "Surface à {height}.")
_PAST = Text("On the way: {parts}.", "En chemin : {parts}.")
_NARROWER = Text("Narrower than at {letter}.", "Section plus petite qu’en {letter}.")
_WIDER = Text("Wider than at {letter}.", "Section plus grande qu’en {letter}.")
_RIGHT = Text("The lines drawn in the worked correction", "Les lignes tracées dans le corrigé")
_TRUE_LINES = Text(
    "The true lines, not to scale: the energy line is solid and red, the hydraulic line dashed and"
    " blue.",
    "Les lignes exactes, sans échelle : la ligne de charge en trait plein rouge, la ligne"
    " piézométrique en tirets bleus.",
)
_OVER_OWN = Text(
    "They lie over the answer given, which is broad and pale.",
    "Elles sont superposées à la réponse donnée, en traits larges et pâles.",
)
_ANY_SKETCH = Text(
    "Any sketch that keeps these rules is right, whatever its heights.",
    "Tout tracé qui respecte ces règles est juste, quelles que soient ses hauteurs.",
)
_HEIGHTS = Text("Heights on the board", "Hauteurs sur le graphique")
_STATION = Text("Station", "Repère")
_GIVEN = Text("{line}, as answered", "{line}, réponse donnée")
_STATIONS = Text("Two lines at {count} stations", "Deux lignes sur {count} repères")


@dataclass(frozen=True)
class Cell:
    line: str
    label: str
    text: str


@dataclass(frozen=True)
class Row:
    letter: str
    title: str
    facts: str  # what the drawing shows there
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Sketch:
    svg_html: str
    top: int
    rows: list[Row]


def _facts(board: Board, rank: int) -> Text:
    post, before = board.posts[rank], board.posts[max(rank - 1, 0)]
    span = board.spans[rank - 1] if rank else None
    section = _NARROWER if post.bore < before.bore else _WIDER
    return join(
        [
            _PAST.fill(parts=span.label) if span and span.kind == "run" and span.label else EMPTY,
            _AXIS.fill(height=post.axis) if post.surface is None else EMPTY,
            _SURFACE.fill(height=post.surface) if post.surface is not None else EMPTY,
            section.fill(letter=before.letter) if 0 != post.bore != before.bore != 0 else EMPTY,
        ]
    )


class SketchPresenter(Presenter[SketchQuestion]):
    kind = "grade_lines"

    @property
    def advice(self) -> str:
        return _ADVICE(self.language)

    @property
    def _board(self) -> Board:
        return self.question.key_for(self.variant).board

    @property
    def blank_html(self) -> str:
        return self.aid("").svg_html

    def aid(self, text: str) -> Sketch:
        board, language = self._board, self.language
        typed, drawing = unpack(text, len(board.posts)), Drawing(board, language)
        rows = [
            Row(
                post.letter,
                post.title(language),
                _facts(board, rank)(language),
                tuple(
                    Cell(
                        line,
                        _FIELD.fill(line=name, letter=post.letter, title=post.title)(language),
                        cell,
                    )
                    for line, name, cell in zip(LINES, LINE_NAMES, typed[2 * rank :], strict=False)
                ),
            )
            for rank, post in enumerate(board.posts)
        ]
        description = _BOARD.fill(last=board.posts[-1].letter)(language)
        lines = drawing.lines(heights_of(typed, board.top))
        return Sketch(drawing.svg(description, lines), board.top, rows)

    def right_html(self) -> str:
        return escape(_RIGHT(self.language))

    def blocks(self, mark: Mark | None) -> Iterator[Block]:
        key, language, html = self.question.key_for(self.variant), self.language, self.notation.html
        own = mark.reading if mark and isinstance(mark.reading, tuple) else ()
        drawing = Drawing(key.board, language)
        caption = join([_TRUE_LINES, _OVER_OWN if own else EMPTY])(language)
        lines = (drawing.faint_lines(own) if own else "") + drawing.lines(key.heights)
        figure = (
            f'<figure class="sketched"><div class="scrolls" tabindex="0">'
            f"{drawing.svg(_BOARD.fill(last=key.board.posts[-1].letter)(language), lines)}</div>"
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )
        yield Block(
            "step",
            figure + html(self.question.explanation) + html(_ANY_SKETCH),
            items_html=tuple(escape(rule(language)) for rule in rules_at_work(key)),
            table=self._table(key.heights, own),
            question=self.question.key,
            mistakes_html=self.mistakes_html(mark),
        )

    def _table(self, true: Sequence[int], own: Sequence[int]) -> Table:
        header = [_STATION, *LINE_NAMES, *(_GIVEN.fill(line=name) for name in LINE_NAMES if own)]
        rows = (
            (post.letter, *map(str, [*true[2 * at : 2 * at + 2], *own[2 * at : 2 * at + 2]]))
            for at, post in enumerate(self._board.posts)
        )
        titles = tuple(escape(title(self.language)) for title in header)
        return Table(_HEIGHTS(self.language), titles, tuple(rows))

    def summary(self, variants: Sequence[Variant]) -> str:
        return _STATIONS.fill(count=len(self._board.posts))(self.language)
