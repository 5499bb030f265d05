"""Unpack the files of an upload from their zips. Nothing is written to disk."""

import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO
from pathlib import PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from django.utils.translation import gettext as _

from exercises.transfer.errors import Fault, Refused
from exercises.transfer.limits import MAX_FILES, MAX_UNPACKED, MEGABYTE

_ENCRYPTED, _NAMED_IN_UTF8 = 0x1, 0x800  # a zip entry's flags
_SYSTEM_FILES = ("__macosx", "thumbs.db", "desktop.ini")


@dataclass(frozen=True)
class File:
    path: PurePosixPath  # for a file out of a zip, it starts with the zip's name
    content: bytes

    @property
    def was_zipped(self) -> bool:
        return len(self.path.parts) > 1


def unpack(uploads: Sequence[File]) -> list[File]:
    """Return the uploaded files, with each zip replaced by its contents. Raises `Refused`.

    The limits are held against a zip's table of contents, before reading.
    """
    files: list[File] = []
    for upload in uploads:
        if not (upload.content.startswith(b"PK") or upload.path.suffix.lower() == ".zip"):
            files.append(upload)
            continue
        try:
            with ZipFile(BytesIO(upload.content)) as archive:
                _check_contents(upload, archive.infolist(), files)
                files += _members(upload, archive)
        except (BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError):
            cause = _("This zip is damaged or incomplete. Make it again.")
            raise Refused(Fault(cause, str(upload.path))) from None
    return files


def _check_contents(upload: File, entries: Sequence[ZipInfo], before: Sequence[File]) -> None:
    unpacked = sum(entry.file_size for entry in entries) + sum(len(f.content) for f in before)
    if len(entries) + len(before) > MAX_FILES:
        cause = _("There are over %(most)d files. Import them in several goes.") % {
            "most": MAX_FILES
        }
    elif unpacked > MAX_UNPACKED:
        cause = _("Unpacked, this is over %(most)d MB. Import it in several goes.") % {
            "most": MAX_UNPACKED // MEGABYTE
        }
    elif any(entry.flag_bits & _ENCRYPTED for entry in entries):
        cause = _("This zip has a password. Make one without.")
    # Python can bound what these two methods unpack to, and not the others.
    elif any(entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for entry in entries):
        cause = _(
            "This zip uses an unusual compression. Make it again with the usual one, Deflate."
        )
    else:
        return
    raise Refused(Fault(cause, str(upload.path)))


def _members(upload: File, archive: ZipFile) -> Iterator[File]:
    for entry in archive.infolist():
        name = _name(entry)
        parts = [part for part in name.split("/") if part.strip(".")]
        is_clutter = any(part.startswith(".") or part.lower() in _SYSTEM_FILES for part in parts)
        if parts and not name.endswith("/") and not is_clutter:
            with archive.open(entry) as member:
                yield File(upload.path.joinpath(*parts), member.read(entry.file_size + 1))


def _name(entry: ZipInfo) -> str:
    """Decode a zip entry's name.

    macOS writes UTF-8 without saying so, and Windows its console's code page.
    """
    name = entry.filename
    if not entry.flag_bits & _NAMED_IN_UTF8:
        written = entry.orig_filename.encode("cp437")
        try:
            name = written.decode()
        except UnicodeDecodeError:
            name = written.decode("cp850")
    return unicodedata.normalize("NFC", name).replace("\\", "/")
