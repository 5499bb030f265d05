"""Weirs, gates and humps, against hand solutions."""

from math import radians, sqrt, tan

import numpy as np
import pytest
from pytest import approx

import solver
from tests.solver.exercise.whole import mistakes_in, solved_whole
from tests.solver.writing import exercise, tank

G = 9.81


def link(start, end, unknowns=None, **more):
    pipes = {"r": {"from": "1", "to": "2", **more}}
    return {"nodes": {"1": start, "2": end}, "pipes": pipes, "unknowns": unknowns or {}}


def channel(depth, **more):
    return {"kind": "channel", "depth": depth, **more}


def weir(crest=0, **more):
    return {"kind": "weir", "crest": crest, **more}


def depths(energy, per_width):
    """The two positive roots of y + q²/2gy² = E, as a cubic."""
    return sorted(np.roots([1, -energy, 0, per_width**2 / (2 * G)]).real)[1:]


GATE = {"kind": "gate", "opening": "0.4 m", "Cc": "0.61"}
WEIRS = [
    (weir("1 m", width="2 m", Cd=0.62), 2 / 3 * 0.62 * 2 * sqrt(2 * G), 1.5),
    (
        weir("1 m", shape="v_notch", angle="60 deg", Cd=0.58),
        8 / 15 * 0.58 * tan(radians(30)) * sqrt(2 * G),
        2.5,
    ),
    (weir("1 m", shape="broad_crested", width="2 m"), 2 * sqrt(G * 8 / 27), 1.5),
]


@pytest.mark.parametrize(("end", "factor", "power"), WEIRS)
def test_a_weir_gives_its_flow_and_the_time_to_lower_its_pool(end, factor, power):
    finds = {"Q": "flow(2)", "t": "drain_time(1, 1.1[m])"}
    found = solved_whole(link(tank("1.3 m", area="50 m2"), end), finds)
    time = 50 / factor / (power - 1) * (0.1 ** (1 - power) - 0.3 ** (1 - power))
    assert found == approx({"Q": factor * 0.3**power, "t": time})


@pytest.mark.parametrize(("end", "factor", "power"), WEIRS)
def test_a_weir_gives_the_head_for_a_flow(end, factor, power):
    installation = link(tank("1[m] + H"), end, {"H": "m"}, flow="40 L/s")
    assert solved_whole(installation, {"H": "H"}) == approx({"H": (0.04 / factor) ** (1 / power)})


@pytest.mark.parametrize(("key", "unit", "value"), [("Cd", "", 0.62), ("width", "m", 2)])
def test_a_weir_is_calibrated_or_sized(key, unit, value):
    end, factor, _ = WEIRS[0]
    installation = link(
        tank("1.3 m"), end | {key: "x"}, {"x": unit}, flow=f"{factor * 0.3**1.5} m3/s"
    )
    assert solved_whole(installation, {"x": "x"}) == approx({"x": value})


def test_a_gate_gives_its_flow_and_bears_a_force():
    finds = {"Q": "flow(r)", "y": "depth(2)", "Fr": "froude(2)", "F": "gate_force(2)"}
    found = solved_whole(link(channel("2 m", width="3 m"), GATE), finds)
    y = 0.61 * 0.4
    q = y * 2 * sqrt(2 * G / (2 + y))
    force = 1000 * G * 3 * (2 - y) ** 3 / (2 * (2 + y))
    assert found == approx({"Q": 3 * q, "y": y, "Fr": q / sqrt(G * y**3), "F": force})


def test_a_gate_under_a_lake_has_no_speed_upstream():
    found = solved_whole(link(tank("2 m"), GATE), {"q": "flow_per_width(2)"})
    assert found == approx({"q": 0.244 * sqrt(2 * G * (2 - 0.244))})


@pytest.mark.parametrize("sought", [0, 1])
def test_the_depth_on_one_side_of_a_gate_is_the_other_root(sought):
    shallow, deep = depths(2.1, 1.5)
    sizes = [f"{deep} m", f"{shallow} m"]
    sizes[sought] = "y"
    gate = {"kind": "gate", "depth": sizes[1]}
    installation = link(channel(sizes[0]), gate, {"y": "m"}, flow_per_width="1.5 m2/s")
    assert solved_whole(installation, {"y": "y"}) == approx({"y": (deep, shallow)[sought]})


