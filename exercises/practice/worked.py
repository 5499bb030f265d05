"""What templates/practice/worked.html shows, on every page that has a correction."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import solver
from exercises.practice.questions import Question
from solver.presentation import pages


@dataclass(frozen=True)
class Comparison:
    question: Question
    right_html: str


def worked_context(
    variant: solver.Variant,
    questions: Iterable[Question],
    marks: Mapping[str, solver.Mark],
    language: str,
) -> dict[str, Any]:
    """All but its `plots`, whose addresses are the page's own."""
    comparisons = {
        one.field.key: Comparison(one, pages.right_answer(variant, one.field.key, language))
        for one in questions
    }
    blocks = pages.correction(variant, language, marks)
    return {
        "comparisons": list(comparisons.values()),
        "steps": [(block, comparisons.get(block.question or "")) for block in blocks],
    }
