"""Mark one student's typed answers again, with their numbers, under another exercise version."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

import solver
from exercises.catalog.models import Version
from exercises.catalog.versions import parse
from exercises.homework.draws import every_datum
from exercises.homework.ledger import Ledger, problem_of
from exercises.homework.models import Marking, Part, Submission
from exercises.practice.links import Problem
from solver.exercise.data import CONVENTIONS
from solver.presentation import pages
from solver.text import LANGUAGES


class Unfit(Exception):
    """The version cannot mark this part. Its arguments are sentences that say why."""


@dataclass(frozen=True)
class Replay:
    old: Problem
    new: Problem
    grading: int
    data: dict[str, str]  # the part's, from then on
    cautions: list[str]
    ledger: Ledger  # its markings are not saved

    @classmethod
    def start(cls, part: Part, version: Version, language: str) -> "Replay":
        """Begin a part's replay under a version that has no `changed_questions`. Raises `Unfit`."""
        old = problem_of(part)
        shown = _shown(old, language)
        new = _with_same_data(part, shown, version, language)
        data, cautions = part.data | every_datum(new.variant), _cautions(old, new, shown, language)
        return cls(old, new, part.grading + 1, data, list(cautions), Ledger([]))

    def catch_up(self, submissions: Sequence[Submission], now: datetime) -> None:
        """Mark the submissions that came since last time, given all the part's. Raises `Unfit`."""
        fresh = submissions[len(self.ledger.entries) :]
        if causes := list(_misread(self.old, self.new, fresh)):
            raise Unfit(*causes)
        # What an earlier release read keeps its value, though this one would ask about it.
        read = Marking.objects.filter(submission__in=fresh).exclude(verdict="unreadable")
        were_read = set(read.values_list("submission", flat=True))
        for one in fresh:
            self.ledger.add(one, self.new, self.grading, now, was_read=one.pk in were_read)


def _shown(problem: Problem, language: str) -> dict[str, str]:
    """Return the values that a student sees, in the data table or in the text."""
    variant = problem.variant
    in_text = set(re.findall(r"\{\{\s*(\w+)", problem.version.source))
    quoted = {name: text for name, text in every_datum(variant).items() if name in in_text}
    return quoted | {datum.name: datum.value for datum in pages.data(variant, language)}


def _with_same_data(part: Part, shown: dict[str, str], version: Version, language: str) -> Problem:
    """Solve the new version with the part's data. Raises `Unfit`.

    What the student was shown stays. A convention that they were not shown takes its new value.
    """
    unseen = CONVENTIONS.keys() - shown.keys()
    wanted = [
        name
        for name, parameter in parse(version.source).parameters.items()
        if not (parameter.is_convention and name in unseen)
    ]
    if lacking := [name for name in wanted if name not in part.data or name in unseen]:
        cause = _("This version needs data that the attempts lack: %(names)s.")
        raise Unfit(cause % {"names": ", ".join(lacking)})
    try:
        # Stored data, with no limit on time: a busy site is no reason to refuse a regrade.
        data = {name: part.data[name] for name in wanted}
        new = Problem(version, parse(version.source).variant(given=data))
    except solver.ImpossibleData as error:
        cause = _("Some students’ data are impossible in this version: %(cause)s")
        raise Unfit(cause % {"cause": error.message(language)}) from None
    before, after = problem_of(part).variant.values, new.variant.values
    if changed := [n for n in shown if n in after and not math.isclose(before[n], after[n])]:
        cause = _("This version would change values that students were given: %(names)s.")
        raise Unfit(cause % {"names": ", ".join(changed)})
    return new


def changed_questions(parts: Sequence[Part], version: Version, language: str) -> list[str]:
    """List the changes to questions that would make typed text mean something else in a version.

    Any one student's data are enough to tell.
    """
    for part in parts:
        old = problem_of(part)
        with suppress(Unfit):
            new = _with_same_data(part, _shown(old, language), version, language)
            return list(_added_or_removed(old, new)) or _changed_fields(old, new)
    return []


def _added_or_removed(old: Problem, new: Problem) -> Iterator[str]:
    before, after = old.exercise.questions, new.exercise.questions
    for key in after:
        if key not in before:
            yield _("Question %(key)s is new: students were not asked it.") % {"key": key}
    for key in before:
        if key not in after:
            cause = _("Question %(key)s is missing from this version. Keep it, and void it.")
            yield cause % {"key": key}


def _changed_fields(old: Problem, new: Problem) -> list[str]:
    causes = {}
    for language in LANGUAGES:
        before = {one.key: one for one in pages.fields(old.variant, language)}
        for one in pages.fields(new.variant, language):
            was = before[one.key]
            if was.kind != one.kind:
                causes[one.key] = _("Question %(key)s is of another kind in this version.")
            elif was.unit != one.unit:
                causes[one.key] = _(
                    "Question %(key)s has another unit in this version, so the numbers that were"
                    " typed would mean something else."
                )
            elif dict(was.choices) != dict(one.choices):
                causes[one.key] = _("Question %(key)s has other choices in this version.")
    return [cause % {"key": key} for key, cause in causes.items()]


def _misread(old: Problem, new: Problem, submissions: Sequence[Submission]) -> Iterator[str]:
    """Yield a cause of refusal for each answer that the new version reads differently.

    Whatever the kind of question, each text must be understood as it was.
    """

    def reading(problem: Problem, sent: Submission) -> str | None:
        mark = problem.variant.mark({sent.question: sent.text}, sent.language)[sent.question]
        return None if mark.verdict == "unreadable" else mark.echo

    for sent in submissions:
        if reading(old, sent) != reading(new, sent):
            cause = _("This version reads some answers to question %(key)s differently.")
            yield cause % {"key": sent.question}


def _cautions(old: Problem, new: Problem, shown: dict[str, str], language: str) -> Iterator[str]:
    for name, value in _shown(new, language).items():
        if name not in shown:
            yield _(
                "This version uses %(name)s = %(value)s, which students were not shown. Check that"
                " they could know it."
            ) % {"name": name, "value": value}
    for name, value in shown.items():
        parameter = new.exercise.parameters.get(name)
        if name not in new.variant.values:
            yield _("This version no longer has the datum %(name)s.") % {"name": name}
        elif parameter and parameter.is_convention and name in new.variant.data:
            yield _(
                "Students who were given %(name)s = %(value)s keep that value, although this"
                " version has another."
            ) % {"name": name, "value": value}
