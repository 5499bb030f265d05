"""The final mark. Every expected figure is worked out in a comment beside it."""

import csv
import io
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from exercises.courses import archive, people
from exercises.courses.enrolment import enrol
from exercises.courses.models import Role
from exercises.gradebook.final.arithmetic import Entry, Work, final_mark
from exercises.gradebook.final.excuses import excuse
from exercises.gradebook.final.offline import Given, record_marks
from exercises.gradebook.final.weights import set_weights
from exercises.gradebook.models import Category, OfflineMark
from exercises.gradebook.personal_data import describe
from exercises.homework import assignments
from exercises.homework.course_copies import copy_course, repeat
from exercises.homework.models import Notice, Paper
from tests.course import signed_in
from tests.final_mark import category, finals, send, url
from tests.forms import submit
from tests.gradebook import export_url, gradebook_url, results_url, rows
from tests.homework import AFTERWARDS, CLOSES, DUE, ON_TIME, assign, published

LATER = AFTERWARDS + timedelta(days=7)


def give(assignment, student, points, **more):
    Paper.objects.create(
        assignment=assignment,
        member=student.member,
        points=points,
        due_at=assignment.due_at,
        **more,
    )


@pytest.fixture
def term(classroom, ada, clock):
    """Three closed sheets and an open one. Ada has 4/10, 9/10, 24/30; Bob 10/10, nothing, 6/30."""
    bob, version = classroom.student("bob", group="B"), published(classroom.teacher)
    one, two, three = (
        assign(classroom, version, points, title=f"Sheet {number}")
        for number, points in ((1, 10), (2, 10), (3, 30))
    )
    four = assign(classroom, version, title="Sheet 4", due_at=LATER, closes_at=LATER)
    for assignment, points in ((one, 4), (two, 9), (three, 24), (four, 1)):
        give(assignment, ada, points)
    give(one, bob, 10)
    give(three, bob, 6)
    clock(AFTERWARDS)
    course, teacher = classroom.course, classroom.teacher
    return SimpleNamespace(**locals())


@pytest.fixture
def weighted(term):
    """Homework 40, dropping one, and an exam 60, in which Ada has 30/50 and Bob 45/50.

    Ada: 33/40 and 30/50, so 0.4 × 16.5 + 0.6 × 12 = 13.8.
    Bob: 16/40 and 45/50, so 0.4 × 8 + 0.6 × 18 = 14.
    """
    term.homework = Category(name="Homework", weight=40, drops=1, takes="homework")
    term.exams = Category(name="Exams", weight=60, takes="tests")
    set_weights(term.course, [term.homework, term.exams], {})
    term.exam = term.course.offline_work.create(
        title="June", out_of=50, category=term.exams, is_released=True
    )
    marks = {term.ada.member: Given(30), term.bob.member: Given(45)}
    record_marks(term.exam, marks, by=term.teacher.member, now=AFTERWARDS)
    return term


def exported(term, kind="csv-en", **query):
    content = term.teacher.client.get(export_url(term.course, kind), query).content
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def excuse_from(term, work, student):
    excuse(work, [student.member], by=term.teacher.member, now=AFTERWARDS)


@pytest.mark.parametrize(
    ("scores", "drops", "mark"),
    [
        ([(4, 10), (9, 10), (24, 30)], 0, 14.8),  # 37/50
        ([(4, 10), (9, 10), (6, 30)], 1, 13),  # the lowest share goes, not the fewest points: 13/20
        ([(5, 10), (15, 30), (10, 10)], 1, 15),  # of two halves, the heavier goes: 15/20
        ([(4, 10), (9, 10)], 5, 18),  # one is always kept
        ([(4, 10), (None, 10)], 1, 8),  # what does not count takes no drop
        ([(None, 10)], 1, None),
    ],
)
def test_a_category_adds_up_points_without_its_lowest_marks(scores, drops, mark):
    part = Category(weight=3, drops=drops)
    entries = [Entry(Work(at, "", of, part), "marked", got) for at, (got, of) in enumerate(scores)]
    assert final_mark(entries, [part], 20).mark == mark


