"""The steps that lead to one question's answer, from the data and the questions before it."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache

from solver.derivation.steps import Loop, Step
from solver.formulas.evaluation import Values
from solver.marking.questions import ChoiceQuestion, Question, Scheme
from solver.marking.self_marked import SelfMarkedQuestion
from solver.tutor.networks import hand_scheme


@dataclass(frozen=True, eq=False)
class Plan:
    """The steps that one question adds to the working, and what it takes from earlier ones."""

    question: Question
    goals: tuple[str, ...]  # the values that the question asks for, or is about
    steps: tuple[Step, ...]  # in the order in which they are computed
    earlier: frozenset[str]  # the number questions before it
    # Values that take long to find and lay on the way to an earlier question, with its number.
    recalled: Mapping[str, int]
    # The flows among its steps that an earlier question's Hardy Cross tables hold, likewise.
    tabulated: Mapping[str, int]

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

    @property
    def to_balance(self) -> list[Step]:
        """A flow of each looped network that this question is the first to need."""
        fresh = (step for step in self.steps if step.balanced and step.name not in self.tabulated)
        return list({step.balanced: step for step in fresh}.values())

    @property
    def recalled_by_question(self) -> dict[int, list[str]]:
        numbers = sorted(set(self.recalled.values()))
        return {n: [name for name, its in self.recalled.items() if its == n] for n in numbers}


def plan_for(scheme: Scheme, key: str) -> Plan:
    """Plan a question as it is worked by hand."""
    return plan_in(hand_scheme(scheme), key)


@lru_cache(maxsize=1024)
def plan_in(scheme: Scheme, key: str) -> Plan:
    """Plan a question by exactly these steps."""
    question, keys = scheme.questions[key], list(scheme.questions)
    earlier = frozenset(keys[: keys.index(key)]).intersection(scheme.numeric)
    if isinstance(question, ChoiceQuestion):
        goals = question.tested
    else:
        about = question.about if isinstance(question, SelfMarkedQuestion) else key
        goals = (about,) if about in scheme.program.steps else ()
    known = earlier if isinstance(question, ChoiceQuestion) else earlier.difference(goals)
    is_reasoning = isinstance(question, SelfMarkedQuestion)
    met = {} if is_reasoning else _met_before(scheme, earlier, goals)
    flows = {name: step.balanced for name, step in scheme.program.steps.items() if step.balanced}
    needed = scheme.program.behind(goals, {*known, *met, *flows}) - known
    tabulated = {}
    for name in (needed - met.keys()) & flows.keys():
        asking = (
            n for n, one in enumerate(keys, 1) if one in earlier and name in scheme.behind[one]
        )
        if number := next(asking, None):
            tabulated[name] = number
        else:
            needed |= scheme.program.behind(flows[name].network.names, {*known, *met}) - known
    recalled = {name: number for name, number in met.items() if name in needed}
    needed -= recalled.keys()
    steps = tuple(step for name, step in scheme.program.steps.items() if name in needed)
    return Plan(question, goals, steps, earlier, recalled, tabulated)


def _met_before(scheme: Scheme, earlier: frozenset[str], goals: tuple[str, ...]) -> dict[str, int]:
    """Find the values on the way to earlier questions that need Bernoulli's equation or a loop.

    Each comes with the number of its first question. Quicker ones, such as areas, are found again.
    """
    loops = (entry for entry in scheme.program.entries if isinstance(entry, Loop))
    trials = {step.name for loop in loops for step in loop.inner}
    slow: set[str] = set()
    for name, step in scheme.program.steps.items():
        if name not in earlier and (step.setup or step.implicit or slow.intersection(step.uses)):
            slow.add(name)
    slow -= {*trials, *goals, *scheme.numeric}
    met: dict[str, int] = {}
    for number, key in enumerate(scheme.questions, 1):
        for name in scheme.behind[key] & slow if key in earlier else ():
            met.setdefault(name, number)
    return {name: met[name] for name in scheme.program.steps if name in met}


def values_to_hide(scheme: Scheme, values: Values, found: Collection[str]) -> frozenset[str]:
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
