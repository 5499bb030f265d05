"""The bank's exercises solved as on paper, from their statements, with nothing from `solver`.

A paper takes the data in SI and a pen, and yields each answer in SI as it reaches it.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from types import SimpleNamespace

from benchmarks.papers import channels, drills, forces, jets, meters, pipes, pumps, siphons
from benchmarks.papers.pen import Data, Pen, Plant, Work

PAPERS: dict[str, Callable[[Data, Pen], Work]] = {
    paper.__name__.replace("_", "-"): paper
    for topic in (jets, meters, siphons, pipes, pumps, forces, channels, drills)
    for paper in topic.PAPERS
}


def solve(
    slug: str, data: Mapping[str, float], rounding: bool = False, planted: Plant | None = None
) -> dict[str, float | str]:
    """Solve an exercise as on paper, and return its answers by question.

    A planted mistake may end the paper early, at the root of a negative number say.
    """
    work = PAPERS[slug](SimpleNamespace(**data), Pen(data["g"], rounding, planted))
    answers: dict[str, float | str] = {}
    with suppress(*((ArithmeticError, ValueError) if planted else ())):
        answers.update(work)
    return answers


def plantable(slug: str, data: Mapping[str, float]) -> list[Plant]:
    """List every mistake that can be planted in this paper."""
    pen = Pen(data["g"])
    list(PAPERS[slug](SimpleNamespace(**data), pen))
    return list(pen.offered)
