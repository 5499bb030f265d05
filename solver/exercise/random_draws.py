"""Drawing data until they make a sound variant."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, lru_cache
from random import Random

from solver.exercise.definition import Definition, Faulty
from solver.exercise.physics import is_near, near_a_change_of_law
from solver.exercise.variant import ImpossibleData, Variant, as_text, solve_variant
from solver.formulas.evaluation import Evaluator, Undefined, evaluator
from solver.formulas.tree import Apply, Symbol, walk
from solver.hydraulics.effort import OverBudget, budget
from solver.hydraulics.sizes import Impossible
from solver.marking.hidden import Watch, avoidable, essential, is_hidden
from solver.marking.questions import ChoiceQuestion, Scheme
from solver.text import Text, join

MOST_DRAWS = 200
_MOST_HIDING = 6  # sound draws passed over because a mistake would go unseen in them
_SAMPLES = 24
# In units of `effort`. The two together take under two seconds of one core.
DRAW_EFFORT, _SAMPLING_EFFORT = 130_000, 50_000

_THRESHOLD = Text(
    "A Reynolds number is within 5 % of a change of regime.",
    "Un nombre de Reynolds est à moins de 5 % d’un changement de régime.",
)
_EXHAUSTED = Text(
    "No sound data were found in {count} draws. The last was refused because: {cause}",
    "Aucun jeu de données correct en {count} tirages. Le dernier a été refusé pour cette raison :"
    " {cause}",
)
_TOO_LONG = Text(
    "Drawing the numbers takes too much computing. Use fewer pipes or questions, or narrow the"
    " ranges so that fewer draws are refused.",
    "Le tirage des données demande trop de calculs. Réduisez le nombre de conduites ou de"
    " questions, ou resserrez les plages pour que moins de tirages soient refusés.",
)
_LAST_REFUSED = Text(
    "The last draw was refused because: {cause}",
    "Le dernier tirage a été refusé pour cette raison : {cause}",
)


class Drawer:
    def __init__(self, exercise: Definition) -> None:
        self.exercise = exercise
        self._is_sampled = False

    def once(self, random: Random) -> Variant:
        """Draw and solve one variant, or raise `Impossible` with the reason to draw again."""
        numbers: dict[str, float] = {}
        values: dict[str, float] = {}
        for name, parameter in self.exercise.parameters.items():
            try:
                numbers[name] = parameter.draw(random, values)
            except Undefined as error:
                raise Impossible(error.message, (name,)) from None
            values[name] = parameter.unit.to_si(numbers[name])
        try:
            variant = solve_variant(self.exercise, numbers, drawn=self.exercise.is_random)
        except Faulty as fault:
            fault.numbers, fault.data = numbers, as_text(self.exercise, numbers)
            raise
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
        """Draw a sound variant, if possible one whose tolerances hide no essential mistake."""
        causes: list[Text] = []

        def note(error: Impossible) -> None:
            causes.append(_LAST_REFUSED.fill(cause=error.message))
            refused(error)

        variant, left = None, float(DRAW_EFFORT)
        for _ in range(_MOST_HIDING):
            try:
                with budget(left) as own:
                    variant = self.sound(random, note)
            except OverBudget as over:
                if over.budget is not own:
                    raise
                break
            left = own.left
            if not self._hides_a_mistake(variant):
                break
        if variant is None:
            raise ImpossibleData({"": join([_TOO_LONG, *causes[-1:]])})
        return variant

    def _hides_a_mistake(self, variant: Variant) -> bool:
        """Tell whether the tolerances hide a mistake that another draw would show.

        The samples are drawn only if some mistake is hidden.
        """
        scheme, values = variant.scheme, variant.values

        def any_hidden(watches: list[Watch]) -> bool:
            return any(is_hidden(scheme, watch, values) for watch in watches)

        if not (self._is_sampled or any_hidden(essential(scheme))):
            return False
        return any_hidden(self.watches.get(scheme, []))

    @cached_property
    def watches(self) -> dict[Scheme, list[Watch]]:
        """The mistakes worth drawing again for, as judged on a sample of variants."""
        random = Random(0)
        samples: list[Variant] = []
        try:
            with budget(_SAMPLING_EFFORT) as own, suppress(ImpossibleData):
                while len(samples) < _SAMPLES:
                    samples.append(self.sound(random))
        except OverBudget as over:
            if over.budget is not own:
                raise
        self._is_sampled = True
        return {
            scheme: avoidable(
                scheme, [variant.values for variant in samples if variant.scheme is scheme]
            )
            for scheme in {variant.scheme for variant in samples}
        }


@lru_cache(maxsize=64)
def _named_regimes(scheme: Scheme) -> list[tuple[Evaluator, Evaluator]]:
    """List each Reynolds number that a choice depends on, with its threshold."""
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
