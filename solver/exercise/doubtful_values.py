"""Find the values of a file that load as something their author may not have meant."""

import math
from collections.abc import Iterator

from solver.exercise.document import Location
from solver.exercise.scope import written_quantity
from solver.quantities.formatter import with_unit, write_number
from solver.reading.quantity import read
from solver.reading.refusals import Unreadable
from solver.text import Refusal, Text

_SECTIONS = ("conventions", "parameters", "installation", "cases")
_TEXTS = ("label", "symbol", "symbols", "title")
_READ_AS = Text(
    "“{written}” is read as {value}; if you mean something else, write it as one decimal number",
    "« {written} » est lu comme {value} ; si ce n’est pas votre intention, écrivez un seul nombre"
    " décimal",
)


def doubtful_values(data: object, location: Location = ()) -> Iterator[tuple[Location, Text]]:
    """Yield the location and a warning for each value that may not be read as it was meant.

    Files are read literally, so that stored ones keep their values: 1-1/2 in is 0.5 in.
    """
    if isinstance(data, dict):
        for key, value in data.items():
            if key not in _TEXTS and (location or key in _SECTIONS):
                yield from doubtful_values(value, (*location, key))
    elif isinstance(data, list):
        for rank, value in enumerate(data):
            yield from doubtful_values(value, (*location, rank))
    elif isinstance(data, str) and (warning := _warning(data)):
        yield location, warning


def _warning(written: str) -> Text | None:
    try:
        number, unit = written_quantity(written)
    except Refusal:
        return None  # a name or a formula
    try:
        if math.isclose(read(written, unit, "en").number, number):
            return None
    except Unreadable:
        pass
    return _READ_AS.fill(written=written, value=with_unit(write_number(number, 6), unit))
