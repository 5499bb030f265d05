"""The base of every entry in the file, and the description of a key."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cache
from typing import Annotated, Literal, NamedTuple

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
)

from solver.quantities.references import Reference
from solver.text import EMPTY, Text, join

Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$", max_length=30)]
Label = Annotated[str, Field(pattern=r"^_?[A-Za-z0-9]+(_[A-Za-z0-9]+)*$", max_length=20)]
Formula = str
Number = Annotated[
    float,
    BeforeValidator(lambda text: text.replace(",", ".") if isinstance(text, str) else text),
    Field(allow_inf_nan=False),
]
Strings = Annotated[list[str], BeforeValidator(lambda one: [one] if isinstance(one, str) else one)]
Count = Annotated[int, Field(ge=1, le=100)]


@dataclass(frozen=True, eq=False)
class Key:
    """What a key of the file means.

    The editor's field, the JSON Schema, the reference and the label of a plain value come from it.
    """

    en: str
    fr: str
    usual: str = ""  # of a size: its symbol, which stored data use, and an example
    _: KW_ONLY
    help: Text = EMPTY
    note: Text = EMPTY  # for those who write the file by hand
    datum: Text = EMPTY  # its label in the data table, if it is another
    options: Mapping[str, Text] = field(default_factory=dict)
    rare: bool = False  # a form folds it away while it is empty
    only: tuple[str, ...] = ()  # the kinds of its entry that have it

    @property
    def label(self) -> Text:
        return Text(self.en, self.fr)

    @property
    def symbol(self) -> str:
        return self.usual.partition(" = ")[0]

    @property
    def description(self) -> Text:
        return join([join([self.label, "."], ""), self.note, self.help])


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)


class Kind(NamedTuple):
    """One kind of node, or of part along a pipe."""

    spec: type[Spec]
    name: Text


@cache
def keys_of(spec: type[Spec]) -> dict[str, Key]:
    """Return what each key of an entry means, by its name in the file."""
    return {
        info.alias or name: key
        for name, info in spec.model_fields.items()
        for key in info.metadata
        if isinstance(key, Key)
    }


FOR_DRAWING = Text("For the drawing only.", "Pour le dessin seulement.")


class Translations(Spec):
    """A text in English and French. One language is enough: it then stands for both."""

    en: Annotated[str, Key("In English", "En anglais")] = ""
    fr: Annotated[str, Key("In French", "En français")] = ""
    stale: Annotated[
        dict[Literal["en", "fr"], str],
        Key(
            "Languages to read again",
            "Langues à relire",
            note=Text(
                "The editor notes here what has changed since: the other language, or words that"
                " the text quotes.",
                "L’éditeur y note ce qui a changé depuis : l’autre langue, ou des mots que le"
                " texte cite.",
            ),
        ),
    ] = {}

    def text(self) -> Text:
        return Text(self.en or self.fr, self.fr or self.en)


Words = Annotated[
    Translations, BeforeValidator(lambda one: {"en": one} if isinstance(one, str) else one)
]
NOTHING = Translations()
Elevation = Annotated[Formula | None, Key("Elevation", "Cote", "z = 2 m")]
PressureReference = Annotated[
    Reference | None,
    Key(
        "Kind of pressure",
        "Type de pression",
        help=Text(
            "Only where the installation and the formulas do not tell.",
            "Seulement si l’installation et les formules ne l’indiquent pas.",
        ),
        rare=True,
        options={
            "gauge": Text("Gauge", "Relative"),
            "absolute": Text("Absolute", "Absolue"),
            "vacuum": Text("A vacuum, counted as positive", "Une dépression, comptée positivement"),
            "difference": Text("A difference", "Une différence"),
        },
    ),
]
