"""Rows are saved together or not at all, by whichever way the database takes."""

import time
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from exercises.courses.models import Course, Group, Member
from hydraulics_site import batches
from hydraulics_site.accounts.models import User
from hydraulics_site.batches import Change, save_together
from hydraulics_site.models import SiteKey

pytestmark = pytest.mark.django_db

ODD = "100% 'fluides' %s $1"


@pytest.fixture
def ada():
    course = Course.objects.create(name="Before")
    course.members.create(user=User.objects.create(username="bob"), last_name="Bob")
    return course.members.create(user=User.objects.create(username="ada"), last_name="Ada")


def renamings(ada, course_name="Before", last_name="Ada"):
    ada.course.name, ada.last_name, ada.first_name = ODD, "Lovelace", "Not among the fields"
    return [
        Change(ada.course, ("name",), {"name": course_name}),
        Change(ada, ("last_name",), {"last_name": last_name, "active": True}),
    ]


def newcomers(course):
    first, second = Group(course=course, name="A"), Group(course=course, name=ODD)
    cleo, dan, eve = (User.objects.create(username=name) for name in ("cleo", "dan", "eve"))
    return [
        first,
        Member(course=course, user=cleo, last_name="Cléo", group=first),
        second,
        Member(course=course, user=dan, last_name="Dan", group=second),
        Member(course=course, user=eve, last_name="Eve", group=None),
    ]


def stored():
    members = Member.objects.order_by("pk")
    return list(members.values_list("course__name", "first_name", "last_name", "group__name"))


def test_new_rows_are_saved_in_order_and_point_to_one_another(ada):
    rows = newcomers(ada.course)
    assert save_together(renamings(ada), rows)
    assert stored() == [
        (ODD, "", "Bob", None),
        (ODD, "", "Lovelace", None),
        (ODD, "", "Cléo", "A"),
        (ODD, "", "Dan", ODD),
        (ODD, "", "Eve", None),
    ]
    dan = Member.objects.get(last_name="Dan")
    assert (rows[3].pk, rows[3].group_id, rows[2].pk) == (dan.pk, dan.group_id, dan.group_id)


def test_changes_need_no_new_row(ada):
    assert save_together(renamings(ada), [])
    assert stored() == [(ODD, "", "Bob", None), (ODD, "", "Lovelace", None)]


@pytest.mark.parametrize("expected", [{"course_name": "Other"}, {"last_name": "Other"}])
def test_nothing_is_saved_if_any_row_has_changed(ada, expected):
    assert not save_together(renamings(ada, **expected), newcomers(ada.course))
    assert stored() == [("Before", "", "Bob", None), ("Before", "", "Ada", None)]
    assert not Group.objects.exists()


@pytest.mark.parametrize(
    ("meanwhile", "values"), [("theirs", ["old", "theirs"]), ("old", ["ours", "ours", "new"])]
)
def test_on_postgresql_a_row_is_tested_once_its_lock_is_free(
    postgres_connections, postgres_url, monkeypatch, meanwhile, values
):
    monkeypatch.setattr(batches, "connections", postgres_connections)
    table, waiting = SiteKey._meta.db_table, "SELECT 1 FROM pg_locks WHERE NOT granted"
    changes = [Change(SiteKey(pk=pk, value="ours"), ("value",), {"value": "old"}) for pk in (1, 2)]
    with ThreadPoolExecutor(1) as pool, psycopg.connect(postgres_url) as other:

        def commit_once_awaited():
            until = time.monotonic() + 60
            while (
                not (is_awaited := other.execute(waiting).fetchone()) and time.monotonic() < until
            ):
                time.sleep(0.01)
            other.commit()
            return is_awaited

        other.execute(f"CREATE TABLE {table} (id serial PRIMARY KEY, value text)")
        other.execute(f"INSERT INTO {table} (value) VALUES ('old'), ('old')")
        other.commit()
        other.execute(f"UPDATE {table} SET value = %s WHERE id = 2", [meanwhile])
        committing = pool.submit(commit_once_awaited)
        assert save_together(changes, [SiteKey(value="new")]) == (meanwhile == "old")
        assert committing.result()
        assert [one for (one,) in other.execute(f"SELECT value FROM {table} ORDER BY id")] == values
