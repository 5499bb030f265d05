"""The network solver against EPANET 2.2, an independent program."""

import warnings

import pytest
import wntr

from solver import parse_exercise
from tests.solver.networks import random_network
from tests.solver.writing import source

FOOT = 0.3048
# EPANET works in feet, with these values.
CONVENTIONS = {"g": f"{32.2 * FOOT} m/s2", "nu": f"{1.1e-5 * FOOT**2} m2/s"}
NETWORKS = 200


def number(text):
    return float(str(text).split()[0])


def epanet_flows(network, folder):
    model = wntr.network.WaterNetworkModel()
    with warnings.catch_warnings(action="ignore"):  # that roughnesses are not converted
        model.options.hydraulic.headloss = "D-W"
    model.options.hydraulic.inpfile_units = "CFS"  # its other flow units have rounded factors
    model.options.hydraulic.accuracy = 1e-8
    for name, node in network["nodes"].items():
        if node["kind"] == "reservoir":
            model.add_reservoir(name, base_head=number(node["level"]))
        else:
            model.add_junction(name, base_demand=number(node["demand"]) / 1000)
    for name, pipe in network["pipes"].items():
        sizes = number(pipe["length"]), number(pipe["diameter"]), number(pipe["roughness"]) / 1000
        model.add_pipe(name, pipe["from"], pipe["to"], *sizes, minor_loss=pipe["along"][0]["K"])
    results = wntr.sim.EpanetSimulator(model).run_sim(str(folder / "network"))
    return results.link["flowrate"].iloc[0].to_dict()


def our_flows(network):
    questions = {"unused": {"text": "-", "formula": "g"}}
    exercise = parse_exercise(source(network, conventions=CONVENTIONS, questions=questions))
    return exercise.variant().flows[""].pipes


def largest_gap(count, folder):
    """Over `count` turbulent networks, the largest gap in a flow, over that network's largest
    flow."""
    gaps, seed = [], 0
    while len(gaps) < count:
        network = random_network(seed := seed + 1, most_junctions=4 + seed % 17)
        ours = our_flows(network)
        if min(pipe.reynolds for pipe in ours.values()) > 4000:  # below, EPANET blends two laws
            theirs = epanet_flows(network, folder)
            gap = max(abs(ours[name].flow - flow) for name, flow in theirs.items())
            gaps.append(gap / max(map(abs, theirs.values())))
    return max(gaps)


@pytest.mark.slow
def test_flows_agree_within_a_hundredth_of_a_percent(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # EPANET leaves scratch files where it runs
    assert largest_gap(NETWORKS, tmp_path) == pytest.approx(0, abs=1e-4)
