"""The base class that shows a reasoning question on a page.

Each kind has a presenter in its own module.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import ClassVar, Generic, TypeVar

from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.paper import Mark
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Block

Asked = TypeVar("Asked", bound=ReasoningQuestion)


def in_running_text(line_html: str) -> str:
    """Mark up a typeset line to wrap, or else scroll, in a sentence or a table's cell."""
    return f'<span class="formula scrolls" tabindex="0">{line_html}</span>'


class Presenter(ABC, Generic[Asked]):
    """The display of one reasoning question: its field, right answer and correction.

    A question's template reads its presenter, so what is costly is worked out on demand.
    """

    kind: ClassVar[str]  # also the folder of its templates

    def __init__(self, question: Asked, notation: PageNotation) -> None:
        self.question, self.notation = question, notation
        self.variant, self.language = notation.variant, notation.language

    @property
    def topic(self) -> str:
        """The part of the formula sheet that helps."""
        return "bernoulli"

    @property
    def symbol_html(self) -> str:
        return ""

    @property
    def advice(self) -> str:
        return ""

    def aid(self, text: str) -> object:
        """Return what the field shows of any text before it is checked.

        It must give nothing away.
        """
        return None

    @abstractmethod
    def right_html(self) -> str:
        """Return the right answer as HTML, short enough for a table's cell."""

    @abstractmethod
    def blocks(self, mark: Mark | None) -> Iterator[Block]:
        """Yield the blocks of the question's correction. The last block names the question."""

    @abstractmethod
    def summary(self, variants: Sequence[Variant]) -> str:
        """Summarise the answers over these variants in plain text, for the publishing teacher."""

    def mistakes_html(self, mark: Mark | None) -> tuple[str, ...]:
        return tuple(map(self.notation.finding_html, mark.findings if mark else ()))
