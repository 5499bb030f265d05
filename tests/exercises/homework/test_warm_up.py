"""What a web process reads before a class comes."""

import math
from datetime import timedelta

import pytest

import solver
from exercises.catalog import versions
from exercises.homework.warm_up import warm
from tests.homework import AFTERWARDS, JET, ON_TIME, OPENS, Work, assign, published


@pytest.fixture
def parsed(monkeypatch):
    """Forgets every exercise, and gives a list of those that are read from then on."""

    def start():
        sources, parse = [], solver.parse_exercise
        monkeypatch.setattr(solver, "parse_exercise", lambda one: sources.append(one) or parse(one))
        versions.parse.cache_clear()
        versions.rehearse.cache_clear()
        return sources

    return start


@pytest.mark.parametrize(
    ("now", "rules", "is_read"),
    [
        (ON_TIME, {}, True),
        (OPENS - timedelta(minutes=5), {}, True),
        (OPENS - timedelta(hours=1), {}, False),
        (AFTERWARDS, {}, False),
        (ON_TIME, {"published": False}, False),
    ],
)
def test_only_what_students_may_soon_open_is_read(classroom, clock, parsed, now, rules, is_read):
    assign(classroom, **rules)
    clock(now)
    sources = parsed()
    warm(math.inf)
    assert sources == [JET] * is_read


def test_the_first_student_then_waits_for_no_file(classroom, ada, parsed):
    assignment = assign(classroom)
    sources = parsed()
    warm(math.inf)
    sources.clear()
    ada.open(Work(ada, assignment).part.get_absolute_url())
    assert sources == []


def test_it_stops_when_its_time_is_up(classroom, parsed):
    assign(classroom)
    sources = parsed()
    warm(0)
    assert sources == []


def test_a_file_that_no_longer_opens_does_not_hold_up_the_others(classroom, parsed):
    broken = assign(classroom, published(classroom.teacher, JET + "\n"), due_at=ON_TIME)
    type(broken.items.get().version)._base_manager.filter(item__assignment=broken).update(
        source="["
    )
    assign(classroom)
    sources = parsed()
    warm(math.inf)
    assert sources[-1] == JET
