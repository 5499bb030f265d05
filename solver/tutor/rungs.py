"""What each rung of a question's ladder of help says, short of any value."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Literal, NamedTuple

from solver.derivation.steps import Setup, Step
from solver.derivation.textbook_forms import as_learnt, law_of
from solver.formulas.evaluation import Values
from solver.formulas.tree import Expr, untagged
from solver.marking.questions import ChoiceQuestion, Scheme
from solver.marking.self_marked import SelfMarkedQuestion
from solver.quantities.dimensions import ANGLE
from solver.quantities.units import coherent_unit
from solver.text import EMPTY, Text, join, listing
from solver.tutor.plan import Plan, plan_for
from solver.tutor.smaller_questions import smaller_questions

Kind = Literal["hint", "law", "formula", "steps", "solution"]

DERIVED: tuple[Kind, ...] = ("law", "formula", "steps", "solution")  # after the author's hints

BERNOULLI = Text(
    "Write Bernoulli’s equation from **{a}** to **{b}**.",
    "On écrit le théorème de Bernoulli de **{a}** à **{b}**.",
)
_ON_THE_WAY = Text(
    "On the way, you will need Bernoulli’s equation {ways}.",
    "En chemin, il vous faudra le théorème de Bernoulli {ways}.",
)
_WAY = Text("from **{a}** to **{b}**", "de **{a}** à **{b}**")
_DEPENDS = Text("The right choice depends on {names}.", "Le bon choix dépend de {names}.")
_DATA = Text("From the data, you need {names}.", "Dans les données, il vous faut {names}.")
_EARLIER = Text("Use {names}.", "Utilisez {names}.")
_OF_QUESTION = Text("[[{name}]] from question {number}", "[[{name}]] de la question {number}")
_FIRST = Text("You must first find {names}.", "Il faut d’abord trouver {names}.")
_NO_CALCULATION = Text(
    "There is nothing to calculate: reason from the statement.",
    "Il n’y a rien à calculer : raisonnez à partir de l’énoncé.",
)
_ITERATE = Text(
    "No formula gives {names} directly. Choose a trial value, compute the rest, and adjust it until"
    " the equations hold.",
    "Aucune formule ne donne directement {names}. Choisissez une valeur d’essai, calculez le reste,"
    " et ajustez-la jusqu’à vérifier les équations.",
)
_ITS_FORMULA = Text("This formula gives [[{name}]].", "Cette formule donne [[{name}]].")
_IN_TURN = Text("These give the values on the way:", "Voici de quoi trouver ce qui manque :")
_UNITS = Text(
    "Put every value in {units} before you calculate.",
    "Convertissez toutes les valeurs en {units} avant de calculer.",
)
_BASE_UNITS = {
    "SI": Text("metres, kilograms and seconds", "mètres, kilogrammes et secondes"),
    "US": Text("feet, pounds and seconds", "pieds, livres et secondes"),
}


class Passage(NamedTuple):
    """Some words, then equations. A set-up of Bernoulli's equation comes before both."""

    words: Text
    equations: tuple[Expr, ...] = ()
    setup: Setup | None = None


@lru_cache(maxsize=1024)
def kinds_for(scheme: Scheme, key: str) -> tuple[Kind, ...]:
    """List the rungs that a question has after its hints."""
    plan = plan_for(scheme, key)
    # Where the formula is the answer, it belongs to the solution.
    computes = bool(plan.steps) and not isinstance(plan.question, SelfMarkedQuestion)
    has = {
        "law": bool(plan.goals),
        "formula": computes,
        "steps": computes and bool(smaller_questions(scheme, key)),
        "solution": True,
    }
    return tuple(kind for kind in DERIVED if has[kind])


def symbols(names: list[str]) -> Text:
    return listing(f"[[{name}]]" for name in names)


def between(words: Text, setup: Setup) -> Text:
    return words.fill(a=setup.start.strip("_"), b=setup.end.strip("_"))


def law(scheme: Scheme, plan: Plan) -> list[Passage]:
    """Say which law applies, between which points, and where its ingredients are."""
    goal = plan.goal
    if goal is None:
        opening = _DEPENDS.fill(names=symbols(list(plan.goals)))
    else:
        opening = between(BERNOULLI, goal.setup) if goal.setup else goal.reason
    ways = dict.fromkeys(between(_WAY, step.setup) for step in plan.on_the_way if step.setup)
    later = _ON_THE_WAY.fill(ways=listing(ways)) if ways else EMPTY
    # They would spell out the answer of a question that asks for the equation.
    is_reasoning = isinstance(plan.question, SelfMarkedQuestion)
    sources = EMPTY if is_reasoning and opening else join(_sources(scheme, plan))
    said = [Passage(words) for words in (opening, join([sources, later])) if words]
    return said or [Passage(_NO_CALCULATION)]


def _sources(scheme: Scheme, plan: Plan) -> Iterator[Text]:
    goal, numbers = plan.goal, {key: n for n, key in enumerate(scheme.questions, 1)}
    used = [name for name in goal.uses if name != goal.name] if goal else list(plan.goals)
    if goal and (data := [name for name in used if name in scheme.units]):
        yield _DATA.fill(names=symbols(data))
    if earlier := [name for name in used if name in plan.earlier]:
        named = (_OF_QUESTION.fill(name=name, number=numbers[name]) for name in earlier)
        yield _EARLIER.fill(names=listing(named))
    if first := [n for n in used if n in scheme.program.steps and n not in plan.earlier]:
        yield _FIRST.fill(names=symbols(first))


def formulas(scheme: Scheme, plan: Plan, values: Values) -> Iterator[Passage]:
    """Yield the formula of the answer, then those of the values on the way to it."""
    shown: set[Setup | None] = set()

    def passage(step: Step) -> Passage:
        setup = None if step.setup in shown else step.setup
        shown.add(setup)
        premise = (as_learnt(step.premise),) if step.premise else ()
        equations = (*premise, law_of(step, values)) if step.formula else ()
        if setup and setup.reduced and untagged(setup.reduced) in map(untagged, equations):
            setup = replace(setup, reduced=None)
        return Passage(step.reason or _ITS_FORMULA.fill(name=step.name), equations, setup)

    if plan.goal:
        yield passage(plan.goal)
    if plan.on_the_way and not isinstance(plan.question, ChoiceQuestion):
        yield Passage(_IN_TURN)
    yield from map(passage, plan.on_the_way)
    if guessed := [step.name for step in plan.steps if step.implicit]:
        yield Passage(_ITERATE.fill(names=symbols(guessed)))
    if any(_needs_converting(scheme, name) for step in plan.steps for name in step.uses):
        yield Passage(_UNITS.fill(units=_BASE_UNITS[scheme.system]))


def _needs_converting(scheme: Scheme, name: str) -> bool:
    unit = scheme.numeric[name].unit if name in scheme.numeric else scheme.units.get(name)
    if unit is None or unit.dimension == ANGLE or unit.dimension.money:
        return False
    return not math.isclose(unit.factor, coherent_unit(unit.dimension, scheme.system).factor)
