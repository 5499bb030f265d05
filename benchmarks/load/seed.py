"""Fill a new site through the ORM, and print a `Course` as JSON. `site` runs this."""

import json
import secrets
import sys
from copy import copy
from datetime import timedelta
from itertools import cycle, islice
from random import Random
from typing import Any
from uuid import uuid4

from django.apps import apps
from django.contrib import auth
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.db import connection, transaction
from django.urls import reverse
from django.utils import timezone

from benchmarks.heavy_inputs import ladder, main
from benchmarks.load.answers import answers_to
from benchmarks.load.bare.models import Note
from exercises.authoring.drafts import start_draft
from exercises.catalog import versions
from exercises.catalog.versions import version_or_404
from exercises.courses.enrolment import create_course
from exercises.courses.models import Course, Member, Role
from exercises.homework import draws, submissions
from exercises.homework.assignments import add_item, publish
from exercises.homework.ledger import problem_of
from exercises.homework.models import Assignment, Item, Marking, Paper, Part, Submission
from exercises.homework.timed.pools import set_pool
from exercises.questions.drafts import Form
from hydraulics_site.accounts.models import User
from hydraulics_site.backups.restore import analyse
from hydraulics_site.db.upgrades import upgrade

DAY = timedelta(days=1)
ANSWERS = 10


def seed(students: int, readers: int, stored: int, slugs: list[str]) -> None:
    """Create a course with an open assignment, and a closed one on which readers have worked.

    `stored` is a number of submissions to add, by copying the readers' work to other students.
    """
    upgrade()
    with connection.schema_editor() as editor:
        editor.create_model(Note)
    with transaction.atomic():
        teacher = User.objects.create(username="teacher", is_teacher=True)
        course = create_course(teacher, "Hydraulics", "Europe/Paris").course
        current, past = _assign(course, slugs, DAY), _assign(course, slugs, -DAY)
        reading = _enrol(course, "reader", readers)
        parts = _work(past, reading)
        _copy_work(parts, _enrol(course, "other", stored // ANSWERS))
        seeded = {
            "overview": current.get_absolute_url(),
            "items": {
                slug: reverse("open-item", args=[course.pk, current.pk, item.pk])
                for slug, item in zip(slugs, current.items.all(), strict=True)
            },
            "students": _sign_in(_enrol(course, "student", students)),
            "readers": {
                session: part.url("correction")
                for session, part in zip(_sign_in(reading), parts, strict=True)
            },
        }
    analyse(model._meta.db_table for model in apps.get_models() if model._base_manager.exists())
    json.dump(seeded, sys.stdout)


def seed_teachers(authors: int) -> None:
    """Add teachers with a costly draft each, and a fix to an exercise of the closed assignment."""
    teacher = Member.objects.get(role=Role.TEACHER)
    item = Item.objects.order_by("assignment__due_at", "rank")[0]
    assert teacher.user
    fix = item.version.source + "# fixed\n"
    version = versions.publish(start_draft(teacher.user, fix, "fix").exercise, fix)
    others = _enrol(teacher.course, "author", authors)
    User.objects.filter(username__startswith="author").update(is_teacher=True)
    sources = cycle([ladder(5), main(50, 15)])
    slugs = [
        start_draft(one.user, next(sources), "heavy").exercise.slug for one in others if one.user
    ]
    seeded = {
        "session": _sign_in([teacher])[0],
        "regrade": reverse("regrade", args=[teacher.course_id, item.pk]),
        "version": str(version.pk),
        "papers": item.parts.count(),
        "previews": {
            session: reverse("preview", args=[slug])
            for session, slug in zip(_sign_in(others), slugs, strict=True)
        },
    }
    json.dump(seeded, sys.stdout)


def seed_test(slugs: list[str], seconds: float) -> None:
    """Add a test that draws one of these exercises, and whose sitting ends in so many seconds."""
    now = timezone.now()
    times = {"opens_at": now, "due_at": now + DAY, "closes_at": now + DAY}
    rules = {"feedback": "after_closing", "hints": False, "room_code": "4821", "duration": 600}
    test = Course.objects.get().assignments.create(title="Test", **times, **rules)
    items = [add_item(test, version_or_404(slug), 10) for slug in slugs]
    set_pool(test, items, 1, 10)
    publish(test, True, pauses_practice=True)
    end = timezone.now() + timedelta(seconds=seconds)  # last, since the rest is slow
    Assignment.objects.filter(pk=test.pk).update(due_at=end, closes_at=end)
    seeded = {
        "overview": test.get_absolute_url(),
        "code": test.room_code,
        "ends_at": end.timestamp(),
        "slugs": {item.pk: slug for item, slug in zip(items, slugs, strict=True)},
    }
    json.dump(seeded, sys.stdout)


def _assign(course: Course, slugs: list[str], due_in: timedelta) -> Assignment:
    due = timezone.now() + due_in
    assignment = course.assignments.create(
        title="Pipes", published=True, opens_at=due - 7 * DAY, due_at=due, closes_at=due
    )
    for slug in slugs:
        add_item(assignment, version_or_404(slug), 10)
    publish(assignment, True, pauses_practice=False)  # visitors practise the same exercises
    return assignment


def _enrol(course: Course, name: str, count: int) -> list[Member]:
    users = User.objects.bulk_create(User(username=f"{name}{number}") for number in range(count))
    return Member.objects.bulk_create(
        Member(course=course, user=user, first_name="Élève", last_name=user.username)
        for user in users
    )


def _sign_in(members: list[Member]) -> list[str]:
    """Create a signed-in session for each member, and return the session keys."""
    sessions = Session.objects.bulk_create(
        Session(
            session_key=secrets.token_hex(16),
            expire_date=timezone.now() + DAY,
            session_data=SessionStore().encode(
                {
                    auth.SESSION_KEY: str(user.pk),
                    auth.BACKEND_SESSION_KEY: "django.contrib.auth.backends.ModelBackend",
                    auth.HASH_SESSION_KEY: user.get_session_auth_hash(),
                }
            ),
        )
        for member in members
        if (user := member.user)
    )
    return [session.session_key for session in sessions]


def _work(assignment: Assignment, members: list[Member]) -> list[Part]:
    random, parts, then = Random(1), [], assignment.due_at - DAY
    for member, item in zip(members, cycle(assignment.items.all())):
        part = draws.part_of(draws.paper_of(member, assignment), item)
        for key, text in islice(answers_to(problem_of(part).variant, "en", random), ANSWERS):
            submissions.take_form(
                submissions.PartState.read(part.pk, then), Form({key: text}, "en"), [key]
            )
        parts.append(Part.objects.select_related("paper").get(pk=part.pk))
    return parts


def _copy_work(originals: list[Part], members: list[Member]) -> None:
    work = [(part, list(part.submissions.prefetch_related("markings"))) for part in originals]
    rows: dict[Any, list[Any]] = {Paper: [], Part: [], Submission: [], Marking: []}

    def copied(original: Any, **changes: object) -> Any:
        row = copy(original)
        for name, value in changes.items():
            setattr(row, name, value)
        rows[type(row)].append(row)
        return row

    for member, (original, sent) in zip(members, cycle(work)):
        paper = copied(original.paper, id=uuid4(), member=member)
        part = copied(original, id=uuid4(), paper=paper)
        for one in sent:
            submission = copied(one, id=None, part=part)
            for marking in one.markings.all():
                copied(marking, id=None, submission=submission)
    for model, copies in rows.items():
        model.objects.bulk_create(copies, batch_size=2000)
