"""A pump given by its maker's table, against hand solutions."""

from math import pi, sqrt

import pytest
from pytest import approx

import solver
from solver.presentation import pages
from tests.solver.exercise.whole import mistakes_in, solved_whole
from tests.solver.writing import exercise, line, tank

G = 9.81
K = 21 / (2 * G * (pi * 0.1**2 / 4) ** 2)  # the system's H = lift + K Q²
TABLE = [
    {"flow": f"{q} L/s", "head": f"{h} m", "efficiency": f"{eta} %", "npsh": f"{npsh} m"}
    for q, h, eta, npsh in [
        (0, 30, 0, 1),
        (10, 29, 50, 1.5),
        (20, 26, 70, 2),
        (30, 20, 76, 3.5),
        (40, 9, 55, 6),
    ]
]
FINDS = {
    "Q": "flow(p)",
    "H": "machine_head(P)",
    "eta": "efficiency(P)",
    "N": "required_npsh(P)",
    "W": "shaft_power(P)",
}


def pumped(lift, table=TABLE, **more):
    along = [{"pump": "P", "at": 0, "table": table, **more}, {"fitting": "exit", "K": 1}]
    return line(tank(0), tank(f"{lift} m"), length="100 m", f=0.02, along=along)


@pytest.mark.parametrize(
    ("lift", "more", "stages", "abreast", "ratio"),
    [
        (12, {}, 1, 1, 1),
        (35, {"count": 2}, 2, 1, 1),
        (-20, {"count": 2, "arrangement": "parallel"}, 1, 2, 1),
        (18, {"rotation": "1800 rpm", "rated_rotation": "1500 rpm"}, 1, 1, 1.2),
    ],
)
def test_the_operating_point_lies_between_two_rows(lift, more, stages, abreast, ratio):
    # Between 20 and 30 L/s, one pump at its rated speed has H = 38 - 600 Q.
    a, b = 38 * stages * ratio**2 - lift, 600 * stages * ratio / abreast
    flow = (sqrt(b**2 + 4 * K * a) - b) / (2 * K)
    share = (flow / abreast / ratio - 0.02) / 0.01
    head, eta, npsh = lift + K * flow**2, 0.7 + 0.06 * share, (2 + 1.5 * share) * ratio**2
    assert 0 < share < 1
    assert solved_whole(pumped(lift, **more), FINDS) == approx(
        {"Q": flow, "H": head, "eta": eta, "N": npsh, "W": 1000 * G * flow * head / eta}
    )


def test_the_statement_shows_the_table_in_its_own_units():
    html = pages.statement(exercise(pumped(12), FINDS).variant(), "fr")
    assert "<tr><td>30</td><td>20</td><td>76</td><td>3,5</td></tr>" in html
    assert "(L/s)" in html and "(%)" in html


def test_a_row_taken_as_it_is_is_named():
    assert "not_interpolated" in mistakes_in(exercise(pumped(12), FINDS), "N", 2)


@pytest.mark.parametrize(
    ("installation", "cause"),
    [
        (pumped(-40), "outside the table of P"),
        (pumped(12, TABLE[::-1]), "by rising flow"),
        (pumped(12, [*TABLE, {"flow": "50 L/s", "head": "1 m"}]), "in every row"),
        (pumped(12, efficiency=0.7), "the table gives the efficiency"),
        (pumped(12, [row | {"efficiency": 70} for row in TABLE]), "between 0 and 1"),
    ],
)
def test_a_table_that_cannot_serve_is_named(installation, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        exercise(installation, FINDS)
