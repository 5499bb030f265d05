"""Bernoulli's equation between two places: its terms, and why the others drop."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from solver.derivation import losses, sections
from solver.derivation.steps import Setup
from solver.derivation.working import Working, head, subscripted
from solver.formulas.algebra import is_negated, scaled, terms_of, tidy
from solver.formulas.tree import (
    ONE,
    ZERO,
    Expr,
    Number,
    Symbol,
    bare,
    call,
    is_zero,
    product,
    tagged,
    total,
)
from solver.hydraulics.installation import P_ATM, RHO, G, Machine, Outlet, Reading, Reservoir
from solver.hydraulics.paths import Path
from solver.hydraulics.quantities import Quantity
from solver.quantities.dimensions import PRESSURE
from solver.text import Text

# What turns a head into each form of the equation.
_FACTORS: dict[str, tuple[Expr, ...]] = {"m": (), "J/kg": (G,), "Pa": (RHO, G)}

_OPEN = Text(
    "{at} is open to the air, so its gauge pressure is zero",
    "{at} est à l’air libre, donc sa pression relative est nulle",
)
_JET = Text(
    "the jet at {at} is at atmospheric pressure", "le jet en {at} est à la pression atmosphérique"
)
_WIDE = Text(
    "the surface {at} is wide, so it hardly moves",
    "la surface {at} est grande, donc presque immobile",
)
_SAME_SPEED = Text(
    "{a} and {b} have the same section, so the same speed",
    "{a} et {b} ont la même section, donc la même vitesse",
)
_SAME_LEVEL = Text("{a} and {b} are at the same level", "{a} et {b} sont à la même cote")
_LEVELS = Text("the difference in level is", "la dénivelée vaut")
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
_GIVEN_PRESSURE = Text("the gauge pressure at {at} is", "la pression relative en {at} vaut")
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
_HYDROSTATIC = Text(
    "The liquids in the manometer are at rest. Over the height of the reading, one leg holds the"
    " heavy liquid and the other the flowing one, so only the difference of densities counts.",
    "Les liquides du manomètre sont au repos. Sur la hauteur lue, une branche contient le liquide"
    " lourd et l’autre le fluide en écoulement : seule compte la différence des masses volumiques.",
)


def in_form(amount: Expr, native: str, form: str) -> Expr:
    up = [factor for factor in _FACTORS[form] if factor not in _FACTORS[native]]
    down = [factor for factor in _FACTORS[native] if factor not in _FACTORS[form]]
    return scaled(product(up), amount, product(down))


def kinetic(square: Expr, form: str) -> Expr:
    """A squared speed as a term of the equation."""
    return scaled(RHO if form == "Pa" else ONE, square, 2 * G if form == "m" else Number(2))


@dataclass(frozen=True)
class Term:
    side: int  # 1 upstream of the equals sign, -1 downstream
    kind: str  # pressure, elevation, kinetic, head, machine or loss
    needs: frozenset[Quantity]
    amount: Callable[[], Expr]
    native: str = "m"  # the form that `amount` is in, or "square" for a squared speed
    coefficient: Callable[[str], Expr] | None = None  # on a reference section's velocity head
    subject: object = None  # its place, machine or stretch


def gathered(terms: Iterable[Term], form: str, sign: int = 1) -> Expr:
    """Upstream terms less downstream ones, times `sign`, with a common factor written once."""
    groups: dict[tuple[str, bool], list[Expr]] = {}
    for term in terms:
        amount = term.amount()
        groups.setdefault((term.native, term.kind == "loss"), []).append(
            amount if term.side == sign else -amount
        )
    return tidy(
        total(
            _converted(tidy(total(amounts)), native, form)
            for (native, _), amounts in groups.items()
        )
    )


def _converted(amount: Expr, native: str, form: str) -> Expr:
    return kinetic(amount, form) if native == "square" else in_form(amount, native, form)


def machine_curve(work: Working, pump: Machine) -> tuple[Expr, Expr, Expr]:
    """a, b and c in H = a - b Q - c Q², for the whole set of pumps."""
    assert pump.curve is not None
    a, b, c = map(work.ready, pump.curve)
    count = Number(pump.count)
    if pump.arrangement == "series":
        return count * a, count * b, count * c
    return a, b / count, c / count**2


_CURVE = Text("The pump works on its curve.", "La pompe fonctionne sur sa caractéristique.")
_SETS = {
    "series": Text(
        "Pumps in series carry the same flow, and their heads add up.",
        "Des pompes en série sont traversées par le même débit, et leurs hauteurs s’ajoutent.",
    ),
    "parallel": Text(
        "Identical pumps in parallel share the flow equally, under the same head.",
        "Des pompes identiques en parallèle se partagent également le débit, sous la même hauteur.",
    ),
}


def curve_reason(pump: Machine) -> Text:
    return _SETS[pump.arrangement] if pump.count > 1 else _CURVE


def usual_machine_name(work: Working, machine: Machine) -> str:
    several = len(work.installation.machines) > 1
    return subscripted("H", machine.name if several else machine.kind)


def curve_head(work: Working, pump: Machine) -> Expr:
    assert pump.curve is not None
    a, b, c = map(work.ready, pump.curve)
    flow, count = work.value(work.flow_of(pump.name)), Number(pump.count)
    each = flow / count if pump.arrangement == "parallel" else flow
    formula = (count if pump.arrangement == "series" else ONE) * (a - b * each - c * each**2)
    key = Quantity("machine_head", (pump.name,))
    return work.define(key, usual_machine_name(work, pump), formula, curve_reason(pump))


def pressure_reading(work: Working, place: str) -> Reading | None:
    readings = work.installation.readings
    return next((r for r in readings if r.places == (place,) and r.kind != "pitot"), None)


def manometer(work: Working, reading: Reading) -> Expr:
    """The difference in p + ρ g z. Between places on one level, it is that of the pressures."""
    assert reading.density is not None
    formula = work.ready((reading.density - tagged("displaced", RHO)) * G * reading.value)
    first, second = (work.installation.places[place].z for place in reading.places)
    if first == second:
        return work.define(Quantity("pressure_drop", reading.places), "dp", formula, _HYDROSTATIC)
    return work.aside("dp_g", formula, PRESSURE, "manometer", _HYDROSTATIC)


def is_anchor(work: Working, place: str) -> bool:
    """Whether the pressure here is given, or already found."""
    return (
        isinstance(work.installation.places[place], Reservoir | Outlet)
        or pressure_reading(work, place) is not None
        or any(Quantity(kind, (place,)) in work.known for kind in ("pressure", "pressure_head"))
    )


def known_pressure(work: Working, place: str) -> tuple[Expr, str] | None:
    """The gauge pressure at an anchor and the form that it is in; None in the open air."""
    node = work.installation.places[place]
    if isinstance(node, Reservoir | Outlet):
        above = node.pressure if isinstance(node, Reservoir) else None
        return None if above is None else (tagged("gauge", above), "Pa")
    if reading := pressure_reading(work, place):
        if reading.kind == "absolute_pressure":
            return reading.value - tagged("atmosphere", P_ATM), "Pa"
        return (
            (reading.value, "m")
            if reading.kind == "piezometer"
            else (tagged("gauge", reading.value), "Pa")
        )
    if (found := work.known.get(Quantity("pressure_head", (place,)))) is not None:
        return found, "m"
    return work.known[Quantity("pressure", (place,))], "Pa"


class Balance:
    """The equation along a path. At a `lumped` end it uses the total head, and at a `sought` one
    it leaves the pressure out of `terms`, for the caller to solve for."""

    def __init__(
        self, work: Working, path: Path, lumped: Iterable[str] = (), sought: Iterable[str] = ()
    ) -> None:
        self.work, self.path = work, path
        self.start, self.end = path[0].start, path[-1].end
        self.lumped, self.sought = frozenset(lumped), frozenset(sought)
        self._ends = ((1, self.start), (-1, self.end))
        pairs = (r for r in work.installation.readings if set(r.places) == {self.start, self.end})
        self.difference = None if self.lumped or self.sought else next(pairs, None)
        moving = [self._moving(place) for _, place in self._ends]
        self._same_speed = all(moving) and work.section(self.start) == work.section(self.end)
        places = work.installation.places
        self._fall = tidy(
            total(
                places[at].z if side > 0 else -places[at].z
                for side, at in self._ends
                if at not in self.lumped
            )
        )

    def _moving(self, place: str) -> bool:
        return place not in self.lumped and self.work.installation.pipe_of(place) is not None

    @cached_property
    def needs(self) -> frozenset[Quantity]:
        return frozenset().union(*(term.needs for term in self.terms))

    @cached_property
    def terms(self) -> list[Term]:
        terms = [
            *self._static_terms(),
            *self._kinetic_terms(),
            *self._machine_terms(),
            *self._loss_terms(),
        ]
        return sorted(terms, key=lambda term: -term.side)

    def _given(
        self, side: int, kind: str, amount: Expr, native: str, subject: object = None
    ) -> Term:
        return Term(
            side,
            kind,
            self.work.unknowns_in(amount),
            lambda: self.work.ready(amount),
            native,
            subject=subject,
        )

    def _static_terms(self) -> Iterator[Term]:
        work = self.work
        if reading := self.difference:
            side = 1 if reading.places[0] == self.start else -1
            if reading.density is None:
                yield self._given(side, "pressure", reading.value, "m")
            else:
                yield Term(
                    side,
                    "pressure",
                    work.unknowns_in(reading),
                    lambda: manometer(work, reading),
                    "Pa",
                )
            return
        for side, place in self._ends:
            if place in self.lumped:
                yield Term(
                    side,
                    "head",
                    frozenset([head(place)]),
                    partial(work.value, head(place)),
                    subject=place,
                )
            elif place not in self.sought and (pressure := known_pressure(self.work, place)):
                yield self._given(side, "pressure", *pressure, place)
        for part in terms_of(self._fall):
            side = -1 if is_negated(part) else 1
            yield self._given(
                side, "elevation", tagged("elevation", part if side > 0 else -part), "m"
            )

    def _kinetic_terms(self) -> Iterator[Term]:
        for side, place in self._ends:
            if self._moving(place) and not self._same_speed:
                yield self._kinetic(side, place)

    def _kinetic(self, side: int, place: str) -> Term:
        work, section = self.work, self.work.section(place)
        tag = "outlet_kinetic" if isinstance(work.installation.places[place], Outlet) else "kinetic"
        return Term(
            side,
            "kinetic",
            frozenset([work.speed_of(section)]),
            lambda: tagged(tag, sections.speed(work, section) ** 2),
            "square",
            lambda reference: tagged(tag, sections.speed_ratio(work, section, reference, 2)),
            place,
        )

    @cached_property
    def machines(self) -> list[Machine]:
        return [
            part for stretch in self.path for part in stretch.parts if isinstance(part, Machine)
        ]

    def _machine_terms(self) -> Iterator[Term]:
        return map(self._machine, self.machines)

    def _machine(self, machine: Machine) -> Term:
        work, side = self.work, 1 if machine.kind == "pump" else -1
        if machine.head is not None:
            return self._given(side, "machine", machine.head, "m", machine)
        flow, power = work.flow_of(machine.name), machine.power
        needs = work.unknowns_in(power, machine.curve) | {flow}
        if power is None:
            return Term(side, "machine", needs, lambda: curve_head(work, machine), subject=machine)
        form = work.book.form
        per_flow = {"m": RHO * G, "J/kg": RHO, "Pa": ONE}[form]
        return Term(
            side,
            "machine",
            needs,
            lambda: work.ready(power) / (per_flow * work.value(flow)),
            form,
            subject=machine,
        )

    def _loss_terms(self) -> Iterator[Term]:
        for stretch in self.path:
            for kind, loss in (
                ("friction", losses.friction(self.work, stretch)),
                ("local", losses.local(self.work, stretch)),
            ):
                if loss:
                    yield Term(
                        -1,
                        "loss",
                        loss.needs,
                        partial(_as_loss, loss.head),
                        "m",
                        loss.coefficient,
                        (kind, stretch),
                    )
            for size, is_pressure in losses.lumped(stretch):
                yield self._given(-1, "loss", tagged("loss", size), "Pa" if is_pressure else "m")

    def written(self) -> list[Term]:
        """The terms, with the losses as one where the exercise asks for their total."""
        key = self.work.loss_of("loss", self.path)
        if key not in self.work.named and key not in self.work.known:
            return self.terms
        needs = frozenset().union(*(term.needs for term in self.terms if term.kind == "loss"))
        whole = Term(
            -1,
            "loss",
            needs,
            partial(
                _as_loss,
                lambda: self.work.known.get(key) or losses.along(self.work, "loss", self.path),
            ),
        )
        return [term for term in self.terms if term.kind != "loss"] + [whole]

    def _general(self, place: str) -> tuple[Expr, Expr, Expr]:
        form = self.work.book.form
        p, z, v = (Symbol(subscripted(letter, place)) for letter in "pzv")
        return in_form(p, "Pa", form), in_form(z, "m", form), kinetic(v**2, form)

    def sides(self, terms: Iterable[Term]) -> tuple[Expr, Expr]:
        form = self.work.book.form
        sides: dict[int, list[Expr]] = {
            side: [self._general(place)[0]] if place in self.sought else []
            for side, place in self._ends
        }
        for term in terms:
            sides[term.side].append(_converted(term.amount(), term.native, form))
        return total(sides[1]), total(sides[-1])

    def setup(self, terms: Iterable[Term] | None = None) -> Setup:
        reduced = call("=", *self.sides(self.written() if terms is None else terms))
        return replace(self.general_setup(), reduced=reduced)

    def general_setup(self) -> Setup:
        form = self.work.book.form
        full = {side: list(self._general(place)) for side, place in self._ends}
        for machine in self.machines:
            size = (
                machine.head
                if isinstance(machine.head, Symbol)
                else Symbol(usual_machine_name(self.work, machine))
            )
            full[1 if machine.kind == "pump" else -1].append(in_form(size, "m", form))
        lost = in_form(Symbol("h_L"), "m", form)
        reasons = list(self._reasons(lost))
        return Setup(
            self.start,
            self.end,
            call("=", total(full[1]), total([*full[-1], lost])),
            tuple(term for _, _, struck in reasons for term in struck),
            tuple((text, formula) for text, formula, _ in reasons),
            None,
        )

    def _reasons(self, lost: Expr) -> Iterator[tuple[Text, Expr | None, tuple[Expr, ...]]]:
        """Each simplification, its formula, and the terms of the full equation that it removes."""
        names = {"a": self.start, "b": self.end}
        first, second = self._general(self.start), self._general(self.end)
        for _, place in self._ends:
            yield from self._end_reasons(place)
        z_a, z_b, v_a, v_b = (
            Symbol(subscripted(x, at)) for x in "zv" for at in (self.start, self.end)
        )
        if self.difference:
            yield (
                (_COLUMNS if self.difference.density is None else _MANOMETER.fill(**names)),
                None,
                (),
            )
        elif not self.lumped and is_zero(self._fall):
            yield _SAME_LEVEL.fill(**names), call("=", z_a, z_b), (first[1], second[1])
        elif not self.lumped and self._fall != z_a - z_b:
            rising = all(map(is_negated, terms_of(self._fall)))
            yield (
                _LEVELS,
                call("=", z_b - z_a, tidy(-self._fall))
                if rising
                else call("=", z_a - z_b, self._fall),
                (),
            )
        if self._same_speed:
            yield _SAME_SPEED.fill(**names), call("=", v_a, v_b), (first[2], second[2])
        if not any(term.kind == "loss" for term in self.terms):
            yield _IDEAL.fill(**names), call("=", Symbol("h_L"), ZERO), (lost,)
        if self.work.installation.machines and not self.machines:
            yield _NO_MACHINE.fill(**names), None, ()

    def _end_reasons(self, place: str) -> Iterator[tuple[Text, Expr | None, tuple[Expr, ...]]]:
        node, (pressure, _, speed) = self.work.installation.places[place], self._general(place)
        p, v = (Symbol(subscripted(letter, place)) for letter in "pv")
        if place in self.lumped:
            yield _TOTAL_HEAD.fill(at=place), None, ()
            return
        given = (
            None if place in self.sought or self.difference else known_pressure(self.work, place)
        )
        reading = pressure_reading(self.work, place)
        if isinstance(node, Reservoir | Outlet) and not given and place not in self.sought:
            yield (
                (_JET if isinstance(node, Outlet) else _OPEN).fill(at=place),
                call("=", p, ZERO),
                (pressure,),
            )
        elif given and reading and reading.kind == "piezometer":
            yield _PIEZOMETER.fill(at=place), call("=", p / (RHO * G), given[0]), ()
        elif given and given[1] == "Pa" and bare(given[0]) != p:
            absolute = reading and reading.kind == "absolute_pressure"
            yield (
                (_ABSOLUTE if absolute else _GIVEN_PRESSURE).fill(at=place),
                call("=", p, given[0]),
                (),
            )
        if isinstance(node, Reservoir):
            yield _WIDE.fill(at=place), call("=", v, ZERO), (speed,)


def _as_loss(amount: Callable[[], Expr]) -> Expr:
    return tagged("loss", amount())
