"""A question that marks its own answers, given the variant that it is asked about."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Generic, TypeVar

from solver.marking.paper import Mark
from solver.marking.questions import Question
from solver.text import Text

AnyVariant = TypeVar("AnyVariant")  # the layer above says what a variant is


@dataclass(frozen=True, eq=False, kw_only=True)
class SelfMarkedQuestion(Question, ABC, Generic[AnyVariant]):
    @property
    def about(self) -> str:
        """The name of the step that it prepares or restates, if there is one."""
        return ""

    @abstractmethod
    def solution(self, variant: AnyVariant) -> Text:
        """Say in words what the right answer is."""

    @abstractmethod
    def answer(self, variant: AnyVariant) -> str:
        """Return an answer text that `mark` finds correct, or else the model answer."""

    @abstractmethod
    def mark(self, variant: AnyVariant, text: str, language: str) -> Mark:
        """Mark an answer to this question. Never raises, whatever the text."""
