"""What a student types: right, wrong and unreadable answers, none of them twice."""

from collections.abc import Iterator
from random import Random

from benchmarks.typed_papers import sit, written
from solver.exercise.variant import Variant

UNREADABLE, WRONG, GIVES_UP = 0.1, 0.35, 0.2
SLIPS = (0.1, 0.25, 0.5, 2, 4, 9.81, 1000)


def answers_to(variant: Variant, language: str, random: Random) -> Iterator[tuple[str, str]]:
    """Yield (question key, typed text) pairs, in the page's order and without end.

    A right answer would close its question, so the last number is never found.
    """
    right, sent = sit(variant), set()
    keys = [key for key in variant.exercise.questions if key in right]
    last = [key for key in keys if key in variant.scheme.numeric][-1]

    def local(text: str) -> str:
        return text.replace(".", ",") if language == "fr" else text

    def miss(key: str, *, is_readable: bool) -> tuple[str, str]:
        while True:
            slip = random.choice(SLIPS) * random.uniform(1, 1.2)
            number = written(float(right[key]) * slip, digits=4)
            answer = key, local(number) + ("" if is_readable else " kg")
            if answer not in sent:
                sent.add(answer)
                return answer

    for key in keys:
        if key not in variant.scheme.numeric:
            yield key, right[key]
        elif key != last:
            while (luck := random.random()) < UNREADABLE + WRONG:
                yield miss(key, is_readable=luck >= UNREADABLE)
                if random.random() < GIVES_UP:  # later answers are then judged from this one too
                    break
            else:
                yield key, local(right[key])
    while True:
        yield miss(last, is_readable=random.random() >= UNREADABLE)
