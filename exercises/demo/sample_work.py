"""A made-up student's answers, with mistakes that real ones make, sent through the real rules."""

import math
from datetime import datetime, timedelta
from random import Random

import solver
from exercises.courses.models import Member
from exercises.homework import draws, submissions
from exercises.homework.ledger import problem_of
from exercises.homework.models import Assignment
from exercises.homework.submissions import PartState
from exercises.questions.drafts import Form
from solver.marking.diagnosis import outcome, reruns
from solver.marking.questions import NumberQuestion

_FAVOURITES = 3  # a class's mistakes cluster
_WHY_A_SIPHON_STOPS = (
    "Only the height of the surface above the outlet drives the flow. When they are level, v = 0.",
    "The level falls, so the jet slows down. It stops when the surface reaches the outlet’s level.",
    "There is less and less water above the inlet, so less pressure to push it up the hose.",
    "The pressure at the top gets too low and the water boils.",
    "It stops when z_A = z_B.",
)


def sit(
    student: Member,
    assignment: Assignment,
    start: datetime,
    random: Random,
    *,
    most: int | None = None,
) -> datetime:
    """Simulate a student who answers every question, or the first `most` of each exercise.

    Return the time at the end.
    """
    paper, now = draws.paper_of(student, assignment), start
    skill = random.uniform(0.4, 0.9)
    for item in draws.items_of(paper, assignment.items.select_related("version")):
        part = draws.part_of(paper, item)
        variant = problem_of(part).variant
        for key in list(variant.exercise.questions)[:most]:
            for text in _tries(variant, key, skill, random):
                now += timedelta(seconds=random.randint(60, 300))
                submissions.take_form(PartState.read(part.pk, now), Form({key: text}, "en"), [key])
            if assignment.hints and random.random() > skill:
                submissions.show_hint(PartState.read(part.pk, now), key, 1)
    return now


def _tries(variant: solver.Variant, key: str, skill: float, random: Random) -> list[str]:
    question, right = variant.exercise.questions[key], variant.answers[key]
    if question.is_written:
        return [random.choice(_WHY_A_SIPHON_STOPS)]
    if isinstance(right, str) or not isinstance(question, NumberQuestion):
        return [str(right)] if random.random() < skill else []
    slipped = (
        outcome(runners, key, variant.values)
        for slip, _, runners, _ in reruns(variant.scheme, key)
        if slip.likely
    )
    wrong = [value for value in slipped if value and math.isfinite(value)][:_FAVOURITES]
    values = []
    while wrong and random.random() > skill:
        values.append(wrong.pop(int(len(wrong) * random.random() ** 2)))
    if not values or random.random() < 0.75:
        values.append(right)
    digits = random.choice([3, 4, 4])
    return [f"{question.unit.from_si(value):.{digits}g}" for value in values]
