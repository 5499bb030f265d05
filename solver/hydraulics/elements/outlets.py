"""Free jets: the head that an outlet takes."""

from collections.abc import Iterator

from solver.formulas.evaluation import Values, evaluator
from solver.hydraulics.elements.laws import NodeLaws, Stream
from solver.hydraulics.elements.rules import FRACTION, Rule, bore_rules, bounded
from solver.hydraulics.installation import Installation, Outlet


def _head(outlet: Outlet, values: Values, stream: Stream) -> float:
    excess = 1 / evaluator(outlet.speed_coefficient)(values) ** 2 - 1
    return evaluator(outlet.z)(values) + excess * stream.velocity_head


def _sizes(outlet: Outlet) -> object:
    return outlet.z, outlet.bore, outlet.contraction, outlet.speed_coefficient


def _rules(outlet: Outlet, installation: Installation) -> Iterator[Rule]:
    yield from bore_rules(outlet.bore)
    for one in (outlet.contraction, outlet.speed_coefficient):
        yield from bounded(one, FRACTION, "An orifice’s coefficient", "Un coefficient d’orifice")


LAWS = NodeLaws(_head, _sizes, _rules)
