"""Fluids, flows, losses, sections and tanks as books give them, against hand solutions."""

from math import log, log10, pi, sqrt

import pytest
from pytest import approx

import solver
from solver.exercise.checks import check
from solver.presentation import pages
from tests.solver.writing import asked, exercise, jet, junction, line, pipe, section, tank

G = 9.81


def solved(*args, **kwargs):
    """Return the answers, once every page of the exercise has been made."""
    variant = exercise(*args, **kwargs).variant()
    for language in ("en", "fr"):
        assert pages.correction(variant, language) and pages.data(variant, language)
        assert all(len(variant.help(key, language)) >= 3 for key in variant.answers)
    assert pages.draw(variant, "schematic", "en")
    assert variant.mark_working("2*g = g + g")[0].verdict == "correct"
    return variant.answers


def duct(**more):
    return line(section(), section(), **more)


def gauged(installation, **pressures):
    readings = [{"kind": "gauge", "at": at, "value": value} for at, value in pressures.items()]
    return installation | {"readings": readings}


@pytest.mark.parametrize(
    ("fluid", "rho", "mu"),
    [
        ({"rho": "900 kg/m3", "mu": "0.09 Pa.s"}, 900, 0.09),
        ({"relative_density": "0.9", "mu": "90 cP"}, 900, 0.09),
        ({"gamma": "8.829 kN/m3", "nu": "1e-4 m2/s"}, 900, 0.09),
        ({"rho": "56 lb/ft3", "mu": "0.09 Pa.s"}, 56 * 0.45359237 / 0.3048**3, 0.09),
        ({"fluid": "glycerin"}, 1260, 1260 * 1.18e-3),
        ({"fluid": "air", "rho": "1.1 kg/m3"}, 1.1, 1.1 * 1.516e-5),
    ],
)
def test_a_fluid_is_given_by_any_of_its_properties_or_by_name(fluid, rho, mu):
    finds = {"Re": "reynolds(p)", "m": "mass_flow(p)"}
    found = solved(duct(speed="2 m/s"), finds, conventions=fluid)
    assert found == approx({"Re": rho * 2 * 0.1 / mu, "m": rho * 2 * pi * 0.1**2 / 4})


def test_a_parameter_named_mu_is_the_fluids_unless_a_formula_uses_it():
    data, finds = {"mu": "0.1 Pa.s"}, {"Re": "reynolds(p)"}
    assert solved(duct(speed="2 m/s"), finds, data=data) == approx({"Re": 2000})
    steps = [{"name": "other", "formula": "2*mu"}]
    assert solved(duct(speed="2 m/s"), finds, data=data, steps=steps) == approx({"Re": 200_000})


def test_a_density_given_twice_is_refused():
    with pytest.raises(solver.InvalidExercise, match="rho and gamma both give"):
        exercise(duct(), {"v": "speed(p)"}, conventions={"rho": "1 kg/m3", "gamma": "9 N/m3"})


def test_an_atmosphere_in_metres_of_water_takes_the_exercises_g():
    installation = gauged(duct(speed="1 m/s"), A="1 bar")
    conventions = {"g": "10 m/s2", "p_atm": "10 mH2O"}
    assert solved(installation, {"p": "absolute_pressure(B)"}, conventions=conventions) == approx(
        {"p": 200_000}
    )


@pytest.mark.parametrize(("name", "unit", "times"), [("mu", "Pa.s", 1), ("nu", "m2/s", 1 / 900)])
@pytest.mark.parametrize("question", [{}, {"find": "itself"}])
def test_a_viscosity_is_found_by_poiseuilles_law(name, unit, times, question):
    tube = {"diameter": "4 mm", "length": "2 m", "friction": "laminar", "flow": "1e-6 m3/s"}
    installation = gauged(duct(unknowns={name: unit}, **tube), A="30 kPa", B="0")
    questions = {name: {"text": "?", **dict.fromkeys(question, name)}}
    found = solved(installation, conventions={"rho": "900 kg/m3"}, questions=questions)
    assert found[name] == approx(times * pi * 30_000 * 0.004**4 / (128 * 2 * 1e-6))


@pytest.mark.parametrize(("name", "unit", "times"), [("rho", "kg/m3", 1), ("gamma", "N/m3", G)])
def test_a_density_is_found_from_a_pressure(name, unit, times):
    installation = line(tank("2 m", pressure="40 kPa"), jet(0), {name: unit}, speed="12 m/s")
    found = solved(installation, {"m": "mass_flow(p)", "x": name})
    rho = 40_000 / (12**2 / 2 - 2 * G)
    assert found == approx({"x": times * rho, "m": rho * 12 * pi * 0.1**2 / 4})


