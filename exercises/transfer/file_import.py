"""Import uploaded files as private drafts: all of them, or none."""

import time
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import PurePosixPath

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.authoring.drafts import start_draft
from exercises.authoring.models import Draft
from exercises.catalog.image_names import STORED_NAME, with_stored_names
from exercises.catalog.images import is_named_after, keep_image, prepare_image, stored_among
from exercises.catalog.models import Image
from exercises.transfer.errors import Fault, Refused
from exercises.transfer.foreign_files import foreign_faults
from exercises.transfer.limits import MAX_EXERCISES, MAX_SECONDS
from exercises.transfer.zip_files import File, unpack
from hydraulics_site.accounts.models import User
from hydraulics_site.heavy_work.pool import TEACHERS, Stopped
from hydraulics_site.web.language import page_language
from solver.exercise.document import InvalidExercise, Problem, decode
from solver.loader import parse_draft
from solver.text import EMPTY, Refusal

_FAULT_SECONDS = 2  # an import that is bound to fail looks no longer for more faults
_YAML = (".yaml", ".yml")
_PICTURES = (".png", ".jpg", ".jpeg", ".webp", ".gif", ".svg", ".heic")


@dataclass(frozen=True)
class Imported:
    drafts: list[Draft]
    left_out: list[str]  # the files that are neither an exercise nor the image of one


@dataclass(frozen=True)
class _Reading:
    slug: str
    source: str
    pictures: list[tuple[str, int]]  # each name, and its line


@dataclass(frozen=True)
class _Checked:
    slug: str
    source: str
    images: dict[PurePosixPath, Image | None]  # by its file; None if the site has it


def import_files(teacher: User, uploads: Sequence[File]) -> Imported:
    """Check the uploads, then store their exercises as the teacher's drafts, with their images.

    Raises `Refused`, with the faults of the files, before anything is stored.
    """
    try:
        stored = stored_among(TEACHERS.run(_stored_names_in, uploads, owner=teacher.pk))
        checked, left_out = TEACHERS.run(
            check_all, uploads, stored, seconds=MAX_SECONDS, owner=teacher.pk
        )
    except Stopped as stopped:
        raise Refused(Fault(stopped.message(page_language()))) from None
    with transaction.atomic():
        for one in checked:
            for image in filter(None, one.images.values()):
                keep_image(image)
        drafts = [start_draft(teacher, one.source, one.slug) for one in checked]
    return Imported(drafts, left_out)


def _stored_names_in(uploads: Sequence[File]) -> set[str]:
    names: set[str] = set()
    for file in list(filter(_is_exercise, unpack(uploads)))[:MAX_EXERCISES]:
        with suppress(InvalidExercise):
            names.update(STORED_NAME.findall(decode(file.content)))
    return names


def check_all(uploads: Sequence[File], stored: frozenset[str]) -> tuple[list[_Checked], list[str]]:
    """Unpack and check the uploads. Return the exercises, and the files that are left out."""
    files = unpack(uploads)
    exercises = [file for file in files if _is_exercise(file)]
    others = [file for file in files if not _is_exercise(file)]
    if not exercises:
        cause = _("There is no exercise here. Its file’s name ends in .yaml or .yml.")
        raise Refused(*foreign_faults(others) or [Fault(cause)])
    if len(exercises) > MAX_EXERCISES:
        cause = _("There are over %(most)d exercises. Import them in several goes.")
        raise Refused(Fault(cause % {"most": MAX_EXERCISES}))

    checked: list[_Checked] = []
    faults: list[Fault] = []
    read, patience = cache(_read), time.process_time() + _FAULT_SECONDS
    for file in exercises:
        try:
            checked.append(_check(file, read(file.content), others, stored))
        except Refused as refused:
            faults += foreign_faults([file]) or refused.faults
        if faults and time.process_time() > patience:
            break
    if faults:
        unused = [] if checked else foreign_faults(others)
        raise Refused(*dict.fromkeys(faults + unused))
    used = {path for one in checked for path in one.images}
    return checked, [str(file.path) for file in others if file.path not in used]


def _is_exercise(file: File) -> bool:
    """Tell whether a file is to be read as an exercise: zipped YAML, or any loose non-picture.

    A file chosen by hand is meant, even if Notepad has added .txt to its name.
    """
    suffix = file.path.suffix.lower()
    return suffix in _YAML if file.was_zipped else suffix not in _PICTURES


def _read(content: bytes) -> _Reading | tuple[Problem, ...]:
    try:
        exercise = parse_draft(decode(content))
    except InvalidExercise as error:
        return error.problems
    pictures = [
        (picture.file, exercise.document.problem(where, EMPTY).line)
        for where, picture in exercise.pictures.items()
    ]
    return _Reading(exercise.slug, exercise.source, pictures)


def _check(
    file: File,
    exercise: _Reading | tuple[Problem, ...],
    others: Sequence[File],
    stored: frozenset[str],
) -> _Checked:
    language = page_language()
    if not isinstance(exercise, _Reading):
        raise Refused(*(Fault(p.cause(language), str(file.path), p.line) for p in exercise))
    images: dict[PurePosixPath, Image | None] = {}
    names: dict[str, str] = {}
    for name, line in exercise.pictures:
        found = _files_named(name, file, others)
        if name in stored and all(is_named_after(name, one.content) for one in found):
            images |= {one.path: None for one in found[:1]}
            continue
        if len({one.content for one in found}) != 1:
            cause = (
                _("Several images are named %(name)s. Put the right one in this file’s folder.")
                if found
                else _(
                    "The image %(name)s is missing. Choose it with this file, or zip them together."
                )
            )
            raise Refused(Fault(cause % {"name": name}, str(file.path), line))
        try:
            image = images[found[0].path] = prepare_image(found[0].content)
        except Refusal as refusal:
            raise Refused(Fault(refusal.message(language), str(found[0].path))) from None
        names[name] = image.name
    source = with_stored_names(exercise.source, names) if names else exercise.source
    return _Checked(exercise.slug, source, images)


def _files_named(name: str, exercise: File, files: Sequence[File]) -> list[File]:
    """Find the files of this name nearest to the exercise: beside it, else below, else anywhere."""
    named = [file for file in files if _folded(file.path.name) == _folded(name)]
    folder = exercise.path.parent
    beside = [file for file in named if file.path.parent == folder]
    return beside or [file for file in named if file.path.is_relative_to(folder)] or named


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
