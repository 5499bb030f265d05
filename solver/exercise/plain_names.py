"""The names that plain values are given, such as K_2, where the file itself uses them."""

import re
from collections.abc import Iterator
from typing import Any

from solver.exercise.definition import Definition

_FORMULA_KEYS = (
    "formula", "equation", "start", "when", "that", "equals", "in_terms_of", "where", "write",
)  # fmt: skip
_MARKUP = re.compile(r"\{\{.*?\}\}|\[\[.*?\]\]|\$.*?\$", re.DOTALL)


def _formulas(data: Any, is_a_formula: bool = False) -> Iterator[str]:
    """Yield the formulas in plain data, with those that its texts show."""
    if isinstance(data, str):
        yield from [data] if is_a_formula else _MARKUP.findall(data)
    elif isinstance(data, list):
        for item in data:
            yield from _formulas(item, is_a_formula)
    elif isinstance(data, dict):
        for key, item in data.items():
            if key == "find" and isinstance(item, str):
                yield item.partition(",")[2]
            else:
                yield from _formulas(item, is_a_formula or key in _FORMULA_KEYS)


def names_in_use(exercise: Definition) -> list[str]:
    """List the names of plain values that a formula or a text of the file refers to."""
    used = set(re.findall(r"\w+", " ".join(_formulas(exercise.document.data))))
    return [name for name, one in exercise.parameters.items() if one.written_at and name in used]
