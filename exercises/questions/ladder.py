"""A question's ladder of help, above its hints: what is offered, what is recorded, what shows."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

import solver
from exercises.questions.posted import step_input_name, storable
from exercises.questions.rules import Work
from solver.page_parts.sheet import Block
from solver.presentation import ladder, pages
from solver.presentation.ladder import SmallerField
from solver.tutor.rungs import DERIVED, kinds_for
from solver.tutor.smaller_questions import smaller_questions

TITLES = {
    "law": gettext_lazy("The law that applies"),
    "formula": gettext_lazy("The formula"),
    "steps": gettext_lazy("Step by step"),
    "solution": gettext_lazy("Solution of this question"),
}
BUTTONS = {
    "law": gettext_lazy("Which law applies?"),
    "formula": gettext_lazy("Show the formula"),
    "steps": gettext_lazy("Take me through it step by step"),
    "solution": gettext_lazy("Show this question’s solution"),
}


@dataclass(frozen=True)
class Smaller:
    """A smaller question, with the student's answer."""

    field: SmallerField
    input_name: str
    text: str
    mark: solver.Mark | None


@dataclass(frozen=True)
class Rung:
    kind: str
    blocks: tuple[Block, ...] = ()
    schematic_svg: str = ""
    smaller: tuple[Smaller, ...] = ()
    right_html: str = ""

    @property
    def title(self) -> str:
        return str(TITLES[self.kind])


def offered_rungs(work: Work, key: str) -> tuple[str, ...]:
    if not (highest := work.rules.highest_rung):
        return ()
    # A model answer waits for the correction, and help on a question that is not asked is free.
    is_written = work.variant.exercise.questions[key].is_written
    is_withheld = work.rules.is_graded or work.rules.withholds_models
    if (is_written and is_withheld) or key in work.rules.left_out:
        return ()
    allowed = DERIVED[: DERIVED.index(highest) + 1]
    return tuple(kind for kind in kinds_for(work.variant.scheme, key) if kind in allowed)


def next_rung(work: Work, key: str) -> str:
    """Return the kind of the next rung that may be asked for, or "" if there is none."""
    shown = work.rungs_shown.get(key, {})
    return next((kind for kind in offered_rungs(work, key) if kind not in shown), "")


def reveal_rung(
    rungs_shown: dict[str, dict[str, str]], work: Work, key: str, kind: str, now: datetime
) -> None:
    """Record a rung, if it is the next. A request names its rung, so a double click shows one."""
    if kind == next_rung(work, key):
        rungs_shown.setdefault(key, {})[kind] = now.isoformat()


def price_of(work: Work, kind: str) -> str:
    """Say what a rung costs, before the student asks for it."""
    if kind == "solution" and work.rules.is_graded:
        return _("Answers that you give afterwards to this question earn nothing.")
    if kind == "solution":
        return _("This question then stops counting toward your progress. The others go on.")
    if kind and work.rules.help_cost:
        cost = _("It costs %(cost)s %% of what your next answers to this question earn.")
        return cost % {"cost": work.rules.help_cost}
    return ""


def record_steps(
    step_answers: dict[str, list[str]],
    work: Work,
    key: str,
    posted: Mapping[str, object],
    language: str,
) -> None:
    """Record the answers to a question's smaller questions, if that rung is open."""
    if "steps" not in offered_rungs(work, key) or "steps" not in work.rungs_shown.get(key, {}):
        return
    for one in smaller_questions(work.variant.scheme, key):
        text = storable(str(posted.get(step_input_name(key, one.name), "")))
        is_new = text != step_answers.get(one.name, [""])[0]
        if text.strip() and is_new and one.asked_as is None:
            step_answers[one.name] = [text, language, key]


def rungs_of(work: Work, key: str, language: str) -> tuple[Rung, ...]:
    shown = work.rungs_shown.get(key, {})
    return tuple(
        _rung(work, key, kind, language) for kind in offered_rungs(work, key) if kind in shown
    )


def _rung(work: Work, key: str, kind: str, language: str) -> Rung:
    variant = work.variant
    if kind == "steps":
        return Rung(kind, smaller=_smaller(work, key, language))
    if kind == "solution":
        blocks = ladder.solution(variant, key, language, _found(work))
        return Rung(kind, blocks, right_html=pages.right_answer(variant, key, language))
    if kind == "law":
        return Rung(kind, ladder.law(variant, key, language), ladder.lit(variant, key, language))
    return Rung(kind, ladder.formula(variant, key, language))


def _found(work: Work) -> set[str]:
    """Name the questions whose answer the student knows to be right, or has been shown."""
    standing = work.ledger.standing.items() if work.rules.shows_marks else ()
    right = {key for key, entry in standing if entry.markings[-1].verdict == "correct"}
    return right | {key for key, shown in work.rungs_shown.items() if "solution" in shown}


def found_values(work: Work, language: str) -> set[str]:
    """Name the answers and the values on the way that the student knows."""
    marks = _step_marks(work, "", language) if work.step_answers else {}
    right = (name for name, mark in marks.items() if mark.verdict == "correct")
    return _found(work) | (work.step_answers.keys() & set(right))


def _step_marks(work: Work, key: str, language: str) -> dict[str, solver.Mark]:
    """Mark the smaller questions, which may follow from the answers to questions but this one."""
    standing = work.ledger.standing.items() if work.rules.shows_marks else ()
    answers = {
        name: solver.Answer(text, its) for name, (text, its, _key) in work.step_answers.items()
    }
    answers |= {name: entry.answer for name, entry in standing if name != key}
    return ladder.smaller_marks(work.variant, answers, language)


def _smaller(work: Work, key: str, language: str) -> tuple[Smaller, ...]:
    """List the smaller questions, less the values that were found elsewhere."""
    variant, own = work.variant, work.step_answers
    found, marks = _found(work), _step_marks(work, key, language)
    found |= {
        name
        for name, (*_typed, asked_in) in work.step_answers.items()
        if asked_in != key and name in marks and marks[name].verdict == "correct"
    }
    if work.working and work.rules.judges_working:
        found |= variant.working_pad(language).found_in(work.working) - own.keys()
    return tuple(
        Smaller(
            field,
            step_input_name(key, field.name),
            own[field.name][0] if field.name in own else "",
            marks.get(field.name) if field.name in own else None,
        )
        for field in ladder.smaller_fields(variant, key, language)
        if field.name not in found
    )
