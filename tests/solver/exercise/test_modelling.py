"""Files whose two routes agree on something that their teacher did not mean."""

import pytest

import solver
from solver.exercise.checks import check
from tests.solver.writing import exercise, jet, junction, line, pipe, section, tank

SPEED = {"v": "speed(p)"}
ROUGH = {"length": "20 m", "f": "0.02"}


def said(*args, **kwargs):
    """Return the errors and the warnings of a file that loads, as a stored version must."""
    report = check(exercise(*args, **kwargs), count=1)
    return [" ".join(one.cause.en for one in found) for found in (report.errors, report.warnings)]


def two_pipes(second, diameter="0.2 m"):
    nodes = {"A": tank("5 m"), "J": junction(), "B": jet(0)}
    pipes = {"p": pipe("A", "J"), "q": pipe("J", "B", diameter, **second)}
    return {"nodes": nodes, "pipes": pipes}


@pytest.mark.parametrize(
    ("installation", "finds", "cause"),
    [
        (line(tank("3 m"), jet(0), along=[{"fitting": "exit", "K": "1"}]), SPEED, "count twice"),
        (line(tank("3 m"), jet(0), diameter=None, area="0.1 m2", **ROUGH), SPEED, "taken as round"),
        (line(tank("2 m", diameter="0.2 m"), jet(0)), SPEED, "moves at 25 %"),
        (
            line(tank("h", area="pi*(h/2)^2", narrow=False), jet(0)),
            {"t": "drain_time(A, 0)"},
            "wrong for a cone",
        ),
    ],
)
def test_a_wrong_model_loads_and_cannot_be_published(installation, finds, cause):
    assert cause in said(installation, finds, data={"h": "2 m"})[0]


@pytest.mark.parametrize(
    "installation",
    [
        line(tank("3 m"), tank(0), along=[{"fitting": "exit", "K": "1"}]),
        line(tank("3 m"), jet(0), diameter=None, area="0.1 m2"),
        line(tank("2 m", diameter="0.2 m", narrow=False), jet(0)),
        line(tank("2 m", diameter="0.4 m"), jet(0)),
    ],
)
def test_the_same_where_they_are_sound(installation):
    assert said(installation, SPEED)[0] == ""


@pytest.mark.parametrize(
    ("keys", "cause"), [({"Cd": "0.9"}, "Cd is for a meter"), ({"count": 2}, "its count is 1")]
)
def test_an_expansion_that_makes_no_sense_is_named(keys, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        exercise(two_pipes({"along": [{"fitting": "expansion", **keys}]}), SPEED)


def pumped(**pump):
    along = [{"pump": "P", "head": "10 m", **pump}]
    return line(tank(0), jet("2 m"), along=along, **ROUGH)


@pytest.mark.parametrize(
    ("installation", "finds", "cause"),
    [
        (pumped(), SPEED, "nothing says where P stands"),
        (pumped(at="1 m"), {"W": "shaft_power(P)"}, "P has no efficiency"),
        (pumped(at="1 m", arrangement="parallel"), SPEED, "arrangement has no effect without"),
        (line(tank("3 m"), jet(0), roughness="1 mm", **ROUGH), SPEED, "not depend on its rough"),
        (two_pipes({"along": [{"fitting": "contraction"}]}, "0.05 m"), SPEED, "cannot guess"),
    ],
)
def test_a_default_or_a_key_that_nobody_would_see_is_warned_of(installation, finds, cause):
    assert cause in said(installation, finds)[1]
    assert cause not in said(pumped(at="1 m", efficiency="0.7"), {"W": "shaft_power(P)"})[1]


def test_a_pump_that_comes_first_after_a_junction_stands_at_it():
    installation = two_pipes({"along": [{"pump": "P", "head": "10 m"}], **ROUGH})
    assert exercise(installation, SPEED).variant().flows[""].pipes["q"].stops[0].distance == 0


@pytest.mark.parametrize(
    ("installation", "advice"),
    [
        (line(tank("3 m"), tank(0)), "Nothing limits the flow in pipe p"),
        (line(tank("3 m"), section(), **ROUGH), "the pressure at B is missing"),
        (line(tank("H"), jet(0), {"H": "m"}), "the flow in pipe p is missing"),
        (line(tank("3 m"), jet(0), {"H": "m"}), "No balance depends on H"),
    ],
)
def test_too_few_givens_names_the_likely_missing_one(installation, advice):
    with pytest.raises(solver.InvalidExercise, match=advice):
        exercise(installation, SPEED)


def test_a_viscosity_that_only_a_formula_uses_is_not_passed_over_in_silence():
    duct, finds = line(section(), section(), speed="1 m/s"), {"Re": "reynolds(p)"}
    more = {"data": {"mu": "0.1 Pa.s"}, "steps": [{"name": "x", "formula": "mu/rho"}]}
    assert "write mu: mu in the conventions" in said(duct, finds, **more)[0]
    assert said(duct, finds, conventions={"mu": "mu"}, **more)[0] == ""
    assert "has water’s viscosity" in said(duct, finds, conventions={"rho": "900 kg/m3"})[1]


@pytest.mark.parametrize(("height", "is_refused"), [("10 m", True), ("0", False)])
def test_a_gas_that_climbs_is_not_taken_for_a_liquid(height, is_refused):
    plenum = line(tank(0, pressure="200 Pa"), jet(height))
    assert ("air outside" in said(plenum, SPEED, conventions={"fluid": "air"})[0]) == is_refused


@pytest.mark.parametrize(("port", "is_refused"), [("0", True), ("30 deg", False)])
def test_a_jet_and_its_port_point_the_same_way(port, is_refused):
    nozzle = line(section(), jet(0, angle="30 deg", diameter="5 cm"), flow="10 L/s")
    nozzle["control_volumes"] = {"V": {"ports": {"A": "0", "B": port}}}
    assert ("give both the same" in said(nozzle, {"Z": "anchor_z(V)"})[0]) == is_refused


def test_a_gas_pressure_that_was_only_found_at_the_first_level_is_warned_of():
    def drained(pressure, **flow):
        closed = line(tank("2 m", area="4 m2", pressure=pressure), jet(0), **flow)
        return closed | {"unknowns": {"p_0": "Pa"}} if flow else closed

    finds = {"t": "drain_time(A, 1 m)"}
    assert "Mariotte" in said(drained("p_0", speed="8 m/s"), finds)[1]
    assert said(drained("10 kPa"), finds) == ["", ""]
