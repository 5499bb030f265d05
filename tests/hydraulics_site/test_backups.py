import json
import os
import shutil
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from zipfile import ZipFile

import pytest
from django.apps import apps

from hydraulics_site.backups.save import MANIFEST
from tests.remote import Remote
from tests.saved_sites.sites import FIRST, SITES, assert_pages_open, contents, rows_lost, unpack
from tests.server import gradeline, query, serving
from tests.student import TANK

LATEST = SITES[-1]
SQLITE = {"DATABASE_URL": ""}
NAMES = "SELECT username FROM accounts_user ORDER BY id"


def succeeds(folder, *arguments, **variables):
    done = gradeline(folder, *arguments, **variables)
    assert done.returncode == 0, done.stderr


def refusal(folder, *arguments, **variables):
    done = gradeline(folder, *arguments, **variables)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr
    return done.stderr


def altered(backup, path, name, change):
    with ZipFile(backup) as source, ZipFile(path, "w") as copy:
        for one in source.namelist():
            copy.writestr(one, change(source.read(one)) if one == name else source.read(one))
    return path


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A used site, whose accounts up to number 900 have since been erased."""
    folder = unpack(LATEST, tmp_path_factory.mktemp("original"))
    succeeds(folder, "manage", "migrate", **SQLITE)
    query(folder, "UPDATE sqlite_sequence SET seq = 900 WHERE name = 'accounts_user'", **SQLITE)
    query(
        folder,
        "UPDATE practice_marking SET topics = 'null', credit = 0.1 + 0.2 WHERE id = 1",
        **SQLITE,
    )
    succeeds(folder, "backup", folder / "backup.zip", **SQLITE)
    return folder


@pytest.mark.own_database
def test_a_backup_has_every_table_and_is_private(original):
    with ZipFile(original / "backup.zip") as archive:
        tables = json.loads(archive.read(MANIFEST))["tables"]
    assert set(tables) == {one._meta.db_table for one in apps.get_models(include_auto_created=True)}
    assert os.name == "nt" or (original / "backup.zip").stat().st_mode & 0o077 == 0


def test_a_site_goes_to_postgresql_and_back_with_every_cell(original, tmp_path, postgres_url):
    there, back = tmp_path / "there", tmp_path / "back"
    succeeds(there, "restore", original / "backup.zip", DATABASE_URL=postgres_url)
    succeeds(there, "backup", tmp_path / "there.zip", DATABASE_URL=postgres_url)
    succeeds(back, "restore", tmp_path / "there.zip", **SQLITE)
    before, after = (contents(folder / "gradeline.sqlite3") for folder in (original, back))
    assert list(rows_lost(before, after)) == list(rows_lost(after, before)) == []
    assert_pages_open(LATEST, back)
    for folder, url in ((there, postgres_url), (back, "")):
        script = "print(User.objects.create_user('new').pk)"
        done = gradeline(folder, "manage", "shell", "-v0", "-c", script, DATABASE_URL=url)
        assert done.stdout == "901\n"


def test_postgresql_knows_the_tables_as_soon_as_they_are_restored(original, tmp_path, postgres_url):
    succeeds(tmp_path, "restore", original / "backup.zip", DATABASE_URL=postgres_url)
    known = "SELECT reltuples FROM pg_class WHERE relname = 'homework_marking'"
    stored = query(original, "SELECT COUNT(*) FROM homework_marking", **SQLITE)
    assert query(tmp_path, known, DATABASE_URL=postgres_url) == stored != [(0,)]


def test_a_site_in_use_is_replaced_only_by_force_and_whole_or_not_at_all(original, tmp_path):
    backup, site = original / "backup.zip", tmp_path / "site"
    succeeds(site, "manage", "migrate")
    succeeds(site, "manage", "shell", "-c", "User.objects.create_user('resident')")
    assert "--force" in refusal(site, "restore", backup)

    def without_a_row(lines):
        return lines.partition(b"\n")[2]

    def from_the_future(manifest):
        return manifest.replace(b'"migrations": [', b'"migrations": [["practice", "9999_next"], ')

    (tmp_path / "cut.zip").write_bytes(backup.read_bytes()[:-100])
    faulty = {
        altered(backup, tmp_path / "a.zip", "practice_marking.jsonl", without_a_row): "damaged",
        altered(backup, tmp_path / "b.zip", MANIFEST, from_the_future): "newer release",
        tmp_path / "cut.zip": "damaged",
        tmp_path / "absent.zip": "Cannot read",
    }
    for path, cause in faulty.items():
        assert cause in refusal(site, "restore", path, "--force")
        assert query(site, NAMES) == [("resident",)]
    succeeds(site, "restore", backup, "--force")
    assert query(site, NAMES) == query(original, NAMES, **SQLITE)


@pytest.mark.own_database
def test_an_older_releases_backup_is_migrated(tmp_path):
    succeeds(unpack(FIRST, tmp_path / "old"), "backup", tmp_path / "old.zip", **SQLITE)
    succeeds(tmp_path / "new", "restore", tmp_path / "old.zip", **SQLITE)
    succeeds(tmp_path / "new", "manage", "migrate", "--check", **SQLITE)
    assert_pages_open(FIRST, tmp_path / "new")


def test_a_nul_does_not_keep_a_site_from_postgresql(original, tmp_path, postgres_url):
    site = shutil.copytree(original, tmp_path / "site")
    with closing(sqlite3.connect(site / "gradeline.sqlite3")) as database, database:
        database.execute("UPDATE practice_submission SET text = ?", ["a\0b"])
        database.execute("UPDATE practice_marking SET topics = ?", [json.dumps(["\0", r"\u0000"])])
    succeeds(site, "backup", site / "backup.zip", **SQLITE)
    succeeds(site, "restore", site / "backup.zip", DATABASE_URL=postgres_url)
    sql = "SELECT DISTINCT text, topics FROM practice_submission, practice_marking"
    assert query(site, sql, DATABASE_URL=postgres_url) == [("a\ufffdb", ["\ufffd", r"\u0000"])]


def test_a_backup_replaces_no_other_file_and_needs_a_site(original, tmp_path):
    assert "not a backup" in refusal(original, "backup", original / "gradeline.sqlite3", **SQLITE)
    assert "Cannot write" in refusal(original, "backup", tmp_path / "no" / "b.zip", **SQLITE)
    assert "no site" in refusal(tmp_path / "empty", "backup", tmp_path / "b.zip")
    assert [path.name for path in tmp_path.iterdir()] == ["empty"]


def test_a_backup_made_while_students_answer_is_of_one_instant(tmp_path):
    site, copy, stop = tmp_path / "site", tmp_path / "copy", threading.Event()
    with serving(site, GRADELINE_RATE_FACTOR="0") as address, ThreadPoolExecutor(3) as pool:

        def keep_answering(student):
            for n in range(5000):
                assert student.answer("v_B", f"{n} m/s").status == 200
                if stop.is_set():
                    return

        students = [Remote(address).open(TANK).answer("v_B", "10 m/s") for _ in range(3)]
        answering = pool.map(keep_answering, students)
        try:
            succeeds(site, "backup", tmp_path / "backup.zip")
        finally:
            stop.set()
        list(answering)
    succeeds(copy, "restore", tmp_path / "backup.zip")
    # An answer and its marking are written together, and their tables saved one after the other.
    answers = query(copy, "SELECT id FROM practice_submission ORDER BY 1")
    assert answers == query(copy, "SELECT DISTINCT submission_id FROM practice_marking ORDER BY 1")
    assert len(answers) > 3
