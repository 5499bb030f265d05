import math
from dataclasses import replace
from itertools import pairwise

import pytest

from solver.figures.drawing.canvas import AMBER
from solver.figures.drawing.notation import FigureNotation
from solver.figures.plots.grade_lines import grade_lines
from solver.figures.plots.head_table import head_table
from solver.figures.plots.legends import ENERGY, HYDRAULIC, PIPE, VAPOUR
from solver.figures.plots.model import Area, Curve
from solver.grade_lines.traces import traces
from solver.hydraulics.installation import Machine
from tests.solver.figures import samples
from tests.solver.figures.building import fitting, outlet, pipe, pump, solved, tank
from tests.solver.figures.legibility import svg_of, texts_of
from tests.solver.figures.samples import SHAPES

# The sample siphon, by hand: 4 m = (0.025 × 24 / 0.05 + 0.5 + 2 × 0.3 + 1) v²/2g.
SIPHON_VELOCITY_HEAD = 4 / 14.1


def drawn(flow, notation):
    return svg_of(grade_lines(flow, notation))


def panels(flow):
    return grade_lines(flow, FigureNotation()).panels


def line(panel, pen):
    return next((p.points for p in panel.parts if isinstance(p, Curve) and p.pen == pen), None)


def heads_at(points, distance):
    """The heads that a line takes at one distance, in order."""
    heads = [round(head, 6) for x, head in points if math.isclose(x, distance, abs_tol=1e-9)]
    return pytest.approx(list(dict.fromkeys(heads)), abs=1e-5)


def suction(panel):
    return [p.outline for p in panel.parts if isinstance(p, Area) and p.colour == AMBER]


def test_both_lines_lie_on_an_open_surface():
    (panel,) = panels(samples.siphon())
    for pen in (ENERGY, HYDRAULIC):
        assert (line(panel, pen)[0][1], line(panel, pen)[-1][1]) == (20, 16)


def test_both_lines_lie_above_a_pressurised_surface():
    flow = samples.closed_tank()
    for pen in (ENERGY, HYDRAULIC):
        assert line(panels(flow)[0], pen)[0][1] == pytest.approx(flow.values["h"] + 2e4 / 9810)


def test_friction_is_a_slope_and_a_fitting_a_step():
    energy, unit = line(panels(samples.siphon())[0], ENERGY), SIPHON_VELOCITY_HEAD
    assert heads_at(energy, 0) == [20, 20 - 0.5 * unit]
    assert heads_at(energy, 2) == [20 - 1.5 * unit, 20 - 1.8 * unit]
    assert heads_at(energy, 10) == [20 - 5.8 * unit]


def test_at_a_submerged_exit_the_hydraulic_line_meets_the_surface_and_the_other_drops_onto_it():
    (panel,) = panels(samples.siphon())
    assert heads_at(line(panel, HYDRAULIC), 24) == [16]
    assert heads_at(line(panel, ENERGY), 24) == [16 + SIPHON_VELOCITY_HEAD, 16]


@pytest.mark.parametrize(("shape", "axis"), [("tower", 35), ("orifice", 0), ("closed-tank", 0)])
def test_the_hydraulic_line_ends_on_the_axis_of_a_jet(shape, axis):
    assert line(panels(SHAPES[shape]())[0], HYDRAULIC)[-1][1] == pytest.approx(axis, abs=1e-9)


def test_the_hydraulic_line_rises_across_a_sudden_expansion_in_one_step():
    heads = [head for _, head in line(panels(samples.expansion())[0], HYDRAULIC)]
    assert [b - a for a, b in pairwise(heads) if abs(b - a) > 1e-9] == [pytest.approx(0.1)]


@pytest.mark.parametrize("shape", SHAPES)
def test_only_a_pump_raises_the_energy_line_and_every_pipe_is_on_a_path(shape):
    flow = SHAPES[shape]()
    found = traces(flow)
    assert {name for trace in found for name in trace.pipes} == set(flow.pipes)
    for trace in found:
        for before, after in pairwise(trace.stations):
            assert after.distance >= before.distance - 1e-9
            assert after.energy <= before.energy + 1e-6 or isinstance(after.past, Machine)
            if after.place:
                assert after.energy == pytest.approx(flow.heads[after.place], abs=1e-6)


def test_each_loss_is_labelled_with_its_value():
    texts = [t.replace("\u00a0", " ") for t in texts_of(drawn(samples.siphon(), FigureNotation()))]
    labels = set(pairwise(texts))
    assert {("entrance", "−0.14 m"), ("bend", "−0.085 m"), ("exit", "−0.28 m")} <= labels
    assert ("friction", "−3.40 m") in labels


