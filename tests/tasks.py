"""Tasks for worker processes, which must be able to import them."""

import os
import time

from django.db import connection

from solver.exercise.variant import ImpossibleData
from solver.text import Text


def process_id():
    print("stray output")
    return os.getpid()


def one_long_call():
    return sum(range(10**13))  # it never gives the interpreter's lock back


def allocate(size):
    return len(bytearray(size))


def refuse():
    raise ImpossibleData({"d": Text("Too wide.", "Trop large.")})


def query():
    connection.cursor()


def report_then_sleep(progress):
    progress(os.getpid())
    time.sleep(600)
