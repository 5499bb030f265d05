"""Slips worked by hand on the nominal data of the core exercises."""

import pytest

from tests.solver.writing import bank


@pytest.mark.parametrize(
    ("slug", "key", "typed", "mistake"),
    [
        ("siphon-two-reservoirs", "v", "8.86", "losses_omitted"),  # √(2 × 9.81 × 4)
        ("siphon-two-reservoirs", "h_M", "3.93", "suction_sign"),
        ("torricelli-tank", "h_C", "5.2", "velocity_head_sign"),
    ],
)
def test_it_is_named(slug, key, typed, mistake):
    assert bank(slug).variant().mark({key: typed})[key].mistake == mistake


@pytest.mark.parametrize("typed", ["39.1", "-39.1", "140.9"])
def test_after_two_right_components_a_mirrored_angle_is_a_quadrant_and_not_a_reaction(typed):
    marks = bank("tee-force").variant().mark({"R_x": "-181", "R_z": "-147", "theta": typed})
    assert marks["theta"].mistakes == ("wrong_quadrant",)


def test_a_formula_typed_for_a_number_is_told_so():
    mark = bank("torricelli-tank").variant().mark({"v_B": "√(2gh)"})["v_B"]
    assert "with letters in it" in mark.message
