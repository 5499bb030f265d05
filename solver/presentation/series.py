"""Draw several variants with different data. A series always gives the same ones."""

from itertools import count, islice

from solver.exercise.model import Exercise
from solver.exercise.variant import Variant

MOST_TRIES = 12  # at data that no earlier variant has
_SEEDS_PER_SERIES = 10_000


def draw_series(exercise: Exercise, series: int, copies: int) -> list[Variant]:
    """Draw variants, which repeat only if the exercise has too few. Raises `ImpossibleData`.

    Asking for more copies leaves the first ones as they were.
    """
    seeds = count(series * _SEEDS_PER_SERIES)
    drawn: list[Variant] = []
    tries = MOST_TRIES
    for _ in range(copies):
        for seed in islice(seeds, tries):
            variant = exercise.variant(seed)
            if all(variant.data != earlier.data for earlier in drawn):
                break
        else:
            tries = 1  # the exercise has few variants, and most of them are taken
        drawn.append(variant)
    return drawn
