"""An exercise's data: parameters, how they are drawn, and what must hold between them."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from random import Random
from typing import NamedTuple

from solver.exercise.document import Document, Location
from solver.exercise.fluid import FLUIDS, PROPERTIES, Fluid
from solver.exercise.schema.data import ConventionsSpec, ParameterSpec
from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.scope import Scope, only_one, written_quantity
from solver.formulas.evaluation import Values, evaluate
from solver.formulas.tree import Expr, Number, names_in
from solver.hydraulics import water
from solver.hydraulics.sizes import Impossible
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension, describe
from solver.quantities.formatter import with_unit, write_number
from solver.quantities.references import Reference
from solver.quantities.units import Unit, coherent_unit
from solver.reading.quantity import WATER_DENSITY, read_literally
from solver.text import EMPTY, Refusal, Text, join

SHOWN_DIGITS = 12  # a datum is shown whole, so what is shown is what is computed with

CONVENTIONS = {
    "g": (dims.ACCELERATION, Text("Gravity", "Accélération de la pesanteur")),
    "rho": (dims.DENSITY, Text("Density", "Masse volumique")),
    "nu": (dims.KINEMATIC_VISCOSITY, Text("Kinematic viscosity", "Viscosité cinématique")),
    "p_atm": (dims.PRESSURE, Text("Atmospheric pressure", "Pression atmosphérique")),
    "p_v": (dims.PRESSURE, Text("Vapour pressure", "Pression de vapeur saturante")),
}

_USUAL_DIMENSIONS = {"rho": dims.DENSITY} | {p.name: p.dimension for p in PROPERTIES.values()}
_US_WATER = {"rho": "1.94 slug/ft3", "nu": "1.08e-5 ft2/s", "p_atm": "14.7 psi", "p_v": "0.339 psi"}

_NO_STEP = Text(
    "a range needs a step, in the unit of the value",
    "une plage demande un pas (step), dans l’unité de la valeur",
)
_EMPTY_RANGE = Text(
    "the range of {name} holds no multiple of its step",
    "la plage de {name} ne contient aucun multiple de son pas",
)
_ENDLESS_RANGE = Text(
    "the range of {name} holds too many steps: narrow it, or take a larger step",
    "la plage de {name} contient trop de pas : resserrez-la, ou prenez un pas plus grand",
)
_LISTED = 11
_STEP = Text("a step is above zero", "un pas est strictement positif")
_RESERVED = Text("{name} must be {kind}", "{name} doit être {kind}")
_NOT_LIQUID = Text(
    "Water is liquid only between 0 and 100 °C.", "L’eau n’est liquide qu’entre 0 et 100 °C."
)


class Choices(NamedTuple):
    total: int
    numbers: list[float]  # rising; of a long range, the first few and the last


@dataclass(frozen=True, eq=False)
class Parameter:
    """One datum of an exercise, and how it is drawn. Its numbers are in its own `unit`."""

    name: str
    label: Text
    unit: Unit
    nominal: float
    among: tuple[float, ...] = ()
    bounds: tuple[Expr, Expr] | None = None  # in SI, from earlier parameters
    follows: Expr | None = None
    step: float | None = None
    is_convention: bool = False
    is_constant: bool = False  # as an exit's K = 1, which a right formula may hold as a number
    reference: Reference | None = None  # of a pressure, where it is known
    manometer: str = ""  # for a manometer's reading, the name of its liquid's density
    written_at: tuple[Location, ...] = ()  # of a plain value in the installation

    @property
    def is_drawn(self) -> bool:
        return bool(self.among or self.bounds or self.follows)

    def draw(self, random: Random, earlier: Values) -> float:
        if self.among:
            return random.choice(self.among)
        if self.follows is not None:
            number = self.unit.from_si(evaluate(self.follows, earlier))
            if not math.isfinite(number / (self.step or 1)):
                raise Impossible(_ENDLESS_RANGE.fill(name=self.name), (self.name,))
            return round_as_shown(round(number / self.step) * self.step if self.step else number)
        if self.bounds is None or self.step is None:
            return self.nominal
        return round_as_shown(random.randint(*self._ranks(earlier)) * self.step)

    def _ranks(self, earlier: Values) -> tuple[int, int]:
        """Return the first and the last multiple of the step in the range, counted in steps."""
        assert self.bounds and self.step
        low, high = (
            self.unit.from_si(evaluate(bound, earlier)) / self.step for bound in self.bounds
        )
        if not math.isfinite(high - low):
            raise Impossible(_ENDLESS_RANGE.fill(name=self.name), (self.name,))
        first, last = math.ceil(low - 1e-9), math.floor(high + 1e-9)
        if first > last:
            raise Impossible(_EMPTY_RANGE.fill(name=self.name), (self.name,))
        return first, last

    def choices(self) -> Choices | None:
        """Return what may be drawn, or None if it depends on other data. Raises `Impossible`."""
        if self.follows is not None or names_in(*self.bounds or ()):
            return None
        if self.bounds is None or self.step is None:
            numbers = sorted(set(self.among or [self.nominal]))
            return Choices(len(numbers), numbers)
        first, last = self._ranks({})
        ranks = [*range(first, min(last, first + _LISTED)), last]
        return Choices(last - first + 1, [round_as_shown(rank * self.step) for rank in ranks])

    def stored(self, number: float) -> str:
        return f"{number:.{SHOWN_DIGITS}g} {self.unit.text}".strip()

    def written(self, number: float) -> Text:
        return with_unit(write_number(number, SHOWN_DIGITS), self.unit)


def round_as_shown(number: float, digits: int = SHOWN_DIGITS) -> float:
    return float(f"{number:.{digits}g}") + 0.0


@dataclass(frozen=True, eq=False)
class Lookup:
    """A value that follows from the data as if read in a table, and is shown with them."""

    name: str
    label: Text
    unit: Unit
    compute: Callable[[Values], float]
    source: object = None  # the formulas that it is computed from


@dataclass(frozen=True, eq=False)
class Constraint:
    """A condition that the data must meet.

    Without a message it only limits draws. With one it refuses other data, or warns.
    """

    test: Expr
    message: Text = EMPTY
    warn: bool = False
    source: str = ""

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.test)


def _parameter(document: Document, name: str, spec: ParameterSpec, scope: Scope) -> Parameter:
    at = partial(document.at, "parameters", name)
    with at("value"):
        nominal, unit = written_quantity(spec.value, _USUAL_DIMENSIONS.get(name, dims.NONE))

    def bound(rank: int, text: str) -> Expr:
        with at("range", rank):
            try:
                return Number(read_literally(text, unit, "en").value, unit.text)
            except Refusal:
                return scope.formula(text, unit.dimension)

    if only_one(spec, "range", "among", "draw", required=False) == "range" and spec.step is None:
        with at("step"):
            raise Refusal(_NO_STEP)
    with at("among"):
        among = [
            round_as_shown(unit.from_si(read_literally(text, unit, "en").value))
            for text in spec.among or ()
        ]
    with at("draw"):
        follows = None if spec.draw is None else scope.formula(spec.draw, unit.dimension)
    bounds = spec.range and (bound(0, spec.range[0]), bound(1, spec.range[1]))
    with at("step"):
        step = step_in(spec.step, unit) if isinstance(spec.step, str) else spec.step
    return Parameter(name, spec.label.text(), unit, nominal, tuple(among), bounds, follows, step)


def step_in(text: str, unit: Unit) -> float:
    """Read a step that has a unit of its own, as a number of `unit`."""
    given = read_literally(text, unit, "en")
    if given.number <= 0:
        raise Refusal(_STEP)
    return round_as_shown(given.number * given.unit.factor / unit.factor)


def require_convention(name: str, dimension: Dimension) -> None:
    """Refuse a name that is a convention's, such as g, if it has another dimension.

    A parameter or a step named like a convention stands in for it.
    """
    if name in CONVENTIONS and dimension != CONVENTIONS[name][0]:
        raise Refusal(_RESERVED.fill(name=name, kind=describe(CONVENTIONS[name][0])))


def _water(temperature: Expr, law: Callable[[float], float], unit: Unit, values: Values) -> float:
    kelvins = evaluate(temperature, values)
    if not water.FREEZING <= kelvins <= water.BOILING:
        raise Impossible(_NOT_LIQUID, names_in(temperature))
    return unit.to_si(round_as_shown(unit.from_si(law(kelvins)), 4))


_WATER: dict[str, Callable[[float], float]] = {
    "rho": water.density,
    "nu": lambda kelvins: water.viscosity(kelvins) / water.density(kelvins),
    "p_v": water.vapour_pressure,
}


def _default(name: str, conventions: ConventionsSpec) -> str:
    """Return a convention's value as the file states it, or else its fluid's or water's."""
    if name not in conventions.model_fields_set:
        if conventions.fluid and name in _WATER:
            value = dict(zip(_WATER, FLUIDS[conventions.fluid], strict=True))[name]
            unit = coherent_unit(CONVENTIONS[name][0], conventions.units)
            return f"{unit.from_si(value):.4g} {unit.text}"
        if conventions.units == "US":
            return _US_WATER[name]
    return str(getattr(conventions, name))


