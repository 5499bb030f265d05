"""Sizes written in the installation as plain values or formulas. The data table shows each."""

from collections.abc import Container
from dataclasses import dataclass, field
from itertools import count
from string import ascii_lowercase

from solver.derivation.fitting_names import FITTING_NAMES
from solver.derivation.worksheet import subscripted
from solver.exercise.data import Parameter, round_as_shown
from solver.exercise.document import Location
from solver.exercise.schema.keys import Key
from solver.exercise.scope import Scope
from solver.formulas.tree import ONE, Apply, Expr, Number, Symbol, is_zero, operands
from solver.quantities.units import parse_unit
from solver.text import Text, join, listing

_PIPE = Text("pipe {name}", "conduite {name}")
# Equal values of these are one datum, so that the steps see one section or one level.
_SHARED = ("diameter", "roughness", "f", "hazen_williams", "z")


@dataclass
class _Size:
    name: str
    key: Key
    value: Number
    is_usual: bool
    owners: list[Text] = field(default_factory=list)
    written_at: list[Location] = field(default_factory=list)


def _label(meaning: Key, owners: list[Text]) -> Text:
    what = meaning.datum or meaning.label
    return join([what, " (", listing(owners), ")"], "") if owners else what


def is_compound(formula: Expr) -> bool:
    """Tell whether a size is more than a number, a name, or a name's opposite."""
    return isinstance(formula, Apply) and not isinstance(operands(formula, "neg")[0], Symbol)


class FixedSizes:
    def __init__(self, scope: Scope, reserved: set[str]) -> None:
        self.scope, self.reserved = scope, reserved
        self._sizes: dict[tuple[object, str, float], _Size] = {}
        self._formulas: dict[Location, tuple[str, Text, Expr]] = {}  # with owner and label

    def named(
        self,
        where: Location,
        formula: Expr,
        key: str,
        meaning: Key,
        owner: str,
        fitting: str = "",
        of_pipe: bool = False,
    ) -> Expr:
        """Turn a plain value into a datum and return its symbol; return any other formula as it is.

        `where` is its place in the file. That and `owner` may be empty.
        """
        whose = FITTING_NAMES[fitting][0] if fitting else Text.same(owner.strip("_"))
        whose = _PIPE.fill(name=whose) if of_pipe and owner else whose
        if meaning.usual and is_compound(formula):
            self._formulas[where] = owner, _label(meaning, [whose] * bool(whose)), formula
        # Nobody needs telling of a zero or of a perfect efficiency.
        obvious = is_zero(formula) or (formula == ONE and key.endswith("efficiency"))
        if not isinstance(formula, Number) or not meaning.usual or obvious:
            return formula
        identity = (
            (key, meaning.symbol),
            fitting or ("" if key in _SHARED else owner),
            formula.value,
        )
        if identity not in self._sizes:
            # As a convention, an exit's K = 1 changes neither stored data nor the other Ks' names.
            is_usual = formula == ONE and fitting == "exit"
            name = self._free_name(
                meaning.symbol, fitting if is_usual else "" if fitting else owner
            )
            self._sizes[identity] = _Size(name, meaning, formula, is_usual)
            self.scope.declare(self._sizes[identity].name, parse_unit(formula.unit).dimension)
        size = self._sizes[identity]
        size.written_at += [where] * bool(where and where not in size.written_at)
        size.owners += [whose] * bool(whose and whose not in size.owners)
        return Symbol(size.name)

    def _free_name(self, symbol: str, owner: str) -> str:
        base = subscripted(symbol, owner)
        names = (
            f"{base}_{n}" if n > 1 or (symbol == "K" and not owner) else base for n in count(1)
        )
        return next(n for n in names if n not in self.reserved and n not in self.scope.dimensions)

    def formulas(self, but: Container[str]) -> tuple[tuple[Text, Expr], ...]:
        """Return the sizes written as formulas, each with its label, less those of some owners."""
        kept = (row[1:] for row in self._formulas.values() if row[0] not in but)
        return tuple(dict.fromkeys(kept))

    def clearer_symbols(self, places: Container[str]) -> dict[str, Text]:
        """Give a letter to each datum whose number would read as a place's, as v_2 at section 1."""
        numbered = (
            (size.name, size.key.symbol, size.name.removeprefix(f"{size.key.symbol}_"))
            for size in self._sizes.values()
            if not size.owners
        )
        return {
            name: Text.same(f"{symbol}_{ascii_lowercase[int(number) - 2]}")
            for name, symbol, number in numbered
            if number.isdigit() and number in places
        }

    def values(self) -> dict[str, float]:
        return {size.name: size.value.value for size in self._sizes.values()}

    def parameters(self) -> dict[str, Parameter]:
        found = {}
        for size in self._sizes.values():
            unit = parse_unit(size.value.unit)
            number = round_as_shown(unit.from_si(size.value.value))
            found[size.name] = Parameter(
                size.name,
                _label(size.key, size.owners),
                unit,
                number,
                is_convention=size.is_usual,
                is_constant=size.is_usual,
                written_at=tuple(size.written_at),
            )
        return found
