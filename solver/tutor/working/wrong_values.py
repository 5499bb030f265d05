"""The wrong values that a student has after a wrong line, from which later lines may follow."""

import math
from collections.abc import Iterator
from contextlib import suppress

from solver.formulas.evaluation import OUT_OF_DOMAIN
from solver.marking.follow_through import route_from
from solver.tutor.working.chains import ROUNDING
from solver.tutor.working.vocabulary import Interpretation, Vocabulary

_MOST_GUESSES = 6


class WrongValues:
    """The values that a working's wrong lines have given so far."""

    def __init__(self, vocabulary: Vocabulary, truth: Interpretation) -> None:
        self.vocabulary, self.truth = vocabulary, truth
        self.values: dict[str, float] = {}
        self.right: dict[str, float] = {}  # what each should have been
        # A wrong equation with several unknowns gives a wrong value to whichever is solved for.
        self._guesses: list[dict[str, float]] = []

    def __bool__(self) -> bool:
        return bool(self.values or self._guesses)

    def hold(self, name: str, value: float, right: float) -> None:
        self.values |= dict.fromkeys(self.synonyms(name), value)
        self.right |= dict.fromkeys(self.synonyms(name), right)

    def guess(self, name: str, value: float) -> None:
        self._guesses = [dict.fromkeys(self.synonyms(name), value), *self._guesses][:_MOST_GUESSES]

    def drop(self, name: str) -> None:
        for one in self.synonyms(name):
            self.values.pop(one, None)
        self._guesses = [guess for guess in self._guesses if name not in guess]

    def synonyms(self, name: str) -> list[str]:
        """List the names of one quantity, such as a pipe's speed and that at each of its points."""
        dimensions, truth = self.vocabulary.dimensions, self.truth
        if not truth.get(name) or name in self.vocabulary.scheme.units:
            return [name]
        return [
            other
            for other, dimension in dimensions.items()
            if dimension == dimensions[name]
            and other not in self.vocabulary.scheme.units
            and math.isclose(truth[other], truth[name])
        ]

    def candidates(self, names: tuple[str, ...]) -> Iterator[dict[str, float]]:
        """Yield the values that a student may have, with and without what follows for `names`."""
        for guess in ({}, *self._guesses):
            held = self.values | guess
            yield self.truth | held
            with suppress(*OUT_OF_DOMAIN):
                yield self._consequences(held, names)

    def corrected(self, number: float) -> float:
        """Return the right value in place of a number that is one of the student's wrong ones."""
        wrong = (
            n
            for n, value in self.values.items()
            if math.isclose(value, number, rel_tol=ROUNDING / 2)
        )
        name = next(wrong, None) if number else None
        return number if name is None else self.right[name]

    def _consequences(self, held: dict[str, float], names: tuple[str, ...]) -> dict[str, float]:
        scheme, truth = self.vocabulary.scheme, self.truth
        values = truth | held
        steps = tuple(name for name in names if name in scheme.program.steps)
        for run in route_from(scheme, steps, frozenset(held.keys() & scheme.dimensions.keys()))[1]:
            run(values, truth)
        for name in self.vocabulary.general.intersection(names).difference(held):
            # At one total head, another speed makes another pressure.
            if name.startswith("p_") and (speed := "v" + name[1:]) in held:
                values[name] += truth["rho"] * (truth[speed] ** 2 - held[speed] ** 2) / 2
        return values
