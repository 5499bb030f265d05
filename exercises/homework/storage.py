"""The statements behind the saving of an answer: two reads, then one short transaction."""

import threading
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections, transaction

from exercises.catalog.models import Version
from exercises.courses.models import Member
from exercises.homework.models import (
    Assignment,
    Extension,
    Item,
    ManualMark,
    Marking,
    Paper,
    Part,
    Submission,
)
from exercises.homework.tables import Table

_PART, _PAPER, _MEMBER = Table(Part, "part"), Table(Paper, "paper"), Table(Member, "who")
_ASSIGNMENT, _ITEM = Table(Assignment, "rules"), Table(Item, "item")
_VERSION = Table(Version, "version")
_SUBMISSION, _MARKING = Table(Submission, "submission"), Table(Marking, "marking")

_READ_PART = f"""
    SELECT {_PART.columns}, {_PAPER.columns}, {_MEMBER.columns}, {_ASSIGNMENT.columns},
        {_ITEM.columns}, {_VERSION.columns},
        (SELECT sum(points) FROM {_PART.name} WHERE paper_id = paper.id AND id <> part.id),
        EXISTS (SELECT 1 FROM {ManualMark._meta.db_table} WHERE paper_id = paper.id),
        EXISTS (
            SELECT 1 FROM {Extension._meta.db_table}
            WHERE assignment_id = rules.id AND (member_id = who.id OR group_id = who.group_id)
        )
    FROM {_PART.name} part
    JOIN {_PAPER.name} paper ON paper.id = part.paper_id
    JOIN {_MEMBER.name} who ON who.id = paper.member_id
    JOIN {_ASSIGNMENT.name} rules ON rules.id = paper.assignment_id
    JOIN {_ITEM.name} item ON item.id = part.item_id
    JOIN {_VERSION.name} version ON version.id = part.version_id
    WHERE part.id = %s
"""
_READ_MARKINGS = f"""
    SELECT submission.id, {_SUBMISSION.columns}, {_MARKING.columns}
    FROM {_SUBMISSION.name} submission
    JOIN {_MARKING.name} marking ON marking.submission_id = submission.id
    WHERE submission.part_id = %s AND marking.grading = %s
    ORDER BY submission.id, marking.id
"""
_PART_FIELDS = ("drafts", "early_drafts", "pages", "has_drafts", "hints_shown")
_PAPER_FIELDS = ("revision", "worked_at", "points", "is_late")

# SQLite makes a writer that finds it busy sleep, for up to 100 ms at a time. Threads queue here.
_SQLITE_WRITER = threading.Lock()


class Outdated(Exception):
    """The paper has changed since it was read."""


@dataclass(frozen=True)
class Snapshot:
    """A part, with its item and version, and its paper with that one's member and assignment."""

    part: Part
    points_elsewhere: float  # in the paper's other parts
    has_manual_marks: bool
    has_extension: bool


def read_part(part_id: UUID) -> Snapshot:
    """Raises `Part.DoesNotExist`."""
    database = connections[DEFAULT_DB_ALIAS]
    with database.cursor() as cursor:
        cursor.execute(_READ_PART, [_PART.parameter(database, "id", part_id)])
        row = cursor.fetchone()
    if row is None:
        raise Part.DoesNotExist
    values = iter(row)
    part = _PART.read(database, values)
    part.paper = paper = _PAPER.read(database, values)
    paper.member = _MEMBER.read(database, values)
    paper.assignment = _ASSIGNMENT.read(database, values)
    part.item = _ITEM.read(database, values)
    part.version = _VERSION.read(database, values)
    elsewhere, has_manual_marks, has_extension = values
    return Snapshot(part, elsewhere or 0, bool(has_manual_marks), bool(has_extension))


def read_markings(part: Part) -> Iterator[tuple[Submission, Marking]]:
    """Those of the part's present grading, in order."""
    database = connections[DEFAULT_DB_ALIAS]
    with database.cursor() as cursor:
        cursor.execute(_READ_MARKINGS, [_PART.parameter(database, "id", part.pk), part.grading])
        rows = cursor.fetchall()
    submissions: dict[int, Submission] = {}
    for row in rows:
        values = iter(row)
        if (number := next(values)) in submissions:
            _SUBMISSION.skip(values)
        else:
            submissions[number] = _SUBMISSION.read(database, values)
        yield submissions[number], _MARKING.read(database, values)


def write(part: Part, markings: Iterable[Marking]) -> None:
    """Save the part, its paper, and these markings with their submissions. Raises `Outdated`."""
    database, paper, markings = connections[DEFAULT_DB_ALIAS], part.paper, list(markings)
    turn: AbstractContextManager[object] = nullcontext()
    if database.vendor == "sqlite" and not database.in_atomic_block:
        turn = _SQLITE_WRITER
    scored = ("points", "results") if markings else ()
    paper.revision += 1
    with turn, transaction.atomic(), database.cursor() as cursor:
        if not (
            _PAPER.update(cursor, paper, _PAPER_FIELDS, revision=paper.revision - 1)
            and _PART.update(cursor, part, _PART_FIELDS + scored, grading=part.grading)
        ):
            raise Outdated
        for marking in markings:
            if marking.submission.pk is None:
                _SUBMISSION.insert(cursor, marking.submission)
            marking.submission = marking.submission  # takes its id
            _MARKING.insert(cursor, marking)
