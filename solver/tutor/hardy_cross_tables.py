"""Hardy Cross's method worked out for one variant: its tables, and the words between them."""

import math
from collections.abc import Container, Iterator

from solver.derivation.hardy_cross import Balancing, Correction, Resistance, exponent
from solver.derivation.looped_network import nodes_of
from solver.derivation.steps import Balanced
from solver.formulas.evaluation import Values
from solver.formulas.tree import Expr, Number, call
from solver.marking.questions import Scheme
from solver.quantities.dimensions import FLOW, LENGTH
from solver.quantities.formatter import write_decimals, write_number
from solver.quantities.units import Unit, coherent_unit
from solver.text import EMPTY, Text
from solver.tutor import hardy_cross_method as method
from solver.tutor.hardy_cross_method import CHANGE, RATIO, H, Q
from solver.tutor.networks import balancing, flow_unit
from solver.tutor.passages import Column, Passage, Tabulation

_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_MOST_FOR_TWO_ROUNDS = 3  # with more loops, only the first round is written in full
_TELLING = 0.01  # a number this near to a hidden answer gives it away
_NONE = Text.same("—")

_OPENING = Text(
    "The pipes form loops, so continuity alone does not give the flows. Use **Hardy Cross’s"
    " method**: guess them, then correct them loop by loop.",
    "Le réseau est maillé : la conservation du débit ne suffit pas à donner les débits. On applique"
    " la **méthode de Hardy Cross** : on les estime, puis on les corrige maille par maille.",
)
_PIPE, _DIRECTION = Text("Pipe", "Conduite"), Text("Direction", "Sens")
_SIZES = Text("Pipes (the formulas take Q in {unit})", "Conduites (Q en {unit} dans les formules)")
_GUESS = Text(
    "Choose round flows such that, at each junction, what arrives equals what leaves. Any such"
    " choice leads to the same result.",
    "On choisit des débits ronds qui respectent la loi des nœuds : ce qui arrive à un nœud en"
    " repart. Le résultat ne dépend pas de ce choix.",
)
_FIRST = Text("First guess", "Répartition initiale")
_LOOP = Text("loop {n}", "maille {n}")
_PSEUDO_LOOP = Text("pseudo-loop {n}", "maille fictive {n}")
_ROUTE = Text("**{loop}**: {route}", "**{loop}** : {route}")
_ROUTES = Text("Take these directions as positive:", "On choisit ces sens de parcours :")
_UNITS = Text(
    "The tables divide [[h__0]] by [[Q__0]] in {unit}, so the corrections are in {unit} too.",
    "Les tableaux divisent [[h__0]] par [[Q__0]] en {unit} : les corrections sont donc en {unit}.",
)
_ROUND = Text("Round {n}, {loop}", "Itération {n}, {loop}")
_SUM, _ROUND_NUMBER = Text("Sum", "Somme"), Text("Round", "Itération")
_LATER = Text(
    "Corrections ΔQ of the next rounds ({unit})",
    "Corrections ΔQ des itérations suivantes ({unit})",
)
_FINAL = Text("Balanced flows", "Débits à l’équilibre")
_WITHHELD = Text(
    "The rest of the tables would answer other questions, so it is left to you.",
    "La suite des tableaux répondrait à d’autres questions : à vous de la calculer.",
)


def worked(
    scheme: Scheme, balanced: Balanced, values: Values, hidden: Container[str] = ()
) -> Iterator[Passage | Tabulation]:
    """Work the method out for a network that `shown_scheme` holds.

    It stops short of any table that would give a `hidden` value away.
    """
    network, done = balanced.network, balancing(scheme, balanced, values)
    assert done is not None
    tables = _Tables(done, scheme)
    withheld = [
        abs(values[name])
        for name, step in scheme.program.steps.items()
        if name in hidden and (step.dimension == FLOW or step.role.endswith("loss"))
    ]
    yield Passage(_OPENING)
    yield from method.loss_laws(network)
    opening = [abs(x) for row in done.rounds[0][0].rows for x in (row.flow, row.loss)]
    opening += [abs(done.guess[name]) for name in network.branches]
    has_sizes = not any(name in hidden for name in network.names)
    has_guess = has_sizes and not any(
        math.isclose(number, other, rel_tol=_TELLING) for number in opening for other in withheld
    )
    if has_sizes:
        yield tables.sizes()
    yield Passage(_GUESS)
    if has_guess:
        yield tables.first_guess(network.branches if withheld else done.guess)
    yield from tables.routes()
    yield from method.correction_laws(network)
    if has_guess:
        yield Passage(_UNITS.fill(unit=tables.flow_unit.label))
    if has_guess and not withheld:
        yield from tables.rounds()
        yield tables.final()
        return
    if has_guess:
        yield tables.correction(0, 0, corrected=False)
    yield Passage(_WITHHELD)


