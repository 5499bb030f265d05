"""What a page shows of a variant, in one language. Fields ending in `html` are safe markup."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from solver.presentation.presenter import Presenter


@dataclass(frozen=True)
class Datum:
    """A row of the data table."""

    name: str
    symbol_html: str
    label: str
    value: str  # with its unit, in a form that reads back
    unit: str
    editable: bool  # false for a convention, such as g


@dataclass(frozen=True)
class Sight:
    """A choice question's outcome. It tells the answer."""

    text_html: str
    image: str  # a file's name, or nothing
    alt: str


@dataclass(frozen=True)
class Field:
    """A question as it is asked."""

    key: str
    kind: str  # "number", "choice", or that of its presenter
    prompt_html: str
    symbol_html: str
    unit: str  # that of a bare number; empty if it has none, or if a unit must be typed
    advice: str  # such as how many decimals to give
    choices: tuple[tuple[str, str], ...]  # key and html
    hints_html: tuple[str, ...]
    presenter: "Presenter[Any] | None" = field(default=None, compare=False)  # if it is reasoning
    outcome: Sight | None = None


@dataclass(frozen=True)
class Table:
    caption: str
    header_html: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]  # plain text; the first cell heads its row


@dataclass(frozen=True)
class Block:
    """A piece of a worked correction. Its fields are shown in this order."""

    kind: Literal["heading", "text", "warning", "bernoulli", "step", "iteration"]
    text_html: str = ""  # inline for a heading, else paragraphs
    lines_html: tuple[str, ...] = ()  # one equation each: a run of <math> pieces that may wrap
    items_html: tuple[str, ...] = ()  # a list, such as the terms that drop and why
    closing_html: tuple[str, ...] = ()  # equations that follow the list
    table: Table | None = None
    question: str | None = None  # the key of the question that this block answers
    mistakes_html: tuple[str, ...] = ()  # diagnosed mistakes that happened at this step
    outcome: Sight | None = None


@dataclass(frozen=True)
class Illustration:
    """A figure, which `draw` turns into SVG by its key."""

    key: str
    title: str
    description: str  # the text alternative
    tabulate: Callable[[], Table] | None = field(default=None, compare=False)

    @cached_property
    def table(self) -> Table | None:
        """The same values as text."""
        return self.tabulate() if self.tabulate else None
