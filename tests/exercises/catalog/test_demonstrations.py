"""The demonstrations: predict, see what happens, explain."""

from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

import PIL.Image
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template.loader import render_to_string
from django.utils import timezone

import solver
from exercises.authoring.models import Draft
from exercises.catalog.bank import BANK, load_bank
from exercises.catalog.images import prepare_image
from exercises.catalog.models import Exercise, Image
from exercises.catalog.versions import parse
from exercises.practice.attempts import mark_answers
from exercises.questions.component import questions_of
from exercises.questions.ledger import Ledger
from exercises.questions.rules import Rules, Work
from solver.exercise.checks import check
from solver.text import Refusal
from tests.editing import Tab
from tests.files import upload
from tests.solver.writing import source
from tests.teacher import Teacher

pytestmark = pytest.mark.usefixtures("site")

FOLDER = BANK / "demonstrations"
PREDICTIONS = {
    "aspirator": "empties",
    "ball-in-funnel": "stays",
    "lifting-sheet": "rises",
    "two-sheets": "together",
}
SHEETS = "/exercises/two-sheets/"


def png(colour):
    PIL.Image.new("RGB", (4, 4), colour).save(saved := BytesIO(), "PNG")
    return saved.getvalue()


def stored(slug):
    return parse(Exercise.objects.get(slug=slug).current.source)


@pytest.mark.parametrize("slug", PREDICTIONS)
def test_each_wrong_choice_has_its_own_reply_in_both_languages(slug):
    exercise = stored(slug)
    variant, report = exercise.variant(), check(exercise)
    assert (report.errors, report.warnings) == ([], [])
    assert variant.answers["predict"] == PREDICTIONS[slug]
    replies = [
        variant.mark({key: choice.key}, language)[key].message
        for key, question in exercise.questions.items()
        for choice in question.choices
        if choice.key != variant.answers[key]
        for language in ("en", "fr")
    ]
    assert len(set(replies)) == len(replies) >= 8
    assert min(map(len, replies)) > 70


@pytest.mark.parametrize("slug", PREDICTIONS)
def test_both_drawings_are_served_and_hold_no_words(student, slug):
    pictures = stored(slug).pictures.values()
    assert len({picture.file for picture in pictures}) == 2
    for picture in pictures:
        response = student.client.get(f"/images/{picture.file}")
        assert response["Content-Type"] == "image/svg+xml"
        assert "sandbox" in response["Content-Security-Policy"]
        assert not "".join(ElementTree.fromstring(response.content).itertext()).strip()
        assert picture.alt.en != picture.alt.fr


def test_the_outcome_is_nowhere_to_be_found_before_the_prediction(student):
    name = stored("two-sheets").questions["predict"].outcome.image.file
    student.open(SHEETS)
    assert student.page.select("figure.picture img")
    assert name not in str(student.page)
    assert student.client.get("/images/two-sheets-outcome.svg").status_code == 404
    assert name not in str(student.answer(explain="drawn").page)
    assert name not in str(student.answer(predict="nonsense").page)
    student.answer(predict="apart")
    assert name in student.page.select_one("#feedback-predict img")["src"]
    assert "swing towards each other" in student.text()


@pytest.mark.parametrize(
    ("is_right", "rules", "shown"),
    [
        (True, {}, True),
        (False, {"tries": 2}, False),
        (False, {"tries": 1}, True),
        (True, {"tries": 1, "feedback_at_once": False, "shows_marks": False}, False),
        (True, {"feedback_at_once": False, "shows_marks": False}, False),
    ],
)
def test_in_homework_it_waits_for_the_verdict_and_for_the_last_try(is_right, rules, shown):
    variant, ledger = stored("two-sheets").variant(), Ledger()
    key, asked = next(iter(variant.exercise.questions.items()))
    pick = next(c.key for c in asked.choices if (c.key == variant.answers[key]) == is_right)
    mark_answers(ledger, variant, {key: pick}, "en", timezone.now())
    work = Work(variant, ledger, rules=Rules(is_graded=True, **rules))
    question = questions_of(work, "en", lambda *_, **__: "/")[0]
    html = render_to_string("questions/feedback.html", {"question": question})
    assert ("<img" in html, "swing towards" in html) == (shown, shown)


