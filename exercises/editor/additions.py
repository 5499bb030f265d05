"""Add the item that each "Add" button asks for: where possible, one that works as it is."""

import re
from copy import deepcopy
from itertools import chain, count
from string import ascii_lowercase, ascii_uppercase
from typing import Any

from exercises.editor import names
from exercises.editor.bound_forms import Control
from exercises.editor.cases import add_case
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
from exercises.editor.languages import words
from exercises.editor.names import NODES, PIPES, UNKNOWNS
from solver.exercise.document import Location
from solver.text import Text, join

_CARRIED_ON = (
    "diameter", "area", "length", "roughness", "friction", "f", "gradient", "hazen_williams"
)  # fmt: skip
_LISTED: dict[str, Any] = {
    "constraint": {},
    "corner": {"z": "0"},
    "dimension": {"from": "0"},
    "fitting": {"fitting": "bend", "K": "0.3"},
    "hint": "",
    "mistake": {},
    "pair": ["", ""],
    "remark": {},
    "row": {},
}
_NODES = {
    "reservoir": {"kind": "reservoir", "level": "0"},
    "junction": {"kind": "junction", "z": "0"},
    "outlet": {"kind": "outlet", "z": "0"},
}
_NEW_DATUM = Text("New datum", "Nouvelle donnée")


def add(data: Data, path: Location, what: str, languages: list[str]) -> int:
    """Add an item at the end of the list or the mapping at this path, and return its rank."""
    if what == "installation":
        nodes = {"A": {"kind": "reservoir", "level": "2 m"}, "B": dict(_NODES["outlet"])}
        pipes = {"1": {"from": "A", "to": "B", "diameter": "50 mm"}}
        put(data, path, {"nodes": nodes, "pipes": pipes})
    elif what == "next_pipe" and mapping_at(data, PIPES):
        _continue_line(data)
    elif what in ("pipe", "next_pipe"):
        _add_pipe(data)
    elif what in _NODES:
        add_node(data, what)
    elif what == "case":
        add_case(data, languages)
    elif what == "law":
        law = text_at(data, path)
        append(data, path, {"law": law or "colebrook"})
    elif (item := listed(data, path, what)) is not None:
        append(data, path, item)
    else:
        key, item = _named(data, path, what, languages)
        put(data, (*path, key), item)
    rank = len(get(data, path)) - 1
    return keep_the_ends(list_at(data, path), rank) if path[-1] == "along" else rank


def keep_the_ends(along: list[Any], rank: int) -> int:
    """Put a pipe's entrance first and its exit last, and return where the part of this rank is."""
    ends = {"entrance": -1, "exit": 1}
    order = sorted(range(len(along)), key=lambda n: ends.get(text_at(along[n], ("fitting",)), 0))
    along[:] = [along[n] for n in order]
    return order.index(rank)


def distance(parts_before: list[Any]) -> Data:
    """Return the `at` of a new part: that of the last one before it, for the teacher to change."""
    before = (text_at(part, ("at",)) for part in reversed(parts_before))
    return {"at": next(filter(None, before), "0")}


def listed(data: Data, path: Location, what: str) -> Any:
    taken = names.names_in_space(data, "place")
    place = distance(list_at(data, path)) if get(data, (*path[:-1], "length")) else {}
    match what:
        case "pump" | "turbine":
            return {what: free_name(what[0].upper(), taken), "head": "10 m"} | place
        case "fan":
            return {what: free_name("F", taken), "pressure_rise": "500 Pa"} | place
        case "point":
            return {"point": _first_free("MNOQRS", taken), "z": "0"} | place
        case "reading":
            return {"kind": "gauge", "at": "".join(names.places(data)[-1:])}
        case "step":
            return {"name": free_name("x", names.names_in_space(data, "symbol"))}
    return deepcopy(_LISTED.get(what))


def _named(data: Data, path: Location, what: str, languages: list[str]) -> tuple[str, Any]:
    siblings, symbols = mapping_at(data, path), names.names_in_space(data, "symbol")
    match what:
        case "parameter":
            return free_name("x", symbols), {"value": "1 m", "label": words(_NEW_DATUM, languages)}
        case "unknown":
            return free_name("X", symbols), "m"
        case "formula_question":
            return free_name("y", symbols), {}
        case "choice_question":
            return free_name("choice", symbols), {"choices": {"a": {}, "b": {}}}
        case "written_question":
            return free_name("why", symbols), {"model_answer": {}}
        case "expression_question":
            return free_name("expression", symbols), {"write": ""}
        case "lines_question":
            return free_name("lines", symbols), {"grade_lines": "true"}
        case "local_symbol":
            return free_name("S", [*symbols, *siblings]), ""
        case "choice":
            return _first_free(ascii_lowercase, list(siblings)), {}
        case "symbol":
            return free_name("f", siblings), "lambda"
        case "volume":
            return free_name("V", siblings), {"ports": {}}
        case "port":
            return _first_free(names.places(data)[::-1], list(siblings)), "0"
    raise ValueError(what)


