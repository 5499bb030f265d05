"""The formats of a class list. LibreOffice 7.4 saved the xls and ods files, from `FRENCH`.

Their student numbers are numbers with the format 000000, and their second sheet is hidden.
"""

from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.courses.roster.files import read_sheets
from exercises.courses.roster.sheets import Unreadable
from hydraulics_site.heavy_work.pool import TEACHERS
from hydraulics_site.heavy_work.process import WorkerLost
from tests.class_lists import workbook
from tests.exercises.courses.test_roster import FRENCH, READ, reading, rezipped, students

SAVED = Path(__file__).with_name("saved_by_libreoffice")
XLS, ODS, FAR = ((SAVED / name).read_bytes() for name in ("list.xls", "list.ods", "far.xls"))


def tagged(row_tag, cell, rows=FRENCH):
    return "".join(f"<{row_tag}>{''.join(map(cell.format, row))}</{row_tag}>" for row in rows)


def ods(rows, kind="spreadsheet", manifest="<manifest/>"):
    spaces = " ".join(
        f'xmlns:{one}="urn:oasis:names:tc:opendocument:xmlns:{one}:1.0"'
        for one in ("office", "table", "text")
    )
    with ZipFile(file := BytesIO(), "w") as archive:
        archive.writestr("mimetype", f"application/vnd.oasis.opendocument.{kind}")
        archive.writestr("META-INF/manifest.xml", manifest)
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet><table:table>"
            f"{rows}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


def repeated(rows, columns, text="x"):
    return ods(
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell '
        f'table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell>'
        "</table:table-row>"
    )


@pytest.mark.parametrize("content", [XLS, ODS], ids=["xls", "ods"])
def test_a_workbook_keeps_its_zeros_its_lines_and_its_hidden_sheet_hidden(content):
    assert [sheet.name for sheet in read_sheets(content)] == ["Inscrits é"]
    assert reading(content).students == {4: (*READ[0], ""), 5: (*READ[1], "")}


@pytest.mark.parametrize(
    "content",
    [
        ods(tagged("table:table-row", "<table:table-cell><text:p>{}</text:p></table:table-cell>")),
        f"<html><style>td {{}}</style><table>{tagged('tr', '<td><b>{}</b>&nbsp;')}".encode(
            "cp1252"
        ),
        f"<table><tr><td>L3</table><table>{tagged('tr', '<td>{}</td>')}</table>".encode("utf-16"),
        '<?xml version="1.0"?><Workbook><Worksheet ss:Name="L3"><Table>'
        + tagged("Row", '<Cell><Data ss:Type="String">{}</Data></Cell>')
        + "</Table></Worksheet></Workbook>",
    ],
    ids=["bare ods", "web page", "second table", "2003 XML"],
)
def test_what_systems_write_in_place_of_a_workbook(content):
    assert students(content) == READ


@pytest.mark.parametrize(
    "rows",
    [
        "<tr><td rowspan=2>TD1<td>Ada<br>Lovelace<td>1<tr><td>Blaise Pascal<td>2"
        "<tr><td><td colspan=2>Henry Darcy",
        '<Row><Cell ss:MergeDown="1">TD1</Cell><Cell>Ada Lovelace<Comment>?</Comment></Cell>'
        '<Cell>1</Cell></Row><Row><Cell ss:Index="2">Blaise Pascal</Cell><Cell>2</Cell></Row>'
        '<Row><Cell ss:Index="2">Henry Darcy</Cell></Row>',
    ],
)
def test_merged_and_skipped_cells_shift_nothing(rows):
    assert students(f"<table><tr><th>Group<th>Name<th>Student ID{rows}</table>") == [
        ("Ada", "Lovelace", "", "1", "TD1"),
        ("Blaise", "Pascal", "", "2", "TD1"),
        ("Henry", "Darcy", "", "", ""),
    ]


def test_an_error_in_a_workbook_is_not_an_empty_cell():
    [bad] = reading(workbook([["Name", "Student ID"], ["Ada Lovelace", "#N/A"]])).bad_rows
    assert "#N/A" in bad.cause("en")


def one_text_everywhere():
    rows = b"<row>" + b'<c t="s"><v>0</v></c>' * 2000 + b"</row></sheetData>"
    book = rezipped(workbook([]), "sheet1.xml", lambda xml: xml.replace(b"</sheetData>", rows))
    with ZipFile(file := BytesIO(book), "a") as archive:
        archive.writestr("xl/sharedStrings.xml", f"<sst><si><t>{'a' * 30_000}</t></si></sst>")
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (FAR, "too large"),  # its third cell is IV65000
        (repeated(10**6, 10**4), "too large"),
        (repeated(1000, 100, "a" * 1000), "too large"),
        (one_text_everywhere(), "too large"),
        (workbook(*[[["Name"]]] * 51), "too large"),
        (b"<table>" * 51, "too large"),
        (b"<table><tr><td colspan=9999><td colspan=9999><td>a", "too large"),
        (XLS[:3000], "damaged"),
        (rezipped(ODS, "content.xml", lambda xml: xml[:-500]), "damaged"),
        (XLS.replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x01\x00"), "password"),
        (ods("", manifest="<manifest:encryption-data/>"), "password"),
        (ods("", kind="text"), "neither a CSV"),
        (b"<html><p>Your session has expired.</p></html>", "neither a CSV"),
    ],
    ids=range(13),
)
def test_a_workbook_that_cannot_be_read_is_refused_with_the_cause(content, cause):
    with pytest.raises(Unreadable, match=cause):
        read_sheets(content)


def test_a_workbook_that_ends_its_worker_is_damaged(monkeypatch):
    def lose(*arguments):
        raise WorkerLost

    monkeypatch.setattr(TEACHERS, "run", lose)
    with pytest.raises(Unreadable, match="damaged"):
        read_sheets(XLS)
    with pytest.raises(WorkerLost):
        read_sheets(b"Name\nAda Lovelace")


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(8, len(XLS) - 1), st.integers(0, 255))
def test_a_wrong_byte_in_an_xls_gives_sheets_or_a_cause(place, byte):
    try:
        assert read_sheets(XLS[:place] + bytes([byte]) + XLS[place + 1 :])
    except Unreadable as refusal:
        assert refusal.message("fr")
