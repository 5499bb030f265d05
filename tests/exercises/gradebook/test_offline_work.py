"""Work done on paper: its columns, and its marks, typed or imported."""

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises.courses.models import Upload
from exercises.courses.workbooks import content_of, workbook_of
from exercises.gradebook.final.offline import Given, given_in, read_mark, record_marks
from exercises.gradebook.models import OfflineWork
from exercises.gradebook.views import offline_work
from tests.final_mark import finals, send, url
from tests.gradebook import rows
from tests.homework import ON_TIME


@pytest.fixture
def exam(classroom):
    exams = classroom.course.categories.create(name="Exams", weight=1)
    return classroom.course.offline_work.create(title="June", out_of=40, category=exams)


@pytest.fixture
def students(classroom):
    """Ada, Bob and Éva come from a class list. Dan typed his own name and number."""
    names = {"ada": "Lovelace", "bob": "Manning", "éva": "Le Goff", "dan": "Bernoulli"}
    return {
        name: classroom.student(
            name, last_name=last, student_id=f"0042{at}", listed=name != "dan"
        ).member
        for at, (name, last) in enumerate(names.items())
    }


def stored(exam, students):
    given = given_in([exam])
    keys = {name: (exam.pk, one.pk) for name, one in students.items()}
    return {name: given[key].text for name, key in keys.items() if key in given}


def typed(students, **marks):
    return {f"mark-{students[name].pk}": text for name, text in marks.items()}


def upload(teacher, exam, content):
    form = {"text": content}
    if isinstance(content, bytes):
        form = {"file": SimpleUploadedFile("marks", content)}
    return teacher.post(url("offline-import", exam.course, exam.pk), form)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("abs", "is not a mark"),
        ("1e1", "is not a mark"),
        ("2031-05-12", "is not a mark"),  # what a spreadsheet makes of 12/5
        ("12/20", "is not out of 40"),
        ("40,01", "not between 0 and 40"),
        ("-1", "not between 0 and 40"),
    ],
)
def test_what_is_not_a_mark_is_refused(text, cause):
    with pytest.raises(ValidationError, match=cause):
        read_mark(text, 40)


def test_a_column_is_made_typed_in_and_released(classroom, students):
    teacher, course = classroom.teacher, classroom.course
    assert "First give the course a category" in teacher.open(url("offline-work", course)).text()
    exams = course.categories.create(name="Exams", weight=1)
    teacher.open(url("offline-work", course))
    send(teacher, "#column", title="June", out_of="40", category=exams.pk)
    exam = OfflineWork.objects.get()

    send(teacher, "#typed", **typed(students, ada="31,5", bob="abs"))
    assert "“abs” is not a mark" in teacher.text() and stored(exam, students) == {}
    send(teacher, "#typed", **typed(students, bob="0", éva="disp."))
    assert stored(exam, students) == {"ada": "31.5", "bob": "0", "éva": "EX"}
    assert finals(classroom) == ["", "", "", ""]

    teacher.open(url("offline-settings", course, exam.pk))
    assert "A student has 31.5 points" in send(teacher, "#column", out_of="30").text()
    send(teacher, "#column", out_of="40", is_released="on")
    assert [row[2] for row in rows(teacher, ".marks-moved")] == ["0 / 20", "15.75 / 20"]
    teacher.confirm()
    assert finals(classroom) == ["", "", "15.75", "0"]  # Bernoulli, Le Goff, Lovelace, Manning

    send(teacher.open(exam.get_absolute_url()), "#typed", **typed(students, ada="20", bob=""))
    assert "June" in teacher.text("#effects") and stored(exam, students)["ada"] == "31.5"
    teacher.confirm()
    assert stored(exam, students) == {"ada": "20", "éva": "EX"}
    assert students["ada"].notices.filter(title="June").last().changes == [
        ["mark", [15.75, 20], [10, 20]]
    ]

    address = url("offline-delete", course, exam.pk)
    assert "Tick the box" in teacher.post(address).text()
    teacher.post(address, {"with_marks": "on"}).confirm()
    assert not OfflineWork.objects.exists()


def test_two_markers_do_not_overwrite_each_other(classroom, exam, students):
    one, other = classroom.teacher, classroom.co_teacher()
    for teacher in (one, other):
        teacher.open(exam.get_absolute_url())
    send(one, "#typed", **typed(students, ada="10", bob="11"))
    send(other, "#typed", **typed(students, bob="22", dan="23"))
    assert "changed this to “11” meanwhile" in other.text()
    assert stored(exam, students) == {"ada": "10", "bob": "11"}
    send(other, "#typed")
    assert stored(exam, students) == {"ada": "10", "bob": "22", "dan": "23"}


