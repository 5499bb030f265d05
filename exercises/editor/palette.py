"""Offer what can be added at each place of the drawing, and put it into the file."""

import json
from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from functools import partial

from exercises.editor import additions, names
from exercises.editor.draft_data import (
    Data,
    append,
    free_name,
    get,
    list_at,
    mapping_at,
    put,
    text_at,
)
from exercises.editor.names import NODES, PIPES, UNKNOWNS
from exercises.editor.parsed_drafts import read
from exercises.editor.removals import pipes_at
from solver.exercise.document import Location
from solver.exercise.schema.installation import ReadingSpec
from solver.exercise.schema.keys import keys_of
from solver.exercise.schema.nodes import NODES as NODE_KINDS
from solver.exercise.schema.parts import PARTS, FittingSpec
from solver.text import Text

_START = Text("Start from", "Partir de")
_BECOME = Text("Turn it into", "Le remplacer par")
_PIPEWORK = Text("Add pipework", "Ajouter à la tuyauterie")
_PARTS = Text("Add here", "Ajouter ici")
_INSTRUMENTS = Text("Measure here", "Mesurer ici")
_FORCES = Text("Forces", "Forces")

_TANK = {"kind": "reservoir", "level": "2 m"}
_LINK = {"from": "A", "to": "B"}
_STARTS: dict[str, tuple[Text, Data, Data, Data]] = {
    "reservoir": (
        Text("A reservoir", "Un réservoir"),
        _TANK, {"kind": "outlet", "z": "0"}, {"diameter": "50 mm"},
    ),
    "section": (
        Text("A pipe that carries a flow", "Une conduite en écoulement"),
        {"kind": "section", "z": "0"}, {"kind": "section", "z": "0"},
        {"diameter": "50 mm", "flow": "5 L/s"},
    ),
    "atmosphere": (
        Text("An air intake", "Une prise d’air"),
        {"kind": "atmosphere"}, {"kind": "outlet"},
        {"diameter": "300 mm", "along": [{"fan": "F", "pressure_rise": "500 Pa"}]},
    ),
    "gate": (
        Text("A sluice gate", "Une vanne de fond"),
        {"kind": "channel", "depth": "2 m", "width": "1 m"}, {"kind": "gate", "depth": "0.4 m"}, {},
    ),
    "weir": (
        Text("A weir", "Un déversoir"),
        _TANK,
        {"kind": "weir", "shape": "rectangular", "crest": "1.7 m", "width": "1 m", "Cd": "0.62"},
        {},
    ),
}  # fmt: skip
_FITTINGS = {"entrance": "0.5", "bend": "0.3", "valve": "2", "exit": "1", "other": "5"}
_FITTING_NAMES = {
    **keys_of(FittingSpec)["fitting"].options,
    "bend": Text("Loss in a bend", "Perte dans un coude"),
    "other": Text("Other local losses", "Autres pertes singulières"),
}
_READING_NAMES = keys_of(ReadingSpec)["kind"].options
# Each with the name that its reading takes as an unknown, and a value.
_READINGS = {
    "gauge": ("p", "100 kPa"),
    "piezometer": ("h", "1 m"),
    "manometer": ("h", "100 mm"),
    "pitot": ("h", "0.1 m"),
}
_CHANGE = Text("Change of diameter", "Changement de diamètre")
_BRANCHES = {
    "outlet": Text("Branch to a free jet", "Branche vers un jet libre"),
    "reservoir": Text("Branch to a reservoir", "Branche vers un réservoir"),
}
_SOLIDS = {
    "fitting": Text("Force on a bend or a nozzle", "Force sur un coude ou une buse"),
    "vane": Text("Vane in the jet", "Aube dans le jet"),
    "plate": Text("Plate in the jet", "Plaque dans le jet"),
}


@dataclass(frozen=True)
class Tool:
    """A button of the palette. Each of its `ways` adds the thing, and returns where it is."""

    key: str
    group: Text
    label: Text
    ways: tuple[Callable[[Data], Location], ...]


