from collections import Counter
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from exercises.courses import roster_import
from exercises.courses.models import Upload
from exercises.homework.course_copies import copy_course
from hydraulics_site.accounts.models import User
from tests.class_lists import (
    ADA,
    BLAISE,
    HEADER,
    confirm,
    import_rows,
    listed,
    preview,
    workbook,
)
from tests.course import Classroom, signed_in

ADA_LISTED = ("Ada", "Lovelace", "ada@example.org", "0042", "TD1")


def test_the_preview_changes_nothing_and_the_import_leaves_no_file(room):
    teacher = preview(room, HEADER + ADA + "Blaise,Pascal,nowhere,43,\n")
    assert "Line 3" in teacher.text("#bad-rows")
    assert "not an e-mail address" in teacher.text("#bad-rows")
    assert (listed(room), room.course.groups.count()) == ([], 0)
    assert "could not be read: 1" in confirm(teacher).text()
    assert listed(room) == [ADA_LISTED]
    assert not Upload.objects.exists()


@pytest.mark.parametrize(
    "row", [ADA, "Ada,Lovelace,,,\n", "Ada,Lovelace,,42,\n", ",Lovelace,ada@example.org,,\n"]
)
def test_importing_twice_makes_no_duplicates(room, row):
    import_rows(room, row, BLAISE)
    assert "added: 0. Updated: 0. Unchanged: 2" in import_rows(room, BLAISE, row).text()
    assert User.objects.count() == 3


def test_a_resent_import_adds_nobody(room):
    url = preview(room, HEADER + ADA).url
    assert "already imported" in room.teacher.post(url).post(url).text()
    assert listed(room) == [ADA_LISTED]


def test_a_later_list_updates_and_erases_nothing(room):
    import_rows(room, ADA, BLAISE)
    import_rows(room, "Ada Augusta,Lovelace,,42,td2\n")
    assert listed(room)[0] == ("Ada Augusta", "Lovelace", "ada@example.org", "0042", "TD2")
    assert (len(listed(room)), room.course.groups.count()) == (2, 2)


@pytest.mark.parametrize(
    "row",
    [
        "Blaise,Pascal,blaise@example.org,42,\n",  # another list that numbers its rows
        "Ada,Lovelace,other@example.org,77,\n",
        "Blaise,Pascal,ada@example.org,,\n",
    ],
)
def test_a_row_that_half_matches_waits_for_the_teacher(room, row):
    import_rows(room, ADA)
    assert "wait for your decision" in import_rows(room, row).text()
    assert listed(room) == [ADA_LISTED]
    confirm(room.teacher, **{"line-2": "new"})
    for again in (ADA, row):
        assert "Unchanged: 1" in import_rows(room, again).text()
    assert len(listed(room)) == 2


def test_a_list_never_reaches_an_account_that_exists(room, other_room):
    ada = signed_in("ada.lovelace", email="ada@example.org")
    import_rows(other_room, ADA)
    import_rows(room, ADA)
    account = room.course.members.get(role="student").user
    assert (account.username, account.email) == ("ada.lovelace3", "")
    assert not account.has_usable_password()
    assert not ada.user.memberships.exists()


def test_a_student_who_joined_is_neither_doubled_nor_taken_on_their_word(room):
    ada = room.student("countess", first_name="ada", last_name="LOVELACE", student_id="42")
    typed = {"first_name": "ada", "last_name": "LOVELACE", "student_id": "42"}
    room.teacher.post(f"{room.url}people/{ada.member.pk}/", typed)  # saving vouches for nothing
    assert "countess" in import_rows(room, ADA).text("#doubts")
    assert listed(room) == [("ada", "LOVELACE", "", "42", None)]
    confirm(room.teacher, **{"line-2": ada.member.pk})
    assert listed(room) == [ADA_LISTED]
    ada.member.refresh_from_db()
    assert not ada.member.can_be_reset
    assert "Unchanged: 1" in import_rows(room, ADA).text()


def test_one_answer_covers_only_the_students_whom_the_preview_showed(room):
    room.student("ada", last_name="Lovelace")
    teacher = preview(room, HEADER + ADA + BLAISE)
    room.student("blaise", last_name="Pascal")
    assert "blaise" in confirm(teacher, otherwise="same").text("#doubts")
    assert listed(room) == [ADA_LISTED, ("Blaise", "Pascal", "", "", None)]


