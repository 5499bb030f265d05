"""The context of templates/questions/correction.html, on every page that has a correction."""

from dataclasses import dataclass, replace
from typing import Any

from exercises.questions.component import Address, Question, questions_of
from exercises.questions.rules import Work
from solver.presentation import pages
from solver.presentation.correction import Section


@dataclass(frozen=True)
class Comparison:
    question: Question
    right_html: str
    section: Section
    is_left_out: bool  # it is corrected all the same, since later steps may rest on it


def correction_context(work: Work, language: str, address: Address) -> dict[str, Any]:
    """Build the correction's template context, except `plots`, whose addresses are the page's."""
    variant, standing = work.variant, work.ledger.standing
    marks = work.ledger.marks(variant, language)
    sections = {one.key: one for one in pages.correction_sections(variant, language, marks)}
    comparisons = []
    whole = replace(work, rungs_shown={}, rules=replace(work.rules, left_out=frozenset()))
    for question in questions_of(whole, language, address):
        key = question.field.key
        if key in standing:  # an unreadable answer does not hide the one before it
            text = standing[key].submission.text
            question = replace(question, mark=marks[key], checked_text=text)
        right_html = pages.right_answer(variant, key, language)
        comparisons.append(
            Comparison(question, right_html, sections[key], key in work.rules.left_out)
        )
    return {"comparisons": comparisons, "warnings": pages.correction_warnings(variant, language)}
