"""Known mistakes that a question's tolerance would let through."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from solver.derivation.program import Runner
from solver.formulas.evaluation import Values
from solver.marking.diagnosis import is_covered, outcome, own_values, reruns
from solver.marking.mistakes import MISTAKES
from solver.marking.questions import NumberQuestion, Scheme

Watch = tuple[str, list[Runner]]  # a question, and the rerun that makes a mistake behind it


def _made_throughout(scheme: Scheme, key: str) -> dict[str, list[Runner]]:
    """Map each mistake to the runners of its first slip, the one that makes it throughout."""
    found: dict[str, list[Runner]] = {}
    for slip, _, runners, _ in reruns(scheme, key):
        if not slip.is_guess:
            found.setdefault(slip.mistake, runners)
    return found


def hidden_answers(scheme: Scheme, values: Values) -> Iterator[tuple[str, str, float]]:
    """Yield each question and mistake whose mistaken answer would be marked correct, with it."""
    for key, question in scheme.numeric.items():
        outcomes = {
            m: outcome(runners, key, values) for m, runners in _made_throughout(scheme, key).items()
        }
        outcomes |= {found.mistake: value for value, found in own_values(question, values)}
        for mistake, value in outcomes.items():
            if _hides(scheme, question, value, values) and not is_covered(
                mistake, value, outcomes.items()
            ):
                yield key, mistake, value


def essential(scheme: Scheme) -> list[Watch]:
    """List each essential mistake that can be made in each question."""
    return [
        (key, runners)
        for key in scheme.numeric
        for mistake, runners in _made_throughout(scheme, key).items()
        if MISTAKES[mistake].essential
    ]


def avoidable(scheme: Scheme, samples: Sequence[Values]) -> list[Watch]:
    """List the essential mistakes that hide in some of these variants, but in at most a third."""
    watches = essential(scheme)
    counts = Counter(
        rank
        for values in samples
        for rank, watch in enumerate(watches)
        if is_hidden(scheme, watch, values)
    )
    return [watches[rank] for rank, count in sorted(counts.items()) if count <= len(samples) / 3]


def is_hidden(scheme: Scheme, watch: Watch, values: Values) -> bool:
    key, runners = watch
    return _hides(scheme, scheme.numeric[key], outcome(runners, key, values), values)


def _hides(scheme: Scheme, question: NumberQuestion, value: float, values: Values) -> bool:
    """Whether a mistaken value differs from the right one, and is accepted all the same."""
    differs = math.isfinite(value) and not math.isclose(value, values[question.key], rel_tol=1e-7)
    return differs and scheme.accepts(question, value, values)
