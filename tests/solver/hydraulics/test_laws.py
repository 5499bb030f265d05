"""Each law on a case that can be worked by hand."""

import math

import pytest
from scipy.integrate import quad

from solver import InvalidExercise
from solver.hydraulics import water
from tests.solver.writing import answers, exercise, jet, junction, line, pipe, section, tank

G = 9.81
AREA = math.pi * 0.1**2 / 4


def colebrook(reynolds, relative):
    x = 7.0
    for _ in range(100):
        x = -2 * math.log10(relative / 3.7 + 2.51 * x / reynolds)
    return x**-2


@pytest.mark.parametrize(
    ("friction", "loss"),
    [
        ({"friction": "ideal"}, 0),
        ({"f": 0.03}, 0.03 * 500 * 4 / (2 * G)),
        ({"gradient": 0.02}, 1.0),
        ({"friction": "laminar"}, 32 * 1e-6 * 50 * 2 / (G * 0.01)),
        ({"friction": "blasius"}, 0.3164 / 2e5**0.25 * 2000 / (2 * G)),
        ({"friction": "colebrook", "roughness": "1 mm"}, colebrook(2e5, 0.01) * 2000 / (2 * G)),
        (
            {"friction": "haaland", "roughness": "1 mm"},
            (1.8 * math.log10((0.01 / 3.7) ** 1.11 + 6.9 / 2e5)) ** -2 * 2000 / (2 * G),
        ),
        (
            {"friction": "swamee_jain", "roughness": "1 mm"},
            0.25 / math.log10(0.01 / 3.7 + 5.74 / 2e5**0.9) ** 2 * 2000 / (2 * G),
        ),
        ({"hazen_williams": 130}, 10.67 * 50 * (2 * AREA / 130) ** 1.852 / 0.1**4.87),
        (
            {"friction": [{"below": 1e5, "f": 0.05}, {"f": "0.01 + eps_r"}], "roughness": "1 mm"},
            0.02 * 2000 / (2 * G),
        ),
    ],
)
def test_friction_at_two_metres_a_second(friction, loss):
    installation = line(section(), section(), length="50 m", speed="2 m/s", **friction)
    assert answers(installation, {"h": "friction_loss(p)"})["h"] == pytest.approx(loss)


def test_an_equivalent_length_loses_as_that_much_pipe():
    along = [{"fitting": "bend", "equivalent_length": "5 m", "count": 2}]
    found = answers(
        line(section(), section(), length="50 m", f=0.02, speed="2 m/s", along=along),
        {"s": "fitting_loss(p)", "f": "friction_loss(p)"},
    )
    assert found["s"] == pytest.approx(found["f"] / 5)


@pytest.mark.parametrize(
    ("kind", "first", "second", "loss"),
    [
        ("expansion", "0.1 m", "0.2 m", (4 - 1) ** 2 / (2 * G)),
        ("contraction", "0.2 m", "0.1 m", 0.5 * 0.75 * 16**2 / (2 * G)),
    ],
)
def test_a_sudden_change_of_section(kind, first, second, loss):
    installation = {
        "nodes": {"A": section(), "J": junction(), "B": section()},
        "pipes": {
            "p": pipe("A", "J", first, speed="4 m/s"),
            "q": pipe("J", "B", second, along=[{"fitting": kind}]),
        },
    }
    assert answers(installation, {"h": "loss(A, B)"})["h"] == pytest.approx(loss)


def test_a_manometer_on_a_sloping_venturi_ignores_the_slope():
    installation = {
        "nodes": {"A": section(), "J": junction("1 m"), "B": section("2 m")},
        "pipes": {"p": pipe("A", "J", "0.2 m"), "q": pipe("J", "B")},
        "readings": [
            {"kind": "manometer", "at": ["A", "B"], "value": "0.1 m", "density": "13600 kg/m3"}
        ],
    }
    found = answers(installation, {"v": "speed(q)", "dp": "pressure_drop(A, B)"})
    assert found["v"] == pytest.approx(math.sqrt(2 * G * 1.26 / (1 - 1 / 16)))
    assert found["dp"] == pytest.approx(1000 * G * (1.26 + 2))


