"""WeBWorK's class lists (.lst), whose columns have a fixed order and no header."""

import re

from exercises.courses.roster.columns import Layout, columns_in_header
from exercises.courses.roster.sheets import Row, Sheet

NUMBER, LAST, FIRST, STATUS, _, SECTION, RECITATION, EMAIL, LOGIN, _, PERMISSION = range(11)
DROPPED = {"d", "drop", "withdraw"}
_STATUSES = {"c", "current", "enrolled", "a", "audit", "o", "observer", "p", "proctor"} | DROPPED


def is_comment(row: Row) -> bool:
    return row.cells[0].startswith("#")


def is_class_list(sheet: Sheet) -> bool:
    rows = [row for row in sheet.rows[:200] if not is_comment(row)]
    if not rows or any(len(columns_in_header(row.cells)) > 1 for row in rows[:30]):
        return False
    return 2 * sum(map(_is_record, rows)) > len(rows)


def _is_record(row: Row) -> bool:
    status, email = row.cell(STATUS).casefold(), row.cell(EMAIL)
    has_status = status in _STATUSES or (not status and "@" in email)  # none means enrolled
    has_login = bool(re.fullmatch(r"[\w.@,-]+", row.cell(LOGIN)))
    return has_status and has_login and len(row.cells) <= 12 and (not email or "@" in email)


def layout_of(sheet: Sheet) -> Layout:
    has_sections = any(row.cell(SECTION) for row in sheet.rows if not is_comment(row))
    columns = {"student_id": NUMBER, "last_name": LAST, "first_name": FIRST, "email": EMAIL}
    return Layout(0, columns | {"group": SECTION if has_sections else RECITATION})


def without_passwords(sheet: Sheet) -> Sheet:
    """Empty the passwords of a WeBWorK list, so that they are neither stored nor shown."""
    if not is_class_list(sheet):
        return sheet
    rows = []
    for row in sheet.rows:
        permission = ["", row.cell(PERMISSION)] if row.cell(PERMISSION) else []
        rows.append(Row(row.line, row.cells[: LOGIN + 1] + permission))
    return sheet._replace(rows=rows)
