"""Reorder the steps of a looped network as they are worked by hand.

Hardy Cross's method gives all the flows first, and speeds, losses and heads follow from them. The
result is for reading only: values, marks and diagnoses come from the steps as they were derived.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from solver.derivation.looped_network import looped_network
from solver.derivation.program import Program, sides_of
from solver.derivation.steps import Balanced, Entry, Loop, Remark, Step, Wording, behind, steps_of
from solver.formulas.algebra import tidy
from solver.formulas.tree import Expr, Symbol, untagged
from solver.hydraulics.equations import Network
from solver.hydraulics.installation import Installation, Pipe
from solver.text import Text

_BALANCED = Wording(
    Text(
        "The pipes form loops, so continuity alone does not give the flows. Use Hardy Cross’s"
        " method: guess flows that satisfy continuity, then correct them until the head losses"
        " around each loop add up to zero.",
        "Le réseau est maillé : la conservation du débit ne suffit pas à donner les débits."
        " Appliquez la méthode de Hardy Cross : choisissez des débits qui respectent la loi des"
        " nœuds, puis corrigez-les jusqu’à annuler la somme des pertes de charge de chaque maille.",
    ),
    Text(
        "Hardy Cross’s method gives, to within the rounding of its tables:",
        "La méthode de Hardy Cross donne, aux arrondis des tableaux près :",
    ),
)
_ON_NO_LOOP = Text(
    "Pipe {name} is on no loop, so continuity alone gives its flow.",
    "La conduite {name} n’appartient à aucune maille : la conservation du débit suffit.",
)
_SPEED = Wording(
    Text(
        "The speed is the flow rate divided by the area of the section.",
        "La vitesse est le quotient du débit par l’aire de la section.",
    ),
    Text("By continuity:", "Par définition du débit :"),
)


def by_hand(program: Program, asked: Collection[str]) -> Program:
    """Return the program with each looped network's iteration replaced; itself if it has none.

    Steps that only served that iteration are left out, unless they are `asked`.
    """
    entries: list[Entry] = []
    replaced: list[Loop] = []
    for entry in program.entries:
        if isinstance(entry, Loop) and (worked := _worked(entry, entries, program.steps)):
            entries += worked
            replaced.append(entry)
        else:
            entries.append(entry)
    if not replaced:
        return program
    steps = Program(tuple(entries)).steps
    served = program.behind(step.name for loop in replaced for step in steps_of(loop))
    wanted = [name for name, step in steps.items() if name not in served or step.reason]
    kept = set(behind(steps, [*asked, *wanted]))
    cases = {_case(loop) for loop in replaced}

    def is_kept(entry: Entry) -> bool:
        if isinstance(entry, Remark):  # the tables find the directions
            return entry.directions_in not in cases
        return any(step.name in kept for step in steps_of(entry))

    return Program(tuple(filter(is_kept, entries)))


def _case(loop: Loop) -> str | None:
    return next((case for step in loop.unknowns for case, _ in step.quantities), None)


def _pipe_of(step: Step, kind: str, case: str | None, installation: Installation) -> Pipe | None:
    """Return the pipe whose flow or speed a step is, if it is of that kind."""
    for its_case, quantity in step.quantities:
        if (its_case, quantity.kind) == (case, kind):
            name = quantity.names[0]
            return installation.pipes.get(name) or installation.pipe_of(name)
    return None


def _worked(
    loop: Loop, before: Sequence[Entry], every: Mapping[str, Step]
) -> list[Step | Loop] | None:
    """List the entries that stand for a loop of steps; None if it is not a looped network's."""
    installation, case = loop.installation, _case(loop)
    if installation is None or any(step.name in installation.unknowns for step in steps_of(loop)):
        return None
    chains, earlier = Network(installation).chain_through, Program(tuple(before)).steps

    def flows_among(steps: Collection[Step]) -> dict[str, Step]:
        found = ((_pipe_of(step, "flow", case, installation), step) for step in steps)
        return {one.name: step for pipe, step in found if pipe for one in chains[pipe.name]}

    flows = flows_among(steps_of(loop))
    known: dict[str, Expr] = {
        one.name: pipe.flow
        for pipe in installation.pipes.values()
        if pipe.flow is not None
        for one in chains[pipe.name]
    }
    known |= {pipe: Symbol(step.name) for pipe, step in flows_among(earlier.values()).items()}
    network = looped_network(installation, flows, known)
    if network is None or any(name in every and name not in earlier for name in network.names):
        return None
    balanced = {flows[pipe].name: flows[pipe] for pipe in network.branches}
    after: dict[str, Step] = {}
    for step in steps_of(loop):
        if step.name in balanced:
            continue
        plain = replace(step, implicit=False, setup=None, premise=None, metric=False)
        if pipe := _pipe_of(step, "flow", case, installation):
            said = Wording.of(_ON_NO_LOOP.fill(name=pipe.name))
            step = replace(plain, formula=tidy(network.carried_by(pipe)), wording=said)
        elif (step.setup or step.implicit) and (
            pipe := _pipe_of(step, "speed", case, installation)
        ):
            if pipe.name not in flows:
                return None
            speed = Symbol(flows[pipe.name].name) / _area(pipe, earlier)
            step = replace(plain, formula=speed, wording=_SPEED)
        elif step.implicit:
            left, right = sides_of(step.formula)
            if left != Symbol(step.name):
                return None
            step = replace(step, formula=right, implicit=False)
        after[step.name] = step
    try:
        list(TopologicalSorter({name: step.uses for name, step in after.items()}).static_order())
    except CycleError:
        return None
    pipes = {name: tuple(p for p in network.branches if flows[p].name == name) for name in balanced}
    method = Balanced(network, pipes)
    together = tuple(
        replace(
            step,
            formula=None,
            implicit=True,
            setup=None,
            premise=None,
            metric=False,
            wording=_BALANCED,
            balanced=method,
        )
        for step in balanced.values()
    )
    return [Loop(together, ()), *_in_order(after)]


def _area(pipe: Pipe, earlier: Mapping[str, Step]) -> Expr:
    formula = pipe.bore.area_formula
    same = (name for name, s in earlier.items() if s.formula and untagged(s.formula) == formula)
    return next(map(Symbol, same), formula)


def _in_order(steps: Mapping[str, Step]) -> list[Step]:
    """Order steps so that each comes just after those that it needs."""
    ordered: dict[str, Step] = {}

    def visit(name: str) -> None:
        if name in steps and name not in ordered:
            for used in steps[name].uses:
                visit(used)
            ordered[name] = steps[name]

    for name in steps:
        visit(name)
    return list(ordered.values())
