"""Bernoulli exercises without a web site: load one, draw a variant, mark answers.

These names are the public surface, described in docs/api.md. All the rest may change.
"""

from solver.exercise.document import InvalidExercise
from solver.exercise.help import Rung
from solver.exercise.model import Exercise
from solver.exercise.variant import ImpossibleData, Variant
from solver.loader import load_exercise, parse_exercise
from solver.marking.paper import Answer, Mark
from solver.reading.quantity import read_quantity
from solver.reading.refusals import Unreadable

__all__ = [
    "Answer", "Exercise", "ImpossibleData", "InvalidExercise", "Mark", "Rung", "Unreadable",
    "Variant", "load_exercise", "parse_exercise", "read_quantity",
]  # fmt: skip
