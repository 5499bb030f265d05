"""Each thing to try in an explorer is within reach of its sliders, and shows what it claims."""

import re

import pytest

from exercises.explore.bench import bench_for
from exercises.explore.studies import explorer
from solver.figures.drawing.canvas import BLUE, WHITE
from solver.figures.explorers.operating_point import curves_of
from solver.figures.schematic.layout import MACHINE_RADIUS


class Trial:
    """An explorer with some sliders moved, each to a position that it has."""

    def __init__(self, slug, **moves):
        self.study, self.moves = explorer(slug), moves
        assert all(value in self.study.sliders[name].positions for name, value in moves.items())
        outcome = self.study.at(moves)
        self.broken, self.values = outcome.broken, outcome.variant.values
        (self.flow,) = outcome.variant.flows.values()

    def __getitem__(self, key):
        """A value that stands beside the figure."""
        assert key in [result.key for result in self.shown().headlines]
        return self.values[key]

    def shown(self, language="en"):
        query = {f"set-{name}": value for name, value in self.moves.items()}
        return bench_for(self.study, query, language).shown

    @property
    def columns(self):
        return [self.flow.elevation(place) + self.flow.pressure_head(place) for place in "123"]

    @property
    def curves(self):
        """The heads along the pump's curve, then along the system's."""
        found = curves_of(self.flow, "P", self.study.axes(self.study.views[0]).pumps["P"].flows)
        return [[head for _, head in curve.points] for curve in (found.pump, found.system)]


def test_half_the_flow_leaves_a_quarter_of_the_gap():
    assert Trial("constriction", Q=3)["dh"] == pytest.approx(Trial("constriction")["dh"] / 4)


def test_the_gap_is_that_of_the_columns_on_a_slope_and_with_friction():
    trial = Trial("constriction", dz=0.5, f=0.02, rho=800)
    assert trial["dh"] == pytest.approx(trial.columns[0] - trial.columns[1])


@pytest.mark.parametrize(("language", "words"), [("en", "draw air in"), ("fr", "aspirerait")])
def test_a_narrow_throat_loses_its_column_and_draws_air(language, words):
    assert Trial("constriction", d=40).shown(language).notes == ()
    assert words in Trial("constriction", d=39).shown(language).notes[0]


@pytest.mark.parametrize("rise", [-0.3, 0.8])
def test_a_tilt_changes_the_pressures_and_not_the_levels(rise):
    level, tilted = Trial("constriction"), Trial("constriction", dz=rise)
    assert tilted.columns == pytest.approx(level.columns)
    assert abs(tilted["dp"] - level["dp"]) > 1000


def test_friction_lowers_two_columns_and_the_diffuser_only_the_last():
    ideal, rough, both = (
        Trial("constriction", **moves).columns for moves in ({}, {"f": 0.02}, {"f": 0.02, "K": 0.3})
    )
    assert ideal[2] == pytest.approx(ideal[0])
    assert [a - b > 0.1 for a, b in zip(ideal, rough, strict=True)] == [False, True, True]
    assert both[:2] == pytest.approx(rough[:2])
    assert rough[2] - both[2] > 0.1


def test_the_table_has_the_outlets_heads_downstream_of_the_diffuser():
    rows = {name: heads for name, *heads in Trial("constriction", K=0.3).shown().heads.rows}
    assert list(rows) == ["1", "2", "Diffuser, downstream", "3"]
    assert rows["Diffuser, downstream"] == rows["3"]


def test_density_changes_the_pressure_drop_and_not_the_gap():
    water, dense = Trial("constriction"), Trial("constriction", rho=1400)
    assert (dense["dh"], dense["dp"]) == pytest.approx((water["dh"], 1.4 * water["dp"]))


def test_a_higher_crest_changes_its_pressure_and_not_the_flow():
    low, high = Trial("siphon"), Trial("siphon", h=7)
    assert (high["Q"], high["p_B"]) == pytest.approx((low["Q"], low["p_B"] - 3 * 9810))


def test_the_siphon_breaks_well_before_ten_metres():
    assert [Trial("siphon", h=h).broken for h in (7.9, 8)] == [False, True]


def test_a_deeper_fall_breaks_a_siphon_near_its_limit():
    near, faster = Trial("siphon", h=7.5), Trial("siphon", h=7.5, dz=4.6)
    assert faster["v"] > near["v"]
    assert faster["h_max"] < near["h_max"]
    assert Trial("siphon", h=7.5, dz=5).broken


def test_the_valve_lets_the_crest_go_higher_but_not_to_eleven_metres():
    assert Trial("siphon", h=9, dz=5).broken
    assert not Trial("siphon", h=9, dz=5, K=15).broken
    assert Trial("siphon", h=11, K=30).broken


def test_a_denser_liquid_keeps_the_flow_and_lowers_the_highest_crest():
    water, dense = Trial("siphon"), Trial("siphon", rho=1400)
    assert dense["Q"] == pytest.approx(water["Q"])
    assert dense["h_max"] < water["h_max"] - 2


def test_the_valve_moves_only_the_system_curve_and_takes_the_extra_head():
    start, throttled = Trial("pump"), Trial("pump", K=50)
    assert throttled.curves[0] == pytest.approx(start.curves[0])
    assert throttled.curves[1][-1] > 2 * start.curves[1][-1]
    assert 50 * throttled.flow.velocity_head("S") > throttled["H_pump"] - start["H_pump"] > 3


@pytest.mark.parametrize(("valve", "speed"), [(20, 90), (54, 81), (100, 76)])
def test_slowing_the_pump_gives_the_same_flow_for_less_power(valve, speed):
    throttled, slowed = Trial("pump", K=valve), Trial("pump", n=speed)
    assert slowed["Q"] == pytest.approx(throttled["Q"], rel=0.02)
    assert slowed["P_h"] < 0.85 * throttled["P_h"]


@pytest.mark.parametrize("move", [{"dz": 27.9}, {"n": 66}])
def test_either_slider_alone_almost_stops_the_flow_and_leaves_the_lift(move):
    trial = Trial("pump", **move)
    assert trial["Q"] < Trial("pump")["Q"] / 8
    assert trial["H_pump"] == pytest.approx(trial.values["dz"], rel=0.01)


def test_density_changes_the_power_and_the_pressures_and_not_the_curves():
    water, dense = Trial("pump"), Trial("pump", rho=1400)
    assert dense.curves == [pytest.approx(curve) for curve in water.curves]
    assert (dense["P_h"], dense["p_E"]) == pytest.approx((1.4 * water["P_h"], 1.4 * water["p_E"]))


def test_a_raised_pump_boils_and_so_does_a_lower_one_on_a_narrow_pipe():
    assert [Trial("pump", z_P=z).broken for z in (7.4, 7.6)] == [False, True]
    lower, narrower = Trial("pump", z_P=7), Trial("pump", z_P=7, D=90)
    assert narrower["Q"] < lower["Q"]
    assert Trial("pump", z_P=7, D=70).broken


def test_the_bubbles_at_a_pumps_inlet_are_not_hidden_under_it():
    (svg,) = Trial("pump", z_P=8).shown().panes[0].svgs
    disc = r'<circle cx="([\d.]+)" cy="[\d.]+" r="{}" fill="' + WHITE + '" stroke="{}'
    (pump,) = re.findall(disc.format(MACHINE_RADIUS, ""), svg)
    bubbles = re.findall(disc.format(r"[\d.]+", BLUE), svg)
    assert bubbles
    assert all(float(x) < float(pump) - MACHINE_RADIUS for x in bubbles)
