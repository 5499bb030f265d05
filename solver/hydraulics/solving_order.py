"""The order in which an installation's equations can be solved, or why they cannot be."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, maximum_bipartite_matching

from solver.hydraulics.equations import Equation, Network, Variable, describe, equations_of
from solver.hydraulics.installation import Installation, Section
from solver.text import Refusal, Text, listing


class IllPosed(Refusal):
    """The installation has too few or too many givens."""


@dataclass(frozen=True, eq=False)
class Block:
    """Equations that must be solved together, once the earlier blocks are."""

    variables: tuple[Variable, ...]
    equations: tuple[Equation, ...]


_TOO_FEW = Text(
    "Too few givens: nothing fixes {names}. Give {count} more. {advice}",
    "Il manque des données : rien ne fixe {names}. Donnez-en {count} de plus. {advice}",
)
_UNUSED = Text(
    "No balance depends on {name}: use it for a size, or remove it from the unknowns.",
    "Aucun bilan ne dépend de {name} : utilisez-la pour une grandeur, ou retirez-la des inconnues.",
)
_NO_PRESSURE = Text(
    "Most likely the pressure at {name} is missing: add a reading there.",
    "Il manque sans doute la pression en {name} : ajoutez-y une mesure (readings).",
)
_NO_FLOW = Text(
    "Most likely the flow in pipe {name} is missing: give its flow or its speed.",
    "Il manque sans doute le débit de la conduite {name} : donnez son débit (flow) ou sa vitesse"
    " (speed).",
)
_NO_LOSS = Text(
    "Nothing limits the flow in pipe {name}: add its friction or its exit loss, or give its flow.",
    "Rien ne limite le débit de la conduite {name} : ajoutez son frottement ou sa perte de sortie,"
    " ou donnez son débit.",
)
_NO_READING = Text(
    "Most likely a measured pressure is missing, or one of these unknowns is in fact given.",
    "Il manque sans doute une pression mesurée, ou l’une de ces inconnues est en fait donnée.",
)
_TOO_MANY = Text(
    "Too many givens: {names} cannot hold for any data. Remove {count} of the givens,"
    " or make a size, a level, a loss or a pump head unknown.",
    "Il y a trop de données : on ne peut pas satisfaire {names} dans tous les cas. Retirez"
    " {count} des données, ou rendez inconnue une dimension, une cote, une perte ou la hauteur"
    " d’une pompe.",
)


def _reach(free: list[int], links: list[list[int]], partner: list[int]) -> list[int]:
    """Return the unmatched items, and all that could be left unmatched in their place."""
    found = list(free)
    for item in found:
        found += [partner[other] for other in links[item] if partner[other] not in (*found, -1)]
    return found


def _likely_missing(network: Network, loose: list[Variable], equations: list[Equation]) -> Text:
    """Say which given a teacher has most likely left out, from the variables that nothing fixes."""
    used = frozenset[Variable]().union(*(equation.variables for equation in equations))
    for kind, name in loose:
        if (kind, name) not in used:
            return (_UNUSED if kind == "unknown" else _NO_LOSS).fill(name=name)
    flows = [name for kind, name in loose if kind == "flow"]
    has_unknowns = any(kind == "unknown" for kind, _ in loose)
    for kind, name in loose:
        is_a_cut = kind == "head" and isinstance(network.installation.nodes[name], Section)
        if is_a_cut and not (flows and has_unknowns):
            return _NO_PRESSURE.fill(name=name)
    return _NO_FLOW.fill(name=flows[0]) if flows else _NO_READING


@lru_cache(maxsize=256)
def plan(installation: Installation) -> tuple[Network, tuple[Block, ...]]:
    """Pair each equation with a variable, then split them into blocks (Dulmage-Mendelsohn)."""
    network = Network(installation)
    equations = list(equations_of(network))
    variables = sorted(
        {("flow", key) for key in network.chains}.union(
            ("unknown", name) for name in installation.unknowns
        ).union(*(equation.variables for equation in equations))
    )
    uses = np.array([[v in equation.variables for v in variables] for equation in equations])
    variable_of = maximum_bipartite_matching(csr_matrix(uses), perm_type="column").tolist()
    equation_of = [variable_of.index(v) if v in variable_of else -1 for v in range(len(variables))]
    if free := [v for v, equation in enumerate(equation_of) if equation < 0]:
        loose = _reach(free, [np.flatnonzero(column).tolist() for column in uses.T], variable_of)
        names = listing(describe(variables[v]) for v in loose)
        advice = _likely_missing(network, [variables[v] for v in loose], equations)
        raise IllPosed(_TOO_FEW.fill(names=names, count=len(free), advice=advice))
    if spare := [e for e, variable in enumerate(variable_of) if variable < 0]:
        tied = _reach(spare, [np.flatnonzero(row).tolist() for row in uses], equation_of)
        names = listing(equations[e].about for e in sorted(tied))
        raise IllPosed(_TOO_MANY.fill(names=names, count=len(spare)))

    _, labels = connected_components(csr_matrix(uses[:, variable_of]), connection="strong")
    waiting = [
        Block(tuple(variables[variable_of[e]] for e in group), tuple(equations[e] for e in group))
        for group in (np.flatnonzero(labels == label) for label in range(labels.max() + 1))
    ]
    blocks: list[Block] = []
    solved: set[Variable] = set()
    while waiting:
        ready = next(
            block
            for block in waiting
            if all(
                solved.issuperset(e.variables.difference(block.variables)) for e in block.equations
            )
        )
        blocks.append(ready)
        solved.update(ready.variables)
        waiting.remove(ready)
    return network, tuple(blocks)