@pytest.mark.parametrize(
    "given", [{"mass_flow": "18 t/h"}, {"volume": "300 L", "time": "1 min"}, {"flow": "5 L/s"}]
)
def test_a_flow_is_given_and_asked_as_a_mass_or_as_a_volume_in_a_time(given):
    finds = {"v": "speed(p)", "W": "volume(p, 1[h])", "T": "delivery_time(p, 2[m3])"}
    assert solved(duct(**given), finds) == approx({"v": 0.02 / pi / 0.01, "W": 18, "T": 400})


def test_any_head_is_asked_as_a_pressure_or_an_energy():
    questions = {"h": asked("loss(p)", "m"), "dp": asked("loss(p)", "kPa")}
    questions |= {"e": asked("loss(p)", "J/kg"), "q": asked("velocity_head(p)", "Pa")}
    found = solved(duct(length="50 m", f="0.02", speed="2 m/s"), questions=questions)
    assert found == approx({"h": 20 / G, "dp": 20_000, "e": 20, "q": 2000})


@pytest.mark.parametrize("loss", ["2 m", "19.62 kPa", "19.62 J/kg"])
def test_a_loss_for_a_whole_line_needs_no_diameter(loss):
    pump = {"pump": "P", "head": "H"}
    lift = line(tank(0), tank("10 m"), {"H": "m"}, flow="5 L/s", loss=loss, along=[pump])
    del lift["pipes"]["p"]["diameter"]
    assert solved(lift, {"W": "hydraulic_power(P)"}) == approx({"W": 1000 * G * 0.005 * 12})


def test_a_size_is_asked_for_only_where_an_answer_depends_on_it():
    hole = line(tank("5 m"), jet(0), length="0")
    del hole["pipes"]["p"]["diameter"]
    assert solved(hole, {"v": "speed(B)"}) == approx({"v": sqrt(2 * G * 5)})
    with pytest.raises(solver.InvalidExercise, match="Q depends on the section of pipe p"):
        exercise(hole, {"Q": "flow(p)"})


def colebrook(reynolds, relative):
    x = 7.0
    for _ in range(50):
        x = -2 * log10(relative / 3.7 + 2.51 * x / reynolds)
    return x**-2


@pytest.mark.parametrize(
    ("sizes", "area", "diameter"),
    [
        ({"diameter": None, "width": "0.6 m", "height": "0.15 m"}, 0.09, 0.24),
        ({"diameter": None, "area": "0.09 m2", "perimeter": "1.5 m"}, 0.09, 0.24),
        ({"diameter": "0.5 m", "inner_diameter": "0.3 m"}, 0.04 * pi, 0.2),
    ],
)
def test_a_section_that_is_not_round_goes_by_its_hydraulic_diameter(sizes, area, diameter):
    air = {"rho": "1.2 kg/m3", "nu": "1.5e-5 m2/s", "friction": "colebrook"}
    installation = duct(length="30 m", roughness="0.15 mm", flow="0.9 m3/s", **sizes)
    found = solved(installation, {"dp": "pressure_drop(A, B)"}, conventions=air)
    speed = 0.9 / area
    factor = colebrook(speed * diameter / 1.5e-5, 0.15e-3 / diameter)
    assert found["dp"] == approx(factor * 30 / diameter * 1.2 * speed**2 / 2)
    assert area != 0.09 or found["dp"] == approx(148.6, abs=0.05)


def test_a_duct_taken_as_round_is_diagnosed():
    sizes = {"diameter": None, "width": "0.6 m", "height": "0.15 m"}
    variant = exercise(duct(flow="0.9 m3/s", **sizes), {"Re": "reynolds(p)"}).variant()
    for language, words in ("en", "hydraulic diameter"), ("fr", "diamètre hydraulique"):
        mark = variant.mark({"Re": "3.39e6"}, language)["Re"]
        assert mark.mistakes == ("not_hydraulic_diameter",) and words in mark.message


@pytest.mark.parametrize("size", [{"diameter": "0.2 m"}, {"area": "pi*(0.1[m])^2"}])
def test_a_narrow_tanks_surface_has_a_speed(size):
    installation = line(tank("2 m", narrow=True, **size), jet(0), length="0")
    found = solved(installation, {"v": "speed(B)", "u": "speed(A)", "t": "drain_time(A, 0)"})
    speed = sqrt(2 * G * 2 / (1 - 0.5**4))
    assert found == approx({"v": speed, "u": speed / 4, "t": 2 * 2 / (speed / 4)})


