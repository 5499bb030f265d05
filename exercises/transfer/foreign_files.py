"""Recognise other tools' files, which cannot be imported, and say what to do instead."""

import re
from collections.abc import Iterable
from pathlib import PurePosixPath

from django.utils.translation import gettext as _

from exercises.transfer.errors import Fault
from exercises.transfer.zip_files import File

_OPENING = 20_000  # bytes, in which a file says what it is
_WORD_SUFFIXES = (".doc", ".docx", ".docm", ".dotx")
_ROOT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)")
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_QTI_ROOTS = (
    "questestinterop", "assessmentItem", "assessmentTest", "qti-assessment-item",
    "qti-assessment-test",
)  # fmt: skip
_WEBWORK = re.compile(r"^(?:DOCUMENT\(\)|loadMacros\(|BEGIN_PGML)", re.MULTILINE)


def foreign_faults(files: Iterable[File]) -> list[Fault]:
    """Name each kind of foreign file once for each upload, however many of them a zip holds."""
    faults = (Fault(cause, file.path.parts[0]) for file in files if (cause := _advice(file)))
    return list(dict.fromkeys(faults))


def _advice(file: File) -> str:
    if _is_word(file.path):
        return _(
            "This is a Word document, which Gradeline cannot import. In your library, choose"
            " “New exercise”, paste the statement, then describe the installation. A figure can"
            " be added as an image."
        )
    if not (name := _question_format(file)):
        return ""
    return _(
        "This is in %(format)s format, which Gradeline cannot import: it works out its answers from"
        " an installation, and such a file describes none. In your library, choose “New exercise”"
        " or copy the nearest built-in one, then paste the statement and enter the data."
    ) % {"format": name}


def _is_word(path: PurePosixPath) -> bool:
    # A .docx is itself a zip, so one that was chosen loose has been unpacked.
    return path.suffix.lower() in _WORD_SUFFIXES or path.parts[-2:] == ("word", "document.xml")


def _question_format(file: File) -> str:
    opening, suffix = file.content[:_OPENING], file.path.suffix.lower()
    encoding = "utf-16" if opening.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    text = opening.decode(encoding, "replace").lstrip()
    if text.startswith("<") and (root := _ROOT.search(_COMMENT.sub("", text))):
        if root[1] == "quiz":
            return "Moodle XML"
        if root[1] in _QTI_ROOTS or (root[1] == "manifest" and "imsqti" in text):
            return "QTI"
    if suffix == ".exam" or text.startswith("// Numbas version"):
        return "Numbas"
    if suffix == ".pg" or _WEBWORK.search(text):
        return "WeBWorK"
    return ""
