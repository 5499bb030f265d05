"""Read the students of a sheet, and say why each other row is not one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from exercises.courses.roster.columns import Layout, field_named, is_login
from exercises.courses.roster.layouts import header_layout
from exercises.courses.roster.left_out import OtherRows
from exercises.courses.roster.sheets import (
    DAMAGE,
    EMAIL,
    MAX_ROWS,
    MAX_SHEETS,
    TOO_LARGE,
    Row,
    Sheet,
    plain_number,
    plain_words,
)
from exercises.courses.roster.side_by_side import tables_in
from solver.text import Text

LONGEST = {"first_name": 150, "last_name": 150, "email": 254, "student_id": 64}
LONGEST |= {"group": 100, "second_group": 100}

# A student's place in a sheet is their line, plus this for each table to the left of theirs.
NEXT_TABLE = 100_000_000

_NAME_AND_ADDRESS = re.compile(r"([^<>@]*)<([^<>]*)>|([^<>@]*\s|)([^<>@\s]+@[^<>\s]+)")
_ROUNDED = re.compile(r"\d[.,]\d+E\+?\d+|\dE\+\d+", re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([=+\-@\d].*)""")  # how exports stop Excel from computing
_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?])")
_BARE_GROUP = re.compile(r"\d+\w?|\w\d*")
_SUFFIX = r"(Jr|Sr|II|III|IV)\.?"
_NOTHING = {*"-–—_.", "n/a", "no group", "no groups", "aucun groupe", "pas de groupe"}

_NO_NAME = Text("There is no name.", "Il n’y a pas de nom.")
_NOT_A_STUDENT = Text(
    "“{text}” does not look like a student: give both names, an e-mail address or a number.",
    "« {text} » ne semble pas désigner un étudiant : donnez le nom et le prénom, une adresse "
    "électronique ou un numéro.",
)
_NOT_A_NAME = Text(
    "“{text}” is not a name. Check the columns.",
    "« {text} » n’est pas un nom. Vérifiez les colonnes.",
)
_BAD_EMAIL = Text(
    "“{text}” is not an e-mail address.", "« {text} » n’est pas une adresse électronique."
)
_LOST_DIGITS = Text(
    "A spreadsheet rounded the student number to {text}. Format that column as text, and paste "
    "the numbers again.",
    "Un tableur a arrondi le numéro d’étudiant en {text}. Mettez cette colonne au format texte et "
    "collez de nouveau les numéros.",
)
_TOO_LONG = Text(
    "“{text}…” is longer than {most} characters.", "« {text}… » dépasse {most} caractères."
)
_DAMAGED = Text(
    "“{text}” has a character that cannot be read. Type it again.",
    "« {text} » contient un caractère illisible. Saisissez-le de nouveau.",
)
_FORMULA = Text(
    "A cell holds the spreadsheet error {text}.", "Une cellule contient l’erreur de tableur {text}."
)
_TOO_WIDE = Text(
    "It has more cells than the header, so its columns may have shifted. Look for a stray "
    "separator, or give the last column a header.",
    "Elle a plus de cellules que l’en-tête : ses colonnes sont peut-être décalées. Cherchez un "
    "séparateur en trop, ou donnez un titre à la dernière colonne.",
)
NEW_HEADER = Text("The header of another table.", "L’en-tête d’un autre tableau.")
_REPEATS = {
    "student_id": Text(
        "Line {line} has the same student number.", "La ligne {line} a le même numéro d’étudiant."
    ),
    "email": Text(
        "Line {line} has the same e-mail address.",
        "La ligne {line} a la même adresse électronique.",
    ),
    "name": Text(
        "Line {line} has the same name. If they are two people, give each a number or an address.",
        "La ligne {line} a le même nom. S’il s’agit de deux personnes, donnez à chacune un numéro "
        "ou une adresse.",
    ),
}


class Student(NamedTuple):
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    student_id: str = ""
    group: str = ""
    second_group: str = ""

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    def marks(self) -> dict[str, str]:
        """Return what identifies the student, surest first, in forms that survive retyping.

        >>> Student("Éva", "LE GOFF", student_id="0042").marks()
        {'student_id': '42', 'name': 'eva goff le'}
        """
        number = plain_number(self.student_id).replace(" ", "").casefold()
        marks = {
            "student_id": number.lstrip("0") or number[:1],
            "email": self.email.casefold(),
            "name": " ".join(sorted(plain_words(self.name))) or self.name,
        }
        return {kind: mark for kind, mark in marks.items() if mark}


