"""An exercise, checked and ready to give variants."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from random import Random

from solver.derivation.steps import Loop
from solver.exercise.definition import Definition
from solver.exercise.random_draws import Drawer
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import ImpossibleData, Variant, by_steps_alone, with_data
from solver.marking.diagnosis import reruns
from solver.marking.follow_through import route_from
from solver.marking.questions import Scheme
from solver.text import LANGUAGES


class Exercise(Definition):
    @property
    def reasoning_questions(self) -> list[ReasoningQuestion]:
        return [q for q in self.questions.values() if isinstance(q, ReasoningQuestion)]

    def variant(
        self,
        seed: int | None = None,
        given: Mapping[str, str | float] | None = None,
        language: str = "en",
    ) -> Variant:
        """Make a variant from data drawn for `seed`, or else nominal ones, overridden by `given`.

        Raises `ImpossibleData`. `language` is the one that `given` was typed in.
        """
        if seed is None:
            numbers = self.nominal_numbers()
        else:
            drawn = self.drawer.draw(Random(f"{self.slug} {seed}"))
            if not given:
                return drawn
            numbers = dict(drawn.numbers)
        return with_data(self, numbers, given or {}, language)

    def restored(self, data: Mapping[str, str]) -> Variant:
        """Rebuild a variant of this very exercise, like `variant(given=data)` but much faster.

        `data` were checked when that one was made, so the installation is solved only if asked for.
        """
        if self._plain_scheme and (numbers := self._stored_numbers(data)):
            return by_steps_alone(self, self._plain_scheme, numbers)
        return self.variant(given=data)

    def _stored_numbers(self, data: Mapping[str, str]) -> dict[str, float] | None:
        """Parse stored data into numbers, or return None unless they are as a variant writes them.

        Only a convention may be left out.
        """
        numbers = {}
        for name, parameter in self.parameters.items():
            if name not in data and parameter.is_convention:
                numbers[name] = parameter.nominal
                continue
            try:
                numbers[name] = float(data.get(name, "").partition(" ")[0])
            except ValueError:
                return None
            if parameter.stored(numbers[name]) != data[name]:
                return None
        return numbers if data.keys() <= numbers.keys() else None

    @cached_property
    def _plain_scheme(self) -> Scheme | None:
        """The steps, if neither their form nor a first guess comes from the numerical solution."""
        scheme = self.variant().scheme
        pipes = (pipe for case in self.cases.values() for pipe in case.installation.pipes.values())
        is_plain = not (
            any(pipe.reversible for pipe in pipes)
            or any(isinstance(entry, Loop) for entry in scheme.program.entries)
            or any(step.formula is None for step in scheme.program.steps.values())
        )
        return scheme if is_plain else None

    def prepare(self) -> None:
        """Fill the caches that the first draw and the first answers would otherwise wait for."""
        variant = self.variant()
        with suppress(ImpossibleData):
            variant = self.restored(self.variant(seed=0).data)
            _ = self.drawer.watches
        scheme, keys = variant.scheme, list(variant.scheme.numeric)
        for rank, key in enumerate(keys):
            reruns(scheme, key)
            earlier = frozenset(scheme.behind[key].intersection(keys[:rank]))
            reruns(scheme, key, route_from(scheme, (key,), earlier)[0])
        for language in LANGUAGES:
            for question in self.reasoning_questions:
                question.mark(variant, question.answer(variant), language)

    @cached_property
    def drawer(self) -> Drawer:
        return Drawer(self)
