"""The worked correction: each step as its law, the numbers put in, and the result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from html import escape

from solver.derivation.program import sides_of
from solver.derivation.steps import Entry, Loop, Remark, Setup, Step, steps_of
from solver.exercise.reasoning_question import ReasoningQuestion
from solver.formulas.evaluation import evaluator
from solver.formulas.tree import (
    Apply,
    Expr,
    Number,
    Symbol,
    bare,
    call,
    names_in,
    rewrite,
    untagged,
)
from solver.marking.mistakes import MISTAKES
from solver.marking.paper import Mark
from solver.marking.questions import ChoiceQuestion
from solver.presentation.cache import PageNotation, kept
from solver.presentation.iteration import integration, iterations
from solver.presentation.presenters import presenter_of
from solver.presentation.sheet import Block, Sight
from solver.presentation.textbook_forms import as_arctangent, as_learnt, denied
from solver.quantities.dimensions import ANGLE
from solver.quantities.formatter import with_unit, write_number, write_quantity
from solver.quantities.units import Unit, coherent_unit, parse_unit
from solver.text import EMPTY, Text, join, listing

_BERNOULLI = Text(
    "Write Bernoulli’s equation from **{a}** to **{b}**.",
    "On écrit le théorème de Bernoulli de **{a}** à **{b}**.",
)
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


@kept
def tested_by(question: ChoiceQuestion) -> tuple[str, ...]:
    """Return the names on which the right choice depends."""
    return names_in(*(choice.when for choice in question.choices))


def right_choices_html(question: ChoiceQuestion, notation: PageNotation) -> str:
    right = notation.variant.right_choices(question).choices
    return " / ".join(notation.html(choice.text, inline=True) for choice in right)


def outcome_of(question: ChoiceQuestion, notation: PageNotation) -> Sight | None:
    if question.outcome is None:
        return None
    text_html, image = notation.html(question.outcome.text), question.outcome.image
    if image is None:
        return Sight(text_html, "", "")
    return Sight(text_html, image.file, image.alt(notation.language))


class Correction:
    def __init__(self, notation: PageNotation, marks: Mapping[str, Mark]) -> None:
        self.notation, self.variant, self.language = notation, notation.variant, notation.language
        self.line, self.scheme = notation.line, notation.variant.scheme
        self._last_setup: Setup | None = None
        self._written: dict[tuple[str, bool], str] = {}  # most numbers go into several steps
        self.marks = marks
        self.findings = [finding for mark in marks.values() for finding in mark.findings]

    def blocks(self) -> Iterator[Block]:
        entries = self._in_reading_order()
        questions = self.scheme.questions.values()
        waiting = [q for q in questions if isinstance(q, ChoiceQuestion | ReasoningQuestion)]
        answered: set[str] = set(self.scheme.units)
        yield from self._conversions()
        for entry in entries:
            for question in [q for q in waiting if self._is_due(q, answered, entry)]:
                waiting.remove(question)
                yield from self._besides_the_steps(question)
            yield from self._entry(entry)
            answered.update(step.name for step in steps_of(entry))
        for question in waiting:
            yield from self._besides_the_steps(question)
        for warning in self.variant.warnings:
            if warning not in self.variant.doubts:  # those stand with the statement
                yield Block("warning", f"<p>{escape(warning(self.language))}</p>")

    def _conversions(self) -> Iterator[Block]:
        used = {name for step in self.scheme.program.steps.values() for name in step.uses}
        lines = []
        for name, unit in self.scheme.units.items():
            working = self._working_unit(name)
            differs = (unit.factor, unit.zero) != (working.factor, working.zero)
            if differs and name in used and unit.dimension != ANGLE and not unit.dimension.money:
                value = working.from_si(self.variant.values[name])
                converted = with_unit(write_number(value, self._digits(name, value)), working)
                lines.append(
                    self.notation.typesetter.result(
                        name, self.notation.quantity(name), converted(self.language)
                    )
                )
        if lines:
            yield Block("text", self.notation.html(_CONVERT), tuple(lines))

    def _digits(self, name: str, value: float) -> int:
        """Return how many digits to show: all of a datum's, unless converting made them endless."""
        exact = name in self.scheme.units and math.isclose(value, float(f"{value:.7g}"))
        return 7 if exact else self.notation.digits(name)

    def _in_reading_order(self) -> list[Entry]:
        """Order the entries for reading, with each set-up of Bernoulli's equation as a remark.

        The equation comes before the losses that are worked out for it alone.
        """
        entries: list[Entry] = []
        for entry in self.scheme.program.entries:
            if isinstance(entry, Step) and (setup := entry.setup):
                rank, needed = len(entries), self.scheme.program.behind([entry.name])
                while rank and self._is_a_detail(entries[rank - 1], needed):
                    rank -= 1
                if setup.reduced and untagged(setup.reduced) == untagged(self._law(entry, [])):
                    setup = replace(setup, reduced=None)  # the step's own first line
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

    def _is_due(
        self, question: ChoiceQuestion | ReasoningQuestion, answered: set[str], coming: Entry
    ) -> bool:
        """Tell whether a choice or reasoning question is corrected before the `coming` entry.

        It is due once the steps that it rests on, and the question before it, are done. One that
        rests on none leads into what follows, and so stands under its heading.
        """
        keys = list(self.scheme.questions)
        earlier = keys[: keys.index(question.key)]
        before = [key for key in earlier if key in self.scheme.numeric][-1:]
        if isinstance(question, ChoiceQuestion):
            return answered.issuperset([*before, *tested_by(question)])
        leads = not question.uses and isinstance(coming, Remark) and coming.heading
        return not leads and answered.issuperset([*before, *question.uses])

    def _besides_the_steps(self, question: ChoiceQuestion | ReasoningQuestion) -> Iterator[Block]:
        if isinstance(question, ChoiceQuestion):
            yield self._choice(question)
        else:
            yield from presenter_of(question, self.notation).blocks(self.marks.get(question.key))

    def _choice(self, question: ChoiceQuestion) -> Block:
        right, html = right_choices_html(question, self.notation), self.notation.html
        asked = f"<p>{html(question.text, True)} <strong>{right}</strong></p>"
        if tie := self.variant.right_choices(question).why_several(self.notation.plain):
            asked += f"<p>{escape(tie(self.language))}</p>"
        outcome = outcome_of(question, self.notation)
        text_html = asked + html(question.explanation)
        return Block("step", text_html, question=question.key, outcome=outcome)

    def _entry(self, entry: Entry) -> Iterator[Block]:
        if isinstance(entry, Loop):
            yield from self._loop(entry)
        elif isinstance(entry, Step):
            yield self._step(entry)
        elif entry.setup:
            yield from self._setup_once(entry.setup)
        elif entry.text:
            yield Block(
                "heading" if entry.heading else "text",
                self.notation.html(entry.text, entry.heading),
            )

    def _setup(self, setup: Setup) -> Block:
        items = []
        for reason, formula in setup.reasons:
            words = reason.capitalised()
            said = self.notation.html(
                join([words, Text(":", " :") if formula else "."], ""), inline=True
            )
            items.append(f"{said} {self.notation.typesetter.inline(formula)}" if formula else said)
        return Block(
            "bernoulli",
            self.notation.html(_BERNOULLI.fill(a=setup.start, b=setup.end)),
            (self.line(setup.full, *setup.struck),),
            tuple(items),
            (self.line(setup.reduced),) if setup.reduced else (),
        )

    def _working_unit(self, name: str, metric: bool = False) -> Unit:
        return coherent_unit(self.scheme.dimensions[name], "SI" if metric else self.scheme.system)

    def _numbers(self, step: Step, formula: Expr) -> dict[str, str]:
        """Write the number to put in for each symbol of a formula.

        They are in coherent units, so that the line can be typed into a calculator as it stands.
        """
        return {name: self._number(name, step) for name in names_in(formula) if name != step.name}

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

    def _chosen(self, formula: Expr, tests: list[Expr]) -> Expr:
        """Reduce each `if` of a formula to the branch that applies; `tests` collects why."""

        def rule(node: Expr) -> Expr | None:
            if isinstance(node, Apply) and node.op == "atan2":
                return as_arctangent(node.args[0], node.args[1], self.variant.values)
            if not (isinstance(node, Apply) and node.op == "if"):
                return None
            holds = evaluator(node.args[0])(self.variant.values)
            tests.append(node.args[0] if holds else denied(node.args[0]))
            return rewrite(node.args[1 if holds else 2], rule)

        return rewrite(formula, rule)

    def _law(self, step: Step, tests: list[Expr]) -> Expr:
        assert step.formula is not None
        formula = self._chosen(step.formula, tests)
        return as_learnt(formula if step.implicit else call("=", Symbol(step.name), formula))

    def _result(self, name: str) -> str:
        notation = self.notation
        working = self._working_unit(name, self.scheme.program.steps[name].metric)
        shown = [notation.quantity(name)]
        if notation.unit(name).factor != working.factor and self.scheme.dimensions[name] != ANGLE:
            coherent = write_quantity(notation.value(name), working, notation.digits(name))
            shown.insert(0, coherent(self.language))
        return notation.typesetter.result(name, *shown)

    def _step(self, step: Step) -> Block:
        lines, reason = [], step.reason
        if step.premise:
            lines.append(self.line(as_learnt(step.premise)))
        if step.formula is not None:
            tests: list[Expr] = []
            law = self._law(step, tests)
            if sides_of(law)[0] != Symbol(step.name) and not step.implicit:
                reason = join([reason, _COLEBROOK])
            # Passing the last threshold says that the earlier ones were passed.
            same_way = len({getattr(test, "op", "") for test in tests[-2:]}) == 1
            lines += [self.line(test) for test in tests[-1 if same_way else -2 :]]
            right = bare(sides_of(law)[1])
            symbols = self.notation.symbols
            renames = isinstance(right, Symbol) and symbols[right.name] == symbols[step.name]
            lines += [] if isinstance(right, Number) or renames else [self.line(law)]
            if not isinstance(right, Symbol | Number):
                filled = self._bare_numbers(step, law), self._numbers(step, law)
                lines.append(self.notation.typesetter.line(*filled))
        block = self._answering(
            step, self.notation.html(reason), [*dict.fromkeys(lines), self._result(step.name)]
        )
        return block if step.formula else replace(block, table=integration(step, self.notation))

    def _answering(self, step: Step, text_html: str, lines: list[str]) -> Block:
        here = {finding.mistake: finding for finding in self.findings if finding.step == step.name}
        mistakes = tuple(
            escape(finding.message(self.language))
            if key in MISTAKES
            else self.notation.html(finding.message, True)
            for key, finding in here.items()
        )
        question = step.name if step.name in self.scheme.numeric else None
        return Block("step", text_html, tuple(lines), question=question, mistakes_html=mistakes)

    def _loop(self, loop: Loop) -> Iterator[Block]:
        html, (table, fed_back) = self.notation.html, iterations(loop, self.notation)
        names = listing(f"[[{step.name}]]" for step in loop.unknowns)
        brief = len(loop.inner) <= _MOST_IN_FULL
        for step in (*loop.unknowns, *loop.inner) if brief else ():
            yield from self._setup_once(step.setup)
        if fed_back:
            reason = join([loop.unknowns[0].reason, _SUBSTITUTE.fill(name=names)])
            yield Block("text", html(reason), (self.line(self._law(loop.unknowns[0], [])),))
            yield from self._trial(loop.inner, _EACH_TRIAL, brief)
        else:
            yield from self._trial(loop.inner, _GUESS.fill(names=names), brief)
            for rank, step in enumerate(loop.unknowns):
                said = join([_ADJUST.fill(names=names) if rank == 0 else "", _reason(step)])
                yield Block("text", html(said), (self.line(self._law(step, [])),))
        yield Block("iteration", table=table)
        for step in loop.unknowns:
            said = _SETTLED if step is loop.unknowns[0] else EMPTY
            yield self._answering(step, html(said), [self._result(step.name)])
        shown = self._worth_showing(loop, brief)
        for step in (step for step in loop.inner if step.name in shown):
            yield self._step(replace(step, reason=_reason(step)))

    def _trial(self, steps: Sequence[Step], opening: Text, brief: bool) -> Iterator[Block]:
        """Yield the formulas of one trial: in a row if they are few, else each with its reason."""
        laws = [self.line(self._law(step, [])) for step in steps]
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
            yield self._setup(setup)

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
    """Return the reason for a loop step, where Bernoulli's equation is not set up before it."""
    if step.setup is None:
        return step.reason
    return _FROM_BERNOULLI.fill(a=step.setup.start.strip("_"), b=step.setup.end.strip("_"))
