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
from exercises.lms.models import Column, CourseLink, Score

MOST_FAILURES_SHOWN = 100


@for_course_teachers
def overview(request: HttpRequest, member: Member) -> HttpResponse:
    links = member.course.lms_links.select_related("platform")
    failed = _scores(member).exclude(cause="").order_by("column", "paper__member__last_name", "pk")
    shown = failed.select_related("paper__member__user", "column__assignment")
    context = {
        "member": member,
        "links": [_summary(link) for link in links],
        "failed": shown[:MOST_FAILURES_SHOWN],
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
    CourseLink.objects.filter(pk=link.pk).update(due_at=timezone.now())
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
    link.delete()
    messages.success(request, _("The LMS course is untied."))
    return redirect("course", member.course_id)


def _scores(member: Member) -> QuerySet[Score]:
    return Score.objects.filter(column__link__course=member.course)


def _summary(link: CourseLink) -> dict[str, object]:
    is_queued = Q(scores__due_at__isnull=False)
    columns = link.columns.select_related("assignment").annotate(
        sent=Count("scores", filter=Q(scores__due_at=None, scores__points__isnull=False)),
        waiting=Count("scores", filter=is_queued & Q(scores__cause="")),
        failed=Count("scores", filter=is_queued & Q(scores__cause__gt="")),
    )
    students = link.course.members.filter(role=Role.STUDENT, active=True)
    return {
        "link": link,
        "students": students.filter(lms_seats__link=link, lms_seats__has_left=False).count(),
        "outsiders": students.exclude(lms_seats__has_left=False).count(),
        "columns": columns.order_by("assignment__due_at", "pk"),
        "without_column": link.course.assignments.exclude(lms_columns__link=link),
    }
