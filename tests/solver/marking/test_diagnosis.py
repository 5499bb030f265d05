"""Naming the mistake behind a number."""

import math
import re
from functools import cache

import pytest

from benchmarks.papers.pen import Plant
from benchmarks.typed_papers import plantable, sit
from solver.marking.mistakes import MISTAKES
from solver.presentation.pages import correction
from tests.solver.marking.by_formulas import asking_for, exercise
from tests.solver.writing import SLUGS, bank

# Where the plain solutions make each mistake, and the question that shows it.
PLANTED = {
    "diameter_as_radius": ("water-tower", "", "v"),
    "ratio_not_squared": ("pressurised-tank", "", "v_M"),
    "ratio_inverted": ("reducing-bend", "", "v_2"),
    "wrong_section": ("venturi-manometer", "", "Q"),
    "speed_not_squared": ("water-tower", "", "h_s"),
    "two_lost": ("diameter-by-colebrook", "", "D"),
    "root_forgotten": ("two-pumps", "series", "Q_s"),
    "unit_not_converted": ("water-tower", "m3/h", "v"),
    "other_unit": ("torricelli-tank", "Q in m3/s", "Q"),
    "forms_mixed": ("hydro-turbine", "loss", "P"),
    "degrees_for_radians": ("jet-on-vane", "", "R_z"),
    "other_g": ("pipe-losses", "", "h_f"),
    "gauge_for_absolute": ("siphon-draining", "B", "p_B"),
    "absolute_for_gauge": ("tee-force", "2", "p_2"),
    "elevation_dropped": ("vertical-contraction", "", "v_2"),
    "elevation_sign": ("siphon-two-reservoirs", "M", "h_M"),
    "velocity_head_omitted": ("water-tower", "outlet", "H_pump"),
    "velocity_head_twice": ("siphon-sizing", "", "v"),
    "losses_omitted": ("water-tower", "", "H_pump"),
    "friction_omitted": ("pipes-in-series", "", "v_1"),
    "fittings_omitted": ("npsh-margin", "", "h_L"),
    "fitting_omitted": ("pumping-station", "valve", "h_s"),
    "loss_wrong_side": ("pumped-branches", "1", "H_D"),
    "fanning": ("laminar-oil-line", "law", "v"),
    "wrong_friction_law": ("water-tower", "smooth", "h_f"),
    "natural_logarithm": ("pumping-station", "", "eps"),
    "dynamic_viscosity": ("inclined-pipe", "", "v"),
    "roughness_not_relative": ("pumped-branches", "", "f_2"),
    "efficiency_inverted": ("pumping-station", "", "P_elec"),
    "efficiency_omitted": ("two-pumps", "", "P_p"),
    "vapour_pressure_omitted": ("suction-limit", "", "h_max"),
    "suction_loss_omitted": ("npsh-margin", "", "NPSH_a"),
    "manometer_density": ("pitot-tube", "", "v"),
    "coefficient_omitted": ("orifice-jet", "C_c", "Q"),
    "constant_outflow": ("siphon-draining", "", "t_stop"),
    "suction_sign": ("siphon-two-reservoirs", "", "h_M"),
    "velocity_head_sign": ("torricelli-tank", "", "h_C"),
    "wrong_quadrant": ("tee-force", "", "theta"),
    "reaction_for_action": ("fire-nozzle", "", "R_x"),
    "pressure_forces_omitted": ("reducing-bend", "", "R_x"),
}

