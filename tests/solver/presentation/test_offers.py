import json

import pytest

import solver
from solver.exercise.checks import check
from solver.exercise.document import Document
from solver.loader import parse_draft
from solver.presentation import review
from solver.presentation.offers import offers
from tests.solver.networks import random_line
from tests.solver.writing import SLUGS, bank, jet, line, source, tank


def with_offers(text, offered):
    file = Document(text).data
    file["questions"] = file.get("questions", {}) | {
        offer.key: {"find": offer.find, "unit": offer.unit or None}
        | ({"case": offer.case} if offer.case else {})
        for offer in offered
    }
    return solver.parse_exercise(json.dumps(file))


@pytest.mark.parametrize("text", [*SLUGS, *range(12)])
@pytest.mark.slow
def test_every_offer_makes_a_question(text):
    if isinstance(text, int):
        installation, data = random_line(text)
    text = source(installation, data=data) if isinstance(text, int) else bank(text).source
    offered = offers(parse_draft(text))[:35]
    assert offered
    assert with_offers(text, offered).variant().answers.keys() >= {offer.key for offer in offered}


def test_offers_are_in_a_teachers_words_and_leave_out_what_is_given_or_asked():
    along = [{"pump": "P", "head": "H"}, {"point": "M", "z": 0}]
    text = source(
        line(tank(0), jet("5 m"), {"H": "m"}, flow="9 L/s", along=along), {"v": "speed(p)"}
    )
    labels = {offer.label("en"): offer for offer in offers(parse_draft(text))}
    assert labels["Head of pump P"].find == "H"
    asked = with_offers(text, [labels["Gauge pressure at M"]]).questions["p_M"]
    assert asked.text("fr") == "Que vaut la pression relative en M\u00a0?"
    assert not {"Flow in pipe p", "Speed in pipe p"} & labels.keys()


def test_the_review_gives_ranges_refusals_and_progress():
    file = json.loads(
        source(line(tank("z"), jet(0)), {"v": "speed(B)"}, conventions={"g": "10 m/s2"})
    )
    file["parameters"] = {"z": {"label": "z", "value": "5 m", "among": [-2, -1, 5, 20]}}
    done = []
    report = check(solver.parse_exercise(json.dumps(file)), progress=done.append)
    assert done == list(range(1, 201))
    assert [row.text for row in review.answer_ranges(report, "en")] == [
        "10\u00a0m/s to 20\u00a0m/s"
    ]
    (refused,) = review.refusal_shares(report, "en")
    assert refused.share == pytest.approx(0.5, abs=0.1)
    assert "Nothing flows out at B" in refused.cause


def test_a_failing_variant_is_given_with_data_that_show_it_again():
    file = json.loads(source(line(tank("z"), jet(0)), {"v": "speed(B)"}))
    file["questions"]["v"]["formula"] = "sqrt(2*g*5[m])"
    file["parameters"] = {"z": {"label": "z", "value": "5 m", "among": [5, 6]}}
    exercise = solver.parse_exercise(json.dumps(file))
    failure = review.failures(check(exercise), "en")[0]
    assert failure.data == {"z": "6 m", "D": "0.1 m"}
    with pytest.raises(solver.ImpossibleData, match="The steps give v"):
        exercise.variant(given=failure.data)


def test_the_checks_warn_of_a_pipe_shorter_than_its_rise():
    along = [{"pump": "P", "head": "20 m"}]
    text = source(line(tank(0), jet("9 m"), length="8 m", f=0.02, along=along), {"v": "speed(p)"})
    warnings = check(solver.parse_exercise(text), 2).warnings
    assert any("pipe p is shorter" in warning.cause("en") for warning in warnings)


def test_an_unknown_diameter_is_offered_as_one_and_a_leftover_datum_is_pointed_out():
    installation = line(tank("5 m"), jet(0), {"d": "mm"}, diameter="d", flow="9 L/s")
    text = source(installation, data={"D": "40 mm"})
    offer = offers(parse_draft(text))[0]
    asked = with_offers(text, [offer])
    assert asked.questions["d"].text("fr") == "Que vaut le diamètre de la conduite\u00a0?"
    assert asked.questions["d"].unit.text == "mm"
    assert any("nothing uses D," in warning.cause("en") for warning in check(asked, 2).warnings)


@pytest.mark.parametrize(("more", "is_offered"), [({}, False), ({"efficiency": 0.7}, True)])
def test_the_power_at_the_shaft_is_offered_only_with_an_efficiency(more, is_offered):
    along = [{"pump": "P", "head": "20 m", **more}]
    text = source(line(tank(0), jet("9 m"), along=along), {"v": "speed(p)"})
    finds = [offer.find for offer in offers(parse_draft(text))]
    assert "hydraulic_power(P)" in finds and ("shaft_power(P)" in finds) == is_offered
