"""From a file's bytes to plain data, with the line of every part."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, ScalarNode

from solver.text import Refusal, Text, join

Location = tuple[str | int, ...]

MAX_BYTES = 200_000
MAX_PARTS = 20_000  # with aliases expanded
MAX_DEPTH = 20

_AT_LINE = Text("line {line}: {cause}", "ligne {line} : {cause}")
_TOO_LARGE = Text("the file is over 200 kB", "le fichier dépasse 200 ko")
_TOO_INTRICATE = Text(
    "the file is nested over 20 levels deep, or has over 20 000 parts once its aliases are"
    " expanded",
    "le fichier compte plus de 20 niveaux d’imbrication, ou plus de 20 000 éléments une fois ses"
    " alias développés",
)
_NOT_TEXT = Text("this is not a text file", "ce n’est pas un fichier texte")
_NOT_YAML = Text(
    "this is not valid YAML ({cause}). Check the indentation, and put quotes around a text that"
    " contains a colon",
    "ce n’est pas du YAML valide ({cause}). Vérifiez l’indentation, et mettez entre guillemets un"
    " texte qui contient un deux-points",
)
_TWICE = Text("{key} is given twice", "{key} figure deux fois")
_ODD_KEY = Text(
    "a key must be a plain name. Put quotes around a text that starts with a brace or a bracket",
    "une clé doit être un simple nom. Mettez entre guillemets un texte qui commence par une"
    " accolade ou un crochet",
)


@dataclass(frozen=True)
class Problem:
    line: int
    cause: Text
    location: Location = ()


class InvalidExercise(Refusal):
    """An exercise file that cannot be used. Each of `problems` has a line and a cause."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(join((_AT_LINE.fill(line=p.line, cause=p.cause) for p in problems), "\n"))
        self.problems = problems


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 with or without its mark, or else Windows-1252."""
    if len(content) > 2 * MAX_BYTES:
        raise InvalidExercise(Problem(1, _TOO_LARGE))
    encodings = ["utf-8-sig", "cp1252"]
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InvalidExercise(Problem(1, _NOT_TEXT))


class Document:
    """Every scalar stays text, so that YAML never turns `no` or `1.10` into something else."""

    def __init__(self, source: str) -> None:
        self.source = re.sub(r"\r\n?", "\n", source.removeprefix("\ufeff"))
        self._lines: dict[Location, int] = {}
        self._parts = 0
        if len(self.source) > MAX_BYTES:
            raise InvalidExercise(Problem(1, _TOO_LARGE))
        try:
            self._check_nesting()
            root = YAML(typ="safe", pure=True).compose(self.source)
        except MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise InvalidExercise(Problem(line, _NOT_YAML.fill(cause=str(error.problem)))) from None
        except YAMLError:
            raise InvalidExercise(Problem(1, _NOT_TEXT)) from None
        except RecursionError:
            raise InvalidExercise(Problem(1, _TOO_INTRICATE)) from None
        self.data: Any = None if root is None else self._plain(root, ())

    def _check_nesting(self) -> None:
        """The YAML scanner slows down badly inside many open brackets."""
        if run := re.search(r"(?:[\[{][^\[\]{}]*){%d}" % (MAX_DEPTH + 1), self.source):  # noqa: UP031
            raise InvalidExercise(
                Problem(self.source.count("\n", 0, run.start()) + 1, _TOO_INTRICATE)
            )

    def _plain(self, node: Any, location: Location) -> Any:
        line = self._lines.setdefault(location, node.start_mark.line + 1)
        self._parts += 1
        if self._parts > MAX_PARTS or len(location) > MAX_DEPTH:
            raise InvalidExercise(Problem(line, _TOO_INTRICATE))
        if isinstance(node, ScalarNode):
            return None if str(node.tag).endswith(":null") else node.value
        if not isinstance(node, MappingNode):
            return [
                self._plain(item, (*location, rank)) for rank, item in enumerate(self._items(node))
            ]
        found: dict[str, Any] = {}
        for key, value in self._pairs(node):
            line = key.start_mark.line + 1
            if not isinstance(key, ScalarNode) or key.value in found:
                cause = _TWICE.fill(key=key.value) if isinstance(key, ScalarNode) else _ODD_KEY
                raise InvalidExercise(Problem(line, cause, location))
            self._lines[(*location, key.value)] = line
            found[key.value] = self._plain(value, (*location, key.value))
        return found

    def _is_decimal_comma(self, before: Any, after: Any) -> bool:
        """Whether YAML has cut a number such as 0,5 in two, inside brackets or braces."""
        end = before.end_mark.index
        return (
            isinstance(before, ScalarNode)
            and isinstance(after, ScalarNode)
            and after.start_mark.index == end + 1
            and re.fullmatch(r"\d,\d", self.source[end - 1 : end + 2]) is not None
        )

    def _items(self, node: Any) -> list[Any]:
        cuts = [
            self._is_decimal_comma(a, b) for a, b in zip(node.value, node.value[1:], strict=False)
        ]
        if all(cuts):  # as in [10,20,30], where the commas can only separate
            return list(node.value)
        items = [node.value[0]]
        for item, is_cut in zip(node.value[1:], cuts, strict=True):
            items.append(_rejoined(items.pop(), item) if is_cut else item)
        return items

    def _pairs(self, node: Any) -> list[tuple[Any, Any]]:
        pairs: list[tuple[Any, Any]] = []
        for key, value in node.value:
            if pairs and value.value == "" and self._is_decimal_comma(pairs[-1][1], key):
                pairs[-1] = pairs[-1][0], _rejoined(pairs[-1][1], key)
            else:
                pairs.append((key, value))
        return pairs

    def problem(self, location: Location, cause: Text) -> Problem:
        """A cause at the line of the nearest part that exists."""
        known = (location[:depth] for depth in range(len(location), -1, -1))
        return Problem(
            next((self._lines[part] for part in known if part in self._lines), 1), cause, location
        )

    def has(self, location: Location) -> bool:
        return location in self._lines

    @contextmanager
    def at(self, *location: str | int) -> Iterator[None]:
        """Report any refusal inside as a problem with this part of the file."""
        try:
            yield
        except InvalidExercise:
            raise
        except Refusal as refusal:
            raise InvalidExercise(self.problem(location, refusal.message)) from None


def _rejoined(before: Any, after: Any) -> ScalarNode:
    return ScalarNode(
        "tag:yaml.org,2002:str", f"{before.value},{after.value}", before.start_mark, after.end_mark
    )
