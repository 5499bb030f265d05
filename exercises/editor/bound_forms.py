"""Bind the editor's form descriptions to a draft's data."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from exercises.editor import cases, names
from exercises.editor.draft_data import Data, get, list_at, mapping_at, text_at
from exercises.editor.form_entries import NAME, Entry, Widget
from exercises.editor.installation_form import LAW
from exercises.editor.languages import languages_of
from exercises.editor.tabs import QUESTION_KINDS, TABS
from solver.exercise.document import Location
from solver.exercise.schema.installation import ReadingSpec
from solver.exercise.schema.keys import keys_of
from solver.exercise.schema.nodes import NODES
from solver.exercise.schema.parts import PARTS, FittingSpec, kind_of_part
from solver.text import LANGUAGES, Text, join

TEXTS = ("words", "line", "prose")

_TRUE = ("true", "yes", "on", "y", "t", "1")
_GIVEN_FLOWS = ("flow", "speed", "mass_flow")  # to make one unknown, it is left empty
_FITTINGS, _READINGS = keys_of(FittingSpec)["fitting"].options, keys_of(ReadingSpec)["kind"].options
_PLACE = Text("Place", "Point")
_OPEN_FLOW = Text("Open flow", "Écoulement")
_USUAL_LAW = Text("By convention", "Par convention")
_OWN_RULE = Text("Your own rule, below", "Votre propre règle, ci-dessous")
_BARE_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")
_QUANTITY = re.compile(r"[-−]?(?=[\d.,]*[1-9])[\d.,]+(e-?\d+)?( *[^\W\d_][\w/.^]*| *[%°]C?)?")


@dataclass(eq=False)
class Control:
    """A field, or a set of them. Its `id` counts ranks, so a renaming does not change it."""

    entry: Entry
    id: str
    path: Location
    label: str
    widget: str  # the entry's, or "card" for one of its items
    help: str = ""
    value: str = ""
    placeholder: str = ""
    language: str = ""
    parent: "Control | None" = None
    is_key: bool = False  # a name that is its card's key in the file
    is_locked: bool = False  # the file holds something here that the field cannot show
    options: list[tuple[str, str]] = field(default_factory=list)
    shortcuts: tuple[str, ...] = ()
    children: list["Control"] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    note: str = ""  # what the site makes of its value
    buttons: list[tuple[str, str]] = field(default_factory=list)  # each an edit, and its label
    is_stale: bool = False  # a text to read again

    def walk(self) -> Iterator["Control"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def usual(self) -> list["Control"]:
        return [child for child in self.children if not child.entry.rare]

    @property
    def rare(self) -> list["Control"]:
        return [child for child in self.children if child.entry.rare]

    @property
    def shows_rare(self) -> bool:
        return any(
            one.errors or one.warnings or (one.value not in ("", "0") and one.path != ("slug",))
            for child in self.rare
            for one in child.walk()
        )


def _kind_of(data: Data, path: Location) -> str:
    """Return the kind of a list's item, which decides the fields that it has."""
    item, holder = get(data, path), path[-2]
    keys = item if isinstance(item, dict) else {}
    if holder == "along":
        return kind_of_part(item)
    if holder == "pipes":
        end = text_at(data, (*names.NODES, text_at(item, ("to",)), "kind"))
        return {"channel": "channel", "gate": "channel", "weir": "weir"}.get(end, "pipe")
    if holder == "questions":
        return next((kind for key, kind in QUESTION_KINDS.items() if key in keys), "number")
    if holder == "steps":
        return "number" if "name" in keys else "remark"
    return text_at(item, ("kind",))


