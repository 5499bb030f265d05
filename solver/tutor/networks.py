"""Decide whether a variant is taught by Hardy Cross's method, and balance its networks if so."""

from dataclasses import replace
from functools import lru_cache

from solver.derivation.by_hand import by_hand
from solver.derivation.hardy_cross import Balancing, balance
from solver.derivation.steps import Balanced
from solver.formulas.evaluation import Values
from solver.marking.questions import ChoiceQuestion, Scheme
from solver.marking.self_marked import SelfMarkedQuestion
from solver.quantities.dimensions import FLOW
from solver.quantities.units import Unit, coherent_unit, parse_unit

_LOOSEST = 0.01  # the tolerance that the tables meet where the questions allow more
_SHARE = 0.25  # of a tolerance that a flow may spend: a loss doubles its error
_NEGLIGIBLE = 1e-6  # of the largest flow


def _goals(scheme: Scheme) -> list[str]:
    names = list(scheme.numeric)
    for question in scheme.questions.values():
        if isinstance(question, ChoiceQuestion):
            names += question.tested
        elif isinstance(question, SelfMarkedQuestion) and question.about:
            names.append(question.about)
    return names


@lru_cache(maxsize=128)
def hand_scheme(scheme: Scheme) -> Scheme:
    """Return the scheme with its looped networks as they are worked by hand; itself if none."""
    program = by_hand(scheme.program, _goals(scheme))
    return scheme if program is scheme.program else replace(scheme, program=program)


def networks_of(scheme: Scheme) -> list[Balanced]:
    steps = scheme.program.steps.values()
    return list(dict.fromkeys(step.balanced for step in steps if step.balanced))


def shown_scheme(scheme: Scheme, values: Values) -> Scheme:
    """Return the steps to show: the hand's if their tables converge for these values."""
    hand = hand_scheme(scheme)
    return hand if all(balancing(hand, one, values) for one in networks_of(hand)) else scheme


def flow_unit(scheme: Scheme) -> Unit:
    """Return the unit of the tables' flows: that of a question, or else that of the data."""
    units = (*(question.unit for question in scheme.numeric.values()), *scheme.units.values())
    usual = parse_unit("L/s") if scheme.system == "SI" else coherent_unit(FLOW, scheme.system)
    return next((unit for unit in units if unit.dimension == FLOW), usual)


def balancing(hand: Scheme, balanced: Balanced, values: Values) -> Balancing | None:
    """Balance a network until every answer that rests on its flows is within its tolerance."""
    largest = max(abs(values[name]) for name in balanced.pipes)
    errors = dict.fromkeys(balanced.pipes, _SHARE * _LOOSEST * largest)
    for key in _goals(hand):
        tolerance = _LOOSEST
        if (question := hand.numeric.get(key)) and values[key]:
            own = max(question.tolerance.relative, question.tolerance.absolute / abs(values[key]))
            tolerance = min(tolerance, own)
        for name in hand.program.behind([key], balanced.pipes) & errors.keys():
            error = max(_SHARE * tolerance * abs(values[name]), _NEGLIGIBLE * largest)
            errors[name] = min(errors[name], error)
    wanted = {
        pipe: (values[name], errors[name])
        for name, pipes in balanced.pipes.items()
        for pipe in pipes
    }
    return balance(balanced.network, values, flow_unit(hand).factor, wanted)
