"""What the checks found, as rows for a teacher to read before publishing."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from solver.exercise.checks import Report
from solver.exercise.definition import Faulty
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant
from solver.marking.questions import ChoiceQuestion, Question
from solver.page_parts.cache import PageNotation
from solver.quantities.formatter import write_quantity
from solver.questions.presenters import presenter_of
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
    """List each numeric answer's least and greatest value, and how often each choice is right."""
    if not report.variants:
        return []
    notation = PageNotation(report.variants[0], language)
    return [
        AnswerRange(key, _range(question, report.variants, notation)(language))
        for key, question in notation.variant.exercise.questions.items()
    ]


def _range(question: Question, variants: Sequence[Variant], notation: PageNotation) -> Text:
    if isinstance(question, ReasoningQuestion):
        return Text.same(presenter_of(question, notation).summary(variants))
    if isinstance(question, ChoiceQuestion):
        right = Counter(one for v in variants for one in v.right_choices(question).choices)
        shares = (
            _CHOICE.fill(
                choice=notation.plain(choice.text), share=round(100 * right[choice] / len(variants))
            )
            for choice in question.choices
            if right[choice]
        )
        return join(shares, ", ")
    values, unit = (
        [variant.values[question.key] for variant in variants],
        notation.unit(question.key),
    )
    low, high = write_quantity(min(values), unit), write_quantity(max(values), unit)
    return low if low == high else _BETWEEN.fill(low=low, high=high)


def refusal_shares(report: Report, language: str) -> list[RefusalShare]:
    """List why draws were refused, with the share of each cause, commonest first.

    Causes that differ only in their numbers are one.
    """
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
    """List the first drawn data on which the exercise itself is at fault."""
    faults = (refusal for refusal in report.refusals if isinstance(refusal, Faulty))
    distinct = list({tuple(fault.data.items()): fault for fault in faults}.values())
    return [Failure(f.message(language), dict(f.data)) for f in distinct[:_MOST_FAILURES]]
