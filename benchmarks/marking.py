"""How well, and how fast, simulated papers are marked. docs/marking.md has the method.

python -m benchmarks.marking [--seed N] [--details] [SLUG ...]
"""

import argparse
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from random import Random
from statistics import median

from benchmarks.typed_papers import SLUGS, exercise, on_paper, plantable, sit, written
from solver.exercise.variant import Variant
from solver.marking.paper import Mark

RIGHT_PAPERS = 500  # for each exercise
PLANTED_VARIANTS = 10
RANDOM_VARIANTS = 30

FULL_CREDIT, NAMED, FALSE_ALARMS, MILLISECONDS = 0.999, 0.95, 0.05, 2.0


@dataclass
class Share:
    """How many trials of one measure came out true, by where they were made."""

    title: str
    least: float = 0.0
    most: float = 1.0
    sought: bool = False  # whether hits are good, where there is no target to say so
    trials: Counter[str] = field(default_factory=Counter)
    hits: Counter[str] = field(default_factory=Counter)

    def count(self, where: str, hit: bool) -> None:
        self.trials[where] += 1
        self.hits[where] += hit

    @property
    def share(self) -> float:
        return self.hits.total() / (self.trials.total() or 1)

    @property
    def met(self) -> bool:
        return self.least <= self.share <= self.most

    def lines(self, details: bool) -> Iterator[str]:
        target = f"≥ {self.least:.1%}" if self.least else f"≤ {self.most:.0%}" * (self.most < 1)
        counts = f"{self.hits.total()} / {self.trials.total()}"
        verdict = "" if self.met else "MISSED"
        yield f"{self.title:<72}{self.share:>8.2%}{counts:>18}  {target} {verdict}".rstrip()
        against = self.trials - self.hits if self.least or self.sought else +self.hits
        for where, count in against.most_common(30 if details else 0):
            yield f"      {count:>5} of {self.trials[where]:<5} {where}"


class Tally:
    def __init__(self) -> None:
        self.shares: dict[str, Share] = {}
        self.seconds: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))

    def __call__(
        self, title: str, least: float = 0.0, most: float = 1.0, sought: bool = False
    ) -> Share:
        if title not in self.shares:
            self.shares[title] = Share(title, least, most, sought)
        return self.shares[title]


def right_work(tally: Tally, variant: Variant) -> None:
    slug, typed = variant.exercise.slug, sit(variant, rounding=True)
    short = [key for key, mark in variant.mark(typed).items() if mark.credit < 1]
    tally("Right work: papers with full credit", FULL_CREDIT).count(slug, not short)
    for key, text in typed.items():
        tally("Right work: answers with full credit, each marked alone", sought=True).count(
            f"{slug} {key}", variant.mark({key: text})[key].credit == 1
        )


def _first_wrong(marks: Mapping[str, Mark]) -> str | None:
    return next((key for key, mark in marks.items() if mark.verdict != "correct"), None)


def planted_mistakes(tally: Tally, variant: Variant) -> None:
    for rounding in (False, True):
        title = f"Planted, {'rounded' if rounding else 'exact'} intermediates:"
        for plant in plantable(variant):
            where = f"{variant.exercise.slug} {plant.mistake} {plant.place}"
            typed = sit(variant, rounding, plant)
            marks = variant.mark(typed)
            key = _first_wrong(marks)
            finished = len(typed) == len(on_paper(variant))
            tally(f"{title} stay inside every tolerance").count(where, not key and finished)
            tally(f"{title} lead to no number").count(where, not key and not finished)
            if key is None:
                continue
            where, named = f"{where} at {key}", marks[key].mistakes
            alone = variant.mark({key: typed[key]})[key].mistakes
            tally(f"{title} named", NAMED).count(where, plant.mistake in named)
            tally(f"{title} named, that question answered alone", sought=True).count(
                where, plant.mistake in alone
            )
            tally(f"{title} named together with another").count(
                where, plant.mistake in named and len(named) > 1
            )
            tally(f"{title} only another one named").count(
                f"{where} as {named}", bool(named) and plant.mistake not in named
            )


def _wrong_number(variant: Variant, key: str, factor: float, digits: int, random: Random) -> str:
    """Draw a wrong answer, outside the tolerance and log-uniform around the right value."""
    question = variant.scheme.numeric[key]
    right = question.unit.from_si(variant.values[key]) or 1.0
    for _ in range(100):
        text = written(right * factor ** random.uniform(-1, 1), digits)
        if not variant.scheme.accepts(question, question.unit.to_si(float(text)), variant.values):
            break
    return text


def random_numbers(tally: Tally, variant: Variant, random: Random) -> None:
    slug, right = variant.exercise.slug, sit(variant)
    order = on_paper(variant)
    for key in variant.scheme.numeric:
        earlier = {other: right[other] for other in order[: order.index(key)]}
        for factor, most in (2, FALSE_ALARMS), (10, FALSE_ALARMS), (1.1, 1.0):
            for digits in (3, 4):
                title = f"Random, within a factor {factor}, {digits} digits: diagnosed"
                text = _wrong_number(variant, key, factor, digits, random)
                for setting, others in ("alone", {}), ("after right answers", earlier):
                    start = time.perf_counter()
                    mark = variant.mark({**others, key: text})[key]
                    tally.seconds[setting][slug].append(time.perf_counter() - start)
                    tally(f"{title}, {setting}", most=most).count(
                        f"{slug} {key}", bool(mark.mistakes)
                    )


def measure(slugs: list[str], seed: int) -> Tally:
    tally = Tally()
    for slug in slugs:
        random = Random(f"{slug} {seed}")
        variants = [
            exercise(slug).variant(seed=random.getrandbits(32)) for _ in range(RIGHT_PAPERS)
        ]
        for variant in variants:
            right_work(tally, variant)
        for variant in variants[:PLANTED_VARIANTS]:
            planted_mistakes(tally, variant)
        for variant in variants[:RANDOM_VARIANTS]:
            random_numbers(tally, variant, random)
    return tally


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("slugs", nargs="*", default=SLUGS, metavar="SLUG")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--details", action="store_true", help="say where the misses are")
    options = parser.parse_args()
    tally = measure(options.slugs, options.seed)
    met = all(share.met for share in tally.shares.values())
    for share in tally.shares.values():
        print(*share.lines(options.details), sep="\n")
    for setting, seconds in tally.seconds.items():
        overall = 1000 * median(each for times in seconds.values() for each in times)
        worst, slug = max((1000 * median(times), slug) for slug, times in seconds.items())
        met &= overall < MILLISECONDS
        print(
            f"Marking one wrong answer {setting}: median {overall:.2f} ms (< {MILLISECONDS:g} ms);"
            f" slowest exercise {worst:.2f} ms, {slug}"
        )
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
