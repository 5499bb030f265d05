"""The names that a draft defines."""

from exercises.editor.draft_data import Data, list_at, mapping_at, text_at
from exercises.editor.form_entries import Space
from exercises.editor.installation_form import NAMED_PARTS as NAMED_PARTS
from solver.exercise.data import CONVENTIONS

NODES, PIPES = ("installation", "nodes"), ("installation", "pipes")
UNKNOWNS = ("installation", "unknowns")


def installations(data: Data) -> list[Data]:
    """Return the installation, then what each case changes in it."""
    changes = (mapping_at(case, ("changes",)) for case in mapping_at(data, ("cases",)).values())
    return [mapping_at(data, ("installation",)), *changes]


def along(installation: Data, *kinds: str) -> list[str]:
    return [
        name
        for pipe in mapping_at(installation, ("pipes",)).values()
        for part in list_at(pipe, ("along",))
        for kind in kinds
        if (name := text_at(part, (kind,)))
    ]


def places(data: Data) -> list[str]:
    return [*mapping_at(data, NODES), *along(mapping_at(data, ("installation",)), "point")]


def names_in_space(data: Data, space: Space) -> list[str]:
    found = []
    if space == "symbol":
        found += [*mapping_at(data, ("parameters",)), *CONVENTIONS]
        found += [text_at(step, ("name",)) for step in list_at(data, ("steps",))]
        found += mapping_at(data, ("questions",))
    for one in installations(data):
        if space == "symbol":
            found += mapping_at(one, ("unknowns",))
        elif space == "volume":
            found += mapping_at(one, ("control_volumes",))
        elif space == "place":
            found += [*mapping_at(one, ("nodes",)), *mapping_at(one, ("pipes",))]
            found += along(one, *NAMED_PARTS)
    return list(dict.fromkeys(filter(None, found)))
