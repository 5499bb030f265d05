"""Steps are derived for installations that no exercise of the bank resembles.

Making a variant holds every step against the numerical solution, and fails if they differ.
"""

import pytest

from solver.formulas.dimensions import require_dimension
from solver.marking.slips import slips
from solver.presentation import pages
from tests.solver.networks import random_line, random_network
from tests.solver.writing import exercise

FORMS = ["m", "Pa", "J/kg"]


def everything(installation):
    finds = {}
    for name, pipe in installation["pipes"].items():
        for kind in (
            "speed",
            "flow",
            "reynolds",
            "friction_factor",
            "friction_loss",
            "fitting_loss",
            "loss",
        ):
            finds[f"{kind}_{name}"] = f"{kind}({name})"
        for part in pipe["along"]:
            kinds = (
                ("pressure", "head", "absolute_pressure", "npsh", "piezometric_head")
                if "point" in part
                else ()
            )
            finds |= {f"{kind}_{part['point']}": f"{kind}({part['point']})" for kind in kinds}
            if {"pump", "turbine"} & set(part):
                finds |= {kind: f"{kind}(P)" for kind in ("machine_head", "shaft_power")}
    return finds | {"lost": "loss(A, B)", "drop": "pressure_drop(M0, B)", "last": "head(B)"}


def assert_sound(variant):
    for step in variant.scheme.program.steps.values():
        if not step.metric and not step.implicit:
            require_dimension(step.formula, step.dimension, variant.scheme.dimensions)
    answered = {block.question for block in pages.correction(variant, "fr")}
    assert answered >= set(variant.answers)


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.slow
def test_every_quantity_of_a_line(seed):
    installation, data = random_line(seed)
    finds = list(everything(installation).items())
    start = seed % len(finds)  # the order of the questions decides the route
    finds = dict((finds[start:] + finds[:start])[:: -1 if seed % 2 else 1][:40])
    assert_sound(
        exercise(
            installation, finds, data=data, conventions={"bernoulli": FORMS[seed % 3]}
        ).variant()
    )


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize(("sought", "unit"), [("z_A", "m"), ("D", "m"), ("L", "m"), ("K", "")])
@pytest.mark.slow
def test_an_inverse_problem_returns_the_value_that_made_its_data(seed, sought, unit):
    installation, data = random_line(seed)
    first = installation["pipes"]["p0"]
    if first.get("friction") == "ideal":
        first["friction"] = "blasius"  # or else nothing would fix the length
    flow = exercise(installation, {"Q": "flow(p0)"}, data=data).variant().answers["Q"]
    made = float(data.pop(sought).split()[0])
    first["flow"] = f"{flow!r} m3/s"
    installation["unknowns"] = {sought: unit}
    variant = exercise(
        installation, {sought: sought}, data=data, conventions={"bernoulli": FORMS[seed % 3]}
    ).variant()
    assert variant.answers[sought] == pytest.approx(made, rel=1e-7)
    assert_sound(variant)


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.slow
def test_the_flows_and_heads_of_a_network(seed):
    network = random_network(seed, 6, [{"f": 0.02}, {"hazen_williams": 130}, None][seed % 3])
    finds = {f"Q_{name}": f"flow({name})" for name in network["pipes"]}
    finds |= {f"H_{name}": f"head({name})" for name in network["nodes"]}
    assert_sound(exercise(network, dict(list(finds.items())[:: -1 if seed % 2 else 1])).variant())


def test_a_large_network_is_marked_without_trying_every_mistake():
    network = next(n for seed in range(500) if len((n := random_network(seed, 30))["pipes"]) == 50)
    variant = exercise(network, {"Q": "flow(p3)"}).variant()
    assert slips(variant.scheme) == ()
    assert variant.mark({"Q": repr(variant.answers["Q"] * 1.3)})["Q"].verdict == "incorrect"