def _convention(
    name: str, text: str, dimension: Dimension, label: Text, conventions: ConventionsSpec
) -> Parameter:
    number, unit = written_quantity(text, dimension)
    usual = coherent_unit(dimension, conventions.units)
    if unit.water and dimension == dims.PRESSURE != unit.dimension:
        g = read_literally(conventions.g, coherent_unit(dims.ACCELERATION, conventions.units), "en")
        label = join([label, " (", with_unit(write_number(number, SHOWN_DIGITS), unit), ")"], "")
        pressure = WATER_DENSITY * g.value * unit.to_si(number)
        number, unit = round_as_shown(usual.from_si(pressure), 7), usual
    unit = unit if unit.text else usual
    if unit.dimension != dimension:
        raise Refusal(_RESERVED.fill(name=name, kind=describe(dimension)))
    return Parameter(name, label, unit, number, is_convention=True)


def read_data(
    document: Document, spec: ExerciseSpec, scope: Scope, fluid: Fluid
) -> tuple[dict[str, Parameter], list[Lookup]]:
    """Read an exercise's parameters, and the properties of water that come from a table.

    The conventions that nothing stands in for come first, then the file's own parameters.
    """
    conventions = spec.conventions
    computed = {step.name for step in spec.steps} | fluid.computed
    computed |= {key for key, q in spec.questions.items() if q.formula}
    with document.at("conventions"):
        only_one(conventions, "fluid", "water_at", required=False)
    by_table = _WATER.keys() - conventions.model_fields_set if conventions.water_at else set()
    free = [name for name in CONVENTIONS if name not in spec.parameters and name not in computed]
    values = [
        (name, name, _default(name, conventions), *CONVENTIONS[name])
        for name in free
        if name not in by_table
    ]
    values += [(key, p.name, text, p.dimension, p.label) for key, p, text in fluid.plain_values()]
    parameters = {}
    for key, name, text, dimension, label in values:
        with document.at("conventions", key):
            parameters[name] = _convention(name, text, dimension, label, conventions)
            scope.declare(name, dimension)
    for name, parameter in spec.parameters.items():
        with document.at("parameters", name):
            parameters[name] = _parameter(document, name, parameter, scope)
            require_convention(name, parameters[name].unit.dimension)
            scope.declare(name, parameters[name].unit.dimension)
    lookups = []
    for name in (name for name in free if name in by_table):
        with document.at("conventions", "water_at"):
            temperature = scope.formula(spec.conventions.water_at or "", dims.TEMPERATURE)
        dimension, label = CONVENTIONS[name]
        unit = coherent_unit(dimension, spec.conventions.units)
        lookups.append(
            Lookup(name, label, unit, partial(_water, temperature, _WATER[name], unit), temperature)
        )
        scope.declare(name, CONVENTIONS[name][0])
    return parameters, lookups


def read_constraints(document: Document, spec: ExerciseSpec, scope: Scope) -> Iterator[Constraint]:
    for rank, one in enumerate(spec.constraints):
        with document.at("constraints", rank, "that"):
            test = scope.test(one.that)
        yield Constraint(test, one.otherwise.text(), one.warn, one.that)
