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
    times = {
        "variant": median_time(partial(exercise.variant, seed) for seed in range(VARIANTS + 1))
    }
    variants = [exercise.variant(seed) for seed in range(FIGURES + 1)]
    kinds = {"schematic": illustrations.for_statement, "grade-lines": illustrations.for_correction}
    for kind, figures in kinds.items():
        # The last case is the one with most in it.
        last = [
            [f for f in figures(v, "en") if f.illustration.key.startswith(kind)][-1]
            for v in variants
        ]
        times[kind] = median_time(figure.draw for figure in last)
    return times


def main() -> None:
    rows = {path.stem: measure(solver.load_exercise(path)) for path in sorted(BANK.glob("*.yaml"))}
    print(f"{'ms':24}", *(f"{kind:>12}" for kind in TARGETS))
    for slug, times in rows.items():
        print(f"{slug:24}", *(f"{times[kind]:12.1f}" for kind in TARGETS))
    for kind, target in TARGETS.items():
        worst = max(rows, key=lambda slug: rows[slug][kind])
        middle = statistics.median(times[kind] for times in rows.values())
        verdict = "met" if rows[worst][kind] < target else "MISSED"
        print(
            f"{kind}: {middle:.1f} ms over the bank, at worst {rows[worst][kind]:.1f} ms"
            f" ({worst}); target {target:g} ms {verdict}"
        )


if __name__ == "__main__":
    main()
