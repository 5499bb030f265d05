"""The headers that class lists give their columns, and the field that each one names."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from exercises.courses.roster.sheets import MAX_COLUMNS, plain_words

_SMALL_WORDS = {"d", "de", "du", "l", "la", "of", "the", "et", "and", "s"}

# Within a field, the likelier header comes first. "name" is a last name beside a first name, and
# otherwise a full one.
_HEADERS = {
    "first_name": """first name, given name, forename, prénom, prénom usuel, prénom étudiant,
        student first name, first names, given names, forenames, prénoms, premier prénom, first,
        prénom 1, lib_pr1_ind, apoL_a03_prenom, student first, preferred name""",
    "last_name": """last name, surname, family name, nom de famille, nom d'usage, nom usuel,
        nom patronymique, nom de naissance, student last name, student surname, lib_nom_usu_ind,
        lib_nom_pat_ind, apoL_a02_nom, student last, last""",
    "name": "nom, name, noms, nom étudiant, nom élève, student name",
    "full_name": """full name, nom complet, prénom nom, first name last name, first name surname,
        first and last name, display name, student, étudiant, étudiante, étudiant(e), élève,
        students, étudiants, élèves, participant, apprenant""",
    "reversed_name": """nom prénom, nom prénoms, noms prénoms, last name first name,
        surname first name, sortable name, nom prénom étudiant""",
    "email": """email, email address, adresse de courriel, courriel, adresse email, adresse mail,
        adresse électronique, mail, mél, adresse mél, mail address, student email, email étudiant,
        mail étudiant, courriel étudiant, email institutionnel, mail institutionnel,
        courriel institutionnel, email universitaire, mail universitaire, courrier électronique""",
    "student_id": """student id, student number, numéro étudiant, n° étudiant, no étudiant,
        num étudiant, id number, numéro d'identification, code étudiant, id étudiant,
        identifiant étudiant, student no, student id number, matricule, numéro de matricule,
        matriculation number, registration number, numéro d'inscription, code apogée, n° apogée,
        numéro apogée, cod_etu, code nip, nip, apoL_a01_code, code etu, n° etu,
        num etu, numéro etu, no etu, sis user id, sis id, org defined id, uin, code permanent, ine,
        code ine, n° ine, numéro, id, n°, no, num, number""",
    "group": """group, groupe, groups, groupes, groupe de TD, groupe TD, TD, group1, group name,
        nom du groupe, tutorial group, groupe de TP, groupe TP, TP, lab group, gr, grp, section,
        sections, recitation, classe, class""",
}
FIELDS = (*(field for field in _HEADERS if field != "name"), "second_group")
# These name a second group only beside a first.
_SECOND_GROUPS = "second group, second groupe, group2, groupe de TP, groupe TP, TP, lab group, lab"


class Layout(NamedTuple):
    header: int  # its line, or 0 where there is none
    columns: dict[str, int]  # by field, counted from 0
    side_by_side: bool = False  # the tables to the right of these columns are read too

    @property
    def has_names(self) -> bool:
        return any(field.endswith("name") for field in self.columns)


@lru_cache(maxsize=4096)
def header_key(header: str) -> str:
    """Reduce a header to what its spellings share.

    >>> header_key("N° d’Étudiant"), header_key("Student #")
    ('netudiant', 'studentno')
    """
    words = plain_words(re.sub("[°º]", " ", re.sub(r"#$", " no", header[:80])))
    return "".join(word for word in words if word not in _SMALL_WORDS)


_KNOWN = {
    header_key(header): (rank, field)
    for field, headers in _HEADERS.items()
    for rank, header in enumerate(headers.split(","))
}


def columns_in_header(cells: Sequence[str]) -> dict[str, int]:
    """Map each field to the column that names it, taking this row as the header.

    >>> columns_in_header(["NOM", "Né le", "Prénom"]), columns_in_header(["Nom"])
    ({'first_name': 2, 'last_name': 0}, {'full_name': 0})
    """
    columns: dict[str, int] = {}
    matches = [(field_named(cell), index) for index, cell in enumerate(cells[:MAX_COLUMNS])]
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


def field_named(header: str) -> tuple[int, str] | None:
    """Return a header's rank among those of its field, and that field. None if it is unknown."""
    return _KNOWN.get(header_key(header)) or _KNOWN.get(header_key(header.partition("(")[0]))


def names_a_second_group(header: str) -> bool:
    return header_key(header) in map(header_key, _SECOND_GROUPS.split(","))


def is_login(header: str) -> bool:
    """Tell whether a header names a login, which is an e-mail address at some institutions."""
    logins = ("sisloginid", "loginid", "login", "uid", "username", "nomutilisateur", "identifiant")
    return header_key(header) in logins
