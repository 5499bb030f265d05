"""Apply what a teacher did in the forms to an exercise's file."""

import re
from collections.abc import Iterable
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel

from exercises.editor import additions, question_presets
from exercises.editor.bound_forms import TEXTS, Binder, Control
from exercises.editor.languages import switch_language
from exercises.editor.parsed_drafts import document_of, read
from exercises.editor.plain import Data, drop, get, list_at, mapping_at, put, rekey
from exercises.editor.renames import rename
from exercises.editor.tabs import QUESTION_KINDS, SOURCE
from exercises.editor.yaml_writer import rewrite_yaml
from solver.exercise.document import Location
from solver.presentation.offers import Offer
from solver.text import LANGUAGES, Refusal, Text

_GONE = Text(
    "The forms no longer match the file. Look at the Source tab.",
    "Les formulaires ne correspondent plus au fichier. Voyez l’onglet Source.",
)
_NOT_OFFERED = Text(
    "This question cannot be added until the exercise has no error.",
    "Cette question ne peut pas être ajoutée tant que l’exercice contient une erreur.",
)

# The key for a node's height, where it is not z.
_HEIGHTS = {"reservoir": "level", "channel": "depth", "gate": "opening", "weir": "crest"}


class Edit(BaseModel):
    do: Literal["set", "add", "remove", "up", "down", "declare", "ask", "language"] = "set"
    id: str = ""  # a control's
    value: str = ""


@dataclass
class Outcome:
    source: str
    focus: str = ""  # the control to go on from
    refused: dict[str, tuple[str, Text]] = field(default_factory=dict)  # by id: what, and why


def apply_edits(source: str, edits: Iterable[Edit], language: str) -> Outcome:
    """Apply the edits to an exercise's source. Raises `Refusal` if the file cannot take them."""
    outcome = Outcome(source)
    for edit in edits:
        value = re.sub(r"\r\n?", "\n", edit.value).replace("\0", "\N{REPLACEMENT CHARACTER}")
        if edit.id == SOURCE:
            outcome.source = value
            continue
        if (document := document_of(outcome.source)) is None:
            raise Refusal(_GONE)
        data = deepcopy(document.data)
        _apply(data, edit.model_copy(update={"value": value.strip()}), language, outcome)
        if repr(data) != repr(document.data):  # the order of keys counts
            outcome.source = rewrite_yaml(document, data)
    return outcome


def _control(binder: Binder, id: str) -> Control:
    if found := next((control for control in binder.controls() if control.id == id), None):
        return found
    raise Refusal(_GONE)


def _apply(data: Data, edit: Edit, language: str, outcome: Outcome) -> None:
    binder = Binder(data, language, hidden=True)
    if edit.do == "language" and edit.value in LANGUAGES:
        switch_language(data, edit.value, binder.languages)
        return
    control = _control(binder, edit.id)
    holder = control.parent
    if edit.do == "set" and (control.is_key or control.widget == "name"):
        try:
            rename(data, control, edit.value)
        except Refusal as refusal:
            outcome.refused[control.id] = edit.value, refusal.message
    elif edit.do == "set" and control.widget not in ("group", "cards", "card"):
        _set(data, control, edit.value, binder.languages)
    elif edit.do == "add" and edit.value in dict(control.options) and control.entry.children:
        additions.add(data, control.path, edit.value, binder.languages)
        outcome.focus = f"{control.id}-{len(control.children)}"
    elif edit.do == "ask":
        question_presets.ask(data, _offer(outcome.source, edit.value), binder.languages)
    elif edit.do == "declare" and edit.value in control.shortcuts:
        additions.declare(data, control, edit.value, _owner(data, control), binder.languages)
        outcome.focus = control.id
    elif edit.do == "remove" and control.path:
        drop(data, control.path)
        if holder and control.widget == "card" and not get(data, holder.path):
            _drop_if_optional(data, holder)
        outcome.focus = f"{holder.id}-add" if holder and control.widget == "card" else control.id
    elif edit.do in ("up", "down") and holder and control.widget == "card":
        rank = _move(data, holder, holder.children.index(control), -1 if edit.do == "up" else 1)
        outcome.focus = f"{holder.id}-{rank}-{edit.do}"
    else:
        raise Refusal(_GONE)


def _offer(source: str, id: str) -> Offer:
    exercise = read(source).exercise
    for pick in question_presets.picks(exercise) if exercise else ():
        if pick.id.strip() == id:
            return pick.offer
    raise Refusal(_NOT_OFFERED)


def _drop_if_optional(data: Data, holder: Control) -> None:
    if holder.path[-1] not in ("choices", "ports", "nodes", "pipes"):
        drop(data, holder.path)


def _owner(data: Data, control: Control) -> Text:
    """Return the name of what a size belongs to, as in "pipe 2"."""
    card = control.parent.id if control.parent else ""
    en, fr = (_control(Binder(data, language), card).label for language in LANGUAGES)
    return Text(en[:1].lower() + en[1:], fr[:1].lower() + fr[1:])


def _set(data: Data, control: Control, text: str, languages: list[str]) -> None:
    path = control.path
    value: object
    if control.widget in TEXTS:
        held = get(data, path)
        texts = {languages[0]: held} if isinstance(held, str) else mapping_at(data, path)
        texts = texts | {control.language: text}
        # The title keeps its empty languages: it is what says that the exercise has them.
        value = texts if path == ("title",) else {key: one for key, one in texts.items() if one}
    elif control.widget == "values":
        # A comma between digits is a decimal one.
        value = [one.strip() for one in re.split(r"[;\t]|,\s", text) if one.strip()]
    elif control.widget == "image":
        path, value = (*path, "file"), text
    else:
        value = text
    if path[-1] == "kind" and path[-3] == "nodes":
        node = mapping_at(data, path[:-1])
        new = _HEIGHTS.get(text, "z")
        for old in {"z", *_HEIGHTS.values()}:
            if new not in node:
                rekey(node, old, new)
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


def _alone_says_the_kind(data: Data, path: Location) -> bool:
    """Tell whether this path is a `write` key that alone makes its question a formula question.

    Without it the question would turn into a number question while its formula is retyped.
    """
    telling = mapping_at(data, path[:-1]).keys() & {*QUESTION_KINDS, "find", "formula"}
    return path[::2] == ("questions", "write") and telling == {"write"}


def _move(data: Data, holder: Control, rank: int, by: int) -> int:
    held = get(data, holder.path)
    items = list(held.items() if isinstance(held, dict) else held)
    target = min(max(rank + by, 0), len(items) - 1)
    items.insert(target, items.pop(rank))
    put(data, holder.path, dict(items) if isinstance(held, dict) else items)
    return target
