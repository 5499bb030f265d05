"""Put what was typed in one field into a draft's data."""

import re

from exercises.editor.bound_forms import TEXTS, Control
from exercises.editor.draft_data import Data, drop, get, list_at, mapping_at, put, rekey
from exercises.editor.stale_marks import rewritten
from exercises.editor.tabs import QUESTION_KINDS
from solver.exercise.document import Location

# The key for a node's height, where it is not z.
_HEIGHTS = {"reservoir": "level", "channel": "depth", "gate": "opening", "weir": "crest"}


def set_field(
    data: Data, control: Control, text: str, languages: list[str], *, is_catching_up: bool
) -> None:
    path = control.path
    value: object
    if control.widget in TEXTS:
        held = get(data, path)
        texts = {languages[0]: held} if isinstance(held, str) else mapping_at(data, path)
        texts = rewritten(texts, control.language, text, is_catching_up=is_catching_up)
        # The title keeps its empty languages: it is what says that the exercise has them.
        value = texts if path == ("title",) else {key: one for key, one in texts.items() if one}
    elif control.widget == "values":
        # A comma between digits is a decimal one.
        value = [one.strip() for one in re.split(r"[;\t]|,\s", text) if one.strip()]
    elif control.widget == "image":
        path, value = (*path, "file"), text
    else:
        value = text
    if path[-3:-2] == ("nodes",):
        _suit_the_sizes(mapping_at(data, path[:-1]), path[-1], text)
    if value or not control.entry.path or _alone_says_the_kind(data, path):
        put(data, path, value or "")
    elif isinstance(path[-1], str):
        drop(data, path)
    else:
        put(data, path, "")
        items = list_at(data, path[:-1])
        while items and not items[-1]:
            items.pop()
        if not items and len(control.entry.path) > 1:
            drop(data, path[:-1])


def _suit_the_sizes(node: Data, key: str | int, value: str) -> None:
    """Give a node the sizes that its new kind takes, or a weir those of its new shape."""
    if key == "kind":
        new = _HEIGHTS.get(value, "z")
        for old in {"z", *_HEIGHTS.values()}:
            if new not in node:
                rekey(node, old, new)
    elif key == "shape" and node.get("kind") == "weir":
        is_a_notch = value == "v_notch"
        node.pop("width" if is_a_notch else "angle", None)
        node.setdefault(*("angle", "90 deg") if is_a_notch else ("width", "1 m"))


def _alone_says_the_kind(data: Data, path: Location) -> bool:
    """Tell whether this path is the one key that makes its question a formula or a written one.

    Without it the question would turn into a number question while that key is retyped.
    """
    telling = mapping_at(data, path[:-1]).keys() & {*QUESTION_KINDS, "find", "formula"}
    return any(
        path[::2] == ("questions", key) and telling == {key} for key in ("write", "model_answer")
    )
