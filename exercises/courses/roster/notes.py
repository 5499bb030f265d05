"""Say what was guessed in reading a class list, where the guess could be wrong."""

from collections.abc import Iterator

from exercises.courses.roster import webwork
from exercises.courses.roster.columns import Layout
from exercises.courses.roster.contents import shows_order
from exercises.courses.roster.layouts import in_capitals, is_rank
from exercises.courses.roster.sheets import Row, Sheet
from exercises.courses.roster.side_by_side import spans_of, tables_in
from exercises.courses.roster.students import is_in_capitals, name_and_address, split_name
from solver.text import Text

_TABLES = Text(
    "There are {count} tables side by side, from columns {starts}. All are read.",
    "Il y a {count} tableaux côte à côte, à partir des colonnes {starts}. Tous sont lus.",
)
_FIRST_TABLE = Text(
    "There seem to be {count} tables side by side, from columns {starts}. Only the first is read.",
    "Il semble y avoir {count} tableaux côte à côte, à partir des colonnes {starts}. Seul le "
    "premier est lu.",
)
_RANK = Text(
    "The column “{title}” counts the rows, so it is not taken for student numbers.",
    "La colonne « {title} » numérote les lignes : elle n’est pas prise pour le numéro d’étudiant.",
)
_ORDER = Text(
    "Nothing shows which name is which. I read “{first}” as a first name and “{last}” as a last "
    "name: check the others.",
    "Rien ne distingue le nom du prénom. J’ai lu « {first} » comme prénom et « {last} » comme "
    "nom : vérifiez les autres.",
)
_CUT = Text(
    "Some names could be cut in two ways ({count} in all). I read “{first}” as a first name and "
    "“{last}” as a last name. To be sure, write each as Last name, First name.",
    "Certains noms peuvent se couper de deux façons ({count} en tout). J’ai lu « {first} » comme "
    "prénom et « {last} » comme nom. Pour lever le doute, écrivez Nom, Prénom.",
)


def notes_on(sheet: Sheet, layout: Layout) -> Iterator[Text]:
    header, rows = sheet.cells_at(layout.header), sheet.below(layout.header)
    if len(tables_in(sheet, layout)) > 1:
        spans = spans_of(header, layout.columns)
        starts = ", ".join(str(span.start + 1) for span in spans)
        note = _TABLES if layout.side_by_side else _FIRST_TABLE
        yield note.fill(count=len(spans), starts=starts)
    if "student_id" not in layout.columns:
        ranks = [at for at in range(len(header)) if is_rank(header, rows, at)]
        if ranks and any(row.cell(ranks[0]) for row in rows):
            yield _RANK.fill(title=header[ranks[0]])
    whole = layout.columns.get("full_name", layout.columns.get("reversed_name"))
    if order_is_unknown(sheet, layout) or (whole is not None and in_capitals(rows, whole)):
        names = [_names(row, layout) for row in rows]
        # The longest name is the likeliest to be cut in the wrong place.
        if whole_names := [pair for pair in names if all(pair)]:
            first, last = max(whole_names, key=lambda pair: " ".join(pair).count(" "))
            yield _ORDER.fill(first=first, last=last)
    elif whole is not None and not shows_order(rows, whole):
        doubtful = [row for row in rows if _has_two_cuts(name_and_address(row.cell(whole))[0])]
        if doubtful and not {"first_name", "last_name"} <= layout.columns.keys():
            first, last = _names(doubtful[0], layout)
            yield _CUT.fill(first=first, last=last, count=len(doubtful))


def _has_two_cuts(name: str) -> bool:
    """Tell whether a name could be cut elsewhere: Mary Ann Evans, or JJ Thomson beside LI Wei."""
    capitals = [word for word in name.split() if is_in_capitals(word)]
    is_short = all(len(word) == 2 for word in capitals)
    return "," not in name and is_short and (bool(capitals) or len(name.split()) > 2)


def order_is_unknown(sheet: Sheet, layout: Layout) -> bool:
    """Tell whether neither a header nor the cells show which names are the last names."""
    if layout.header or webwork.is_class_list(sheet):
        return False
    columns, rows = layout.columns, sheet.rows
    if "first_name" in columns and "last_name" in columns:
        is_marked = in_capitals(rows, columns["last_name"])
        return not is_marked or in_capitals(rows, columns["first_name"])
    whole = columns.get("full_name", columns.get("reversed_name"))
    if whole is None or any("<" in row.cell(whole) for row in rows):  # as a mail names people
        return False
    return not shows_order(rows, whole)


def _names(row: Row, layout: Layout) -> tuple[str, str]:
    cells = {field: row.cell(index) for field, index in layout.columns.items()}
    if whole := name_and_address(cells.get("full_name") or cells.get("reversed_name", ""))[0]:
        return split_name(whole, last_first="full_name" not in cells)
    return cells.get("first_name", ""), cells.get("last_name", "")


def unused_headers(sheet: Sheet, layout: Layout) -> list[str]:
    """Return the headers of the first table's columns that are not read."""
    header = tables_in(sheet, layout)[0][0].cells_at(layout.header)
    return [title for at, title in enumerate(header) if title and at not in layout.columns.values()]
