"""Guess which row of a class list is the header, and what each column holds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from exercises.courses.roster.sheets import MAX_COLUMNS, Sheet, plain_words

_ROWS_ABOVE_A_HEADER = 30
_SMALL_WORDS = {"d", "de", "du", "l", "la", "of", "the", "et", "and", "s"}

# Within a field, the likelier header comes first. "name" is a last name beside a first name, and
# otherwise a full one.
_HEADERS = {
    "first_name": """first name, given name, forename, prénom, prénom usuel, prénom étudiant,
        student first name, first names, given names, forenames, prénoms, premier prénom, first,
        prénom 1, preferred name""",
    "last_name": """last name, surname, family name, nom de famille, nom d'usage, nom usuel,
        nom patronymique, nom de naissance, student last name, student surname, last""",
    "name": "nom, name, noms, nom étudiant, nom élève, student name",
    "full_name": """full name, nom complet, prénom nom, first name last name, first name surname,
        first and last name, display name, student, étudiant, étudiante, étudiant(e), élève,
        students, étudiants, élèves, participant, apprenant""",
    "reversed_name": """nom prénom, nom prénoms, noms prénoms, last name first name,
        surname first name, sortable name""",
    "email": """email, email address, adresse de courriel, courriel, adresse email, adresse mail,
        adresse électronique, mail, mél, adresse mél, mail address, student email, email étudiant,
        mail étudiant, courriel étudiant, email institutionnel, mail institutionnel,
        courriel institutionnel, email universitaire, mail universitaire, courrier électronique""",
    "student_id": """student id, student number, numéro étudiant, n° étudiant, no étudiant,
        num étudiant, id number, numéro d'identification, code étudiant, id étudiant,
        identifiant étudiant, student no, student id number, matricule, numéro de matricule,
        matriculation number, registration number, numéro d'inscription, code apogée, n° apogée,
        numéro apogée, cod_etu, code nip, nip, sis user id, code permanent, ine, code ine, n° ine,
        numéro, id""",
    "group": """group, groupe, groups, groupes, groupe de TD, groupe TD, TD, group1, group name,
        nom du groupe, tutorial group, groupe de TP, groupe TP, TP, lab group, gr, grp, section,
        classe, class""",
}
FIELDS = tuple(field for field in _HEADERS if field != "name")


class Layout(NamedTuple):
    header: int  # its line, or 0 where there is none
    columns: dict[str, int]  # by field, counted from 0

    @property
    def has_names(self) -> bool:
        return any(field.endswith("name") for field in self.columns)


def _key(header: str) -> str:
    words = plain_words(re.sub("[°º]", " ", header[:80]))
    return "".join(word for word in words if word not in _SMALL_WORDS)


_KNOWN = {
    _key(header): (rank, field)
    for field, headers in _HEADERS.items()
    for rank, header in enumerate(headers.split(","))
}


def columns_in_header(cells: Sequence[str]) -> dict[str, int]:
    """Map each field to the column that names it, taking this row as the header.

    >>> columns_in_header(["NOM", "Né le", "Prénom"]), columns_in_header(["Nom"])
    ({'first_name': 2, 'last_name': 0}, {'full_name': 0})
    """
    columns: dict[str, int] = {}
    matches = [(_match(cell), index) for index, cell in enumerate(cells[:MAX_COLUMNS])]
    for (_, field), index in sorted((match, index) for match, index in matches if match):
        columns.setdefault(field, index)
    if (name := columns.pop("name", None)) is not None:
        columns.setdefault("last_name" if "first_name" in columns else "full_name", name)
    if "first_name" in columns and "last_name" in columns:
        columns.pop("full_name", None)
        columns.pop("reversed_name", None)
    elif "reversed_name" in columns:
        columns.pop("full_name", None)
    return columns


def _match(header: str) -> tuple[int, str] | None:
    return _KNOWN.get(_key(header)) or _KNOWN.get(_key(header.partition("(")[0]))


def guess_layout(sheet: Sheet) -> Layout:
    """Guess the header and the columns, from the row that names most columns.

    A title such as "Groupe ; TD1" names fewer.
    """
    layouts = [
        Layout(row.line, columns_in_header(row.cells)) for row in sheet.rows[:_ROWS_ABOVE_A_HEADER]
    ]
    none = Layout(0, {})
    best = max(layouts, key=lambda layout: (layout.has_names, len(layout.columns)), default=none)
    _prefer_filled_last_names(sheet, best)
    return best if best.has_names or len(best.columns) > 1 else none


def _prefer_filled_last_names(sheet: Sheet, layout: Layout) -> None:
    """Of several last-name columns, put the most filled one in the layout.

    A registrar fills "nom d'usage" only for those who have one, beside everyone's birth name.
    """
    header = next((row.cells for row in sheet.rows if row.line == layout.header), ())
    matches = [(_match(cell), index) for index, cell in enumerate(header[:MAX_COLUMNS])]
    ranked = sorted((match, index) for match, index in matches if match and match[1] == "last_name")
    rows = [row.cells for row in sheet.rows if row.line > layout.header]
    if len(ranked) > 1:
        layout.columns["last_name"] = max(
            (index for _, index in ranked),
            key=lambda index: sum(index < len(cells) and bool(cells[index]) for cells in rows),
        )
