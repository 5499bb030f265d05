"""A teacher gives groups their own dates, and repeats an assignment."""

from datetime import UTC, datetime

import pytest

from exercises.catalog.models import Exercise
from exercises.homework.models import Assignment, Extension
from exercises.homework.timetable import Timetable
from exercises.practice.models import Pause
from tests.exercises.homework.test_setting import RULES, create
from tests.homework import Work, assign

THURSDAY = {"opens_at": "2031-04-17T14:00", "due_at": "2031-04-24T23:59", "closes_at": ""}


def dates_of(group, **dates):
    return {f"group-{group.pk}-{name}": text for name, text in (THURSDAY | dates).items()}


def change_rules(classroom, assignment, fields):
    teacher = classroom.teacher.post(assignment.get_absolute_url() + "rules/", RULES | fields)
    return teacher.confirm() if teacher.page.select_one("[name=confirmed]") else teacher


def duplicate(classroom, assignment, **fields):
    classroom.teacher.post(assignment.get_absolute_url() + "duplicate/", fields)
    return list(Assignment.objects.exclude(pk=assignment.pk))


def test_a_new_assignment_takes_a_groups_dates(classroom, ada):
    bob = classroom.student("bob", group="Thursday")
    create(classroom, **dates_of(bob.member.group))

    timetable = Timetable(Assignment.objects.get())
    early, late = timetable.times_of(ada.member), timetable.times_of(bob.member)
    assert (early.opens_at.month, early.due_at.day) == (1, 15)
    assert late.opens_at == datetime(2031, 4, 17, 12, tzinfo=UTC)
    assert late.due_at == late.closes_at == datetime(2031, 4, 24, 21, 59, tzinfo=UTC)


def test_a_group_sees_no_exercise_before_its_own_opening(classroom, ada, clock):
    bob, jets = classroom.student("bob", group="Thursday"), assign(classroom)
    change_rules(classroom, jets, dates_of(bob.member.group))
    exercise = f"{jets.get_absolute_url()}exercises/{jets.items.get().pk}/"

    assert [one.client.get(exercise).status_code for one in (ada, bob)] == [302, 404]
    assert "17 April 2031" in bob.open(classroom.url).text()
    clock(datetime(2031, 4, 17, 12, tzinfo=UTC))
    assert bob.client.get(exercise).status_code == 302


@pytest.mark.parametrize(
    ("dates", "cause"),
    [
        ({"opens_at": "2031-01-09T08:00"}, "cannot start before the assignment opens"),
        ({"opens_at": "", "due_at": "2031-04-14T08:00"}, "cannot be due before the assignment"),
        ({"due_at": ""}, "must be due after it opens"),
        ({"closes_at": "2031-04-20T08:00"}, "cannot close before it is due"),
    ],
)
def test_a_groups_bad_dates_are_named_and_nothing_is_saved(classroom, dates, cause):
    teacher = create(classroom, **dates_of(classroom.group("Thursday"), **dates))
    assert cause in teacher.page.select_one("details.group-dates[open]").text
    assert not Assignment.objects.exists()


def test_a_groups_dates_go_only_when_they_are_emptied(classroom):
    jets, group = assign(classroom), classroom.group("Thursday")
    change_rules(classroom, jets, dates_of(group))
    change_rules(classroom, jets, {})
    assert Extension.objects.get().group == group
    change_rules(classroom, jets, dates_of(group, opens_at="", due_at=""))
    assert not Extension.objects.exists()


def test_weekly_copies_keep_their_time_of_day_when_the_clocks_change(classroom, ada):
    due = datetime(2031, 10, 14, 21, 59, tzinfo=UTC)  # 23:59 in Paris, until 26 October
    jets = assign(classroom, title="Sheet 3", due_at=due, closes_at=due, tries=2)
    Work(ada, jets).answer(v="1")
    jets.extensions.create(group=classroom.group("Thursday"), due_at=due, closes_at=due)
    jets.extensions.create(member=ada.member, due_at=due, closes_at=due)

    copies = duplicate(classroom, jets, count=2, weeks=1, keeps_groups="on")

    assert [(one.title, one.due_at) for one in copies] == [
        ("Sheet 4", datetime(2031, 10, 21, 21, 59, tzinfo=UTC)),
        ("Sheet 5", datetime(2031, 10, 28, 22, 59, tzinfo=UTC)),
    ]
    for copy in copies:
        assert (copy.published, copy.tries, copy.out_of, copy.papers.count()) == (False, 2, 10, 0)
        assert (copy.extensions.get().group.name, copy.extensions.get().due_at) == (
            "Thursday",
            copy.due_at,
        )


def test_a_published_copy_pauses_practice_from_its_own_opening(classroom):
    public = Exercise.objects.get(slug="siphon-draining").current
    jets = assign(classroom, public)
    (copy,) = duplicate(classroom, jets, count=1, weeks=4, publishes="on")

    assert (copy.title, copy.published) == ("Jets 2", True)
    starts = {one.starts_at for one in Pause.objects.filter(holder=copy.pk)}
    assert starts == {datetime(2031, 4, 29, 6, tzinfo=UTC)}


def test_an_empty_assignment_is_not_copied_as_published(classroom):
    create(classroom)
    assert duplicate(classroom, Assignment.objects.get(), count=1, weeks=1, publishes="on") == []
    assert "Add an exercise before you publish" in classroom.teacher.text()