def test_an_instrument_may_be_asked_what_it_reads():
    installation = line(tank("5 m"), jet(0), {"h": "m"}, along=[{"point": "M", "z": 0}])
    installation["readings"] = [{"kind": "pitot", "at": "M", "value": "h"}]
    assert answers(installation, {"h": "h"})["h"] == pytest.approx(5)


@pytest.mark.parametrize(
    ("coefficients", "speed", "flow"),
    [
        ({"Cd": 0.6}, 1, 0.6),
        ({"Cv": 0.9}, 0.9, 0.9),
        ({"Cd": 0.6, "Cv": 0.9}, 0.9, 0.6),
        ({"Cd": 0.6, "Cc": 0.75}, 0.8, 0.6),
    ],
)
def test_an_orifice_with_its_coefficients(coefficients, speed, flow):
    found = answers(
        line(tank("5 m"), jet(0, **coefficients), length=0), {"v": "speed(B)", "Q": "flow(B)"}
    )
    assert (found["v"], found["Q"]) == pytest.approx(
        (speed * math.sqrt(10 * G), flow * AREA * math.sqrt(10 * G))
    )


def test_the_direction_of_a_flow_is_found():
    installation = line(tank("2 m"), tank("7 m"), length="100 m", f=0.02, reversible=True)
    found = answers(installation, {"way": "direction(p)", "v": "speed(p)"})
    assert found == pytest.approx({"way": -1, "v": math.sqrt(2 * G * 5 / 20)})


def test_two_different_pumps_in_parallel_work_under_one_head():
    curves = {"P": ["30 m", 0, "4000 s2/m5"], "R": ["26 m", 0, "9000 s2/m5"]}
    installation = {
        "nodes": {"A": tank(0), "J": junction(), "B": tank("10 m")},
        "pipes": {
            f"p{name}": pipe("A", "J", along=[{"pump": name, "curve": curve}])
            for name, curve in curves.items()
        }
        | {"main": pipe("J", "B", "0.2 m", length="200 m", f=0.02)},
    }
    found = answers(installation, {"H": "head(J)", "Q": "flow(main)"})
    assert found["Q"] == pytest.approx(
        math.sqrt((30 - found["H"]) / 4000) + math.sqrt((26 - found["H"]) / 9000)
    )
    assert found["H"] == pytest.approx(10 + 20 * (found["Q"] / (4 * AREA)) ** 2 / (2 * G))


def test_two_different_pumps_in_series_add_their_heads():
    along = [
        {"pump": "P", "curve": ["30 m", 0, "4000 s2/m5"]},
        {"pump": "R", "curve": ["20 m", 0, "1000 s2/m5"]},
    ]
    found = answers(line(tank(0), tank("32 m"), along=along), {"Q": "flow(p)"})
    assert found["Q"] == pytest.approx(0.06)


def test_a_curve_by_points_passes_through_three_of_them():
    points = [["0 L/s", "20 m"], ["10 L/s", "18 m"], ["20 L/s", "14 m"]]
    found = answers(
        line(tank(0), tank("18 m"), along=[{"pump": "P", "points": points}]), {"Q": "flow(p)"}
    )
    assert found["Q"] == pytest.approx(0.01)


def test_a_pump_given_by_its_power_and_what_it_costs():
    along = [{"pump": "P", "power": "981 W", "efficiency": 0.5}]
    found = answers(
        line(tank(0), tank("10 m"), along=along),
        {"Q": "flow(p)", "C": "cost(P, 10 h, 0.2 EUR/kWh)"},
    )
    assert found == pytest.approx({"Q": 0.01, "C": 1.962 * 10 * 0.2})


@pytest.mark.parametrize(
    ("sought", "unit", "start", "sizes", "expected"),
    [
        (
            "eps",
            "m",
            tank(f"{colebrook(2e5, 0.003) * 2000 / (2 * G)} m"),
            {"friction": "colebrook", "roughness": "eps"},
            3e-4,
        ),
        ("p", "Pa", tank(0, pressure="p"), {"f": 0.02}, 0.02 * 500 * 1000 * 4 / 2),
        (
            "H",
            "m",
            tank("-5 m"),
            {"f": 0.02, "along": [{"pump": "P", "head": "H"}]},
            5 + 40 / (2 * G),
        ),
    ],
)
def test_a_roughness_a_pressure_or_a_pump_head_is_found(sought, unit, start, sizes, expected):
    installation = line(start, tank(0), {sought: unit}, length="50 m", speed="2 m/s", **sizes)
    assert answers(installation, {sought: sought})[sought] == pytest.approx(expected)


