"""Time to serve the gradebook of a large class: python -m benchmarks.gradebook

It makes its own SQLite site in a temporary folder. Marks are stored directly, since the gradebook
reads only each paper's points.
"""

import statistics
import sys
import time
from datetime import timedelta
from random import Random
from typing import TYPE_CHECKING

from benchmarks.scratch import scratch_site

if TYPE_CHECKING:
    from exercises.courses.models import Member

STUDENTS, ASSIGNMENTS, GROUPS = 1000, 20, 25
RUNS = 7
TARGET = 1.0  # seconds


def large_course() -> "Member":
    """Create a large course and return its teacher.

    Every student has a paper in every assignment.
    """
    from django.utils import timezone

    from exercises.catalog.versions import version_or_404
    from exercises.courses.enrolment import create_course
    from exercises.courses.models import Member
    from exercises.homework.assignments import add_item
    from exercises.homework.models import Paper
    from exercises.homework.timetable import Timetable
    from hydraulics_site.accounts.models import User

    random, week = Random(1), timedelta(weeks=1)
    teacher = create_course(User.objects.create(username="teacher", is_teacher=True), "Large")
    course = teacher.course
    groups = [course.groups.create(name=f"TD {number}") for number in range(GROUPS)]
    users = User.objects.bulk_create(User(username=f"s{number}") for number in range(STUDENTS))
    students = Member.objects.bulk_create(
        Member(
            course=course,
            user=user,
            group=random.choice(groups),
            first_name="Élève",
            last_name=f"Sample {random.randrange(10**6)}",
        )
        for user in users
    )
    for number in range(ASSIGNMENTS):
        due = timezone.now() + (number - ASSIGNMENTS + 3) * week
        assignment = course.assignments.create(
            title=f"Week {number + 1}",
            published=True,
            opens_at=due - 4 * week,
            due_at=due,
            closes_at=due,
        )
        add_item(assignment, version_or_404("torricelli-tank"), 10)
        later = {"due_at": due + week, "closes_at": due + week}
        assignment.extensions.create(group=random.choice(groups), **later)
        for student in random.sample(students, 5):
            assignment.extensions.create(member=student, **later)
        timetable = Timetable(assignment)
        Paper.objects.bulk_create(
            Paper(
                assignment=assignment,
                member=student,
                worked_at=due,
                points=random.uniform(0, 10),
                is_late=random.random() < 0.1,
                due_at=timetable.times_of(student).due_at,
            )
            for student in students
        )
    return teacher


def measure() -> bool:
    from django.db import connection
    from django.test import Client
    from django.test.utils import CaptureQueriesContext, override_settings
    from django.urls import reverse

    teacher = large_course()
    client = Client()
    client.force_login(teacher.user)
    addresses = {
        "gradebook": reverse("gradebook", args=[teacher.course_id]),
        "CSV": reverse("export-marks", args=[teacher.course_id, "csv-fr"]),
        "xlsx": reverse("export-marks", args=[teacher.course_id, "xlsx"]),
    }
    print(f"{STUDENTS} students, {ASSIGNMENTS} assignments; medians of {RUNS} requests")
    medians = {}
    for name, address in addresses.items():
        elapsed, processor = [], []
        for _ in range(RUNS):
            with override_settings(ALLOWED_HOSTS=["*"]), CaptureQueriesContext(connection) as asked:
                start, start_of_processor = time.perf_counter(), time.process_time()
                response = client.get(address)
                elapsed.append(time.perf_counter() - start)
                processor.append(time.process_time() - start_of_processor)
            assert response.status_code == 200, response.status_code
        medians[name] = statistics.median(elapsed)
        print(
            f"{name:10} {medians[name]:5.2f} s elapsed, {statistics.median(processor):5.2f} s of"
            f" CPU, {len(asked)} queries, {len(response.content) / 1000:.0f} kB"
        )
    is_met = medians["gradebook"] < TARGET
    print(f"gradebook: target {TARGET:g} s {'met' if is_met else 'MISSED'}")
    return is_met


def main() -> int:
    with scratch_site():
        return 0 if measure() else 1


if __name__ == "__main__":
    sys.exit(main())
