from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from exercises.homework import assignments
from tests.course import Classroom
from tests.gradebook import export_url, gradebook_url, mark, paper_url, results_url, rows
from tests.homework import AFTERWARDS, CLOSES, DUE, LATE, ON_TIME, Work, assign


def table(classroom, **query):
    return rows(classroom.teacher.open(gradebook_url(classroom.course), query))


def test_not_started_differs_from_zero_and_in_progress_from_final(classroom, jets, ada, clock):
    work = Work(ada, jets)
    work.answer(v=work.v)
    Work(classroom.student("bob"), jets).answer(v="999")
    Work(classroom.student("cyd"), jets)  # only looked at

    assert table(classroom) == [
        ["Ada Student", "", "(12)"],
        ["Bob Student", "", "(0)"],
        ["Cyd Student", "", "–"],
    ]
    clock(AFTERWARDS)
    assert table(classroom) == [
        ["Ada Student", "12", "12"],
        ["Bob Student", "0", "0"],
        ["Cyd Student", "0", "–"],
    ]
    assert [cell.text for cell in classroom.teacher.page.select("tfoot td")] == ["4", "6"]


def test_the_average_weighs_closed_assignments_by_their_points(classroom, jets, ada, clock):
    large = assign(classroom, points=30, title="Large")
    assign(classroom, points=40, title="Missed")
    still_open = assign(classroom, title="Open", closes_at=AFTERWARDS + timedelta(days=1))
    for assignment, keys in ((jets, "v"), (large, "vQ"), (still_open, "v")):
        work = Work(ada, assignment)
        work.answer(**{key: getattr(work, key) for key in keys})
    clock(AFTERWARDS)

    assert table(classroom) == [["Ada Student", "9", "12", "20", "–", "(12)"]]  # 36 of 80
    assert "counts as zero" in classroom.teacher.text("#rule")
    assert table(classroom, missing="skip")[0][1] == "18"  # 36 of 40
    assert "is left out" in classroom.teacher.text("#rule")


def test_marks_are_on_the_scale_and_in_the_language(site, clock):
    classroom = Classroom(scale=100)
    ada, jets = classroom.student(), assign(classroom, points=8)
    mark(classroom.teacher, jets, ada, points="1").speak("fr")
    clock(AFTERWARDS)
    assert table(classroom) == [["Ada Student", "12,5", "12,5M"]]


def test_lateness_shows_and_an_extension_keeps_a_mark_in_progress(classroom, ada, clock):
    jets, bob = assign(classroom, late_penalty=50), classroom.student("bob")
    assignments.extend(jets, bob.member, AFTERWARDS, AFTERWARDS, now=ON_TIME)
    for student in (ada, bob):
        work = Work(student, jets)
        work.answer(v=work.v).answer(at=LATE, Q=work.Q)
    clock(AFTERWARDS)

    assert [row[2] for row in table(classroom)] == ["16L", "(20)"]
    late, extended = rows(classroom.teacher.open(results_url(jets)), ".papers")
    assert late == ["Ada Student", "Final, late Not handed in", "8", "16"]
    assert "In progress" in extended[1] and "Extension until" in extended[1]


def test_saved_text_is_marked_before_marks_are_shown(classroom, jets, ada, clock):
    work = Work(ada, jets)
    work.type(v=work.v)
    clock(AFTERWARDS)
    assert table(classroom)[0][2] == "12"


def test_it_lists_active_students_by_name_and_published_assignments(classroom, jets):
    classroom.student("z", last_name="Zola")
    classroom.student("e", last_name="Évrard")
    Work(classroom.student("gone", active=False), jets).answer(v="1")
    Work(classroom.teacher, jets).answer(v="1")
    assign(classroom, published=False)
    assert table(classroom) == [["E Évrard", "", "–"], ["Z Zola", "", "–"]]


def test_a_group_narrows_it_and_its_cells_lead_to_papers(classroom, jets, ada):
    bob = classroom.student("bob", group="TD 2")
    group = bob.member.group_id
    assert [row[0] for row in table(classroom, group=group)] == ["Bob Student"]
    assert classroom.teacher.follow("–").url == f"{paper_url(jets, bob)}?group={group}"
    for nonsense in ("0", "x\0", "9" * 30):
        classroom.teacher.open(gradebook_url(classroom.course), {"group": nonsense}, status=404)


def test_an_empty_course_says_so(classroom):
    teacher, url = classroom.teacher, gradebook_url(classroom.course)
    assert "No assignment is published" in teacher.open(url).text()
    jets = assign(classroom)
    assert "no student" in teacher.open(url).text()
    assert "no student" in teacher.open(results_url(jets)).text()


@pytest.mark.parametrize("page", ["table", "results", "xlsx", "csv-fr"])
def test_queries_do_not_grow_with_the_class(classroom, jets, clock, page):
    urls = {"table": gradebook_url(classroom.course), "results": results_url(jets)}
    url = urls.get(page) or export_url(classroom.course, page)
    other = assign(classroom)
    clock(AFTERWARDS)

    def queries_with(names):
        for name in names:
            student = classroom.student(name, group=f"TD {name}", first_name="", last_name="")
            assignments.extend(jets, student.member, DUE + timedelta(hours=1), CLOSES, now=ON_TIME)
            for assignment in (jets, other):
                work = Work(student, assignment)
                work.answer(v=work.v / 2**0.5, Q=work.Q)
        with CaptureQueriesContext(connection) as queries:
            assert classroom.teacher.client.get(url).status_code == 200
        return len(queries)

    assert queries_with("ab") == queries_with("cdefghij")


def test_names_stay_text(classroom, jets):
    classroom.student(first_name="<b>{0}", last_name="&amp;", group="<i>")
    assert table(classroom) == [["<b>{0} &amp; <i>", "", "–"]]


def test_namesakes_are_told_apart_by_their_numbers(classroom, jets):
    for username, number in (("luc", "0042"), ("lucas", "0043")):
        classroom.student(username, first_name="Luc", student_id=number)
    classroom.student("bob", student_id="0044")

    assert {row[0] for row in table(classroom)} == {
        "Bob Student",
        "Luc Student 0042",
        "Luc Student 0043",
    }
