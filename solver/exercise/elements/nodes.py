"""Reading reservoirs, junctions, sections and outlets."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from solver.exercise.elements.entries import Entry, Source, as_written
from solver.exercise.schema.keys import Spec
from solver.exercise.schema.nodes import (
    AnyNodeSpec,
    JunctionSpec,
    OutletSpec,
    ReservoirSpec,
    SectionSpec,
)
from solver.exercise.scope import only_one
from solver.formulas.tree import ONE
from solver.hydraulics import installation as model
from solver.quantities import dimensions as dims
from solver.text import Refusal, Text

_TOO_MANY_COEFFICIENTS = Text(
    "Cd is Cc times Cv: give at most two of the three",
    "Cd est le produit de Cc par Cv : n’en donnez que deux au plus",
)


def _bore(spec: Spec, entry: Entry) -> model.Bore | None:
    if only_one(spec, "diameter", "area", required=False) is None:
        return None
    return model.Bore(entry.optional("diameter"), entry.optional("area", dims.AREA))


def _reservoir(name: str, spec: ReservoirSpec, entry: Entry) -> model.Node:
    return model.Reservoir(
        name=name,
        z=entry.size("level"),
        pressure=entry.optional("pressure", dims.PRESSURE),
        bore=_bore(spec, entry),
        narrow=spec.narrow,
        inflow=entry.optional("inflow", dims.FLOW),
        bottom=entry.optional("bottom"),
    )


def _junction(name: str, spec: JunctionSpec, entry: Entry) -> model.Node:
    # The elevation of an unlabelled junction is for the drawing only.
    z = (replace(entry, naming=as_written) if name.startswith("_") else entry).size("z")
    return model.Junction(name=name, z=z, demand=entry.optional("demand", dims.FLOW))


def _section(name: str, spec: SectionSpec, entry: Entry) -> model.Node:
    return model.Section(name=name, z=entry.size("z"), into_pump=spec.into_pump)


def _outlet(name: str, spec: OutletSpec, entry: Entry) -> model.Node:
    cc, cv, cd = (entry.optional(key, dims.NONE) for key in ("Cc", "Cv", "Cd"))
    if cc and cv and cd:
        raise Refusal(_TOO_MANY_COEFFICIENTS)
    return model.Outlet(
        name=name,
        z=entry.size("z"),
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
}


def read_node(source: Source, name: str, spec: AnyNodeSpec) -> model.Node:
    entry = Entry(source, spec, ("nodes", name)).of(name)
    with entry.at():
        return replace(_NODES[spec.kind](name, spec, entry), x=entry.optional("x", None))
