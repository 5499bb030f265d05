"""Find whether each pressure of an exercise is gauge, absolute, a vacuum or a difference."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from solver.derivation.steps import Step
from solver.exercise.document import Location
from solver.exercise.schema.keys import NOTHING, Translations
from solver.exercise.step_loader import OutlineReader
from solver.formulas.dimensions import dimension_of
from solver.formulas.tree import Apply, Expr, Number, Symbol, names_in, untagged
from solver.hydraulics.installation import Fitting, Installation, Reservoir, pressure_in
from solver.hydraulics.quantities import HEADS, PRESSURES
from solver.marking.questions import NumberQuestion
from solver.quantities.dimensions import LENGTH, NONE, PRESSURE, SPECIFIC_WEIGHT, Dimension
from solver.quantities.references import Reference, split_suffix
from solver.reading.refusals import REFERENCES
from solver.text import Refusal, Text

_OF_KIND: dict[str, Reference] = {
    **{f"{head}_as_pressure": "difference" for head in HEADS},
    **{f"{head}_as_pressure": "gauge" for head in ("head", "piezometric_head", "pressure_head")},
    "pressure": "gauge",
    "pressure_head": "gauge",
    "stagnation_pressure": "gauge",
    "absolute_pressure": "absolute",
    "absolute_stagnation_pressure": "absolute",
    "pressure_drop": "difference",
    **dict.fromkeys(("loss", "friction_loss", "fitting_loss"), "difference"),
}
_OF_KIND |= {f"{kind}_as_water": _OF_KIND[kind] for kind in (*PRESSURES, "pressure_head")}
_OF_READING: dict[str, Reference] = {
    "gauge": "gauge",
    "pressure": "gauge",
    "piezometer": "gauge",
    "absolute_pressure": "absolute",
}
# Only where it is what the question asks for, or what the label starts with.
_ASKING = r"(?:^\W*|\b(?:what is|find|calculate|compute|give) the |\b(?:quelle est|\w+e[rz]) la )"
_PRESSURE = r"(?:stagnation |static |total )?pressure(?! (?:drop|loss|difference|rise))"
_PRESSION = r"pression(?: d[’']arrêt| statique| totale)?"
_IN_WORDS: dict[Reference, re.Pattern[str]] = {
    "gauge": re.compile(
        rf"{_ASKING}(?:gau?ge {_PRESSURE}|{_PRESSION} (?:relative|effective))", re.I
    ),
    "absolute": re.compile(rf"{_ASKING}(?:absolute {_PRESSURE}|{_PRESSION} absolue)", re.I),
}
_VACUUM = re.compile(r"vacuum|suction|d[eé]pression|\bvide\b", re.IGNORECASE)

_NOT_A_PRESSURE = Text(
    "only a pressure or a pressure head has a reference",
    "seule une pression ou une hauteur de pression a une référence",
)
_CONTRADICTED = Text(
    "the installation makes {name} {found}, and not {stated}{cure}",
    "d’après l’installation, {name} est {found}, et non {stated}{cure}",
)
_FIND_THE_OTHER = Text(
    ": find absolute_pressure or absolute_stagnation_pressure for an absolute one, and pressure or"
    " stagnation_pressure for a gauge one",
    " : demandez absolute_pressure ou absolute_stagnation_pressure pour une pression absolue,"
    " pressure ou stagnation_pressure pour une pression relative",
)
_OTHER_WORDS = Text(
    "the text of {name} asks for {stated}, but its answer is {found}{cure}",
    "le texte de {name} demande {stated}, mais sa réponse est {found}{cure}",
)


class _Sum(NamedTuple):
    """How many gauge pressures and atmospheres a value adds up. An absolute one has one of each."""

    gauges: int = 0
    atmospheres: int = 0
    has_level: bool = False  # a pressure at some place went into it, even if it cancelled
    has_offset: bool = False  # so did a term such as ρgh

    @property
    def reference(self) -> Reference | None:
        if self.atmospheres:
            return "absolute"
        if self.gauges < 0:
            return None if self.has_offset else "vacuum"  # ρgH − p may be a pump's rise
        if self.gauges:
            return "gauge"
        return "difference" if self.has_level and not self.has_offset else None

    @property
    def is_sound(self) -> bool:
        return self.atmospheres == 1 or (self.atmospheres == 0 and abs(self.gauges) <= 1)


_Sums = frozenset[_Sum]  # all that a value could be; empty if we cannot tell
_OFFSET = _Sum(has_offset=True)
_SUMS: dict[Reference, _Sum] = {
    "gauge": _Sum(1, 0, has_level=True),
    "absolute": _Sum(1, 1, has_level=True),
    "vacuum": _Sum(-1, 0, has_level=True),
    "difference": _Sum(has_level=True),
}
_ANY = frozenset({*_SUMS.values(), _OFFSET})
_MOST_SUMS = 100  # they multiply with each term, and so many never agree


class _Algebra:
    """The references of formulas, from those of the names in them."""

    def __init__(self, dimensions: Mapping[str, Dimension]) -> None:
        self.dimensions = dimensions
        self.known: dict[str, _Sums] = {
            "p_atm": frozenset({_Sum(0, 1, has_level=True)}),
            "p_v": frozenset({_SUMS["absolute"]}),
        }

    def state(self, name: str, reference: Reference) -> None:
        self.known.setdefault(name, frozenset({_SUMS[reference]}))

    def reference(self, sums: _Sums) -> Reference | None:
        found = {one.reference for one in sums if one.is_sound}
        return found.pop() if len(found) == 1 else None

    def solve(self, formula: Expr, reference: Reference) -> None:
        """Learn the one name that is not known in a formula, from what the formula must be."""
        names = [
            name
            for name in names_in(formula)
            if name not in self.known
            and (self.dimensions.get(name) == PRESSURE or untagged(formula) == Symbol(name))
        ]
        if len(names) != 1:
            return
        fitting = []
        for candidate, one in _SUMS.items():
            self.known[names[0]] = frozenset({one})
            if self.reference(self.of(untagged(formula))) == reference:
                fitting.append(candidate)
        del self.known[names[0]]
        if len(fitting) == 1:
            self.state(names[0], fitting[0])

    def of(self, expr: Expr) -> _Sums:
        match expr:
            case Symbol(name) if name in self.known:
                return self.known[name]
            case Symbol(name) if self.dimensions.get(name) == PRESSURE:
                return _ANY
            case Number(value) if value and dimension_of(expr, {}) == PRESSURE:
                return _ANY  # it may be the atmosphere
            case Apply("neg", (inner,)):
                return frozenset(
                    one._replace(gauges=-one.gauges, atmospheres=-one.atmospheres)
                    for one in self.of(inner)
                )
            case Apply("+", terms):
                return self._added([self.of(term) for term in terms])
            case Apply("min" | "max", options) | Apply("if", (_, *options)):
                each = [self.of(option) for option in options]
                return frozenset().union(*each) if all(each) else frozenset()
            case Apply("*" | "/", _):
                return self._scaled(expr)
            case Apply(_, args) if not all(_is_offset(self.of(arg)) for arg in args):
                return frozenset()
        return frozenset({_OFFSET})

    def _added(self, terms: list[_Sums]) -> _Sums:
        total = frozenset({_Sum()})
        for term in terms:
            total = frozenset(
                _Sum(a[0] + b[0], a[1] + b[1], a[2] or b[2], a[3] or b[3])
                for a, b in product(total, term)
            )
            if len(total) > _MOST_SUMS:
                return frozenset()
        return total

    def _scaled(self, expr: Expr) -> _Sums:
        """Return what a product or a quotient could be: gauge, absolute and so on.

        Only ρg carries a reference over, between a pressure and its head.
        """
        factors = [(factor, power, self.of(factor)) for factor, power in _factors(expr, 1)]
        carrying = [one for one in factors if not _is_offset(one[2])]
        if not carrying:
            return frozenset({_OFFSET})
        others = [one for one in factors if _is_offset(one[2])]
        if len(carrying) > 1 or carrying[0][1] < 0:
            return frozenset()
        scale = NONE
        for factor, power, _ in others:
            if (dimension := dimension_of(factor, self.dimensions)) == NONE:
                return frozenset()
            scale *= dimension**power
        return carrying[0][2] if scale in (SPECIFIC_WEIGHT, SPECIFIC_WEIGHT**-1) else frozenset()

    def learn(self, step: Step) -> None:
        if step.formula is None or step.implicit or step.dimension not in (PRESSURE, LENGTH):
            return
        sums = frozenset(one for one in self.of(untagged(step.formula)) if one.is_sound)
        if self.reference(sums):
            self.known.setdefault(step.name, sums)


def _is_offset(sums: _Sums) -> bool:
    return bool(sums) and not any(one.gauges or one.atmospheres for one in sums)


def _factors(expr: Expr, power: int) -> Iterator[tuple[Expr, int]]:
    match expr:
        case Apply("*", factors):
            for factor in factors:
                yield from _factors(factor, power)
        case Apply("/", (above, below)):
            yield from _factors(above, power)
            yield from _factors(below, -power)
        case _:
            yield expr, power


def read_references(outline: OutlineReader) -> dict[str, Reference]:
    """Find the pressure reference of each datum and step for which it can be told.

    The surest source comes first: what is found from the installation, the `reference` key, the
    use that the installation makes of a datum, a unit such as psia, the words, then the formula.
    """
    spec, dimensions = outline.spec, outline.scope.dimensions
    algebra = _Algebra(dimensions)
    for name, step in outline.steps.items():
        if step.quantities and (found := _OF_KIND.get(step.quantities[0][1].kind)):
            algebra.state(name, found)
    written = list(_written(outline))
    for name, location, stated, _ in written:
        if stated:
            with outline.document.at(*location, "reference"):
                _state(algebra, name, stated)
    for installation in outline.cases.values():
        for formula, reference in _uses(installation):
            algebra.solve(formula, reference)
    for name, _, _, unit in written:
        if dimensions.get(name) in (PRESSURE, LENGTH) and (said := split_suffix(unit)[1]):
            algebra.state(name, said)
    for name, parameter in spec.parameters.items():
        _learn_from_words(algebra, name, parameter.label)
    for name, step in outline.steps.items():
        for _, asked in step.quantities:
            if asked.kind == "unknown" and asked.names[0] in algebra.known:
                algebra.known.setdefault(name, algebra.known[asked.names[0]])
        if name in spec.questions:
            _learn_from_words(algebra, name, spec.questions[name].text)
        algebra.learn(step)
        # A role only guides diagnosis: a vacuum asked as a positive number may have that of a
        # pressure.
        text = spec.questions[name].text if name in spec.questions else NOTHING
        may_be_a_vacuum = _VACUUM.search(f"{text.en} {text.fr}")
        if step.role in _OF_KIND and step.dimension in (PRESSURE, LENGTH) and not may_be_a_vacuum:
            algebra.state(name, _OF_KIND[step.role])
    return {name: one for name, sums in algebra.known.items() if (one := algebra.reference(sums))}


def _written(outline: OutlineReader) -> Iterator[tuple[str, Location, Reference | None, str]]:
    """Yield each name, its place in the file, its `reference` key and the text with its unit."""
    spec = outline.spec
    for name, parameter in spec.parameters.items():
        yield name, ("parameters", name), parameter.reference, parameter.value
    for key, question in spec.questions.items():
        yield key, ("questions", key), question.reference, question.unit or ""
    for rank, step in enumerate(spec.steps):
        yield step.name or "", ("steps", rank), step.reference, step.unit or ""


def _state(algebra: _Algebra, name: str, stated: Reference) -> None:
    if algebra.dimensions.get(name) not in (PRESSURE, LENGTH):
        raise Refusal(_NOT_A_PRESSURE)
    algebra.state(name, stated)
    if (found := algebra.reference(algebra.known[name])) != stated:
        kinds = {"found": REFERENCES[found or stated], "stated": REFERENCES[stated]}
        raise Refusal(_CONTRADICTED.fill(name=name, cure=_FIND_THE_OTHER, **kinds))


def _said_in(words: Text) -> Reference | None:
    said = [
        reference
        for reference, pattern in _IN_WORDS.items()
        if pattern.search(words.en) or pattern.search(words.fr)
    ]
    return said[0] if len(said) == 1 else None


def _learn_from_words(algebra: _Algebra, name: str, words: Translations) -> None:
    if (said := _said_in(words.text())) and algebra.dimensions.get(name) in (PRESSURE, LENGTH):
        algebra.state(name, said)


def contradicted_words(questions: Iterable[NumberQuestion]) -> Iterator[tuple[Location, Text]]:
    """Yield each question whose text asks for one kind of pressure, and whose answer is another."""
    for one in questions:
        if (said := _said_in(one.text)) and one.reference and said != one.reference:
            kinds = {"found": REFERENCES[one.reference], "stated": REFERENCES[said]}
            cause = _OTHER_WORDS.fill(name=one.key, cure=_FIND_THE_OTHER, **kinds)
            yield ("questions", one.key), cause


def _uses(installation: Installation) -> Iterator[tuple[Expr, Reference]]:
    """Yield each pressure that the installation uses, with the reference that it assumes."""
    for node in installation.nodes.values():
        if isinstance(node, Reservoir) and node.pressure is not None:
            yield node.pressure, "gauge"
    for reading in installation.readings:
        if reading.kind in _OF_READING:
            yield reading.value, _OF_READING[reading.kind]
    for pipe in installation.pipes.values():
        for part in pipe.along:
            if isinstance(part, Fitting) and part.pressure_loss is not None:
                yield part.pressure_loss, "difference"
    for machine in installation.machines.values():
        if rise := pressure_in(machine.head):
            yield rise, "difference"


def manometer_liquids(installations: Iterable[Installation]) -> dict[str, str]:
    """Map each name that is a manometer's reading to the name of its liquid's density."""
    return {
        reading.value.name: reading.density.name
        for installation in installations
        for reading in installation.readings
        if isinstance(reading.value, Symbol) and isinstance(reading.density, Symbol)
    }
