"""Choose the equation that gives each flow, speed, head or unknown, in a teacher's order."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from solver.derivation import sections, weirs
from solver.derivation.bernoulli import Balance, is_anchor
from solver.derivation.deliveries import MEASURED_FLOWS
from solver.derivation.instruments import JET_PATHS, jet_speed, pitot_sides
from solver.derivation.isolate import solve_for
from solver.derivation.set_ups import set_up
from solver.derivation.steps import Underivable, Wording
from solver.derivation.unknowns import solve_balance
from solver.derivation.worksheet import Working, head, unknown
from solver.formulas.tree import ZERO, Expr, call, tag_of, total
from solver.hydraulics.installation import RHO, Junction, Reading, Weir
from solver.hydraulics.paths import Path, paths
from solver.hydraulics.quantities import Quantity
from solver.text import Text

_STREAM = Wording(
    Text(
        "The flow rate is the speed times the area of the section{where}.",
        "Le débit est le produit de la vitesse par l’aire de la section{where}.",
    ),
    Text("By continuity:", "Par définition du débit :"),
)
_JUNCTION = Wording(
    Text(
        "By continuity, the flows that enter {at} add up to those that leave it.",
        "Le débit se conserve {at} : la somme des débits entrants est égale à celle des débits"
        " sortants.",
    ),
    Text("By continuity at {at}:", "Par conservation du débit {at} :"),
)
_AT = Text("{name}", "en {name}")
_UNNAMED_JUNCTION = Text("the junction", "à la jonction")
_GIVEN = Text("This is given.", "C’est une donnée.")
_PITOT = Text(
    "The fluid stops at the nose of the Pitot tube. By Bernoulli’s equation, its velocity"
    " head turns into the extra pressure head that the instrument reads.",
    "Le fluide s’arrête au nez du tube de Pitot. D’après le théorème de Bernoulli, sa hauteur"
    " cinétique s’y convertit en une surpression, que mesure l’appareil.",
)
_DATUM = Text(
    "Only differences of head matter here, so count heads from that of {at}.",
    "Seules comptent ici les différences de charge : on compte donc les charges à partir de celle"
    " de {at}.",
)
_STUCK = Text(
    "The steps of this installation cannot be derived. Write them as formulas.",
    "Les étapes de cette installation ne peuvent pas être déduites. Écrivez-les sous forme de"
    " formules.",
)


@dataclass(frozen=True, eq=False)
class Relation:
    """An equation other than Bernoulli's."""

    needs: frozenset[Quantity]
    sides: Callable[[], tuple[Expr, Expr]]
    said: Wording


def _streams(work: Working) -> Iterator[Relation]:
    for section in work.sections:
        flow, speed = work.flow_of(section), work.speed_of(section)

        def sides(section: str = section) -> tuple[Expr, Expr]:
            product = sections.speed(work, section) * sections.area(work, section)
            return work.value(work.flow_of(section)), product

        said = _STREAM.fill(where=work.where(section, len(work.sections), of=True))
        yield Relation(work.unknowns_in(work.bore(section)) | {flow, speed}, sides, said)


def _junction(work: Working, junction: Junction) -> Relation:
    pipes = work.installation.pipes_at[junction.name]

    def sides() -> tuple[Expr, Expr]:
        arriving = [work.value(work.flow_of(p.name)) for p in pipes if p.end == junction.name]
        leaving = [work.value(work.flow_of(p.name)) for p in pipes if p.start == junction.name]
        return total(arriving), total([*leaving, work.ready(junction.demand or ZERO)])

    needs = work.unknowns_in(junction.demand) | {work.flow_of(pipe.name) for pipe in pipes}
    at = _UNNAMED_JUNCTION if junction.name.startswith("_") else _AT.fill(name=junction.name)
    return Relation(needs, sides, _JUNCTION.fill(at=at))


def _pitot(work: Working, reading: Reading) -> Relation:
    place = reading.places[0]
    return Relation(
        work.unknowns_in(reading, reading.density and RHO) | {work.speed_of(place)},
        lambda: pitot_sides(work, reading, sections.speed(work, place)),
        Wording.of(_PITOT),
    )


def _jet(work: Working, reading: Reading) -> Relation:
    place = reading.places[0]
    return Relation(
        work.unknowns_in(reading) | {work.speed_of(place)},
        lambda: (sections.speed(work, place), jet_speed(work, reading)),
        Wording.of(JET_PATHS[reading.kind]),
    )


def _weir(work: Working, weir: Weir) -> Relation:
    flow = work.flow_of(work.installation.pipes_at[weir.name][0].name)
    return Relation(
        work.unknowns_in(weir, weirs.pool_of(work, weir).z) | {flow},
        lambda: (work.value(flow), weirs.discharge(work, weir)),
        Wording.of(weirs.LAWS[weir.shape]),
    )


