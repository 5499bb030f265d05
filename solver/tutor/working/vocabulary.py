"""The symbols that a working may use: the exercise's own, and those of any point and pipe."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations

from solver.derivation.notebook import CASE_MARK
from solver.formulas.evaluation import Values
from solver.formulas.student_tokens import Alphabet, plain_symbol
from solver.grade_lines.names import is_shown
from solver.hydraulics.flow import Flow
from solver.hydraulics.installation import Junction
from solver.hydraulics.paths import along_the_flow, path_of
from solver.hydraulics.quantities import Quantity, measure, reversed_pipes
from solver.marking.questions import Scheme
from solver.quantities import dimensions as dims
from solver.quantities.dimensions import Dimension

# One meaning for all the symbols, such as gauge pressures in the first case: a value for each.
Interpretation = dict[str, float]

LOSS = "h_L"  # where the exercise has no such step, it is the loss between any two points

_MOST_PAIRED = 8  # places, for the losses between each two
_DIMENSIONS = {
    **dict.fromkeys(("z", "H", "h", "D", "L"), dims.LENGTH),
    **dict.fromkeys(("f", "Re"), dims.NONE),
    "p": dims.PRESSURE,
    "v": dims.SPEED,
    "S": dims.AREA,
    "Q": dims.FLOW,
    "gamma": dims.PRESSURE / dims.LENGTH,
    "mu": dims.PRESSURE * dims.TIME,
}
# What other courses write, by the start of a name.
_ALIASES = {
    "S": ("A",),
    "f": ("f", "lambda"),
    "Q": ("Q_v", "q_v"),
    "H_pump": ("H_p", "h_p", "HMT"),
    "H_turbine": ("H_t", "h_t"),
    "h_L": ("dH", "H_L"),
    "p_atm": ("p_a", "P_atm"),
}
_MOST_ALIASES = max(map(len, _ALIASES.values()))


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """The symbols of one exercise's workings, in one language."""

    scheme: Scheme
    alphabet: Alphabet
    dimensions: Mapping[str, Dimension]
    general: frozenset[str]  # the names that are neither data nor steps
    offered: frozenset[str]  # by the installation, whether the exercise has taken them or not
    twins: Mapping[str, str]  # steps that are shown as an earlier one is, with that one's name

    def fits(self, flows: Mapping[str, Flow]) -> bool:
        """Tell whether another variant's flows offer the same symbols."""
        return self.offered == _offered(flows)

    def interpretations(self, values: Values, flows: Mapping[str, Flow]) -> list[Interpretation]:
        """List the meanings that the symbols may have, the usual one first.

        They go by case, in gauge or absolute pressures.
        """
        usual: Interpretation = {}
        by_case = [dict(_general_values(flow)) for flow in flows.values()]
        for general in reversed(by_case):
            usual |= {name: general[name] for name in self.general if name in general}
        usual |= values
        found = [] if flows else [usual]
        for case, general in zip(flows, by_case, strict=True):
            own = {name: general[name] for name in self.general if name in general}
            found.append(usual | own | self._renamed_in(case, values))
        if twins := {first: values[name] for name, first in self.twins.items()}:
            found += [one | twins for one in found]
        pressures = [name for name in self.general if name.startswith("p_")]
        absolute = [one | {p: one[p] + one["p_atm"] for p in pressures} for one in found]
        return [*found, *absolute, *(one | {"p_atm": 0.0} for one in found)]

    def _renamed_in(self, case: str, values: Values) -> Interpretation:
        """Return the values of a later case's steps, which are shown as the first case's are."""
        return {
            name.partition(CASE_MARK)[0]: values[name]
            for name, step in self.scheme.program.steps.items()
            if CASE_MARK in name and any(its_case == case for its_case, _ in step.quantities)
        }


