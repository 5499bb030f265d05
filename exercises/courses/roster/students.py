"""Read the students of a sheet, and say why each other row is not one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from exercises.courses.roster.columns import Layout
from exercises.courses.roster.sheets import DAMAGE, Row, Sheet, plain_words
from solver.text import Refusal, Text

LONGEST = {"first_name": 150, "last_name": 150, "email": 254, "student_id": 64, "group": 100}

_EMAIL = re.compile(r"[\w.!#$%&'*+/=?^`{|}~-]+@[\w-]+(\.[\w-]+)+")
_ROUNDED = re.compile(r"\d[.,]\d+E\+?\d+|\dE\+\d+", re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([=+\-@\d].*)""")  # how exports stop Excel from computing
_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?])")
_NOTHING = {"-", "–", "—", "n/a", "no group", "no groups", "aucun groupe", "pas de groupe"}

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

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    def marks(self) -> dict[str, str]:
        """Return what identifies the student, surest first, in forms that survive retyping.

        >>> Student("Éva", "LE GOFF", student_id="0042").marks()
        {'student_id': '42', 'name': 'eva goff le'}
        """
        number = self.student_id.replace(" ", "").casefold()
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


class BadRow(NamedTuple):
    line: int
    text: str
    cause: Text


@dataclass
class Reading:
    students: dict[int, Student] = field(default_factory=dict)  # by line
    bad_rows: list[BadRow] = field(default_factory=list)


def read_students(sheet: Sheet, layout: Layout) -> Reading:
    header = next((row.cells for row in sheet.rows if row.line == layout.header), [])
    # A header is repeated on each printed page.
    rows = [row for row in sheet.rows if row.line > layout.header and row.cells != header]
    width = _usual_width(header, rows) if header and not sheet.name else sheet.width
    reading, seen = Reading(), _Seen()
    for row in rows:
        try:
            if len(row.cells) > width:
                raise Refusal(_TOO_WIDE)
            student = _student(row, layout)
            seen.add(row.line, student)
            reading.students[row.line] = student
        except Refusal as refusal:
            text = " · ".join(filter(None, row.cells))[:200]
            reading.bad_rows.append(BadRow(row.line, text, refusal.message))
    return reading


def _usual_width(header: list[str], rows: list[Row]) -> int:
    """Return how many cells a row may have: as many as the header, unless most rows have more."""
    widths = sorted(len(row.cells) for row in rows)
    return max(len(header), widths[(len(widths) - 1) // 2] if len(widths) > 2 else 0)


class _Seen:
    def __init__(self) -> None:
        self.lines: dict[tuple[str, str], list[tuple[int, dict[str, str]]]] = {}

    def add(self, line: int, student: Student) -> None:
        marks = student.marks()
        for kind, mark in marks.items():
            for earlier, others in self.lines.get((kind, mark), []):
                if kind != "name" or not told_apart(marks, others):
                    raise Refusal(_REPEATS[kind].fill(line=earlier))
        for pair in marks.items():
            self.lines.setdefault(pair, []).append((line, marks))


def _student(row: Row, layout: Layout) -> Student:
    cells = {name: _value(row, index) for name, index in layout.columns.items()}
    first, last = cells.get("first_name", ""), cells.get("last_name", "")
    whole = cells.get("full_name") or cells.get("reversed_name")
    if whole and not (first and last):
        first, last = split_name(whole, last_first=not cells.get("full_name"))
    email = cells.get("email", "").removeprefix("mailto:")
    if bracketed := re.fullmatch(r"[^<>@]*<([^<>]*)>", email):
        email = bracketed[1]
    student = Student(first, last, email, cells.get("student_id", ""), cells.get("group", ""))
    for cause in _faults(student):
        raise Refusal(cause)
    return student


def _value(row: Row, index: int) -> str:
    cell = row.cells[index] if index < len(row.cells) else ""
    if kept := _KEPT_AS_TEXT.fullmatch(cell):
        cell = (kept[1] or kept[2] or "").strip()
    return "" if cell.casefold() in _NOTHING else cell


def _faults(student: Student) -> Iterator[Text]:
    for name, text in student._asdict().items():
        if len(text) > LONGEST[name]:
            yield _TOO_LONG.fill(text=text[:30], most=LONGEST[name])
        if DAMAGE in text:
            yield _DAMAGED.fill(text=text)
        if _ERROR.fullmatch(text):
            yield _FORMULA.fill(text=text)
    if not student.name:
        yield _NO_NAME
    if _EMAIL.search(student.name) or not any(map(str.isalpha, student.name)):
        yield _NOT_A_NAME.fill(text=student.name)
    if student.email and not _EMAIL.fullmatch(student.email):
        yield _BAD_EMAIL.fill(text=student.email)
    if _ROUNDED.fullmatch(student.student_id):
        yield _LOST_DIGITS.fill(text=student.student_id)
    # A total or a date below the list must not become an account.
    is_named = student.first_name and student.last_name and not re.search(r"[\d:]", student.name)
    if not (is_named or student.email or student.student_id):
        yield _NOT_A_STUDENT.fill(text=student.name)


def split_name(whole: str, *, last_first: bool = False) -> tuple[str, str]:
    """Split a full name into first and last. A comma or capitals mark the last, else the order.

    >>> split_name("LE GOFF Marie Anne"), split_name("de Prony, Gaspard")
    (('Marie Anne', 'LE GOFF'), ('Gaspard', 'de Prony'))
    >>> split_name("Gaspard de Prony"), split_name("de Prony Gaspard", last_first=True)
    (('Gaspard', 'de Prony'), ('Gaspard', 'de Prony'))
    """
    if "," in whole:
        last, _, first = whole.partition(",")
        return first.strip(), last.strip()
    words = whole.split()
    capitals = [word.isupper() and len(word) > 1 and "." not in word for word in words]
    firsts = [i for i, word in enumerate(words) if not capitals[i] and word[0].isupper()]
    if not (any(capitals) and firsts):
        firsts = [] if len(words) == 1 else [len(words) - 1 if last_first else 0]
    first = " ".join(words[i] for i in firsts)
    return first, " ".join(word for i, word in enumerate(words) if i not in firsts)