def test_friction_that_a_pump_cuts_in_two_is_also_given_whole():
    loss = 0.02 * 42 / 0.2 * (0.05 / (math.pi * 0.01)) ** 2 / (2 * 9.81)
    labels = pairwise(texts_of(drawn(samples.tower(), FigureNotation())))
    assert ("total friction", f"−{loss:.2f}\u00a0m") in labels


def test_a_turbine_is_a_labelled_drop():
    turbine = pump(name="T", kind="turbine", head=18)
    flow = solved([tank("A", 25), outlet("B"), pipe("t", "A", "B", 1, None, turbine)], {})
    assert {round(head, 9) for _, head in line(panels(flow)[0], ENERGY)} == {25, 7}
    assert "−18.00\u00a0m" in texts_of(drawn(flow, FigureNotation()))


def test_suction_is_shaded_between_the_pipe_and_the_hydraulic_line():
    (outline,) = suction(panels(samples.siphon())[0])
    assert heads_at(outline, 10) == [22, 20 - 6.8 * SIPHON_VELOCITY_HEAD]
    assert suction(panels(samples.parallel())[0]) == []


def test_the_vapour_limit_shows_only_where_it_is_near():
    limit = line(panels(samples.siphon(crest=5))[0], VAPOUR)
    assert max(head for _, head in limit) == pytest.approx(25 - (101325 - 2340) / 9810)
    assert line(panels(samples.siphon(crest=0.5))[0], VAPOUR) is None


def test_a_guessed_elevation_invents_no_suction():
    """Most of the head goes at the entrance, so a pipe just under the surface would boil."""
    along = fitting("entrance", 20), fitting("exit", 1)
    flow = solved([tank("A", 100), tank("B", 0), pipe("t", "A", "B", 0.2, 120, *along)], {})
    assert suction(panels(flow)[0]) == []


def test_a_guessed_elevation_invents_no_cavitation_at_a_pump():
    (trace,) = traces(samples.tower(lift=400))
    assert min(station.pressure_head for station in trace.stations) > -5


def test_a_branched_installation_has_one_panel_for_each_path():
    ends = [line(panel, PIPE)[-1][1] for panel in panels(samples.tee()) if line(panel, PIPE)]
    assert ends == [24, 33]


def test_paths_follow_the_flow_that_is_found():
    assert [t.nodes for t in traces(samples.three_tanks(middle=99))] == [tuple("AJC"), tuple("BJC")]


@pytest.mark.parametrize("flow", [samples.tower(), samples.three_tanks()], ids=["lift", "friction"])
def test_lines_too_close_to_tell_apart_get_a_magnified_panel(flow):
    whole, magnified, *_ = panels(flow)
    gap = min(flow.velocity_head(name) for name in flow.pipes)

    def pixels(panel):
        return gap / (panel.y.high - panel.y.low) * panel.height

    assert pixels(whole) < 2 and pixels(magnified) > 6


def test_lines_differ_by_dash_as_well_as_colour():
    assert len({pen.dash for pen in (ENERGY, HYDRAULIC, VAPOUR)}) == 3


def test_a_plot_says_what_is_arbitrary_in_it():
    venturi, siphon = (drawn(f(), FigureNotation()) for f in (samples.venturi, samples.siphon))
    for warning in ("not to scale", "arbitrary datum"):
        assert warning in venturi and warning not in siphon


def test_the_table_has_the_heads_of_the_named_points():
    header, rows = head_table(samples.siphon(), FigureNotation("fr"))
    assert header[2] == "Hauteur de pression p/ρg (m)"
    assert ("1", "20,00", "0,00", "20,00", "0,00", "20,00") in rows
    assert ("N", "22,00", "−5,15", "16,85", "0,28", "17,13") in rows


def test_the_table_gives_no_pressure_where_the_elevation_is_a_guess():
    _, rows = head_table(samples.tower(), FigureNotation())
    assert next(row for row in rows if row[0] == "Pump P, upstream")[1:3] == ("—", "—")


def test_us_units_give_feet():
    feet = replace(FigureNotation(), system="US")
    assert head_table(samples.siphon(), feet)[1][0][-1] == "65.62"
    assert "−11.17\u00a0ft" in texts_of(drawn(samples.siphon(), feet))


@pytest.mark.parametrize(
    ("is_fan", "words"), [(False, "de la pompe P"), (True, "du ventilateur P")]
)
def test_a_magnified_panel_names_its_machine_with_the_right_article(is_fan, words):
    along = replace(pump(head=50, at=10), is_fan=is_fan), fitting("exit", 1)
    flow = solved([tank("A", 0), tank("B", 49.5), pipe("t", "A", "B", 0.2, 20, *along)], {})
    _, *magnified = grade_lines(flow, FigureNotation("fr")).panels
    assert magnified and all(panel.headings[0][0].text.endswith(words) for panel in magnified)
