"""A student in two groups, such as a tutorial and a lab."""

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.homework import assignments
from exercises.homework.course_copies import copy_course
from exercises.homework.hand_ins import bring_up_to_date
from exercises.homework.timetable import Timetable
from tests.class_lists import confirm, preview
from tests.homework import AFTERWARDS, CLOSES, DUE, LATE, ON_TIME, Work, assign


def groups(room):
    students = room.course.members.filter(role="student")
    return {one.first_name: (str(one.group or ""), str(one.second_group or "")) for one in students}


def move(room, student, group):
    return room.teacher.post(f"{room.url}people/", {"student": student.member.pk, "group": group})


def test_a_move_leaves_the_group_of_the_other_grouping(room):
    ada, _ = room.student("ada", "TD1"), room.student("bob", "TD1")
    room.teacher.post(f"{room.url}groups/", {"name": "Lab A", "grouping": "2"})
    lab = room.course.groups.get(name="Lab A")
    room.teacher.post(f"{room.url}groups/{lab.pk}/", {"name": "Lab 1", "grouping": "1"})
    assert "TD1, Lab 1" in move(room, ada, lab.pk).text("#students")
    for page in ("people/", "gradebook/export/csv-en/"):
        text = room.teacher.open(room.url + page, {"group": lab.pk}).response.content.decode()
        assert ("Ada" in text, "Bob" in text) == (True, False)
    assert (
        "Only an empty" in room.teacher.post(f"{room.url}groups/{lab.pk}/", {"delete": ""}).text()
    )
    move(room, ada, "")
    assert groups(room)["Ada"] == ("", "Lab 1")
    move(room, ada, "no-second")
    assert groups(room)["Ada"] == ("", "")


def test_a_students_page_takes_each_group_in_its_own_grouping(room):
    ada = room.student("ada", "TD1", lab="Lab")
    url, names = f"{room.url}people/{ada.member.pk}/", {"first_name": "Ada", "last_name": "L"}
    lab = room.group("Lab").pk
    assert "Select a valid choice" in room.teacher.post(url, names | {"group": lab}).text()
    room.teacher.post(url, names | {"second_group": lab})
    room.teacher.post(f"{room.url}people/add/", {"last_name": "Kay", "second_group": lab})
    assert groups(room) == {"Ada": ("", "Lab"), "": ("", "Lab")}


def test_each_of_the_two_times_is_the_later_of_both_groups(room):
    ada, assignment, day = room.student("ada", "TD1", lab="Lab"), assign(room), timedelta(days=1)
    assignments.extend(assignment, room.group("TD1"), DUE + day, CLOSES + 9 * day, now=ON_TIME)
    assignments.extend(assignment, room.group("Lab"), DUE + 4 * day, CLOSES + 3 * day, now=ON_TIME)
    times = Timetable(assignment).times_of(ada.member)
    assert (times.due_at, times.closes_at) == (DUE + 4 * day, CLOSES + 9 * day)


def test_a_labs_extension_takes_answers_and_leaving_the_lab_is_previewed(room, monkeypatch):
    ada, assignment = room.student("ada", lab="Lab"), assign(room, late_penalty=50)
    work = Work(ada, assignment)
    work.answer(LATE, v=work.v)
    assignment.extensions.create(group=room.group("Lab"), due_at=AFTERWARDS, closes_at=AFTERWARDS)
    bring_up_to_date(assignment.papers.all(), now=LATE)
    assert work.points == 6
    assert work.answer(AFTERWARDS, Q=work.Q).points == 10
    monkeypatch.setattr(timezone, "now", lambda: AFTERWARDS)
    room.teacher.client.force_login(room.teacher.user)
    assert "Marks that go down: 1" in move(room, ada, "no-second").text("#summary")
    assert (work.points, groups(room)["Ada"]) == (10, ("", "Lab"))


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Groupe de TP,Groupe de TD", "TP3,TD1", ("TD1", "TP3")),
        ("TD,TP", "1,1", ("1", "TP 1")),
        ("group1,group2", "Monday,Red", ("Monday", "Red")),
        ("TP", "TP3", ("TP3", "")),
        ("Group,Section", "Monday,Red", ("Monday", "")),
    ],
)
def test_a_class_list_gives_both_groups(room, header, cells, expected):
    text = f"First name,Last name,{header}\nAda,Lovelace,{cells}\n"
    confirm(preview(room, text))
    assert groups(room) == {"Ada": expected}
    assert "Unchanged: 1" in confirm(preview(room, text)).text()


def test_a_list_of_labs_alone_leaves_the_tutorials(room):
    room.student("ada", "TD1", lab="Lab A", listed=True)
    room.group("Lab B", grouping=2)
    teacher = preview(room, "First name,Last name,Group\nAda,Student,lab b\n")
    assert "Lab A → lab b" in teacher.text("#read")
    confirm(teacher)
    assert groups(room) == {"Ada": ("TD1", "Lab B")}


def test_two_groups_of_one_grouping_in_a_row_are_reported(room):
    teacher = preview(room, "First name,Last name,TD,TP\nAda,Kay,Red,Blue\nBob,Kay,Blue,Green\n")
    assert "not read: Blue." in teacher.text("#unread-groups")
    confirm(teacher)
    assert groups(room) == {"Ada": ("Red", ""), "Bob": ("Blue", "Green")}


def test_a_copy_of_the_course_keeps_the_groupings(room):
    room.student("ada", "TD1", lab="Lab")
    copy = copy_course(room.member, "Next year", timedelta(0))[0].course
    assert list(copy.groups.values_list("name", "grouping")) == [("TD1", 1), ("Lab", 2)]
