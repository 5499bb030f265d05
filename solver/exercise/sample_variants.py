"""Sound variants off the teacher's grid, at which to compare formulas."""

from contextlib import suppress
from functools import lru_cache
from random import Random

from solver.exercise.definition import Definition
from solver.exercise.random_draws import Drawer
from solver.exercise.variant import ImpossibleData, Variant, nominal_variant, solve_variant
from solver.hydraulics.sizes import Impossible

COUNT = 12
_SPREAD = 0.15
_TRIES = 12


def _nudged(start: Variant, random: Random) -> Variant | None:
    """Return a sound variant with the data moved at random, or None if none is found.

    All the data move, g and ρ too. Where that is never sound, fewer do, and by less.
    """
    for attempt in range(_TRIES):
        share, spread = (1.0, _SPREAD) if attempt < _TRIES / 3 else (0.5, _SPREAD / 3)
        numbers = {
            name: (number * (1 + random.uniform(-spread, spread)) or random.uniform(0, spread))
            if not start.exercise.parameters[name].is_constant and random.random() < share
            else number
            for name, number in start.numbers.items()
        }
        with suppress(Impossible):
            return solve_variant(start.exercise, numbers, drawn=True)
    return None


@lru_cache(maxsize=64)
def sample_variants(exercise: Definition) -> tuple[Variant, ...]:
    """Return the sample variants at which formulas are compared.

    They are the same in every process and for every student, so that a verdict never varies.
    """
    random, nominal = Random(0), nominal_variant(exercise)
    starts = [nominal]
    with suppress(ImpossibleData):
        while len(starts) < COUNT:
            starts.append(Drawer(exercise).sound(random))
    starts += [nominal] * (COUNT - len(starts))
    return tuple(_nudged(start, random) or start for start in starts)
