"""The numerical solution of an installation."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from solver.formulas.evaluation import Values
from solver.formulas.tree import Symbol
from solver.hydraulics.elements.channels import CHOKED, is_deep, section_sized_by
from solver.hydraulics.elements.machines import is_off_its_table, may_have_several_flows
from solver.hydraulics.equations import State, Variable, describe
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Installation, Outlet, Point
from solver.hydraulics.roots import crossings, linear_root, newton
from solver.hydraulics.sizes import Impossible, check_sizes
from solver.hydraulics.solving_order import Block, plan
from solver.quantities.formatter import write_number, write_quantity
from solver.quantities.units import parse_unit
from solver.text import OR, Text, listing

_POSITIVE_GRID = [10.0 ** (n / 2) for n in range(-18, 19)]
_NEGATIVE_GRID = [-x for x in _POSITIVE_GRID[::-2]]
_FIRST_GUESSES = (0.1, 10.0, 1e-3, 1.0, 1e3, 1e5, 1e-5)
_UNITS = {"flow": "m3/s", "head": "m"}
_STILL = 1e-11  # m³/s: rounding noise on a flow

_NONE = Text(
    "There is no solution: no value of {names} satisfies {equations}.",
    "Il n’y a pas de solution : aucune valeur pour {names} ne satisfait {equations}.",
)
_NOT_FOUND = Text(
    "No solution was found for {names}: the givens contradict each other, or do not fix them.",
    "Aucune solution n’a été trouvée pour {names} : les données se contredisent ou ne suffisent"
    " pas.",
)
_JUMP = Text(
    "There is no steady flow: the head available falls in the jump between two friction laws.",
    "Il n’y a pas d’écoulement permanent : la charge disponible tombe dans le saut entre deux lois"
    " de frottement.",
)
_SEVERAL = Text(
    "There are several solutions: {name} can be {values}. Change the data, or tell"
    " the installation to choose the smallest or the largest.",
    "Il y a plusieurs solutions : {name} peut valoir {values}. Modifiez les"
    " données, ou indiquez à l’installation de retenir (choose) la plus petite ou la plus grande.",
)
_UNPHYSICAL = Text(
    "These data would need {name} = {value}. {rule}",
    "Ces données demanderaient {name} = {value}. {rule}",
)
_ABOVE = Text(
    "Nothing flows out at {name}: the outlet is above the head that reaches it, and a liquid does"
    " not climb above its own head.",
    "Rien ne sort en {name} : la sortie est au-dessus de la charge qui lui parvient, et un liquide"
    " ne monte pas plus haut que sa charge.",
)
_BACKWARDS = Text(
    "The liquid would not flow from {start} to {end}{which}: it flows only towards a lower head,"
    " and the head upstream, with any pump, is too low.",
    "Le liquide ne s’écoulerait pas de {start} vers {end}{which} : il ne va que vers une charge"
    " plus faible, et la charge à l’amont, pompe comprise, est insuffisante.",
)
_THROUGH = Text(" through pipe {name}", " par la conduite {name}")
_OFF_THE_TABLE = Text(
    "The flow would be outside the table of {name}, which says nothing of its head there.",
    "Le débit sortirait du tableau de {name}, qui ne dit rien de sa hauteur à ce débit.",
)
_RUNAWAY = Text(
    "The flow would be beyond the end of the curve of pump {name}, which would give no head.",
    "Le débit dépasserait la fin de la courbe de la pompe {name}, qui ne fournirait plus de"
    " charge.",
)


def solve(installation: Installation, values: Values, near: Flow | None = None) -> Flow:
    """Find the one physical solution, or raise `Impossible` or `IllPosed` with the reason.

    `near` is the flow in the same pipes with slightly other data, from which the search starts.
    """
    network, blocks = plan(installation)
    data = {name: value for name, value in values.items() if name not in installation.unknowns}
    check_sizes(installation, data)
    state = State(network, data)
    # An equation reads whole pipes, and so some variables that cannot affect it.
    for block in blocks:
        for variable in block.variables:
            state.set(variable, 1.0)
    solved = dict(data)
    for block in blocks:
        _settle(state, block, solved, near)
    flow = _describe(state)
    for name, machine in installation.machines.items():
        if is_off_its_table(machine, flow.values, flow.discharge(name)):
            raise Impossible(_OFF_THE_TABLE.fill(name=name))
        if machine.curve and flow.machine_head(name) <= 0:
            raise Impossible(_RUNAWAY.fill(name=name))
    return _lifted(flow, state) if installation.floating else flow


def _settle(state: State, block: Block, solved: dict[str, float], near: Flow | None) -> None:
    """Leave the block's one physical root in `state`, and its unknowns in `solved`."""
    physical: list[list[float]] = []
    objections = []
    for root in (_single if len(block.variables) == 1 else _coupled)(state, block, near):
        try:
            _adopt(state, block, root, dict(solved))
        except Impossible as objection:
            objections.append(objection)
            continue
        if not any(np.allclose(root, other, rtol=1e-5, atol=_STILL) for other in physical):
            physical.append(root)
    if len(physical) > 1:
        physical = [_chosen(state, block, physical)]
    if not physical:
        names = listing(describe(variable) for variable in block.variables[-6:])
        message = _NONE if len(block.variables) == 1 else _NOT_FOUND
        failure = Impossible(message.fill(names=names, equations=block.equations[0].about))
        if section := section_sized_by(state.installation, block.variables[-1][1]):
            failure = Impossible(CHOKED.fill(name=section.name))
        raise objections[0] if objections else failure
    _adopt(state, block, physical[0], solved)


