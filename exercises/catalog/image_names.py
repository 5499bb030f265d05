"""The names of images in an exercise's file."""

import re
from collections.abc import Iterator, Mapping

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

# Sought in a file's text, it finds the images of a draft that is not valid YAML too.
STORED_NAME = re.compile(r"[0-9a-f]{32}\.(?:png|jpg|svg)")


def with_stored_names(source: str, names: Mapping[str, str]) -> str:
    """Return the source with these images under their stored names. Comments and layout stay."""
    nodes = set(_file_names(YAML(typ="safe", pure=True).compose(source)))
    for node in sorted(nodes, key=lambda node: -node.start_mark.index):
        if (old := node.value.strip()) in names:
            start, end = node.start_mark.index, node.end_mark.index
            written = source[start:end]
            # If the name is not there as it is, it had escapes.
            renamed = written.replace(old, names[old]) if old in written else names[old]
            source = source[:start] + renamed + source[end:]
    return source


def _file_names(node: Node) -> Iterator[ScalarNode]:
    if isinstance(node, MappingNode):
        for key, value in node.value:
            if key.value == "file" and isinstance(value, ScalarNode):
                yield value
            yield from _file_names(value)
    elif isinstance(node, SequenceNode):
        for item in node.value:
            yield from _file_names(item)
