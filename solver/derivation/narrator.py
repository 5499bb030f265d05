"""The words that go with a run of steps, each thing said once."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.derivation.steps import Setup, Step
from solver.derivation.textbook_forms import general_law
from solver.formulas.algebra import terms_of
from solver.formulas.tree import Apply, Expr, Symbol, names_in, untagged
from solver.text import EMPTY, LANGUAGES, Text, join, listing

_BERNOULLI = Text(
    "Bernoulli’s equation from **{a}** to **{b}**:",
    "Théorème de Bernoulli entre **{a}** et **{b}** :",
)
_FROM_BERNOULLI = Text(
    "Bernoulli’s equation from {a} to {b} gives:",
    "Le théorème de Bernoulli entre {a} et {b} donne :",
)
_THEN = Text("The equation then gives:", "Il vient alors :")
_AS_ABOVE = Text("as above", "comme plus haut")
_COLON = Text(":", " :")
_SENTENCE_END = re.compile(r"(?<=\.) ")
_ASIDE = re.compile(r" \([^()]*\)$")
_FEWEST_IN_A_PREMISE = 4  # symbols; Q = v S needs no line of its own above v = Q/S


class ToldSetup(NamedTuple):
    """A set-up of Bernoulli's equation, as much of it as is worth showing."""

    setup: Setup
    title: Text
    full: Expr | None
    reasons: tuple[tuple[Text, tuple[Expr, ...]], ...]  # words, then the facts that they lead to
    reduced: Expr | None


def between(words: Text, setup: Setup) -> Text:
    return words.fill(a=setup.start.strip("_"), b=setup.end.strip("_"))


def telling_premise(step: Step) -> Expr | None:
    """Return a step's premise, unless its formula is that premise at a glance."""
    return step.premise if len(names_in(step.premise)) >= _FEWEST_IN_A_PREMISE else None


def _telling_reduced(setup: Setup, steps: Iterable[Step]) -> Expr | None:
    """Return what is left of Bernoulli's equation, unless a step's formula is just that."""
    if setup.reduced is None:
        return None
    own = (step for step in steps if step.setup is setup and step.formula)
    is_a_step = untagged(setup.reduced) in (untagged(general_law(step)) for step in own)
    return None if is_a_step else setup.reduced


def facts_line(facts: Iterable[str], language: str) -> str:
    """List the facts of one reason, each already written out."""
    return listing(facts)(language)


@dataclass
class Narrator:
    """Remembers what a reader has met. An author's own words are never left out."""

    steps: Mapping[str, Step]
    symbols: Mapping[str, str]
    met: set[object] = field(default_factory=set)
    _latest: Setup | None = None  # the set-up that the reader has in view
    _is_adjacent: bool = False  # whether no step has come since

    def is_new(self, thing: object) -> bool:
        """Tell whether the reader meets this for the first time."""
        is_new = thing not in self.met
        self.met.add(thing)
        return is_new

    def once(self, words: Text) -> Text:
        """Leave out the sentences that have been said."""

        def unsaid(language: str) -> str:
            sentences = _SENTENCE_END.split(getattr(words, language))
            return " ".join(one for one in sentences if self.is_new((language, one)))

        return Text(*map(unsaid, LANGUAGES))

    def turn_page(self) -> None:
        """Go on to where the latest set-up is no longer in view."""
        self._latest = None

    def words(self, step: Step) -> Text:
        """Return what to say above a step's formula."""
        is_adjacent, self._is_adjacent = self._is_adjacent, False
        if step.setup and step.setup != self._latest:
            law = self.once(step.wording.law)
            return join([step.reason, law, between(_FROM_BERNOULLI, step.setup)])
        said = join([step.reason, self.once(step.wording.caption)])
        return said or (_THEN if step.setup and not is_adjacent else EMPTY)

    def setup(self, setup: Setup) -> ToldSetup | None:
        """Tell a set-up, unless it has been told.

        The equation is in full the first time that it has these terms, or if nothing else shows it.
        """
        if not self.is_new(setup):
            return None
        self._latest, self._is_adjacent = setup, True
        known: list[Expr] = []
        reasons: list[tuple[Text, tuple[Expr, ...]]] = []
        for words, formula in setup.reasons:
            if formula is None:
                reasons += [(words, ())] * self.is_new(words)
            elif facts := [one for one in _facts(formula) if not self.says_nothing(one)]:
                if self.is_new(untagged(formula)):
                    reasons.append((self._with_new_aside(words), tuple(facts)))
                else:
                    known += facts
        reasons = [(_AS_ABOVE, tuple(known))] * bool(known) + reasons
        assert isinstance(setup.full, Apply)
        shape = tuple(len([*terms_of(side)]) for side in setup.full.args)
        reduced = _telling_reduced(setup, self.steps.values())
        return ToldSetup(
            setup,
            between(_BERNOULLI, setup),
            setup.full if self.is_new(shape) or reduced is None else None,
            tuple(
                (join([words.capitalised(), _COLON if facts else "."], ""), facts)
                for words, facts in reasons
            ),
            reduced,
        )

    def _with_new_aside(self, words: Text) -> Text:
        """Keep a closing parenthesis only the first time that it is met."""
        aside = _ASIDE.search(words.en)
        if aside is None or self.is_new(aside[0]):
            return words
        return Text(_ASIDE.sub("", words.en), _ASIDE.sub("", words.fr))

    def says_nothing(self, fact: Expr) -> bool:
        """Tell whether an equation would read v₁ = v₁, because two steps share a symbol."""
        match untagged(fact):
            case Apply("=", (Symbol(left), Symbol(right))):
                return self.symbols[left] == self.symbols[right]
        return False


def _facts(formula: Expr) -> tuple[Expr, ...]:
    return formula.args if isinstance(formula, Apply) and formula.op == "and" else (formula,)
