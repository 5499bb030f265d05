"""What each size of an installation must satisfy to make physical sense."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from solver.formulas.evaluation import Undefined, Values, evaluate
from solver.formulas.tree import ONE, ZERO, Expr, call, names_in
from solver.hydraulics.installation import (
    NU,
    P_ATM,
    RHO,
    Bore,
    Fitting,
    G,
    Installation,
    Machine,
    Outlet,
    Pipe,
    Reading,
    Reservoir,
)
from solver.text import Refusal, Text


class Impossible(Refusal):
    """The error for data that no real installation matches.

    `names` are the data to blame, if some are.
    """

    def __init__(self, message: Text, names: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.names = names


@dataclass(frozen=True)
class Rule:
    test: Expr
    message: Text
    names: tuple[str, ...]


_POSITIVE = Text(
    "{what} must be greater than zero.", "{what} doit être strictement supérieur{e} à zéro."
)
_NOT_NEGATIVE = Text("{what} cannot be negative.", "{what} ne peut pas être inférieur{e} à zéro.")
_FRACTION = Text(
    "{what} must be above 0 and at most 1.", "{what} doit être compris{e} entre 0 (exclu) et 1."
)
_ORDER = Text(
    "These distances do not follow each other along the pipe, between its start and its end.",
    "Ces distances ne se suivent pas le long de la conduite, entre son début et sa fin.",
)
_ROUGH = Text(
    "The roughness must be much smaller than the diameter. Check its unit.",
    "La rugosité doit être bien plus petite que le diamètre. Vérifiez son unité.",
)
_WIDER = Text(
    "The pipe must be wider after an expansion than before it.",
    "La conduite doit être plus large après un élargissement qu’avant.",
)
_NARROWER = Text(
    "The pipe must be narrower after a contraction than before it.",
    "La conduite doit être plus étroite après un rétrécissement qu’avant.",
)
_INNER = Text(
    "The inner diameter of an annulus must be smaller than the outer one.",
    "Le diamètre intérieur d’une section annulaire doit être plus petit que le diamètre extérieur.",
)
_VACUUM = Text(
    "A gauge pressure cannot be below a full vacuum.",
    "Une pression relative ne peut pas descendre sous le vide absolu.",
)
_HEAVIER = Text(
    "The manometer’s liquid must be denser than the fluid that flows.",
    "Le liquide du manomètre doit être plus dense que le fluide qui s’écoule.",
)
_LIGHTER = Text(
    "In an inverted manometer, the gauge liquid must be lighter than the fluid that flows.",
    "Dans un manomètre inversé, le liquide manométrique doit être moins dense que le fluide qui"
    " s’écoule.",
)
_SLOPE = Text(
    "An inclined tube must rise from the horizontal.",
    "Un tube incliné doit s’élever au-dessus de l’horizontale.",
)
_AT_LEAST_ONE = Text(
    "A kinetic energy or momentum coefficient is at least 1.",
    "Un coefficient d’énergie cinétique ou de quantité de mouvement vaut au moins 1.",
)
_NO_VALUE = Text(
    "A size has no value with these data: {cause}.",
    "Une dimension n’a pas de valeur avec ces données : {cause}.",
)


def _rule(test: Expr, message: Text) -> Rule:
    return Rule(test, message, names_in(test))


def _bounded(size: Expr | None, bound: Text, english: str, french: str) -> Iterator[Rule]:
    if size is not None:
        test = call(">=" if bound is _NOT_NEGATIVE else ">", size, 0)
        test = call("and", test, call("<=", size, ONE)) if bound is _FRACTION else test
        feminine = french.startswith(("Une ", "La "))
        yield _rule(test, bound.fill(what=Text(english, french), e="e" * feminine))


def _bore_rules(bore: Bore | None) -> Iterator[Rule]:
    if bore:
        yield from _bounded(bore.diameter, _POSITIVE, "A diameter", "Un diamètre")
        for size in (*bore.sizes, bore.perimeter):
            yield from _bounded(size, _POSITIVE, "A length", "Une longueur")
        if bore.shape == "annulus":
            yield _rule(call(">", *bore.sizes), _INNER)
        yield from _bounded(bore.area, _POSITIVE, "An area", "Une section")


def _fitting_rules(fitting: Fitting, pipe: Pipe, before: Pipe | None) -> Iterator[Rule]:
    yield from _bounded(fitting.k, _NOT_NEGATIVE, "A loss coefficient", "Un coefficient de perte")
    yield from _bounded(fitting.equivalent_length, _NOT_NEGATIVE, "A length", "Une longueur")
    for loss in (fitting.head_loss, fitting.pressure_loss):
        yield from _bounded(loss, _NOT_NEGATIVE, "A loss", "Une perte de charge")
    yield from _bounded(
        fitting.discharge_coefficient,
        _FRACTION,
        "A discharge coefficient",
        "Un coefficient de débit",
    )
    if before and fitting.kind in ("expansion", "contraction", "convergent"):
        op, message = (">", _WIDER) if fitting.kind == "expansion" else ("<", _NARROWER)
        yield _rule(call(op, pipe.bore.area_formula, before.bore.area_formula), message)


def _pipe_rules(installation: Installation, pipe: Pipe) -> Iterator[Rule]:
    yield from _bore_rules(pipe.bore)
    yield from _bounded(pipe.length, _NOT_NEGATIVE, "A length", "Une longueur")
    yield from _bounded(pipe.roughness, _NOT_NEGATIVE, "A roughness", "Une rugosité")
    yield _rule(call("<", (2 * pipe.roughness) ** 2, pipe.bore.area_formula), _ROUGH)
    if not pipe.reversible:
        yield from _bounded(pipe.flow, _POSITIVE, "A flow rate", "Un débit")
        yield from _bounded(pipe.speed, _POSITIVE, "A speed", "Une vitesse")
    for law in pipe.friction:
        if law.name != "formula":
            bound = _POSITIVE if law.name == "hazen_williams" else _NOT_NEGATIVE
            yield from _bounded(
                law.value, bound, "A friction coefficient", "Un coefficient de frottement"
            )
    distances = [
        ZERO,
        *(part.at for part in pipe.along if part.at is not None),
        pipe.length or ZERO,
    ]
    for near, far in pairwise(distances):
        yield _rule(call("<=", near, far + 1e-9), _ORDER)
    for part in pipe.along:
        if isinstance(part, Fitting):
            yield from _fitting_rules(part, pipe, installation.neighbour(pipe, pipe.start))
        elif isinstance(part, Machine):
            yield from _bounded(
                part.head, _POSITIVE, "A machine’s head", "La hauteur d’une machine"
            )
            yield from _bounded(part.power, _POSITIVE, "A power", "Une puissance")
            for efficiency in (part.efficiency, part.motor_efficiency):
                yield from _bounded(efficiency, _FRACTION, "An efficiency", "Un rendement")
            for rotation in part.rotations or ():
                yield from _bounded(rotation, _POSITIVE, "A speed", "Une vitesse")


def _reading_rules(reading: Reading) -> Iterator[Rule]:
    yield from _bounded(reading.coefficient, _POSITIVE, "A coefficient", "Un coefficient")
    if reading.angle is not None:
        yield _rule(call(">", call("sin", reading.angle), 0), _SLOPE)
    if reading.density is not None and reading.is_inverted:
        yield from _bounded(reading.density, _NOT_NEGATIVE, "A density", "Une masse volumique")
        yield _rule(call("<", reading.density, RHO), _LIGHTER)
    elif reading.density is not None:
        yield _rule(call(">", reading.density, RHO), _HEAVIER)


def _all_rules(installation: Installation) -> Iterator[Rule]:
    yield from _bounded(G, _POSITIVE, "Gravity", "La pesanteur")
    yield from _bounded(RHO, _POSITIVE, "A density", "Une masse volumique")
    yield from _bounded(NU, _POSITIVE, "A viscosity", "Une viscosité")
    yield from _bounded(P_ATM, _POSITIVE, "An absolute pressure", "Une pression absolue")
    for node in installation.nodes.values():
        if isinstance(node, Reservoir):
            yield from _bore_rules(node.bore)
            yield from _bounded(node.inflow, _NOT_NEGATIVE, "A flow rate", "Un débit")
            if node.pressure is not None:
                yield _rule(call(">", node.pressure + P_ATM, 0), _VACUUM)
        elif isinstance(node, Outlet):
            yield from _bore_rules(node.bore)
            for coefficient in (node.contraction, node.speed_coefficient):
                yield from _bounded(
                    coefficient, _FRACTION, "An orifice’s coefficient", "Un coefficient d’orifice"
                )
    for pipe in installation.pipes.values():
        yield from _pipe_rules(installation, pipe)
    for reading in installation.readings:
        yield from _reading_rules(reading)
    yield _rule(call(">=", installation.alpha, ONE), _AT_LEAST_ONE)
    for volume in installation.volumes.values():
        yield _rule(call(">=", volume.beta, ONE), _AT_LEAST_ONE)
        yield from _bounded(
            volume.slowing, _FRACTION, "A ratio of speeds", "Un rapport de vitesses"
        )
        yield from _bounded(volume.liquid_volume, _NOT_NEGATIVE, "A volume", "Un volume")
        yield from _bounded(volume.weight, _NOT_NEGATIVE, "A weight", "Un poids")


@lru_cache(maxsize=256)
def rules(installation: Installation) -> tuple[Rule, ...]:
    """Return the rules on an installation's sizes, without those that hold whatever the data."""
    found = dict.fromkeys(_all_rules(installation))
    return tuple(rule for rule in found if rule.names or _objection(rule, {}))


def _objection(rule: Rule, values: Values) -> Text | None:
    try:
        return None if evaluate(rule.test, values) else rule.message
    except Undefined as error:
        return _NO_VALUE.fill(cause=error.message)


def check_sizes(
    installation: Installation, values: Values, about: str | None = None, single: bool = False
) -> None:
    """Raise `Impossible` if a size breaks a rule.

    Apply each rule whose names all have values, or only those `about` one, or on a `single` datum.
    """
    has_value = values.__contains__
    for rule in rules(installation):
        if (single and len(rule.names) > 1) or (about and about not in rule.names):
            continue
        if all(map(has_value, rule.names)) and (objection := _objection(rule, values)):
            raise Impossible(objection, rule.names)
