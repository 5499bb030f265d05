"""The terms of Bernoulli's equation between two places."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from solver.derivation import losses, sections
from solver.derivation.instruments import manometer, open_manometer
from solver.derivation.machines import curve_head, hydraulic_power
from solver.derivation.worksheet import Working, head, subscripted
from solver.formulas.algebra import is_negated, scaled, terms_of, tidy
from solver.formulas.tree import ONE, Expr, Number, Symbol, product, tagged, total
from solver.hydraulics.installation import (
    P_ATM,
    RHO,
    G,
    Junction,
    Machine,
    Outlet,
    Reading,
    Reservoir,
    pressure_in,
)
from solver.hydraulics.paths import Path, Stretch, machines_on
from solver.hydraulics.quantities import Quantity

# What turns a head into each form of the equation.
_FACTORS: dict[str, tuple[Expr, ...]] = {"m": (), "J/kg": (G,), "Pa": (RHO, G)}


def in_form(amount: Expr, native: str, form: str) -> Expr:
    up = [factor for factor in _FACTORS[form] if factor not in _FACTORS[native]]
    down = [factor for factor in _FACTORS[native] if factor not in _FACTORS[form]]
    return scaled(product(up), amount, product(down))


def kinetic(square: Expr, form: str) -> Expr:
    """Turn a squared speed into the kinetic term of the equation, in the given form."""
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


def sum_terms(terms: Iterable[Term], form: str, sign: int = 1) -> Expr:
    """Sum upstream terms less downstream ones, times `sign`, writing a common factor once."""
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


def pressure_reading(work: Working, place: str) -> Reading | None:
    readings = work.installation.readings
    return next((r for r in readings if r.places == (place,) and r.gives_a_pressure), None)


def _open_tube(work: Working, place: str) -> Reading | None:
    reading = pressure_reading(work, place)
    return reading if reading and reading.kind == "manometer" else None


def _open_pressure(work: Working, tube: Reading) -> Expr:
    return tagged("gauge", open_manometer(work, tube))


def has_given_pressure(work: Working, place: str) -> bool:
    is_a_boundary = isinstance(work.installation.places[place], Reservoir | Outlet)
    return is_a_boundary or pressure_reading(work, place) is not None


def is_anchor(work: Working, place: str) -> bool:
    """Tell whether the pressure at a place is given or already found.

    A junction is never an anchor: it goes by its head.
    """
    return not isinstance(work.installation.places[place], Junction) and (
        has_given_pressure(work, place)
        or any(Quantity(kind, (place,)) in work.known for kind in ("pressure", "pressure_head"))
    )


def known_pressure(work: Working, place: str) -> tuple[Expr, str] | None:
    """Return the gauge pressure at an anchor and its form ("Pa" or "m"); None in the open air."""
    node = work.installation.places[place]
    if isinstance(node, Reservoir | Outlet):
        above = node.pressure if isinstance(node, Reservoir) else None
        return None if above is None else (tagged("gauge", above), "Pa")
    if reading := pressure_reading(work, place):
        if reading.kind == "manometer":
            return _open_pressure(work, reading), "Pa"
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
    """Bernoulli's equation along a path.

    At a `lumped` end it uses the total head, and at a `sought` one it leaves the pressure out of
    `terms`, for the caller to solve for. Pressures are gauge ones, unless `absolute` is set, which
    needs the other end to be in the open air.
    """

    def __init__(
        self,
        work: Working,
        path: Path,
        lumped: Iterable[str] = (),
        sought: Iterable[str] = (),
        absolute: bool = False,
    ) -> None:
        self.work, self.path, self.absolute = work, path, absolute
        self.start, self.end = path[0].start, path[-1].end
        self.lumped, self.sought = frozenset(lumped), frozenset(sought)
        self.machines = machines_on(path)
        self.ends = ((1, self.start), (-1, self.end))
        pairs = (r for r in work.installation.readings if set(r.places) == {self.start, self.end})
        self.difference = None if self.lumped or self.sought else next(pairs, None)
        moving = [self._moving(place) for _, place in self.ends]
        self.same_speed = all(moving) and work.section(self.start) == work.section(self.end)
        places = work.installation.places
        self.fall = tidy(
            total(
                places[at].z if side > 0 else -places[at].z
                for side, at in self.ends
                if at not in self.lumped
            )
        )

    def _moving(self, place: str) -> bool:
        return place not in self.lumped and self.work.installation.moves_at(place)

    @cached_property
    def needs(self) -> frozenset[Quantity]:
        """The flows, speeds, heads and unknowns that `terms` depend on.

        The planner only compares most balances, so this avoids building their loss terms each time.
        """
        ends = (*self._static_terms(), *self._kinetic_terms(), *map(self._machine, self.machines))
        return frozenset().union(*(term.needs for term in ends), *map(self._loss_needs, self.path))

    def _loss_needs(self, stretch: Stretch) -> frozenset[Quantity]:
        kept = self.work.loss_needs
        if stretch not in kept:
            kept[stretch] = frozenset().union(*(term.needs for term in self._loss_terms([stretch])))
        return kept[stretch]

    @cached_property
    def terms(self) -> list[Term]:
        terms = [
            *self._static_terms(),
            *self._kinetic_terms(),
            *map(self._machine, self.machines),
            *self._loss_terms(self.path),
        ]
        return sorted(terms, key=lambda term: -term.side)

    def _given(
        self, side: int, kind: str, amount: Expr, native: str, subject: object = None
    ) -> Term:
        if pressure := pressure_in(amount):
            amount, native = pressure, "Pa"
        needs = self.work.unknowns_in(amount, native == "Pa" and RHO)
        return Term(side, kind, needs, partial(self.work.ready, amount), native, subject=subject)

    def _static_terms(self) -> Iterator[Term]:
        work = self.work
        if reading := self.difference:
            side = 1 if reading.places[0] == self.start else -1
            if reading.density is None:
                yield self._given(side, "pressure", reading.value, "m")
            else:
                needs = work.unknowns_in(reading, RHO)
                yield Term(side, "pressure", needs, partial(manometer, work, reading), "Pa")
            return
        for side, place in self.ends:
            if place in self.lumped:
                amount = partial(work.value, head(place))
                yield Term(side, "head", frozenset([head(place)]), amount, subject=place)
            elif place not in self.sought and (tube := _open_tube(work, place)):
                # Its step is written only when needed: its reading may be what is sought.
                needs, amount = work.unknowns_in(tube, RHO), partial(_open_pressure, work, tube)
                yield Term(side, "pressure", needs, amount, "Pa", subject=place)
            elif place not in self.sought and (pressure := known_pressure(self.work, place)):
                yield self._given(side, "pressure", *pressure, place)
            elif place not in self.sought and self.absolute:
                yield self._given(side, "pressure", tagged("atmosphere", P_ATM), "Pa", place)
        for part in terms_of(self.fall):
            side = -1 if is_negated(part) else 1
            yield self._given(
                side, "elevation", tagged("elevation", part if side > 0 else -part), "m"
            )

    def _kinetic_terms(self) -> Iterator[Term]:
        for side, place in self.ends:
            if self._moving(place) and not self.same_speed:
                yield self._kinetic(side, place)

    def _kinetic(self, side: int, place: str) -> Term:
        work, section = self.work, self.work.section(place)
        tag = "outlet_kinetic" if isinstance(work.installation.places[place], Outlet) else "kinetic"
        alpha = tagged("alpha", work.installation.alpha) if work.installation.alpha != ONE else ONE
        return Term(
            side,
            "kinetic",
            frozenset([work.speed_of(section)]),
            lambda: tagged(tag, alpha * sections.speed(work, section) ** 2),
            "square",
            lambda reference: tagged(
                tag, alpha * sections.speed_ratio(work, section, reference, 2)
            ),
            place,
        )

    def _machine(self, machine: Machine) -> Term:
        work, side = self.work, 1 if machine.kind == "pump" else -1
        if machine.head is not None:
            return self._given(side, "machine", machine.head, "m", machine)
        flow, power = work.flow_of(machine.name), machine.power
        needs = work.unknowns_in(
            power, power and RHO, machine.curve, machine.table, machine.rotations
        ) | {flow}
        if power is None:
            return Term(side, "machine", needs, lambda: curve_head(work, machine), subject=machine)
        form = work.book.form
        per_flow = {"m": RHO * G, "J/kg": RHO, "Pa": ONE}[form]
        return Term(
            side,
            "machine",
            needs,
            lambda: hydraulic_power(work, machine) / (per_flow * work.value(flow)),
            form,
            subject=machine,
        )

    def _loss_terms(self, stretches: Iterable[Stretch]) -> Iterator[Term]:
        for stretch in (
            one for one in stretches if one.pipe.name not in self.work.installation.still
        ):
            for kind, loss in (
                ("friction", losses.friction(self.work, stretch)),
                ("local", losses.local(self.work, stretch)),
            ):
                if loss:
                    amount, subject = partial(_as_loss, loss.head), (kind, stretch)
                    yield Term(-1, "loss", loss.needs, amount, "m", loss.coefficient, subject)
            for size, is_pressure in losses.stated_losses(stretch):
                yield self._given(-1, "loss", tagged("loss", size), "Pa" if is_pressure else "m")

    def written(self) -> list[Term]:
        """Return the terms, with the losses merged where the exercise asks for their total."""
        key = self.work.loss_of("loss", self.path)
        if key not in self.work.named and key not in self.work.known:
            return self.terms
        needs = frozenset().union(*(term.needs for term in self.terms if term.kind == "loss"))

        def amount() -> Expr:
            whole = self.work.known.get(key) or losses.along(self.work, "loss", self.path)
            return tagged("loss", whole)

        others = [term for term in self.terms if term.kind != "loss"]
        return [*others, Term(-1, "loss", needs, amount)]

    def symbols(self, place: str) -> tuple[Symbol, Symbol, Symbol]:
        """Return the symbols p, z and v at a place.

        Where the exercise calls the absolute pressure p, the gauge one is p_g.
        """
        p, z, v = (subscripted(letter, place) for letter in "pzv")
        key = Quantity("absolute_pressure", (place,))
        taken = self.work.named.get(key) == p or self.work.known.get(key) == Symbol(p)
        return Symbol(f"{p}_g" if taken and not self.absolute else p), Symbol(z), Symbol(v)

    def general(self, place: str) -> tuple[Expr, Expr, Expr]:
        form = self.work.book.form
        p, z, v = self.symbols(place)
        return (
            in_form(p, "Pa", form),
            in_form(z, "m", form),
            kinetic(self.work.installation.alpha * v**2, form),
        )

    def sides(self, terms: Iterable[Term]) -> tuple[Expr, Expr]:
        form = self.work.book.form
        sides: dict[int, list[Expr]] = {
            side: [self.general(place)[0]] if place in self.sought else []
            for side, place in self.ends
        }
        for term in terms:
            sides[term.side].append(_converted(term.amount(), term.native, form))
        return total(sides[1]), total(sides[-1])


def chain_balance(work: Working, pipe: str) -> Balance | None:
    """Return the equation between the ends of a pipe's chain, if both pressures are known."""
    chain = work.network.chain_through[pipe]
    if is_anchor(work, chain[0].start) and is_anchor(work, chain[-1].end):
        return Balance(work, tuple(map(Stretch.whole, chain)))
    return None


def _as_loss(amount: Callable[[], Expr]) -> Expr:
    return tagged("loss", amount())
