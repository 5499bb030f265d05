import json
import subprocess
import sys
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.courses.roster.command import roster
from exercises.courses.roster.files import likeliest_sheet, read_sheets
from exercises.courses.roster.layouts import guess_layout
from exercises.courses.roster.sheets import Unreadable
from exercises.courses.roster.students import read_students
from tests.class_lists import ADA, HEADER, workbook

FRENCH = [
    ["Groupe", "NOM", "prénom", "N° étudiant", "Adresse e-mail"],
    ["TD1", "Lefèvre", "Éloïse", "004217", "eloise@example.org"],
    ["TD2", "Müller", "François", "000077", ""],
]
READ = [
    ("Éloïse", "Lefèvre", "eloise@example.org", "004217", "TD1"),
    ("François", "Müller", "", "000077", "TD2"),
]


def reading(content):
    sheets = read_sheets(content.encode() if isinstance(content, str) else content)
    sheet = sheets[likeliest_sheet([guess_layout(one) for one in sheets])]
    return read_students(sheet, guess_layout(sheet))


def students(content):
    read = reading(content)
    assert read.bad_rows == []
    assert not any(one.second_group for one in read.students.values())
    return [one[:5] for one in read.students.values()]


def text(rows, separator=";", end="\r\n"):
    return "".join(separator.join(row) + end for row in rows)


def rezipped(content, name, change):
    file = BytesIO()
    with ZipFile(BytesIO(content)) as old, ZipFile(file, "w", ZIP_DEFLATED) as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part.endswith(name) else old.read(part))
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "mac_roman", "cp850"],
)
def test_every_encoding_and_separator_gives_the_same_students(encoding, separator):
    assert students(text(FRENCH, separator).encode(encoding)) == READ


@pytest.mark.parametrize(
    "content",
    [
        "Liste des inscrits, L3, 2026, S1\n\nGroupe;tous\n" + text(FRENCH),
        "sep=;\r\n" + text(FRENCH),
        text(FRENCH, end="\r"),
        text(FRENCH, end=";;\n;;;;\n\n"),
        text(FRENCH, separator=" \u00a0; "),
        text([*FRENCH[:2], FRENCH[0], FRENCH[2]]),
        text(FRENCH).replace("004217", '"=""004217"""'),
        text(FRENCH).replace("è", "e\u0300"),
        text(FRENCH[:2]).encode() + text(FRENCH[2:]).encode("cp1252"),
        workbook([["Inscrits"], [], *FRENCH]),
    ],
    ids=range(10),
)
def test_what_people_and_spreadsheets_add_changes_nothing(content):
    assert students(content) == READ


@pytest.mark.parametrize(
    "header",
    [
        '"First name","Last name","ID number",Institution,"Email address",Groups',
        '"First name",Surname,"ID number",Department,"Email address",Groups',
        'Prénom,"Nom de famille","Numéro d’identification",Ville,"Adresse de courriel",Groupes',
        'Prénom,Nom,"Numéro d\'identification",Département,"Adresse de courriel",Groupe',
        "firstname,lastname,idnumber,username,email,group1",
    ],
)
def test_the_headers_of_moodle_are_known(header):
    rows = '\nAda,Lovelace,0042,x,ada@example.org,"TD1, TP2"\nBlaise,Pascal,,x,,Aucun groupe'
    assert students(header + rows) == [
        ("Ada", "Lovelace", "ada@example.org", "0042", "TD1, TP2"),
        ("Blaise", "Pascal", "", "", ""),
    ]


@pytest.mark.parametrize(
    ("header", "whole", "names"),
    [
        ("Full name", "Gaspard de Prony", ("Gaspard", "de Prony")),
        ("Nom Prénom", "Le Goff Anne", ("Anne", "Le Goff")),
        ("Nom", "LE GOFF Anne Marie", ("Anne Marie", "LE GOFF")),
        ("Nom complet", "Anne Marie D’ARC", ("Anne Marie", "D’ARC")),
        ("Name", "Reynolds, Osborne", ("Osborne", "Reynolds")),
    ],
)
def test_one_column_may_hold_the_whole_name(header, whole, names):
    assert students(f"{header}\n{whole}\n")[0][:2] == names


