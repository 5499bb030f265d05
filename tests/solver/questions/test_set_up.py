"""The valid pairs here were found by counting each equation's unknowns on paper."""

import json
from itertools import permutations
from random import Random

import pytest

import solver
from solver.exercise.checks import check
from solver.presentation import pages
from solver.questions.set_up.strikes import REASONS, sides_between
from tests.solver.writing import bank, jet, junction, line, pipe, section, source, tank

NO_MACHINE = "pump=no_machine;turbine=no_machine"
TOWER = "p:1=open;v:1=wide;p:2=open;turbine=no_machine"
POINT = {"point": "M", "z": "1 m"}


def ticked(installation, finds, **more):
    """The last question has its tick."""
    file = json.loads(source(installation, finds, **more))
    file["questions"][list(finds)[-1]]["set_up"] = True
    return solver.parse_exercise(json.dumps(file, indent=1))


def mark(variant, text, key=None, language="en"):
    key = key or next(key for key in variant.exercise.questions if key.endswith("_setup"))
    return variant.mark({key: text}, language)[key]


def accepted(variant, key=None):
    places = next(iter(variant.flows.values())).installation.places
    marks = {
        pair: mark(variant, ",".join(pair) + ";loss=ideal", key) for pair in permutations(places, 2)
    }
    good = {pair for pair, one in marks.items() if one.credit}
    assert good == {pair[::-1] for pair in good}
    return {"".join(sorted(pair)) for pair in good}


@pytest.mark.parametrize(
    ("slug", "key", "pairs"),
    [
        ("water-tower", "H_pump_setup", {"12"}),
        ("hydro-turbine", "P_setup", {"12"}),
        ("siphon-sizing", "v_setup", {"AS"}),
        ("siphon-two-reservoirs", "v_setup", {"12"}),
        ("siphon-two-reservoirs", "h_N_setup", {"1N", "MN", "2N"}),
    ],
)
def test_the_pairs_of_the_bank_in_either_order(slug, key, pairs):
    for seed in (None, *range(8)):
        assert accepted(bank(slug).variant(seed=seed), key) == pairs


@pytest.mark.parametrize(
    "given",
    [{"Q": "0.01 m3/h"}, {"Q": "10 m3/h"}, {"Q": "900 m3/h"}, {"dz": "2000 m", "Q": "0.1 m3/h"}],
)
def test_own_numbers_far_from_the_ranges_have_the_same_pair(given):
    variant = bank("water-tower").variant(given=given)
    assert accepted(variant) == {"12"}
    assert mark(variant, f"1,2;{TOWER}").verdict == "correct"


def test_an_earlier_answer_opens_more_pairs():
    installation = line(tank("5 m"), jet(0), along=[POINT])
    assert accepted(ticked(installation, {"p": "pressure(M)"}).variant()) == {"BM"}
    after = ticked(installation, {"Q": "flow(p)", "p": "pressure(M)"})
    assert accepted(after.variant()) == {"AM", "BM"}


def test_continuity_ties_two_speeds_into_one_unknown():
    venturi = {
        "nodes": {"A": section(), "_j": junction(), "B": section()},
        "pipes": {"wide": pipe("A", "_j"), "throat": pipe("_j", "B", "0.05 m")},
        "readings": [
            {"kind": "manometer", "at": ["A", "B"], "value": "0.1 m", "density": "13600 kg/m3"}
        ],
    }
    variant = ticked(venturi, {"Q": "flow(wide)"}).variant()
    right = f"A,B;z:A=same_level;z:B=same_level;loss=ideal;{NO_MACHINE}"
    assert mark(variant, right).verdict == "correct"
    assert mark(variant, f"{right};v:A=same_diameter;v:B=same_diameter").mistakes == (
        "speed_struck",
    )


def test_a_gauge_is_as_good_as_a_surface():
    gauge = {"readings": [{"kind": "gauge", "at": "M", "value": "20 kPa"}]}
    installation = line(tank("z"), jet(0, diameter="5 cm"), {"z": "m"}, along=[POINT]) | gauge
    assert accepted(ticked(installation, {"v": "speed(B)"}).variant()) == {"BM"}
    assert accepted(ticked(installation, {"v": "speed(B)", "z": "z"}).variant()) == {"AB", "AM"}


def fork(**more):
    return {
        "nodes": {"A": tank("9 m"), "J": junction(), "B": jet(0), "C": jet("1 m")},
        "pipes": {"a": pipe("A", "J", "0.2 m", **more), "b": pipe("J", "B"), "c": pipe("J", "C")},
    }


