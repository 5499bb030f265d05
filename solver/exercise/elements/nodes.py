"""Reading each kind of node."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from solver.exercise.elements.entries import Entry, Source, as_written
from solver.exercise.elements.open_flow import read_channel, read_gate, read_weir
from solver.exercise.schema.keys import Spec
from solver.exercise.schema.nodes import (
    AnyNodeSpec,
    JunctionSpec,
    NodeSpec,
    OutletSpec,
    ReservoirSpec,
    SectionSpec,
)
from solver.exercise.scope import only_one
from solver.formulas.algebra import tidy
from solver.formulas.tree import ONE, Expr
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.text import Refusal, Text

_SHAPES = Text(
    "a tank with a shape needs its diameter and its bottom, and no area; a lying_cylinder needs"
    " its length too; only a cone has a height and a bottom_diameter",
    "un réservoir qui a une forme (shape) demande diameter et bottom, sans area ; un cylindre"
    " couché demande aussi length ; seul un cône a height et bottom_diameter",
)
_TOO_MANY_COEFFICIENTS = Text(
    "Cd is Cc times Cv: give at most two of the three",
    "Cd est le produit de Cc par Cv : n’en donnez que deux au plus",
)


def _bore(spec: Spec, entry: Entry) -> model.Bore | None:
    if only_one(spec, "diameter", "area", required=False) is None:
        return None
    return model.Bore(entry.optional("diameter"), entry.optional("area", dims.AREA))


def _shape(spec: ReservoirSpec, entry: Entry, level: Expr) -> model.Shape | None:
    given = spec.model_fields_set & {"area", "height", "bottom_diameter", "length"}
    allowed = {None: {"area"}, "cone": {"height", "bottom_diameter"}, "lying_cylinder": {"length"}}
    is_whole = spec.diameter and spec.bottom and (spec.length or spec.shape != "lying_cylinder")
    if given - allowed.get(spec.shape, set()) or (spec.shape and not is_whole):
        raise Refusal(_SHAPES)
    if spec.shape is None:
        return None
    bottom, diameter = entry.size("bottom"), entry.size("diameter")
    usual = tidy(level - bottom) if spec.shape == "cone" else diameter
    size = entry.optional("length") or entry.optional("height") or usual
    return model.Shape(spec.shape, bottom, diameter, size, entry.size("bottom_diameter"))


def _reservoir(name: str, spec: ReservoirSpec, entry: Entry) -> model.Node:
    level = entry.size("level")
    shape = _shape(spec, entry, level)
    only_one(spec, "pressure", "absolute_pressure", required=False)
    absolute = entry.pressure("absolute_pressure")
    return model.Reservoir(
        name=name,
        z=level,
        pressure=absolute - model.P_ATM if absolute else entry.pressure("pressure"),
        bore=None if shape else _bore(spec, entry),
        shape=shape,
        narrow=spec.narrow,
        inflow=entry.optional("inflow", dims.FLOW),
        bottom=shape.bottom if shape else replace(entry, naming=as_written).optional("bottom"),
    )


def _junction(name: str, spec: JunctionSpec, entry: Entry) -> model.Node:
    # The elevation of an unlabelled junction is for the drawing only.
    z = (replace(entry, naming=as_written) if name.startswith("_") else entry).optional("z")
    elsewhere = entry.source.some_level
    return model.Junction(
        name=name,
        z=z or entry.source.scope.formula(elsewhere or "0"),
        has_elevation=z is not None or elsewhere is None,
        demand=entry.optional("demand", dims.FLOW),
    )


def _section(name: str, spec: SectionSpec, entry: Entry) -> model.Node:
    return model.Section(name=name, z=entry.elevation(), into_pump=spec.into_pump)


def _outlet(name: str, spec: OutletSpec, entry: Entry) -> model.Node:
    cc, cv, cd = (entry.optional(key, dims.NONE) for key in ("Cc", "Cv", "Cd"))
    if cc and cv and cd:
        raise Refusal(_TOO_MANY_COEFFICIENTS)
    return model.Outlet(
        name=name,
        z=entry.elevation(),
        ground=entry.optional("ground"),
        angle=entry.optional("angle", dims.ANGLE),
        bore=_bore(spec, entry),
        contraction=cc or (cd / (cv or ONE) if cd else ONE),
        speed_coefficient=cv or (cd / cc if cd and cc else ONE),
    )


_NODES: dict[str, Callable[[str, Any, Entry], model.Node]] = {
    "reservoir": _reservoir,
    "junction": _junction,
    "section": _section,
    "outlet": _outlet,
    "closed_end": lambda name, _, entry: model.ClosedEnd(name=name, z=entry.elevation()),
    "atmosphere": lambda name, _, entry: model.Atmosphere(name=name, z=entry.elevation()),
    "channel": read_channel,
    "gate": read_gate,
    "weir": read_weir,
}


def read_node(source: Source, name: str, spec: AnyNodeSpec) -> model.Node:
    entry = Entry(source, spec, ("nodes", name)).of(name)
    with entry.at():
        node = _NODES[spec.kind](name, spec, entry)
        return replace(node, x=entry.optional("x", None)) if isinstance(spec, NodeSpec) else node
