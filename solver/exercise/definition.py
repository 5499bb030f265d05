"""All that an exercise file says, once checked. `model.Exercise` adds the making of variants."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from solver.derivation.outline import Item, Outline, Request
from solver.derivation.program import Program
from solver.derivation.steps import Step, Underivable
from solver.exercise.data import Constraint, Lookup, Parameter
from solver.exercise.document import Document, Location
from solver.formulas.evaluation import Values
from solver.formulas.tree import Expr, names_in
from solver.hydraulics.installation import Installation, formulas_of
from solver.hydraulics.quantities import Quantity
from solver.hydraulics.sizes import Impossible
from solver.marking.questions import ChoiceQuestion, Picture, Question, Scheme
from solver.quantities.dimensions import Dimension
from solver.text import Text

_MOST_SCHEMES = 32


class Faulty(Impossible):
    """An error in the exercise itself, not in its data.

    It lies in the step or question named, or at `where`.
    """

    def __init__(self, message: Text, names: tuple[str, ...] = (), where: Location = ()) -> None:
        super().__init__(message, names)
        self.where = where
        # The drawn data that showed it, as in `Variant`.
        self.numbers: Mapping[str, float] = {}
        self.data: Mapping[str, str] = {}


@dataclass(frozen=True)
class Case:
    installation: Installation
    title: Text
    schematic: bool = True
    carried: Mapping[str, Quantity] = field(default_factory=dict)  # sizes of the later cases


@dataclass(frozen=True)
class LeftOut:
    """A question that has no answer with a student's own numbers."""

    question: Question
    cause: Text
    earlier: tuple[str, ...]  # the keys of the questions before it


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Definition:
    document: Document
    slug: str
    title: Text
    summary: Text
    topic: str
    level: int
    is_drill: bool
    statement: Text
    image: Picture | None
    form: str
    system: Literal["SI", "US"]
    renamed: Mapping[str, Text]  # the course's symbols, for every name that starts with the key
    symbols: Mapping[str, Text]  # for one name each
    parameters: Mapping[str, Parameter]
    lookups: tuple[Lookup, ...]
    constraints: tuple[Constraint, ...]
    preliminaries: tuple[Step, ...]
    dimensions: Mapping[str, Dimension]  # of all that is known before the installation is solved
    cases: Mapping[str, Case]
    outline: tuple[tuple[Location, Item], ...]
    questions: Mapping[str, Question]
    stated_formulas: tuple[tuple[Text, Expr], ...] = ()  # sizes such as L/2, each with its label
    # What own numbers leave with no value: steps and questions, each with the cause.
    lost_steps: Mapping[str, Text] = field(default_factory=dict)
    left_out: tuple[LeftOut, ...] = ()
    _schemes: dict[tuple[frozenset[str], ...], Scheme] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Exercise {self.slug}>"

    @property
    def source(self) -> str:
        return self.document.source

    @property
    def pictures(self) -> dict[Location, Picture]:
        """The pictures of the statement and of the outcomes, by where the file names them."""
        found: dict[Location, Picture | None] = {("image", "file"): self.image}
        for key, question in self.questions.items():
            if isinstance(question, ChoiceQuestion) and question.outcome:
                found["questions", key, "image", "file"] = question.outcome.image
        return {where: picture for where, picture in found.items() if picture}

    @property
    def is_random(self) -> bool:
        return any(parameter.is_drawn for parameter in self.parameters.values())

    def nominal_numbers(self) -> dict[str, float]:
        return {name: parameter.nominal for name, parameter in self.parameters.items()}

    def location(self, error: Impossible) -> Location:
        """Locate in the file the step, the question or the datum that is to blame for an error."""
        if isinstance(error, Faulty) and error.where:
            return error.where
        steps = (
            (where, item.step if isinstance(item, Request) else item)
            for where, item in self.outline
        )
        places: dict[str, Location] = {
            name: ("installation", "pipes", pipe.name)
            for case in self.cases.values()
            for pipe in case.installation.pipes.values()
            for name in names_in(*formulas_of(pipe))
        }
        places |= {
            name: one.written_at[0] for name, one in self.parameters.items() if one.written_at
        }
        places |= {
            name: (key, name)
            for name in self.parameters
            for key in ("conventions", "parameters")
            if self.document.has((key, name))
        }
        places |= {key: ("questions", key) for key in self.questions}
        defined = {
            **places,
            **{step.name: where for where, step in steps if isinstance(step, Step)},
        }
        return next(
            (defined[name] for name in error.names if name in defined),
            ("installation" if self.cases else "parameters",),
        )

    def scheme(self, turned: Mapping[str, frozenset[str]]) -> Scheme:
        """Derive the steps, for these pipes flowing against their stated direction in each case."""
        key = tuple(turned.values())
        if (scheme := self._schemes.get(key)) is None:
            installations = {name: case.installation for name, case in self.cases.items()}
            outline = Outline(
                [item for _, item in self.outline],
                installations,
                turned,
                self.dimensions,
                self.form,
            )
            try:
                program = Program(tuple(outline.entries()))
            except Underivable as error:
                raise Faulty(error.message, where=self.outline[error.rank][0]) from None
            units = {name: parameter.unit for name, parameter in self.parameters.items()}
            units |= {lookup.name: lookup.unit for lookup in self.lookups}
            scheme = Scheme(program, self.questions, units, self.system)
            if len(self._schemes) < _MOST_SCHEMES:
                self._schemes[key] = scheme
        return scheme


@dataclass(eq=False, repr=False)
class Solved:
    """An exercise's values for one set of data. `Variant` adds the flows and the marking."""

    exercise: Definition
    numbers: Mapping[str, float]  # each datum in its own unit
    values: Values  # the data and every step, in SI
    scheme: Scheme
