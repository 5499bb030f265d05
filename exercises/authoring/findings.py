"""Run the checks of `gradeline check`, with findings in every language. For a worker process."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

import solver
from solver.exercise.checks import Report, check
from solver.exercise.document import Problem
from solver.presentation import pages, review
from solver.text import LANGUAGES, Text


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


def findings_of_refusal(cause: Text) -> dict[str, Any]:
    """Return the findings on a file that could not be examined."""
    report = Report(errors=[Problem(1, cause)])
    return {"passed": False, **{one: _findings(report, {}, one) for one in LANGUAGES}}


def _findings(report: Report, prompts: dict[str, str], language: str) -> dict[str, Any]:
    def rows(problems: list[Problem]) -> list[dict[str, object]]:
        return [
            {"line": p.line, "location": p.location, "cause": p.cause(language)} for p in problems
        ]

    return {
        "variants": len(report.variants),
        "errors": rows(report.errors),
        "warnings": rows(report.warnings),
        "advice": [rows([one.problem])[0] | {"cure": dict(one.cure)} for one in report.advice],
        "failures": [asdict(row) for row in review.failures(report, language)],
        "ranges": [
            asdict(row) | {"prompt_html": prompts[row.key]}
            for row in review.answer_ranges(report, language)
        ],
        "refused_share": report.refused_share,
        "refusals": [asdict(row) for row in review.refusal_shares(report, language)],
    }
