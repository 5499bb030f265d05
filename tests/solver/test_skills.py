"""Skills come from the steps, with no tag by an author."""

import pytest

from solver.hydraulics.quantities import KINDS, plain_kind
from solver.marking.mistakes import MISTAKES
from solver.skills import SKILLS, skill_of_mistake, skills_of_exercise, skills_of_question
from tests.solver.writing import SLUGS, bank, exercise, jet, line, tank


@pytest.mark.parametrize(
    ("slug", "key", "main"),
    [
        ("water-tower", "v", "continuity"),
        ("water-tower", "regime", "reynolds"),
        ("water-tower", "h_s", "local_losses"),
        ("water-tower", "H_pump_setup", "two_points"),
        ("water-tower", "H_pump", "machine_head"),
        ("torricelli-tank", "v_B", "jets"),
        ("venturi-manometer", "v_2", "meters"),
        ("pump-operating-point", "Q", "pump_curves"),
        ("three-reservoirs", "H_J", "networks"),
        ("tap-shut-and-open", "p_shut", "pressure_head"),
        ("pipes-in-series", "lines", "grade_lines"),
        ("drill-units", "Q_SI", "units"),
        ("drill-manometer", "dp", "manometers"),
        ("drill-cavitation", "cavitates", "cavitation"),
        ("pipe-losses", "dp_bar", "units"),
    ],
)
def test_a_questions_main_skill(slug, key, main):
    assert skills_of_question(bank(slug).variant(), key)[0] == main


@pytest.mark.parametrize(("diameter", "converts"), [("0.1 m", False), ("100 mm", True)])
def test_a_new_exercise_has_skills_and_its_units_count(diameter, converts):
    hose = line(tank("5 m"), jet(0), diameter=diameter, length="9 m", f=0.02)
    found = skills_of_question(exercise(hose, {"Q": "flow(p)"}).variant(), "Q")
    assert found[0] == "bernoulli" and {"friction_loss", "areas", "continuity"} <= set(found)
    assert ("units" in found) == converts


def test_all_that_can_be_found_and_every_mistake_but_a_slip_has_a_skill():
    roles = {role for skill in SKILLS.values() for role in skill.roles.split()}
    assert set(map(plain_kind, KINDS)) <= roles
    slips = {one for one in MISTAKES if not skill_of_mistake(one)}
    assert slips == {"other_g", "other_quantity", "wrong_datum"}


@pytest.mark.slow
def test_the_bank_uses_every_skill():
    assert set().union(*(skills_of_exercise(bank(slug)) for slug in SLUGS)) == set(SKILLS)
