"""Jets in the air, a plate's two sheets, wall friction, given powers and derived choices."""

import json
from math import pi, sqrt

import pytest
from pytest import approx

import solver
from solver.exercise.checks import check
from solver.page_parts.grade_line_words import grade_line_words
from solver.presentation import pages
from solver.quantities.units import parse_unit
from tests.solver.exercise.test_open_flows import channel, link
from tests.solver.exercise.whole import solved_whole
from tests.solver.writing import bank, exercise, jet, junction, line, pipe, section, source, tank

G = 9.81
OIL = {"rho": "900 kg/m3", "nu": "1e-4 m2/s"}


def refusal(*args, **kwargs):
    with pytest.raises(solver.InvalidExercise) as caught:
        exercise(*args, **kwargs)
    return str(caught.value)


def right_choice(installation, find, finds=None, **more):
    questions = {key: {"find": one} for key, one in ((finds or {}) | {"it": find}).items()}
    variant = exercise(installation, questions=questions, **more).variant()
    assert pages.correction(variant, "fr")
    keys = [choice.key for choice in variant.exercise.questions["it"].choices]
    (right,) = [key for key in keys if variant.mark({"it": key})["it"].verdict == "correct"]
    return right


@pytest.mark.parametrize(("angle", "height"), [(90, 3), (-90, -0.2), (60, 2)])
def test_a_jet_widens_as_it_rises_and_narrows_as_it_falls(angle, height):
    hose = line(section(), jet(0, angle=f"{angle} deg"), speed="10 m/s")
    found = solved_whole(
        hose, {"v": f"jet_speed(B, {height} m)", "d": f"jet_diameter(B, {height} m)"}
    )
    ratio = 1 - 2 * G * height / 100
    assert found == approx({"v": 10 * sqrt(ratio), "d": 0.1 / ratio**0.25})


@pytest.mark.parametrize("angle", [30, 0, -90])
def test_a_height_that_the_jet_never_reaches_is_refused(angle):
    hose = line(section(), jet(0, angle=f"{angle} deg"), speed="10 m/s")
    assert "does not rise that high" in refusal(hose, {"v": "jet_speed(B, 2 m)"})


@pytest.mark.parametrize("angle", [60, 120])
def test_a_jet_splits_on_a_plate(angle):
    hose = line(section(), jet(0), flow="20 L/s")
    hose["control_volumes"] = {"P": {"kind": "plate", "ports": {"B": f"{angle} deg"}}}
    found = solved_whole(hose, {"a": "onward_flow(P)", "b": "backward_flow(P)"})
    assert found == approx({"a": 0.015, "b": 0.005})


def test_an_orifice_gives_its_three_coefficients():
    hole = jet(0, Cv="C_v", Cd="C_d", ground="-0.3 m")
    tank_ = line(
        tank("1.5 m"), hole, {"C_v": "", "C_d": ""}, diameter="25 mm", length=0, flow="1.65 L/s"
    )
    tank_["readings"] = [{"kind": "jet_range", "at": "B", "value": "1.3 m"}]
    found = solved_whole(tank_, {"C_v": "C_v", "C_d": "C_d", "C_c": "contraction_coefficient(B)"})
    c_v, c_d = 1.3 / sqrt(4 * 0.3 * 1.5), 1.65e-3 / (pi * 0.025**2 / 4 * sqrt(2 * G * 1.5))
    assert found == approx({"C_v": c_v, "C_d": c_d, "C_c": c_d / c_v})


def test_each_kind_of_fitting_has_its_own_loss():
    along = [
        {"fitting": "expansion"},
        {"fitting": "bend", "K": 0.3, "count": 2},
        {"fitting": "valve", "head_loss": "0.4 m"},
    ]
    pipes = {"a": pipe("A", "J", speed="4 m/s"), "b": pipe("J", "B", "0.2 m", along=along)}
    two = {"nodes": {"A": section(), "J": junction(), "B": jet(0)}, "pipes": pipes}
    finds = {"e": "fitting_loss(b, expansion)", "k": "loss(b, bend)", "w": "loss(b, valve)"}
    assert solved_whole(two, finds) == approx({"e": 9 / (2 * G), "k": 0.6 / (2 * G), "w": 0.4})
    assert "a kind of fitting that it has" in refusal(two, {"t": "loss(b, tee)"})


