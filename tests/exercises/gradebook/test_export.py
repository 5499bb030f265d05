import csv
import io

import pytest
from openpyxl import load_workbook

from tests.gradebook import export_url, mark
from tests.homework import AFTERWARDS, Work, assign

FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1", "\r=1+1", " =1+1"]


def download(classroom, kind, **query):
    response = classroom.teacher.client.get(export_url(classroom.course, kind), query)
    assert response.status_code == 200
    return response


def csv_rows(classroom, kind="csv-en", **query):
    file = io.StringIO(download(classroom, kind, **query).content.decode("utf-8-sig"), newline="")
    return list(csv.reader(file, delimiter=";" if kind == "csv-fr" else ","))


def sheet_of(classroom):
    return load_workbook(io.BytesIO(download(classroom, "xlsx").content)).worksheets[0]


@pytest.fixture
def term(classroom, jets, clock):
    zoe = classroom.student("zoe", "TD 1", first_name="Zoé", last_name="A; B", student_id="00123")
    mark(classroom.teacher, jets, zoe, points="6.25")
    Work(classroom.student("bob", student_id="456"), jets).type(v="999")
    classroom.student("cyd")
    clock(AFTERWARDS)


def test_csv_for_french_excel(classroom, term):
    assert download(classroom, "csv-fr").content.decode().split("\r\n") == [
        "\ufeffLast name;First name;Student number;E-mail;Group;Jets (/20);Average (/20);"
        "Jets: state;Username",
        '"A; B";Zoé;"=""00123""";;TD 1;12,5;12,5;final, marked by hand;zoe',
        "Student;Bob;456;;;0;0;final;bob",
        "Student;Cyd;;;;;0;not started;cyd",
        "",
    ]


def test_csv_for_english_excel_follows_the_filters(classroom, term):
    assert download(classroom, "csv-en").content.startswith(b"\xef\xbb\xbf")
    assert [row[5:7] for row in csv_rows(classroom, missing="skip")[1:]] == [
        ["12.5", "12.5"],
        ["0", "0"],
        ["", ""],
    ]
    assert len(csv_rows(classroom, group=classroom.group("TD 1").pk)) == 2


def test_xlsx_has_numbers_for_marks_and_text_for_student_numbers(classroom, term):
    assert [(row[2], row[5], row[7]) for row in sheet_of(classroom).values][1:] == [
        ("00123", 12.5, "final, marked by hand"),
        ("456", 0, "final"),
        (None, None, "not started"),
    ]


@pytest.mark.parametrize("text", FORMULAS)
def test_what_looks_like_a_formula_stays_text(classroom, text):
    assign(classroom, title=text)
    classroom.student("eve", text, first_name=text, last_name=text, student_id=text, email=text)
    header, row = csv_rows(classroom, "csv-fr")
    assert row[:5] == [f"'{text}"] * 5 and header[5].startswith("'") and header[7].startswith("'")
    cells = [cell for line in sheet_of(classroom) for cell in line if cell.value]
    assert {cell.data_type for cell in cells} == {"s"}
    assert sum(cell.value.strip() == text.strip() for cell in cells) == 5


@pytest.mark.parametrize("number", ["123456789012345678", "12E3", "1-2"])
def test_a_student_number_is_not_rounded_or_taken_for_a_date(classroom, jets, number):
    classroom.student(student_id=number)
    assert csv_rows(classroom)[1][2] == f'="{number}"'


def test_control_characters_break_nothing(classroom, jets):
    classroom.student(last_name="\x07=1+1\x1b\uffff")
    assert csv_rows(classroom)[1][0] == "' =1+1  "
    assert sheet_of(classroom)["A2"].value == " =1+1  "


def test_the_file_name_is_safe(classroom, jets):
    classroom.course.name = '../Méca "1"\r\nX: y'
    classroom.course.save()
    disposition = download(classroom, "xlsx")["Content-Disposition"]
    assert disposition == 'attachment; filename="marks-meca-1-x-y-2031-04-14.xlsx"'
    classroom.teacher.open(export_url(classroom.course, "pdf"), status=404)
