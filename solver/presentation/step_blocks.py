"""Steps as a page shows them: each as one chain of its law, the numbers put in, and the result."""

import math
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import takewhile

from solver.derivation.narrator import Narrator, ToldSetup, facts_line, telling_premise
from solver.derivation.program import sides_of
from solver.derivation.steps import Entry, Loop, Remark, Setup, Step, steps_of
from solver.derivation.textbook_forms import as_learnt, law_of
from solver.formulas.tree import (
    Expr,
    Number,
    Symbol,
    bare,
    names_in,
    rewrite,
    untagged,
)
from solver.marking.diagnosis import Finding
from solver.marking.questions import Scheme
from solver.page_parts.cache import PageNotation
from solver.page_parts.sheet import Block
from solver.presentation.highlights import between_places, of_step
from solver.presentation.iteration import integration, iterations
from solver.presentation.tabulations import blocks_of
from solver.quantities.dimensions import ANGLE
from solver.quantities.formatter import with_unit, write_number, write_quantity
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.text import EMPTY, Text, join, listing
from solver.tutor.hardy_cross_tables import worked

_CONVERT = Text("Convert the data:", "On convertit les données :")
_COLEBROOK = Text(
    "This implicit equation is solved by iteration.",
    "Cette équation implicite se résout par itérations.",
)
_SUBSTITUTE = Text(
    "The right side depends on {name} too. Start from a guess, and put each result back in"
    " until it settles.",
    "Le second membre dépend lui aussi de {name}. On part d’une estimation, puis on réinjecte"
    " chaque résultat jusqu’à convergence.",
)
_EACH_TRIAL = Text("For each trial, compute in turn:", "À chaque essai, on calcule :")
_GUESS = Text(
    "No formula gives {names} directly. For each trial value, compute in turn:",
    "Aucune formule ne donne directement {names}. Pour chaque valeur d’essai, on calcule :",
)
_ADJUST = Text(
    "Adjust {names} until the equation below holds.",
    "On ajuste {names} jusqu’à ce que l’équation ci-dessous soit vérifiée.",
)
_ADJUST_SEVERAL = Text(
    "Adjust {names} until the equations below hold.",
    "On ajuste {names} jusqu’à ce que les équations ci-dessous soient vérifiées.",
)
_SETTLED = Text("The iteration settles on:", "Les itérations convergent vers :")
MOST_IN_FULL = 10  # steps in a loop; with more, Bernoulli's equation is not set up each time
_DETAILS = (
    "loss",
    "friction_loss",
    "fitting_loss",
    "loss_coefficient",
    "resistance",
    "laminar_resistance",
)


