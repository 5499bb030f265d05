"""One variant's question text and worked correction, as HTML that needs no stylesheet."""

import math
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from pathlib import PurePosixPath

from solver.exercise.definition import Definition
from solver.exercise.variant import Variant
from solver.marking.questions import ChoiceQuestion, NumberQuestion
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Block, Illustration, Table
from solver.presentation import pages
from solver.presentation.field import Field
from solver.presentation.moodle import cloze
from solver.presentation.tolerances import tolerance_text
from solver.questions.sketch.question import SketchQuestion
from solver.questions.written.question import WrittenQuestion
from solver.text import Text

_DATA = Text("Data", "Données")
_NUMBERS_ONLY = Text(
    "Type each number without its unit, in the unit shown beside its box.",
    "Saisissez chaque nombre sans son unité, dans l’unité indiquée à côté de sa case.",
)
_ANSWER = Text("Question {number}:", "Question {number} :")
_NOISE = 1e-9  # of the tolerance: what is left of terms that cancel

# The site's classes that carry a meaning. Moodle has none of its stylesheets.
_STYLES = {
    "struck": "color:#666;background:linear-gradient(to top left,transparent calc(50% - 1px),"
    "#b00 50%,transparent calc(50% + 1px))",
    "unbroken": "white-space:nowrap",
    **{side: f"text-align:{side}" for side in ("left", "center", "right")},
}
_CELL = 'style="padding:0.2em 0.6em;border-bottom:1px solid #ccc"'


def exported(exercise: Definition) -> list[NumberQuestion | ChoiceQuestion]:
    """List the questions that Moodle can mark."""
    questions = exercise.questions.values()
    return [one for one in questions if isinstance(one, NumberQuestion | ChoiceQuestion)]


class Content:
    """One text of a Moodle question, and the files that it shows."""

    def __init__(self, variant: Variant, language: str, images: Mapping[str, bytes]) -> None:
        self.variant, self.language, self.images = variant, language, images
        self.parts: list[str] = []
        self.files: dict[str, bytes] = {}

    @property
    def html(self) -> str:
        return "\n".join(filter(None, self.parts))

    def add(self, *pieces_html: str) -> None:
        self.parts += [cloze.inert(_styled(html)) for html in pieces_html]

    def add_figure(self, figure: Illustration) -> None:
        drawing = pages.figure_file(self.variant, figure.key, self.language, "svg")
        self._add_file(drawing, ".svg", figure.description)
        self.add(f"<p><em>{escape(figure.title)}</em></p>")

    def add_image(self, name: str, alt: str) -> None:
        if name in self.images:
            self._add_file(self.images[name], PurePosixPath(name).suffix.lower(), alt)

    def _add_file(self, content: bytes, suffix: str, alt: str) -> None:
        name = f"figure-{len(self.files) + 1}{suffix}"
        self.files[name] = content
        self.parts.append(
            f'<p><img src="@@PLUGINFILE@@/{name}" alt="{cloze.inert(escape(alt))}"'
            ' style="max-width:100%;height:auto"></p>'
        )


def _statement(variant: Variant, language: str, images: Mapping[str, bytes]) -> Content:
    content = Content(variant, language, images)
    content.add(pages.statement(variant, language))
    if picture := variant.exercise.image:
        content.add_image(picture.file, picture.alt(language))
    for figure in pages.statement_figures(variant, language):
        content.add_figure(figure)
    if data := pages.data(variant, language):
        rows = (_row([escape(one.label), one.symbol_html, escape(one.value)]) for one in data)
        content.add(_table(_DATA(language), rows))
    return content


def essay_texts(
    variant: Variant, question: WrittenQuestion, language: str, images: Mapping[str, bytes]
) -> tuple[Content, Content]:
    """Write a written question under its statement, and its model answer."""
    text, model = _statement(variant, language, images), Content(variant, language, images)
    notation = PageNotation(variant, language)
    text.add(notation.html(question.text))
    model.add(notation.html(question.model_answer))
    return text, model


def question_text(variant: Variant, language: str, images: Mapping[str, bytes]) -> Content:
    """Write the statement, figures, data and fields."""
    content, questions = _statement(variant, language, images), exported(variant.exercise)
    if variant.scheme.numeric:
        content.add(f"<p>{_NUMBERS_ONLY(language)}</p>")
    fields = pages.fields(variant, language, {question.key for question in questions})
    weights = cloze.weights([question.points for question in questions])
    for number, (question, field, weight) in enumerate(
        zip(questions, fields, weights, strict=True), 1
    ):
        content.add(f"<div><strong>{number}.</strong> {field.prompt_html}</div>")
        answer_html = (
            _number_field(variant, question, field, weight, language)
            if isinstance(question, NumberQuestion)
            else _choice_field(variant, question, field, weight, language)
        )
        content.parts.append(f'<div style="margin:0.4em 0 1em">{answer_html}</div>')
    return content