def test_only_the_result_is_rounded_and_an_empty_category_has_no_weight():
    parts = [Category(weight=weight) for weight in (1, 1, 50, 0)]
    scores = ((parts[0], 1.005), (parts[1], 1.004), (parts[3], 20))
    entries = [Entry(Work(1, "", 20, part), "marked", points) for part, points in scores]
    assert final_mark(entries, parts, 20).mark == 1  # 1.0045; from 1.01 and 1, it would be 1.01


def test_first_weights_are_previewed_against_the_average(term):
    assert finals(term.classroom) == ["14.8", "6.4"]  # 37/50 and 16/50
    teacher = term.teacher.open(url("weights", term.course))
    send(teacher, "#weights", **category("new-0", name="Homework", weight="1,5", drops="1"))

    assert rows(teacher, ".marks-moved") == [
        ["Bob Student", "6.4 / 20", "8 / 20"],  # 16/40
        ["Ada Student", "14.8 / 20", "16.5 / 20"],  # 33/40
    ]
    assert "Final marks that go down: 0. Up: 2." in teacher.text("#summary")
    assert not Category.objects.exists()
    teacher.confirm()
    assert finals(term.classroom) == ["16.5", "8"]
    told = term.ada.open(term.classroom.url).text("#notices")
    assert "Final mark so far 14.8 / 20 16.5 / 20" in told


def test_a_change_of_weights_names_only_those_who_move(weighted):
    record_marks(weighted.exam, {weighted.bob.member: Given(20)}, by="", now=AFTERWARDS)  # 8/20
    teacher, row = weighted.teacher, f"category-{weighted.homework.pk}"
    send(teacher.open(url("weights", weighted.course)), "#weights", **category(row, name="Sheets"))
    assert "The weights are saved" in teacher.text()

    send(teacher, "#weights", **category(row, weight="60"))
    assert rows(teacher, ".marks-moved") == [["Ada Student", "13.8 / 20", "14.25 / 20"]]
    record_marks(weighted.exam, {weighted.bob.member: Given(50)}, by="", now=AFTERWARDS)
    assert "no longer those" in teacher.confirm().text()


def test_an_assignment_can_be_placed_elsewhere_or_nowhere(weighted):
    teacher = weighted.teacher.open(url("weights", weighted.course))
    places = {f"place-{weighted.three.pk}": weighted.exams.pk, f"place-{weighted.one.pk}": "none"}
    send(teacher, "#weights", **places).confirm()
    assert teacher.text("#uncounted").endswith(": Sheet 1")
    # Ada: 9/10 and 54/80, so 7.2 + 8.1. Bob: 0/10 and 51/80, so 0 + 7.65.
    assert finals(weighted.classroom) == ["15.3", "7.65"]

    teacher.open(url("weights", weighted.course))
    send(teacher, "#weights", **category(f"category-{weighted.exams.pk}", remove="on")).confirm()
    assert finals(weighted.classroom) == ["18", "4"]  # the better of sheets 2 and 3


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [
        ({"name": "A"}, {}, "Give a weight"),
        ({"weight": "2"}, {}, "Give this category a name"),
        ({"name": "A", "weight": "nan"}, {}, "Type a number"),
        ({"name": "A", "weight": "-1"}, {}, "greater than or equal to 0"),
        ({"name": "A", "weight": "0"}, {}, "a weight above 0"),
        ({"name": "A", "weight": "1"}, {"name": "a", "weight": "1"}, "the same name"),
        ({"name": "A", "weight": "1"}, {"name": "B", "weight": "1", "takes": "both"}, "Only one"),
    ],
)
def test_bad_weights_are_refused_with_their_cause(classroom, first, second, cause):
    teacher = classroom.teacher.open(url("weights", classroom.course))
    send(teacher, "#weights", **category("new-0", **first), **category("new-1", **second))
    assert cause in teacher.text() and not Category.objects.exists()


