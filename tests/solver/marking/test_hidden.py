"""Known mistakes that a tolerance would let through."""

from random import Random

import solver
from solver.exercise.checks import check
from tests.solver.marking.by_formulas import exercise
from tests.solver.writing import bank


def lift(losses, **question):
    """A head of 50 m and a friction loss, drawn among these."""
    return exercise(
        {"dz": "50 m", "j": {"value": "2 m", "among": losses}},
        {"H": {"formula": "dz + h_f", **question}},
        steps=[{"name": "h_f", "formula": "j", "role": "friction_loss"}],
    )


def warnings(checked):
    return [str(one.problem) for one in check(checked, 20).advice]


def test_checking_warns_of_a_mistake_inside_a_tolerance():
    (warning,) = warnings(lift([0.3, 0.4]))
    assert "the tolerance of H accepts" in warning
    assert "losses left out" in warning and "of variants" not in warning  # it is in all


def test_an_absolute_tolerance_that_sees_the_mistake_ends_the_warning():
    assert warnings(lift([0.3, 0.4], tolerance="5 cm")) == []


def test_checking_warns_of_a_teachers_own_mistake_too():
    (warning,) = warnings(lift([2, 3], mistakes=[{"formula": "1.005*H", "message": "Close."}]))
    assert "your mistake 1" in warning


def test_the_water_tower_needs_its_absolute_tolerance_to_see_friction():
    source = bank("water-tower").source
    relative = solver.parse_exercise(source.replace("tolerance: 5 cm", "tolerance: 3 %"))
    assert any("H_pump" in each and "friction loss left" in each for each in warnings(relative))
    assert not any("friction loss left" in each for each in warnings(bank("water-tower")))


def test_draws_avoid_variants_that_would_hide_a_mistake():
    drawn = lift([0.3, 2, 3, 4, 5, 6])
    assert 0.3 in {drawn.drawer.sound(Random(seed)).given["j"] for seed in range(60)}
    assert {drawn.variant(seed=seed).given["j"] for seed in range(60)} == {2, 3, 4, 5, 6}


def test_draws_still_give_a_variant_where_every_one_hides_it():
    assert lift([0.3]).variant(seed=1).given["j"] == 0.3
