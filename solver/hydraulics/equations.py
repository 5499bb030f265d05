"""An installation's equations, and the variables that each one depends on."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import ZERO, Expr
from solver.hydraulics.effort import spend
from solver.hydraulics.elements.instruments import read_head
from solver.hydraulics.elements.laws import Stream
from solver.hydraulics.elements.table import NODES, PARTS
from solver.hydraulics.installation import (
    NU,
    RHO,
    Bore,
    Fitting,
    Installation,
    Junction,
    Outlet,
    Pipe,
    Reading,
    Reservoir,
)
from solver.hydraulics.pipes import SizedPipe
from solver.text import Text, listing

# ("flow", a chain's first pipe), ("head", a node) or ("unknown", its name).
Variable = tuple[str, str]


_COLUMNS = ("piezometer", "piezometers", "pitot", "jet_range", "jet_height")


class Network:
    """An installation's pipes, grouped into chains.

    Pipes in series form a chain with one flow; only a chain's two ends need a head.
    """

    def __init__(self, installation: Installation) -> None:
        self.installation = installation
        self.chains = {chain[0].name: chain for chain in self._chains()}
        self.chain_through = {pipe.name: chain for chain in self.chains.values() for pipe in chain}
        ends = (end for chain in self.chains.values() for end in (chain[0].start, chain[-1].end))
        self.ends = tuple(dict.fromkeys(ends))
        self.pipe_unknowns = {
            name: installation.unknowns_in(pipe, self.bore_before(pipe), RHO, NU)
            for name, pipe in installation.pipes.items()
        }

    def bore_before(self, pipe: Pipe) -> Bore | None:
        before = self.installation.neighbour(pipe, pipe.start)
        sudden = any(isinstance(part, Fitting) and part.k is None for part in pipe.along[:1])
        return before.bore if before and sudden else None

    def _chains(self) -> Iterator[tuple[Pipe, ...]]:
        following = {
            pipe.name: after
            for pipe in self.installation.pipes.values()
            if (after := self.installation.neighbour(pipe, pipe.end)) and after.start == pipe.end
        }
        for pipe in self.installation.pipes.values():
            if pipe not in following.values():
                chain = [pipe]
                while chain[-1].name in following:
                    chain.append(following[chain[-1].name])
                yield tuple(chain)

    def flow_of(self, pipe: Pipe) -> Variable:
        return "flow", self.chain_through[pipe.name][0].name


class State:
    """Trial values of the variables, and the heads that follow from them."""

    def __init__(self, network: Network, values: Values) -> None:
        self.network, self.installation = network, network.installation
        self.values = dict(values)
        self.variables: dict[Variable, float] = {}
        self._sized: dict[str, SizedPipe] = {}

    @property
    def weight(self) -> float:
        return self.values["rho"] * self.values["g"]

    def set(self, variable: Variable, value: float) -> None:
        self.variables[variable] = value
        kind, name = variable
        if kind == "unknown":
            self.values[name] = value
            for pipe, unknowns in self.network.pipe_unknowns.items():
                if name in unknowns:
                    self._sized.pop(pipe, None)

    def value(self, formula: Expr) -> float:
        return evaluator(formula)(self.values)

    def sized(self, pipe: Pipe) -> SizedPipe:
        if pipe.name not in self._sized:
            spend(4 + len(pipe.along))
            self._sized[pipe.name] = SizedPipe(self.installation, pipe, self.values)
        return self._sized[pipe.name]

    def flow(self, pipe: Pipe) -> float:
        return self.variables[self.network.flow_of(pipe)]

    def velocity_head(self, place: str) -> float:
        """Return the velocity head at a place.

        At an outlet it takes the sign of the flow, so that a flow that cannot leave is found.
        """
        pipe, node = self.installation.pipe_of(place), self.installation.places[place]
        if pipe is None:
            return 0.0
        flow, two_g = self.flow(pipe), 2 * self.values["g"]
        if isinstance(node, Outlet):
            area = self.value(node.contraction) * self.value((node.bore or pipe.bore).area_formula)
            return flow * abs(flow) / area**2 / two_g
        bore = self.installation.surface_of(place) or pipe.bore
        return (flow / self.value(bore.area_formula)) ** 2 / two_g

    def kinetic_head(self, place: str) -> float:
        return self.value(self.installation.alpha) * self.velocity_head(place)

    def end_head(self, name: str) -> float:
        """Return the total head that a chain meets at this node."""
        node = self.installation.nodes[name]
        if laws := NODES.get(type(node)):
            flow = self.flow(self.installation.pipes_at[name][0]) if laws.follows_flow else 0.0
            stream = Stream(flow, self.velocity_head(name))
            kinetic = self.value(self.installation.alpha) * stream.velocity_head
            return laws.head(node, self.values, stream) + kinetic
        if reading := self.installation.gauged.get(name):
            return self.value(node.z) + read_head(reading, self.values) + self.kinetic_head(name)
        return self.variables["head", name]

    def head_along(self, last: Pipe, rank: int | None = None) -> float:
        chain, flow = self.network.chain_through[last.name], self.flow(last)
        before = chain[: chain.index(last)]
        spend(1 + len(before))
        lost = sum(self.sized(pipe).drop(flow) for pipe in before) if before else 0
        return self.end_head(chain[0].start) - lost - self.sized(last).drop(flow, rank)

    def piezometric_head(self, place: str) -> float:
        part = self.installation.parts.get(place)
        total = self.head_along(*part) if part else self.end_head(place)
        return total - self.kinetic_head(place)


def _energy(chain: tuple[Pipe, ...], state: State) -> float:
    return state.head_along(chain[-1]) - state.end_head(chain[-1].end)


def _continuity(junction: Junction, state: State) -> float:
    arriving = sum(
        state.flow(pipe) if pipe.end == junction.name else -state.flow(pipe)
        for pipe in state.installation.pipes_at[junction.name]
    )
    return arriving - (0.0 if junction.demand is None else state.value(junction.demand))


def _given(pipe: Pipe, is_speed: bool, formula: Expr, state: State) -> float:
    area = state.value(pipe.bore.area_formula) if is_speed else 1.0
    return state.flow(pipe) - state.value(formula) * area


def _reading(reading: Reading, state: State) -> float:
    place = reading.places[0]
    shown = read_head(reading, state.values)
    if reading.gives_a_speed:
        return state.velocity_head(place) - shown
    if len(reading.places) == 2:
        return state.piezometric_head(place) - state.piezometric_head(reading.places[1]) - shown
    return state.piezometric_head(place) - state.value(state.installation.places[place].z) - shown


@dataclass(frozen=True, eq=False)
class Equation:
    about: Text
    variables: frozenset[Variable]
    residual: Callable[[State], float]


def _unknowns(network: Network, *things: object) -> set[Variable]:
    return {("unknown", name) for name in network.installation.unknowns_in(*things)}


def _density_in(reading: Reading | None) -> Expr | None:
    """Return the fluid's density if it takes that to turn a reading into a head."""
    is_a_head = not reading or (reading.kind in _COLUMNS and reading.density is None)
    return None if is_a_head else RHO


