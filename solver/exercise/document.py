"""Read an exercise file's bytes into plain data, with the line of every part."""

import codecs
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, ScalarNode
from ruamel.yaml.reader import ReaderError
from ruamel.yaml.tokens import BlockEntryToken, FlowEntryToken, ValueToken

from solver.text import Refusal, Text, join

Location = tuple[str | int, ...]

MAX_BYTES = 200_000
MAX_PARTS = 20_000  # with aliases expanded
MAX_DEPTH = 20

_MISPLACED_NO_BREAK = re.compile(r"^[ -]*(\w+:)?[\xa0\u202f]")
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")  # as "surrogateescape" keeps it
_CODE_FENCE = re.compile(r"(\s*)```\w*+(.*)```\s*", re.DOTALL)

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
_EMPTY = Text("the file is empty", "le fichier est vide")
_TAB = Text(
    "this line has a tab where YAML takes only spaces. Replace it with spaces",
    "cette ligne contient une tabulation là où YAML n’accepte que des espaces. Remplacez-la par"
    " des espaces",
)
_NO_BREAK = Text(
    "this line has a no-break space, as text copied from a web page does, where YAML takes only a"
    " plain one. Type its spaces again",
    "cette ligne contient une espace insécable, fréquente dans un texte copié d’une page web, là"
    " où YAML n’accepte qu’une espace ordinaire. Retapez ses espaces",
)
_NO_CHARACTER = Text(
    "this line has a character that no text can hold, of code {code}. Remove it",
    "cette ligne contient un caractère qu’aucun texte ne peut contenir, de code {code}."
    " Supprimez-le",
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
    """Decode a file's bytes as UTF-8, UTF-16 with or without its mark, or else Windows-1252."""
    if len(content) > 2 * MAX_BYTES:
        raise InvalidExercise(Problem(1, _TOO_LARGE))
    try:
        text = unicodedata.normalize("NFC", _characters(content))
    except UnicodeDecodeError:
        raise InvalidExercise(Problem(1, _NOT_TEXT)) from None
    if not text.strip():
        raise InvalidExercise(Problem(1, _EMPTY))
    # A file copied out of a message may come with its fence. Its lines keep their numbers.
    fenced = _CODE_FENCE.fullmatch(text) if text.rstrip().endswith("```") else None
    return fenced[1] + fenced[2] if fenced else text


def _characters(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    if b"\0" in content[:2]:
        return content.decode("utf-16-be" if content[0] == 0 else "utf-16-le")
    text = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    # Windows-1252 can pass for UTF-8 here and there, as "é »" does, so the majority decides.
    if 2 * strays > sum(not character.isascii() for character in text):
        text = content.removeprefix(codecs.BOM_UTF8).decode("ascii", "surrogateescape")
    return _STRAY_BYTE.sub(_from_windows, text).removeprefix("\ufeff")


def _from_windows(stray: re.Match[str]) -> str:
    return stray[0].encode("ascii", "surrogateescape").decode("cp1252")


class Document:
    """An exercise's YAML as plain data, with the line of every part.

    Every scalar stays text, so that YAML never turns `no` or `1.10` into something else.
    """

    def __init__(self, source: str) -> None:
        self.source = re.sub(r"\r\n?", "\n", source.removeprefix("\ufeff"))
        self._lines: dict[Location, int] = {}
        self._parts = 0
        if len(self.source) > MAX_BYTES:
            raise InvalidExercise(Problem(1, _TOO_LARGE))
        try:
            self._check_nesting()
            self._check_entries()
            root = YAML(typ="safe", pure=True).compose(self.source)
        except MarkedYAMLError as error:
            raise InvalidExercise(self._syntax_problem(error)) from None
        except ReaderError as error:
            line = self.source.count("\n", 0, error.position) + 1
            cause = _NO_CHARACTER.fill(code=f"U+{error.character:04X}")
            raise InvalidExercise(
                Problem(line, _NOT_TEXT if "\0" in self.source else cause)
            ) from None
        except YAMLError:
            raise InvalidExercise(Problem(1, _NOT_TEXT)) from None
        except RecursionError:
            raise InvalidExercise(Problem(1, _TOO_INTRICATE)) from None
        self.data: Any = None if root is None else self._plain(root, ())

    def _syntax_problem(self, error: MarkedYAMLError) -> Problem:
        """Turn a YAML error into a `Problem`, naming the causes that cannot be seen on screen."""
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        # A line with a no-break space runs on into the next, where the scanner then stops.
        for number, text in list(enumerate(self.source.split("\n"), 1))[max(line - 2, 0) : line]:
            if _MISPLACED_NO_BREAK.match(text):
                return Problem(number, _NO_BREAK)
        is_tab = "'\\t'" in str(error.problem)
        return Problem(line, _TAB if is_tab else _NOT_YAML.fill(cause=str(error.problem)))

    def _check_nesting(self) -> None:
        """Refuse brackets that are nested too deep.

        The YAML scanner slows down badly inside many open brackets.
        """
        if run := re.search(r"(?:[\[{][^\[\]{}]*){%d}" % (MAX_DEPTH + 1), self.source):  # noqa: UP031
            raise InvalidExercise(
                Problem(self.source.count("\n", 0, run.start()) + 1, _TOO_INTRICATE)
            )

    def _check_entries(self) -> None:
        """Refuse a file with too many entries.

        Stop at the first entry too many, where composing would read them all.
        """
        if max(map(self.source.count, ",-:")) <= MAX_PARTS:
            return
        counts = Counter[type]()
        for token in YAML(typ="safe", pure=True).scan(self.source):
            if isinstance(token, FlowEntryToken | BlockEntryToken | ValueToken):
                counts[type(token)] += 1
                if counts[type(token)] > MAX_PARTS:
                    raise InvalidExercise(Problem(token.start_mark.line + 1, _TOO_INTRICATE))

    def _plain(self, node: Any, location: Location) -> Any:
        line = self._lines.setdefault(location, node.start_mark.line + 1)
        self._parts += 1
        if self._parts > MAX_PARTS or len(location) > MAX_DEPTH:
            raise InvalidExercise(Problem(line, _TOO_INTRICATE))
        if isinstance(node, ScalarNode):
            return None if str(node.tag).endswith(":null") else _whole(node.value, line)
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
            if _MISPLACED_NO_BREAK.match(_whole(key.value, line)):
                raise InvalidExercise(Problem(line, _NO_BREAK, location))
            self._lines[(*location, key.value)] = line
            found[key.value] = self._plain(value, (*location, key.value))
        return found

    def _is_decimal_comma(self, before: Any, after: Any) -> bool:
        """Tell whether YAML has cut a number such as 0,5 in two, inside brackets or braces."""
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
        """Make a `Problem` for a location, at the line of the nearest part that exists."""
        known = (location[:depth] for depth in range(len(location), -1, -1))
        return Problem(
            next((self._lines[part] for part in known if part in self._lines), 1), cause, location
        )

    def has(self, location: Location) -> bool:
        return location in self._lines

    def at(self, *location: str | int) -> AbstractContextManager[None]:
        """Report any refusal inside as a problem with this part of the file."""
        return report_at(self.problem, location)


@contextmanager
def report_at(problem: Callable[[Location, Text], Problem], location: Location) -> Iterator[None]:
    """Turn a refusal into the `problem` at a location, unless it already has its place."""
    try:
        yield
    except InvalidExercise:
        raise
    except Refusal as refusal:
        raise InvalidExercise(problem(location, refusal.message)) from None


def _whole(text: str, line: int) -> str:
    """Join a text's surrogate pairs, and refuse a null character or a lone surrogate.

    Escapes can write what no page or database takes. JSON writes an emoji as two of them.
    """
    if not text.isascii():
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
    if odd := re.search(r"[\0\ud800-\udfff]", text):
        raise InvalidExercise(Problem(line, _NO_CHARACTER.fill(code=f"U+{ord(odd[0]):04X}")))
    return text


def _rejoined(before: Any, after: Any) -> ScalarNode:
    return ScalarNode(
        "tag:yaml.org,2002:str", f"{before.value},{after.value}", before.start_mark, after.end_mark
    )
