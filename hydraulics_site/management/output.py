"""Make the commands' output safe in a pipe that closes and in a locale that lacks a character."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from typing import Any, TextIO

_ERRORS = "gradeline.plain"
_PLAIN = str.maketrans(
    {"’": "'", "‘": "'", "“": '"', "”": '"', "«": '"', "»": '"', "−": "-", "–": "-", "—": "-"}
    | {"×": "x", "·": ".", "°": "deg", "µ": "u", "μ": "u", "œ": "oe", "²": "^2", "³": "^3"}
)


class _Pipe(io.FileIO):
    """An output pipe that drops what is written once its reader has left.

    The command then runs to its end.
    """

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # the second on Windows
                raise
            return len(data)


def protect_output() -> None:
    """Make stdout and stderr survive a closed pipe, and characters that they cannot encode.

    A stream that a caller has put in place of the process's own is left alone.
    """
    codecs.register_error(_ERRORS, _replacement)
    if sys.stdout is sys.__stdout__:
        sys.stdout = _protected(sys.stdout)
    if sys.stderr is sys.__stderr__:
        sys.stderr = _protected(sys.stderr)


def _protected(stream: TextIO | None) -> TextIO:
    if stream is None:  # closed from the start
        return io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8", _ERRORS)
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.isatty():
        stream.reconfigure(errors=_ERRORS)
        return stream
    pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
    by_line = stream.line_buffering or stream.write_through
    return io.TextIOWrapper(pipe, stream.encoding, _ERRORS, line_buffering=by_line)


def _replacement(error: UnicodeError) -> tuple[bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return b"".join(map(in_ascii, error.object[error.start : error.end])), error.end


def in_ascii(character: str) -> bytes:
    r"""Return a character's nearest ASCII spelling, or else an escape.

    A byte of a file's name goes out as it came in.

    >>> b"".join(map(in_ascii, "débit d’eau : 4 m³/s, ρ")).decode()
    "debit d'eau : 4 m^3/s, \\u03c1"
    """
    if "\udc80" <= character <= "\udcff":
        return character.encode("ascii", "surrogateescape")
    letters = unicodedata.normalize("NFKD", character.translate(_PLAIN))
    plain = "".join(one for one in letters if not unicodedata.combining(one))
    return plain.encode("ascii", "backslashreplace")
