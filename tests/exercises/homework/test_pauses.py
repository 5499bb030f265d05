"""Practice must not solve an assignment with the student's own numbers."""

import re
from datetime import timedelta

import pytest
from django.urls import reverse

from exercises.catalog.models import Exercise
from exercises.homework import assignments
from exercises.homework.exposure import originals_of
from exercises.homework.models import Assignment
from hydraulics_site.jobs.registry import run_due
from tests.forms import submit
from tests.homework import AFTERWARDS, CLOSES, JET, ON_TIME, OPENS, Work, assign, published
from tests.student import TANK, Student
from tests.test_every_route import routes

DAY, MINUTE = timedelta(days=1), timedelta(minutes=1)
CHOSEN = {"h": "3.3 m"}
TWO_VARIANTS = JET.replace("range: [2.1, 4.9], step: 0.01", "among: [2, 3]").replace(
    ", range: [11, 40], step: 1", ""
)


@pytest.fixture
def tank(site):
    return Exercise.objects.get(slug="torricelli-tank").current


def public(teacher, source):
    version = published(teacher, source)
    Exercise.objects.filter(pk=version.exercise_id).update(visibility="public")
    version.exercise.refresh_from_db()
    return version


def routes_that_take(version, data):
    """Every address of the site that names an exercise, with these data."""
    parts = {"slug": version.exercise.slug, "digest": version.digest, "language": "en", "number": 1}
    parts |= {"extension": "png", "rung": "law"}
    for route, names in routes():
        if "slug" in names and set(names) <= {*parts, "key"} and "explorer" not in route:
            key = "schematic-1" if "figure" in route else "v_formula" if "aid" in route else "v_B"
            key = "grade-lines-1" if "plot" in route else key
            given = {name: (parts | {"key": key})[name] for name in names}
            yield route, reverse(route, kwargs=given, query=data)
    yield "print", reverse("print", query={"slug": parts["slug"], **data})


def served(person, version, data):
    """The routes that answer with these data, or lead to them."""
    found = set()
    for route, url in routes_that_take(version, data):
        for send in (person.client.post, person.client.get):
            response = send(url, follow=True)
            landed = response.wsgi_request.GET.dict()
            if response.status_code == 200 and landed.items() >= data.items():
                found.add(route)
    # These read no data, and one may draw the same.
    return found - {"thumbnail", "new-numbers", "inverses"}


@pytest.mark.parametrize("is_copy", [False, True])
@pytest.mark.slow
def test_no_route_takes_a_papers_data_until_its_correction_is_out(
    classroom, ada, tank, clock, is_copy
):
    version = published(classroom.teacher, tank.source) if is_copy else tank
    assignment = assign(classroom, version, pauses_practice=False)
    stored = Work(ada, assignment).part.data
    data = {name: stored[name] for name in ("h", "S_B", "v_C")}
    # With the pause off, the walk opens the correction, and so reaches everything.
    everything = served(ada, tank, data)
    assert everything >= {
        *("exercise", "variant", "check", "hint", "aid", "keep", "correction", "figure"),
        *("plot", "own-numbers", "use-numbers", "what-if", "what-if-update"),
        *("help", "steps", "working"),
    }
    clock(ON_TIME + MINUTE)
    classroom.teacher.post(assignment.get_absolute_url() + "publish/", {"pause": "on"})
    nearly = data | {"h": data["h"].replace(" ", "01 " if "." in data["h"] else ".001 ")}
    for person in (ada, classroom.student("bob"), Student()):
        assert served(person, tank, data) == served(person, tank, nearly) == set()
    assert "5 m" in ada.open(TANK).data["h"]
    assert served(classroom.teacher, tank, data) >= everything - {"ask"}  # for students
    clock(AFTERWARDS)
    assert served(ada, tank, data) == everything


def test_impossible_data_are_not_explained_during_a_pause(classroom, ada, tank):
    assign(classroom, tank)
    assert "set as homework" in ada.open(TANK, {"h": "-1 m"}, status=403).text()


def test_a_public_exercise_or_a_copy_of_one_gets_a_warning(classroom, tank):
    disguised = re.sub(r"(?m)^slug: .*", "slug: mine", tank.source)
    for version in (tank, *(published(classroom.teacher, s) for s in (tank.source, disguised))):
        assignment = assign(classroom, version, published=False)
        teacher = classroom.teacher.open(assignment.get_absolute_url())
        assert "Practice would solve this assignment" in teacher.text("#exposure")
        assert [link["href"] for link in teacher.page.select("#exposure a")] == [TANK]
        assert teacher.page.select("[name=pause][checked]")
    assert not teacher.open(assign(classroom).get_absolute_url()).page.select("#exposure")


def test_no_built_in_exercise_passes_for_a_copy_of_another(site):
    for exercise in Exercise.objects.select_related("current"):
        originals = originals_of(exercise.current)
        # A drill is one step, which a longer exercise may well solve.
        assert exercise in originals if exercise.is_drill else originals == [exercise]


