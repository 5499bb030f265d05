"""An exercise, checked and ready to give variants."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from random import Random
from typing import Literal

from solver.derivation.outline import Item, Outline, Request
from solver.derivation.program import Program
from solver.derivation.steps import Loop, Step, Underivable
from solver.exercise.data import Constraint, Lookup, Parameter
from solver.exercise.document import Document, Location
from solver.exercise.drawing import Drawer
from solver.exercise.reasoning import ReasoningQuestion
from solver.exercise.variant import Faulty, ImpossibleData, Variant, by_steps_alone, with_data
from solver.formulas.tree import names_in
from solver.hydraulics.installation import Installation, formulas_of
from solver.hydraulics.sizes import Impossible
from solver.marking.diagnosis import reruns
from solver.marking.following import route_from
from solver.marking.questions import ChoiceQuestion, Picture, Question, Scheme
from solver.quantities.dimensions import Dimension
from solver.text import LANGUAGES, Text

_MOST_SCHEMES = 32


@dataclass(frozen=True)
class Case:
    installation: Installation
    title: Text
    schematic: bool = True


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Exercise:
    document: Document
    slug: str
    title: Text
    summary: Text
    topic: str
    level: int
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
    _schemes: dict[tuple[frozenset[str], ...], Scheme] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Exercise {self.slug}>"

    @property
    def source(self) -> str:
        return self.document.source

    @property
    def reasoning_questions(self) -> list[ReasoningQuestion]:
        return [q for q in self.questions.values() if isinstance(q, ReasoningQuestion)]

    @property
    def pictures(self) -> dict[Location, Picture]:
        """The statement's and the outcomes', by where the file names them."""
        found: dict[Location, Picture | None] = {("image", "file"): self.image}
        for key, question in self.questions.items():
            if isinstance(question, ChoiceQuestion) and question.outcome:
                found["questions", key, "image", "file"] = question.outcome.image
        return {where: picture for where, picture in found.items() if picture}

    def variant(
        self,
        seed: int | None = None,
        given: Mapping[str, str | float] | None = None,
        language: str = "en",
    ) -> Variant:
        """Drawn data for a `seed`, else the nominal data; in both cases with `given` replaced.

        Raises `ImpossibleData`. `language` is the one that `given` was typed in.
        """
        if seed is None:
            numbers = self.nominal_numbers()
        else:
            drawn = self.drawer.draw(Random(f"{self.slug} {seed}"))
            if not given:
                return drawn
            numbers = dict(drawn.numbers)
        return with_data(self, numbers, given or {}, language)

    def nominal_numbers(self) -> dict[str, float]:
        return {name: parameter.nominal for name, parameter in self.parameters.items()}

    def restored(self, data: Mapping[str, str]) -> Variant:
        """`variant(given=data)`, much sooner, for the `data` of a variant of this very exercise.

        They were checked when that one was made, so the installation is solved only if asked for.
        """
        if self._plain_scheme and (numbers := self._stored_numbers(data)):
            return by_steps_alone(self, self._plain_scheme, numbers)
        return self.variant(given=data)

    def _stored_numbers(self, data: Mapping[str, str]) -> dict[str, float] | None:
        """None unless they are as a variant writes them. Only a convention may be left out."""
        numbers = {}
        for name, parameter in self.parameters.items():
            if name not in data and parameter.is_convention:
                numbers[name] = parameter.nominal
                continue
            try:
                numbers[name] = float(data.get(name, "").partition(" ")[0])
            except ValueError:
                return None
            if parameter.stored(numbers[name]) != data[name]:
                return None
        return numbers if data.keys() <= numbers.keys() else None

    @cached_property
    def _plain_scheme(self) -> Scheme | None:
        """The steps, if neither their form nor a first guess comes from the numerical solution."""
        scheme = self.variant().scheme
        pipes = (pipe for case in self.cases.values() for pipe in case.installation.pipes.values())
        is_plain = not (
            any(pipe.reversible for pipe in pipes)
            or any(isinstance(entry, Loop) for entry in scheme.program.entries)
            or any(step.formula is None for step in scheme.program.steps.values())
        )
        return scheme if is_plain else None

    def prepare(self) -> None:
        """Do now what the first draw and the first answers would otherwise wait for."""
        variant = self.variant()
        with suppress(ImpossibleData):
            variant = self.restored(self.variant(seed=0).data)
        scheme, keys = variant.scheme, list(variant.scheme.numeric)
        for rank, key in enumerate(keys):
            reruns(scheme, key)
            earlier = frozenset(scheme.behind[key].intersection(keys[:rank]))
            reruns(scheme, key, route_from(scheme, (key,), earlier)[0])
        for language in LANGUAGES:
            for question in self.reasoning_questions:
                question.mark(variant, question.answer(variant), language)

    def location(self, error: Impossible) -> Location:
        """Where the file has the step, the question or the datum that is to blame."""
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
            name: ("parameters", name)
            for name in self.parameters
            if self.document.has(("parameters", name))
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

    @cached_property
    def drawer(self) -> Drawer:
        return Drawer(self)

    def scheme(self, turned: Mapping[str, frozenset[str]]) -> Scheme:
        """The steps, for these pipes flowing against their stated direction in each case."""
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