def test_excused_differs_from_zero_and_from_not_yet_due(weighted):
    teacher, bob = weighted.teacher, weighted.bob
    teacher.open(gradebook_url(weighted.course)).follow("Bob Student")
    submit(teacher, f"button[value='{weighted.two.pk}']")
    # The drop now goes to sheet 3, which leaves 10/10: 0.4 × 20 + 0.6 × 18.
    assert rows(teacher, ".marks-moved") == [["Bob Student", "14 / 20", "18.8 / 20"]]
    teacher.confirm()

    assert rows(teacher.open(gradebook_url(weighted.course))) == [
        ["Ada Student", "13.8", "16.5", "12", "8", "18", "16", "(2)", "12"],
        ["Bob Student B", "18.8", "20", "18", "20", "EX", "4", "–", "18"],
    ]
    means = [cell.text for cell in teacher.page.select("tfoot td")]
    assert means == ["16.3", "18.25", "15", "14", "18", "10", "", "15"]
    assert "Excused" in rows(teacher.open(results_url(weighted.two)), ".papers")[1][1]

    assert not weighted.ada.open(weighted.classroom.url).page.select(".excused")
    excused = bob.open(weighted.classroom.url).page.select("li:has(.excused) a")
    assert [link.text for link in excused] == ["Sheet 2"]
    bob.follow("Your mark")
    assert rows(bob, ".entries") == [
        ["Sheet 1", "Marked", "10 / 10"],
        ["Sheet 2", "Excused", "–"],
        ["Sheet 3", "Marked, dropped", "6 / 30"],
        ["Sheet 4", "Not closed yet", "–"],
        ["June", "Marked", "45 / 50"],
    ]
    assert bob.text("#working") == "(40 × 20 + 60 × 18) ÷ 100 = 18.8"

    teacher.open(url("student-mark", weighted.course, bob.member.pk))
    submit(teacher, "button[name=count]").confirm()
    assert finals(weighted.classroom) == ["13.8", "14"]


def test_other_changes_show_the_final_marks_that_they_move(weighted):
    address = url("publish-assignment", weighted.course, weighted.three.pk)
    teacher = weighted.teacher.post(address, {"hide": ""})
    # Ada keeps 9/10, so 7.2 + 7.2. Bob keeps 10/10, so 8 + 10.8.
    assert rows(teacher, ".marks-moved") == [
        ["Ada Student", "13.8 / 20", "14.4 / 20"],
        ["Bob Student", "14 / 20", "18.8 / 20"],
    ]


def test_a_student_learns_nothing_that_is_withheld(weighted):
    ada, course, version = weighted.ada, weighted.course, weighted.version
    times = {"due_at": CLOSES, "feedback": "after_closing"}
    test = assign(weighted.classroom, version, 50, title="Midterm", duration=60, **times)
    test.extensions.create(
        member=weighted.bob.member, opens_at=AFTERWARDS, due_at=LATER, closes_at=LATER
    )
    give(test, ada, 43.21, started_at=DUE)
    give(assign(weighted.classroom, version, title="Secret sheet", published=False), ada, 7.77)
    viva = course.offline_work.create(title="Secret viva", out_of=20, category=weighted.exams)
    weighted.teacher.open(viva.get_absolute_url())
    send(weighted.teacher, "#typed", **{f"mark-{ada.member.pk}": "19.19"})
    assert OfflineMark.objects.filter(points=19.19).exists() and not Notice.objects.exists()

    page = ada.open(url("own-mark", course)).text()
    assert "Mark so far: 13.8 / 20" in page and "Midterm Marks not out yet" in page
    for shown in (page, str(describe(ada.user))):
        assert not any(secret in shown for secret in ("43.21", "7.77", "19.19", "Secret"))
    assert describe(ada.user)[0]["work_on_paper"][0]["points"] == 30
    assert finals(weighted.classroom)[0] == "13.8"

    weighted.clock(LATER + timedelta(days=1))
    # Sheet 4, 1/10, is now the one dropped: 0.4 × 37/50 + 0.6 × 73.21/100 = 0.73526.
    assert ada.open(url("own-mark", course)).text("#final") == "Mark so far: 14.71 / 20"


def test_an_extension_keeps_work_out_of_that_students_mark_alone(weighted):
    assignments.extend(weighted.one, weighted.bob.member, LATER, LATER, now=AFTERWARDS)
    assert finals(weighted.classroom) == ["13.8", "12.4"]  # Bob keeps 6/30: 1.6 + 10.8


