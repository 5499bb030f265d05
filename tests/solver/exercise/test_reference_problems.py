"""The nominal data of the classic problems give their published exact answers, in SI."""

import pytest

from tests.solver.writing import bank

ANSWERS = {
    "torricelli-tank": {"v_B": 10.0, "Q": 0.01, "S_C": 0.005, "h_C": 4.8},
    "siphon-two-reservoirs": {
        "v": 2.359228,
        "Q": 0.004632334,
        "h_M": -3.929078,
        "p_M": -38544.26,
        "h_N": -5.148936,
    },
    "water-tower": {
        "v": 1.591549,
        "Re": 318309.9,
        "h_f": 0.5319362,
        "h_s": 2.191071,
        "h_L": 2.723007,
        "H_pump": 37.84966,
    },
    "tee-force": {
        "Q": 0.04562751,
        "v_2": 5.809475,
        "v_3": 7.745967,
        "v_4": 3.872983,
        "p_2": 103125.0,
        "p_3": 90000.0,
        "p_4": 112500.0,
        "R_x": -181.4345,
        "R_z": -147.2622,
        "R": 233.6763,
        "theta": -2.459785,
    },
    "inclined-pipe": {"v": 28.66939, "Q": 0.009006754, "Re": 573387.8},
    "vertical-contraction": {"v_2": 8.717878, "Q": 0.01711751},
    "pumped-branches": {
        "f_1": 0.02755208,
        "f_2": 0.03350706,
        "f_3": 0.03814201,
        "H_D": 1106.68,
        "H_E": 1207.886,
        "H_pump": 101.2061,
        "L_3": 457.8775,
    },
    "pumping-station": {
        "v": 0.3929752,
        "h_s": 0.1416784,
        "h_f": 0.50375,
        "H_pump": 54.6533,
        "P_hyd": 14893.02,
        "P_elec": 21275.75,
        "cost": 29.48819,
        "Re": 117892.6,
        "f": 0.02953872,
        "eps": 0.001230601,
    },
    "suction-limit": {"p_v": 2454.887, "h_max": 9.849222},
    "pump-operating-point": {"k": 5783.88, "Q": 0.02345155, "H_pump": 5.180991},
    "siphon-sizing": {"v": 4.852216, "D": 0.1536761, "h_B": -4.5, "H_B": -1.8, "H_S": -3.0},
    "siphon-draining": {
        "v_C": 6.264184,
        "p_A": 93477.0,
        "p_B": 76800.0,
        "z_B_max": 9.590214,
        "t_stop": 938.7833,
    },
    "hydro-turbine": {"v_2": 5.092958, "P": 5107022.0},
    "sudden-expansion": {"Q_ideal": 0.01136197, "Q_real": 0.01796486, "h_L": 0.15},
    "pipe-losses": {
        "Re": 90000.0,
        "f": 0.01825742,
        "h_f": 0.3697127,
        "h_s": 0.09153,
        "h_L": 0.4612427,
        "dp": 4612.427,
    },
}


@pytest.mark.parametrize("slug", ANSWERS)
def test_the_nominal_answers(slug):
    answers = bank(slug).variant().answers
    assert {key: answers[key] for key in ANSWERS[slug]} == pytest.approx(ANSWERS[slug], rel=1e-6)


@pytest.mark.parametrize(
    ("slug", "key", "right"),
    [
        ("siphon-two-reservoirs", "deepest", "N"),
        ("water-tower", "regime", "rough"),
        ("pumping-station", "regime", "turbulent"),
        ("pipe-losses", "regime", "turbulent"),
    ],
)
def test_the_nominal_choices(slug, key, right):
    assert bank(slug).variant().answers[key] == right


def test_blasius_is_past_its_range_in_the_classic_inclined_pipe_but_not_in_its_variants():
    exercise = bank("inclined-pipe")
    (warning,) = exercise.variant().warnings
    assert "outside the range of Blasius" in warning("en")
    assert max(exercise.variant(seed=seed).answers["Re"] for seed in range(50)) < 1e5
