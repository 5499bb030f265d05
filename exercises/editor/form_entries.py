"""The `Entry` class, with which the editor's forms are declared from the file format."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Literal

from solver.exercise.document import Location
from solver.exercise.schema.keys import Key, Spec, keys_of
from solver.text import EMPTY, Text

Widget = Literal[
    "group",  # its children, under a heading
    "cards",  # a list, or a mapping if it has a `space`, with a card of children for each item
    "name",  # renames what refers to it too
    "words",  # plain text in each language
    "line",  # the same, with Markdown, values and formulas
    "prose",  # the same, on several lines
    "value",
    "values",  # several, between semicolons
    "formula",
    "find",
    "select",
    "node",
    "place",
    "pipe",
    "flag",
    "image",
]
# Names must differ within a space. A "port" is named by a place, and "own" names are local.
Space = Literal["", "symbol", "place", "volume", "port", "case", "own"]


@dataclass(frozen=True, eq=False)
class Entry:
    key: str | Location  # from its parent, in the file
    widget: Widget
    label: Text
    help: Text = EMPTY
    _: KW_ONLY
    children: tuple["Entry", ...] = ()
    options: Mapping[str, Text] = field(default_factory=dict)  # of a select; or the add buttons
    default: str = ""  # what the format takes when it is left out
    rare: bool = False  # folded away while it is empty
    only: tuple[str, ...] = ()  # the kinds of item that have it
    space: Space = ""
    item: Text = EMPTY  # what one card is called
    usual: str = ""  # of a size: a symbol and an example, as in "D = 50 mm"

    @property
    def path(self) -> Location:
        return (self.key,) if isinstance(self.key, str) else self.key


def described(key: Key, path: str | Location, widget: Widget = "formula", **layout: Any) -> Entry:
    """Declare the field of a key that is described so."""
    entry = Entry(path, widget, key.label, key.help, options=key.options, usual=key.usual)
    return replace(entry, **{"rare": key.rare, "only": key.only, **layout})


def field_of(spec: type[Spec], name: str, widget: Widget | None = None, **layout: Any) -> Entry:
    """Declare the field of a key of the file, with the words that the format gives it."""
    info = next(info for own, info in spec.model_fields.items() if (info.alias or own) == name)
    key = keys_of(spec)[name]
    plain: dict[object, Widget] = {bool: "flag", int: "value"}
    widget = widget or ("select" if key.options else plain.get(info.annotation, "formula"))
    has_default = widget in ("select", "value") and isinstance(info.default, str | int)
    return described(key, name, widget, default=str(info.default) if has_default else "", **layout)


def fields_of(spec: type[Spec], **special: Sequence[Entry]) -> tuple[Entry, ...]:
    """Declare a field for each key of an entry. The `special` keys have theirs given."""
    return tuple(
        entry
        for name in keys_of(spec)
        for entry in (special[name] if name in special else [field_of(spec, name)])
    )


NAME = Text("Name", "Nom")
