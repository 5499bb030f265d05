from random import Random

import pytest

import solver
from solver.exercise.remarking import mark_from
from tests.solver.writing import SLUGS, bank


@pytest.mark.parametrize("slug", SLUGS)
def test_marking_from_the_changed_answer_agrees_with_marking_everything(slug):
    random, variant = Random(slug), bank(slug).variant(seed=3)
    numeric, answers, marks = variant.scheme.numeric, {}, {}
    keys = list(variant.exercise.questions)
    for key in keys + random.choices(keys, k=len(keys)):
        text = variant.answers[key]
        if key in numeric:
            unit, slip = numeric[key].unit, random.choice([1, 1, 1.21, 1.21, 2, 0.25])
            text = f"{unit.from_si(text * slip):.{random.choice([2, 5, 5])}g} {unit.text}"
        answers[key] = solver.Answer(text, "en")
        outcomes = {name: (mark.verdict, mark.mistakes) for name, mark in marks.items()}
        marks |= mark_from(variant, answers, key, outcomes, "en")
        assert marks == variant.mark(answers)
