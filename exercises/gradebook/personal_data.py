"""A student's final marks, for the download of their data. What is withheld from them stays so."""

from typing import Any

from django.utils import timezone

from exercises.courses.models import Member, Role
from exercises.gradebook.final.marks import marks_of
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports


def describe(user: User) -> list[dict[str, Any]]:
    places = user.memberships.filter(role=Role.STUDENT).select_related("course").order_by("pk")
    return [_course(student) for student in places]


def _course(student: Member) -> dict[str, Any]:
    final = marks_of(student, timezone.now()).rows[0].final
    marks = student.offline_marks.filter(work__is_released=True).order_by("pk")
    excuses = student.excuses.exclude(work__is_released=False).exclude(assignment__published=False)
    return {
        "course": student.course.name,
        "mark": final.mark,
        "categories": [{"name": one.category.name, "mark": one.mark} for one in final.subtotals],
        "work_on_paper": [
            {
                "title": one.work.title,
                "points": one.points,
                "out_of": one.work.out_of,
                "by": one.by,
                "at": one.made_at,
            }
            for one in marks.select_related("work")
        ],
        "excused": [
            {"title": str(one.assignment or one.work), "by": one.by, "at": one.made_at}
            for one in excuses.select_related("assignment", "work").order_by("pk")
        ],
    }


exports.register("final-marks", describe)