def _chosen(state: State, block: Block, roots: list[list[float]]) -> list[float]:
    """Pick the smallest or the largest root, by a variable in which they differ.

    Raises `Impossible` if the installation does not say which to choose.
    """
    _, variable, rank = max(
        (not math.isclose(roots[0][rank], roots[1][rank], rel_tol=1e-5), variable, rank)
        for rank, variable in enumerate(block.variables)
    )
    choice = state.installation.choose or _by_regime(state, variable)
    roots = sorted(roots, key=lambda root: root[rank], reverse=choice == "largest")
    if choice is None:
        sizes = listing((_written(state, variable, root[rank]) for root in roots), OR)
        raise Impossible(_SEVERAL.fill(name=describe(variable), values=sizes))
    return roots[0]


def _by_regime(state: State, variable: Variable) -> str | None:
    """Choose between two depths of a channel, if its regime tells."""
    installation = state.installation
    if variable[0] != "unknown" or not (section := section_sized_by(installation, variable[1])):
        return None
    flow = state.flow(installation.pipes_at[section.name][0])
    deep = is_deep(installation, section, state.values, flow)
    return None if deep is None else "largest" if deep else "smallest"


def _written(state: State, variable: Variable, value: float) -> Text:
    kind, name = variable
    unit = state.installation.units.get(name) if kind == "unknown" else parse_unit(_UNITS[kind])
    return write_quantity(value, unit) if unit else write_number(value)


def _adopt(state: State, block: Block, root: Sequence[float], solved: dict[str, float]) -> None:
    for variable, value in zip(block.variables, root, strict=True):
        state.set(variable, 0.0 if variable[0] == "flow" and abs(value) < _STILL else value)
    for (kind, name), value in zip(block.variables, root, strict=True):
        if kind == "unknown":
            solved[name] = value
            try:
                check_sizes(state.installation, solved, about=name)
            except Impossible as error:
                size = _written(state, (kind, name), value)
                message = _UNPHYSICAL.fill(name=name, value=size, rule=error.message)
                raise Impossible(message) from None
        elif kind == "flow" and value < _STILL and name not in state.installation.still:
            chain = state.network.chains[name]
            if isinstance(state.installation.nodes[chain[-1].end], Outlet):
                raise Impossible(_ABOVE.fill(name=chain[-1].end))
            if not all(pipe.reversible for pipe in chain):
                which = _THROUGH.fill(name=name) if len(state.network.chains) > 1 else ""
                raise Impossible(
                    _BACKWARDS.fill(start=chain[0].start, end=chain[-1].end, which=which)
                )


def _single(state: State, block: Block, near: Flow | None) -> Iterator[list[float]]:
    """Yield every root in one variable, scanning eighteen decades if there is no quicker way."""
    (variable,), (equation,) = block.variables, block.equations

    def residual(x: float) -> float:
        state.set(variable, x)
        return equation.residual(state)

    signed = variable[0] != "flow" or state.network.chains[variable[1]][0].reversible
    if (root := linear_root(residual, signed=True)) is not None:
        yield [root]
        return
    if not signed and (square := linear_root(lambda x: residual(math.sqrt(x)), signed=False)):
        yield [math.sqrt(square)]
        return
    if near and variable[0] == "flow" and _losses_only_grow(state.installation):
        last = near.pipes[variable[1]].flow
        for x, is_root in crossings(residual, sorted([last / 10, last / 2, last * 2])):
            if is_root:
                yield [x]
                return
    found = list(crossings(residual, _POSITIVE_GRID))
    is_a_depth = variable[0] == "unknown" and section_sized_by(state.installation, variable[1])
    if not is_a_depth and (not found or (signed and not _is_bore(state, variable))):
        found += crossings(residual, [*_NEGATIVE_GRID, 0.0, _POSITIVE_GRID[0]])
    if found and not any(is_root for _, is_root in found) and _has_regimes(state):
        raise Impossible(_JUMP)
    yield from ([x] for x, is_root in found if is_root)


