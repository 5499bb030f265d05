"""Load an exercise file into an `Exercise`."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path

from solver.derivation.notebook import CASE_MARK
from solver.derivation.steps import Step
from solver.exercise.case_links import carry_over, part_unknowns
from solver.exercise.case_loader import CaseReader
from solver.exercise.data import CONVENTIONS, Lookup, Parameter, read_constraints, read_data
from solver.exercise.definition import Case
from solver.exercise.document import MAX_BYTES, Document, InvalidExercise, decode
from solver.exercise.elements.entries import Source
from solver.exercise.fixed_sizes import FixedSizes
from solver.exercise.fluid import Fluid
from solver.exercise.model import Exercise
from solver.exercise.modelling import modelling_errors, unstated_sizes
from solver.exercise.pressure_references import manometer_liquids, read_references
from solver.exercise.schema.file import DraftSpec, ExerciseSpec
from solver.exercise.scope import Scope, checked_text
from solver.exercise.step_loader import OutlineReader
from solver.exercise.step_values import preliminary_value
from solver.exercise.validation import validate_spec
from solver.exercise.variant import solve_variant
from solver.hydraulics.sizes import Impossible
from solver.marking.questions import NumberQuestion
from solver.prose.sizes import Described
from solver.prose.statement import describe
from solver.questions.reading import QuestionReader, picture
from solver.reading.quantity import is_water
from solver.text import EMPTY, Text, join

_NOMINAL = Text("with the nominal data:", "avec les données nominales :")
_NO_STATEMENT = Text(
    "write a statement, or add an installation for the site to describe",
    "écrivez un énoncé, ou ajoutez une installation que le site décrira",
)
_NO_INSTALLATION = Text(
    "cases need an installation to change", "les cas demandent une installation à modifier"
)


def load_exercise(path: str | PathLike[str]) -> Exercise:
    """Read an exercise file, or raise `InvalidExercise` with the line and the cause."""
    with Path(path).open("rb") as file:
        return parse_exercise(decode(file.read(2 * MAX_BYTES + 1)))


def parse_exercise(source: str) -> Exercise:
    """Read an exercise from its file's text, as `load_exercise` does from a path."""
    return _parse(source, ExerciseSpec)


def parse_draft(source: str) -> Exercise:
    """Read an exercise as `parse_exercise` does, but allow it to have no question yet."""
    return _parse(source, DraftSpec)


def _nominal_values(
    parameters: dict[str, Parameter], lookups: list[Lookup], preliminaries: list[Step]
) -> dict[str, float]:
    """Return the nominal data in SI, with what follows from them before any flow is known."""
    values = {name: one.unit.to_si(one.nominal) for name, one in parameters.items()}
    with suppress(Impossible):  # solving the nominal data will say why
        for lookup in lookups:
            values[lookup.name] = lookup.compute(values)
        for step in preliminaries:
            values[step.name] = preliminary_value(step, values)
    return values


def _idle_points(outline: OutlineReader) -> set[str]:
    """Name the points that are only drawn, so that no answer depends on where they are."""
    if any(one.grade_lines for one in outline.spec.questions.values()):
        return set()
    used = {
        name for step in outline.steps.values() for _, one in step.quantities for name in one.names
    }
    used.update(
        name for one in outline.specs for name in (one.origin or "", *(one.bernoulli or ()))
    )
    points = set()
    for case in outline.cases.values():
        used.update(place for reading in case.readings for place in reading.places)
        used.update(place for volume in case.volumes.values() for place, _ in volume.ports)
        points |= case.places.keys() - case.nodes.keys()
    return points - used


def _only_drawn(outline: OutlineReader) -> set[str]:
    """Name the points and machines whose position a statement written by the site may leave out."""
    if not all(one.asks_for_a_number for one in outline.spec.questions.values()):
        return set()  # a choice or a sketch may be about any place
    return _idle_points(outline).union(*(case.machines for case in outline.cases.values()))


