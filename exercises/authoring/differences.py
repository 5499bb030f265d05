"""What changed from one source to another, line by line."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

_CONTEXT = 2


@dataclass(frozen=True)
class Line:
    change: Literal["same", "removed", "added"]
    text: str


def differences(old: str, new: str) -> list[list[Line]]:
    """Return each passage that changed, with the lines around it.

    >>> [(line.change, line.text) for line in differences("a\\nb", "a\\nc")[0]]
    [('same', 'a'), ('removed', 'b'), ('added', 'c')]
    """
    before, after = old.splitlines(), new.splitlines()
    passages = []
    for group in SequenceMatcher(None, before, after).get_grouped_opcodes(_CONTEXT):
        lines = []
        for kind, old_start, old_end, new_start, new_end in group:
            if kind == "equal":
                lines += [Line("same", text) for text in before[old_start:old_end]]
            else:
                lines += [Line("removed", text) for text in before[old_start:old_end]]
                lines += [Line("added", text) for text in after[new_start:new_end]]
        passages.append(lines)
    return passages
