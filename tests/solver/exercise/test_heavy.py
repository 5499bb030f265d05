"""Large exercises are solved with little work, or refused with the cause."""

import math

import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import solver
from benchmarks.heavy_inputs import ladder, main
from solver.exercise import random_draws
from solver.hydraulics import paths
from solver.hydraulics.effort import OverBudget, budget, spend


def colebrook(reynolds, relative_roughness):
    def gap(x):
        return x + 2 * math.log10(relative_roughness / 3.7 + 2.51 * x / reynolds)

    return brentq(gap, 1, 30) ** -2


def flow_in_series(head, pipes, k, nu):
    """Pipes of 100 m, by turns of 100 and 150 mm, each with a total K."""

    def lost(flow, diameter):
        speed = flow / (math.pi * diameter**2 / 4)
        friction = colebrook(speed * diameter / nu, 1e-4 / diameter)
        return (friction * 100 / diameter + k) * speed**2 / (2 * 9.81)

    return brentq(lambda q: pipes / 2 * (lost(q, 0.1) + lost(q, 0.15)) - head, 1e-4, 1, xtol=1e-14)


def test_points_that_nothing_asks_about_are_not_joined_two_by_two(monkeypatch):
    starts, ways_from = [], paths._ways_from

    def counted(installation, place):
        starts.append(place)
        return ways_from(installation, place)

    monkeypatch.setattr(paths, "_ways_from", counted)
    variant = solver.parse_exercise(main(20, 15)).variant()
    expected = flow_in_series(35, 20, 15 * 0.3, variant.values["nu"])
    assert variant.answers["Q0"] == pytest.approx(expected, rel=1e-6)
    assert set(starts) == {"A", "B"}


def test_a_drain_through_many_pipes_starts_each_instant_from_the_first():
    source = main(10, 0, ["drain_time(A, 20[m])"]).replace("level: h", "level: h, area: 10 m2")
    variant = solver.parse_exercise(source).variant()
    nu = variant.values["nu"]
    expected, _ = quad(lambda z: 10 / flow_in_series(z - 5, 10, 0, nu), 20, 40)
    assert variant.answers["Q0"] == pytest.approx(expected, rel=1e-6)


def test_a_draining_network_whose_draws_are_mostly_refused_is_drawn_within_the_budget():
    exercise = solver.parse_exercise(ladder(5))
    with budget(random_draws.DRAW_EFFORT):
        assert exercise.variant(seed=1).warnings == ()


def test_a_draw_that_takes_too_much_work_is_refused_with_the_last_cause(monkeypatch):
    exercise = solver.parse_exercise(ladder(5))
    monkeypatch.setattr(random_draws, "DRAW_EFFORT", 2500)
    with pytest.raises(solver.ImpossibleData, match=r"too much computing.*Reynolds") as refusal:
        exercise.variant(seed=3)
    assert "trop de calculs" in refusal.value.message("fr")


@pytest.mark.parametrize(
    "drawn",
    [
        "range: [1, 1e300], step: 1e-300",
        "range: [-1e300, 1e300], step: 1e-10",
        'draw: "1e300[m]", step: 1e-300',
    ],
)
def test_a_range_of_endless_steps_is_named(drawn):
    exercise = solver.parse_exercise(main(2, 0).replace("range: [30, 60], step: 0.5", drawn))
    with pytest.raises(solver.ImpossibleData, match="range of h holds too many steps"):
        exercise.variant(seed=1)


def test_an_outer_budget_holds_inside_a_larger_one():
    with pytest.raises(OverBudget) as over, budget(5) as outer, budget(100):
        spend(6)
    assert over.value.budget is outer


def test_a_file_with_too_many_parts_is_not_read_to_its_end():
    with pytest.raises(solver.InvalidExercise, match="over 20 000 parts"):
        solver.parse_exercise(f"a: [{'a,' * 25_000} @ not YAML")
