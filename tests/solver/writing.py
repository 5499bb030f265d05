"""Exercises for tests, written as Python data. JSON is YAML."""

import json
from functools import cache
from pathlib import Path

import solver

BANK = Path(__file__).parents[2] / "exercises" / "bank"
SLUGS = sorted(path.stem for path in BANK.glob("*.yaml"))


@cache
def bank(slug):
    return solver.load_exercise(BANK / f"{slug}.yaml")


def source(installation=None, finds=None, *, data=None, conventions=None, **more):
    """`finds` maps each question's key to what it asks, and `data` each parameter to its value."""
    file = {
        "format": 1,
        "slug": "test",
        "title": "Test",
        "topic": "losses",
        "level": 1,
        "statement": "A test.",
        "conventions": {"g": "9.81 m/s2", **(conventions or {})},
        "parameters": {
            name: {"label": name, "value": value} for name, value in (data or {}).items()
        },
        "questions": {key: {"text": key, "find": find} for key, find in (finds or {}).items()},
    }
    return json.dumps(
        file | ({"installation": installation} if installation else {}) | more, indent=1
    )


def exercise(*args, **kwargs):
    return solver.parse_exercise(source(*args, **kwargs))


def answers(*args, **kwargs):
    return exercise(*args, **kwargs).variant().answers


def tank(level, **more):
    return {"kind": "reservoir", "level": level, **more}


def jet(z, **more):
    return {"kind": "outlet", "z": z, **more}


def junction(z=0, **more):
    return {"kind": "junction", "z": z, **more}


def section(z=0):
    return {"kind": "section", "z": z}


def pipe(start, end, diameter="0.1 m", **more):
    return {"from": start, "to": end, "diameter": diameter, **more}


def line(start, end, unknowns=None, **more):
    """One pipe p, from A to B."""
    return {
        "nodes": {"A": start, "B": end},
        "pipes": {"p": pipe("A", "B", **more)},
        "unknowns": unknowns or {},
    }


def asked(find, unit):
    return {"text": "?", "find": find, "unit": unit}
