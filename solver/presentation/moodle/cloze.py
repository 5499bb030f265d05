"""The syntax of the fields in Moodle's "embedded answers" (cloze) questions."""

import math
import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple


class Option(NamedTuple):
    html: str
    is_right: bool
    feedback_html: str = ""


def inert(html: str) -> str:
    """Return HTML that looks the same, in which Moodle finds no field and no file's address.

    >>> inert("{1:SA:=x}")
    '&#123;1:SA:=x&#125;'
    """
    return _as_entities(r"[{}\\@]", html)


def numerical(weight: int, values: Iterable[float], tolerance: float) -> str:
    """Write a field that takes any of these values, within an absolute tolerance.

    Moodle sizes the box by the answer's length, so trailing zeros are kept.

    >>> numerical(2, [0.000015], 3e-7)
    '{2:NUMERICAL:=1.5000000e-05:3e-07}'
    """
    answers = "~".join(f"={value:#.8g}:{tolerance:.8g}" for value in values)
    return f"{{{weight}:NUMERICAL:{answers}}}"


def multichoice(weight: int, options: Iterable[Option], *, shuffled: bool) -> str:
    """Write a column of radio buttons. A drop-down list could show no formula.

    >>> multichoice(1, [Option("a~b", True), Option("=c", False, "No")], shuffled=False)
    '{1:MULTICHOICE_V:=a&#126;b~%0%=c#No}'
    """
    answers = "~".join(
        ("=" if one.is_right else "%0%")
        + _in_a_field(one.html)
        + (f"#{_in_a_field(one.feedback_html)}" if one.feedback_html else "")
        for one in options
    )
    return f"{{{weight}:MULTICHOICE_V{'S' if shuffled else ''}:{answers}}}"


def weights(points: Sequence[float]) -> list[int]:
    """Scale points to whole numbers in the same proportions. A field takes no others.

    >>> weights([2.5, 1]), weights([2, 4])
    ([5, 2], [2, 4])
    """
    shares = [Fraction(one).limit_denominator(100) for one in points]
    scale = math.lcm(*(share.denominator for share in shares))
    return [int(share * scale) for share in shares]


def _in_a_field(html: str) -> str:
    # Moodle decodes entities once as it reads a field, so those of the HTML are encoded again.
    return _as_entities("[&#~]", inert(html))


def _as_entities(pattern: str, text: str) -> str:
    return re.sub(pattern, lambda match: f"&#{ord(match[0])};", text)