def use(tool: Tool, data: Data) -> Location:
    """Add a thing in the first of its ways that gives a sound exercise, or else in the first."""
    for way in tool.ways if len(tool.ways) > 1 else ():
        way(trial := deepcopy(data))
        if read(json.dumps(trial | {"cases": {}, "questions": {}})).exercise:
            return way(data)
    return tool.ways[0](data)


def tools_at(data: Data, path: Location, slot: int) -> Iterator[Tool]:
    """Yield what can be added at a part; on a pipe, after `slot` of its parts."""
    kinds = {text_at(node, ("kind",)) for node in mapping_at(data, NODES).values()}
    if not get(data, ("installation",)):
        for key, (label, *_) in _STARTS.items():
            yield Tool(key, _START, label, (partial(_start, key),))
    elif kinds & {"channel", "gate", "weir"}:
        return
    elif path[:-1] == NODES:
        yield from _at_a_node(data, str(path[-1]))
    elif path[:2] == PIPES and mapping_at(data, path[:3]):
        point = text_at(data, (*path, "point"))
        yield from _on_a_pipe(
            data, str(path[2]), int(path[4]) + 1 if len(path) > 4 else slot, point
        )
    if len(_cuts(data)) > 1 and not get(data, ("installation", "control_volumes")):
        yield Tool("force", _FORCES, _SOLIDS["fitting"], (partial(_add_solid, "fitting", ""),))


def _kind(data: Data, node: str) -> str:
    return text_at(data, (*NODES, node, "kind"))


def _at_a_node(data: Data, name: str) -> Iterator[Tool]:
    kind, pipes = _kind(data, name), pipes_at(data, name)
    if len(pipes) == 1:
        is_first = text_at(data, (*PIPES, pipes[0], "from")) == name
        for other in (
            ("reservoir", "section")
            if is_first
            else ("reservoir", "outlet", "section", "closed_end")
        ):
            if other != kind:
                yield Tool(other, _BECOME, NODE_KINDS[other].name, (partial(_become, name, other),))
    if kind in ("junction", "reservoir"):
        for end, label in _BRANCHES.items():
            yield Tool(f"to_{end}", _PIPEWORK, label, (partial(_branch, name, end),))
    if kind == "section":
        yield from _instruments(data, lambda _: name)
    if kind == "outlet":
        for solid in ("vane", "plate"):
            yield Tool(solid, _FORCES, _SOLIDS[solid], (partial(_add_solid, solid, name),))


def _on_a_pipe(data: Data, pipe: str, slot: int, point: str) -> Iterator[Tool]:
    start, end = (_kind(data, text_at(data, (*PIPES, pipe, one))) for one in ("from", "to"))
    present = {text_at(part, ("fitting",)) for part in list_at(data, (*PIPES, pipe, "along"))}
    fits = {"entrance": start in ("reservoir", "atmosphere"), "exit": end == "reservoir"}
    draws_air = any(_kind(data, node) == "atmosphere" for node in mapping_at(data, NODES))
    for machine in ("fan",) if draws_air else ("pump", "turbine"):
        ways = [
            partial(_add_machine, machine, pipe, slot, is_sought) for is_sought in (True, False)
        ]
        yield Tool(machine, _PARTS, PARTS[machine].name, tuple(ways))
    for kind, k in _FITTINGS.items():
        if kind not in fits or (fits[kind] and kind not in present):
            way = partial(_insert, {"fitting": kind, "K": k}, pipe, slot)
            yield Tool(kind, _PARTS, _FITTING_NAMES[kind], (way,))
    yield Tool("point", _PARTS, PARTS["point"].name, (partial(_add_point, pipe, slot),))
    yield Tool("change", _PIPEWORK, _CHANGE, (partial(_split, pipe, slot),))
    for kind, label in _BRANCHES.items():
        yield Tool(f"to_{kind}", _PIPEWORK, label, (partial(_fork, pipe, slot, kind),))
    yield from _instruments(
        data, lambda draft: point or text_at(draft, (*_add_point(pipe, slot, draft), "point"))
    )


