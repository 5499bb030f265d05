"""Make the sample course: its people, its homework, a test, a rubric, a message and weights."""

import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import count
from random import Random
from typing import Any

from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from exercises.authoring.drafts import start_draft
from exercises.catalog.models import Version
from exercises.catalog.versions import publish, version_or_404
from exercises.conversations.models import Purpose
from exercises.conversations.writing import ask
from exercises.courses.enrolment import create_course, enrol
from exercises.courses.models import Course, Member
from exercises.demo.sample_work import sit
from exercises.gradebook.final.weights import set_weights
from exercises.gradebook.manual import mark_by_hand
from exercises.gradebook.models import Category
from exercises.homework import assignments, hand_ins
from exercises.homework.models import Assignment, Feedback
from exercises.homework.timed import clocks
from exercises.marking.models import RubricItem
from exercises.marking.questions import questions_in
from exercises.marking.rubrics import add_item
from hydraulics_site.accounts.codes import in_fours, random_code
from hydraulics_site.accounts.models import User

_NAMES = (
    *("Ada", "Blaise", "Chloé", "Daniel", "Émilie", "Farid", "Grace", "Henri", "Inès", "Jun"),
    *("Kofi", "Léa", "Malik", "Nora", "Osborne", "Priya", "Quentin", "Rosa", "Sami", "Théa"),
)
_LATE, _EXTENDED, _ABSENT = 1, 2, len(_NAMES) - 1
_HOMEWORK = {"tries": 4, "try_penalty": 10, "late_penalty": 50}
_RUBRIC = {  # each comment, with its share of the question's points
    "You say that the height of the surface above the outlet drives the flow.": 0.5,
    "You say that the flow stops when that height is zero.": 0.5,
    "Write Bernoulli’s equation from the surface to the outlet: what is left of it?": None,
}
_NOTES = {_LATE: "was late", _EXTENDED: "had an extension", _ABSENT: "has started nothing"}


@dataclass(frozen=True)
class Account:
    member: Member
    password: str
    note: str = ""


@dataclass(frozen=True)
class Demo:
    teacher: Account
    students: list[Account]


def print_demo() -> int:
    demo = make_demo(timezone.now())
    course = demo.teacher.member.course
    print(f"Made the course “{course.name}”. Its people are fictitious.")
    print("These passwords are not shown again.\n")
    for account in (demo.teacher, *demo.students):
        member = account.member
        about = ", ".join(filter(None, [str(member), account.note]))
        print(f"  {member.user.username:16} {account.password}  {about}")
    print(f"\nWith the site served, sign in as {demo.teacher.member.user.username}, and open")
    print(f"  {reverse('gradebook', args=[course.pk])}")
    print("In “Tanks and jets”, “Our open tank” was set with too tight a tolerance on the flow.")
    print("A fixed version is published: try Regrade, on that assignment’s results.")
    print("The written answers of “Test in class” are waiting under Marking, with a rubric.")
    print("A student’s question is waiting under Messages.")
    return 0


def make_demo(now: datetime) -> Demo:
    """Create a sample course with its teacher, its students and their work.

    The course and the accounts are always new, so that nothing that exists is touched.
    """
    passwords = [in_fours(random_code(12)).lower() for _ in range(len(_NAMES) + 1)]
    with ThreadPoolExecutor() as pool:  # hashing is slow, so it holds no lock
        hashes = list(pool.map(make_password, passwords))
    with transaction.atomic():
        teacher, *students = _people(hashes)
    _term(teacher, students, now)  # in many short transactions, since the site may be in use
    return Demo(
        Account(teacher, passwords[0]),
        [Account(one, passwords[n + 1], _NOTES.get(n, "")) for n, one in enumerate(students)],
    )


def _people(hashes: list[str]) -> list[Member]:
    """Create the sample course and its members. Return the teacher, then the students."""
    prefixes = (f"demo{number if number > 1 else ''}" for number in count(1))
    prefix = next(
        one for one in prefixes if not User.objects.filter(username__startswith=f"{one}-").exists()
    )
    user = User.objects.create(username=f"{prefix}-teacher", password=hashes[0], is_teacher=True)
    teacher = create_course(user, f"Sample hydraulics course ({prefix})", "Europe/Paris")
    teacher.first_name, teacher.last_name = "Sample", "Teacher"
    teacher.save()
    course = teacher.course
    course.joining_open = False
    course.save()
    groups = [course.groups.create(name=name) for name in ("TD 1", "TD 2")]
    students = [
        enrol(
            course,
            User.objects.create(username=f"{prefix}-{number:02}", password=hashes[number]),
            first_name=name,
            last_name="Sample",
            student_id=f"{number:06}",
            group=groups[number % 2],
            listed=True,
            made_account=True,
        )
        for number, name in enumerate(_NAMES, 1)
    ]
    return [teacher, *students]


