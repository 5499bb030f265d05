"""What each rung of a question's ladder of help says, short of any value."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from solver.derivation.narrator import Narrator, ToldSetup, between, telling_premise
from solver.derivation.steps import Step
from solver.derivation.textbook_forms import as_learnt, general_law
from solver.formulas.tree import Symbol, bare
from solver.marking.questions import Scheme
from solver.marking.self_marked import SelfMarkedQuestion
from solver.quantities.dimensions import AREA, FLOW, SPEED
from solver.text import EMPTY, Text, join, listing
from solver.tutor.hardy_cross_method import correction_laws, loss_laws
from solver.tutor.passages import Passage
from solver.tutor.plan import Plan, plan_for
from solver.tutor.smaller_questions import smaller_questions

Kind = Literal["hint", "law", "formula", "steps", "solution"]

DERIVED: tuple[Kind, ...] = ("law", "formula", "steps", "solution")  # after the author's hints

BERNOULLI = Text(
    "Write Bernoulli’s equation from **{a}** to **{b}**.",
    "Appliquez le théorème de Bernoulli entre **{a}** et **{b}**.",
)
_STRIKE = Text(
    "A term drops out where it is zero, or the same on both sides. So does a pump or a turbine that"
    " is not there.",
    "Un terme disparaît s’il est nul, ou s’il est le même dans les deux membres. Il en va de même"
    " d’une pompe ou d’une turbine absente.",
)
_ON_THE_WAY = Text(
    "On the way, you will need Bernoulli’s equation {ways}.",
    "Vous aurez aussi besoin du théorème de Bernoulli {ways}.",
)
_THEN = Text(" and ", ", puis ")
_WAY = Text("from **{a}** to **{b}**", "entre **{a}** et **{b}**")
_DEPENDS = Text("The right choice depends on {names}.", "La réponse dépend de {names}.")
_DATA = Text("From the data, you need {names}.", "Prenez {names} dans les données.")
_EARLIER = Text("Use {names}.", "Reprenez {names}.")
_OF_QUESTION = Text("[[{name}]] from question {number}", "[[{name}]] (question {number})")
_RECALL = Text(
    "Take {names} from your working for question {number}.",
    "Reprenez {names} dans vos calculs de la question {number}.",
)
RECALLED = Text(
    "From the working for question {number}:", "D’après les calculs de la question {number} :"
)
_TABULATED = Text(
    "Read [[{name}]] in your Hardy Cross tables for question {number}.",
    "Lisez [[{name}]] dans vos tableaux de Hardy Cross de la question {number}.",
)
_FIRST = Text("First find {names}.", "Calculez d’abord {names}.")
_SAME_VALUE = Text(
    "No new law is needed: this is the value of [[{name}]], in the unit asked for.",
    "Aucune loi nouvelle n’intervient : c’est la valeur de [[{name}]], dans l’unité demandée.",
)
_CONTINUITY = Text(
    "The flow rate is the speed times the area of the section.",
    "Le débit est le produit de la vitesse par l’aire de la section.",
)
_ONE_FORMULA = Text(
    "A single formula gives [[{name}]]. Let the units guide you to it.",
    "Une seule formule donne [[{name}]]. Aidez-vous des unités pour la retrouver.",
)
_NO_CALCULATION = Text(
    "There is nothing to calculate: reason from the statement.",
    "Il n’y a rien à calculer : raisonnez à partir de l’énoncé.",
)
_ITERATE = Text(
    "No formula gives {names} directly. Choose a trial value, compute the rest, and adjust it"
    " until the equations hold.",
    "Aucune formule ne donne directement {names}. Partez d’une valeur d’essai, calculez le"
    " reste, puis corrigez-la jusqu’à ce que les équations soient vérifiées.",
)
_IN_TURN = Text("Now for the intermediate values.", "Restent les valeurs intermédiaires.")
_CONVERT = Text("Only the unit of [[{name}]] changes.", "Seule l’unité de [[{name}]] change.")
_UNITS = Text(
    "Put every value in {units} before you calculate.",
    "Convertissez toutes les valeurs en {units} avant de calculer.",
)
_BASE_UNITS = {
    "SI": Text("metres, kilograms and seconds", "mètres, kilogrammes et secondes"),
    "US": Text("feet, slugs, pounds-force and seconds", "pieds, slugs, livres-force et secondes"),
}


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


def law(scheme: Scheme, plan: Plan) -> list[Passage]:
    """Say which law applies, between which points, and where its ingredients are."""
    goal, is_reasoning = plan.goal, isinstance(plan.question, SelfMarkedQuestion)
    if goal is None:
        opening = _DEPENDS.fill(names=symbols(list(plan.goals)))
    elif goal.name in plan.tabulated:
        opening = join([goal.reason, _read_in_tables(plan, goal)])
    elif goal.setup:
        opening = join(
            [between(BERNOULLI, goal.setup), _STRIKE if is_reasoning else goal.wording.law]
        )
    else:
        opening = join([goal.reason, goal.wording.law])
    if goal and not (opening or is_reasoning):
        opening = _law_of_a_formula(scheme, goal)
    ways = dict.fromkeys(between(_WAY, step.setup) for step in plan.on_the_way if step.setup)
    later = _ON_THE_WAY.fill(ways=listing(ways, _THEN)) if ways else EMPTY
    # They would spell out the answer of a question that asks for the equation.
    sources = EMPTY if is_reasoning and opening else join(_sources(scheme, plan))
    is_said = is_reasoning or (goal and goal.balanced)
    method = join(() if is_said else (step.wording.law for step in plan.to_balance[:1]))
    said = [Passage(words) for words in (opening, method, join([sources, later])) if words]
    return said or [Passage(_NO_CALCULATION)]


def _read_in_tables(plan: Plan, flow: Step) -> Text:
    return _TABULATED.fill(name=flow.name, number=plan.tabulated[flow.name])


def _law_of_a_formula(scheme: Scheme, step: Step) -> Text:
    """Say what can be told of a formula that its author gave with no words."""
    if not step.uses:
        return EMPTY
    if step.formula and isinstance(copied := bare(step.formula), Symbol):
        return _SAME_VALUE.fill(name=copied.name)
    dimensions = [scheme.dimensions[name] for name in {step.name, *step.uses}]
    if len(dimensions) == 3 and set(dimensions) == {FLOW, SPEED, AREA}:
        return _CONTINUITY
    return EMPTY if step.implicit else _ONE_FORMULA.fill(name=step.name)


def _sources(scheme: Scheme, plan: Plan) -> Iterator[Text]:
    goal, numbers = plan.goal, {key: n for n, key in enumerate(scheme.questions, 1)}
    used = [name for name in goal.uses if name != goal.name] if goal else list(plan.goals)
    if goal and goal.balanced:  # every pipe's sizes, and every other flow
        used = []
    if goal and (data := [name for name in used if name in scheme.units]):
        yield _DATA.fill(names=symbols(data))
    if earlier := [name for name in numbers if name in used and name in plan.earlier]:
        named = (_OF_QUESTION.fill(name=name, number=numbers[name]) for name in earlier)
        yield _EARLIER.fill(names=listing(named))
    for number, names in plan.recalled_by_question.items():
        yield _RECALL.fill(names=symbols(names), number=number)
    if first := [step.name for step in plan.on_the_way if step.name in used]:
        yield _FIRST.fill(names=symbols(first))


def formulas(scheme: Scheme, plan: Plan, narrator: Narrator) -> Iterator[Passage | ToldSetup]:
    """Yield the formula of the answer, then those of the values on the way to it."""

    def passages(step: Step) -> Iterator[Passage | ToldSetup]:
        if step.balanced:
            if step.name in plan.tabulated:
                yield Passage(_read_in_tables(plan, step))
            elif narrator.is_new(step.balanced):
                yield from loss_laws(step.balanced.network)
                yield from correction_laws(step.balanced.network)
            return
        if step.setup and (told := narrator.setup(step.setup)):
            yield told
        premise = step.premise if step is plan.goal else telling_premise(step)
        premises = (as_learnt(premise),) if premise else ()
        equations = (*premises, general_law(step)) if step.formula else ()
        if step is plan.goal and not step.setup:
            step = replace(step, reason=EMPTY)  # the rung above has said it
        if not (equations and narrator.says_nothing(equations[-1])):
            yield Passage(narrator.words(step), equations)
        elif step.name in plan.goals:
            yield Passage(_CONVERT.fill(name=step.name))

    if goal := plan.goal:
        narrator.once(goal.wording.law)  # as the rung above has
        yield from passages(goal)
    if plan.on_the_way and goal:
        yield Passage(_IN_TURN)
    for step in plan.on_the_way:
        yield from passages(step)
    if guessed := [step.name for step in plan.steps if step.implicit and not step.balanced]:
        yield Passage(_ITERATE.fill(names=symbols(guessed)))
    used = (name for step in plan.steps if not step.dimension.money for name in step.uses)
    units = filter(None, map(scheme.shown_unit, used))
    if any(scheme.needs_converting(unit) for unit in units if not unit.dimension.money):
        yield Passage(_UNITS.fill(units=_BASE_UNITS[scheme.system]))
