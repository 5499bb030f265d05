"""An inverse's answer is the one found on paper, and none is offered that has two."""

from functools import cache
from math import log10, pi, sqrt

import pytest

import solver
from exercises.catalog.images import BANK
from solver.exercise.checks import check
from solver.inverse.search import find_inverses, is_worth_searching, swaps
from solver.presentation import pages
from tests.solver.writing import bank

G = 9.81

HOSE = """
format: 1
slug: hose
title: A hose
topic: losses
level: 1
statement: The hose is twenty millimetres wide.
conventions: {g: 9.81 m/s2}
installation:
  nodes: {A: {kind: reservoir, level: 2 m}, B: {kind: outlet, z: 0}}
  pipes: {hose: {from: A, to: B, diameter: 20 mm, length: 10 m, f: 0.03}}
questions:
  Q: {text: Through this narrow hose, find: flow(hose)}
"""

# Its power rises with the flow, then falls as the losses take over.
TURBINE = """
format: 1
slug: turbine
title: A turbine
topic: machines
level: 2
conventions: {g: 9.81 m/s2}
parameters:
  Q: {label: Flow, value: 0.3 m3/s, range: [0.25, 0.35], step: 0.01}
  z: {label: Level, value: 80 m, range: [70, 90], step: 1}
installation:
  unknowns: {P: kW}
  nodes: {A: {kind: reservoir, level: z}, B: {kind: outlet, z: 0}}
  pipes:
    main:
      {from: A, to: B, diameter: 0.4 m, length: 400 m, f: 0.02, flow: Q,
       along: [{turbine: T, power: P, at: 400 m}]}
questions:
  P: {}
"""


def by_answer(exercise):
    found = map(solver.parse_exercise, find_inverses(exercise))
    return {key: one for one in found for key in one.questions}


@cache
def of_the_bank(slug):
    return by_answer(solver.load_exercise(BANK / f"{slug}.yaml"))


def speed(flow, diameter):
    return 4 * flow / (pi * diameter**2)


def venturi_throat(Q, d_1, h, rho_m, C_d, **_):
    throat_speed = sqrt(2 * G * h * (rho_m / 1000 - 1) + speed(Q / C_d, d_1) ** 2)
    return sqrt(4 * Q / C_d / (pi * throat_speed))


def colebrook_flow(D, L, dz, eps, nu, **_):
    root = sqrt(2 * G * D * dz / L)
    return -2 * root * log10(eps / (3.7 * D) + 2.51 * nu / (D * root)) * pi * D**2 / 4


def pump_lift(H_pump, Q, D, L, j, K_strainer, K_valve, K_check, K_bend, **_):
    coefficients = 1 + K_strainer + 3 * K_valve + K_check + 2 * K_bend
    return H_pump - j * L - coefficients * speed(Q, D) ** 2 / (2 * G)


def siphon_diameter(Q, z_1, z_2, L, f, K_in, K_bend, K_out, **_):
    d = 0.1
    for _ in range(100):
        losses = f * L / d + K_in + 2 * K_bend + K_out
        d = (8 * Q**2 * losses / (pi**2 * G * (z_1 - z_2))) ** 0.25
    return d


ON_PAPER = [
    ("torricelli-tank", "h", lambda Q, S_B, g, **_: (Q / S_B) ** 2 / (2 * g)),
    ("torricelli-tank", "S_B", lambda Q, h, g, **_: Q / sqrt(2 * g * h)),
    ("orifice-jet", "y", lambda x_B, h, C_v, **_: x_B**2 / (4 * C_v**2 * h)),
    (
        "laminar-oil-line",
        "D",
        lambda Q, L, dz, mu, rho, **_: (128 * mu * L * Q / (pi * rho * G * dz)) ** 0.25,
    ),
    ("venturi-manometer", "d_2", venturi_throat),
    ("diameter-by-colebrook", "Q", colebrook_flow),
    ("pumping-station", "dz", pump_lift),
    ("siphon-two-reservoirs", "d", siphon_diameter),
    ("drill-power", "H", lambda p_2, **_: p_2 / (1000 * G)),
]


@pytest.mark.parametrize(("slug", "key", "on_paper"), ON_PAPER)
def test_the_answer_is_the_one_found_on_paper(slug, key, on_paper):
    inverse = of_the_bank(slug)[key]
    for seed in (None, 1, 2, 3):
        variant = inverse.variant(seed)
        shown = {row.name: variant.values[row.name] for row in pages.data(variant, "en")}
        assert key not in shown
        assert variant.answers[key] == pytest.approx(on_paper(**shown), rel=1e-6)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_it_has_a_statement_help_and_a_correction(language):
    variant = of_the_bank("siphon-two-reservoirs")["d"].variant()
    assert "?" in pages.statement(variant, language)
    assert len(variant.help("d", language)) > 2
    assert pages.correction_sections(variant, language)


def test_a_known_mistake_is_named():
    variant = of_the_bank("torricelli-tank")["h"].variant()
    without_the_two = (variant.given["Q"] / variant.given["S_B"]) ** 2 / variant.values["g"]
    mark = variant.mark({"h": f"{without_the_two:.4g} m"})["h"]
    assert mark.verdict == "incorrect"
    assert mark.mistakes


def test_plain_values_can_be_asked_and_the_authors_words_are_not_kept():
    found = by_answer(solver.parse_exercise(HOSE))
    assert len(found) == 3
    assert not any("twenty" in one.source or "narrow" in one.source for one in found.values())
    key, inverse = next(iter(found.items()))
    variants = [inverse.variant(seed) for seed in range(6)]
    assert len({variant.answers[key] for variant in variants}) > 1
    for variant in variants:
        d = variant.answers[key]
        assert (1 + 0.03 * 10 / d) * speed(variant.given["Q"], d) ** 2 == pytest.approx(2 * G * 2)


def test_a_datum_with_two_values_for_one_result_is_not_asked():
    turbine = solver.parse_exercise(TURBINE)
    assert "Q" in {datum.name for _, datum in swaps(turbine)}
    assert "Q" not in by_answer(turbine)
    assert "z" in by_answer(turbine)


def test_a_datum_that_hardly_moves_the_result_is_not_asked():
    # The pipe loses a few metres of the fifty that the pump gives.
    assert list(of_the_bank("pumping-station")) == ["dz"]


@pytest.mark.parametrize(
    "slug", ["drill-gauge-absolute", "drill-pressure-head", "drill-reynolds", "drill-units"]
)
def test_a_search_is_not_offered_where_no_result_tells_a_datum(slug):
    assert swaps(bank(slug)) and not of_the_bank(slug)
    assert not is_worth_searching(bank(slug))


def test_a_search_is_offered_though_the_nominal_data_tell_nothing():
    assert of_the_bank("suction-limit") and is_worth_searching(bank("suction-limit"))


def test_an_exercise_with_no_installation_has_none():
    assert find_inverses(solver.load_exercise(BANK / "demonstrations" / "two-sheets.yaml")) == []


def test_the_same_file_gives_the_same_inverses_which_pass_the_full_checks():
    sources = find_inverses(solver.load_exercise(BANK / "torricelli-tank.yaml"))
    assert sources == [one.source for one in of_the_bank("torricelli-tank").values()]
    for inverse in of_the_bank("torricelli-tank").values():
        report = check(inverse)
        assert report.errors == report.warnings == []
