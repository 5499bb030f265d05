"""The presenter of each kind of reasoning question."""

from typing import Any

from solver.exercise.reasoning_question import ReasoningQuestion
from solver.page_parts.cache import PageNotation
from solver.questions.formula.presenter import FormulaPresenter
from solver.questions.formula.question import FormulaQuestion
from solver.questions.presenter import Presenter
from solver.questions.set_up.presenter import SetUpPresenter
from solver.questions.set_up.question import SetUpQuestion
from solver.questions.sketch.presenter import SketchPresenter
from solver.questions.sketch.question import SketchQuestion
from solver.questions.written.presenter import WrittenPresenter
from solver.questions.written.question import WrittenQuestion

_PRESENTERS: dict[type[ReasoningQuestion], type[Presenter[Any]]] = {
    SetUpQuestion: SetUpPresenter,
    FormulaQuestion: FormulaPresenter,
    SketchQuestion: SketchPresenter,
    WrittenQuestion: WrittenPresenter,
}


def presenter_of(question: ReasoningQuestion, notation: PageNotation) -> Presenter[Any]:
    return _PRESENTERS[type(question)](question, notation)
