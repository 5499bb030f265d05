"""What users stored under an earlier release opens whole."""

import pytest

from tests.saved_sites.sites import (
    BACKUPS,
    FIRST,
    HERE,
    SITES,
    assert_pages_open,
    contents,
    rows_lost,
    unpack,
)
from tests.server import gradeline, query, serving

pytestmark = pytest.mark.own_database


@pytest.mark.parametrize("name", SITES)
def test_a_saved_site_upgrades_with_every_row_and_page(name, tmp_path):
    database = unpack(name, tmp_path) / "gradeline.sqlite3"
    before = contents(database)
    assert before["practice_submission"]
    assert gradeline(tmp_path, "manage", "migrate", DATABASE_URL="").returncode == 0
    after = contents(database)
    assert list(rows_lost(before, after)) == []
    assert all(one["edition"] for one in after["catalog_exercise"] if one["current_id"])
    assert_pages_open(name, tmp_path)


_SCORE_AGAIN = """
from exercises.homework.models import Assignment
from exercises.homework.papers import rescore_all
for assignment in Assignment.objects.all():
    rescore_all(assignment)
"""


def test_marks_are_the_same_when_todays_rules_work_them_out_again(tmp_path):
    def marks():
        papers = contents(database)["homework_paper"]
        return {one["id"]: (one["points"], one["is_late"]) for one in papers}

    database = unpack("0.2.1", tmp_path) / "gradeline.sqlite3"
    # As if each late answer had come within the minute of the due time.
    query(
        tmp_path,
        """UPDATE homework_submission SET submitted_at = datetime(paper.due_at, '+30 seconds')
        FROM homework_part part JOIN homework_paper paper ON paper.id = part.paper_id
        WHERE part.id = part_id AND submitted_at > paper.due_at""",
        DATABASE_URL="",
    )
    before = marks()
    assert any(is_late for _, is_late in before.values())
    for command in (["migrate"], ["shell", "-c", _SCORE_AGAIN]):
        assert gradeline(tmp_path, "manage", *command, DATABASE_URL="").returncode == 0
    assert marks() == before


@pytest.mark.parametrize("name", SITES)
def test_a_saved_site_moves_to_postgresql(name, tmp_path, postgres_url):
    """By its own backup, or else by one that this release makes before it has migrated."""
    backup = HERE / name / "backup.zip" if name in BACKUPS else tmp_path / "backup.zip"
    if name not in BACKUPS:
        gradeline(unpack(name, tmp_path / "old"), "backup", backup, DATABASE_URL="")
    done = gradeline(tmp_path / "new", "restore", backup, DATABASE_URL=postgres_url)
    assert done.returncode == 0, done.stderr
    assert_pages_open(name, tmp_path / "new", postgres_url)


def test_serve_copies_sqlite_before_it_migrates_and_only_then(tmp_path):
    before = contents(unpack(FIRST, tmp_path) / "gradeline.sqlite3")
    for _ in range(2):
        with serving(tmp_path, DATABASE_URL=""):
            (copy,) = (tmp_path / "backups").iterdir()
    assert contents(copy) == before != contents(tmp_path / "gradeline.sqlite3")


def test_nothing_is_migrated_if_the_copy_cannot_be_made(tmp_path):
    before = contents(unpack(FIRST, tmp_path) / "gradeline.sqlite3")
    (tmp_path / "backups").touch()
    done = gradeline(tmp_path, "serve", "--port", "0", DATABASE_URL="")
    assert (done.returncode, "left as it is" in done.stderr) == (1, True)
    assert contents(tmp_path / "gradeline.sqlite3") == before
