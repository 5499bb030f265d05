"""Saved text that differs from an answer which the student has already submitted."""

from collections.abc import Iterator
from dataclasses import dataclass

import solver
from exercises.homework.drafts import drafts_of
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import Part
from solver.marking.questions import NumberQuestion


@dataclass(frozen=True)
class UnsentChange:
    part: Part
    title: str
    number: int
    key: str
    text: str  # as it is saved
    submitted: str  # these two in words
    changed: str

    @property
    def check_url(self) -> str:
        return self.part.url("check", key=self.key)

    @property
    def discard_url(self) -> str:
        return self.part.url("discard", key=self.key)


def unsent_changes_in(part: Part, language: str) -> Iterator[UnsentChange]:
    drafts = {key: draft for key, draft in drafts_of(part).items() if draft.text.strip()}
    drafts = {key: draft for key, draft in drafts.items() if key not in part.item.left_out}
    if not any(part.results.get(key, {}).get("verdict") for key in drafts):
        return
    variant, standing = problem_of(part).variant, Ledger.of(part).standing

    def in_words(key: str, answer: solver.Answer) -> str:
        """Return an answer as readable text.

        A number stays as typed. The other kinds store a code, which their echo puts in words.
        """
        if isinstance(variant.exercise.questions[key], NumberQuestion):
            return answer.text
        return variant.mark({key: answer}, language)[key].echo or answer.text

    title = variant.exercise.title(language)
    for number, key in enumerate(variant.exercise.questions, 1):
        if key in drafts and key in standing and drafts[key].text != standing[key].answer.text:
            before, after = in_words(key, standing[key].answer), in_words(key, drafts[key].answer)
            yield UnsentChange(part, title, number, key, drafts[key].text, before, after)