def test_two_unknowns_that_must_be_found_together():
    speed_head = 4 / (2 * G)
    along = [{"point": "M", "at": "20 m", "z": 0}]
    installation = line(
        tank("z"), tank(0), {"z": "m", "f": ""}, length="50 m", speed="2 m/s", f="f", along=along
    )
    installation["readings"] = [
        {"kind": "piezometer", "at": "M", "value": f"{(0.02 * 300 - 1) * speed_head} m"}
    ]
    assert answers(installation, {"z": "z", "f": "f"}) == pytest.approx(
        {"z": 10 * speed_head, "f": 0.02}
    )


@pytest.mark.parametrize(
    ("kind", "angle", "x", "z"),
    [
        ("plate", 90, 1, 0),
        ("plate", 30, 0.25, -math.sqrt(3) / 4),
        ("vane", 180, 2, 0),
        ("vane", 90, 1, -1),
    ],
)
def test_the_force_of_a_jet(kind, angle, x, z):
    installation = line(tank("5 m"), jet(0)) | {
        "control_volumes": {"V": {"kind": kind, "ports": {"B": f"{angle} deg"}}}
    }
    flux = 1000 * AREA * 10 * G
    found = answers(installation, {"x": "force_x(V)", "z": "force_z(V)"})
    assert found == pytest.approx({"x": x * flux, "z": z * flux}, abs=1e-9)


def test_a_tank_drains_into_another_through_a_rough_pipe():
    installation = line(
        tank("6 m", area="3 m2"), tank(0), length="50 m", friction="colebrook", roughness="1 mm"
    )

    def flow(head):  # Colebrook's equation is explicit in the speed when the gradient is known
        root = math.sqrt(2 * G * 0.1 * head / 50)
        return -2 * root * math.log10(0.01 / 3.7 + 2.51e-6 / (0.1 * root)) * AREA

    expected = quad(lambda head: 3 / flow(head), 1, 6)[0]
    assert answers(installation, {"t": "drain_time(A, 1 m)"})["t"] == pytest.approx(
        expected, rel=1e-6
    )


def test_a_laminar_tank_drains_exponentially():
    installation = line(
        tank("2 m", area="1 m2"), tank(0), diameter="20 mm", length="10 m", friction="laminar"
    )
    found = answers(installation, {"t": "drain_time(A, 0.5 m)"}, conventions={"nu": "1e-4 m2/s"})
    assert found["t"] == pytest.approx(
        128 * 1e-4 * 10 / (math.pi * G * 0.02**4) * math.log(4), rel=1e-6
    )


def test_a_tank_drains_to_a_gauged_section_through_a_pipe_found_from_its_first_speed():
    installation = line(
        tank("6 m", area="3 m2"), section(), {"f": ""}, length="50 m", f="f", speed="2 m/s"
    )
    installation["readings"] = [{"kind": "piezometer", "at": "B", "value": "1 m"}]
    expected = quad(lambda z: 3 / (2 * AREA * math.sqrt((z - 1) / 5)), 3, 6)[0]
    assert answers(installation, {"t": "drain_time(A, 3 m)"})["t"] == pytest.approx(expected)


def test_an_imposed_flow_drains_a_tank_steadily_whatever_was_asked_before():
    installation = line(tank("6 m", area="3 m2"), section(), length="50 m", f=0.02, speed="2 m/s")
    found = answers(installation, {"p": "pressure(B)", "t": "drain_time(A, 3 m)"})
    assert found["t"] == pytest.approx(9 / (2 * AREA))


