"""Exercises of a teacher's own, for tests."""

from exercises.authoring.drafts import save_draft, start_draft
from exercises.authoring.models import Draft
from exercises.catalog.bank import BANK
from exercises.catalog.models import Exercise
from exercises.catalog.versions import publish

# With the tank's answers: see `tests.student.TANK_ANSWERS`.
CISTERN = (
    (BANK / "torricelli-tank.yaml")
    .read_text(encoding="utf-8")
    .replace("Torricelli’s tank", "Xanthe’s cistern")
)

# With no installation. At g = 10, v = √(2gh) is 2, 4 or 6 m/s.
DROP = """\
format: 1
slug: drop
title: A falling drop
topic: tanks
level: 1
statement: A drop falls from {{h}}.
conventions:
  g: 10 m/s2
parameters:
  h: {label: Height, value: 0.8 m, among: [0.2, 0.8, 1.8]}
questions:
  v:
    text: How fast does it land?
    formula: sqrt(2*g*h)
    hints: [Its energy is conserved.]
"""

# No choice is right where h = 1.8 m.
FAULTY_DROP = (
    DROP
    + """\
  pace:
    text: Is that slow?
    choices:
      slow: {text: Slow, when: "v < 3[m/s]"}
      brisk: {text: Brisk, when: "v > 3[m/s] and v < 5[m/s]"}
"""
)


def drafted(teacher, source=DROP):
    return start_draft(teacher.user, source, "mine").exercise


def published(teacher, source=DROP, visibility="public"):
    """Without the checks, which have tests of their own."""
    exercise = drafted(teacher, source)
    exercise.visibility = visibility
    publish(exercise, source)
    return exercise


def edit(exercise, source):
    draft = Draft.objects.get(exercise=exercise)
    save_draft(draft, source, draft.revision)


def revise(exercise, source):
    edit(exercise, source)
    return publish(fresh(exercise), source)


def fresh(exercise):
    return Exercise.objects.get(pk=exercise.pk)
