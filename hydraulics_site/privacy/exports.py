"""Export all that the site holds about a user, as a zip: each app's JSON file and other files."""

import json
import re
from collections.abc import Callable, Iterable
from pathlib import PurePosixPath
from typing import IO, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.serializers.json import DjangoJSONEncoder

from hydraulics_site.accounts.models import User

Describer = Callable[[User], object]
Files = Callable[[User], Iterable[tuple[str, bytes]]]

_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f\\:*?"<>|]')


class Export(NamedTuple):
    describe: Describer
    files: Files | None


EXPORTS: dict[str, Export] = {}


def register(name: str, describe: Describer, files: Files | None = None) -> None:
    """Register an app's part of a user's data export.

    `describe` fills NAME.json, and `files` yields paths and contents for the folder NAME.

    Neither may give what the user cannot yet see on the site, such as a withheld mark.
    """
    EXPORTS[name] = Export(describe, files)


def write_export(user: User, file: IO[bytes]) -> None:
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for name, (describe, files) in EXPORTS.items():
            text = json.dumps(describe(user), cls=DjangoJSONEncoder, ensure_ascii=False, indent=2)
            archive.writestr(f"{name}.json", text.encode(errors="replace"))
            taken: set[str] = set()
            for path, content in files(user) if files else ():
                archive.writestr(f"{name}/{_free_path(path, taken)}", bytes(content))


def _free_path(wanted: str, taken: set[str]) -> PurePosixPath:
    """Return a safe, unused path in the zip for a file, and add it to `taken`.

    Users name their files: none may leave its folder, or replace another.
    """
    parts = (part.strip(". ") for part in _NOT_IN_A_NAME.sub("_", wanted).split("/"))
    path = first = PurePosixPath(*(part or "_" for part in parts))
    number = 1
    while str(path).lower() in taken:
        number += 1
        path = first.with_stem(f"{first.stem} ({number})")
    taken.add(str(path).lower())
    return path
