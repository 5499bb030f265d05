"""Practice must not solve an assignment with the student's own numbers."""

import re

import pytest

from exercises.catalog.models import Exercise
from exercises.homework import assignments
from exercises.homework.exposure import originals_of
from exercises.practice.links import variant_url
from tests.homework import AFTERWARDS, ON_TIME, Work, assign, published
from tests.student import TANK, Student


@pytest.fixture
def tank(site):
    return Exercise.objects.get(slug="torricelli-tank").current


def pause(classroom, version):
    assignment = assign(classroom, version)
    classroom.teacher.post(assignment.get_absolute_url() + "publish/", {"pause": "on"})
    return assignment


def test_a_public_exercise_or_a_copy_of_one_gets_a_warning(classroom, tank):
    disguised = re.sub(r"(?m)^slug: .*", "slug: mine", tank.source)
    for version in (tank, *(published(classroom.teacher, s) for s in (tank.source, disguised))):
        teacher = classroom.teacher.open(assign(classroom, version).get_absolute_url())
        assert "Practice would solve this assignment" in teacher.text("#exposure")
        assert [link["href"] for link in teacher.page.select("#exposure a")] == [TANK]
    assert not teacher.open(assign(classroom).get_absolute_url()).page.select("#exposure")


def test_no_built_in_exercise_passes_for_a_copy_of_another(site):
    for exercise in Exercise.objects.select_related("current"):
        assert originals_of(exercise.current) == [exercise]


@pytest.mark.parametrize("is_copy", [False, True])
def test_every_way_of_choosing_the_data_is_paused_until_closing(
    classroom, ada, tank, clock, is_copy
):
    version = published(classroom.teacher, tank.source) if is_copy else tank
    data = Work(ada, pause(classroom, version)).part.data
    reads = [variant_url(route, tank, data) for route in ("variant", "own-numbers", "use-numbers")]
    reads += [
        TANK + "?" + reads[0].partition("?")[2],
        variant_url("own-numbers", tank, {}),
        variant_url("variant", tank, {"h": "-1 m"}),
        variant_url("figure", tank, data, key="any", language="en"),
    ]
    writes = [variant_url("correction", tank, data), variant_url("check", tank, data, key="v_B")]
    for person in (ada, Student()):
        for url in reads:
            assert "paused" in person.open(url, status=403).text()
        for url in writes:
            person.post(url, status=403)
    classroom.teacher.open(reads[0])
    clock(AFTERWARDS)
    assert "Worked correction" in ada.post(writes[0]).text()


def test_practice_goes_on_with_nominal_drawn_and_earlier_numbers(classroom, ada, tank):
    earlier = ada.open(TANK, {"h": "3.3 m"}).answer(v_B="1").link
    pause(classroom, tank)
    ada.open(earlier)
    visitor = Student().open(TANK).answer(v_B="10").open_correction()
    drawn = visitor.open(TANK + "new/").answer(v_B="1").link
    assert "Worked correction" in visitor.open_correction().text()
    Student().open(drawn, status=403)


def test_a_pause_lasts_through_extensions_and_ends_when_hidden(classroom, ada, tank, clock):
    assignment = pause(classroom, tank)
    assignment.refresh_from_db()
    assignments.extend(assignment, ada.member, *[AFTERWARDS.replace(month=5)] * 2, now=ON_TIME)
    clock(AFTERWARDS)
    ada.open(TANK, {"h": "3.3 m"}, status=403)
    classroom.teacher.post(assignment.get_absolute_url() + "publish/", {"hide": "", "pause": "on"})
    ada.open(TANK, {"h": "3.3 m"})


def test_homework_does_not_draw_numbers_that_the_student_has_practised(
    classroom, ada, tank, monkeypatch
):
    seeds = iter([5, 5, 6])
    monkeypatch.setattr("secrets.randbits", lambda _: next(seeds))
    practised = ada.open(TANK + "new/").answer(v_B="1").data
    ada.open(Work(ada, assign(classroom, tank)).part.get_absolute_url())
    assert ada.data != practised
    assert next(seeds, None) is None