def _parse(source: str, shape: type[ExerciseSpec]) -> Exercise:
    document, scope = Document(source), Scope()
    spec = validate_spec(shape, document.data, document.problem)
    if spec.cases and not spec.installation:
        raise InvalidExercise(document.problem(("cases",), _NO_INSTALLATION))
    with document.at("conventions"):
        fluid = Fluid(spec, document.data)
    parameters, lookups = read_data(document, spec, scope, fluid)
    shown = list(scope.dimensions)
    reserved = {*spec.questions, *(step.name or "" for step in spec.steps), *CONVENTIONS}
    fixed = FixedSizes(scope, reserved)
    readers = [
        CaseReader(document, spec, case, fluid) for case in spec.cases or [""] if spec.installation
    ]
    outline = OutlineReader(document, spec, scope, fluid)
    part_unknowns(readers, outline)
    outline.aliases = {reader.case: reader.aliases for reader in readers}
    unknowns = {name: reader for reader in readers for name in reader.units}
    preliminaries = outline.preliminaries(set(unknowns))
    for name, reader in unknowns.items():
        with reader.at("unknowns", name.partition(CASE_MARK)[0]):
            outline.units[name] = reader.units[name]
            scope.declare(name, outline.units[name].dimension)
    units = {name: one.unit for name, one in parameters.items()} | outline.units
    scope.water_heights = {name for name, unit in units.items() if unit.water}
    known = _nominal_values(parameters, lookups, preliminaries)
    source_of = partial(Source, spec.conventions, scope, lookups, fixed, known)
    outline.is_water, installations, carried = is_water(known.get("rho", 0)), {}, {}
    for rank, one in enumerate(readers):
        others = unknowns.keys() - outline.carried
        installations[one.case] = one.read(source_of(one.problem, one.locate), others)
        carried[one.case] = carry_over(one, installations[one.case], readers[rank + 1 :], outline)
    parameters |= fixed.parameters()
    shown += [name for name in parameters if name not in shown]
    given = dict(scope.dimensions)
    places = {name for one in installations.values() for name in one.places}
    outline.symbols |= fixed.clearer_symbols(places)
    items = outline.items(installations)
    references, manometers = read_references(outline), manometer_liquids(installations.values())
    parameters = {
        name: replace(one, reference=references.get(name), manometer=manometers.get(name, ""))
        for name, one in parameters.items()
    }
    questions = {
        key: replace(one, reference=references.get(key), manometer=manometers.get(key, ""))
        if isinstance(one, NumberQuestion)
        else one
        for key, one in QuestionReader(outline, shown).questions().items()
    }
    constraints = tuple(read_constraints(document, spec, scope))
    statement = checked_text(spec.statement, shown, document, "statement")
    if not (readers or "statement" in spec.model_fields_set or shape is DraftSpec):
        raise InvalidExercise(document.problem(("statement",), _NO_STATEMENT))
    only_drawn = _only_drawn(outline)
    described = [
        Described(one, installations[one.case], parameters, shown, scope, only_drawn)
        for one in readers
    ]
    exercise = Exercise(
        document=document,
        slug=spec.slug,
        title=spec.title.text(),
        summary=spec.summary.text(),
        topic=spec.topic,
        level=spec.level,
        is_drill=spec.drill,
        statement=statement or describe(spec, described, known),
        image=picture(spec.image),
        form=spec.conventions.bernoulli,
        system=spec.conventions.units,
        renamed={name: symbol.text() for name, symbol in spec.conventions.symbols.items()},
        symbols=outline.symbols,
        parameters=parameters,
        lookups=tuple(lookups),
        constraints=constraints,
        preliminaries=tuple(preliminaries),
        dimensions=given,
        cases={
            name: Case(
                installation,
                spec.cases[name].title.text(),
                spec.cases[name].schematic,
                carried[name],
            )
            if name
            else Case(installation, EMPTY)
            for name, installation in installations.items()
        },
        outline=tuple(items),
        questions=questions,
        stated_formulas=fixed.formulas(but=_idle_points(outline)) if statement else (),
    )
    try:
        for where, cause in unstated_sizes(exercise):
            raise InvalidExercise(document.problem(where, cause))
        nominal = solve_variant(exercise, exercise.nominal_numbers())
        for question in exercise.reasoning_questions:
            question.verify(nominal)
    except Impossible as error:
        # A piece that makes no sense is a clearer cause than the failure that it leads to.
        if problems := [document.problem(*one) for one in modelling_errors(exercise)]:
            raise InvalidExercise(*problems) from None
        cause = join([_NOMINAL, error.message])
        raise InvalidExercise(document.problem(exercise.location(error), cause)) from None
    return exercise
