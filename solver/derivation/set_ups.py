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
)
from solver.derivation.losses import velocity_head
from solver.derivation.machines import usual_machine_name
from solver.derivation.steps import Setup
from solver.derivation.worksheet import subscripted
from solver.formulas.algebra import is_negated, terms_of, tidy
from solver.formulas.tree import ONE, ZERO, Expr, Symbol, bare, call, is_zero, total
from solver.hydraulics.installation import (
    P_ATM,
    RHO,
    Channel,
    Fitting,
    G,
    Gate,
    Outlet,
    Reservoir,
    is_tank,
    pressure_in,
)
from solver.text import Text

_OPEN = Text(
    "surface {at} is wide and open to the air (it hardly moves, and its gauge pressure is zero)",
    "la surface {at} est grande et à l’air libre (vitesse négligeable, pression relative nulle)",
)
_JET = Text("the jet at {at} is at atmospheric pressure", "le jet en {at} est à l’air libre")
_SAME_SPEED = Text("same section at {a} and {b}", "même section en {a} et {b}")
_SAME_LEVEL = Text("same level at {a} and {b}", "même cote en {a} et {b}")
_LEVELS = Text("difference in level", "dénivelée")
_IDEAL = Text("an ideal fluid loses no energy", "fluide parfait, donc sans perte")
_NO_MACHINE = Text("no machine between {a} and {b}", "pas de machine entre {a} et {b}")
_TOTAL_HEAD = Text("at {at}, work with the total head", "en {at}, on raisonne sur la charge totale")
_PIEZOMETER = Text(
    "the piezometer at {at} shows the pressure head",
    "le piézomètre en {at} indique la hauteur de pression",
)
_ABSOLUTE = Text(
    "turn the absolute pressure at {at} into a gauge one",
    "on ramène la pression absolue en {at} à une pression relative",
)
_GIVEN_PRESSURE = Text("gauge pressure at {at}", "pression relative en {at}")
_COLUMNS = Text(
    "the gap between the piezometers’ levels is the difference in [[z + p/(rho*g)]]",
    "l’écart entre les niveaux des piézomètres donne la différence de [[z + p/(rho*g)]]",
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
    "surface {at} is so wide that it hardly moves",
    "la surface {at} est grande, donc presque immobile",
)
_OPEN_AND_NARROW = Text("surface {at} is open to the air", "la surface {at} est à l’air libre")
_NARROW_TANK = Text(
    "the tank is narrow, so the speed of surface {at} counts",
    "le réservoir est étroit : la vitesse de la surface {at} n’est pas négligeable",
)
_IN_THE_AIR = Text(
    "use absolute pressures, with {at} open to the air",
    "on raisonne en pressions absolues, et {at} est à l’air libre",
)
_STILL_AIR = Text(
    "the air at {at} is at rest, far from the intake",
    "l’air en {at} est au repos, loin de l’entrée",
)
_AT_REST = Text(
    "the end is closed, so nothing flows", "l’extrémité est fermée, donc rien ne s’écoule"
)
_HYDROSTATIC = Text(
    "the pressure is hydrostatic across a channel, so take each point on the surface",
    "la pression est hydrostatique dans une section du canal, donc on prend chaque point à la"
    " surface",
)
_TWO_DEPTHS = Text(
    "two depths fit the equation, but a smooth change of section keeps the regime of the flow",
    "deux tirants d’eau vérifient l’équation, mais un changement de section progressif conserve le"
    " régime",
)
_UNDER_A_GATE = Text(
    "two depths fit the equation, but the water is deep before a gate and shallow after it",
    "deux tirants d’eau vérifient l’équation, mais l’eau est haute avant une vanne et basse après",
)
_SECTION_SPEED = Text("speed in the pipe", "vitesse dans la conduite")
_JET_SPEED = Text("the speed at {at} is that of the jet", "la vitesse en {at} est celle du jet")
_SLOWED = Text("head lost in the opening at {at}", "perte de charge dans l’orifice {at}")
_NO_LOSS = Text("no loss between {a} and {b}", "aucune perte entre {a} et {b}")
_ELEVATION = Text("elevation at {at}", "cote en {at}")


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
        rise = pressure_in(machine.head)
        term = in_form(rise, "Pa", form) if rise else in_form(size, "m", form)
        full[1 if machine.kind == "pump" else -1].append(term)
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


def _is_an_open_surface(balance: Balance, place: str) -> bool:
    """Tell whether both the pressure and the speed drop out at a place."""
    node = balance.work.installation.places[place]
    is_kept = place in balance.lumped | balance.sought or balance.difference or balance.absolute
    return isinstance(node, Reservoir) and not (node.pressure or node.narrow or is_kept)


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
    if _is_an_open_surface(balance, place):
        both = call("and", _equal(p, ZERO), _equal(v, ZERO))
        yield _Reason(
            (_OPEN if is_tank(node) else _STILL_AIR).fill(at=place), both, (pressure, speed)
        )
        return
    if in_the_air and balance.absolute:
        yield _Reason(_IN_THE_AIR.fill(at=place), _equal(p, P_ATM))
    elif in_the_air:
        said = _OPEN_AND_NARROW if isinstance(node, Reservoir) else _JET
        yield _Reason(said.fill(at=place), _equal(p, ZERO), (pressure,))
    elif given and reading and reading.kind == "piezometer":
        yield _Reason(_PIEZOMETER.fill(at=place), _equal(p / (RHO * G), given[0]))
    elif given and given[1] == "Pa" and bare(given[0]) != p:
        said = _CLOSED if isinstance(node, Reservoir) else _GIVEN_PRESSURE
        said = _ABSOLUTE if reading and reading.kind == "absolute_pressure" else said
        yield _Reason(said.fill(at=place), _equal(p, given[0]))
    if isinstance(node, Channel):
        yield _Reason(_HYDROSTATIC)
        if work.unknowns_in(node.depth):
            yield _Reason(
                _UNDER_A_GATE
                if any(isinstance(one, Gate) for one in work.installation.nodes.values())
                else _TWO_DEPTHS
            )
    elif work.installation.pipe_of(place) and not work.installation.moves_at(place):
        yield _Reason(_AT_REST, _equal(v, ZERO), (speed,))
    elif isinstance(node, Reservoir) and node.narrow:
        yield _Reason(_NARROW_TANK.fill(at=place))
    elif isinstance(node, Reservoir):
        yield _Reason(_WIDE_TANK.fill(at=place), _equal(v, ZERO), (speed,))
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
        real = balance.work.installation.still or any(
            p.friction[0].name != "ideal" or any(isinstance(x, Fitting) for x in p.along)
            for p in pipes
        )
        yield _Reason(
            (_NO_LOSS if real else _IDEAL).fill(a=a, b=b), _equal(Symbol("h_L"), ZERO), (lost,)
        )
    if balance.work.installation.machines and not balance.machines:
        yield _Reason(_NO_MACHINE.fill(a=a, b=b))