def vocabulary(
    scheme: Scheme,
    flows: Mapping[str, Flow],
    tables: Sequence[Callable[[str], str]],
    language: str,
) -> Vocabulary:
    """Gather an exercise's symbols. `tables` give a name's symbol, the reader's language first."""
    dimensions = {name: one for name, one in scheme.dimensions.items() if CASE_MARK not in name}
    taken = {plain_symbol(table(name)) for name in dimensions for table in tables}
    offered = _offered(flows)
    general = {
        name: _DIMENSIONS[name.partition("_")[0]]
        for name in sorted(offered)
        if name not in dimensions and taken.isdisjoint(plain_symbol(one(name)) for one in tables)
    }
    dimensions |= general
    has_forces = dims.FORCE in dimensions.values()
    symbols, firsts, twins = {}, dict[str, str](), {}
    for name in dimensions:
        shown = [table(name) for table in tables]
        if (first := firsts.setdefault(shown[0], name)) != name:
            twins[name], shown = first, [name] * len(tables)
        # Beside a force, Qv is the flow rate times the speed.
        aliases = [one for one in _aliases(name) if not (has_forces and one.startswith("Q_v"))]
        symbols[name] = (*shown, *[*aliases, *shown[:1] * _MOST_ALIASES][:_MOST_ALIASES])
    alphabet = Alphabet(symbols, (), language)
    return Vocabulary(scheme, alphabet, dimensions, frozenset(general), offered, twins)


def _offered(flows: Mapping[str, Flow]) -> frozenset[str]:
    return frozenset(name for flow in flows.values() for name, _ in _general_values(flow))


def _aliases(name: str) -> list[str]:
    base, tie, subscript = name.partition("_")
    return list(_ALIASES.get(name) or (one + tie + subscript for one in _ALIASES.get(base, ())))


def _general_values(flow: Flow) -> Iterator[tuple[str, float]]:
    """Yield the textbook's symbols for an installation. Of two with one name, the last holds."""
    installation = flow.installation
    yield "gamma", flow.specific_weight
    yield "mu", flow.values["rho"] * flow.values["nu"]
    yield from _of_pipes(flow)
    places = [name for name in installation.places if is_shown(name)]
    for name in places:
        yield f"z_{name}", flow.elevation(name)
        yield f"H_{name}", flow.heads[name]
        if not isinstance(installation.places[name], Junction):
            # To the micropascal, so that the open air's is a true zero.
            yield f"p_{name}", round(flow.pressure(name), 6)
            yield f"v_{name}", flow.speed(name)
            if installation.pipe_of(name):
                yield f"Q_{name}", flow.discharge(name)
                yield f"S_{name}", flow.area(name)
                yield f"D_{name}", math.sqrt(4 * flow.area(name) / math.pi)
    for kind in ("pump", "turbine"):
        machines = (name for name, one in installation.machines.items() if one.kind == kind)
        yield f"H_{kind}", sum(map(flow.machine_head, machines))
    for name, kind in ((LOSS, "loss"), ("h_f", "friction_loss"), ("h_s", "fitting_loss")):
        yield name, sum(measure(flow, Quantity(kind, (pipe,))) for pipe in installation.pipes)
    downstream = along_the_flow(installation, reversed_pipes(flow))
    for ends in permutations(places, 2) if len(places) <= _MOST_PAIRED else ():
        if path_of(downstream, ends):
            yield "_".join([LOSS, *ends]), measure(flow, Quantity("loss", ends))


def _of_pipes(flow: Flow) -> Iterator[tuple[str, float]]:
    table = {
        name: {
            "Q": abs(pipe.flow),
            "v": pipe.speed,
            "S": pipe.area,
            "D": pipe.diameter,
            "L": pipe.length,
            "Re": pipe.reynolds,
            "f": pipe.friction_factor,
            "h_f": pipe.friction_loss,
        }
        for name, pipe in flow.pipes.items()
    }
    first = next(iter(table.values()))
    for letter, value in first.items():
        if all(math.isclose(row[letter], value) for row in table.values()):
            yield letter, value
    for name, row in table.items() if len(table) > 1 else ():
        yield from ((f"{letter}_{name}", value) for letter, value in row.items() if is_shown(name))
