from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from exercises.courses import roster_import
from exercises.courses.models import Upload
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
from tests.course import signed_in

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
    rows = [f"First{n},Last{n},s{n}@example.org,{n},TD{n % 4}\n" for n in range(1000)]
    teacher = preview(room, HEADER + "".join(rows))
    settings.PASSWORD_HASHERS = []
    with CaptureQueriesContext(connection) as queries:
        confirm(teacher)
    assert len(teacher.page.select("#students li")) == 1000
    assert len(queries) < 70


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
