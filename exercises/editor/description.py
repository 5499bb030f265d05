"""The `Entry` class and shared labels with which the editor's forms are declared."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

from solver.exercise.document import Location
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
Space = Literal["", "symbol", "place", "volume", "port", "own"]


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


def size(
    key: str | Location,
    label: Text,
    usual: str,
    help: Text = EMPTY,
    *,
    rare: bool = False,
    only: tuple[str, ...] = (),
) -> Entry:
    """Declare a formula field that one click can turn into a datum or an unknown."""
    return Entry(key, "formula", label, help, usual=usual, rare=rare, only=only)


NAME = Text("Name", "Nom")
KIND = Text("Kind", "Type")
UNIT = Text("Unit", "Unité")
VALUE = Text("Value", "Valeur")
FORMULA = Text("Formula", "Formule")