@pytest.mark.parametrize(("depth", "speed", "root"), [(1, 1.5, 1), (0.3, 5, 0)])
def test_a_hump_keeps_the_regime(depth, speed, root):
    hump = channel("y", bed="0.1 m")
    installation = link(channel(f"{depth} m"), hump, {"y": "m"}, speed=f"{speed} m/s")
    finds = {
        "E": "specific_energy(1)",
        "y": "y",
        "y_c": "critical_depth(1)",
        "z": "highest_hump(1)",
    }
    energy, critical = depth + speed**2 / (2 * G), ((depth * speed) ** 2 / G) ** (1 / 3)
    y = depths(energy - 0.1, depth * speed)[root]
    assert solved_whole(installation, finds) == approx(
        {"E": energy, "y": y, "y_c": critical, "z": energy - 1.5 * critical}
    )


def test_a_narrowing_measures_the_flow():
    installation = link(channel("1 m", width="2 m"), channel("0.9 m", width="1 m"))
    flow = sqrt(2 * G * 0.1 / (1 / 0.9**2 - 1 / 2**2))
    assert solved_whole(installation, {"Q": "flow(2)"}) == approx({"Q": flow})


@pytest.mark.parametrize(
    ("installation", "cause"),
    [
        (link(channel("1 m"), channel("y", bed="0.5 m"), {"y": "m"}, speed="1.5 m/s"), "is choked"),
        (link(channel("0.3 m"), GATE), "deeper before a gate"),
        (link(channel("2 m"), {"kind": "gate", "opening": "1 m"}), "its Cc"),
        (link(channel("2 m"), GATE, diameter="1 m"), "diameter does not apply"),
        (link(channel("2 m"), WEIRS[0][0]), "from an open reservoir to a weir"),
        (link(tank("0.9 m"), WEIRS[0][0]), "above the crest"),
        (link(tank("2 m"), weir(angle="90 deg")), "any other weir its width"),
    ],
)
def test_what_cannot_flow_is_named(installation, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        exercise(installation, {"Q": "flow(r)"})


@pytest.mark.parametrize(
    ("mistake", "times"),
    [
        ("one_speed_over_weir", 15 / 8),
        ("whole_notch_angle", 3),
        ("head_from_the_bed", (1.3 / 0.3) ** 2.5),
        ("coefficient_omitted", 1 / 0.58),
    ],
)
def test_the_mistakes_of_a_notch_are_named(mistake, times):
    end, factor, _ = WEIRS[1]
    notch = exercise(link(tank("1.3 m"), end), {"Q": "flow(2)"})
    assert mistakes_in(notch, "Q", factor * 0.3**2.5 * times)[0] == mistake


def test_the_critical_depth_taken_for_the_least_energy_is_named():
    hump = link(channel("1 m"), channel("y", bed="0.1 m"), {"y": "m"}, speed="1.5 m/s")
    wrong = 1 + 1.5**2 / (2 * G) - (1.5**2 / G) ** (1 / 3)
    assert mistakes_in(exercise(hump, {"z": "highest_hump(1)"}), "z", wrong)[0] == "critical_energy"


def test_a_notch_gives_its_angle():
    end, factor, _ = WEIRS[1]
    flow = f"{factor * 0.3**2.5} m3/s"
    notch = link(tank("1.3 m"), end | {"angle": "x"}, {"x": "deg"}, flow=flow)
    assert solved_whole(notch, {"x": "x"}) == approx({"x": radians(60)})


def test_a_fed_pool_falls_more_slowly():
    end, factor, _ = WEIRS[0]
    pool = link(tank("1.3 m", area="50 m2", inflow="0.1 m3/s"), end)
    heads = 0.2 + 0.1 * (np.arange(4000) + 0.5) / 4000
    time = np.mean(50 * 0.1 / (factor * heads**1.5 - 0.1))
    assert solved_whole(pool, {"t": "drain_time(1,1.2[m])"}) == approx({"t": time})


@pytest.mark.parametrize(
    ("end", "find", "cause"),
    [(GATE, "reynolds(r)", "is asked of a pipe"), (WEIRS[0][0], "speed(r)", "no one speed")],
)
def test_what_only_a_pipe_has_is_not_asked_of_an_open_flow(end, find, cause):
    with pytest.raises(solver.InvalidExercise, match=cause):
        exercise(link(tank("2 m"), end), {"x": find})