def _equality(work: Working, variable: Quantity, formula: Expr) -> Relation:
    return Relation(
        work.unknowns_in(formula) | {variable},
        lambda: (work.value(variable), work.ready(formula)),
        Wording.of(MEASURED_FLOWS.get(tag_of(formula), _GIVEN)),
    )


def take_givens(work: Working) -> list[Relation]:
    """Note the flows and speeds that are data, and list the equations other than Bernoulli's."""
    relations = []
    for name in work.installation.still:
        work.known |= dict.fromkeys((work.flow_of(name), work.speed_of(name)), ZERO)
    for pipe in work.installation.pipes.values():
        for variable, given in (
            (work.flow_of(pipe.name), pipe.flow),
            (work.speed_of(pipe.name), pipe.speed),
        ):
            if given is not None and (
                work.unknowns_in(given) or variable in work.known or tag_of(given)
            ):
                relations.append(_equality(work, variable, given))
            elif given is not None:
                work.known[variable] = given
    relations += [_weir(work, n) for n in work.installation.nodes.values() if isinstance(n, Weir)]
    relations += [_pitot(work, r) for r in work.installation.readings if r.kind == "pitot"]
    relations += [_jet(work, r) for r in work.installation.readings if r.is_of_a_jet]
    return relations + [
        _junction(work, node)
        for node in work.installation.nodes.values()
        if isinstance(node, Junction) and node.name in work.network.ends
    ]


def plan_steps(work: Working, relations: list[Relation], wanted: Quantity) -> None:
    """Plan how to find each missing variable, and store the plan in `work.writers`.

    The plan starts from what the correction has already found.
    """
    work.writers, work.guessed = {}, []
    planner = _Planner(work, relations, wanted)
    planner.advance()
    if not planner.sought <= planner.known:
        planner.iterate()


