"""The pieces in which help and tables of working are written, for a page or for plain text."""

from typing import NamedTuple

from solver.formulas.tree import Expr
from solver.quantities.units import Unit
from solver.text import EMPTY, Text


class Passage(NamedTuple):
    """Some words, then equations."""

    words: Text
    equations: tuple[Expr, ...] = ()


class Column(NamedTuple):
    words: Text = EMPTY
    formula: Expr | None = None
    unit: Unit | None = None


class Tabulation(NamedTuple):
    """A table, and a calculation from it: a chain of equal things."""

    caption: Text
    columns: tuple[Column, ...]
    rows: tuple[tuple[Text, ...], ...]
    totals: tuple[Text, ...] = ()
    chain: tuple[Expr, ...] = ()
