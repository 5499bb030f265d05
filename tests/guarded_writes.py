"""Catch any request, in any test, that writes around the preview which guards marks."""

import re
from contextlib import contextmanager

from django.core.signals import request_finished, request_started
from django.db import connection
from django.urls import Resolver404, resolve

from exercises.homework.changes import notices

GUARDED = re.compile(
    r"""(UPDATE|INSERT\ INTO|DELETE\ FROM)
        \ "(homework_(assignment|item|extension|manualmark)|courses_group)"
    |(UPDATE|INSERT\ (OR\ IGNORE\ )?INTO|DELETE\ FROM)
        \ "gradebook_(category|placement|offlinework|offlinemark|excuse)"
    |UPDATE\ "courses_member"\ SET\ ((?!WHERE).)*"(extra_time|group_id|active|role)"
    |UPDATE\ "courses_course"\ SET\ ((?!WHERE).)*"(scale|archived_at)"
    """,
    re.VERBOSE,
)

EXEMPT = {
    "a new course has no student": "copy-course",
    "it has a preview of its own": "erase-account change-rights delete-course",
    "it touches teachers alone": "course-remove-teacher change-trial give-teacher",
    "the student or their LMS acts, and no teacher": "activate lms-arrive lms-admit",
}


@contextmanager
def watching(monkeypatch):
    """Yields the list of each such route, with its statement."""
    found, state = [], {"route": None, "is_tracked": False}
    exempt = " ".join(EXEMPT.values()).split()
    positions_in = notices.positions_in

    def toggling(*arguments):
        """A write is tracked between the look before it and the look after it."""
        state["is_tracked"] = not state["is_tracked"]
        return positions_in(*arguments)

    def start(environ, **signal):
        try:
            state.update(route=resolve(environ["PATH_INFO"]).url_name, is_tracked=False)
        except Resolver404:
            finish()

    def finish(**signal):
        state["route"] = None

    def watch(execute, sql, *rest):
        if state["route"] not in (None, *exempt) and not state["is_tracked"] and GUARDED.match(sql):
            found.append((state["route"], sql))
        return execute(sql, *rest)

    monkeypatch.setattr(notices, "positions_in", toggling)
    request_started.connect(start)
    request_finished.connect(finish)
    try:
        with connection.execute_wrapper(watch):
            yield found
    finally:
        request_started.disconnect(start)
        request_finished.disconnect(finish)
