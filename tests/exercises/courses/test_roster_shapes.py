"""Class lists as other systems export them, and as people paste them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.courses.roster.command import roster
from exercises.courses.roster.files import sheets_in
from exercises.courses.roster.layouts import guess_layout
from exercises.courses.roster.notes import notes_on, unused_headers
from exercises.courses.roster.sheets import Unreadable
from exercises.courses.roster.students import read_students
from tests.class_lists import workbook
from tests.exercises.courses.test_roster import reading, students

ADA = ("Ada", "Lovelace", "ada@example.org", "0042", "")
HENRY, OSBORNE = ("Henry", "Darcy", "", "", ""), ("Osborne", "Reynolds", "", "", "")
GASPARD = ("GASPARD", "DE PRONY", "", "22001755", "")


def left_out(content):
    return {row.line: row.cause("en") for row in reading(content).left_out}


def notes(content):
    [sheet] = sheets_in(content.encode())
    return " ".join(note("en") for note in notes_on(sheet, guess_layout(sheet)))


def test_canvas():
    export = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Jets (77),Final Score\n"
        ",,,,,Muted,\n"
        "    Points Possible,,,,,20.00,(read only)\n"
        '"Lovelace, Ada",901,0042,ada@example.org,,12,60\n'
        '"Moody, Jr., Lewis",902,,lmoody,Lab 2,,\n'
        f'"Prueba, Estudiante de",903,,{"3f" * 20},Lab 1 and Lab 2,,\n'
    )
    assert students(export) == [ADA, ("Lewis", "Moody, Jr.", "", "", "Lab 2")]
    assert list(left_out(export)) == [2, 3, 6]
    assert left_out(export)[6] == "A test student."


def test_canvas_s_own_id_is_never_a_student_number():
    export = "LastName;FirstName;ID;SIS Login ID;Section\n Points Possible;;;;\nDarcy;Henry;901;hd;"
    assert students(export) == [HENRY]


def test_blackboard():
    export = (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"\n'
        '"Lovelace"\t"Ada"\t"ada@example.org"\t"0042"\t"Yes"\n'
        '"Euler_PreviewUser"\t"Leonhard"\t"le_previewuser"\t""\t"Yes"\n'
    ).encode("utf-16")
    assert (students(export), left_out(export)) == ([ADA], {3: "A test student."})


def test_brightspace():
    export = (
        "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"
        "#0042,#ada,Lovelace,Ada,ada@example.org,#\n#,#hd,Darcy,Henry,,#\n"
        "#Demo.7,#demo,Student,ZZDemo,,#\n"
    )
    assert (students(export), list(left_out(export))) == ([ADA, HENRY], [4])


def test_prairielearn():
    export = (
        "UID,UIN,Name,Role,HW1\nada@example.org,0042,Ada Lovelace,Student,90\n"
        "le@example.org,0001,Leonhard Euler,Staff,\nor@example.org,0002,Osborne Reynolds,None,\n"
    )
    assert students(export) == [ADA]
    assert left_out(export) == {3: "The role is “Staff”.", 4: "The role is “None”."}


def test_webwork():
    export = (
        "# Field order: student_id,last_name,first_name,status,comment,section,recitation,"
        "email_address,user_id,password,permission\n"
        "0042 ,Lovelace ,Ada ,C , , , ,ada@example.org ,ada,s3cret,0\n"
        "0043,Darcy,Henry,audit,,S2,R1,,hd\n0044,Pascal,Blaise,DROP,,,,,bp\n"
        "0001,Euler,Leonhard,C,,,,,le,s3cret,10\n000a,PRACTICE1,JANE,C,,,,,practice1\n"
    )
    assert students(export) == [ADA, ("Henry", "Darcy", "", "0043", "S2")]
    assert list(left_out(export)) == [1, 4, 5, 6]
    assert "s3cret" not in str(sheets_in(export.encode()))


APOGEE = (
    "XX-APO_COLONNES-XX\napoL_a01_code\tType Objet\tCode\t\tEtudiant\tNuméro\n"
    "apoL_a02_nom\t\t\t\t\tNom\napoL_a03_prenom\t\t\t\t\tPrénom\n"
    + "apoL_c0001\tELP\tMF, L3\t\t1\tNote\n" * 70
    + "XX-APO_VALEURS-XX\napoL_a01_code\tapoL_a02_nom\tapoL_a03_prenom\tapoL_a04_naissance\n"
)


@pytest.mark.parametrize(
    "export",
    [
        APOGEE + "22001755\tDE PRONY\tGASPARD\t 22/07/2005\n",
        APOGEE + "\t\t\tNote\nNuméro\tNom\tPrénom\tNaissance\n22001755\tDE PRONY\tGASPARD\n",
        "COD_IND;COD_ETU;LIB_NOM_USU_IND;LIB_NOM_PAT_IND;LIB_PR1_IND\n9;22001755;;DE PRONY;GASPARD",
        "Numéro;Etudiant\n22001755;DE PRONY GASPARD\n",
        "N°;Nom;Nom d'usage;Prénom\n22001755;DE PRONY;;GASPARD\n",
    ],
    ids=range(5),
)
def test_apogee(export):
    assert students(export.encode("cp1252")) == [GASPARD]


@pytest.mark.parametrize(
    "number", ["22001755.0", "22,001,755", "22\u202f001\u202f755", "#22001755"]
)
def test_a_student_number_written_as_a_quantity(number):
    assert students(f"Nom;Prénom;Matricule\nDE PRONY;GASPARD;{number}") == [GASPARD]


def test_the_cut_of_a_name_in_capitals_is_named_as_a_doubt():
    assert "“ANNE” as a first name and “ROY MARIE”" in notes("Nom\nPITOT HENRI\nROY MARIE ANNE")
    assert notes("Nom\nPITOT Henri\nROY Marie Anne") == ""


@pytest.mark.parametrize("title", ["N°", "Numéro", "No.", "#", "ID"])
def test_a_rank_is_not_a_student_number(title):
    alone = f"{title};Nom;Prénom\n1;Darcy;Henry\n2;Reynolds;Osborne\n"
    assert students(alone) == [HENRY, OSBORNE]
    assert "counts the rows" in notes(alone)
    assert students(f"{title};Nom;Prénom;Code Etu\n1;DE PRONY;GASPARD;22001755") == [GASPARD]


@pytest.mark.parametrize(
    "row",
    [
        *("Class Average;;", "Moyenne;générale;", ";Moyenne de la classe;12,5", "Total : 2;;"),
        *("2 étudiants;;", "Nombre d’inscrits : 2;;", "End of report;;", "Page 1 / 3;;"),
        *(
            "Édité le 02/09/2026;;",
            "Écart-type;;3",
            "Student;Test;",
            "Barème;;20",
            "Total;;44003510",
        ),
    ],
)
def test_a_row_that_is_no_student_is_left_out_and_shown(row):
    content = f"Nom;Prénom;Matricule\nDarcy;Henry;\n{row}\n"
    assert (students(content), list(left_out(content))) == ([HENRY], [3])


@pytest.mark.parametrize(
    "row",
    [
        "Page;Max;",
        "Total;Max;22001755",
        "Mean;Sophea;",
        "Test;Anna;",
        "Last;First;7",
        "Min;Li;",
        "Barème;François;",
        "Max;Min;22001755",
    ],
)
def test_a_student_with_such_a_name_stays(row):
    assert len(students(f"Nom;Prénom;Matricule\n{row}\n")) == 1


MAILS = [
    ("Ada", "Lovelace", "ada@example.org", "", ""),
    ("Henry", "Darcy", "h@example.org", "", ""),
]


@pytest.mark.parametrize(
    "pasted",
    [
        "Ada Lovelace <ada@example.org>\r\nHenry Darcy <h@example.org>",
        'To: "Lovelace, Ada" <ada@example.org>, Henry Darcy <h@example.org>,',
        "Lovelace, Ada <ada@example.org>; Darcy, Henry <h@example.org>",
        "À : 'Ada Lovelace' <ada@example.org>;\nHenry Darcy\n <h@example.org>",
        "Name\nAda Lovelace <ada@example.org>\nHenry Darcy <h@example.org>",
        "Ada Lovelace ada@example.org\nHenry Darcy h@example.org",
        "Ada Lovelace\tada@example.org\nHenry Darcy\th@example.org",
        "1\tMme\tLovelace\tAda\tada@example.org\n2\tM.\tDarcy\tHenry\th@example.org",
        "Ada\tLovelace\t<ada@example.org>\nHenry\tDarcy\t<h@example.org>",
    ],
)
def test_a_pasted_list_needs_no_header(pasted):
    assert students(pasted) == MAILS


def test_a_last_name_that_is_a_header_s_word_hides_no_row_above_it():
    pasted = "Lovelace\tAda\tada@example.org\nDarcy\tHenry\th@example.org\nStudent\tTest\tt@x.org"
    assert (students(pasted), list(left_out(pasted))) == (MAILS, [3])


def test_an_address_alone_is_a_bad_row():
    read = reading("Ada Lovelace <ada@example.org>, x@example.org, Henry Darcy <h@example.org>")
    assert [one[:5] for one in read.students.values()] == MAILS
    assert [(row.text, row.cause("en")) for row in read.bad_rows] == [
        ("x@example.org", "There is no name.")
    ]


def test_without_a_header_capitals_mark_the_last_name_or_else_the_doubt_is_named():
    marked = "DARCY\tHenry\t0043\tTD 2\n"
    assert (students(marked), notes(marked)) == ([("Henry", "DARCY", "", "0043", "TD 2")], "")
    assert "Nothing shows which name is which" in notes("Henry Darcy\nOsborne Reynolds")


@pytest.mark.parametrize(
    "content",
    [
        "Voornaam;Achternaam;E-mail\nAda;Lovelace;ada@example.org",
        "Vorname;Nachname\nHenry;DARCY\nOsborne;REYNOLDS",
        "Deelnemers\nHenry Darcy\nOsborne Reynolds",
    ],
)
def test_an_unknown_header_is_not_a_student(content):
    layout = guess_layout(sheets_in(content.encode())[0])
    assert (layout.header, layout.has_names) == (1, False)


@pytest.mark.parametrize(
    "content",
    [
        "Nom;Prénom;;Nom;Prénom\nDarcy;Henry;;Reynolds;Osborne",
        "Nom;Prénom;Prénom;Nom\nDarcy;Henry;;\n;;Osborne;Reynolds",
        "TD1;;;TD2\nN°;Nom;Prénom;N°;Nom;Prénom\n1;Darcy;Henry;1;Reynolds;Osborne\n2;;;2;;",
        "Nom;Prénom;;First name;Surname\nDarcy;Henry;;Osborne;Reynolds",
        "Name,,Name\nHenry Darcy,,Osborne Reynolds",
    ],
)
def test_tables_side_by_side_are_read_and_named(content):
    assert students(content) == [HENRY, OSBORNE]
    assert "2 tables side by side" in notes(content) and "All are read" in notes(content)


def test_a_table_does_not_take_its_neighbour_s_columns():
    rows = [["Nom", "Prénom", None, "Nom", "Prénom", "Mail", "Matricule"]]
    rows += [["Darcy", "Henry", None, "Lovelace", "Ada", "ada@example.org", "0042"]]
    assert students(workbook(rows)) == [HENRY, ADA]


def test_second_names_that_may_be_a_tutor_s_are_named_and_not_read():
    content = "Matricule;Nom;Prénom;Nom;Prénom\n22001755;DE PRONY;GASPARD;Euler;Leonhard"
    assert students(content) == [GASPARD]
    assert "Only the first is read" in notes(content)


def test_tables_side_by_side_share_the_limit_on_rows():
    rows = "".join(f"D{n};Henry;{n};;R{n};Osborne;x{n}\n" for n in range(2600))
    read = reading(f"Nom;Prénom;Matricule;;Nom;Prénom;Matricule\n{rows}")
    assert (len(read.students), "too large" in read.bad_rows[0].cause("en")) == (2600, True)


def test_a_table_below_has_its_own_header():
    content = (
        "Nom;Prénom\nDarcy;Henry\n\nPrénom;Nom;Mail;Matricule\nAda;Lovelace;ada@example.org;0042"
    )
    assert (students(content), list(left_out(content))) == ([HENRY, ADA], [4])


def test_the_command_tells_what_it_left_out_and_succeeds(tmp_path, capsys):
    (file := tmp_path / "list.csv").write_text("Name\nHenry Darcy\nClass Average\n")
    assert roster(file) == 0
    printed = capsys.readouterr()
    assert len(printed.out.splitlines()) == 1 and ":3: Left out: Class Average." in printed.err


CELLS = ["Nom", "Prénom", "Name", "N°", "ID", "UID", "Role", "apoL_a01_code", "", "", "1", "C", "#"]
CELLS += ["DARCY", "Henry Darcy", "a@b.fr", "A <a@b.fr>", "Total", "22001755", "Mail", "²", ","]


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.lists(st.lists(st.sampled_from(CELLS), max_size=9), max_size=5))
def test_no_arrangement_of_cells_breaks_the_reader(rows):
    try:
        [sheet] = sheets_in("\n".join(map("\t".join, rows)).encode())
    except Unreadable:
        return
    layout = guess_layout(sheet)
    assert len(set(layout.columns.values())) == len(layout.columns)
    assert all(note("fr") for note in notes_on(sheet, layout))
    assert all(unused_headers(sheet, layout))
    assert all(student.name for student in read_students(sheet, layout).students.values())


@pytest.mark.parametrize(
    ("name", "first", "last", "is_doubtful"),
    [
        ("John Smith III", "John", "Smith III", True),
        ("John A. Doe", "John A.", "Doe", True),
        ("Mary Ann Evans", "Mary", "Ann Evans", True),
        ("LI Wei", "Wei", "LI", True),
        ("Yann LE GOFF", "Yann", "LE GOFF", False),
        ("Ada Lovelace", "Ada", "Lovelace", False),
    ],
)
def test_a_name_that_could_be_cut_elsewhere_is_named(name, first, last, is_doubtful):
    content = f"Name\nHenry Darcy\nOsborne Reynolds\n{name}\n"
    assert students(content)[-1][:2] == (first, last)
    assert (f"“{first}” as a first name and “{last}”" in notes(content)) == is_doubtful
