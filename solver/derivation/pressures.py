"""The steps that give a head or a pressure at a place, once the flows are known."""

from solver.derivation import sections
from solver.derivation.bernoulli import (
    Balance,
    in_form,
    is_anchor,
    known_pressure,
    sum_terms,
)
from solver.derivation.instruments import manometer
from solver.derivation.losses import velocity_head
from solver.derivation.set_ups import set_up
from solver.derivation.steps import Underivable, Wording
from solver.derivation.worksheet import Working, head, subscripted
from solver.formulas.algebra import is_negated, terms_of, tidy
from solver.formulas.tree import ZERO, Expr, tagged, total
from solver.hydraulics.installation import P_ATM, P_VAPOUR, RHO, G, Junction
from solver.hydraulics.paths import path_of, paths
from solver.hydraulics.quantities import Quantity
from solver.text import Text

_PRESSURE_HEAD = Wording(
    caption=Text(
        "Solve for the pressure head [[{p}/(rho*g)]]:",
        "On en tire la hauteur de pression [[{p}/(rho*g)]] :",
    )
)
_OWN_HEAD = Text(
    "The total head is the sum of the elevation, the pressure head and the velocity head.",
    "La charge totale est la somme de la cote, de la hauteur de pression et de la hauteur"
    " cinétique.",
)
_FROM_HEAD = Text(
    "The pressure head is the total head, less the elevation and the velocity head.",
    "La hauteur de pression est la charge totale, diminuée de la cote et de la hauteur cinétique.",
)
_AT_A_FORK = Text(
    "As is usual in a network, neglect the velocity heads at a junction. The pressure head is"
    " then the total head less the elevation.",
    "Comme il est d’usage dans un réseau, on néglige les hauteurs cinétiques aux jonctions."
    " La hauteur de pression y est alors la charge diminuée de la cote.",
)
TO_PRESSURE = Text(
    "Multiplying a head by [[rho*g]] gives a pressure.",
    "On passe de la hauteur à la pression en multipliant par [[rho*g]].",
)
_TO_HEAD = Text(
    "Dividing a pressure by [[rho*g]] gives a head.",
    "On passe de la pression à la hauteur en divisant par [[rho*g]].",
)
_ABSOLUTE = Text(
    "An absolute pressure is the gauge pressure plus that of the atmosphere.",
    "La pression absolue est la pression relative augmentée de la pression atmosphérique.",
)
_PIEZOMETRIC = Text(
    "The level in a piezometer is the elevation plus the pressure head.",
    "Le niveau piézométrique est la somme de la cote et de la hauteur de pression.",
)
_DROP = Wording(
    caption=Text(
        "Solve for the difference [[{a} - {b}]]:", "On en tire la différence [[{a} - {b}]] :"
    )
)
_READ = Text(
    "The instrument reads a difference in [[p + rho*g*z]], so correct it for the difference"
    " in level.",
    "L’appareil mesure une différence de [[p + rho*g*z]] : on la corrige de la dénivelée.",
)
_DIFFERENCE = Wording(
    Text("Subtract one pressure from the other.", "On fait la différence des deux pressions.")
)
_STAGNATION = Text(
    "Where the stream is brought to rest, its kinetic energy turns into pressure.",
    "Au point d’arrêt, l’énergie cinétique de l’écoulement se convertit en pression.",
)
_NPSH = Text(
    "The available NPSH is the absolute pressure head at {at}, plus the velocity head, less"
    " the vapour pressure head.",
    "Le NPSH disponible est la hauteur de pression absolue en {at}, augmentée de la hauteur"
    " cinétique et diminuée de la hauteur de pression de vapeur.",
)
_HIGHEST = Text(
    "With the flow and the losses unchanged, raising {at} by a metre takes a metre off its"
    " pressure head. The limit is reached when its absolute pressure falls to the vapour"
    " pressure.",
    "À débit et pertes inchangés, élever {at} d’un mètre y abaisse d’autant la hauteur de"
    " pression. La limite est atteinte quand la pression absolue y tombe à la pression de"
    " vapeur.",
)
_SUCTION = Text(
    "With the flow and the losses unchanged, raising {at} by a metre takes a metre off the"
    " available NPSH. The limit is reached when that falls to the required NPSH.",
    "À débit et pertes inchangés, élever {at} d’un mètre abaisse d’autant le NPSH disponible. La"
    " limite est atteinte quand celui-ci tombe au NPSH requis.",
)
_NO_ORIGIN = Text(
    "No streamline joins {at} to a place where the pressure is known{origin}.",
    "Aucune ligne de courant ne relie {at} à un point de pression connue{origin}.",
)


