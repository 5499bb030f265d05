"""The dataclasses that a page shows of a variant, in one language.

Fields ending in `html` are safe markup.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal


@dataclass(frozen=True)
class Datum:
    """A row of the data table."""

    name: str
    symbol_html: str
    label: str
    value: str  # with its unit, in a form that reads back
    unit: str
    editable: bool  # false for a value looked up in a table
    formula_html: str = ""  # the value typeset, for a size that is given as a formula


@dataclass(frozen=True)
class ShownOutcome:
    """A choice question's outcome. It tells the answer."""

    text_html: str
    image: str  # a file's name, or nothing
    alt: str


@dataclass(frozen=True)
class Table:
    caption: str
    header_html: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]  # plain text; the first cell heads its row
    totals: tuple[str, ...] = ()  # a last row, set apart


@dataclass(frozen=True)
class Highlight:
    """What to light on one case's schematic, and on its grade lines."""

    case: str
    spots: tuple[str, ...]
    on_lines: tuple[str, ...] = ()


@dataclass(frozen=True)
class Block:
    """A piece of a worked correction. Its fields are shown in this order."""

    kind: Literal["heading", "text", "warning", "bernoulli", "step", "iteration", "tabulation"]
    text_html: str = ""  # inline for a heading, else paragraphs
    lines_html: tuple[str, ...] = ()  # one equation each: a run of <math> pieces that may wrap
    items_html: tuple[str, ...] = ()  # a list, such as the terms that drop and why
    closing_html: tuple[str, ...] = ()  # equations that follow the list
    table: Table | None = None
    question: str | None = None  # the key of the question that this block answers
    mistakes_html: tuple[str, ...] = ()  # diagnosed mistakes that happened at this step
    outcome: ShownOutcome | None = None
    chain_html: tuple[str, ...] = ()  # shown after `lines_html`: a law, its numbers, its result
    highlight: Highlight | None = None
    after_table_html: str = ""  # an equation that is worked out from the table


@dataclass(frozen=True)
class Illustration:
    """A figure, which `pages.draw` and `pages.figure_file` draw by its key."""

    key: str
    title: str
    description: str  # the text alternative
    tabulate: Callable[[], Table] | None = field(default=None, compare=False)
    downloads: tuple[str, ...] = ()  # the extensions of the files that are offered
    explain: Callable[[], str] | None = field(default=None, compare=False)  # reads it in words

    @cached_property
    def table(self) -> Table | None:
        """The same values as text."""
        return self.tabulate() if self.tabulate else None
