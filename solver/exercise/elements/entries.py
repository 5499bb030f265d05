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
from solver.formulas.evaluation import Values
from solver.formulas.tree import ONE, ZERO, Expr
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension
from solver.text import Text


@dataclass(frozen=True)
class Source:
    """What the reading of any element may use, and add to."""

    conventions: ConventionsSpec
    scope: Scope
    lookups: list[Lookup]
    fixed: FixedSizes
    nominal: Values  # all that is known before the installation is solved
    problem: Callable[[Location, Text], Problem]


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

    def of(self, owner: str, fitting: str = "", of_pipe: bool = False) -> "Entry":
        """Return the same entry, with its plain values named after their owner."""

        def naming(formula: Expr, key: str, meaning: Key) -> Expr:
            return self.source.fixed.named(formula, key, meaning, owner, fitting, of_pipe)

        return replace(self, naming=naming)

    def optional(self, key: str, dimension: Dimension | None = dims.LENGTH) -> Expr | None:
        if (text := getattr(self.spec, key)) is None:
            return None
        with self.at(key):
            meaning = keys_of(type(self.spec))[type(self.spec).model_fields[key].alias or key]
            return self.naming(self.source.scope.formula(text, dimension), key, meaning)

    def size(self, key: str, dimension: Dimension | None = dims.LENGTH) -> Expr:
        return self.optional(key, dimension) or ZERO

    def coefficient(self, key: str) -> Expr:
        return self.optional(key, dims.NONE) or ONE
