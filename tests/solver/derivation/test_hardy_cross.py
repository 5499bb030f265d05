"""A looped network's correction is Hardy Cross's tables, which a student can redo by hand."""

import math
import re
from pathlib import Path

import pytest

import solver
from solver.derivation import hardy_cross
from solver.presentation import commands, ladder, pages
from solver.tutor.networks import hand_scheme
from tests.solver.writing import bank, exercise, junction, pipe, tank

TWO_LOOPS = Path(__file__).with_name("two-loops.yaml")
SIZES = {"AB": (400, 0.2), "BC": (300, 0.15), "AD": (300, 0.2), "DC": (400, 0.15), "BD": (500, 0.1)}
DEMANDS = {"B": 20, "C": 40, "D": 30}
COLEBROOK = {"friction": "colebrook", "roughness": "0.2 mm"}
FITTINGS = [{"fitting": "valve", "K": 6}, {"fitting": "bend", "equivalent_length": "20 m"}]


@pytest.fixture(scope="module")
def two_loops():
    return solver.load_exercise(TWO_LOOPS).variant()


def mesh(friction=None, **changes):
    """The same network, with another friction law or with some pipes changed."""
    nodes = {"R": tank("50 m"), "A": junction()}
    nodes |= {name: junction(demand=f"{flow} L/s") for name, flow in DEMANDS.items()}
    pipes = {
        name: pipe(*name, f"{diameter} m", length=f"{length} m", reversible=True)
        | (friction or {"f": 0.02})
        | changes.get(name, {})
        for name, (length, diameter) in {"RA": (500, 0.3), **SIZES}.items()
    }
    return {"nodes": nodes, "pipes": pipes}


def tables(blocks):
    return {block.table.caption: block.table for block in blocks if block.table}


def number(cell):
    return float(cell.replace("−", "-").replace("\u202f", ""))


def column(table, rank):
    return {row[0]: number(row[rank]) for row in table.rows}


def test_the_tables_are_those_of_a_hand_calculation(two_loops):
    shown = tables(pages.correction(two_loops, "en"))
    r = {name: 8 * 0.02 * L / (math.pi**2 * 9.81 * D**5) for name, (L, D) in SIZES.items()}
    assert column(shown["Pipes (the formulas take Q in m³/s)"], -1) == pytest.approx(r, rel=5e-4)
    flows = {"RA": 90, "AB": 45, "BC": 20, "AD": 45, "DC": 20, "BD": 5}
    assert column(shown["First guess"], 2) == flows
    loops = {"I": {"AB": 1, "BD": 1, "AD": -1}, "II": {"BC": 1, "DC": -1, "BD": -1}}
    for turn in (1, 2):
        for numeral, senses in loops.items():
            q = {name: sense * flows[name] for name, sense in senses.items()}
            h = {name: r[name] * q[name] * abs(q[name]) / 1e6 for name in q}
            ratios = {name: h[name] / q[name] for name in q}
            change = round(-sum(h.values()) / (2 * sum(ratios.values())), 2)
            table = shown[f"Round {turn}, loop {numeral}"]
            assert column(table, 1) == pytest.approx(q)
            assert column(table, 2) == pytest.approx(h, abs=5e-4)
            assert column(table, 3) == pytest.approx(ratios, abs=5e-5)
            assert column(table, 4) == pytest.approx({name: q[name] + change for name in q})
            assert number(table.totals[2]) == pytest.approx(sum(h.values()), abs=5e-4)
            flows |= {name: flows[name] + sense * change for name, sense in senses.items()}
    assert shown["Balanced flows"].rows[0] == ("AB", "A\u00a0→ B", "41.75", "3.601")
    assert two_loops.answers == pytest.approx({"Q_AB": 0.04174633, "p_C": 398703.3})


def with_a_second_reservoir():
    network = mesh()
    network["nodes"]["T"] = tank("38 m")
    network["pipes"]["TC"] = pipe("T", "C", length="200 m", f=0.02, reversible=True)
    return network


def with_no_demand():
    network = with_a_second_reservoir()
    network["nodes"] |= {name: junction() for name in DEMANDS}
    return network


def with_a_branch():
    network = mesh()
    network["nodes"]["E"] = junction(demand="7 L/s")
    network["pipes"]["CE"] = pipe("C", "E", length="100 m", f=0.02)
    return network


NETWORKS = {
    "Hazen-Williams": mesh({"hazen_williams": 120}),
    "Hazen-Williams with fittings": mesh({"hazen_williams": 120}, AB={"along": FITTINGS}),
    "Colebrook with fittings": mesh(COLEBROOK, AB={"along": FITTINGS}),
    "a pipe that flows backwards": mesh(AB={"diameter": "0.12 m"}),
    "a pump on the main": mesh(RA={"along": [{"pump": "P", "head": "9 m"}], "reversible": False}),
    "two reservoirs": with_a_second_reservoir(),
    "no demand": with_no_demand(),
    "a branch": with_a_branch(),
}


