"""Questions that ask for reasoning. Each kind has its own module, and marks its own answers."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from solver.exercise.definition import Definition
from solver.exercise.variant import Variant
from solver.marking.self_marked import SelfMarkedQuestion


@dataclass(frozen=True, eq=False, kw_only=True)
class ReasoningQuestion(SelfMarkedQuestion[Variant]):
    """The base class of the formula, set-up, sketch and written questions.

    Such a question is no step of the correction, and takes no part in follow-through.
    """

    needs_every_size: ClassVar[bool] = False  # even those that no step uses

    @property
    def uses(self) -> tuple[str, ...]:
        """The data and steps that it rests on. Its correction comes after theirs."""
        return ()

    @abstractmethod
    def verify(self, variant: Variant) -> None:
        """Raise `Faulty` if it cannot be asked with these data: nominal ones, or a check's."""

    def verify_marking(self, exercise: Definition) -> None:
        """Raise `Faulty` for faults that the publishing checks need to look for only once."""
