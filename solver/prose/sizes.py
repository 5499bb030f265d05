"""Putting the sizes of one case's installation into words."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass

from solver.exercise.case_loader import CaseReader
from solver.exercise.data import SHOWN_DIGITS, Parameter
from solver.exercise.document import Location
from solver.exercise.schema.keys import Spec, keys_of
from solver.exercise.scope import Scope
from solver.formulas.tree import Number, Symbol
from solver.hydraulics.installation import Installation, is_tank
from solver.quantities.formatter import with_unit, write_number
from solver.quantities.units import parse_unit
from solver.text import Text, join, listing

_DATUM = "[[{name}]]\u00a0=\u00a0{{{{{name}}}}}"
_TO_FIND = Text.same("[[{name}]]\u00a0=\u00a0?")
_HAS = Text("{label} {size}", "pour {label} {size}")
_PROPER_NAMES = ("Darcy", "Hazen")


def quoted(text: str, scope: Scope, shown: Container[str]) -> Text:
    """Write a size as the file gives it: a value, a datum with its value, or a formula."""
    formula = scope.formula(text)
    if isinstance(formula, Number):
        unit = parse_unit(formula.unit)
        return with_unit(write_number(unit.from_si(formula.value), SHOWN_DIGITS), unit)
    if isinstance(formula, Symbol) and formula.name in shown:
        return Text.same(_DATUM.format(name=formula.name))
    return Text.same(f"[[{text}]]")


def in_lower_case(label: Text) -> Text:
    def lowered(words: str) -> str:
        return words if words.startswith(_PROPER_NAMES) else words[:1].lower() + words[1:]

    return Text(lowered(label.en), lowered(label.fr))


@dataclass(frozen=True)
class Described:
    """One case to describe. Only the values of the `shown` names may be quoted."""

    reader: CaseReader
    installation: Installation
    parameters: Mapping[str, Parameter]
    shown: Container[str]
    scope: Scope
    only_drawn: Container[str]  # the points and machines on whose position no answer depends

    @property
    def has_heights(self) -> bool:
        """Whether its places are at several elevations, or under a tank's surface."""
        places = self.installation.places.values()
        return len({place.z for place in places}) > 1 or any(map(is_tank, places))

    @property
    def has_coefficients(self) -> bool:
        """Whether an outlet or a weir has a coefficient, which stands for a loss."""
        nodes = self.reader.spec.nodes.values()
        return any(node.model_fields_set & {"Cv", "Cd"} for node in nodes)

    def name_at(self, where: Location, text: str) -> str:
        """Return the name of the datum that a plain value became; else the text as it is."""
        in_the_file = self.reader.locate(where)
        return next((p.name for p in self.parameters.values() if in_the_file in p.written_at), text)

    def size(self, where: Location, text: str) -> Text:
        """Write the size at this place of the installation."""
        text = self.name_at(where, text)
        if text in (*self.installation.unknowns, *self.reader.aliases):
            return _TO_FIND.fill(name=text)
        return quoted(text, self.scope, self.shown)

    def given(self, spec: Spec, where: Location, but: Iterable[str] = ()) -> dict[Text, Text]:
        """Return each size that an entry gives, by its label. So no new key can go unsaid."""
        return {
            in_lower_case(key.datum or key.label): self.size((*where, name), getattr(spec, name))
            for name, key in keys_of(type(spec)).items()
            if key.usual and name in spec.model_fields_set - set(but) and getattr(spec, name)
        }


def as_complement(sizes: Mapping[Text, Text]) -> Text:
    """Write sizes to follow "it has": "diameter D = 2 m and length L = 4 m"."""
    return listing(_HAS.fill(label=label, size=size) for label, size in sizes.items())


def in_brackets(sizes: Mapping[Text, Text], *more: Text) -> Text:
    """Write sizes to follow a noun: "(diameter D = 2 m, length L = 4 m)". It may be empty."""
    listed = join([*(join(pair) for pair in sizes.items()), *more], ", ")
    return join(["(", listed, ")"] if listed else [], "")
