"""Reading an installation from the file, as one case changes it."""

import math
from collections.abc import Iterable
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from typing import Any

from solver.exercise.document import Document, InvalidExercise, Location, Problem, report_at
from solver.exercise.elements.control_volumes import read_volume
from solver.exercise.elements.entries import Entry, Source
from solver.exercise.elements.instruments import read_reading
from solver.exercise.elements.nodes import read_node
from solver.exercise.elements.open_flow import with_widths
from solver.exercise.elements.pipes import read_pipe
from solver.exercise.fluid import Fluid, is_used, strings_in
from solver.exercise.schema.file import ExerciseSpec
from solver.exercise.schema.installation import DimensionSpec, InstallationSpec
from solver.exercise.schema.parts import PointSpec
from solver.exercise.validation import validate_spec
from solver.formulas.evaluation import evaluate
from solver.formulas.tree import Expr, Symbol, names_in
from solver.hydraulics import installation as model
from solver.hydraulics.connectivity import faults
from solver.hydraulics.solving_order import plan
from solver.quantities import dimensions as dims
from solver.quantities.units import parse_unit_for
from solver.text import Refusal, Text

_OTHER_CASE = Text(
    "{name} is an unknown of another case only", "{name} n’est une inconnue que dans un autre cas"
)


def merged(base: Any, changes: Any) -> Any:
    """Apply a case's changes to the installation's plain data.

    Mappings merge key by key, a null removes a key, and anything else replaces.
    """
    if not (isinstance(base, dict) and isinstance(changes, dict)):
        return changes
    whole = base | {key: merged(base.get(key), value) for key, value in changes.items()}
    return {key: value for key, value in whole.items() if changes.get(key, "") is not None}


class CaseReader:
    def __init__(self, document: Document, exercise: ExerciseSpec, case: str, fluid: Fluid) -> None:
        self.document, self.case = document, case
        changes = exercise.cases[case].changes if case else {}
        self._data = merged(document.data["installation"], changes)
        self.spec = validate_spec(InstallationSpec, self._data, self.problem)
        self.aliases: dict[str, Expr] = {}
        self.units = {}  # of the unknowns
        for name, unit in fluid.as_unknowns(self.spec.unknowns).items():
            with self.at("unknowns", name):
                wanted = dims.DENSITY if name == "rho" else dims.NONE
                self.units[name] = parse_unit_for(unit or "", wanted)

    def rename(self, unknown: str, own: str) -> None:
        """Give an unknown that another case also has a name of its own."""
        self.aliases[unknown] = Symbol(own)
        self.units = {own if name == unknown else name: unit for name, unit in self.units.items()}

    def uses(self, name: str) -> bool:
        return name not in self.spec.unknowns and is_used(name, strings_in(self._data))

    def locate(self, location: Location) -> Location:
        """Return where the file gives this part of the installation, in this case."""
        changed = ("cases", self.case, "changes", *location)
        return changed if self.document.has(changed) else ("installation", *location)

    def problem(self, location: Location, cause: Text) -> Problem:
        return self.document.problem(self.locate(location), cause)

    def at(self, *location: str | int) -> AbstractContextManager[None]:
        return report_at(self.problem, location)

    def read(self, source: Source, all_unknowns: Iterable[str]) -> model.Installation:
        spec, is_alone = self.spec, len(self.spec.pipes) == 1
        source = replace(source, some_level=_some_level(spec, source))
        source.scope.aliases = self.aliases
        nodes = {name: read_node(source, name, one) for name, one in spec.nodes.items()}
        nodes = with_widths(nodes, source)
        pipes = {
            name: read_pipe(source, name, one, is_alone, nodes) for name, one in spec.pipes.items()
        }
        installation = model.Installation(
            nodes=nodes,
            pipes=pipes,
            unknowns=tuple(self.units),
            units=self.units,
            readings=tuple(
                read_reading(source, n, one, nodes, pipes) for n, one in enumerate(spec.readings)
            ),
            volumes={
                name: read_volume(source, name, one) for name, one in spec.control_volumes.items()
            },
            dimensions=tuple(_dimension(source, n, one) for n, one in enumerate(spec.dimensions)),
            alpha=Entry(source, spec, ()).of("").coefficient("alpha"),
            cavitation=spec.cavitation,
            choose=spec.choose,
        )
        source.scope.aliases = {}
        if problems := [self.problem(*fault) for fault in faults(installation)]:
            raise InvalidExercise(*problems)
        with self.at():
            pieces = installation.nodes, installation.pipes, installation.readings
            used = names_in(*model.formulas_of(pieces))
            for name in set(all_unknowns).intersection(used).difference(self.units):
                raise Refusal(_OTHER_CASE.fill(name=name))
            plan(installation)
        return installation


def _some_level(spec: InstallationSpec, source: Source) -> str | None:
    """Return the last elevation that a node gives, or else a point, or else the lowest surface."""
    points = [
        one for pipe in spec.pipes.values() for one in pipe.along if isinstance(one, PointSpec)
    ]
    places = [*reversed(spec.nodes.values()), *points]
    given, surfaces = (
        [*filter(None, (getattr(one, key, None) for one in places))] for key in ("z", "level")
    )

    def height(text: str) -> float:
        with suppress(Refusal, KeyError):  # it is an unknown, or reading it will say what is wrong
            return evaluate(source.scope.formula(text), source.nominal)
        return math.inf

    return given[0] if given else min(surfaces, key=height, default=None)


def _dimension(source: Source, rank: int, spec: DimensionSpec) -> model.Dimension:
    size = Entry(source, spec, ("dimensions", rank)).size
    return model.Dimension(value=size("value"), low=size("low"), high=size("high"), near=spec.near)