def test_work_not_started_can_be_left_out_of_the_table(weighted):
    assert finals(weighted.classroom, missing="skip") == ["13.8", "18.8"]  # Bob drops 6/30


def test_a_course_without_categories_keeps_its_average_and_its_exports(term):
    kinds = ("csv-en", "questions-csv-en", "canvas", "moodle-username")
    before = [exported(term, kind) for kind in kinds]
    assert before[0][0][9] == "Average (/20)" and before[0][2][5:10] == ["20", "", "4", "", "6.4"]
    excuse_from(term, term.two, term.bob)  # as if left by categories that were then removed
    work = term.course.offline_work.create(title="June", out_of=50, is_released=True)
    record_marks(work, {term.bob.member: Given(45)}, by="", now=AFTERWARDS)

    assert [exported(term, kind) for kind in kinds] == before
    assert term.bob.open(url("own-mark", term.course)).text("#final") == "Mark so far: 6.4 / 20"


def test_every_export_of_the_course_carries_the_final_mark(weighted):
    excuse_from(weighted, weighted.two, weighted.bob)
    weighted.course.offline_work.create(title="Viva", out_of=20, category=weighted.exams)
    header, _ada, bob = exported(weighted)
    found = dict(zip(header, bob, strict=True))
    titles = ("Sheet 2", "June", "Homework", "Exams", "Final mark")
    assert [found[f"{title} (/20)"] for title in titles] == ["", "18", "20", "18", "18.8"]
    assert [found[f"{title}: state"] for title in ("Sheet 2", "Viva")] == ["excused", "no mark"]

    assert [row[-1] for row in exported(weighted, "questions-csv-en")[1:]] == ["13.8", "18.8"]
    assert exported(weighted, "moodle-username")[2][5:] == ["20", "-", "4", "-", "18", "18.8"]
    header, possible, _ada, bob = exported(weighted, "canvas")
    assert header[-2:] == ["June", "Final mark"] and possible[6:] == ["20"] * 6
    assert bob[6:] == ["20", "EX", "4", "", "18", "18.8"]
    assert exported(weighted, "canvas", assignment=weighted.two.pk)[3][6:] == ["EX"]

    content = weighted.teacher.client.get(export_url(weighted.course, "xlsx")).content
    marks, remarks = (list(sheet.values) for sheet in load_workbook(io.BytesIO(content)))
    assert marks[2][marks[0].index("Final mark (/20)")] == 18.8
    assert remarks[2] == ("Weight of “Homework”: 40. Lowest marks dropped: 1.",)


def test_who_is_falling_behind_and_why(weighted):
    classroom, teacher = weighted.classroom, weighted.teacher
    cyd, dan = classroom.student("cyd"), classroom.student("dan")
    for work in (weighted.one, weighted.two, weighted.three, weighted.exam):
        excuse_from(weighted, work, dan)
    give(weighted.one, cyd, 3, awaits_marking=True)
    address = url("falling-behind", weighted.course)

    cyds, bobs = rows(teacher.open(address), "#behind")
    # Cyd's sheet 3 is dropped, which leaves 3/20.
    assert cyds[:2] == ["Cyd Student", "3"] and cyds[2] == (
        "The mark so far is under 10 / 20. Closed without being started: Sheet 2, Sheet 3."
        " No mark for work on paper: June."
        " Some written answers are still to be marked, so the mark may rise."
    )
    assert bobs[2] == "Homework: 8 / 20 so far. Closed without being started: Sheet 2."
    assert "3 of 4" in teacher.open(address, {"under": "13,9"}).text("#summary")
    assert "less than or equal to 20" in teacher.open(address, {"under": "21"}).text()
    assert rows(teacher.open(gradebook_url(weighted.course)))[2][4] == "6?"


