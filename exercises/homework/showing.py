"""What a page may show of a part. Whatever is withheld is left out here, and not by a template."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

import solver
from exercises.homework.answering import Sitting
from exercises.homework.drafts import texts_of
from exercises.homework.explaining import reasons
from exercises.homework.models import ManualMark
from exercises.homework.papers import results_in
from exercises.homework.scoring import Result
from exercises.homework.wording import points_text
from exercises.practice.attempts import Work
from exercises.practice.questions import VERDICT_NAMES, Question, questions_of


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
    part, ledger, rules = sitting.part, sitting.ledger, sitting.paper.assignment
    work = Work(marks=_marks(sitting, language), hints_shown=part.hints_shown)
    texts = texts_of(part, ledger) | dict(unsent or {})
    latest, worth, shown = ledger.latest, part.item.worth, []
    for question in questions_of(sitting.problem.variant, work, language, part.url, texts):
        key = question.field.key
        credits = [marking.credit for marking in latest[key].markings] if key in latest else [0]
        shown.append(
            replace(
                question,
                checked_text=latest[key].submission.text if key in latest else "",
                keeps_earlier_credit=rules.gives_feedback_at_once
                and sitting.standing.takes_answers
                and max(credits) > credits[-1],
                hints_html=question.hints_html if rules.hints else (),
                hint_url=question.hint_url
                if rules.hints and sitting.standing.takes_answers
                else "",
                standing=_standing(sitting, key, worth[key]),
                is_locked=sitting.is_finished(key),
                button="" if rules.gives_feedback_at_once else _("Submit"),
            )
        )
    return shown


def scores_in(sitting: Sitting) -> list[Score]:
    if not sitting.standing.shows_marks:
        return []
    part, paper, manual = sitting.part, sitting.paper, sitting.manual_marks
    results = results_in(part, paper, sitting.ledger, manual)
    return [
        Score(
            number,
            key,
            result,
            str(VERDICT_NAMES.get(result.verdict, "")),
            reasons(result, paper.assignment),
            manual.get((part.item_id, key)),
        )
        for number, (key, result) in enumerate(results.items(), 1)
    ]


def _marks(sitting: Sitting, language: str) -> dict[str, solver.Mark]:
    variant, ledger = sitting.problem.variant, sitting.ledger
    marks = ledger.marks(variant, language)
    if not sitting.standing.shows_marks:
        later = _("You will see its mark after closing.")
        marks = {key: solver.Mark("received", 0, later, mark.echo) for key, mark in marks.items()}  # type: ignore[arg-type]
    for key, entry in ledger.latest.items():
        if not entry.is_readable:
            fresh = variant.mark({key: entry.answer}, language)[key]
            cause = fresh.message if fresh.verdict == "unreadable" else entry.markings[0].message
            if key in marks:
                earlier = _("Your earlier answer still stands: %(answer)s.")
                cause += " " + earlier % {"answer": marks[key].echo.rstrip(".")}
            marks[key] = solver.Mark("unreadable", 0, cause)
    return marks


def _standing(sitting: Sitting, key: str, worth: float) -> str:
    # English has "1.5 points" and French "1,5 point": 1.5 counts as one only in French.
    count = 1 if worth == 1 or ("," in points_text(worth) and worth < 2) else 2
    said = [
        ngettext("%(points)s point", "%(points)s points", count) % {"points": points_text(worth)}
        if worth
        else _("Voided")
    ]
    left = sitting.tries_left(key)
    if left == 0 and sitting.standing.takes_answers:
        said.append(_("no try left"))
    elif left and sitting.standing.takes_answers and not sitting.is_finished(key):
        said.append(ngettext("%(count)d try left", "%(count)d tries left", left) % {"count": left})
    return " · ".join(said)
