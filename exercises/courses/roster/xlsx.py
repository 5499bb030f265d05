"""Survey an xlsx workbook: how far its cells reach, and their number formats."""

import posixpath
from collections.abc import Iterator, Mapping

from exercises.courses.roster.survey import Survey, elements


def survey_xlsx(parts: Mapping[str, bytes]) -> Survey:
    survey, patterns = Survey(), _patterns(parts.get("xl/styles.xml"))
    strings = parts.get("xl/sharedStrings.xml")
    lengths = [len("".join(one.itertext())) for _, one in elements(strings, "si")]
    for name, path in _visible_sheets(parts):
        survey.start_sheet(name)
        row = 0
        for _, line in elements(parts[path], "row"):
            row, column = int(line.get("r", row + 1)), 0
            for cell in line:
                at, column = _place(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
                if len(cell):
                    value = cell.findtext("{*}v") or ""
                    length = lengths[int(value)] if value and cell.get("t") == "s" else 0
                    survey.add(at - 1, column - 1, length, patterns.get(cell.get("s", "0"), ""))
    return survey


def _visible_sheets(parts: Mapping[str, bytes]) -> Iterator[tuple[str, str]]:
    """Yield each visible sheet's name, and the path of its part."""
    links = elements(parts["xl/_rels/workbook.xml.rels"], "Relationship")
    targets = {link.attrib["Id"]: link.attrib["Target"] for _, link in links}
    paths = {path.casefold(): path for path in parts}
    for _, sheet in elements(parts["xl/workbook.xml"], "sheet"):
        if sheet.get("state", "visible") == "visible":
            link = next(value for key, value in sheet.items() if key.endswith("}id"))
            path = posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
            yield sheet.attrib["name"], paths[path.casefold()]


def _patterns(styles: bytes | None) -> dict[str, str]:
    """Return the custom number formats, by the number of each cell style that has one."""
    codes: dict[str | None, str] = {}
    for tag, table in elements(styles, "numFmts", "cellXfs"):
        if tag == "numFmts":
            codes = {code.get("numFmtId"): code.get("formatCode", "") for code in table}
        else:
            used = enumerate(style.get("numFmtId") for style in table)
            return {str(number): codes[code] for number, code in used if code in codes}
    return {}


def _place(reference: str) -> tuple[int, int]:
    """Return a cell's row and column, counted from 1.

    >>> _place("AB12")
    (12, 28)
    """
    letters, column = reference.rstrip("0123456789"), 0
    for letter in letters[:8].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]), column
