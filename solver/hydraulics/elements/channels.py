"""Open channels and sluice gates: the regime of a section, and the choice between two depths."""

import math
from collections.abc import Iterator

from solver.formulas.evaluation import Values, evaluator
from solver.formulas.tree import call, names_in
from solver.hydraulics.elements.laws import NodeLaws
from solver.hydraulics.elements.rules import (
    FRACTION,
    POSITIVE,
    Rule,
    bounded,
    rule,
)
from solver.hydraulics.elements.tanks import surface_head
from solver.hydraulics.installation import (
    Channel,
    Gate,
    Installation,
    Node,
)
from solver.text import Text

CHOKED = Text(
    "No depth at {name} carries this flow with the energy that reaches it: the channel is choked,"
    " and the water upstream would rise. Lower the hump, widen the channel or reduce the flow.",
    "Aucun tirant d’eau en {name} ne laisse passer ce débit avec l’énergie disponible : l’eau"
    " monterait à l’amont. Abaissez le seuil, élargissez le canal ou réduisez le débit.",
)
_DROWNED = Text(
    "The water must be deeper before a gate than its opening, and than just after it.",
    "L’eau doit être plus haute avant une vanne que son ouverture, et que juste après elle.",
)


def other_end(installation: Installation, name: str) -> Node:
    pipe = installation.pipes_at[name][0]
    return installation.nodes[pipe.start if pipe.end == name else pipe.end]


def section_sized_by(installation: Installation, unknown: str) -> Channel | None:
    """Find the section of a channel whose depth depends on an unknown."""
    sections = (node for node in installation.nodes.values() if isinstance(node, Channel))
    return next((one for one in sections if unknown in names_in(one.depth)), None)


def froude(section: Channel, values: Values, flow: float) -> float:
    depth, width = (evaluator(size)(values) for size in (section.depth, section.width))
    return abs(flow) / math.sqrt(values["g"] * width**2 * depth**3)


def critical_depth(section: Channel, values: Values, flow: float) -> float:
    # The Froude number goes as the depth to the power -3/2, and is 1 there.
    return evaluator(section.depth)(values) * math.pow(froude(section, values, flow), 2 / 3)


def is_deep(
    installation: Installation, section: Channel, values: Values, flow: float
) -> bool | None:
    """Tell whether a section takes the larger of its two possible depths; None if either may do.

    A stream keeps its regime, except under a gate.
    """
    other = other_end(installation, section.name)
    if isinstance(section, Gate) or isinstance(other, Gate):
        return not isinstance(section, Gate)
    return froude(other, values, flow) < 1 if isinstance(other, Channel) else None


def _rules(section: Channel, installation: Installation) -> Iterator[Rule]:
    yield from bounded(section.depth, POSITIVE, "A depth of water", "Un tirant d’eau")
    yield from bounded(section.width, POSITIVE, "A width", "Une largeur")
    if isinstance(section, Gate):
        yield from bounded(section.contraction, FRACTION, "A coefficient", "Un coefficient")
        lip = section.bed + 1.0001 * (section.opening or section.depth)
        yield rule(call(">", other_end(installation, section.name).z, lip), _DROWNED)


LAWS = NodeLaws(surface_head, lambda section: section.z, _rules)
