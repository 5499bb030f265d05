import pytest

from solver.formulas.evaluation import evaluate
from solver.formulas.parser import parse_formula
from solver.presentation.theorem import equation

# Upstream: 2 + 3 + 0.8 = 5.8 m. Downstream: 1 + 4.6 + 0.2 = 5.8 m.
POINTS = {"rho": 800, "g": 10, "p_1": 16e3, "z_1": 3, "v_1": 4, "p_2": 8e3, "z_2": 4.6, "v_2": 2}
HEADS = {"h_L": 0.5, "H_pump": 7, "H_turbine": 2}


@pytest.mark.parametrize(("unit", "per_metre"), [("m", 1), ("Pa", 8000), ("J/kg", 10)])
@pytest.mark.parametrize(
    ("terms", "metres"),
    [
        ({}, (5.8, 5.8)),
        ({"losses": True}, (5.8, 6.3)),
        ({"losses": True, "machines": True}, (12.8, 8.3)),
    ],
)
def test_each_side_of_each_form(unit, per_metre, terms, metres):
    sides = equation(unit, **terms).split(" = ")
    found = [evaluate(parse_formula(side), POINTS | HEADS) for side in sides]
    assert found == pytest.approx([per_metre * head for head in metres])
