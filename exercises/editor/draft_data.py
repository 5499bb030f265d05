"""Read and change a file's plain data, whose shape a draft does not guarantee."""

from collections.abc import Container
from itertools import count
from typing import Any

from solver.exercise.document import Location

Data = dict[str, Any]


def get(data: Any, path: Location) -> Any:
    """Return the value at this path, or None. As in the format, a lone text is a list of one.

    >>> get({"at": "M"}, ("at", 0)), get({"at": "M"}, ("at", 1)), get({"at": []}, ("at", "z"))
    ('M', None, None)
    """
    for key in path:
        if isinstance(key, int):
            items = [data] if isinstance(data, str) else data
            data = items[key] if isinstance(items, list) and key < len(items) else None
        else:
            data = data.get(key) if isinstance(data, dict) else None
    return data


def text_at(data: Any, path: Location) -> str:
    found = get(data, path)
    return found.strip() if isinstance(found, str) else ""


def mapping_at(data: Any, path: Location) -> Data:
    found = get(data, path)
    return found if isinstance(found, dict) else {}


def list_at(data: Any, path: Location) -> list[Any]:
    found = get(data, path)
    return found if isinstance(found, list) else []


def put(data: Data, path: Location, value: Any) -> None:
    """Set the value at this path, creating the lists and mappings that lead to it."""
    above, key = path[:-1], path[-1]
    holder = get(data, above)
    if isinstance(key, int):
        if not isinstance(holder, list):
            put(data, above, holder := [holder] if isinstance(holder, str) else [])
        holder += [""] * (key + 1 - len(holder))
    elif not isinstance(holder, dict):
        put(data, above, holder := {})
    holder[key] = value


def append(data: Data, path: Location, value: Any) -> None:
    put(data, path, [*list_at(data, path), value])


def drop(data: Data, path: Location) -> None:
    if isinstance(path[-1], int):
        del list_at(data, path[:-1])[path[-1] : path[-1] + 1]
    else:
        mapping_at(data, path[:-1]).pop(path[-1], None)


def rekey(mapping: Data, old: str, new: str) -> None:
    """Rename a key, keeping its position in the mapping."""
    pairs = [(new if key == old else key, value) for key, value in mapping.items()]
    mapping.clear()
    mapping.update(pairs)


def free_name(stem: str, taken: Container[str]) -> str:
    """Return the stem, with a number if it is taken.

    >>> free_name("D", {"D", "D_2"})
    'D_3'
    """
    return next(name for n in count(1) if (name := stem + f"_{n}" * (n > 1)) not in taken)