class StepWriter:
    """A writer of steps as blocks. It leaves the notation's hidden values as symbols.

    `scheme` has the steps to write, where they are not the variant's own.
    """

    def __init__(
        self, notation: PageNotation, findings: Sequence[Finding] = (), scheme: Scheme | None = None
    ) -> None:
        self.notation, self.variant, self.language = notation, notation.variant, notation.language
        self.line, self.findings = notation.line, findings
        self.scheme = scheme or self.variant.scheme
        self.narrator = Narrator(self.scheme.program.steps, notation.symbols)
        self._written: dict[tuple[str, bool], str] = {}  # most numbers go into several steps

    def blocks(
        self, entries: Sequence[Entry], set_up: Container[str] = (), later: Container[str] = ()
    ) -> Iterator[Block]:
        """Yield the blocks of these entries.

        Bernoulli's equation is already `set_up` for some. A loop leaves out its `later` steps.
        """
        self.narrator.turn_page()
        opening = list(takewhile(lambda one: isinstance(one, Remark) and not one.setup, entries))
        for entry in opening:
            yield from self._entry(entry, later)
        yield from self._conversions(entries)
        for entry in self._in_reading_order(entries[len(opening) :], set_up):
            yield from self._entry(entry, later)

    @contextmanager
    def folded(self) -> Iterator[None]:
        """Write blocks that may go unread, so that what follows does not count on them."""
        met = set(self.narrator.met)
        yield
        self.narrator.met = met

    def results(self, opening: Text, names: Sequence[str]) -> Iterator[Block]:
        """Yield values that are worked out elsewhere."""
        if shown := [name for name in names if name not in self.notation.hidden]:
            yield Block("text", self.notation.html(opening), tuple(map(self._result, shown)))

    def _conversions(self, entries: Sequence[Entry]) -> Iterator[Block]:
        # Hardy Cross's tables convert their own data.
        steps = (step for entry in entries for step in steps_of(entry) if not step.balanced)
        # A cost is worked out in the units of the data.
        used = {name for step in steps if not step.dimension.money for name in step.uses}
        lines = []
        for name, unit in self.scheme.units.items():
            working = self._working_unit(name)
            differs = (unit.factor, unit.zero) != (working.factor, working.zero)
            is_needed = name in used and unit.dimension != ANGLE and not unit.dimension.money
            if differs and is_needed and self.narrator.is_new(("converted", name)):
                value = working.from_si(self.variant.values[name])
                converted = with_unit(write_number(value, self._digits(name, value)), working)
                lines.append(
                    self.notation.typesetter.result(
                        name, self.notation.quantity(name), converted(self.language)
                    )
                )
        if lines:
            yield Block("text", self.notation.html(self.narrator.once(_CONVERT)), tuple(lines))

    def _digits(self, name: str, value: float) -> int:
        """Return how many digits to show: all of a datum's, unless converting made them endless."""
        exact = name in self.scheme.units and math.isclose(value, float(f"{value:.7g}"))
        return 7 if exact else self.notation.digits(name)

    def _in_reading_order(self, given: Sequence[Entry], set_up: Container[str]) -> list[Entry]:
        """Order the entries for reading, with each set-up of Bernoulli's equation as a remark.

        The equation comes before the losses that are worked out for it alone.
        """
        entries: list[Entry] = []
        for entry in given:
            if isinstance(entry, Step) and (setup := entry.setup):
                rank, needed = len(entries), self.scheme.program.behind([entry.name])
                while rank and self._is_a_detail(entries[rank - 1], needed):
                    rank -= 1
                if entry.name not in set_up:
                    entries.insert(rank, Remark(EMPTY, setup=setup))
                elif setup.reduced and untagged(setup.reduced) != untagged(self._law(entry)):
                    entry = replace(entry, premise=setup.reduced)
            entries.append(entry)
        return entries

    def _is_a_detail(self, entry: Entry, needed: set[str]) -> bool:
        return (
            isinstance(entry, Step)
            and entry.role in _DETAILS
            and entry.name in needed
            and not (entry.setup or entry.name in self.scheme.numeric)
        )

    def _entry(self, entry: Entry, later: Container[str]) -> Iterator[Block]:
        if isinstance(entry, Loop) and (balanced := entry.unknowns[0].balanced):
            pieces = worked(self.scheme, balanced, self.variant.values, self.notation.hidden)
            yield from blocks_of(pieces, self.notation)
            yield from self._mistakes_in_the_tables()
            self.narrator.turn_page()
        elif isinstance(entry, Loop):
            yield from self._loop(entry, later)
        elif isinstance(entry, Step):
            yield self._step(entry)
        elif entry.setup:
            yield from self._setup(entry.setup)
        elif entry.heading:
            yield Block("heading", self.notation.html(entry.text, inline=True))
        elif entry.text:
            yield Block("text", self.notation.html(entry.text))

    def _setup(self, setup: Setup) -> Iterator[Block]:
        """Yield a set-up of Bernoulli's equation, unless it has been shown."""
        if told := self.narrator.setup(setup):
            yield self.setup_block(told)

    def setup_block(self, told: ToldSetup) -> Block:
        html, inline = self.notation.html, self.notation.typesetter.inline
        items = (
            f"{html(words, inline=True)} {facts_line(map(inline, facts), self.language)}".rstrip()
            for words, facts in told.reasons
        )
        return Block(
            "bernoulli",
            html(told.title),
            (self.line(told.full, *told.setup.struck),) if told.full else (),
            tuple(items),
            (self.line(told.reduced),) if told.reduced else (),
            highlight=between_places(self.variant, told.setup),
        )

    def _working_unit(self, name: str, metric: bool = False) -> Unit:
        return coherent_unit(self.scheme.dimensions[name], "SI" if metric else self.scheme.system)

    def _numbers(self, step: Step, formula: Expr) -> dict[str, str]:
        """Write the number to put in for each symbol of a formula.

        They are in coherent units, so that the line can be typed into a calculator as it stands.
        """
        shown = (name for name in names_in(formula) if name not in self.notation.hidden)
        return {name: self._number(name, step) for name in shown if name != step.name}

    def _number(self, name: str, step: Step) -> str:
        if self.scheme.dimensions[name] == ANGLE or step.dimension.money:
            return self.notation.quantity(name)
        if (key := (name, step.metric)) not in self._written:
            value = self._working_unit(name, step.metric).from_si(self.notation.value(name))
            self._written[key] = write_number(value, self._digits(name, value))(self.language)
        return self._written[key]

    def _bare_numbers(self, step: Step, formula: Expr) -> Expr:
        """Replace each value that has a unit by a number in the units of the rest of the line."""

        def rule(node: Expr) -> Expr | None:
            if not (isinstance(node, Number) and node.unit) or step.dimension.money:
                return None
            if (dimension := parse_unit(node.unit).dimension) == ANGLE:
                return None
            unit = coherent_unit(dimension, "SI" if step.metric else self.scheme.system)
            return Number(float(f"{unit.from_si(node.value):.5g}"))

        return rewrite(formula, rule)

    def _law(self, step: Step) -> Expr:
        return law_of(step, self.variant.values, [])

    def _values(self, name: str) -> list[str]:
        """Write a step's value in coherent units, then in its own if they differ."""
        notation = self.notation
        working = self._working_unit(name, self.scheme.program.steps[name].metric)
        shown = [notation.quantity(name)]
        if notation.unit(name).factor != working.factor and self.scheme.dimensions[name] != ANGLE:
            coherent = write_quantity(notation.value(name), working, notation.digits(name))
            shown.insert(0, coherent(self.language))
        return shown

    def _result(self, name: str) -> str:
        return self.notation.typesetter.result(name, *self._values(name))

    def _step(self, step: Step) -> Block:
        typesetter, reason = self.notation.typesetter, self.narrator.words(step)
        lines = [self.line(as_learnt(premise))] if (premise := telling_premise(step)) else []
        chain: list[str] = []
        if step.formula is not None:
            tests: list[Expr] = []
            law = law_of(step, self.variant.values, tests)
            left, right = sides_of(law)
            is_isolated = left == Symbol(step.name) and not step.implicit
            if not (is_isolated or step.implicit):
                reason = join([reason, self.narrator.once(_COLEBROOK)])
            # Passing the last threshold says that the earlier ones were passed.
            same_way = len({getattr(test, "op", "") for test in tests[-2:]}) == 1
            lines += [self.line(test) for test in tests[-1 if same_way else -2 :]]
            right, symbols = bare(right), self.notation.symbols
            renames = isinstance(right, Symbol) and symbols[right.name] == symbols[step.name]
            links = [] if isinstance(right, Number) or renames else [self.line(law)]
            if not isinstance(right, Symbol | Number) and (numbers := self._numbers(step, law)):
                filled = self._bare_numbers(step, right if is_isolated else law)
                links.append(typesetter.line(filled, numbers, continued=is_isolated))
            lines, chain = (lines, links) if is_isolated else (lines + links, [])
        if step.name not in self.notation.hidden:
            values = self._values(step.name)
            chain.append(typesetter.equals(*values) if chain else self._result(step.name))
        lines = [line for line in dict.fromkeys(lines) if line not in chain]
        block = replace(
            self._answering(step, self.notation.html(reason), chain), lines_html=(*lines,)
        )
        is_tabulated = step.formula is None and not (step.balanced or self.notation.hidden)
        return replace(block, table=integration(step, self.notation)) if is_tabulated else block

    def _mistakes(self, steps: Container[str]) -> tuple[str, ...]:
        here = {finding.mistake: finding for finding in self.findings if finding.step in steps}
        return tuple(map(self.notation.finding_html, here.values()))

    def _mistakes_in_the_tables(self) -> Iterator[Block]:
        """Yield the mistakes made at steps that Hardy Cross's tables stand in for."""
        replaced = self.variant.scheme.program.steps.keys() - self.scheme.program.steps.keys()
        if (mistakes := self._mistakes(replaced)) and self.narrator.is_new(mistakes):
            yield Block("step", mistakes_html=mistakes)

    def _answering(self, step: Step, text_html: str, chain: list[str]) -> Block:
        question = step.name if step.name in self.scheme.numeric else None
        return Block(
            "step",
            text_html,
            chain_html=tuple(chain),
            question=question,
            mistakes_html=self._mistakes([step.name]),
            highlight=of_step(self.variant, step),
        )

    def _loop(self, loop: Loop, later: Container[str]) -> Iterator[Block]:
        html, (table, fed_back) = self.notation.html, iterations(loop, self.notation)
        names = listing(f"[[{step.name}]]" for step in loop.unknowns)
        brief = len(loop.inner) <= MOST_IN_FULL
        for step in (*loop.unknowns, *loop.inner) if brief else ():
            yield from self._setup(step.setup) if step.setup else ()
        if fed_back:
            first = loop.unknowns[0]
            yield Block("text", html(self.narrator.words(first)), (self.line(self._law(first)),))
            yield Block("text", html(_SUBSTITUTE.fill(name=names)))
            yield from self._trial(loop.inner, _EACH_TRIAL, brief)
        else:
            self.narrator.turn_page()
            yield from self._trial(loop.inner, _GUESS.fill(names=names), brief)
            adjust = (_ADJUST_SEVERAL if len(loop.unknowns) > 1 else _ADJUST).fill(names=names)
            for rank, step in enumerate(loop.unknowns):
                said = join([adjust if rank == 0 else "", self.narrator.words(step)])
                yield Block("text", html(said), (self.line(self._law(step)),))
        yield Block("iteration", table=table)
        for step in loop.unknowns:
            said = _SETTLED if step is loop.unknowns[0] else EMPTY
            yield self._answering(step, html(said), [self._result(step.name)])
        shown = self._worth_showing(loop, brief)
        self.narrator.turn_page()
        for step in loop.inner:
            if step.name in shown and step.name not in later:
                yield self._step(step)

    def _trial(self, steps: Sequence[Step], opening: Text, brief: bool) -> Iterator[Block]:
        """Yield the formulas of one trial: in a row if they are few, else each with its reason."""
        laws = [self.line(self._law(step)) for step in steps]
        if steps:
            yield Block("text", self.notation.html(opening), tuple(laws) if brief else ())
        for step, law in () if brief else zip(steps, laws, strict=True):
            yield Block("text", self.notation.html(self.narrator.words(step)), (law,))

    def _worth_showing(self, loop: Loop, brief: bool) -> set[str]:
        """Name a loop's inner steps to show: those asked for, used later, or mistaken.

        If `brief`, the steps behind them are shown too.
        """
        inside = steps_of(loop)
        later = {
            name
            for step in self.scheme.program.steps.values()
            if step not in inside
            for name in step.uses
        }
        wanted = {*later, *self.scheme.numeric, *(finding.step for finding in self.findings)}
        if not brief:
            return wanted
        unknowns = [step.name for step in loop.unknowns]
        return self.scheme.program.behind(wanted & {step.name for step in inside}, unknowns)