def test_two_branches_share_no_streamline():
    variant = ticked(fork(), {"v": "speed(B)"}).variant()
    assert accepted(variant) == {"AB"}
    assert mark(variant, f"B,C;{NO_MACHINE}").mistake == "no_streamline"
    assert "gives the speed, but not what" in mark(variant, f"A,C;{NO_MACHINE}").message


def test_either_of_two_parallel_pipes_may_be_the_way():
    pipes = {name: pipe("A", "B", length="10 m", f=0.02) for name in "pq"}
    installation = {"nodes": {"A": tank("3 m"), "B": tank(0)}, "pipes": pipes}
    for name in pipes:
        assert accepted(ticked(installation, {"v": f"speed({name})"}).variant()) == {"AB"}


def test_a_flow_against_the_stated_direction_is_not_given_away():
    installation = line(tank(0), tank("3 m"), length="10 m", f=0.02, reversible=True)
    variant = ticked(installation, {"v": "speed(p)"}).variant()
    assert accepted(variant) == {"AB"}
    aid = pages.fields(variant, "en")[0].presenter.aid
    assert [aid(pair).terms[0].key for pair in ("A,B", "B,A")] == ["p:A", "p:B"]


@pytest.mark.parametrize(
    ("slug", "pair", "mistake", "words"),
    [
        ("water-tower", "S,2", "machine_missed", "This path misses the pump"),
        ("hydro-turbine", "1,E", "machine_missed", "This path misses the turbine"),
        (
            "water-tower",
            "1,S",
            "too_many_unknowns",
            "two unknowns remain: the pressure at S and the pump",
        ),
        (
            "siphon-sizing",
            "S,B",
            "too_many_unknowns",
            "two unknowns remain: the pressure at B and the speed",
        ),
        ("siphon-two-reservoirs", "M,N", "too_many_unknowns", "three unknowns remain"),
    ],
)
def test_a_poor_pair_is_told_why(slug, pair, mistake, words):
    found = mark(bank(slug).variant(), f"{pair};{NO_MACHINE}")
    assert (found.verdict, found.credit, found.mistake) == ("incorrect", 0, mistake)
    assert words in found.message
    assert found.topics and "particular" not in pages.mistake_name(bank(slug), mistake, "en")


def test_a_pair_with_nothing_left_to_find():
    variant = bank("siphon-two-reservoirs").variant()
    assert "known already" in mark(variant, f"1,M;{NO_MACHINE}", "h_N_setup").message


# Four terms must go. A third of the credit is for the points.
@pytest.mark.parametrize(
    ("strikes", "credit", "mistakes"),
    [
        (TOWER, 1, ()),
        (f"{TOWER};z:1=datum", 1, ()),
        (f"{TOWER};z:2=datum", 1, ()),
        (f"{TOWER};p:1=same_pressure;p:2=same_pressure", 1, ()),
        (f"{TOWER};p:2=same_pressure", 1, ()),
        (f"{TOWER};z:1=datum;z:2=datum", 1 / 3 + 2 / 3 * 4 / 5, ("elevation_struck",)),
        (f"{TOWER};z:1=same_level;z:2=same_level", 1 / 3 + 2 / 3 * 4 / 6, ("elevation_struck",)),
        (f"{TOWER};loss=ideal", 1 / 3 + 2 / 3 * 4 / 5, ("losses_struck",)),
        (f"{TOWER};pump=no_machine", 1 / 3 + 2 / 3 * 4 / 5, ("machine_struck",)),
        (f"{TOWER};v:2=wide", 1 / 3 + 2 / 3 * 4 / 5, ("speed_struck",)),
        (f"{TOWER};v:1=open", 1 / 3 + 2 / 3 * 3.5 / 4, ("wrong_reason",)),
        ("p:1=open;z:1=datum", 1 / 3 + 2 / 3 * 1 / 4, ("term_kept",)),
    ],
)
def test_each_term_is_judged(strikes, credit, mistakes):
    found = mark(bank("water-tower").variant(), f"1,2;{strikes}")
    assert (found.credit, found.mistakes) == (pytest.approx(credit, abs=1e-4), mistakes)
    assert found.verdict == ("partial" if mistakes else "correct")


@pytest.mark.parametrize(
    ("levels", "verdict"),
    [
        ("z:M=same_level;z:N=same_level", "correct"),
        ("z:M=datum;z:N=datum", "correct"),
        ("z:M=datum;z:N=same_level", "correct"),
        ("z:M=same_level", "partial"),
    ],
)
def test_equal_terms_cancel_as_a_pair(levels, verdict):
    text = f"M,N;v:M=same_diameter;v:N=same_diameter;{NO_MACHINE};{levels}"
    assert mark(bank("siphon-two-reservoirs").variant(), text, "h_N_setup").verdict == verdict


