from concurrent.futures import ThreadPoolExecutor

from asgiref.local import Local
from django.db import connections
from django.utils import timezone, translation

from hydraulics_site import threads_only


def state():
    return translation.get_language(), timezone.get_current_timezone_name(), connections["default"]


def test_django_keeps_its_state_where_it_is_looked_for():
    assert all(isinstance(getattr(owner, name), Local) for owner, name in threads_only.STORES)


def test_each_thread_still_has_its_own_language_zone_and_connection(monkeypatch):
    for owner, name in threads_only.STORES:
        monkeypatch.setattr(owner, name, Local())  # and the tests' own comes back afterwards
    threads_only.declare()
    with (
        translation.override("fr"),
        timezone.override("Europe/Paris"),
        ThreadPoolExecutor() as pool,
    ):
        ours, theirs = state(), pool.submit(state).result()
    assert (ours[:2], theirs[:2]) == (("fr", "Europe/Paris"), ("en", "UTC"))
    assert ours[2] is not theirs[2]
