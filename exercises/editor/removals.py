"""Remove a part of the installation with what depends on it, and close the gap that it leaves."""

import re
from typing import Any

from exercises.editor import names
from exercises.editor.draft_data import Data, drop, get, list_at, mapping_at, text_at
from exercises.editor.names import NODES, PIPES, UNKNOWNS
from solver.exercise.document import Location
from solver.exercise.fluid import FLUID_NAMES, is_used, strings_in

_READINGS, _VOLUMES = ("installation", "readings"), ("installation", "control_volumes")


def remove_part(data: Data, path: Location) -> None:
    """Remove a part from the drawing. Where it takes the last pipe, the installation goes too."""
    before, sizes = _parts(data), sizes_in_use(data)
    if path[:-1] == NODES:
        _remove_node(data, str(path[-1]))
    elif path[:-1] == PIPES:
        _remove_pipe(data, str(path[-1]))
    else:
        drop(data, path)
    if not mapping_at(data, PIPES):
        drop(data, ("installation",))
        drop(data, ("cases",))
    gone = before - _parts(data)
    readings = list_at(data, _READINGS)
    readings[:] = [one for one in readings if not gone & {get(one, ("at", n)) for n in (0, 1)}]
    for name, volume in list(mapping_at(data, _VOLUMES).items()):
        if gone & mapping_at(volume, ("ports",)).keys():
            drop(data, (*_VOLUMES, name))
    _drop_what_asks_for(data, before - _parts(data))
    drop_unknowns(data, sizes)
    for name in sizes - sizes_in_use(data):
        others = {key: one for key, one in data.items() if key != "parameters"}
        siblings = [one for key, one in mapping_at(data, ("parameters",)).items() if key != name]
        if not is_used(name, [str(others), *strings_in(siblings)]):
            drop(data, ("parameters", name))


def sizes_in_use(data: Data) -> set[str]:
    """Return the parameters and the unknowns that size the installation."""
    pieces = [{**one, "unknowns": None} for one in names.installations(data)]
    words = set(re.findall(r"(?<![\w\[/])(?<!\d )[A-Za-z]\w*", "\n".join(_sizes(pieces))))
    return words & {*mapping_at(data, ("parameters",)), *mapping_at(data, UNKNOWNS)}


def _sizes(data: Any) -> list[str]:
    if isinstance(data, dict):
        naming = ("from", "to", "kind", "near", *names.NAMED_PARTS)
        data = [
            one
            for key, one in data.items()
            if key not in naming and (key != "at" or "kind" not in data)
        ]
    return [data] if isinstance(data, str) else [one for part in data or () for one in _sizes(part)]


def drop_unknowns(data: Data, sizes_before: set[str]) -> None:
    """Drop the unknowns that no size uses any longer, with the questions that ask for them."""
    unknowns = mapping_at(data, UNKNOWNS)
    gone = (sizes_before - sizes_in_use(data) - {"rho", "nu", *FLUID_NAMES}) & unknowns.keys()
    for name in gone:
        del unknowns[name]
        drop(data, ("questions", name))
    _drop_what_asks_for(data, gone)
    for key in ("unknowns", "readings", "control_volumes") if gone else ():
        if not get(data, ("installation", key)):
            drop(data, ("installation", key))


def _parts(data: Data) -> set[str]:
    return {*names.names_in_space(data, "place"), *names.names_in_space(data, "volume")}


def _drop_what_asks_for(data: Data, gone: set[str]) -> None:
    def asks(item: Any) -> bool:
        find = text_at(item, ("find",))
        return bool(
            gone & {one.strip() for one in re.split(r"[,;)]", find.partition("(")[2] or find)}
        )

    for key, question in list(mapping_at(data, ("questions",)).items()):
        if asks(question):
            drop(data, ("questions", key))
    steps = list_at(data, ("steps",))
    steps[:] = [step for step in steps if not asks(step)]


def pipes_at(data: Data, node: str) -> list[str]:
    pipes = mapping_at(data, PIPES)
    return [name for name, one in pipes.items() if node in (get(one, ("from",)), get(one, ("to",)))]


def _remove_node(data: Data, name: str) -> None:
    pipes = pipes_at(data, name)
    is_between = len(pipes) == 2 and text_at(data, (*NODES, name, "kind")) == "junction"
    for pipe in pipes[-1:] if is_between else pipes:
        _remove_pipe(data, pipe, closing=name if is_between else "", closes=is_between)
    drop(data, (*NODES, name))


def _remove_pipe(data: Data, name: str, closing: str = "", closes: bool = True) -> None:
    """Remove a pipe. In a line, its neighbour takes its place; a branch takes its end with it."""
    pipes = mapping_at(data, PIPES)
    pipe = pipes.pop(name)
    ends = [text_at(pipe, ("from",)), text_at(pipe, ("to",))]
    joints = [
        end
        for end in ([closing] if closing else ends)
        if text_at(data, (*NODES, end, "kind")) == "junction" and len(pipes_at(data, end)) == 1
    ]
    if joints and closes:
        neighbour = pipes[pipes_at(data, joints[0])[0]]
        side = "to" if get(neighbour, ("to",)) == joints[0] else "from"
        neighbour[side] = ends[ends[0] == joints[0]]
    for end in ends:
        if not pipes_at(data, end):
            drop(data, (*NODES, end))
