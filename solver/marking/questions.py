"""Questions, their tolerances, and the answer key that a paper is marked against."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal

from solver.derivation.program import Program
from solver.formulas.evaluation import OUT_OF_DOMAIN, Values, evaluator, magnitude
from solver.formulas.tree import Expr, Number, names_in
from solver.quantities.dimensions import ANGLE, Dimension
from solver.quantities.references import Reference
from solver.quantities.units import Unit, coherent_unit
from solver.text import EMPTY, Text

# Relative tolerances, where the file gives none. A chart, Haaland and Swamee-Jain are up to 3.4 %
# from Colebrook, and a roughness read back from that is far less certain.
USUAL_TOLERANCE, CHART_TOLERANCE, ROUGHNESS_TOLERANCE = 0.01, 0.04, 0.15
# Slack for binary rounding alone, so that a boundary such as 2.02 for 2 ± 1 % is inside.
_ROUNDING = 1e-9
# A value this small beside the terms that it comes from is a zero.
_CANCELLED = 1e-9
_TINY = 1e-4  # in SI; what is left of terms that cancel is always smaller


@dataclass(frozen=True)
class Tolerance:
    """A relative and an absolute margin of error. An answer is inside if it is within either."""

    relative: float = 0.0
    absolute: float = 0.0


@dataclass(frozen=True)
class OwnMistake:
    """A mistake that the teacher expects: the value that it gives, and what to say."""

    formula: Expr
    message: Text


@dataclass(frozen=True, eq=False, kw_only=True)
class Question:
    is_written: ClassVar[bool] = False  # it is answered in sentences, which a person judges

    key: str
    text: Text
    hints: tuple[Text, ...] = ()
    points: float = 1.0
    follow_through: float = 1.0  # the share of the points that such an answer earns


@dataclass(frozen=True, eq=False, kw_only=True)
class NumberQuestion(Question):
    """A question with a numeric answer. It asks for the step of the same name."""

    unit: Unit
    tolerance: Tolerance
    # Whether the unit is shown beside the field, must be typed, or must be this very one.
    unit_rule: Literal["shown", "typed", "exact"] = "shown"
    mistakes: tuple[OwnMistake, ...] = ()
    reference: Reference | None = None  # of a pressure, where it is known
    manometer: str = ""  # for a manometer's reading, the name of its liquid's density

    @cached_property
    def is_angle(self) -> bool:
        return self.unit.dimension == ANGLE

    def gap(self, value: float, target: float) -> float:
        if self.is_angle:
            return abs(math.remainder(value - target, math.tau))
        return abs(value - target)


@dataclass(frozen=True)
class Choice:
    key: str
    text: Text
    when: Expr  # the test under which it is the right one
    reply: Text = EMPTY  # to a student who picks it wrongly
    place: str = ""  # of the installation, if the choice names one


@dataclass(frozen=True)
class Picture:
    file: str  # a name only: the solver never opens it
    alt: Text


@dataclass(frozen=True)
class Outcome:
    """What happens, for a student to see once they have predicted it."""

    text: Text
    image: Picture | None


@dataclass(frozen=True, eq=False, kw_only=True)
class ChoiceQuestion(Question):
    choices: tuple[Choice, ...]
    explanation: Text = EMPTY
    outcome: Outcome | None = None
    shuffles: bool = False  # the choices have no natural order

    @cached_property
    def tested(self) -> tuple[str, ...]:
        """The names of the data and steps that decide which choice is right."""
        return names_in(*(choice.when for choice in self.choices))

    @cached_property
    def always_right(self) -> Choice | None:
        return next((choice for choice in self.choices if choice.when == Number(1)), None)

    def choice(self, key: str) -> Choice | None:
        return next((choice for choice in self.choices if choice.key == key), None)

    def holding(self, values: Values) -> list[str]:
        """List the keys of the choices whose test holds exactly.

        `right_choices` allows for ties.
        """
        return [choice.key for choice in self.choices if evaluator(choice.when)(values)]


@dataclass(frozen=True, eq=False)
class Scheme:
    """The steps, questions and units that marking needs and that all variants share."""

    program: Program
    questions: Mapping[str, Question]
    units: Mapping[str, Unit]  # of the data
    system: Literal["SI", "US"]

    @cached_property
    def numeric(self) -> dict[str, NumberQuestion]:
        return {key: q for key, q in self.questions.items() if isinstance(q, NumberQuestion)}

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        data = {name: unit.dimension for name, unit in self.units.items()}
        return data | {name: step.dimension for name, step in self.program.steps.items()}

    @cached_property
    def behind(self) -> dict[str, set[str]]:
        """For each number asked, its own name and all that it is computed from."""
        return {key: self.program.behind([key]) for key in self.numeric}

    def shown_unit(self, name: str) -> Unit | None:
        """Return the unit in which a datum is given, or a question asked."""
        question = self.numeric.get(name)
        return question.unit if question else self.units.get(name)

    def needs_converting(self, unit: Unit) -> bool:
        """Tell whether a unit is not the one that formulas take. No angle's unit counts."""
        coherent = coherent_unit(unit.dimension, self.system)
        return unit.dimension != ANGLE and not math.isclose(unit.factor, coherent.factor)

    def scale(self, key: str, values: Values) -> float:
        """Return a value's size, on which a relative tolerance is based.

        For a zero, it is the size of the terms that cancel, in this step or before.
        """
        if abs(values[key]) >= _TINY:
            return abs(values[key])
        scaled, behind = dict(values), self.behind.get(key) or self.program.behind([key])
        for name, step in self.program.steps.items():
            if name in behind and step.formula is not None and not step.implicit:
                with suppress(*OUT_OF_DOMAIN):
                    terms = magnitude(step.formula, scaled)
                    scaled[name] = (
                        terms if abs(values[name]) <= _CANCELLED * terms else values[name]
                    )
        return abs(scaled[key])

    def allowance(self, question: NumberQuestion, values: Values) -> float:
        """Return how far an answer may be from its value among `values`."""
        size = abs(values[question.key])
        if question.is_angle:
            size = abs(math.remainder(size, math.tau))
            size = size if size > _CANCELLED else 1.0
        else:
            size = self.scale(question.key, values)
        tolerance = question.tolerance
        return max(tolerance.relative * size, tolerance.absolute) * (1 + _ROUNDING)

    def accepts(self, question: NumberQuestion, value: float, values: Values) -> bool:
        return question.gap(value, values[question.key]) <= self.allowance(question, values)