def test_a_number_keeps_the_zeros_that_its_format_shows():
    def pad(book):
        book.worksheets[0]["B2"].number_format = "000000"

    rows = [["Name", "ID number"], ["Ada Lovelace", 4217], ["Blaise Pascal", 21004217.0]]
    read = students(workbook(rows, change=pad))
    assert [student[3] for student in read] == ["004217", "21004217"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (",,x@example.org,7,", "no name"),
        ("Blaise,Pascal,blaise.example.org,7,", "not an e-mail address"),
        ('Blaise,Pascal,,"2,10E+11",', "rounded the student number"),
        ("Blaise,Pascal,,42,", "Line 2 has the same student number"),
        ("Blaise,Pascal,ADA@example.org,7,", "Line 2 has the same e-mail"),
        ("ADA,LOVELACE,,,", "Line 2 has the same name"),
        ("Blaise,Pascal,,7,TD1,TD2", "more cells than the header"),
        ("Room : 2,,,,", "does not look like a student"),
        ("b@example.org,Pascal,,7,", "not a name"),
        ("Blaise,Pas\0cal,,7,", "cannot be read"),
        ("Blaise,Pascal,,#N/A,", "spreadsheet error"),
        ("Blaise," + "a" * 151 + ",,7,", "longer than 150"),
    ],
)
def test_a_bad_row_has_its_line_and_its_cause(row, cause):
    read = reading(f"{HEADER}{ADA}\n{row}\n")
    [bad] = read.bad_rows
    assert (list(read.students), bad.line) == ([2], 4)
    assert cause in bad.cause("en")


def test_a_stray_byte_spoils_its_own_row_alone():
    read = reading(text(FRENCH).encode().replace(b"Lef", b"Lef\xff"))
    assert [one[:5] for one in read.students.values()] == READ[1:]
    assert "cannot be read" in read.bad_rows[0].cause("en")


def test_namesakes_with_their_own_numbers_are_two_students():
    assert len(students(HEADER + ADA + "Ada,Lovelace,,43,\n")) == 2


SHEET = workbook(FRENCH)
FAR = b'<row r="999999999"><c r="A999999999"><v>1</v></c></row></sheetData>'
ENTITY = b'<!DOCTYPE a [<!ENTITY a "aaaa">]>'


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" \n;;\n", "empty"),
        (b"%PDF-1.7", "neither a CSV"),
        (bytes(range(256)), "neither a CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged"),
        (b'Nom,Note\nAda Lovelace,"a\nBlaise Pascal,b\n', "line 2 is not closed"),
        (b'Nom,Note\nAda Lovelace,"a\nBlaise Pascal,b"\n', "line 2 is not closed"),
        (b"a\n" * 5001, "too large"),
        (b"a" * (2**21 + 1), "too large"),
        (SHEET[:-200], "damaged"),
        (rezipped(SHEET, "sheet1.xml", lambda xml: xml + b" " * 13_000_000), "too large"),
        (rezipped(SHEET, "sheet1.xml", lambda xml: xml.replace(b"</sheetData>", FAR)), "too large"),
        (rezipped(SHEET, "sheet1.xml", lambda xml: ENTITY + xml), "damaged"),
    ],
    ids=range(12),
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(content, cause):
    with pytest.raises(Unreadable, match=cause):
        read_sheets(content)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.binary(max_size=40) | st.text('a@.é ,;"\t\r\n\0=1', max_size=40).map(str.encode))
def test_every_row_is_a_student_or_a_bad_row_whatever_it_holds(tail):
    try:
        [sheet] = read_sheets(HEADER.encode() + tail)
    except Unreadable:
        return
    read = read_students(sheet, guess_layout(sheet))
    assert len(read.students) + len(read.bad_rows) + len(read.left_out) == len(sheet.rows) - 1
    assert "\\u0000" not in json.dumps(sheet)


def test_the_command_prints_students_and_tells_bad_rows_apart(tmp_path, capsys):
    file = tmp_path / "list.csv"
    file.write_text(HEADER + ADA)
    assert roster(file) == 0
    good = capsys.readouterr().out
    assert json.loads(good) == {
        "first_name": "Ada",
        "last_name": "Lovelace",
        "email": "ada@example.org",
        "student_id": "0042",
        "group": "TD1",
    }
    file.write_text(HEADER + ADA + ",,,7,\n")
    assert roster(file) == 1
    assert capsys.readouterr() == (good, f"{file}:3: There is no name.\n")


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "No such file"), (ADA, "No header"), (HEADER, "no student")]
)
def test_the_command_fails_without_a_list(tmp_path, capsys, content, cause):
    if content:
        (tmp_path / "list.csv").write_text(content)
    assert roster(tmp_path / "list.csv") == 1
    assert cause in capsys.readouterr().err


def test_the_reader_loads_no_django():
    code = "import sys, exercises.courses.roster.command; sys.exit('django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
