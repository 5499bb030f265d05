"""The teacher's page: the LMS courses that are tied to this one, and what failed."""

from django.contrib import messages
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.courses.access import for_course_teachers
from exercises.courses.models import Member, Role
from exercises.lms import passback
from exercises.lms.errors import REMEDIES, Cause
from exercises.lms.models import Activity, Column, CourseLink, Score

MOST_FAILURES_SHOWN = 100


@for_course_teachers
def overview(request: HttpRequest, member: Member) -> HttpResponse:
    lms_courses: dict[tuple[str, str], list[CourseLink]] = {}
    for link in member.course.lms_links.select_related("platform"):
        lms_courses.setdefault((link.platform.issuer, link.context), []).append(link)
    failed = _scores(member).exclude(cause="").order_by("column", "paper__member__last_name", "pk")
    shown = failed.select_related("paper__member__user", "column__assignment")
    context = {
        "member": member,
        "links": [_summary(links) for links in lms_courses.values()],
        "failed": shown[:MOST_FAILURES_SHOWN],
        "remedies": [
            (Cause(cause).label, REMEDIES[cause])
            for cause in REMEDIES
            if passback.refused(failed).filter(cause=cause).exists()
        ],
        "failed_count": failed.count(),
        "now": timezone.now(),
    }
    return render(request, "lms/course.html", context)


@require_POST
@for_course_teachers
def retry(request: HttpRequest, member: Member) -> HttpResponse:
    passback.retry(_scores(member), now=timezone.now())
    messages.success(request, _("These marks will be sent again within a minute."))
    return redirect("lms-course", member.course_id)


@require_POST
@for_course_teachers
def sync(request: HttpRequest, member: Member, number: int) -> HttpResponse:
    link = get_object_or_404(member.course.lms_links, pk=number)
    Activity.objects.filter(link__in=link.siblings).update(cause="", detail="")
    link.siblings.update(due_at=timezone.now())
    messages.success(request, _("The LMS will be read within a minute."))
    return redirect("lms-course", member.course_id)


@require_POST
@for_course_teachers
def switch_column(request: HttpRequest, member: Member, number: int) -> HttpResponse:
    column = get_object_or_404(Column, link__course=member.course, pk=number)
    passback.set_stopped(column, "stop" in request.POST)
    return redirect("lms-course", member.course_id)


@for_course_teachers
def untie(request: HttpRequest, member: Member, number: int) -> HttpResponse:
    link = get_object_or_404(member.course.lms_links, pk=number)
    if request.method != "POST":
        return render(request, "lms/untie.html", {"member": member, "link": link})
    link.siblings.delete()
    messages.success(request, _("The LMS course is untied."))
    return redirect("course", member.course_id)


def _scores(member: Member) -> QuerySet[Score]:
    return Score.objects.filter(column__link__course=member.course)


def _summary(links: list[CourseLink]) -> dict[str, object]:
    """Describe one LMS course from its ties, of which it has one for each registration."""
    course, is_well = links[0].course, Q(scores__cause="")
    columns = Column.objects.filter(link__in=links).annotate(
        sent=Count("scores", filter=is_well & Q(scores__due_at=None, scores__points__isnull=False)),
        waiting=Count("scores", filter=is_well & Q(scores__due_at__isnull=False)),
        failed=Count("scores", filter=Q(scores__cause__gt="")),
    )
    students = course.members.filter(role=Role.STUDENT, active=True)
    seated = students.filter(lms_seats__link__in=links, lms_seats__has_left=False)
    refused = Activity.objects.filter(link__in=links).exclude(cause="")
    refusals = {activity.assignment_id: activity for activity in refused}
    return {
        "link": max(links, key=lambda link: bool(link.roster_url)),
        "failing": [link for link in links if link.cause],
        "out_of_service": [link.platform for link in links if not link.platform.enabled],
        "students": seated.distinct().count(),
        "outsiders": students.exclude(lms_seats__has_left=False).count(),
        "columns": columns.select_related("assignment").order_by("assignment__due_at", "pk"),
        "without_column": [
            (assignment, refusals.get(assignment.pk))
            for assignment in course.assignments.exclude(lms_columns__link__in=links)
        ],
    }