@pytest.mark.parametrize(("start", "end"), [(0.2, 0.6), (2, 1), (0.2, 0.84)])
@pytest.mark.parametrize("by_a_pipe", [False, True])
def test_a_fed_tank_tends_to_its_steady_level(start, end, by_a_pipe):
    fed = {} if by_a_pipe else {"inflow": "2 L/s"}
    installation = line(tank(f"{start} m", area="1 m2", **fed), jet(0), diameter="25 mm")
    if by_a_pipe:
        installation["nodes"]["T"] = section("3 m")
        installation["pipes"]["tap"] = pipe("T", "A", flow="2 L/s")
    found = solved(installation, {"t": f"drain_time(A, {end}[m])", "z": "steady_level(A)"})
    k = pi * 0.025**2 / 4 * sqrt(2 * G)
    first, last, steady = sqrt(start), sqrt(end), 0.002 / k
    time = 2 / k * (first - last + steady * log((steady - first) / (steady - last)))
    assert found == approx({"t": time, "z": steady**2})


def test_an_exits_usual_k_is_shown_and_is_no_part_of_the_stored_data():
    along = [{"fitting": "exit", "K": "1"}]
    variant = exercise(line(tank("2 m"), tank(0), along=along), {"v": "speed(p)"}).variant()
    assert {one.name: one.value for one in pages.data(variant, "en")}["K_exit"] == "1"
    assert "K_exit" not in variant.data


def test_a_formula_may_hold_an_exits_k_as_the_number_one():
    drop = line(tank("h"), tank(0), along=[{"fitting": "exit", "K": "1"}])
    formula = {"text": "?", "write": "sqrt(2*g*h)", "in_terms_of": ["g", "h"], "equals": "v"}
    questions = {"v": asked("speed(p)", "m/s"), "law": formula}
    made = exercise(drop, data={"h": "2 m"}, questions=questions)
    assert not check(made, count=1).errors
    assert made.variant().mark({"law": "(2gh)^0.5"})["law"].verdict == "correct"
    assert made.variant().mark_working("h = v^2/(2g)")[0].verdict == "correct"


def venturi(**reading):
    nodes = {"A": section(), "J": junction(), "B": section()}
    pipes = {"p": pipe("A", "J"), "q": pipe("J", "B", "0.05 m")}
    readings = [{"kind": "manometer", "at": ["A", "B"], "value": "0.2 m", **reading}]
    return {"nodes": nodes, "pipes": pipes, "readings": readings}


@pytest.mark.parametrize(
    ("reading", "drop"),
    [
        ({"density": "800 kg/m3"}, 200 * G * 0.2),
        ({"density": "13600 kg/m3", "angle": "30 deg"}, 12_600 * G * 0.1),
    ],
)
def test_a_manometer_may_be_inverted_or_inclined(reading, drop):
    found = solved(venturi(**reading), {"v": "speed(q)"})
    assert found == approx({"v": sqrt(2 * drop / 1000 / (1 - 1 / 16))})


@pytest.mark.parametrize(("slope", "height"), [({}, 0.4), ({"angle": "30 deg"}, 0.2)])
def test_an_open_manometer_gives_a_gauge_pressure(slope, height):
    tube = {"kind": "manometer", "at": "A", "value": "0.4 m", "density": "13600 kg/m3"}
    nozzle = line(section(), jet(0, diameter="0.05 m"))
    nozzle["readings"] = [tube | {"depth": "0.5 m"} | slope]
    pressure = G * (13_600 * height - 1000 * 0.5)
    assert solved(nozzle, {"v": "speed(B)", "p_A": "pressure(A)"}) == approx(
        {"v": sqrt(2 * pressure / 1000 / (1 - 1 / 16)), "p_A": pressure}
    )


def test_what_an_open_manometer_reads_may_be_asked():
    tube = {
        "kind": "manometer",
        "at": "M",
        "value": "h",
        "density": "13600 kg/m3",
        "depth": "0.5 m",
    }
    nozzle = line(
        tank("4 m"), jet(0, diameter="0.05 m"), {"h": "mm"}, along=[{"point": "M", "z": "0"}]
    )
    assert solved(nozzle | {"readings": [tube]}, {"h": "h"}) == approx(
        {"h": (4 * 15 / 16 + 0.5) / 13.6}
    )


def test_any_property_of_a_known_fluid_may_be_asked():
    finds = {"kinematic": "nu", "weight": "gamma"}
    found = solved(
        duct(speed="1 m/s"), finds, conventions={"relative_density": "0.9", "mu": "90 cP"}
    )
    assert found == approx({"kinematic": 1e-4, "weight": 900 * G})


def test_a_pitot_tube_may_be_read_on_a_slope():
    probe = {
        "kind": "pitot",
        "at": "A",
        "value": "0.1 m",
        "density": "800 kg/m3",
        "angle": "30 deg",
    }
    found = solved(duct() | {"readings": [probe]}, {"v": "speed(p)"}, conventions={"fluid": "air"})
    assert found == approx({"v": sqrt(2 * G * 0.05 * (800 / 1.204 - 1))})


