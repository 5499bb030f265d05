"""The pieces in which help and tables of working are written, for a page or for plain text."""

from typing import NamedTuple

from solver.formulas.tree import Expr
from solver.quantities.units import Unit
from solver.text import EMPTY, Text, join


def as_a_sentence(clause: Text) -> Text:
    """Give a clause its capital, and a full stop unless it is a question."""
    ending = "" if clause.en.endswith("?") else "."
    return join([clause.capitalised(), ending], "")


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