def _reach(work: Working, place: str, origin: str, lumped: bool) -> Balance:
    """Choose Bernoulli's equation between `place` and a place of known pressure or head.

    Take the known place that leaves least to work out; upstream if there is a choice.
    """
    options = []
    known = {
        at
        for at in work.installation.places
        if is_anchor(work, at) or head(at) in work.known or head(at) in work.writers
    }
    for path in paths(work.installation, frozenset({place, *known})):
        ends = (path[0].start, path[-1].end)
        other = ends[0] if ends[1] == place else ends[1]
        if place in ends and other in known and origin in ("", other):
            whole = [other] * (not is_anchor(work, other)) + [place] * lumped
            options.append(Balance(work, path, whole, [place] * (not lumped)))
    if not options:
        raise Underivable(_NO_ORIGIN.fill(at=place, origin=f" ({origin})" if origin else ""))
    return min(
        options,
        key=lambda balance: (len(balance.needs - work.known.keys()), balance.start == place),
    )


def _rest(balance: Balance, place: str, form: str, *left_out: str) -> Expr:
    """Solve a balance for the sum of its missing terms at `place`."""
    terms = [t for t in balance.written() if not (t.subject == place and t.kind in left_out)]
    return sum_terms(terms, form, 1 if balance.end == place else -1)


def kinetic_head(work: Working, place: str) -> Expr:
    return work.installation.alpha * velocity_head(sections.speed(work, place))


def _kinetic(work: Working, place: str) -> Expr:
    moving = work.installation.moves_at(place)
    return tagged("kinetic", kinetic_head(work, place)) if moving else ZERO


def _elevation(work: Working, place: str) -> Expr:
    parts = terms_of(work.ready(work.installation.places[place].z))
    return total(
        -tagged("elevation", -p) if is_negated(p) else tagged("elevation", p) for p in parts
    )


def total_head(work: Working, key: Quantity, origin: str) -> Expr:
    place = key.names[0]
    if not origin and is_anchor(work, place):
        amount, native = known_pressure(work, place) or (ZERO, "m")
        formula = tidy(
            _elevation(work, place)
            + in_form(work.ready(amount), native, "m")
            + _kinetic(work, place)
        )
        return work.define(key, "", formula, _OWN_HEAD)
    if not origin and key in work.guessed:
        return work.value(key)
    balance = _reach(work, place, origin, lumped=True)
    formula = _rest(balance, place, "m", "head")
    if key in work.known:
        return work.known[key]
    work.open(key)
    return work.close(key, formula, Wording(), setup=set_up(balance))


def pressure(work: Working, key: Quantity, origin: str = "") -> Expr:
    """Return a gauge pressure or a pressure head, writing its step first if needed."""
    place, form = key.names[0], "Pa" if key.kind == "pressure" else "m"
    name = subscripted("p" if form == "Pa" else "h", place)
    if key in work.known:
        return work.known[key]
    if not origin and is_anchor(work, place):
        amount, native = known_pressure(work, place) or (ZERO, form)
        if native == form:
            return work.ready(amount)
        return work.define(
            key,
            name,
            in_form(work.ready(amount), native, form),
            TO_PRESSURE if form == "Pa" else _TO_HEAD,
        )
    if isinstance(work.installation.places[place], Junction):
        whole = work.known.get(head(place)) or total_head(work, head(place), origin)
        formula = in_form(tidy(whole - _elevation(work, place)), "m", form)
        return work.define(key, name, formula, _AT_A_FORK)
    if not origin and head(place) in work.known:
        left = tidy(work.known[head(place)] - _elevation(work, place) - _kinetic(work, place))
        return work.define(key, name, in_form(left, "m", form), _FROM_HEAD)
    balance = _reach(work, place, origin, lumped=False)
    p = balance.symbols(place)[0].name
    name, said = (p, Wording()) if form == "Pa" else (name, _PRESSURE_HEAD.fill(p=p))
    return work.define(key, name, _rest(balance, place, form), said, setup=set_up(balance))


