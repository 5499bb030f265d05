"""Steps as a page shows them: each as one chain of its law, the numbers put in, and the result."""

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from html import escape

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
from solver.marking.mistakes import MISTAKES
from solver.presentation.cache import PageNotation
from solver.presentation.highlights import between_places, of_step
from solver.presentation.iteration import integration, iterations
from solver.presentation.sheet import Block
from solver.quantities.dimensions import ANGLE
from solver.quantities.formatter import with_unit, write_number, write_quantity
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.text import EMPTY, Text, join, listing
from solver.tutor.rungs import BERNOULLI, between

_CONVERT = Text(
    "First put the data in units that go together.",
    "On met d’abord les données dans des unités cohérentes.",
)
_COLEBROOK = Text(
    "It is implicit, and is solved by iteration.",
    "Elle est implicite, et se résout par itérations.",
)
_SUBSTITUTE = Text(
    "The right side depends on {name} itself. Start from a guess, and put each result back in"
    " until it settles.",
    "Le membre de droite dépend lui-même de {name}. On part d’une estimation, puis on"
    " réinjecte chaque résultat jusqu’à ce qu’il se stabilise.",
)
_EACH_TRIAL = Text(
    "For each trial value, compute in turn:",
    "Pour chaque valeur d’essai, on calcule dans l’ordre :",
)
_GUESS = Text(
    "Nothing gives {names} directly. Choose trial values, and compute in turn:",
    "Rien ne donne directement {names}. On choisit des valeurs d’essai, et on calcule dans"
    " l’ordre :",
)
_ADJUST = Text(
    "Adjust {names} until what follows holds.", "On ajuste {names} jusqu’à vérifier ce qui suit."
)
_FROM_BERNOULLI = Text(
    "By Bernoulli’s equation from {a} to {b}:", "D’après le théorème de Bernoulli de {a} à {b} :"
)
_SETTLED = Text("The iteration settles on:", "Les itérations convergent vers :")
_MOST_IN_FULL = 10  # steps in a loop; with more, Bernoulli's equation is not set up each time
_DETAILS = (
    "loss",
    "friction_loss",
    "fitting_loss",
    "loss_coefficient",
    "resistance",
    "laminar_resistance",
)