def _path(nodes: list[str]) -> Text:
    return Text.same("\u00a0→ ".join(node.strip("_") for node in nodes))


def _significant(value: float) -> float:
    return float(f"{value:.4g}")


class _Tables:
    def __init__(self, done: Balancing, scheme: Scheme) -> None:
        self.done, self.network, self.flow_unit = done, done.network, flow_unit(scheme)
        self.branches = self.network.branches.values()
        self.system = "SI" if any(one.is_hazen_williams for one in self.branches) else scheme.system
        self.length_unit = coherent_unit(LENGTH, self.system)
        self.varies = any(one.follows_reynolds for one in self.branches)
        # The same decimals down each column: four digits of its largest number.
        rows = [row for one in done.rounds[-1] for row in one.rows]
        self.loss_decimals = self._decimals(max(abs(row.loss) for row in rows), self.length_unit)
        self.loss_decimals += max(done.decimals - self._flow_decimals(), 0)

    def _flow_decimals(self) -> int:
        largest = max(abs(self.done.flows[name]) for name in self.network.branches)
        return self._decimals(largest, self.flow_unit)

    @staticmethod
    def _decimals(largest: float, unit: Unit) -> int:
        return max(3 - math.floor(math.log10(unit.from_si(largest) or 1)), 0)

    def _flow(self, flow: float) -> Text:
        return write_decimals(self.flow_unit.from_si(flow), self.done.decimals)

    def _loss(self, loss: float) -> Text:
        return write_decimals(self.length_unit.from_si(loss), self.loss_decimals)

    def _ratio(self, ratio: float) -> float:
        """Convert h/Q to the tables' units, so that the correction comes out in that of Q."""
        return ratio * self.flow_unit.factor / self.length_unit.factor

    def _direction(self, name: str, flow: float) -> Text:
        pipe = next(pipe for pipe in self.network.pipes if pipe.name == name)
        return _path([pipe.start, pipe.end][:: 1 if flow > 0 else -1]) if flow else _NONE

    def _loop_name(self, rank: int) -> Text:
        is_pseudo = self.network.loops[rank] in self.network.pseudo_loops
        return (_PSEUDO_LOOP if is_pseudo else _LOOP).fill(n=_NUMERALS[rank])

    def sizes(self) -> Tabulation:
        """Tabulate each pipe's sizes, and its resistance if that is fixed."""
        length, has_hazen = self.length_unit, any(one.is_hazen_williams for one in self.branches)
        resistance = coherent_unit(method.RESISTANCE, self.system)
        columns = (
            Column(formula=method.L, unit=length),
            Column(formula=method.D, unit=length),
            Column(formula=method.F),
            Column(formula=method.C),
            Column(formula=method.EPS / method.D),
            Column(formula=method.SUM_K),
            Column(formula=method.R, unit=None if has_hazen else resistance),
            Column(formula=method.M),
        )

        def cells(one: Resistance) -> tuple[float | None, ...]:
            hazen, varies = one.branch.is_hazen_williams, one.branch.follows_reynolds
            return (
                length.from_si(one.length),
                length.from_si(one.diameter),
                None if hazen or varies else one.coefficient(),
                one.coefficient() if hazen else None,
                one.roughness / one.diameter if varies and one.roughness else None,
                one.k or None,
                None if varies else resistance.from_si(one.r()),
                one.m or None,
            )

        table = {name: cells(one) for name, one in self.done.resistances.items()}
        used = [n for n in range(len(columns)) if any(row[n] is not None for row in table.values())]
        rows = tuple(
            (Text.same(name), *(_NONE if (x := row[n]) is None else write_number(x) for n in used))
            for name, row in table.items()
        )
        caption = _SIZES.fill(unit=coherent_unit(FLOW, self.system).label)
        return Tabulation(caption, (Column(_PIPE), *(columns[n] for n in used)), rows)

    def first_guess(self, pipes: Container[str]) -> Tabulation:
        rows = tuple(
            (
                Text.same(name),
                self._direction(name, flow),
                write_number(self.flow_unit.from_si(abs(flow)), 7),
            )
            for name, flow in self.done.guess.items()
            if name in pipes
        )
        columns = Column(_PIPE), Column(_DIRECTION), Column(formula=Q, unit=self.flow_unit)
        return Tabulation(_FIRST, columns, rows)

    def routes(self) -> Iterator[Passage]:
        yield Passage(_ROUTES)
        for rank, route in enumerate(self.network.loops):
            loop = self._loop_name(rank).capitalised()
            yield Passage(_ROUTE.fill(loop=loop, route=_path(nodes_of(route))))

    def rounds(self) -> Iterator[Tabulation]:
        """Yield the first rounds in full, then the corrections of the others."""
        rounds, loops = self.done.rounds, range(len(self.network.loops))
        in_full = min(2 if len(loops) <= _MOST_FOR_TWO_ROUNDS else 1, len(rounds))
        for number in range(in_full):
            yield from (self.correction(number, rank) for rank in loops)
        rows = tuple(
            (Text.same(str(number)), *(self._flow(one.change) for one in corrections))
            for number, corrections in enumerate(rounds[in_full:], in_full + 1)
        )
        if rows:
            columns = Column(_ROUND_NUMBER), *(Column(Text.same(_NUMERALS[n])) for n in loops)
            yield Tabulation(_LATER.fill(unit=self.flow_unit.label), columns, rows)

    def correction(self, number: int, rank: int, corrected: bool = True) -> Tabulation:
        """Tabulate one loop in one round. Unless `corrected`, leave out the new flows."""
        one, flow, length = self.done.rounds[number][rank], self.flow_unit, self.length_unit
        columns = (
            Column(_PIPE),
            Column(formula=Q, unit=flow),
            *[Column(formula=method.F)] * self.varies,
            Column(formula=H, unit=length),
            Column(formula=RATIO),
            *[Column(formula=Q + CHANGE, unit=flow)] * corrected,
        )
        ratios = self._ratio(sum(row.ratio for row in one.rows))
        decimals = max(3 - math.floor(math.log10(ratios or 1)), 0)
        rows = tuple(
            (
                Text.same(row.pipe),
                self._flow(row.flow),
                *[self._factor(row.pipe, row.flow)] * self.varies,
                self._loss(row.loss),
                write_decimals(self._ratio(row.ratio), decimals),
                *[self._flow(row.flow + one.change)] * corrected,
            )
            for row in one.rows
        )
        totals = (
            _SUM,
            *[EMPTY] * (1 + self.varies),
            self._loss(sum(row.loss for row in one.rows)),
            write_decimals(ratios, decimals),
            *[EMPTY] * corrected,
        )
        caption = _ROUND.fill(n=number + 1, loop=self._loop_name(rank))
        return Tabulation(caption, columns, rows, totals, self._chain(one, ratios))

    def _factor(self, pipe: str, flow: float) -> Text:
        one = self.done.resistances[pipe]
        if one.branch.is_hazen_williams or not flow:
            return _NONE
        return write_decimals(one.coefficient(flow), 5)

    def _chain(self, one: Correction, ratios: float) -> tuple[Expr, ...]:
        lost, fall = (
            round(self.length_unit.from_si(head), self.loss_decimals)
            for head in (sum(row.loss for row in one.rows), one.fall)
        )
        excess = call("+", lost, call("neg", fall)) if fall else Number(lost)
        slope = Number(exponent(self.network)) * Number(_significant(ratios))
        return (
            CHANGE,
            call("neg", call("/", excess, slope)),
            Number(one.change, self.flow_unit.text),
        )

    def final(self) -> Tabulation:
        rows = tuple(
            (
                Text.same(name),
                self._direction(name, flow := self.done.flows[name]),
                self._flow(abs(flow)),
                self._loss(abs(one.loss(flow))),
            )
            for name, one in self.done.resistances.items()
        )
        flow_column, loss = Column(EMPTY, Q, self.flow_unit), Column(EMPTY, H, self.length_unit)
        return Tabulation(_FINAL, (Column(_PIPE), Column(_DIRECTION), flow_column, loss), rows)
