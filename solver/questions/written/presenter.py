"""The presenter of questions that take a written answer."""

from collections.abc import Iterator, Sequence
from html import escape

from solver.exercise.variant import Variant
from solver.marking.paper import Mark
from solver.page_parts.sheet import Block
from solver.questions.presenter import Presenter
from solver.questions.written.question import CUT_SIGN, LONGEST, TOO_LONG, WrittenQuestion
from solver.text import Text

_MODEL = Text("See the model answer", "Voir la réponse modèle")
_SUMMARY = Text("A written answer, marked by hand", "Une réponse rédigée, notée à la main")


class WrittenPresenter(Presenter[WrittenQuestion]):
    kind = "written"
    longest, cut_sign = LONGEST, CUT_SIGN

    @property
    def too_long(self) -> str:
        return TOO_LONG(self.language)

    @property
    def model_html(self) -> str:
        return self.notation.html(self.question.model_answer)

    def right_html(self) -> str:
        return escape(_MODEL(self.language))

    def blocks(self, mark: Mark | None) -> Iterator[Block]:
        yield Block("step", self.model_html, question=self.question.key)

    def summary(self, variants: Sequence[Variant]) -> str:
        return _SUMMARY(self.language)