def absolute_pressure(work: Working, key: Quantity, origin: str) -> Expr:
    place = key.names[0]
    name, atmosphere = subscripted("p", f"{place}_abs"), tagged("atmosphere", P_ATM)
    gauge = Quantity("pressure", key.names)
    if work.installation.pipe_of(place) and not (is_anchor(work, place) or gauge in work.named):
        path = _reach(work, place, origin, lumped=False).path
        other = path[0].start if path[-1].end == place else path[-1].end
        if is_anchor(work, other) and known_pressure(work, other) is None:
            balance = Balance(work, path, sought=[place], absolute=True)
            return work.define(
                key, name, _rest(balance, place, "Pa"), Wording(), setup=set_up(balance)
            )
    return work.define(key, name, atmosphere + pressure(work, gauge, origin), _ABSOLUTE)


def piezometric_head(work: Working, key: Quantity, origin: str) -> Expr:
    place = key.names[0]
    formula = _elevation(work, place) + pressure(work, Quantity("pressure_head", key.names), origin)
    return work.define(key, subscripted("z", f"p_{place}"), formula, _PIEZOMETRIC)


def pressure_drop(work: Working, key: Quantity, origin: str) -> Expr:
    a, b = key.names
    if reading := next((r for r in work.installation.readings if set(r.places) == {a, b}), None):
        read = (
            RHO * G * work.ready(reading.value)
            if reading.density is None
            else manometer(work, reading)
        )
        rise = tidy(_elevation(work, b) - _elevation(work, a))
        formula = (read if reading.places[0] == a else -read) + in_form(rise, "m", "Pa")
        return work.define(key, "dp", formula, _READ)
    path = path_of(work.installation, (a, b)) or path_of(work.installation, (b, a))
    if path is None:
        first, second = (pressure(work, Quantity("pressure", (at,))) for at in key.names)
        return work.define(key, "dp", first - second, _DIFFERENCE)
    balance = Balance(work, path, sought=key.names)
    formula = sum_terms(balance.written(), "Pa", -1 if balance.start == a else 1)
    reason = _DROP.fill(a=subscripted("p", a), b=subscripted("p", b))
    return work.define(key, "dp", formula, reason, setup=set_up(balance))


def stagnation_pressure(work: Working, key: Quantity, origin: str) -> Expr:
    place, static = key.names[0], pressure(work, Quantity("pressure", key.names), origin)
    moving = work.installation.moves_at(place)
    dynamic = tagged("kinetic", RHO * sections.speed(work, place) ** 2 / 2) if moving else ZERO
    return work.define(key, "p_0", static + dynamic, _STAGNATION)


def absolute_stagnation_pressure(work: Working, key: Quantity, origin: str) -> Expr:
    gauge = Quantity("stagnation_pressure", key.names)
    found = work.known.get(gauge) or stagnation_pressure(work, gauge, origin)
    return work.define(key, "p_0_abs", tagged("atmosphere", P_ATM) + found, _ABSOLUTE)


def npsh(work: Working, key: Quantity, origin: str) -> Expr:
    place, reason = key.names[0], _NPSH.fill(at=key.names[0])
    margin = (tagged("atmosphere", P_ATM) - tagged("vapour", P_VAPOUR)) / (RHO * G)
    if is_anchor(work, place):
        formula = (
            margin + pressure(work, Quantity("pressure_head", key.names)) + _kinetic(work, place)
        )
        return work.define(key, "NPSH_a", formula, reason)
    balance = _reach(work, place, origin, lumped=False)
    kinetic = [term for term in balance.terms if term.kind == "kinetic" and term.subject == place]
    rest = (
        _rest(balance, place, "m", "kinetic")
        if kinetic
        else _rest(balance, place, "m") + _kinetic(work, place)
    )
    return work.define(key, "NPSH_a", margin + rest, reason, setup=set_up(balance))


def highest_elevation(work: Working, key: Quantity, origin: str) -> Expr:
    place, absolute = key.names[0], Quantity("absolute_pressure", key.names)
    now = work.known.get(absolute) or absolute_pressure(work, absolute, origin)
    formula = _elevation(work, place) + (now - tagged("vapour", P_VAPOUR)) / (RHO * G)
    return work.define(key, subscripted("z", f"{place}_max"), formula, _HIGHEST.fill(at=place))


def suction_limit(work: Working, key: Quantity, origin: str) -> Expr:
    place, available = key.names[0], Quantity("npsh", key.names)
    now = work.known.get(available) or npsh(work, available, origin)
    formula = tidy(_elevation(work, place) + now - work.ready(key.formulas[0]))
    return work.define(key, subscripted("z", f"{place}_max"), formula, _SUCTION.fill(at=place))
