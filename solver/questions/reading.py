"""Reading the questions from the file, once their steps are known."""

from dataclasses import replace

from solver.derivation.steps import Step
from solver.exercise.choice_order import has_natural_order
from solver.exercise.derived_choices import as_choices
from solver.exercise.find_loader import formulas_in
from solver.exercise.schema.friction import ROUGH_LAWS
from solver.exercise.schema.keys import Translations
from solver.exercise.schema.questions import ChoiceSpec, ImageSpec, QuestionSpec
from solver.exercise.scope import checked_text, written_quantity
from solver.exercise.step_loader import OutlineReader, unit_for
from solver.exercise.tied_places import place_named
from solver.formulas.tree import Number, Symbol
from solver.marking.questions import (
    CHART_TOLERANCE,
    ROUGHNESS_TOLERANCE,
    USUAL_TOLERANCE,
    Choice,
    ChoiceQuestion,
    NumberQuestion,
    Outcome,
    OwnMistake,
    Picture,
    Question,
    Tolerance,
)
from solver.prose.questions import question_about
from solver.prose.sizes import quoted
from solver.prose.statement import heading_of
from solver.quantities.units import Unit, coherent_unit
from solver.questions.formula.reading import read_formula_question
from solver.questions.set_up.question import set_up_for
from solver.questions.sketch.question import SKETCH_THE_LINES, read_sketch_question
from solver.questions.written.question import read_written_question
from solver.text import EMPTY, Refusal, Text, join

_LEVEL_TOLERANCE = 0.05  # metres, for a height on a datum, where a percentage means nothing

_TOLERANCE = Text(
    "a tolerance is a percentage, or an amount with its unit such as 2 cm, and is above zero",
    "une tolérance est un pourcentage, ou une valeur avec son unité comme 2 cm, et elle est"
    " strictement positive",
)
_CHOICE = Text(
    "a choice question has choices, with a test in when or with right: true, and no value of its"
    " own",
    "une question à choix a des propositions, avec un test (when) ou right: true, et pas de"
    " valeur propre",
)
_NO_TEXT = Text(
    "write this question’s text: only a number or a drawing can do without",
    "écrivez le texte de cette question : seule une valeur ou un tracé peut s’en passer",
)
_WHAT_IS = Text("What is [[{key}]]?", "Que vaut [[{key}]] ?")
_KEY_TAKEN = Text(
    "the set-up is a question named {key}, and that name is already used",
    "la mise en équation est une question nommée {key}, et ce nom est déjà utilisé",
)
_ONLY_A_CHOICE = Text(
    "only a choice question has an outcome or an image",
    "seule une question à choix a un résultat (outcome) ou une image",
)
_ONLY_LINES = Text(
    "through chooses the path of a question with grade_lines: true",
    "through choisit le trajet d’une question qui a grade_lines: true",
)


