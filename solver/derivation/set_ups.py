"""Bernoulli's equation in full, each term that drops, and why."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from solver.derivation.bernoulli import (
    Balance,
    Term,
    in_form,
    known_pressure,
    pressure_reading,
    usual_machine_name,
)
from solver.derivation.losses import velocity_head
from solver.derivation.steps import Setup
from solver.derivation.worksheet import subscripted
from solver.formulas.algebra import is_negated, terms_of, tidy
from solver.formulas.tree import ONE, ZERO, Expr, Symbol, bare, call, is_zero, total
from solver.hydraulics.installation import P_ATM, RHO, Fitting, G, Outlet, Reservoir
from solver.text import Text

_OPEN = Text(
    "the surface {at} is open to the air, so its gauge pressure is zero",
    "la surface {at} est à l’air libre, donc sa pression relative est nulle",
)
_JET = Text(
    "the jet at {at} is at atmospheric pressure", "le jet en {at} est à la pression atmosphérique"
)
_WIDE = Text("it is wide, so it hardly moves", "elle est grande, donc presque immobile")
_SAME_SPEED = Text(
    "{a} and {b} have the same section, so the same speed",
    "{a} et {b} ont la même section, donc la même vitesse",
)
_SAME_LEVEL = Text("{a} and {b} are at the same level", "{a} et {b} sont à la même cote")
_LEVELS = Text("difference in level", "dénivelée")
_IDEAL = Text(
    "no energy is lost between {a} and {b}: the fluid is taken as ideal",
    "aucune énergie n’est perdue entre {a} et {b} : le fluide est supposé parfait",
)
_NO_MACHINE = Text(
    "there is no pump or turbine between {a} and {b}",
    "il n’y a ni pompe ni turbine entre {a} et {b}",
)
_TOTAL_HEAD = Text(
    "the three terms at {at} make up its total head",
    "les trois termes en {at} forment sa charge totale",
)
_PIEZOMETER = Text(
    "the piezometer at {at} shows the pressure head",
    "le piézomètre en {at} indique la hauteur de pression",
)
_ABSOLUTE = Text(
    "the pressure at {at} is known as an absolute one, and the others are gauge pressures",
    "la pression en {at} est connue en absolu, alors que les autres sont relatives",
)
_GIVEN_PRESSURE = Text("gauge pressure at {at}", "pression relative en {at}")
_COLUMNS = Text(
    "each piezometer stands at [[z + p/(rho*g)]], so these terms differ by the gap between the"
    " columns",
    "chaque piézomètre monte à [[z + p/(rho*g)]] : ces termes diffèrent donc de l’écart entre les"
    " colonnes",
)
_MANOMETER = Text(
    "the manometer gives the difference in [[p + rho*g*z]] between {a} and {b}",
    "le manomètre donne la différence de [[p + rho*g*z]] entre {a} et {b}",
)
_CLOSED = Text(
    "gauge pressure of the gas above the surface {at}",
    "pression relative du gaz qui surmonte la surface {at}",
)
_WIDE_TANK = Text(
    "the surface {at} is wide, so it hardly moves",
    "la surface {at} est grande, donc presque immobile",
)
_IN_THE_AIR = Text(
    "in absolute pressures, {at} is at that of the atmosphere",
    "en pressions absolues, {at} est à celle de l’atmosphère",
)
_SECTION_SPEED = Text(
    "the speed is the same all along the pipe through {at}",
    "la vitesse est la même tout le long de la conduite qui passe par {at}",
)
_JET_SPEED = Text("the speed at {at} is that of the jet", "la vitesse en {at} est celle du jet")
_SLOWED = Text(
    "the opening at {at} slows the jet, which is a loss of",
    "l’orifice en {at} ralentit le jet, ce qui fait perdre",
)
_NO_LOSS = Text(
    "nothing loses energy between {a} and {b}", "rien ne fait perdre d’énergie entre {a} et {b}"
)
_ELEVATION = Text("elevation of {at}", "cote de {at}")


class _Reason(NamedTuple):
    text: Text
    formula: Expr | None = None
    struck: tuple[Expr, ...] = ()  # the terms of the full equation that it removes


def _equal(left: Expr, right: Expr) -> Expr:
    return call("=", left, right)


def set_up(balance: Balance, terms: Iterable[Term] | None = None) -> Setup:
    """Build the set-up of Bernoulli's equation, including the reduced equation that is left.

    That equation is made of `terms`, or else of the balance's own.
    """
    reduced = _equal(*balance.sides(balance.written() if terms is None else terms))
    return replace(in_general(balance), reduced=reduced)


def in_general(balance: Balance) -> Setup:
    work, form = balance.work, balance.work.book.form
    full = {side: list(balance.general(place)) for side, place in balance.ends}
    for machine in balance.machines:
        size = (
            machine.head
            if isinstance(machine.head, Symbol)
            else Symbol(usual_machine_name(work, machine))
        )
        full[1 if machine.kind == "pump" else -1].append(in_form(size, "m", form))
    lost = in_form(Symbol("h_L"), "m", form)
    reasons = [
        *(reason for _, place in balance.ends for reason in _at_an_end(balance, place)),
        *_levels(balance),
        *_on_the_way(balance, lost),
    ]
    return Setup(
        balance.start,
        balance.end,
        _equal(total(full[1]), total([*full[-1], lost])),
        tuple(term for reason in reasons for term in reason.struck),
        tuple((reason.text, reason.formula) for reason in reasons),
        None,
    )


def _at_an_end(balance: Balance, place: str) -> Iterator[_Reason]:
    work = balance.work
    node, (pressure, _, speed) = work.installation.places[place], balance.general(place)
    p, _, v = balance.symbols(place)
    if place in balance.lumped:
        yield _Reason(_TOTAL_HEAD.fill(at=place))
        return
    known = not (place in balance.sought or balance.difference)
    given, reading = known_pressure(work, place) if known else None, pressure_reading(work, place)
    in_the_air = known and not given
    if in_the_air and balance.absolute:
        yield _Reason(_IN_THE_AIR.fill(at=place), _equal(p, P_ATM))
    elif in_the_air:
        said = _JET if isinstance(node, Outlet) else _OPEN
        yield _Reason(said.fill(at=place), _equal(p, ZERO), (pressure,))
    elif given and reading and reading.kind == "piezometer":
        yield _Reason(_PIEZOMETER.fill(at=place), _equal(p / (RHO * G), given[0]))
    elif given and given[1] == "Pa" and bare(given[0]) != p:
        said = _CLOSED if isinstance(node, Reservoir) else _GIVEN_PRESSURE
        said = _ABSOLUTE if reading and reading.kind == "absolute_pressure" else said
        yield _Reason(said.fill(at=place), _equal(p, given[0]))
    if isinstance(node, Reservoir):
        yield _Reason(
            _WIDE if in_the_air and not balance.absolute else _WIDE_TANK.fill(at=place),
            _equal(v, ZERO),
            (speed,),
        )
    elif not balance.same_speed and (named := work.known.get(work.speed_of(place), v)) != v:
        said = (
            _JET_SPEED
            if isinstance(node, Outlet) and work.section(place) == place
            else _SECTION_SPEED
        )
        yield _Reason(said.fill(at=place), _equal(v, named))
    if isinstance(node, Outlet) and node.speed_coefficient != ONE:
        yield _Reason(
            _SLOWED.fill(at=place), (1 / node.speed_coefficient**2 - 1) * velocity_head(v)
        )


def _levels(balance: Balance) -> Iterator[_Reason]:
    a, b, fall = balance.start, balance.end, balance.fall
    z = {at: Symbol(subscripted("z", at)) for at in (a, b)}
    if balance.difference:
        yield _Reason(_COLUMNS if balance.difference.density is None else _MANOMETER.fill(a=a, b=b))
        return
    given = {at: balance.work.installation.places[at].z for at in z if at not in balance.lumped}
    renamed = {at: level for at, level in given.items() if level != z[at]}
    uncancelled = len([*terms_of(fall)]) == sum(len([*terms_of(level)]) for level in given.values())
    if len(given) == 2 and is_zero(fall):
        struck = tuple(balance.general(at)[1] for at in z)
        yield _Reason(_SAME_LEVEL.fill(a=a, b=b), _equal(z[a], z[b]), struck)
    elif len(given) < 2 or (len(renamed) < 2 and uncancelled):
        yield from (
            _Reason(_ELEVATION.fill(at=at), _equal(z[at], level)) for at, level in renamed.items()
        )
    elif all(map(is_negated, terms_of(fall))):
        yield _Reason(_LEVELS, _equal(z[b] - z[a], tidy(-fall)))
    else:
        yield _Reason(_LEVELS, _equal(z[a] - z[b], fall))


def _on_the_way(balance: Balance, lost: Expr) -> Iterator[_Reason]:
    a, b = balance.start, balance.end
    if balance.same_speed:
        speeds = (Symbol(subscripted("v", at)) for at in (a, b))
        struck = tuple(balance.general(at)[2] for at in (a, b))
        yield _Reason(_SAME_SPEED.fill(a=a, b=b), _equal(*speeds), struck)
    if not any(term.kind == "loss" for term in balance.terms):
        pipes = balance.work.installation.pipes.values()
        real = any(
            p.friction[0].name != "ideal" or any(isinstance(x, Fitting) for x in p.along)
            for p in pipes
        )
        yield _Reason(
            (_NO_LOSS if real else _IDEAL).fill(a=a, b=b), _equal(Symbol("h_L"), ZERO), (lost,)
        )
    if balance.work.installation.machines and not balance.machines:
        yield _Reason(_NO_MACHINE.fill(a=a, b=b))