def _term(teacher: Member, students: list[Member], now: datetime) -> None:
    course, random, day = teacher.course, Random(1), timedelta(days=1)
    tonight = datetime.combine(now.astimezone(course.zone).date(), time(23, 59), course.zone)
    due = tonight - 10 * day
    past = _assign(
        course,
        "Tanks and jets",
        [_too_strict(teacher), version_or_404("pressurised-tank")],
        opens_at=due - 14 * day,
        due_at=due,
        closes_at=due + 2 * day,
        **_HOMEWORK,
    )
    assignments.extend(past, students[_EXTENDED], due + 4 * day, due + 5 * day, now=due - day)
    starts = {_LATE: due + day / 2, _EXTENDED: due + 3 * day}
    for number, student in enumerate(students[:_ABSENT]):
        start = starts.get(number, due - random.uniform(0.5, 6) * day)
        end = sit(student, past, start, random)
        if number % 7 != 6:
            hand_ins.hand_in(past.papers.get(member=student).pk, now=end)
    comment = "Clear working. Remember to convert areas to m² first."
    mark_by_hand(past, students[0], points=None, comment=comment, by=teacher, now=now - 2 * day)

    current = _assign(
        course,
        "Siphons",
        [version_or_404("siphon-two-reservoirs")],
        opens_at=tonight - 5 * day,
        due_at=tonight + 7 * day,
        closes_at=tonight + 9 * day,
        **_HOMEWORK,
    )
    for student in students[3:14]:
        sit(student, current, now - random.uniform(0.5, 3) * day, random, most=random.randint(2, 5))
    parts = current.items.get().parts.order_by("paper__member")
    first = next(iter(parts[0].results))
    part = min(parts, key=lambda one: one.results[first]["points"])
    words = "I do not see between which two points to write Bernoulli’s equation."
    ask(part.paper.member, part, first, words, purpose=Purpose.HELP, now=now)
    hand_ins.bring_up_to_date(past.papers.all(), now=now)
    _test(course, students[:_ABSENT], tonight.replace(hour=10, minute=0) - 4 * day, random)
    homework = Category(name="Homework", weight=40, takes=Category.Takes.HOMEWORK)
    set_weights(
        course, [homework, Category(name="Tests", weight=60, takes=Category.Takes.TESTS)], {}
    )


def _test(course: Course, students: list[Member], start: datetime, random: Random) -> None:
    """Hold a timed test, and leave its written answers to be marked with a rubric."""
    end = start + timedelta(minutes=90)
    test = _assign(
        course,
        "Test in class",
        [version_or_404("siphon-stops")],
        opens_at=start,
        due_at=end,
        closes_at=end,
        duration=60,
        feedback=Feedback.AFTER_CLOSING,
        hints=False,
    )
    [written] = (one for one in questions_in(test.items.get()) if one.is_written)
    for comment, share in _RUBRIC.items():
        add_item(written, RubricItem(share=share, comment=comment))
    for student in students:
        paper = clocks.begin(student, test, now=start)
        hand_ins.hand_in(paper.pk, now=sit(student, test, start, random))


def _assign(course: Course, title: str, versions: list[Version], **rules: Any) -> Assignment:
    assignment = course.assignments.create(title=title, published=True, **rules)
    for version in versions:
        assignments.add_item(assignment, version, 10)
    # A sample must not close exercises to the site's real students.
    assignments.publish(assignment, True, pauses_practice=False)
    return assignment


def _too_strict(teacher: Member) -> Version:
    """Publish a teacher's copy of an exercise with too tight a tolerance, then a fixed version.

    Return the first version, which calls for a regrade.
    """
    title = "title: {en: Our open tank, fr: Notre réservoir ouvert}"
    fixed = re.sub("(?m)^title: .*", title, version_or_404("torricelli-tank").source)
    exercise = start_draft(teacher.user, fixed, "sample-tank").exercise
    unit = "    unit: L/s\n"
    faulty = publish(exercise, fixed.replace(unit, f"{unit}    tolerance: 0.01 %\n", 1))
    publish(exercise, fixed)
    return faulty
