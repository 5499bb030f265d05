"""`gradeline roster FILE`: how a class list is read."""

import json
import sys
from pathlib import Path

from exercises.courses.roster.files import likeliest_sheet, sheets_in
from exercises.courses.roster.layouts import guess_layout
from exercises.courses.roster.notes import notes_on, order_is_unknown, unused_headers
from exercises.courses.roster.sheets import MAX_BYTES, Unreadable
from exercises.courses.roster.students import read_students


def roster(path: Path) -> int:
    """Print a JSON line per student. Returns 1 if the file, or any row of it, cannot be read."""
    try:
        with path.open("rb") as file:
            sheets = sheets_in(file.read(MAX_BYTES + 1))
    except OSError as error:
        return _complain(path, error.strerror or str(error))
    except Unreadable as refusal:
        return _complain(path, str(refusal))
    layouts = [guess_layout(sheet) for sheet in sheets]
    number = likeliest_sheet(layouts)
    sheet, layout = sheets[number], layouts[number]
    if not layout.has_names or order_is_unknown(sheet, layout):
        return _complain(
            path,
            "No header says where the first and last names are. Add one, such as "
            "“First name, Last name, Email, Student ID, Group”.",
        )
    if len(sheets) > 1:
        _complain(path, f"Of its {len(sheets)} sheets, only “{sheet.name}” is read.")
    if sheet.guessed_encoding not in ("", "Windows-1252"):
        _complain(path, f"Read as {sheet.guessed_encoding}. If accents are wrong, save as UTF-8.")
    for note in notes_on(sheet, layout):
        _complain(path, note("en"))
    if unused := unused_headers(sheet, layout):
        _complain(path, f"Columns that are not used: {', '.join(unused)}.")
    if (second := layout.columns.pop("second_group", None)) is not None:
        _complain(path, f"Column {second + 1} gives a second group, which is not printed here.")
    reading = read_students(sheet, layout)
    # Escaped where the terminal or the pipe could not carry every name.
    escaped = (sys.stdout.encoding or "").lower() != "utf-8"
    for student in reading.students.values():
        fields = {key: text for key, text in student._asdict().items() if key != "second_group"}
        print(json.dumps(fields, ensure_ascii=escaped))
    for row in reading.left_out:
        _complain(f"{path}:{row.line}", f"Left out: {row.text[:60]}. {row.cause('en')}")
    for row in reading.bad_rows:
        _complain(f"{path}:{row.line}", row.cause("en"))
    if not reading.students and not reading.bad_rows:
        return _complain(path, "There is no student below the header.")
    return 1 if reading.bad_rows else 0


def _complain(place: Path | str, cause: str) -> int:
    print(f"{place}: {cause}", file=sys.stderr)
    return 1
