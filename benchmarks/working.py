"""How well and how fast the working pad judges the model-labelled workings of `workings/`.

In a file, `== en` or `== fr` starts a working. A true line starts with + and a false one with -.
Each false line is judged alone, after the true lines above it.
"""

import sys
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import solver
from benchmarks.typed_papers import exercise

FOLDER = Path(__file__).parent / "workings"
TARGET, LINES, MILLISECONDS = 0.99, 20, 50

Labelled = list[tuple[bool, str]]


def workings() -> Iterator[tuple[str, str, Labelled]]:
    """Yield each working's exercise, its language, and its lines with whether each is true."""
    for path in sorted(FOLDER.glob("*.txt")):
        for block in path.read_text(encoding="utf-8").split("== ")[1:]:
            language, *lines = filter(None, block.splitlines())
            yield path.stem, language, [(line[0] == "+", line[2:]) for line in lines]


def judged(slug: str, language: str, lines: Labelled) -> Iterator[tuple[bool, str, solver.Mark]]:
    variant, above = exercise(slug).variant(), list[str]()
    for is_true, line in lines:
        yield is_true, line, variant.mark_working("\n".join([*above, line]), language)[-1]
        above += [line] * is_true


def is_as_labelled(is_true: bool, mark: solver.Mark) -> bool:
    return mark.verdict in (("correct", "noted") if is_true else ("incorrect",))


def _milliseconds(slug: str, language: str, lines: Labelled) -> float:
    """Time 20 lines, the false ones too, on a variant that the pad has not met."""
    text = "\n".join([line for _, line in lines * 3][:LINES])
    variant, start = exercise(slug).variant(), time.process_time()
    variant.mark_working(text, language)
    return 1000 * (time.process_time() - start)


def main() -> int:
    counts, agreed, times = Counter[bool](), Counter[bool](), []
    for slug, language, lines in workings():
        for is_true, line, mark in judged(slug, language, lines):
            counts[is_true] += 1
            agreed[is_true] += is_as_labelled(is_true, mark)
            if not is_as_labelled(is_true, mark):
                print(f"{slug}: {'+' if is_true else '-'} {line} | {mark.verdict} {mark.message}")
        times.append(_milliseconds(slug, language, lines))
    for is_true, name in ((True, "True lines accepted"), (False, "False lines caught")):
        share = agreed[is_true] / counts[is_true]
        print(f"{name}: {agreed[is_true]} of {counts[is_true]}, {share:.1%} (target {TARGET:.0%})")
    print(
        f"{LINES} lines: median {median(times):.0f} ms, slowest {max(times):.0f} ms"
        f" (target {MILLISECONDS} ms)"
    )
    is_accurate = all(agreed[label] >= TARGET * counts[label] for label in counts)
    return 0 if is_accurate and median(times) < MILLISECONDS else 1


if __name__ == "__main__":
    sys.exit(main())
