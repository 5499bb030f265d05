"""The studies that sliders move: the explorers' own files, and any practice variant."""

from functools import cache, lru_cache
from pathlib import Path

import solver
from exercises.catalog.versions import parse
from exercises.practice.links import Problem
from solver.exercise.own_numbers import own_variant
from solver.presentation.study import Study

FILES = Path(__file__).parent / "explorers"

# In the order of a course, each with the places where a piezometer stands.
EXPLORERS = {"constriction": ("1", "2", "3"), "siphon": (), "pump": ()}


@cache
def explorer(slug: str) -> Study:
    return Study.explorer(solver.load_exercise(FILES / f"{slug}.yaml"), EXPLORERS[slug])


def what_if(problem: Problem) -> Study:
    return _what_if(problem.version.source, tuple(problem.variant.data.items()))


@lru_cache(maxsize=12)  # any visitor can fill it, and a study in use takes up to 400 kB
def _what_if(source: str, data: tuple[tuple[str, str], ...]) -> Study:
    return Study.what_if(own_variant(parse(source), dict(data)))
