"""What a page may show of a part: its questions and their points."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

import solver
from exercises.homework.drafts import drafts_of, texts_of
from exercises.homework.explanations import reasons
from exercises.homework.models import ManualMark
from exercises.homework.number_formats import hundredths, points_text
from exercises.homework.scores import Result
from exercises.homework.submissions import PartState
from exercises.questions.component import VERDICT_NAMES, Question, questions_of
from hydraulics_site.web.language import page_language


@dataclass(frozen=True)
class Score:
    number: int
    key: str
    result: Result
    verdict_name: str
    reasons: list[str]
    manual: ManualMark | None


def questions_in(
    state: PartState,
    language: str,
    unsent: Mapping[str, str] | None = None,
    marks: Mapping[str, solver.Mark] | None = None,
) -> list[Question]:
    part, ledger = state.part, state.ledger
    texts = texts_of(part, ledger)
    if not state.standing.takes_answers:  # beside its verdict, the text that was marked
        texts |= {key: entry.submission.text for key, entry in ledger.latest.items()}
    texts |= unsent or {}
    worth = {
        key: _worth_text(points)
        for key, points in part.item.worth.items()
        if marks is None or key in marks
    }
    asked = questions_of(state.work, language, part.url, drafts=texts, worth=worth, marks=marks)
    if not state.standing.takes_answers:
        return asked
    note = (
        _("Changed, and not submitted. You have handed in, so your submitted answer stands.")
        if state.paper.handed_in_at
        else _("Changed, and not submitted yet. Left so, it is submitted at closing.")
    )
    return [
        replace(one, unsent_note=note, discard_url=part.url("discard", key=one.field.key))
        for one in asked
    ]


def feedback_in(state: PartState, language: str) -> list[Question]:
    """Return the questions whose feedback may have changed after a check."""
    marks = state.ledger.just_marked
    # A resent request may stand for a reply that was lost, and is told everything.
    if not len(marks) == len(state.markings) > 0:
        return questions_in(state, language)
    if not state.standing.shows_marks:  # that a later answer was marked again would be a verdict
        key = state.markings[0].submission.question
        marks = {key: marks[key]}
    return questions_in(state, language, marks=marks)


def scores_in(state: PartState, keys: Container[str] | None = None) -> list[Score]:
    if not state.standing.shows_marks:
        return []
    part, paper, manual = state.part, state.paper, state.manual_marks
    saved = {key for key, draft in drafts_of(part).items() if draft.text.strip()}
    return [
        Score(
            number,
            key,
            result,
            str(VERDICT_NAMES.get(result.verdict, "")),
            reasons(result, paper.assignment, is_saved=key in saved),
            manual.get((part.item_id, key)),
        )
        for number, (key, result) in enumerate(state.results.items(), 1)
        if (keys is None or key in keys) and key not in part.item.left_out
    ]


def _worth_text(worth: float) -> str:
    if not worth:
        return _("Voided")
    # English has "1.5 points" and French "1,5 point": 1.5 counts as one only in French.
    shown = hundredths(worth)
    count = 1 if shown == 1 or (shown < 2 and page_language() == "fr") else 2
    return ngettext("%(points)s point", "%(points)s points", count) % {"points": points_text(worth)}
