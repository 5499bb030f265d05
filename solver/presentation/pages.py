"""The functions that give a page a variant's statement, data, fields, correction and figures."""

import math
from collections.abc import Container, Mapping
from html import escape
from itertools import chain

from solver.exercise.definition import Definition
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.exercise.variant import Variant, nominal_variant
from solver.figures.plots.files import plot_file
from solver.figures.schematic.statement import thumbnail as draw_thumbnail
from solver.formulas.tree import Expr, Symbol
from solver.marking.diagnosis import OWN
from solver.marking.mistakes import MISTAKES
from solver.marking.paper import Mark
from solver.marking.questions import ChoiceQuestion, NumberQuestion, Question
from solver.marking.reasoning_mistakes import REASONING_MISTAKES
from solver.page_parts.cache import PageNotation, cached_per_owner
from solver.page_parts.formula_sheet import formula_sheet, topic_of
from solver.page_parts.illustrations import Render, for_correction, for_statement
from solver.page_parts.pump_tables import tables_html
from solver.page_parts.sheet import Block, Datum, Illustration
from solver.presentation.correction import (
    Section,
    outcome_of,
    right_choices_html,
    sections,
    warnings,
)
from solver.presentation.field import Field
from solver.questions.formula.question import FormulaQuestion
from solver.questions.presenters import presenter_of
from solver.text import EMPTY, Text, join

__all__ = [
    "correction", "correction_figures", "correction_sections", "correction_warnings", "data",
    "draw", "field_topic", "fields",
    "figure_file", "formula_sheet", "left_out", "mistake_name",
    "other_conventions", "right_answer",
    "statement", "statement_figures", "thumbnail",
]  # fmt: skip

_WHOLE = Text("A whole number is precise enough.", "Un nombre entier suffit.")
_ONE_DECIMAL = Text("Give one decimal.", "Donnez une décimale.")
_DECIMALS = Text("Give {count} decimals.", "Donnez {count} décimales.")
_UNIT_RULES = {
    "shown": EMPTY,
    "typed": Text("Give the unit too.", "Précisez aussi l’unité."),
    "exact": Text("Answer in {unit}.", "Répondez en {unit}."),
}
_LEFT_OUT = Text(
    "With your numbers this question has no answer, so it is left out.",
    "Avec vos valeurs, cette question n’a pas de réponse : elle n’est donc pas posée.",
)
_PARTICULAR = Text("A mistake particular to this exercise", "Une erreur propre à cet exercice")


def statement(variant: Variant, language: str) -> str:
    doubts = (f'<p class="block warning">{escape(doubt(language))}</p>' for doubt in variant.doubts)
    notation = PageNotation(variant, language)
    return "".join([notation.html(variant.exercise.statement), *tables_html(notation), *doubts])


def data(variant: Variant, language: str) -> list[Datum]:
    """List the data table's rows: parameters, sizes given as formulas, conventions in use."""
    exercise, notation = variant.exercise, PageNotation(variant, language)
    used = {name for step in variant.scheme.program.steps.values() for name in step.uses}
    for question in exercise.questions.values():
        if isinstance(question, ChoiceQuestion):
            used.update(question.tested)
    parameters = exercise.parameters.values()
    rows = [(p.name, p.label, True) for p in parameters if not p.is_convention]
    rows += [
        (lookup.name, lookup.label, False) for lookup in exercise.lookups if lookup.name in used
    ]
    conventions = [
        _datum(notation, p.name, p.label, True)
        for p in parameters
        if p.is_convention and (p.name in used or p.name in variant.data)
    ]
    formulas = [
        _formula(notation, f"formula-{rank}", label, formula)
        for rank, (label, formula) in enumerate(exercise.stated_formulas)
    ]
    return [*(_datum(notation, *row) for row in rows), *formulas, *conventions]


def other_conventions(variant: Variant, language: str) -> list[Datum]:
    """List the conventions that the data table leaves out. They may still decide a cavitation."""
    notation, shown = PageNotation(variant, language), {one.name for one in data(variant, language)}
    return [
        _datum(notation, one.name, one.label, True)
        for one in variant.exercise.parameters.values()
        if one.name not in shown
    ]


def _datum(notation: PageNotation, name: str, label: Text, editable: bool) -> Datum:
    symbol_html, language = notation.typesetter.inline(Symbol(name)), notation.language
    unit = notation.unit(name).label(language)
    return Datum(name, symbol_html, label(language), notation.quantity(name), unit, editable)


def _formula(notation: PageNotation, name: str, label: Text, formula: Expr) -> Datum:
    written, typeset = notation.one_line(formula), notation.typesetter.inline(formula)
    return Datum(name, "", label(notation.language), written, "", False, typeset)


def left_out(variant: Variant, language: str) -> list[tuple[str, str]]:
    """Say which questions these data leave with no answer, and why.

    Each note comes with the key of the question that it follows, or "" if it is first.
    """
    notation, asked = PageNotation(variant, language), variant.exercise.questions
    return [
        (
            next((key for key in reversed(one.earlier) if key in asked), ""),
            f'<div class="prompt">{notation.html(one.question.text, inline=True)}</div>'
            f"<p>{escape(join([_LEFT_OUT, one.cause])(language))}</p>",
        )
        for one in variant.exercise.left_out
    ]


