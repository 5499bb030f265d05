"""Build the whole correction from a teacher's outline.

The outline holds what to find, formulas of the teacher's own, and remarks.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from solver.derivation.bernoulli import Balance, is_anchor
from solver.derivation.notebook import Notebook
from solver.derivation.planner import plan_steps, take_givens
from solver.derivation.set_ups import in_general
from solver.derivation.steps import Entry, Remark, Step, Underivable, Wording
from solver.derivation.worksheet import Working, unknown
from solver.derivation.writers import write
from solver.formulas.tree import Symbol
from solver.hydraulics.installation import Installation
from solver.hydraulics.paths import NO_WAY, along_the_flow, path_of
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import Dimension
from solver.text import EMPTY, Text, listing

_SAME = Text("This value has already been found.", "Cette valeur a déjà été calculée.")
_WAY = Text("from {a} to {b}", "de {a} vers {b}")
_DIRECTIONS = Text(
    "The liquid flows towards the lower head: here, {ways}. The other way, the equations"
    " would give no positive flow.",
    "Le liquide s’écoule vers la charge la plus faible, soit ici {ways}. Dans l’autre sens,"
    " les équations ne donneraient aucun débit positif.",
)
_TOO_LATE = Text(
    "An earlier step needs {name}. Move the step of {name} above it.",
    "Une étape précédente a besoin de {name}. Placez l’étape de {name} avant elle.",
)


@dataclass(frozen=True)
class Request:
    """A step to derive. Its formula is not read, and its reason comes before the derived one."""

    step: Step
    origin: str = ""  # where Bernoulli's equation should start from


@dataclass(frozen=True)
class SetUp:
    """Bernoulli's equation between two places, for the teacher's own steps to go on from."""

    case: str
    places: tuple[str, str]


Item = Step | Request | SetUp | Remark


class Outline:
    def __init__(
        self,
        items: Sequence[Item],
        cases: Mapping[str, Installation],
        turned: Mapping[str, frozenset[str]],
        dimensions: Mapping[str, Dimension],
        form: str,
    ) -> None:
        self.items = items
        steps = [item.step if isinstance(item, Request) else item for item in items]
        self.book = Notebook(dimensions, (s.name for s in steps if isinstance(s, Step)), form)
        self.works = {
            case: Working(self.book, case, along_the_flow(installation, turned[case]), turned[case])
            for case, installation in cases.items()
        }
        self.book.installations = {case: work.installation for case, work in self.works.items()}
        self.relations = {case: take_givens(work) for case, work in self.works.items()}
        for item in items:
            if isinstance(item, Request):
                case, quantity = item.step.quantities[0]
                self.works[case].named.setdefault(
                    self.works[case].canonical(quantity), item.step.name
                )

    def entries(self) -> list[Entry]:
        unannounced = dict(self.works)
        for rank, item in enumerate(self.items):
            if isinstance(item, Request) and (
                work := unannounced.pop(item.step.quantities[0][0], None)
            ):
                self.book.entries += _directions(work)
            try:
                self._add(item)
            except Underivable as error:
                error.rank = rank
                raise
        return self.book.entries

    def _add(self, item: Item) -> None:
        if isinstance(item, Remark):
            self.book.entries.append(item)
        elif isinstance(item, SetUp):
            self._set_up(item)
        else:
            step = self._derived(item) if isinstance(item, Request) else self._own(item)
            for case, quantity in step.quantities:
                self.works[case].known.setdefault(
                    self.works[case].canonical(quantity), Symbol(step.name)
                )
            self.book.place(step.name)

    def _planned(self, case: str, wanted: Quantity) -> Working:
        plan_steps(self.works[case], self.relations[case], wanted)
        return self.works[case]

    def _own(self, step: Step) -> Step:
        if step.name in self.book.steps:
            raise Underivable(_TOO_LATE.fill(name=step.name))
        for case, work in self.works.items():
            for name in step.uses:
                if name in work.installation.unknowns and name not in (step.name, *self.book.steps):
                    write(self._planned(case, unknown(name)), unknown(name))
        self.book.steps[step.name] = step
        return step

    def _derived(self, request: Request) -> Step:
        asked, (case, quantity) = request.step, request.step.quantities[0]
        key = self.works[case].canonical(quantity)
        if asked.name not in self.book.steps:
            work = self._planned(case, key)
            # A second route to a known result sets that result aside while it is written.
            aside = {
                k: work.known.pop(k)
                for k in list(work.known)
                if request.origin and _same_place(k, key)
            }
            work.named[key] = asked.name
            found = write(work, key, request.origin)
            work.named.pop(key, None)
            work.known |= aside
            if found != Symbol(asked.name):
                self.book.steps[asked.name] = replace(
                    asked, formula=found, wording=Wording.of(EMPTY if asked.reason else _SAME)
                )
                if key in work.known and not request.origin:
                    work.known[key] = Symbol(asked.name)
                return asked
        step = self.book.steps[asked.name]
        self.book.amend(
            replace(
                step,
                reason=asked.reason,
                unit=asked.unit,
                quantities=asked.quantities,
            )
        )
        return asked

    def _set_up(self, item: SetUp) -> None:
        work = self.works[item.case]
        path = path_of(work.installation, item.places)
        if path is None:
            raise Underivable(NO_WAY.fill(a=item.places[0], b=item.places[1]))
        balance = Balance(work, path)
        if not balance.difference:
            whole = [
                at
                for at in item.places
                if work.installation.pipe_of(at) is None and not is_anchor(work, at)
            ]
            sought = [at for at in item.places if at not in whole and not is_anchor(work, at)]
            balance = Balance(work, path, whole, sought)
        self.book.entries.append(Remark(EMPTY, setup=in_general(balance)))


def _directions(work: Working) -> list[Remark]:
    """Write a remark on which way the liquid flows in the pipes where it could go either way."""
    chains = [chain for chain in work.network.chains.values() if chain[0].reversible]
    ways = [_WAY.fill(a=chain[0].start.strip("_"), b=chain[-1].end.strip("_")) for chain in chains]
    said = _DIRECTIONS.fill(ways=listing(dict.fromkeys(ways)))
    return [Remark(said, directions_in=work.case)] if ways else []


def _same_place(known: Quantity, wanted: Quantity) -> bool:
    kinds = "pressure", "pressure_head", "head", wanted.kind
    return known.names == wanted.names and known.kind in kinds