def test_falling_marks_and_overdue_work_are_reasons_with_no_categories(term):
    late = assign(term.classroom, term.version, title="Sheet 5", closes_at=LATER + timedelta(9))
    assignments.extend(late, term.bob.member, late.closes_at, late.closes_at, now=ON_TIME)
    term.clock(LATER + timedelta(days=1))
    bob, ada = rows(term.teacher.open(url("falling-behind", term.course)), "#behind")
    assert "Sheet 5" not in bob[2]
    # 8 and 18, then 16 and 2.
    assert ada[2] == (
        "Assignments: the last two marks average 9 / 20, after 13 / 20."
        " Past due and not started, but still open: Sheet 5."
    )


def test_an_assistant_keeps_to_their_own_students(weighted):
    course, ada, bob = weighted.course, weighted.ada.member, weighted.bob.member
    helper = signed_in("ida")
    enrol(course, helper.user, Role.ASSISTANT).assisted_groups.add(bob.group)
    assert "1 of 1" in helper.open(url("falling-behind", course)).text("#summary")
    helper.open(url("student-mark", course, ada.pk), status=404)
    assert not helper.open(url("student-mark", course, bob.pk)).page.select("#excuses")

    assert "Ada" not in helper.open(weighted.exam.get_absolute_url()).text()
    assert "Only a teacher" in send(helper, "#typed", **{f"mark-{bob.pk}": "EX"}).text()
    typed = {f"mark-{bob.pk}": "50", f"mark-{ada.pk}": "0", f"seen-{ada.pk}": "30"}
    send(helper, "#typed", **typed).confirm()
    assert finals(weighted.classroom) == ["13.8", "15.2"]  # 3.2 + 12


def test_copies_keep_the_weights_and_no_marks(weighted):
    parts = [weighted.homework, weighted.exams]
    set_weights(weighted.course, parts, {weighted.three: weighted.exams})
    copy = copy_course(weighted.teacher.member, "Next year", timedelta(weeks=52))[0].course
    kept = copy.categories.values_list("name", "weight", "drops", "takes")
    assert list(kept) == [("Homework", 40, 1, "homework"), ("Exams", 60, 0, "tests")]
    exam, exams = copy.offline_work.get(), copy.categories.get(name="Exams")
    assert (exam.category, exam.is_released, exam.marks.count()) == (exams, False, 0)
    assert copy.assignments.get(title="Sheet 3").placement.category == exams
    (again,) = repeat(weighted.three, 1, 1, keeps_groups=False, publishes=False)
    assert again.placement.category == weighted.exams

    assert "deleted too: 2." in " ".join(archive.effects_elsewhere(weighted.course))
    archive.delete(weighted.course)
    assert not OfflineMark.objects.exists()


def test_marks_on_paper_follow_a_merged_place(weighted):
    place, own = weighted.bob.member, weighted.classroom.student("bobby").member
    type(place).objects.filter(pk=place.pk).update(made_account=True)
    type(place.user).objects.filter(pk=place.user_id).update(password="!", last_login=None)
    people.hand_over(place, own.user)
    assert own.offline_marks.get().points == 45


def test_queries_do_not_grow_with_the_class_or_its_columns_on_paper(weighted):
    course = weighted.course
    addresses = [gradebook_url(course), url("falling-behind", course), export_url(course, "xlsx")]

    def queries_with(names):
        for name in names:
            student = weighted.classroom.student(name, group=name)
            part = course.categories.create(name=name, weight=1)
            work = course.offline_work.create(title=name, out_of=5, category=part, is_released=True)
            record_marks(work, {student.member: Given(3)}, by="", now=AFTERWARDS)
            excuse_from(weighted, weighted.one, student)
        with CaptureQueriesContext(connection) as queries:
            for address in addresses:
                assert weighted.teacher.client.get(address).status_code == 200
        return len(queries)

    assert queries_with("x") == queries_with("klmn")


def test_names_of_categories_and_columns_stay_text(weighted):
    weighted.course.categories.filter(name="Exams").update(name="=1<b>")
    weighted.course.offline_work.update(title="@<b>{0}")
    for route in ("gradebook", "weights", "offline-work"):
        page = weighted.teacher.open(url(route, weighted.course))
        assert "=1<b>" in page.text() and "@<b>{0}" in page.text()
    assert {"'=1<b> (/20)", "'@<b>{0} (/20)"} <= set(exported(weighted)[0])