@cached_per_owner
def _advice(question: NumberQuestion) -> Text:
    precision = EMPTY
    if question.tolerance.absolute and not question.tolerance.relative:
        # Rounding then spends at most half of the tolerance.
        count = math.ceil(-math.log10(question.tolerance.absolute / question.unit.factor) - 1e-9)
        precision = (
            _DECIMALS.fill(count=count) if count > 1 else _ONE_DECIMAL if count == 1 else _WHOLE
        )
    return join([_UNIT_RULES[question.unit_rule].fill(unit=question.unit.label), precision])


def _field(question: Question, notation: PageNotation) -> Field:
    key, prompt = question.key, notation.html(question.text, inline=True)
    hints = tuple(notation.html(hint, inline=True) for hint in question.hints)
    if isinstance(question, ReasoningQuestion):
        shown = presenter_of(question, notation)
        return Field(key, shown.kind, prompt, shown.symbol_html, "", shown.advice, (), hints, shown)
    if isinstance(question, ChoiceQuestion):
        choices = tuple((one.key, notation.html(one.text, inline=True)) for one in question.choices)
        outcome = outcome_of(question, notation)
        return Field(
            key, "choice", prompt, "", "", "", choices, hints, None, outcome, question.shuffles
        )
    assert isinstance(question, NumberQuestion)
    unit = "" if question.unit_rule == "typed" else question.unit.label(notation.language)
    symbol, advice = notation.typesetter.inline(Symbol(key)), _advice(question)(notation.language)
    return Field(key, "number", prompt, symbol, unit, advice, (), hints)


def fields(variant: Variant, language: str, keys: Container[str] | None = None) -> list[Field]:
    """List the fields of these questions, or of them all, in the order asked."""
    notation, asked = PageNotation(variant, language), variant.exercise.questions.values()
    return [_field(one, notation) for one in asked if keys is None or one.key in keys]


def field_topic(variant: Variant, key: str) -> str:
    """Name the part of the formula sheet that helps with a question, or "" for the whole sheet."""
    question, steps = variant.exercise.questions[key], variant.scheme.program.steps
    if isinstance(question, ReasoningQuestion):
        return presenter_of(question, PageNotation(variant, "en")).topic
    names = question.tested if isinstance(question, ChoiceQuestion) else [key]
    if not names:  # a choice about the ideas
        return "bernoulli"
    return next((topic_of(steps[name]) for name in names if name in steps), "")


def right_answer(variant: Variant, key: str, language: str) -> str:
    notation, question = PageNotation(variant, language), variant.exercise.questions[key]
    if isinstance(question, ReasoningQuestion):
        return presenter_of(question, notation).right_html()
    if isinstance(question, ChoiceQuestion):
        return right_choices_html(question, notation)
    return escape(notation.quantity(key))


def correction_sections(
    variant: Variant, language: str, marks: Mapping[str, Mark] | None = None
) -> list[Section]:
    return list(sections(PageNotation(variant, language), marks or {}))


def correction_warnings(variant: Variant, language: str) -> list[Block]:
    notes = [Block("warning", html) for _, html in left_out(variant, language)]
    return notes + warnings(PageNotation(variant, language))


def correction(
    variant: Variant, language: str, marks: Mapping[str, Mark] | None = None
) -> list[Block]:
    """Return the correction as one run of blocks, as it is printed."""
    notation, blocks = PageNotation(variant, language), list[Block]()
    for section in sections(notation, marks or {}):
        blocks += [Block("heading", section.heading_html)] if section.heading_html else []
        if section.key not in variant.scheme.numeric:
            blocks.append(Block("text", notation.html(variant.scheme.questions[section.key].text)))
        blocks += section.blocks
    return blocks + correction_warnings(variant, language)


def statement_figures(variant: Variant, language: str) -> list[Illustration]:
    return [figure.illustration for figure in for_statement(variant, language)]


def correction_figures(variant: Variant, language: str) -> list[Illustration]:
    return [figure.illustration for figure in for_correction(variant, language)]


def figure_file(
    variant: Variant, key: str, language: str, extension: str, render: Render = plot_file
) -> bytes:
    """Draw a figure as a file. A KeyError says that there is none by that key and extension."""
    for figure in chain(for_statement(variant, language), for_correction(variant, language)):
        if figure.illustration.key == key:
            return figure.file(extension, render)
    raise KeyError(key)


def draw(variant: Variant, key: str, language: str) -> str:
    """Draw a figure as SVG."""
    return figure_file(variant, key, language, "svg").decode()


def thumbnail(exercise: Definition) -> str | None:
    flow = next(iter(nominal_variant(exercise).flows.values()), None)
    return draw_thumbnail(flow) if flow else None


def mistake_name(exercise: Definition, key: str, language: str) -> str:
    if known := MISTAKES.get(key) or REASONING_MISTAKES.get(key):
        return known.name(language)
    question_key, _, rank = key.removeprefix(OWN).partition(":")
    question = exercise.questions.get(question_key)
    if (
        isinstance(question, NumberQuestion | FormulaQuestion)
        and rank.isdigit()
        and int(rank) <= len(question.mistakes)
    ):
        return PageNotation(nominal_variant(exercise), language).plain(
            question.mistakes[int(rank) - 1].message
        )
    return _PARTICULAR(language)