# Those that they never make, worked out apart from the solver.
TYPED = {
    "as_if_at_rest": ("water-tower", "H_pump", "35 m"),  # the lift alone
    "atmosphere_added": ("water-tower", "H_pump", "47.98 m"),  # 37.85 m and 10.13 m of air
    "other_quantity": ("water-tower", "h_s", "17.3"),  # ΣK
    "wrong_datum": ("water-tower", "h_f", "0.443"),  # over the lift, not the length
    "torricelli_misapplied": ("water-tower", "v", "26.5"),  # √(2 × 10 × 35)
    "lift_as_loss": ("water-tower", "h_L", "37.7"),
    "radius_for_diameter": ("water-tower", "Re", "159000"),
    "water_assumed": ("laminar-oil-line", "Re", "23000"),
    "flow_shared_equally": ("pipes-in-parallel", "Q_1", "40.0"),
    "square_of_difference": ("sudden-expansion", "h_L", "0.250"),
    "pressure_omitted": ("pressurised-tank", "p_M", "7.18"),
    "sine_for_cosine": ("reducing-bend", "R_y", "-2.64"),
    "components_added": ("reducing-bend", "R", "13.1"),
    "momentum_omitted": ("tee-force", "R_x", "-227"),  # the three pS alone
    "momentum_sign": ("fire-nozzle", "R_x", "1960"),
}
# Tested with the physics that they belong to.
BEYOND_THE_BANK = (
    "not_hydraulic_diameter",
    "weight_omitted",
    "affinity_not_squared",
    "upright_walls",
    "one_speed_over_weir",
    "whole_notch_angle",
    "head_from_the_bed",
    "critical_energy",
    "not_interpolated",
    "water_column",
)


@cache
def nominal(slug):
    return bank(slug).variant()


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("mistake", [one for one in MISTAKES if one not in BEYOND_THE_BANK])
def test_each_mistake_is_named_in_both_languages_and_gives_no_answer_away(mistake, language):
    if mistake in TYPED:
        slug, key, typed = TYPED[mistake]
    else:
        slug, place, key = PLANTED[mistake]
        typed = sit(nominal(slug), planted=Plant(mistake, place))[key]
    mark = nominal(slug).mark({key: typed}, language)[key]
    assert (mark.verdict, mark.credit) == ("incorrect", 0)
    assert mistake in mark.mistakes
    explanation = MISTAKES[mistake].message
    assert explanation.en != explanation.fr
    assert explanation.fill(detail="m³/h")(language) in mark.message
    # The 2 of 2g, the 4 of πD²/4 and a logarithm's base are all the numbers that it needs.
    assert set(re.findall(r"[0-9][0-9.,]*[0-9]|[0-9]", mark.message)) <= {"2", "4", "10"}


def test_nearly_every_mistake_planted_across_the_bank_is_named():
    named = []
    for variant in (bank(slug).variant(seed=1) for slug in SLUGS):
        for plant in plantable(variant):
            marks = variant.mark(sit(variant, planted=plant)).values()
            wrong = [mark for mark in marks if mark.verdict != "correct"]
            named += [plant.mistake in mark.mistakes for mark in wrong[:1]]
    assert len(named) > 500
    assert sum(named) >= 0.95 * len(named)


def test_a_slip_is_found_however_far_upstream():
    variant = nominal("pumping-station")
    loss = sit(variant, planted=Plant("diameter_as_radius"))["h_L"]
    assert "diameter_as_radius" in variant.mark({"h_L": loss})["h_L"].mistakes
    cost = sit(variant, planted=Plant("elevation_dropped"))["cost"]
    (finding,) = variant.mark({"cost": cost})["cost"].findings
    assert (finding.mistake, finding.step) == ("elevation_dropped", "H_pump")


def test_a_new_slip_is_found_on_top_of_an_earlier_error():
    marks = nominal("pumping-station").mark({"P_hyd": "23", "P_elec": "16.1"})  # × 0.7
    assert marks["P_elec"].mistakes == ("efficiency_inverted",)


def test_a_slip_is_found_through_rounded_steps():
    variant = exercise({"Q": "0.01004 m3/s", "S": "0.01 m2"}, {"v": {}, "h": "v^2/(2*g)"},
                       steps=[{"name": "v", "formula": "Q/S"}]).variant()  # fmt: skip
    assert variant.mark({"h": f"{1.00**2 / 9.81:.4f}"})["h"].mistakes == ("two_lost",)