def _instruments(data: Data, place: Callable[[Data], str]) -> Iterator[Tool]:
    for kind in _READINGS:
        if kind != "manometer" or _tappings(data):
            ways = [partial(_add_reading, kind, place, is_sought) for is_sought in (True, False)]
            yield Tool(kind, _INSTRUMENTS, _READING_NAMES[kind], tuple(ways))


def _start(key: str, data: Data) -> Location:
    _, first, last, pipe = deepcopy(_STARTS[key])
    data["installation"] = {"nodes": {"A": first, "B": last}, "pipes": {"1": _LINK | pipe}}
    if key == "atmosphere":
        put(data, ("conventions", "fluid"), "air")
    _file_under(data, {"gate": "channels", "weir": "channels", "section": "measurement"}.get(key))
    return (*NODES, "A")


def _file_under(data: Data, topic: str | None) -> None:
    """Give a draft that began blank the topic that its drawing suggests."""
    if topic and not data.get("statement") and data.get("topic") in ("tanks", "measurement"):
        data["topic"] = topic


def _become(name: str, kind: str, data: Data) -> Location:
    old, (pipe,) = mapping_at(data, (*NODES, name)), pipes_at(data, name)
    height, key = old.get("level") or old.get("z") or "0", "level" if kind == "reservoir" else "z"
    put(data, (*NODES, name), {"kind": kind, key: height})
    is_first = text_at(data, (*PIPES, pipe, "from")) == name
    along, mouth = list_at(data, (*PIPES, pipe, "along")), "entrance" if is_first else "exit"
    along[:] = [part for part in along if get(part, ("fitting",)) != mouth]
    if kind == "reservoir" and not is_first:
        _insert({"fitting": "exit", "K": "1"}, pipe, 0, data)
    return (*NODES, name)


def _insert(part: Data, pipe: str, slot: int, data: Data) -> Location:
    path = (*PIPES, pipe, "along")
    along = list_at(data, path)
    put(data, path, [*along[:slot], dict(part), *along[slot:]])
    return (*path, additions.keep_the_ends(list_at(data, path), min(slot, len(along))))


def _add_machine(kind: str, pipe: str, slot: int, is_sought: bool, data: Data) -> Location:
    """Add a machine. One whose head is sought needs a given flow, as in most problems."""
    machine = additions.listed(data, (), kind) | additions.distance(
        list_at(data, (*PIPES, pipe, "along"))[:slot]
    )
    if is_sought:
        key, stem, unit = ("pressure_rise", "dp", "Pa") if kind == "fan" else ("head", "H", "m")
        machine[key] = _new_unknown(data, f"{stem}_{machine[kind]}", unit)
        givens = {"flow", "speed", "mass_flow", "volume", "reynolds"}
        if not any(
            givens & mapping_at(data, (*PIPES, one)).keys() for one in mapping_at(data, PIPES)
        ):
            put(data, (*PIPES, pipe, "flow"), "1 m3/s" if kind == "fan" else "5 L/s")
    _file_under(data, "machines")
    return _insert(machine, pipe, slot, data)


def _new_unknown(data: Data, stem: str, unit: str) -> str:
    name = free_name(stem, names.names_in_space(data, "symbol"))
    put(data, (*UNKNOWNS, name), unit)
    return name


def _add_point(pipe: str, slot: int, data: Data) -> Location:
    point = additions.listed(data, (*PIPES, pipe, "along"), "point")
    point |= (
        additions.distance(list_at(data, (*PIPES, pipe, "along"))[:slot]) if "at" in point else {}
    )
    if not any(
        {"z", "level"} & one.keys()
        for one in mapping_at(data, NODES).values()
        if isinstance(one, dict)
    ):
        del point["z"]
    return _insert(point, pipe, slot, data)