def test_a_first_public_exercise_turns_the_pause_on_and_a_second_respects_the_teacher(
    classroom, ada, tank
):
    assignment = assign(classroom, pauses_practice=False)
    assignments.add_item(assignment, tank, 10)
    ada.open(TANK, CHOSEN, status=403)
    assignments.publish(assignment, True, pauses_practice=False)
    assignments.add_item(assignment, Exercise.objects.get(slug="pitot-tube").current, 10)
    ada.open(TANK, CHOSEN)


def test_practice_goes_on_with_nominal_and_drawn_numbers(classroom, ada, tank, clock):
    assign(classroom, tank)
    clock(ON_TIME + MINUTE)
    Student().open(TANK).answer(v_B="10").open_correction()
    drawn = ada.open(TANK + "new/").answer(v_B="1").link
    assert "Worked correction" in ada.open_correction().text()
    Student().open(drawn, status=403)
    run_due(ON_TIME + DAY)
    clock(ON_TIME + DAY)
    assert Student().sign_in("ada").open(drawn).verdict("v_B") == "incorrect"


@pytest.mark.parametrize(
    ("rules", "end"),
    [
        ({}, CLOSES + MINUTE),
        ({"corrections": "at_a_time", "corrections_at": CLOSES + 9 * DAY}, CLOSES + 9 * DAY),
        ({"corrections": "held"}, CLOSES + 30 * DAY + MINUTE),
        ({"closes_at": CLOSES + 9000 * DAY}, OPENS + 365 * DAY),
    ],
)
def test_a_pause_lasts_until_the_corrections_are_out_within_a_bound(
    classroom, ada, tank, clock, rules, end
):
    assign(classroom, tank, **rules)
    for now, status in ((end - timedelta(seconds=1), 403), (end, 200)):
        clock(now)
        run_due(now)
        ada.open(TANK, CHOSEN, status=status)


def test_a_pause_lasts_through_extensions_and_hiding(classroom, ada, tank, clock):
    assignment, may = assign(classroom, tank), AFTERWARDS.replace(month=5)
    assignments.extend(assignment, ada.member, may, may, now=ON_TIME)
    clock(AFTERWARDS)
    submit(classroom.teacher.open(assignment.get_absolute_url()), "[name=hide]").confirm()
    run_due(AFTERWARDS)
    assert "Until Sun 18 May 2031, 23:59 CEST" in ada.open(TANK, CHOSEN, status=403).text()
    assert (
        "dim. 18 mai 2031, 23:59 CEST" in ada.open(TANK).speak("fr").open(TANK, CHOSEN, 403).text()
    )


def test_opening_later_does_not_lift_it_once_numbers_are_drawn(classroom, ada, tank):
    assignment = assign(classroom, tank, opens_at=ON_TIME + MINUTE)
    ada.open(TANK, CHOSEN)
    Work(ada, assignment)
    assignments.save_rules(Assignment.objects.get())
    ada.open(TANK, CHOSEN, status=403)


@pytest.mark.parametrize("pauses", [True, False])
@pytest.mark.parametrize("unit", ["m", "cm"])
def test_new_numbers_are_never_those_of_a_held_paper(classroom, ada, clock, pauses, unit):
    original = public(classroom.teacher, TWO_VARIANTS)
    in_cm = TWO_VARIANTS.replace("5 m,", "500 cm,").replace("[2, 3]", "[200, 300]")
    copy = published(classroom.teacher, in_cm if unit == "cm" else TWO_VARIANTS)
    assignment = assign(classroom, copy, pauses_practice=pauses, corrections="held")
    held = Work(ada, assignment).datum("h") / (100 if unit == "cm" else 1)
    url = original.exercise.get_absolute_url() + "new/"
    clock(AFTERWARDS.replace(year=2032))
    assert {ada.open(url).data["h"] for _ in range(12)} == {f"{5 - held:g} m"}

    part = Work(classroom.student("bob"), assignment).part
    part.data["h"] = f"{(5 - held) * (100 if unit == 'cm' else 1):g} {unit}"
    part.save()
    assert "no other numbers" in ada.open(url, status=403).text()
    Assignment.objects.update(corrections="at_closing")
    ada.open(url)


def test_numbers_drawn_for_practice_close_if_a_paper_then_gets_them(classroom, ada):
    version = public(classroom.teacher, TWO_VARIANTS)
    assignment, visitor = assign(classroom, version), Student()
    drawn = visitor.open(version.exercise.get_absolute_url() + "new/").link
    part = Work(ada, assignment).part
    part.data["h"] = visitor.data["h"]
    part.save()
    visitor.open(drawn, status=403)


def test_an_exercise_with_one_set_of_data_is_closed_altogether(classroom, ada):
    sheets = Exercise.objects.get(slug="two-sheets")
    assign(classroom, sheets.current)
    assert (
        "It opens again by Thu 17 April" in ada.open(sheets.get_absolute_url(), status=403).text()
    )
    assert not ada.page.find("a", string="New numbers")


def test_homework_does_not_draw_numbers_that_the_student_has_practised(
    classroom, ada, tank, monkeypatch
):
    seeds = iter([5, 5, 6])
    monkeypatch.setattr("secrets.randbits", lambda _: next(seeds))
    practised = ada.open(TANK + "new/").answer(v_B="1").data
    ada.open(Work(ada, assign(classroom, tank)).part.get_absolute_url())
    assert ada.data != practised
    assert next(seeds, None) is None