def test_two_mistakes_that_give_one_number_are_both_named():
    variant = exercise({"v": "0.5 m/s"}, {"h": "v^2/(2*g)"}).variant()
    for language, words in ("en", "Another possibility"), ("fr", "Autre possibilité"):
        mark = variant.mark({"h": "0.02548"}, language)["h"]  # 0.5²/g, and 0.5/2g
        assert set(mark.mistakes) == {"two_lost", "speed_not_squared"}
        assert words in mark.message


def test_one_mistake_is_not_named_twice_in_its_wider_and_narrower_forms():
    variant = nominal("vertical-contraction")  # its one fitting is all of its losses
    typed = sit(variant, planted=Plant("losses_omitted"))
    assert variant.mark(typed)["v_2"].mistakes == ("losses_omitted",)


def test_right_earlier_answers_rule_out_the_mistakes_that_they_would_have_shown():
    variant = nominal("water-tower")
    # 37.32 m without friction, and 37.34 m with one bend of the three. 64/Re gives 37.32 m too,
    # but is one of the many slips that an earlier question is the place to find.
    assert variant.mark({"H_pump": "37.3"})["H_pump"].mistakes == (
        "friction_omitted",
        "fitting_omitted",
    )
    marks = variant.mark({"h_f": "0.532", "h_s": "2.19", "H_pump": "37.3"})
    assert marks["H_pump"].mistakes == ("friction_omitted",)


@pytest.mark.parametrize(
    ("language", "message"),
    [("en", "This is not the right answer."), ("fr", "Ce n’est pas la bonne réponse.")],
)
@pytest.mark.parametrize("typed", ["12.3", "7.3", "0", "-10", "1e11"])
def test_where_nothing_fits_nothing_more_is_said(typed, language, message):
    mark = nominal("torricelli-tank").mark({"v_B": typed}, language)["v_B"]
    assert (mark.verdict, mark.mistake, mark.message) == ("incorrect", None, message)


def test_a_teachers_own_mistake_is_named_in_the_teachers_words():
    mistakes = [
        {"formula": "a/(a - a)*a", "message": "Never."},
        {"formula": "3*a", "message": {"en": "Once is enough.", "fr": "Une fois suffit."}},
    ]
    mark = asking_for("2 m", mistakes=mistakes)
    assert mark("6").mistakes == ("own:x:2",)
    assert mark("6").message.endswith("Once is enough.")
    assert mark("6", "fr").message.endswith("Une fois suffit.")
    assert mark("6.2").mistakes == ()


@cache
def pump_by_formulas():
    data = {"Q": "36 m3/h", "D": "80 mm", "dz": "12 m", "L": "50 m", "f": "0.02", "K": "7"}
    steps = [
        {"name": "v", "formula": "4*Q/(pi*D^2)", "role": "speed"},
        {"name": "h_v", "formula": "v^2/(2*g)", "role": "velocity_head"},
        {"name": "h_f", "formula": "f*L/D*v^2/(2*g)", "role": "friction_loss"},
        {"name": "h_s", "formula": "K*v^2/(2*g)", "role": "fitting_loss"},
        {"name": "H", "formula": "dz + h_v + h_f + h_s"},
    ]
    roles = {"dz": "elevation", "f": "friction_factor", "K": "loss_coefficient"}
    return exercise(
        data | {"eta": "0.7"},
        {"P": "rho*g*Q*H/eta"},
        roles | {"eta": "efficiency"},
        steps=steps,
    ).variant()


KINETIC = (0.01 / (math.pi * 0.04**2)) ** 2 / (2 * 9.81)


@pytest.mark.parametrize(
    ("mistake", "head"),
    [
        ("elevation_dropped", 20.5 * KINETIC),
        ("elevation_sign", -12 + 20.5 * KINETIC),
        ("velocity_head_omitted", 12 + 19.5 * KINETIC),
        ("friction_omitted", 12 + 8 * KINETIC),
        ("fittings_omitted", 12 + 13.5 * KINETIC),
        ("losses_omitted", 12 + KINETIC),
        ("loss_wrong_side", 12 - 18.5 * KINETIC),
        ("fanning", 12 + 58 * KINETIC),
        ("two_lost", 12 + 41 * KINETIC),
        ("diameter_as_radius", 12 + 20.5 * KINETIC / 16),
        ("efficiency_omitted", 0.7 * (12 + 20.5 * KINETIC)),
        ("efficiency_inverted", 0.49 * (12 + 20.5 * KINETIC)),
        ("forms_mixed", (12 + 20.5 * KINETIC) / 9.81),
        ("unit_not_converted", 3600 * (12 + 20.5 * KINETIC * 3600**2)),
    ],
)
def test_mistakes_are_found_in_an_exercise_written_with_formulas_only(mistake, head):
    typed = f"{9810 * 0.01 * head / 0.7:.4g}"
    assert mistake in pump_by_formulas().mark({"P": typed})["P"].mistakes