def test_a_pitot_tubes_coefficient_scales_the_speed():
    probe = {"kind": "pitot", "at": "A", "value": "50 mm", "density": "1000 kg/m3"}
    installation = duct() | {"readings": [probe | {"coefficient": "0.98"}]}
    found = solved(installation, {"v": "speed(p)"}, conventions={"rho": "1.2 kg/m3"})
    assert found == approx({"v": 0.98 * sqrt(2 * G * 0.05 * 998.8 / 1.2)})


@pytest.mark.parametrize("ground", [0, -2, 1])
def test_an_inclined_jet_follows_its_parabola(ground):
    hose = line(tank("10 m"), jet(0, angle="60 deg", ground=f"{ground} m"))
    found = solved(hose, {"x": "jet_range(B)", "y": "jet_height(B)", "F": "thrust(B)"})
    # Under a head H, the jet is z = x tan θ − x² / (4 H cos² θ).
    assert found["x"] * sqrt(3) - found["x"] ** 2 / 10 == approx(ground, abs=1e-9)
    assert found["x"] > 5 * sqrt(3)  # beyond its top
    assert (found["y"], found["F"]) == approx((7.5, 2 * 1000 * G * 10 * pi * 0.1**2 / 4))


def test_a_vane_may_slow_its_jet():
    vane = {"kind": "vane", "ports": {"B": "120 deg"}, "slowing": "0.9"}
    installation = line(tank("5 m"), jet(0)) | {"control_volumes": {"V": vane}}
    flux = 2 * 1000 * G * 5 * pi * 0.1**2 / 4
    assert solved(installation, {"X": "force_x(V)", "Z": "force_z(V)"}) == approx(
        {"X": flux * 1.45, "Z": -flux * 0.9 * sqrt(3) / 2}
    )


def elbow():
    volume = {"ports": {"A": "0", "B": "90 deg"}, "liquid_volume": "20 L", "weight": "150 N"}
    turn = line(section(), section("0.3 m"), {"h": "m"}, speed="3 m/s", loss="h")
    return gauged(turn, A="100 kPa", B="95 kPa") | {
        "control_volumes": {"V": volume | {"beta": "1.03"}}
    }


def test_an_anchor_holds_the_liquids_force_and_both_weights():
    area = pi * 0.1**2 / 4
    flux = 1.03 * 1000 * area * 9
    x, z = -(100_000 * area + flux), 95_000 * area + flux + 20 * G + 150
    finds = {"X": "anchor_x(V)", "Z": "anchor_z(V)", "N": "anchor(V)", "R": "force_z(V)"}
    assert solved(elbow(), finds) == approx({"X": x, "Z": z, "N": sqrt(x**2 + z**2), "R": 150 - z})
    weightless = {"Z": f"{z - 20 * G - 150:.4g}"}
    variant = exercise(elbow(), {"Z": "anchor_z(V)"}).variant()
    assert variant.mark(weightless)["Z"].mistakes == ("weight_omitted",)


@pytest.mark.parametrize("opening", [1, 0.95])
def test_the_kinetic_energy_coefficient_scales_velocity_heads_and_not_losses(opening):
    along = [{"point": "M", "z": "0", "at": "5 m"}]
    out = line(tank("5 m"), jet(0, Cv=str(opening)), length="10 m", f="0.02", along=along)
    found = solved(out | {"alpha": "1.1"}, {"v": "speed(p)", "h": "pressure_head(M)"})
    head = 5 / (1.1 + 2 + 1 / opening**2 - 1)
    assert found == approx({"v": sqrt(2 * G * head), "h": 5 - head * (1.1 + 1)})


def slowed_pump(rotation, unknowns=None, **more):
    pump = {"pump": "P", "curve": ["40 m", "100 s/m2", "20000 s2/m5"], "efficiency": "0.8"}
    pump |= {"rotation": rotation, "rated_rotation": "1500 rpm", "motor_efficiency": "0.9"}
    return line(tank(0), tank("10 m"), unknowns, along=[pump], **more)


def test_a_pump_at_another_speed_follows_the_affinity_laws():
    # At 0.8 of its speed, H = 25.6 − 80 Q − 20 000 Q², which is 10 m at 26 L/s.
    finds = {"Q": "flow(p)", "W": "electric_power(P)", "C": "cost(P, 1[h], 1[EUR/kWh])"}
    power = 1000 * G * 0.026 * 10 / 0.72
    assert solved(slowed_pump("1200 rpm"), finds) == approx(
        {"Q": 0.026, "W": power, "C": power / 1000}
    )
    needed = solved(slowed_pump("N", {"N": "rpm"}, flow="26 L/s"), {"N": "N"})
    assert needed == approx({"N": 1200 * pi / 30})
    variant = exercise(slowed_pump("1200 rpm"), {"Q": "flow(p)"}).variant()
    assert variant.mark({"Q": "0.03123"})["Q"].mistakes == ("affinity_not_squared",)