@pytest.mark.parametrize("name", NETWORKS)
def test_the_tables_go_from_continuity_to_the_numerical_solution(name):
    finds = {"p": "pressure(C)", "v": "speed(BD)", "Q": "flow(DC)"}
    variant = exercise(NETWORKS[name], finds).variant()
    blocks, (flow,) = pages.correction(variant, "en"), variant.flows.values()
    shown, unit = tables(blocks), variant.scheme.numeric["Q"].unit
    assert "[[" not in repr(blocks)
    assert [block.question for block in blocks if block.question] == list(finds)

    def signed(table):
        return {
            row[0]: unit.to_si(number(row[2])) * (1 if row[1][0] == row[0][0] else -1)
            for row in table.rows
        }

    guess, final = signed(shown["First guess"]), signed(shown["Balanced flows"])
    net = sum(q * ((key[1] == "B") - (key[0] == "B")) for key, q in guess.items())
    assert net == pytest.approx(0 if name == "no demand" else 0.02)
    assert final == pytest.approx({key: flow.pipes[key].flow for key in final}, rel=0.003)
    for key, _, _, loss in shown["Balanced flows"].rows:
        fall = abs(flow.heads[key[0]] - flow.heads[key[1]])
        assert number(loss) == pytest.approx(fall, rel=0.005, abs=0.001)


def test_a_pump_on_a_loop_keeps_the_table_of_trials():
    pumped = mesh(AB={"along": [{"pump": "P", "head": "2 m"}], "reversible": False})
    variant = exercise(pumped, {"Q": "flow(AB)"}).variant()
    assert list(tables(pages.correction(variant, "en"))) == ["Iterations"]


def test_rounds_that_do_not_settle_give_way_to_the_table_of_trials(two_loops, monkeypatch):
    monkeypatch.setattr(hardy_cross, "MOST_ROUNDS", 1)
    assert list(tables(pages.correction(two_loops, "en"))) == ["Iterations"]
    assert list(tables(ladder.solution(two_loops, "Q_AB", "en", ()))) == ["Iterations"]


@pytest.mark.parametrize("slug", ["pipes-in-parallel", "three-reservoirs", "pumped-branches"])
def test_parallel_and_branched_pipes_keep_their_own_method(slug):
    scheme = bank(slug).variant().scheme
    assert hand_scheme(scheme) is scheme


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_help_names_the_method_and_keeps_its_numbers_for_the_solution(two_loops, language):
    rungs = {rung.kind: rung.text for rung in two_loops.help("Q_AB", language)}
    assert "Hardy Cross" in rungs["law"]
    assert "ΔQ = −Σh/(2·Σ|h/Q|)" in rungs["formula"]
    assert not re.search(r"\d\d", rungs["law"] + rungs["formula"] + rungs["steps"])
    assert re.search("41[.,]75", rungs["solution"])
    assert not re.search(r"398[.,\s]7", rungs["solution"])  # the pressure, which is asked next


def test_a_resistance_is_a_smaller_question(two_loops):
    first = ladder.smaller_fields(two_loops, "Q_AB", "en")[0]
    marks = [ladder.smaller_marks(two_loops, {first.name: r}, "en") for r in ("2066", "2500")]
    assert [one[first.name].verdict for one in marks] == ["correct", "incorrect"]


def test_a_solution_stops_before_the_tables_that_answer_another_question():
    variant = exercise(mesh(), {"Q_1": "flow(AB)", "Q_2": "flow(BC)"}).variant()
    early = ladder.solution(variant, "Q_1", "en", ())
    assert list(tables(early))[-1] == "Round 1, loop I"
    assert not re.search(r"21\.4|0\.0214", repr(early) + variant.help("Q_1")[-1].text)
    assert "Balanced flows" in tables(ladder.solution(variant, "Q_1", "en", ["Q_2"]))
    assert "tables for question 1" in variant.help("Q_2")[0].text


def test_the_main_needs_no_table():
    variant = exercise(mesh(), {"Q": "flow(RA)"}).variant()
    assert not tables(pages.correction(variant, "en"))


def test_solve_prints_the_tables_before_the_answers(capsys, monkeypatch):
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    assert commands.solve(TWO_LOOPS, None, {}, as_json=False) == 0
    working, answers = capsys.readouterr().out.split("Réponses")
    assert "ΔQ = −(−1,308)/(2·0,4947) = 1,32" in working
    assert "Q_AB = 41,75" in answers