def test_poiseuille_flow_gives_its_slope_its_shear_and_its_peak():
    along = [{"fitting": "valve", "K": 3.2}]
    oil = line(section(), jet(0), length="50 m", friction="laminar", speed="1 m/s", along=along)
    kinds = ("gradient", "wall_shear", "centre_speed", "equivalent_length", "weight_flow")
    found = solved_whole(oil, {f"x{n}": f"{k}(p)" for n, k in enumerate(kinds)}, conventions=OIL)
    slope, shear = 32e-4 / (G * 0.1**2), 8 * 0.09 / 0.1
    assert list(found.values()) == approx([slope, shear, 2, 3.2 * 0.1 / 0.064, 900 * G * pi / 400])


def test_turbulent_flow_has_no_known_peak():
    water = line(section(), jet(0), length="50 m", f=0.02, speed="1 m/s")
    assert "laminar law" in refusal(water, {"u": "centre_speed(p)"})


def test_a_given_reynolds_number_gives_a_flow_or_a_diameter():
    limit = line(section(), jet(0), reynolds=2000)
    found = solved_whole(limit, {"v": "speed(p)", "Q": "flow(p)"}, conventions=OIL)
    assert found == approx({"v": 2, "Q": pi * 0.005})
    sized = line(section(), jet(0), {"D": "m"}, diameter="D", reynolds=2000, flow="10 L/s")
    assert solved_whole(sized, {"D": "D"}, conventions=OIL)["D"] == approx(0.04 / (pi * 0.2))


def machine_line(start, end, machine, unknowns=None, **more):
    return line(tank(start), tank(end), unknowns, along=[machine], **more)


def test_a_turbines_output_gives_what_it_takes_from_the_water():
    turbine = {"turbine": "T", "shaft_power": "5 MW", "efficiency": 0.85}
    dam = machine_line("160 m", 0, turbine, {"J": "m"}, diameter="1.2 m", flow="4 m3/s", loss="J")
    found = solved_whole(dam, {"P_h": "hydraulic_power(T)", "J": "J"})
    assert found == approx({"P_h": 5e6 / 0.85, "J": 160 - 5e6 / 0.85 / (4000 * G)})


def test_a_motors_power_gives_the_flow():
    pump = {"pump": "P", "electric_power": "5 kW", "motor_efficiency": 0.9, "efficiency": 0.7}
    found = solved_whole(machine_line(0, "20 m", pump), {"Q": "flow(p)", "P_s": "shaft_power(P)"})
    assert found == approx({"Q": 3150 / (1000 * G * 20), "P_s": 4500})


def test_a_shaft_power_and_a_head_give_the_efficiency():
    def lift(power, **more):
        pump = {"pump": "P", "shaft_power": power, "head": "H"} | more
        return machine_line(0, "20 m", pump, {"H": "m"}, flow="10 L/s")

    finds = {"eta": "efficiency(P)"}
    assert solved_whole(lift("3 kW"), finds)["eta"] == approx(200 * G / 3000)
    assert "efficiency above 1" in refusal(lift("1 kW"), finds)
    assert "each gives the other" in refusal(lift("3 kW", efficiency=0.5), finds)


@pytest.mark.parametrize(
    ("speed", "regime"), [("1", "laminar"), ("3", "transitional"), ("5", "turbulent")]
)
@pytest.mark.parametrize("finds", [None, {"R": "reynolds(p)"}])
def test_the_regime_is_a_choice(speed, regime, finds):
    oil = line(section(), jet(0), speed=f"{speed} m/s")
    assert right_choice(oil, "regime(p)", finds, conventions=OIL) == regime


def test_a_friction_rule_sets_the_limit_of_the_regime():
    rule = [{"below": 2300, "law": "laminar"}, {"f": 0.03}]
    for speed, regime in (("2.1", "laminar"), ("3", "turbulent")):
        oil = line(section(), jet(0), speed=f"{speed} m/s", length="9 m", friction=rule)
        assert right_choice(oil, "regime(p)", conventions=OIL) == regime


