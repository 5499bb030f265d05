"""An assignment in a `Classroom`, and work on it that goes through the rules but not the pages."""

import json
from datetime import UTC, datetime, timedelta
from math import sqrt

from exercises.authoring.drafts import start_draft
from exercises.catalog.models import Exercise
from exercises.catalog.versions import publish
from exercises.homework import assignments, draws, submissions
from exercises.homework.models import Assignment
from exercises.homework.timed import clocks
from exercises.questions.drafts import Form
from tests.course import Classroom
from tests.server import gradeline
from tests.teacher import Teacher

OPENS = datetime(2031, 4, 1, 6, tzinfo=UTC)
DUE = datetime(2031, 4, 15, 21, 59, tzinfo=UTC)
CLOSES = DUE + timedelta(days=2)
ON_TIME, LATE, AFTERWARDS = (DUE + timedelta(days=days) for days in (-1, 1, 3))

# Of ten points, the speed is worth six and the flow four.
JET = """
format: 1
slug: graded-jet
title: {en: A jet, fr: Un jet}
topic: tanks
level: 1
statement: A tank is {{h}} deep above an orifice of {{S}}.
conventions: {g: 10 m/s2}
parameters:
  h: {label: Depth, value: 5 m, range: [2.1, 4.9], step: 0.01}
  S: {label: Area, value: 10 cm2, range: [11, 40], step: 1}
steps:
  - {name: v, formula: sqrt(2*g*h), unit: m/s}
  - {name: Q, formula: v*S, unit: m3/s}
questions:
  v: {text: The speed, points: 3, hints: [Think of free fall., Take a root.]}
  Q: {text: The flow, unit: L/s, points: 2}
"""


def published(teacher, source=JET):
    """A private exercise's first version."""
    return publish(start_draft(teacher.user, source, "jet").exercise, source)


def assign(classroom, version=None, points=10, **rules):
    fields = {"title": "Jets", "published": True, "opens_at": OPENS, "due_at": DUE}
    assignment = Assignment.objects.create(
        course=classroom.course, **fields | {"closes_at": CLOSES} | rules
    )
    assignments.add_item(assignment, version or published(classroom.teacher), points)
    if rules.get("pauses_practice") is False:  # a first public exercise turns it on
        assignments.publish(assignment, assignment.published, pauses_practice=False)
    return assignment


def set_test(classroom, version=None, opens=ON_TIME, lasts=90, duration=60, **rules):
    """A timed test whose main sitting `lasts` that many minutes."""
    end = opens + timedelta(minutes=lasts)
    times = {"opens_at": opens, "due_at": end, "closes_at": end, "duration": duration}
    rules = {"title": "Test 1", "feedback": "after_closing", "hints": False} | rules
    return assign(classroom, version, **times, **rules)


def begin(person, test, at=ON_TIME):
    return clocks.begin(person.member, test, test.room_code, now=at)


class Work:
    """Someone's part on an assignment's exercise. For JET, `v` and `Q` are its answers."""

    def __init__(self, person, assignment, rank=0):
        paper = draws.paper_of(person.member, assignment)
        self.part = draws.part_of(paper, assignment.items.all()[rank])

    def datum(self, name):
        return float(self.part.data[name].split()[0])

    @property
    def v(self):
        return sqrt(2 * 10 * self.datum("h"))

    @property
    def Q(self):
        return self.v * self.datum("S") / 10  # cm² × m/s, in L/s

    def answer(self, at=ON_TIME, language="en", **answers):
        for key, value in answers.items():
            self._record({key: value}, language, [key], at)
        return self

    def type(self, at=ON_TIME, language="en", **answers):
        """Saved, and not submitted."""
        self._record(answers, language, [], at)
        return self

    @property
    def paper(self):
        return type(self.part.paper).objects.get(pk=self.part.paper_id)

    @property
    def points(self):
        return self.paper.points

    def result(self, key):
        self.part.refresh_from_db()
        return self.part.results[key]

    def _record(self, answers, language, submitted, now):
        typed = {k: v if isinstance(v, str) else f"{v:.5g}" for k, v in answers.items()}
        form = Form(typed, language)
        submissions.take_form(submissions.PartState.read(self.part.pk, now), form, submitted)


def seed_site(names, slugs=(), **rules):
    """For a real server, through `seeded`. The assignment is open now; JET comes first."""
    classroom, now = Classroom(Teacher(f"teacher-of-{names[0]}")), datetime.now(UTC)
    times = {"opens_at": now - timedelta(days=1), "due_at": now + timedelta(days=1)}
    assignment = assign(classroom, **times, closes_at=now + timedelta(days=2), **rules)
    for slug in slugs:
        assignments.add_item(assignment, Exercise.objects.get(slug=slug).current, 10)
    parts = {name: Work(classroom.student(name), assignment) for name in names}
    urls = {name: work.part.get_absolute_url() for name, work in parts.items()}
    print(json.dumps({"assignment": assignment.get_absolute_url(), "parts": urls}))


def seeded(data_folder, *arguments, **rules):
    code = f"from tests.homework import seed_site; seed_site(*{arguments!r}, **{rules!r})"
    done = gradeline(data_folder, "manage", "shell", "--no-imports", "-c", code)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
