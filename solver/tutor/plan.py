"""The steps that lead to one question's answer, from the data and the questions before it."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from solver.derivation.steps import Step
from solver.formulas.evaluation import Values
from solver.marking.questions import ChoiceQuestion, Question, Scheme
from solver.marking.self_marked import SelfMarkedQuestion


@dataclass(frozen=True, eq=False)
class Plan:
    question: Question
    goals: tuple[str, ...]  # the values that the question asks for, or is about
    steps: tuple[Step, ...]  # in the order in which they are computed
    earlier: frozenset[str]  # the number questions before it

    @property
    def goal(self) -> Step | None:
        """The step that gives the answer, if a single one does."""
        if isinstance(self.question, ChoiceQuestion):
            return None
        return next((step for step in self.steps if step.name in self.goals), None)

    @property
    def on_the_way(self) -> list[Step]:
        goal = self.goal
        return [step for step in self.steps if step is not goal]


@lru_cache(maxsize=1024)
def plan_for(scheme: Scheme, key: str) -> Plan:
    question, keys = scheme.questions[key], list(scheme.questions)
    earlier = frozenset(keys[: keys.index(key)]).intersection(scheme.numeric)
    if isinstance(question, ChoiceQuestion):
        goals = question.tested
    else:
        about = question.about if isinstance(question, SelfMarkedQuestion) else key
        goals = (about,) if about in scheme.program.steps else ()
    known = earlier if isinstance(question, ChoiceQuestion) else earlier.difference(goals)
    needed = scheme.program.behind(goals, known) - known
    steps = tuple(step for name, step in scheme.program.steps.items() if name in needed)
    return Plan(question, goals, steps, earlier)


def secrets(scheme: Scheme, values: Values, found: Collection[str]) -> frozenset[str]:
    """Name the values that would give away the answer to a question that is not yet `found`.

    They are that answer, and any step with the same value: a pipe's speed may be its jet's.
    """
    asked = [key for key in scheme.numeric if key not in found]
    return frozenset(
        name
        for name, step in scheme.program.steps.items()
        if name not in found
        and any(
            step.dimension == scheme.dimensions[key]
            and math.isclose(abs(values[name]), abs(values[key]))
            for key in asked
        )
    )
