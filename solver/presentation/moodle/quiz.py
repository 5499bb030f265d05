"""The Moodle XML file: a category for each exercise, and a cloze question for each variant.

A cloze question cannot hold an essay, so each written question has a category of essays.
"""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from solver.exercise.model import Exercise
from solver.exercise.variant import Variant
from solver.presentation.moodle.cloze import weights
from solver.presentation.moodle.content import (
    Content,
    essay_texts,
    exported,
    feedback,
    question_text,
)
from solver.presentation.series import draw_series
from solver.questions.formula.question import FormulaQuestion
from solver.questions.set_up.question import SetUpQuestion
from solver.questions.written.question import WrittenQuestion
from solver.text import Refusal, Text

_NAME = Text("{title}, variant {number}", "{title}, variante {number}")
_KINDS: dict[type, Text] = {
    FormulaQuestion: Text("a formula", "une formule"),
    SetUpQuestion: Text("the set-up of an equation", "une mise en équation"),
}
_SKETCH = Text("a sketch of the grade lines", "un tracé des lignes de charge et piézométrique")
_LEFT_OUT = Text(
    "The question {key} is left out: Moodle cannot mark {kind}.",
    "La question {key} est omise : Moodle ne sait pas noter {kind}.",
)
_NOTHING = Text(
    "No question asks for a number, a choice or a written answer, and Moodle takes no other kind.",
    "Aucune question ne demande un nombre, un choix ou une réponse rédigée, et Moodle n’accepte"
    " que celles-là.",
)
_ESSAY = Text(
    "The question {key} is an essay, to mark by hand, in a category of its own.",
    "La question {key} est une composition, à noter à la main, dans une catégorie à part.",
)
_FEWER = Text(
    "Different variants found: {found} of {asked}. Widen the ranges of the data to get more.",
    "Variantes différentes trouvées : {found} sur {asked}. Élargissez les plages des données pour"
    " en obtenir davantage.",
)
_SCALED = Text(
    "Moodle takes whole points only, so they are scaled to a total of {total}.",
    "Moodle n’accepte que des points entiers : leur total est donc porté à {total}.",
)
_NO_IMAGE = Text(
    "The image {name} was not found, and is left out.",
    "L’image {name} est introuvable : elle est omise.",
)
_LONGEST_TITLE = 140  # Moodle keeps 255 characters of a name, and a slug may follow
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Category:
    """One exercise's part of the file."""

    questions: list[Element]
    notes: list[Text]  # how it differs from the exercise


def category(
    exercise: Exercise,
    name: str,
    count: int,
    language: str,
    images: Mapping[str, bytes],
    series: int = 1,
) -> Category:
    """Draw up to `count` different variants, and write their questions. Raises `Refusal`.

    `name` tells it from another exercise of the same title. `images` are by their files' names.
    """
    written = [one for one in exercise.questions.values() if isinstance(one, WrittenQuestion)]
    if not (exported(exercise) or written):
        raise Refusal(_NOTHING)
    drawn = draw_series(exercise, series, count)
    variants = list({tuple(one.data.items()): one for one in drawn}.values())
    title = escape(exercise.title(language)[:_LONGEST_TITLE], quote=False)
    named = [
        (variant, _NAME.fill(title=title, number=str(number).zfill(len(str(count))))(language))
        for number, variant in enumerate(variants, 1)
    ]
    questions = []
    if exported(exercise):
        questions.append(_heading(f"{title} ({name})"))
        questions += [_question(variant, label, language, images) for variant, label in named]
    for one in written:
        questions.append(_heading(f"{title} ({name}, {one.key})"))
        questions += [_essay(variant, one, label, language, images) for variant, label in named]
    notes = list(_notes(exercise, images))
    if len(variants) < count:
        notes.append(_FEWER.fill(found=len(variants), asked=count))
    return Category(questions, notes)


def quiz_file(categories: Iterable[Category]) -> bytes:
    quiz = Element("quiz")
    quiz.extend([question for one in categories for question in one.questions])
    indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, "unicode")}\n'.encode()


def _notes(exercise: Exercise, images: Mapping[str, bytes]) -> Iterator[Text]:
    for question in exercise.reasoning_questions:
        note = _ESSAY if question.is_written else _LEFT_OUT
        yield note.fill(key=question.key, kind=_KINDS.get(type(question), _SKETCH))
    points = [question.points for question in exported(exercise)]
    if (whole := weights(points)) != points:
        yield _SCALED.fill(total=sum(whole))
    for name in sorted({one.file for one in exercise.pictures.values()} - images.keys()):
        yield _NO_IMAGE.fill(name=name)


def _heading(name: str) -> Element:
    heading = Element("question", type="category")
    # A doubled slash is a slash, and a space keeps a first one from the separator.
    path = re.sub("^/", " /", name.replace("/", "//"))
    _text(SubElement(heading, "category"), f"$course$/top/Gradeline/{path}")
    return heading


def _essay(
    variant: Variant, asked: WrittenQuestion, name: str, language: str, images: Mapping[str, bytes]
) -> Element:
    question = Element("question", type="essay")
    text, model = essay_texts(variant, asked, language, images)
    _text(SubElement(question, "name"), f"{name} ({asked.key})")
    _with_files(question, "questiontext", text)
    _with_files(question, "generalfeedback", model)
    SubElement(question, "defaultgrade").text = f"{asked.points:g}"
    SubElement(question, "responseformat").text = "plain"
    _with_files(question, "graderinfo", model)
    return question


def _question(variant: Variant, name: str, language: str, images: Mapping[str, bytes]) -> Element:
    question = Element("question", type="cloze")
    _text(SubElement(question, "name"), name)
    _with_files(question, "questiontext", question_text(variant, language, images))
    _with_files(question, "generalfeedback", feedback(variant, language, images))
    return question


def _with_files(question: Element, tag: str, content: Content) -> None:
    element = SubElement(question, tag, format="html")
    _text(element, content.html)
    for name, data in content.files.items():
        file = SubElement(element, "file", name=name, path="/", encoding="base64")
        file.text = b64encode(data).decode()


def _text(parent: Element, text: str) -> None:
    SubElement(parent, "text").text = _NOT_IN_XML.sub("", text)
