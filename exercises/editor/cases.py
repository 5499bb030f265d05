"""Edit a case as if it were the installation, and keep only how it differs."""

import re
from copy import deepcopy
from string import ascii_lowercase
from typing import Any

from exercises.editor.draft_data import Data, drop, get, list_at, mapping_at, put, text_at
from exercises.editor.languages import words
from solver.exercise.case_loader import merged
from solver.text import Text

_TITLE = Text("Case {letter}", "Cas {letter}")


def case_of(data: Data, id: str) -> str:
    """Return the name of the case that a control's id belongs to, or "" if it is none's."""
    rank, names = re.match(r"case(\d{1,2})\b", id), list(mapping_at(data, ("cases",)))
    return names[int(rank[1])] if rank and int(rank[1]) < len(names) else ""


def id_of(data: Data, case: str) -> str:
    return f"case{list(mapping_at(data, ('cases',))).index(case)}" if case else "installation"


def seen_in(data: Data, case: str) -> Data:
    """Return a copy of the file in which the installation is as this case changes it."""
    changes = mapping_at(data, ("cases", case, "changes"))
    return deepcopy(data | {"installation": merged(mapping_at(data, ("installation",)), changes)})


def take_back(data: Data, case: str, seen: Data) -> None:
    """Put into the file the edits that were made to `seen_in(data, case)`."""
    base = mapping_at(data, ("installation",))
    changes = _difference(base, mapping_at(seen, ("installation",)))
    data.clear()
    data.update(seen | {"installation": base})
    if changes:
        put(data, ("cases", case, "changes"), changes)
    else:
        drop(data, ("cases", case, "changes"))


def _difference(base: Any, changed: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(changed, dict)):
        return changed
    others = {key: one for key, one in changed.items() if one != base.get(key)}
    removed = {key: None for key in base if key not in changed}
    return {key: _difference(base.get(key), one) for key, one in others.items()} | removed


def add_case(data: Data, languages: list[str]) -> None:
    """Add a case. The first time there are two: the installation as it is, and one to change."""
    for _ in range(1 if get(data, ("cases",)) else 2):
        name = next(one for one in ascii_lowercase if not get(data, ("cases", one)))
        put(data, ("cases", name), {"title": words(_TITLE.fill(letter=name), languages)})


def remove_case(data: Data, case: str) -> None:
    """Remove a case, with the questions and the steps that name it."""

    def names_it(item: Any) -> bool:
        return text_at(item, ("case", 0)) == case

    drop(data, ("cases", case))
    for key, question in list(mapping_at(data, ("questions",)).items()):
        if names_it(question):
            drop(data, ("questions", key))
    steps = list_at(data, ("steps",))
    steps[:] = [step for step in steps if not names_it(step)]
    if not data["cases"]:
        del data["cases"]
