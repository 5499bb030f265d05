"""The presenter of “Write the formula” questions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solver.exercise.variant import Variant
from solver.formulas.grammar import FormulaError
from solver.formulas.student_parser import in_one_line
from solver.formulas.tree import Expr, Symbol, call
from solver.marking.paper import Mark
from solver.page_parts.formula_sheet import topic_of
from solver.page_parts.sheet import Block
from solver.questions.formula.question import AmbiguousFormula, FormulaQuestion, alphabet
from solver.questions.presenter import Presenter, in_running_text
from solver.text import OR, Text, listing
from solver.tutor.passages import as_a_sentence

_ADVICE = Text("Use only {symbols}.", "N’utilisez que {symbols}.")
_EITHER = Text("Say which you mean: ", "Précisez votre formule : ")


@dataclass(frozen=True)
class Key:
    """A button that types what a keyboard may lack."""

    typed: str
    label_html: str


@dataclass(frozen=True)
class Typeset:
    """The preview of a typed formula, or why it is unreadable.

    Both are empty for an empty field.
    """

    line_html: str = ""
    cause: str = ""


class FormulaPresenter(Presenter[FormulaQuestion]):
    kind = "formula"

    @property
    def topic(self) -> str:
        step = self.variant.scheme.program.steps.get(self.question.subject)
        return topic_of(step) if step else "bernoulli"

    @property
    def symbol_html(self) -> str:
        return self.notation.typesetter.inline(Symbol(self.question.subject))

    @property
    def keys(self) -> list[Key]:
        letters = alphabet(self.question, self.variant.exercise, self.language)
        inline = self.notation.typesetter.inline
        return [Key(letters.shown(name), inline(Symbol(name))) for name in self.question.symbols]

    @property
    def advice(self) -> str:
        return _ADVICE.fill(symbols=listing(key.typed for key in self.keys))(self.language)

    def _equation(self, formula: Expr) -> Expr:
        return call("=", Symbol(self.question.subject), formula)

    def aid(self, text: str) -> Typeset:
        if not text.strip():
            return Typeset()
        try:
            formula = self.question.read(self.variant.exercise, text, self.language)
        except AmbiguousFormula as doubt:
            return Typeset(self._either_html(doubt.formulas))
        except FormulaError as error:
            return Typeset(cause=as_a_sentence(error.message)(self.language))
        return Typeset(self.notation.typesetter.line(self._equation(formula)))

    def _either_html(self, formulas: Sequence[Expr]) -> str:
        """Typeset the readings of an ambiguous formula as alternatives.

        Readings that differ by one parenthesis are easier to tell apart once typeset.
        """
        before = [_EITHER, *[OR] * (len(formulas) - 1)]
        return "".join(
            f"<span>{words(self.language).replace(' ', '&nbsp;')}</span>"
            + in_running_text(self.notation.typesetter.line(formula))
            for words, formula in zip(before, formulas, strict=True)
        )

    def right_html(self) -> str:
        return in_running_text(self.notation.line(self.question.formula))

    def blocks(self, mark: Mark | None) -> Iterator[Block]:
        question, html = self.question, self.notation.html
        yield Block(
            "step",
            html(question.explanation),
            (self.notation.line(self._equation(question.formula)),),
            question=question.key,
            mistakes_html=self.mistakes_html(mark),
        )

    def summary(self, variants: Sequence[Variant]) -> str:
        letters = alphabet(self.question, self.variant.exercise, self.language)
        return in_one_line(self.question.formula, letters, self.language)
