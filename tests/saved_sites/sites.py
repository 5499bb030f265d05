"""The saved sites, and how to tell that one has come through whole."""

import gzip
import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from tests.server import gradeline

HERE = Path(__file__).parent
SITES = sorted(path.parent.name for path in HERE.glob("*/pages.json"))
BACKUPS = sorted(path.parent.name for path in HERE.glob("*/backup.zip"))
FIRST = "0.1.0"

# With no server: its jobs would clear the saved visitor, who is long past their time.
_OPEN_PAGES = """
import json, pathlib, django.test
notes = json.loads(pathlib.Path({path!r}).read_text(encoding="utf-8"))
client = django.test.Client()
for page in notes["pages"]:
    client.cookies["sessionid"] = page["session"]
    response = client.get(page["url"], follow=True)
    assert response.status_code == 200 and "sign-in" not in response.request["PATH_INFO"], page
    content = response.getvalue().decode(errors="replace")
    assert [text for text in page["shows"] if text not in content] == [], page
assert django.test.Client().login(username=notes["username"], password=notes["password"])
"""


def unpack(name, folder):
    folder.mkdir(exist_ok=True)
    content = gzip.decompress((HERE / name / "gradeline.sqlite3.gz").read_bytes())
    (folder / "gradeline.sqlite3").write_bytes(content)
    shutil.copy(HERE / name / "secret-key", folder)
    return folder


def assert_pages_open(name, folder, url=""):
    script = _OPEN_PAGES.format(path=str(HERE / name / "pages.json"))
    variables = {"DATABASE_URL": url, "GRADELINE_HOSTS": "testserver"}
    done = gradeline(folder, "manage", "shell", "-v0", "-c", script, **variables)
    assert done.returncode == 0, done.stderr


def contents(path):
    """Every row of an SQLite file, by table, read with no help from Django."""
    with closing(sqlite3.connect(path)) as database:
        database.row_factory = sqlite3.Row
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        return {
            name: [_cells(row) for row in database.execute(f'SELECT * FROM "{name}"')]
            for (name,) in tables
        }


def rows_lost(before, after):
    """Rows that are gone or changed. Later releases may add columns, and revise the bank."""
    for table, rows in before.items():
        if table not in ("django_migrations", "sqlite_sequence"):
            for row in rows:
                # An upgrade works the search terms out again from the exercise's file.
                stored = {name: cell for name, cell in row.items() if name != "search_text"}
                kept = any(stored.items() <= other.items() for other in after.get(table, []))
                if not (kept or row.get("built_in")):
                    yield table, row


def _cells(row):
    cells = dict(row)
    for name, value in cells.items():
        if isinstance(value, str) and value.startswith(('{"', "[")) and name != "source":
            cells[name] = _json_or_text(value)  # PostgreSQL spells JSON in its own way
    return cells


def _json_or_text(text):
    try:
        return json.loads(text)
    except ValueError:
        return text
