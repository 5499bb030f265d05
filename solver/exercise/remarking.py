"""Marking after one answer has changed, without judging the earlier ones again."""

from collections.abc import Mapping

from solver.exercise.reasoning import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.paper import Answer, Judged, Mark


def mark_from(
    variant: Variant,
    answers: Mapping[str, Answer],
    changed: str,
    outcomes: Mapping[str, Judged],
    language: str,
) -> dict[str, Mark]:
    """What `Variant.mark` gives for the changed answer, and for those that may follow from it.

    `outcomes` are those of the answers before the change.
    """
    questions, numeric = variant.exercise.questions, variant.scheme.numeric
    if isinstance(questions[changed], ReasoningQuestion):
        return variant.mark({changed: answers[changed]}, language)
    keys = list(questions)
    rank = keys.index(changed)
    earlier = {key: outcomes[key] for key in keys[:rank] if key in answers and key in numeric}
    affected = keys[rank:] if changed in numeric else [changed]
    sent = {key: answers[key] for key in (*earlier, *affected) if key in answers}
    return variant.paper(language).mark(sent, earlier)
