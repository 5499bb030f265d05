import pytest

from tests.exercises.gradebook.test_export import csv_rows, download
from tests.gradebook import export_url, gradebook_url, mark, results_url
from tests.homework import AFTERWARDS, Work, assign


@pytest.fixture
def term(classroom, jets, clock):
    zoe = classroom.student(
        "zoe", "TD 1", first_name="Zoé", last_name="Roy", student_id="00123", email="z@example.org"
    )
    mark(classroom.teacher, jets, zoe, points="6.25")
    work = Work(classroom.student("bob", student_id="456"), jets)
    work.type(v=f"{work.v:.4f}")
    classroom.student("cyd")
    clock(AFTERWARDS)


def lines(classroom, kind, **query):
    return download(classroom, kind, **query).content.decode().splitlines()


def test_moodle_s_file_starts_with_the_identifier_and_has_no_row_without_it(classroom, term):
    assert lines(classroom, "moodle-number") == [
        "ID number,Email address,Username,First name,Last name,Jets (/20)",
        "00123,z@example.org,zoe,Zoé,Roy,12.5",
        "456,,bob,Bob,Student,12",
    ]
    assert [row[0] for row in csv_rows(classroom, "moodle-email")[1:]] == ["z@example.org"]
    page = classroom.teacher.open(gradebook_url(classroom.course))
    assert "Cyd Student" in page.text("#lms-exports li:nth-child(2)")
    assert "Bob" not in page.text("#lms-exports li:nth-child(2)")


def test_canvas_s_file_in_any_language(classroom, term):
    classroom.teacher.open("/courses/").speak("fr")
    assert lines(classroom, "canvas") == [
        "Student,ID,SIS User ID,SIS Login ID,Integration ID,Section,Jets",
        "Points Possible,,,,,,20",
        '"Roy, Zoé",,00123,z@example.org,zoe,TD 1,12.5',
        '"Student, Bob",,456,bob,bob,,12',
        '"Student, Cyd",,,cyd,cyd,,0',
    ]


def test_work_not_started_is_a_zero_only_once_it_has_closed(classroom, jets, clock):
    def marks(**query):
        return [csv_rows(classroom, one, **query)[-1][-1] for one in ("moodle-username", "canvas")]

    classroom.student()
    assert marks() == ["-", ""]
    clock(AFTERWARDS)
    assert (marks(), marks(missing="skip")) == (["0", "0"], ["-", ""])


def test_a_number_that_two_students_claim_goes_to_neither(classroom, term):
    classroom.student("eve", student_id="00123")
    group = classroom.group("TD 1").pk
    assert len(csv_rows(classroom, "moodle-number", group=group)) == 1
    assert [row[2] for row in csv_rows(classroom, "canvas")[2:]] == ["", "456", "", ""]


def test_no_title_or_name_is_mistaken_by_canvas(classroom, jets):
    for title in ("Jets", "Tanks (2)", "Final Score", "Section"):
        assign(classroom, jets.items.get().version, title=title)
    classroom.student(first_name="", last_name="Points Possible")
    header, _, row = csv_rows(classroom, "canvas")
    assert set(header[6:]) == {"Jets", "Jets - 2", "Tanks [2]", "Final\u00a0Score", "Section - 2"}
    assert row[0] == "Points\u00a0Possible"


@pytest.mark.parametrize("kind", ["canvas", "moodle-username", "questions-csv-en"])
def test_no_cell_is_a_formula(classroom, kind):
    assign(classroom, title="=1")
    classroom.student("eve", "=1", first_name="=1", last_name="=1", student_id="=1", email="=1")
    cells = [cell for row in csv_rows(classroom, kind) for cell in row]
    assert "eve" in cells and not any(cell.startswith("=") for cell in cells)


def test_one_column_for_each_question(classroom, term):
    header, *rows = csv_rows(classroom, "questions-csv-en")
    assert header[5:] == [
        *("Username", "Jets · 1.1 v (/6)", "Jets · 1.2 Q (/4)"),
        *("Jets: points (/10)", "Jets (/20)", "Jets: state"),
    ]
    assert [row[5:] for row in rows] == [
        ["zoe", "0", "0", "6.25", "12.5", "final, marked by hand"],
        ["bob", "6", "0", "6", "12", "final"],
        ["cyd", "", "", "", "", "not started"],
    ]
    assert download(classroom, "questions-xlsx").content.startswith(b"PK")


def test_a_question_marked_by_hand_and_one_that_is_voided(classroom, jets):
    mark(classroom.teacher, jets, classroom.student(), "Q", points="1.5")
    jets.items.update(voided={"v": {"by": "Euler", "at": AFTERWARDS.isoformat()}})
    header, row = (line.split(";") for line in lines(classroom, "questions-csv-fr"))
    assert (header[6], row[6:10]) == ("Jets · 1.1 v (voided)", ["", "1,5", "1,5", "7,5"])


def test_an_assignment_s_results_export_that_one_alone(classroom, jets):
    other = assign(classroom, jets.items.get().version, title="Tanks")
    classroom.student()
    teacher = classroom.teacher.open(results_url(other))
    response = teacher.client.get(teacher.page.select("#lms-exports a")[-1]["href"])
    assert response.content.decode().splitlines()[0].endswith("Section,Tanks")
    assert "tanks-canvas" in response["Content-Disposition"]
    for wrong in ("7", classroom.course.pk):
        teacher.open(f"{export_url(classroom.course, 'canvas')}?assignment={wrong}", status=404)
