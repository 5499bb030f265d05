"""Checking plain data against the schema, with causes in a teacher's terms."""

from collections.abc import Callable
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from solver.exercise.document import InvalidExercise, Location, Problem
from solver.exercise.schema.file import entries_in
from solver.exercise.schema.keys import Spec, keys_of
from solver.exercise.schema.nodes import NODES
from solver.exercise.schema.parts import PARTS
from solver.formulas.grammar import did_you_mean
from solver.text import Text, join

Model = TypeVar("Model", bound=Spec)

_MAPPING = Text(
    "{key} must be a set of keys with their values",
    "{key} doit être un ensemble de clés avec leurs valeurs",
)
_LIST = Text("{key} must be a list", "{key} doit être une liste")
_NUMBER = Text("{key} must be a number, not {input}", "{key} doit être un nombre, et non {input}")
_AMONG = Text(
    "{key} must be {expected}, not {input}", "{key} doit valoir {expected}, et non {input}"
)
_CAUSES = {
    "missing": Text("{key} is missing", "il manque {key}"),
    "union_tag_not_found": Text("{key} needs a kind", "il manque kind dans {key}"),
    "extra_forbidden": Text(
        "there is no key named {key} here", "il n’y a pas de clé nommée {key} ici"
    ),
    "literal_error": _AMONG,
    "union_tag_invalid": Text(
        "the kind of {key} must be one of {expected_tags}, not {tag}",
        "le type (kind) de {key} doit être parmi {expected_tags}, et non {tag}",
    ),
    "string_type": Text(
        "{key} must be one text or value. Put quotes around a text that starts with a brace or a"
        " bracket",
        "{key} doit être un seul texte ou une seule valeur. Mettez entre guillemets un texte qui"
        " commence par une accolade ou un crochet",
    ),
    "string_pattern_mismatch": Text(
        "{input} cannot be a name here: use unaccented letters and digits, joined by _ (or by -"
        " in a slug)",
        "{input} ne peut pas servir de nom ici : utilisez des lettres sans accent et des"
        " chiffres, reliés par _ (ou par - dans un slug)",
    ),
    "string_too_long": Text(
        "{key} is over {max_length} characters long", "{key} dépasse {max_length} caractères"
    ),
    "too_long": Text(
        "{key} may have at most {max_length} items",
        "{key} ne peut pas compter plus de {max_length} éléments",
    ),
    "too_short": Text(
        "{key} needs at least {min_length} items", "{key} demande au moins {min_length} éléments"
    ),
    "greater_than": Text("{key} must be above {gt}", "{key} doit être supérieur à {gt}"),
    "greater_than_equal": Text("{key} must be at least {ge}", "{key} doit valoir au moins {ge}"),
    "less_than_equal": Text("{key} must be at most {le}", "{key} doit valoir au plus {le}"),
    **dict.fromkeys(("model_type", "dict_type", "model_attributes_type"), _MAPPING),
    **dict.fromkeys(("list_type", "tuple_type"), _LIST),
    **dict.fromkeys(("float_parsing", "float_type", "finite_number"), _NUMBER),
    **dict.fromkeys(
        ("int_parsing", "int_type"),
        Text("{key} must be a whole number", "{key} doit être un nombre entier"),
    ),
    **dict.fromkeys(
        ("bool_parsing", "bool_type"),
        Text("{key} must be true or false", "{key} doit valoir true ou false"),
    ),
}
_NO_VALUE = Text(
    "{key} has no value. Give it one, or remove it",
    "{key} n’a pas de valeur. Donnez-lui-en une, ou supprimez cette clé",
)
_OTHER = Text("{key} cannot have this value", "{key} ne peut pas prendre cette valeur")
_FILE = Text("the file", "le fichier")
_BRANCHES = ("[key]", *(f"<{kind}>" for kind in PARTS))
_KEYS = {key for entry in entries_in() for key in keys_of(entry)}


def _location(error: ErrorDetails) -> Location:
    """Return an error's location, without the labels that pydantic adds for a union's branches."""
    parts = error["loc"]
    return tuple(
        part
        for rank, part in enumerate(parts)
        if part not in _BRANCHES and not (part in NODES and rank > 1 and parts[rank - 2] == "nodes")
    )


def _cause(error: ErrorDetails) -> Text:
    location = _location(error)
    key = next((part for part in reversed(location) if isinstance(part, str)), None)
    if key and error["input"] is None and error["type"].endswith("_type"):
        return _NO_VALUE.fill(key=key)
    details = {name: str(value) for name, value in error.get("ctx", {}).items()}
    expected = details.get("expected", "")
    kind = (
        "too_short"
        if error["type"] == "missing" and isinstance(location[-1], int)
        else error["type"]
    )
    cause = _CAUSES.get(kind, _OTHER).fill(
        **{
            "min_length": 3 if key == "curve" else 2,
            **details,
            "expected": Text(expected, expected.replace(" or ", " ou ")),
        },
        key=key or _FILE,
        input=str(error["input"])[:40],
    )
    return (
        join([cause, did_you_mean(key, _KEYS - {key})], "")
        if kind == "extra_forbidden" and key
        else cause
    )


def validate_spec(
    model: type[Model], data: Any, problem: Callable[[Location, Text], Problem]
) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        problems = [problem(_location(error), _cause(error)) for error in failure.errors()[:20]]
        raise InvalidExercise(*sorted(problems, key=lambda found: found.line)) from None