class Binder:
    """A builder of the forms' controls, filled with a draft's data.

    `hidden` also gives the fields that a page would leave out, so that any can be changed. With a
    `case`, the data are a copy whose installation is as that case changes it.
    """

    def __init__(self, data: Data, language: str, *, hidden: bool = False, case: str = "") -> None:
        self._ids = {"installation": cases.id_of(data, case)}
        self.data = cases.seen_in(data, case) if case else data
        self.language, self.hidden, self.case = language, hidden, case
        self.languages = languages_of(data, language)
        self.symbols = names.names_in_space(data, "symbol")
        self._always = {"cased"} if data.get("cases") else set()

    @cached_property
    def tabs(self) -> dict[str, Control]:
        return {
            name: self.whole(entry, self._ids.get(name, name), entry.path)
            for name, entry in TABS.items()
        }

    def controls(self) -> Iterator[Control]:
        for tab in self.tabs.values():
            yield from tab.walk()

    def whole(self, entry: Entry, id: str, path: Location) -> Control:
        label, help = entry.label(self.language), entry.help(self.language)
        control = Control(entry, id, path, label, entry.widget, help)
        if entry.widget == "cards":
            held = mapping_at(self.data, path) if entry.space else list_at(self.data, path)
            keys: list[str | int] = [*held] if entry.space else [*range(len(held))]
            control.children = [self._card(control, rank, key) for rank, key in enumerate(keys)]
        elif entry.options and not get(self.data, path):
            pass  # a group that the exercise does without
        else:
            self._fill(control, set())
            return control
        control.options = [(key, name(self.language)) for key, name in entry.options.items()]
        return control

    def _card(self, holder: Control, rank: int, key: str | int) -> Control:
        entry, path = holder.entry, (*holder.path, key)
        item = get(self.data, path)
        kind = _kind_of(self.data, path)
        kinds = {"nodes": NODES, "along": PARTS}.get(str(holder.path[-1]), {})
        noun = kinds[kind].name if kind in kinds else entry.item
        own_name = text_at(item, ("name" if kind == "number" else kind,))
        if kind == "fitting" and holder.path[-1] == "along":
            before = list_at(self.data, holder.path)[: rank + 1]
            alike = sum(text_at(one, ("fitting",)) == own_name for one in before)
            noun, own_name = _FITTINGS.get(own_name, noun), str(alike)
        elif holder.path[-1] == "pipes" and kind != "pipe":
            noun = _OPEN_FLOW
        elif holder.path[-1] == "readings":
            noun, own_name = _READINGS.get(kind, noun), text_at(item, ("at", 0))
        label = join([noun, key if isinstance(key, str) else own_name or str(rank + 1)])
        card = Control(entry, f"{holder.id}-{rank}", path, label(self.language), "card")
        card.parent = holder
        if isinstance(key, str) and entry.space != "case":
            card.children.append(self._key(card, key))
        self._fill(card, {kind})
        return card

    def _key(self, card: Control, key: str) -> Control:
        space = card.entry.space
        widget: Widget = "place" if space == "port" else "name"
        entry = Entry((), widget, _PLACE if space == "port" else NAME, space=space)
        control = Control(entry, f"{card.id}-key", card.path, entry.label(self.language), widget)
        control.value, control.is_key, control.parent = key, True, card
        control.options = self._options(control)
        control.is_locked = bool(self.case) and widget == "name"  # a name is that of every case
        return control

    def _fill(self, holder: Control, kinds: set[str]) -> None:
        entries = holder.entry.children
        if get(self.data, (*holder.path, "image")):
            kinds = kinds | {"illustrated"}
        fitting = [e for e in entries if not e.only or (kinds | self._always) & set(e.only)]
        paths = {entry.path for entry in fitting}
        for entry in entries:
            path = (*holder.path, *entry.path)
            if entry not in fitting:
                # A value stays in sight, even where its item's kind has no use for it.
                if entry.path in paths or not (self.hidden or get(self.data, path)):
                    continue
                paths.add(entry.path)
            id = "-".join([holder.id, *map(str, entry.path or ["value"])])
            if entry.widget == "cards":
                found = [self.whole(entry, f"{id}-list", path)]
            elif entry.widget in TEXTS:
                found = list(self._texts(entry, id, path))
            else:
                found = [self._field(entry, id, path)]
            for control in found:
                control.parent = holder
            holder.children += found

    def _texts(self, entry: Entry, id: str, path: Location) -> Iterator[Control]:
        held = get(self.data, path)
        texts = {self.languages[0]: held} if isinstance(held, str) else held
        for language in LANGUAGES if self.hidden else self.languages:
            label = entry.label(self.language)
            yield Control(
                entry,
                f"{id}-{language}",
                path,
                f"{label} ({language.upper()})" if len(self.languages) > 1 else label,
                entry.widget,
                entry.help(self.language) if language == self.languages[-1] else "",
                value=text_at(texts, (language,)),
                placeholder=next(filter(None, (text_at(texts, (one,)) for one in LANGUAGES)), ""),
                language=language,
            )

    def _field(self, entry: Entry, id: str, path: Location) -> Control:
        label, help = entry.label(self.language), entry.help(self.language)
        control = Control(entry, id, path, label, entry.widget, help, placeholder=entry.default)
        held = get(self.data, (*path, "file") if entry.widget == "image" else path)
        if entry.widget == "values" and isinstance(held, list):
            held = "; ".join(held) if all(isinstance(one, str) for one in held) else held
        control.is_locked = not isinstance(held, str | None) or bool(
            self.case and entry.widget == "name"
        )
        control.value = held.strip() if isinstance(held, str) else ""
        if entry.widget == "flag":
            control.value = "true" if control.value.lower() in _TRUE else ""
        control.options = self._options(control)
        if entry.usual and _QUANTITY.fullmatch(control.value):
            control.shortcuts = ("datum", "unknown")
        elif entry.usual and _BARE_NAME.fullmatch(control.value):
            if control.value in mapping_at(self.data, ("parameters",)):
                control.shortcuts = ("unknown",)
            elif control.value not in self.symbols:
                control.shortcuts = ("datum", "unknown")
        elif entry.usual and control.value == "0":
            control.shortcuts = ("unknown",)
        if path[-1] in _GIVEN_FLOWS and path[:2] == names.PIPES:
            control.shortcuts = tuple(one for one in control.shortcuts if one != "unknown")
        return control

    def _options(self, control: Control) -> list[tuple[str, str]]:
        entry = control.entry
        if entry.widget == "select":
            options = {key: name(self.language) for key, name in entry.options.items()}
        elif entry.widget == "node":
            options = {name: name for name in mapping_at(self.data, names.NODES)}
        elif entry.widget == "pipe":
            options = {name: name for name in mapping_at(self.data, names.PIPES)}
        elif entry.widget == "place":
            options = {name: name for name in names.places(self.data)}
        else:
            return []
        is_a_law = entry.options is LAW.options
        if is_a_law and control.is_locked:
            return [("", _OWN_RULE(self.language))]
        if is_a_law and control.path[0] != "conventions":
            options = {"": _USUAL_LAW(self.language)} | options
        elif is_a_law or (entry.rare and not entry.default) or not control.value:
            options = options if entry.default else {"": "—"} | options
        if control.value:
            options.setdefault(control.value, control.value)
        return list(options.items())
