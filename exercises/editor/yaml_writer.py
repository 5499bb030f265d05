"""Write changed data back into a file, keeping the comments and the layout of all the rest."""

import re
from collections.abc import Iterator
from copy import deepcopy
from io import StringIO
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString
from ruamel.yaml.tokens import ScalarToken

from exercises.editor.draft_data import Data
from solver.exercise.document import Document, InvalidExercise
from solver.text import Refusal, Text

_COMMENT = re.compile(r"(?<!\S)#.*")
_UNWRITABLE = Text(
    "The forms cannot write this change into the file. Make it in the Source tab.",
    "Les formulaires ne peuvent pas écrire cette modification dans le fichier. Faites-la dans"
    " l’onglet Source.",
)


class _TextResolver(VersionedResolver):
    """A YAML resolver that reads every scalar but null as text, as the solver does.

    So 1.10 is written back as 1.10.
    """

    def add_version_implicit_resolver(
        self, version: Any, tag: Any, regexp: Any, first: Any
    ) -> None:
        if tag.endswith(":null"):
            super().add_version_implicit_resolver(version, tag, regexp, first)


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver = _TextResolver
    yaml.preserve_quotes = True
    yaml.allow_duplicate_keys = True  # two decimal commas in braces, as in {z: 1,5, at: 2,5}
    yaml.width = 10_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def rewrite_yaml(document: Document, data: Data) -> str:
    """Return the document's text, changed to hold these data. Raises `Refusal`."""
    yaml, written = _yaml(), StringIO()
    try:
        yaml.dump(_updated(yaml.load(document.source), data), written)
    except (YAMLError, ValueError, LookupError, TypeError):  # an explicit tag that does not fit
        raise Refusal(_UNWRITABLE) from None
    source = _with_comments_of(document.source, written.getvalue())
    try:
        reread = Document(source).data
    except InvalidExercise as refusal:
        raise Refusal(refusal.problems[0].cause.capitalised()) from None
    if reread != data:
        raise Refusal(_UNWRITABLE)
    return source


def _same(node: Any, value: Any) -> bool:
    if isinstance(node, dict) and isinstance(value, dict):
        return list(node) == list(value) and all(_same(node[key], value[key]) for key in value)
    if isinstance(node, list) and isinstance(value, list):
        return len(node) == len(value) and all(map(_same, node, value))
    return bool(node == value)


def _updated(node: Any, value: Any) -> Any:
    if _same(node, value):
        return node
    if getattr(getattr(node, "anchor", None), "value", None):
        node = deepcopy(node)  # its aliases keep the old value
        node.yaml_set_anchor(None)
    if isinstance(node, CommentedMap) and isinstance(value, dict) and node:
        return _updated_mapping(node, value)
    if isinstance(node, CommentedSeq) and isinstance(value, list) and node:
        return _updated_list(node, value)
    return _fresh(value)


def _updated_mapping(node: CommentedMap, value: Data) -> CommentedMap:
    old = dict(node)
    for before, after in zip(old, value, strict=False):
        if before not in value and after not in old:  # renamed
            node[after] = node[before]
            if before in node.ca.items:
                node.ca.items[after] = node.ca.items.pop(before)
    for key in old.keys() - value.keys():
        del node[key]
    for key, item in value.items():
        item = _updated(node.get(key), item)
        if node.get(key) is not item or key not in node:
            if key in node:
                node[key] = None  # or the new text would take the style of the old
            node[key] = item
        node.move_to_end(key)
    return node


def _updated_list(node: CommentedSeq, value: list[Any]) -> CommentedSeq:
    """Update a YAML list in place to hold these items.

    Unchanged items keep their node wherever they move; the others pair off in order.
    """
    unused = dict(enumerate(node))
    ranks = []
    for item in value:
        ranks.append(next((rank for rank, old in unused.items() if _same(old, item)), -1))
        unused.pop(ranks[-1], None)
    spare = iter(unused)
    ranks = [rank if rank >= 0 else next(spare, -1) for rank in ranks]
    items = [
        _updated(node[rank] if rank >= 0 else None, item)
        for rank, item in zip(ranks, value, strict=True)
    ]
    comments = {new: node.ca.items[old] for new, old in enumerate(ranks) if old in node.ca.items}
    list.__init__(node, items)
    node.ca.items.clear()
    node.ca.items.update(comments)
    return node


def _fresh(value: Any) -> Any:
    node: CommentedMap | CommentedSeq
    if isinstance(value, dict):
        node, parts = CommentedMap((k, _fresh(v)) for k, v in value.items()), list(value.values())
    elif isinstance(value, list):
        node, parts = CommentedSeq(map(_fresh, value)), value
    elif value and "\n" in value and value.replace("\n", "").isprintable():
        return LiteralScalarString(value) if value == value.strip() else value
    else:
        return value
    if all(isinstance(part, str) for part in parts) and len("".join(parts)) < 60:
        node.fa.set_flow_style()
    return node


def _comments(source: str) -> Iterator[re.Match[str]]:
    scalars = (t for t in YAML(typ="safe", pure=True).scan(source) if isinstance(t, ScalarToken))
    masked = list(source)
    for token in scalars:
        start, end = token.start_mark.index, token.end_mark.index
        if token.style in ("|", ">"):  # a comment may follow the sign, on its line
            start = source.find("\n", start) % (len(source) + 1)
        masked[start:end] = source[start:end].replace("#", "x")
    for found in _COMMENT.finditer("".join(masked)):
        if comment := _COMMENT.match(source, found.start()):
            yield comment


def _with_comments_of(old: str, new: str) -> str:
    """Return the new source with the comments of the old one that were lost put back.

    ruamel hangs a comment on the part before it, and drops it with that part. It goes back above
    the line that followed it, or else at the end.
    """
    if all(found.strip() in new for found in _COMMENT.findall(old)):
        return new
    lines = new.split("\n")
    for comment in _comments(old):
        if (text := comment[0].strip()) not in new:
            later = old[comment.end() :].split("\n")
            following = next((line for line in later if line.strip()[:1] not in ("", "#")), "")
            rank = lines.index(following) if lines.count(following) == 1 else len(lines) - 1
            lines.insert(rank, " " * (len(lines[rank]) - len(lines[rank].lstrip())) + text)
    return "\n".join(lines)
