"""A sketch of the grade lines in a page: its form, the editor, and paper."""

import pytest

from tests.editing import Tab
from tests.sketching import fair_sketch, text_of
from tests.solver.writing import bank
from tests.teacher import Teacher

pytestmark = pytest.mark.usefixtures("site")

SLUG = "pipes-in-series"
PAGE = f"/exercises/{SLUG}/"


def form_of(energy, hydraulic):
    lines = {"energy": energy, "hydraulic": hydraulic}
    return {"answer-lines": "stale"} | {
        f"answer-lines.{line}.{at}": height
        for line, heights in lines.items()
        for at, height in enumerate(heights)
    }


def send(student, *lines):
    return student.post(student.button("lines", ".check"), form_of(*lines))


def test_the_fields_are_stored_as_one_string_and_marked(student):
    lines = fair_sketch(bank(SLUG).variant())
    send(student.open(PAGE), *lines)
    assert student.verdict("lines") == "correct"
    assert student.page.select_one("[name=answer-lines]")["value"] == text_of(*lines)


def test_a_half_finished_sketch_comes_back_as_it_was_typed(student):
    energy, hydraulic = ["36", '"><b>', "", "", "", ""], ["", "7", "", "", "", "1/2"]
    send(student.open(PAGE), energy, hydraulic)
    assert student.verdict("lines") == "unreadable"
    shown = [field["value"] for field in student.page.select("input[data-line]")]
    assert (shown[::2], shown[1::2]) == (energy, [*hydraulic[:-1], "1?2"])
    assert not student.page.select(".sketch b")


def test_a_mistake_in_a_sketch_is_named_in_the_correction_and_in_progress(student):
    energy, hydraulic = fair_sketch(bank(SLUG).variant())
    send(student.open(PAGE), energy, [hydraulic[0] - 4, *hydraulic[1:]])
    assert student.verdict("lines") == "partial"
    assert "on its surface (at a)" in student.open_correction().text(".worked")
    send(student.open(PAGE, {"L_1": "40 m"}), energy, [hydraulic[0] - 4, *hydraulic[1:]])
    assert "Lines off a free surface" in student.open("/progress/").text()


def test_one_press_in_the_editor_asks_for_it_and_a_renamed_pipe_is_followed():
    teacher = Teacher()
    tab = Tab(teacher)
    tab.press("add", "questions", "lines_question")
    assert tab.data["questions"]["lines"] == {"grade_lines": "true"}
    (pipe,) = tab.data["installation"]["pipes"]
    tab.type(f"questions-{len(tab.data['questions']) - 1}-through", pipe)
    tab.type("installation-pipes-list-0-key", "main")
    assert tab.data["questions"]["lines"]["through"] == "main"
    assert not teacher.open(f"/teach/preview/{tab.slug}/").page.select(".refusal")
    assert teacher.page.select(".sketch .board")


def test_paper_has_the_empty_board_and_its_correction_the_lines():
    query = {"slug": SLUG, "kind": "test", "copies": 1, "part": ["questions", "corrections"]}
    page = Teacher().open("/teach/print/", query).page
    drawn = {
        part: [bool(line["d"]) for line in page.select(f".{part} .board [data-line]")]
        for part in ("question-paper", "correction")
    }
    assert drawn == {"question-paper": [False, False], "correction": [True, True]}
