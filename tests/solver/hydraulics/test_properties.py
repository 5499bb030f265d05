"""What holds of any installation, on seeded random ones."""

import math
from itertools import pairwise

import pytest

from solver.hydraulics.installation import Machine
from tests.solver.networks import random_line, random_network
from tests.solver.writing import exercise

G = 9.81


def solved(installation, data=None):
    questions = {"unused": {"text": "-", "formula": "g"}}
    return exercise(installation, data=data, questions=questions).variant().flows[""]


def number(text):
    return float(str(text).split()[0])


@pytest.mark.parametrize("seed", range(25))
def test_mass_balances_and_energy_closes_in_a_network(seed):
    network = random_network(seed, most_junctions=12, friction={"f": 0.02})
    flow = solved(network)
    for name, node in network["nodes"].items():
        if node["kind"] == "reservoir":
            assert flow.heads[name] == number(node["level"])
            continue
        signs = {
            key: (p["to"] == name) - (p["from"] == name) for key, p in network["pipes"].items()
        }
        arriving = sum(sign * flow.pipes[key].flow for key, sign in signs.items())
        assert arriving == pytest.approx(number(node["demand"]) / 1000, abs=1e-10)
    # With one head at each node, a balance on every pipe closes every path and loop.
    for key, pipe in network["pipes"].items():
        diameter = number(pipe["diameter"])
        speed = flow.pipes[key].flow / (math.pi * diameter**2 / 4)
        loss = (
            (0.02 * number(pipe["length"]) / diameter + pipe["along"][0]["K"])
            * speed
            * abs(speed)
            / (2 * G)
        )
        assert flow.heads[pipe["from"]] - flow.heads[pipe["to"]] == pytest.approx(loss, abs=1e-8)


@pytest.mark.parametrize("seed", range(40))
def test_only_a_pump_raises_the_energy_line(seed):
    flow = solved(*random_line(seed))
    heads = [(flow.heads["A"], False)]
    for name, pipe in flow.pipes.items():
        for stop in pipe.stops:
            heads += [
                (stop.before, False),
                (stop.after, isinstance(stop.part, Machine) and stop.part.kind == "pump"),
            ]
        heads += [(pipe.end_head, False), (flow.heads[flow.installation.pipes[name].end], False)]
    for (before, _), (after, pumped) in pairwise(heads):
        assert after > before if pumped else after <= before + 1e-9


def test_fifty_pipes_are_solved():
    network = next(n for seed in range(500) if len((n := random_network(seed, 30))["pipes"]) == 50)
    flow = solved(network)
    supplied = sum(
        flow.pipes[key].flow for key, pipe in network["pipes"].items() if pipe["from"][0] == "R"
    )
    assert supplied == pytest.approx(
        sum(number(n.get("demand", 0)) for n in network["nodes"].values()) / 1000
    )