@pytest.mark.parametrize(
    ("formula", "typed", "mistake"),
    [
        ("(rho_m - rho)*g*h", 13600 * 9.81 * 0.1, "manometer_density"),
        ("p*S + rho*S*v^2", 1000 * 0.01 * 9, "pressure_forces_omitted"),
        ("v*(h/D)^2", 3 * 0.1 / 0.3, "ratio_not_squared"),
    ],
)
def test_some_mistakes_need_no_role_at_all(formula, typed, mistake):
    data = {"rho_m": "13600 kg/m3", "h": "0.1 m", "D": "0.3 m", "p": "7000 Pa", "S": "0.01 m2"}
    variant = exercise(data | {"v": "3 m/s"}, {"x": formula}).variant()
    assert mistake in variant.mark({"x": f"{typed:.4g}"})["x"].mistakes


@pytest.mark.parametrize(
    ("slug", "key", "printed", "right", "mistake"),
    [
        ("water-tower", "H_pump", "37.3 m", "37.85 m", "friction_omitted"),
        ("vertical-contraction", "v_2", "8.81 m/s", "8.718 m/s", "own:v_2:1"),
        ("pipe-losses", "dp", "4100 Pa", "4612 Pa", None),
        ("tee-force", "R", "48.6 N", "233.7 N", None),
    ],
)
def test_slips_printed_in_course_corrections_are_never_correct(slug, key, printed, right, mistake):
    variant = nominal(slug)
    assert variant.mark({key: right})[key].verdict == "correct"
    for others in ({}, sit(variant), sit(variant, rounding=True)):
        mark = variant.mark({**others, key: printed})[key]
        assert (mark.verdict, mark.credit) == ("incorrect", 0)
        assert mark.mistake == mistake


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("answers", "step"),
    [
        ({}, "h_L"),
        # The total loss was right, so friction was dropped after it.
        ({"h_L": "2.72"}, "H_pump"),
    ],
)
def test_the_correction_shows_a_mistake_at_the_step_where_it_happened(answers, step, language):
    variant = nominal("water-tower")
    marks = variant.mark({"h_f": "0.532", "h_s": "2.19", "H_pump": "37.3", **answers}, language)
    blocks = correction(variant, language, marks)
    assert [(block.question, block.mistakes_html) for block in blocks if block.mistakes_html] == [
        (step, (MISTAKES["friction_omitted"].message(language),))
    ]


def test_the_correction_shows_a_mistake_made_inside_an_iteration():
    variant = nominal("inclined-pipe")
    marks = variant.mark(sit(variant, planted=Plant("dynamic_viscosity")))
    blocks = correction(variant, "en", marks)
    assert [block.question for block in blocks if block.mistakes_html] == ["Re"]


def test_the_atmosphere_under_torricellis_root_is_named():
    marks = nominal("torricelli-tank").mark({"v_B": "17.4 m/s"})  # √(20 × (5 + 10.13))
    assert marks["v_B"].mistakes == ("atmosphere_added",)


def test_every_kind_of_fitting_counted_once_is_named():
    variant = nominal("pumping-station")
    once = sum(variant.given[f"K_{name}"] for name in ("strainer", "bend", "valve", "check"))
    typed = f"{once * variant.answers['v'] ** 2 / (2 * variant.values['g']):.4g}"
    assert "fitting_omitted" in variant.mark({"h_s": typed})["h_s"].mistakes
