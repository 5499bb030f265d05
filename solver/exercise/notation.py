"""How one variant's names, values and texts are written in one language."""

import math
import re
from collections.abc import Container, Iterator, Mapping
from functools import cached_property

from solver.derivation.notebook import CASE_MARK
from solver.exercise.definition import Definition, Solved
from solver.formulas.evaluation import magnitude
from solver.formulas.mathml import Typesetter
from solver.formulas.richtext import plain_text, render_text
from solver.formulas.student_parser import in_one_line
from solver.formulas.student_tokens import Alphabet, plain_symbol
from solver.formulas.tree import Expr, names_in
from solver.quantities.formatter import write_quantity
from solver.quantities.symbols import split_symbol
from solver.quantities.units import Unit
from solver.text import Text

# Symbols for the names that derived steps take, where the name itself would not do.
_USUAL = {
    "H_pump": Text("H_pump", "H_pompe"),
    "H_fan": Text("H_fan", "H_vent"),
    "NPSH_a": Text("NPSH_a", "NPSH_d"),
    "sum_K": Text.same("ΣK"),
}
_EXIT = Text("exit", "sortie")
_ROLES = {"area": "S"}  # as the figures ask for it


class Symbols(Mapping[str, str]):
    """The symbol of any name: its own, or the name with the course's symbol for its first part."""

    def __init__(self, exercise: Definition, language: str) -> None:
        self._own = {name: symbol(language) for name, symbol in exercise.symbols.items()}
        self._renamed = {
            name: symbol(language) for name, symbol in {**_USUAL, **exercise.renamed}.items()
        }
        if "K" in exercise.renamed and "sum_K" not in exercise.renamed:
            self._renamed["sum_K"] = "Σ" + split_symbol(self._renamed["K"])[0]
        if (exit_k := exercise.parameters.get("K_exit")) and exit_k.is_constant:  # named by us
            self._renamed.setdefault("K_exit", f"{self['K']}_{_EXIT(language)}")

    def __getitem__(self, name: str) -> str:
        if name in self._own:
            return self._own[name]
        parts = _ROLES.get(name, name).partition(CASE_MARK)[0].split("_")
        for count in range(len(parts), 0, -1):
            if symbol := self._renamed.get("_".join(parts[:count])):
                return "_".join([symbol, *parts[count:]])
        return "_".join(parts)

    def __iter__(self) -> Iterator[str]:
        return iter({**self._renamed, **self._own})

    def __len__(self) -> int:
        return len({**self._renamed, **self._own})


class _Written(Mapping[str, str]):
    def __init__(self, notation: "Notation") -> None:
        self._notation = notation

    def __getitem__(self, name: str) -> str:
        notation = self._notation
        if name in notation.hidden or name in notation.variant.exercise.lost_steps:
            return plain_symbol(notation.symbols[name])
        return notation.quantity(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._notation.variant.values)

    def __len__(self) -> int:
        return len(self._notation.variant.values)


class Notation:
    """Where a text quotes a value that is `hidden`, its symbol stands in its place."""

    def __init__(self, variant: Solved, language: str, hidden: Container[str] = ()) -> None:
        self.variant, self.language, self.hidden = variant, language, hidden

    @cached_property
    def symbols(self) -> Symbols:
        return Symbols(self.variant.exercise, self.language)

    @cached_property
    def typesetter(self) -> Typesetter:
        return Typesetter(self.language, self.symbols)

    def unit(self, name: str) -> Unit:
        """Return the unit in which a datum is given, a question asked or a step best read."""
        scheme = self.variant.scheme
        if name in scheme.numeric:
            return scheme.numeric[name].unit
        if name in scheme.units:
            return scheme.units[name]
        step = scheme.program.steps[name]
        return step.unit or step.usual_unit(scheme.system)

    def quantity(self, name: str) -> str:
        """Write a value with its unit: a datum whole, a result to four digits or its tolerance."""
        variant = self.variant
        if parameter := variant.exercise.parameters.get(name):
            return parameter.written(variant.numbers[name])(self.language)
        return write_quantity(self.value(name), self.unit(name), self.digits(name))(self.language)

    def value(self, name: str) -> float:
        """Return a name's value, without the rounding noise that is left where terms cancel."""
        values, step = self.variant.values, self.variant.scheme.program.steps.get(name)
        cancels = (
            step
            and step.formula
            and not step.implicit
            and abs(values[name]) < 1e-11 * magnitude(step.formula, values)
        )
        return 0.0 if cancels else values[name]

    def digits(self, name: str) -> int:
        """Return how many significant digits to show.

        It is four, or as many more as an absolute tolerance or a height on a datum needs.
        """
        scheme, size = self.variant.scheme, abs(self.variant.values[name])
        question, step = scheme.numeric.get(name), scheme.program.steps.get(name)
        finest = (
            question.tolerance.absolute / 2 if question and not question.tolerance.relative else 0.0
        )
        finest = finest or (0.01 if step and step.role in ("head", "piezometric_head") else 0.0)
        if not finest or not size:
            return 4
        return min(max(4, math.floor(math.log10(size)) - math.floor(math.log10(finest)) + 1), 9)

    def html(self, text: Text, inline: bool = False) -> str:
        return render_text(text(self.language), self.typesetter, _Written(self), inline)

    def plain(self, text: Text) -> str:
        source = re.sub(
            r"\[\[(\w+)\]\]",
            lambda match: as_plain_words(plain_symbol(self.symbols[match[1]], ",")),
            text(self.language),
        )
        return plain_text(source, _Written(self))

    def one_line(self, formula: Expr) -> str:
        """Write a formula as plain text, in the course's symbols."""
        letters = Alphabet({name: (self.symbols[name],) for name in names_in(formula)})
        return in_one_line(formula, letters, self.language)


def as_plain_words(text: str) -> str:
    """Escape the signs that a teacher's text would take for markup."""
    return re.sub(r"[^\w\s]|_", lambda match: "\\" * match[0].isascii() + match[0], text)