def test_an_answer_cannot_name_someone_who_was_not_suggested(room, other_room):
    room.student("ada", last_name="Lovelace")
    stranger = other_room.student("eve")
    import_rows(room, ADA, **{"line-2": stranger.member.pk})
    assert listed(other_room) == [("Eve", "Student", "", "", None)]


def test_a_removed_student_stays_removed(room):
    import_rows(room, ADA)
    room.course.members.filter(role="student").update(active=False)
    assert "stays removed" in preview(room, HEADER + ADA).text("#read")
    confirm(room.teacher)
    assert not room.course.members.get(role="student").active


def test_a_row_can_be_left_out(room):
    import_rows(room, ADA, BLAISE, leave=3)
    assert listed(room) == [ADA_LISTED]


def test_columns_can_be_mapped_by_hand(room):
    teacher = preview(room, "0042;Lovelace Ada\n")
    url = teacher.url
    assert "Choose the columns that hold the names" in teacher.text()
    assert "chosen twice" in teacher.open(url, {"header": 0, "email": 1, "full_name": 1}).text()
    assert teacher.open(url, {"header": "\0", "email": 9, "sheet": "²"}).page.select("[role=alert]")
    confirm(teacher.open(url, {"header": 0, "student_id": 0, "reversed_name": 1}))
    assert listed(room) == [("Ada", "Lovelace", "", "0042", None)]


def test_each_sheet_of_a_workbook_can_be_imported(room):
    book = workbook([["Notes"]], [["Name"], ["Ada Lovelace"]], [["Name"], ["Blaise Pascal"]])
    confirm(confirm(preview(room, book)).follow("Sheet 3"))
    assert [student[0] for student in listed(room)] == ["Ada", "Blaise"]


def test_an_unreadable_file_is_refused_in_the_page_s_language(room):
    room.teacher.open("/courses/").speak("fr")
    assert "ni un fichier CSV" in preview(room, b"%PDF-1.7").text("[role=alert]")


def test_a_preview_belongs_to_its_course_and_expires(room, other_room):
    url = preview(room, HEADER + ADA).url
    other_room.teacher.post(url.replace(room.url, other_room.url))
    assert listed(other_room) == []
    roster_import.forget_uploads(timezone.now() + timedelta(hours=5))
    assert Upload.objects.exists()
    roster_import.forget_uploads(timezone.now() + timedelta(hours=6))
    assert not Upload.objects.exists()


def test_a_thousand_students_take_few_queries_and_no_hashing(room, settings):
    def queries_for(count, room):
        rows = [f"First{n},Last{n},s{n}@example.org,{n},TD{n % 4}\n" for n in range(count)]
        teacher = preview(room, HEADER + "".join(rows))
        with CaptureQueriesContext(connection) as queries:
            confirm(teacher)
        assert len(teacher.page.select("#students li")) == count
        return Counter(one["sql"].startswith("INSERT") for one in queries)

    small = Classroom(room.teacher, name="Small")
    settings.PASSWORD_HASHERS = []
    few, many = queries_for(8, small), queries_for(1000, room)
    assert many[False] <= few[False]
    assert many[True] < 1000 / 25  # SQLite takes rows in batches


def test_one_student_can_be_added_by_hand(room):
    url, ada = f"{room.url}people/add/", {"first_name": "Ada", "last_name": "Lovelace"}
    room.teacher.post(url, ada | {"student_id": "42", "group": room.group("TD1").pk})
    assert "already on the list" in room.teacher.post(url, ada).text()
    assert "may be someone" in room.teacher.post(url, ada | {"student_id": "43"}).text()
    room.teacher.post(url, ada | {"student_id": "43", "different": "on"})
    assert [student[3:] for student in listed(room)] == [("42", "TD1"), ("43", None)]


def test_a_registrar_s_names_and_a_group_written_two_ways(room):
    header = "Code étudiant;Nom patronymique;Nom d'usage;Prénom 1;Gr.\n"
    confirm(preview(room, header + "1;Byron;Lovelace;Ada;TD2\n2;Pascal;;Blaise;td 2\n"))
    assert listed(room) == [("Ada", "Byron", "", "1", "TD2"), ("Blaise", "Pascal", "", "2", "TD2")]