def _first_free(wanted: str | list[str], taken: list[str]) -> str:
    return next(name for name in chain(wanted, map(str, count(1))) if name not in taken)


def add_node(data: Data, kind: str) -> str:
    wanted = "JK" if kind == "junction" else ""
    name = _first_free(wanted + ascii_uppercase, names.names_in_space(data, "place"))
    put(data, (*NODES, name), dict(_NODES[kind]))
    return name


def put_pipe(data: Data, start: str, end: str, like: Data | None = None) -> Data:
    """Add a pipe between two nodes, like this one or else the last, and return it."""
    last = like or next(reversed(mapping_at(data, PIPES).values()), {"diameter": "50 mm"})
    pipe = {"from": start, "to": end}
    pipe |= {key: deepcopy(last[key]) for key in _CARRIED_ON if get(last, (key,))}
    put(data, (*PIPES, _first_free("", names.names_in_space(data, "place"))), pipe)
    return pipe


def _add_pipe(data: Data) -> None:
    """Add a pipe from the last junction to a node that nothing reaches, or else a new outlet."""
    nodes, pipes = mapping_at(data, NODES), mapping_at(data, PIPES).values()
    reached = {text_at(pipe, (end,)) for pipe in pipes for end in ("from", "to")}
    junctions = [name for name, node in nodes.items() if get(node, ("kind",)) == "junction"]
    start = junctions[-1] if junctions else next(iter(nodes), "") or add_node(data, "reservoir")
    loose = (name for name in nodes if name not in reached and name != start)
    put_pipe(data, start, next(loose, "") or add_node(data, "outlet"))


def _continue_line(data: Data) -> None:
    """Extend the line by one pipe.

    The line keeps its end: a junction and a pipe go in just before it. A line that ends at a
    junction goes on to a new outlet instead.
    """
    last = next(reversed(mapping_at(data, PIPES).values()))
    end = text_at(last, ("to",))
    node = mapping_at(data, (*NODES, end))
    if node.get("kind") in (None, "junction"):
        put_pipe(data, end, add_node(data, "outlet"))
        return
    last["to"] = junction = add_node(data, "junction")
    nodes = mapping_at(data, NODES)
    nodes[junction]["z"] = node.get("z", "0")
    nodes[end] = nodes.pop(end)
    pipe, along = put_pipe(data, junction, end), list_at(last, ("along",))
    if along and get(along[-1], ("fitting",)) == "exit":
        pipe["along"] = [along.pop()]
        pipe["along"][0].pop("at", None)


def declare(data: Data, control: Control, what: str, label: Text, languages: list[str]) -> None:
    """Turn what a size holds, a value or a new name, into a datum or an unknown."""
    stem, example = control.entry.usual.split(" = ")
    name, value = control.value, example
    if not name.isidentifier():
        named = (text_at(data, (*control.path[:-1], key)) for key in names.NAMED_PARTS)
        owner = next(filter(None, named), str(control.path[2:3] and control.path[2])).replace(
            "_", ""
        )
        stem += f"_{owner}" * ("_" not in stem and control.path[1] in ("nodes", "pipes"))
        name, value = free_name(stem, names.names_in_space(data, "symbol")), control.value
    if what == "unknown":
        value = text_at(mapping_at(data, ("parameters",)).pop(name, None), ("value",)) or value
        unit = re.sub(r"^[-−]?[\d.,]+(e-?\d+)? *", "", value) or example.partition(" ")[2]
        put(data, (*UNKNOWNS, name), unit)
    else:
        described = join([_without_or(control.entry.label), label], ", ")
        put(data, ("parameters", name), {"value": value, "label": words(described, languages)})
    put(data, control.path, name)


def _without_or(label: Text) -> Text:
    return Text(label.en.removeprefix("Or a "), label.fr.removeprefix("Ou un ")).capitalised()
