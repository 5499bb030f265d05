"""Load the lessons, in order. docs/lessons.md describes their files."""

from functools import cache
from pathlib import Path

from solver.lessons.lesson import Lesson, load_lesson

FOLDER = Path(__file__).parent


@cache
def lessons() -> list[Lesson]:
    """Read each lessons/NN-SLUG.yaml, with examples/lesson-SLUG.yaml."""
    paths = {one.stem.partition("-")[2]: one for one in sorted(FOLDER.glob("lessons/*.yaml"))}
    return [
        load_lesson(slug, path, FOLDER / "examples" / f"lesson-{slug}.yaml")
        for slug, path in paths.items()
    ]


def lesson_on(skill: str) -> Lesson | None:
    return next((one for one in lessons() if skill in one.skills), None)


def lesson_after(lesson: Lesson) -> Lesson | None:
    return next(iter(lessons()[lessons().index(lesson) + 1 :]), None)
