"""Short ways to build and solve an installation, without the exercise format."""

import math

from solver.figures.drawing.notation import FigureNotation
from solver.formulas.parser import parse_formula
from solver.formulas.tree import Number
from solver.hydraulics.installation import (
    Bore,
    ControlVolume,
    Fitting,
    Installation,
    Junction,
    Law,
    Machine,
    Outlet,
    Pipe,
    Point,
    Reading,
    Reservoir,
    Section,
)
from solver.hydraulics.network import solve

WATER = {"g": 9.81, "rho": 1000.0, "nu": 1e-6, "p_atm": 101325.0, "p_v": 2340.0}
_WORDS = {"name", "kind", "count", "arrangement", "start", "end", "reversible", "plan"}
_UNITS = {"D": ("mm", 1e3), "d": ("mm", 1e3), "Q": ("L/s", 1e3), "p": ("kPa", 1e-3)}
_UNITS |= {"alpha": ("°", 180 / math.pi), "K": ("", 1), "f": ("", 1), "rho": ("kg/m³", 1)}


def formula(text):
    return parse_formula(text) if isinstance(text, str) else Number(float(text))


def make(model, **fields):
    return model(
        **{
            key: value
            if key in _WORDS or not isinstance(value, str | int | float)
            else formula(value)
            for key, value in fields.items()
        }
    )


def tank(name, z, area=None, **more):
    return make(Reservoir, name=name, z=z, bore=area and make(Bore, area=area), **more)


def joint(name, z=0, **more):
    return make(Junction, name=name, z=z, **more)


def cut(name, z=0, **more):
    return make(Section, name=name, z=z, **more)


def outlet(name, z=0, nozzle=None, **more):
    return make(Outlet, name=name, z=z, bore=nozzle and Bore(formula(nozzle)), **more)


def point(name, z, **more):
    return make(Point, name=name, z=z, **more)


def fitting(kind, k=None, **more):
    return make(Fitting, kind=kind, k=k, **more)


def pump(**more):
    return make(Machine, **{"name": "P", "kind": "pump", **more})


def pipe(name, start, end, bore, length=None, *along, **more):
    friction = (Law("fixed", formula("f")) if length else Law("ideal"),)
    sizes = {"bore": Bore(formula(bore)), "length": length, "friction": friction, "along": along}
    return make(Pipe, name=name, start=start, end=end, **sizes | more)


def reading(kind, places, value, **more):
    return make(Reading, kind=kind, places=tuple(places), value=value, **more)


def volume(kind, ports, **more):
    angles = tuple((place, formula(angle)) for place, angle in ports.items())
    return {"V": make(ControlVolume, name="V", kind=kind, ports=angles, **more)}


def solved(pieces, data, unknowns=(), volumes=None):
    installation = Installation(
        nodes={p.name: p for p in pieces if not isinstance(p, Pipe | Reading)},
        pipes={p.name: p for p in pieces if isinstance(p, Pipe)},
        readings=tuple(p for p in pieces if isinstance(p, Reading)),
        unknowns=tuple(unknowns),
        volumes=volumes or {},
        cavitation="note",
    )
    return solve(installation, {**WATER, "f": 0.02, **data})


def notation_of(flow, language="en"):
    data = {}
    for name, value in flow.values.items():
        if name not in flow.installation.unknowns:
            unit, factor = _UNITS.get(name.split("_")[0], ("m", 1))
            data[name] = f"{value * factor:.4g} {unit}".strip().replace(" °", "°")
    return FigureNotation(language, {}, data, "SI", {})
