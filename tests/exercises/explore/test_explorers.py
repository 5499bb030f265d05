"""The three explorers, against formulas worked by hand."""

import math

import pytest

from exercises.catalog.models import Exercise
from exercises.explore.studies import EXPLORERS, explorer
from solver.figures.explorers.cutaway import heads_of
from tests.queries import verbs_sent
from tests.student import words

G = 9.81


def number(student, key):
    text = student.text(f".results [data-key={key}] .now")
    return float(text.split()[0].replace("−", "-"))


def sliders(**values):
    return {f"set-{name}": value for name, value in values.items()}


def area(diameter):
    return math.pi * diameter**2 / 4


def test_the_constriction_follows_every_slider(student):
    values = sliders(Q=8, d=60, D=90, p_1=10, dz=0.4, rho=800, f=0.02, K=0.2)
    student.open("/explore/constriction/", values)
    wide, narrow = ((0.008 / area(d)) ** 2 / (2 * G) for d in (0.09, 0.06))
    drop = 0.2 + narrow - wide + 0.02 * (wide / 0.09 + 0.5 * narrow / 0.06)
    loss = 0.02 * (2 * wide / 0.09 + narrow / 0.06) + 0.2 * narrow
    assert number(student, "p_2") == pytest.approx(10 - 0.8 * G * drop, rel=1e-3)
    assert number(student, "p_3") == pytest.approx(10 - 0.8 * G * (0.4 + loss), rel=1e-3)


def test_a_piezometer_under_suction_draws_air(student):
    assert student.open("/explore/constriction/").text("#notes") == ""
    assert "draw air in" in student.open("/explore/constriction/", sliders(d=35)).text("#notes")


def test_the_pump_settles_where_its_curve_crosses_the_systems(student):
    student.open("/explore/pump/", sliders(K=20, n=90, dz=10, D=80, rho=1200, f=0.03))
    k = (0.03 * 80 / 0.08 + 1.5 + 20) / (2 * G * area(0.08) ** 2)
    flow = math.sqrt((0.81 * 28 - 10) / (k + 12000))
    assert number(student, "Q") == pytest.approx(1000 * flow, rel=1e-3)
    assert number(student, "P_h") == pytest.approx(1.2 * G * flow * (10 + k * flow**2), rel=1e-3)
    assert "system curve" in student.text(".pane.pump")


@pytest.mark.parametrize(("density", "fall", "valve"), [(1000, 4, 0), (1400, 8, 0), (1000, 8, 20)])
def test_the_siphon_breaks_just_where_its_crest_boils(student, density, fall, valve):
    speed_head = fall / (1.5 + valve + 0.016 * 36 / 0.12)
    limit = (101325 - 2340) / (density * G) - (1.5 + 0.016 * 14 / 0.12) * speed_head
    last = math.floor(10 * limit) / 10

    student.open("/explore/siphon/", sliders(h=last, rho=density, dz=fall, K=valve))
    assert number(student, "v") == pytest.approx(math.sqrt(2 * G * speed_head), rel=1e-3)
    assert "energy line" in student.text(".pane.lines")

    student.open("/explore/siphon/", sliders(h=last + 0.1, rho=density, dz=fall, K=valve))
    assert "The siphon breaks" in student.text(".readout")
    assert "Vapour at B: no flow" in student.text(".pane.lines")
    assert "energy line" not in student.text(".pane.lines")
    assert {words(cell) for cell in student.page.select(".results .now")} == {"—"}
    assert not student.page.select("#heads table")


def test_a_pump_that_boils_is_not_called_a_siphon(student):
    student.open("/explore/pump/", sliders(z_P=8, D=80))
    assert student.text(".readout") == "The liquid boils at E: the pipe cannot carry this flow."


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        (sliders(n=60, dz=20), "does not lift the liquid as high as the tank"),
        (sliders(D="wide"), "Diameter of the pipe: this is not a number"),
        (sliders(D="nan"), "not a number"),
        (sliders(D="\0<b>"), "not a number"),
        (sliders(D=""), "not a number"),
        (sliders(D="1e999"), "its slider goes from 60 mm to 160 mm"),
        (sliders(D=0), "its slider goes from 60 mm to 160 mm"),
    ],
)
def test_impossible_data_give_their_cause_and_keep_the_sliders(student, values, cause):
    student.open("/explore/pump/", values | sliders(K=7))
    assert cause in student.text(".causes")
    assert student.page.select_one("#set-K")["value"] == "7"
    assert student.text(".results .now") == "—"
    student.open("/explore/pump/update/", values)
    assert cause in student.text("#summary")
    assert not student.page.select("svg")


def test_french_has_decimal_commas_but_the_sliders_own_numbers_do_not(student):
    student.open("/explore/siphon/", sliders(h=2.5)).speak("fr")
    slider = student.page.select_one("#set-h")
    assert (slider["value"], slider["step"]) == ("2.5", "0.1")
    assert words(slider.parent.select_one(".reading")) == "2,5 m"
    assert "ligne de charge" in student.text(".pane.lines")


@pytest.mark.parametrize("slug", EXPLORERS)
def test_exploring_writes_nothing_and_has_no_inline_style(student, slug):
    with verbs_sent() as verbs:
        for part in ("", "update/"):
            assert not student.open(f"/explore/{slug}/{part}").page.select("[style], style")
    assert set(verbs) <= {"SELECT"}
    assert not Exercise.objects.filter(slug=slug).exists()


@pytest.mark.parametrize("slug", EXPLORERS)
def test_no_one_slider_moves_the_axes(slug):
    study = explorer(slug)
    (view,) = study.views
    held = study.axes(view).heads
    moves = [{name: s.positions[end]} for name, s in study.sliders.items() for end in (0, -1)]
    for move in moves:
        if move != {"n": 60}:  # too slow to reach the tank
            flow = (outcome := study.at(move)).variant.flows[view.case]
            assert held.holding(heads_of(flow, view.trace(flow), not outcome.broken)) == held, move


def test_an_unknown_explorer_is_not_found(student):
    for part in ("", "update/", "thumbnail.svg"):
        student.open(f"/explore/venturi/{part}", status=404)


def test_the_index_leads_to_each_explorer_and_to_the_demonstrations_there_are(student):
    Exercise.objects.filter(topic="demonstrations").update(archived=True)
    cards = student.open("/explore/").page.select("#explorers .card")
    assert not student.page.select("#demonstrations")
    assert len(cards) == 3
    for card in cards:
        assert student.open(card.a["href"]).text("h1") == words(card.a)
        assert student.client.get(card.img["src"]).text.startswith("<svg")

    Exercise.objects.filter(slug="pitot-tube").update(topic="demonstrations")
    links = student.open("/explore/").page.select("#demonstrations a")
    assert [link["href"] for link in links] == ["/exercises/pitot-tube/"]


@pytest.mark.parametrize("origin", ["/", "/formulas/", "/explore/"])
def test_the_theorem_is_linked(student, origin):
    link = student.open(origin).page.select_one("main a[href='/explore/theorem/']")
    assert len(student.open(link["href"]).page.select(".equation")) == 11
    assert "water hammer" in student.text("#limits")
    assert "coup de bélier" in student.speak("fr").text("#limits")


def test_the_pumps_head_tends_to_the_lift_as_the_flow_dies(student):
    student.open("/explore/pump/", sliders(dz=26, n=97))
    assert number(student, "H_pump") == pytest.approx(26, abs=0.25)


def test_the_constriction_names_its_diffuser(student):
    assert "Diffuser, downstream" in student.open("/explore/constriction/", sliders(K=0.2)).text(
        "main"
    )
