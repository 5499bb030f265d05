"""How one variant's figures write things: its language, symbols, given values and units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from solver.figures.drawing.text import Line, Run, plain
from solver.quantities.formatter import write_number, write_quantity
from solver.quantities.symbols import split_symbol
from solver.quantities.units import Unit, parse_unit
from solver.text import Text

Measure = Literal["length", "flow", "pressure", "force"]

_UNITS: dict[Measure, dict[str, str]] = {
    "length": {"SI": "m", "US": "ft"},
    "flow": {"SI": "m3/s", "US": "ft3/s"},
    "pressure": {"SI": "Pa", "US": "psi"},
    "force": {"SI": "N", "US": "lbf"},
}


@lru_cache(maxsize=512)
def _runs(symbol: str, index: str) -> Line:
    base, subscript = split_symbol(symbol)
    subscript = ",".join(filter(None, (subscript, index)))
    difference = len(base) == 2 and base[0] == "Δ"
    runs = plain("Δ") if difference else ()
    runs += (Run(base[difference:], "italic" if len(base) == 1 or difference else "upright"),)
    return (*runs, Run(subscript, level="sub")) if subscript else runs


@dataclass(frozen=True)
class FigureNotation:
    language: str = "en"
    symbols: Mapping[str, str] = field(default_factory=dict)  # shown for a name or a role
    data: Mapping[str, str] = field(default_factory=dict)  # all that a statement's figure may print
    system: Literal["SI", "US"] = "SI"
    units: Mapping[str, Unit] = field(default_factory=dict)  # preferred, for "flow" and "pressure"

    def words(self, text: Text) -> Line:
        return plain(text(self.language))

    def symbol(self, name: str, index: str = "") -> Line:
        """Return the printed symbol for a name, with `index` added to its subscript."""
        return _runs(self.symbols.get(name, name), index)

    def equation(self, name: str, value: str, index: str = "") -> Line:
        return self.symbol(name, index) + plain(f" = {value}")

    def axis_title(self, words: Text, symbol: Line, unit: Unit) -> Line:
        return plain(f"{words(self.language)} ") + symbol + plain(f" ({unit.label(self.language)})")

    def unit(self, measure: Measure) -> Unit:
        return self.units.get(measure) or parse_unit(_UNITS[measure][self.system])

    def number(self, value: float, digits: int = 4) -> str:
        return write_number(value, digits)(self.language)

    def quantity(self, si_value: float, unit: Unit, digits: int = 4) -> str:
        return write_quantity(si_value, unit, digits)(self.language)
