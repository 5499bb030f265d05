"""What each size of an installation must satisfy to make physical sense."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from solver.formulas.evaluation import Undefined, Values, evaluate
from solver.formulas.tree import ONE, ZERO, call
from solver.hydraulics.elements.instruments import reading_rules
from solver.hydraulics.elements.rules import (
    FRACTION,
    NOT_NEGATIVE,
    POSITIVE,
    Rule,
    bore_rules,
    bounded,
    rule,
)
from solver.hydraulics.elements.table import NODES, PARTS
from solver.hydraulics.installation import (
    NU,
    P_ATM,
    RHO,
    G,
    Installation,
    Pipe,
)
from solver.text import Refusal, Text


class Impossible(Refusal):
    """The error for data that no real installation matches.

    `names` are the data to blame, if some are.
    """

    def __init__(self, message: Text, names: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.names = names


_ORDER = Text(
    "These distances do not follow each other along the pipe, between its start and its end.",
    "Ces distances ne se suivent pas le long de la conduite, entre son début et sa fin.",
)
_ROUGH = Text(
    "The roughness must be much smaller than the diameter. Check its unit.",
    "La rugosité doit être bien plus petite que le diamètre. Vérifiez son unité.",
)
_AT_LEAST_ONE = Text(
    "A kinetic energy or momentum coefficient is at least 1.",
    "Un coefficient d’énergie cinétique ou de quantité de mouvement vaut au moins 1.",
)
_NO_VALUE = Text(
    "A size has no value with these data: {cause}.",
    "Une dimension n’a pas de valeur avec ces données : {cause}.",
)


def _pipe_rules(installation: Installation, pipe: Pipe) -> Iterator[Rule]:
    yield from bore_rules(pipe.bore)
    yield from bounded(pipe.length, NOT_NEGATIVE, "A length", "Une longueur")
    yield from bounded(pipe.roughness, NOT_NEGATIVE, "A roughness", "Une rugosité")
    yield rule(call("<", (2 * pipe.roughness) ** 2, pipe.bore.area_formula), _ROUGH)
    if not pipe.reversible:
        yield from bounded(pipe.flow, POSITIVE, "A flow rate", "Un débit")
        yield from bounded(pipe.speed, POSITIVE, "A speed", "Une vitesse")
    for law in pipe.friction:
        if law.name != "formula":
            bound = POSITIVE if law.name == "hazen_williams" else NOT_NEGATIVE
            yield from bounded(
                law.value, bound, "A friction coefficient", "Un coefficient de frottement"
            )
    distances = [
        ZERO,
        *(part.at for part in pipe.along if part.at is not None),
        pipe.length or ZERO,
    ]
    for near, far in pairwise(distances):
        yield rule(call("<=", near, far + 1e-9), _ORDER)
    for part in pipe.along:
        if laws := PARTS.get(type(part)):
            yield from laws.rules(part, pipe, installation.neighbour(pipe, pipe.start))


def _all_rules(installation: Installation) -> Iterator[Rule]:
    yield from bounded(G, POSITIVE, "Gravity", "La pesanteur")
    yield from bounded(RHO, POSITIVE, "A density", "Une masse volumique")
    yield from bounded(NU, POSITIVE, "A viscosity", "Une viscosité")
    yield from bounded(P_ATM, POSITIVE, "An absolute pressure", "Une pression absolue")
    for node in installation.nodes.values():
        if laws := NODES.get(type(node)):
            yield from laws.rules(node, installation)
    for pipe in installation.pipes.values():
        yield from _pipe_rules(installation, pipe)
    for reading in installation.readings:
        yield from reading_rules(reading)
    yield rule(call(">=", installation.alpha, ONE), _AT_LEAST_ONE)
    for volume in installation.volumes.values():
        yield rule(call(">=", volume.beta, ONE), _AT_LEAST_ONE)
        yield from bounded(volume.slowing, FRACTION, "A ratio of speeds", "Un rapport de vitesses")
        yield from bounded(volume.liquid_volume, NOT_NEGATIVE, "A volume", "Un volume")
        yield from bounded(volume.weight, NOT_NEGATIVE, "A weight", "Un poids")


@lru_cache(maxsize=256)
def rules(installation: Installation) -> tuple[Rule, ...]:
    """Return the rules on an installation's sizes, without those that hold whatever the data."""
    found = dict.fromkeys(_all_rules(installation))
    return tuple(one for one in found if one.names or _objection(one, {}))


def _objection(one: Rule, values: Values) -> Text | None:
    try:
        return None if evaluate(one.test, values) else one.message
    except Undefined as error:
        return _NO_VALUE.fill(cause=error.message)


def check_sizes(
    installation: Installation, values: Values, about: str | None = None, single: bool = False
) -> None:
    """Raise `Impossible` if a size breaks a rule.

    Apply each rule whose names all have values, or only those `about` one, or on a `single` datum.
    """
    has_value = values.__contains__
    for one in rules(installation):
        if (single and len(one.names) > 1) or (about and about not in one.names):
            continue
        if all(map(has_value, one.names)) and (objection := _objection(one, values)):
            raise Impossible(objection, one.names)
