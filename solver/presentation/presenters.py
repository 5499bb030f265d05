"""The presenter of each kind of reasoning question."""

from typing import Any

from solver.exercise.formula_question import FormulaQuestion
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.set_up_question import SetUpQuestion
from solver.exercise.sketch_question import SketchQuestion
from solver.presentation.cache import PageNotation
from solver.presentation.formula_presenter import FormulaPresenter
from solver.presentation.presenter import Presenter
from solver.presentation.set_up_presenter import SetUpPresenter
from solver.presentation.sketch_presenter import SketchPresenter

_PRESENTERS: dict[type[ReasoningQuestion], type[Presenter[Any]]] = {
    SetUpQuestion: SetUpPresenter,
    FormulaQuestion: FormulaPresenter,
    SketchQuestion: SketchPresenter,
}


def presenter_of(question: ReasoningQuestion, notation: PageNotation) -> Presenter[Any]:
    return _PRESENTERS[type(question)](question, notation)
