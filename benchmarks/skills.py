"""Time to serve a class by skill, and one student's progress: python -m benchmarks.skills

It makes its own SQLite site in a temporary folder. Answers and their verdicts are stored directly.
"""

import statistics
import time
from datetime import timedelta
from random import Random

from benchmarks.scratch import scratch_site

STUDENTS, WEEKS, RUNS = 200, 12, 5


def measure() -> None:
    from django.test import Client
    from django.test.utils import override_settings
    from django.urls import reverse
    from django.utils import timezone

    from exercises.catalog.search import find_exercises
    from exercises.catalog.versions import parse
    from exercises.courses.enrolment import create_course
    from exercises.courses.models import Member
    from exercises.homework.assignments import add_item
    from exercises.homework.models import Marking, Paper, Part, Submission
    from hydraulics_site.accounts.models import User

    random, week = Random(1), timedelta(weeks=1)
    teacher = create_course(User.objects.create(username="teacher", is_teacher=True), "Large")
    users = User.objects.bulk_create(User(username=f"s{number}") for number in range(STUDENTS))
    students = Member.objects.bulk_create(Member(course=teacher.course, user=one) for one in users)
    problems = [one.current for one in find_exercises() if one.current and not one.is_drill]
    for number in range(WEEKS):
        due = timezone.now() - (number + 1) * week
        assignment = teacher.course.assignments.create(
            title="Week", published=True, opens_at=due - week, due_at=due, closes_at=due
        )
        papers = Paper.objects.bulk_create(
            Paper(assignment=assignment, member=one, worked_at=due, due_at=due) for one in students
        )
        for version in random.sample(problems, 3):
            add_item(assignment, version, 10)
            item = assignment.items.get(version=version)
            parts = Part.objects.bulk_create(
                Part(paper=paper, item=item, version=version, data={}) for paper in papers
            )
            answers = Submission.objects.bulk_create(
                Submission(part=part, question=key, submitted_at=due, origin="button")
                for part in parts
                for key in parse(version.source).questions
            )
            marked = {"version": version, "grading": 1, "marked_at": due, "earned_at": due}
            Marking.objects.bulk_create(
                Marking(submission=one, verdict=verdict, credit=verdict == "correct", **marked)
                for one in answers
                for verdict in random.choices(["correct", "incorrect"], [2, 1])
            )
    print(f"{STUDENTS} students, {Submission.objects.count()} answers; medians of {RUNS} requests")
    for name, user, address in (
        ("class", teacher.user, reverse("class-skills", args=[teacher.course_id])),
        ("progress", users[0], reverse("progress")),
        ("home", users[0], reverse("catalogue")),
    ):
        client, times = Client(), []
        client.force_login(user)
        for _ in range(RUNS):
            with override_settings(ALLOWED_HOSTS=["*"]):
                start = time.process_time()
                response = client.get(address)
                assert response.status_code == 200, response.status_code
                times.append(time.process_time() - start)
        print(f"{name:10} {statistics.median(times):5.2f} s of CPU; the first, {times[0]:5.2f} s")


if __name__ == "__main__":
    with scratch_site():
        measure()
