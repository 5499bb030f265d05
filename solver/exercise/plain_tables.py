"""Write tables of working as plain text, in aligned columns."""

import re
from collections.abc import Iterator

from solver.exercise.notation import Notation
from solver.formulas.tree import Expr
from solver.tutor.passages import Column, Tabulation

_ABSOLUTE = re.compile(r"abs\(([^()]*)\)")
_TWO_SIGNS = re.compile(r"−(−[\d.,]+)")


def plain_formula(notation: Notation, formula: Expr) -> str:
    """Write a formula on one line, with a sum over a table as Σ|h/Q|."""
    line = notation.one_line(formula)
    return _ABSOLUTE.sub(r"|\1|", line).replace("Σ·", "Σ") if "Σ·" in line else line


def _heading(notation: Notation, column: Column) -> str:
    parts = [column.words(notation.language)]
    parts += [_ABSOLUTE.sub(r"|\1|", notation.one_line(column.formula))] if column.formula else []
    parts += [f"({column.unit.label(notation.language)})"] if column.unit else []
    return " ".join(filter(None, parts))


def plain_table(notation: Notation, table: Tabulation) -> Iterator[str]:
    """Yield the caption, each row, and the calculation that follows from them."""
    rows = [[_heading(notation, column) for column in table.columns]]
    rows += [
        [cell(notation.language) for cell in row] for row in (*table.rows, table.totals) if row
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield table.caption(notation.language)
    for first, *others in rows:
        cells = first.ljust(widths[0]), *map(str.rjust, others, widths[1:])
        yield "  " + "  ".join(cells).rstrip()
    if table.chain:
        yield "  " + _TWO_SIGNS.sub(r"−(\1)", " = ".join(map(notation.one_line, table.chain)))
