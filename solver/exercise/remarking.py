"""Marking after one answer has changed, without judging the earlier ones again."""

from collections.abc import Mapping, Sequence

from solver.exercise.notation import Notation
from solver.exercise.reasoning import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.diagnosis import Finding
from solver.marking.paper import Answer, Mark, Paper
from solver.marking.questions import NumberQuestion
from solver.reading.quantity import Typed
from solver.text import EMPTY

Outcome = tuple[str, Sequence[str]]  # a verdict, and the keys of its mistakes


class _Resumed(Paper):
    settled: Mapping[str, Outcome]

    def _judge(self, question: NumberQuestion, typed: Typed) -> Mark:
        verdict, mistakes = self.settled.get(question.key, ("", ()))
        # A follow-through is judged again, for the questions that it traces back to.
        if verdict in ("correct", "imprecise", "incorrect"):
            findings = tuple(Finding(key, question.key, EMPTY) for key in mistakes)
            return Mark(verdict, 0, "", findings=findings)  # type: ignore[arg-type]
        return super()._judge(question, typed)


def mark_from(
    variant: Variant,
    answers: Mapping[str, Answer],
    changed: str,
    outcomes: Mapping[str, Outcome],
    language: str,
) -> dict[str, Mark]:
    """What `Variant.mark` gives for the changed answer, and for those that may follow from it.

    `outcomes` are those of the answers before the change.
    """
    questions = variant.exercise.questions
    if isinstance(questions[changed], ReasoningQuestion):
        return variant.mark({changed: answers[changed]}, language)
    keys = list(questions)
    rank = keys.index(changed)
    earlier = [key for key in keys[:rank] if key in answers and key in variant.scheme.numeric]
    affected = keys[rank:] if changed in variant.scheme.numeric else [changed]
    paper = _Resumed(variant.scheme, variant.values, language, Notation(variant, language).plain)
    paper.settled = {key: outcomes[key] for key in earlier}
    marks = paper.mark({key: answers[key] for key in (*earlier, *affected) if key in answers})
    return {key: marks[key] for key in affected if key in marks}
