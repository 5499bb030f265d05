"""Set tables of working, and the words between them, for a page."""

from collections.abc import Iterable, Iterator
from html import escape

from solver.exercise.notation import Notation
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Block, Table
from solver.tutor.passages import Column, Passage, Tabulation


def blocks_of(pieces: Iterable[Passage | Tabulation], notation: PageNotation) -> Iterator[Block]:
    for piece in pieces:
        if isinstance(piece, Tabulation):
            yield _tabulated(piece, notation)
        else:
            lines = tuple(map(notation.line, piece.equations))
            yield Block("text", notation.html(piece.words), lines)


def _heading(column: Column, notation: Notation) -> str:
    parts = [escape(column.words(notation.language))]
    parts += [notation.typesetter.inline(column.formula)] if column.formula else []
    parts += [f"({escape(column.unit.label(notation.language))})"] if column.unit else []
    return " ".join(filter(None, parts))


def _tabulated(piece: Tabulation, notation: Notation) -> Block:
    language = notation.language
    table = Table(
        piece.caption(language),
        tuple(_heading(column, notation) for column in piece.columns),
        tuple(tuple(cell(language) for cell in row) for row in piece.rows),
        tuple(cell(language) for cell in piece.totals),
    )
    chain = (notation.typesetter.line(side, continued=n > 0) for n, side in enumerate(piece.chain))
    return Block("tabulation", table=table, after_table_html="".join(chain))