class StepWriter:
    """A writer of steps as blocks. It leaves the notation's hidden values as symbols."""

    def __init__(self, notation: PageNotation, findings: Sequence[Finding] = ()) -> None:
        self.notation, self.variant, self.language = notation, notation.variant, notation.language
        self.line, self.scheme, self.findings = notation.line, notation.variant.scheme, findings
        self._last_setup: Setup | None = None
        self._converted: set[str] = set()
        self._written: dict[tuple[str, bool], str] = {}  # most numbers go into several steps

    def blocks(self, entries: Sequence[Entry], set_up: Container[str] = ()) -> Iterator[Block]:
        """Yield the blocks of these entries. Bernoulli's equation is already `set_up` for some."""
        yield from self._conversions(entries)
        for entry in self._in_reading_order(entries, set_up):
            yield from self._entry(entry)

    def _conversions(self, entries: Sequence[Entry]) -> Iterator[Block]:
        used = {name for entry in entries for step in steps_of(entry) for name in step.uses}
        lines = []
        for name, unit in self.scheme.units.items():
            working = self._working_unit(name)
            differs = (unit.factor, unit.zero) != (working.factor, working.zero)
            is_new = name in used and name not in self._converted
            if differs and is_new and unit.dimension != ANGLE and not unit.dimension.money:
                value = working.from_si(self.variant.values[name])
                converted = with_unit(write_number(value, self._digits(name, value)), working)
                lines.append(
                    self.notation.typesetter.result(
                        name, self.notation.quantity(name), converted(self.language)
                    )
                )
        self._converted |= used
        if lines:
            yield Block("text", self.notation.html(_CONVERT), tuple(lines))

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
                if setup.reduced and untagged(setup.reduced) == untagged(self._law(entry)):
                    setup = replace(setup, reduced=None)  # the step's own first line
                if entry.name in set_up:
                    reduced = setup.reduced
                    entry = replace(entry, reason=_reason(entry), premise=reduced or entry.premise)
                else:
                    entries.insert(rank, Remark(EMPTY, setup=setup))
            entries.append(entry)
        return entries

    def _is_a_detail(self, entry: Entry, needed: set[str]) -> bool:
        return (
            isinstance(entry, Step)
            and entry.role in _DETAILS
            and entry.name in needed
            and not (entry.setup or entry.name in self.scheme.numeric)
        )

    def _entry(self, entry: Entry) -> Iterator[Block]:
        if isinstance(entry, Loop):
            yield from self._loop(entry)
        elif isinstance(entry, Step):
            yield self._step(entry)
        elif entry.setup:
            yield from self._setup_once(entry.setup)
        elif entry.text:
            yield Block("text", self.notation.html(entry.text))

    def setup(self, setup: Setup) -> Block:
        items = []
        for reason, formula in setup.reasons:
            words = reason.capitalised()
            said = self.notation.html(
                join([words, Text(":", " :") if formula else "."], ""), inline=True
            )
            items.append(f"{said} {self.notation.typesetter.inline(formula)}" if formula else said)
        return Block(
            "bernoulli",
            self.notation.html(between(BERNOULLI, setup)),
            (self.line(setup.full, *setup.struck),),
            tuple(items),
            (self.line(setup.reduced),) if setup.reduced else (),
            highlight=between_places(self.variant, setup),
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
        typesetter, reason = self.notation.typesetter, step.reason
        lines = [self.line(as_learnt(step.premise))] if step.premise else []
        chain: list[str] = []
        if step.formula is not None:
            tests: list[Expr] = []
            law = law_of(step, self.variant.values, tests)
            left, right = sides_of(law)
            is_isolated = left == Symbol(step.name) and not step.implicit
            if not (is_isolated or step.implicit):
                reason = join([reason, _COLEBROOK])
            # Passing the last threshold says that the earlier ones were passed.
            same_way = len({getattr(test, "op", "") for test in tests[-2:]}) == 1
            lines += [self.line(test) for test in tests[-1 if same_way else -2 :]]
            right, symbols = bare(right), self.notation.symbols
            renames = isinstance(right, Symbol) and symbols[right.name] == symbols[step.name]
            worked = [] if isinstance(right, Number) or renames else [self.line(law)]
            if not isinstance(right, Symbol | Number) and (numbers := self._numbers(step, law)):
                filled = self._bare_numbers(step, right if is_isolated else law)
                worked.append(typesetter.line(filled, numbers, continued=is_isolated))
            lines, chain = (lines, worked) if is_isolated else (lines + worked, [])
        if step.name not in self.notation.hidden:
            values = self._values(step.name)
            chain.append(typesetter.equals(*values) if chain else self._result(step.name))
        lines = [line for line in dict.fromkeys(lines) if line not in chain]
        block = replace(
            self._answering(step, self.notation.html(reason), chain), lines_html=(*lines,)
        )
        is_tabulated = step.formula is None and not self.notation.hidden
        return replace(block, table=integration(step, self.notation)) if is_tabulated else block

    def _answering(self, step: Step, text_html: str, chain: list[str]) -> Block:
        here = {finding.mistake: finding for finding in self.findings if finding.step == step.name}
        mistakes = tuple(
            escape(finding.message(self.language))
            if key in MISTAKES
            else self.notation.html(finding.message, True)
            for key, finding in here.items()
        )
        question = step.name if step.name in self.scheme.numeric else None
        return Block(
            "step",
            text_html,
            chain_html=tuple(chain),
            question=question,
            mistakes_html=mistakes,
            highlight=of_step(self.variant, step),
        )

    def _loop(self, loop: Loop) -> Iterator[Block]:
        html, (table, fed_back) = self.notation.html, iterations(loop, self.notation)
        names = listing(f"[[{step.name}]]" for step in loop.unknowns)
        brief = len(loop.inner) <= _MOST_IN_FULL
        for step in (*loop.unknowns, *loop.inner) if brief else ():
            yield from self._setup_once(step.setup)
        if fed_back:
            reason = join([loop.unknowns[0].reason, _SUBSTITUTE.fill(name=names)])
            yield Block("text", html(reason), (self.line(self._law(loop.unknowns[0])),))
            yield from self._trial(loop.inner, _EACH_TRIAL, brief)
        else:
            yield from self._trial(loop.inner, _GUESS.fill(names=names), brief)
            for rank, step in enumerate(loop.unknowns):
                said = join([_ADJUST.fill(names=names) if rank == 0 else "", _reason(step)])
                yield Block("text", html(said), (self.line(self._law(step)),))
        yield Block("iteration", table=table)
        for step in loop.unknowns:
            said = _SETTLED if step is loop.unknowns[0] else EMPTY
            yield self._answering(step, html(said), [self._result(step.name)])
        shown = self._worth_showing(loop, brief)
        for step in (step for step in loop.inner if step.name in shown):
            yield self._step(replace(step, reason=_reason(step)))

    def _trial(self, steps: Sequence[Step], opening: Text, brief: bool) -> Iterator[Block]:
        """Yield the formulas of one trial: in a row if they are few, else each with its reason."""
        laws = [self.line(self._law(step)) for step in steps]
        if steps:
            yield Block("text", self.notation.html(opening), tuple(laws) if brief else ())
        for step, law in () if brief else zip(steps, laws, strict=True):
            yield Block("text", self.notation.html(_reason(step)), (law,))

    def _setup_once(self, setup: Setup | None) -> Iterator[Block]:
        """Yield a Bernoulli set-up, unless it is the one shown last.

        Two results in a row may come from one equation.
        """
        if setup and setup != self._last_setup:
            self._last_setup = setup
            yield self.setup(setup)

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


def _reason(step: Step) -> Text:
    """Return the reason for a step, where Bernoulli's equation is not set up before it."""
    if step.setup is None:
        return step.reason
    return between(_FROM_BERNOULLI, step.setup)
