"""Every answer of the bank, against a plain solution written from the statement alone."""

from contextlib import suppress
from random import Random

import pytest

from benchmarks import papers
from benchmarks.typed_papers import data_of, on_paper
from solver.exercise.variant import ImpossibleData
from tests.solver.writing import SLUGS, bank


def assert_agrees_with_the_paper(variant):
    expected = {
        key: answer if isinstance(answer, str) else pytest.approx(answer, rel=1e-7, abs=1e-9)
        for key, answer in papers.solve(variant.exercise.slug, data_of(variant)).items()
    }
    assert {key: variant.answers[key] for key in on_paper(variant)} == expected, variant


def test_every_exercise_has_a_paper():
    assert sorted(papers.PAPERS) == SLUGS


@pytest.mark.parametrize("slug", SLUGS)
def test_nominal_and_drawn_data(slug):
    for seed in (None, *range(15)):
        assert_agrees_with_the_paper(bank(slug).variant(seed=seed))


def far_variants(exercise):
    """Nominal data with about half of the values up to five times larger or smaller."""
    random, nominal = Random(exercise.slug), exercise.variant()
    for _ in range(600):
        given = {
            name: f"{nominal.numbers[name] * 5 ** random.uniform(-1, 1):.3g}"
            for name in nominal.given
            if random.random() < 0.5
        }
        with suppress(ImpossibleData):
            yield exercise.variant(given=given)


@pytest.mark.parametrize("slug", SLUGS)
def test_own_numbers_far_outside_the_ranges(slug):
    drawn = [bank(slug).variant(seed=seed).given for seed in range(15)]
    sizes = {name: [abs(given[name]) for given in drawn] for name in drawn[0]}
    outside = 0
    for variant in far_variants(bank(slug)):
        assert_agrees_with_the_paper(variant)
        outside += any(
            not min(sizes[name]) / 1.5 <= abs(value) <= 1.5 * max(sizes[name])
            for name, value in variant.given.items()
        )
        if outside == 12:
            break
    assert outside == 12


@pytest.mark.parametrize(
    ("slug", "given", "key", "choice"),
    [
        ("water-tower", {"Q": "0.5 m3/h"}, "regime", "laminar"),
        ("water-tower", {"Q": "10 m3/h"}, "regime", "smooth"),
        ("water-tower", {"Q": "900 m3/h"}, "regime", "rough"),
        ("pipe-losses", {"v": "0.01 m/s"}, "regime", "laminar"),
        ("pipe-losses", {"v": "0.022 m/s"}, "regime", "transitional"),
        ("laminar-oil-line", {"mu": "0.025 Pa.s"}, "regime", "transitional"),
        ("npsh-margin", {"h": "-2 m"}, "cavitates", "safe"),
        ("npsh-margin", {"h": "6 m"}, "cavitates", "cavitates"),
        ("three-reservoirs", {"z_B": "62 m"}, "middle", "fills"),
        ("three-reservoirs", {"z_B": "99 m"}, "middle", "empties"),
        ("two-pumps", {"L": "20000 ft"}, "better", "series"),
        ("two-pumps", {"L": "50 ft", "dz": "5 ft"}, "better", "parallel"),
    ],
)
def test_own_numbers_reach_each_choice(slug, given, key, choice):
    variant = bank(slug).variant(given=given)
    assert variant.answers[key] == choice
    assert_agrees_with_the_paper(variant)
