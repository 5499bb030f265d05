"""Recognise the rows that exports and teachers add to a class list, and that are no student's."""

import re

from exercises.courses.roster import webwork
from exercises.courses.roster.columns import header_key
from exercises.courses.roster.sheets import Row, Sheet, plain_words
from solver.text import Text

_ABOUT_MARKS = Text(
    "It describes the columns of marks.", "Cette ligne décrit les colonnes de notes."
)
_SUMMARY = Text(
    "A total, an average or a page’s footer.", "Un total, une moyenne ou un pied de page."
)
_TEST = Text("A test student.", "Un étudiant de test.")
_STAFF = Text("The role is “{role}”.", "Le rôle est « {role} ».")
_DROPPED = Text("Has dropped the course.", "A abandonné le cours.")
_COMMENT = Text("A comment.", "Un commentaire.")
_WEBWORK_STAFF = Text(
    "A teacher, a proctor or a guest in WeBWorK.",
    "Un enseignant, un surveillant ou un invité dans WeBWorK.",
)

# These are matched against words without case or accents.
_MARKS_LABEL = re.compile(
    r"(points possibles?|max(imum)? points|out of|bareme|note max(imale)?|coef(f|ficients?)?"
    r"|muted|manual posting( .*)?)( \d+)*"
)
_SUMMARY_LABEL = re.compile(
    r"""((class|course|group|section|overall|grand|sub|sous|note|\d+)\ )*
    (totals?|totaux|subtotal|averages?|mean|median|sum|count|minimum|maximum|min|max|std\ dev
      |standard\ deviation|moyennes?|mediane|somme|ecart\ type|effectifs?|nombre|nb|number
      |students|etudiants|inscrits|eleves)
    (\ (of|the|de|d|du|des|la|class|classe|group|groupe|promo|promotion|generale?|total|score|grade
      |students?|etudiants?|inscrits?|eleves?|[a-z]*\d\w*))*
    |(end\ of|fin\ (de|du))\ (la\ |the\ )?(report|list|file|liste|rapport|fichier|l\ edition)
    |page\ \d.*
    |(printed|generated|exported|downloaded|edite|imprime|exporte|genere)e?\ (on|at|by|le|par)\ .*
    """,
    re.VERBOSE,
)
_TEST_NAME = re.compile(
    r"(z*(test|demo|preview) z*(student|etudiant|user)|z*(student|etudiante?) (de |d )?"
    r"z*(test|demo|essai))|.* previewuser( .*)?"
)
_STUDENT_ROLE = re.compile("student|learner|etudiant|apprenant|eleve")
_OTHER_ROLE = re.compile(
    r"\b(teach|instructor|staff|ta\b|assistant|grader|designer|builder|observer|manager|guest|none"
    r"|prof|enseignant|tuteur|tutor|gestionnaire|observateur|concepteur|correcteur|invite)"
)


def _plain(text: str) -> str:
    return " ".join(plain_words(text))


class OtherRows:
    """Tells why a row of this sheet is not a student's."""

    def __init__(self, sheet: Sheet, header: list[str]) -> None:
        columns = {header_key(title): index for index, title in enumerate(header)}
        self.role = columns.get("role", columns.get("roles"))
        self.canvas_login, self.last_line = columns.get("sisloginid"), sheet.rows[-1].line
        self.is_webwork = webwork.is_class_list(sheet)

    def reason(self, row: Row, name: str, number: str) -> Text | None:
        """Return why the row is left out, given the name and number that were read in it."""
        if self.is_webwork and (reason := _in_webwork(row)):
            return reason
        role = "" if self.role is None else row.cell(self.role)
        if _OTHER_ROLE.search(_plain(role)) and not _STUDENT_ROLE.search(_plain(role)):
            return _STAFF.fill(role=role)
        if _TEST_NAME.fullmatch(_plain(name)) or self._is_student_view(row):
            return _TEST
        if (" " in name and re.search(r"\d{4}", number)) or any("@" in cell for cell in row.cells):
            return None  # someone may well be called Max Total
        first_cell = _plain(next(cell for cell in row.cells if cell))
        # A label may run over both columns of names, in either order.
        words = plain_words(name)
        labels = [" ".join(words[at:] + words[:at]) for at in range(min(len(words), 8))]
        if not any(map(str.isalpha, name)):
            labels = [first_cell]
        if any(map(_MARKS_LABEL.fullmatch, labels)):
            return _ABOUT_MARKS
        return _SUMMARY if any(map(_SUMMARY_LABEL.fullmatch, labels)) else None

    def _is_student_view(self, row: Row) -> bool:
        """Recognise Canvas's test student in any language: it is last, with a hash for a login."""
        if self.canvas_login is None or row.line != self.last_line:
            return False
        return bool(re.fullmatch("[0-9a-f]{40}", row.cell(self.canvas_login)))


def _in_webwork(row: Row) -> Text | None:
    status = row.cell(webwork.STATUS).casefold()
    if webwork.is_comment(row):
        return _COMMENT
    if status in webwork.DROPPED:
        return _DROPPED
    if re.fullmatch(r"practice\d+", row.cell(webwork.LOGIN)):
        return _TEST
    is_staff = status in ("p", "proctor", "o", "observer")
    return _WEBWORK_STAFF if is_staff or row.cell(webwork.PERMISSION) not in ("", "0") else None
