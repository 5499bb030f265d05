"""Marking after one answer has changed, without judging the earlier ones again."""

from collections.abc import Mapping
from dataclasses import replace

from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.paper import Answer, Judged, Mark


def mark_from(
    variant: Variant,
    answers: Mapping[str, Answer],
    changed: str,
    outcomes: Mapping[str, Judged],
    language: str,
) -> dict[str, Mark]:
    """Mark the changed answer and those that may follow from it, as `Variant.mark` would.

    `outcomes` are those of the answers before the change. Those answers were read once, so one
    that would now be refused keeps the value that it was marked with.
    """
    questions, numeric = variant.exercise.questions, variant.scheme.numeric
    if isinstance(questions[changed], ReasoningQuestion):
        return variant.mark({changed: answers[changed]}, language)
    keys = list(questions)
    rank = keys.index(changed)
    earlier = {key: outcomes[key] for key in keys[:rank] if key in answers and key in numeric}
    affected = keys[rank:] if changed in numeric else [changed]
    sent = {
        key: answers[key] if key == changed else replace(answers[key], was_read=True)
        for key in (*earlier, *affected)
        if key in answers and not isinstance(questions[key], ReasoningQuestion)
    }
    marks = variant.paper(language).mark(sent, earlier)
    return {
        key: mark for key, mark in marks.items() if key == changed or mark.verdict != "unreadable"
    }
