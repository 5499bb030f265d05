"""Questions that ask for reasoning. Each kind has its own module, and marks its own answers."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING

from solver.marking.paper import Mark
from solver.marking.questions import Question

if TYPE_CHECKING:
    from solver.exercise.model import Exercise
    from solver.exercise.variant import Variant


@dataclass(frozen=True, eq=False, kw_only=True)
class ReasoningQuestion(Question, ABC):
    """It is no step of the correction, and takes no part in follow-through."""

    @property
    def uses(self) -> tuple[str, ...]:
        """The data and steps that it rests on. Its correction comes after theirs."""
        return ()

    @abstractmethod
    def answer(self, variant: "Variant") -> str:
        """A text that `mark` finds correct."""

    @abstractmethod
    def mark(self, variant: "Variant", text: str, language: str) -> Mark:
        """Never raises, whatever the text."""

    @abstractmethod
    def verify(self, variant: "Variant") -> None:
        """Raise `Faulty` if it cannot be asked with these data: nominal ones, or a check's."""

    def verify_marking(self, exercise: "Exercise") -> None:
        """The same, for what the publishing checks need to look at only once."""
