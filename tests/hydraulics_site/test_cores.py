import os

import pytest

from hydraulics_site import cores


@pytest.fixture
def kept_to(monkeypatch):
    calls = []
    monkeypatch.setattr(cores, "_ALLOWED", [2, 5, 7])
    monkeypatch.setattr(os, "sched_setaffinity", lambda _, to: calls.append(to), raising=False)
    return calls


@pytest.mark.parametrize(("processes", "expected"), [(2, []), (3, [[5]]), (4, [])])
def test_a_process_takes_a_core_only_if_there_is_exactly_one_each(kept_to, processes, expected):
    cores.take_one(1, processes)
    assert kept_to == expected


def test_long_work_gets_back_the_cores_that_the_server_was_given(kept_to):
    cores.take_one(0, 3)
    cores.take_any()
    assert kept_to == [[2], [2, 5, 7]]
