"""Apply what a teacher did in the forms to an exercise's file."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel

import solver
from exercises.editor import additions, cases, data_edits, palette, question_presets, removals
from exercises.editor.bound_forms import TEXTS, Binder, Control
from exercises.editor.draft_data import Data, drop, get, list_at, mapping_at, put
from exercises.editor.drawing import Selection
from exercises.editor.fields import set_field
from exercises.editor.installation_form import INSTALLATION
from exercises.editor.languages import languages_of, switch_language, words
from exercises.editor.parsed_drafts import document_of, read
from exercises.editor.remarks import own_words
from exercises.editor.renames import rename
from exercises.editor.stale_marks import facts_of, mark_quotes, set_causes
from exercises.editor.tabs import SOURCE
from exercises.editor.yaml_writer import rewrite_yaml
from solver.exercise.plain_names import names_in_use
from solver.presentation.offers import Offer
from solver.text import LANGUAGES, Refusal, Text

_MEND_FIRST = Text(
    "This cannot be done until the exercise has no error.",
    "Ce n’est pas possible tant que l’exercice contient une erreur.",
)
_GONE = Text(
    "The forms no longer match the file. Look at the Source tab.",
    "Les formulaires ne correspondent plus au fichier. Voyez l’onglet Source.",
)


class Edit(BaseModel):
    do: Literal[
        "set",
        "catch_up",  # as set, on a text that follows its translation
        "add", "remove", "up", "down", "declare", "ask", "language",
        "place", "take_out",  # on the drawing
        "vary", "take_over", "confirm",
    ] = "set"  # fmt: skip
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
        if edit.do in ("add", "remove", "up", "down", "place", "take_out"):
            outcome.source = _with_stable_names(outcome.source, language)
        with _editing(outcome) as data:
            _apply_to_a_case(
                data, edit.model_copy(update={"value": value.strip()}), language, outcome
            )
        if not edit.id.startswith(("installation", "case")):  # it may have brought in a name
            outcome.source = _with_stable_names(outcome.source, language)
    return outcome


@contextmanager
def _editing(outcome: Outcome) -> Iterator[Data]:
    """Lend a source's data, then write their changes into it."""
    if (document := document_of(outcome.source)) is None:
        raise Refusal(_GONE)
    yield (data := deepcopy(document.data))
    if repr(data) != repr(document.data):  # the order of keys counts
        outcome.source = rewrite_yaml(document, data)


def with_tolerances(source: str, tolerances: dict[str, str]) -> str:
    """Return a source in which these questions have these tolerances."""
    with _editing(outcome := Outcome(source)) as data:
        for key, tolerance in tolerances.items():
            put(data, ("questions", key, "tolerance"), tolerance)
    return outcome.source


def _with_stable_names(source: str, language: str) -> str:
    """Make a parameter of each plain value that a text or a formula calls by name, such as K_2."""
    outcome, exercise = Outcome(source), read(source).exercise
    if exercise and (used := names_in_use(exercise)):
        with _editing(outcome) as data:
            data_edits.pin(data, exercise, used, languages_of(data, language))
    return outcome.source


def _apply_to_a_case(data: Data, edit: Edit, language: str, outcome: Outcome) -> None:
    """Apply an edit to the case that it is of, if any, and mark the texts that it makes stale."""
    case = cases.case_of(data, edit.id)
    binder = Binder(data, language, hidden=True, case=case)
    facts = set() if case else facts_of(binder)
    _apply(binder, edit, outcome)
    if case:
        cases.take_back(data, case, binder.data)
    else:
        mark_quotes(Binder(data, language, hidden=True), facts)


