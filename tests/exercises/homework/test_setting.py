"""A teacher sets, tries, extends and copies assignments."""

from datetime import UTC, datetime

import pytest

from exercises.catalog.models import Exercise
from exercises.catalog.versions import publish
from exercises.courses.models import Course
from exercises.homework.models import Assignment, Paper
from tests.homework import AFTERWARDS, JET, OPENS, Work, assign, published

RULES = {
    "title": "Jets",
    "opens_at": "2031-01-10T08:00",
    "due_at": "2031-04-15T23:59",
    "feedback": "at_once",
    "corrections": "at_closing",
}


def create(classroom, **fields):
    return classroom.teacher.post(classroom.url + "assignments/new/", RULES | fields)


def test_a_time_set_in_winter_follows_summer_time(classroom, clock):
    clock(datetime(2031, 1, 5, tzinfo=UTC))
    create(classroom)
    assignment = Assignment.objects.get()
    assert assignment.opens_at == datetime(2031, 1, 10, 7, tzinfo=UTC)
    assert assignment.due_at == assignment.closes_at == datetime(2031, 4, 15, 21, 59, tzinfo=UTC)
    page = classroom.teacher.follow("Dates and rules").page
    assert page.select_one("#id_due_at")["value"] == "2031-04-15T23:59"
    assert not page.select_one("#id_closes_at").get("value")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"due_at": "2031-03-30T02:30"}, "30 March 2031, 02:30 does not exist in Europe/Paris"),
        ({"due_at": "2031-10-26T02:30"}, "26 October 2031, 02:30 comes twice in Europe/Paris"),
        ({"due_at": "2031-02-30T10:00"}, "Give a date and a time"),
        ({"due_at": "2031-04-15"}, "Give a date and a time"),
        ({"due_at": "9999-12-31T23:59"}, "Give a date and a time"),
        ({"due_at": "2031-01-09T10:00"}, "must be due after it opens"),
        ({"closes_at": "2031-04-15T23:58"}, "cannot close before it is due"),
        ({"late_penalty": "50"}, "give a closing time after the due time"),
        ({"feedback": "after_closing", "try_penalty": "10"}, "needs feedback at once"),
        ({"corrections": "at_a_time"}, "Give the time at which corrections come out"),
        ({"corrections": "at_a_time", "corrections_at": "2031-04-01T10:00"}, "before it closes"),
        ({"tries": "0"}, "greater than or equal to 1"),
    ],
)
def test_bad_rules_get_their_cause_and_nothing_typed_is_lost(classroom, fields, cause):
    teacher = create(classroom, **fields)
    assert cause in teacher.text()
    assert teacher.page.select_one("#id_title")["value"] == "Jets"
    assert not Assignment.objects.exists()


def test_closing_an_open_assignment_by_a_past_date_must_be_confirmed(classroom, ada):
    assignment = assign(classroom)
    url, past = assignment.get_absolute_url() + "rules/", RULES | {"due_at": "2031-03-15T23:59"}
    assert "counts as zero" in classroom.teacher.post(url, past).text()
    assert Assignment.objects.get().due_at == assignment.due_at
    classroom.teacher.confirm()
    assert Assignment.objects.get().closes_at == datetime(2031, 3, 15, 22, 59, tzinfo=UTC)


def test_an_extension_with_no_closing_time_follows_the_usual_one(classroom, ada):
    assignment = assign(classroom)
    form = {"whom": f"student-{ada.member.pk}", "due_at": "2031-04-16T12:00"}
    classroom.teacher.post(assignment.get_absolute_url() + "extensions/", form).confirm()
    assert "Thu 17 April" in ada.open(assignment.get_absolute_url()).text()
    Assignment.objects.update(closes_at=assignment.due_at)
    assert "17 April" not in ada.open(assignment.get_absolute_url()).text()


def test_an_assignment_is_built_then_published(classroom, ada):
    teacher, version = classroom.teacher, published(classroom.teacher)
    url = create(classroom).url
    assert "Add an exercise" in teacher.post(url + "publish/").text()
    for _ in range(2):
        teacher.post(url + "exercises/", {"exercise": version.exercise.slug, "points": "7,5"})
    assert "already in the assignment" in teacher.text()
    assert "Points in all: 7.5." in teacher.text()
    ada.open(url, status=404)
    teacher.post(url + "publish/")
    assert "7.5 points" in ada.open(url).text()
    teacher.post(url + "publish/", {"hide": ""}).confirm()
    ada.open(url, status=404)


def test_another_teachers_private_exercise_cannot_be_assigned(classroom, other_teacher):
    assignment, private = assign(classroom), published(other_teacher)
    form = {"exercise": private.exercise.slug, "points": "1"}
    classroom.teacher.post(assignment.get_absolute_url() + "exercises/", form)
    assert assignment.items.count() == 1


