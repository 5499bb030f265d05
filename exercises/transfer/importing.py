"""From uploaded files to private drafts: all of them, or none."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.authoring.drafts import start_draft
from exercises.authoring.models import Draft
from exercises.catalog.image_names import with_stored_names
from exercises.catalog.images import keep_image, prepare_image
from exercises.catalog.models import Image
from exercises.transfer.faults import Fault, Refused
from exercises.transfer.limits import MAX_EXERCISES
from exercises.transfer.unpacking import File, unpack
from hydraulics_site.accounts.models import User
from hydraulics_site.language import page_language
from solver.exercise.document import InvalidExercise, decode
from solver.exercise.loading import parse_draft
from solver.text import EMPTY, Refusal

_YAML = (".yaml", ".yml")
_PICTURES = (".png", ".jpg", ".jpeg", ".webp", ".gif", ".svg", ".heic")


@dataclass(frozen=True)
class Imported:
    drafts: list[Draft]
    left_out: list[str]  # the files that are neither an exercise nor the image of one


@dataclass(frozen=True)
class _Checked:
    slug: str
    source: str
    images: dict[File, Image]


def import_files(teacher: User, uploads: Sequence[File]) -> Imported:
    """Raises `Refused`, with the faults of every file, before anything is stored."""
    files = unpack(uploads)
    exercises = [file for file in files if _is_exercise(file)]
    others = [file for file in files if not _is_exercise(file)]
    if not exercises:
        raise Refused(Fault(_("There is no exercise here. Its file’s name ends in .yaml or .yml.")))
    if len(exercises) > MAX_EXERCISES:
        cause = _("There are over %(most)d exercises. Import them in several goes.")
        raise Refused(Fault(cause % {"most": MAX_EXERCISES}))

    checked: list[_Checked] = []
    faults: list[Fault] = []
    for file in exercises:
        try:
            checked.append(_check(file, others))
        except Refused as refused:
            faults += refused.faults
    if faults:
        raise Refused(*dict.fromkeys(faults))

    with transaction.atomic():
        for one in checked:
            for image in one.images.values():
                keep_image(image)
        drafts = [start_draft(teacher, one.source, one.slug) for one in checked]
    used = {file for one in checked for file in one.images}
    return Imported(drafts, [str(file.path) for file in others if file not in used])


def _is_exercise(file: File) -> bool:
    """A file chosen by hand is meant, even if Notepad has added .txt to its name."""
    suffix = file.path.suffix.lower()
    return suffix in _YAML if file.was_zipped else suffix not in _PICTURES


def _check(file: File, others: Sequence[File]) -> _Checked:
    language = page_language()
    try:
        exercise = parse_draft(decode(file.content))
    except InvalidExercise as error:
        faults = (Fault(p.cause(language), str(file.path), p.line) for p in error.problems)
        raise Refused(*faults) from None
    images: dict[File, Image] = {}
    names: dict[str, str] = {}
    for where, picture in exercise.pictures.items():
        found = _files_named(picture.file, file, others)
        stored = Image.objects.filter(name=picture.file).first()
        if stored and all(one.content == bytes(stored.content) for one in found):
            images |= dict.fromkeys(found[:1], stored)
            continue
        if len({one.content for one in found}) != 1:
            cause = (
                _("Several images are named %(name)s. Put the right one in this file’s folder.")
                if found
                else _(
                    "The image %(name)s is missing. Choose it with this file, or zip them together."
                )
            )
            line = exercise.document.problem(where, EMPTY).line
            raise Refused(Fault(cause % {"name": picture.file}, str(file.path), line))
        try:
            images[found[0]] = prepare_image(found[0].content)
        except Refusal as refusal:
            raise Refused(Fault(refusal.message(language), str(found[0].path))) from None
        names[picture.file] = images[found[0]].name
    source = with_stored_names(exercise.source, names) if names else exercise.source
    return _Checked(exercise.slug, source, images)


def _files_named(name: str, exercise: File, files: Sequence[File]) -> list[File]:
    """Those nearest to the exercise: beside it, else below it, else anywhere."""
    named = [file for file in files if _folded(file.path.name) == _folded(name)]
    folder = exercise.path.parent
    beside = [file for file in named if file.path.parent == folder]
    return beside or [file for file in named if file.path.is_relative_to(folder)] or named


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
