"""Observations from a student's smaller questions and working pad, which are marked again."""

import json
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import lru_cache

import solver
from exercises.catalog.models import Version
from exercises.practice.links import Problem
from exercises.skills.evidence import SUCCESSES, Observation, StoredWork, failures
from solver.presentation.ladder import smaller_marks
from solver.skills import skill_of_step
from solver.text import LANGUAGES
from solver.tutor.smaller_questions import every_step_asked


def has_working(work: StoredWork) -> bool:
    # These have no time of their own, so they may have been copied from a correction that was read.
    return not work.saw_correction and bool(work.help.step_answers or work.help.working.strip())


def from_working(work: StoredWork) -> list[Observation]:
    pad = work.help.working if work.judges_the_pad else ""
    typed = json.dumps([work.data, work.help.step_answers, pad])
    found = _marked(work.version, work.version.digest, typed)
    return [replace(one, at=work.worked_at) for one in found]


@lru_cache(maxsize=512)
def _marked(version: Version, digest: str, typed: str) -> tuple[Observation, ...]:
    data, step_answers, pad = json.loads(typed)
    try:
        variant = Problem.with_data(version, data).variant
    except (solver.InvalidExercise, solver.ImpossibleData):  # stored by an earlier release
        return ()
    # Ten lines that use one skill are one occasion, as a question is.
    return tuple(dict.fromkeys((*_smaller(variant, step_answers), *_lines(variant, pad))))


def _skill(variant: solver.Variant, name: str) -> str:
    step = every_step_asked(variant.scheme).program.steps.get(name)
    return skill_of_step(step, variant.exercise) if step else ""


def _smaller(variant: solver.Variant, stored: dict[str, list[str]]) -> Iterator[Observation]:
    answers = {name: solver.Answer(text, language) for name, (text, language, _) in stored.items()}
    for name, mark in smaller_marks(variant, answers, "en").items() if answers else ():
        skill = _skill(variant, name)
        if mark.verdict in SUCCESSES:
            yield from [Observation(skill, True, "step", datetime.min)] * bool(skill)
        elif mark.verdict != "unreadable":
            yield from failures(mark.mistakes, skill, "step", datetime.min)


def _lines(variant: solver.Variant, text: str) -> Iterator[Observation]:
    if not text.strip():
        return
    # The pad's language is not stored, and decides how its numbers and symbols are read.
    pads = [variant.working_pad(language) for language in LANGUAGES]
    pad = max(pads, key=lambda one: len(one.found_in(text)))
    for skill in sorted({_skill(variant, name) for name in pad.found_in(text)} - {""}):
        yield Observation(skill, True, "pad", datetime.min)
    for line, mark in zip(pad.read(text), pad.mark(text), strict=True):
        if mark.verdict == "incorrect":
            subject = line.statements[-1].subject if line.statements else ""
            yield from failures(mark.mistakes, _skill(variant, subject), "pad", datetime.min)