class QuestionReader:
    def __init__(self, outline: OutlineReader, shown: list[str]) -> None:
        self.document, self.spec, self.scope = outline.document, outline.spec, outline.scope
        self.outline, self.steps, self.cases = outline, outline.steps, outline.cases
        self.shown = shown  # the names whose values a text may show before the correction

    def _shown_text(self, words: Translations, *location: str | int) -> Text:
        return checked_text(words, self.shown, self.document, "questions", *location)

    def questions(self) -> dict[str, Question]:
        questions: dict[str, Question] = {}
        for key, spec in self.spec.questions.items():
            if step := self.outline.deciding.get(key):
                spec = as_choices(spec, step, self.cases[self.steps[step].quantities[0][0]])
            if spec.set_up:
                set_up = self._set_up(key, spec, questions)
                questions[set_up.key] = set_up
            questions[key] = self._question(key, spec)
        return questions

    def _set_up(self, key: str, spec: QuestionSpec, before: dict[str, Question]) -> Question:
        earlier = [self.steps[k] for k, one in before.items() if isinstance(one, NumberQuestion)]
        with self.document.at("questions", key, "set_up"):
            step = self.steps[key] if spec.asks_for_a_number else None
            question = set_up_for(step, earlier, spec.set_up_points)
            if question.key in self.spec.questions or question.key in self.scope.dimensions:
                raise Refusal(_KEY_TAKEN.fill(key=question.key))
        return question

    def _question(self, key: str, spec: QuestionSpec) -> Question:
        with self.document.at("questions", key):
            text = self._shown_text(spec.text, key, "text") or self._own_words(key, spec)
            hints = tuple(
                self._shown_text(hint, key, "hints", n) for n, hint in enumerate(spec.hints)
            )
            asked = Question(key=key, text=text, hints=hints, points=spec.points)
            if spec.model_answer is not None:
                model = self._correction_text(spec.model_answer, key, "model_answer")
                return read_written_question(asked, spec, model)
            if spec.grade_lines:
                return read_sketch_question(asked, spec, self.cases, self._explanation(key, spec))
            if spec.through:
                raise Refusal(_ONLY_LINES)
            outcome = self._outcome(key, spec)
            if spec.asks_for_a_formula:
                return read_formula_question(asked, spec, self.outline, self._shown_text)
            if spec.choices is not None:
                return self._choice_question(asked, spec, outcome)
            return self._number_question(asked, spec)

    def _own_words(self, key: str, spec: QuestionSpec) -> Text:
        """Word a question that the file gives no text."""
        if spec.grade_lines:
            return SKETCH_THE_LINES
        if not spec.asks_for_a_number:
            if "text" in spec.model_fields_set:
                return EMPTY
            raise Refusal(_NO_TEXT)
        if not (quantities := self.steps[key].quantities):
            return _WHAT_IS.fill(key=key)
        case, quantity = quantities[0]
        find = spec.find or next((one.find for one in self.spec.steps if one.name == key), None)
        sizes = [quoted(one, self.scope, self.shown) for one in formulas_in(find or "")]
        asked = question_about(self.cases[case], quantity, sizes)
        return join([heading_of(self.spec, case) if len(self.cases) > 1 else "", asked])

    def _choice_question(
        self, asked: Question, spec: QuestionSpec, outcome: Outcome | None
    ) -> ChoiceQuestion:
        key, choices = asked.key, spec.choices or {}
        if spec.find or spec.formula or not any(c.when or c.right for c in choices.values()):
            raise Refusal(_CHOICE)
        listed = tuple(self._choice(key, name, choice) for name, choice in choices.items())
        return ChoiceQuestion(
            **vars(replace(asked, follow_through=spec.follow_through)),
            choices=listed,
            explanation=self._explanation(key, spec),
            outcome=outcome,
            shuffles=not has_natural_order(listed) if spec.shuffle is None else spec.shuffle,
        )

    def _number_question(self, asked: Question, spec: QuestionSpec) -> NumberQuestion:
        key, step = asked.key, self.steps[asked.key]
        unit = step.unit or coherent_unit(step.dimension, self.spec.conventions.units)
        with self.document.at("questions", key, "unit"):
            unit = unit if spec.unit is None else unit_for(key, spec.unit, step.dimension)
        if spec.symbol.text():
            self.outline.symbols[key] = spec.symbol.text()
        with self.document.at("questions", key, "tolerance"):
            tolerance = (
                _tolerance(spec.tolerance, unit) if spec.tolerance else self._usual_tolerance(step)
            )
        mistakes = []
        for rank, mistake in enumerate(spec.mistakes):
            with self.document.at("questions", key, "mistakes", rank, "formula"):
                formula = self.scope.formula(mistake.formula)
            message = self._shown_text(mistake.message, key, "mistakes", rank, "message")
            mistakes.append(OwnMistake(formula, message))
        return NumberQuestion(
            **vars(replace(asked, follow_through=spec.follow_through)),
            unit=unit,
            tolerance=tolerance,
            unit_rule=spec.unit_rule,
            mistakes=tuple(mistakes),
        )

    def _explanation(self, key: str, spec: QuestionSpec) -> Text:
        return self._correction_text(spec.explanation, key, "explanation")

    def _correction_text(self, words: Translations, *location: str) -> Text:
        names = list(self.scope.dimensions)
        return checked_text(words, names, self.document, "questions", *location)

    def _outcome(self, key: str, spec: QuestionSpec) -> Outcome | None:
        if not (spec.outcome.text() or spec.image):
            return None
        if spec.choices is None:
            raise Refusal(_ONLY_A_CHOICE)
        return Outcome(self._shown_text(spec.outcome, key, "outcome"), picture(spec.image))

    def _choice(self, key: str, name: str, spec: ChoiceSpec) -> Choice:
        with self.document.at("questions", key, "choices", name, "when"):
            when = Number(spec.right) if spec.when is None else self.scope.test(spec.when)
            return Choice(
                name,
                self._shown_text(spec.text, key, "choices", name, "text"),
                when,
                self._shown_text(spec.reply, key, "choices", name, "reply"),
                place_named(name, spec.text.text(), self.cases.values()),
            )

    def _usual_tolerance(self, step: Step) -> Tolerance:
        if step.role == "roughness" or self._is_roughness(step):
            return Tolerance(ROUGHNESS_TOLERANCE)
        if step.role in ("head", "piezometric_head", "highest_elevation", "suction_limit"):
            return Tolerance(absolute=_LEVEL_TOLERANCE)
        pipes = (
            self.cases[case].pipes[q.names[0]]
            for case, q in step.quantities
            if q.kind == "friction_factor"
        )
        charted = any(law.name in ROUGH_LAWS for pipe in pipes for law in pipe.friction)
        return Tolerance(CHART_TOLERANCE if charted else USUAL_TOLERANCE)

    def _is_roughness(self, step: Step) -> bool:
        return any(
            pipe.roughness == Symbol(step.name)
            for case in self.cases.values()
            for pipe in case.pipes.values()
        )


def picture(spec: ImageSpec | None) -> Picture | None:
    return Picture(spec.file, spec.alt.text()) if spec else None


def _tolerance(texts: list[str], asked: Unit) -> Tolerance:
    tolerance = Tolerance()
    for text in texts:
        number, unit = written_quantity(text)
        if number <= 0 or (unit.text != "%" and unit.dimension != asked.dimension):
            raise Refusal(_TOLERANCE)
        amount = number * unit.factor
        tolerance = (
            replace(tolerance, relative=amount)
            if unit.text == "%"
            else replace(tolerance, absolute=amount)
        )
    return tolerance