class _Planner:
    def __init__(self, work: Working, relations: list[Relation], wanted: Quantity) -> None:
        self.work, self.wanted = work, wanted
        self.streams = list(_streams(work))
        self.relations = [*self.streams, *relations]
        self.known = set(work.known)
        self.used: set[object] = set()
        self.hubs = [  # where chains end and the pressure is not known
            name
            for name in work.installation.nodes
            if name in work.network.ends and not is_anchor(work, name)
        ]
        self.sought = {
            *map(work.speed_of, work.sections),
            *map(work.flow_of, work.sections),
            *map(unknown, work.installation.unknowns),
        }

    def _settle(self, variable: Quantity, source: object, writer: Callable[[], object]) -> None:
        self.known.add(variable)
        self.used.add(source)
        self.work.writers[variable] = writer

    def _write(self, variable: Quantity, relation: Relation) -> None:
        self.work.open(variable)
        solve_for(self.work, variable, *relation.sides(), relation.said)

    def _spread(self) -> None:
        """Apply continuity and the readings until they give nothing more."""
        while found := [
            (r, r.needs - self.known) for r in self.relations if len(r.needs - self.known) == 1
        ]:
            for relation, (variable,) in found:
                if variable not in self.known:
                    self._settle(variable, relation, partial(self._write, variable, relation))

    def _tied_to(self, variable: Quantity) -> set[Quantity]:
        known = self.known | {variable}
        while gained := {
            v for r in self.streams if len(r.needs - known) == 1 for v in r.needs - known
        }:
            known |= gained
        return known

    def balance(self, path: Path, free: str = "") -> Balance | None:
        """Return Bernoulli's equation along a path, if each end is known or is the `free` one.

        With no `free` end, a reading of the difference between the ends is enough.
        """
        ends = (path[0].start, path[-1].end)
        lumped = [at for at in ends if at == free or head(at) in self.known]
        lumped = [at for at in lumped if at == free or not is_anchor(self.work, at)]
        if all(at in lumped or is_anchor(self.work, at) for at in ends):
            return Balance(self.work, path, lumped)
        direct = Balance(self.work, path)
        return direct if direct.difference and not free else None

    def _subject(self, balance: Balance) -> Quantity | None:
        """Choose the one variable that a balance gives, with continuity's help; else None."""
        missing = balance.needs - self.known
        if not missing:
            return None
        leading = "flow" if any(variable.kind == "flow" for variable in missing) else "speed"
        work, named = self.work, list(self.work.named)
        last_speed = work.installation.pipe_of(balance.end) and work.speed_of(balance.end)

        def preference(variable: Quantity) -> tuple[object, ...]:
            return (
                variable.kind != "unknown",
                variable.kind != leading,
                variable != self.wanted,
                named.index(variable) if variable in named else len(named),
                variable != last_speed,
                variable.names,
            )

        return next(
            (v for v in sorted(missing, key=preference) if missing <= self._tied_to(v)), None
        )

    def _apply(self, balances: Iterator[Balance | None]) -> bool:
        """Plan to solve each balance that lacks one variable, and tell whether any did."""
        before = len(self.known)
        for balance in list(balances):
            if balance and (variable := self._subject(balance)):
                missing = balance.needs - self.known
                self._settle(
                    variable, balance.path, partial(solve_balance, balance, variable, missing)
                )
                self._spread()
        return len(self.known) > before

    def _towards_hubs(self, ways: list[Path]) -> Iterator[Balance | None]:
        for path in ways:
            for at in (path[-1].end, path[0].start):
                if at in self.hubs and head(at) not in self.known:
                    balance = self.balance(path, free=at)
                    yield balance if balance and balance.needs - self.known == {head(at)} else None

    def advance(self, ways: list[Path] | None = None) -> None:
        self._spread()
        if self.known.issuperset([*self.sought, *map(head, self.hubs)]):
            return
        ways = self._useful_paths() if ways is None else ways
        while self._apply(map(self.balance, ways)) or self._apply(self._towards_hubs(ways)):
            pass

    def iterate(self) -> None:
        """Plan an iteration for the variables that no equation gives directly.

        Guess as few variables as will give the rest; the equations left over test the guesses.
        """
        work = self.work
        if work.installation.floating and not any(head(at) in self.known for at in self.hubs):
            at = next(iter(work.installation.pipes.values())).start
            self._settle(
                head(at), None, partial(work.define, head(at), "", ZERO, _DATUM.fill(at=at))
            )
            self.advance()
        ways = self._elementary_paths()
        certain, self.used = set(self.known), set()
        open_hubs = [head(at) for at in self.hubs if head(at) not in self.known]
        flows = [v for v in map(work.flow_of, work.sections) if v not in self.known]
        # A trial head gives each flow at once only where no friction factor hangs on that flow.
        laws = {law.name for pipe in work.installation.pipes.values() for law in pipe.friction}
        direct = laws <= {"ideal", "fixed", "laminar", "hazen_williams"}
        options = [
            *open_hubs * (direct and len(open_hubs) == 1),
            *sorted(self.sought - self.known, key=lambda v: (v not in flows, v.kind, v.names)),
        ]
        guesses = work.guessed
        for variable in options:
            if variable not in self.known:
                guesses.append(variable)
                self.known.add(variable)
                if variable.kind == "head":
                    # Each pipe then gives its own flow, which leaves continuity as the test.
                    relations, self.relations = self.relations, self.streams
                    self._apply(map(self.balance, ways))
                    self.relations = relations
                self.advance(ways)
        spare: list[Relation | Balance] = [
            r for r in self.relations if r not in self.used and r.needs - certain
        ]
        spare += [
            b
            for way in ways
            if way not in self.used and (b := self.balance(way)) and b.needs - certain
        ]
        if len(spare) != len(guesses):
            raise Underivable(_STUCK)
        for variable, test in zip(guesses, spare, strict=True):
            work.writers[variable] = partial(self._write_guess, variable, test)

    def _useful_paths(self) -> list[Path]:
        """List the paths between places where a pressure or a head is known, read or sought."""
        work = self.work
        ends = {
            at for at in work.installation.places if head(at) in self.known or is_anchor(work, at)
        }
        ends.update(self.hubs, *(reading.places for reading in work.installation.readings))
        return list(paths(work.installation, frozenset(ends)))

    def _elementary_paths(self) -> list[Path]:
        """List the paths between neighbouring hubs and known pressures: each equation once."""
        work = self.work
        paired = {
            at
            for reading in work.installation.readings
            if len(reading.places) == 2
            for at in reading.places
        }
        stops = {at for at in work.installation.places if at in self.hubs or is_anchor(work, at)}
        found = []
        for way in self._useful_paths():
            inside = {s.end for s in way[:-1]} | {
                getattr(part, "name", "") for s in way for part in s.parts
            }
            ends = {way[0].start, way[-1].end}
            if (ends <= stops and not inside & stops) or ends <= paired:
                found.append(way)
        return found

    def _write_guess(self, variable: Quantity, test: Relation | Balance) -> None:
        self.work.open(variable)
        said, setup = Wording(), None
        # Stand in for the step, so that what is written meanwhile sees a trial value.
        self.work.close(variable, ZERO, said, implicit=True)
        if isinstance(test, Balance):
            sides, setup = test.sides(test.terms), set_up(test, test.terms)
        else:
            sides, said = test.sides(), test.said
        self.work.close(variable, call("=", *sides), said, implicit=True, setup=setup)
        for other in self.work.guessed:
            self.work.value(other)
