from contextlib import contextmanager

from django.db import connection


@contextmanager
def verbs_sent():
    """The first word of each statement."""
    verbs = []

    def note(execute, sql, *details):
        verbs.append(sql.split()[0])
        return execute(sql, *details)

    with connection.execute_wrapper(note):
        yield verbs
