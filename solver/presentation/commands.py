"""`gradeline solve`, `check` and `export`. Each prints, and returns its exit code."""

import json
import os
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from os import PathLike
from pathlib import Path
from textwrap import indent
from typing import TextIO

from solver.exercise import checks
from solver.exercise.document import InvalidExercise, Problem
from solver.exercise.help import network_working
from solver.exercise.model import Exercise
from solver.exercise.notation import Notation
from solver.exercise.variant import ImpossibleData
from solver.loader import load_exercise
from solver.text import Refusal, Text

File = str | PathLike[str]

_UNREADABLE = Text("cannot be read: {cause}", "illisible : {cause}")
_ERROR, _WARNING = Text("error", "erreur"), Text("warning", "avertissement")
_ADVICE = Text("advice", "conseil")
_PASSED = Text(
    "passed on {count} variants; {share} % of draws were refused",
    "validé sur {count} variantes ; {share} % des tirages ont été refusés",
)
_DATA, _ANSWERS = Text("Data", "Données"), Text("Answers", "Réponses")
_WORKING = Text("Working", "Calculs")
_IMAGES = (".png", ".jpg", ".jpeg", ".webp", ".gif", ".svg")


def _language() -> str:
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return "fr" if locale.startswith("fr") else "en"


def _report(path: File, kind: Text, problems: Iterable[Problem], stream: TextIO) -> None:
    for problem in problems:
        print(
            f"{path}:{problem.line}: {kind(_language())}: {problem.cause(_language())}", file=stream
        )


def _load(path: File, stream: TextIO) -> Exercise | None:
    try:
        return load_exercise(path)
    except InvalidExercise as error:
        _report(path, _ERROR, error.problems, stream)
    except OSError as error:
        print(f"{path}: {_UNREADABLE.fill(cause=str(error.strerror))(_language())}", file=stream)
    return None


def _print_values(title: Text, values: Mapping[str, float | str], notation: Notation) -> None:
    print(title(notation.language))
    for name, value in values.items():
        print(f"  {name} = {value if isinstance(value, str) else notation.quantity(name)}")


def solve(path: File, seed: int | None, given: Mapping[str, str], as_json: bool) -> int:
    language = _language()
    if (exercise := _load(path, sys.stderr)) is None:
        return 1
    try:
        variant = exercise.variant(seed, given, language)
    except ImpossibleData as error:
        print(f"{path}: {error.message(language)}", file=sys.stderr)
        return 1
    warnings = [warning(language) for warning in variant.warnings]
    if as_json:
        found = {"given": variant.given, "answers": variant.answers, "warnings": warnings}
        print(json.dumps(found, indent=2))
        return 0
    notation = Notation(variant, language)
    _print_values(_DATA, variant.given, notation)
    if working := "\n".join(network_working(notation)):
        print(_WORKING(language), indent(working, "  "), sep="\n")
    _print_values(_ANSWERS, variant.answers, notation)
    for warning in warnings:
        print(f"{_WARNING(language)}: {warning}")
    return 0


def export_moodle(path: File, variants: int, language: str | None, series: int) -> int:
    """Write Moodle XML to standard output, and what it leaves out to standard error."""
    from solver.presentation.moodle.quiz import category, quiz_file  # `solve` needs no figures

    if (exercise := _load(path, sys.stderr)) is None:
        return 1
    images = _images_beside(path, exercise)
    try:
        made = category(exercise, exercise.slug, variants, language or _language(), images, series)
    except Refusal as refusal:
        print(f"{path}: {refusal.message(_language())}", file=sys.stderr)
        return 1
    for note in made.notes:
        print(f"{path}: {_WARNING(_language())}: {note(_language())}", file=sys.stderr)
    sys.stdout.buffer.write(quiz_file([made]))  # in UTF-8, whatever the terminal's encoding
    return 0


def _images_beside(path: File, exercise: Exercise) -> dict[str, bytes]:
    images = {}
    for picture in exercise.pictures.values():
        if picture.file.lower().endswith(_IMAGES):
            with suppress(OSError, ValueError):
                images[picture.file] = Path(path).with_name(picture.file).read_bytes()
    return images


def check(paths: Iterable[File]) -> int:
    passed = [_passes(path) for path in paths]  # a failure must not stop the rest
    return int(not all(passed))


def _passes(path: File) -> bool:
    if (exercise := _load(path, sys.stdout)) is None:
        return False
    report = checks.check(exercise)
    _report(path, _ERROR, report.errors, sys.stdout)
    _report(path, _WARNING, report.warnings, sys.stdout)
    _report(path, _ADVICE, [one.problem for one in report.advice], sys.stdout)
    if not report.errors:
        passed = _PASSED.fill(count=len(report.variants), share=round(100 * report.refused_share))
        print(f"{path}: {passed(_language())}")
    return not report.errors