def test_an_exercise_stays_pinned_to_its_version(classroom, ada):
    assignment = assign(classroom)
    publish(assignment.items.get().version.exercise, JET.replace("sqrt(2*g*h)", "sqrt(g*h)"))
    work = Work(ada, assignment)
    assert work.answer(v=work.v).points == 6
    assert "newer version" in classroom.teacher.open(assignment.get_absolute_url()).text()


def test_exercises_are_ordered_and_weighted(classroom):
    assignment, teacher = assign(classroom), classroom.teacher
    url = assignment.get_absolute_url() + "exercises/"
    teacher.post(url, {"exercise": "torricelli-tank", "points": "4"})
    change = f"{url}{assignment.items.last().pk}/change/"
    assert "not a number of points" in teacher.post(change, {"points": "nan"}).text()
    teacher.post(change, {"points": "5"}).post(change, {"up": ""})
    assert [item.points for item in assignment.items.all()] == [5, 10]


def test_work_forbids_removing_an_exercise_or_the_assignment_but_a_trial_does_not(classroom, ada):
    teacher = classroom.teacher
    for worker, remaining in ((teacher, 0), (ada, 1)):
        assignment = assign(classroom)
        Work(worker, assignment).type(v="1")
        url = assignment.get_absolute_url()
        teacher.post(f"{url}exercises/{assignment.items.get().pk}/change/", {"remove": ""})
        assert (teacher if remaining else teacher.confirm()).url == url
        assert assignment.items.count() == remaining
        teacher.post(url + "delete/")
        assert (teacher if remaining else teacher.confirm()).url in (url, classroom.url)
        assert Assignment.objects.count() == remaining


def test_a_teacher_tries_it_as_a_student_at_any_date(classroom, clock):
    teacher = classroom.teacher
    assignment = assign(classroom, published=False, feedback="after_closing", corrections="held")
    clock(OPENS.replace(month=1))
    trial = teacher.open(assignment.get_absolute_url()).follow("Try it as a student").url
    teacher.follow("A jet").answer(v=f"{Work(teacher, assignment).v:.3f}")
    assert teacher.verdict("v") == "received"
    assert "12 / 20" in teacher.post(trial + "change/", {"end": ""}).text("#state")
    assert "Worked correction" in teacher.follow("Correction").text()
    assert teacher.post(trial + "change/").text("#state") == "Not started"
    assert not Paper.objects.exists()


def test_an_extension_is_given_to_a_group_and_withdrawn(classroom, ada, clock):
    assignment, bob = assign(classroom), classroom.student("bob", group="B")
    home, teacher = assignment.get_absolute_url(), classroom.teacher
    form = {"whom": f"group-{bob.member.group_id}", "due_at": "2031-04-01T10:00"}
    assert "cannot be due before" in teacher.post(home + "extensions/", form).text()
    teacher.post(home + "extensions/", form | {"due_at": "2031-04-30T12:00"}).confirm()
    clock(AFTERWARDS)
    assert "30 April 2031, 12:00 CEST" in bob.open(home).text()
    assert bob.page.select("#hand-in")
    assert not ada.open(home).page.select("#hand-in")
    teacher.post(teacher.page.select_one("#extensions form")["action"]).confirm()
    assert not bob.open(home).page.select("#hand-in")


def test_a_copy_has_next_years_dates_and_no_students(classroom, ada):
    assignment = assign(classroom, tries=2, opens_at=datetime(2031, 3, 30, 10, tzinfo=UTC))
    Work(ada, assignment).answer(v="1")
    classroom.group("B")
    classroom.teacher.post(classroom.url + "copy/", {"name": "Next", "weeks": 51})
    course = Course.objects.get(name="Next")
    copy = course.assignments.get()
    # Noon in summer time becomes noon on 21 March, in winter time.
    assert copy.opens_at == datetime(2032, 3, 21, 11, tzinfo=UTC)
    assert (copy.tries, copy.published, copy.papers.count()) == (2, False, 0)
    assert copy.items.get().version == assignment.items.get().version
    assert [member.user for member in course.members.all()] == [classroom.teacher.user]
    assert [group.name for group in course.groups.all()] == ["B"]


def test_a_copied_time_that_falls_at_a_change_of_clocks_is_pointed_out(classroom):
    assign(classroom, opens_at=datetime(2031, 3, 23, 1, 30, tzinfo=UTC))
    teacher = classroom.teacher.post(classroom.url + "copy/", {"name": "Next", "weeks": 1})
    assert "now falls when the clocks change" in teacher.text()


def test_an_assigned_exercise_is_archived_and_not_deleted(classroom):
    exercise = assign(classroom).items.get().version.exercise
    classroom.teacher.post(f"/teach/{exercise.slug}/remove/")
    assert Exercise.objects.get(pk=exercise.pk).archived
