"""Drawing data until they make a sound variant."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from random import Random
from typing import TYPE_CHECKING

from solver.exercise.physics import cavitation, is_near, near_a_change_of_law
from solver.exercise.variant import Faulty, ImpossibleData, Variant, as_text, solved
from solver.formulas.evaluation import Evaluator, Undefined, evaluator
from solver.formulas.tree import Apply, Symbol, walk
from solver.hydraulics.sizes import Impossible
from solver.marking.hidden import Watch, avoidable, is_hidden
from solver.marking.questions import ChoiceQuestion, Scheme
from solver.text import Text

if TYPE_CHECKING:
    from solver.exercise.model import Exercise

MOST_DRAWS = 200
_MOST_HIDING = 6  # sound draws passed over because a mistake would go unseen in them
_SAMPLES = 24

_THRESHOLD = Text(
    "A Reynolds number is within 5 % of a change of regime.",
    "Un nombre de Reynolds est à moins de 5 % d’un changement de régime.",
)
_EXHAUSTED = Text(
    "No sound data were found in {count} draws. The last was refused because: {cause}",
    "Aucun jeu de données correct en {count} tirages. Le dernier a été refusé pour cette raison :"
    " {cause}",
)


class Drawer:
    def __init__(self, exercise: "Exercise") -> None:
        self.exercise = exercise

    def once(self, random: Random) -> Variant:
        """One draw, or `Impossible` with the reason to draw again."""
        numbers: dict[str, float] = {}
        values: dict[str, float] = {}
        for name, parameter in self.exercise.parameters.items():
            try:
                numbers[name] = parameter.draw(random, values)
            except Undefined as error:
                raise Impossible(error.message, (name,)) from None
            values[name] = parameter.unit.to_si(numbers[name])
        try:
            variant = solved(self.exercise, numbers, drawn=True)
        except Faulty as fault:
            fault.numbers, fault.data = numbers, as_text(self.exercise, numbers)
            raise
        for warning in variant.warnings:
            if warning not in map(cavitation, variant.flows.values()):
                raise Impossible(warning)
        if any(map(near_a_change_of_law, variant.flows.values())) or _near_a_named_regime(variant):
            raise Impossible(_THRESHOLD)
        return variant

    def sound(
        self, random: Random, refused: Callable[[Impossible], object] = lambda _: None
    ) -> Variant:
        for _ in range(MOST_DRAWS):
            try:
                return self.once(random)
            except Impossible as error:
                refused(error)
                cause = error.message
        raise ImpossibleData({"": _EXHAUSTED.fill(count=MOST_DRAWS, cause=cause)})

    def draw(
        self, random: Random, refused: Callable[[Impossible], object] = lambda _: None
    ) -> Variant:
        """A sound variant, and where possible one whose tolerances hide no essential mistake."""
        for _ in range(_MOST_HIDING):
            variant = self.sound(random, refused)
            watches = self._watches.get(variant.scheme, ())
            if not any(is_hidden(variant.scheme, watch, variant.values) for watch in watches):
                break
        return variant

    @cached_property
    def _watches(self) -> dict[Scheme, list[Watch]]:
        random = Random(0)
        samples = [self.sound(random) for _ in range(_SAMPLES)]
        return {
            scheme: avoidable(
                scheme, [variant.values for variant in samples if variant.scheme is scheme]
            )
            for scheme in {variant.scheme for variant in samples}
        }


@lru_cache(maxsize=64)
def _named_regimes(scheme: Scheme) -> list[tuple[Evaluator, Evaluator]]:
    """Each Reynolds number that a choice hangs on, and its threshold."""
    numbers = {Symbol(s.name) for s in scheme.program.steps.values() if s.role == "reynolds"}
    tests = (
        node
        for question in scheme.questions.values()
        if isinstance(question, ChoiceQuestion)
        for choice in question.choices
        for node in walk(choice.when)
    )
    pairs = (
        sorted(test.args, key=lambda side: side not in numbers)
        for test in tests
        if isinstance(test, Apply) and test.op[0] in "<>" and numbers.intersection(test.args)
    )
    return [(evaluator(number), evaluator(threshold)) for number, threshold in pairs]


def _near_a_named_regime(variant: Variant) -> bool:
    return any(
        is_near(number(variant.values), threshold(variant.values))
        for number, threshold in _named_regimes(variant.scheme)
    )