@pytest.mark.parametrize(("crest", "answer"), [("5 m", "no"), ("9 m", "yes")])
def test_cavitation_is_a_choice(crest, answer):
    siphon = line(tank(0), jet("-3 m"), along=[{"point": "S", "z": crest}]) | {"cavitation": "note"}
    assert right_choice(siphon, "cavitates(S)") == answer


def test_a_channels_regime_is_a_choice():
    gate = link(channel("2 m"), {"kind": "gate", "depth": "0.3 m"})
    found = [right_choice(gate, f"channel_regime({at})") for at in "12"]
    assert found == ["subcritical", "supercritical"]


def test_a_point_that_no_answer_needs_adds_no_row_to_the_data():
    assert bank("water-tower").stated_formulas == ()


def test_measured_pressures_need_not_meet_the_energy_balance():
    def elbow(**more):
        sections = {"a": ("1", "J", "0.01 m2"), "b": ("J", "2", "0.0025 m2")}
        pipes = {k: {"from": a, "to": b, "area": area} for k, (a, b, area) in sections.items()}
        pipes["b"] |= {"speed": "16 m/s", "loss": "h_L"} | more
        return {
            "nodes": {"1": section(), "J": junction(), "2": jet(0)},
            "pipes": pipes,
            "unknowns": {"h_L": "m"},
            "readings": [{"kind": "gauge", "at": "1", "value": "119 kPa"}],
            "control_volumes": {"E": {"ports": {"1": 0, "2": "90 deg"}, "plan": True}},
        }

    finds = {"x": "anchor_x(E)", "y": "anchor_y(E)"}
    assert solved_whole(elbow(measured=True), finds) == approx({"x": -1190 - 160, "y": 640})
    assert "cannot be negative" in refusal(elbow(), finds)


def test_a_tank_may_be_given_its_absolute_pressure():
    closed = line(tank("2 m", absolute_pressure="3 bar"), jet(0))
    found = solved_whole(closed, {"v": "speed(B)"}, conventions={"p_atm": "1 bar"})
    assert found["v"] == approx(sqrt(400 + 4 * G))


def test_a_manometers_liquid_may_be_given_by_its_relative_density():
    probed = line(section(), jet(0))
    probed["readings"] = [{"kind": "pitot", "at": "A", "value": "5 cm", "relative_density": 13.6}]
    assert solved_whole(probed, {"v": "speed(p)"})["v"] == approx(sqrt(2 * G * 0.05 * 12.6))


def test_a_gates_force_per_unit_width():
    gate = link(channel("2 m", width="3 m"), {"kind": "gate", "depth": "0.5 m"})
    found = solved_whole(gate, {"F": "gate_force_per_width(2)"})
    assert found["F"] == approx(1000 * G * 1.5**3 / (2 * 2.5))


def test_a_guessed_position_is_owned_up_to_where_no_words_can_contradict_it():
    lift = machine_line(0, "20 m", {"pump": "P", "head": "30 m"}, length="90 m", f=0.02)
    file = json.loads(source(lift, {"Q": "flow(p)"}))
    del file["statement"]
    one = solver.parse_exercise(json.dumps(file))
    assert check(one, 1).warnings == []
    assert "only an example" in grade_line_words(one.variant().flows[""], parse_unit("m")).en


def test_a_required_npsh_limits_the_suction_lift():
    suction = line(tank(0), section(), speed="2 m/s", loss="1.5 m")
    found = solved_whole(suction, {"z": "suction_limit(B, 3 m)"})
    assert found["z"] == approx((101325 - 2340) / (1000 * G) - 1.5 - 3)


def test_a_force_on_a_piston_drives_a_syringe():
    syringe = line(section(), jet(0, diameter="2 mm"), diameter="20 mm")
    syringe["readings"] = [{"kind": "piston", "at": "A", "value": "5 N"}]
    pressure = 5 / (pi * 1e-4)
    found = solved_whole(syringe, {"p_1": "pressure(A)", "v": "speed(B)"})
    assert found == approx({"p_1": pressure, "v": sqrt(2 * pressure / 1000 / (1 - 1e-4))})


def test_a_datum_is_not_shown_with_another_places_number():
    hump = link(channel("1 m"), channel("y", bed="0.1 m"), {"y": "m"}, speed="1 m/s")
    one = exercise(hump, {"v": "speed(2)"})
    assert one.symbols["v_2"].en == "v_a"
