"""Strip a workbook of its styles, but for their number formats.

Years of pasting leave hundreds of thousands, and openpyxl builds objects for each.
"""

import re
from xml.etree.ElementTree import Element, SubElement, tostring

_STYLES = "xl/styles.xml"
_USUAL_BYTES = 100_000
_CELL_STYLE = re.compile(rb"""(<(?:\w{1,20}:)?c\s(?:[^<>]*?\s)?s=["'])(\d{1,9})""")


def with_few_styles(parts: dict[str, bytes]) -> dict[str, bytes]:
    """Rewrite a workbook's parts with one style to each number format. Cells show the same."""
    if len(parts.get(_STYLES, b"")) <= _USUAL_BYTES:
        return parts
    from openpyxl.xml.functions import fromstring  # slow to import, and seldom needed

    old = fromstring(parts[_STYLES])
    formats = [style.get("numFmtId", "0") for style in old.iterfind("{*}cellXfs/{*}xf")]
    ranks = {one: rank for rank, one in enumerate(dict.fromkeys(formats))}
    new = Element("styleSheet")
    codes, styles = SubElement(new, "numFmts"), SubElement(new, "cellXfs")
    for code in old.iterfind("{*}numFmts/{*}numFmt"):
        if code.get("numFmtId") in ranks:
            SubElement(codes, "numFmt", dict(code.attrib))
    for one in ranks:
        SubElement(styles, "xf", numFmtId=one)

    def renumbered(found: re.Match[bytes]) -> bytes:
        style = int(found[2])
        return found[1] + b"%d" % (ranks[formats[style]] if style < len(formats) else 0)

    cells = {name: _CELL_STYLE.sub(renumbered, content) for name, content in parts.items()}
    return cells | {_STYLES: tostring(new)}