def _split(name: str, slot: int, data: Data) -> Location:
    """Cut a pipe in two at a new junction, and return the second."""
    pipe, junction = mapping_at(data, (*PIPES, name)), additions.add_node(data, "junction")
    nodes, end, along = mapping_at(data, NODES), text_at(pipe, ("to",)), list_at(pipe, ("along",))
    nodes[junction] = {"kind": "junction"}
    if end in nodes:
        nodes[end] = nodes.pop(end)
    second = additions.put_pipe(data, junction, end, like=pipe)
    slot = max(slot, sum(get(part, ("fitting",)) == "entrance" for part in along))
    slot = min(slot, sum(get(part, ("fitting",)) != "exit" for part in along))
    pipe["to"] = junction
    for one, parts in ((pipe, along[:slot]), (second, along[slot:])):
        one.pop("along", None)
        one |= {"along": parts} if parts else {}
    return (*PIPES, [*mapping_at(data, PIPES)][-1])


def _branch(start: str, kind: str, data: Data) -> Location:
    end = additions.add_node(data, kind)
    pipe = additions.put_pipe(data, start, end)
    pipe |= {"along": [{"fitting": "exit", "K": "1"}]} if kind == "reservoir" else {}
    _file_under(data, "networks")
    return (*NODES, end)


def _fork(pipe: str, slot: int, kind: str, data: Data) -> Location:
    return _branch(text_at(data, (*_split(pipe, slot, data), "from")), kind, data)


def _tappings(data: Data) -> list[str]:
    """List the places where an instrument can be, along the pipes."""
    found = []
    for pipe in mapping_at(data, PIPES).values():
        start, end = (
            [one] * (_kind(data, one) == "section")
            for one in (text_at(pipe, ("from",)), text_at(pipe, ("to",)))
        )
        found += [*start, *names.along({"pipes": {"": pipe}}, "point"), *end]
    return found


def _add_reading(kind: str, place: Callable[[Data], str], is_sought: bool, data: Data) -> Location:
    at, (stem, value) = place(data), _READINGS[kind]
    if is_sought:
        value = _new_unknown(data, f"{stem}_{at.strip('_')}", value.partition(" ")[2])
    reading: Data = {"kind": kind, "at": at, "value": value}
    if kind == "manometer":
        places = _tappings(data)
        rank = min(places.index(at), len(places) - 2) if at in places else 0
        reading |= {"at": places[rank : rank + 2], "density": "13600 kg/m3"}
    append(data, ("installation", "readings"), reading)
    return ("installation", "readings", len(list_at(data, ("installation", "readings"))) - 1)


def _cuts(data: Data) -> list[str]:
    """List where a control volume can cut the flow: at sections and jets, or else at points too."""
    ends = [one for one in mapping_at(data, NODES) if _kind(data, one) in ("section", "outlet")]
    return (
        ends
        if len(ends) > 1
        else [*names.along(mapping_at(data, ("installation",)), "point"), *ends]
    )


def _add_solid(kind: str, outlet: str, data: Data) -> Location:
    name = free_name(
        "S", [*names.names_in_space(data, "volume"), *names.names_in_space(data, "place")]
    )
    path = ("installation", "control_volumes", name)
    if kind == "fitting":
        put(data, path, {"ports": dict.fromkeys(_cuts(data), "0")})
        kinds = {_kind(data, node) for node in mapping_at(data, NODES)}
        readings = {text_at(one, ("kind",)) for one in list_at(data, ("installation", "readings"))}
        if kinds <= {"section", "junction"} and readings <= {"manometer", "piezometers", "pitot"}:
            _add_reading("gauge", lambda _: _cuts(data)[0], False, data)  # a force needs a pressure
    else:
        put(
            data, path, {"kind": kind, "ports": {outlet: "120 deg" if kind == "vane" else "90 deg"}}
        )
    _file_under(data, "forces")
    return path
