"""What a page may show of a part. Whatever is withheld is left out here, and not by a template."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

import solver
from exercises.catalog.versions import parse
from exercises.homework.answering import Sitting
from exercises.homework.drafts import drafts_of, texts_of
from exercises.homework.explaining import reasons
from exercises.homework.ledger import Entry, stored_mark
from exercises.homework.models import ManualMark
from exercises.homework.scoring import Result
from exercises.homework.wording import hundredths, points_text
from exercises.practice.attempts import Work
from exercises.practice.questions import VERDICT_NAMES, Question, questions_of
from hydraulics_site.language import page_language


@dataclass(frozen=True)
class Score:
    number: int
    key: str
    result: Result
    verdict_name: str
    reasons: list[str]
    manual: ManualMark | None


def questions_in(
    sitting: Sitting, language: str, unsent: Mapping[str, str] | None = None
) -> list[Question]:
    part, ledger = sitting.part, sitting.ledger
    work = Work(marks=_marks(sitting, language), hints_shown=part.hints_shown)
    texts = texts_of(part, ledger)
    if not sitting.standing.takes_answers:  # beside its verdict, the text that was marked
        texts |= {key: entry.submission.text for key, entry in ledger.latest.items()}
    texts |= unsent or {}
    asked = questions_of(sitting.problem.variant, work, language, part.url, texts)
    return [_under_the_rules(question, sitting) for question in asked]


def feedback_in(sitting: Sitting, language: str) -> list[Question]:
    """After a check: the questions whose feedback may have changed, with that alone filled in."""
    marks = sitting.ledger.just_marked
    key = sitting.markings[0].submission.question if sitting.markings else ""
    is_one_answer = len(marks) == len(sitting.markings) > 0
    # A resent request may stand for a reply that was lost, and is told everything.
    if not is_one_answer:
        return questions_in(sitting, language)
    if marks[key].verdict == "unreadable" or not sitting.standing.shows_marks:
        marks = {key: marks[key]}  # that a later answer was marked again would itself be a verdict
    blank = _blank_questions(sitting.part.version.source, language)
    return [
        _under_the_rules(blank[key], sitting, mark=_as_shown(sitting, key, mark, language))
        for key, mark in marks.items()
    ]


@lru_cache(maxsize=128)
def _blank_questions(source: str, language: str) -> dict[str, Question]:
    asked = questions_of(parse(source).variant(), Work(), language, lambda *_, **__: "")
    return {question.field.key: question for question in asked}


def _under_the_rules(question: Question, sitting: Sitting, **more: Any) -> Question:
    key, rules, is_open = (
        question.field.key,
        sitting.paper.assignment,
        sitting.standing.takes_answers,
    )
    latest = next(reversed(sitting.ledger.history(key)), None)
    credits = [marking.credit for marking in latest.markings] if latest else [0]
    is_locked = sitting.is_finished(key)
    return replace(
        question,
        checked_text=latest.submission.text if latest else "",
        keeps_earlier_credit=rules.gives_feedback_at_once
        and is_open
        and max(credits) > credits[-1],
        hints_html=question.hints_html if rules.hints else (),
        hint_url=question.hint_url if rules.hints and is_open else "",
        standing=_standing(sitting, key, is_locked),
        is_locked=is_locked,
        button="" if rules.gives_feedback_at_once else _("Submit"),
        **more,
    )


def scores_in(sitting: Sitting, keys: Container[str] | None = None) -> list[Score]:
    if not sitting.standing.shows_marks:
        return []
    part, paper, manual = sitting.part, sitting.paper, sitting.manual_marks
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
        for number, (key, result) in enumerate(sitting.results.items(), 1)
        if keys is None or key in keys
    ]


def _marks(sitting: Sitting, language: str) -> dict[str, solver.Mark]:
    variant, ledger = sitting.problem.variant, sitting.ledger
    marks = ledger.marks(variant, language)
    for key, entry in ledger.latest.items():
        if not entry.is_readable:
            fresh = variant.mark({key: entry.answer}, language)[key]
            marks[key] = fresh if fresh.verdict == "unreadable" else stored_mark(entry.markings[0])
    return {key: _as_shown(sitting, key, mark, language) for key, mark in marks.items()}


def _as_shown(sitting: Sitting, key: str, mark: solver.Mark, language: str) -> solver.Mark:
    if mark.verdict == "unreadable":
        message = mark.message
        if earlier := sitting.ledger.standing.get(key):
            still = _("Your earlier answer still stands: %(answer)s.")
            message += " " + still % {"answer": _echo(sitting, earlier, language).rstrip(".")}
        return solver.Mark("unreadable", 0, message)
    if sitting.standing.shows_marks:
        return mark
    return solver.Mark("received", 0, _("You will see its mark after closing."), mark.echo)  # type: ignore[arg-type]


def _echo(sitting: Sitting, entry: Entry, language: str) -> str:
    key, stored = entry.submission.question, entry.markings[0].echo
    if entry.submission.language == language:
        return stored
    return sitting.problem.variant.mark({key: entry.answer}, language)[key].echo or stored


def _standing(sitting: Sitting, key: str, is_locked: bool) -> str:
    worth = sitting.part.item.worth[key]
    # English has "1.5 points" and French "1,5 point": 1.5 counts as one only in French.
    shown = hundredths(worth)
    count = 1 if shown == 1 or (shown < 2 and page_language() == "fr") else 2
    said = [
        ngettext("%(points)s point", "%(points)s points", count) % {"points": points_text(worth)}
        if worth
        else _("Voided")
    ]
    left = sitting.tries_left(key)
    if left == 0 and sitting.standing.takes_answers:
        said.append(_("no try left"))
    elif left and sitting.standing.takes_answers and not is_locked:
        said.append(ngettext("%(count)d try left", "%(count)d tries left", left) % {"count": left})
    return " · ".join(said)