def told_apart(one: dict[str, str], other: dict[str, str]) -> bool:
    """Whether two people's marks have different numbers, or else different addresses."""
    for kind in ("student_id", "email"):
        if kind in one and kind in other:
            return one[kind] != other[kind]
    return False


class OtherRow(NamedTuple):
    line: int
    text: str
    cause: Text


@dataclass
class Reading:
    students: dict[int, Student] = field(default_factory=dict)  # by place
    bad_rows: list[OtherRow] = field(default_factory=list)  # may be students, and need mending
    left_out: list[OtherRow] = field(default_factory=list)  # are not students


def read_students(sheet: Sheet, layout: Layout, *, needs_names: bool = True) -> Reading:
    """Read a sheet's rows. Unless it `needs_names`, a number or an address will do for one."""
    reading, seen = Reading(), _Seen()
    tables, rows_left = tables_in(sheet, layout), MAX_ROWS
    for number, (table, columns) in enumerate(tables if layout.side_by_side else tables[:1]):
        if (rows_left := rows_left - len(table.rows)) < 0:
            titles = " · ".join(table.cells_at(layout.header))[:200]
            reading.bad_rows.append(OtherRow(layout.header, titles, TOO_LARGE))
            break
        start = number * NEXT_TABLE
        _read_table(table, Layout(layout.header, columns), start, reading, seen, needs_names)
    return reading


def _read_table(
    sheet: Sheet, layout: Layout, start: int, reading: Reading, seen: "_Seen", needs_names: bool
) -> None:
    header, rows = sheet.cells_at(layout.header), sheet.below(layout.header)
    width = _usual_width(header, rows) if header and not sheet.name else sheet.width
    others = OtherRows(sheet, header)
    headers_left = MAX_SHEETS if header else 0
    for row in rows:
        if row.cells == header:  # it is repeated on each printed page
            continue
        text = " · ".join(filter(None, row.cells))[:200]
        student = _student(row, layout, header)
        if headers_left and (below := _next_table(sheet, row, student)):
            headers_left -= 1
            layout, header, width = below, row.cells, max(width, len(row.cells))
            others = OtherRows(sheet, header)
            reading.left_out.append(OtherRow(row.line, text, NEW_HEADER))
        elif reason := others.reason(row, student.name, student.student_id):
            reading.left_out.append(OtherRow(row.line, text, reason))
        elif cause := (
            _TOO_WIDE if len(row.cells) > width else next(_faults(student, needs_names), None)
        ):
            reading.bad_rows.append(OtherRow(row.line, text, cause))
        elif repeat := seen.add(row.line, student):
            reading.bad_rows.append(OtherRow(row.line, text, repeat))
        else:
            reading.students[start + row.line] = student


def _next_table(sheet: Sheet, row: Row, student: Student) -> Layout | None:
    """Return the layout of a table below the first, if this row is its header."""
    if not any(field_named(text) for text in (student.name, *student[:2]) if text):
        return None
    # A header has no address or number, whereas a student may be called Last or Mail.
    if EMAIL.fullmatch(student.email) or student.student_id.isdigit():
        return None
    layout = header_layout(Sheet("", [row, *sheet.below(row.line)[:50]]), row)
    return layout if layout.has_names and len(layout.columns) > 1 else None


