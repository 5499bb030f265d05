"""The checks of `gradeline check`, as a process of their own, which ends itself on time.

It takes its time limit as an argument and the source on its input. It writes one line of JSON for
each variant done, then one with its findings in every language. It loads no Django.
"""

import faulthandler
import json
import os
import sys
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import solver
from solver.exercise.checking import Report, check
from solver.exercise.document import Problem
from solver.presentation import pages, review
from solver.text import LANGUAGES


def examine(source: str, progress: Callable[[int], object]) -> dict[str, Any]:
    questions: dict[str, dict[str, str]] = {language: {} for language in LANGUAGES}
    try:
        exercise = solver.parse_exercise(source)
    except solver.InvalidExercise as error:
        report, images = Report(errors=list(error.problems)), []
    else:
        report = check(exercise, progress=progress)
        images = [picture.file for picture in exercise.pictures.values()]
        for language, prompts in questions.items():
            fields = pages.fields(exercise.variant(), language)
            prompts.update((field.key, field.prompt_html) for field in fields)
    return {
        "passed": not report.errors,
        "images": images,
        **{language: _findings(report, questions[language], language) for language in LANGUAGES},
    }


def _findings(report: Report, prompts: dict[str, str], language: str) -> dict[str, Any]:
    def rows(problems: list[Problem]) -> list[dict[str, object]]:
        return [
            {"line": p.line, "location": p.location, "cause": p.cause(language)} for p in problems
        ]

    return {
        "variants": len(report.variants),
        "errors": rows(report.errors),
        "warnings": rows(report.warnings),
        "failures": [asdict(row) for row in review.failures(report, language)],
        "ranges": [
            asdict(row) | {"prompt_html": prompts[row.key]}
            for row in review.answer_ranges(report, language)
        ],
        "refused_share": report.refused_share,
        "refusals": [asdict(row) for row in review.refusal_shares(report, language)],
    }


def _say(**news: object) -> None:
    print(json.dumps(news), flush=True)


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(5)  # students' pages come first
    with Path(os.devnull).open("w") as nowhere:
        # This watchdog needs no interpreter lock, so it stops a single long computation too.
        faulthandler.dump_traceback_later(float(sys.argv[1]), exit=True, file=nowhere)
        _say(findings=examine(sys.stdin.buffer.read().decode(), lambda done: _say(done=done)))


if __name__ == "__main__":
    main()
