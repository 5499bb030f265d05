"""Decode a text file, whichever program saved it."""

import codecs
import re

import charset_normalizer

from exercises.courses.roster.sheets import DAMAGE, Unreadable
from solver.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16's, with which it starts
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Those of Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" in Western Europe. They come first
# because a few accents in a short list are too little for charset-normalizer to go by.
_WESTERN = {"cp1252": "Windows-1252", "mac_roman": "Mac OS Roman", "cp850": "MS-DOS 850"}
_USUAL_SIGNS = "\u00a0’°º«»–—€…“”·"
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")

NOT_A_LIST = Text(
    "This is neither a CSV file nor a workbook (xlsx, xls or ods). Open it in a spreadsheet, and "
    "save it as one of these.",
    "Ce n’est ni un fichier CSV ni un classeur (xlsx, xls ou ods). Ouvrez-le dans un tableur et "
    "enregistrez-le dans l’un de ces formats.",
)


def decode(content: bytes) -> tuple[str, str]:
    """Return the decoded text, and the name of its encoding where that is a guess."""
    if encoding := _wide_encoding(content):
        text, guess = content.decode(encoding, "replace"), ""
    else:
        text, guess = _decode_narrow(content.removeprefix(codecs.BOM_UTF8))
    text = text.rstrip("\0\x1a")
    if len(_BINARY.findall(text)) > 2 + len(text) // 100:
        raise Unreadable(NOT_A_LIST)
    return text, guess


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:400:2], content[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None


def _decode_narrow(content: bytes) -> tuple[str, str]:
    # Line by line: a list that was pasted together may be partly in UTF-8.
    lines = [(line, _as_utf8(line)) for line in content.splitlines(keepends=True)]
    legacy = b"".join(line for line, text in lines if text is None)
    encoding = _legacy_encoding(legacy[:50_000]) if legacy else ""
    texts = (line.decode(encoding, "replace") if text is None else text for line, text in lines)
    return "".join(texts), _WESTERN.get(encoding, encoding)


def _as_utf8(line: bytes) -> str | None:
    """Decode a line as UTF-8, or return None if it seems to be in another encoding.

    A stray byte does not make a line of UTF-8 something else.
    """
    text = line.decode(errors="replace")
    damaged = text.count(DAMAGE) - line.count(DAMAGE.encode())
    sound = sum(not sign.isascii() for sign in text) - damaged if damaged else 0
    return text if sound >= damaged else None


def _legacy_encoding(content: bytes) -> str:
    def oddities(encoding: str) -> int:
        return _oddities(content.decode(encoding, "replace"))

    western = min(_WESTERN, key=oddities)
    if oddities(western) * 5 <= sum(byte > 127 for byte in content):
        return western
    guess = charset_normalizer.from_bytes(content).best()
    return guess.encoding if guess else western


def _oddities(text: str) -> int:
    """Count what Western names do not have: a sign, a capital amid a word, a run of accents.

    >>> _oddities("Hélène"), _oddities("HŽlène")
    (0, 1)
    """
    count = len(re.findall(r"[^\x00-\x7f](?=[^\x00-\x7f]{3})", text))
    for found in re.finditer(r"[^\x00-\x7f]", text):
        sign, at = found[0], found.start()
        before, after = text[at - 1 : at], text[at + 1 : at + 2]
        if sign.isalpha():
            count += sign.isupper() and (before.islower() or (before.isupper() and after.islower()))
        else:
            count += sign not in _USUAL_SIGNS
    return count