def _apply(binder: Binder, edit: Edit, outcome: Outcome) -> None:
    data = binder.data
    if edit.do == "language" and edit.value in LANGUAGES:
        switch_language(data, edit.value, binder.languages)
        return
    control = _control(binder, edit.id)
    holder, is_a_card = control.parent, control.widget == "card"
    if edit.do == "set" and (control.is_key or control.widget == "name"):
        try:
            rename(data, control, edit.value)
        except Refusal as refusal:
            outcome.refused[control.id] = edit.value, refusal.message
    elif edit.do in ("set", "catch_up") and control.widget not in ("group", "cards", "card"):
        outcome.focus = _set_and_tidy(binder, control, edit) or outcome.focus
    elif edit.do == "add" and edit.value in dict(control.options) and control.entry.children:
        rank = additions.add(data, control.path, edit.value, binder.languages)
        outcome.focus = f"case{rank}" if edit.value == "case" else f"{control.id}-{rank}"
    elif edit.do == "ask":
        question_presets.ask(data, _offer(outcome.source, edit.value), binder.languages)
    elif edit.do == "declare" and edit.value in control.shortcuts:
        additions.declare(data, control, edit.value, _owner(binder, control), binder.languages)
        outcome.focus = control.id
    elif edit.do == "remove" and control.path[:-1] == ("cases",):
        cases.remove_case(data, str(control.path[-1]))
        outcome.focus = "installation"
    elif edit.do == "remove" and control.path:
        drop(data, control.path)
        if holder and is_a_card and not get(data, holder.path):
            _drop_if_optional(data, holder)
        outcome.focus = f"{holder.id}-add" if holder and is_a_card else control.id
    elif edit.do in ("up", "down") and holder and is_a_card:
        rank = _move(data, holder, holder.children.index(control), -1 if edit.do == "up" else 1)
        outcome.focus = f"{holder.id}-{rank}-{edit.do}"
    elif edit.do == "place":
        outcome.focus = _place(binder, control, edit.value)
    elif edit.do == "take_out" and is_a_card and control.path[0] == "installation":
        removals.remove_part(data, control.path)
        outcome.focus = binder.tabs["installation"].id
    elif edit.do == "vary":
        data_edits.vary(binder, _sound(outcome.source))
        outcome.focus = "varying"
    elif edit.do == "take_over" and (text := own_words(binder, _sound(outcome.source), control)):
        put(data, control.path, words(text, binder.languages))
        outcome.focus = control.id
    elif edit.do == "confirm" and control.widget in TEXTS:
        set_causes(mapping_at(data, control.path), control.language, [])
        outcome.focus = control.id
    else:
        raise Refusal(_GONE)


def _control(binder: Binder, id: str) -> Control:
    if found := next((control for control in binder.controls() if control.id == id), None):
        return found
    raise Refusal(_GONE)


def _sound(source: str) -> solver.Exercise:
    if exercise := read(source).exercise:
        return exercise
    raise Refusal(_MEND_FIRST)


def _place(binder: Binder, control: Control, value: str) -> str:
    """Add a thing from the palette, and return the id of its card."""
    key, _, slot = value.partition(":")
    tools = palette.tools_at(binder.data, control.path, Selection.of(f"::{slot}").slot)
    if not (tool := next((one for one in tools if one.key == key), None)):
        raise Refusal(_GONE)
    path = palette.use(tool, binder.data)
    root = Binder(binder.data, binder.language).whole(
        INSTALLATION, binder.tabs["installation"].id, path[:1]
    )
    return next(
        (one.id for one in root.walk() if one.path == path and one.widget == "card"), root.id
    )


def _set_and_tidy(binder: Binder, control: Control, edit: Edit) -> str:
    """Set a field and do what follows from it. Return its new id, if that has moved it."""
    data, path, sizes = binder.data, control.path, removals.sizes_in_use(binder.data)
    if path[::2] == ("parameters", "value"):
        data_edits.follow_the_unit(mapping_at(data, path[:2]), edit.value)
    set_field(data, control, edit.value, binder.languages, is_catching_up=edit.do == "catch_up")
    if control.entry.usual and edit.value[:1].isdigit():  # a value in place of an unknown
        removals.drop_unknowns(data, sizes)
    if control.entry.key == "fitting" and control.parent and control.parent.parent:
        rank = additions.keep_the_ends(list_at(data, path[:-2]), int(path[-2]))
        return f"{control.parent.parent.id}-{rank}-fitting"
    return ""


def _offer(source: str, id: str) -> Offer:
    for pick in question_presets.picks(_sound(source)):
        if pick.id.strip() == id:
            return pick.offer
    raise Refusal(_GONE)


def _drop_if_optional(data: Data, holder: Control) -> None:
    if holder.path[-1] not in ("choices", "ports", "nodes", "pipes"):
        drop(data, holder.path)


def _owner(binder: Binder, control: Control) -> Text:
    """Return the name of what a size belongs to, as in "pipe 2"."""
    card = control.parent.id if control.parent else ""
    card = re.sub(r"^case\d+", "installation", card)
    en, fr = (_control(Binder(binder.data, language), card).label for language in LANGUAGES)
    return Text(en[:1].lower() + en[1:], fr[:1].lower() + fr[1:])


def _move(data: Data, holder: Control, rank: int, by: int) -> int:
    held = get(data, holder.path)
    items = list(held.items() if isinstance(held, dict) else held)
    target = min(max(rank + by, 0), len(items) - 1)
    items.insert(target, items.pop(rank))
    put(data, holder.path, dict(items) if isinstance(held, dict) else items)
    return target