def test_a_page_of_marks_leaves_the_others_alone(classroom, exam, students, monkeypatch):
    monkeypatch.setattr(offline_work, "PAGE", 3)
    record_marks(exam, {students["ada"]: Given(7)}, by="", now=ON_TIME)
    teacher = classroom.teacher.open(exam.get_absolute_url()).follow("Page 2")
    assert len(teacher.page.select(".typing li")) == 1
    send(teacher, "#typed", **typed(students, bob="9"))
    assert stored(exam, students) == {"ada": "7", "bob": "9"}


def test_a_french_spreadsheet_is_previewed_then_imported(classroom, exam, students):
    record_marks(exam, {students["ada"]: Given(7), students["bob"]: Given(8)}, by="", now=ON_TIME)
    lines = [
        "Examen de juin",
        "N°;NOM;Prénom;N° étudiant;Note;Q1",
        "1;LOVELACE;Ada;420;31,5;3",
        "2;MANNING;Bob;421;;2",
        "3;LE GOFF;Éva;422;ABJ;1",
        "4;BERNOULLI;Dan;423;12/40;4",
        "5;DARCY;Henry;999;20;1",
        "6;LOVELACE;Ada;420;2;3",
        ";Moyenne;;;21;2",
    ]
    teacher = upload(classroom.teacher, exam, "\r\n".join(lines).encode("cp1252"))

    assert "“5. Note”" in teacher.text("#summary")
    assert rows(teacher, "#read") == [
        ["Ada Lovelace 00420", "7", "31.5"],
        ["Éva Le Goff 00422", "–", "EX"],
    ]
    assert "Dan BERNOULLI" in teacher.text("#doubts") and "Bob Manning" in teacher.text("#absent")
    causes = [one.text for one in teacher.page.select("#bad-rows .cause")]
    expected = ("no mark", "No student", "same student number", "an average")
    assert all(words in cause for words, cause in zip(expected, causes, strict=True))
    assert stored(exam, students) == {"ada": "7", "bob": "8"}

    address = teacher.url
    send(teacher, "#import")
    assert stored(exam, students) == {"ada": "31.5", "bob": "8", "éva": "EX", "dan": "12"}
    assert not Upload.objects.exists() and "already imported" in teacher.open(address).text()


def test_a_workbook_of_numbers_alone_goes_through_both_previews(classroom, exam, students):
    OfflineWork.objects.update(is_released=True)
    table = [["Student number", "Mark"], ["00420", 30.0], ["00421", 41.0], ["00423", 100 / 3]]
    teacher = upload(classroom.teacher, exam, content_of(workbook_of(table, [9, 9])))
    assert "not between 0 and 40" in teacher.text("#bad-rows")
    assert rows(teacher, "#read") == [["Ada Lovelace 00420", "–", "30"]]
    assert "Dan" in teacher.text("#doubts [selected]")  # he typed that number himself
    send(teacher, "#import")
    assert stored(exam, students) == {}
    teacher.confirm()
    assert stored(exam, students) == {"ada": "30", "dan": "33.33"}
    assert "Lines that were left out: 1." in teacher.text()
    assert teacher.open(url("gradebook", exam.course)).text("#empty").endswith(": 2.")


def test_a_doubtful_line_gives_no_mark_unless_the_teacher_says_whose(classroom, exam, students):
    dan = students["dan"].pk
    text = "Name,Student number,Mark\nOsborne Reynolds,00423,5\nDan Bernoulli,777,6"
    teacher = upload(classroom.teacher, exam, text)
    assert not teacher.page.select("#doubts [selected]")
    assert "more than one line" in send(teacher, "#import", **{"line-2": dan, "line-3": dan}).text()
    send(teacher, "#import", **{"line-2": students["ada"].pk, "line-3": dan})
    assert stored(exam, students) == {"dan": "6"}


def test_the_teacher_chooses_the_columns_that_cannot_be_guessed(classroom, exam, students):
    teacher = upload(classroom.teacher, exam, "Ada Lovelace\t3\t30\nBob Manning\t4\t40")
    assert "Choose the columns of names" in teacher.text()
    address = teacher.url
    assert "chosen twice" in teacher.open(address, {"header": 0, "full_name": 0, "mark": 0}).text()
    send(teacher.open(address, {"header": 0, "full_name": 0, "mark": 1}), "#import")
    assert stored(exam, students) == {"ada": "3", "bob": "4"}


def test_a_second_table_is_not_read_with_the_first_ones_columns(classroom, exam, students):
    text = "Nom;Prénom;Note;Q1\nLovelace;Ada;30;3\nNom;Prénom;Q1;Note\nManning;Bob;4;40"
    teacher = upload(classroom.teacher, exam, text)
    assert "It is in another table" in teacher.text("#bad-rows")
    assert [row[2] for row in rows(teacher, "#read")] == ["30"]
