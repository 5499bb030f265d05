"""Time to find which of 20,000 marks must go to the LMS: python -m benchmarks.passback

It makes its own SQLite site in a temporary folder, and calls no platform.
"""

import statistics
import sys
import time

from benchmarks.gradebook import large_course
from benchmarks.scratch import scratch_site

RUNS = 7
TARGET = 0.5  # seconds


def measure() -> bool:
    from django.db.models import F, OuterRef
    from django.utils import timezone

    from exercises.homework.models import Paper
    from exercises.lms.models import Identity, Platform, Score, Seat
    from exercises.lms.passback import queue_changes

    course, now = large_course().course, timezone.now()
    link = course.lms_links.create(platform=Platform.objects.create(), launched_on=now.date())
    students = list(course.members.filter(role="student"))
    identities = Identity.objects.bulk_create(
        Identity(subject=str(one.pk), user_id=one.user_id) for one in students
    )
    Seat.objects.bulk_create(
        Seat(link=link, member=member, identity=identity, role=member.role)
        for member, identity in zip(students, identities, strict=True)
    )
    for assignment in course.assignments.all():
        link.columns.create(assignment=assignment, url=str(assignment.pk))
    Paper.objects.update(handed_in_at=F("worked_at"))

    def scan() -> float:
        start = time.process_time()
        queue_changes(now)
        return time.process_time() - start

    print(f"first scan: {scan():.2f} s of CPU to queue {Score.objects.count()} marks")
    points = Paper.objects.filter(pk=OuterRef("paper")).values("points")
    Score.objects.update(due_at=None, points=points, out_of=10)
    idle = statistics.median(scan() for _ in range(RUNS))
    assert not Score.objects.exclude(due_at=None).exists()
    print(f"scan with nothing new: {idle:.3f} s of CPU, median of {RUNS}")
    print(f"target {TARGET:g} s {'met' if idle < TARGET else 'MISSED'}")
    return idle < TARGET


def main() -> int:
    with scratch_site():
        return 0 if measure() else 1


if __name__ == "__main__":
    sys.exit(main())