def _number_field(
    variant: Variant, question: NumberQuestion, field: Field, weight: int, language: str
) -> str:
    value, unit = variant.values[question.key], question.unit
    allowance = variant.scheme.allowance(question, variant.values)
    values = [value if abs(value) > _NOISE * allowance else 0.0]
    if question.is_angle:  # -30° is also 330°
        values.append(value - math.copysign(math.tau, value))
    box = cloze.numerical(weight, map(unit.from_si, values), allowance / unit.factor)
    tolerance = tolerance_text(question)(language)
    after = unit.label(language) + (f" ({tolerance})" if tolerance else "")
    return f"{cloze.inert(field.symbol_html)} = {box} {cloze.inert(escape(after))}"


def _choice_field(
    variant: Variant, question: ChoiceQuestion, field: Field, weight: int, language: str
) -> str:
    right, notation = variant.right_choices(question).choices, PageNotation(variant, language)
    options = [
        cloze.Option(
            _styled(html),
            choice in right,
            "" if choice in right else _styled(notation.html(choice.reply, inline=True)),
        )
        for choice, (_, html) in zip(question.choices, field.choices, strict=True)
    ]
    return cloze.multichoice(weight, options, shuffled=question.shuffles)


def feedback(variant: Variant, language: str, images: Mapping[str, bytes]) -> Content:
    """Write the worked correction, with its figures.

    It keeps the formulas and set-ups that are left out, since later steps rest on them.
    """
    content = Content(variant, language, images)
    numbers = {one.key: number for number, one in enumerate(exported(variant.exercise), 1)}
    for block in _correction(variant, language):
        content.add(*_block(block))
        if block.outcome:
            content.add_image(block.outcome.image, block.outcome.alt)
            content.add(block.outcome.text_html)
        if block.question in numbers:
            label = _ANSWER.fill(number=numbers[block.question])(language)
            answer_html = pages.right_answer(variant, block.question, language)
            content.add(f"<p><strong>{label}</strong> {answer_html}</p>")
    for figure in pages.correction_figures(variant, language):
        content.add_figure(figure)
        if figure.table:
            content.add(_numbers(figure.table))
    return content


def _correction(variant: Variant, language: str) -> Iterator[Block]:
    notation = PageNotation(variant, language)
    for section in pages.correction_sections(variant, language):
        question = variant.exercise.questions[section.key]
        if section.heading_html:
            yield Block("heading", section.heading_html)
        # A board needs the site's stylesheet, and a model answer belongs to its essay.
        if isinstance(question, SketchQuestion | WrittenQuestion):
            yield from (block for block in section.blocks if block.question != section.key)
            continue
        if not isinstance(question, NumberQuestion):
            yield Block("text", notation.html(question.text))
        yield from section.blocks
    yield from pages.correction_warnings(variant, language)


def _block(block: Block) -> Iterator[str]:
    yield f"<h4>{block.text_html}</h4>" if block.kind == "heading" else block.text_html
    yield from map(_equation, [*block.lines_html, "".join(block.chain_html)])
    if block.items_html:
        yield f"<ul>{''.join(f'<li>{item}</li>' for item in block.items_html)}</ul>"
    yield from map(_equation, block.closing_html)
    if block.table:
        yield _numbers(block.table)
    yield _equation(block.after_table_html)


def _equation(html: str) -> str:
    return html and f'<div style="margin:0.6em 0 0.6em 1.5em">{html}</div>'


def _numbers(table: Table) -> str:
    rows = (_row(map(escape, row)) for row in (*table.rows, table.totals) if row)
    return _table(table.caption, [_row(table.header_html, "th"), *rows])


def _table(caption: str, rows_html: Iterable[str]) -> str:
    heading = caption and f'<caption style="caption-side:top">{escape(caption)}</caption>'
    return f'<table style="margin-bottom:1em">{heading}{"".join(rows_html)}</table>'


def _row(cells_html: Iterable[str], tag: str = "td") -> str:
    return f"<tr>{''.join(f'<{tag} {_CELL}>{cell}</{tag}>' for cell in cells_html)}</tr>"


def _styled(html: str) -> str:
    for name, style in _STYLES.items():
        html = html.replace(f' class="{name}">', f' style="{style}">')
    return html
