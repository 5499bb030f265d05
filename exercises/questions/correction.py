"""The context of templates/questions/correction.html, on every page that has a correction."""

from dataclasses import dataclass, replace
from html import escape
from typing import Any

from exercises.questions.component import (
    MODEL_WITHHELD,
    Address,
    Question,
    questions_of,
    with_ask_links,
)
from exercises.questions.rules import Work
from solver.page_parts.sheet import Block
from solver.presentation import pages
from solver.presentation.correction import Section


@dataclass(frozen=True)
class Comparison:
    question: Question
    right_html: str
    section: Section
    is_left_out: bool  # it is corrected all the same, since later steps may rest on it


def correction_context(
    work: Work, language: str, address: Address, ask_label: str = ""
) -> dict[str, Any]:
    """Build the correction's template context, except `plots`, whose addresses are the page's."""
    variant, standing = work.variant, work.ledger.standing
    marks = work.ledger.marks(variant, language)
    sections = {one.key: one for one in pages.correction_sections(variant, language, marks)}
    comparisons = []
    whole = replace(work, rungs_shown={}, rules=replace(work.rules, left_out=frozenset()))
    for question in with_ask_links(questions_of(whole, language, address), address, ask_label):
        key = question.field.key
        if key in work.rules.left_out and question.field.kind == "written":
            continue  # no step rests on it, and another assignment may ask it
        if key in standing:  # an unreadable answer does not hide the one before it
            text = standing[key].submission.text
            question = replace(question, mark=marks[key], checked_text=text)
        if work.rules.withholds_models and question.field.kind == "written":
            note = Block("text", f"<p>{escape(str(MODEL_WITHHELD))}</p>")
            sections[key] = replace(sections[key], blocks=(note,))
        right_html = pages.right_answer(variant, key, language)
        comparisons.append(
            Comparison(question, right_html, sections[key], key in work.rules.left_out)
        )
    return {"comparisons": comparisons, "warnings": pages.correction_warnings(variant, language)}
