import json
import math
from random import Random

import pytest

from solver import ImpossibleData, parse_exercise
from solver.presentation import pages
from tests.solver.writing import SLUGS, bank, exercise, jet, line, source, tank


def with_range(installation, finds, name, **drawn):
    file = json.loads(source(installation, finds))
    file["parameters"] = {name: {"label": name, **drawn}}
    return parse_exercise(json.dumps(file))


def test_a_seed_always_gives_the_same_data_and_another_seed_other_data():
    siphon = bank("siphon-two-reservoirs")
    assert siphon.variant(seed=7).data == siphon.variant(seed=7).data != siphon.variant(seed=8).data


def test_given_data_replace_the_nominal_ones_in_any_unit():
    variant = bank("siphon-two-reservoirs").variant(given={"d": "4 cm", "g": "10", "z_2": 17})
    assert variant.given["d"] == 0.04
    assert variant.data["d"] == "40 mm"
    assert variant.answers["v"] == pytest.approx(math.sqrt(2 * 10 * 3 / (0.025 * 24 / 0.04 + 2.1)))


def test_drawn_siphons_have_lengths_that_fit_their_levels():
    for seed in range(50):
        given = bank("siphon-two-reservoirs").variant(seed=seed).given
        assert given["L"] - given["L_N"] == pytest.approx(given["z_1"] + given["h"] - given["z_2"])
        assert given["L_M"] == pytest.approx((given["h"] + given["L_N"]) / 2)


@pytest.mark.parametrize(
    ("slug", "given", "blamed", "english", "french"),
    [
        (
            "siphon-two-reservoirs",
            {"d": "-50 mm"},
            "d",
            "A diameter must be greater than zero",
            "Un diamètre doit",
        ),
        ("siphon-two-reservoirs", {"d": "50 L/s"}, "d", "a flow rate", "un débit"),
        ("siphon-two-reservoirs", {"d": "1e200"}, "d", "far too large", "bien trop grande"),
        ("siphon-two-reservoirs", {"D": "5 cm"}, "D", "did you mean d?", "pas de donnée nommée D"),
        (
            "siphon-two-reservoirs",
            {"z_2": "21 m"},
            "",
            "only carries water towards a lower level",
            "niveau plus bas",
        ),
        ("siphon-two-reservoirs", {"h": "9 m"}, "", "would cavitate at N", "caviterait en N"),
        (
            "siphon-two-reservoirs",
            {"K_bend": "-1"},
            "K_bend",
            "cannot be negative",
            "inférieur à zéro",
        ),
        ("torricelli-tank", {"h": "-1 m"}, "h", "must be below the surface", "sous la surface"),
        (
            "torricelli-tank",
            {"v_C": "0"},
            "v_C",
            "A speed must be greater than zero",
            "supérieure à zéro",
        ),
        ("water-tower", {"g": "0"}, "g", "Gravity must be", "La pesanteur"),
        ("tee-force", {"z_6": "40 m"}, "", "Both outlets must be below", "Les deux sorties"),
        ("pumping-station", {"eta": "70"}, "eta", "at most 1", "compris entre 0"),
        ("pumping-station", {"j": "0.0001"}, "", "below that of a smooth pipe", "conduite lisse"),
        ("npsh-margin", {"T": "120 °C"}, "T", "liquid only between", "liquide qu’entre"),
        ("jet-on-vane", {"u": "40 m/s"}, "", "never reaches", "n’atteint jamais"),
    ],
)
def test_impossible_data_get_their_physical_reason(slug, given, blamed, english, french):
    with pytest.raises(ImpossibleData) as refusal:
        bank(slug).variant(given=given)
    assert list(refusal.value.causes) == [blamed]
    assert english in refusal.value.causes[blamed]("en")
    assert french in refusal.value.causes[blamed]("fr")


def test_every_unreadable_datum_is_reported_at_once():
    with pytest.raises(ImpossibleData) as refusal:
        bank("torricelli-tank").variant(given={"h": "deep", "S_B": "", "v_C": "2"})
    assert set(refusal.value.causes) == {"h", "S_B"}


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.slow
def test_any_own_numbers_give_a_whole_page_or_a_reason_that_blames_the_data(slug):
    random, nominal = Random(slug), bank(slug).variant().numbers
    for _ in range(40):
        names = random.sample(sorted(nominal), 2)
        given = {
            name: repr(nominal[name] * random.choice([0, -1, 1e-6, 0.01, 0.5, 3, 100, 1e6]))
            for name in names
        }
        try:
            variant = bank(slug).variant(given=given)
        except ImpossibleData as refusal:
            assert "solving the installation gives" not in str(refusal), given
            continue
        assert all(isinstance(a, str) or math.isfinite(a) for a in variant.answers.values())
        marks = variant.mark(dict.fromkeys(variant.answers, "1.5"))
        assert pages.correction(variant, "en", marks)


def test_draws_that_reverse_the_flow_or_cavitate_are_drawn_again():
    installation = line(tank("z"), jet(0), along=[{"point": "M", "z": "6 m"}])
    levels = with_range(installation, {"v": "speed(B)"}, "z", value="2 m", range=[-3, 3], step=1)
    assert {levels.variant(seed=seed).given["z"] for seed in range(40)} == {1, 2, 3}
    installation = line(tank("5 m"), jet(0), along=[{"point": "M", "z": "z"}])
    crests = with_range(installation, {"v": "speed(B)"}, "z", value="6 m", range=[9, 12], step=1)
    assert {crests.variant(seed=seed).given["z"] for seed in range(40)} == {9, 10}


def test_draws_keep_five_percent_from_a_change_of_law():
    rule = [{"below": 2000, "law": "laminar"}, {"f": 0.04}]
    installation = line(
        tank("z"), tank(0), {"z": "m"}, diameter="10 mm", length="1 m", friction=rule, speed="v"
    )
    speeds = with_range(
        installation, {"z": "z"}, "v", value="0.1 m/s", among=[0.185, 0.191, 0.2, 0.209, 0.215]
    )
    assert {speeds.variant(seed=seed).given["v"] for seed in range(40)} == {0.185, 0.215}


def test_drawing_gives_up_with_the_last_reason():
    hopeless = with_range(
        line(tank("z"), jet(0)), {"v": "speed(B)"}, "z", value="2 m", range=[-3, -1], step=1
    )
    with pytest.raises(ImpossibleData, match=r"200 draws.*Nothing flows out at B"):
        hopeless.variant(seed=1)


def test_an_exercise_needs_no_installation_and_may_solve_its_own_equation():
    steps = [{"name": "x", "equation": "x*exp(x) = a", "start": "1"}]
    variant = exercise(data={"a": "2"}, steps=steps, questions={"x": {"text": "x"}}).variant()
    assert variant.answers["x"] == pytest.approx(0.8526055020137255)  # Lambert's W(2)
    assert [block.kind for block in pages.correction(variant, "en")] == [
        "text",
        "iteration",
        "step",
    ]