@pytest.mark.parametrize(
    ("levels", "verdict"),
    [("", "correct"), ("z:A=same_level;z:B=same_level", "correct"), ("z:A=same_level", "partial")],
)
def test_levels_equal_by_chance_may_be_kept_but_not_half_struck(levels, verdict):
    installation = line(tank("a", pressure="1 bar"), jet("b"))
    variant = ticked(installation, {"v": "speed(B)"}, data={"a": "2 m", "b": "2 m"}).variant()
    right = f"A,B;v:A=wide;p:B=open;loss=ideal;{NO_MACHINE};{levels}"
    assert mark(variant, right).verdict == verdict
    assert "pressure_struck" in mark(variant, f"{right};p:A=open").mistakes


def test_an_orifice_that_slows_its_jet_is_a_loss():
    variant = ticked(line(tank("2 m"), jet(0, Cv=0.97)), {"v": "speed(B)"}).variant()
    assert "loss" not in variant.answers["v_setup"]


@pytest.mark.parametrize(
    "text", ["", "1,", "1,1", "1,X", "{};p:1=", "{}", "{};p:Z=open", "{};p:1=magic", "\0;=;:"]
)
def test_an_incomplete_answer_tells_nothing_of_the_pair(text):
    variant = bank("water-tower").variant()
    good, poor = (mark(variant, text.format(pair)) for pair in ("1,2", "1,S"))
    assert (good.verdict, good.message) == ("unreadable", poor.message)


def test_any_strikes_are_marked_and_corrected_in_both_languages():
    variant, random = bank("siphon-two-reservoirs").variant(seed=2), Random(1)
    verdicts = set()
    for rank in range(300):
        pair = random.sample("12MN", 2)
        terms = random.sample([term for side in sides_between(*pair) for term in side], 3)
        text = ";".join([",".join(pair), *(f"{t}={random.choice(list(REASONS))}" for t in terms)])
        found = mark(variant, text, "h_N_setup", "fr")
        verdicts.add(found.verdict)
        assert "{" not in found.message + found.echo
        if rank < 10:
            blocks = pages.correction(variant, "fr", {"h_N_setup": found})
            (block,) = [one for one in blocks if one.question == "h_N_setup"]
            assert len(block.mistakes_html) == len(found.findings) > 0
    assert verdicts == {"partial", "incorrect"}


@pytest.mark.parametrize(
    ("installation", "find"),
    [
        (line(tank("z"), jet(0), {"z": "m"}, flow="9 L/s"), "speed(B)"),
        (fork(length="9 m", f=0.02), "speed(B)"),
    ],
    ids=["continuity alone", "a system of equations"],
)
def test_a_tick_that_no_pair_answers_is_refused_at_its_line(installation, find):
    with pytest.raises(solver.InvalidExercise, match="No one Bernoulli equation") as refusal:
        ticked(installation, {"v": find})
    assert refusal.value.problems[0].line > 10


def test_a_tick_needs_a_number_of_the_installation():
    questions = {"x": {"text": "x", "formula": "2*g", "set_up": True}}
    with pytest.raises(solver.InvalidExercise, match="found from the installation"):
        solver.parse_exercise(source(questions=questions))


def test_the_checks_pass_it_and_it_stands_before_its_number():
    exercise = ticked(line(tank("5 m"), jet(0)), {"S": "area(p)", "v": "speed(B)"})
    assert list(exercise.questions) == ["S", "v_setup", "v"]
    assert not check(exercise, 3).errors


@pytest.mark.parametrize(
    ("pump", "finds", "data"),
    [
        ({"head": "H_P"}, {}, {"H_P": "9 m"}),
        ({"head": "9 m"}, {}, {}),
        ({"curve": ["9 m", 0, "900 s2/m5"]}, {"H_P": "machine_head(P)"}, {}),
    ],
)
def test_the_pumps_head_has_the_exercises_own_symbol(pump, finds, data):
    installation = line(tank(0), jet("z"), {"z": "m"}, flow="2 L/s", along=[{"pump": "P", **pump}])
    variant = ticked(installation, finds | {"z": "z"}, data=data).variant()
    (field,) = (field for field in pages.fields(variant, "en") if field.key.endswith("_setup"))
    terms = {term.key: term.math_html for term in field.presenter.aid("A,B").terms}
    assert "<mi>H</mi><mi>P</mi>" in terms["pump"].replace(' mathvariant="normal"', "")
