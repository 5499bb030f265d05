"""What the checks found, as rows for a teacher to read before publishing."""

import re
from collections import Counter
from dataclasses import dataclass

from solver.exercise.checking import Report
from solver.exercise.reasoning import ReasoningQuestion
from solver.exercise.variant import Faulty
from solver.marking.questions import ChoiceQuestion
from solver.presentation.keeping import PageNotation
from solver.presentation.presenters import presenter_of
from solver.quantities.writing import write_quantity
from solver.text import Text, join

_MOST_FAILURES = 10
_CHOICE = Text("{choice} ({share} %)", "{choice} ({share} %)")
_BETWEEN = Text("{low} to {high}", "de {low} à {high}")


@dataclass(frozen=True)
class AnswerRange:
    key: str
    text: str


@dataclass(frozen=True)
class RefusalShare:
    share: float  # of all draws
    cause: str  # that of one such draw


@dataclass(frozen=True)
class Failure:
    cause: str
    data: dict[str, str]  # as `Variant.data`


def answer_ranges(report: Report, language: str) -> list[AnswerRange]:
    """Each numeric answer's least and greatest value, and how often each choice is the right
    one."""
    rows = []
    for first in report.variants[:1]:
        for key, question in first.exercise.questions.items():
            if isinstance(question, ReasoningQuestion):
                shown = presenter_of(question, PageNotation(first, language))
                text = Text.same(shown.summary(report.variants))
            elif isinstance(question, ChoiceQuestion):
                right = Counter(variant.answers[key] for variant in report.variants)
                shares = (
                    _CHOICE.fill(
                        choice=PageNotation(first, language).plain(choice.text),
                        share=round(100 * right[choice.key] / len(report.variants)),
                    )
                    for choice in question.choices
                    if right[choice.key]
                )
                text = join(shares, ", ")
            else:
                values = [variant.values[key] for variant in report.variants]
                unit = first.scheme.numeric[key].unit
                low, high = (write_quantity(extreme(values), unit) for extreme in (min, max))
                text = low if low == high else _BETWEEN.fill(low=low, high=high)
            rows.append(AnswerRange(key, text(language)))
    return rows


def refusal_shares(report: Report, language: str) -> list[RefusalShare]:
    """Why draws were made again, commonest first. Causes that differ only in their numbers are
    one."""
    causes: dict[str, list[Text]] = {}
    for refusal in report.refusals:
        outline = re.sub(
            r"(?<![\w\[])[−\d][\d.\u202f×⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*(?![\d.]*\[)", "", refusal.message.en
        )
        causes.setdefault(outline, []).append(refusal.message)
    draws = len(report.refusals) + len(report.variants)
    rows = [RefusalShare(len(alike) / draws, alike[0](language)) for alike in causes.values()]
    return sorted(rows, key=lambda row: -row.share)


def failures(report: Report, language: str) -> list[Failure]:
    """The first drawn data on which the exercise itself is at fault."""
    faults = (refusal for refusal in report.refusals if isinstance(refusal, Faulty))
    distinct = list({tuple(fault.data.items()): fault for fault in faults}.values())
    return [Failure(f.message(language), dict(f.data)) for f in distinct[:_MOST_FAILURES]]