def paste(room, text):
    return room.teacher.post(f"{room.url}people/import/", {"text": text})


def test_a_list_can_be_pasted(room):
    confirm(paste(room, "\tLOVELACE\tAda\r\n0043\tPASCAL\tBlaise"))
    assert listed(room) == [
        ("Ada", "LOVELACE", "", "", None),
        ("Blaise", "PASCAL", "", "0043", None),
    ]


def test_one_list_is_asked_for(room):
    assert "Choose a file, or paste" in paste(room, " \n").text("[role=alert]")
    both = {"text": ADA, "file": SimpleUploadedFile("list.csv", b"Name")}
    assert "not both" in room.teacher.post(room.teacher.url, both).text("[role=alert]")


def test_rows_that_are_not_students_are_shown_and_need_no_mending(room):
    teacher = preview(room, HEADER + ADA + "Class,Average,,,\n")
    assert "Line 3: Class · Average" in teacher.text("#left-out")
    assert "could not be read" not in confirm(teacher).text()
    assert listed(room) == [ADA_LISTED]


def test_each_student_of_two_tables_is_decided_alone(room):
    room.student("blaise", last_name="Pascal")
    teacher = preview(room, "Name,,Name\nAda Lovelace,,Blaise Pascal\nHenry Darcy,,Henri Pitot")
    assert "2 tables side by side" in teacher.text("[role=note]")
    assert "Line 2: Blaise Pascal" in teacher.text("#doubts")
    confirm(teacher, leave=teacher.page.select_one("[aria-label$=Pitot]")["value"])
    assert [student[1] for student in listed(room)] == ["Pascal", "Lovelace", "Darcy"]
    assert "Pitot" not in teacher.open(teacher.url, {"header": 1, "full_name": 0}).text("#read")


DUTCH = "Voornaam;Achternaam;Studentnummer;Group\nAda;Lovelace;0042;old\n"
LATER = "Cohort 2\nAchternaam;Cijfer;Group;Studentnummer;Voornaam;Email\n"
LATER += "Pascal;8;old;0043;Blaise;blaise@example.org\n"


def map_dutch(room, **columns):
    teacher = preview(room, DUTCH)
    chosen = {"header": 1, "first_name": 0, "last_name": 1, "student_id": 2} | columns
    return confirm(teacher.open(teacher.url, chosen))


def test_the_course_remembers_the_columns_wherever_they_move(room):
    map_dutch(room)
    teacher = preview(room, LATER)
    assert teacher.page.select("#remembered")
    confirm(teacher)
    assert listed(room)[1] == ("Blaise", "Pascal", "blaise@example.org", "0043", None)
    assert not preview(room, HEADER + ADA).page.select("#remembered")


def test_a_new_choice_replaces_the_old_and_keeps_no_text_of_the_file(room):
    map_dutch(room, first_name=1, last_name=0)
    map_dutch(room)
    assert "PascalBlaise" in preview(room, LATER).text("#read")
    assert "naam" not in str(room.course.column_choices.get().fields)


def test_a_copy_has_the_choice_and_a_stranger_s_course_has_not(room, other_room):
    map_dutch(room)
    assert "Choose the columns that hold the names" in preview(other_room, LATER).text()
    copy, _ = copy_course(room.course.members.get(role="teacher"), "Next year", timedelta())
    teacher = room.teacher.post(f"/courses/{copy.course_id}/people/import/", {"text": LATER})
    confirm(teacher)
    assert copy.course.column_choices.count() == 1
    assert copy.course.members.get(role="student").student_id == "0043"


def test_a_choice_for_one_column_of_names_spares_a_list_that_has_two(room):
    teacher = preview(room, "Nom\nLovelace Ada\n")
    confirm(teacher.open(teacher.url, {"header": 1, "reversed_name": 0}))
    confirm(preview(room, "Nom\nPascal Blaise\n"))
    confirm(preview(room, "Nom;Prénom\nDe Prony;Gaspard\n"))
    assert [student[1] for student in listed(room)] == ["Lovelace", "Pascal", "De Prony"]
