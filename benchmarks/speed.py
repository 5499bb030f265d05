"""Median times to draw and solve a variant, and to draw its figures: python -m benchmarks.speed"""

import statistics
import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import solver
from solver.page_parts import illustrations

BANK = Path(__file__).parents[1] / "exercises" / "bank"
TARGETS = {"variant": 5.0, "schematic": 10.0, "grade-lines": 150.0}  # milliseconds
VARIANTS, FIGURES = 200, 9


def median_time(jobs: Iterable[Callable[[], object]]) -> float:
    """Return the jobs' median time in milliseconds, leaving out the first, which warms caches."""
    times = []
    for job in jobs:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[1:])


def measure(exercise: solver.Exercise) -> dict[str, float]:
    """Time each job of `TARGETS` that the exercise has: one with no pipe has no grade lines."""
    times = {
        "variant": median_time(partial(exercise.variant, seed) for seed in range(VARIANTS + 1))
    }
    variants = [exercise.variant(seed) for seed in range(FIGURES + 1)]
    kinds = {"schematic": illustrations.for_statement, "grade-lines": illustrations.for_correction}
    for kind, figures in kinds.items():
        found = [
            [f for f in figures(v, "en") if f.illustration.key.startswith(kind)] for v in variants
        ]
        if all(found):
            # The last case is the one with most in it.
            times[kind] = median_time(cases[-1].draw for cases in found)
    return times


def main() -> None:
    rows = {path.stem: measure(solver.load_exercise(path)) for path in sorted(BANK.glob("*.yaml"))}
    print(f"{'ms':24}", *(f"{kind:>12}" for kind in TARGETS))
    for slug, times in rows.items():
        print(f"{slug:24}", *(f"{times[k]:12.1f}" if k in times else " " * 12 for k in TARGETS))
    for kind, target in TARGETS.items():
        column = {slug: times[kind] for slug, times in rows.items() if kind in times}
        worst = max(column, key=lambda slug: column[slug])
        middle = statistics.median(column.values())
        verdict = "met" if column[worst] < target else "MISSED"
        print(
            f"{kind}: {middle:.1f} ms over the bank, at worst {column[worst]:.1f} ms"
            f" ({worst}); target {target:g} ms {verdict}"
        )


if __name__ == "__main__":
    main()
