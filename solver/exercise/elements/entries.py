"""One entry of an installation in the file, and the reading of its sizes."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from solver.exercise.data import Lookup
from solver.exercise.document import Location, Problem, report_at
from solver.exercise.fixed_sizes import FixedSizes
from solver.exercise.schema.data import ConventionsSpec
from solver.exercise.schema.keys import Key, Spec, keys_of
from solver.exercise.scope import Scope
from solver.formulas.dimensions import dimension_of
from solver.formulas.evaluation import Values
from solver.formulas.tree import ONE, ZERO, Expr, Number, tagged
from solver.hydraulics.installation import G, as_head
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.quantities.units import coherent_unit
from solver.reading.quantity import WATER_DENSITY, is_water
from solver.text import Refusal, Text

_NO_ELEVATION = Text(
    "z is missing: it may be left out only at a junction, or everywhere in a level installation;"
    " if it is what students find, make it an unknown",
    "il manque z : on ne peut l’omettre qu’à une jonction, ou partout si l’installation est"
    " horizontale ; s’il est à trouver, faites-en une inconnue",
)


@dataclass(frozen=True)
class Source:
    """What the reading of any element may use, and add to."""

    conventions: ConventionsSpec
    scope: Scope
    lookups: list[Lookup]
    fixed: FixedSizes
    nominal: Values  # all that is known before the installation is solved
    problem: Callable[[Location, Text], Problem]
    locate: Callable[[Location], Location]  # where a key of the installation is in the file
    some_level: str | None = None  # an elevation that the installation gives, if it gives any

    @property
    def water(self) -> Expr:
        """The density of water to which a height of water or a relative density refers."""
        return Number(WATER_DENSITY, coherent_unit(dims.DENSITY, self.conventions.units).text)

    def under_water(self, height: Expr) -> Expr:
        """Return the pressure that a height of water stands for."""
        return tagged("water_column", self.water * G * height)

    def dimension_of_head(self, formula: Expr) -> Dimension:
        is_a_pressure = dimension_of(formula, self.scope.dimensions) == dims.PRESSURE
        return dims.PRESSURE if is_a_pressure else dims.LENGTH

    def as_head(self, plain: Expr, named: Expr) -> Expr:
        """Turn a size into a head of the fluid. `plain` is that size before it became a datum."""
        if self.scope.is_water_height(plain) and not is_water(self.nominal.get("rho", 0)):
            return as_head(self.under_water(named))
        return as_head(named) if self.dimension_of_head(plain) == dims.PRESSURE else named


Naming = Callable[[Expr, str, Key], Expr]  # turns the plain value of a key into a datum


def as_written(formula: Expr, key: str, meaning: Key) -> Expr:
    return formula


@dataclass(frozen=True)
class Entry:
    """An entry's sizes, by key. A size is a length unless told.

    `naming` makes a datum of each plain value that a student needs.
    """

    source: Source
    spec: Spec
    location: Location
    naming: Naming = as_written

    def at(self, *keys: str) -> AbstractContextManager[None]:
        """Report a refusal at this entry's line, or at that of a key of it."""
        return report_at(self.source.problem, (*self.location, *keys))

    def in_the_file(self, *keys: str | int) -> Location:
        return self.source.locate((*self.location, *keys))

    def of(self, owner: str, fitting: str = "", of_pipe: bool = False) -> "Entry":
        """Return the same entry, with its plain values named after their owner."""

        def naming(formula: Expr, key: str, meaning: Key) -> Expr:
            where = self.in_the_file(key)
            return self.source.fixed.named(where, formula, key, meaning, owner, fitting, of_pipe)

        return replace(self, naming=naming)

    def optional(self, key: str, dimension: Dimension | None = dims.LENGTH) -> Expr | None:
        if (text := getattr(self.spec, key)) is None:
            return None
        with self.at(key):
            meaning = keys_of(type(self.spec))[type(self.spec).model_fields[key].alias or key]
            return self.naming(self.source.scope.formula(text, dimension), key, meaning)

    def size(self, key: str, dimension: Dimension | None = dims.LENGTH) -> Expr:
        return self.optional(key, dimension) or ZERO

    def pressure(self, key: str) -> Expr | None:
        """Read a pressure, which may be a height of water."""
        if (plain := self._plain(key)) is None or not self.source.scope.is_water_height(plain):
            return self.optional(key, dims.PRESSURE)
        return self.source.under_water(self.size(key))

    def head(self, key: str) -> Expr | None:
        """Read a head of the fluid that flows, which may be a pressure or a height of water."""
        if (plain := self._plain(key)) is None:
            return None
        return self.source.as_head(plain, self.size(key, self.source.dimension_of_head(plain)))

    def _plain(self, key: str) -> Expr | None:
        return replace(self, naming=as_written).optional(key, None)

    def elevation(self) -> Expr:
        if (z := self.optional("z")) is None and self.source.some_level is not None:
            raise Refusal(_NO_ELEVATION)
        return z or ZERO

    def coefficient(self, key: str) -> Expr:
        return self.optional(key, dims.NONE) or ONE