def test_a_redrawn_picture_makes_a_new_version_and_the_old_one_keeps_its_own(student, tmp_path):
    before = stored("two-sheets").image.file
    for path in FOLDER.glob("two-sheets*"):
        (tmp_path / path.name).write_bytes(path.read_bytes().replace(b"#1f2933", b"#000"))
    load_bank(tmp_path)
    assert stored("two-sheets").image.file != before
    assert student.client.get(f"/images/{before}").status_code == 200


def test_the_only_svg_taken_from_a_teacher_is_one_that_came_with_the_site():
    drawing = (FOLDER / "aspirator.svg").read_bytes()
    assert prepare_image(drawing.replace(b"\n", b"\r\n")).name == stored("aspirator").image.file
    with pytest.raises(Refusal, match="Save an SVG"):
        prepare_image(drawing.replace(b"</svg>", b"<script/></svg>"))


def test_a_card_shows_the_picture_of_the_statement(student):
    cards = student.open("/", {"topic": "demonstrations"}).page.select(".card img")
    assert len(cards) == 4
    assert student.client.get(cards[0]["src"]).url == f"/images/{stored('aspirator').image.file}"


def test_an_export_has_both_pictures_and_imports_again():
    teacher = Teacher()
    content = teacher.client.get("/teach/export/", {"slug": "two-sheets"}).content
    assert len(ZipFile(BytesIO(content)).namelist()) == 3
    upload(teacher, {"two-sheets.zip": content})
    assert Draft.objects.get().source == stored("two-sheets").source
    assert "Left out" not in teacher.text("body")


def test_an_import_stores_each_picture_and_names_the_one_that_is_missing():
    teacher, text = Teacher(), (FOLDER / "two-sheets.yaml").read_text(encoding="utf-8")
    files = {"a.yaml": text.replace(".svg", ".png"), "two-sheets.png": png("red")}
    upload(teacher, files, status=400)
    assert "two-sheets-outcome.png is missing" in teacher.text()
    upload(teacher, files | {"two-sheets-outcome.png": png("blue")})
    names = [picture.file for picture in parse(Draft.objects.get().source).pictures.values()]
    assert names == [prepare_image(png(colour)).name for colour in ("red", "blue")]
    assert Image.objects.filter(name__in=names).count() == 2


def test_the_editor_changes_the_picture_of_an_outcome_and_not_the_statements():
    tab = Tab(Teacher(), source=stored("two-sheets").source)
    picture = SimpleUploadedFile("a.png", png("red"))
    tab.send(files={"image": picture, "image_for": "questions-0-image"}, tab="questions")
    assert tab.data["questions"]["predict"]["image"]["file"] == prepare_image(png("red")).name
    assert tab.data["image"]["file"] == stored("two-sheets").image.file
    assert tab.forms.find(id="questions-0-image-alt-fr")
    assert not tab.forms.find(id="questions-1-image-alt-fr")


def test_on_paper_the_outcome_is_in_the_correction_alone():
    query = {"slug": "two-sheets", "part": ["questions", "corrections"]}
    page = Teacher().open("/teach/print/", query).page
    assert page.select(".question-paper .picture img")
    assert len(page.select(".outcome img")) == len(page.select(".correction .outcome img")) == 1


def test_only_a_choice_question_has_an_outcome():
    questions = {"x": {"text": "x", "formula": "g", "outcome": "It falls."}}
    with pytest.raises(solver.InvalidExercise, match="only a choice question"):
        solver.parse_exercise(source(questions=questions))
