"""A question as a page asks it, in one language. Names ending in `html` are safe markup."""

from dataclasses import dataclass, field
from typing import Any

from solver.page_parts.sheet import ShownOutcome
from solver.questions.presenter import Presenter


@dataclass(frozen=True)
class Field:
    key: str
    kind: str  # "number", "choice", or that of its presenter
    prompt_html: str
    symbol_html: str
    unit: str  # that of a bare number; empty if it has none, or if a unit must be typed
    advice: str  # such as how many decimals to give
    choices: tuple[tuple[str, str], ...]  # key and html
    hints_html: tuple[str, ...]
    presenter: Presenter[Any] | None = field(default=None, compare=False)  # if it is reasoning
    outcome: ShownOutcome | None = None
    shuffles: bool = False  # its choices have no natural order, so any order will do