def _end_variables(network: Network, name: str) -> set[Variable]:
    node = network.installation.nodes[name]
    if laws := NODES.get(type(node)):
        flow = {network.flow_of(network.installation.pipes_at[name][0])}
        own = _unknowns(network, laws.sizes(node)) | (flow if laws.follows_flow else set())
        return own | _speed_variables(network, name)
    if reading := network.installation.gauged.get(name):
        own = _unknowns(network, node, reading, _density_in(reading))
        return own | _speed_variables(network, name)
    return {("head", name)}


def _speed_variables(network: Network, place: str) -> set[Variable]:
    pipe, node = network.installation.pipe_of(place), network.installation.places[place]
    if pipe is None:
        return set()
    bore = node.bore if isinstance(node, Outlet | Reservoir) and node.bore else pipe.bore
    contraction = node.contraction if isinstance(node, Outlet) else None
    return {network.flow_of(pipe)} | _unknowns(network, bore, contraction)


def _drop_variables(network: Network, last: Pipe, rank: int | None = None) -> set[Variable]:
    """Return the variables that the head depends on, from the start of a chain to a place on it."""
    chain = network.chain_through[last.name]
    found = _end_variables(network, chain[0].start)
    for pipe in chain[: chain.index(last) + 1]:
        whole = pipe is not last or rank is None
        parts = pipe.along if whole else pipe.along[:rank]
        law = "ideal" if pipe.length is None else pipe.friction[0].name
        if law != "ideal":
            length = pipe.length if whole else pipe.along[rank or 0].at
            found |= _unknowns(network, length, pipe.friction, pipe.roughness, pipe.viscosity)
        follows_speed = law not in ("ideal", "gradient")
        for part in parts:
            if laws := PARTS.get(type(part)):
                found |= _unknowns(network, laws.sizes(part))
                found |= {network.flow_of(pipe)} if laws.follows_flow(part) else set()
                if laws.follows_speed(part):
                    follows_speed = True
                    found |= _unknowns(network, network.bore_before(pipe))
        if follows_speed:
            found |= {network.flow_of(pipe)} | _unknowns(network, pipe.bore)
    return found