def _usual_width(header: list[str], rows: list[Row]) -> int:
    """Return how many cells a row may have: as many as the header, unless most rows have more."""
    widths = sorted(len(row.cells) for row in rows)
    return max(len(header), widths[(len(widths) - 1) // 2] if len(widths) > 2 else 0)


class _Seen:
    def __init__(self) -> None:
        self.lines: dict[tuple[str, str], list[tuple[int, dict[str, str]]]] = {}

    def add(self, line: int, student: Student) -> Text | None:
        """Note a student, or else return how they repeat an earlier one."""
        marks = student.marks()
        for kind, mark in marks.items():
            for earlier, others in self.lines.get((kind, mark), []):
                if kind != "name" or not told_apart(marks, others):
                    return _REPEATS[kind].fill(line=earlier)
        for pair in marks.items():
            self.lines.setdefault(pair, []).append((line, marks))
        return None


def _student(row: Row, layout: Layout, header: list[str]) -> Student:
    cells = {name: _value(row.cell(index)) for name, index in layout.columns.items()}
    first, last = cells.get("first_name", ""), cells.get("last_name", "")
    whole, address = name_and_address(cells.get("full_name") or cells.get("reversed_name", ""))
    if whole and not (first and last):
        first, last = split_name(whole, last_first=not cells.get("full_name"))
    email = cells.get("email", "")
    if bracketed := re.fullmatch(r"[^<>@]*<([^<>]*)>", email):
        email = bracketed[1]
    if email and "@" not in email and is_login(Row(0, header).cell(layout.columns["email"])):
        email = ""
    email = (email or address).removeprefix("mailto:")
    number = plain_number(cells.get("student_id", ""))
    second = cells.get("second_group", "")
    if _BARE_GROUP.fullmatch(second):  # tutorial 1 and lab 1 are two groups
        second = f"{Row(0, header).cell(layout.columns['second_group'])} {second}".strip()
    return Student(first, last, email, number, cells.get("group", ""), second)


def name_and_address(cell: str) -> tuple[str, str]:
    """Split a cell that may hold an address after a name, as a mail's recipient does.

    >>> name_and_address('"Lovelace, Ada" <ada@example.org>'), name_and_address("Ada")
    (('Lovelace, Ada', 'ada@example.org'), ('Ada', ''))
    """
    if not (found := _NAME_AND_ADDRESS.fullmatch(cell)):
        return cell, ""
    return (found[1] or found[3] or "").strip(" \"',;"), found[2] or found[4] or ""


def _value(cell: str) -> str:
    if kept := _KEPT_AS_TEXT.fullmatch(cell):
        cell = (kept[1] or kept[2] or "").strip()
    # Brightspace writes #0042, so that Excel keeps the zeros.
    if not _ERROR.fullmatch(cell) and not cell.startswith("##"):
        cell = cell.removeprefix("#").strip()
    return "" if cell.casefold() in _NOTHING else cell


def _faults(student: Student, needs_name: bool) -> Iterator[Text]:
    for name, text in student._asdict().items():
        if len(text) > LONGEST[name]:
            yield _TOO_LONG.fill(text=text[:30], most=LONGEST[name])
        if DAMAGE in text:
            yield _DAMAGED.fill(text=text)
        if _ERROR.fullmatch(text):
            yield _FORMULA.fill(text=text)
    if not student.name and (needs_name or not (student.email or student.student_id)):
        yield _NO_NAME
    if student.name and (EMAIL.search(student.name) or not any(map(str.isalpha, student.name))):
        yield _NOT_A_NAME.fill(text=student.name)
    if student.email and not EMAIL.fullmatch(student.email):
        yield _BAD_EMAIL.fill(text=student.email)
    if _ROUNDED.fullmatch(student.student_id):
        yield _LOST_DIGITS.fill(text=student.student_id)
    # A total or a date below the list must not become an account.
    is_named = student.first_name and student.last_name and not re.search(r"[\d:]", student.name)
    if not (is_named or student.email or student.student_id):
        yield _NOT_A_STUDENT.fill(text=student.name)


def is_in_capitals(word: str) -> bool:
    """Tell whether a word is written as a last name may be. An initial or a suffix is not."""
    return word.isupper() and len(word) > 1 and "." not in word and not re.fullmatch(_SUFFIX, word)


def split_name(whole: str, *, last_first: bool = False) -> tuple[str, str]:
    """Split a full name into first and last. A comma or capitals mark the last, else the order.

    >>> split_name("LE GOFF Marie Anne"), split_name("de Prony, Gaspard")
    (('Marie Anne', 'LE GOFF'), ('Gaspard', 'de Prony'))
    >>> split_name("Gaspard de Prony"), split_name("de Prony Gaspard", last_first=True)
    (('Gaspard', 'de Prony'), ('Gaspard', 'de Prony'))
    >>> split_name("John A. Smith III")
    ('John A.', 'Smith III')
    """
    if "," in whole:
        last, _, first = whole.partition(",")
        if suffix := re.match(rf"\s*{_SUFFIX},", first):  # King, Jr., Martin
            last, first = f"{last}, {suffix[0].strip(' ,')}", first[suffix.end() :]
        return first.strip(), last.strip()
    words = whole.split()
    capitals = [is_in_capitals(word) for word in words]
    firsts = [i for i, word in enumerate(words) if not capitals[i] and word[0].isupper()]
    if not (any(capitals) and firsts):
        firsts = [] if len(words) == 1 else [len(words) - 1 if last_first else 0]
        while not last_first and 0 < len(firsts) < len(words) - 1 and words[len(firsts)][1:] == ".":
            firsts.append(len(firsts))  # a middle initial
    first = " ".join(words[i] for i in firsts)
    return first, " ".join(word for i, word in enumerate(words) if i not in firsts)
