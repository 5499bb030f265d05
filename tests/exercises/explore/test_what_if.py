from datetime import timedelta
from uuid import uuid4

import pytest
from django.utils import timezone

from exercises.catalog.bank import BANK
from exercises.catalog.models import Exercise, Visibility
from exercises.catalog.versions import publish
from exercises.explore import studies
from tests.queries import verbs_sent
from tests.student import TANK, Student

SLIDERS = "Move the sliders"
FORMULAS_ONLY = """
format: 1
slug: column
title: A column
topic: tanks
level: 1
statement: A column of water.
conventions: {g: 10 m/s2}
parameters:
  h: {label: "<b>Height</b>", value: 2 m}
questions:
  p: {text: "What pressure?", formula: rho*g*h, unit: kPa}
"""


def what_if(student, url=TANK, data=None):
    return student.open(url, data).open_correction().follow(SLIDERS)


def addresses(student, **values):
    """Of the page and of its fragment, each with the query that the form would send."""
    form = student.page.select_one("#bench")
    query = {field["name"]: field["value"] for field in form.select("input[type=hidden]")}
    query |= {f"set-{name}": value for name, value in values.items()}
    return [(form["action"].removesuffix("#bench"), query), (form["data-update"], query)]


def pause(slug="torricelli-tank", hours=(-1, 1)):
    start, end = (timezone.now() + timedelta(hours=n) for n in hours)
    Exercise.objects.get(slug=slug).pauses.create(holder=uuid4(), starts_at=start, ends_at=end)


def test_the_sliders_start_from_the_corrections_own_numbers(student):
    what_if(student, data={"h": "1.25 m"})
    assert student.page.select_one("#set-h")["value"] == "1.25"
    assert student.text(".results [data-key=v_B] .now") == "5 m/s"
    for address in addresses(student, h=1.8):
        # √(2 × 10 × 1.8) = 6
        assert student.open(*address).text("tr[data-key=v_B] td + td") == "6 m/s +20.0 %"


def test_it_asks_for_the_correction_first(student):
    page, fragment = addresses(what_if(student), h=7.2)
    for friend in (Student(), Student().open(TANK).answer(v_B="1")):
        for address in (page, fragment):
            assert "Try the exercise first" in friend.open(*address).text()
            assert not friend.page.select(".results, svg")


def test_the_correction_of_other_numbers_does_not_open_it(student):
    for url, query in addresses(what_if(student)):
        assert "Try the exercise first" in student.open(url, query | {"h": "7 m"}).text()
        student.open(url, query | {"h": "-7 m"}, status=404)


def test_it_hides_the_answers_of_an_attempt_that_still_counts(student):
    both = addresses(what_if(student), h=7.2, rho=1100)
    assert student.open(*both[0]).text(".results [data-key=v_B] .now") == "12 m/s"
    student.open(TANK, {"h": "7.2 m"}).answer(v_B="1")
    for address in both:
        assert "stay hidden" in student.open(*address).text("[data-part=causes]")
        assert student.text("tr[data-key=v_B] .now") == "—"
        assert "12" not in student.text("[data-part=readout]")
        assert not student.page.select("[data-part=heads] table")
        assert not any("7.20" in svg.get_text() for svg in student.page.select("svg"))
    student.open(TANK, {"h": "7.2 m"}).open_correction()
    assert student.open(*both[0]).text(".results [data-key=v_B] .now") == "12 m/s"


@pytest.mark.parametrize("values", [{}, {"h": 7.2}, {"h": 0}, {"h": "x"}])
def test_while_paused_nothing_answers_even_to_who_had_it_open(student, values):
    both = addresses(what_if(student), **values)
    pause()
    for url, query in both:
        for sent in (query, {}):
            assert "paused" in student.open(url, sent, status=403).text("h1")
            assert not student.page.select("svg, .results, input[type=range]")


def test_while_paused_a_correction_says_when_its_sliders_come_back(student):
    pause()
    student.open(TANK).open_correction()
    assert "its sliders are closed until" in student.text()
    assert "what-if/" not in student.response.text


def test_a_pause_spares_teachers_other_exercises_and_other_times(student, teacher):
    pause(hours=(-2, -1))
    pause(hours=(1, 2))
    pause("pitot-tube")
    assert what_if(student).page.select("input[type=range]")
    assert what_if(teacher, "/exercises/pitot-tube/").page.select("input[type=range]")


def test_an_exercise_made_private_keeps_its_correction_and_loses_its_sliders(student):
    correction = student.open(TANK).open_correction().url
    both = addresses(student.follow(SLIDERS), h=7.2)
    Exercise.objects.filter(slug="torricelli-tank").update(visibility=Visibility.PRIVATE)
    assert SLIDERS not in student.open(correction).text()
    for address in both:
        student.open(*address, status=404)


def test_it_writes_nothing_and_is_never_cached(student):
    both = addresses(what_if(student), h=7.2)
    with verbs_sent() as verbs:
        for address in both:
            assert "no-store" in student.open(*address).response["Cache-Control"]
    assert set(verbs) <= {"SELECT"}


def test_a_siphon_of_the_bank_breaks_too(student):
    page, _ = addresses(what_if(student, "/exercises/siphon-two-reservoirs/"), h=9)
    assert "The siphon breaks: the liquid boils at N" in student.open(*page).text(".readout")


def test_each_path_of_a_fork_can_be_shown(student):
    (url, query), _ = addresses(what_if(student, "/exercises/pumped-branches/"))
    for choice, surface in (("0", "1175.0"), ("1", "1150.0"), ("7", "1175.0")):
        assert surface in student.open(url, query | {"show-path": choice}).text(".pane.bars")


def test_an_exercise_without_an_installation_has_sliders_and_its_labels_stay_text(student):
    publish(Exercise.objects.create(slug="column"), FORMULAS_ONLY)
    page, fragment = addresses(what_if(student, "/exercises/column/"), h=3)
    assert student.open(*page).text(".results .now") == "30 kPa"
    assert "<b>Height</b>" in student.text(".sliders")
    assert "<b>Height</b>" in student.open(fragment[0], {"set-h": "x"}).text("#summary")


@pytest.mark.parametrize("slug", sorted(path.stem for path in BANK.glob("*.yaml")))
@pytest.mark.slow
def test_every_correction_with_data_offers_it(student, slug):
    student.open(f"/exercises/{slug}/").open_correction()
    if student.data:
        assert student.follow(SLIDERS).page.select("input[type=range]")
    assert not student.page.select(".causes p")


def test_an_exercise_with_nothing_to_move_does_not_offer_it(student):
    fixed = FORMULAS_ONLY[: FORMULAS_ONLY.index("parameters:")]
    fixed += "questions: {a: {text: Which, choices: {b: {text: B, right: true}, c: {text: C}}}}"
    publish(Exercise.objects.create(slug="column"), fixed)
    assert "What if" not in student.open("/exercises/column/").open_correction().text()


def test_reading_a_correction_evicts_no_study_that_someone_is_moving(student):
    before = studies._what_if.cache_info()
    assert SLIDERS in student.open(TANK, {"h": "3.21 m"}).open_correction().text()
    assert studies._what_if.cache_info() == before