def test_a_tank_cannot_drain_where_nothing_fixes_its_later_flow():
    along = [{"point": "M", "at": "20 m", "z": 0}]
    sizes = {"length": "50 m", "f": "f", "speed": "2 m/s", "along": along}
    installation = line(tank("6 m", area="3 m2"), section(), {"f": ""}, **sizes)
    installation["readings"] = [{"kind": "piezometer", "at": "M", "value": "4 m"}]
    with pytest.raises(InvalidExercise, match="Nothing fixes the flow once the surface of A"):
        answers(installation, {"t": "drain_time(A, 3 m)"})


# The IAPWS tables, at atmospheric pressure.
@pytest.mark.parametrize(
    ("celsius", "density", "viscosity", "vapour"),
    [
        (5, 999.97, 1.5182e-3, 872.6),
        (25, 997.05, 0.8900e-3, 3169.9),
        (50, 988.04, 0.5465e-3, 12352),
        (90, 965.31, 0.3142e-3, 70182),
    ],
)
def test_water_by_temperature(celsius, density, viscosity, vapour):
    found = [
        law(celsius + 273.15) for law in (water.density, water.viscosity, water.vapour_pressure)
    ]
    assert found == pytest.approx([density, viscosity, vapour], rel=5e-4)


def test_water_is_computed_with_as_it_is_shown():
    variant = exercise(
        line(tank("5 m"), jet(0)), {"Re": "reynolds(p)"}, conventions={"water_at": "20 °C"}
    ).variant()
    assert variant.values["nu"] == 1.003e-6
    assert variant.answers["Re"] == pytest.approx(math.sqrt(10 * G) * 0.1 / 1.003e-6)


@pytest.mark.parametrize(("watched", "level"), [("A", "5 m"), ("B", "2 m")])
def test_two_tanks_exchange_their_water(watched, level):
    installation = line(tank("6 m", area="4 m2"), tank(0, area="2 m2"), length="50 m", f=0.02)
    # When A has fallen by x, B has risen by 2x.
    expected = quad(lambda x: 4 / (AREA * math.sqrt(2 * G * (6 - 3 * x) / 10)), 0, 1)[0]
    assert answers(installation, {"t": f"drain_time({watched}, {level})"})["t"] == pytest.approx(
        expected
    )


def test_a_law_that_leaves_its_range_while_a_tank_drains_is_noted():
    installation = line(
        tank("6 m", area="3 m2"), tank(0), diameter="20 mm", length="50 m", friction="blasius"
    )
    (warning,) = exercise(installation, {"t": "drain_time(A, 2 cm)"}).variant().warnings
    assert "At the final level" in warning("en")


def test_hazen_williams_takes_an_equivalent_length_as_more_pipe():
    along = [{"fitting": "bend", "equivalent_length": "25 m", "count": 2}]
    found = answers(
        line(tank("4 m"), tank(0), length="150 m", hazen_williams=130, along=along),
        {"Q": "flow(p)"},
    )
    assert found["Q"] == pytest.approx(130 * (4 / 200 * 0.1**4.87 / 10.67) ** (1 / 1.852))


def test_the_pressure_at_a_fork_neglects_velocity_heads():
    installation = {
        "nodes": {"A": tank("30 m"), "J": junction("5 m", demand=f"{2 * AREA} m3/s")},
        "pipes": {"p": pipe("A", "J", length="100 m", f=0.02)},
    }
    assert answers(installation, {"h": "pressure_head(J)"})["h"] == pytest.approx(25 - 80 / (2 * G))


def test_one_of_two_solutions_may_be_chosen():
    def flow(choice):
        turbine = [{"turbine": "T", "power": "2 kW"}]
        installation = line(tank("30 m"), tank(0), length="200 m", f=0.02, along=turbine) | {
            "choose": choice
        }
        return answers(installation, {"Q": "flow(p)"})["Q"]

    assert flow("smallest") < flow("largest") / 2
    for found in map(flow, ("smallest", "largest")):
        assert 1000 * G * found * (30 - 40 * (found / AREA) ** 2 / (2 * G)) == pytest.approx(2000)


def test_an_ideal_pipes_friction_factor_is_a_float_like_any_answer():
    assert repr(answers(line(tank("5 m"), jet(0)), {"f": "friction_factor(p)"})["f"]) == "0.0"
