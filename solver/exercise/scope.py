"""An exercise's names as its file is read, and checks on the formulas and texts that use them."""

import re

from solver.exercise.document import Document
from solver.exercise.schema.keys import Translations
from solver.formulas.dimensions import dimension_of, require_dimension
from solver.formulas.evaluation import OPERATIONS
from solver.formulas.grammar import FormulaError
from solver.formulas.parser import parse_formula
from solver.formulas.richtext import check_text
from solver.formulas.tree import Apply, Expr, Number, Symbol, substitute
from solver.quantities.dimensions import NONE, Dimension, describe
from solver.quantities.units import NO_UNIT, Unit, coherent_unit, parse_unit, parse_unit_for
from solver.reading.arithmetic import calculate
from solver.reading.normalise import clean
from solver.reading.quantity import MAX_LENGTH, read_literally
from solver.text import Refusal, Text

_TAKEN = Text("the name {name} is already used", "le nom {name} est déjà utilisé")
_OTHER_KIND = Text(
    "{name} is {found}, and this must be {wanted}; check the unit of {name}",
    "{name} est {found}, alors qu’il faut ici {wanted} ; vérifiez l’unité de {name}",
)
_NO_UNIT = Text(
    "{number} has no unit, and this must be {wanted}: type one after it, such as {unit}",
    "{number} n’a pas d’unité, alors qu’il faut ici {wanted} : ajoutez-en une, par exemple {unit}",
)
_NOT_A_TEST = Text("this must be a test, such as a < b", "il faut ici un test, comme a < b")
_ONE_OF = Text("give exactly one of {keys}", "indiquez une et une seule des clés {keys}")
_AT_MOST_ONE = Text("give only one of {keys}", "n’indiquez qu’une des clés {keys}")
_TESTS = ("<", "<=", ">", ">=", "=", "and", "or")


def written_quantity(text: str, wanted: Dimension = NONE) -> tuple[float, Unit]:
    """Parse the number and the unit of a value such as 50 mm. `wanted` says what a pound is."""
    cleaned = clean(text[:MAX_LENGTH])
    rest = calculate(cleaned, "en").rest if cleaned else ""
    unit = parse_unit_for(rest, wanted) if rest else parse_unit("deg") if "°" in text else NO_UNIT
    return read_literally(text, unit, "en").number, unit


def only_one(spec: object, *keys: str, required: bool = True) -> str | None:
    """Return which of these keys is given. Refuse more than one, and also none if `required`."""
    given = [key for key in keys if getattr(spec, key, None) is not None]
    if len(given) > 1 or (required and not given):
        raise Refusal((_ONE_OF if required else _AT_MOST_ONE).fill(keys=", ".join(keys)))
    return given[0] if given else None


class Scope:
    def __init__(self) -> None:
        self.dimensions: dict[str, Dimension] = {}
        self.water_heights: set[str] = set()  # the names whose unit is, say, mm of water
        self.aliases: dict[str, Expr] = {}  # a later case's own names for unknowns that it repeats

    def is_water_height(self, formula: Expr) -> bool:
        if isinstance(formula, Number):
            return parse_unit(formula.unit).water
        return isinstance(formula, Symbol) and formula.name in self.water_heights

    def declare(self, name: str, dimension: Dimension) -> None:
        if name in self.dimensions or name in OPERATIONS:
            raise Refusal(_TAKEN.fill(name=name))
        self.dimensions[name] = dimension

    def formula(self, text: str, dimension: Dimension | None = None, **local: Dimension) -> Expr:
        """Parse a formula, or a plain value with its unit, and check its dimension."""
        try:
            formula = parse_formula(text)
        except FormulaError as error:
            if not re.match(r"[-−+]?\s*\d", text):
                raise
            try:
                number, unit = written_quantity(text, dimension or NONE)
            except Refusal:
                raise error from None
            formula = Number(unit.to_si(number), unit.text)
        if dimension is None:
            dimension_of(formula, self.dimensions | local)
        elif (
            isinstance(formula, Symbol)
            and self.dimensions.get(formula.name, dimension) != dimension
        ):
            kinds = {
                "found": describe(self.dimensions[formula.name]),
                "wanted": describe(dimension),
            }
            raise Refusal(_OTHER_KIND.fill(name=formula.name, **kinds))
        elif (
            isinstance(formula, Number) and formula.value and not formula.unit and dimension != NONE
        ):
            unit = coherent_unit(dimension)
            raise Refusal(_NO_UNIT.fill(number=text, wanted=describe(dimension), unit=unit.label))
        else:
            require_dimension(formula, dimension, self.dimensions | local)
        return substitute(formula, self.aliases)

    def test(self, text: str) -> Expr:
        formula = self.formula(text)
        if not (isinstance(formula, Apply) and formula.op in _TESTS):
            raise Refusal(_NOT_A_TEST)
        return formula


def checked_text(
    words: Translations, names: list[str], document: Document, *location: str | int
) -> Text:
    """Check and return a teacher's text, which may show the values of these names."""
    for language, text in (("en", words.en), ("fr", words.fr)):
        with document.at(*location, language):
            check_text(text, names, language)
    return words.text()
