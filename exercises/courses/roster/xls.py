"""Survey an xls workbook: how far its cells reach, and their number formats.

The file is a compound file ([MS-CFB]), one of whose streams is a run of records ([MS-XLS]).
"""

from collections.abc import Iterator, Sequence
from struct import iter_unpack, unpack_from

from exercises.courses.roster.survey import Survey

_END, _PASSWORD, _SHEET, _STYLE, _FORMAT = 0x0A, 0x2F, 0x85, 0xE0, 0x41E
_SEVERAL_NUMBERS = 0xBD
# Formula, LabelSst, Number, Label, BoolErr, RK and RString all start with row, column and style.
_CELLS = {0x06, 0xFD, 0x203, 0x204, 0x205, 0x27E, 0xD6}
_EXCEL_97 = 0x600
_LAST_SECTOR = 0xFFFFFFFA  # greater numbers end a chain


class Locked(Exception):
    """The workbook has a password."""


def survey_xls(content: bytes) -> Survey:
    stream, survey = _workbook_stream(content), Survey()
    is_unicode = unpack_from("<H", stream, 4)[0] == _EXCEL_97
    codes, styles, sheets = {}, [], []
    for kind, data in _records(stream, 0):
        if kind == _PASSWORD:
            raise Locked
        if kind == _FORMAT:
            codes[unpack_from("<H", data)[0]] = _text(data[2:], 1 + is_unicode, is_unicode)
        elif kind == _STYLE:
            styles.append(unpack_from("<H", data, 2)[0])
        elif kind == _SHEET:
            sheets.append((_text(data[6:], 1, is_unicode), unpack_from("<I", data)[0]))
    patterns = {style: codes.get(code, "") for style, code in enumerate(styles)}
    for name, start in sheets:
        survey.start_sheet(name)
        for kind, data in _records(stream, start):
            if kind in _CELLS or kind == _SEVERAL_NUMBERS:
                row, column = unpack_from("<HH", data)
                for step, at in enumerate([4] if kind in _CELLS else range(4, len(data) - 2, 6)):
                    style = unpack_from("<H", data, at)[0]
                    survey.add(row, column + step, pattern=patterns.get(style, ""))
    return survey


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the kind and data of each record, from this offset to the end of its sheet."""
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        if kind == _END:
            return
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _text(data: bytes, length_size: int, has_flags: bool) -> str:
    length, start = int.from_bytes(data[:length_size], "little"), length_size + has_flags
    if has_flags and data[length_size] & 1:
        return data[start : start + 2 * length].decode("utf-16-le", "replace")
    return data[start : start + length].decode("latin-1")


def _workbook_stream(content: bytes) -> bytes:
    size = 1 << min(unpack_from("<H", content, 30)[0], 12)
    table_size, directory, _, least_size, small_table = unpack_from("<5I", content, 44)
    sectors = _cut(content[size:], size)
    # The header lists 109 sectors of the table, which is enough for 7 MB.
    table = _numbers(b"".join(sectors[n] for n in _numbers(content[76:512])[:table_size]))
    entries = _cut(_chain(sectors, table, directory), 128)
    streams = {
        entry[:64].decode("utf-16-le", "replace").partition("\0")[0]: unpack_from("<II", entry, 116)
        for entry in entries
    }
    if "EncryptedPackage" in streams:  # an xlsx workbook with a password
        raise Locked
    start, length = streams.get("Workbook") or streams["Book"]
    if length < least_size:  # a short stream lies in the root's own, in sectors of 64 bytes
        root = _chain(sectors, table, unpack_from("<I", entries[0], 116)[0])
        sectors, table = _cut(root, 64), _numbers(_chain(sectors, table, small_table))
    return _chain(sectors, table, start)[:length]


def _chain(sectors: Sequence[bytes], following: Sequence[int], number: int) -> bytes:
    found: list[bytes] = []
    while number <= _LAST_SECTOR:
        if len(found) > len(sectors):
            raise ValueError("The sectors form a circle.")
        found.append(sectors[number])
        number = following[number]
    return b"".join(found)


def _cut(content: bytes, size: int) -> list[bytes]:
    return [content[at : at + size] for at in range(0, len(content), size)]


def _numbers(content: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", content)]