def _reading_variables(network: Network, reading: Reading) -> set[Variable]:
    found = _unknowns(network, reading, _density_in(reading))
    for place in reading.places:
        found |= _speed_variables(network, place)
        if not reading.gives_a_speed:
            part = network.installation.parts.get(place)
            found |= _drop_variables(network, *part) if part else _end_variables(network, place)
        if reading.gives_a_pressure:
            found |= _unknowns(network, network.installation.places[place].z)
    return found


_ENERGY = Text("the energy balance from {a} to {b}", "le bilan d’énergie de {a} à {b}")
_CONTINUITY = Text("the balance of flows at {name}", "le bilan des débits en {name}")
_READING = Text("the reading at {name}", "la mesure en {name}")
_CLOSED = Text("the closed end", "l’extrémité fermée")
_SPEED = Text("the speed in pipe {name}", "la vitesse dans la conduite {name}")
_VARIABLES = {
    "flow": Text("the flow in pipe {name}", "le débit dans la conduite {name}"),
    "head": Text("the head at {name}", "la charge en {name}"),
    "unknown": Text.same("{name}"),
}


def describe(variable: Variable) -> Text:
    return _VARIABLES[variable[0]].fill(name=variable[1])


def equations_of(network: Network) -> Iterator[Equation]:
    installation = network.installation
    for chain in network.chains.values():
        start, end = chain[0].start, chain[-1].end
        used = _drop_variables(network, chain[-1]) | _end_variables(network, end)
        yield Equation(_ENERGY.fill(a=start, b=end), frozenset(used), partial(_energy, chain))
        if chain[0].name in installation.still:
            flow = frozenset([network.flow_of(chain[0])])
            yield Equation(_CLOSED, flow, partial(_given, chain[0], False, ZERO))
    for name in network.ends:
        if isinstance(junction := installation.nodes[name], Junction):
            used = {network.flow_of(pipe) for pipe in installation.pipes_at[name]}
            used |= _unknowns(network, junction.demand)
            yield Equation(
                _CONTINUITY.fill(name=name), frozenset(used), partial(_continuity, junction)
            )
    for pipe in installation.pipes.values():
        for is_speed, formula in ((False, pipe.flow), (True, pipe.speed)):
            if formula is not None:
                used = {network.flow_of(pipe)} | _unknowns(network, formula, is_speed and pipe.bore)
                about = (_SPEED if is_speed else _VARIABLES["flow"]).fill(name=pipe.name)
                yield Equation(about, frozenset(used), partial(_given, pipe, is_speed, formula))
    for reading in installation.readings:
        if installation.gauged.get(reading.places[0]) is not reading:
            about = _READING.fill(name=listing(reading.places))
            yield Equation(
                about, frozenset(_reading_variables(network, reading)), partial(_reading, reading)
            )
    if installation.floating:
        datum = ("head", network.ends[0])
        yield Equation(describe(datum), frozenset([datum]), lambda state: state.variables[datum])