def _losses_only_grow(installation: Installation) -> bool:
    """Tell whether more flow surely takes more head, so that a head gives one flow."""
    rules = [pipe.friction for pipe in installation.pipes.values()]
    return not (
        installation.machines
        or installation.readings
        or any(len(rule) > 1 or rule[0].name == "formula" for rule in rules)
    )


def _is_bore(state: State, variable: Variable) -> bool:
    size = Symbol(variable[1])
    bores = (pipe.bore for pipe in state.installation.pipes.values())
    return variable[0] == "unknown" and any(size in bore.given for bore in bores)


def _has_regimes(state: State) -> bool:
    return any(len(pipe.friction) > 1 for pipe in state.installation.pipes.values())


def _coupled(state: State, block: Block, near: Flow | None) -> Iterator[list[float]]:
    """Yield the roots of coupled equations, by Newton's method.

    Passive pipes have one; anything else is tried from several starts.
    """
    users = [
        [row for row, equation in enumerate(block.equations) if variable in equation.variables]
        for variable in block.variables
    ]

    def system(x: Sequence[float]) -> list[float]:
        for variable, value in zip(block.variables, x, strict=True):
            if variable[0] == "unknown" and value <= 0 and _is_bore(state, variable):
                raise ValueError("a bore is positive")
            state.set(variable, value)
        return [equation.residual(state) for equation in block.equations]

    def slopes(x: Sequence[float]) -> list[list[float]]:
        base = system(x)
        matrix = [[0.0] * len(x) for _ in x]
        for column, (variable, value) in enumerate(zip(block.variables, x, strict=True)):
            step = 1e-7 * max(abs(value), scales[column])
            state.set(variable, value + step)
            for row in users[column]:
                matrix[row][column] = (block.equations[row].residual(state) - base[row]) / step
            state.set(variable, value)
        return matrix

    inverse = any(kind == "unknown" for kind, _ in block.variables)
    humped = any(
        may_have_several_flows(machine, state.values)
        for machine in state.installation.machines.values()
    )
    if near and not (inverse or humped):
        scales = [_usual_size(state, variable, 1.0) for variable in block.variables]
        start = [
            near.pipes[name].flow if kind == "flow" else near.heads[name]
            for kind, name in block.variables
        ]
        if path := newton(system, start, scales, slopes, limit=20):
            yield path[-1]
            return
    found = False
    for guess in _FIRST_GUESSES if inverse else _FIRST_GUESSES[:1]:
        for speed in (1.0, 10.0, 0.03):
            if found and speed != 1.0 and not humped:
                break
            state.values |= {name: guess for kind, name in block.variables if kind == "unknown"}
            scales = [_usual_size(state, variable, guess) for variable in block.variables]
            start = [
                s * speed if v[0] == "flow" else s
                for v, s in zip(block.variables, scales, strict=True)
            ]
            scales = [
                min(s, 1e-3) if v[0] == "unknown" else s
                for v, s in zip(block.variables, scales, strict=True)
            ]
            if path := newton(system, start, scales, slopes):
                found = True
                yield path[-1]


def _usual_size(state: State, variable: Variable, guess: float) -> float:
    kind, name = variable
    if kind == "flow":
        return abs(state.value(state.installation.pipes[name].bore.area_formula))
    return guess if kind == "unknown" else 10.0


def _describe(state: State) -> Flow:
    installation, heads, pipes = state.installation, {}, {}
    for chain in state.network.chains.values():
        head = heads[chain[0].start] = state.end_head(chain[0].start)
        for pipe in chain:
            pipes[pipe.name] = described = state.sized(pipe).describe(state.flow(pipe), head)
            heads |= {s.part.name: s.before for s in described.stops if isinstance(s.part, Point)}
            head = heads[pipe.end] = described.end_head
        end = installation.nodes[chain[-1].end]
        if isinstance(end, Outlet):
            heads[end.name] = state.value(end.z) + state.kinetic_head(end.name)
        else:
            heads[end.name] = state.end_head(end.name)
    in_order = {name: pipes[name] for name in installation.pipes}
    return Flow(installation, state.values, in_order, heads)


def _lifted(flow: Flow, state: State) -> Flow:
    """Move an arbitrary datum so that every pressure is positive, as on a teacher's drawing."""
    places = flow.installation.places
    lowest, highest = (extreme(map(flow.pressure_head, places)) for extreme in (min, max))
    clearance = max((highest - lowest) / 2, *map(flow.velocity_head, places))
    for variable, value in list(state.variables.items()):
        if variable[0] == "head":
            state.set(variable, value - lowest + clearance)
    return _describe(state)
